declare module "*.tex" {
  const text: string;
  export default text;
}
