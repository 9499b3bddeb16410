var ee=Object.defineProperty;var Ke=Object.getOwnPropertyDescriptor;var We=Object.getOwnPropertyNames;var De=Object.prototype.hasOwnProperty;var Ee=(e,t)=>{for(var n in t)ee(e,n,{get:t[n],enumerable:!0})},Re=(e,t,n,i)=>{if(t&&typeof t=="object"||typeof t=="function")for(let s of We(t))!De.call(e,s)&&s!==n&&ee(e,s,{get:()=>t[s],enumerable:!(i=
Ke(t,s))||i.enumerable});return e};var qe=e=>Re(ee({},"__esModule",{value:!0}),e);var nn={};Ee(nn,{a:()=>he,b:()=>Ce});module.exports=qe(nn);var R=require("./chunk-ZSVAG47R.js"),m=require("./chunk-LDYOYV2H.js"),S=require("./chunk-663PSOHT.js"),$=require("./chunk-6CKRN52V.js"),A=require("./chunk-G6CZDRHM.js"),
k=require("./chunk-DQ6SIGL2.js"),y=require("./chunk-DTKYXOCK.js"),U=require("node:path"),Be=require("node:path"),Ne=require("node:path"),Le=require("./vendor/diff.js"),T=require("node:fs"),j=require("node:path"),
Je=({text:e})=>/^[([{]$/.test(e)?1:/^[)\]}]$/.test(e)?-1:0,ue=e=>[...e.replace(/^\ufeff/,"")].length;function Ue(e,t,n){let i=Ve(e,t),s=h=>n.some(({start:f,end:d})=>f<=h.end&&d>=h.start),a=new Set(i.filter(
s)),o=(h,f,d)=>{for(let p of He(e,i,u=>u[h]!==void 0)){if(!p.some(g=>a.has(g)))continue;let u=Math.max(...p.map(g=>ue(d(g))));for(let g of p)g.gaps[f]=" ".repeat(u-ue(d(g))+1),a.add(g)}},r=h=>h.lead+(h.
assignment===void 0?"":h.gaps[0]+h.assignment);o("assignment",0,h=>h.lead),o("comment",1,r);let l="",c=0;for(let h of i)l+=e.slice(c,h.start)+r(h)+(h.comment===void 0?"":h.gaps[1]+h.comment),c=h.end;return l+
e.slice(c)}function Ve(e,t){let n=[];for(let[i,s]of t.entries())(i===0||e.slice(t[i-1].end,s.start).includes(`
`))&&n.push([]),n.at(-1)?.push(s);return n.map(i=>{let[s,a]=[i[0],i.at(-1)],o=i.length>1&&a.isComment&&!a.text.startsWith("/*")?a:void 0,r=o?i.slice(0,-1):i,l=r.findIndex(u=>u.text==="="),c=l>0&&r.slice(
l).reduce((u,g)=>u+Je(g),0)===0,h=e.lastIndexOf(`
`,s.start)+1,f=r.at(-1).end,[d,p]=c?[r[l-1].end,r[l].start]:[f,f];return{start:h,end:a.end,lead:e.slice(h,d),assignment:c?e.slice(p,f):void 0,comment:o?.text,gaps:[e.slice(d,p),e.slice(f,o?.start??f)]}})}
function He(e,t,n){let i=[];for(let[s,a]of t.entries()){if(!n(a))continue;let o=t[s-1];o&&n(o)&&e.slice(o.end,a.start).split(`
`).length===2?i.at(-1)?.push(a):i.push([a])}return i}var te=class{constructor(e){this.tree=e}tree;edits=new Map;endings=new Map;replace(e,{start:t,end:n},i){(0,y.h)(this.edits,e,{start:t,end:n,text:i})}insert(e,t,n){
this.replace(e,{start:t,end:t},n)}addBlock(e,t){(0,y.h)(this.endings,e,t)}apply(){let e=new Map;for(let t of new Set([...this.edits.keys(),...this.endings.keys()])){let{text:n,encoding:i}=this.tree.read(
t)??{text:"",encoding:"utf8"},s=(n||(this.tree.root.files[0]?.text??"")).includes(`\r
`)?`\r
`:`
`,a=[...this.edits.get(t)??[],...this.ending(t,n)],o=c=>{let h=c.replace(/\r?\n/g,s);if(i==="latin1"&&/[^\0-\xff]/.test(h))throw new $.b(`${t} is not UTF-8, and cannot hold the new keys`);return h},[r,
l]=Ze(n,a.map(c=>({...c,text:o(c.text)})));e.set(t,{text:Ue(r,this.tree.parser.tokens(r),l),encoding:i})}return this.tree.withFiles(e)}ending(e,t){let n=this.endings.get(e);if(!n)return[];let i=!t.trim()||
/\n\r?\n$/.test(t)?"":t.endsWith(`
`)?`
`:`

`;return[{start:t.length,end:t.length,text:`${i}${n.join(`

`)}
`}]}};function Ze(e,t){let n=[...(0,y.g)(t,({start:o,end:r,text:l})=>`${o} ${r} ${l}`).values()].map(([o])=>o),i=[],s="",a=0;for(let o of n.sort((r,l)=>r.start-l.start||r.end-l.end)){if(o.start<a)throw new $.b(
"two of its changes fall on the same expression");s+=e.slice(a,o.start),i.push({start:s.length,end:s.length+o.text.length}),s+=o.text,a=o.end}return[s+e.slice(a),i]}var Ge=/\bsource"?\s*[=:]\s*"(\.\.?[/\\][^"]*)"/g,
Ye=class{constructor(e){this.tree=e}tree;mentions;linked=new Set;rootsAbove(e){let t=new Set([e]),n=new Set;for(let i of t)for(let s of(this.index().get(i.dir)??[]).map(a=>this.tree.moduleAt(a)))s===i||
!s.opaque.length&&!this.tree.reachedFrom(s).has(i)||(t.add(s),n.add(i));return[...t].filter(i=>i!==e&&!n.has(i))}isLinked(e){return this.index(),this.linked.has(e)}index(){if(this.mentions)return this.
mentions;let{workTree:e}=this.tree;this.mentions=new Map;for(let t of e.moduleDirs())for(let n of e.list(t).filter(i=>/\.(tf|tofu)(\.json)?$/.test(i))){let i=e.locate((0,U.join)(t,n));i&&i!==(0,U.join)(
t,n)&&this.linked.add(i);for(let[,s=""]of e.read((0,U.join)(t,n))?.text.matchAll(Ge)??[]){let a=e.locate((0,U.join)(t,s.replace(/\\+/g,"/")));a&&(0,y.h)(this.mentions,a,t)}}return this.mentions}};function z(e,t){
let{line:n}=(0,k.l)(e,t);return`${e.name}:${n}`}var Qe=class{constructor(e,t){this.detection=e,this.tree=t,this.callers=new Ye(t),this.root=new S.h(t,t.root,(0,S.j)(this.plan))}detection;tree;root;callers;roots=new Map;bySite;get plan(){
return this.detection.matching.plan}scopeOf(e){if(!e.parent)return this.root;let t=this.scopeOf(e.parent),n=t?.module.sites.get(`module.${e.name}`);return n&&t?.called(n)?.get(e.key)}scopesOf(e){let t=this.
root.find(e);if(!t)throw new $.b(`it cannot work out the instances of the module in ${this.nameOf(e)}`);return t}instances(e,t){let n=e.instances(t);if(!n)throw new $.b(`it cannot follow the count or \
for_each of ${t.name} (${z(t.file,t.block)})`);return n}isPublic(e,t){let n=i=>{let s=(0,A.e)(i);if(s?.block.type!=="data"&&s?.block.type!=="resource")return!1;let a=i.expr.parent?.kind==="index"?i.expr.
parent.parent:i.expr.parent,o=[...i.calls,s].map(({name:r})=>r).join(".");return a?.kind==="attribute"&&this.plan.secrets.hidesAttribute(o,[a.name])};return!this.scopesOf(e.module).map(i=>(0,A.a)(e,t,
i.calls)).some(i=>(0,A.f)(i)||(0,A.c)(i).some(n))}sampleOf(e,t){let n=this.scopesOf(e.module).find(i=>this.instances(i,e).length);return n?.evaluate(t,this.instances(n,e)[0])}siteOf(e){let{sites:t,isComplete:n}=this.
tree.route(e),i=t.at(-1);if(n&&i)return i;let s=i?(0,k.n)(i)&&this.tree.calledBy(i):this.tree.root;if(!s)throw new $.b(`${e} is declared outside the work tree`);let a=s.opaque[0];throw new $.b(a?`${a.
name} ${a.why}`:`the plan does not match the source: ${e} is not declared. Plan again`)}seriesAt(e){if(!this.bySite){let t=new Map;this.bySite=(0,y.g)(this.detection.matching.series,({block:n})=>(0,y.i)(
t,n,()=>this.tree.siteOf(n)))}return this.bySite.get(e)??[]}otherRoots(e){return(0,y.i)(this.roots,e,()=>this.callers.rootsAbove(e).filter(t=>t!==this.tree.root))}isPrivate(e){return this.scopesOf(e).
length===1&&!this.otherRoots(e).length}nameOf(e){return this.tree.workTree.nameOf(e.dir)||"."}},C=class extends $.b{constructor(e){super(`the plan does not match the source: ${e}. If the fix is applie\
d already there is nothing to do; otherwise plan again`)}};function Xe(e,t,n){let{tree:i,plan:s}=e;if(!i.root.files.length&&!i.root.opaque.length){if(t.some(({module:o})=>s.configuration.foreignCall(o)))
return;throw new $.b(`there are no .tf files in ${i.rootDir}. Name the root module with --dir`)}let a=[...i.reachedFrom(i.root)].flatMap(({opaque:o})=>o).find(({isBroken:o})=>o);if(a)throw new $.b(`${a.
name} ${a.why}`);et(e);for(let o of t.filter(({news:r})=>r.length))tt(e,o);for(let{block:o,module:r,key:l,address:c}of n){let h=pe(e,o,r,l),f=h&&e.scopeOf(r)?.instances(h);if(f&&!f.some(d=>d.key===l))
throw new C(`${c} is not declared`)}}function et({tree:e,plan:t,root:n}){for(let[i,s]of Object.entries(t.configuration.variablesOf(""))){let a=e.root.sites.get(`var.${i}`),[o,r]=["default","type"].map(
h=>a&&(0,k.c)(a.block,h));if(!a||!o||r&&(0,k.m)(a.file,r).includes("set("))continue;let[l,c]=[n.evaluate(o.expr),(0,y.A)(s,"default")];if(!(!Array.isArray(l)||!Array.isArray(c))&&(l.length!==c.length||
l.some((h,f)=>typeof h=="string"&&h!==(0,y.F)(c[f]))))throw new C(`the default of var.${i} has changed`)}}function pe(e,t,n,i){let s=e.plan.configuration.foreignCall(n),a=[...(0,y.u)(s?.module??n).map(
o=>[o.path,o.key]),...s?[]:[[t,i]]].map(([o,r])=>{let l=e.siteOf(o),c=r===void 0?void 0:typeof r=="number"?"count":"for_each";if((0,k.e)(l.block)?.name!==c)throw new C(`${o} (${z(l.file,l.block)}) is \
keyed in another way`);return l});return s?void 0:a.at(-1)}function tt(e,t){let n=pe(e,t.block,t.newModule,t.news[0]?.key);if(!n){nt(e,t.newModule);return}let i=n.module.opaque.find(({text:l})=>n.block.
labels.every(c=>l.includes(c)));if(i)throw new $.b(`${i.name} ${i.why}, and may refer to ${n.name}`);let s=e.scopeOf(t.newModule),a=s?.instances(n);if(!s||!a)return;let o=e.detection.matching.seriesBeside(
t).filter(({block:l})=>l===t.block),r=new Map(o.flatMap(({news:l})=>l).map(l=>[l.key,l]));if(a.length!==r.size||!a.every(({key:l})=>r.has(l)))throw new C(`${t.block} (${z(n.file,n.block)}) has other i\
nstances`);for(let l of a){let c=r.get(l.key);c&&(0,m.j)(c)&&it(s,n,l,c)}}function nt(e,t){let{configuration:n}=e.plan,i=n.foreignCall(t)?.module??t,s=e.scopeOf(i.parent??i);for(let{kind:a,name:o,value:r}of n.
inputSources(i)){let l=a==="input"&&(0,k.c)(e.siteOf(i.path).block,o.split(".").at(-1)),c=l&&Array.isArray(r)?s?.evaluate(l.expr):void 0;if((0,S.e)(c)&&!(0,S.f)(c,r))throw new C(`${o} has changed`)}}function it(e,t,n,i){
for(let{name:s,expr:a}of t.block.attributes){let o=(0,y.A)(i.after,s);if(typeof o!="string"||s==="location"||!/^(name|zone|range)$/.test((0,m.E)(i.type,[s],o)))continue;let r=e.evaluate(a,n);if(typeof r==
"string"&&r.toLowerCase()!==o.toLowerCase())throw new C(`the ${s} of ${i.address} has changed`)}}function N(e,t){let n=`x = ${t}
`,i=e.parser.parse(n),s="errorAt"in i?void 0:i.attributes[0]?.expr;if(!s)throw new $.b("an expression that it would have to write does not parse");return{text:n,expr:s}}function B({text:e,expr:t},n=()=>{}){
let i=s=>{let a=n(s,i,e);if(a!==void 0)return a;let o="",r=s.start;for(let l of(0,k.a)(s))o+=e.slice(r,l.start)+i(l),r=l.end;return o+e.slice(r,s.end)};return i(t)}var K=e=>B({...e,expr:(0,k.f)(e.expr)},
(t,n)=>{let i=(0,k.j)(t);return i&&`${n((0,k.f)(i.list))}[${n((0,k.f)(i.key))}]`}).replace(/\s+/g,""),W=(e,t)=>["operation","conditional"].includes(N(e,t).expr.kind)?`(${t})`:t,D=(e,t)=>n=>(0,k.g)(n)===
e||n.kind==="variable"&&n.name===e?t:void 0,ne=e=>e.length===1?e[0]:`"${e.map(t=>`\${${t}}`).join(":")}"`;function E(e){if(typeof e=="string")return(0,y.d)(e);if(Array.isArray(e))return`[${e.map(E).join(
", ")}]`;if(!(0,y.z)(e))return String(e);let t=Object.entries(e).map(([n,i])=>`${(0,y.d)(n)} = ${E(i)}`);return t.length?`{ ${t.join(", ")} }`:"{}"}var st=class{given=new Set;fresh(e,t,n){let i=n.replace(
/[^\w]+/g,"_").replace(/^(?=\d)/,"_");for(let s=1;;s++){let a=s===1?i:`${i}_${s}`,o=`${t}.${a}`;if(!(e.locals.has(o)||e.sites.has(o)||e.opaque.some(({text:r})=>r.includes(a))||this.given.has(`${e.dir}\
 ${o}`)))return this.given.add(`${e.dir} ${o}`),a}}};function H(e,t){let n=s=>new RegExp(`(?<![\\w.])${s}(?![\\w])`).test(t),i=/^(var|local|data|module|each|count|self|path|terraform|for|in|if|null|true|false)$/;
return[e,`${e}_item`,"item","entry"].find(s=>!i.test(s)&&!n(s))??`${e}_`}var ie=e=>e.match(/(?<=\.)[A-Za-z_]\w*/g)?.at(-1)??"items",Z=e=>e.replace(/ies$/,"y").replace(/(x|ss)es$/,"$1").replace(/(?<!s)s$/,
"");function ot(e,t,n){let i=[...ke(t,n.pinned).flatMap(s=>rt(t,s,n)??[]),...lt(t)].flatMap(s=>ft(e,t,s));return Array.from((0,y.g)(i,s=>K(N(e.tree,s))).values(),([s])=>s)}function at(e,t){return ke(e,
t).flatMap(n=>{let i=n.parent,[s]=(i&&(0,k.i)(i,"element"))??[];if(s)return[`floor(count.index / length(${(0,k.m)(e.file,s.kind==="splat"?s.of:s)}))`];let a=i?.kind==="operation"&&i.operands[0]===n?i.
operands[1]:void 0;if(i?.kind!=="operation"||!a)return[];let o=(0,k.m)(e.file,a);return i.operator==="%"?[`floor(count.index / ${o})`]:i.operator==="/"?[`count.index % ${o}`]:[]})}var me=(e,t)=>e!==void 0&&
(t(e)||me(e.parent,t)),ke=(e,t)=>(0,k.d)(e.block).filter(n=>n!==(0,k.e)(e.block)).flatMap(({expr:n})=>(0,k.b)(n)).filter(n=>/^(count\.index|each\.(key|value))$/.test((0,k.g)(n)??"")).filter(n=>!me(n,i=>t.
has(i)||i.kind==="for")),ye=(e,t)=>/^(resource|module)$/.test(e.module.sites.get(t??"")?.block.type??"");function rt(e,t,{keyOfTarget:n}){let i=(0,A.i)(t),s=i&&(0,k.j)(i);if(!i||!s)return(0,k.g)(t)===
"each.value"?(0,k.m)(e.file,se(t)):void 0;let a=(0,k.f)(s.list),o=(0,k.g)(a.kind==="splat"?a.of:a);if(!ye(e,o))return(0,k.m)(e.file,se(i));let r=(0,k.m)(e.file,s.key);return n(o,i.kind==="call"&&s.key===
t?`${r} % length(${o})`:r)}function lt(e){let t=(0,k.e)(e.block);if(t?.name!=="count")return["each.value"];let{file:n,expr:i}=(0,A.d)((0,A.a)(e,t.expr)),s=(0,k.b)(i).map(a=>(0,k.i)(a,"length")?.[0]).find(
y.l);return!s||ye(e,(0,k.g)(s))?[]:[`${(0,k.m)(n,s)}[count.index]`,`keys(${(0,k.m)(n,s)})[count.index]`]}function se(e){let t=e.parent,[n,i]=t?.kind==="index"?[t.of,t.key]:(t&&(0,k.i)(t,"lookup"))??[],
s=t?.kind==="attribute"||n===e&&(0,k.k)(i)!==void 0;return t&&s?se(t):e}function ft(e,t,n){let i=e.sampleOf(t,N(e.tree,n).expr);return(0,S.d)(i)?Object.keys(i).filter(s=>/^[A-Za-z_]\w*$/.test(s)&&typeof i[s]==
"string").sort((s,a)=>Number(/name|key/.test(a))-Number(/name|key/.test(s))).map(s=>`${n}.${s}`):[n]}function G(e,t,n){let i=t.map(s=>{let a=n.map(({expr:o})=>e.evaluate(o,s));return a.every(o=>typeof o==
"string"&&o!==""||typeof o=="number")?a.join(":"):void 0});return i.every(y.l)?i:void 0}function ge(e,t,n){let i=e.scopesOf(t.module),s=p=>p.flatMap(u=>{let g=N(e.tree,u),v=i.map(b=>G(b,e.instances(b,
t),[g]));return v.every(y.l)?[{...g,source:u,values:v}]:[]}),a=s(ot(e,t,n)).filter(p=>!ht(p)&&dt(e,t,p)),o=a.filter(({values:p})=>!(0,$.e)(p.flat()[0])),r=i.indexOf(n.keys?.scope),l=n.keys?.values??[],
c=p=>o.filter(({values:u})=>u[r]?.every((g,v)=>p(l[v]??"",g))),h=({values:p})=>l[0]?.lastIndexOf(p[r]?.[0]??"")??0,f=c((p,u)=>p.includes(u)).sort((p,u)=>h(p)-h(u)),d=o.length?[...o,...s(at(t,n.pinned))]:
[];return[c((p,u)=>p===u),f,o,a,d].map(ct).find(y.l)}function ct(e){let t=e.find(({values:a})=>a.every(y.k)),n=e[0]?.values;if(t||!n)return t&&[t];let i=a=>(0,y.m)(n.map((o,r)=>new Set(o.map((l,c)=>a.
map(({values:h})=>h[r]?.[c]).join(":"))).size)),s=[];for(let a of e)i([...s,a])>i(s)&&s.push(a);return i(s)===n.flat().length?s:void 0}var ht=({values:e})=>e.every(m.K)&&e.some(({length:t})=>t>1)&&!e.
flat().some(m.i);function dt(e,t,{expr:n,values:i}){return i.flat().some(s=>e.plan.secrets.hidesText(s)||(0,m.L)(s)||s.startsWith("(new "))?!1:e.isPublic(t,n)}function we(e,t,n){let i=o=>t.get((0,k.g)(
(0,k.f)(o))??""),s=({site:o})=>(0,k.e)(o.block)?.name==="count",a=n?.attribute.name==="depends_on"||n?.attribute.name==="replace_triggered_by";return(o,r,l)=>{let c=n?l.slice(n.attribute.start,n.attribute.
end).replace(/"[^"$]*"/g,""):l,h=O=>{let M=(0,k.f)(O),_=M.kind==="splat"?M.of:M,I=(0,k.i)(_,"values")?.[0],L=i(I??_);if(!(!L||s(L)===(I!==void 0)))return{...L,suffix:M.kind==="splat"?r(M.each).slice(M.
marker.end-M.marker.start):""}},f=(0,k.j)(o),d=f&&o.kind==="index"?i(f.list):void 0,p=d?{...d,suffix:""}:f&&h(f.list);if(f&&p&&(d||s(p))){let{site:O,keying:M,suffix:_}=p;if(n?.site&&M.isOwnIndex(n.site,
f.key,O,o.kind==="call"))return`${O.name}[each.key]${_}`;let I=(0,k.k)(f.key),L=n&&I!==void 0?pt(e,p,I,n):void 0;if(L!==void 0)return`${O.name}[${(0,y.d)(L)}]${_}`;if(a)return O.name;if(o.kind==="inde\
x")return`${O.name}[${M.keyAt(r(f.key))}]${_}`}let u=o.parent,g=i(o)!==void 0,v=a||u!==void 0&&(0,k.i)(u,"length")!==void 0,b=g?void 0:h(o);if(b&&(0,k.f)(o)===o)return v?b.site.name:b.keying.inOrder(b.
site,b.suffix,c);let w=(0,k.f)(o)===o?i(o):void 0;if(w){if(v)return w.site.name;let O=u?.kind==="for"&&u.collection===o&&!u.keyName;return O&&u.key&&!u.groups?w.site.name:O?w.keying.inOrder(w.site,"",
c):w.keying.asBefore(w.site,c)}return ut(o,l,i,c)}}function ut(e,t,n,i){if(e.kind!=="for"||e.key||e.keyName||e.condition)return;let s=n(e.collection),[,a]=new RegExp(`^${e.valueName}((?:\\.\\w+)*)$`).
exec(B({text:t,expr:e.value}))??[];return s&&a!==void 0?s.keying.inOrder(s.site,a,i.replace(B({text:t,expr:e}),"")):void 0}function pt(e,{site:t,keying:n},i,s){if(s.blocks[0]?.type==="output"||!e.isPrivate(
t.module))return;let{matching:a}=e.detection,o=e.seriesAt(t).find(({news:u})=>u.some(({key:g})=>String(g)===String(i))),r=o&&e.scopeOf(o.newModule);if(!o||!r)return;let l=(s.site?e.seriesAt(s.site):[]).
flatMap(({olds:u})=>u).filter(m.j),c=l.flatMap(u=>a.links.from(u).filter(({path:g})=>g[0]===s.attribute.name)).flatMap(({target:u})=>a.entriesAround(u).filter(g=>a.seriesOf(g)===o)),h=o.olds.find(({key:u})=>String(
u)===String(i)),f=new Set(c).size===1&&l.every(u=>e.detection.fateOf(u)!=="intended")?c[0]:l.length?void 0:h,d=(f&&a.destinationOf(f)?.key)??i,p=e.instances(r,n.lead).find(u=>String(u.key)===String(d));
return p&&G(r,[p],n.atoms)?.[0]}function $e(e){let t=new Map(Array.from(e.sites.values(),n=>[n.block,n]));return e.files.flatMap(n=>{let i=(s,a)=>[...s.attributes.map(o=>({attribute:o,blocks:a,file:n,
site:t.get(a[0])})),...s.blocks.flatMap(o=>i(o,[...a,o]))];return i(n,[])})}function mt(e,t,n,i,s){let a=(0,y.g)(t,({lead:o})=>o.module);for(let o of new Set([...a.keys(),...n.keys()]))kt(e,o,a.get(o)??
[],n.get(o)??new Map,i,s)}function kt(e,t,n,i,s,a){let o=new Map(n.flatMap(f=>f.sites.map(d=>[d.name,{site:d,keying:f}]))),r=$e(t).filter(f=>!yt(f,o)),l=f=>{let d=f.site&&o.get(f.site.name),p=[we(e,o,
f),...d?[d.keying.inside(d.site)]:[]],u=(...v)=>p.reduce((b,w)=>b??w(...v),void 0),{text:g}=f.file;return B({text:g,expr:f.attribute.expr},(v,...b)=>i.get(v)?.(()=>B({text:g,expr:v},u))??u(v,...b))},c=r.
filter(({site:f,attribute:d})=>!f||!o.has(f.name)||d!==(0,k.e)(f.block));for(let f of c)l(f);for(let f of n)f.settle();for(let f of c){let d=l(f);if(d!==(0,k.m)(f.file,f.attribute.expr)){if(gt(f)&&/\beach\.value\b/.
test(d))throw new $.b(`a destroy-time provisioner (${z(f.file,f.attribute)}) reads count.index, and may not read each.value`);s.replace(f.file.path,f.attribute.expr,d)}}let h=f=>B(N(e.tree,f),we(e,o,void 0));
for(let f of n)f.declare(s,a,h)}function yt({blocks:[e],attribute:t,file:n},i){if(!e||!["moved","import","removed"].includes(e.type)||!["from","to"].includes(t.name))return!1;let s=(0,k.h)(t.expr).find(
r=>i.has(r)),a=t.expr.kind!=="index"&&e.type==="moved",o=e.type==="moved"&&(t.name==="to"||a||s?.startsWith("module."));if(s&&!o)throw new $.b(`the ${e.type} block at ${z(n,e)} names ${s} by its old k\
eys`);return!0}function gt({blocks:e}){return e.some(t=>{let n=t.type==="provisioner"?(0,k.c)(t,"when")?.expr:void 0;return(n?.kind==="variable"?n.name:(0,k.k)(n))==="destroy"})}var ve=e=>e.replaceAll(
`
`,`
  `);function wt({file:e,block:t}){let n=e.text.lastIndexOf(`
`,t.start)+1,i=/(?:^[ \t]*(?:#|\/\/).*\r?\n|^[ \t]*\/\*(?:(?!\*\/)[\s\S])*\*\/[ \t]*\r?\n)*(?![\s\S])/m.exec(e.text.slice(0,n));return Math.max(i?.index??n,e.text.startsWith("\uFEFF")?1:0)}function oe(e,t,n,i,s){
let[a]=t.toSorted((r,l)=>(0,y.n)(r.file.name,l.file.name)||r.block.start-l.block.start),o=s?`  # ${s}
`:"";e.insert(a.file.path,wt(a),`locals {
${o}  ${n} = ${ve(i)}
}

`)}function $t(e,t,n,i){let s=[`variable "${n}" {`,...Object.entries(i).map(([o,r])=>`  ${o} = ${r}`),"}"].join(`
`),a=[...t.sites.values()].findLast(({block:o})=>o.type==="variable");a?e.insert(a.file.path,vt(a.file.text,a.block.end),`

${s}`):e.addBlock((0,Be.join)(t.dir,"variables.tf"),s)}function Y(e,{file:t,block:n},i,s,a){let o=t.text.lastIndexOf(`
`,n.end-1)+1,r=/\n\s*\n$/.test(t.text.slice(0,o))?"":`
`;e.insert(t.path,o,`${r}${a?`  # ${a}
`:""}  ${i} = ${ve(s)}
`)}function vt(e,t){let n=e.slice(t).search(/\r?\n/);return n<0?e.length:t+n}var q=e=>(0,k.g)((0,k.f)(e))==="count.index";function bt(e){if(e.kind!=="conditional")return{length:e};let{condition:t,yes:n,
no:i}=e;return(0,k.k)(i)===0?{length:n,condition:t}:(0,k.k)(n)===0?{length:i,condition:t,isNegated:!0}:{length:e}}var xt=class{constructor(e,t,n,i){this.context=e,this.sites=t,this.lead=n,this.atoms=i;
let s=i.flatMap(({text:a,expr:o})=>(0,k.b)(o).filter(q).map(({parent:r})=>{let l=r&&(0,k.j)(r);return l&&q(l.key)?B({text:a,expr:l.list}):void 0}));this.list=new Set(s).size===1?s[0]:void 0,this.domains=
new Map(t.map(a=>[a,this.domainOf(a)])),this.isText=typeof e.sampleOf(n,i[0].expr)=="string";for(let[a,{isList:o,guard:r,count:l}]of this.domains){let c=o?r:l;if(c&&!e.isPublic(a,N(e.tree,c).expr))throw new $.b(
`the count of ${a.name} is sensitive, which a for_each may not be`)}}context;sites;lead;atoms;list;domains;isText;needs=new Set;holds;domainOf(e,t=this.sites.length){let{expr:n}=(0,k.e)(e.block),i=(0,A.d)(
(0,A.a)(e,n)),s=u=>(0,k.m)(i.file,u),{length:a,condition:o,isNegated:r}=bt(i.expr),l=o&&(r?`!${W(this.context.tree,s(o))}`:s(o)),c=(0,A.d)({...i,expr:a}),h=(0,k.i)(c.expr,"length")?.[0],f=h&&this.sites.
find(({name:u})=>u===(0,k.g)(h.kind==="splat"?h.of:h));if(f&&f!==e&&t>0){let u=this.domainOf(f,t-1);if(!l)return u;if(!u.guard&&u.isList)return{count:(0,k.m)(e.file,n),isList:!0,guard:l}}let d=h&&(0,k.m)(
c.file,h),p=this.list!==void 0&&d!==void 0&&([d,`keys(${d})`].includes(this.list)||(0,A.f)(c));return{count:(0,k.m)(e.file,n),isList:p,guard:p?l:void 0}}domain(e){return this.domains.get(e)}key(e){return ne(
this.atoms.map(t=>B(t,e)))}keyOfElement(e){return this.key(t=>(0,k.j)(t)&&q((0,k.j)(t)?.key)?e:void 0)}keyAt(e){if(this.list&&this.domain(this.lead).isList&&!/%/.test(e))return this.keyOfElement(`${W(
this.context.tree,this.list)}[${e}]`);let t=W(this.context.tree,e);return this.key(n=>(0,k.g)(n)==="count.index"?n.parent?.kind==="operation"?t:e:void 0)}inside(e){let[t]=this.atoms.length===1&&this.isText?
this.atoms.map(K):[],n=this.list&&(0,k.i)(N(this.context.tree,this.list).expr,"keys")&&this.list.slice(5,-1);return(i,s,a)=>{if((0,k.g)(i)==="count.index")return this.needing("position","each.value");
if(i.kind!=="index"&&i.kind!=="attribute"&&i.kind!=="call")return;if(K({text:a,expr:i})===t)return"each.key";let o=(0,k.j)(i);if(!o||!q(o.key)||!this.domain(e).isList)return;let r=B({text:a,expr:o.list});
return n&&r===`values(${n})`&&this.keyOfElement("")===""?`${n}[each.key]`:r===this.list&&this.holds!=="position"?this.needing("element","each.value"):void 0}}needing(e,t){return this.needs.add(e),t}isOwnIndex(e,t,n,i){
if(!q(t)||!this.sites.includes(e))return!1;let[s,a]=[this.domain(e),this.domain(n)];return!i||s.isList&&a.isList||s.count===a.count}inOrder(e,t,n){let{isList:i,guard:s,count:a}=this.domain(e),o=`${n} ${this.
key(()=>{})} ${a}`;if(!i){let l=H("i",o);return`[for ${l} in range(${a}) : ${e.name}[${this.keyAt(l)}]${t}]`}let r=H(this.elementName,o);return`[for ${r} in ${this.list} : ${e.name}[${this.keyOfElement(
r)}]${t}${s?` if ${s}`:""}]`}asBefore(e,t){return this.inOrder(e,"",t)}get elementName(){let e=ie(this.list??""),t=Z(e).split("_").at(-1);return this.list?.startsWith("keys(")?"key":Z(e)===e||!/^[a-z]/i.
test(t)?"item":t}settle(){let e=[...this.domains.values()],t=this.keyOfElement("")===""&&this.isText&&!this.needs.has("element"),n=this.needs.has("position")||e.some(({isList:i,guard:s})=>!i||s&&!t);this.
holds=n?"position":t?"nothing":"element"}collection({isList:e,count:t}){let n=`${this.key(()=>{})} ${t}`,[i,s]=[H("i",n),H(this.elementName,n)];if(!e)return`{ for ${i} in range(${t}) : ${this.keyAt(i)}\
 => ${i} }`;if(this.holds==="nothing")return`toset(${this.list})`;let[a,o]=this.holds==="element"?[s,s]:[`${i}, ${s}`,i];return`{ for ${a} in ${this.list} : ${this.keyOfElement(s)} => ${o} }`}declare(e,t,n){
for(let[i,s]of(0,y.g)(this.sites,a=>n(this.collection(this.domain(a))))){let[a]=s,o=s.length>1&&this.holds!=="nothing"&&s.some(l=>!this.domain(l).guard)?t.fresh(a.module,"local",this.localName):void 0,
r=this.holds==="position"?"Each member's position, for lists that run in parallel. Instances are known by key.":void 0;o&&oe(e,s,o,i,r);for(let l of s){let{guard:c}=this.domain(l),h=o?`local.${o}`:i,f=c?
`${n(c)} ? ${h} : ${this.holds==="nothing"?"[]":"{}"}`:h;e.replace(l.file.path,(0,k.e)(l.block),`for_each = ${f}`)}}}get localName(){let[e]=this.atoms,t=ie(this.list??B(e,D("count.index","0"))),n=this.
atoms.length===1&&e.expr.kind==="attribute"?e.expr.name:"key";return this.holds==="position"?`${Z(t)}_positions`:`${t}_by_${n}`}};function Ot(e){let{file:t,expr:n}=(0,A.d)((0,A.a)(e,(0,k.e)(e.block).expr)),
i=u=>(0,k.m)(t,u),[s,a]=(0,k.i)(n,"zipmap")??[];if(s&&a&&i(s)===`range(length(${i(a)}))`){let u=Z(ie(i(a)));return{position:"i",element:u,list:i(a),key:"i",value:u,condition:"",file:t,expr:n}}let o=(0,k.f)(
(0,k.i)(n,"toset")?.[0]??n);if(o.kind!=="for"||o.groups)return;let{keyName:r,valueName:l,collection:c,key:h,value:f,condition:d}=o,p=d?` if ${i(d)}`:"";return{position:r,element:l,list:i(c),key:i(h??f),
value:i(f),condition:p,file:t,expr:n}}var Mt=class{constructor(e,t,n,i){this.context=e,this.sites=t,this.lead=n,this.atoms=i;let s=r=>new $.b(`it cannot follow the for_each of ${r.name} (${z(r.file,r.
block)})`);for(let r of t.filter(l=>!this.chainsOn(l))){let l=Ot(r);if(!l)throw s(r);this.loops.set(r,l)}let a=this.loops.get(n),o=[...this.loops].find(([,{list:r,key:l}])=>r!==a?.list||l!==a.key);if(!a||
o)throw s(o?.[0]??n);this.loop=a,this.key=ne(i.map(r=>this.inLoopTerms(r)))}context;sites;lead;atoms;loops=new Map;loop;key;chainsOn(e){let t=(0,k.g)((0,k.f)((0,k.e)(e.block).expr));return this.sites.
some(n=>n.name===t)}inLoopTerms(e){let{tree:t}=this.context,{position:n,element:i,list:s,key:a,value:o}=this.loop,r=N(t,o),l=B(e,c=>{let h=c.kind==="attribute"&&(0,k.g)(c.of)==="each.value"&&r.expr.kind===
"object"?r.expr.items.find(d=>d.key.kind==="literal"&&d.key.value===c.name):void 0;if(h)return B({...r,expr:h.value});let f={"each.key":a,"each.value":o}[(0,k.g)(c)??""];return f&&W(t,f.replace(/^tostring\((\w+)\)$/,
"$1"))});return B(N(t,l),(c,h,f)=>(0,k.j)(c)&&K({text:f,expr:c}).replace(/tonumber\((\w+)\)/,"$1")===`${s}[${n}]`?i:void 0)}header(...e){let{position:t,element:n,list:i,condition:s}=this.loop;return`f\
or ${(0,k.b)(N(this.context.tree,`[${[...e,s.slice(4)].filter(Boolean)}]`).expr).some(a=>a.kind==="variable"&&a.name===t)?`${t}, `:""}${n} in ${i} :`}inside(e){let[t]=this.atoms.length===1&&e===this.lead?
this.atoms.map(K):[];return(n,i,s)=>{if((0,k.g)(n)==="each.key"){let a=n.parent;return a&&(a.kind==="template"||a.kind==="call"||a.kind==="index"||a.kind==="operation"&&!a.operator.endsWith("="))?this.
oldKey(e):`tostring(${this.oldKey(e)})`}return(0,k.h)(n).includes("each.key")&&K({text:s,expr:n})===t?"each.key":void 0}}oldKey(e){let{position:t,element:n,list:i,key:s,value:a}=this.loops.get(e)??{...this.
loop,value:""};if(a===s)return"each.value";let{tree:o}=this.context;if(a!==n)return`{ ${this.header(this.key,s)} ${this.key} => ${s}${this.loop.condition} }[each.key]`;let r=B(N(o,s),D(n,"each.value"));
return B(N(o,r),D(t??"",`index(${i}, each.value)`))}isOwnIndex(e,t){return(0,k.g)((0,k.f)(t))==="each.key"&&this.sites.includes(e)}keyAt(e){let{position:t,element:n,list:i,key:s,condition:a}=this.loop;
if(s.replace(/^tostring\((\w+)\)$/,"$1")!==t)return`{ ${this.header(s,this.key)} ${s} => ${this.key}${a} }[${e}]`;let{tree:o}=this.context,r=e.replace(/^"(\d+)"$/,"$1"),l=B(N(o,this.key),D(n,`${W(o,i)}\
[${t}]`));return B(N(o,l),D(t,W(o,r)))}inOrder(e,t){return this.context.scopesOf(e.module).every(n=>this.context.instances(n,e).length<10)?`[${this.header(this.key)} ${e.name}[${this.key}]${t}${this.loop.
condition}]`:`values(${this.asBefore(e)})${t&&`[*]${t}`}`}asBefore(e){let{key:t,condition:n}=this.loop;return`{ ${this.header(t,this.key)} ${t} => ${e.name}[${this.key}]${n} }`}settle(){}declare(e){for(let[
t,n]of this.loops){let{expr:i}=(0,k.e)(t.block),s=B(N(this.context.tree,n.value),D(n.element,this.loop.element)),a=(0,k.f)(i)===n.expr||this.onlyFeedsUs((0,k.g)((0,k.f)(i))),o=`{ ${this.header(this.key,
s)} ${this.key} => ${s}${n.condition} }`;a?n.expr.kind!=="for"||!n.expr.key||s!==n.value||!(0,k.m)(n.file,n.expr).includes(`
`)?e.replace(n.file.path,n.expr,o):e.replace(n.file.path,n.expr.key,this.key):e.replace(t.file.path,i,o)}}onlyFeedsUs(e){let t=new Set(this.sites.map(({block:n})=>(0,k.e)(n)));return $e(this.lead.module).
every(({attribute:n})=>t.has(n)||!(0,k.h)(n.expr).includes(e??""))}},ae=e=>(0,k.e)(e.block)?.name;function St(e,t,n){let{detection:i}=e,s=new y.o,a=new Map;for(let h of t){let f=(0,m.O)(i,h),d=p=>`${p.
newModule.address} ${ae(e.siteOf(p.block))} ${(0,m.N)(i.matching,p)}`;for(let p of(0,y.g)(h,d).values())for(let u of p){let g=e.siteOf(u.block),[v,b]=[e.scopeOf(u.newModule),f.get(u)?.news];s.join(e.siteOf(
p[0].block),g),a.get(g)||a.set(g,v&&b&&{scope:v,values:b})}}let o=[],r=h=>{let f=(p,u)=>o.find(g=>g.sites.some(v=>v.name===p&&v.module===h[0]?.module))?.keyAt(u),d=p=>h.some(({name:u})=>u===(0,k.g)((0,k.f)(
(0,k.e)(p.block)?.expr)));for(let p of h.filter(u=>!d(u))){let u=ge(e,p,{keys:a.get(p),pinned:n,keyOfTarget:f});if(u)return new(ae(p)==="count"?xt:Mt)(e,h,p,u)}},l=s.split(a.keys());for(let h=Number.POSITIVE_INFINITY;l.
length<h;)h=l.length,l=l.filter(f=>{let d=r(f);return d&&o.push(d),!d});let[c]=l[0]??[];if(c)throw new $.b(`nothing in ${c.name} (${z(c.file,c.block)}) gives a key that is unique, known at plan time a\
nd not sensitive`);return o}function re(e,t,n){let i=e.instances(n),s=new Map(e.instances(t.lead)?.map(r=>[r.key,r])),a=i?.map(r=>ae(n)==="count"?r:s.get(r.key)),o=a?.every(y.l)?G(e,a,t.atoms):void 0;
return o&&(0,y.j)(o).length===o.length?new Map(i?.map(({key:r},l)=>[r,o[l]])):void 0}function At(e,t){let n=new Map;for(let i of t)for(let s of i.sites)for(let a of e.seriesAt(s).filter(({news:o})=>o.
length)){let o=e.scopeOf(a.newModule),r=o&&e.instances(o,s)&&re(o,i,s);if(!a.news.every(({key:l})=>r?.has(l)))throw new $.b(`it cannot work out a key for every instance of ${a.block}`);for(let l of a.
news)n.set((0,m.n)(l),r?.get(l.key))}return n}var le=class extends $.b{};function be(e,t,n){for(let i of n)e.addBlock((0,Ne.join)(t.dir,"moved.tf"),(0,m.s)(i))}function Tt(e,t,n){let{tree:i}=e,s=(0,y.j)(
t.flatMap(({lead:o})=>e.otherRoots(o.module))),a=({caller:o})=>{if(!o)return"";let r=t.find(({sites:c})=>c.includes(o.site)),l=r?re(o.scope,r,o.site)?.get(o.instance.key):o.instance.key;return(0,y.r)(
a(o.scope),o.site.name+(0,y.s)(l))};for(let o of s){let r=(0,S.m)(i,o),l=[...i.reachedFrom(o)],c=t.flatMap(h=>{let{module:f}=h.lead,d=new le(`${e.nameOf(o)} uses ${e.nameOf(f)} too, and its keys canno\
t be told without its own plan`),p=r.find(f);if(!p||f===i.root||l.some(({opaque:u})=>u.length))throw d;return p.flatMap(u=>h.sites.flatMap(g=>{let v=re(u,h,g);if(!v||[...v.values()].some(w=>e.plan.secrets.
hidesText(w)))throw d;let b=(0,y.r)(a(u),g.name);return Array.from(v,([w,O])=>({from:b+(0,y.s)(w),to:b+(0,y.s)(O)}))}))});be(n,o,c)}return s}function _t(e,{slot:t,path:n,spot:i,expr:s},a){if(!i||!s||/^(zone|name)$/.
test((0,m.E)(t.type,n,(0,m.F)(t,n))))return!1;let{scope:o,site:r,instance:l}=i,c=!(0,k.e)(r.block)||o.instances(r)?.length===1;if(!e.isPrivate(e.tree.moduleAt(r.module.dir)))return!1;for(let h of(0,k.b)(
s)){let f=(0,k.j)(h);if(!f||!c&&(0,k.h)(h).some(p=>/^(count|each)\./.test(p)))continue;let d=o.evaluate(f.list,l);if(!(!Array.isArray(d)&&!(0,S.d)(d)))for(let[p,u]of(0,S.g)(d)){if(!(0,S.f)(o.evaluate(
s,l,new Map([[h,u]])),(0,y.B)(t.before,n)))continue;let g=typeof u=="string"&&!e.detection.matching.links.ownerOf(u),v=g?u:String(p);return e.plan.secrets.allows(t.block,n,v)?(a.replace(r.file.path,g?
h:f.key,g||typeof p=="string"?(0,y.d)(v):v),!0):!1}}return!1}var jt=/cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/,Bt=new Map([["cidr_block","ipv4_cidrs"],["ipv6_cidr_block","ipv6_\
cidrs"]]);function Nt(e,t,n){let{configuration:i,secrets:s}=e.plan;for(let[a,o]of(0,y.g)(t,({slot:r})=>r.module)){let{module:r,source:l}=i.foreignCall(a)??{module:a,source:""},c=e.siteOf(r.path),h=e.scopeOf(
r.parent);if(!h||(0,k.e)(c.block)||!e.isPrivate(c.module))throw new $.b(`${r.path} has several instances, whose values cannot be pinned on one call`);let f=(d,p,u)=>{let g=e.detection.matching.slotsOfBlock(
d).filter(w=>w.module===a&&w.after),v=w=>(u?o.find(O=>O.slot===w&&(0,m.C)(O.path)===(0,m.C)(p))?.value:void 0)??(0,y.B)(w.after,p)??null,b=g.sort((w,O)=>Number(w.key)-Number(O.key)).map(v);if(!(0,y.J)(
b).every(w=>s.allows(d,p,w)))throw new $.b(`the ${(0,m.J)(p)} of ${d} has to be pinned, and is sensitive`);return b};for(let[,[{slot:d,path:p}]]of(0,y.g)(o,u=>`${u.slot.block} ${(0,m.C)(u.path)}`)){let u=jt.
test(l)?Bt.get(String(p[0])):void 0;if(u){let M=(L,V)=>f(`${a.path}.aws_subnet.${L}`,p,V),_=(0,k.c)(c.block,u),I=[{private:M("private",!1),public:M("public",!1)}];if(_&&!(0,S.f)(h.evaluate(_.expr),I))
throw new C(`${u} of ${c.name} has changed`);xe(n,c,u,`[{
  private = ${E(M("private",!0))}
  public = ${E(M("public",!0))}
}]`);continue}let[g,v]=[f(d.block,p,!1),f(d.block,p,!0)],b=M=>c.block.attributes.filter(({expr:_})=>(0,S.f)(h.evaluate(_),M)).map(({name:_})=>_),[w,...O]=b(g);if(!w&&b(v).length)throw new C(`${c.name}\
 is pinned already`);if(!w||O.length||/zone/.test((0,m.J)(p)))throw new $.b(`no input of ${c.name} sets just the ${(0,m.J)(p)} of ${d.block}`);xe(n,c,w,E(v))}}}function xe(e,t,n,i){let s=(0,k.c)(t.block,
n);s?e.replace(t.file.path,s.expr,i.replaceAll(`
`,`
  `)):Y(e,t,n,i,"Pinned, so that they no longer follow the number or order of zones.")}var fe="Pinned, so that they no longer follow the number or order of members. Add an entry for each new member.",
Lt=class{constructor(e,t,n,i,s){this.context=e,this.keyed=t,this.edits=i,this.names=s;for(let a of n)(0,y.h)(this.assigned,a.slot,a)}context;keyed;edits;names;writers=new Map;variables=new Map;assigned=new Map;add(e,t){
let{context:n}=this,i=n.detection.matching.slotsOfBlock(e.block).filter(({after:w})=>w),s=w=>(0,y.u)(w.module).at(-1-e.hoisted),a=new Set(i.filter(w=>this.assigned.has(w)).map(s)),o=n.tree.route(e.block).
sites,r=o.slice(0,o.length-1-e.hoisted),l=[...r,e.site].some(w=>this.keyed.sites.has(w))||!a.size,c=i.filter(w=>l||a.has(s(w))),h=this.ownKey(e,t),f=c.some(w=>(0,y.J)(this.pinOf(w,e)).some(O=>!n.plan.
secrets.allows(w.block,e.path,O))),d=f?this.numberIn(e):{expr:e.expr,pinOf:w=>this.pinOf(w,e)},p=c.map(w=>{let O=[...(0,y.u)(w.module),w],M=O.slice(0,r.length).filter(({key:_})=>_!==void 0).map(_=>String(
this.keyed.newKeys.get(_)??_.key));return{keys:h?[...M,h.of(O[r.length])]:M,value:d.pinOf(w)}});if([...(0,y.g)(p,({keys:w})=>JSON.stringify(w)).values()].some(w=>w.length>1))throw new $.b(`several ins\
tances of ${e.block} take their ${(0,m.J)(e.path)} from one expression`);let u=f?"netnum":String(e.path.findLast(w=>typeof w=="string")).replace(/_block$/,""),g=o.at(-1).block.labels,v=`${/^(this|main|default)$/.
test(g[1]??"")?"":`${g[1]}_`}${g[0]?.split("_").at(-1)}_${u}${h&&!u.endsWith("s")?"s":""}`,b=r.length?this.throughVariable(e,r,v,h?.text,p):this.inRoot(e.site,v,h?.text,p);(0,y.i)(this.writers,e.site.
module,()=>new Map).set(d.expr,b)}pinOf(e,{path:t}){if((0,y.H)(e.unknown,t))throw new $.b(`the ${(0,m.J)(t)} of ${e.address} is not known yet, so it cannot be pinned`);return(this.assigned.get(e)??[]).
filter(n=>t.every((i,s)=>i===n.path[s])).reduce((n,i)=>Me(n,i.path.slice(t.length),i.value),(0,y.B)(e.after,t)??null)}numberIn(e){let[t,,n]=(0,k.i)((0,k.f)(e.expr),"cidrsubnet")??[],i=new $.b(`the ${(0,m.J)(
e.path)} of ${e.block} has to be pinned, and is sensitive`);if(!t||!n)throw i;return{expr:n,pinOf:s=>{let a=this.context.scopeOf((0,y.u)(s.module).at(-1-e.hoisted)??Oe(s.module)),[o,r]=[(0,$.e)(a?.evaluate(
t)),(0,$.e)(this.pinOf(s,e))];if(!o||!r||r.prefix!==(0,$.e)((0,y.B)(s.after,e.path))?.prefix)throw i;return Number((r.start-o.start)/(0,$.h)(r))}}}ownKey({site:e},t){let{context:n,keyed:i}=this,s=this.
keyText(e),a=s===void 0?void 0:{text:s,of:l=>String(i.newKeys.get(l)??l.key)},o=s==="count.index"&&ge(n,e,{keys:void 0,pinned:t,keyOfTarget:()=>{}});if(!o)return a;let r=l=>{let c=n.scopeOf("module"in
l?l.module:l.parent),h=c?.instances(e)?.[l.key],f=c&&h&&G(c,[h],o)?.[0];if(f===void 0)throw new $.b(`it cannot work out a key for ${l.address}`);return f};return{text:ne(o.map(({source:l})=>l)),of:r}}keyText(e){
let t=(0,k.e)(e.block)?.name;return t&&(t==="count"&&!this.keyed.sites.has(e)?"count.index":"each.key")}inRoot(e,t,n,i){if(!n)return()=>J(i);let s=this.names.fresh(e.module,"local",t);return oe(this.edits,
[e],s,J(i),fe),()=>`local.${s}[${n}]`}throughVariable(e,t,n,i,s){let{edits:a,names:o,context:r}=this,l=p=>i||t.slice(p+1).some(u=>this.keyText(u))?"{}":"null",c=p=>{let u=r.tree.calledBy(t[p]),g=t.slice(
p+1).map(({block:v})=>v.labels[0]);return(0,y.i)(this.variables,`${u.dir} ${g} ${e.site.name} ${e.expr.start}`,()=>{let v=o.fresh(u,"var",[...g,n].join("_")),b=s.every(({value:M})=>typeof M=="string")?
"string":"any",w=p===t.length-1,O=`Fixed ${(0,m.J)(e.path)} for ${e.site.name}${i?", by member. Members that are not listed get a computed one":", in place of the computed one"}.`;return $t(a,u,v,{description:(0,y.d)(
O),type:w?i?`map(${b})`:b:"any",default:l(p)}),w||Y(a,t[p+1],c(p+1),h(`var.${v}`,p+1)),v})},h=(p,u)=>{let g=this.keyText(t[u]);return g?`lookup(${p}, ${g}, ${l(u)})`:p},[f]=t;if(this.keyText(f)){let p=o.
fresh(f.module,"local",`${f.block.labels[0]}_${n}`);oe(a,[f],p,J(s),fe),Y(a,f,c(0),h(`local.${p}`,0))}else Y(a,f,c(0),J(s),fe);let d=`var.${c(t.length-1)}`;return p=>i?`lookup(${d}, ${i}, ${p()})`:`co\
alesce(${d}, ${p()})`}},Oe=e=>e.parent?Oe(e.parent):e;function Me(e,[t,...n],i){if(t===void 0)return i;let s=Me((0,y.B)(e,[t])??null,n,i);return Array.isArray(e)?e.with(t,s):{...e,[t]:s}}function J(e,t=0){
let[n]=e;return t>=n.keys.length?E(n.value):`{
  ${Array.from((0,y.g)(e,({keys:i})=>i[t]),([i,s])=>`${(0,y.d)(i)} = ${J(s,t+1)}`).join(`
`).replaceAll(`
`,`
  `)}
}`}function Q(e,t,n=0){let i=String(t[n]),s=(0,k.c)(e,i)?.expr;if(!s){let o=typeof t[n+1]=="number",r=e.blocks.filter(({type:l})=>l===i);return r.length===1?Q(r[0],t,n+(o?2:1)):void 0}let a=n+1;for(;a<
t.length;a++){let o=t[a],r=(0,k.f)(s),l=r.kind==="tuple"?r.items[o]:r.kind==="object"?r.items.find(({key:c})=>(0,k.k)(c)===o)?.value:void 0;if(!l)break;s=l}return{expr:s,path:t.slice(0,a)}}function Ct(e,t,n){
let i=e.siteOf(t),s=Q(i.block,n);if(!s)throw new $.b(`it cannot find where ${i.name} (${z(i.file,i.block)}) sets ${(0,m.J)(n)}`);let a={block:t,site:i,...s,hoisted:0},o=e.tree.route(t).sites.slice(0,-1);
for(let r=o.pop();r&&!(0,k.e)(a.site.block);r=o.pop()){let l=(0,k.g)((0,k.f)(a.expr)),c=l?.startsWith("var.")?(0,k.c)(r.block,l.slice(4)):void 0;if(!c)break;Object.assign(a,{site:r,expr:c.expr,hoisted:a.
hoisted+1})}return a}function Ft(e,t){let{matching:n}=e.detection,i=new Map;return n.columns(t).filter(s=>{let{sample:a,path:o,role:r,olds:l,targets:c}=s;return c||(0,m.D)(o)||!e.tree.siteOf(a.block)||
(0,y.j)(l).length<2?!1:(r==="range"||r==="zone"||r==="name"||n.forces(a.type,o)||l.every(h=>h.length<60))&&(0,y.i)(i,`${a.block} ${o}`,()=>It(e,t,s))})}function It(e,t,{sample:n,path:i,role:s}){let{sites:a}=e.
tree.route(n.block),[o,r]=[a.at(-1),e.siteOf(t.block)],l=Q(o.block,i),c=(0,k.e)(r.block);if(!l||!c)return!1;let h=(0,A.a)(o,l.expr,a.slice(0,-1)),f=(0,A.a)(r,c.expr,a.slice(0,a.indexOf(r))),d=o===r||!(0,k.e)(
o.block);return s==="range"&&d&&(0,R.b)(h,f)?!0:(0,A.c)(h).some(({expr:p,module:u})=>{let g=(0,k.g)(p)??"";if(!(g==="count.index"||g.startsWith("each.")&&(0,R.c)(p,(0,A.c)(f)))||u!==r.module)return!1;
let v=(0,A.i)(p);return v?((0,k.b)((0,k.j)(v)?.key).some(b=>b.kind==="operation"&&b.operator==="%")||(0,k.i)(v,"element")!==void 0)&&s==="zone"&&e.detection.matching.identityOf(t).length>0&&!e.detection.
matching.identityOf(t).some(b=>b.role==="zone"):!Se(p)})}var Se=e=>e.parent!==void 0&&((0,k.j)(e.parent)?.key===e||Se(e.parent));function zt({detection:{matching:e,fateOf:t}},n,{part:i,path:s}){return n.
olds.flatMap(a=>{let o=(0,m.k)(a).get(i),r=o?.before&&t(o)!=="intended"?e.destinationOf(o):void 0,l=r&&(0,m.G)(r,s);return o&&l!==void 0&&l!==(0,m.F)(o,s)?[{slot:o,path:s,present:(0,m.F)(o,s),planned:l}]:
[]})}var Ae=/^(count|for_each|depends_on|provider|lifecycle|provisioner|connection|dynamic|timeouts)$/,Pt=class{constructor(e,t,n){this.context=e,this.outcome=n;let{matching:i,fateOf:s}=e.detection,{slots:a}=e.
plan,o=l=>i.isMoved(l)?n.moved.has(l):l.after!==void 0;this.matching=i,this.kept=new Set(a.filter(l=>l.before&&o(l)&&s(l)!=="intended"));let r=new Map;for(let l of a.filter(({after:c})=>c))r.set((0,m.o)(
n.newKeys,l),{...(0,S.i)(l),id:"(new)"});for(let l of this.kept)r.set((0,m.o)(n.newKeys,this.homeOf(l)),l.before);this.root=new S.h(t,t.root,(0,S.j)(e.plan,r))}context;outcome;matching;kept;root;indexes=new Map;doubts(e){
let{moved:t,newKeys:n}=this.outcome,i=new Set([...e,...t.keys(),...t.values()]),s=a=>i.has(a)||n.has(a)||this.matching.links.from(a).some(({target:o})=>i.has(o));return[...e.filter(a=>!this.kept.has(a)).
map(a=>({slot:a,path:[],isCertain:!0})),...[...this.kept].filter(s).flatMap(a=>this.doubtsAbout(a))]}homeOf(e){return this.outcome.moved.get(e)??e}doubtsAbout(e){let t=this.homeOf(e),[n,i]=[this.spotOf(
t,this.root,this.outcome.newKeys),this.spotOf(t,this.context.root,new Map)];if(i&&!n)return[{slot:e,path:[],isCertain:!0}];let s=new Map(i?ce(i.site.block).map(([l,c])=>[(0,m.C)(l),c]):[]),a=[],o=[];for(let[
l,c]of n?ce(n.site.block):[]){let h=n?.scope.evaluate(c,n.instance);if(!n||!(0,S.e)(h)||(0,m.D)(l))continue;o.push(l);let f=s.get((0,m.C)(l)),d=f&&i?.scope.evaluate(f,i.instance);this.isHarmless(e,l,h,
d)||a.push({slot:e,path:l,isCertain:!0,spot:n,expr:c})}let r=(0,m.H)(e,t).filter(({path:l})=>!o.some(c=>(0,m.I)(c,l))).filter(l=>!this.isSafeUnseen(e,l));return[...a,...r.map(({path:l})=>({slot:e,path:l,
isCertain:!1}))]}isHarmless(e,t,n,i){let s=(0,y.B)(e.before,t);if((0,S.f)(n,s)||Kt(n,s))return!0;if(n===null)return i===null;let a=this.matching.forces(e.type,t),o=this.matching.links.from(e).filter(r=>(0,m.I)(
r.path,t));return o.length?o.some(({target:r})=>!this.kept.has(r))||Array.isArray(n)&&!a:!(0,S.e)(i)||!(0,S.f)(n,i)?!a&&typeof n=="object":!a||(0,y.F)(s)===(0,y.F)((0,y.B)(this.homeOf(e).after,t))}isSafeUnseen(e,{
path:t,to:n}){let{matching:i}=this,s=i.forces(e.type,t),a=i.links.from(e).find(c=>(0,m.C)(c.path)===(0,m.C)(t))?.target;if(!a)return n===void 0||!s||this.context.detection.pinsOf(e).some(c=>(0,m.I)(c.
path,t));if(!this.kept.has(a)||typeof t.at(-1)=="number"&&!s)return!0;let[o,r]=[this.homeOf(e),this.homeOf(a)];if(n!==void 0)return r===i.links.ownerOf(n);if(r===a)return o===e&&a.action==="replace";let l=({
key:c,module:h})=>c??h.key;return!i.originAround(a)||l(e)===l(a)&&l(o)===l(r)}spotOf(e,t,n){let i=t;for(let r of(0,y.u)(e.module)){let l=i?.module.sites.get(`module.${r.name}`);i=l&&i?.called(l)?.get(
n.get(r)??r.key)}let s=i?.module.sites.get(`${e.type}.${e.name}`),a=s&&i?.instances(s),o=a&&(0,y.i)(this.indexes,a,()=>new Map(a.map(r=>[r.key,r]))).get(n.get(e)??e.key);return i&&s&&o&&{scope:i,site:s,
instance:o}}},Kt=(e,t)=>Array.isArray(e)&&Array.isArray(t)&&(0,y.F)(e.map(y.F).sort())===(0,y.F)(t.map(y.F));function ce(e,t=[]){let n=e.attributes.filter(({name:s})=>t.length||!Ae.test(s)),i=e.blocks.
filter(({type:s})=>!Ae.test(s)&&e.blocks.filter(a=>a.type===s).length===1);return[...n.map(({name:s,expr:a})=>[[...t,s],a]),...i.flatMap(s=>ce(s,[...t,s.type,0]))]}function Wt(e,t,n){let{matching:i}=e.
detection,s=(0,m.t)(t),a=(0,m.W)(i,t),o=s.map(d=>e.plan.configuration.foreignCall(d.module)).find(Boolean)?.module,r=o&&e.scopeOf(o.parent);if(!a||!o||!r)throw new $.b("no order of the list leaves eve\
ry kept member in place");let l=e.siteOf(o.path),c=s.flatMap(d=>i.identityOf(d)),h=l.block.attributes.filter(({expr:d})=>c.some(({news:p})=>(0,S.f)(r.evaluate(d),p))),f=c.filter(({sample:d,path:p,targets:u})=>!u&&
!(0,m.D)(p)&&i.forces(d.type,p)).find(({news:d})=>!h.some(({expr:p})=>(0,S.f)(r.evaluate(p),d)));if(f)throw new $.b(`no input of ${l.name} lists the planned ${f.path[0]} values`);for(let{expr:d}of h)Te(
e,r,(0,A.a)(l,d),a,n)}function Dt(e,{slot:t,path:n},i){if(!t||!n)return;let s=e.siteOf(t.block),[a,o]=[e.scopeOf(t.module),Q(s.block,n)];if(!a||!o)throw new $.b(`it cannot find where ${t.address} sets\
 ${n[0]}`);if(!(0,S.f)(a.evaluate(o.expr),(0,y.B)(t.after,n)))throw(0,S.f)(a.evaluate(o.expr),(0,y.B)(t.before,n))?new C(`the order in ${t.address} is restored already`):new $.b(`it cannot follow the ${n[0]}\
 of ${t.address}`);let r=(0,y.D)((0,y.B)(t.after,n)).map(y.F),l=(0,y.D)((0,y.B)(t.before,n)).map(c=>{let h=r.indexOf((0,y.F)(c));return r[h]=void 0,h});Te(e,a,(0,A.a)(s,o.expr),l,i)}function Te(e,t,n,i,s){
let a=(0,A.d)(n),o=(0,A.e)(a),r=o?.block.type==="variable"&&(0,k.c)(o.block,"default"),l=t.evaluate(n.expr);o&&r&&!t.caller&&JSON.stringify(t.evaluate(r.expr))===JSON.stringify(l)&&(a=(0,A.a)(o,r.expr));
let{expr:c,file:h}=a;if(c.kind!=="tuple"||c.items.length!==i.length||/#|\/\/|\/\*/.test((0,k.m)(h,c).replace(/"[^"]*"/g,""))||!e.isPrivate(a.module))throw new $.b(`the list at ${z(n.file,n.expr)} is n\
ot written out in a way that it can reorder`);for(let[f,d]of c.items.entries())s.replace(h.path,d,(0,k.m)(h,c.items[i[f]]))}function Et(e,t,n){let{plan:i,detection:s}=e,{matching:a}=s,o=new te(e.tree),
r=new st,l=x=>t.filter(F=>F.way===x);for(let{incident:x}of l("order"))if(x.cause!=="reordered-list")Wt(e,x,o);else for(let F of x.origins)Dt(e,F,o);let c=t.filter(({way:x})=>x!=="order"),h=new Set(l("\
keys").flatMap(({series:x})=>x.map(({block:F})=>e.siteOf(F)))),f=[...h].flatMap(x=>e.seriesAt(x)),{places:d,assignments:p,foreign:u}=Rt(e,c,f),g=new Set(d.map(({expr:x})=>x)),v=St(e,l("keys").map(({series:x})=>x),
g),b=At(e,v),w=new Lt(e,{sites:h,newKeys:b},p,o,r);for(let x of d)w.add(x,g);mt(e,v,w.writers,o,r),Nt(e,u,o);let O=Tt(e,v,o);if(O.length&&!(0,m.B)(i))throw new le("other roots use the module, and Terr\
aform before 1.1 has no moved blocks for them");let M=c.flatMap(({incident:x})=>(0,m.q)(a,x)),_=l("state-moves").flatMap(({series:x})=>x).flatMap(({olds:x})=>x.flatMap(m.l)),I=f.flatMap(({olds:x})=>x.
flatMap(m.l)),L=new Map((0,y.j)([...M,..._,...I]).flatMap(x=>a.destinationOf(x)?[[x,a.destinationOf(x)]]:[])),V=!(0,m.B)(i)||_.length>0||M.some(x=>x.after&&!b.has(x)),X=V?[]:[...(0,m.p)(a,f,b),...(0,m.r)(
a,M,b)],Fe=V?(0,m.V)(i,new Map(Array.from(L,([x,F])=>[x,(0,m.o)(b,F)]))):[],de=X.find(({from:x})=>e.tree.root.files.some(({text:F})=>F.includes(`from = ${x}
`)||F.includes(`from = ${x}\r`)));if(de)throw new C(`there is a moved block for ${de.from} already`);be(o,e.tree.root,X);let Ie=c.flatMap(({incident:x})=>[...x.avoidable,...x.altered]),ze=qt(e,o.apply(),
{newKeys:b,moved:L},Ie,n),Pe=(0,y.j)([...d.map(({block:x})=>x),...u.map(({slot:x})=>x.block)]);return{tasks:t,tree:ze,moves:X,stateMoves:Fe,keyedBlocks:(0,y.j)(f.map(({block:x})=>x)),pinnedBlocks:Pe,otherRoots:O}}
function Rt(e,t,n){let i=n.flatMap(d=>Ft(e,d).map(p=>({series:d,column:p}))),s=[...t.flatMap(({incident:d})=>d.pins),...i.flatMap(({series:d,column:p})=>zt(e,d,p))],a=[...new Map(s.map(d=>[`${d.slot.address}\
\0${(0,m.C)(d.path)}`,d])).values()],{list:o,obstacle:r}=(0,m.T)(e.detection,a);if(r)throw new $.b(r);let l=({slot:d})=>e.plan.configuration.foreignCall(d.module)!==void 0,c=t.flatMap(({incident:d})=>d.
origins).flatMap(({cause:d,series:p,path:u,slot:g})=>{let v=g??p?.olds.find(m.j);return d==="derived-value"&&v&&u?[{slot:v,path:u}]:[]}),h=[...o,...c,...i.map(({column:d})=>({slot:d.sample,path:d.path}))].
filter(d=>!l(d)),f=new Map(h.map(({slot:d,path:p})=>[`${d.block}\0${(0,m.C)(p)}`,{block:d.block,path:p}]));return{places:[...new Map(Array.from(f.values(),({block:d,path:p})=>Ct(e,d,p)).map(d=>[`${d.block}\
\0${(0,m.C)(d.path)}`,d])).values()],assignments:o.filter(d=>!l(d)),foreign:o.filter(l)}}function qt(e,t,n,i,s){let a=u=>{for(let g of u.edited.keys())if("errorAt"in u.parser.parse(u.read(g)?.text??""))
throw new $.b(`its rewrite of ${u.workTree.nameOf(g)} would not parse`);return new Pt(e,u,n).doubts(i).filter(({isCertain:g})=>g||!s)},o=a(t),r=new te(t),l=o.map(u=>_t(e,u,r)).includes(!0),c=l?r.apply():
t,[h]=l?a(c):o;if(!h)return c;let{slot:f,path:d,isCertain:p}=h;throw d.length?new $.b(p?`the ${(0,m.J)(d)} of ${f.address} would still change`:`it cannot tell whether the ${(0,m.J)(d)} of ${f.address}\
 would stay. With --verify, Terraform decides`):new $.b(`it would not keep ${f.address}`)}function Jt({workTree:e,edited:t}){return Array.from(t,([n,{text:i,encoding:s}])=>{let a=e.locate(n)??n,o=e.read(
a);return{path:a,name:e.nameOf(a),before:o&&Buffer.from(o.text,o.encoding),after:Buffer.from(i,s)}}).filter(({before:n,after:i})=>!n?.equals(i)).sort((n,i)=>(0,y.n)(n.name,i.name))}function Ut(e,t){let n=e.
map(i=>[3,2,1].map(s=>Vt(i,s)).find(s=>!t.hidesText(s.toString().replace(/^(diff|---|\+\+\+|@@|new file) .*/gm,""))));return n.includes(void 0)?void 0:Buffer.concat(n)}function Vt({name:e,before:t,after:n},i){
let{hunks:s}=(0,Le.structuredPatch)("","",t?.toString("latin1")??"",n.toString("latin1"),"","",{context:i}),[a,o]=[_e(`a/${e}`),_e(`b/${e}`)],r=e.includes(" ")&&!a.startsWith('"')?"	":"",l=[`diff --gi\
t ${a} ${o}`,...t?[`--- ${a}${r}`]:["new file mode 100644","--- /dev/null"],`+++ ${o}${r}`,...s.flatMap(({oldStart:c,oldLines:h,newStart:f,newLines:d,lines:p})=>[`@@ -${h?c:c-1},${h} +${f},${d} @@`,...p])];
return Buffer.from(`${l.join(`
`)}
`,"latin1")}function _e(e){let t=Buffer.from(e).toString("latin1"),n=t.replace(/[^ !#-[\]-~]/g,i=>`\\${i.charCodeAt(0).toString(8).padStart(3,"0")}`);return n===t?e:`"${n}"`}function Ht(e,t,n,i){let s=new Qe(
e,n),{matching:a}=e,o=t.flatMap(p=>[...p.origins.flatMap(({series:u})=>u??[]),...p.origins.flatMap(({cause:u,slot:g})=>g&&u!=="rekeyed"?a.seriesOf(g)??[]:[])]),r=t.flatMap(p=>(0,m.q)(a,p)).map(p=>a.destinationOf(
p)??p);Xe(s,(0,y.j)(o),r);let l=t.map(p=>Zt(s,p)),c=Gt(s,l,i),h=Jt(c.tree),f=h.find(({path:p})=>!(0,S.b)(n.workTree.top,p));if(f)throw new $.b(`${f.name} lies outside the work tree`);let d=h.find(({path:p})=>s.
callers.isLinked(p));if(d)throw new $.b(`${d.name} is shared through a symlink, so the change would reach roots that it cannot move`);if(!h.length&&!c.stateMoves.length)throw new $.b("it found nothing\
 that it could change");return{...c,changes:h}}function Zt(e,t){let{configuration:n}=e.plan,i=(f,d=[])=>({incident:t,way:f,series:d}),s=f=>!n.foreignCall(f.module),a=(0,m.t)(t);if(t.cause==="unknown-v\
alue")throw new $.b("a value that is unknown at plan time has to be mended by hand");if(t.cause==="reordered-list")return[i("order")];let o=!t.avoidable.length&&!t.altered.length;if(o&&t.cause==="posi\
tional-pick")throw new $.b("a pick that nothing disturbs yet is left for you to name");if(o&&t.origins.some(({series:f})=>f&&!s(f)))throw new $.b("it is in a module that is not yours to edit, and noth\
ing has to move yet");if(a.length&&!a.every(s)){let f=[i("state-moves",a),i("order")];return t.pins.length?f.reverse():f}if(a.length)return[i("keys",a),...o?[]:[i("state-moves",a)]];let r=t.origins.flatMap(
({series:f})=>f&&(0,m.m)(f)?[f]:[]),l=r.length?(0,R.a)(e.detection.matching).filter(f=>f.some(d=>r.includes(d))):[],c=(0,y.j)([...r,...l.flat()]),h=f=>e.detection.matching.repetitionSources(f).some(({
kind:d,value:p})=>d==="local"||Array.isArray(p));return r.some(h)&&c.every(f=>s(f)&&e.isPrivate(e.siteOf(f.block).module))?[i("keys",c),i("pins")]:[i("pins")]}function Gt(e,t,n){let i=r=>{try{return Et(
e,t.map(l=>r(l)??l[0]),n)}catch(l){if(l instanceof $.b&&!(l instanceof C))return l;throw l}},s=i(([r])=>r);if(!(s instanceof $.b))return s;let a=([r,l])=>r?.way==="keys"&&l?.way==="state-moves"&&!(s instanceof
le)?void 0:l,o=t.some(a)?i(a):s;if(!(o instanceof $.b))return o;throw t.some(([r])=>r?.way==="order")?o:s}function Yt(e,t,n,i){let{tree:s,tasks:a,keyedBlocks:o,pinnedBlocks:r,moves:l,stateMoves:c,changes:h,
otherRoots:f}=t,d=h.length?Ut(h,e.secrets):void 0,p=[o.length>0&&m.a`gives ${(0,m.c)(o.length,"block")} stable ${"for_each"} keys`,r.length>0&&m.a`pins what follows position in ${(0,m.e)(r)}`,a.some(({
way:O})=>O==="order")&&(0,m.b)("puts the list in the order that destroys nothing"),a.some(({incident:O})=>O.cause==="positional-pick")&&(0,m.b)("picks by key"),l.length>0&&m.a`adds ${l.length} ${"move\
d"} ${(0,m.b)(l.length===1?"block":"blocks")}`].filter(O=>O!==!1),u=p.length?m.a`The patch ${(0,m.e)(p,9)}. `:[],g=c.length?m.a`The script makes ${(0,m.c)(c.length,"state move")}: run it after the merge and before the apply. `:
[],v=i===void 0?(0,m.b)("Not yet planned with Terraform."):m.a`Checked with ${"terraform plan"}: ${(0,m.c)(i,"avoidable loss","avoidable losses")} → 0.`,b=h.length?(0,S.k)(s,s.rootDir):[],w=[h.length>
0&&!d&&m.a`The patch is withheld because its lines hold a sensitive value. ${"shiftguard fix --write"} applies it.`,f.length>0&&m.a`${(0,m.e)(f.map(({dir:O})=>s.workTree.nameOf(O)))} also uses a rewritten module, and gets ${"\
moved"} blocks worked out from its source. Plan it before you merge.`,b.length>1&&m.a`This root has several variable files (${(0,m.e)(b)}). The moves and pins fit this plan's values only: plan the others before you merge.`];
return{status:i===void 0?"unchecked":"checked",summary:[...u,...g,...v],notes:w.filter(O=>O!==!1),patch:d,files:h,moves:l,script:c.length?(0,m.U)(c,n):void 0}}async function Qt(e,t){let{workTree:n,rootDir:i,
command:s,progress:a}=e,o=M=>(0,j.join)(t,"tree",(0,j.relative)(n.top,M));je(n,n.top,o(n.top),t);let r=o(i),l=(0,j.join)(r,".terraform"),c=new m.ga(s,r,a,{TF_DATA_DIR:l}),h=(0,T.existsSync)((0,m.ha)(i));
h?Xt((0,m.ha)(i),l):await(0,m.ia)(c);let f=h?new m.ga(s,i,a):c,d=(0,j.join)(t,"pulled.tfstate"),p=(await f.run(["workspace","show"])).trim().split(`
`).at(-1)||"default";await f.run(["state","pull"],{into:d}),(0,T.rmSync)((0,j.join)(l,"terraform.tfstate"),{force:!0});let u=(0,j.join)(r,p==="default"?"":(0,j.join)("terraform.tfstate.d",p),"terrafor\
m.tfstate");(0,T.mkdirSync)((0,j.dirname)(u),{recursive:!0}),(0,T.rmSync)(u,{force:!0}),(0,T.statSync)(d).size&&(0,T.cpSync)(d,u);for(let[M,_]of e.files)(0,T.writeFileSync)(o(M),_);let g=Object.keys(process.
env).filter(M=>/^TF_CLI_ARGS(_init|_state.*)?$/.test(M)),v=new m.ga(s,r,a,{...Object.fromEntries(g.map(M=>[M,void 0])),TF_DATA_DIR:l,TF_WORKSPACE:p});for(let{from:M,to:_}of e.stateMoves)await(0,m.ja)(
v,()=>v.run(["state","mv","-lock=false",M,_]));let[b,w]=[(0,j.join)(t,"plan.tfvars.json"),(0,j.join)(t,"tfplan")];(0,T.writeFileSync)(b,JSON.stringify(e.variables),{mode:384});let O=e.planArgs.filter(
M=>!/^--?(state|out|lock|detailed-exitcode)(=|$)/.test(M));return await(0,m.ja)(v,()=>v.run(["plan","-input=false","-no-color","-lock=false",`-var-file=${b}`,...O,`-out=${w}`])),(0,m.ka)(v,w,t)}function je(e,t,n,i,s=[]){
let a=e.locate(t);if(!a||a===i||s.includes(a)||S.a.has((0,j.basename)(t))&&s.length)return;let o=(0,T.statSync)(a);if(o.isFile()&&(0,T.cpSync)(a,n),!!o.isDirectory()){(0,T.mkdirSync)(n,{recursive:!0});
for(let r of(0,T.readdirSync)(a))je(e,(0,j.join)(a,r),(0,j.join)(n,r),i,[...s,a])}}function Xt(e,t){(0,T.mkdirSync)(t,{recursive:!0});for(let n of(0,T.readdirSync)(e))/^(providers|plugins)$/.test(n)&&
(0,T.lstatSync)((0,j.join)(e,n)).isDirectory()?(0,T.symlinkSync)((0,j.join)(e,n),(0,j.join)(t,n),"junction"):(0,T.cpSync)((0,j.join)(e,n),(0,j.join)(t,n),{recursive:!0})}var P=({type:e,before:t})=>`${e}\
 ${(0,y.F)(t?.id??t)}`;async function en({matching:e,fateOf:t},n,i,s){let{plan:a}=e;if(/terragrunt/.test(s.command))throw new $.b("a fix cannot be checked through Terragrunt, whose backend cannot be l\
eft out of a copy");let o=await tn(a,i,s),r=new Set(n.flatMap(({avoidable:u})=>u)),l=new Set(a.slots.filter(u=>u.before&&!r.has(u)&&((0,m.z)(u)||t(u)==="intended")).map(P)),c=new Set(o.slots.filter(({
before:u})=>u).map(P)),h=a.slots.find(u=>u.before?.id&&!c.has(P(u))&&!(0,m.z)(u))??[...r].find(u=>!c.has(P(u)));if(h&&!s.planArgs.some(u=>u.startsWith("-target")))throw new $.b(`the fix could not be c\
hecked: the state does not hold the ${h.address} that the plan saw`);let f=o.slots.filter(u=>(0,m.z)(u)&&!l.has(P(u)));if(f.length)throw new $.b(`Terraform planned it, and ${r.size} avoidable losses b\
ecame ${f.length}: ${f.slice(0,5).map(({address:u})=>u).join(", ")}`);let d=new Set(n.flatMap(({altered:u})=>u).map(P)),p=(0,m.aa)(o).incidents.flatMap(u=>u.altered).find(u=>d.has(P(u)));if(p)throw new $.b(
`Terraform planned it, and ${p.address} would still be changed into its neighbour`)}async function tn(e,{tree:t,stateMoves:n},i){let s=t.root.opaque.find(({text:h})=>/\b(backend|cloud)\b/.test(h));if(s)
throw new $.b(`the fix could not be checked: ${s.name} ${s.why}, and its backend cannot be left out of a copy`);let a=new te(t);for(let h of t.root.files){let f=h.blocks.filter(({type:d})=>d==="terraf\
orm").flatMap(({blocks:d})=>d).filter(({type:d})=>/^(backend|cloud|state_store)$/.test(d));for(let d of f)a.replace(h.path,d,"")}let o=a.apply(),r=new Map(Array.from(o.edited,([h,{text:f,encoding:d}])=>[
h,Buffer.from(f,d)])),l=h=>i.progress(`checking the fix: ${h}`),c={...i,workTree:t.workTree,rootDir:t.rootDir,files:r,stateMoves:n,variables:e.variables,progress:l};try{return await(0,m.ba)(async h=>(await(0,m.la)(
await Qt(c,h)))[0])}catch(h){if(h instanceof m.ca)for(let f of e.secrets.scrub(h.output).split(`
`))l(f);throw h}}async function he(e,t,n,i){let{plan:s}=e.matching,a=i.verify===!0&&!i.forbidsTerraform;try{let o=Ht(e,t,n,a);a&&await en(e,t,o,i);let r=t.reduce((l,{avoidable:c})=>l+c.length,0);return{
fix:o,report:Yt(s,o,i.command,a?r:void 0)}}catch(o){if(!(o instanceof $.b||o instanceof $.a))throw o;let r=o instanceof $.b?o.message:`the fix could not be checked: ${(0,$.c)(o)}`;return{fix:void 0,report:{
status:"declined",reason:s.secrets.scrub(r).replace(/\.$/,"")}}}}async function Ce(e,t,n,i,s){let{report:a}=await he(e,t,i,s);return{findings:a.status==="declined"?n.map(o=>({...o,script:void 0})):n,fix:a}}0&&(module.exports={a,b});
