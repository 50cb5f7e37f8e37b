export interface Api {
  getToken(): Promise<string>;
  /** Slow, and billed by the call. */
  loadProfile(user: string, token: string): Promise<string>;
}

/** Loads each user's profile once, however many callers ask for it. */
export class ProfileCache {
  readonly #api: Api;
  readonly #profiles = new Map<string, Promise<string>>();
  readonly #values = new Map<string, string>();

  constructor(api: Api) {
    this.#api = api;
  }

  async get(user: string): Promise<string> {
    const value = this.#values.get(user);
    if (value !== undefined) return value;
    const running = this.#profiles.get(user);
    if (running) return running;
    const load = this.#load(user);
    this.#profiles.set(user, load);
    try {
      this.#values.set(user, await load);
      return await load;
    } finally {
      this.#profiles.delete(user);
    }
  }

  async #load(user: string): Promise<string> {
    const token = await this.#api.getToken();
    return this.#api.loadProfile(user, token);
  }
}
