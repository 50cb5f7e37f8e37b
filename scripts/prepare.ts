// npm runs this after an install in the checkout, which needs only the command line, and before it packs
// the project for a tarball or a git install, which must hold the site too. Only packing sets this variable.
await import('./build-cli');
if (process.env.npm_package_resolved) await import('./build');

export {};
