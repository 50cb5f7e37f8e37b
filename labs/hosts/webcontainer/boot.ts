import { ContainerUnavailable, type Container } from './container';

let keyConfigured = false;

/** Starts StackBlitz's hosted runtime. This is the only code that contacts another origin. */
export async function bootWebContainer(apiKey: string): Promise<Container> {
  // The client does not check these, and would fail much later with an error about SharedArrayBuffer.
  if (!isSecureContext)
    throw new ContainerUnavailable('A WebContainer needs HTTPS or localhost, and this page has neither.');
  if (!crossOriginIsolated) {
    throw new ContainerUnavailable(
      'A WebContainer needs cross-origin isolation, and this site is not served with its headers.',
    );
  }
  const { configureAPIKey, WebContainer } = await import('@webcontainer/api');
  // It throws once there has been a boot.
  if (apiKey && !keyConfigured) configureAPIKey(apiKey);
  keyConfigured = true;
  return WebContainer.boot({ coep: 'require-corp' });
}
