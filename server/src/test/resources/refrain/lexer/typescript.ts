import type { A } from "a";
export type { B } from "b";
interface Shape extends Base {
  area(): number
  name?: string;
}
type Point = {
  x: number
  y: Array<number>
}
enum Colour { Red, Green }
@Component({ selector: "a" })
export class Box<T> implements Shape {
  @Input() private readonly size: Map<string, T>
  constructor(private type: string) {}
  get(key: string): { value: T } {
    const found = <T>this.size.get(key)!
    return { value: found as T }
  }
}
