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
    let profile = this.#profiles.get(user);
    if (!profile) {
      profile = this.#api.getToken().then((token) => this.#api.loadProfile(user, token));
      profile.then(
        () => setTimeout(() => this.#profiles.delete(user), 60000).unref(),
        () => this.#profiles.delete(user),
      );
      this.#profiles.set(user, profile);
    }
    return profile;
  }
}
