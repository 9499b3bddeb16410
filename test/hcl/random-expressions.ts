import fc from "fast-check";

// Each sort of value with the ways to write one. A capital letter in angle brackets is filled with another expression:
// a String, a Number, a Bool, a List or set of strings, a list of Integers, a Map, a list of Objects, or Anything.
const ATOMS = {
  S: `"a" | "b" | "" | "B-1" | "10" | "9" | "eu-west-1a" | " x y " | "a,b,,c" | "é😀" | "true" | var.list[0]`,
  N: `0 | 1 | 2 | 3 | 10 | -1 | 1.5 | 256 | "2"`,
  B: `true | false | var.flag | "true"`,
  L: `[] | ["b", "a"] | ["a", "b", "a", ""] | var.list | var.set | var.empty | local.zones | ["c"]`,
  I: "[] | [3, 1, 2] | [10, 9, 10] | range(3)",
  M: `{} | { b = "x", a = "y" } | var.map | { "10" = "a", "9" = "" }`,
  O: `var.rules | [{ port = 80, name = "b" }, { name = "b", port = 80 }, { port = 443, name = "a" }]`,
  A: "null | var.untyped | var.objects | var.pair | [[1], []]",
};

const FORMS = {
  S: String.raw`
    lower(<S>) | upper(<S>) | title(<S>) | trimspace(<S>) | trim(<S>, <S>) | trimprefix(<S>, <S>) | trimsuffix(<S>, <S>)
    substr(<S>, <N>, <N>) | replace(<S>, <S>, <S>) | replace(<S>, "/([a-z])(-?)/", "$2$1") | join(<S>, <L>) | strrev(<S>)
    "$\{<S>}-$\{<N>}" | "%{for v in <L>}$\{v} %{~ endfor}" | "%{if <B>}$\{<S>}%{else} no %{endif}" | element(<L>, <N>)
    <L>[<N>] | lookup(<M>, <S>, <S>) | <M>[<S>] | coalesce(<S>, <S>) | format("%s:%03d", <S>, <N>) | format("%-4v.", <A>)
    jsonencode(<A>) | yamlencode(<A>) | md5(<S>) | base64decode(base64encode(<S>)) | urlencode(<S>) | tostring(<N>)
    cidrsubnet("10.1.0.0/16", <N>, <N>) | cidrhost("10.1.2.0/24", <N>) | regex("[a-z]+", <S>) | one(<L>) | try(<S>, <S>)
    format("%.1f", <N>) | indent(<N>, yamlencode(<M>)) | basename(<S>) | (<B> ? <S> : "other") | (<B> ? 1 : "one")`,
  N: `
    (<N> + <N>) | (<N> - <N>) | (<N> * <N>) | floor(<N> / <N>) | (<N> % <N>) | length(<L>) | length(<S>) | length(<M>)
    length(<O>) | index(<L>, <S>) | min(<N>, <N>) | max(<I>...) | sum(<I>) | abs(<N>) | ceil(<N>) | pow(2, <N>)
    ceil(log(<N>, 2)) | tonumber(<S>) | parseint(<S>, 16) | element(<I>, <N>) | signum(<N>)`,
  B: `
    (<A> == <A>) | (<L> == <L>) | (<L> != []) | (<M> == {}) | (<N> < <N>) | (<B> && <B>) | !<B> | contains(<L>, <S>)
    contains(<O>, { name = "b", port = 80 }) | can(<A>) | can(regex("^[a-z]", <S>)) | startswith(<S>, <S>) | tobool(<S>)
    alltrue([<B>, <B>]) | anytrue([for v in <L> : v == <S>]) | [for l in [<L>] : l == [for v in l : v]][0]
    [for m in [<M>] : m == { for k, v in m : k => v }][0]`,
  L: `
    [<S>, <S>] | tolist(<L>) | toset(<L>) | sort(<L>) | reverse(<L>) | distinct(<L>) | compact(<L>) | concat(<L>, <L>)
    flatten([<L>, [<L>]]) | slice(<L>, <N>, <N>) | split(<S>, <S>) | keys(<M>) | values(<M>) | setunion(<L>, <L>)
    setsubtract(<L>, <L>) | setintersection(<L>, <L>) | formatlist("%s-%s", <L>, <S>) | [for v in <L> : upper(v) if <B>]
    [for k, v in <L> : "$\\{k}$\\{v}"] | <O>[*].name | <L>[*] | coalescelist(<L>, <L>) | regexall("[a-z0-9]", <S>)
    [for p in setproduct(<L>, <L>) : join("", p)] | matchkeys(<L>, <L>, <L>) | flatten(chunklist(<L>, <N>))
    (<B> ? <L> : []) | (<B> ? <L> : var.set) | (<B> ? <L> : var.list) | tolist(<I>) | cidrsubnets("10.0.0.0/8", <N>, <N>)`,
  I: "[<N>, <N>] | range(<N>) | range(<N>, <N>) | toset(<I>) | <O>[*].port | distinct(<I>) | concat(<I>, <I>)",
  M: `
    { (<S>) = <S>, a = <S> } | merge(<M>, <M>) | tomap(<M>) | zipmap(<L>, <L>) | { for v in <L> : v => <S> }
    { for k, v in <M> : v => k } | { for o in <O> : o.port => o.name } | jsondecode(jsonencode(<M>))
    yamldecode(yamlencode(<M>)) | (<B> ? <M> : {})`,
  O: `
    [for v in <L> : { name = v, port = <N> }] | toset(<O>) | tolist(<O>) | distinct(<O>) | setunion(<O>, <O>)
    reverse(<O>) | flatten([<O>, <O>]) | setsubtract(<O>, <O>)`,
  A: `
    <S> | <N> | <B> | <L> | <L> | <I> | <M> | <O> | [<A>, <A>] | { a = <A> } | setproduct(<L>, <I>) | chunklist(<L>, <N>)
    { for v in <L> : length(v) => v... } | transpose({ a = <L>, b = <L> }) | toset([<L>, <L>]) | toset([<M>, <M>])
    tolist([<S>, <N>]) | coalesce(<N>, <S>) | lookup(<M>, "none", <N>) | csvdecode("a,b\\n$\\{<S>},$\\{<N>}")`,
};

const choices = (table) =>
  table
    .replaceAll("$\\{", "${")
    .trim()
    .split(/ \| |\n\s*/);

function chooser(seed) {
  const draws = fc.sample(fc.noBias(fc.infiniteStream(fc.noBias(fc.nat(9999)))), { seed, numRuns: 1 })[0];
  return (items) => items[draws.next().value % items.length];
}

/** The same forms with arguments of any sort. `try` and `can` depend on which of these Terraform refuses. */
export function mistypedExpressions(seed, count) {
  const oneOf = chooser(seed);
  const sorts = Object.keys(ATOMS);
  // Terraform also refuses wrong types in code that it does not run, and an untyped null in a set of lists. We do not.
  const forms = Object.values(FORMS)
    .flatMap(choices)
    .filter((form) => !/ \? | if <B>|^toset\(\[/.test(form));
  return Array.from({ length: count }, () =>
    oneOf(forms).replace(/<([A-Z])>/g, (_, sort) => `(${oneOf(choices(ATOMS[oneOf([sort, oneOf(sorts)])]))})`),
  );
}

/** Expressions that mostly have the right types, and often fail on their values. */
export function randomExpressions(seed, count) {
  const oneOf = chooser(seed);
  const write = (sort, depth) =>
    oneOf(choices(depth > 0 && oneOf([1, 1, 1, 0]) ? FORMS[sort] : ATOMS[sort])).replace(/<([A-Z])>/g, (_, inner) =>
      write(inner, depth - 1),
    );
  return Array.from({ length: count }, () => {
    const sort = oneOf([..."SSNBLLMOA"]);
    return oneOf(choices(FORMS[sort])).replace(/<([A-Z])>/g, (_, inner) => write(inner, oneOf([0, 1, 2])));
  });
}
