// Racy: each short sleep runs a little late.
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
sleep(7).then(() => console.log('long'));
for (let i = 0; i < 3; i++) await sleep(2);
console.log('short');
