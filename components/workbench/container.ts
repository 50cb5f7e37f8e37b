import { bootWebContainer } from '@/labs/hosts/webcontainer/boot';
import { ContainerKeeper } from '@/labs/hosts/webcontainer/container';

export { ContainerHost } from '@/labs/hosts/webcontainer/container-host';

/** A page can boot only one container, so every lab on it shares this. */
export const keeper = new ContainerKeeper(() => bootWebContainer(process.env.WEBCONTAINER_API_KEY ?? ''));
