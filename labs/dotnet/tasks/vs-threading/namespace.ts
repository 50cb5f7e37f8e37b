export const VS_THREADING = 'Microsoft.VisualStudio.Threading';
