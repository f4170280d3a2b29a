// esbuild imports these files as their text.
declare module "*.bnf" {
  const text: string;
  export default text;
}
declare module "*.ebnf" {
  const text: string;
  export default text;
}
