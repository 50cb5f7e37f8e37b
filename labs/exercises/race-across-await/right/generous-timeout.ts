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

  get(user: string) {
    let p = this.#profiles.get(user);
    if (!p) {
      let t: ReturnType<typeof setTimeout> | undefined;
      p = Promise.race([
        this.#api.getToken().then((k) => this.#api.loadProfile(user, k)),
        new Promise<never>((_, no) => (t = setTimeout(no, 30000, new Error('slow')))),
      ]).finally(() => clearTimeout(t));
      p.catch(() => this.#profiles.delete(user));
      this.#profiles.set(user, p);
    }
    return p;
  }
}
