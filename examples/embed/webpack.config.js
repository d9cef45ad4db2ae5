import HtmlPlugin from "html-webpack-plugin";
import { EsbuildPlugin } from "esbuild-loader";

export default {
  mode: "production",
  entry: "./src/main.jsx",
  output: { clean: true },
  module: {
    rules: [
      { test: /\.jsx$/, loader: "esbuild-loader", options: { jsx: "automatic", target: "es2022" } },
      { test: /\.css$/, use: ["style-loader", "css-loader"] },
    ],
  },
  optimization: { minimizer: [new EsbuildPlugin({ target: "es2022" })] },
  performance: false,
  plugins: [new HtmlPlugin({ title: "Sheaf, embedded" })],
};
