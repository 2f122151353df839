// What playground/build.mjs makes of these imports.
declare module '*.css';

declare module '*.json5' {
  const text: string;
  export default text;
}

declare module 'page-parts' {
  const parts: { readonly styles: string; readonly script: string };
  export default parts;
}
