import { Component, lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { Button } from './button';

/**
 * A component whose script is fetched when it is first shown. If the script does not arrive, or the component
 * throws, the rest of the page goes on and the reader can try again. `name` starts a sentence.
 */
export function retryable<Props extends object>(
  name: string,
  load: () => Promise<ComponentType<Props>>,
  fallback: ReactNode = null,
): ComponentType<Props> {
  const attempt = (): ComponentType<Props> => lazy(async () => ({ default: await load() }));
  let Loaded = attempt();

  return class Retryable extends Component<Props, { readonly failed: boolean }> {
    override state = { failed: false };

    static getDerivedStateFromError(): { failed: boolean } {
      return { failed: true };
    }

    override componentDidCatch(): void {
      // React remembers a lazy component's failure for good.
      Loaded = attempt();
    }

    override render(): ReactNode {
      return this.state.failed ? (
        <p role="alert" className="flex flex-wrap items-center gap-3 p-4 font-sans text-sm text-muted">
          {name} could not be shown. Check your connection.
          <Button onClick={() => this.setState({ failed: false })}>Try again</Button>
        </p>
      ) : (
        <Suspense fallback={fallback}>
          <Loaded {...this.props} />
        </Suspense>
      );
    }
  };
}
