// Most configurations need neither library, and loading one takes longer than reading a small configuration. An ES
// module could load them on demand only with `await`, and evaluation is synchronous.
exports.re2 = () => require("re2js");
exports.yaml = () => require("yaml");
