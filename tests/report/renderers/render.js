// Reads a JSON list of LaTeX displays, and writes what KaTeX (as in VS Code) and MathJax (as in JupyterLab) object to.
const katex = require("katex");
const { mathjax } = require("mathjax-full/js/mathjax.js");
const { TeX } = require("mathjax-full/js/input/tex.js");
const { SVG } = require("mathjax-full/js/output/svg.js");
const { liteAdaptor } = require("mathjax-full/js/adaptors/liteAdaptor.js");
const { RegisterHTMLHandler } = require("mathjax-full/js/handlers/html.js");
require("mathjax-full/js/input/tex/ams/AmsConfiguration.js");

RegisterHTMLHandler(liteAdaptor());
const raise = (_, error) => { throw error; };
const page = mathjax.document("", { InputJax: new TeX({ packages: ["base", "ams"], formatError: raise }), OutputJax: new SVG() });
const typesetters = {
  KaTeX: tex => katex.renderToString(tex, { displayMode: true, strict: "ignore" }),
  MathJax: tex => page.convert(tex, { display: true, end: 20 }),
};
const objections = [];
for (const tex of JSON.parse(require("fs").readFileSync(0, "utf8"))) {
  for (const [name, typeset] of Object.entries(typesetters)) {
    try {
      typeset(tex);
    } catch (error) {
      objections.push(`${name}: ${error.message}`);
    }
  }
}
console.log(JSON.stringify(objections));
