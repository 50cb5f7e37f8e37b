// Fails with leak left-running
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
      p = this.#api.getToken().then((t) => this.#api.loadProfile(user, t));
      p.then(
        () => setTimeout(() => this.#profiles.delete(user), 60000).unref(),
        () => this.#profiles.delete(user),
      );
      this.#profiles.set(user, p);
    }
    return p;
  }
}
