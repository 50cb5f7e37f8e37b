let rounds = 0;
process.on('beforeExit', (code) => {
  console.log('beforeExit', code);
  if (++rounds < 3) setTimeout(() => console.log('more work'), 5);
  else {
    try {
      process.exit(3);
    } finally {
      console.log('never');
    }
  }
});
process.once('exit', (code) => process.stdout.write(`exit ${code}\n`));
process.exitCode = 2;
new Promise(() => {}).then(() => console.log('never'));
