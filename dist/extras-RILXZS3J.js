var Kr=Object.create;var _e=Object.defineProperty;var Ur=Object.getOwnPropertyDescriptor;var Vr=Object.getOwnPropertyNames;var Gr=Object.getPrototypeOf,Hr=Object.prototype.hasOwnProperty;var Zr=(e,t)=>{for(var r in t)_e(e,r,{get:t[r],enumerable:!0})},bt=(e,t,r,i)=>{if(t&&typeof t=="object"||typeof t=="function")for(let n of Vr(t))!Hr.call(e,n)&&n!==r&&_e(e,n,{get:()=>t[n],enumerable:!(i=
Ur(t,n))||i.enumerable});return e};var $t=(e,t,r)=>(r=e!=null?Kr(Gr(e)):{},bt(t||!e||!e.__esModule?_e(r,"default",{value:e,enumerable:!0}):r,e)),Qr=e=>bt(_e({},"__esModule",{value:!0}),e);var Jn={};Zr(Jn,{fix:()=>Lr,latentFindings:()=>Nr,mend:()=>Ae,openSource:()=>Re,rootsBelow:()=>Dr,secretsInSource:()=>Er,sourceGuide:()=>gt});module.exports=Qr(Jn);var a=require("./chunk-MQ6OQ5AM.js"),
he=require("node:path"),vt=require("node:path"),_r=require("./vendor/yaml.js"),$e=require("node:path"),Br=require("./vendor/diff.js"),Ir=require("node:buffer"),R=require("node:fs"),L=require("node:path"),
Fr=require("node:path"),zr=require("node:path"),I=require("node:fs"),W=require("node:path"),Pe=require("node:fs"),Je=require("node:path"),Wr=$t(require("./vendor/hcl-wasm.js")),je=require("./vendor/tree-sitter.js"),
Cr=$t(require("./vendor/tree-sitter-wasm.js"));function Te(e){switch(e.kind){case"template":return e.parts.filter(t=>typeof t!="string");case"attribute":return[e.of];case"index":return[e.of,e.key];case"\
splat":return[e.of,e.each];case"call":return e.args;case"tuple":return e.items;case"object":return e.items.flatMap(({key:t,value:r})=>[t,r]);case"for":return[e.collection,e.key,e.value,e.condition].filter(
t=>t!==void 0);case"conditional":return[e.condition,e.yes,e.no];case"operation":return e.operands;case"parentheses":return[e.inner];default:return[]}}var K=e=>[e,...Te(e).flatMap(K)],B=(e,t)=>e.attributes.
find(r=>r.name===t),qe=e=>[...e.attributes,...e.blocks.flatMap(qe)],j=e=>B(e,"count")??B(e,"for_each");function _(e){if(e.kind==="parentheses")return _(e.inner);let[t,...r]=e.kind==="template"&&e.isPlain?
e.parts:[];return t&&typeof t!="string"&&!r.length?_(t):e}function S(e){if(e.kind!=="attribute")return;if(e.of.kind==="variable")return e.of.name==="data"?void 0:`${e.of.name}.${e.name}`;let{of:t}=e;return t.
kind==="attribute"&&t.of.kind==="variable"&&t.of.name==="data"?`data.${t.name}.${e.name}`:void 0}var Ne=e=>K(e).flatMap(t=>S(t)??[]),z=(e,t)=>e.kind==="call"&&e.name===t?e.args:void 0;function J(e){if(e.
kind==="index")return{list:e.of,key:e.key};let[t,r]=z(e,"element")??[];return t&&r&&{list:t,key:r}}function P(e){let t=e&&_(e);return t?.kind==="literal"?t.value:void 0}var G=(e,t,r=[])=>({expr:t,file:e.
file,module:e.module,calls:r});function Ke({expr:e,module:t,calls:r}){let i=S(_(e)),n=i&&t.locals.get(i);if(n)return{expr:n.attribute.expr,file:n.file,module:t,calls:r};let s=r.at(-1),o=s&&i?.startsWith(
"var.")&&B(s.block,i.slice(4));return o?G(s,o.expr,r.slice(0,-1)):void 0}function V(e){let t=new Set([e.expr]),r=[],i=[e];for(let n of i)for(let s of K(n.expr)){r.push({...n,expr:s});let o=Ke({...n,expr:s});
o&&!t.has(o.expr)&&(t.add(o.expr),i.push(o))}return r}function H(e,t=20){let r={...e,expr:_(e.expr)},i=t>0&&S(r.expr)?.startsWith("local.")?Ke(r):void 0;return i?H(i,t-1):r}var fe=({expr:e,module:t})=>t.
sites.get(S(e)??""),Ue=e=>V(e).some(t=>{let r=fe(t);return r?.block.type==="variable"&&P(B(r.block,"sensitive")?.expr)===!0||z(t.expr,"sensitive")!==void 0});function xt(e){let t=H(e),{expr:r}=t,i=fe(
t);if(i?.block.type==="variable"){let n=B(i.block,"type")?.expr;return n?.kind==="call"?/^(list|tuple)$/.test(n.name):B(i.block,"default")?.expr.kind==="tuple"}return r.kind==="call"?/^(flatten|concat|sort|slice|keys|values|tolist|distinct|compact|range|setproduct|split|reverse)$/.
test(r.name):r.kind==="tuple"||r.kind==="splat"||r.kind==="for"&&!r.key||r.kind==="attribute"&&/^(names|ids|zone_ids)$/.test(r.name)&&!i}function Mt(e){let{expr:t}=e;if(t.kind!=="variable")return!1;for(let r=t.
parent;r;r=r.parent)if(r.kind==="for"){if(r.keyName===t.name)return xt({...e,expr:r.collection});if(r.valueName===t.name)return z(_(r.collection),"range")!==void 0}return!1}function Be(e){for(let t=e,
r=e.parent;r;t=r,r=r.parent){if(J(r)?.key===t)return r;if(!(r.kind==="operation"||_(r)!==r||r.kind==="call"&&/^(floor|ceil|tonumber|min|max)$/.test(r.name)))return}}var Yr=new Map(Object.entries({resource:"",
data:"data.",module:"module.",variable:"var.",output:"output."})),de=(e,t)=>({file:e.name,line:Ot(e.text,t.start)}),D=(e,t)=>e.text.slice(t.start,t.end),Ot=(e,t)=>e.slice(0,t).split(`
`).length,ee=e=>e.block.type==="module",Xr=class jr{constructor(t,r,i,n=new Map){this.workTree=t,this.parser=r,this.rootDir=i,this.edited=n}workTree;parser;rootDir;edited;modules=new Map;get root(){return this.
moduleAt(this.rootDir)}withFiles(t){return new jr(this.workTree,this.parser,this.rootDir,new Map([...this.edited,...t]))}read(t){return this.edited.get(t)??this.workTree.read(t)}moduleAt(t){return(0,a.l)(
this.modules,t,()=>this.load(t))}calledBy(t){let r=P(B(t.block,"source")?.expr);if(typeof r!="string"||!(0,a.R)(r))return;let i=this.workTree.locate((0,he.join)(t.module.dir,r.replaceAll("\\","/")));return i===
void 0?void 0:this.moduleAt(i)}route(t){let r=t.match(/(?:data\.)?[^.]+\.[^.]+/g)??[],i=[],n=this.root;for(let s of r){let o=n?.sites.get(s);if(!o)break;i.push(o),n=ee(o)?this.calledBy(o):void 0}return{
sites:i,isComplete:i.length===r.length}}siteOf(t){let{sites:r,isComplete:i}=this.route(t);return i?r.at(-1):void 0}reachedFrom(t){let r=new Set([t]);for(let{sites:i}of r)for(let n of[...i.values()].filter(
ee)){let s=this.calledBy(n);s&&r.add(s)}return r}rootsBelow(t){let r=this.workTree.moduleDirs(t).map(n=>this.moduleAt(n)),i=new Set(r.flatMap(n=>[...this.reachedFrom(n)].slice(1)));return r.filter(n=>!i.
has(n))}load(t){let r={dir:t,files:[],sites:new Map,locals:new Map,opaque:[]},i=[...this.edited.keys()].filter(n=>(0,he.dirname)(n)===t).map(n=>(0,he.basename)(n));for(let n of(0,a.m)([...this.workTree.
list(t),...i])){if(!/^[^.].*\.(tf|tofu)(\.json)?$/.test(n))continue;let s=(0,he.join)(t,n),o=this.workTree.nameOf(s),l=this.read(s),f=(d,p)=>{r.opaque.push({name:o,text:l?.text??"",why:d,isBroken:p})};
if(!l)f("is not a readable file inside the work tree",!0);else if(n.endsWith(".json"))f("is written in JSON",!1);else if(/(^|_)override\.\w+$/.test(n))f("is an override file",!1);else{let d=this.parser.
parse(l.text);"errorAt"in d?f(`does not parse (line ${Ot(l.text,d.errorAt)})`,!0):ei(r,{...l,...d,path:s,name:o})}}return r}};function ei(e,t){e.files.push(t);for(let r of t.blocks){if(r.type==="local\
s")for(let s of r.attributes)e.locals.set(`local.${s.name}`,{attribute:s,file:t});let i=Yr.get(r.type);if(i===void 0)continue;let n=i+r.labels.join(".");e.sites.get(n)&&e.opaque.push({name:t.name,text:t.
text,why:`declares ${n} a second time`,isBroken:!1}),e.sites.set(n,{name:n,block:r,file:t,module:e})}}var ti=100;function gt(e){return{locate(t,r){let{sites:i,isComplete:n}=e.route(t),s=i.at(-1);if(!s||
!n&&e.calledBy(s))return;let o=n?r&&B(s.block,r)||j(s.block):void 0;return de(s.file,o??s.block)},behind({module:t,name:r}){let{sites:i,isComplete:n}=e.route(t.path),s=i.at(-1),o=n?s?e.calledBy(s):e.root:
void 0,l=o?.locals.get(r);if(!o||!l)return[];let f=V({expr:l.attribute.expr,file:l.file,module:o,calls:i}).flatMap(({expr:d})=>S(d)??[]);return(0,a.m)(f.filter(d=>/^(var|data)\./.test(d)))},expression(t,r){
let i=e.siteOf(t),n=i&&B(i.block,r)?.expr;if(!i||!n||K(n).some(o=>o.kind==="template"||o.kind==="literal"&&typeof o.value=="string"))return;let s=D(i.file,n);return s.length<=ti&&!s.includes(`
`)?s:void 0}}}function St(e){let t=e.series.filter(n=>n.state!=="dropped"&&(0,a.ga)(n)),r=new a.r,i=new Map;for(let n of t){for(let f of e.columns(n)){let d=f.targets&&(0,a.ka)(e,n,f);d&&r.join(d,n)}let s=e.
repetitionSources(n).filter(({value:f})=>typeof f!="boolean"),o=e.columns(n).find(({role:f,olds:d})=>f==="zone"&&new Set(d).size>1),l=[...s.map(f=>(0,a.U)(f)?(0,a.S)(f):`${n.module.address} ${(0,a.T)(
f)}`),`${n.module.address} ${n.block}`,...o&&!s.some(({kind:f})=>f!=="local")?[`${n.module.address} ${o.olds}`]:[]];for(let f of l)(0,a.k)(i,`${f} ${n.olds.length} ${n.news.length}`,n)}for(let[n,...s]of i.
values())for(let o of s)r.join(n,o);return r.split(t)}var ri=class{constructor(e){this.world=e}world;users;forces(e,t){return this.world.forces(e,t)||!(0,a.v)(e)&&!(0,a.W)(t)}withDependents(e){if(!this.
users){this.users=new Map;for(let r of this.world.plan.slots)for(let{path:i,target:n}of this.world.links.from(r))(this.world.forces(r.type,i)||this.forces(r.type,i)&&typeof i.at(-1)=="string")&&(0,a.k)(
this.users,n,r)}let t=new Set(e);for(let r of t)for(let i of this.users.get(r)??[])t.add(i);return t}removingFirst(e,t){let r=this.replaced(t,1),i=e.flatMap(({olds:s})=>(0,a.fa)(s.at(-1))),n=this.withDependents(
e.flatMap(({olds:s})=>(0,a.fa)(s[0])));return[...this.withDependents([...r,...i])].filter(s=>!n.has(s))}insertingFirst(e){return[...this.withDependents(this.replaced(e,-1))]}replaced(e,t){return[...e].
flatMap(([r,i])=>{let n=i.filter(({sample:s,path:o})=>this.forces(s.type,o));return r.olds.flatMap((s,o)=>{let l=n.filter(({olds:d})=>d[o]!==d[o+t]),f=l.length?(0,a.ea)(s):void 0;return l.flatMap(({part:d})=>f?.
get(d)??[])})})}},ii=/^(input|triggers|triggers_replace|keepers)$/;function ni(e){let t=new ri(e),r=e.series.filter(({state:i,olds:n})=>i!=="dropped"&&n.length>0&&n.every(a.da));return[...St(e).flatMap(
i=>si(e,t,i.filter(({olds:n})=>n.length>1))),...r.flatMap(i=>oi(e,t,i)),...r.flatMap(i=>li(e,t,i))]}function me(e,t){let[r,...i]=e;return r?[{cause:r.cause,confidence:r.confidence,origins:[r,...i],avoidable:[],
altered:[],intended:[],pins:[],forecasts:t}]:[]}function si(e,t,r){let i=new Map(r.map(d=>[d,e.columns(d).filter(p=>At(e,d,p))])),n=d=>{let p=i.get(d)??[];return p.some(({sample:u})=>(0,a.u)(u.type).kind===
"subnet")?0:p.length?1:2},s=r.toSorted((d,p)=>n(d)-n(p)),o=[...i.values()].flat();if(!o.length)return[];let l=o.some(({sample:d,path:p})=>e.forces(d.type,p))?"certain":"likely",f=s.map(d=>({cause:"ind\
ex-shift",confidence:l,series:d,sources:(i.get(d)??[]).flatMap(p=>e.columnSources(p))}));return me(f,[{edit:"remove-first",destroys:t.removingFirst(r,i)},{edit:"insert-first",destroys:t.insertingFirst(
i)}])}function At(e,t,r){let{sample:i,path:n,role:s,olds:o,targets:l}=r;if(s==="flag"||new Set(o).size<2||s!=="zone"&&s!=="range"&&(0,a.ja)(o)||l?.some(y=>y&&e.positionalEntry(y)))return!1;let{configuration:f}=e.
plan,{kind:d,identity:p=[]}=(0,a.u)(i.type),u=String(n[0]),m=d!=="subnet"&&!p.includes(u)&&(s==="zone"||/subnet/.test(u));if(!f.declares(i.block)){let y=s==="name"||p.includes(u)||ii.test(u);return m?
d!=="server"&&new Set(o).size===o.length:y}if(!Object.hasOwn(f.argumentsOf(i.block),u))return!1;let h=e.columnSources(r),c=e.repetitionSources(t),k=c.some(({value:y,kind:v})=>v!=="resource"&&(y===void 0||
typeof y=="object"));return m?(0,a.u)(i.type).loss!==void 0||k&&new Set(o).size===o.length:s==="range"?!jt(e,r)||c.some(y=>typeof y.value=="object"):h.some(({value:y})=>y===void 0||typeof y=="object")||
typeof i.key=="string"?!(0,a.W)(n)||k:!h.length&&s!=="other"}var jt=(e,t)=>!t.olds.some(r=>e.plan.configuration.isWrittenOut(r))&&e.columnSources(t).every(({value:r})=>typeof r!="object"&&r!==void 0);
function oi(e,t,r){let{configuration:i}=e.plan,n=r.olds;return n[0]?.key===void 0?[]:e.columns(r).flatMap(s=>{let{role:o,path:l,olds:f,sample:d}=s;if(o!=="range"||(0,a.W)(l)||!(0,a.u)(d.type).kind||f.
some(w=>i.isWrittenOut(w)))return[];let p=i.argumentSources(d,l[0]??""),[u,m]=[p.filter(a.U),e.repetitionSources(r).filter(a.U)],h=u.filter(w=>m.some(N=>(0,a.S)(N)===(0,a.S)(w))),c={cause:"derived-val\
ue",confidence:"likely",series:r,path:l,sources:h.length?h:m},k=w=>t.forces(d.type,l)?[...t.withDependents(w)]:[],y=ai(f);if(r.positionOf)return h.some(({value:w})=>typeof w=="number"||Array.isArray(w)&&
w.every(N=>typeof N=="string"))||h.length>0&&y!==void 0&&y>0&&y%n.length===0&&n.length>1?me([{...c,motion:"slides"}],[{edit:"append",destroys:k(n)}]):n.length>1&&p.some(({kind:w})=>w==="position")&&jt(
e,s)&&!e.columns(r).some(w=>At(e,r,w))?me([c],[]):[];let v=m.find(({value:w})=>Array.isArray(w)),g=h.some(({value:w})=>w===void 0||Array.isArray(w))&&y!==void 0,b=v&&p.some(({name:w})=>w==="each.value")&&
y!==void 0&&!u.some(({kind:w,name:N})=>w==="local"&&/cidrs|ranges|subnets/.test(N));if(n.length<2||!g&&!b||(0,a.ha)(u,m))return[];let $=n.toSorted((w,N)=>Number(((0,a.y)(f[n.indexOf(w)])?.start??0n)-((0,a.y)(
f[n.indexOf(N)])?.start??0n)));return me([{...c,slot:$[0]}],[{edit:"remove-first",destroys:k($.slice(1))},{edit:"insert-first",destroys:k(n)}])})}function ai(e){let t=e.flatMap(n=>(0,a.y)(n)??[]).sort(
(n,s)=>n.start<s.start?-1:1),[r]=t,i=(0,a.m)(t.slice(1).map(({start:n},s)=>n-(t[s]?.start??0n)));if(!(!r||t.length!==e.length||i.length>1))return Number(r.start%(1n<<(r.width===32?16n:72n))/(0,a.B)(r))}
function li(e,t,r){let i=r.olds,[n]=i,{configuration:s}=e.plan;for(let o of Object.keys(s.argumentsOf(n.block)).filter(l=>e.forces(n.type,[l]))){let l=s.argumentSources(n,o);if(l.some(({kind:k})=>k===
"position"||k==="each"))continue;let f=e.links.from(n).find(({path:k})=>k.length===1&&k[0]===o)?.target,d=f&&e.seriesOf(f),p=l.filter(k=>(0,a.T)(k)===f?.block),u=d&&!d.positionOf&&d.olds[0]===f&&f?.key!==
void 0&&p.length>0&&p.every(({rest:k})=>!k.startsWith('["'))&&!l.some(({value:k,kind:y})=>typeof k=="string"||y==="local"),m=l.find(k=>/^(\.\w+)?\[0\]/.test(k.rest)&&fi(e,k)>1);if(!u&&!m)continue;let h=m?.
kind==="lookup"?(0,a.ba)(e.plan,[m])[0]:void 0,c={cause:"positional-pick",confidence:"likely",slot:n,path:[o],sources:m?[m]:l,lookup:h,...u&&{left:f}};return me([c],[{edit:"new-first",destroys:[...t.withDependents(
i)]}])}return[]}function fi(e,t){let r=/^\.(\w+)/.exec(t.rest)?.[1],i=t.kind==="lookup"?(0,a.ba)(e.plan,[t])[0]?.values:t.value;return(0,a.M)(r?(0,a.J)(i,r):i).length}function _t(e,t){let r=V(e),i=r.some(
({expr:o})=>S(o)?.startsWith("each.")),n=t?V(t):[],s=new Set(t&&di(t)?[S(_(t.expr))]:[]);for(let o of[...r,...i?n:[]]){let l=((z(o.expr,"cidrsubnet")??z(o.expr,"cidrsubnets"))?.slice(1)??[]).flatMap(m=>V(
{...o,expr:m})).filter(({expr:m})=>!Be(m)),f=({expr:m,...h})=>S(m)==="count.index"||Mt({expr:m,...h})||z(m,"index")!==void 0||S(m)?.startsWith("each.")===!0&&Tt(m,n),d=({expr:m})=>z(m,"length")!==void 0||
S(m)!==void 0&&s.has(S(m)),p=[...o.expr.kind==="call"&&o.expr.name==="cidrsubnets"&&o.expr.expands||l.some(f)?["position"]:[],...l.some(d)?["length"]:[]],u=l.some(({expr:m})=>z(m,"log"));if(p.length&&
!ui(o))return{call:o,follows:u?[...p,"logarithm"]:p}}}var di=({file:e,expr:t})=>/count\s*=\s*$/.test(e.text.slice(Math.max(0,t.start-40),t.start));function ui(e){let[t,,r]=(e.expr.parent&&z(e.expr.parent,
"lookup"))??[];return t!==void 0&&r===e.expr&&Ke({...e,expr:t})!==void 0}function Tt(e,t){let r=e.parent?.kind==="attribute"?e.parent.name:void 0;return t.some(i=>{let n=i.expr,s=o=>Ve({...i,expr:o});
return r&&n.kind==="object"?n.items.some(({key:o,value:l})=>P(o)===r&&s(l)):r||n.kind!=="for"||!n.key?!1:s(S(e)==="each.key"?n.key:n.value)})}function Ve(e){let t=_(e.expr);return t.kind==="call"&&t.name===
"index"?!0:t.kind==="operation"||t.kind==="template"||t.kind==="call"&&/^(tostring|format)$/.test(t.name)?Te(t).some(r=>Ve({...e,expr:r})):Mt({...e,expr:t})}var ci=[[/terraform-aws-modules\/(vpc\/aws|terraform-aws-vpc)(?!\/\/)/,
"azs"],[/cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/,"availability_zones"]],pi=16;function Ge(e,t=e.root,r=[]){let i=r.map(({name:o})=>o).join("."),n=[...t.sites.values()].filter(
({block:o})=>o.type==="resource"||o.type==="module").map(o=>({block:(0,a.D)(i,o.name),site:o,calls:r})),s=n.flatMap(({site:o})=>{let l=ee(o)&&r.length<pi&&!r.includes(o)?e.calledBy(o):void 0;return l?
Ge(e,l,[...r,o]):[]});return[...mi(n),...n.flatMap(o=>ki(e,o)),...s]}var ne=({site:e,calls:t},r)=>G(e,r,t),Nt=({site:e})=>qe(e.block).filter(t=>t!==j(e.block)),Bt=e=>/^(resource|module)$/.test(fe(e)?.
block.type??""),It=e=>V(e).find(t=>fe(t)?.block.type==="data"&&(0,a.x)(fe(t)?.block.labels[0]??""));function Ft(e){return Nt(e).flatMap(({name:t,expr:r})=>K(r).flatMap(i=>{let n=S(i)==="count.index"?Be(
i):void 0,s=n&&J(n)?.list;if(!n||!s)return[];let o=K(s).map(l=>ne(e,l)).filter(Bt).map(fe)[0];return[{list:ne(e,s),attribute:t,wraps:n.kind==="call"||i.parent!==n,target:o}]}))}function Ie(e){let{expr:t}=H(
e);return t.kind==="conditional"?[t.yes,t.no].every(r=>Ie({...e,expr:r})):P(t)===0||P(t)===1}function hi(e){let{block:t}=e.site,r=String(P(B(t,"source")?.expr)),i=ci.find(([d])=>d.test(r))?.[1];if(i)return ne(
e,(B(t,i)??B(t,"source")).expr);let n=j(t);if(!n)return;let s=ne(e,n.expr);if(n.name==="for_each"){let d=H(s),{key:p,collection:u}=d.expr.kind==="for"?d.expr:{};return p&&u&&!z(_(u),"range")&&Ve({...d,
expr:p})?{...d,expr:u}:void 0}if(Ie(s))return;let o=V(s).some(({expr:d})=>z(d,"length")),l=(0,a.u)(t.labels[0]??"").kind==="subnet"||(0,a.u)(t.labels[0]??"").loss!==void 0,f=Ft(e).filter(({target:d,wraps:p,
attribute:u})=>!d&&(o||l||!p&&!/zone|subnet/.test(u)));return(f.find(({attribute:d})=>/zone|name/.test(d))??f[0])?.list}function mi(e){let t=new Map(e.map(o=>[o,hi(o)])),r=new Map(e.map(o=>[o.site,o])),
i=new a.r,n=e.filter(o=>{let l=j(o.site.block);return t.get(o)||l&&!Ie(ne(o,l.expr))}),s=o=>{let{expr:l,file:f}=H(ne(o,j(o.site.block)?.expr??B(o.site.block,"source").expr));return l.kind==="literal"?
o.block:D(f,l.kind==="conditional"&&P(l.no)===0?l.yes:l)};for(let[o,...l]of(0,a.j)(n,s).values())for(let f of l)i.join(o,f);for(let o of n){let l=K(j(o.site.block)?.expr??{kind:"element",start:0,end:0}).
map(d=>fe(ne(o,d))),f=Ft(o).filter(({wraps:d})=>!d).map(({target:d})=>d);for(let d of[...l,...f].map(p=>p&&r.get(p)).filter(a.o))n.includes(d)&&i.join(d,o)}return i.split(n).flatMap(o=>{let l=o.find(d=>t.
get(d)),f=l&&t.get(l);return!l||!f?[]:[{kind:"position",group:[l,...o.filter(d=>d!==l)],list:f.expr.kind==="literal"?void 0:f,lookup:It(f)}]})}function ki(e,t){let{site:r}=t,i=j(r.block),n=i&&ne(t,i.expr),
s=(0,a.w)(r.block.labels[0]??""),o=(ee(r)&&e.calledBy(r)?[]:Nt(t)).flatMap(({name:d,expr:p})=>{let u=ne(t,p),m=/cidr|prefix|range|subnets|address|trigger|input/.test(d)?_t(u,n):void 0;if(m&&!(n&&Ie(n)&&
m.follows.join()==="position"))return[{kind:"arithmetic",declared:t,attribute:d,arithmetic:m}];let h=s.includes(d)?V(u).find(yi):void 0;return h?[{kind:"pick",declared:t,attribute:d,reading:h}]:[]}),l=i?.
name==="for_each"&&n&&V(n).find(({expr:d})=>z(d,"slice")),f=l&&(0,a.u)(r.block.labels[0]??"").kind==="subnet"?It(l):void 0;return f?[...o,{kind:"lookup",declared:t,attribute:"for_each",reading:f}]:o}function yi(e){
let t=J(e.expr);if(!t||P(t.key)!==0)return!1;let r=H({...e,expr:t.list}),{expr:i}=r;return i.kind==="call"?/^(keys|values|sort|tolist)$/.test(i.name):i.kind!=="splat"&&i.kind!=="for"&&!Bt(r)&&xt(r)}var He=(0,a.Da)(
" Safe today: adding a member at the end, and removing the last one."),Ze=(0,a.Da)(" No edit of its length is safe today, not even at the end."),zt=([e,...t])=>typeof e=="string"?[e.charAt(0).toUpperCase()+
e.slice(1),...t]:[e??"",...t];function Wt(e,t,r,{guide:i,command:n}){let{world:s}=e,{cause:o,confidence:l,origins:f}=t,[d]=f,p=(0,a.pa)(e,(0,a.wa)(t)),u=(0,a.Sa)(s,d,i),m=f.flatMap(({series:F,slot:ie})=>F?.
olds.flatMap(a.fa)??ie??[]),h=(0,a.m)(m.map(({block:F})=>F)),c=i?.locate(d.series?.block??d.slot?.block??"",d.path&&String(d.path[0])),k=c?a.Ca` (${(0,a.Qa)(c)})`:[],y=(d.series&&p.get(d.series)?.olds[0])??
(typeof d.slot?.key=="string"?d.slot.key:void 0),v={"remove-first":a.Ca`removing ${y??(0,a.Da)("the first member")} from ${u.text}`,"insert-first":a.Ca`adding a member at the front of ${u.text}`,append:a.Ca`adding or removing any member through ${u.
text}`,"new-first":a.Ca`a new first member ${d.left?a.Ca`of ${d.left.block}`:a.Ca`of ${u.text}`}`},[g]=t.forecasts.toSorted((F,ie)=>(0,a.Oa)(ie.destroys)-(0,a.Oa)(F.destroys)),b=a.Ca`The ${(0,a.aa)(d.
path??[])} of ${(0,a.Ga)(h)}${k}`,$=u.lookup?a.Ca` ${u.lookup} is looked up live, so this can happen with no edit at all.`:[],w=h.some(F=>r.has(F))?Ze:He,N,C;return o==="index-shift"?(N=a.Ca`${(0,a.Ga)(
h)} ${(0,a.Da)(h.length===1?"is":"are")} addressed by position${k}, and the objects differ.${w}`,C=(0,a.Na)(s,t,p,u,n)):o==="derived-value"?(N=a.Ca`${b} looks computed from ${(0,a.Da)(g?.edit==="appen\
d"?"the number of members":"each member's position")}.${w}`,C={remedy:a.Ca`Pin today's ranges. ${"shiftguard fix"} does that, with a plan that changes nothing.`}):(N=a.Ca`${b} takes whatever comes first. Safe today: any edit that leaves the first in place.`,
C={remedy:d.left?a.Ca`Pick by key: ${`${d.left.address}.id`}.`:(0,a.Da)("Name the value that you mean, instead of its position.")}),(0,a.Ra)({cause:o,confidence:l,isLatent:!0,cost:(0,a.Oa)(g?.destroys??
[]),title:g?.destroys.length?zt(a.Ca`${v[g.edit]} ${gi(g.edit,g.destroys,l==="likely"&&o==="index-shift")}`):a.Ca`${(0,a.Ga)(h)} ${(0,a.Da)(h.length===1?"follows":"follow")} position`,explanation:[...N,
...$],triggers:u.names,blocks:h,avoidable:(0,a.Pa)(g?.destroys??[]),keys:(0,a.Ua)(s,p),forecasts:t.forecasts.map(({edit:F,destroys:ie})=>({edit:zt(v[F]),destroys:(0,a.Pa)(ie)})),locations:(0,a.m)([c,...h.
map(F=>i?.locate(F))].filter(a.o).map(F=>JSON.stringify(F))).map(F=>JSON.parse(F)),...C})}function gi(e,t,r){let i=o=>t.filter(({type:l})=>(0,a.u)(l).loss===o).length,n=[...i("data")?[(0,a.Ea)(i("data"),
"that holds data","that hold data")]:[],...i("public-ip")?[(0,a.Ea)(i("public-ip"),"public IP")]:[]],s=n.length?a.Ca`, ${(0,a.Ga)(n)} among them`:[];return a.Ca`destroys ${(0,a.Da)(r?"up to ":"")}${(0,a.Ea)(
t.length,e==="remove-first"?"other resource":"resource")}${s}`}var x=Symbol("unknown"),Z=class extends Error{},Ct=new WeakSet,Dt=new WeakSet;function xe(e){if(!te(e))return x;let t=[...new Map(e.map(r=>[
JSON.stringify(r),r])).values()];return t.length>1&&t.some(r=>typeof r=="object")?x:(t.sort((r,i)=>typeof r=="number"&&typeof i=="number"?r-i:(0,a.q)(String(r),String(i))),Ct.add(t),t)}var Qe=e=>Array.
isArray(e)&&Ct.has(e);function Et(e){let t={...e};return Dt.add(t),t}var ue=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);function te(e){return e===x||e===void 0?!1:typeof e!="object"||e===null||
Object.values(e).every(te)}var se=(e,t)=>te(e)&&(0,a.N)(e)===(0,a.N)(t);function T(e){if(!Array.isArray(e))throw new Z;return e}function O(e){if(typeof e=="object"||e===void 0||e===x)throw new Z;return String(
e)}function A(e){if(typeof e=="boolean"||O(e).trim()===""||Number.isNaN(Number(O(e))))throw new Z;return Number(O(e))}var re=e=>O(e)==="true";function oe(e){if(Array.isArray(e))return e.map((t,r)=>[Qe(
e)?t:r,t]);if(!ue(e))throw new Z;return Object.entries(e).sort(([t],[r])=>(0,a.q)(t,r))}function ke(e,t){if(e===x||t===x)return x;if(typeof e!="object"||e===null)throw new Z;let r=Array.isArray(e)?A(t):
O(t);if(Object.hasOwn(e,r))return e[r];if(ue(e)&&Dt.has(e))return x;throw new Z}var Ye=({file:e,expr:t})=>(0,a.Qa)(de(e,t)),Xe=({file:e,expr:t})=>D(e,t).replace(/"(?:[^"\\]|\\.)*"/g,"\u2026").replace(
/\s+/g," ");function vi(e,t,r){let i={confidence:"likely",isLatent:!0};if(e.kind==="position"){let[u]=e.group,m=(0,a.m)(e.group.flatMap(w=>wi(t,w))),h=Pt(t,u)[0],c=h?.instances(u.site)?.length??0,k=e.
list&&h&&!Ue(e.list)?bi(h,e.list):void 0,y=e.list?a.Ca`${Xe(e.list)}`:(0,a.Da)("its zones"),v=Math.max(c-1,0)*m.length,g=de(u.site.file,j(u.site.block)??u.site.block),b=e.lookup?a.Ca` The list comes from ${S(
e.lookup.expr)??""} (${Ye(e.lookup)}), which is looked up live, so this can happen with no edit at all.`:[],$=ee(u.site)&&!j(u.site.block);return(0,a.Ra)({...i,cause:"index-shift",cost:v||m.length,title:a.Ca`Removing ${k?.[0]??
(0,a.Da)("the first member")} from ${y} can destroy ${v?a.Ca`up to ${(0,a.Ea)(v,"other resource")}`:(0,a.Da)("the members after it")}`,explanation:a.Ca`${(0,a.Ga)(e.group.map(({block:w})=>w))} ${(0,a.Da)(
e.group.length===1?"is":"are")} addressed by position (${(0,a.Qa)(g)}).${m.some(w=>r.has(w))?Ze:He}${b}`,remedy:$?a.Ca`The module is not yours to edit. Add members only at the end; for any other edit, ${"\
shiftguard fix"} writes the state moves.`:a.Ca`Key by ${k?(0,a.Ga)(k):(0,a.Da)("name or zone")} with ${"for_each"}. Given a plan, ${"shiftguard fix"} writes the change and its ${"moved"} blocks.`,triggers:e.
list?V(e.list).flatMap(({expr:w})=>S(w)??[]).filter(w=>/^(var|local|data)\./.test(w)):[],blocks:m,keys:h&&!$?e.group.flatMap(({site:w})=>(h.instances(w)??[]).flatMap(({key:N},C)=>k?.[C]&&k.length>=c?[
[h.addressOf(w,N),k[C]]]:[])):[],locations:e.group.map(({site:w})=>de(w.file,j(w.block)??w.block))})}let{declared:n,attribute:s}=e,o=(0,a.p)(Pt(t,n).map(u=>u.instances(n.site)?.length??1)),l=e.kind===
"arithmetic"?e.arithmetic.call:e.reading,f={...i,cost:o,blocks:[n.block],locations:[de(l.file,l.expr)]},d=a.Ca`The ${s} of ${n.block}`;if(e.kind==="arithmetic"){let{follows:u}=e.arithmetic,m=u.map(h=>(0,a.Da)(
{position:"each member's position",length:"the number of members",logarithm:"a logarithm"}[h]));return(0,a.Ra)({...f,cause:"derived-value",title:a.Ca`${d} is computed from ${(0,a.Ga)(m)}`,explanation:a.Ca`${Lt(
l)} gives members that stay another range when the list changes.${u.includes("length")?Ze:He}`,remedy:a.Ca`Pin today's ranges: keys alone do not help. Given a plan, ${"shiftguard fix"} writes the pins.`})}
let p=e.kind==="pick";return(0,a.Ra)({...f,cause:"positional-pick",title:a.Ca`${d} takes whatever comes first${(0,a.Da)(p?"":" in a live lookup")}`,explanation:a.Ca`When ${Xe(l)} (${Ye(l)}) gets a new first member, the resource is replaced. Safe today: any edit that leaves the first in place.`,
remedy:(0,a.Da)(p?"Pick by key, or name the value that you mean.":"List the zones in a variable.")})}var Lt=e=>a.Ca`${Xe(e)} (${Ye(e)})`,Pt=(e,{calls:t})=>t.reduce((r,i)=>r.flatMap(n=>[...n.called(i)?.
values()??[]]),[e]);function wi(e,{block:t,site:r}){let i=(s,o,l)=>[...s?.sites.values()??[]].flatMap(f=>f.block.type==="resource"?[(0,a.D)(o,f.name)]:ee(f)&&l?i(e.tree.calledBy(f),(0,a.D)(o,f.name),l-
1):[]),n=ee(r)?i(e.tree.calledBy(r),t,8):[];return n.length?n:[t]}function bi(e,t){let r=e.evaluate(t.expr),i=Array.isArray(r)?r.map(n=>ue(n)?n.name??n.az:n):[];return i.length&&i.every(n=>typeof n=="\
string")&&(0,a.n)(i)?i:void 0}var $i=1024,et=(e,t)=>JSON.stringify(e)===JSON.stringify(t),tt=e=>Array.isArray(e)?e.flatMap(tt):[e],ae=e=>{if(e===void 0)throw new Z;return e},rt=e=>ae((0,a.y)(e)),Rt={length:e=>typeof e==
"string"?[...e].length:oe(e).length,element:(e,t)=>ke(e,A(t)%T(e).length),concat:(...e)=>e.flatMap(T),flatten:e=>tt(e).includes(x)?x:tt(e),keys:e=>oe(e).map(([t])=>t),values:e=>oe(e).map(([,t])=>t),lookup:(e,t,r)=>ue(
e)&&!Object.hasOwn(e,O(t))&&r!==void 0?r:ke(e,t),merge:(...e)=>Object.fromEntries(e.filter(t=>t!==null).flatMap(oe)),zipmap:(e,t)=>Object.fromEntries(T(e).map((r,i)=>[O(r),ke(t,i)])),slice:(e,t,r)=>ae(
A(r)>T(e).length?void 0:T(e).slice(A(t),A(r))),reverse:e=>T(e).toReversed(),tolist:e=>[...T(e)],tomap:e=>e,one:e=>ae(T(e).length>1?void 0:T(e)[0]??null),coalescelist:(...e)=>ae(e.find(t=>T(t).length)),
sensitive:e=>e,nonsensitive:e=>e,setproduct(...e){let t=e.reduce((r,i)=>r.flatMap(n=>T(i).map(s=>[...n,s])),[[]]);return e.some(Qe)?xe(t):t},chunklist:(e,t)=>Array.from({length:Math.ceil(T(e).length/Math.
max(1,A(t)))},(r,i)=>T(e).slice(i*A(t),(i+1)*A(t)))},Jt={toset:e=>xe(T(e)),tostring:e=>e===null?null:O(e),tonumber:e=>e===null?null:A(e),tobool:re,sort:e=>T(e).map(O).sort(a.q),distinct:e=>[...new Map(
T(e).map(t=>[JSON.stringify(t),t])).values()],compact:e=>T(e).filter(t=>t!==""&&t!==null),contains:(e,t)=>T(e).some(r=>et(r,t)),index(e,t){let r=T(e).findIndex(i=>et(i,t));return ae(r<0?void 0:r)},coalesce:(...e)=>ae(
e.find(t=>t!==null&&t!=="")),setunion:(...e)=>xe(e.flatMap(T)),setsubtract:(e,t)=>xe(T(e).filter(r=>!T(t).some(i=>et(r,i)))),range(...e){let[t=0,r=0,i]=e.length===1?[0,A(e[0])]:e.map(A),n=i??(r<t?-1:1),
s=Math.max(0,Math.ceil((r-t)/n));return Array.from({length:ae(s<=$i?s:void 0)},(o,l)=>t+l*n)},min:(...e)=>Math.min(...e.map(A)),max:(...e)=>Math.max(...e.map(A)),sum:e=>(0,a.p)(T(e).map(A)),abs:e=>Math.
abs(A(e)),floor:e=>Math.floor(A(e)),ceil:e=>Math.ceil(A(e)),pow:(e,t)=>A(e)**A(t),log:(e,t)=>Math.log(A(e))/Math.log(A(t)),alltrue:e=>T(e).every(re),anytrue:e=>T(e).some(re),lower:e=>O(e).toLowerCase(),
upper:e=>O(e).toUpperCase(),trimspace:e=>O(e).trim(),startswith:(e,t)=>O(e).startsWith(O(t)),endswith:(e,t)=>O(e).endsWith(O(t)),trimprefix:(e,t)=>O(e).startsWith(O(t))?O(e).slice(O(t).length):e,trimsuffix:(e,t)=>t!==
""&&O(e).endsWith(O(t))?O(e).slice(0,-O(t).length):e,join:(e,...t)=>t.flatMap(T).map(O).join(O(e)),split:(e,t)=>O(t).split(O(e)),replace:(e,t,r)=>/^\/.*\/$/.test(O(t))?x:O(e).split(O(t)).join(O(r)),substr:(e,t,r)=>[
...O(e)].slice(A(t)).slice(0,A(r)<0?void 0:A(r)).join(""),format:Kt,formatlist(e,...t){let r=t.find(Array.isArray)?.length??1;return Array.from({length:r},(i,n)=>Kt(e,...t.map(s=>Array.isArray(s)?ke(s,
n):s)))},jsondecode:e=>qt(JSON.parse,e),yamldecode:e=>qt(t=>(0,_r.parse)(t,{logLevel:"error",merge:!0}),e),cidrsubnet(e,t,r){let i=rt(e);return(0,a.A)(ae((0,a.C)(i,i.prefix+A(t),BigInt(Math.floor(A(r))))))},
cidrsubnets(e,...t){let r=rt(e),i=r.start;return t.map(n=>{let s=1n<<BigInt(r.width-r.prefix-A(n)),o=ae((0,a.C)(r,r.prefix+A(n),s?(i-r.start+s-1n)/s:0n));return i=o.end,(0,a.A)(o)})},cidrhost(e,t){let{
width:r,start:i,end:n}=rt(e);return(0,a.z)(r,(A(t)<0?n:i)+BigInt(Math.floor(A(t))))}};function qt(e,t){try{return e(O(t))}catch{throw new Z}}function Kt(e,...t){if(/%(?![%sv]|0?\d*d)/.test(O(e).replaceAll(
"%%","")))return x;let r=0;return O(e).replace(/%(0?)(\d*)([%svd])/g,(i,n,s,o)=>o==="%"?"%":O(t[r++]).padStart(Number(s),n||" "))}function xi(e,t){return Object.hasOwn(Rt,e)&&!t.includes(x)?Rt[e](...t):
Object.hasOwn(Jt,e)&&t.every(te)?Jt[e](...t):x}var Ut="*";function Vt(e,t){let r=it(()=>Q(e,t));return r===void 0?x:r}function it(e){try{return e()}catch(t){if(t instanceof Z)return;throw t}}var Gt=(e,t)=>({
...e,bound:new Map([...e.bound,...t.map(([r,i])=>[r??"",i])])});function Q(e,t){let r=i=>Q(i,t);if(t.overrides?.has(e))return t.overrides.get(e);switch(e.kind){case"literal":return e.value;case"parent\
heses":return r(e.inner);case"variable":case"element":{let i=t.bound.get(e.kind==="variable"?e.name:Ut);return i===void 0?x:i}case"template":{if(_(e)!==e)return r(_(e));let i=e.parts.map(n=>typeof n==
"string"?n:r(n));return e.isPlain&&te(i)?i.map(O).join(""):x}case"attribute":{let i=S(e);return i!==void 0&&!t.bound.has(i.split(".")[0])?t.resolve(i):ke(r(e.of),e.name)}case"index":return ke(r(e.of),
r(e.key));case"splat":{let i=r(e.of);return i===x?x:(Array.isArray(i)?i:i===null?[]:[i]).map(n=>Q(e.each,Gt(t,[[Ut,n]])))}case"tuple":return e.items.map(r);case"object":{let i=e.items.map(({key:n,value:s})=>[
r(n),r(s)]);return i.some(([n])=>n===x)?x:Object.fromEntries(i.map(([n,s])=>[O(n),s]))}case"conditional":{let i=r(e.condition);return i===x?x:r(re(i)?e.yes:e.no)}case"operation":return Mi(e.operator,e.
operands.map(r));case"for":return Oi(e,t);case"call":return Si(e,t)}}function Mi(e,t){if(!te(t))return x;let[r,i]=t;if(i===void 0)return e==="!"?!re(r):-A(r);let n=typeof r==typeof i&&r===null==(i===null)&&
(0,a.N)(r)===(0,a.N)(i);if(e==="=="||e==="!=")return n===(e==="==");if(e==="&&")return re(r)&&re(i);if(e==="||")return re(r)||re(i);let[s,o]=[A(r),A(i)];return{"+":s+o,"-":s-o,"*":s*o,"/":s/o,"%":s%o,
"<":s<o,"<=":s<=o,">":s>o,">=":s>=o}[e]??x}function Oi(e,t){let r=Q(e.collection,t);if(r===x)return x;let i=new Map;for(let[s,o]of oe(r)){let l=Gt(t,[[e.keyName,s],[e.valueName,o]]),f=e.condition?Q(e.
condition,l):!0;if(f===x)return x;if(!re(f))continue;let d=e.key?Q(e.key,l):i.size;if(d===x)return x;if(i.has(O(d))&&!e.groups)throw new Z;i.set(O(d),[...i.get(O(d))??[],Q(e.value,l)])}let n=Array.from(
i,([s,o])=>[s,e.groups?o:o[0]]);return e.key?Object.fromEntries(n):n.map(([,s])=>s)}function Si({name:e,args:t,expands:r},i){if(e==="try"||e==="can"){for(let s of t){let o=it(()=>Q(s,i));if(o!==void 0)
return e==="try"||o===x?o:!0}if(e==="can")return!1;throw new Z}let n=t.map(s=>Q(s,i));return r&&n.at(-1)===x?x:e==="file"?typeof n[0]=="string"?i.readFile(n[0]):x:xi(e,r?[...n.slice(0,-1),...T(n.at(-1))]:
n)}function Ht(e,t,r){if(!t||e===null||e===x)return e;let i=(s,o)=>Ht(s,o,r),n=it(()=>{if(t.kind==="variable")return t.name==="string"?O(e):t.name==="number"?A(e):e;if(t.kind!=="call")return e;let[s]=t.
args;if(t.name==="optional")return i(e,s);if(t.name==="list")return T(e).map(l=>i(l,s));if(t.name==="set")return xe(T(e).map(l=>i(l,s)));if(t.name==="map")return Object.fromEntries(oe(e).map(([l,f])=>[
l,i(f,s)]));if(s?.kind!=="object")return e;let o=new Map(oe(e));return Object.fromEntries(s.items.map(l=>{let f=O(Q(l.key,r)),d=l.value.kind==="call"&&l.value.name==="optional"?l.value.args[1]:void 0;
return[f,i(o.get(f)??(d?Q(d,r):null),l.value)]}))});return n===void 0?x:n}var nt={key:void 0,bound:new Map},Ai=1e5,ji=32,Fe=class Tr{constructor(t,r,i,n,s="",o=0){this.tree=t,this.module=r,this.facts=
i,this.caller=n,this.address=s,this.depth=o}tree;module;facts;caller;address;depth;values=new Map;expansions=new Map;children=new Map;evaluate(t,r=nt,i){return Vt(t,{...this.environment(r),...i&&{overrides:i}})}addressOf(t,r){
return(0,a.D)(this.address,t.name+(0,a.E)(r))}instances(t){return(0,a.l)(this.expansions,t,()=>{let r=j(t.block);if(!r)return[nt];let i=this.evaluate(r.expr);if(r.name==="count"){let n=typeof i=="numb\
er"||typeof i=="string"?Number(i):Number.NaN;return n>=0&&n<=Ai?Array.from({length:n},(s,o)=>({key:o,bound:new Map([["count",{index:o}]])})):void 0}if(!(!ue(i)&&!Qe(i)&&!(Array.isArray(i)&&!i.length)))
return oe(i).map(([n,s])=>({key:String(n),bound:new Map([["each",{key:String(n),value:s}]])}))})}called(t){return(0,a.l)(this.children,t,()=>{let r=this.depth<ji?this.tree.calledBy(t):void 0,i=r&&this.
instances(t);if(!r||!i)return;let n=s=>new Tr(this.tree,r,this.facts,{scope:this,site:t,instance:s},this.addressOf(t,s.key),this.depth+1);return new Map(i.map(s=>[s.key,n(s)]))})}find(t){let r=this.module===
t?[this]:[];for(let i of[...this.module.sites.values()].filter(ee)){let n=this.tree.calledBy(i);if(!n||!this.tree.reachedFrom(n).has(t))continue;let s=this.called(i);if(!s)return;for(let o of s.values()){
let l=o.find(t);if(!l)return;r.push(...l)}}return r}get calls(){return this.caller?[...this.caller.scope.calls,this.caller.site]:[]}get root(){return this.caller?.scope.root??this}environment({bound:t}){
return{bound:t,resolve:r=>this.resolve(r),readFile:r=>this.tree.read((0,$e.resolve)(this.root.module.dir,r))?.text??x}}resolve(t){if(this.values.has(t))return this.values.get(t);this.values.set(t,x);let r=this.
lookUp(t);return this.values.set(t,r),r}lookUp(t){if(t==="path.root")return".";if(t==="path.module")return(0,$e.join)(".",(0,$e.relative)(this.root.module.dir,this.module.dir));let r=this.module.locals.
get(t);if(r)return this.evaluate(r.attribute.expr);let i=this.module.sites.get(t);if(!i)return x;if(i.block.type==="variable")return this.variable(i);let n=this.instances(i);if(!n)return x;let s=n.map(
({key:l})=>[l,this.object(i,l)]),o=j(i.block)?.name;return o==="for_each"?Object.fromEntries(s):o?s.map(([,l])=>l):s[0]?.[1]??x}variable({block:t}){let[r=""]=t.labels,i=this.caller&&B(this.caller.site.
block,r),n=this.caller?i&&this.caller.scope.evaluate(i.expr,this.caller.instance):this.facts.variable(r),s=B(t,"default");return n===void 0&&(n=s?this.evaluate(s.expr):x),Ht(n,B(t,"type")?.expr,this.environment(
nt))}object(t,r){if(!ee(t))return Et(this.facts.object(this.addressOf(t,r))??{});let i=this.called(t)?.get(r);if(!i)return Et({});let n={};for(let{block:s}of i.module.sites.values()){let o=s.type==="o\
utput"&&B(s,"value");o&&Object.defineProperty(n,s.labels[0]??"",{enumerable:!0,get:()=>i.output(o.expr)})}return n}outputs=new Map;output(t){return this.outputs.has(t)||(this.outputs.set(t,x),this.outputs.
set(t,this.evaluate(t))),this.outputs.get(t)}},Zt=({module:e,type:t,name:r,key:i})=>(0,a.D)((0,a.F)(e),`${t}.${r}${(0,a.E)(i)}`);function Qt(e){let t=Object.entries(e.after??{}).filter(([r])=>!(0,a.O)(
(0,a.J)(e.unknown,r)));return{id:`(new ${e.address})`,...Object.fromEntries(t)}}function st(e,t){let r=new Map(t?[]:e.slots.filter(({after:n})=>n).map(n=>[Zt(n),n])),i=new Map(e.lookups.map(n=>[Zt({...n,
type:`data.${n.type}`}),n.values]));return{variable:n=>(0,a.J)(e.variables,n),object(n){let s=r.get(n);return s?Qt(s):t?.get(n)??i.get(n)}}}var Yt=/^terraform\.tfvars(\.json)?$|\.auto\.tfvars(\.json)?$/,
_i=/\.tfvars(\.json)?$/;function ot(e,t){let{workTree:r}=e,i=r.list(t),n=i.filter(s=>!s.startsWith(".")).flatMap(s=>{let o=r.list((0,vt.join)(t,s));return o.some(l=>l.endsWith(".tf"))?[]:o.map(l=>`${s}\
/${l}`)});return[...i.filter(s=>!Yt.test(s)),...n].filter(s=>_i.test(s))}function Xt(e,t){let r=e.read(t)?.text;if(r===void 0)return;if(t.endsWith(".json")){let s=Ti(r);return s&&new Map(Object.entries(
s))}let i=e.parser.parse(r),n={bound:new Map,resolve:()=>x,readFile:()=>x};return"errorAt"in i?void 0:new Map(i.attributes.map(({name:s,expr:o})=>[s,Vt(o,n)]))}function Ti(e){try{let t=JSON.parse(e);return(0,a.I)(
t)?t:void 0}catch{return}}function at(e,t){let r=l=>Xt(e,(0,vt.join)(t.dir,l)),i=e.workTree.list(t.dir).filter(l=>Yt.test(l)),n=[...i.filter(l=>!l.includes(".auto.")),...i.filter(l=>l.includes(".auto."))].
map(r),s=ot(e,t.dir).map(r),o=e.workTree.list(t.dir).includes("terragrunt.hcl")||[...n,...s].includes(void 0);return new Fe(e,t,{variable:l=>o||s.some(f=>f?.has(l))?x:n.findLast(f=>f?.has(l))?.get(l),
object:()=>{}})}function er(e,t,r){let i=new Set(e.incidents.flatMap(({origins:o})=>o.map(({series:l,slot:f})=>l??f))),n=new Set(r.flatMap(o=>o.kind==="arithmetic"?[o.declared.block]:[])),s=({cause:o,
origins:[{series:l}]})=>o==="derived-value"&&l!==void 0&&t?.siteOf(l.block)!==void 0&&!n.has(l.block);return ni(e.world).filter(o=>!s(o)&&!o.origins.some(({series:l,slot:f})=>i.has(l??f)))}function Ni(e,t){
let r=Ge(t),i=er(e,t,r),n=new Set(i.flatMap(({origins:o})=>o.map(({series:l})=>l?.block))),s=r.flatMap(o=>{if(o.kind!=="arithmetic"||n.has(o.declared.block))return[];let l=e.world.series.find(({block:f,
olds:d})=>f===o.declared.block&&d.some(a.da));return l?me([{cause:"derived-value",confidence:"certain",sources:[],series:l,path:[o.attribute]}],[]):[]});return[...i,...s]}function Nr(e,t,r){let i=t?Ge(
t):[],n=i.filter(h=>h.kind==="arithmetic"),s=e?er(e,t,i):[],o=n.filter(h=>h.arithmetic.follows.includes("length")).map(({declared:h})=>h.block),l=new Set([...o,...s.flatMap(({origins:h})=>h.flatMap(({
series:c,motion:k})=>c&&(k||o.some(y=>c.block.startsWith(`${y}.`)))?[c.block]:[]))]),f=e?s.map(h=>Wt(e,h,l,r)):[];if(!t)return f;let d=e?.world.plan,p=d?.kind==="plan"?new Fe(t,t.root,st(d)):at(t,t.root),
u=e?.incidents.flatMap(({avoidable:h,altered:c})=>[...h,...c].map(({block:k})=>k))??[],m=[...f];for(let h of i){let c=vi(h,p,l),k=$=>c.blocks.some(w=>$===w||$.startsWith(`${w}.`)),y=m.filter(({blocks:$})=>$.
some(k)),v=y.find(({cause:$})=>$===c.cause)??(h.kind==="arithmetic"?y[0]:void 0);if(v&&h.kind==="arithmetic"){let{call:$}=h.arithmetic;v.explanation=a.Ca`${v.explanation} A range comes from ${Lt($)}, and has to be pinned.`,
v.locations.push(de($.file,$.expr)),v.cause==="derived-value"&&(v.confidence="certain")}let g=h.kind==="position"&&c.blocks.some($=>(e?.world.slotsOfBlock($)??[]).filter(({before:w})=>w).length>1),b=!d||
!JSON.stringify([c.title,c.remedy,c.keys]).match(/"(?:[^"\\]|\\.)*"/g)?.some($=>d.secrets.hidesText(JSON.parse($)));!v&&!g&&b&&!u.some(k)&&f.push(c)}return f}function tr({workTree:e,edited:t}){return Array.
from(t,([r,{text:i,encoding:n}])=>{let s=e.locate(r)??r,o=e.read(s);return{path:s,name:e.nameOf(s),before:o&&Buffer.from(o.text,o.encoding),after:Buffer.from(i,n)}}).filter(({before:r,after:i})=>!r?.equals(
i)).sort((r,i)=>(0,a.q)(r.name,i.name))}function Bi(e,t){let r=e.map(i=>[3,2,1].map(n=>Ii(i,n)).find(n=>!t.hidesText(n.toString().replace(/^(diff|---|\+\+\+|@@|new file) .*/gm,""))));return r.includes(
void 0)?void 0:Buffer.concat(r)}function Ii({name:e,before:t,after:r},i){let{hunks:n}=(0,Br.structuredPatch)("","",t?.toString("latin1")??"",r.toString("latin1"),"","",{context:i}),[s,o]=[rr(`a/${e}`),
rr(`b/${e}`)],l=e.includes(" ")&&!s.startsWith('"')?"	":"",f=[`diff --git ${s} ${o}`,...t?[`--- ${s}${l}`]:["new file mode 100644","--- /dev/null"],`+++ ${o}${l}`,...n.flatMap(({oldStart:d,oldLines:p,
newStart:u,newLines:m,lines:h})=>[`@@ -${p?d:d-1},${p} +${u},${m} @@`,...h])];return Buffer.from(`${f.join(`
`)}
`,"latin1")}function rr(e){let t=Buffer.from(e).toString("latin1"),r=t.replace(/[^ !#-[\]-~]/g,i=>`\\${i.charCodeAt(0).toString(8).padStart(3,"0")}`);return r===t?e:`"${r}"`}function Fi(e,t,r,i){let{tree:n,
tasks:s,keyedBlocks:o,pinnedBlocks:l,moves:f,stateMoves:d,changes:p,otherRoots:u}=t,m=p.length?Bi(p,e.secrets):void 0,h=[o.length>0&&a.Ca`gives ${(0,a.Ea)(o.length,"block")} stable ${"for_each"} keys`,
l.length>0&&a.Ca`pins what follows position in ${(0,a.Ga)(l)}`,s.some(({way:b})=>b==="order")&&(0,a.Da)("puts the list in the order that destroys nothing"),s.some(({incident:b})=>b.cause==="positional\
-pick")&&(0,a.Da)("picks by key"),f.length>0&&a.Ca`adds ${(0,a.Ea)(f.length,"","")}${"moved"} ${(0,a.Da)(f.length===1?"block":"blocks")}`].filter(b=>b!==!1),c=h.length?a.Ca`The patch ${(0,a.Ga)(h,9)}. `:
[],k=d.length?a.Ca`The script makes ${(0,a.Ea)(d.length,"state move")}: run it after the merge and before the apply. `:[],y=i===void 0?(0,a.Da)("Not yet planned with Terraform."):a.Ca`Checked with ${"\
terraform plan"}: ${(0,a.Ea)(i,"avoidable loss","avoidable losses")} → 0.`,v=p.length?ot(n,n.rootDir):[],g=[p.length>0&&!m&&a.Ca`The patch is withheld because its lines hold a sensitive value. ${"sh\
iftguard fix --write"} applies it.`,u.length>0&&a.Ca`${(0,a.Ga)(u.map(({dir:b})=>n.workTree.nameOf(b)))} also uses a rewritten module, and gets ${"moved"} blocks worked out from its source. Plan it before you merge.`,
v.length>1&&a.Ca`This root has several variable files (${(0,a.Ga)(v)}). The moves and pins fit this plan's values only: plan the others before you merge.`];return{status:i===void 0?"unchecked":"checke\
d",summary:[...c,...k,...y],notes:g.filter(b=>b!==!1),patch:m,moves:f,script:d.length?(0,a.La)(d,r):void 0}}var ir=new Set([".git",".terraform",".terragrunt-cache","node_modules"]),zi=2**24;function ye(e,t){
let r=(0,L.relative)(e,t);return r!==".."&&!r.startsWith(`..${L.sep}`)&&!(0,L.isAbsolute)(r)}var Wi=class{top;isBounded;constructor(e,t){let r=(0,R.realpathSync)(e),i=nr(r),n=(0,R.realpathSync)(t??"."),
s=ye(n,r);this.isBounded=i!==void 0||t!==void 0;let o=i&&t&&s&&!ye(n,i);this.top=i&&!o?i:s&&(0,L.dirname)(n)!==n?n:r}locate(e){if(!(0,R.existsSync)(e))return;let t=(0,R.realpathSync)(e);return!this.isBounded||
ye(this.top,t)?t:void 0}list(e){let t=this.locate(e);return t&&(0,R.statSync)(t).isDirectory()?(0,R.readdirSync)(t).sort():[]}read(e){let t=this.locate(e),r=t?(0,R.statSync)(t):void 0;if(!t||!r?.isFile()||
r.size>zi)return;let i=(0,R.readFileSync)(t),n=(0,Ir.isUtf8)(i)?"utf8":"latin1";return{text:i.toString(n),encoding:n}}nameOf(e){return(0,L.relative)(this.top,e).split(L.sep).join("/")}moduleDirs(e=this.
top){let t=(0,R.readdirSync)(e,{withFileTypes:!0}).sort((i,n)=>i.name<n.name?-1:1),r=t.filter(i=>i.isDirectory()&&!ir.has(i.name));return[...t.some(({name:i})=>/^[^.].*\.(tf|tofu)(\.json)?$/.test(i))?
[e]:[],...r.flatMap(({name:i})=>this.moduleDirs((0,L.join)(e,i)))]}};function nr(e){return(0,R.existsSync)((0,L.join)(e,".git"))?e:(0,L.dirname)(e)===e?void 0:nr((0,L.resolve)(e,".."))}var Ci=({text:e})=>/^[([{]$/.
test(e)?1:/^[)\]}]$/.test(e)?-1:0,sr=e=>[...e.replace(/^\ufeff/,"")].length;function Di(e,t,r){let i=Ei(e,t),n=p=>r.some(({start:u,end:m})=>u<=p.end&&m>=p.start),s=new Set(i.filter(n)),o=(p,u,m)=>{for(let h of Li(
e,i,c=>c[p]!==void 0)){if(!h.some(k=>s.has(k)))continue;let c=Math.max(...h.map(k=>sr(m(k))));for(let k of h)k.gaps[u]=" ".repeat(c-sr(m(k))+1),s.add(k)}},l=p=>p.lead+(p.assignment===void 0?"":p.gaps[0]+
p.assignment);o("assignment",0,p=>p.lead),o("comment",1,l);let f="",d=0;for(let p of i)f+=e.slice(d,p.start)+l(p)+(p.comment===void 0?"":p.gaps[1]+p.comment),d=p.end;return f+e.slice(d)}function Ei(e,t){
let r=[];for(let[i,n]of t.entries())(i===0||e.slice(t[i-1].end,n.start).includes(`
`))&&r.push([]),r.at(-1)?.push(n);return r.map(i=>{let[n,s]=[i[0],i.at(-1)],o=i.length>1&&s.isComment&&!s.text.startsWith("/*")?s:void 0,l=o?i.slice(0,-1):i,f=l.findIndex(c=>c.text==="="),d=f>0&&l.slice(
f).reduce((c,k)=>c+Ci(k),0)===0,p=e.lastIndexOf(`
`,n.start)+1,u=l.at(-1).end,[m,h]=d?[l[f-1].end,l[f].start]:[u,u];return{start:p,end:s.end,lead:e.slice(p,m),assignment:d?e.slice(h,u):void 0,comment:o?.text,gaps:[e.slice(m,h),e.slice(u,o?.start??u)]}})}
function Li(e,t,r){let i=[];for(let[n,s]of t.entries()){if(!r(s))continue;let o=t[n-1];o&&r(o)&&e.slice(o.end,s.start).split(`
`).length===2?i.at(-1)?.push(s):i.push([s])}return i}var lt=class{constructor(e){this.tree=e}tree;edits=new Map;endings=new Map;replace(e,{start:t,end:r},i){(0,a.k)(this.edits,e,{start:t,end:r,text:i})}insert(e,t,r){
this.replace(e,{start:t,end:t},r)}addBlock(e,t){(0,a.k)(this.endings,e,t)}apply(){let e=new Map;for(let t of new Set([...this.edits.keys(),...this.endings.keys()])){let{text:r,encoding:i}=this.tree.read(
t)??{text:"",encoding:"utf8"},n=(r||(this.tree.root.files[0]?.text??"")).includes(`\r
`)?`\r
`:`
`,s=[...this.edits.get(t)??[],...this.ending(t,r)],o=d=>{let p=d.replace(/\r?\n/g,n);if(i==="latin1"&&/[^\0-\xff]/.test(p))throw new a.b(`${t} is not UTF-8, and cannot hold the new keys`);return p},[l,
f]=Pi(r,s.map(d=>({...d,text:o(d.text)})));e.set(t,{text:Di(l,this.tree.parser.tokens(l),f),encoding:i})}return this.tree.withFiles(e)}ending(e,t){let r=this.endings.get(e);if(!r)return[];let i=!t.trim()||
/\n\r?\n$/.test(t)?"":t.endsWith(`
`)?`
`:`

`;return[{start:t.length,end:t.length,text:`${i}${r.join(`

`)}
`}]}};function Pi(e,t){let r=[...(0,a.j)(t,({start:o,end:l,text:f})=>`${o} ${l} ${f}`).values()].map(([o])=>o),i=[],n="",s=0;for(let o of r.sort((l,f)=>l.start-f.start||l.end-f.end)){if(o.start<s)throw new a.b(
"two of its changes fall on the same expression");n+=e.slice(s,o.start),i.push({start:n.length,end:n.length+o.text.length}),n+=o.text,s=o.end}return[n+e.slice(s),i]}var or=e=>e.replaceAll(`
`,`
  `);function Ri({file:e,block:t}){let r=e.text.lastIndexOf(`
`,t.start)+1,i=/(?:^[ \t]*(?:#|\/\/).*\r?\n|^[ \t]*\/\*(?:(?!\*\/)[\s\S])*\*\/[ \t]*\r?\n)*(?![\s\S])/m.exec(e.text.slice(0,r));return Math.max(i?.index??r,e.text.startsWith("\uFEFF")?1:0)}function ft(e,t,r,i,n){
let[s]=t.toSorted((l,f)=>(0,a.q)(l.file.name,f.file.name)||l.block.start-f.block.start),o=n?`  # ${n}
`:"";e.insert(s.file.path,Ri(s),`locals {
${o}  ${r} = ${or(i)}
}

`)}function Ji(e,t,r,i){let n=[`variable "${r}" {`,...Object.entries(i).map(([o,l])=>`  ${o} = ${l}`),"}"].join(`
`),s=[...t.sites.values()].findLast(({block:o})=>o.type==="variable");s?e.insert(s.file.path,qi(s.file.text,s.block.end),`

${n}`):e.addBlock((0,Fr.join)(t.dir,"variables.tf"),n)}function ze(e,{file:t,block:r},i,n,s){let o=t.text.lastIndexOf(`
`,r.end-1)+1,l=/\n\s*\n$/.test(t.text.slice(0,o))?"":`
`;e.insert(t.path,o,`${l}${s?`  # ${s}
`:""}  ${i} = ${or(n)}
`)}function qi(e,t){let r=e.slice(t).search(/\r?\n/);return r<0?e.length:t+r}function le(e,t){let{line:r}=de(e,t);return`${e.name}:${r}`}var Ki=class{constructor(e,t){this.detection=e,this.tree=t,this.
root=new Fe(t,t.root,st(this.plan))}detection;tree;root;callers=new Map;bySite;get plan(){return this.detection.world.plan}scopeOf(e){if(!e.parent)return this.root;let t=this.scopeOf(e.parent),r=t?.module.
sites.get(`module.${e.name}`);return r&&t?.called(r)?.get(e.key)}scopesOf(e){let t=this.root.find(e);if(!t)throw new a.b(`it cannot work out the instances of the module in ${this.nameOf(e)}`);return t}instances(e,t){
let r=e.instances(t);if(!r)throw new a.b(`it cannot follow the count or for_each of ${t.name} (${le(t.file,t.block)})`);return r}sampleOf(e,t){let r=this.scopesOf(e.module).find(i=>this.instances(i,e).
length);return r?.evaluate(t,this.instances(r,e)[0])}siteOf(e){let{sites:t,isComplete:r}=this.tree.route(e),i=t.at(-1);if(r&&i)return i;let n=i?ee(i)&&this.tree.calledBy(i):this.tree.root;if(!n)throw new a.b(
`${e} is declared outside the work tree`);let s=n.opaque[0];throw new a.b(s?`${s.name} ${s.why}`:`the plan does not match the source: ${e} is not declared. Plan again`)}seriesAt(e){if(!this.bySite){let t=new Map,
r=this.detection.world.series.filter(({state:i})=>i!=="dropped");this.bySite=(0,a.j)(r,({block:i})=>(0,a.l)(t,i,()=>this.tree.siteOf(i)))}return this.bySite.get(e)??[]}otherRoots(e){return(0,a.l)(this.
callers,e,()=>{let{tree:t}=this,r=this.nameOf(e).split("/").at(-1),i=n=>n===e||n.opaque.some(({text:s})=>s.includes(`/${r}"`)||s.includes(`/${r}/"`));return t.rootsBelow(t.workTree.top).filter(n=>n!==
t.root&&n!==e&&[...t.reachedFrom(n)].some(i))})}isPrivate(e){return this.scopesOf(e).length===1&&!this.otherRoots(e).length}nameOf(e){return this.tree.workTree.nameOf(e.dir)||"."}},Y=class extends a.b{constructor(e){
super(`the plan does not match the source: ${e}. If the fix is applied already there is nothing to do; otherwise plan again`)}};function Ui(e,t){let{tree:r,plan:i}=e;if(!r.root.files.length&&!r.root.opaque.
length){if(t.some(({module:n})=>i.configuration.foreignCall(n)))return;throw new a.b(`there are no .tf files in ${r.rootDir}. Name the root module with --dir`)}for(let n of r.reachedFrom(r.root)){let s=n.
opaque.find(({isBroken:o})=>o);if(s)throw new a.b(`${s.name} ${s.why}`)}for(let[n,s]of Object.entries(i.configuration.variablesOf(""))){let o=r.root.sites.get(`var.${n}`),l=o&&B(o.block,"default"),[f,
d]=[l&&e.root.evaluate(l.expr),(0,a.J)(s,"default")],p=Array.isArray(f)&&B(o.block,"type")?.expr.kind!=="variable"&&f.every(m=>typeof m=="string"),u=o&&/set\(/.test(o.file.text.slice(o.block.start,o.block.
end));if(p&&!u?(0,a.N)(f)!==(0,a.N)(d):Array.isArray(f)&&Array.isArray(d)&&!u&&f.length!==d.length)throw new Y(`the default of var.${n} has changed`)}for(let n of t)Vi(e,n)}function Vi(e,t){let{tree:r,
plan:i}=e;if(i.configuration.foreignCall(t.newModule)){let{module:d}=i.configuration.foreignCall(t.newModule)??{module:t.newModule};e.siteOf(d.path);return}if(!t.news.length)return;let n=e.siteOf(t.block),
s=n.module.opaque.find(({text:d})=>n.block.labels.every(p=>d.includes(p)));if(s)throw new a.b(`${s.name} ${s.why}, and may refer to ${n.name}`);for(let d of(0,a.G)(t.newModule)){let p=r.siteOf(d.path);
if(p&&ar(p)!==typeof d.key)throw new Y(`${d.path} is keyed in another way`)}if(ar(n)!==typeof t.news[0]?.key)throw new Y(`${t.block} (${le(n.file,n.block)}) is keyed in another way`);let o=e.scopeOf(t.
newModule),l=o?.instances(n);if(!o||!l)return;let f=new Map(e.seriesAt(n).filter(({newModule:d})=>d===t.newModule).flatMap(({news:d})=>d).map(d=>[d.key,d]));if(l.length!==f.size||!l.every(({key:d})=>f.
has(d)))throw new Y(`${t.block} (${le(n.file,n.block)}) has other instances`);for(let d of l){let p=f.get(d.key);if(!(!p||!(0,a.da)(p)))for(let{name:u,expr:m}of n.block.attributes){let h=Gi(e,t,p).includes(
u)?o.evaluate(m,d):void 0;if(te(h)&&h!==null&&!(0,a.O)((0,a.J)(p.unknown,u))&&(0,a.N)(h).toLowerCase()!==(0,a.N)((0,a.J)(p.after,u)).toLowerCase())throw new Y(`the ${u} of ${p.address} has changed`)}}}
var ar=e=>({count:"number",for_each:"string"})[j(e.block)?.name??""]??"undefined";function Gi({detection:e},t,r){let i=e.world.columns(t).filter(({role:n,path:s})=>["name","zone","range"].includes(n)&&
!(0,a.W)(s));return(0,a.m)(i.map(({path:n})=>n[0])).filter(n=>n!=="location"&&typeof(0,a.J)(r.after,n??"")=="string")}function q(e,t){let r=`x = ${t}
`,i=e.parser.parse(r),n="errorAt"in i?void 0:i.attributes[0]?.expr;if(!n)throw new a.b("an expression that it would have to write does not parse");return{text:r,expr:n}}function E({text:e,expr:t},r=()=>{}){
let i=n=>{let s=r(n,i,e);if(s!==void 0)return s;let o="",l=n.start;for(let f of Te(n))o+=e.slice(l,f.start)+i(f),l=f.end;return o+e.slice(l,n.end)};return i(t)}var ge=e=>E({...e,expr:_(e.expr)},(t,r)=>{
let i=J(t);return i&&`${r(_(i.list))}[${r(_(i.key))}]`}).replace(/\s+/g,""),ve=(e,t)=>["operation","conditional"].includes(q(e,t).expr.kind)?`(${t})`:t,we=(e,t)=>r=>S(r)===e||r.kind==="variable"&&r.name===
e?t:void 0,dt=e=>e.length===1?e[0]:`"${e.map(t=>`\${${t}}`).join(":")}"`;function be(e){if(typeof e=="string")return(0,a.h)(e);if(Array.isArray(e))return`[${e.map(be).join(", ")}]`;if(!(0,a.I)(e))return String(
e);let t=Object.entries(e).map(([r,i])=>`${(0,a.h)(r)} = ${be(i)}`);return t.length?`{ ${t.join(", ")} }`:"{}"}var Hi=class{given=new Set;fresh(e,t,r){let i=r.replace(/[^\w]+/g,"_").replace(/^(?=\d)/,
"_");for(let n=1;;n++){let s=n===1?i:`${i}_${n}`,o=`${t}.${s}`;if(!(e.locals.has(o)||e.sites.has(o)||e.opaque.some(({text:l})=>l.includes(s))||this.given.has(`${e.dir} ${o}`)))return this.given.add(`${e.
dir} ${o}`),s}}};function We(e,t){let r=n=>new RegExp(`(?<![\\w.])${n}(?![\\w])`).test(t),i=/^(var|local|data|module|each|count|self|path|terraform|for|in|if|null|true|false)$/;return[e,`${e}_item`,"i\
tem","entry"].find(n=>!i.test(n)&&!r(n))??`${e}_`}var ut=e=>e.match(/(?<=\.)[A-Za-z_]\w*/g)?.at(-1)??"items",Ce=e=>e.replace(/ies$/,"y").replace(/(x|ss)es$/,"$1").replace(/(?<!s)s$/,""),Zi=/cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/,
Qi=new Map([["cidr_block","ipv4_cidrs"],["ipv6_cidr_block","ipv6_cidrs"]]);function Yi(e,t,r){let{configuration:i,secrets:n}=e.plan;for(let[s,o]of(0,a.j)(t,({slot:l})=>l.module)){let{module:l,source:f}=i.
foreignCall(s)??{module:s,source:""},d=e.siteOf(l.path),p=e.scopeOf(l.parent);if(!p||j(d.block)||!e.isPrivate(d.module))throw new a.b(`${l.path} has several instances, whose values cannot be pinned on\
 one call`);let u=(m,h,c)=>{let k=e.detection.world.slotsOfBlock(m).filter(g=>g.module===s&&g.after),y=g=>(c?o.find(b=>b.slot===g&&(0,a.V)(b.path)===(0,a.V)(h))?.value:void 0)??(0,a.K)(g.after,h)??null,
v=k.sort((g,b)=>Number(g.key)-Number(b.key)).map(y);if(!(0,a.Q)(v).every(g=>n.allows(m,h,g)))throw new a.b(`the ${(0,a.aa)(h)} of ${m} has to be pinned, and is sensitive`);return v};for(let[,[{slot:m,
path:h}]]of(0,a.j)(o,c=>`${c.slot.block} ${(0,a.V)(c.path)}`)){let c=Zi.test(f)?Qi.get(String(h[0])):void 0;if(c){let $=(C,F)=>u(`${s.path}.aws_subnet.${C}`,h,F),w=B(d.block,c),N=[{private:$("private",
!1),public:$("public",!1)}];if(w&&!se(p.evaluate(w.expr),N))throw new Y(`${c} of ${d.name} has changed`);lr(r,d,c,`[{
  private = ${be($("private",!0))}
  public = ${be($("public",!0))}
}]`);continue}let[k,y]=[u(m.block,h,!1),u(m.block,h,!0)],v=$=>d.block.attributes.filter(({expr:w})=>se(p.evaluate(w),$)).map(({name:w})=>w),[g,...b]=v(k);if(!g&&v(y).length)throw new Y(`${d.name} is p\
inned already`);if(!g||b.length||/zone/.test((0,a.aa)(h)))throw new a.b(`no input of ${d.name} sets just the ${(0,a.aa)(h)} of ${m.block}`);lr(r,d,g,be(y))}}}function lr(e,t,r,i){let n=B(t.block,r);n?
e.replace(t.file.path,n.expr,i.replaceAll(`
`,`
  `)):ze(e,t,r,i,"Pinned, so that they no longer follow the number or order of zones.")}function Xi(e,t,r){let i=[...dr(t,r.pinned).flatMap(n=>tn(t,n,r)??[]),...rn(t)].flatMap(n=>nn(e,t,n));return Array.
from((0,a.j)(i,n=>ge(q(e.tree,n))).values(),([n])=>n)}function en(e,t){return dr(e,t).flatMap(r=>{let i=r.parent,[n]=(i&&z(i,"element"))??[];if(n)return[`floor(count.index / length(${D(e.file,n.kind===
"splat"?n.of:n)}))`];let s=i?.kind==="operation"&&i.operands[0]===r?i.operands[1]:void 0;if(i?.kind!=="operation"||!s)return[];let o=D(e.file,s);return i.operator==="%"?[`floor(count.index / ${o})`]:i.
operator==="/"?[`count.index % ${o}`]:[]})}var fr=(e,t)=>e!==void 0&&(t(e)||fr(e.parent,t)),dr=(e,t)=>qe(e.block).filter(r=>r!==j(e.block)).flatMap(({expr:r})=>K(r)).filter(r=>/^(count\.index|each\.(key|value))$/.
test(S(r)??"")).filter(r=>!fr(r,i=>t.has(i)||i.kind==="for")),ur=(e,t)=>/^(resource|module)$/.test(e.module.sites.get(t??"")?.block.type??"");function tn(e,t,{keyOfTarget:r}){let i=Be(t),n=i&&J(i);if(!i||
!n)return S(t)==="each.value"?D(e.file,ct(t)):void 0;let s=_(n.list),o=S(s.kind==="splat"?s.of:s);if(!ur(e,o))return D(e.file,ct(i));let l=D(e.file,n.key);return r(o,i.kind==="call"&&n.key===t?`${l} %\
 length(${o})`:l)}function rn(e){let t=j(e.block);if(t?.name!=="count")return["each.value"];let{file:r,expr:i}=H(G(e,t.expr)),n=K(i).map(s=>z(s,"length")?.[0]).find(a.o);return!n||ur(e,S(n))?[]:[`${D(
r,n)}[count.index]`,`keys(${D(r,n)})[count.index]`]}function ct(e){let t=e.parent,[r,i]=t?.kind==="index"?[t.of,t.key]:(t&&z(t,"lookup"))??[],n=t?.kind==="attribute"||r===e&&P(i)!==void 0;return t&&n?
ct(t):e}function nn(e,t,r){let i=e.sampleOf(t,q(e.tree,r).expr);return ue(i)?Object.keys(i).filter(n=>/^[A-Za-z_]\w*$/.test(n)&&typeof i[n]=="string").sort((n,s)=>Number(/name|key/.test(s))-Number(/name|key/.
test(n))).map(n=>`${r}.${n}`):[r]}function De(e,t,r){let i=t.map(n=>{let s=r.map(({expr:o})=>e.evaluate(o,n));return s.every(o=>typeof o=="string"&&o!==""||typeof o=="number")?s.join(":"):void 0});return i.
every(a.o)?i:void 0}function cr(e,t,r){let i=e.scopesOf(t.module),n=h=>h.flatMap(c=>{let k=q(e.tree,c),y=i.map(v=>De(v,e.instances(v,t),[k]));return y.every(a.o)?[{...k,source:c,values:y}]:[]}),s=n(Xi(
e,t,r)).filter(h=>!on(h)&&an(e,t,h)),o=s.filter(({values:h})=>!(0,a.y)(h.flat()[0])),l=i.indexOf(r.keys?.scope),f=r.keys?.values??[],d=h=>o.filter(({values:c})=>c[l]?.every((k,y)=>h(f[y]??"",k))),p=({
values:h})=>f[0]?.lastIndexOf(h[l]?.[0]??"")??0,u=d((h,c)=>h.includes(c)).sort((h,c)=>p(h)-p(c)),m=o.length?[...o,...n(en(t,r.pinned))]:[];return[d((h,c)=>h===c),u,o,s,m].map(sn).find(a.o)}function sn(e){
let t=e.find(({values:s})=>s.every(a.n)),r=e[0]?.values;if(t||!r)return t&&[t];let i=s=>(0,a.p)(r.map((o,l)=>new Set(o.map((f,d)=>s.map(({values:p})=>p[l]?.[d]).join(":"))).size)),n=[];for(let s of e)
i([...n,s])>i(n)&&n.push(s);return i(n)===r.flat().length?n:void 0}var on=({values:e})=>e.every(a.ja)&&e.some(({length:t})=>t>1)&&!e.flat().some(a.ca);function an(e,t,{expr:r,values:i}){return i.flat().
some(n=>e.plan.secrets.hidesText(n)||(0,a.ma)(n)||n.startsWith("(new "))?!1:e.scopesOf(t.module).every(n=>!Ue(G(t,r,n.calls)))}function pr(e,t,r){let i=o=>t.get(S(_(o))??""),n=({site:o})=>j(o.block)?.
name==="count",s=r?.attribute.name==="depends_on"||r?.attribute.name==="replace_triggered_by";return(o,l,f)=>{let d=r?f.slice(r.attribute.start,r.attribute.end).replace(/"[^"$]*"/g,""):f,p=b=>{let $=_(
b),w=$.kind==="splat"?$.of:$,N=z(w,"values")?.[0],C=i(N??w);if(!(!C||n(C)===(N!==void 0)))return{...C,suffix:$.kind==="splat"?l($.each).slice($.marker.end-$.marker.start):""}},u=J(o),m=u&&o.kind==="in\
dex"?i(u.list):void 0,h=m?{...m,suffix:""}:u&&p(u.list);if(u&&h&&(m||n(h))){let{site:b,keying:$,suffix:w}=h;if(r?.site&&$.isOwnIndex(r.site,u.key,b,o.kind==="call"))return`${b.name}[each.key]${w}`;let N=P(
u.key),C=r&&N!==void 0?fn(e,h,N,r):void 0;if(C!==void 0)return`${b.name}[${(0,a.h)(C)}]${w}`;if(s)return b.name;if(o.kind==="index")return`${b.name}[${$.keyAt(l(u.key))}]${w}`}let c=o.parent,k=i(o)!==
void 0,y=s||c!==void 0&&z(c,"length")!==void 0,v=k?void 0:p(o);if(v&&_(o)===o)return y?v.site.name:v.keying.inOrder(v.site,v.suffix,d);let g=_(o)===o?i(o):void 0;if(g){if(y)return g.site.name;let b=c?.
kind==="for"&&c.collection===o&&!c.keyName;return b&&c.key&&!c.groups?g.site.name:b?g.keying.inOrder(g.site,"",d):g.keying.asBefore(g.site,d)}return ln(o,f,i,d)}}function ln(e,t,r,i){if(e.kind!=="for"||
e.key||e.keyName||e.condition)return;let n=r(e.collection),[,s]=new RegExp(`^${e.valueName}((?:\\.\\w+)*)$`).exec(E({text:t,expr:e.value}))??[];return n&&s!==void 0?n.keying.inOrder(n.site,s,i.replace(
E({text:t,expr:e}),"")):void 0}function fn(e,{site:t,keying:r},i,n){if(n.blocks[0]?.type==="output"||!e.isPrivate(t.module))return;let{world:s}=e.detection,o=e.seriesAt(t).find(({news:c})=>c.some(({key:k})=>String(
k)===String(i))),l=o&&e.scopeOf(o.newModule);if(!o||!l)return;let f=(n.site?e.seriesAt(n.site):[]).flatMap(({olds:c})=>c).filter(a.da),d=f.flatMap(c=>s.links.from(c).filter(({path:k})=>k[0]===n.attribute.
name)).flatMap(({target:c})=>s.entriesAround(c).filter(k=>s.seriesOf(k)===o)),p=o.olds.find(({key:c})=>String(c)===String(i)),u=new Set(d).size===1&&f.every(c=>e.detection.judge.fateOf(c)!=="doomed")?
d[0]:f.length?void 0:p,m=(u&&s.destinationOf(u)?.key)??i,h=e.instances(l,r.lead).find(c=>String(c.key)===String(m));return h&&De(l,[h],r.atoms)?.[0]}function hr(e){let t=new Map(Array.from(e.sites.values(),
r=>[r.block,r]));return e.files.flatMap(r=>{let i=(n,s)=>[...n.attributes.map(o=>({attribute:o,blocks:s,file:r,site:t.get(s[0])})),...n.blocks.flatMap(o=>i(o,[...s,o]))];return i(r,[])})}function dn(e,t,r,i,n){
let s=(0,a.j)(t,({lead:o})=>o.module);for(let o of new Set([...s.keys(),...r.keys()]))un(e,o,s.get(o)??[],r.get(o)??new Map,i,n)}function un(e,t,r,i,n,s){let o=new Map(r.flatMap(u=>u.sites.map(m=>[m.name,
{site:m,keying:u}]))),l=hr(t).filter(u=>!cn(u,o)),f=u=>{let m=u.site&&o.get(u.site.name),h=[pr(e,o,u),...m?[m.keying.inside(m.site)]:[]],c=(...y)=>h.reduce((v,g)=>v??g(...y),void 0),{text:k}=u.file;return E(
{text:k,expr:u.attribute.expr},(y,...v)=>i.get(y)?.(()=>E({text:k,expr:y},c))??c(y,...v))},d=l.filter(({site:u,attribute:m})=>!u||!o.has(u.name)||m!==j(u.block));for(let u of d)f(u);for(let u of r)u.settle();
for(let u of d){let m=f(u);if(m!==D(u.file,u.attribute.expr)){if(pn(u)&&/\beach\.value\b/.test(m))throw new a.b(`a destroy-time provisioner (${le(u.file,u.attribute)}) reads count.index, and may not r\
ead each.value`);n.replace(u.file.path,u.attribute.expr,m)}}let p=u=>E(q(e.tree,u),pr(e,o,void 0));for(let u of r)u.declare(n,s,p)}function cn({blocks:[e],attribute:t,file:r},i){if(!e||!["moved","impo\
rt","removed"].includes(e.type)||!["from","to"].includes(t.name))return!1;let n=Ne(t.expr).find(l=>i.has(l)),s=t.expr.kind!=="index"&&e.type==="moved",o=e.type==="moved"&&(t.name==="to"||s||n?.startsWith(
"module."));if(n&&!o)throw new a.b(`the ${e.type} block at ${le(r,e)} names ${n} by its old keys`);return!0}function pn({blocks:e}){return e.some(t=>{let r=t.type==="provisioner"?B(t,"when")?.expr:void 0;
return(r?.kind==="variable"?r.name:P(r))==="destroy"})}var Me=e=>S(_(e))==="count.index",hn=class{constructor(e,t,r,i){this.context=e,this.sites=t,this.lead=r,this.atoms=i;let n=i.flatMap(({text:s,expr:o})=>K(
o).filter(Me).map(({parent:l})=>{let f=l&&J(l);return f&&Me(f.key)?E({text:s,expr:f.list}):void 0}));this.list=new Set(n).size===1?n[0]:void 0,this.domains=new Map(t.map(s=>[s,this.domainOf(s)]))}context;sites;lead;atoms;list;domains;needs=new Set;holds;domainOf(e,t=this.
sites.length){let{expr:r}=j(e.block),i=H(G(e,r)),n=h=>D(i.file,h),s=i.expr.kind==="conditional"?i.expr:void 0,[o,l]=s&&P(s.no)===0?[s.yes,n(s.condition)]:s&&P(s.yes)===0?[s.no,`!${ve(this.context.tree,
n(s.condition))}`]:[i.expr,void 0],f=H({...i,expr:o}),d=z(f.expr,"length")?.[0],p=d&&this.sites.find(({name:h})=>h===S(d.kind==="splat"?d.of:d));if(p&&p!==e&&t>0){let h=this.domainOf(p,t-1);if(!l)return h;
if(!h.guard&&h.isList)return{count:D(e.file,r),isList:!0,guard:l}}let u=d&&D(f.file,d),m=this.list!==void 0&&u!==void 0&&([u,`keys(${u})`].includes(this.list)||Ue(f));return{count:D(e.file,r),isList:m,
guard:m?l:void 0}}domain(e){return this.domains.get(e)}key(e){return dt(this.atoms.map(t=>E(t,e)))}keyOfElement(e){return this.key(t=>J(t)&&Me(J(t)?.key)?e:void 0)}keyAt(e){if(this.list&&this.domain(this.
lead).isList&&!/%/.test(e))return this.keyOfElement(`${ve(this.context.tree,this.list)}[${e}]`);let t=ve(this.context.tree,e);return this.key(r=>S(r)==="count.index"?r.parent?.kind==="operation"?t:e:void 0)}inside(e){
let[t]=this.atoms.length===1?this.atoms.map(ge):[],r=this.list&&z(q(this.context.tree,this.list).expr,"keys")&&this.list.slice(5,-1);return(i,n,s)=>{if(S(i)==="count.index")return this.needing("positi\
on","each.value");if(i.kind!=="index"&&i.kind!=="attribute"&&i.kind!=="call")return;if(ge({text:s,expr:i})===t)return"each.key";let o=J(i);if(!o||!Me(o.key)||!this.domain(e).isList)return;let l=E({text:s,
expr:o.list});return r&&l===`values(${r})`&&this.keyOfElement("")===""?`${r}[each.key]`:l===this.list&&this.holds!=="position"?this.needing("element","each.value"):void 0}}needing(e,t){return this.needs.
add(e),t}isOwnIndex(e,t,r,i){if(!Me(t)||!this.sites.includes(e))return!1;let[n,s]=[this.domain(e),this.domain(r)];return!i||n.isList&&s.isList||n.count===s.count}inOrder(e,t,r){let{isList:i,guard:n,count:s}=this.
domain(e),o=`${r} ${this.key(()=>{})} ${s}`;if(!i){let f=We("i",o);return`[for ${f} in range(${s}) : ${e.name}[${this.keyAt(f)}]${t}]`}let l=We(this.elementName,o);return`[for ${l} in ${this.list} : ${e.
name}[${this.keyOfElement(l)}]${t}${n?` if ${n}`:""}]`}asBefore(e,t){return this.inOrder(e,"",t)}get elementName(){let e=ut(this.list??""),t=Ce(e).split("_").at(-1);return this.list?.startsWith("keys(")?
"key":Ce(e)===e||!/^[a-z]/i.test(t)?"item":t}settle(){let e=[...this.domains.values()],t=this.context.sampleOf(this.lead,this.atoms[0].expr),r=this.keyOfElement("")===""&&typeof t=="string"&&!this.needs.
has("element"),i=this.needs.has("position")||e.some(({isList:n,guard:s})=>!n||s&&!r);this.holds=i?"position":r?"nothing":"element"}collection({isList:e,count:t}){let r=`${this.key(()=>{})} ${t}`,[i,n]=[
We("i",r),We(this.elementName,r)];if(!e)return`{ for ${i} in range(${t}) : ${this.keyAt(i)} => ${i} }`;if(this.holds==="nothing")return`toset(${this.list})`;let[s,o]=this.holds==="element"?[n,n]:[`${i}\
, ${n}`,i];return`{ for ${s} in ${this.list} : ${this.keyOfElement(n)} => ${o} }`}declare(e,t,r){for(let[i,n]of(0,a.j)(this.sites,s=>r(this.collection(this.domain(s))))){let[s]=n,o=n.length>1&&this.holds!==
"nothing"&&n.some(f=>!this.domain(f).guard)?t.fresh(s.module,"local",this.localName):void 0,l=this.holds==="position"?"Each member's position, for lists that run in parallel. Instances are known by ke\
y.":void 0;o&&ft(e,n,o,i,l);for(let f of n){let{guard:d}=this.domain(f),p=o?`local.${o}`:i,u=d?`${r(d)} ? ${p} : ${this.holds==="nothing"?"[]":"{}"}`:p;e.replace(f.file.path,j(f.block),`for_each = ${u}`)}}}get localName(){
let[e]=this.atoms,t=ut(this.list??E(e,we("count.index","0"))),r=this.atoms.length===1&&e.expr.kind==="attribute"?e.expr.name:"key";return this.holds==="position"?`${Ce(t)}_positions`:`${t}_by_${r}`}};
function mn(e){let{file:t,expr:r}=H(G(e,j(e.block).expr)),i=c=>D(t,c),[n,s]=z(r,"zipmap")??[];if(n&&s&&i(n)===`range(length(${i(s)}))`){let c=Ce(ut(i(s)));return{position:"i",element:c,list:i(s),key:"\
i",value:c,condition:"",file:t,expr:r}}let o=_(z(r,"toset")?.[0]??r);if(o.kind!=="for"||o.groups)return;let{keyName:l,valueName:f,collection:d,key:p,value:u,condition:m}=o,h=m?` if ${i(m)}`:"";return{
position:l,element:f,list:i(d),key:i(p??u),value:i(u),condition:h,file:t,expr:r}}var kn=class{constructor(e,t,r,i){this.context=e,this.sites=t,this.lead=r,this.atoms=i;let n=l=>new a.b(`it cannot foll\
ow the for_each of ${l.name} (${le(l.file,l.block)})`);for(let l of t.filter(f=>!this.chainsOn(f))){let f=mn(l);if(!f)throw n(l);this.loops.set(l,f)}let s=this.loops.get(r),o=[...this.loops].find(([,{
list:l,key:f}])=>l!==s?.list||f!==s.key);if(!s||o)throw n(o?.[0]??r);this.loop=s,this.key=dt(i.map(l=>this.inLoopTerms(l)))}context;sites;lead;atoms;loops=new Map;loop;key;chainsOn(e){let t=S(_(j(e.block).
expr));return this.sites.some(r=>r.name===t)}inLoopTerms(e){let{tree:t}=this.context,{position:r,element:i,list:n,key:s,value:o}=this.loop,l=q(t,o),f=E(e,d=>{let p=d.kind==="attribute"&&S(d.of)==="eac\
h.value"&&l.expr.kind==="object"?l.expr.items.find(m=>m.key.kind==="literal"&&m.key.value===d.name):void 0;if(p)return E({...l,expr:p.value});let u={"each.key":s,"each.value":o}[S(d)??""];return u&&ve(
t,u.replace(/^tostring\((\w+)\)$/,"$1"))});return E(q(t,f),(d,p,u)=>J(d)&&ge({text:u,expr:d}).replace(/tonumber\((\w+)\)/,"$1")===`${n}[${r}]`?i:void 0)}header(...e){let{position:t,element:r,list:i,condition:n}=this.
loop;return`for ${K(q(this.context.tree,`[${[...e,n.slice(4)].filter(Boolean)}]`).expr).some(s=>s.kind==="variable"&&s.name===t)?`${t}, `:""}${r} in ${i} :`}inside(e){let[t]=this.atoms.length===1&&e===
this.lead?this.atoms.map(ge):[];return(r,i,n)=>S(r)==="each.key"?this.oldKey(e):Ne(r).includes("each.key")&&ge({text:n,expr:r})===t?"each.key":void 0}oldKey(e){let{position:t,element:r,list:i,key:n,value:s}=this.
loops.get(e)??{...this.loop,value:""};if(s===n)return"each.value";let{tree:o}=this.context;if(s!==r)return`{ ${this.header(this.key,n)} ${this.key} => ${n}${this.loop.condition} }[each.key]`;let l=E(q(
o,n),we(r,"each.value"));return E(q(o,l),we(t??"",`index(${i}, each.value)`))}isOwnIndex(e,t){return S(_(t))==="each.key"&&this.sites.includes(e)}keyAt(e){let{position:t,element:r,list:i,key:n,condition:s}=this.
loop;if(n.replace(/^tostring\((\w+)\)$/,"$1")!==t)return`{ ${this.header(n,this.key)} ${n} => ${this.key}${s} }[${e}]`;let{tree:o}=this.context,l=e.replace(/^"(\d+)"$/,"$1"),f=E(q(o,this.key),we(r,`${ve(
o,i)}[${t}]`));return E(q(o,f),we(t,ve(o,l)))}inOrder(e,t){return this.context.scopesOf(e.module).every(r=>this.context.instances(r,e).length<10)?`[${this.header(this.key)} ${e.name}[${this.key}]${t}${this.
loop.condition}]`:`values(${this.asBefore(e)})${t&&`[*]${t}`}`}asBefore(e){let{key:t,condition:r}=this.loop;return`{ ${this.header(t,this.key)} ${t} => ${e.name}[${this.key}]${r} }`}settle(){}declare(e){
for(let[t,r]of this.loops){let{expr:i}=j(t.block),n=E(q(this.context.tree,r.value),we(r.element,this.loop.element)),s=_(i)===r.expr||this.onlyFeedsUs(S(_(i))),o=`{ ${this.header(this.key,n)} ${this.key}\
 => ${n}${r.condition} }`;s?r.expr.kind!=="for"||!r.expr.key||n!==r.value||!D(r.file,r.expr).includes(`
`)?e.replace(r.file.path,r.expr,o):e.replace(r.file.path,r.expr.key,this.key):e.replace(t.file.path,i,o)}}onlyFeedsUs(e){let t=new Set(this.sites.map(({block:r})=>j(r)));return hr(this.lead.module).every(
({attribute:r})=>t.has(r)||!Ne(r.expr).includes(e??""))}},pt=e=>j(e.block)?.name;function yn(e,t,r){let{detection:i}=e,n=new a.r,s=new Map;for(let p of t){let u=(0,a.pa)(i,p),m=h=>`${h.newModule.address}\
 ${pt(e.siteOf(h.block))} ${(0,a.oa)(i.world,h)}`;for(let h of(0,a.j)(p,m).values())for(let c of h){let k=e.siteOf(c.block),[y,v]=[e.scopeOf(c.newModule),u.get(c)?.news];n.join(e.siteOf(h[0].block),k),
s.get(k)||s.set(k,y&&v&&{scope:y,values:v})}}let o=[],l=p=>{let u=(h,c)=>o.find(k=>k.sites.some(y=>y.name===h&&y.module===p[0]?.module))?.keyAt(c),m=h=>p.some(({name:c})=>c===S(_(j(h.block)?.expr)));for(let h of p.
filter(c=>!m(c))){let c=cr(e,h,{keys:s.get(h),pinned:r,keyOfTarget:u});if(c)return new(pt(h)==="count"?hn:kn)(e,p,h,c)}},f=n.split(s.keys());for(let p=Number.POSITIVE_INFINITY;f.length<p;)p=f.length,f=
f.filter(u=>{let m=l(u);return m&&o.push(m),!m});let[d]=f[0]??[];if(d)throw new a.b(`nothing in ${d.name} (${le(d.file,d.block)}) gives a key that is unique, known at plan time and not sensitive`);return o}
function ht(e,t,r){let i=e.instances(r),n=new Map(e.instances(t.lead)?.map(l=>[l.key,l])),s=i?.map(l=>pt(r)==="count"?l:n.get(l.key)),o=s?.every(a.o)?De(e,s,t.atoms):void 0;return o&&(0,a.m)(o).length===
o.length?new Map(i?.map(({key:l},f)=>[l,o[f]])):void 0}function gn(e,t){let r=new Map;for(let i of t)for(let n of i.sites)for(let s of e.seriesAt(n).filter(({news:o})=>o.length)){let o=e.scopeOf(s.newModule),
l=o&&ht(o,i,n);if(!s.news.every(({key:f})=>l?.has(f)))throw new a.b(`it cannot work out a key for every instance of ${s.block}`);for(let f of s.news)r.set((0,a.qa)(f),l?.get(f.key))}return r}var mt=class extends a.b{};
function mr(e,t,r){for(let i of r)e.addBlock((0,zr.join)(t.dir,"moved.tf"),(0,a.va)(i))}function vn(e,t,r){let{tree:i}=e,n=(0,a.m)(t.flatMap(({lead:o})=>e.otherRoots(o.module))),s=({caller:o})=>{if(!o)
return"";let l=t.find(({sites:d})=>d.includes(o.site)),f=l?ht(o.scope,l,o.site)?.get(o.instance.key):o.instance.key;return(0,a.D)(s(o.scope),o.site.name+(0,a.E)(f))};for(let o of n){let l=at(i,o),f=[...i.
reachedFrom(o)],d=t.flatMap(p=>{let{module:u}=p.lead,m=new mt(`${e.nameOf(o)} uses ${e.nameOf(u)} too, and its keys cannot be told without its own plan`),h=l.find(u);if(!h||u===i.root||f.some(({opaque:c})=>c.
length))throw m;return h.flatMap(c=>p.sites.flatMap(k=>{let y=ht(c,p,k);if(!y||[...y.values()].some(g=>e.plan.secrets.hidesText(g)))throw m;let v=(0,a.D)(s(c),k.name);return Array.from(y,([g,b])=>({from:v+
(0,a.E)(g),to:v+(0,a.E)(b)}))}))});mr(r,o,d)}return n}function wn(e,{slot:t,path:r,spot:i,expr:n},s){if(!i||!n||/^(zone|name)$/.test((0,a.X)(t.type,r,(0,a.Y)(t,r))))return!1;let{scope:o,site:l,instance:f}=i,
d=!j(l.block)||o.instances(l)?.length===1;if(!e.isPrivate(e.tree.moduleAt(l.module.dir)))return!1;for(let p of K(n)){let u=J(p);if(!u||!d&&Ne(p).some(h=>/^(count|each)\./.test(h)))continue;let m=o.evaluate(
u.list,f);if(!(!Array.isArray(m)&&!ue(m)))for(let[h,c]of oe(m)){if(!se(o.evaluate(n,f,new Map([[p,c]])),(0,a.K)(t.before,r)))continue;let k=typeof c=="string"&&!e.detection.world.links.ownerOf(c),y=k?
c:String(h);return e.plan.secrets.allows(t.block,r,y)?(s.replace(l.file.path,k?p:u.key,k||typeof h=="string"?(0,a.h)(y):y),!0):!1}}return!1}var kt="Pinned, so that they no longer follow the number or \
order of members. Add an entry for each new member.",bn=class{constructor(e,t,r,i,n){this.context=e,this.keyed=t,this.edits=i,this.names=n;for(let s of r)(0,a.k)(this.assigned,s.slot,s)}context;keyed;edits;names;writers=new Map;variables=new Map;assigned=new Map;add(e,t){
let{context:r}=this,i=r.detection.world.slotsOfBlock(e.block).filter(({after:g})=>g),n=g=>(0,a.G)(g.module).at(-1-e.hoisted),s=new Set(i.filter(g=>this.assigned.has(g)).map(n)),o=r.tree.route(e.block).
sites,l=o.slice(0,o.length-1-e.hoisted),f=[...l,e.site].some(g=>this.keyed.sites.has(g))||!s.size,d=i.filter(g=>f||s.has(n(g))),p=this.ownKey(e,t),u=d.some(g=>(0,a.Q)(this.pinOf(g,e)).some(b=>!r.plan.
secrets.allows(g.block,e.path,b))),m=u?this.numberIn(e):{expr:e.expr,pinOf:g=>this.pinOf(g,e)},h=d.map(g=>{let b=[...(0,a.G)(g.module),g],$=b.slice(0,l.length).filter(({key:w})=>w!==void 0).map(w=>String(
this.keyed.newKeys.get(w)??w.key));return{keys:p?[...$,p.of(b[l.length])]:$,value:m.pinOf(g)}});if([...(0,a.j)(h,({keys:g})=>JSON.stringify(g)).values()].some(g=>g.length>1))throw new a.b(`several ins\
tances of ${e.block} take their ${(0,a.aa)(e.path)} from one expression`);let c=u?"netnum":String(e.path.findLast(g=>typeof g=="string")).replace(/_block$/,""),k=o.at(-1).block.labels,y=`${/^(this|main|default)$/.
test(k[1]??"")?"":`${k[1]}_`}${k[0]?.split("_").at(-1)}_${c}${p&&!c.endsWith("s")?"s":""}`,v=l.length?this.throughVariable(e,l,y,p?.text,h):this.inRoot(e.site,y,p?.text,h);(0,a.l)(this.writers,e.site.
module,()=>new Map).set(m.expr,v)}pinOf(e,{path:t}){if((0,a.P)(e.unknown,t))throw new a.b(`the ${(0,a.aa)(t)} of ${e.address} is not known yet, so it cannot be pinned`);return(this.assigned.get(e)??[]).
filter(r=>t.every((i,n)=>i===r.path[n])).reduce((r,i)=>yr(r,i.path.slice(t.length),i.value),(0,a.K)(e.after,t)??null)}numberIn(e){let[t,,r]=z(_(e.expr),"cidrsubnet")??[],i=new a.b(`the ${(0,a.aa)(e.path)}\
 of ${e.block} has to be pinned, and is sensitive`);if(!t||!r)throw i;return{expr:r,pinOf:n=>{let s=this.context.scopeOf((0,a.G)(n.module).at(-1-e.hoisted)??kr(n.module)),[o,l]=[(0,a.y)(s?.evaluate(t)),
(0,a.y)(this.pinOf(n,e))];if(!o||!l||l.prefix!==(0,a.y)((0,a.K)(n.after,e.path))?.prefix)throw i;return Number((l.start-o.start)/(0,a.B)(l))}}}ownKey({site:e},t){let{context:r,keyed:i}=this,n=this.keyText(
e),s=n===void 0?void 0:{text:n,of:f=>String(i.newKeys.get(f)??f.key)},o=n==="count.index"&&cr(r,e,{keys:void 0,pinned:t,keyOfTarget:()=>{}});if(!o)return s;let l=f=>{let d=r.scopeOf("module"in f?f.module:
f.parent),p=d?.instances(e)?.[f.key],u=d&&p&&De(d,[p],o)?.[0];if(u===void 0)throw new a.b(`it cannot work out a key for ${f.address}`);return u};return{text:dt(o.map(({source:f})=>f)),of:l}}keyText(e){
let t=j(e.block)?.name;return t&&(t==="count"&&!this.keyed.sites.has(e)?"count.index":"each.key")}inRoot(e,t,r,i){if(!r)return()=>Oe(i);let n=this.names.fresh(e.module,"local",t);return ft(this.edits,
[e],n,Oe(i),kt),()=>`local.${n}[${r}]`}throughVariable(e,t,r,i,n){let{edits:s,names:o,context:l}=this,f=h=>i||t.slice(h+1).some(c=>this.keyText(c))?"{}":"null",d=h=>{let c=l.tree.calledBy(t[h]),k=t.slice(
h+1).map(({block:y})=>y.labels[0]);return(0,a.l)(this.variables,`${c.dir} ${k} ${e.site.name} ${e.expr.start}`,()=>{let y=o.fresh(c,"var",[...k,r].join("_")),v=n.every(({value:$})=>typeof $=="string")?
"string":"any",g=h===t.length-1,b=`Fixed ${(0,a.aa)(e.path)} for ${e.site.name}${i?", by member. Members that are not listed get a computed one":", in place of the computed one"}.`;return Ji(s,c,y,{description:(0,a.h)(
b),type:g?i?`map(${v})`:v:"any",default:f(h)}),g||ze(s,t[h+1],d(h+1),p(`var.${y}`,h+1)),y})},p=(h,c)=>{let k=this.keyText(t[c]);return k?`lookup(${h}, ${k}, ${f(c)})`:h},[u]=t;if(this.keyText(u)){let h=o.
fresh(u.module,"local",`${u.block.labels[0]}_${r}`);ft(s,[u],h,Oe(n),kt),ze(s,u,d(0),p(`local.${h}`,0))}else ze(s,u,d(0),Oe(n),kt);let m=`var.${d(t.length-1)}`;return h=>i?`lookup(${m}, ${i}, ${h()})`:
`coalesce(${m}, ${h()})`}},kr=e=>e.parent?kr(e.parent):e;function yr(e,[t,...r],i){if(t===void 0)return i;let n=yr((0,a.K)(e,[t])??null,r,i);return Array.isArray(e)?e.with(t,n):{...e,[t]:n}}function Oe(e,t=0){
let[r]=e;return t>=r.keys.length?be(r.value):`{
  ${Array.from((0,a.j)(e,({keys:i})=>i[t]),([i,n])=>`${(0,a.h)(i)} = ${Oe(n,t+1)}`).join(`
`).replaceAll(`
`,`
  `)}
}`}function Ee(e,t,r=0){let i=String(t[r]),n=B(e,i)?.expr;if(!n){let o=typeof t[r+1]=="number",l=e.blocks.filter(({type:f})=>f===i);return l.length===1?Ee(l[0],t,r+(o?2:1)):void 0}let s=r+1;for(;s<t.length;s++){
let o=t[s],l=_(n),f=l.kind==="tuple"?l.items[o]:l.kind==="object"?l.items.find(({key:d})=>P(d)===o)?.value:void 0;if(!f)break;n=f}return{expr:n,path:t.slice(0,s)}}function $n(e,t,r){let i=e.siteOf(t),
n=Ee(i.block,r);if(!n)throw new a.b(`it cannot find where ${i.name} (${le(i.file,i.block)}) sets ${(0,a.aa)(r)}`);let s={block:t,site:i,...n,hoisted:0},o=e.tree.route(t).sites.slice(0,-1);for(let l=o.
pop();l&&!j(s.site.block);l=o.pop()){let f=S(_(s.expr)),d=f?.startsWith("var.")?B(l.block,f.slice(4)):void 0;if(!d)break;Object.assign(s,{site:l,expr:d.expr,hoisted:s.hoisted+1})}return s}function xn(e,t){
let{world:r}=e.detection,i=new Map;return r.columns(t).filter(n=>{let{sample:s,path:o,role:l,olds:f,targets:d}=n;return d||(0,a.W)(o)||!e.tree.siteOf(s.block)||(0,a.m)(f).length<2?!1:(l==="range"||l===
"zone"||l==="name"||r.forces(s.type,o)||f.every(p=>p.length<60))&&(0,a.l)(i,`${s.block} ${o}`,()=>Mn(e,t,n))})}function Mn(e,t,{sample:r,path:i,role:n}){let{sites:s}=e.tree.route(r.block),[o,l]=[s.at(
-1),e.siteOf(t.block)],f=Ee(o.block,i),d=j(l.block);if(!f||!d)return!1;let p=G(o,f.expr,s.slice(0,-1)),u=G(l,d.expr,s.slice(0,s.indexOf(l))),m=o===l||!j(o.block);return n==="range"&&m&&_t(p,u)?!0:V(p).
some(({expr:h,module:c})=>{let k=S(h)??"";if(!(k==="count.index"||k.startsWith("each.")&&Tt(h,V(u)))||c!==l.module)return!1;let y=Be(h);return y?(K(J(y)?.key).some(v=>v.kind==="operation"&&v.operator===
"%")||z(y,"element")!==void 0)&&n==="zone"&&t.carriers.length>0&&!t.carriers.some(v=>v.role==="zone"):!gr(h)})}var gr=e=>e.parent!==void 0&&(J(e.parent)?.key===e||gr(e.parent));function On({detection:{
world:e,judge:t}},r,{part:i,path:n}){return r.olds.flatMap(s=>{let o=(0,a.ea)(s).get(i),l=o?.before&&t.fateOf(o)!=="doomed"?e.destinationOf(o):void 0,f=l&&(0,a.Z)(l,n);return o&&f!==void 0&&f!==(0,a.Y)(
o,n)?[{slot:o,path:n,present:(0,a.Y)(o,n),planned:f}]:[]})}var vr=/^(count|for_each|depends_on|provider|lifecycle|provisioner|connection|dynamic|timeouts)$/,Sn=class{constructor(e,t,r){this.context=e,
this.outcome=r;let{world:i,judge:n}=e.detection,{slots:s}=e.plan,o=f=>i.isMoved(f)?r.moved.has(f):f.after!==void 0;this.world=i,this.kept=new Set(s.filter(f=>f.before&&o(f)&&n.fateOf(f)!=="doomed"));let l=new Map;
for(let f of s.filter(({after:d})=>d))l.set((0,a.ra)(r.newKeys,f),{...Qt(f),id:"(new)"});for(let f of this.kept)l.set((0,a.ra)(r.newKeys,this.homeOf(f)),f.before);this.root=new Fe(t,t.root,st(e.plan,l))}context;outcome;world;kept;root;indexes=new Map;doubts(e){
let{moved:t,newKeys:r}=this.outcome,i=new Set([...e,...t.keys(),...t.values()]),n=s=>i.has(s)||r.has(s)||this.world.links.from(s).some(({target:o})=>i.has(o));return[...e.filter(s=>!this.kept.has(s)).
map(s=>({slot:s,path:[],isCertain:!0})),...[...this.kept].filter(n).flatMap(s=>this.doubtsAbout(s))]}homeOf(e){return this.outcome.moved.get(e)??e}doubtsAbout(e){let t=this.homeOf(e),[r,i]=[this.spotOf(
t,this.root,this.outcome.newKeys),this.spotOf(t,this.context.root,new Map)];if(i&&!r)return[{slot:e,path:[],isCertain:!0}];let n=new Map(i?yt(i.site.block).map(([f,d])=>[(0,a.V)(f),d]):[]),s=[],o=[];for(let[
f,d]of r?yt(r.site.block):[]){let p=r?.scope.evaluate(d,r.instance);if(!r||!te(p)||(0,a.W)(f))continue;o.push(f);let u=n.get((0,a.V)(f)),m=u&&i?.scope.evaluate(u,i.instance);this.isHarmless(e,f,p,m)||
s.push({slot:e,path:f,isCertain:!0,spot:r,expr:d})}let l=(0,a._)(e,t).filter(({path:f})=>!o.some(d=>(0,a.$)(d,f))).filter(f=>!this.isSafeUnseen(e,f));return[...s,...l.map(({path:f})=>({slot:e,path:f,isCertain:!1}))]}isHarmless(e,t,r,i){
let n=(0,a.K)(e.before,t);if(se(r,n)||An(r,n))return!0;if(r===null)return i===null;let s=this.world.forces(e.type,t),o=this.world.links.from(e).filter(l=>(0,a.$)(l.path,t));return o.length?o.some(({target:l})=>!this.
kept.has(l))||Array.isArray(r)&&!s:!te(i)||!se(r,i)?!s&&typeof r=="object":!s||(0,a.N)(n)===(0,a.N)((0,a.K)(this.homeOf(e).after,t))}isSafeUnseen(e,{path:t,to:r}){let{world:i}=this,n=i.forces(e.type,t),
s=i.links.from(e).find(d=>(0,a.V)(d.path)===(0,a.V)(t))?.target;if(!s)return r===void 0||!n||(i.pins.get(e)??[]).some(d=>(0,a.$)(d.path,t));if(!this.kept.has(s)||typeof t.at(-1)=="number"&&!n)return!0;
let[o,l]=[this.homeOf(e),this.homeOf(s)];if(r!==void 0)return l===i.links.ownerOf(r);if(l===s)return o===e&&s.action==="replace";let f=({key:d,module:p})=>d??p.key;return!i.originAround(s)||f(e)===f(s)&&
f(o)===f(l)}spotOf(e,t,r){let i=t;for(let l of(0,a.G)(e.module)){let f=i?.module.sites.get(`module.${l.name}`);i=f&&i?.called(f)?.get(r.get(l)??l.key)}let n=i?.module.sites.get(`${e.type}.${e.name}`),
s=n&&i?.instances(n),o=s&&(0,a.l)(this.indexes,s,()=>new Map(s.map(l=>[l.key,l]))).get(r.get(e)??e.key);return i&&n&&o&&{scope:i,site:n,instance:o}}},An=(e,t)=>Array.isArray(e)&&Array.isArray(t)&&(0,a.N)(
e.map(a.N).sort())===(0,a.N)(t.map(a.N));function yt(e,t=[]){let r=e.attributes.filter(({name:n})=>t.length||!vr.test(n)),i=e.blocks.filter(({type:n})=>!vr.test(n)&&e.blocks.filter(s=>s.type===n).length===
1);return[...r.map(({name:n,expr:s})=>[[...t,n],s]),...i.flatMap(n=>yt(n,[...t,n.type,0]))]}function jn(e,t,r){let{world:i}=e.detection,n=(0,a.wa)(t),[s]=n,o=s&&(0,a.Ka)((0,a.na)(i,s),s.news.length),l=n.
map(k=>e.plan.configuration.foreignCall(k.module)).find(Boolean)?.module,f=n.every(k=>(0,a.oa)(i,k)===(0,a.oa)(i,s)),d=l&&e.scopeOf(l.parent),p=n.some(k=>i.columns(k).some(y=>y.role==="range"&&!k.carriers.
includes(y)&&y.olds.some((v,g)=>g<y.news.length&&y.news[g]!==v)&&!k.carriers.some(({path:v})=>v[0]===y.path[0])));if(!o||!l||!d||!f||p)throw new a.b("no order of the list leaves every kept member in p\
lace");let u=e.siteOf(l.path),m=n.flatMap(k=>k.carriers),h=u.block.attributes.filter(({expr:k})=>m.some(({news:y})=>se(d.evaluate(k),y))),c=m.filter(({sample:k,path:y,targets:v})=>!v&&!(0,a.W)(y)&&i.forces(
k.type,y)).find(({news:k})=>!h.some(({expr:y})=>se(d.evaluate(y),k)));if(c)throw new a.b(`no input of ${u.name} lists the planned ${c.path[0]} values`);for(let{expr:k}of h)wr(e,d,G(u,k),o,r)}function _n(e,{
slot:t,path:r},i){if(!t||!r)return;let n=e.siteOf(t.block),[s,o]=[e.scopeOf(t.module),Ee(n.block,r)];if(!s||!o)throw new a.b(`it cannot find where ${t.address} sets ${r[0]}`);if(!se(s.evaluate(o.expr),
(0,a.K)(t.after,r)))throw se(s.evaluate(o.expr),(0,a.K)(t.before,r))?new Y(`the order in ${t.address} is restored already`):new a.b(`it cannot follow the ${r[0]} of ${t.address}`);let l=(0,a.M)((0,a.K)(
t.after,r)).map(a.N),f=(0,a.M)((0,a.K)(t.before,r)).map(d=>{let p=l.indexOf((0,a.N)(d));return l[p]=void 0,p});wr(e,s,G(n,o.expr),f,i)}function wr(e,t,r,i,n){let s=H(r),o=fe(s),l=o?.block.type==="vari\
able"&&B(o.block,"default"),f=t.evaluate(r.expr);o&&l&&!t.caller&&JSON.stringify(t.evaluate(l.expr))===JSON.stringify(f)&&(s=G(o,l.expr));let{expr:d,file:p}=s;if(d.kind!=="tuple"||d.items.length!==i.length||
/#|\/\/|\/\*/.test(D(p,d).replace(/"[^"]*"/g,""))||!e.isPrivate(s.module))throw new a.b(`the list at ${le(r.file,r.expr)} is not written out in a way that it can reorder`);for(let[u,m]of d.items.entries())
n.replace(p.path,m,D(p,d.items[i[u]]))}function br(e,t,r){let{plan:i,detection:n}=e,{world:s}=n,o=new lt(e.tree),l=new Hi,f=M=>t.filter(X=>X.way===M);for(let{incident:M}of f("order"))if(M.cause!=="reo\
rdered-list")jn(e,M,o);else for(let X of M.origins)_n(e,X,o);let d=t.filter(({way:M})=>M!=="order"),p=new Set(f("keys").flatMap(({series:M})=>M.map(({block:X})=>e.siteOf(X)))),u=[...p].flatMap(M=>e.seriesAt(
M)),{places:m,assignments:h,foreign:c}=Tn(e,d,u),k=new Set(m.map(({expr:M})=>M)),y=yn(e,f("keys").map(({series:M})=>M),k),v=gn(e,y),g=new bn(e,{sites:p,newKeys:v},h,o,l);for(let M of m)g.add(M,k);dn(e,
y,g.writers,o,l),Yi(e,c,o);let b=vn(e,y,o);if(b.length&&!(0,a.t)(i))throw new mt("other roots use the module, and Terraform before 1.1 has no moved blocks for them");let $=d.flatMap(({incident:M})=>(0,a.ta)(
s,M)),w=f("state-moves").flatMap(({series:M})=>M).flatMap(({olds:M})=>M.flatMap(a.fa)),N=u.flatMap(({olds:M})=>M.flatMap(a.fa)),C=new Map((0,a.m)([...$,...w,...N]).flatMap(M=>s.destinationOf(M)?[[M,s.
destinationOf(M)]]:[])),F=!(0,a.t)(i)||w.length>0||$.some(M=>M.after&&!v.has(M)),ie=F?[]:[...(0,a.sa)(s,u,v),...(0,a.ua)(s,$,v)],Pr=F?(0,a.Ma)(i,new Map(Array.from(C,([M,X])=>[M,(0,a.ra)(v,X)]))):[],wt=ie.
find(({from:M})=>e.tree.root.files.some(({text:X})=>X.includes(`from = ${M}
`)||X.includes(`from = ${M}\r`)));if(wt)throw new Y(`there is a moved block for ${wt.from} already`);mr(o,e.tree.root,ie);let Rr=d.flatMap(({incident:M})=>[...M.avoidable,...M.altered]),Jr=Nn(e,o.apply(),
{newKeys:v,moved:C},Rr,r),qr=(0,a.m)([...m.map(({block:M})=>M),...c.map(({slot:M})=>M.block)]);return{tasks:t,tree:Jr,moves:ie,stateMoves:Pr,keyedBlocks:(0,a.m)(u.map(({block:M})=>M)),pinnedBlocks:qr,
otherRoots:b}}function Tn(e,t,r){let i=r.flatMap(m=>xn(e,m).map(h=>({series:m,column:h}))),n=[...t.flatMap(({incident:m})=>m.pins),...i.flatMap(({series:m,column:h})=>On(e,m,h))],s=[...new Map(n.map(m=>[
`${m.slot.address}\0${(0,a.V)(m.path)}`,m])).values()],{list:o,obstacle:l}=(0,a.Ja)(e.detection,s);if(l)throw new a.b(l);let f=({slot:m})=>e.plan.configuration.foreignCall(m.module)!==void 0,d=t.flatMap(
({incident:m})=>m.origins).flatMap(({cause:m,series:h,path:c})=>{let k=h?.olds.find(a.da);return m==="derived-value"&&k&&c?[{slot:k,path:c}]:[]}),p=[...o,...d,...i.map(({column:m})=>({slot:m.sample,path:m.
path}))].filter(m=>!f(m)),u=new Map(p.map(({slot:m,path:h})=>[`${m.block}\0${(0,a.V)(h)}`,{block:m.block,path:h}]));return{places:[...new Map(Array.from(u.values(),({block:m,path:h})=>$n(e,m,h)).map(m=>[
`${m.block}\0${(0,a.V)(m.path)}`,m])).values()],assignments:o.filter(m=>!f(m)),foreign:o.filter(f)}}function Nn(e,t,r,i,n){let s=c=>{for(let k of c.edited.keys())if("errorAt"in c.parser.parse(c.read(k)?.
text??""))throw new a.b(`its rewrite of ${c.workTree.nameOf(k)} would not parse`);return new Sn(e,c,r).doubts(i).filter(({isCertain:k})=>k||!n)},o=s(t),l=new lt(t),f=o.map(c=>wn(e,c,l)).includes(!0),d=f?
l.apply():t,[p]=f?s(d):o;if(!p)return d;let{slot:u,path:m,isCertain:h}=p;throw m.length?new a.b(h?`the ${(0,a.aa)(m)} of ${u.address} would still change`:`it cannot tell whether the ${(0,a.aa)(m)} of ${u.
address} would stay. With --verify, Terraform decides`):new a.b(`it would not keep ${u.address}`)}function Bn(e,t,r,i){let n=new Ki(e,r),{world:s}=e,o=t.flatMap(u=>[...u.origins.flatMap(({series:m})=>m??
[]),...u.origins.flatMap(({cause:m,slot:h})=>h&&m!=="rekeyed"?s.seriesOf(h)??[]:[])]);Ui(n,(0,a.m)(o));for(let u of t.flatMap(m=>(0,a.ta)(s,m))){let{block:m,module:h}=s.destinationOf(u)??u;n.siteOf(n.
plan.configuration.foreignCall(h)?.module.path??m)}let l=t.map(u=>In(n,u)),f=Fn(n,l,i),d=tr(f.tree),p=d.find(({path:u})=>!ye(r.workTree.top,u));if(p)throw new a.b(`${p.name} lies outside the work tree`);
if(!d.length&&!f.stateMoves.length)throw new a.b("it found nothing that it could change");return{...f,changes:d}}function In(e,t){let{configuration:r}=e.plan,i=(u,m=[])=>({incident:t,way:u,series:m}),
n=u=>!r.foreignCall(u.module),s=(0,a.wa)(t);if(t.cause==="unknown-value")throw new a.b("a value that is unknown at plan time has to be mended by hand");if(t.cause==="reordered-list")return[i("order")];
let o=!t.avoidable.length&&!t.altered.length;if(o&&t.cause==="positional-pick")throw new a.b("a pick that nothing disturbs yet is left for you to name");if(o&&t.origins.some(({series:u})=>u&&!n(u)))throw new a.b(
"it is in a module that is not yours to edit, and nothing has to move yet");if(s.length&&!s.every(n)){let u=[i("state-moves",s),i("order")];return t.pins.length?u.reverse():u}if(s.length)return[i("key\
s",s),...o?[]:[i("state-moves",s)]];let l=t.origins.flatMap(({series:u})=>u&&(0,a.ga)(u)?[u]:[]),f=l.length?St(e.detection.world).filter(u=>u.some(m=>l.includes(m))):[],d=(0,a.m)([...l,...f.flat()]),p=u=>e.
detection.world.repetitionSources(u).some(({kind:m,value:h})=>m==="local"||Array.isArray(h));return l.some(p)&&d.every(u=>n(u)&&e.isPrivate(e.siteOf(u.block).module))?[i("keys",d),i("pins")]:[i("pins")]}
function Fn(e,t,r){try{return br(e,t.map(([i])=>i),r)}catch(i){if(!(i instanceof a.b)||i instanceof Y)throw i;let n=([s,o])=>o!==void 0&&(s?.way!=="keys"||o.way!=="state-moves"||i instanceof mt);if(!t.
some(n))throw i;try{return br(e,t.map(s=>s[n(s)?1:0]),r)}catch(s){throw s instanceof a.b&&!(s instanceof Y)&&t.every(([o])=>o?.way!=="order")?i:s}}}async function zn(e,t){let{workTree:r,rootDir:i,command:n,
progress:s}=e,o=$=>(0,W.join)(t,"tree",(0,W.relative)(r.top,$));$r(r,r.top,o(r.top),t);let l=o(i),f=(0,W.join)(l,".terraform"),d=new a.$a(n,l,s,{TF_DATA_DIR:f}),p=(0,I.existsSync)((0,a.ab)(i));p?Wn((0,a.ab)(
i),f):await(0,a.bb)(d);let u=p?new a.$a(n,i,s):d,m=(0,W.join)(t,"pulled.tfstate"),h=(await u.run(["workspace","show"])).trim().split(`
`).at(-1)||"default";await u.run(["state","pull"],{into:m}),(0,I.rmSync)((0,W.join)(f,"terraform.tfstate"),{force:!0});let c=(0,W.join)(l,h==="default"?"":(0,W.join)("terraform.tfstate.d",h),"terrafor\
m.tfstate");(0,I.mkdirSync)((0,W.dirname)(c),{recursive:!0}),(0,I.rmSync)(c,{force:!0}),(0,I.statSync)(m).size&&(0,I.cpSync)(m,c);for(let[$,w]of e.files)(0,I.writeFileSync)(o($),w);let k=Object.keys(process.
env).filter($=>/^TF_CLI_ARGS(_init|_state.*)?$/.test($)),y=new a.$a(n,l,s,{...Object.fromEntries(k.map($=>[$,void 0])),TF_DATA_DIR:f,TF_WORKSPACE:h});for(let{from:$,to:w}of e.stateMoves)await(0,a.cb)(
y,()=>y.run(["state","mv","-lock=false",$,w]));let[v,g]=[(0,W.join)(t,"plan.tfvars.json"),(0,W.join)(t,"tfplan")];(0,I.writeFileSync)(v,JSON.stringify(e.variables),{mode:384});let b=e.planArgs.filter(
$=>!/^--?(state|out|lock|detailed-exitcode)(=|$)/.test($));return await(0,a.cb)(y,()=>y.run(["plan","-input=false","-no-color","-lock=false",`-var-file=${v}`,...b,`-out=${g}`])),(0,a.db)(y,g,t)}function $r(e,t,r,i,n=[]){
let s=e.locate(t);if(!s||s===i||n.includes(s)||ir.has((0,W.basename)(t))&&n.length)return;let o=(0,I.statSync)(s);if(o.isFile()&&(0,I.cpSync)(s,r),!!o.isDirectory()){(0,I.mkdirSync)(r,{recursive:!0});
for(let l of(0,I.readdirSync)(s))$r(e,(0,W.join)(s,l),(0,W.join)(r,l),i,[...n,s])}}function Wn(e,t){(0,I.mkdirSync)(t,{recursive:!0});for(let r of(0,I.readdirSync)(e))/^(providers|plugins)$/.test(r)&&
(0,I.lstatSync)((0,W.join)(e,r)).isDirectory()?(0,I.symlinkSync)((0,W.join)(e,r),(0,W.join)(t,r),"junction"):(0,I.cpSync)((0,W.join)(e,r),(0,W.join)(t,r),{recursive:!0})}var ce=({type:e,before:t})=>`${e}\
 ${(0,a.N)(t?.id??t)}`;async function Cn({world:e,judge:t},r,i,n){let{plan:s}=e;if(/terragrunt/.test(n.command))throw new a.b("a fix cannot be checked through Terragrunt, whose backend cannot be left \
out of a copy");let o=await Dn(s,i,n),l=new Set(r.flatMap(({avoidable:c})=>c)),f=new Set(s.slots.filter(c=>c.before&&!l.has(c)&&((0,a.s)(c)||t.fateOf(c)==="doomed")).map(ce)),d=new Set(o.slots.filter(
({before:c})=>c).map(ce)),p=s.slots.find(c=>c.before?.id&&!d.has(ce(c))&&!(0,a.s)(c))??[...l].find(c=>!d.has(ce(c)));if(p&&!n.planArgs.some(c=>c.startsWith("-target")))throw new a.b(`the fix could not\
 be checked: the state does not hold the ${p.address} that the plan saw`);let u=o.slots.filter(c=>(0,a.s)(c)&&!f.has(ce(c)));if(u.length)throw new a.b(`Terraform planned it, and ${l.size} avoidable lo\
sses became ${u.length}: ${u.slice(0,5).map(({address:c})=>c).join(", ")}`);let m=new Set(r.flatMap(({altered:c})=>c).map(ce)),h=(0,a.la)(o).incidents.flatMap(c=>c.altered).find(c=>m.has(ce(c)));if(h)
throw new a.b(`Terraform planned it, and ${h.address} would still be changed into its neighbour`)}async function Dn(e,{tree:t,stateMoves:r},i){let n=t.root.opaque.find(({text:p})=>/\b(backend|cloud)\b/.
test(p));if(n)throw new a.b(`the fix could not be checked: ${n.name} ${n.why}, and its backend cannot be left out of a copy`);let s=new lt(t);for(let p of t.root.files){let u=p.blocks.filter(({type:m})=>m===
"terraform").flatMap(({blocks:m})=>m).filter(({type:m})=>/^(backend|cloud|state_store)$/.test(m));for(let m of u)s.replace(p.path,m,"")}let o=s.apply(),l=new Map([...tr(o).map(({path:p,after:u})=>[p,u]),
...Array.from(o.edited,([p,{text:u,encoding:m}])=>[p,Buffer.from(u,m)])]),f=p=>i.progress(`checking the fix: ${p}`),d={...i,workTree:t.workTree,rootDir:t.rootDir,files:l,stateMoves:r,variables:e.variables,
progress:f};try{return await(0,a._a)(async p=>(await(0,a.gb)(await zn(d,p)))[0])}catch(p){if(p instanceof a.Va)for(let u of e.secrets.scrub(p.output).split(`
`))f(u);throw p}}async function Ae(e,t,r,i){let{plan:n}=e.world,s=i.verify&&!i.forbidsTerraform;try{let o=Bn(e,t,r,s);s&&await Cn(e,t,o,i);let l=t.reduce((f,{avoidable:d})=>f+d.length,0);return{fix:o,
report:Fi(n,o,i.command,s?l:void 0)}}catch(o){if(!(o instanceof a.b||o instanceof a.a))throw o;let l=o instanceof a.b?o.message:`the fix could not be checked: ${(0,a.c)(o)}`;return{fix:void 0,report:{
status:"declined",reason:n.secrets.scrub(l).replace(/\.$/,"")}}}}var En=new Set(["get_attr","index","splat"]),pe=e=>({start:e.startIndex,end:e.endIndex}),Le=e=>e.children.filter(t=>t.type!=="comment"),
U=(e,t)=>e.children.filter(r=>r.type===t),Se=(e,t)=>U(e,t)[0];function Ln(e,t){function r(c){let[k]=U(c,"body");return{attributes:(k?U(k,"attribute"):[]).map(y=>{let v=Mr(n(Se(y,"expression")));return{
start:y.startIndex,end:v.end,name:Se(y,"identifier").text,expr:v}}),blocks:(k?U(k,"block"):[]).map(i)}}function i(c){let[k="",...y]=c.children.filter(v=>v.type==="identifier"||v.type==="string_lit").map(
v=>v.text.replace(/^"|"$/g,""));return{...pe(c),type:k,labels:y,...r(c)}}let n=c=>o(Le(c)),s=c=>c?U(c,"expression").map(n):[];function o(c){let[k,y,v]=c,g=k.type==="("?{kind:"parentheses",inner:n(y),start:k.
startIndex,end:v.endIndex}:f(k);return c.filter(b=>En.has(b.type)).reduce(l,g)}function l(c,k){let y={start:c.start,end:k.endIndex};if(k.type==="get_attr")return{kind:"attribute",of:c,name:Se(k,"ident\
ifier").text,...y};let v=Le(k)[0];if(k.type==="index"){let F={kind:"literal",value:Number(v.text.slice(1)),start:v.startIndex+1,end:v.endIndex};return{kind:"index",of:c,key:s(v)[0]??F,...y}}let[g,...b]=Le(
v),$=v.type==="attr_splat"?b.findIndex(({text:F})=>F.startsWith("[")):-1,w=$<0?b:b.slice(0,$),N=w.reduce(l,{kind:"element",...pe(g)}),C={kind:"splat",of:c,each:N,marker:pe(g),start:c.start,end:N.end};
return b.slice(w.length).reduce(l,C)}function f(c){let k=pe(c);switch(c.type){case"variable_expr":return{kind:"variable",name:c.text,...k};case"numeric_lit":return{kind:"literal",value:Number(c.text),
...k};case"bool_lit":case"null_lit":return{kind:"literal",value:JSON.parse(c.text),...k};case"string_lit":case"quoted_template":case"heredoc_template":return d(c);case"function_call":{let[y]=U(c,"func\
tion_arguments"),v=y!==void 0&&U(y,"ellipsis").length>0;return{kind:"call",name:Se(c,"identifier").text,args:s(y),expands:v,...k}}case"tuple":return{kind:"tuple",items:s(c),...k};case"object":return{kind:"\
object",items:U(c,"object_elem").map(u),...k};case"for_tuple_expr":case"for_object_expr":return m(c);case"conditional":return xr(...s(c));case"unary_operation":case"binary_operation":return h(c);default:
return n(c)}}function d(c){let k=c.type!=="heredoc_template"&&!U(c,"template_directive").length&&!/\$\{~|~\}/.test(c.text);if(!k)return{kind:"template",parts:p(c),isPlain:k,...pe(c)};let y=c.startIndex+
c.text.indexOf('"'),v=[],g=y+1;for(let w of U(c,"template_interpolation"))v.push((0,a.i)(t.slice(g,t.indexOf("${",w.startIndex))),...s(w)),g=w.endIndex;let b=(0,a.i)(t.slice(g,c.endIndex-1)),$={start:y,
end:c.endIndex};return v.length?{kind:"template",parts:[...v,b].filter(w=>w!==""),isPlain:k,...$}:{kind:"literal",value:b,...$}}let p=c=>c.children.flatMap(k=>k.type==="expression"?[n(k)]:p(k));function u(c){
let[k,y]=s(c);return{key:k.kind==="variable"?{kind:"literal",value:k.name,start:k.start,end:k.end}:k,value:y}}function m(c){let k=Se(c,"for_intro"),y=U(k,"identifier").map(g=>g.text),v=s(c);return{kind:"\
for",keyName:y.length>1?y[0]:void 0,valueName:y.at(-1),collection:s(k)[0],key:v.length>1?v[0]:void 0,value:v.at(-1),condition:s(U(c,"for_cond")[0])[0],groups:U(c,"ellipsis").length>0,...pe(c)}}function h(c){
let k=Le(c),y=k.findIndex(g=>!g.isNamed&&g.type!=="("&&g.type!==")"),v=[k.slice(0,y),k.slice(y+1)].filter(g=>g.length).map(o);return{kind:"operation",operator:k[y].type,operands:v,...pe(c)}}return r(e)}
function xr(e,t,r){return e.kind!=="conditional"?{kind:"conditional",condition:e,yes:t,no:r,start:e.start,end:r.end}:{...e,no:xr(e.no,t,r),end:r.end}}function Mr(e){for(let t of Te(e))Mr(t).parent=e;return e}
var Or;function Pn(){return Or??=Rn(),Or}async function Rn(){await je.Parser.init({wasmBinary:Cr.default});let e=new je.Parser().setLanguage(await je.Language.load(Wr.default)),t=(r,i)=>{let n=e.parse(
r.replace(/^\ufeff/," "));if(!n)throw new Error("the HCL parser gave no tree");try{return i(n.rootNode)}finally{n.delete()}};return{parse:r=>t(r,i=>i.hasError?{errorAt:Sr(i)}:Ln(i,r)),tokens:r=>t(r,Ar)}}
function Sr(e){let t=e.children.find(r=>r.hasError||r.isMissing);return t?Sr(t):e.startIndex}function Ar(e){if(e.childCount&&e.type!=="string_lit"&&e.type!=="template_expr")return e.children.flatMap(Ar);
let t=e.text.trimEnd();return[{text:t,isComment:e.type==="comment",start:e.startIndex,end:e.startIndex+t.length}]}async function Re(e,t){if(t&&ye(t,e)&&!ye((0,Pe.realpathSync)(t),(0,Pe.realpathSync)(e)))
throw new a.a("its folder is a symlink that leaves the work tree. Name a folder inside the repository.");return new Xr(new Wi(e,t),await Pn(),(0,Pe.realpathSync)(e))}async function Dr(e,t){let r=[],i=new Set;
for(let n of e){let s=await Re(n,t),o=s.rootsBelow(s.rootDir);if(!o.length)throw new a.a(`There are no Terraform files in or below ${n}. Name the right folder, or give a plan or a state.`);for(let l of o){
r.push(l.dir);for(let f of[...s.reachedFrom(l)].slice(1))i.add(f.dir)}}return r.filter(n=>!i.has(n))}function Er(e,t){let r=new a.Wa,i=t.flatMap((s,o)=>/^--?var-file=(.*)/s.exec(s)?.[1]??(/^--?var-file$/.
test(t[o-1]??"")?s:[])),n=[...[...e.workTree.list(e.rootDir).filter(s=>/\.tfvars(\.json)?$/.test(s)),...ot(e,e.rootDir)].map(s=>(0,Je.join)(e.rootDir,s)),...i.map(s=>(0,Je.resolve)(e.rootDir,s))].map(
s=>Xt(e,s));for(let s of e.reachedFrom(e.root)){let o=at(e,s);for(let{block:l}of s.sites.values()){if(l.type!=="variable"||P(B(l,"sensitive")?.expr)!==!0)continue;let[f=""]=l.labels,d=B(l,"default"),p=[
process.env[`TF_VAR_${f}`],...t.map(h=>new RegExp(`^(?:--?var=)?${f}=(.*)`,"s").exec(h)?.[1])],u=p.flatMap(h=>Array.from(h?.matchAll(/"([^"]+)"/g)??[],([,c])=>c)),m=[d&&o.evaluate(d.expr),...n.map(h=>h?.
get(f)),...p,...u];r.addValue(m.filter(h=>te(h)))}}return r}async function Lr(e){let[t,...r]=await(0,a.fb)(e);if(!t||r.length)throw new a.a("fix takes one plan and one root module. Run it once for eac\
h.");let i={...t,dir:t.dir??"."},[n,...s]=await(0,a.hb)(i,e,!1).catch(async g=>{throw g instanceof a.a?new a.a(`${i.name}: ${g.message}
${await(0,a.jb)(i,g,e)}`.trim()):g});if(!n||s.length)throw new a.a(`${i.name} holds several plans, and fix takes one. Run it once for each unit.`);let o=(0,a.la)(n),l=await Re(i.dir,e.workspace),f={guide:gt(
l),command:e.command},d=(0,a.H)(e.ignore),p=o.incidents.flatMap(g=>(0,a.eb)(g,d));if(p.length)return{...await Ae(o,p,l,e),findings:p.map(g=>(0,a.Ta)(o,g,f))};let u=Ni(o,l).filter(({origins:g})=>!g.some(
({series:b})=>b&&d(b.block)));if(!u.length)return;let m=u.map(g=>Wt(o,g,new Set,f)),h=[];for(let g of u)h.push(await Ae(o,[g],l,{...e,verify:!1}));let c=u.filter((g,b)=>h[b]?.fix),{fix:k,report:y}=await Ae(
o,c.length?c:u,l,e),v=h.flatMap((g,b)=>g.report.status==="declined"?[a.Ca`Left as it is: ${m[b]?.blocks[0]??""}, because ${g.report.reason}.`]:[]);return{fix:k,findings:m,report:y.status==="declined"?
y:{...y,notes:[...y.notes,...v]}}}0&&(module.exports={fix,latentFindings,mend,openSource,rootsBelow,secretsInSource,sourceGuide});
