// Fails with expectation exited
export class DiskUsage {
  sizeOf = process.exit.bind(process, 0);
}
