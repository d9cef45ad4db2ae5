// Sheaf needs none of this. The policy shows that it runs without `unsafe-eval`, and without isolation headers.
const headers = { "Content-Security-Policy": "script-src 'self' 'wasm-unsafe-eval'" };

export default {
  server: { host: "127.0.0.1", headers },
};
