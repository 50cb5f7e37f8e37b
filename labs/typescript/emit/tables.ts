import type { CodePoint, FunctionSite } from '../../eventloop/image';

/** The places and functions of a whole program, which compiled code names by index. */
export class Tables {
  readonly points: CodePoint[] = [];
  readonly sites: FunctionSite[] = [];
  private readonly known = new Map<string, number>();

  point(point: CodePoint): number {
    const key = `${point.at.file}:${point.at.line}:${point.target}:${point.controlsLoop}:${point.inOpenLoop}`;
    let index = this.known.get(key);
    if (index === undefined) this.known.set(key, (index = this.points.push(point) - 1));
    return index;
  }

  site(site: FunctionSite): number {
    return this.sites.push(site) - 1;
  }
}
