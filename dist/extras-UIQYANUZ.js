var Hr=Object.create;var _e=Object.defineProperty;var Zr=Object.getOwnPropertyDescriptor;var Qr=Object.getOwnPropertyNames;var Yr=Object.getPrototypeOf,Xr=Object.prototype.hasOwnProperty;var ei=(e,t)=>{for(var r in t)_e(e,r,{get:t[r],enumerable:!0})},$t=(e,t,r,i)=>{if(t&&typeof t=="object"||typeof t=="function")for(let n of Qr(t))!Xr.call(e,n)&&n!==r&&_e(e,n,{get:()=>t[n],enumerable:!(i=
Zr(t,n))||i.enumerable});return e};var Mt=(e,t,r)=>(r=e!=null?Hr(Yr(e)):{},$t(t||!e||!e.__esModule?_e(r,"default",{value:e,enumerable:!0}):r,e)),ti=e=>$t(_e({},"__esModule",{value:!0}),e);var Qn={};ei(Qn,{fix:()=>Jr,latentFindings:()=>zr,mend:()=>Ae,openSource:()=>Re,rootsBelow:()=>Rr,secretsInSource:()=>qr,sourceGuide:()=>vt});module.exports=ti(Qn);var o=require("./chunk-YFTKS4IU.js"),
he=require("node:path"),wt=require("node:path"),Ir=require("./vendor/yaml.js"),xe=require("node:path"),Wr=require("./vendor/diff.js"),Cr=require("node:buffer"),R=require("node:fs"),E=require("node:path"),
Dr=require("node:path"),bt=require("node:path"),Lr=require("node:path"),I=require("node:fs"),W=require("node:path"),Pe=require("node:fs"),qe=require("node:path"),Er=Mt(require("./vendor/hcl-wasm.js")),
je=require("./vendor/tree-sitter.js"),Pr=Mt(require("./vendor/tree-sitter-wasm.js"));function Te(e){switch(e.kind){case"template":return e.parts.filter(t=>typeof t!="string");case"attribute":return[e.
of];case"index":return[e.of,e.key];case"splat":return[e.of,e.each];case"call":return e.args;case"tuple":return e.items;case"object":return e.items.flatMap(({key:t,value:r})=>[t,r]);case"for":return[e.
collection,e.key,e.value,e.condition].filter(t=>t!==void 0);case"conditional":return[e.condition,e.yes,e.no];case"operation":return e.operands;case"parentheses":return[e.inner];default:return[]}}var K=e=>[
e,...Te(e).flatMap(K)],B=(e,t)=>e.attributes.find(r=>r.name===t),Je=e=>[...e.attributes,...e.blocks.flatMap(Je)],j=e=>B(e,"count")??B(e,"for_each");function _(e){if(e.kind==="parentheses")return _(e.inner);
let[t,...r]=e.kind==="template"&&e.isPlain?e.parts:[];return t&&typeof t!="string"&&!r.length?_(t):e}function S(e){if(e.kind!=="attribute")return;if(e.of.kind==="variable")return e.of.name==="data"?void 0:
`${e.of.name}.${e.name}`;let{of:t}=e;return t.kind==="attribute"&&t.of.kind==="variable"&&t.of.name==="data"?`data.${t.name}.${e.name}`:void 0}var Ne=e=>K(e).flatMap(t=>S(t)??[]),z=(e,t)=>e.kind==="ca\
ll"&&e.name===t?e.args:void 0;function q(e){if(e.kind==="index")return{list:e.of,key:e.key};let[t,r]=z(e,"element")??[];return t&&r&&{list:t,key:r}}function P(e){let t=e&&_(e);return t?.kind==="litera\
l"?t.value:void 0}var G=(e,t,r=[])=>({expr:t,file:e.file,module:e.module,calls:r});function Ke({expr:e,module:t,calls:r}){let i=S(_(e)),n=i&&t.locals.get(i);if(n)return{expr:n.attribute.expr,file:n.file,
module:t,calls:r};let s=r.at(-1),a=s&&i?.startsWith("var.")&&B(s.block,i.slice(4));return a?G(s,a.expr,r.slice(0,-1)):void 0}function V(e){let t=new Set([e.expr]),r=[],i=[e];for(let n of i)for(let s of K(
n.expr)){r.push({...n,expr:s});let a=Ke({...n,expr:s});a&&!t.has(a.expr)&&(t.add(a.expr),i.push(a))}return r}function H(e,t=20){let r={...e,expr:_(e.expr)},i=t>0&&S(r.expr)?.startsWith("local.")?Ke(r):
void 0;return i?H(i,t-1):r}var fe=({expr:e,module:t})=>t.sites.get(S(e)??""),Ue=e=>V(e).some(t=>{let r=fe(t);return r?.block.type==="variable"&&P(B(r.block,"sensitive")?.expr)===!0||z(t.expr,"sensitiv\
e")!==void 0});function Ot(e){let t=H(e),{expr:r}=t,i=fe(t);if(i?.block.type==="variable"){let n=B(i.block,"type")?.expr;return n?.kind==="call"?/^(list|tuple)$/.test(n.name):B(i.block,"default")?.expr.
kind==="tuple"}return r.kind==="call"?/^(flatten|concat|sort|slice|keys|values|tolist|distinct|compact|range|setproduct|split|reverse)$/.test(r.name):r.kind==="tuple"||r.kind==="splat"||r.kind==="for"&&
!r.key||r.kind==="attribute"&&/^(names|ids|zone_ids)$/.test(r.name)&&!i}function St(e){let{expr:t}=e;if(t.kind!=="variable")return!1;for(let r=t.parent;r;r=r.parent)if(r.kind==="for"){if(r.keyName===t.
name)return Ot({...e,expr:r.collection});if(r.valueName===t.name)return z(_(r.collection),"range")!==void 0}return!1}function Be(e){for(let t=e,r=e.parent;r;t=r,r=r.parent){if(q(r)?.key===t)return r;if(!(r.
kind==="operation"||_(r)!==r||r.kind==="call"&&/^(floor|ceil|tonumber|min|max)$/.test(r.name)))return}}var ri=new Map(Object.entries({resource:"",data:"data.",module:"module.",variable:"var.",output:"\
output."})),de=(e,t)=>({file:e.name,line:At(e.text,t.start)}),D=(e,t)=>e.text.slice(t.start,t.end),At=(e,t)=>e.slice(0,t).split(`
`).length,Z=e=>e.block.type==="module",ii=class Br{constructor(t,r,i,n=new Map){this.workTree=t,this.parser=r,this.rootDir=i,this.edited=n}workTree;parser;rootDir;edited;modules=new Map;get root(){return this.
moduleAt(this.rootDir)}withFiles(t){return new Br(this.workTree,this.parser,this.rootDir,new Map([...this.edited,...t]))}read(t){return this.edited.get(t)??this.workTree.read(t)}moduleAt(t){return(0,o.l)(
this.modules,t,()=>this.load(t))}calledBy(t){let r=P(B(t.block,"source")?.expr);if(typeof r!="string"||!(0,o.R)(r))return;let i=this.workTree.locate((0,he.join)(t.module.dir,r.replaceAll("\\","/")));return i===
void 0?void 0:this.moduleAt(i)}route(t){let r=t.match(/(?:data\.)?[^.]+\.[^.]+/g)??[],i=[],n=this.root;for(let s of r){let a=n?.sites.get(s);if(!a)break;i.push(a),n=Z(a)?this.calledBy(a):void 0}return{
sites:i,isComplete:i.length===r.length}}siteOf(t){let{sites:r,isComplete:i}=this.route(t);return i?r.at(-1):void 0}reachedFrom(t){let r=new Set([t]);for(let{sites:i}of r)for(let n of[...i.values()].filter(
Z)){let s=this.calledBy(n);s&&r.add(s)}return r}rootsBelow(t){let r=this.workTree.moduleDirs(t).map(n=>this.moduleAt(n)),i=new Set(r.flatMap(n=>[...this.reachedFrom(n)].slice(1)));return r.filter(n=>!i.
has(n))}load(t){let r={dir:t,files:[],sites:new Map,locals:new Map,opaque:[]},i=[...this.edited.keys()].filter(n=>(0,he.dirname)(n)===t).map(n=>(0,he.basename)(n));for(let n of(0,o.m)([...this.workTree.
list(t),...i])){if(!/^[^.].*\.(tf|tofu)(\.json)?$/.test(n))continue;let s=(0,he.join)(t,n),a=this.workTree.nameOf(s),l=this.read(s),f=(d,c)=>{r.opaque.push({name:a,text:l?.text??"",why:d,isBroken:c})};
if(!l)f("is not a readable file inside the work tree",!0);else if(n.endsWith(".json"))f("is written in JSON",!1);else if(/(^|_)override\.\w+$/.test(n))f("is an override file",!1);else{let d=this.parser.
parse(l.text);"errorAt"in d?f(`does not parse (line ${At(l.text,d.errorAt)})`,!0):ni(r,{...l,...d,path:s,name:a})}}return r}};function ni(e,t){e.files.push(t);for(let r of t.blocks){if(r.type==="local\
s")for(let s of r.attributes)e.locals.set(`local.${s.name}`,{attribute:s,file:t});let i=ri.get(r.type);if(i===void 0)continue;let n=i+r.labels.join(".");e.sites.get(n)&&e.opaque.push({name:t.name,text:t.
text,why:`declares ${n} a second time`,isBroken:!1}),e.sites.set(n,{name:n,block:r,file:t,module:e})}}var si=100;function vt(e){return{locate(t,r){let{sites:i,isComplete:n}=e.route(t),s=i.at(-1);if(!s||
!n&&e.calledBy(s))return;let a=n?r&&B(s.block,r)||j(s.block):void 0;return de(s.file,a??s.block)},behind({module:t,name:r}){let{sites:i,isComplete:n}=e.route(t.path),s=i.at(-1),a=n?s?e.calledBy(s):e.root:
void 0,l=a?.locals.get(r);if(!a||!l)return[];let f=V({expr:l.attribute.expr,file:l.file,module:a,calls:i}).flatMap(({expr:d})=>S(d)??[]);return(0,o.m)(f.filter(d=>/^(var|data)\./.test(d)))},expression(t,r){
let i=e.siteOf(t),n=i&&B(i.block,r)?.expr;if(!i||!n||K(n).some(a=>a.kind==="template"||a.kind==="literal"&&typeof a.value=="string"))return;let s=D(i.file,n);return s.length<=si&&!s.includes(`
`)?s:void 0}}}function jt(e){let t=e.series.filter(n=>n.state!=="dropped"&&(0,o.ga)(n)),r=new o.r,i=new Map;for(let n of t){for(let f of e.columns(n)){let d=f.targets&&(0,o.ka)(e,n,f);d&&r.join(d,n)}let s=e.
repetitionSources(n).filter(({value:f})=>typeof f!="boolean"),a=e.columns(n).find(({role:f,olds:d})=>f==="zone"&&new Set(d).size>1),l=[...s.map(f=>(0,o.U)(f)?(0,o.S)(f):`${n.module.address} ${(0,o.T)(
f)}`),`${n.module.address} ${n.block}`,...a&&!s.some(({kind:f})=>f!=="local")?[`${n.module.address} ${a.olds}`]:[]];for(let f of l)(0,o.k)(i,`${f} ${n.olds.length} ${n.news.length}`,n)}for(let[n,...s]of i.
values())for(let a of s)r.join(n,a);return r.split(t)}var oi=class{constructor(e){this.world=e}world;users;forces(e,t){return this.world.forces(e,t)||!(0,o.v)(e)&&!(0,o.W)(t)}withDependents(e){if(!this.
users){this.users=new Map;for(let r of this.world.plan.slots)for(let{path:i,target:n}of this.world.links.from(r))(this.world.forces(r.type,i)||this.forces(r.type,i)&&typeof i.at(-1)=="string")&&(0,o.k)(
this.users,n,r)}let t=new Set(e);for(let r of t)for(let i of this.users.get(r)??[])t.add(i);return t}removingFirst(e,t){let r=this.replaced(t,1),i=e.flatMap(({olds:s})=>(0,o.fa)(s.at(-1))),n=this.withDependents(
e.flatMap(({olds:s})=>(0,o.fa)(s[0])));return[...this.withDependents([...r,...i])].filter(s=>!n.has(s))}insertingFirst(e){return[...this.withDependents(this.replaced(e,-1))]}replaced(e,t){return[...e].
flatMap(([r,i])=>{let n=i.filter(({sample:s,path:a})=>this.forces(s.type,a));return r.olds.flatMap((s,a)=>{let l=n.filter(({olds:d})=>d[a]!==d[a+t]),f=l.length?(0,o.ea)(s):void 0;return l.flatMap(({part:d})=>f?.
get(d)??[])})})}},ai=/^(input|triggers|triggers_replace|keepers)$/;function li(e){let t=new oi(e),r=e.series.filter(({state:i,olds:n})=>i!=="dropped"&&n.length>0&&n.every(o.da));return[...jt(e).flatMap(
i=>fi(e,t,i.filter(({olds:n})=>n.length>1))),...r.flatMap(i=>di(e,t,i)),...r.flatMap(i=>ci(e,t,i))]}function me(e,t){let[r,...i]=e;return r?[{cause:r.cause,confidence:r.confidence,origins:[r,...i],avoidable:[],
altered:[],intended:[],pins:[],forecasts:t}]:[]}function fi(e,t,r){let i=new Map(r.map(d=>[d,e.columns(d).filter(c=>_t(e,d,c))])),n=d=>{let c=i.get(d)??[];return c.some(({sample:u})=>(0,o.u)(u.type).kind===
"subnet")?0:c.length?1:2},s=r.toSorted((d,c)=>n(d)-n(c)),a=[...i.values()].flat();if(!a.length)return[];let l=a.some(({sample:d,path:c})=>e.forces(d.type,c))?"certain":"likely",f=s.map(d=>({cause:"ind\
ex-shift",confidence:l,series:d,sources:(i.get(d)??[]).flatMap(c=>e.columnSources(c))}));return me(f,[{edit:"remove-first",destroys:t.removingFirst(r,i)},{edit:"insert-first",destroys:t.insertingFirst(
i)}])}function _t(e,t,r){let{sample:i,path:n,role:s,olds:a,targets:l}=r;if(s==="flag"||new Set(a).size<2||s!=="zone"&&s!=="range"&&(0,o.ja)(a)||l?.some(y=>y&&e.positionalEntry(y)))return!1;let{configuration:f}=e.
plan,{kind:d,identity:c=[]}=(0,o.u)(i.type),u=String(n[0]),h=d!=="subnet"&&!c.includes(u)&&(s==="zone"||/subnet/.test(u));if(!f.declares(i.block)){let y=s==="name"||c.includes(u)||ai.test(u);return h?
d!=="server"&&new Set(a).size===a.length:y}if(!Object.hasOwn(f.argumentsOf(i.block),u))return!1;let m=e.columnSources(r),p=e.repetitionSources(t),k=p.some(({value:y,kind:v})=>v!=="resource"&&(y===void 0||
typeof y=="object"));return h?(0,o.u)(i.type).loss!==void 0||k&&new Set(a).size===a.length:s==="range"?!Tt(e,r)||p.some(y=>typeof y.value=="object"):m.some(({value:y})=>y===void 0||typeof y=="object")||
typeof i.key=="string"?!(0,o.W)(n)||k:!m.length&&s!=="other"}var Tt=(e,t)=>!t.olds.some(r=>e.plan.configuration.isWrittenOut(r))&&e.columnSources(t).every(({value:r})=>typeof r!="object"&&r!==void 0);
function di(e,t,r){let{configuration:i}=e.plan,n=r.olds;return n[0]?.key===void 0?[]:e.columns(r).flatMap(s=>{let{role:a,path:l,olds:f,sample:d}=s;if(a!=="range"||(0,o.W)(l)||!(0,o.u)(d.type).kind||f.
some(w=>i.isWrittenOut(w)))return[];let c=i.argumentSources(d,l[0]??""),[u,h]=[c.filter(o.U),e.repetitionSources(r).filter(o.U)],m=u.filter(w=>h.some(N=>(0,o.S)(N)===(0,o.S)(w))),p={cause:"derived-val\
ue",confidence:"likely",series:r,path:l,sources:m.length?m:h},k=w=>t.forces(d.type,l)?[...t.withDependents(w)]:[],y=ui(f);if(r.positionOf)return m.some(({value:w})=>typeof w=="number"||Array.isArray(w)&&
w.every(N=>typeof N=="string"))||m.length>0&&y!==void 0&&y>0&&y%n.length===0&&n.length>1?me([{...p,motion:"slides"}],[{edit:"append",destroys:k(n)}]):n.length>1&&c.some(({kind:w})=>w==="position")&&Tt(
e,s)&&!e.columns(r).some(w=>_t(e,r,w))?me([p],[]):[];let v=h.find(({value:w})=>Array.isArray(w)),g=m.some(({value:w})=>w===void 0||Array.isArray(w))&&y!==void 0,b=v&&c.some(({name:w})=>w==="each.value")&&
y!==void 0&&!u.some(({kind:w,name:N})=>w==="local"&&/cidrs|ranges|subnets/.test(N));if(n.length<2||!g&&!b||(0,o.ha)(u,h))return[];let x=n.toSorted((w,N)=>Number(((0,o.y)(f[n.indexOf(w)])?.start??0n)-((0,o.y)(
f[n.indexOf(N)])?.start??0n)));return me([{...p,slot:x[0]}],[{edit:"remove-first",destroys:k(x.slice(1))},{edit:"insert-first",destroys:k(n)}])})}function ui(e){let t=e.flatMap(n=>(0,o.y)(n)??[]).sort(
(n,s)=>n.start<s.start?-1:1),[r]=t,i=(0,o.m)(t.slice(1).map(({start:n},s)=>n-(t[s]?.start??0n)));if(!(!r||t.length!==e.length||i.length>1))return Number(r.start%(1n<<(r.width===32?16n:72n))/(0,o.B)(r))}
function ci(e,t,r){let i=r.olds,[n]=i,{configuration:s}=e.plan;for(let a of Object.keys(s.argumentsOf(n.block)).filter(l=>e.forces(n.type,[l]))){let l=s.argumentSources(n,a);if(l.some(({kind:k})=>k===
"position"||k==="each"))continue;let f=e.links.from(n).find(({path:k})=>k.length===1&&k[0]===a)?.target,d=f&&e.seriesOf(f),c=l.filter(k=>(0,o.T)(k)===f?.block),u=d&&!d.positionOf&&d.olds[0]===f&&f?.key!==
void 0&&c.length>0&&c.every(({rest:k})=>!k.startsWith('["'))&&!l.some(({value:k,kind:y})=>typeof k=="string"||y==="local"),h=l.find(k=>/^(\.\w+)?\[0\]/.test(k.rest)&&pi(e,k)>1);if(!u&&!h)continue;let m=h?.
kind==="lookup"?(0,o.ba)(e.plan,[h])[0]:void 0,p={cause:"positional-pick",confidence:"likely",slot:n,path:[a],sources:h?[h]:l,lookup:m,...u&&{left:f}};return me([p],[{edit:"new-first",destroys:[...t.withDependents(
i)]}])}return[]}function pi(e,t){let r=/^\.(\w+)/.exec(t.rest)?.[1],i=t.kind==="lookup"?(0,o.ba)(e.plan,[t])[0]?.values:t.value;return(0,o.M)(r?(0,o.J)(i,r):i).length}function Nt(e,t){let r=V(e),i=r.some(
({expr:a})=>S(a)?.startsWith("each.")),n=t?V(t):[],s=new Set(t&&hi(t)?[S(_(t.expr))]:[]);for(let a of[...r,...i?n:[]]){let l=((z(a.expr,"cidrsubnet")??z(a.expr,"cidrsubnets"))?.slice(1)??[]).flatMap(h=>V(
{...a,expr:h})).filter(({expr:h})=>!Be(h)),f=({expr:h,...m})=>S(h)==="count.index"||St({expr:h,...m})||z(h,"index")!==void 0||S(h)?.startsWith("each.")===!0&&Bt(h,n),d=({expr:h})=>z(h,"length")!==void 0||
S(h)!==void 0&&s.has(S(h)),c=[...a.expr.kind==="call"&&a.expr.name==="cidrsubnets"&&a.expr.expands||l.some(f)?["position"]:[],...l.some(d)?["length"]:[]],u=l.some(({expr:h})=>z(h,"log"));if(c.length&&
!mi(a))return{call:a,follows:u?[...c,"logarithm"]:c}}}var hi=({file:e,expr:t})=>/count\s*=\s*$/.test(e.text.slice(Math.max(0,t.start-40),t.start));function mi(e){let[t,,r]=(e.expr.parent&&z(e.expr.parent,
"lookup"))??[];return t!==void 0&&r===e.expr&&Ke({...e,expr:t})!==void 0}function Bt(e,t){let r=e.parent?.kind==="attribute"?e.parent.name:void 0;return t.some(i=>{let n=i.expr,s=a=>Ve({...i,expr:a});
return r&&n.kind==="object"?n.items.some(({key:a,value:l})=>P(a)===r&&s(l)):r||n.kind!=="for"||!n.key?!1:s(S(e)==="each.key"?n.key:n.value)})}function Ve(e){let t=_(e.expr);return t.kind==="call"&&t.name===
"index"?!0:t.kind==="operation"||t.kind==="template"||t.kind==="call"&&/^(tostring|format)$/.test(t.name)?Te(t).some(r=>Ve({...e,expr:r})):St({...e,expr:t})}var ki=[[/terraform-aws-modules\/(vpc\/aws|terraform-aws-vpc)(?!\/\/)/,
"azs"],[/cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/,"availability_zones"]],yi=16,It=e=>Ft(e,e.module,[]);function Ge(e,t){let r=[e];for(let i of t){let n=r.map(s=>s.called(i));if(!n.
every(o.o))return;r=n.flatMap(s=>[...s.values()])}return r}function Ft(e,t,r){let{tree:i}=e,n=Ge(e,r),s=d=>n?.every(c=>c.instances(d)?.length===0)??!1,a=r.map(({name:d})=>d).join("."),l=[...t.sites.values()].
filter(d=>(d.block.type==="resource"||Z(d))&&!(r.length&&s(d))).map(d=>({block:(0,o.D)(a,d.name),site:d,calls:r})),f=l.flatMap(({site:d})=>{let c=Z(d)&&r.length<yi&&!r.includes(d)?i.calledBy(d):void 0;
return c?Ft(e,c,[...r,d]):[]});return[...vi(l),...l.flatMap(d=>wi(i,d)),...f]}var ne=({site:e,calls:t},r)=>G(e,r,t),zt=({site:e})=>Je(e.block).filter(t=>t!==j(e.block)),Wt=e=>/^(resource|module)$/.test(
fe(e)?.block.type??""),Ct=e=>V(e).find(t=>fe(t)?.block.type==="data"&&(0,o.x)(fe(t)?.block.labels[0]??""));function Dt(e){return zt(e).flatMap(({name:t,expr:r})=>K(r).flatMap(i=>{let n=S(i)==="count.i\
ndex"?Be(i):void 0,s=n&&q(n)?.list;if(!n||!s)return[];let a=K(s).map(l=>ne(e,l)).filter(Wt).map(fe)[0];return[{list:ne(e,s),attribute:t,wraps:n.kind==="call"||i.parent!==n,target:a}]}))}function Ie(e){
let{expr:t}=H(e);return t.kind==="conditional"?[t.yes,t.no].every(r=>Ie({...e,expr:r})):P(t)===0||P(t)===1}function gi(e){let{block:t}=e.site,r=String(P(B(t,"source")?.expr)),i=ki.find(([d])=>d.test(r))?.[1];
if(i)return ne(e,(B(t,i)??B(t,"source")).expr);let n=j(t);if(!n)return;let s=ne(e,n.expr);if(n.name==="for_each"){let d=H(s),{key:c,collection:u}=d.expr.kind==="for"?d.expr:{};return c&&u&&!z(_(u),"ra\
nge")&&Ve({...d,expr:c})?{...d,expr:u}:void 0}if(Ie(s))return;let a=V(s).some(({expr:d})=>z(d,"length")),l=(0,o.u)(t.labels[0]??"").kind==="subnet"||(0,o.u)(t.labels[0]??"").loss!==void 0,f=Dt(e).filter(
({target:d,wraps:c,attribute:u})=>!d&&(a||l||!c&&!/zone|subnet/.test(u)));return(f.find(({attribute:d})=>/zone|name/.test(d))??f[0])?.list}function vi(e){let t=new Map(e.map(l=>[l,gi(l)])),r=new Map(e.
map(l=>[l.site,l])),i=new o.r,n=e.filter(l=>{let f=j(l.site.block);return t.get(l)||f&&!Ie(ne(l,f.expr))}),s=l=>{let{expr:f,file:d}=H(ne(l,j(l.site.block)?.expr??B(l.site.block,"source").expr));return f.
kind==="literal"?l.block:D(d,f.kind==="conditional"&&P(f.no)===0?f.yes:f)};for(let[l,...f]of(0,o.j)(n,s).values())for(let d of f)i.join(l,d);let a=l=>{let f=t.get(l);return f&&S(f.expr)?D(f.file,f.expr):
l.block};for(let[l,...f]of(0,o.j)(n,a).values())for(let d of f)i.join(l,d);for(let l of n){let f=K(j(l.site.block)?.expr??{kind:"element",start:0,end:0}).map(c=>fe(ne(l,c))),d=Dt(l).filter(({wraps:c})=>!c).
map(({target:c})=>c);for(let c of[...f,...d].map(u=>u&&r.get(u)).filter(o.o))n.includes(c)&&i.join(c,l)}return i.split(n).flatMap(l=>{let f=l.find(c=>t.get(c)),d=f&&t.get(f);return!f||!d?[]:[{kind:"po\
sition",group:[f,...l.filter(c=>c!==f)],list:d.expr.kind==="literal"?void 0:d,lookup:Ct(d)}]})}function wi(e,t){let{site:r}=t,i=j(r.block),n=i&&ne(t,i.expr),s=(0,o.w)(r.block.labels[0]??""),a=(Z(r)&&e.
calledBy(r)?[]:zt(t)).flatMap(({name:d,expr:c})=>{let u=ne(t,c),h=/cidr|prefix|range|subnets|address|trigger|input/.test(d)?Nt(u,n):void 0;if(h&&!(n&&Ie(n)&&h.follows.join()==="position"))return[{kind:"\
arithmetic",declared:t,attribute:d,arithmetic:h}];let m=s.includes(d)?V(u).find(bi):void 0;return m?[{kind:"pick",declared:t,attribute:d,reading:m}]:[]}),l=i?.name==="for_each"&&n&&V(n).find(({expr:d})=>z(
d,"slice")),f=l&&(0,o.u)(r.block.labels[0]??"").kind==="subnet"?Ct(l):void 0;return f?[...a,{kind:"lookup",declared:t,attribute:"for_each",reading:f}]:a}function bi(e){let t=q(e.expr);if(!t||P(t.key)!==
0)return!1;let r=H({...e,expr:t.list}),{expr:i}=r;return i.kind==="call"?/^(keys|values|sort|tolist)$/.test(i.name):i.kind!=="splat"&&i.kind!=="for"&&!Wt(r)&&Ot(r)}var He=(0,o.Ca)(" Safe today: adding\
 a member at the end, and removing the last one."),Ze=(0,o.Ca)(" No edit of its length is safe today, not even at the end.");function Lt(e){let t=e.findIndex(r=>r!=="");return e.map((r,i)=>i===t&&typeof r==
"string"?r.charAt(0).toUpperCase()+r.slice(1):r)}function Et(e,t,r,{guide:i,command:n}){let{world:s}=e,{cause:a,confidence:l,origins:f}=t,[d]=f,c=(0,o.oa)(e,(0,o.va)(t)),u=(0,o.Sa)(s,d,i),h=f.flatMap(
({series:F,slot:ie})=>F?.olds.flatMap(o.fa)??ie??[]),m=(0,o.m)(h.map(({block:F})=>F)),p=i?.locate(d.series?.block??d.slot?.block??"",d.path&&String(d.path[0])),k=p?o.Ba` (${(0,o.Qa)(p)})`:[],y=(d.series&&
c.get(d.series)?.olds[0])??(typeof d.slot?.key=="string"?d.slot.key:void 0),v={"remove-first":o.Ba`removing ${y??(0,o.Ca)("the first member")} from ${u.text}`,"insert-first":o.Ba`adding a member at the front of ${u.
text}`,append:o.Ba`adding or removing any member through ${u.text}`,"new-first":o.Ba`a new first member ${d.left?o.Ba`of ${d.left.block}`:o.Ba`of ${u.text}`}`},[g]=t.forecasts.toSorted((F,ie)=>(0,o.Oa)(
ie.destroys)-(0,o.Oa)(F.destroys)),b=o.Ba`The ${(0,o.aa)(d.path??[])} of ${(0,o.Fa)(m)}${k}`,x=u.lookup?o.Ba` ${u.lookup} is looked up live, so this can happen with no edit at all.`:[],w=m.some(F=>r.has(
F))?Ze:He,N,C;return a==="index-shift"?(N=o.Ba`${(0,o.Fa)(m)} ${(0,o.Ca)(m.length===1?"is":"are")} addressed by position${k}, and the objects differ.${w}`,C=(0,o.Na)(s,t,c,u,n)):a==="derived-value"?(N=
o.Ba`${b} looks computed from ${(0,o.Ca)(g?.edit==="append"?"the number of members":"each member's position")}.${w}`,C={remedy:o.Ba`Pin today's ranges. ${"shiftguard fix"} does that, with a plan that changes nothing.`}):
(N=o.Ba`${b} takes whatever comes first. Safe today: any edit that leaves the first in place.`,C={remedy:d.left?o.Ba`Pick by key: ${`${d.left.address}.id`}.`:(0,o.Ca)("Name the value that you mean, in\
stead of its position.")}),(0,o.Ra)({cause:a,confidence:l,isLatent:!0,cost:(0,o.Oa)(g?.destroys??[]),title:g?.destroys.length?Lt(o.Ba`${v[g.edit]} ${xi(g.edit,g.destroys,l==="likely"&&a==="index-shift")}`):
o.Ba`${(0,o.Fa)(m)} ${(0,o.Ca)(m.length===1?"follows":"follow")} position`,explanation:[...N,...x],triggers:u.names,blocks:m,avoidable:(0,o.Pa)(g?.destroys??[]),keys:(0,o.Ua)(s,c),forecasts:t.forecasts.
map(({edit:F,destroys:ie})=>({edit:Lt(v[F]),destroys:(0,o.Pa)(ie)})),locations:(0,o.m)([p,...m.map(F=>i?.locate(F))].filter(o.o).map(F=>JSON.stringify(F))).map(F=>JSON.parse(F)),...C})}function xi(e,t,r){
let i=a=>t.filter(({type:l})=>(0,o.u)(l).loss===a).length,n=[...i("data")?[(0,o.Da)(i("data"),"that holds data","that hold data")]:[],...i("public-ip")?[(0,o.Da)(i("public-ip"),"public IP")]:[]],s=n.length?
o.Ba`, ${(0,o.Fa)(n)} among them`:[];return o.Ba`destroys ${(0,o.Ca)(r?"up to ":"")}${(0,o.Da)(t.length,e==="remove-first"?"other resource":"resource")}${s}`}var $=Symbol("unknown"),Q=class extends Error{},
Pt=new WeakSet,Rt=new WeakSet;function $e(e){if(!te(e))return $;let t=[...new Map(e.map(r=>[JSON.stringify(r),r])).values()];return t.length>1&&t.some(r=>typeof r=="object")?$:(t.sort((r,i)=>typeof r==
"number"&&typeof i=="number"?r-i:(0,o.q)(String(r),String(i))),Pt.add(t),t)}var Qe=e=>Array.isArray(e)&&Pt.has(e);function qt(e){let t={...e};return Rt.add(t),t}var ue=e=>typeof e=="object"&&e!==null&&
!Array.isArray(e);function te(e){return e===$||e===void 0?!1:typeof e!="object"||e===null||Object.values(e).every(te)}var se=(e,t)=>te(e)&&(0,o.N)(e)===(0,o.N)(t);function T(e){if(!Array.isArray(e))throw new Q;
return e}function O(e){if(typeof e=="object"||e===void 0||e===$)throw new Q;return String(e)}function A(e){if(typeof e=="boolean"||O(e).trim()===""||Number.isNaN(Number(O(e))))throw new Q;return Number(
O(e))}var re=e=>O(e)==="true";function oe(e){if(Array.isArray(e))return e.map((t,r)=>[Qe(e)?t:r,t]);if(!ue(e))throw new Q;return Object.entries(e).sort(([t],[r])=>(0,o.q)(t,r))}function ke(e,t){if(e===
$||t===$)return $;if(typeof e!="object"||e===null)throw new Q;let r=Array.isArray(e)?A(t):O(t);if(Object.hasOwn(e,r))return e[r];if(ue(e)&&Rt.has(e))return $;throw new Q}var Ye=({file:e,expr:t})=>(0,o.Qa)(
de(e,t)),Xe=({file:e,expr:t})=>D(e,t).replace(/"(?:[^"\\]|\\.)*"/g,"\u2026").replace(/\s+/g," ");function $i(e,t,r){let i={confidence:"likely",isLatent:!0};if(e.kind==="position"){let[u]=e.group,h=(0,o.m)(
e.group.flatMap(w=>Mi(t,w))),m=Ge(t,u.calls)?.[0],p=m?.instances(u.site)?.length??0,k=e.list&&m&&!Ue(e.list)?Oi(m,e.list):void 0,y=e.list?o.Ba`${Xe(e.list)}`:(0,o.Ca)("its zones"),v=Math.max(p-1,0)*h.
length,g=de(u.site.file,j(u.site.block)??u.site.block),b=e.lookup?o.Ba` The list comes from ${S(e.lookup.expr)??""} (${Ye(e.lookup)}), which is looked up live, so this can happen with no edit at all.`:
[],x=Z(u.site)&&!j(u.site.block);return(0,o.Ra)({...i,cause:"index-shift",cost:v||h.length,title:o.Ba`Removing ${k?.[0]??(0,o.Ca)("the first member")} from ${y} can destroy ${v?o.Ba`up to ${(0,o.Da)(v,
"other resource")}`:(0,o.Ca)("the members after it")}`,explanation:o.Ba`${(0,o.Fa)(e.group.map(({block:w})=>w))} ${(0,o.Ca)(e.group.length===1?"is":"are")} addressed by position (${(0,o.Qa)(g)}).${h.some(
w=>r.has(w))?Ze:He}${b}`,remedy:x?o.Ba`The module is not yours to edit. Add members only at the end; for any other edit, ${"shiftguard fix"} writes the state moves.`:o.Ba`Key by ${k?(0,o.Fa)(k):(0,o.Ca)(
"name or zone")} with ${"for_each"}. Given a plan, ${"shiftguard fix"} writes the change and its ${"moved"} blocks.`,triggers:e.list?V(e.list).flatMap(({expr:w})=>S(w)??[]).filter(w=>/^(var|local|data)\./.
test(w)):[],blocks:h,keys:m&&!x?e.group.flatMap(({site:w})=>(m.instances(w)??[]).flatMap(({key:N},C)=>k?.[C]&&k.length>=p?[[m.addressOf(w,N),k[C]]]:[])):[],locations:e.group.map(({site:w})=>de(w.file,
j(w.block)??w.block))})}let{declared:n,attribute:s}=e,a=(0,o.p)((Ge(t,n.calls)??[]).map(u=>u.instances(n.site)?.length??1)),l=e.kind==="arithmetic"?e.arithmetic.call:e.reading,f={...i,cost:a,blocks:[n.
block],locations:[de(l.file,l.expr)]},d=o.Ba`The ${s} of ${n.block}`;if(e.kind==="arithmetic"){let{follows:u}=e.arithmetic,h=u.map(m=>(0,o.Ca)({position:"each member's position",length:"the number of \
members",logarithm:"a logarithm"}[m]));return(0,o.Ra)({...f,cause:"derived-value",title:o.Ba`${d} is computed from ${(0,o.Fa)(h)}`,explanation:o.Ba`${Jt(l)} moves the ranges of existing members when the list changes.${u.
includes("length")?Ze:r.size?[]:He}`,remedy:o.Ba`Pin today's ranges: keys alone do not help. Given a plan, ${"shiftguard fix"} writes the pins.`})}let c=e.kind==="pick";return(0,o.Ra)({...f,cause:"pos\
itional-pick",title:o.Ba`${d} takes whatever comes first${(0,o.Ca)(c?"":" in a live lookup")}`,explanation:o.Ba`When ${Xe(l)} (${Ye(l)}) gets a new first member, the resource is replaced. Safe today: any edit that leaves the first in place.`,
remedy:(0,o.Ca)(c?"Pick by key, or name the value that you mean.":"List the zones in a variable.")})}var Jt=e=>o.Ba`${Xe(e)} (${Ye(e)})`;function Mi(e,{block:t,site:r}){let i=(s,a,l)=>[...s?.sites.values()??
[]].flatMap(f=>f.block.type==="resource"?[(0,o.D)(a,f.name)]:Z(f)&&l?i(e.tree.calledBy(f),(0,o.D)(a,f.name),l-1):[]),n=Z(r)?i(e.tree.calledBy(r),t,8):[];return n.length?n:[t]}function Oi(e,t){let r=e.
evaluate(t.expr),i=Array.isArray(r)?r.map(n=>ue(n)?n.name??n.az:n):[];return i.length&&i.every(n=>typeof n=="string"&&n)&&(0,o.n)(i)?i:void 0}var Si=1024,et=(e,t)=>JSON.stringify(e)===JSON.stringify(t),
tt=e=>Array.isArray(e)?e.flatMap(tt):[e],ae=e=>{if(e===void 0)throw new Q;return e},rt=e=>ae((0,o.y)(e)),Kt={length:e=>typeof e=="string"?[...e].length:oe(e).length,element:(e,t)=>ke(e,A(t)%T(e).length),
concat:(...e)=>e.flatMap(T),flatten:e=>tt(e).includes($)?$:tt(e),keys:e=>oe(e).map(([t])=>t),values:e=>oe(e).map(([,t])=>t),lookup:(e,t,r)=>ue(e)&&!Object.hasOwn(e,O(t))&&r!==void 0?r:ke(e,t),merge:(...e)=>Object.
fromEntries(e.filter(t=>t!==null).flatMap(oe)),zipmap:(e,t)=>Object.fromEntries(T(e).map((r,i)=>[O(r),ke(t,i)])),slice:(e,t,r)=>ae(A(r)>T(e).length?void 0:T(e).slice(A(t),A(r))),reverse:e=>T(e).toReversed(),
tolist:e=>[...T(e)],tomap:e=>e,one:e=>ae(T(e).length>1?void 0:T(e)[0]??null),coalescelist:(...e)=>ae(e.find(t=>T(t).length)),sensitive:e=>e,nonsensitive:e=>e,setproduct(...e){let t=e.reduce((r,i)=>r.flatMap(
n=>T(i).map(s=>[...n,s])),[[]]);return e.some(Qe)?$e(t):t},chunklist:(e,t)=>Array.from({length:Math.ceil(T(e).length/Math.max(1,A(t)))},(r,i)=>T(e).slice(i*A(t),(i+1)*A(t)))},Ut={toset:e=>$e(T(e)),tostring:e=>e===
null?null:O(e),tonumber:e=>e===null?null:A(e),tobool:re,sort:e=>T(e).map(O).sort(o.q),distinct:e=>[...new Map(T(e).map(t=>[JSON.stringify(t),t])).values()],compact:e=>T(e).filter(t=>t!==""&&t!==null),
contains:(e,t)=>T(e).some(r=>et(r,t)),index(e,t){let r=T(e).findIndex(i=>et(i,t));return ae(r<0?void 0:r)},coalesce:(...e)=>ae(e.find(t=>t!==null&&t!=="")),setunion:(...e)=>$e(e.flatMap(T)),setsubtract:(e,t)=>$e(
T(e).filter(r=>!T(t).some(i=>et(r,i)))),range(...e){let[t=0,r=0,i]=e.length===1?[0,A(e[0])]:e.map(A),n=i??(r<t?-1:1),s=Math.max(0,Math.ceil((r-t)/n));return Array.from({length:ae(s<=Si?s:void 0)},(a,l)=>t+
l*n)},min:(...e)=>Math.min(...e.map(A)),max:(...e)=>Math.max(...e.map(A)),sum:e=>(0,o.p)(T(e).map(A)),abs:e=>Math.abs(A(e)),floor:e=>Math.floor(A(e)),ceil:e=>Math.ceil(A(e)),pow:(e,t)=>A(e)**A(t),log:(e,t)=>Math.
log(A(e))/Math.log(A(t)),alltrue:e=>T(e).every(re),anytrue:e=>T(e).some(re),lower:e=>O(e).toLowerCase(),upper:e=>O(e).toUpperCase(),trimspace:e=>O(e).trim(),startswith:(e,t)=>O(e).startsWith(O(t)),endswith:(e,t)=>O(
e).endsWith(O(t)),trimprefix:(e,t)=>O(e).startsWith(O(t))?O(e).slice(O(t).length):e,trimsuffix:(e,t)=>t!==""&&O(e).endsWith(O(t))?O(e).slice(0,-O(t).length):e,join:(e,...t)=>t.flatMap(T).map(O).join(O(
e)),split:(e,t)=>O(t).split(O(e)),replace:(e,t,r)=>/^\/.*\/$/.test(O(t))?$:O(e).split(O(t)).join(O(r)),substr:(e,t,r)=>[...O(e)].slice(A(t)).slice(0,A(r)<0?void 0:A(r)).join(""),format:Gt,formatlist(e,...t){
let r=t.find(Array.isArray)?.length??1;return Array.from({length:r},(i,n)=>Gt(e,...t.map(s=>Array.isArray(s)?ke(s,n):s)))},jsondecode:e=>Vt(JSON.parse,e),yamldecode:e=>Vt(t=>(0,Ir.parse)(t,{logLevel:"\
error",merge:!0}),e),cidrsubnet(e,t,r){let i=rt(e);return(0,o.A)(ae((0,o.C)(i,i.prefix+A(t),BigInt(Math.floor(A(r))))))},cidrsubnets(e,...t){let r=rt(e),i=r.start;return t.map(n=>{let s=1n<<BigInt(r.width-
r.prefix-A(n)),a=ae((0,o.C)(r,r.prefix+A(n),s?(i-r.start+s-1n)/s:0n));return i=a.end,(0,o.A)(a)})},cidrhost(e,t){let{width:r,start:i,end:n}=rt(e);return(0,o.z)(r,(A(t)<0?n:i)+BigInt(Math.floor(A(t))))}};
function Vt(e,t){try{return e(O(t))}catch{throw new Q}}function Gt(e,...t){if(/%(?![%sv]|0?\d*d)/.test(O(e).replaceAll("%%","")))return $;let r=0;return O(e).replace(/%(0?)(\d*)([%svd])/g,(i,n,s,a)=>a===
"%"?"%":O(t[r++]).padStart(Number(s),n||" "))}function Ai(e,t){return Object.hasOwn(Kt,e)&&!t.includes($)?Kt[e](...t):Object.hasOwn(Ut,e)&&t.every(te)?Ut[e](...t):$}var Ht="*";function Zt(e,t){let r=it(
()=>Y(e,t));return r===void 0?$:r}function it(e){try{return e()}catch(t){if(t instanceof Q)return;throw t}}var Qt=(e,t)=>({...e,bound:new Map([...e.bound,...t.map(([r,i])=>[r??"",i])])});function Y(e,t){
let r=i=>Y(i,t);if(t.overrides?.has(e))return t.overrides.get(e);switch(e.kind){case"literal":return e.value;case"parentheses":return r(e.inner);case"variable":case"element":{let i=t.bound.get(e.kind===
"variable"?e.name:Ht);return i===void 0?$:i}case"template":{if(_(e)!==e)return r(_(e));let i=e.parts.map(n=>typeof n=="string"?n:r(n));return e.isPlain&&te(i)?i.map(O).join(""):$}case"attribute":{let i=S(
e);return i!==void 0&&!t.bound.has(i.split(".")[0])?t.resolve(i):ke(r(e.of),e.name)}case"index":return ke(r(e.of),r(e.key));case"splat":{let i=r(e.of);return i===$?$:(Array.isArray(i)?i:i===null?[]:[i]).
map(n=>Y(e.each,Qt(t,[[Ht,n]])))}case"tuple":return e.items.map(r);case"object":{let i=e.items.map(({key:n,value:s})=>[r(n),r(s)]);return i.some(([n])=>n===$)?$:Object.fromEntries(i.map(([n,s])=>[O(n),
s]))}case"conditional":{let i=r(e.condition);return i===$?$:r(re(i)?e.yes:e.no)}case"operation":return ji(e.operator,e.operands.map(r));case"for":return _i(e,t);case"call":return Ti(e,t)}}function ji(e,t){
if(!te(t))return $;let[r,i]=t;if(i===void 0)return e==="!"?!re(r):-A(r);let n=typeof r==typeof i&&r===null==(i===null)&&(0,o.N)(r)===(0,o.N)(i);if(e==="=="||e==="!=")return n===(e==="==");if(e==="&&")
return re(r)&&re(i);if(e==="||")return re(r)||re(i);let[s,a]=[A(r),A(i)];return{"+":s+a,"-":s-a,"*":s*a,"/":s/a,"%":s%a,"<":s<a,"<=":s<=a,">":s>a,">=":s>=a}[e]??$}function _i(e,t){let r=Y(e.collection,
t);if(r===$)return $;let i=new Map;for(let[s,a]of oe(r)){let l=Qt(t,[[e.keyName,s],[e.valueName,a]]),f=e.condition?Y(e.condition,l):!0;if(f===$)return $;if(!re(f))continue;let d=e.key?Y(e.key,l):i.size;
if(d===$)return $;if(i.has(O(d))&&!e.groups)throw new Q;i.set(O(d),[...i.get(O(d))??[],Y(e.value,l)])}let n=Array.from(i,([s,a])=>[s,e.groups?a:a[0]]);return e.key?Object.fromEntries(n):n.map(([,s])=>s)}
function Ti({name:e,args:t,expands:r},i){if(e==="try"||e==="can"){for(let s of t){let a=it(()=>Y(s,i));if(a!==void 0)return e==="try"||a===$?a:!0}if(e==="can")return!1;throw new Q}let n=t.map(s=>Y(s,i));
return r&&n.at(-1)===$?$:e==="file"?typeof n[0]=="string"?i.readFile(n[0]):$:Ai(e,r?[...n.slice(0,-1),...T(n.at(-1))]:n)}function Yt(e,t,r){if(!t||e===null||e===$)return e;let i=(s,a)=>Yt(s,a,r),n=it(
()=>{if(t.kind==="variable")return t.name==="string"?O(e):t.name==="number"?A(e):e;if(t.kind!=="call")return e;let[s]=t.args;if(t.name==="optional")return i(e,s);if(t.name==="list")return T(e).map(l=>i(
l,s));if(t.name==="set")return $e(T(e).map(l=>i(l,s)));if(t.name==="map")return Object.fromEntries(oe(e).map(([l,f])=>[l,i(f,s)]));if(s?.kind!=="object")return e;let a=new Map(oe(e));return Object.fromEntries(
s.items.map(l=>{let f=O(Y(l.key,r)),d=l.value.kind==="call"&&l.value.name==="optional"?l.value.args[1]:void 0;return[f,i(a.get(f)??(d?Y(d,r):null),l.value)]}))});return n===void 0?$:n}var nt={key:void 0,
bound:new Map},Ni=1e5,Bi=32,Fe=class Fr{constructor(t,r,i,n,s="",a=0){this.tree=t,this.module=r,this.facts=i,this.caller=n,this.address=s,this.depth=a}tree;module;facts;caller;address;depth;values=new Map;expansions=new Map;children=new Map;evaluate(t,r=nt,i){
return Zt(t,{...this.environment(r),...i&&{overrides:i}})}addressOf(t,r){return(0,o.D)(this.address,t.name+(0,o.E)(r))}instances(t){return(0,o.l)(this.expansions,t,()=>{let r=j(t.block);if(!r)return[nt];
let i=this.evaluate(r.expr);if(r.name==="count"){let n=typeof i=="number"||typeof i=="string"?Number(i):Number.NaN;return n>=0&&n<=Ni?Array.from({length:n},(s,a)=>({key:a,bound:new Map([["count",{index:a}]])})):
void 0}if(!(!ue(i)&&!Qe(i)&&!(Array.isArray(i)&&!i.length)))return oe(i).map(([n,s])=>({key:String(n),bound:new Map([["each",{key:String(n),value:s}]])}))})}called(t){return(0,o.l)(this.children,t,()=>{
let r=this.depth<Bi?this.tree.calledBy(t):void 0,i=r&&this.instances(t);if(!r||!i)return;let n=s=>new Fr(this.tree,r,this.facts,{scope:this,site:t,instance:s},this.addressOf(t,s.key),this.depth+1);return new Map(
i.map(s=>[s.key,n(s)]))})}find(t){let r=this.module===t?[this]:[];for(let i of[...this.module.sites.values()].filter(Z)){let n=this.tree.calledBy(i);if(!n||!this.tree.reachedFrom(n).has(t))continue;let s=this.
called(i);if(!s)return;for(let a of s.values()){let l=a.find(t);if(!l)return;r.push(...l)}}return r}get calls(){return this.caller?[...this.caller.scope.calls,this.caller.site]:[]}get root(){return this.
caller?.scope.root??this}environment({bound:t}){return{bound:t,resolve:r=>this.resolve(r),readFile:r=>this.tree.read((0,xe.resolve)(this.root.module.dir,r))?.text??$}}resolve(t){if(this.values.has(t))
return this.values.get(t);this.values.set(t,$);let r=this.lookUp(t);return this.values.set(t,r),r}lookUp(t){if(t==="path.root")return".";if(t==="path.module")return(0,xe.join)(".",(0,xe.relative)(this.
root.module.dir,this.module.dir));let r=this.module.locals.get(t);if(r)return this.evaluate(r.attribute.expr);let i=this.module.sites.get(t);if(!i)return $;if(i.block.type==="variable")return this.variable(
i);let n=this.instances(i);if(!n)return $;let s=n.map(({key:l})=>[l,this.object(i,l)]),a=j(i.block)?.name;return a==="for_each"?Object.fromEntries(s):a?s.map(([,l])=>l):s[0]?.[1]??$}variable({block:t}){
let[r=""]=t.labels,i=this.caller&&B(this.caller.site.block,r),n=this.caller?i&&this.caller.scope.evaluate(i.expr,this.caller.instance):this.facts.variable(r),s=B(t,"default");return n===void 0&&(n=s?this.
evaluate(s.expr):$),Yt(n,B(t,"type")?.expr,this.environment(nt))}object(t,r){if(!Z(t))return qt(this.facts.object(this.addressOf(t,r))??{});let i=this.called(t)?.get(r);if(!i)return qt({});let n={};for(let{
block:s}of i.module.sites.values()){let a=s.type==="output"&&B(s,"value");a&&Object.defineProperty(n,s.labels[0]??"",{enumerable:!0,get:()=>i.output(a.expr)})}return n}outputs=new Map;output(t){return this.
outputs.has(t)||(this.outputs.set(t,$),this.outputs.set(t,this.evaluate(t))),this.outputs.get(t)}},Xt=({module:e,type:t,name:r,key:i})=>(0,o.D)((0,o.F)(e),`${t}.${r}${(0,o.E)(i)}`);function er(e){let t=Object.
entries(e.after??{}).filter(([r])=>!(0,o.O)((0,o.J)(e.unknown,r)));return{id:`(new ${e.address})`,...Object.fromEntries(t)}}function st(e,t){let r=new Map(t?[]:e.slots.filter(({after:n})=>n).map(n=>[Xt(
n),n])),i=new Map(e.lookups.map(n=>[Xt({...n,type:`data.${n.type}`}),n.values]));return{variable:n=>(0,o.J)(e.variables,n),object(n){let s=r.get(n);return s?er(s):t?.get(n)??i.get(n)}}}var tr=/^terraform\.tfvars(\.json)?$|\.auto\.tfvars(\.json)?$/,
Ii=/\.tfvars(\.json)?$/;function ot(e,t){let{workTree:r}=e,i=r.list(t),n=i.filter(s=>!s.startsWith(".")).flatMap(s=>{let a=r.list((0,wt.join)(t,s));return a.some(l=>l.endsWith(".tf"))?[]:a.map(l=>`${s}\
/${l}`)});return[...i.filter(s=>!tr.test(s)),...n].filter(s=>Ii.test(s))}function rr(e,t){let r=e.read(t)?.text;if(r===void 0)return;if(t.endsWith(".json")){let s=Fi(r);return s&&new Map(Object.entries(
s))}let i=e.parser.parse(r),n={bound:new Map,resolve:()=>$,readFile:()=>$};return"errorAt"in i?void 0:new Map(i.attributes.map(({name:s,expr:a})=>[s,Zt(a,n)]))}function Fi(e){try{let t=JSON.parse(e);return(0,o.I)(
t)?t:void 0}catch{return}}function at(e,t){let r=l=>rr(e,(0,wt.join)(t.dir,l)),i=e.workTree.list(t.dir).filter(l=>tr.test(l)),n=[...i.filter(l=>!l.includes(".auto.")),...i.filter(l=>l.includes(".auto."))].
map(r),s=ot(e,t.dir).map(r),a=e.workTree.list(t.dir).includes("terragrunt.hcl")||[...n,...s].includes(void 0);return new Fe(e,t,{variable:l=>a||s.some(f=>f?.has(l))?$:n.findLast(f=>f?.has(l))?.get(l),
object:()=>{}})}var ir=(e,t)=>t?.kind==="plan"?new Fe(e,e.root,st(t)):at(e,e.root),lt=(e,t)=>e===t||e.startsWith(`${t}.`);function nr(e,t,r){let i=new Set(e.incidents.flatMap(({origins:l})=>l.map(({series:f,
slot:d})=>f??d))),n=new Set(r.flatMap(l=>l.kind==="arithmetic"?[l.declared.block]:[])),s=({cause:l,origins:[{series:f}]})=>l==="derived-value"&&f!==void 0&&t?.siteOf(f.block)!==void 0&&!n.has(f.block),
a=({origins:l})=>l.some(({series:f,slot:d})=>i.has(f??d));return li(e.world).filter(l=>!s(l)&&!a(l))}function zi(e,t){let r=It(ir(t,e.world.plan)),i=nr(e,t,r),n=new Set(i.flatMap(({origins:a})=>a.map(
({series:l})=>l?.block))),s=r.flatMap(a=>{if(a.kind!=="arithmetic"||n.has(a.declared.block))return[];let l=e.world.series.find(({block:f,olds:d})=>f===a.declared.block&&d.some(o.da));return l?me([{cause:"\
derived-value",confidence:"certain",sources:[],series:l,path:[a.attribute]}],[]):[]});return[...i,...s]}function zr(e,t,r){let i=t&&ir(t,e?.world.plan),n=i?It(i):[],s=e?nr(e,t,n):[],a=Wi(n,s),l=e?s.map(
d=>Et(e,d,a,r)):[];if(!i)return l;let f=n.flatMap(d=>{let c=$i(d,i,a),u=l.filter(({blocks:m})=>m.some(p=>c.blocks.some(k=>lt(p,k)))),h=u.find(({cause:m})=>m===c.cause)??(d.kind==="arithmetic"?u[0]:void 0);
if(h&&d.kind==="arithmetic"){let{call:m}=d.arithmetic;h.explanation=o.Ba`${h.explanation} A range comes from ${Jt(m)}, and has to be pinned.`,h.locations.push(de(m.file,m.expr)),h.cause==="derived-val\
ue"&&(h.confidence="certain")}return h||e&&Ci(c,e)?[]:[c]});return[...l,...f]}function Wi(e,t){let r=e.flatMap(n=>n.kind==="arithmetic"&&n.arithmetic.follows.includes("length")?[n.declared.block]:[]),
i=t.flatMap(({origins:n})=>n).flatMap(({series:n,motion:s})=>n&&(s||r.some(a=>lt(n.block,a)))?[n.block]:[]);return new Set([...r,...i])}function Ci({cause:e,blocks:t,title:r,remedy:i,keys:n},{world:s,
incidents:a}){let l=e==="index-shift"&&t.some(c=>s.slotsOfBlock(c).filter(({before:u})=>u).length>1),f=a.some(({avoidable:c,altered:u})=>[...c,...u].some(({block:h})=>t.some(m=>lt(h,m)))),d=[...(0,o.Ia)(
r),...(0,o.Ia)(i),...n.map(([,c])=>c)];return l||f||d.some(c=>s.plan.secrets.hidesText(c))}function sr({workTree:e,edited:t}){return Array.from(t,([r,{text:i,encoding:n}])=>{let s=e.locate(r)??r,a=e.read(
s);return{path:s,name:e.nameOf(s),before:a&&Buffer.from(a.text,a.encoding),after:Buffer.from(i,n)}}).filter(({before:r,after:i})=>!r?.equals(i)).sort((r,i)=>(0,o.q)(r.name,i.name))}function Di(e,t){let r=e.
map(i=>[3,2,1].map(n=>Li(i,n)).find(n=>!t.hidesText(n.toString().replace(/^(diff|---|\+\+\+|@@|new file) .*/gm,""))));return r.includes(void 0)?void 0:Buffer.concat(r)}function Li({name:e,before:t,after:r},i){
let{hunks:n}=(0,Wr.structuredPatch)("","",t?.toString("latin1")??"",r.toString("latin1"),"","",{context:i}),[s,a]=[or(`a/${e}`),or(`b/${e}`)],l=e.includes(" ")&&!s.startsWith('"')?"	":"",f=[`diff --gi\
t ${s} ${a}`,...t?[`--- ${s}${l}`]:["new file mode 100644","--- /dev/null"],`+++ ${a}${l}`,...n.flatMap(({oldStart:d,oldLines:c,newStart:u,newLines:h,lines:m})=>[`@@ -${c?d:d-1},${c} +${u},${h} @@`,...m])];
return Buffer.from(`${f.join(`
`)}
`,"latin1")}function or(e){let t=Buffer.from(e).toString("latin1"),r=t.replace(/[^ !#-[\]-~]/g,i=>`\\${i.charCodeAt(0).toString(8).padStart(3,"0")}`);return r===t?e:`"${r}"`}function Ei(e,t,r,i){let{tree:n,
tasks:s,keyedBlocks:a,pinnedBlocks:l,moves:f,stateMoves:d,changes:c,otherRoots:u}=t,h=c.length?Di(c,e.secrets):void 0,m=[a.length>0&&o.Ba`gives ${(0,o.Da)(a.length,"block")} stable ${"for_each"} keys`,
l.length>0&&o.Ba`pins what follows position in ${(0,o.Fa)(l)}`,s.some(({way:b})=>b==="order")&&(0,o.Ca)("puts the list in the order that destroys nothing"),s.some(({incident:b})=>b.cause==="positional\
-pick")&&(0,o.Ca)("picks by key"),f.length>0&&o.Ba`adds ${f.length} ${"moved"} ${(0,o.Ca)(f.length===1?"block":"blocks")}`].filter(b=>b!==!1),p=m.length?o.Ba`The patch ${(0,o.Fa)(m,9)}. `:[],k=d.length?
o.Ba`The script makes ${(0,o.Da)(d.length,"state move")}: run it after the merge and before the apply. `:[],y=i===void 0?(0,o.Ca)("Not yet planned with Terraform."):o.Ba`Checked with ${"terraform plan"}: ${(0,o.Da)(
i,"avoidable loss","avoidable losses")} → 0.`,v=c.length?ot(n,n.rootDir):[],g=[c.length>0&&!h&&o.Ba`The patch is withheld because its lines hold a sensitive value. ${"shiftguard fix --write"} applies it.`,
u.length>0&&o.Ba`${(0,o.Fa)(u.map(({dir:b})=>n.workTree.nameOf(b)))} also uses a rewritten module, and gets ${"moved"} blocks worked out from its source. Plan it before you merge.`,v.length>1&&o.Ba`This root has several variable files (${(0,o.Fa)(
v)}). The moves and pins fit this plan's values only: plan the others before you merge.`];return{status:i===void 0?"unchecked":"checked",summary:[...p,...k,...y],notes:g.filter(b=>b!==!1),patch:h,moves:f,
script:d.length?(0,o.La)(d,r):void 0}}var ar=new Set([".git",".terraform",".terragrunt-cache","node_modules"]),Pi=2**24;function ye(e,t){let r=(0,E.relative)(e,t);return r!==".."&&!r.startsWith(`..${E.sep}`)&&
!(0,E.isAbsolute)(r)}var Ri=class{top;isBounded;constructor(e,t){let r=(0,R.realpathSync)(e),i=lr(r),n=(0,R.realpathSync)(t??"."),s=ye(n,r);this.isBounded=i!==void 0||t!==void 0;let a=i&&t&&s&&!ye(n,i);
this.top=i&&!a?i:s&&(0,E.dirname)(n)!==n?n:r}locate(e){if(!(0,R.existsSync)(e))return;let t=(0,R.realpathSync)(e);return!this.isBounded||ye(this.top,t)?t:void 0}list(e){let t=this.locate(e);return t&&
(0,R.statSync)(t).isDirectory()?(0,R.readdirSync)(t).sort():[]}read(e){let t=this.locate(e),r=t?(0,R.statSync)(t):void 0;if(!t||!r?.isFile()||r.size>Pi)return;let i=(0,R.readFileSync)(t),n=(0,Cr.isUtf8)(
i)?"utf8":"latin1";return{text:i.toString(n),encoding:n}}nameOf(e){return(0,E.relative)(this.top,e).split(E.sep).join("/")}moduleDirs(e=this.top){let t=(0,R.readdirSync)(e,{withFileTypes:!0}).sort((i,n)=>i.
name<n.name?-1:1),r=t.filter(i=>i.isDirectory()&&!ar.has(i.name));return[...t.some(({name:i})=>/^[^.].*\.(tf|tofu)(\.json)?$/.test(i))?[e]:[],...r.flatMap(({name:i})=>this.moduleDirs((0,E.join)(e,i)))]}};
function lr(e){return(0,R.existsSync)((0,E.join)(e,".git"))?e:(0,E.dirname)(e)===e?void 0:lr((0,E.resolve)(e,".."))}var qi=({text:e})=>/^[([{]$/.test(e)?1:/^[)\]}]$/.test(e)?-1:0,fr=e=>[...e.replace(/^\ufeff/,
"")].length;function Ji(e,t,r){let i=Ki(e,t),n=c=>r.some(({start:u,end:h})=>u<=c.end&&h>=c.start),s=new Set(i.filter(n)),a=(c,u,h)=>{for(let m of Ui(e,i,p=>p[c]!==void 0)){if(!m.some(k=>s.has(k)))continue;
let p=Math.max(...m.map(k=>fr(h(k))));for(let k of m)k.gaps[u]=" ".repeat(p-fr(h(k))+1),s.add(k)}},l=c=>c.lead+(c.assignment===void 0?"":c.gaps[0]+c.assignment);a("assignment",0,c=>c.lead),a("comment",
1,l);let f="",d=0;for(let c of i)f+=e.slice(d,c.start)+l(c)+(c.comment===void 0?"":c.gaps[1]+c.comment),d=c.end;return f+e.slice(d)}function Ki(e,t){let r=[];for(let[i,n]of t.entries())(i===0||e.slice(
t[i-1].end,n.start).includes(`
`))&&r.push([]),r.at(-1)?.push(n);return r.map(i=>{let[n,s]=[i[0],i.at(-1)],a=i.length>1&&s.isComment&&!s.text.startsWith("/*")?s:void 0,l=a?i.slice(0,-1):i,f=l.findIndex(p=>p.text==="="),d=f>0&&l.slice(
f).reduce((p,k)=>p+qi(k),0)===0,c=e.lastIndexOf(`
`,n.start)+1,u=l.at(-1).end,[h,m]=d?[l[f-1].end,l[f].start]:[u,u];return{start:c,end:s.end,lead:e.slice(c,h),assignment:d?e.slice(m,u):void 0,comment:a?.text,gaps:[e.slice(h,m),e.slice(u,a?.start??u)]}})}
function Ui(e,t,r){let i=[];for(let[n,s]of t.entries()){if(!r(s))continue;let a=t[n-1];a&&r(a)&&e.slice(a.end,s.start).split(`
`).length===2?i.at(-1)?.push(s):i.push([s])}return i}var ft=class{constructor(e){this.tree=e}tree;edits=new Map;endings=new Map;replace(e,{start:t,end:r},i){(0,o.k)(this.edits,e,{start:t,end:r,text:i})}insert(e,t,r){
this.replace(e,{start:t,end:t},r)}addBlock(e,t){(0,o.k)(this.endings,e,t)}apply(){let e=new Map;for(let t of new Set([...this.edits.keys(),...this.endings.keys()])){let{text:r,encoding:i}=this.tree.read(
t)??{text:"",encoding:"utf8"},n=(r||(this.tree.root.files[0]?.text??"")).includes(`\r
`)?`\r
`:`
`,s=[...this.edits.get(t)??[],...this.ending(t,r)],a=d=>{let c=d.replace(/\r?\n/g,n);if(i==="latin1"&&/[^\0-\xff]/.test(c))throw new o.b(`${t} is not UTF-8, and cannot hold the new keys`);return c},[l,
f]=Vi(r,s.map(d=>({...d,text:a(d.text)})));e.set(t,{text:Ji(l,this.tree.parser.tokens(l),f),encoding:i})}return this.tree.withFiles(e)}ending(e,t){let r=this.endings.get(e);if(!r)return[];let i=!t.trim()||
/\n\r?\n$/.test(t)?"":t.endsWith(`
`)?`
`:`

`;return[{start:t.length,end:t.length,text:`${i}${r.join(`

`)}
`}]}};function Vi(e,t){let r=[...(0,o.j)(t,({start:a,end:l,text:f})=>`${a} ${l} ${f}`).values()].map(([a])=>a),i=[],n="",s=0;for(let a of r.sort((l,f)=>l.start-f.start||l.end-f.end)){if(a.start<s)throw new o.b(
"two of its changes fall on the same expression");n+=e.slice(s,a.start),i.push({start:n.length,end:n.length+a.text.length}),n+=a.text,s=a.end}return[n+e.slice(s),i]}var dr=e=>e.replaceAll(`
`,`
  `);function Gi({file:e,block:t}){let r=e.text.lastIndexOf(`
`,t.start)+1,i=/(?:^[ \t]*(?:#|\/\/).*\r?\n|^[ \t]*\/\*(?:(?!\*\/)[\s\S])*\*\/[ \t]*\r?\n)*(?![\s\S])/m.exec(e.text.slice(0,r));return Math.max(i?.index??r,e.text.startsWith("\uFEFF")?1:0)}function dt(e,t,r,i,n){
let[s]=t.toSorted((l,f)=>(0,o.q)(l.file.name,f.file.name)||l.block.start-f.block.start),a=n?`  # ${n}
`:"";e.insert(s.file.path,Gi(s),`locals {
${a}  ${r} = ${dr(i)}
}

`)}function Hi(e,t,r,i){let n=[`variable "${r}" {`,...Object.entries(i).map(([a,l])=>`  ${a} = ${l}`),"}"].join(`
`),s=[...t.sites.values()].findLast(({block:a})=>a.type==="variable");s?e.insert(s.file.path,Zi(s.file.text,s.block.end),`

${n}`):e.addBlock((0,Dr.join)(t.dir,"variables.tf"),n)}function ze(e,{file:t,block:r},i,n,s){let a=t.text.lastIndexOf(`
`,r.end-1)+1,l=/\n\s*\n$/.test(t.text.slice(0,a))?"":`
`;e.insert(t.path,a,`${l}${s?`  # ${s}
`:""}  ${i} = ${dr(n)}
`)}function Zi(e,t){let r=e.slice(t).search(/\r?\n/);return r<0?e.length:t+r}var Qi=/\bsource"?\s*[=:]\s*"(\.\.?[/\\][^"]*)"/g,Yi=class{constructor(e){this.tree=e}tree;mentions;rootsAbove(e){let t=new Set(
[e]),r=new Set;for(let i of t)for(let n of(this.index().get(i.dir)??[]).map(s=>this.tree.moduleAt(s)))n===i||!n.opaque.length&&!this.tree.reachedFrom(n).has(i)||(t.add(n),r.add(i));return[...t].filter(
i=>i!==e&&!r.has(i))}index(){if(this.mentions)return this.mentions;let{workTree:e}=this.tree;this.mentions=new Map;for(let t of e.moduleDirs())for(let r of e.list(t).filter(i=>/\.(tf|tofu)(\.json)?$/.
test(i)))for(let[,i=""]of e.read((0,bt.join)(t,r))?.text.matchAll(Qi)??[]){let n=e.locate((0,bt.join)(t,i.replace(/\\+/g,"/")));n&&(0,o.k)(this.mentions,n,t)}return this.mentions}};function le(e,t){let{
line:r}=de(e,t);return`${e.name}:${r}`}var Xi=class{constructor(e,t){this.detection=e,this.tree=t,this.callers=new Yi(t),this.root=new Fe(t,t.root,st(this.plan))}detection;tree;root;callers;roots=new Map;bySite;get plan(){
return this.detection.world.plan}scopeOf(e){if(!e.parent)return this.root;let t=this.scopeOf(e.parent),r=t?.module.sites.get(`module.${e.name}`);return r&&t?.called(r)?.get(e.key)}scopesOf(e){let t=this.
root.find(e);if(!t)throw new o.b(`it cannot work out the instances of the module in ${this.nameOf(e)}`);return t}instances(e,t){let r=e.instances(t);if(!r)throw new o.b(`it cannot follow the count or \
for_each of ${t.name} (${le(t.file,t.block)})`);return r}sampleOf(e,t){let r=this.scopesOf(e.module).find(i=>this.instances(i,e).length);return r?.evaluate(t,this.instances(r,e)[0])}siteOf(e){let{sites:t,
isComplete:r}=this.tree.route(e),i=t.at(-1);if(r&&i)return i;let n=i?Z(i)&&this.tree.calledBy(i):this.tree.root;if(!n)throw new o.b(`${e} is declared outside the work tree`);let s=n.opaque[0];throw new o.b(
s?`${s.name} ${s.why}`:`the plan does not match the source: ${e} is not declared. Plan again`)}seriesAt(e){if(!this.bySite){let t=new Map,r=this.detection.world.series.filter(({state:i})=>i!=="dropped");
this.bySite=(0,o.j)(r,({block:i})=>(0,o.l)(t,i,()=>this.tree.siteOf(i)))}return this.bySite.get(e)??[]}otherRoots(e){return(0,o.l)(this.roots,e,()=>this.callers.rootsAbove(e).filter(t=>t!==this.tree.root))}isPrivate(e){
return this.scopesOf(e).length===1&&!this.otherRoots(e).length}nameOf(e){return this.tree.workTree.nameOf(e.dir)||"."}},X=class extends o.b{constructor(e){super(`the plan does not match the source: ${e}\
. If the fix is applied already there is nothing to do; otherwise plan again`)}};function en(e,t){let{tree:r,plan:i}=e;if(!r.root.files.length&&!r.root.opaque.length){if(t.some(({module:n})=>i.configuration.
foreignCall(n)))return;throw new o.b(`there are no .tf files in ${r.rootDir}. Name the root module with --dir`)}for(let n of r.reachedFrom(r.root)){let s=n.opaque.find(({isBroken:a})=>a);if(s)throw new o.b(
`${s.name} ${s.why}`)}for(let[n,s]of Object.entries(i.configuration.variablesOf(""))){let a=r.root.sites.get(`var.${n}`),l=a&&B(a.block,"default"),[f,d]=[l&&e.root.evaluate(l.expr),(0,o.J)(s,"default")],
c=Array.isArray(f)&&B(a.block,"type")?.expr.kind!=="variable"&&f.every(h=>typeof h=="string"),u=a&&/set\(/.test(a.file.text.slice(a.block.start,a.block.end));if(c&&!u?(0,o.N)(f)!==(0,o.N)(d):Array.isArray(
f)&&Array.isArray(d)&&!u&&f.length!==d.length)throw new X(`the default of var.${n} has changed`)}for(let n of t)tn(e,n)}function tn(e,t){let{tree:r,plan:i}=e;if(i.configuration.foreignCall(t.newModule)){
let{module:d}=i.configuration.foreignCall(t.newModule)??{module:t.newModule};e.siteOf(d.path);return}if(!t.news.length)return;let n=e.siteOf(t.block),s=n.module.opaque.find(({text:d})=>n.block.labels.
every(c=>d.includes(c)));if(s)throw new o.b(`${s.name} ${s.why}, and may refer to ${n.name}`);for(let d of(0,o.G)(t.newModule)){let c=r.siteOf(d.path);if(c&&ur(c)!==typeof d.key)throw new X(`${d.path}\
 is keyed in another way`)}if(ur(n)!==typeof t.news[0]?.key)throw new X(`${t.block} (${le(n.file,n.block)}) is keyed in another way`);let a=e.scopeOf(t.newModule),l=a?.instances(n);if(!a||!l)return;let f=new Map(
e.seriesAt(n).filter(({newModule:d})=>d===t.newModule).flatMap(({news:d})=>d).map(d=>[d.key,d]));if(l.length!==f.size||!l.every(({key:d})=>f.has(d)))throw new X(`${t.block} (${le(n.file,n.block)}) has\
 other instances`);for(let d of l){let c=f.get(d.key);if(!(!c||!(0,o.da)(c)))for(let{name:u,expr:h}of n.block.attributes){let m=rn(e,t,c).includes(u)?a.evaluate(h,d):void 0;if(te(m)&&m!==null&&!(0,o.O)(
(0,o.J)(c.unknown,u))&&(0,o.N)(m).toLowerCase()!==(0,o.N)((0,o.J)(c.after,u)).toLowerCase())throw new X(`the ${u} of ${c.address} has changed`)}}}var ur=e=>({count:"number",for_each:"string"})[j(e.block)?.
name??""]??"undefined";function rn({detection:e},t,r){let i=e.world.columns(t).filter(({role:n,path:s})=>["name","zone","range"].includes(n)&&!(0,o.W)(s));return(0,o.m)(i.map(({path:n})=>n[0])).filter(
n=>n!=="location"&&typeof(0,o.J)(r.after,n??"")=="string")}function J(e,t){let r=`x = ${t}
`,i=e.parser.parse(r),n="errorAt"in i?void 0:i.attributes[0]?.expr;if(!n)throw new o.b("an expression that it would have to write does not parse");return{text:r,expr:n}}function L({text:e,expr:t},r=()=>{}){
let i=n=>{let s=r(n,i,e);if(s!==void 0)return s;let a="",l=n.start;for(let f of Te(n))a+=e.slice(l,f.start)+i(f),l=f.end;return a+e.slice(l,n.end)};return i(t)}var ge=e=>L({...e,expr:_(e.expr)},(t,r)=>{
let i=q(t);return i&&`${r(_(i.list))}[${r(_(i.key))}]`}).replace(/\s+/g,""),ve=(e,t)=>["operation","conditional"].includes(J(e,t).expr.kind)?`(${t})`:t,we=(e,t)=>r=>S(r)===e||r.kind==="variable"&&r.name===
e?t:void 0,ut=e=>e.length===1?e[0]:`"${e.map(t=>`\${${t}}`).join(":")}"`;function be(e){if(typeof e=="string")return(0,o.h)(e);if(Array.isArray(e))return`[${e.map(be).join(", ")}]`;if(!(0,o.I)(e))return String(
e);let t=Object.entries(e).map(([r,i])=>`${(0,o.h)(r)} = ${be(i)}`);return t.length?`{ ${t.join(", ")} }`:"{}"}var nn=class{given=new Set;fresh(e,t,r){let i=r.replace(/[^\w]+/g,"_").replace(/^(?=\d)/,
"_");for(let n=1;;n++){let s=n===1?i:`${i}_${n}`,a=`${t}.${s}`;if(!(e.locals.has(a)||e.sites.has(a)||e.opaque.some(({text:l})=>l.includes(s))||this.given.has(`${e.dir} ${a}`)))return this.given.add(`${e.
dir} ${a}`),s}}};function We(e,t){let r=n=>new RegExp(`(?<![\\w.])${n}(?![\\w])`).test(t),i=/^(var|local|data|module|each|count|self|path|terraform|for|in|if|null|true|false)$/;return[e,`${e}_item`,"i\
tem","entry"].find(n=>!i.test(n)&&!r(n))??`${e}_`}var ct=e=>e.match(/(?<=\.)[A-Za-z_]\w*/g)?.at(-1)??"items",Ce=e=>e.replace(/ies$/,"y").replace(/(x|ss)es$/,"$1").replace(/(?<!s)s$/,""),sn=/cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/,
on=new Map([["cidr_block","ipv4_cidrs"],["ipv6_cidr_block","ipv6_cidrs"]]);function an(e,t,r){let{configuration:i,secrets:n}=e.plan;for(let[s,a]of(0,o.j)(t,({slot:l})=>l.module)){let{module:l,source:f}=i.
foreignCall(s)??{module:s,source:""},d=e.siteOf(l.path),c=e.scopeOf(l.parent);if(!c||j(d.block)||!e.isPrivate(d.module))throw new o.b(`${l.path} has several instances, whose values cannot be pinned on\
 one call`);let u=(h,m,p)=>{let k=e.detection.world.slotsOfBlock(h).filter(g=>g.module===s&&g.after),y=g=>(p?a.find(b=>b.slot===g&&(0,o.V)(b.path)===(0,o.V)(m))?.value:void 0)??(0,o.K)(g.after,m)??null,
v=k.sort((g,b)=>Number(g.key)-Number(b.key)).map(y);if(!(0,o.Q)(v).every(g=>n.allows(h,m,g)))throw new o.b(`the ${(0,o.aa)(m)} of ${h} has to be pinned, and is sensitive`);return v};for(let[,[{slot:h,
path:m}]]of(0,o.j)(a,p=>`${p.slot.block} ${(0,o.V)(p.path)}`)){let p=sn.test(f)?on.get(String(m[0])):void 0;if(p){let x=(C,F)=>u(`${s.path}.aws_subnet.${C}`,m,F),w=B(d.block,p),N=[{private:x("private",
!1),public:x("public",!1)}];if(w&&!se(c.evaluate(w.expr),N))throw new X(`${p} of ${d.name} has changed`);cr(r,d,p,`[{
  private = ${be(x("private",!0))}
  public = ${be(x("public",!0))}
}]`);continue}let[k,y]=[u(h.block,m,!1),u(h.block,m,!0)],v=x=>d.block.attributes.filter(({expr:w})=>se(c.evaluate(w),x)).map(({name:w})=>w),[g,...b]=v(k);if(!g&&v(y).length)throw new X(`${d.name} is p\
inned already`);if(!g||b.length||/zone/.test((0,o.aa)(m)))throw new o.b(`no input of ${d.name} sets just the ${(0,o.aa)(m)} of ${h.block}`);cr(r,d,g,be(y))}}}function cr(e,t,r,i){let n=B(t.block,r);n?
e.replace(t.file.path,n.expr,i.replaceAll(`
`,`
  `)):ze(e,t,r,i,"Pinned, so that they no longer follow the number or order of zones.")}function ln(e,t,r){let i=[...hr(t,r.pinned).flatMap(n=>dn(t,n,r)??[]),...un(t)].flatMap(n=>cn(e,t,n));return Array.
from((0,o.j)(i,n=>ge(J(e.tree,n))).values(),([n])=>n)}function fn(e,t){return hr(e,t).flatMap(r=>{let i=r.parent,[n]=(i&&z(i,"element"))??[];if(n)return[`floor(count.index / length(${D(e.file,n.kind===
"splat"?n.of:n)}))`];let s=i?.kind==="operation"&&i.operands[0]===r?i.operands[1]:void 0;if(i?.kind!=="operation"||!s)return[];let a=D(e.file,s);return i.operator==="%"?[`floor(count.index / ${a})`]:i.
operator==="/"?[`count.index % ${a}`]:[]})}var pr=(e,t)=>e!==void 0&&(t(e)||pr(e.parent,t)),hr=(e,t)=>Je(e.block).filter(r=>r!==j(e.block)).flatMap(({expr:r})=>K(r)).filter(r=>/^(count\.index|each\.(key|value))$/.
test(S(r)??"")).filter(r=>!pr(r,i=>t.has(i)||i.kind==="for")),mr=(e,t)=>/^(resource|module)$/.test(e.module.sites.get(t??"")?.block.type??"");function dn(e,t,{keyOfTarget:r}){let i=Be(t),n=i&&q(i);if(!i||
!n)return S(t)==="each.value"?D(e.file,pt(t)):void 0;let s=_(n.list),a=S(s.kind==="splat"?s.of:s);if(!mr(e,a))return D(e.file,pt(i));let l=D(e.file,n.key);return r(a,i.kind==="call"&&n.key===t?`${l} %\
 length(${a})`:l)}function un(e){let t=j(e.block);if(t?.name!=="count")return["each.value"];let{file:r,expr:i}=H(G(e,t.expr)),n=K(i).map(s=>z(s,"length")?.[0]).find(o.o);return!n||mr(e,S(n))?[]:[`${D(
r,n)}[count.index]`,`keys(${D(r,n)})[count.index]`]}function pt(e){let t=e.parent,[r,i]=t?.kind==="index"?[t.of,t.key]:(t&&z(t,"lookup"))??[],n=t?.kind==="attribute"||r===e&&P(i)!==void 0;return t&&n?
pt(t):e}function cn(e,t,r){let i=e.sampleOf(t,J(e.tree,r).expr);return ue(i)?Object.keys(i).filter(n=>/^[A-Za-z_]\w*$/.test(n)&&typeof i[n]=="string").sort((n,s)=>Number(/name|key/.test(s))-Number(/name|key/.
test(n))).map(n=>`${r}.${n}`):[r]}function De(e,t,r){let i=t.map(n=>{let s=r.map(({expr:a})=>e.evaluate(a,n));return s.every(a=>typeof a=="string"&&a!==""||typeof a=="number")?s.join(":"):void 0});return i.
every(o.o)?i:void 0}function kr(e,t,r){let i=e.scopesOf(t.module),n=m=>m.flatMap(p=>{let k=J(e.tree,p),y=i.map(v=>De(v,e.instances(v,t),[k]));return y.every(o.o)?[{...k,source:p,values:y}]:[]}),s=n(ln(
e,t,r)).filter(m=>!hn(m)&&mn(e,t,m)),a=s.filter(({values:m})=>!(0,o.y)(m.flat()[0])),l=i.indexOf(r.keys?.scope),f=r.keys?.values??[],d=m=>a.filter(({values:p})=>p[l]?.every((k,y)=>m(f[y]??"",k))),c=({
values:m})=>f[0]?.lastIndexOf(m[l]?.[0]??"")??0,u=d((m,p)=>m.includes(p)).sort((m,p)=>c(m)-c(p)),h=a.length?[...a,...n(fn(t,r.pinned))]:[];return[d((m,p)=>m===p),u,a,s,h].map(pn).find(o.o)}function pn(e){
let t=e.find(({values:s})=>s.every(o.n)),r=e[0]?.values;if(t||!r)return t&&[t];let i=s=>(0,o.p)(r.map((a,l)=>new Set(a.map((f,d)=>s.map(({values:c})=>c[l]?.[d]).join(":"))).size)),n=[];for(let s of e)
i([...n,s])>i(n)&&n.push(s);return i(n)===r.flat().length?n:void 0}var hn=({values:e})=>e.every(o.ja)&&e.some(({length:t})=>t>1)&&!e.flat().some(o.ca);function mn(e,t,{expr:r,values:i}){return i.flat().
some(n=>e.plan.secrets.hidesText(n)||(0,o.ma)(n)||n.startsWith("(new "))?!1:e.scopesOf(t.module).every(n=>!Ue(G(t,r,n.calls)))}function yr(e,t,r){let i=a=>t.get(S(_(a))??""),n=({site:a})=>j(a.block)?.
name==="count",s=r?.attribute.name==="depends_on"||r?.attribute.name==="replace_triggered_by";return(a,l,f)=>{let d=r?f.slice(r.attribute.start,r.attribute.end).replace(/"[^"$]*"/g,""):f,c=b=>{let x=_(
b),w=x.kind==="splat"?x.of:x,N=z(w,"values")?.[0],C=i(N??w);if(!(!C||n(C)===(N!==void 0)))return{...C,suffix:x.kind==="splat"?l(x.each).slice(x.marker.end-x.marker.start):""}},u=q(a),h=u&&a.kind==="in\
dex"?i(u.list):void 0,m=h?{...h,suffix:""}:u&&c(u.list);if(u&&m&&(h||n(m))){let{site:b,keying:x,suffix:w}=m;if(r?.site&&x.isOwnIndex(r.site,u.key,b,a.kind==="call"))return`${b.name}[each.key]${w}`;let N=P(
u.key),C=r&&N!==void 0?yn(e,m,N,r):void 0;if(C!==void 0)return`${b.name}[${(0,o.h)(C)}]${w}`;if(s)return b.name;if(a.kind==="index")return`${b.name}[${x.keyAt(l(u.key))}]${w}`}let p=a.parent,k=i(a)!==
void 0,y=s||p!==void 0&&z(p,"length")!==void 0,v=k?void 0:c(a);if(v&&_(a)===a)return y?v.site.name:v.keying.inOrder(v.site,v.suffix,d);let g=_(a)===a?i(a):void 0;if(g){if(y)return g.site.name;let b=p?.
kind==="for"&&p.collection===a&&!p.keyName;return b&&p.key&&!p.groups?g.site.name:b?g.keying.inOrder(g.site,"",d):g.keying.asBefore(g.site,d)}return kn(a,f,i,d)}}function kn(e,t,r,i){if(e.kind!=="for"||
e.key||e.keyName||e.condition)return;let n=r(e.collection),[,s]=new RegExp(`^${e.valueName}((?:\\.\\w+)*)$`).exec(L({text:t,expr:e.value}))??[];return n&&s!==void 0?n.keying.inOrder(n.site,s,i.replace(
L({text:t,expr:e}),"")):void 0}function yn(e,{site:t,keying:r},i,n){if(n.blocks[0]?.type==="output"||!e.isPrivate(t.module))return;let{world:s}=e.detection,a=e.seriesAt(t).find(({news:p})=>p.some(({key:k})=>String(
k)===String(i))),l=a&&e.scopeOf(a.newModule);if(!a||!l)return;let f=(n.site?e.seriesAt(n.site):[]).flatMap(({olds:p})=>p).filter(o.da),d=f.flatMap(p=>s.links.from(p).filter(({path:k})=>k[0]===n.attribute.
name)).flatMap(({target:p})=>s.entriesAround(p).filter(k=>s.seriesOf(k)===a)),c=a.olds.find(({key:p})=>String(p)===String(i)),u=new Set(d).size===1&&f.every(p=>e.detection.judge.fateOf(p)!=="doomed")?
d[0]:f.length?void 0:c,h=(u&&s.destinationOf(u)?.key)??i,m=e.instances(l,r.lead).find(p=>String(p.key)===String(h));return m&&De(l,[m],r.atoms)?.[0]}function gr(e){let t=new Map(Array.from(e.sites.values(),
r=>[r.block,r]));return e.files.flatMap(r=>{let i=(n,s)=>[...n.attributes.map(a=>({attribute:a,blocks:s,file:r,site:t.get(s[0])})),...n.blocks.flatMap(a=>i(a,[...s,a]))];return i(r,[])})}function gn(e,t,r,i,n){
let s=(0,o.j)(t,({lead:a})=>a.module);for(let a of new Set([...s.keys(),...r.keys()]))vn(e,a,s.get(a)??[],r.get(a)??new Map,i,n)}function vn(e,t,r,i,n,s){let a=new Map(r.flatMap(u=>u.sites.map(h=>[h.name,
{site:h,keying:u}]))),l=gr(t).filter(u=>!wn(u,a)),f=u=>{let h=u.site&&a.get(u.site.name),m=[yr(e,a,u),...h?[h.keying.inside(h.site)]:[]],p=(...y)=>m.reduce((v,g)=>v??g(...y),void 0),{text:k}=u.file;return L(
{text:k,expr:u.attribute.expr},(y,...v)=>i.get(y)?.(()=>L({text:k,expr:y},p))??p(y,...v))},d=l.filter(({site:u,attribute:h})=>!u||!a.has(u.name)||h!==j(u.block));for(let u of d)f(u);for(let u of r)u.settle();
for(let u of d){let h=f(u);if(h!==D(u.file,u.attribute.expr)){if(bn(u)&&/\beach\.value\b/.test(h))throw new o.b(`a destroy-time provisioner (${le(u.file,u.attribute)}) reads count.index, and may not r\
ead each.value`);n.replace(u.file.path,u.attribute.expr,h)}}let c=u=>L(J(e.tree,u),yr(e,a,void 0));for(let u of r)u.declare(n,s,c)}function wn({blocks:[e],attribute:t,file:r},i){if(!e||!["moved","impo\
rt","removed"].includes(e.type)||!["from","to"].includes(t.name))return!1;let n=Ne(t.expr).find(l=>i.has(l)),s=t.expr.kind!=="index"&&e.type==="moved",a=e.type==="moved"&&(t.name==="to"||s||n?.startsWith(
"module."));if(n&&!a)throw new o.b(`the ${e.type} block at ${le(r,e)} names ${n} by its old keys`);return!0}function bn({blocks:e}){return e.some(t=>{let r=t.type==="provisioner"?B(t,"when")?.expr:void 0;
return(r?.kind==="variable"?r.name:P(r))==="destroy"})}var Me=e=>S(_(e))==="count.index",xn=class{constructor(e,t,r,i){this.context=e,this.sites=t,this.lead=r,this.atoms=i;let n=i.flatMap(({text:s,expr:a})=>K(
a).filter(Me).map(({parent:l})=>{let f=l&&q(l);return f&&Me(f.key)?L({text:s,expr:f.list}):void 0}));this.list=new Set(n).size===1?n[0]:void 0,this.domains=new Map(t.map(s=>[s,this.domainOf(s)]))}context;sites;lead;atoms;list;domains;needs=new Set;holds;domainOf(e,t=this.
sites.length){let{expr:r}=j(e.block),i=H(G(e,r)),n=m=>D(i.file,m),s=i.expr.kind==="conditional"?i.expr:void 0,[a,l]=s&&P(s.no)===0?[s.yes,n(s.condition)]:s&&P(s.yes)===0?[s.no,`!${ve(this.context.tree,
n(s.condition))}`]:[i.expr,void 0],f=H({...i,expr:a}),d=z(f.expr,"length")?.[0],c=d&&this.sites.find(({name:m})=>m===S(d.kind==="splat"?d.of:d));if(c&&c!==e&&t>0){let m=this.domainOf(c,t-1);if(!l)return m;
if(!m.guard&&m.isList)return{count:D(e.file,r),isList:!0,guard:l}}let u=d&&D(f.file,d),h=this.list!==void 0&&u!==void 0&&([u,`keys(${u})`].includes(this.list)||Ue(f));return{count:D(e.file,r),isList:h,
guard:h?l:void 0}}domain(e){return this.domains.get(e)}key(e){return ut(this.atoms.map(t=>L(t,e)))}keyOfElement(e){return this.key(t=>q(t)&&Me(q(t)?.key)?e:void 0)}keyAt(e){if(this.list&&this.domain(this.
lead).isList&&!/%/.test(e))return this.keyOfElement(`${ve(this.context.tree,this.list)}[${e}]`);let t=ve(this.context.tree,e);return this.key(r=>S(r)==="count.index"?r.parent?.kind==="operation"?t:e:void 0)}inside(e){
let[t]=this.atoms.length===1?this.atoms.map(ge):[],r=this.list&&z(J(this.context.tree,this.list).expr,"keys")&&this.list.slice(5,-1);return(i,n,s)=>{if(S(i)==="count.index")return this.needing("positi\
on","each.value");if(i.kind!=="index"&&i.kind!=="attribute"&&i.kind!=="call")return;if(ge({text:s,expr:i})===t)return"each.key";let a=q(i);if(!a||!Me(a.key)||!this.domain(e).isList)return;let l=L({text:s,
expr:a.list});return r&&l===`values(${r})`&&this.keyOfElement("")===""?`${r}[each.key]`:l===this.list&&this.holds!=="position"?this.needing("element","each.value"):void 0}}needing(e,t){return this.needs.
add(e),t}isOwnIndex(e,t,r,i){if(!Me(t)||!this.sites.includes(e))return!1;let[n,s]=[this.domain(e),this.domain(r)];return!i||n.isList&&s.isList||n.count===s.count}inOrder(e,t,r){let{isList:i,guard:n,count:s}=this.
domain(e),a=`${r} ${this.key(()=>{})} ${s}`;if(!i){let f=We("i",a);return`[for ${f} in range(${s}) : ${e.name}[${this.keyAt(f)}]${t}]`}let l=We(this.elementName,a);return`[for ${l} in ${this.list} : ${e.
name}[${this.keyOfElement(l)}]${t}${n?` if ${n}`:""}]`}asBefore(e,t){return this.inOrder(e,"",t)}get elementName(){let e=ct(this.list??""),t=Ce(e).split("_").at(-1);return this.list?.startsWith("keys(")?
"key":Ce(e)===e||!/^[a-z]/i.test(t)?"item":t}settle(){let e=[...this.domains.values()],t=this.context.sampleOf(this.lead,this.atoms[0].expr),r=this.keyOfElement("")===""&&typeof t=="string"&&!this.needs.
has("element"),i=this.needs.has("position")||e.some(({isList:n,guard:s})=>!n||s&&!r);this.holds=i?"position":r?"nothing":"element"}collection({isList:e,count:t}){let r=`${this.key(()=>{})} ${t}`,[i,n]=[
We("i",r),We(this.elementName,r)];if(!e)return`{ for ${i} in range(${t}) : ${this.keyAt(i)} => ${i} }`;if(this.holds==="nothing")return`toset(${this.list})`;let[s,a]=this.holds==="element"?[n,n]:[`${i}\
, ${n}`,i];return`{ for ${s} in ${this.list} : ${this.keyOfElement(n)} => ${a} }`}declare(e,t,r){for(let[i,n]of(0,o.j)(this.sites,s=>r(this.collection(this.domain(s))))){let[s]=n,a=n.length>1&&this.holds!==
"nothing"&&n.some(f=>!this.domain(f).guard)?t.fresh(s.module,"local",this.localName):void 0,l=this.holds==="position"?"Each member's position, for lists that run in parallel. Instances are known by ke\
y.":void 0;a&&dt(e,n,a,i,l);for(let f of n){let{guard:d}=this.domain(f),c=a?`local.${a}`:i,u=d?`${r(d)} ? ${c} : ${this.holds==="nothing"?"[]":"{}"}`:c;e.replace(f.file.path,j(f.block),`for_each = ${u}`)}}}get localName(){
let[e]=this.atoms,t=ct(this.list??L(e,we("count.index","0"))),r=this.atoms.length===1&&e.expr.kind==="attribute"?e.expr.name:"key";return this.holds==="position"?`${Ce(t)}_positions`:`${t}_by_${r}`}};
function $n(e){let{file:t,expr:r}=H(G(e,j(e.block).expr)),i=p=>D(t,p),[n,s]=z(r,"zipmap")??[];if(n&&s&&i(n)===`range(length(${i(s)}))`){let p=Ce(ct(i(s)));return{position:"i",element:p,list:i(s),key:"\
i",value:p,condition:"",file:t,expr:r}}let a=_(z(r,"toset")?.[0]??r);if(a.kind!=="for"||a.groups)return;let{keyName:l,valueName:f,collection:d,key:c,value:u,condition:h}=a,m=h?` if ${i(h)}`:"";return{
position:l,element:f,list:i(d),key:i(c??u),value:i(u),condition:m,file:t,expr:r}}var Mn=class{constructor(e,t,r,i){this.context=e,this.sites=t,this.lead=r,this.atoms=i;let n=l=>new o.b(`it cannot foll\
ow the for_each of ${l.name} (${le(l.file,l.block)})`);for(let l of t.filter(f=>!this.chainsOn(f))){let f=$n(l);if(!f)throw n(l);this.loops.set(l,f)}let s=this.loops.get(r),a=[...this.loops].find(([,{
list:l,key:f}])=>l!==s?.list||f!==s.key);if(!s||a)throw n(a?.[0]??r);this.loop=s,this.key=ut(i.map(l=>this.inLoopTerms(l)))}context;sites;lead;atoms;loops=new Map;loop;key;chainsOn(e){let t=S(_(j(e.block).
expr));return this.sites.some(r=>r.name===t)}inLoopTerms(e){let{tree:t}=this.context,{position:r,element:i,list:n,key:s,value:a}=this.loop,l=J(t,a),f=L(e,d=>{let c=d.kind==="attribute"&&S(d.of)==="eac\
h.value"&&l.expr.kind==="object"?l.expr.items.find(h=>h.key.kind==="literal"&&h.key.value===d.name):void 0;if(c)return L({...l,expr:c.value});let u={"each.key":s,"each.value":a}[S(d)??""];return u&&ve(
t,u.replace(/^tostring\((\w+)\)$/,"$1"))});return L(J(t,f),(d,c,u)=>q(d)&&ge({text:u,expr:d}).replace(/tonumber\((\w+)\)/,"$1")===`${n}[${r}]`?i:void 0)}header(...e){let{position:t,element:r,list:i,condition:n}=this.
loop;return`for ${K(J(this.context.tree,`[${[...e,n.slice(4)].filter(Boolean)}]`).expr).some(s=>s.kind==="variable"&&s.name===t)?`${t}, `:""}${r} in ${i} :`}inside(e){let[t]=this.atoms.length===1&&e===
this.lead?this.atoms.map(ge):[];return(r,i,n)=>S(r)==="each.key"?this.oldKey(e):Ne(r).includes("each.key")&&ge({text:n,expr:r})===t?"each.key":void 0}oldKey(e){let{position:t,element:r,list:i,key:n,value:s}=this.
loops.get(e)??{...this.loop,value:""};if(s===n)return"each.value";let{tree:a}=this.context;if(s!==r)return`{ ${this.header(this.key,n)} ${this.key} => ${n}${this.loop.condition} }[each.key]`;let l=L(J(
a,n),we(r,"each.value"));return L(J(a,l),we(t??"",`index(${i}, each.value)`))}isOwnIndex(e,t){return S(_(t))==="each.key"&&this.sites.includes(e)}keyAt(e){let{position:t,element:r,list:i,key:n,condition:s}=this.
loop;if(n.replace(/^tostring\((\w+)\)$/,"$1")!==t)return`{ ${this.header(n,this.key)} ${n} => ${this.key}${s} }[${e}]`;let{tree:a}=this.context,l=e.replace(/^"(\d+)"$/,"$1"),f=L(J(a,this.key),we(r,`${ve(
a,i)}[${t}]`));return L(J(a,f),we(t,ve(a,l)))}inOrder(e,t){return this.context.scopesOf(e.module).every(r=>this.context.instances(r,e).length<10)?`[${this.header(this.key)} ${e.name}[${this.key}]${t}${this.
loop.condition}]`:`values(${this.asBefore(e)})${t&&`[*]${t}`}`}asBefore(e){let{key:t,condition:r}=this.loop;return`{ ${this.header(t,this.key)} ${t} => ${e.name}[${this.key}]${r} }`}settle(){}declare(e){
for(let[t,r]of this.loops){let{expr:i}=j(t.block),n=L(J(this.context.tree,r.value),we(r.element,this.loop.element)),s=_(i)===r.expr||this.onlyFeedsUs(S(_(i))),a=`{ ${this.header(this.key,n)} ${this.key}\
 => ${n}${r.condition} }`;s?r.expr.kind!=="for"||!r.expr.key||n!==r.value||!D(r.file,r.expr).includes(`
`)?e.replace(r.file.path,r.expr,a):e.replace(r.file.path,r.expr.key,this.key):e.replace(t.file.path,i,a)}}onlyFeedsUs(e){let t=new Set(this.sites.map(({block:r})=>j(r)));return gr(this.lead.module).every(
({attribute:r})=>t.has(r)||!Ne(r.expr).includes(e??""))}},ht=e=>j(e.block)?.name;function On(e,t,r){let{detection:i}=e,n=new o.r,s=new Map;for(let c of t){let u=(0,o.oa)(i,c),h=m=>`${m.newModule.address}\
 ${ht(e.siteOf(m.block))} ${(0,o.na)(i.world,m)}`;for(let m of(0,o.j)(c,h).values())for(let p of m){let k=e.siteOf(p.block),[y,v]=[e.scopeOf(p.newModule),u.get(p)?.news];n.join(e.siteOf(m[0].block),k),
s.get(k)||s.set(k,y&&v&&{scope:y,values:v})}}let a=[],l=c=>{let u=(m,p)=>a.find(k=>k.sites.some(y=>y.name===m&&y.module===c[0]?.module))?.keyAt(p),h=m=>c.some(({name:p})=>p===S(_(j(m.block)?.expr)));for(let m of c.
filter(p=>!h(p))){let p=kr(e,m,{keys:s.get(m),pinned:r,keyOfTarget:u});if(p)return new(ht(m)==="count"?xn:Mn)(e,c,m,p)}},f=n.split(s.keys());for(let c=Number.POSITIVE_INFINITY;f.length<c;)c=f.length,f=
f.filter(u=>{let h=l(u);return h&&a.push(h),!h});let[d]=f[0]??[];if(d)throw new o.b(`nothing in ${d.name} (${le(d.file,d.block)}) gives a key that is unique, known at plan time and not sensitive`);return a}
function mt(e,t,r){let i=e.instances(r),n=new Map(e.instances(t.lead)?.map(l=>[l.key,l])),s=i?.map(l=>ht(r)==="count"?l:n.get(l.key)),a=s?.every(o.o)?De(e,s,t.atoms):void 0;return a&&(0,o.m)(a).length===
a.length?new Map(i?.map(({key:l},f)=>[l,a[f]])):void 0}function Sn(e,t){let r=new Map;for(let i of t)for(let n of i.sites)for(let s of e.seriesAt(n).filter(({news:a})=>a.length)){let a=e.scopeOf(s.newModule),
l=a&&e.instances(a,n)&&mt(a,i,n);if(!s.news.every(({key:f})=>l?.has(f)))throw new o.b(`it cannot work out a key for every instance of ${s.block}`);for(let f of s.news)r.set((0,o.pa)(f),l?.get(f.key))}
return r}var kt=class extends o.b{};function vr(e,t,r){for(let i of r)e.addBlock((0,Lr.join)(t.dir,"moved.tf"),(0,o.ua)(i))}function An(e,t,r){let{tree:i}=e,n=(0,o.m)(t.flatMap(({lead:a})=>e.otherRoots(
a.module))),s=({caller:a})=>{if(!a)return"";let l=t.find(({sites:d})=>d.includes(a.site)),f=l?mt(a.scope,l,a.site)?.get(a.instance.key):a.instance.key;return(0,o.D)(s(a.scope),a.site.name+(0,o.E)(f))};
for(let a of n){let l=at(i,a),f=[...i.reachedFrom(a)],d=t.flatMap(c=>{let{module:u}=c.lead,h=new kt(`${e.nameOf(a)} uses ${e.nameOf(u)} too, and its keys cannot be told without its own plan`),m=l.find(
u);if(!m||u===i.root||f.some(({opaque:p})=>p.length))throw h;return m.flatMap(p=>c.sites.flatMap(k=>{let y=mt(p,c,k);if(!y||[...y.values()].some(g=>e.plan.secrets.hidesText(g)))throw h;let v=(0,o.D)(s(
p),k.name);return Array.from(y,([g,b])=>({from:v+(0,o.E)(g),to:v+(0,o.E)(b)}))}))});vr(r,a,d)}return n}function jn(e,{slot:t,path:r,spot:i,expr:n},s){if(!i||!n||/^(zone|name)$/.test((0,o.X)(t.type,r,(0,o.Y)(
t,r))))return!1;let{scope:a,site:l,instance:f}=i,d=!j(l.block)||a.instances(l)?.length===1;if(!e.isPrivate(e.tree.moduleAt(l.module.dir)))return!1;for(let c of K(n)){let u=q(c);if(!u||!d&&Ne(c).some(m=>/^(count|each)\./.
test(m)))continue;let h=a.evaluate(u.list,f);if(!(!Array.isArray(h)&&!ue(h)))for(let[m,p]of oe(h)){if(!se(a.evaluate(n,f,new Map([[c,p]])),(0,o.K)(t.before,r)))continue;let k=typeof p=="string"&&!e.detection.
world.links.ownerOf(p),y=k?p:String(m);return e.plan.secrets.allows(t.block,r,y)?(s.replace(l.file.path,k?c:u.key,k||typeof m=="string"?(0,o.h)(y):y),!0):!1}}return!1}var yt="Pinned, so that they no l\
onger follow the number or order of members. Add an entry for each new member.",_n=class{constructor(e,t,r,i,n){this.context=e,this.keyed=t,this.edits=i,this.names=n;for(let s of r)(0,o.k)(this.assigned,
s.slot,s)}context;keyed;edits;names;writers=new Map;variables=new Map;assigned=new Map;add(e,t){let{context:r}=this,i=r.detection.world.slotsOfBlock(e.block).filter(({after:g})=>g),n=g=>(0,o.G)(g.module).
at(-1-e.hoisted),s=new Set(i.filter(g=>this.assigned.has(g)).map(n)),a=r.tree.route(e.block).sites,l=a.slice(0,a.length-1-e.hoisted),f=[...l,e.site].some(g=>this.keyed.sites.has(g))||!s.size,d=i.filter(
g=>f||s.has(n(g))),c=this.ownKey(e,t),u=d.some(g=>(0,o.Q)(this.pinOf(g,e)).some(b=>!r.plan.secrets.allows(g.block,e.path,b))),h=u?this.numberIn(e):{expr:e.expr,pinOf:g=>this.pinOf(g,e)},m=d.map(g=>{let b=[
...(0,o.G)(g.module),g],x=b.slice(0,l.length).filter(({key:w})=>w!==void 0).map(w=>String(this.keyed.newKeys.get(w)??w.key));return{keys:c?[...x,c.of(b[l.length])]:x,value:h.pinOf(g)}});if([...(0,o.j)(
m,({keys:g})=>JSON.stringify(g)).values()].some(g=>g.length>1))throw new o.b(`several instances of ${e.block} take their ${(0,o.aa)(e.path)} from one expression`);let p=u?"netnum":String(e.path.findLast(
g=>typeof g=="string")).replace(/_block$/,""),k=a.at(-1).block.labels,y=`${/^(this|main|default)$/.test(k[1]??"")?"":`${k[1]}_`}${k[0]?.split("_").at(-1)}_${p}${c&&!p.endsWith("s")?"s":""}`,v=l.length?
this.throughVariable(e,l,y,c?.text,m):this.inRoot(e.site,y,c?.text,m);(0,o.l)(this.writers,e.site.module,()=>new Map).set(h.expr,v)}pinOf(e,{path:t}){if((0,o.P)(e.unknown,t))throw new o.b(`the ${(0,o.aa)(
t)} of ${e.address} is not known yet, so it cannot be pinned`);return(this.assigned.get(e)??[]).filter(r=>t.every((i,n)=>i===r.path[n])).reduce((r,i)=>br(r,i.path.slice(t.length),i.value),(0,o.K)(e.after,
t)??null)}numberIn(e){let[t,,r]=z(_(e.expr),"cidrsubnet")??[],i=new o.b(`the ${(0,o.aa)(e.path)} of ${e.block} has to be pinned, and is sensitive`);if(!t||!r)throw i;return{expr:r,pinOf:n=>{let s=this.
context.scopeOf((0,o.G)(n.module).at(-1-e.hoisted)??wr(n.module)),[a,l]=[(0,o.y)(s?.evaluate(t)),(0,o.y)(this.pinOf(n,e))];if(!a||!l||l.prefix!==(0,o.y)((0,o.K)(n.after,e.path))?.prefix)throw i;return Number(
(l.start-a.start)/(0,o.B)(l))}}}ownKey({site:e},t){let{context:r,keyed:i}=this,n=this.keyText(e),s=n===void 0?void 0:{text:n,of:f=>String(i.newKeys.get(f)??f.key)},a=n==="count.index"&&kr(r,e,{keys:void 0,
pinned:t,keyOfTarget:()=>{}});if(!a)return s;let l=f=>{let d=r.scopeOf("module"in f?f.module:f.parent),c=d?.instances(e)?.[f.key],u=d&&c&&De(d,[c],a)?.[0];if(u===void 0)throw new o.b(`it cannot work o\
ut a key for ${f.address}`);return u};return{text:ut(a.map(({source:f})=>f)),of:l}}keyText(e){let t=j(e.block)?.name;return t&&(t==="count"&&!this.keyed.sites.has(e)?"count.index":"each.key")}inRoot(e,t,r,i){
if(!r)return()=>Oe(i);let n=this.names.fresh(e.module,"local",t);return dt(this.edits,[e],n,Oe(i),yt),()=>`local.${n}[${r}]`}throughVariable(e,t,r,i,n){let{edits:s,names:a,context:l}=this,f=m=>i||t.slice(
m+1).some(p=>this.keyText(p))?"{}":"null",d=m=>{let p=l.tree.calledBy(t[m]),k=t.slice(m+1).map(({block:y})=>y.labels[0]);return(0,o.l)(this.variables,`${p.dir} ${k} ${e.site.name} ${e.expr.start}`,()=>{
let y=a.fresh(p,"var",[...k,r].join("_")),v=n.every(({value:x})=>typeof x=="string")?"string":"any",g=m===t.length-1,b=`Fixed ${(0,o.aa)(e.path)} for ${e.site.name}${i?", by member. Members that are n\
ot listed get a computed one":", in place of the computed one"}.`;return Hi(s,p,y,{description:(0,o.h)(b),type:g?i?`map(${v})`:v:"any",default:f(m)}),g||ze(s,t[m+1],d(m+1),c(`var.${y}`,m+1)),y})},c=(m,p)=>{
let k=this.keyText(t[p]);return k?`lookup(${m}, ${k}, ${f(p)})`:m},[u]=t;if(this.keyText(u)){let m=a.fresh(u.module,"local",`${u.block.labels[0]}_${r}`);dt(s,[u],m,Oe(n),yt),ze(s,u,d(0),c(`local.${m}`,
0))}else ze(s,u,d(0),Oe(n),yt);let h=`var.${d(t.length-1)}`;return m=>i?`lookup(${h}, ${i}, ${m()})`:`coalesce(${h}, ${m()})`}},wr=e=>e.parent?wr(e.parent):e;function br(e,[t,...r],i){if(t===void 0)return i;
let n=br((0,o.K)(e,[t])??null,r,i);return Array.isArray(e)?e.with(t,n):{...e,[t]:n}}function Oe(e,t=0){let[r]=e;return t>=r.keys.length?be(r.value):`{
  ${Array.from((0,o.j)(e,({keys:i})=>i[t]),([i,n])=>`${(0,o.h)(i)} = ${Oe(n,t+1)}`).join(`
`).replaceAll(`
`,`
  `)}
}`}function Le(e,t,r=0){let i=String(t[r]),n=B(e,i)?.expr;if(!n){let a=typeof t[r+1]=="number",l=e.blocks.filter(({type:f})=>f===i);return l.length===1?Le(l[0],t,r+(a?2:1)):void 0}let s=r+1;for(;s<t.length;s++){
let a=t[s],l=_(n),f=l.kind==="tuple"?l.items[a]:l.kind==="object"?l.items.find(({key:d})=>P(d)===a)?.value:void 0;if(!f)break;n=f}return{expr:n,path:t.slice(0,s)}}function Tn(e,t,r){let i=e.siteOf(t),
n=Le(i.block,r);if(!n)throw new o.b(`it cannot find where ${i.name} (${le(i.file,i.block)}) sets ${(0,o.aa)(r)}`);let s={block:t,site:i,...n,hoisted:0},a=e.tree.route(t).sites.slice(0,-1);for(let l=a.
pop();l&&!j(s.site.block);l=a.pop()){let f=S(_(s.expr)),d=f?.startsWith("var.")?B(l.block,f.slice(4)):void 0;if(!d)break;Object.assign(s,{site:l,expr:d.expr,hoisted:s.hoisted+1})}return s}function Nn(e,t){
let{world:r}=e.detection,i=new Map;return r.columns(t).filter(n=>{let{sample:s,path:a,role:l,olds:f,targets:d}=n;return d||(0,o.W)(a)||!e.tree.siteOf(s.block)||(0,o.m)(f).length<2?!1:(l==="range"||l===
"zone"||l==="name"||r.forces(s.type,a)||f.every(c=>c.length<60))&&(0,o.l)(i,`${s.block} ${a}`,()=>Bn(e,t,n))})}function Bn(e,t,{sample:r,path:i,role:n}){let{sites:s}=e.tree.route(r.block),[a,l]=[s.at(
-1),e.siteOf(t.block)],f=Le(a.block,i),d=j(l.block);if(!f||!d)return!1;let c=G(a,f.expr,s.slice(0,-1)),u=G(l,d.expr,s.slice(0,s.indexOf(l))),h=a===l||!j(a.block);return n==="range"&&h&&Nt(c,u)?!0:V(c).
some(({expr:m,module:p})=>{let k=S(m)??"";if(!(k==="count.index"||k.startsWith("each.")&&Bt(m,V(u)))||p!==l.module)return!1;let y=Be(m);return y?(K(q(y)?.key).some(v=>v.kind==="operation"&&v.operator===
"%")||z(y,"element")!==void 0)&&n==="zone"&&t.carriers.length>0&&!t.carriers.some(v=>v.role==="zone"):!xr(m)})}var xr=e=>e.parent!==void 0&&(q(e.parent)?.key===e||xr(e.parent));function In({detection:{
world:e,judge:t}},r,{part:i,path:n}){return r.olds.flatMap(s=>{let a=(0,o.ea)(s).get(i),l=a?.before&&t.fateOf(a)!=="doomed"?e.destinationOf(a):void 0,f=l&&(0,o.Z)(l,n);return a&&f!==void 0&&f!==(0,o.Y)(
a,n)?[{slot:a,path:n,present:(0,o.Y)(a,n),planned:f}]:[]})}var $r=/^(count|for_each|depends_on|provider|lifecycle|provisioner|connection|dynamic|timeouts)$/,Fn=class{constructor(e,t,r){this.context=e,
this.outcome=r;let{world:i,judge:n}=e.detection,{slots:s}=e.plan,a=f=>i.isMoved(f)?r.moved.has(f):f.after!==void 0;this.world=i,this.kept=new Set(s.filter(f=>f.before&&a(f)&&n.fateOf(f)!=="doomed"));let l=new Map;
for(let f of s.filter(({after:d})=>d))l.set((0,o.qa)(r.newKeys,f),{...er(f),id:"(new)"});for(let f of this.kept)l.set((0,o.qa)(r.newKeys,this.homeOf(f)),f.before);this.root=new Fe(t,t.root,st(e.plan,l))}context;outcome;world;kept;root;indexes=new Map;doubts(e){
let{moved:t,newKeys:r}=this.outcome,i=new Set([...e,...t.keys(),...t.values()]),n=s=>i.has(s)||r.has(s)||this.world.links.from(s).some(({target:a})=>i.has(a));return[...e.filter(s=>!this.kept.has(s)).
map(s=>({slot:s,path:[],isCertain:!0})),...[...this.kept].filter(n).flatMap(s=>this.doubtsAbout(s))]}homeOf(e){return this.outcome.moved.get(e)??e}doubtsAbout(e){let t=this.homeOf(e),[r,i]=[this.spotOf(
t,this.root,this.outcome.newKeys),this.spotOf(t,this.context.root,new Map)];if(i&&!r)return[{slot:e,path:[],isCertain:!0}];let n=new Map(i?gt(i.site.block).map(([f,d])=>[(0,o.V)(f),d]):[]),s=[],a=[];for(let[
f,d]of r?gt(r.site.block):[]){let c=r?.scope.evaluate(d,r.instance);if(!r||!te(c)||(0,o.W)(f))continue;a.push(f);let u=n.get((0,o.V)(f)),h=u&&i?.scope.evaluate(u,i.instance);this.isHarmless(e,f,c,h)||
s.push({slot:e,path:f,isCertain:!0,spot:r,expr:d})}let l=(0,o._)(e,t).filter(({path:f})=>!a.some(d=>(0,o.$)(d,f))).filter(f=>!this.isSafeUnseen(e,f));return[...s,...l.map(({path:f})=>({slot:e,path:f,isCertain:!1}))]}isHarmless(e,t,r,i){
let n=(0,o.K)(e.before,t);if(se(r,n)||zn(r,n))return!0;if(r===null)return i===null;let s=this.world.forces(e.type,t),a=this.world.links.from(e).filter(l=>(0,o.$)(l.path,t));return a.length?a.some(({target:l})=>!this.
kept.has(l))||Array.isArray(r)&&!s:!te(i)||!se(r,i)?!s&&typeof r=="object":!s||(0,o.N)(n)===(0,o.N)((0,o.K)(this.homeOf(e).after,t))}isSafeUnseen(e,{path:t,to:r}){let{world:i}=this,n=i.forces(e.type,t),
s=i.links.from(e).find(d=>(0,o.V)(d.path)===(0,o.V)(t))?.target;if(!s)return r===void 0||!n||(i.pins.get(e)??[]).some(d=>(0,o.$)(d.path,t));if(!this.kept.has(s)||typeof t.at(-1)=="number"&&!n)return!0;
let[a,l]=[this.homeOf(e),this.homeOf(s)];if(r!==void 0)return l===i.links.ownerOf(r);if(l===s)return a===e&&s.action==="replace";let f=({key:d,module:c})=>d??c.key;return!i.originAround(s)||f(e)===f(s)&&
f(a)===f(l)}spotOf(e,t,r){let i=t;for(let l of(0,o.G)(e.module)){let f=i?.module.sites.get(`module.${l.name}`);i=f&&i?.called(f)?.get(r.get(l)??l.key)}let n=i?.module.sites.get(`${e.type}.${e.name}`),
s=n&&i?.instances(n),a=s&&(0,o.l)(this.indexes,s,()=>new Map(s.map(l=>[l.key,l]))).get(r.get(e)??e.key);return i&&n&&a&&{scope:i,site:n,instance:a}}},zn=(e,t)=>Array.isArray(e)&&Array.isArray(t)&&(0,o.N)(
e.map(o.N).sort())===(0,o.N)(t.map(o.N));function gt(e,t=[]){let r=e.attributes.filter(({name:n})=>t.length||!$r.test(n)),i=e.blocks.filter(({type:n})=>!$r.test(n)&&e.blocks.filter(s=>s.type===n).length===
1);return[...r.map(({name:n,expr:s})=>[[...t,n],s]),...i.flatMap(n=>gt(n,[...t,n.type,0]))]}function Wn(e,t,r){let{world:i}=e.detection,n=(0,o.va)(t),s=(0,o.Ka)(i,t),a=n.map(h=>e.plan.configuration.foreignCall(
h.module)).find(Boolean)?.module,l=a&&e.scopeOf(a.parent);if(!s||!a||!l)throw new o.b("no order of the list leaves every kept member in place");let f=e.siteOf(a.path),d=n.flatMap(h=>h.carriers),c=f.block.
attributes.filter(({expr:h})=>d.some(({news:m})=>se(l.evaluate(h),m))),u=d.filter(({sample:h,path:m,targets:p})=>!p&&!(0,o.W)(m)&&i.forces(h.type,m)).find(({news:h})=>!c.some(({expr:m})=>se(l.evaluate(
m),h)));if(u)throw new o.b(`no input of ${f.name} lists the planned ${u.path[0]} values`);for(let{expr:h}of c)Mr(e,l,G(f,h),s,r)}function Cn(e,{slot:t,path:r},i){if(!t||!r)return;let n=e.siteOf(t.block),
[s,a]=[e.scopeOf(t.module),Le(n.block,r)];if(!s||!a)throw new o.b(`it cannot find where ${t.address} sets ${r[0]}`);if(!se(s.evaluate(a.expr),(0,o.K)(t.after,r)))throw se(s.evaluate(a.expr),(0,o.K)(t.
before,r))?new X(`the order in ${t.address} is restored already`):new o.b(`it cannot follow the ${r[0]} of ${t.address}`);let l=(0,o.M)((0,o.K)(t.after,r)).map(o.N),f=(0,o.M)((0,o.K)(t.before,r)).map(
d=>{let c=l.indexOf((0,o.N)(d));return l[c]=void 0,c});Mr(e,s,G(n,a.expr),f,i)}function Mr(e,t,r,i,n){let s=H(r),a=fe(s),l=a?.block.type==="variable"&&B(a.block,"default"),f=t.evaluate(r.expr);a&&l&&!t.
caller&&JSON.stringify(t.evaluate(l.expr))===JSON.stringify(f)&&(s=G(a,l.expr));let{expr:d,file:c}=s;if(d.kind!=="tuple"||d.items.length!==i.length||/#|\/\/|\/\*/.test(D(c,d).replace(/"[^"]*"/g,""))||
!e.isPrivate(s.module))throw new o.b(`the list at ${le(r.file,r.expr)} is not written out in a way that it can reorder`);for(let[u,h]of d.items.entries())n.replace(c.path,h,D(c,d.items[i[u]]))}function Or(e,t,r){
let{plan:i,detection:n}=e,{world:s}=n,a=new ft(e.tree),l=new nn,f=M=>t.filter(ee=>ee.way===M);for(let{incident:M}of f("order"))if(M.cause!=="reordered-list")Wn(e,M,a);else for(let ee of M.origins)Cn(e,
ee,a);let d=t.filter(({way:M})=>M!=="order"),c=new Set(f("keys").flatMap(({series:M})=>M.map(({block:ee})=>e.siteOf(ee)))),u=[...c].flatMap(M=>e.seriesAt(M)),{places:h,assignments:m,foreign:p}=Dn(e,d,
u),k=new Set(h.map(({expr:M})=>M)),y=On(e,f("keys").map(({series:M})=>M),k),v=Sn(e,y),g=new _n(e,{sites:c,newKeys:v},m,a,l);for(let M of h)g.add(M,k);gn(e,y,g.writers,a,l),an(e,p,a);let b=An(e,y,a);if(b.
length&&!(0,o.t)(i))throw new kt("other roots use the module, and Terraform before 1.1 has no moved blocks for them");let x=d.flatMap(({incident:M})=>(0,o.sa)(s,M)),w=f("state-moves").flatMap(({series:M})=>M).
flatMap(({olds:M})=>M.flatMap(o.fa)),N=u.flatMap(({olds:M})=>M.flatMap(o.fa)),C=new Map((0,o.m)([...x,...w,...N]).flatMap(M=>s.destinationOf(M)?[[M,s.destinationOf(M)]]:[])),F=!(0,o.t)(i)||w.length>0||
x.some(M=>M.after&&!v.has(M)),ie=F?[]:[...(0,o.ra)(s,u,v),...(0,o.ta)(s,x,v)],Kr=F?(0,o.Ma)(i,new Map(Array.from(C,([M,ee])=>[M,(0,o.qa)(v,ee)]))):[],xt=ie.find(({from:M})=>e.tree.root.files.some(({text:ee})=>ee.
includes(`from = ${M}
`)||ee.includes(`from = ${M}\r`)));if(xt)throw new X(`there is a moved block for ${xt.from} already`);vr(a,e.tree.root,ie);let Ur=d.flatMap(({incident:M})=>[...M.avoidable,...M.altered]),Vr=Ln(e,a.apply(),
{newKeys:v,moved:C},Ur,r),Gr=(0,o.m)([...h.map(({block:M})=>M),...p.map(({slot:M})=>M.block)]);return{tasks:t,tree:Vr,moves:ie,stateMoves:Kr,keyedBlocks:(0,o.m)(u.map(({block:M})=>M)),pinnedBlocks:Gr,
otherRoots:b}}function Dn(e,t,r){let i=r.flatMap(h=>Nn(e,h).map(m=>({series:h,column:m}))),n=[...t.flatMap(({incident:h})=>h.pins),...i.flatMap(({series:h,column:m})=>In(e,h,m))],s=[...new Map(n.map(h=>[
`${h.slot.address}\0${(0,o.V)(h.path)}`,h])).values()],{list:a,obstacle:l}=(0,o.Ja)(e.detection,s);if(l)throw new o.b(l);let f=({slot:h})=>e.plan.configuration.foreignCall(h.module)!==void 0,d=t.flatMap(
({incident:h})=>h.origins).flatMap(({cause:h,series:m,path:p})=>{let k=m?.olds.find(o.da);return h==="derived-value"&&k&&p?[{slot:k,path:p}]:[]}),c=[...a,...d,...i.map(({column:h})=>({slot:h.sample,path:h.
path}))].filter(h=>!f(h)),u=new Map(c.map(({slot:h,path:m})=>[`${h.block}\0${(0,o.V)(m)}`,{block:h.block,path:m}]));return{places:[...new Map(Array.from(u.values(),({block:h,path:m})=>Tn(e,h,m)).map(h=>[
`${h.block}\0${(0,o.V)(h.path)}`,h])).values()],assignments:a.filter(h=>!f(h)),foreign:a.filter(f)}}function Ln(e,t,r,i,n){let s=p=>{for(let k of p.edited.keys())if("errorAt"in p.parser.parse(p.read(k)?.
text??""))throw new o.b(`its rewrite of ${p.workTree.nameOf(k)} would not parse`);return new Fn(e,p,r).doubts(i).filter(({isCertain:k})=>k||!n)},a=s(t),l=new ft(t),f=a.map(p=>jn(e,p,l)).includes(!0),d=f?
l.apply():t,[c]=f?s(d):a;if(!c)return d;let{slot:u,path:h,isCertain:m}=c;throw h.length?new o.b(m?`the ${(0,o.aa)(h)} of ${u.address} would still change`:`it cannot tell whether the ${(0,o.aa)(h)} of ${u.
address} would stay. With --verify, Terraform decides`):new o.b(`it would not keep ${u.address}`)}function En(e,t,r,i){let n=new Xi(e,r),{world:s}=e,a=t.flatMap(u=>[...u.origins.flatMap(({series:h})=>h??
[]),...u.origins.flatMap(({cause:h,slot:m})=>m&&h!=="rekeyed"?s.seriesOf(m)??[]:[])]);en(n,(0,o.m)(a));for(let u of t.flatMap(h=>(0,o.sa)(s,h))){let{block:h,module:m}=s.destinationOf(u)??u;n.siteOf(n.
plan.configuration.foreignCall(m)?.module.path??h)}let l=t.map(u=>Pn(n,u)),f=Rn(n,l,i),d=sr(f.tree),c=d.find(({path:u})=>!ye(r.workTree.top,u));if(c)throw new o.b(`${c.name} lies outside the work tree`);
if(!d.length&&!f.stateMoves.length)throw new o.b("it found nothing that it could change");return{...f,changes:d}}function Pn(e,t){let{configuration:r}=e.plan,i=(u,h=[])=>({incident:t,way:u,series:h}),
n=u=>!r.foreignCall(u.module),s=(0,o.va)(t);if(t.cause==="unknown-value")throw new o.b("a value that is unknown at plan time has to be mended by hand");if(t.cause==="reordered-list")return[i("order")];
let a=!t.avoidable.length&&!t.altered.length;if(a&&t.cause==="positional-pick")throw new o.b("a pick that nothing disturbs yet is left for you to name");if(a&&t.origins.some(({series:u})=>u&&!n(u)))throw new o.b(
"it is in a module that is not yours to edit, and nothing has to move yet");if(s.length&&!s.every(n)){let u=[i("state-moves",s),i("order")];return t.pins.length?u.reverse():u}if(s.length)return[i("key\
s",s),...a?[]:[i("state-moves",s)]];let l=t.origins.flatMap(({series:u})=>u&&(0,o.ga)(u)?[u]:[]),f=l.length?jt(e.detection.world).filter(u=>u.some(h=>l.includes(h))):[],d=(0,o.m)([...l,...f.flat()]),c=u=>e.
detection.world.repetitionSources(u).some(({kind:h,value:m})=>h==="local"||Array.isArray(m));return l.some(c)&&d.every(u=>n(u)&&e.isPrivate(e.siteOf(u.block).module))?[i("keys",d),i("pins")]:[i("pins")]}
function Rn(e,t,r){try{return Or(e,t.map(([i])=>i),r)}catch(i){if(!(i instanceof o.b)||i instanceof X)throw i;let n=([s,a])=>a!==void 0&&(s?.way!=="keys"||a.way!=="state-moves"||i instanceof kt);if(!t.
some(n))throw i;try{return Or(e,t.map(s=>s[n(s)?1:0]),r)}catch(s){throw s instanceof o.b&&!(s instanceof X)&&t.every(([a])=>a?.way!=="order")?i:s}}}async function qn(e,t){let{workTree:r,rootDir:i,command:n,
progress:s}=e,a=x=>(0,W.join)(t,"tree",(0,W.relative)(r.top,x));Sr(r,r.top,a(r.top),t);let l=a(i),f=(0,W.join)(l,".terraform"),d=new o.$a(n,l,s,{TF_DATA_DIR:f}),c=(0,I.existsSync)((0,o.ab)(i));c?Jn((0,o.ab)(
i),f):await(0,o.bb)(d);let u=c?new o.$a(n,i,s):d,h=(0,W.join)(t,"pulled.tfstate"),m=(await u.run(["workspace","show"])).trim().split(`
`).at(-1)||"default";await u.run(["state","pull"],{into:h}),(0,I.rmSync)((0,W.join)(f,"terraform.tfstate"),{force:!0});let p=(0,W.join)(l,m==="default"?"":(0,W.join)("terraform.tfstate.d",m),"terrafor\
m.tfstate");(0,I.mkdirSync)((0,W.dirname)(p),{recursive:!0}),(0,I.rmSync)(p,{force:!0}),(0,I.statSync)(h).size&&(0,I.cpSync)(h,p);for(let[x,w]of e.files)(0,I.writeFileSync)(a(x),w);let k=Object.keys(process.
env).filter(x=>/^TF_CLI_ARGS(_init|_state.*)?$/.test(x)),y=new o.$a(n,l,s,{...Object.fromEntries(k.map(x=>[x,void 0])),TF_DATA_DIR:f,TF_WORKSPACE:m});for(let{from:x,to:w}of e.stateMoves)await(0,o.cb)(
y,()=>y.run(["state","mv","-lock=false",x,w]));let[v,g]=[(0,W.join)(t,"plan.tfvars.json"),(0,W.join)(t,"tfplan")];(0,I.writeFileSync)(v,JSON.stringify(e.variables),{mode:384});let b=e.planArgs.filter(
x=>!/^--?(state|out|lock|detailed-exitcode)(=|$)/.test(x));return await(0,o.cb)(y,()=>y.run(["plan","-input=false","-no-color","-lock=false",`-var-file=${v}`,...b,`-out=${g}`])),(0,o.db)(y,g,t)}function Sr(e,t,r,i,n=[]){
let s=e.locate(t);if(!s||s===i||n.includes(s)||ar.has((0,W.basename)(t))&&n.length)return;let a=(0,I.statSync)(s);if(a.isFile()&&(0,I.cpSync)(s,r),!!a.isDirectory()){(0,I.mkdirSync)(r,{recursive:!0});
for(let l of(0,I.readdirSync)(s))Sr(e,(0,W.join)(s,l),(0,W.join)(r,l),i,[...n,s])}}function Jn(e,t){(0,I.mkdirSync)(t,{recursive:!0});for(let r of(0,I.readdirSync)(e))/^(providers|plugins)$/.test(r)&&
(0,I.lstatSync)((0,W.join)(e,r)).isDirectory()?(0,I.symlinkSync)((0,W.join)(e,r),(0,W.join)(t,r),"junction"):(0,I.cpSync)((0,W.join)(e,r),(0,W.join)(t,r),{recursive:!0})}var ce=({type:e,before:t})=>`${e}\
 ${(0,o.N)(t?.id??t)}`;async function Kn({world:e,judge:t},r,i,n){let{plan:s}=e;if(/terragrunt/.test(n.command))throw new o.b("a fix cannot be checked through Terragrunt, whose backend cannot be left \
out of a copy");let a=await Un(s,i,n),l=new Set(r.flatMap(({avoidable:p})=>p)),f=new Set(s.slots.filter(p=>p.before&&!l.has(p)&&((0,o.s)(p)||t.fateOf(p)==="doomed")).map(ce)),d=new Set(a.slots.filter(
({before:p})=>p).map(ce)),c=s.slots.find(p=>p.before?.id&&!d.has(ce(p))&&!(0,o.s)(p))??[...l].find(p=>!d.has(ce(p)));if(c&&!n.planArgs.some(p=>p.startsWith("-target")))throw new o.b(`the fix could not\
 be checked: the state does not hold the ${c.address} that the plan saw`);let u=a.slots.filter(p=>(0,o.s)(p)&&!f.has(ce(p)));if(u.length)throw new o.b(`Terraform planned it, and ${l.size} avoidable lo\
sses became ${u.length}: ${u.slice(0,5).map(({address:p})=>p).join(", ")}`);let h=new Set(r.flatMap(({altered:p})=>p).map(ce)),m=(0,o.la)(a).incidents.flatMap(p=>p.altered).find(p=>h.has(ce(p)));if(m)
throw new o.b(`Terraform planned it, and ${m.address} would still be changed into its neighbour`)}async function Un(e,{tree:t,stateMoves:r},i){let n=t.root.opaque.find(({text:c})=>/\b(backend|cloud)\b/.
test(c));if(n)throw new o.b(`the fix could not be checked: ${n.name} ${n.why}, and its backend cannot be left out of a copy`);let s=new ft(t);for(let c of t.root.files){let u=c.blocks.filter(({type:h})=>h===
"terraform").flatMap(({blocks:h})=>h).filter(({type:h})=>/^(backend|cloud|state_store)$/.test(h));for(let h of u)s.replace(c.path,h,"")}let a=s.apply(),l=new Map([...sr(a).map(({path:c,after:u})=>[c,u]),
...Array.from(a.edited,([c,{text:u,encoding:h}])=>[c,Buffer.from(u,h)])]),f=c=>i.progress(`checking the fix: ${c}`),d={...i,workTree:t.workTree,rootDir:t.rootDir,files:l,stateMoves:r,variables:e.variables,
progress:f};try{return await(0,o._a)(async c=>(await(0,o.gb)(await qn(d,c)))[0])}catch(c){if(c instanceof o.Va)for(let u of e.secrets.scrub(c.output).split(`
`))f(u);throw c}}async function Ae(e,t,r,i){let{plan:n}=e.world,s=i.verify&&!i.forbidsTerraform;try{let a=En(e,t,r,s);s&&await Kn(e,t,a,i);let l=t.reduce((f,{avoidable:d})=>f+d.length,0);return{fix:a,
report:Ei(n,a,i.command,s?l:void 0)}}catch(a){if(!(a instanceof o.b||a instanceof o.a))throw a;let l=a instanceof o.b?a.message:`the fix could not be checked: ${(0,o.c)(a)}`;return{fix:void 0,report:{
status:"declined",reason:n.secrets.scrub(l).replace(/\.$/,"")}}}}var Vn=new Set(["get_attr","index","splat"]),pe=e=>({start:e.startIndex,end:e.endIndex}),Ee=e=>e.children.filter(t=>t.type!=="comment"),
U=(e,t)=>e.children.filter(r=>r.type===t),Se=(e,t)=>U(e,t)[0];function Gn(e,t){function r(p){let[k]=U(p,"body");return{attributes:(k?U(k,"attribute"):[]).map(y=>{let v=jr(n(Se(y,"expression")));return{
start:y.startIndex,end:v.end,name:Se(y,"identifier").text,expr:v}}),blocks:(k?U(k,"block"):[]).map(i)}}function i(p){let[k="",...y]=p.children.filter(v=>v.type==="identifier"||v.type==="string_lit").map(
v=>v.text.replace(/^"|"$/g,""));return{...pe(p),type:k,labels:y,...r(p)}}let n=p=>a(Ee(p)),s=p=>p?U(p,"expression").map(n):[];function a(p){let[k,y,v]=p,g=k.type==="("?{kind:"parentheses",inner:n(y),start:k.
startIndex,end:v.endIndex}:f(k);return p.filter(b=>Vn.has(b.type)).reduce(l,g)}function l(p,k){let y={start:p.start,end:k.endIndex};if(k.type==="get_attr")return{kind:"attribute",of:p,name:Se(k,"ident\
ifier").text,...y};let v=Ee(k)[0];if(k.type==="index"){let F={kind:"literal",value:Number(v.text.slice(1)),start:v.startIndex+1,end:v.endIndex};return{kind:"index",of:p,key:s(v)[0]??F,...y}}let[g,...b]=Ee(
v),x=v.type==="attr_splat"?b.findIndex(({text:F})=>F.startsWith("[")):-1,w=x<0?b:b.slice(0,x),N=w.reduce(l,{kind:"element",...pe(g)}),C={kind:"splat",of:p,each:N,marker:pe(g),start:p.start,end:N.end};
return b.slice(w.length).reduce(l,C)}function f(p){let k=pe(p);switch(p.type){case"variable_expr":return{kind:"variable",name:p.text,...k};case"numeric_lit":return{kind:"literal",value:Number(p.text),
...k};case"bool_lit":case"null_lit":return{kind:"literal",value:JSON.parse(p.text),...k};case"string_lit":case"quoted_template":case"heredoc_template":return d(p);case"function_call":{let[y]=U(p,"func\
tion_arguments"),v=y!==void 0&&U(y,"ellipsis").length>0;return{kind:"call",name:Se(p,"identifier").text,args:s(y),expands:v,...k}}case"tuple":return{kind:"tuple",items:s(p),...k};case"object":return{kind:"\
object",items:U(p,"object_elem").map(u),...k};case"for_tuple_expr":case"for_object_expr":return h(p);case"conditional":return Ar(...s(p));case"unary_operation":case"binary_operation":return m(p);default:
return n(p)}}function d(p){let k=p.type!=="heredoc_template"&&!U(p,"template_directive").length&&!/\$\{~|~\}/.test(p.text);if(!k)return{kind:"template",parts:c(p),isPlain:k,...pe(p)};let y=p.startIndex+
p.text.indexOf('"'),v=[],g=y+1;for(let w of U(p,"template_interpolation"))v.push((0,o.i)(t.slice(g,t.indexOf("${",w.startIndex))),...s(w)),g=w.endIndex;let b=(0,o.i)(t.slice(g,p.endIndex-1)),x={start:y,
end:p.endIndex};return v.length?{kind:"template",parts:[...v,b].filter(w=>w!==""),isPlain:k,...x}:{kind:"literal",value:b,...x}}let c=p=>p.children.flatMap(k=>k.type==="expression"?[n(k)]:c(k));function u(p){
let[k,y]=s(p);return{key:k.kind==="variable"?{kind:"literal",value:k.name,start:k.start,end:k.end}:k,value:y}}function h(p){let k=Se(p,"for_intro"),y=U(k,"identifier").map(g=>g.text),v=s(p);return{kind:"\
for",keyName:y.length>1?y[0]:void 0,valueName:y.at(-1),collection:s(k)[0],key:v.length>1?v[0]:void 0,value:v.at(-1),condition:s(U(p,"for_cond")[0])[0],groups:U(p,"ellipsis").length>0,...pe(p)}}function m(p){
let k=Ee(p),y=k.findIndex(g=>!g.isNamed&&g.type!=="("&&g.type!==")"),v=[k.slice(0,y),k.slice(y+1)].filter(g=>g.length).map(a);return{kind:"operation",operator:k[y].type,operands:v,...pe(p)}}return r(e)}
function Ar(e,t,r){return e.kind!=="conditional"?{kind:"conditional",condition:e,yes:t,no:r,start:e.start,end:r.end}:{...e,no:Ar(e.no,t,r),end:r.end}}function jr(e){for(let t of Te(e))jr(t).parent=e;return e}
var _r;function Hn(){return _r??=Zn(),_r}async function Zn(){await je.Parser.init({wasmBinary:Pr.default});let e=new je.Parser().setLanguage(await je.Language.load(Er.default)),t=(i,n)=>{let s=e.parse(
i.replace(/^\ufeff/," "));if(!s)throw new Error("the HCL parser gave no tree");try{return n(s.rootNode)}finally{s.delete()}},r=new Map;return{parse:i=>(0,o.l)(r,i,()=>t(i,n=>n.hasError?{errorAt:Tr(n)}:
Gn(n,i))),tokens:i=>t(i,Nr)}}function Tr(e){let t=e.children.find(r=>r.hasError||r.isMissing);return t?Tr(t):e.startIndex}function Nr(e){if(e.childCount&&e.type!=="string_lit"&&e.type!=="template_expr")
return e.children.flatMap(Nr);let t=e.text.trimEnd();return[{text:t,isComment:e.type==="comment",start:e.startIndex,end:e.startIndex+t.length}]}async function Re(e,t){if(t&&ye(t,e)&&!ye((0,Pe.realpathSync)(
t),(0,Pe.realpathSync)(e)))throw new o.a("its folder is a symlink that leaves the work tree. Name a folder inside the repository.");return new ii(new Ri(e,t),await Hn(),(0,Pe.realpathSync)(e))}async function Rr(e,t){
let r=[],i=new Set;for(let n of e){let s=await Re(n,t),a=s.rootsBelow(s.rootDir);if(!a.length)throw new o.a(`There are no Terraform files in or below ${n}. Name the right folder, or give a plan or a s\
tate.`);for(let l of a){r.push(l.dir);for(let f of[...s.reachedFrom(l)].slice(1))i.add(f.dir)}}return r.filter(n=>!i.has(n))}function qr(e,t){let r=new o.Wa,i=t.flatMap((s,a)=>/^--?var-file=(.*)/s.exec(
s)?.[1]??(/^--?var-file$/.test(t[a-1]??"")?s:[])),n=[...[...e.workTree.list(e.rootDir).filter(s=>/\.tfvars(\.json)?$/.test(s)),...ot(e,e.rootDir)].map(s=>(0,qe.join)(e.rootDir,s)),...i.map(s=>(0,qe.resolve)(
e.rootDir,s))].map(s=>rr(e,s));for(let s of e.reachedFrom(e.root)){let a=at(e,s);for(let{block:l}of s.sites.values()){if(l.type!=="variable"||P(B(l,"sensitive")?.expr)!==!0)continue;let[f=""]=l.labels,
d=B(l,"default"),c=[process.env[`TF_VAR_${f}`],...t.map(m=>new RegExp(`^(?:--?var=)?${f}=(.*)`,"s").exec(m)?.[1])],u=c.flatMap(m=>Array.from(m?.matchAll(/"([^"]+)"/g)??[],([,p])=>p)),h=[d&&a.evaluate(
d.expr),...n.map(m=>m?.get(f)),...c,...u];r.addValue(h.filter(m=>te(m)))}}return r}async function Jr(e){let[t,...r]=await(0,o.fb)(e);if(!t||r.length)throw new o.a("fix takes one plan and one root modu\
le. Run it once for each.");let i={...t,dir:t.dir??"."},[n,...s]=await(0,o.hb)(i,e,!1).catch(async g=>{throw g instanceof o.a?new o.a(`${i.name}: ${g.message}
${await(0,o.jb)(i,g,e)}`.trim()):g});if(!n||s.length)throw new o.a(`${i.name} holds several plans, and fix takes one. Run it once for each unit.`);let a=(0,o.la)(n),l=await Re(i.dir,e.workspace),f={guide:vt(
l),command:e.command},d=(0,o.H)(e.ignore),c=a.incidents.flatMap(g=>(0,o.eb)(g,d));if(c.length)return{...await Ae(a,c,l,e),findings:c.map(g=>(0,o.Ta)(a,g,f))};let u=zi(a,l).filter(({origins:g})=>!g.some(
({series:b})=>b&&d(b.block)));if(!u.length)return;let h=u.map(g=>Et(a,g,new Set,f)),m=[];for(let g of u)m.push(await Ae(a,[g],l,{...e,verify:!1}));let p=u.filter((g,b)=>m[b]?.fix),{fix:k,report:y}=await Ae(
a,p.length?p:u,l,e),v=m.flatMap((g,b)=>g.report.status==="declined"?[o.Ba`Left as it is: ${h[b]?.blocks[0]??""}, because ${g.report.reason}.`]:[]);return{fix:k,findings:h,report:y.status==="declined"?
y:{...y,notes:[...y.notes,...v]}}}0&&(module.exports={fix,latentFindings,mend,openSource,rootsBelow,secretsInSource,sourceGuide});
