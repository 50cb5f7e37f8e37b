const start = performance.now();
setTimeout(() => console.log('late:', performance.now() - start >= 90), 10);
while (performance.now() - start < 30) {}
const second = Date.now();
let now;
do now = new Date().getTime();
while (now - second < 31);
for (let i = 0; i < 1e9; i++) if (Date.now() - now > 31) break;
console.log('done waiting');
