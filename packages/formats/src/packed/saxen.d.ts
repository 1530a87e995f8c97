/** What is used of saxen, which ships no types. */
declare module "saxen" {
  export class Parser {
    on(
      event: "openTag",
      listener: (name: string, attributes: () => Record<string, string>, decode: (text: string) => string) => void,
    ): this;
    on(event: "error", listener: (error: Error) => void): this;
    write(xml: string): this;
  }
}
