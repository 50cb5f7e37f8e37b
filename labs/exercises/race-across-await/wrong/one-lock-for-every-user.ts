// Fails with expectation: no load of that profile began
export interface Api {
  getToken(): Promise<string>;
  /** Slow, and billed by the call. */
  loadProfile(user: string, token: string): Promise<string>;
}

/** Loads each user's profile once, however many callers ask for it. */
export class ProfileCache {
  readonly #api: Api;
  readonly #profiles = new Map<string, Promise<string>>();
  #last: Promise<unknown> = Promise.resolve();

  constructor(api: Api) {
    this.#api = api;
  }

  get(user: string): Promise<string> {
    const turn = this.#last.then(() => this.#profiles.get(user) ?? this.#load(user));
    this.#last = turn.then(
      () => this.#profiles.set(user, turn),
      () => {},
    );
    return turn;
  }

  async #load(user: string): Promise<string> {
    const token = await this.#api.getToken();
    return this.#api.loadProfile(user, token);
  }
}
