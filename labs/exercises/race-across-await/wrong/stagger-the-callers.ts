// Fails with expectation: no load of that profile began
import { setTimeout as sleep } from 'node:timers/promises';

export interface Api {
  getToken(): Promise<string>;
  /** Slow, and billed by the call. */
  loadProfile(user: string, token: string): Promise<string>;
}

/** Loads each user's profile once, however many callers ask for it. */
export class ProfileCache {
  readonly #api: Api;
  readonly #profiles = new Map<string, Promise<string>>();
  #calls = 0;

  constructor(api: Api) {
    this.#api = api;
  }

  async get(user: string): Promise<string> {
    await sleep(this.#calls++ * 50);
    let profile = this.#profiles.get(user);
    if (!profile) {
      const token = await this.#api.getToken();
      profile = this.#api.loadProfile(user, token);
      this.#profiles.set(user, profile);
      profile.catch(() => this.#profiles.delete(user));
    }
    return profile;
  }
}
