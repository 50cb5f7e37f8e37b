// Fails with expectation: was loaded again
export interface Api {
  getToken(): Promise<string>;
  /** Slow, and billed by the call. */
  loadProfile(user: string, token: string): Promise<string>;
}

/** Loads each user's profile once, however many callers ask for it. */
export class ProfileCache {
  readonly #api: Api;
  readonly #profiles = new Map<string, Promise<string>>();

  constructor(api: Api) {
    this.#api = api;
  }

  get(user: string): Promise<string> {
    let profile = this.#profiles.get(user);
    if (!profile) {
      profile = this.#load(user);
      this.#profiles.set(user, profile);
      profile.catch(() => this.#profiles.clear());
    }
    return profile;
  }

  async #load(user: string): Promise<string> {
    const token = await this.#api.getToken();
    return this.#api.loadProfile(user, token);
  }
}
