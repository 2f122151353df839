// Tells TypeScript what `formique/vite` makes of an import that ends in `?form`.
declare module '*?form' {
  const mount: import('formique').Mount;
  export default mount;
}
