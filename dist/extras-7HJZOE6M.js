var Hr=Object.create;var Be=Object.defineProperty;var Yr=Object.getOwnPropertyDescriptor;var Zr=Object.getOwnPropertyNames;var Qr=Object.getPrototypeOf,Xr=Object.prototype.hasOwnProperty;var ei=(e,t)=>{for(var r in t)Be(e,r,{get:t[r],enumerable:!0})},Ot=(e,t,r,i)=>{if(t&&typeof t=="object"||typeof t=="function")for(let n of Zr(t))!Xr.call(e,n)&&n!==r&&Be(e,n,{get:()=>t[n],enumerable:!(i=
Yr(t,n))||i.enumerable});return e};var St=(e,t,r)=>(r=e!=null?Hr(Qr(e)):{},Ot(t||!e||!e.__esModule?Be(r,"default",{value:e,enumerable:!0}):r,e)),ti=e=>Ot(Be({},"__esModule",{value:!0}),e);var as={};ei(as,{fix:()=>qr,latentFindings:()=>Wr,mend:()=>Te,openSource:()=>Je,rootsBelow:()=>Ur,secretsInSource:()=>Kr,sourceGuide:()=>xt});module.exports=ti(as);var a=require("./chunk-2PY52GPB.js"),
me=require("node:path"),$t=require("node:path"),zr=require("./vendor/yaml.js"),$e=require("node:path"),Cr=require("./vendor/diff.js"),Dr=require("node:buffer"),K=require("node:fs"),P=require("node:path"),
Lr=require("node:path"),_e=require("node:path"),Pr=require("node:path"),B=require("node:fs"),z=require("node:path"),qe=require("node:fs"),Ve=require("node:path"),Er=St(require("./vendor/hcl-wasm.js")),
Ne=require("./vendor/tree-sitter.js"),Rr=St(require("./vendor/tree-sitter-wasm.js"));function Ie(e){switch(e.kind){case"template":return e.parts.filter(t=>typeof t!="string");case"attribute":return[e.
of];case"index":return[e.of,e.key];case"splat":return[e.of,e.each];case"call":return e.args;case"tuple":return e.items;case"object":return e.items.flatMap(({key:t,value:r})=>[t,r]);case"for":return[e.
collection,e.key,e.value,e.condition].filter(t=>t!==void 0);case"conditional":return[e.condition,e.yes,e.no];case"operation":return e.operands;case"parentheses":return[e.inner];default:return[]}}var q=e=>[
e,...Ie(e).flatMap(q)],N=(e,t)=>e.attributes.find(r=>r.name===t),Ge=e=>[...e.attributes,...e.blocks.flatMap(Ge)],j=e=>N(e,"count")??N(e,"for_each");function _(e){if(e.kind==="parentheses")return _(e.inner);
let[t,...r]=e.kind==="template"&&e.isPlain?e.parts:[];return t&&typeof t!="string"&&!r.length?_(t):e}function S(e){if(e.kind!=="attribute")return;if(e.of.kind==="variable")return e.of.name==="data"?void 0:
`${e.of.name}.${e.name}`;let{of:t}=e;return t.kind==="attribute"&&t.of.kind==="variable"&&t.of.name==="data"?`data.${t.name}.${e.name}`:void 0}var ze=e=>q(e).flatMap(t=>S(t)??[]),I=(e,t)=>e.kind==="ca\
ll"&&e.name===t?e.args:void 0;function E(e){if(e.kind==="index")return{list:e.of,key:e.key};let[t,r]=I(e,"element")??[];return t&&r&&{list:t,key:r}}function R(e){let t=e&&_(e);return t?.kind==="litera\
l"?t.value:void 0}var Y=(e,t,r=[])=>({expr:t,file:e.file,module:e.module,calls:r});function He({expr:e,module:t,calls:r}){let i=S(_(e)),n=i&&t.locals.get(i);if(n)return{expr:n.attribute.expr,file:n.file,
module:t,calls:r};let s=r.at(-1),o=s&&i?.startsWith("var.")&&N(s.block,i.slice(4));return o?Y(s,o.expr,r.slice(0,-1)):void 0}function V(e){let t=new Set([e.expr]),r=[],i=[e];for(let n of i)for(let s of q(
n.expr)){r.push({...n,expr:s});let o=He({...n,expr:s});o&&!t.has(o.expr)&&(t.add(o.expr),i.push(o))}return r}function H(e,t=20){let r={...e,expr:_(e.expr)},i=t>0&&S(r.expr)?.startsWith("local.")?He(r):
void 0;return i?H(i,t-1):r}var ne=({expr:e,module:t})=>t.sites.get(S(e)??""),Ye=e=>V(e).some(t=>{let r=ne(t);return r?.block.type==="variable"&&R(N(r.block,"sensitive")?.expr)===!0||I(t.expr,"sensitiv\
e")!==void 0});function At(e){let t=H(e),{expr:r}=t,i=ne(t);if(i?.block.type==="variable"){let n=N(i.block,"type")?.expr;return n?.kind==="call"?/^(list|tuple)$/.test(n.name):N(i.block,"default")?.expr.
kind==="tuple"}return r.kind==="call"?/^(flatten|concat|sort|slice|keys|values|tolist|distinct|compact|range|setproduct|split|reverse)$/.test(r.name):r.kind==="tuple"||r.kind==="splat"||r.kind==="for"&&
!r.key||r.kind==="attribute"&&/^(names|ids|zone_ids)$/.test(r.name)&&!i}function jt(e){let{expr:t}=e;if(t.kind!=="variable")return!1;for(let r=t.parent;r;r=r.parent)if(r.kind==="for"){if(r.keyName===t.
name)return At({...e,expr:r.collection});if(r.valueName===t.name)return I(_(r.collection),"range")!==void 0}return!1}function Fe(e){for(let t=e,r=e.parent;r;t=r,r=r.parent){if(E(r)?.key===t)return r;if(!(r.
kind==="operation"||_(r)!==r||r.kind==="call"&&/^(floor|ceil|tonumber|min|max)$/.test(r.name)))return}}var ri=new Map(Object.entries({resource:"",data:"data.",module:"module.",variable:"var.",output:"\
output."})),de=(e,t)=>({file:e.name,line:_t(e.text,t.start)}),W=(e,t)=>e.text.slice(t.start,t.end),_t=(e,t)=>e.slice(0,t).split(`
`).length,Z=e=>e.block.type==="module",ii=class Ir{constructor(t,r,i,n=new Map){this.workTree=t,this.parser=r,this.rootDir=i,this.edited=n}workTree;parser;rootDir;edited;modules=new Map;get root(){return this.
moduleAt(this.rootDir)}withFiles(t){return new Ir(this.workTree,this.parser,this.rootDir,new Map([...this.edited,...t]))}read(t){return this.edited.get(t)??this.workTree.read(t)}moduleAt(t){return(0,a.l)(
this.modules,t,()=>this.load(t))}calledBy(t){let r=R(N(t.block,"source")?.expr);if(typeof r!="string"||!(0,a.R)(r))return;let i=this.workTree.locate((0,me.join)(t.module.dir,r.replaceAll("\\","/")));return i===
void 0?void 0:this.moduleAt(i)}route(t){let r=t.match(/(?:data\.)?[^.]+\.[^.]+/g)??[],i=[],n=this.root;for(let s of r){let o=n?.sites.get(s);if(!o)break;i.push(o),n=Z(o)?this.calledBy(o):void 0}return{
sites:i,isComplete:i.length===r.length}}siteOf(t){let{sites:r,isComplete:i}=this.route(t);return i?r.at(-1):void 0}reachedFrom(t){let r=new Set([t]);for(let{sites:i}of r)for(let n of[...i.values()].filter(
Z)){let s=this.calledBy(n);s&&r.add(s)}return r}rootsBelow(t){let r=this.workTree.moduleDirs(t).map(n=>this.moduleAt(n)),i=new Set(r.flatMap(n=>[...this.reachedFrom(n)].slice(1)));return r.filter(n=>!i.
has(n))}load(t){let r={dir:t,files:[],sites:new Map,locals:new Map,opaque:[]},i=[...this.edited.keys()].filter(n=>(0,me.dirname)(n)===t).map(n=>(0,me.basename)(n));for(let n of(0,a.m)([...this.workTree.
list(t),...i])){if(!/^[^.].*\.(tf|tofu)(\.json)?$/.test(n))continue;let s=(0,me.join)(t,n),o=this.workTree.nameOf(s),l=this.read(s),f=(u,d)=>{r.opaque.push({name:o,text:l?.text??"",why:u,isBroken:d})};
if(!l)f("is not a readable file inside the work tree",!0);else if(n.endsWith(".json"))f("is written in JSON",!1);else if(/(^|_)override\.\w+$/.test(n))f("is an override file",!1);else{let u=this.parser.
parse(l.text);"errorAt"in u?f(`does not parse (line ${_t(l.text,u.errorAt)})`,!0):ni(r,{...l,...u,path:s,name:o})}}return r}};function ni(e,t){e.files.push(t);for(let r of t.blocks){if(r.type==="local\
s")for(let s of r.attributes)e.locals.set(`local.${s.name}`,{attribute:s,file:t});let i=ri.get(r.type);if(i===void 0)continue;let n=i+r.labels.join(".");e.sites.get(n)&&e.opaque.push({name:t.name,text:t.
text,why:`declares ${n} a second time`,isBroken:!1}),e.sites.set(n,{name:n,block:r,file:t,module:e})}}var si=100;function xt(e){return{locate(t,r){let{sites:i,isComplete:n}=e.route(t),s=i.at(-1);if(!s||
!n&&e.calledBy(s))return;let o=n?r&&N(s.block,r)||j(s.block):void 0;return de(s.file,o??s.block)},behind({module:t,name:r}){let{sites:i,isComplete:n}=e.route(t.path),s=i.at(-1),o=n?s?e.calledBy(s):e.root:
void 0,l=o?.locals.get(r);if(!o||!l)return[];let f=V({expr:l.attribute.expr,file:l.file,module:o,calls:i}).flatMap(({expr:u})=>S(u)??[]);return(0,a.m)(f.filter(u=>/^(var|data)\./.test(u)))},expression(t,r){
let i=e.siteOf(t),n=i&&N(i.block,r)?.expr;if(!i||!n||q(n).some(o=>o.kind==="template"||o.kind==="literal"&&typeof o.value=="string"))return;let s=W(i.file,n);return s.length<=si&&!s.includes(`
`)?s:void 0}}}function ke(e,t){let[r,...i]=e;return r?[{cause:r.cause,confidence:r.confidence,origins:[r,...i],avoidable:[],altered:[],intended:[],pins:[],forecasts:t}]:[]}function Tt(e){let t=e.series.
filter(n=>n.state!=="dropped"&&(0,a.ga)(n)),r=new a.r,i=new Map;for(let n of t){for(let f of e.columns(n)){let u=f.targets&&(0,a.la)(e,n,f);u&&r.join(u,n)}let s=e.repetitionSources(n).filter(({value:f})=>typeof f!=
"boolean"),o=e.columns(n).find(({role:f,olds:u})=>f==="zone"&&new Set(u).size>1),l=[...s.map(f=>(0,a.U)(f)?(0,a.S)(f):`${n.module.address} ${(0,a.T)(f)}`),`${n.module.address} ${n.block}`,...o&&!s.some(
({kind:f})=>f!=="local")?[`${n.module.address} ${o.olds}`]:[]];for(let f of l)(0,a.k)(i,`${f} ${n.olds.length} ${n.news.length}`,n)}for(let[n,...s]of i.values())for(let o of s)r.join(n,o);return r.split(
t)}var oi=class{constructor(e){this.world=e}world;users;forces(e,t){return this.world.forces(e,t)||!(0,a.v)(e)&&!(0,a.W)(t)}withDependents(e){if(!this.users){this.users=new Map;for(let r of this.world.
plan.slots)for(let{path:i,target:n}of this.world.links.from(r))(this.world.forces(r.type,i)||this.forces(r.type,i)&&typeof i.at(-1)=="string")&&(0,a.k)(this.users,n,r)}let t=new Set(e);for(let r of t)
for(let i of this.users.get(r)??[])t.add(i);return t}removingFirst(e,t){let r=this.replaced(t,1),i=e.flatMap(({olds:s})=>(0,a.fa)(s.at(-1))),n=this.withDependents(e.flatMap(({olds:s})=>(0,a.fa)(s[0])));
return[...this.withDependents([...r,...i])].filter(s=>!n.has(s))}insertingFirst(e){return[...this.withDependents(this.replaced(e,-1))]}replaced(e,t){return[...e].flatMap(([r,i])=>{let n=i.filter(({sample:s,
path:o})=>this.forces(s.type,o));return r.olds.flatMap((s,o)=>{let l=n.filter(({olds:u})=>u[o]!==u[o+t]),f=l.length?(0,a.ea)(s):void 0;return l.flatMap(({part:u})=>f?.get(u)??[])})})}};function ai(e,t,r){
let i=r.olds,[n]=i,{configuration:s}=e.plan;for(let o of Object.keys(s.argumentsOf(n.block)).filter(l=>e.forces(n.type,[l]))){let l=s.argumentSources(n,o);if(l.some(({kind:k})=>k==="position"||k==="ea\
ch"))continue;let f=e.links.from(n).find(({path:k})=>k.length===1&&k[0]===o)?.target,u=f&&e.seriesOf(f),d=l.filter(k=>(0,a.T)(k)===f?.block),c=u&&!u.positionOf&&u.olds[0]===f&&f?.key!==void 0&&d.length>
0&&d.every(({rest:k})=>!k.startsWith('["'))&&!l.some(({value:k,kind:g})=>typeof k=="string"||g==="local"),m=l.find(k=>/^(\.\w+)?\[0\]/.test(k.rest)&&li(e,k)>1);if(!c&&!m)continue;let h=m?.kind==="look\
up"?(0,a.ba)(e.plan,[m])[0]:void 0,p={cause:"positional-pick",confidence:"likely",slot:n,path:[o],sources:m?[m]:l,lookup:h,...c&&{left:f}};return ke([p],[{edit:"new-first",destroys:[...t.withDependents(
i)]}])}return[]}function li(e,t){let r=/^\.(\w+)/.exec(t.rest)?.[1],i=t.kind==="lookup"?(0,a.ba)(e.plan,[t])[0]?.values:t.value;return(0,a.M)(r?(0,a.J)(i,r):i).length}var fi=/^(input|triggers|triggers_replace|keepers)$/;
function ui(e,t,r){let i=new Map(r.map(u=>[u,e.columns(u).filter(d=>Nt(e,u,d))])),n=u=>{let d=i.get(u)??[];return d.some(({sample:c})=>(0,a.u)(c.type).kind==="subnet")?0:d.length?1:2},s=r.toSorted((u,d)=>n(
u)-n(d)),o=[...i.values()].flat();if(!o.length)return[];let l=o.some(({sample:u,path:d})=>e.forces(u.type,d))?"certain":"likely",f=s.map(u=>({cause:"index-shift",confidence:l,series:u,sources:(i.get(u)??
[]).flatMap(d=>e.columnSources(d))}));return ke(f,[{edit:"remove-first",destroys:t.removingFirst(r,i)},{edit:"insert-first",destroys:t.insertingFirst(i)}])}function Nt(e,t,r){let{sample:i,path:n,role:s,
olds:o,targets:l}=r;if(s==="flag"||new Set(o).size<2||s!=="zone"&&s!=="range"&&(0,a.ka)(o)||l?.some(v=>v&&e.positionalEntry(v)))return!1;let{configuration:f}=e.plan,{kind:u,identity:d=[]}=(0,a.u)(i.type),
c=String(n[0]),m=u!=="subnet"&&!d.includes(c)&&(s==="zone"||/subnet/.test(c));if(!f.declares(i.block)){let v=s==="name"||d.includes(c)||fi.test(c);return m?u!=="server"&&new Set(o).size===o.length:v}if(!Object.
hasOwn(f.argumentsOf(i.block),c))return!1;let h=e.columnSources(r),p=e.repetitionSources(t),k=p.some(({value:v,kind:y})=>y!=="resource"&&(v===void 0||typeof v=="object"));if(m)return(0,a.u)(i.type).loss!==
void 0||k&&new Set(o).size===o.length;if(s==="range")return!Bt(e,r)||p.some(v=>typeof v.value=="object");if(h.some(({value:v})=>typeof v=="object")||typeof i.key=="string")return!(0,a.W)(n)||k;let g=h.
some(({value:v})=>v===void 0);return s==="other"?g&&k&&u!=="server":g?!(0,a.W)(n)||k:!h.length}var Bt=(e,t)=>!t.olds.some(r=>e.plan.configuration.isWrittenOut(r))&&e.columnSources(t).every(({value:r})=>typeof r!=
"object"&&r!==void 0);function di(e,t,r){if(r.olds[0]?.key===void 0)return[];let i=({role:n,path:s,part:o,olds:l,sample:f})=>n==="range"&&!(0,a.W)(s)&&!o.endsWith("]")&&(0,a.u)(f.type).kind!==void 0&&
l.every(u=>(0,a.y)(u)&&!e.plan.configuration.isWrittenOut(u));return e.columns(r).filter(i).flatMap(n=>{let s=ci(e,r,n),{slots:o,shared:l,counted:f}=s,{sample:u,path:d}=n,c={cause:"derived-value",confidence:"\
likely",series:r,slot:o[0],path:d,sources:l.length?l:f},m=h=>t.forces(u.type,d)?[...t.withDependents(h)]:[];if(!r.positionOf){let h=()=>[{edit:"remove-first",destroys:m(o.slice(1))},{edit:"insert-firs\
t",destroys:m(o)}];return hi(s)?ke([c],h()):[]}return pi(s)?ke([{...c,motion:"slides"}],[{edit:"append",destroys:m(o)}]):mi(e,s)?ke([c],[]):[]})}function ci(e,t,r){let i=t.olds.map((h,p)=>({slot:(0,a.ea)(
h).get(r.part),range:(0,a.y)(r.olds[p])})).sort((h,p)=>Number((h.range?.start??0n)-(p.range?.start??0n))),[n,s]=[i.map(({slot:h})=>h),i.map(({range:h})=>h).filter(a.o)],[o]=s,l=(0,a.m)(s.slice(1).map(
({start:h},p)=>h-(s[p]?.start??0n))).length<=1,f=o&&l?Number((o.start-(0,a.ha)(e,n[0],r.path).start)/(0,a.B)(o)):void 0,u=e.plan.configuration.argumentSources(r.sample,r.path[0]??""),d=e.repetitionSources(
t).filter(a.U),c=e.columns(t).filter(({role:h})=>t.positionOf&&h==="zone").flatMap(h=>e.columnSources(h)),m=new Set([...d,...c.filter(({kind:h})=>h==="local")].map(a.S));return{series:t,column:r,slots:n,
start:f,read:u,counted:d,shared:u.filter(h=>m.has((0,a.S)(h)))}}function pi({shared:e,slots:t,start:r=0}){let i=({value:n})=>typeof n=="number"||Array.isArray(n)&&n.every(s=>typeof s=="string");return e.
some(i)||e.length>0&&t.length>1&&[1,2,3].includes(r/t.length)}function hi({slots:e,start:t,read:r,counted:i,shared:n}){if(e.length<2||t===void 0||(0,a.ia)(r,i))return!1;let s=r.some(({name:f})=>f==="e\
ach.value"),o=r.some(({kind:f,name:u})=>f==="local"&&/cidrs|ranges|subnets/.test(u)),l=t===0||r.some(f=>f.kind!=="each"&&!n.includes(f));return n.some(({value:f})=>f!==void 0||l)||s&&!o&&i.some(({value:f})=>Array.
isArray(f))}var mi=(e,{series:t,column:r,slots:i,read:n})=>i.length>1&&n.some(({kind:s})=>s==="position")&&Bt(e,r)&&!e.columns(t).some(s=>Nt(e,t,s));function ki(e){let t=new oi(e),r=e.series.filter(({
state:i,olds:n})=>i!=="dropped"&&n.length>0);return[...Tt(e).flatMap(i=>ui(e,t,i.filter(({olds:n})=>n.length>1))),...r.flatMap(i=>di(e,t,i)),...r.filter(({olds:i})=>i.every(a.da)).flatMap(i=>ai(e,t,i))]}
function It(e,t){let r=V(e),i=r.some(({expr:o})=>S(o)?.startsWith("each.")),n=t?V(t):[],s=new Set(t&&yi(t)?[S(_(t.expr))]:[]);for(let o of[...r,...i?n:[]]){let l=((I(o.expr,"cidrsubnet")??I(o.expr,"ci\
drsubnets"))?.slice(1)??[]).flatMap(m=>V({...o,expr:m})).filter(({expr:m})=>!Fe(m)),f=({expr:m,...h})=>S(m)==="count.index"||jt({expr:m,...h})||I(m,"index")!==void 0||S(m)?.startsWith("each.")===!0&&zt(
m,n),u=({expr:m})=>I(m,"length")!==void 0||S(m)!==void 0&&s.has(S(m)),d=[...o.expr.kind==="call"&&o.expr.name==="cidrsubnets"&&o.expr.expands||l.some(f)?["position"]:[],...l.some(u)?["length"]:[]],c=l.
some(({expr:m})=>I(m,"log"));if(d.length&&!gi(o))return{call:o,follows:c?[...d,"logarithm"]:d}}}var yi=({file:e,expr:t})=>/count\s*=\s*$/.test(e.text.slice(Math.max(0,t.start-40),t.start));function gi(e){
let[t,,r]=(e.expr.parent&&I(e.expr.parent,"lookup"))??[];return t!==void 0&&r===e.expr&&He({...e,expr:t})!==void 0}function zt(e,t){let r=e.parent?.kind==="attribute"?e.parent.name:void 0;return t.some(
i=>{let n=i.expr,s=o=>Ze({...i,expr:o});return r&&n.kind==="object"?n.items.some(({key:o,value:l})=>R(o)===r&&s(l)):r||n.kind!=="for"||!n.key?!1:s(S(e)==="each.key"?n.key:n.value)})}function Ze(e){let t=_(
e.expr);return t.kind==="call"&&t.name==="index"?!0:t.kind==="operation"||t.kind==="template"||t.kind==="call"&&/^(tostring|format)$/.test(t.name)?Ie(t).some(r=>Ze({...e,expr:r})):jt({...e,expr:t})}var Q=({
site:e,calls:t},r)=>Y(e,r,t),Ft=({site:e})=>Ge(e.block).filter(t=>t!==j(e.block)),Wt=e=>/^(resource|module)$/.test(ne(e)?.block.type??""),Ct=e=>V(e).find(t=>ne(t)?.block.type==="data"&&(0,a.x)(ne(t)?.
block.labels[0]??""));function Me(e){let{expr:t}=H(e);return t.kind==="conditional"?[t.yes,t.no].every(r=>Me({...e,expr:r})):R(t)===0||R(t)===1}function vi(e,t){let{site:r}=t,i=j(r.block),n=i&&Q(t,i.expr),
s=(0,a.w)(r.block.labels[0]??""),o=(Z(r)&&e.calledBy(r)?[]:Ft(t)).flatMap(({name:u,expr:d})=>{let c=Q(t,d),m=/cidr|prefix|range|subnets|address|trigger|input/.test(u)?It(c,n):void 0;if(m&&!(n&&Me(n)&&
m.follows.join()==="position"))return[{kind:"arithmetic",declared:t,attribute:u,arithmetic:m}];let h=s.includes(u)?V(c).find(bi):void 0;return h?[{kind:"pick",declared:t,attribute:u,reading:h}]:[]}),l=i?.
name==="for_each"&&n&&V(n).find(({expr:u})=>I(u,"slice")),f=l&&(0,a.u)(r.block.labels[0]??"").kind==="subnet"?Ct(l):void 0;return f?[...o,{kind:"lookup",declared:t,attribute:"for_each",reading:f}]:o}function bi(e){
let t=E(e.expr);if(!t||R(t.key)!==0)return!1;let r=H({...e,expr:t.list}),{expr:i}=r;return i.kind==="call"?/^(keys|values|sort|tolist)$/.test(i.name):i.kind!=="splat"&&i.kind!=="for"&&!Wt(r)&&At(r)}var wi=[
[/terraform-aws-modules\/(vpc\/aws|terraform-aws-vpc)(?!\/\/)/,"azs"],[/cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/,"availability_zones"]];function Dt(e){return Ft(e).flatMap(({name:t,
expr:r})=>q(r).flatMap(i=>{let n=S(i)==="count.index"?Fe(i):void 0,s=n&&E(n)?.list;if(!n||!s)return[];let o=H(Q(e,s)).expr,l=q(o.kind==="splat"?o:s).map(f=>Q(e,f)).filter(Wt).map(ne)[0];return[{list:Q(
e,s),attribute:t,wraps:n.kind==="call"||i.parent!==n,target:l}]}))}function Lt(e,t=5){let{block:r}=e.site,i=String(R(N(r,"source")?.expr)),n=wi.find(([d])=>d.test(i))?.[1];if(n)return Q(e,(N(r,n)??N(r,
"source")).expr);let s=j(r);if(!s)return;let o=Q(e,s.expr);if(s.name==="for_each"){let d=H(o),{key:c,collection:m}=d.expr.kind==="for"?d.expr:{};return c&&m&&!I(_(m),"range")&&Ze({...d,expr:c})?{...d,
expr:m}:void 0}if(Me(o))return;let l=V(o).some(({expr:d})=>I(d,"length")),f=(0,a.u)(r.labels[0]??"").kind==="subnet"||(0,a.u)(r.labels[0]??"").loss!==void 0,u=Dt(e).filter(({target:d,wraps:c,attribute:m})=>!d&&
(l||f||!c&&!/zone|subnet/.test(m))).map(({list:d,attribute:c})=>({attribute:c,list:xi(e,d,t)})).filter(({list:d})=>d);return(u.find(({attribute:d})=>/zone|name/.test(d))??u[0])?.list}function xi(e,t,r){
let i=q(t.expr).map(s=>ne({...t,expr:s})).find(s=>s?.block.type==="data"&&j(s.block)?.name==="count"),n=i&&j(i.block);return!i||!n||Me(Q({...e,site:i},n.expr))?t:r>0?Lt({...e,site:i},r-1):void 0}function $i(e){
let t=new Map(e.map(l=>[l,Lt(l)])),r=new Map(e.map(l=>[l.site,l])),i=new a.r,n=e.filter(l=>{let f=j(l.site.block);return t.get(l)||f&&!Me(Q(l,f.expr))}),s=l=>{let{expr:f,file:u}=H(Q(l,j(l.site.block)?.
expr??N(l.site.block,"source").expr));return f.kind==="literal"?l.block:W(u,f.kind==="conditional"&&R(f.no)===0?f.yes:f)};for(let[l,...f]of(0,a.j)(n,s).values())for(let u of f)i.join(l,u);let o=l=>{let f=t.
get(l);return f&&S(f.expr)?W(f.file,f.expr):l.block};for(let[l,...f]of(0,a.j)(n,o).values())for(let u of f)i.join(l,u);for(let l of n){let f=q(j(l.site.block)?.expr??{kind:"element",start:0,end:0}).map(
d=>ne(Q(l,d))),u=Dt(l).filter(({wraps:d})=>!d).map(({target:d})=>d);for(let d of[...f,...u].map(c=>c&&r.get(c)).filter(a.o))n.includes(d)&&i.join(d,l)}return i.split(n).flatMap(l=>{let f=l.find(d=>t.get(
d)),u=f&&t.get(f);return!f||!u?[]:[{kind:"position",group:[f,...l.filter(d=>d!==f)],list:u.expr.kind==="literal"?void 0:u,lookup:Ct(u)}]})}var Mi=16,Pt=e=>Et(e,e.module,[]);function We(e,t){let r=[e];
for(let i of t){let n=r.map(s=>s.called(i));if(!n.every(a.o))return;r=n.flatMap(s=>[...s.values()])}return r}function Et(e,t,r){let{tree:i}=e,n=We(e,r),s=d=>n?.every(c=>c.instances(d)?.length===0)??!1,
o=r.map(({name:d})=>d).join("."),l=[...t.sites.values()].filter(d=>(d.block.type==="resource"||Z(d))&&!(r.length&&s(d))).map(d=>({block:(0,a.D)(o,d.name),site:d,calls:r})),f=l.flatMap(({site:d})=>{let c=Z(
d)&&r.length<Mi&&!r.includes(d)?i.calledBy(d):void 0;return c?Et(e,c,[...r,d]):[]}),u=l.flatMap(d=>vi(i,d)).filter(d=>d.kind!=="pick"||!Oi(e,d.reading));return[...$i(l),...u,...f]}function Oi(e,{expr:t,
calls:r}){let i=E(t)?.list;return(i&&r.length?We(e,r)?.map(n=>n.evaluate(i)):void 0)?.every(n=>Array.isArray(n)&&n.length<=1)??!1}var Qe=(0,a.Da)(" Safe today: adding a member at the end, and removing\
 the last one."),Xe=(0,a.Da)(" No edit of its length is safe today, not even at the end.");function Rt(e){let t=e.findIndex(r=>r!=="");return e.map((r,i)=>i===t&&typeof r=="string"?r.charAt(0).toUpperCase()+
r.slice(1):r)}function Ut(e,t,r,{guide:i,command:n}){let{world:s}=e,{cause:o,confidence:l,origins:f}=t,[u]=f,d=(0,a.pa)(e,(0,a.wa)(t)),c=(0,a.Ua)(s,u,i),m=f.flatMap(({series:L,slot:ue})=>L?.olds.flatMap(
a.fa)??ue??[]),h=(0,a.m)(m.map(({block:L})=>L)),p=i?.locate(u.series?.block??u.slot?.block??"",u.path&&String(u.path[0])),k=p?a.Ca` (${(0,a.Pa)(p)})`:[],g=[u.slot?.key,u.slot?.module.key].find(L=>typeof L==
"string"),v=(u.series&&d.get(u.series)?.olds[0])??g,y={"remove-first":a.Ca`removing ${v??(0,a.Da)("the first member")} from ${c.text}`,"insert-first":a.Ca`adding a member at the front of ${c.text}`,append:a.Ca`adding or removing any member through ${c.
text}`,"new-first":a.Ca`a new first member ${u.left?a.Ca`of ${u.left.block}`:a.Ca`of ${c.text}`}`},[b]=t.forecasts.toSorted((L,ue)=>(0,a.Na)(ue.destroys)-(0,a.Na)(L.destroys)),x=a.Ca`The ${(0,a.aa)(u.
path??[])} of ${(0,a.Ga)(h)}${k}`,w=c.lookup?a.Ca` ${c.lookup} is looked up live, so this can happen with no edit at all.`:[],D=h.some(L=>r.has(L))?Xe:[...Qe,...Si(s,t,i!==void 0)],F,J;return o==="ind\
ex-shift"?(F=a.Ca`${(0,a.Ga)(h)} ${(0,a.Da)(h.length===1?"is":"are")} addressed by position${k}, and the objects differ.${D}`,J=(0,a.Ta)(s,t,d,c,n)):o==="derived-value"?(F=a.Ca`${x} looks computed from ${(0,a.Da)(
b?.edit==="append"?"the number of members":"each member's position")}.${D}`,J={remedy:a.Ca`Pin today's ranges. ${"shiftguard fix"} does that, with a plan that changes nothing.`}):(F=a.Ca`${x} takes whatever comes first. Safe today: any edit that leaves the first in place.`,
J={remedy:u.left?a.Ca`Pick by key: ${`${u.left.address}.id`}.`:(0,a.Da)("Name the value that you mean, instead of its position.")}),(0,a.Ra)({cause:o,confidence:l,isLatent:!0,cost:(0,a.Na)(b?.destroys??
[]),title:b?.destroys.length?Rt(a.Ca`${y[b.edit]} ${Ai(b.edit,b.destroys,l==="likely"&&o==="index-shift")}`):a.Ca`${(0,a.Ga)(h)} ${(0,a.Da)(h.length===1?"follows":"follow")} position`,explanation:[...F,
...w],triggers:c.names,blocks:h,avoidable:(0,a.Oa)(b?.destroys??[]),keys:(0,a.Wa)(s,d),forecasts:t.forecasts.map(({edit:L,destroys:ue})=>({edit:Rt(y[L]),destroys:(0,a.Oa)(ue)})),locations:(0,a.Qa)([p,
...h.map(L=>i?.locate(L))]),...J})}function Si(e,{origins:t},r){let{configuration:i}=e.plan,n=t.flatMap(({series:o})=>o&&(!r||i.foreignCall(o.module))?e.columns(o):[]),s=o=>o.role==="range"&&(0,a.u)(o.
sample.type).kind==="subnet"&&!i.isWrittenOut(o.olds[0]??"")&&(e.plan.kind==="state"||e.columnSources(o).some(({kind:l})=>l==="local"));return n.some(s)?(0,a.Da)(" That holds unless a range is compute\
d from the list's length, which this evidence does not show."):[]}function Ai(e,t,r){let i=o=>t.filter(({type:l})=>(0,a.u)(l).loss===o).length,n=[...i("data")?[(0,a.Ea)(i("data"),"that holds data","th\
at hold data")]:[],...i("public-ip")?[(0,a.Ea)(i("public-ip"),"public IP")]:[]],s=n.length?a.Ca`, ${(0,a.Ga)(n)} among them`:[];return a.Ca`destroys ${(0,a.Da)(r?"up to ":"")}${(0,a.Ea)(t.length,e==="\
remove-first"?"other resource":"resource")}${s}`}var $=Symbol("unknown"),X=class extends Error{},Kt=new WeakSet,qt=new WeakSet;function Oe(e){if(!se(e))return $;let t=[...new Map(e.map(r=>[JSON.stringify(
r),r])).values()];return t.length>1&&t.some(r=>typeof r=="object")?$:(t.sort((r,i)=>typeof r=="number"&&typeof i=="number"?r-i:(0,a.q)(String(r),String(i))),Kt.add(t),t)}var Ce=e=>Array.isArray(e)&&Kt.
has(e);function Jt(e){let t={...e};return qt.add(t),t}var le=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);function se(e){return e===$||e===void 0?!1:typeof e!="object"||e===null||Object.values(e).
every(se)}var oe=(e,t)=>se(e)&&(0,a.N)(e)===(0,a.N)(t);function T(e){if(!Array.isArray(e))throw new X;return e}function O(e){if(typeof e=="object"||e===void 0||e===$)throw new X;return String(e)}function A(e){
if(typeof e=="boolean"||O(e).trim()===""||Number.isNaN(Number(O(e))))throw new X;return Number(O(e))}var ae=e=>O(e)==="true";function ce(e){if(Array.isArray(e))return e.map((t,r)=>[Ce(e)?t:r,t]);if(!le(
e))throw new X;return Object.entries(e).sort(([t],[r])=>(0,a.q)(t,r))}function ye(e,t){if(e===$||t===$)return $;if(typeof e!="object"||e===null||Ce(e))throw new X;let r=Array.isArray(e)?A(t):O(t);if(Object.
hasOwn(e,r))return e[r];if(le(e)&&qt.has(e))return $;throw new X}var et=({file:e,expr:t})=>(0,a.Pa)(de(e,t)),tt=({file:e,expr:t})=>W(e,t).replace(/"(?:[^"\\]|\\.)*"/g,"\u2026").replace(/\s+/g," ");function ji(e,t,r){
let i={confidence:"likely",isLatent:!0};if(e.kind==="position"){let[c]=e.group,m=(0,a.m)(e.group.flatMap(w=>_i(t,w))),h=We(t,c.calls)?.[0],p=h?.instances(c.site)?.length??0,k=e.list&&h&&!Ye(e.list)?Ti(
h,e.list):void 0,g=e.list?a.Ca`${tt(e.list)}`:(0,a.Da)("its zones"),v=Math.max(p-1,0)*m.length,y=de(c.site.file,j(c.site.block)??c.site.block),b=e.lookup?a.Ca` The list comes from ${S(e.lookup.expr)??
""} (${et(e.lookup)}), which is looked up live, so this can happen with no edit at all.`:[],x=Z(c.site)&&!j(c.site.block);return(0,a.Ra)({...i,cause:"index-shift",cost:v||m.length,title:a.Ca`Removing ${k?.[0]??
(0,a.Da)("the first member")} from ${g} can destroy ${v?a.Ca`up to ${(0,a.Ea)(v,"other resource")}`:(0,a.Da)("the members after it")}`,explanation:a.Ca`${(0,a.Ga)(e.group.map(({block:w})=>w))} ${(0,a.Da)(
e.group.length===1?"is":"are")} addressed by position (${(0,a.Pa)(y)}).${m.some(w=>r.has(w))?Xe:Qe}${b}`,remedy:x?a.Ca`The module is not yours to edit. Add members only at the end; for any other edit, ${"\
shiftguard fix"} writes the state moves.`:a.Ca`Key by ${k?(0,a.Ga)(k):(0,a.Da)("name or zone")} with ${"for_each"}. Given a plan, ${"shiftguard fix"} writes the change and its ${"moved"} blocks.`,triggers:e.
list?V(e.list).flatMap(({expr:w})=>S(w)??[]).filter(w=>/^(var|local|data)\./.test(w)):[],blocks:m,keys:h&&!x?e.group.flatMap(({site:w})=>(h.instances(w)??[]).flatMap(({key:D},F)=>k?.[F]&&k.length>=p?[
[h.addressOf(w,D),k[F]]]:[])):[],locations:e.group.map(({site:w})=>de(w.file,j(w.block)??w.block))})}let{declared:n,attribute:s}=e,o=(0,a.p)((We(t,n.calls)??[]).map(c=>c.instances(n.site)?.length??1)),
l=e.kind==="arithmetic"?e.arithmetic.call:e.reading,f={...i,cost:o,blocks:[n.block],locations:[de(l.file,l.expr)]},u=a.Ca`The ${s} of ${n.block}`;if(e.kind==="arithmetic"){let{follows:c}=e.arithmetic,
m=c.map(h=>(0,a.Da)({position:"each member's position",length:"the number of members",logarithm:"a logarithm"}[h]));return(0,a.Ra)({...f,cause:"derived-value",title:a.Ca`${u} is computed from ${(0,a.Ga)(
m)}`,explanation:a.Ca`${Vt(l)} moves the ranges of existing members when the list changes.${c.includes("length")?Xe:r.size?[]:Qe}`,remedy:a.Ca`Pin today's ranges: keys alone do not help. Given a plan, ${"\
shiftguard fix"} writes the pins.`})}let d=e.kind==="pick";return(0,a.Ra)({...f,cause:"positional-pick",title:a.Ca`${u} takes whatever comes first${(0,a.Da)(d?"":" in a live lookup")}`,explanation:a.Ca`When ${tt(
l)} (${et(l)}) gets a new first member, the resource is replaced. Safe today: any edit that leaves the first in place.`,remedy:(0,a.Da)(d?"Pick by key, or name the value that you mean.":"List the zone\
s in a variable.")})}var Vt=e=>a.Ca`${tt(e)} (${et(e)})`;function _i(e,{block:t,site:r}){let i=(s,o,l)=>[...s?.sites.values()??[]].flatMap(f=>f.block.type==="resource"?[(0,a.D)(o,f.name)]:Z(f)&&l?i(e.
tree.calledBy(f),(0,a.D)(o,f.name),l-1):[]),n=Z(r)?i(e.tree.calledBy(r),t,8):[];return n.length?n:[t]}function Ti(e,t){let r=e.evaluate(t.expr),i=Array.isArray(r)?r.map(n=>le(n)?n.name??n.az:n):[];return i.
length&&i.every(n=>typeof n=="string"&&n)&&(0,a.n)(i)?i:void 0}var Ni=1024,rt=(e,t)=>JSON.stringify(e)===JSON.stringify(t),it=e=>Array.isArray(e)?e.flatMap(it):[e],ee=e=>{if(e===void 0)throw new X;return e},
nt=e=>ce(ee(le(e)?e:void 0)),st=e=>ee((0,a.y)(e)),Gt={length:e=>typeof e=="string"?[...e].length:ce(e).length,element:(e,t)=>ye(e,A(t)%T(e).length),concat:(...e)=>e.flatMap(T),flatten:e=>it(e).includes(
$)?$:it(e),keys:e=>nt(e).map(([t])=>t),values:e=>nt(e).map(([,t])=>t),lookup:(e,t,r)=>le(e)&&!Object.hasOwn(e,O(t))&&r!==void 0?r:ye(ee(le(e)?e:void 0),t),merge:(...e)=>Object.fromEntries(e.filter(t=>t!==
null).flatMap(nt)),zipmap:(e,t)=>Object.fromEntries(T(e).map((r,i)=>[O(r),ye(t,i)])),slice:(e,t,r)=>ee(A(r)>T(e).length?void 0:T(e).slice(A(t),A(r))),reverse:e=>T(e).toReversed(),tolist:e=>[...T(e)],tomap:e=>e,
one:e=>ee(T(e).length>1?void 0:T(e)[0]??null),coalescelist:(...e)=>ee(e.find(t=>T(t).length)),sensitive:e=>e,nonsensitive:e=>e,setproduct(...e){let t=e.reduce((r,i)=>r.flatMap(n=>T(i).map(s=>[...n,s])),
[[]]);return e.some(Ce)?Oe(t):t},chunklist:(e,t)=>Array.from({length:Math.ceil(T(e).length/Math.max(1,A(t)))},(r,i)=>T(e).slice(i*A(t),(i+1)*A(t)))},Ht={toset:e=>Oe(T(e)),tostring:e=>e===null?null:O(e),
tonumber:e=>e===null?null:A(e),tobool:ae,sort:e=>T(e).map(O).sort(a.q),distinct:e=>[...new Map(T(e).map(t=>[JSON.stringify(t),t])).values()],compact:e=>T(e).filter(t=>t!==""&&t!==null),contains:(e,t)=>T(
e).some(r=>rt(r,t)),index(e,t){let r=T(e).findIndex(i=>rt(i,t));return ee(r<0?void 0:r)},coalesce:(...e)=>ee(e.find(t=>t!==null&&t!=="")),setunion:(...e)=>Oe(e.flatMap(T)),setsubtract:(e,t)=>Oe(T(e).filter(
r=>!T(t).some(i=>rt(r,i)))),range(...e){let[t=0,r=0,i]=e.length===1?[0,A(e[0])]:e.map(A),n=i??(r<t?-1:1),s=Math.max(0,Math.ceil((r-t)/n));return Array.from({length:ee(s<=Ni?s:void 0)},(o,l)=>t+l*n)},min:(...e)=>Math.
min(...e.map(A)),max:(...e)=>Math.max(...e.map(A)),sum:e=>(0,a.p)(T(e).map(A)),abs:e=>Math.abs(A(e)),floor:e=>Math.floor(A(e)),ceil:e=>Math.ceil(A(e)),pow:(e,t)=>A(e)**A(t),log:(e,t)=>Math.log(A(e))/Math.
log(A(t)),alltrue:e=>T(e).every(ae),anytrue:e=>T(e).some(ae),lower:e=>O(e).toLowerCase(),upper:e=>O(e).toUpperCase(),trimspace:e=>O(e).trim(),startswith:(e,t)=>O(e).startsWith(O(t)),endswith:(e,t)=>O(
e).endsWith(O(t)),trimprefix:(e,t)=>O(e).startsWith(O(t))?O(e).slice(O(t).length):e,trimsuffix:(e,t)=>t!==""&&O(e).endsWith(O(t))?O(e).slice(0,-O(t).length):e,join:(e,...t)=>t.flatMap(T).map(O).join(O(
e)),split:(e,t)=>O(t).split(O(e)),replace:(e,t,r)=>/^\/.*\/$/.test(O(t))?$:O(e).split(O(t)).join(O(r)),substr:(e,t,r)=>[...O(e)].slice(A(t)).slice(0,A(r)<0?void 0:A(r)).join(""),format:Zt,formatlist(e,...t){
let r=t.find(Array.isArray)?.length??1;return Array.from({length:r},(i,n)=>Zt(e,...t.map(s=>Array.isArray(s)?ye(s,n):s)))},jsondecode:e=>Yt(JSON.parse,e),yamldecode:e=>Yt(t=>(0,zr.parse)(t,{logLevel:"\
error",merge:!0}),e),cidrsubnet(e,t,r){let i=st(e);return(0,a.A)(ee((0,a.C)(i,i.prefix+A(t),BigInt(Math.floor(A(r))))))},cidrsubnets(e,...t){let r=st(e),i=r.start;return t.map(n=>{let s=1n<<BigInt(r.width-
r.prefix-A(n)),o=ee((0,a.C)(r,r.prefix+A(n),s?(i-r.start+s-1n)/s:0n));return i=o.end,(0,a.A)(o)})},cidrhost(e,t){let{width:r,start:i,end:n}=st(e);return(0,a.z)(r,(A(t)<0?n:i)+BigInt(Math.floor(A(t))))}};
function Yt(e,t){try{return e(O(t))}catch{throw new X}}function Zt(e,...t){if(/%(?![%sv]|0?\d*d)/.test(O(e).replaceAll("%%","")))return $;let r=0;return O(e).replace(/%(0?)(\d*)([%svd])/g,(i,n,s,o)=>o===
"%"?"%":O(t[r++]).padStart(Number(s),n||" "))}function Bi(e,t){return Object.hasOwn(Gt,e)&&!t.includes($)?Gt[e](...t):Object.hasOwn(Ht,e)&&t.every(se)?Ht[e](...t):$}var Qt="*";function Xt(e,t){let r=ot(
()=>te(e,t));return r===void 0?$:r}function ot(e){try{return e()}catch(t){if(t instanceof X)return;throw t}}var er=(e,t)=>({...e,bound:new Map([...e.bound,...t.map(([r,i])=>[r??"",i])])});function te(e,t){
let r=i=>te(i,t);if(t.overrides?.has(e))return t.overrides.get(e);switch(e.kind){case"literal":return e.value;case"parentheses":return r(e.inner);case"variable":case"element":{let i=t.bound.get(e.kind===
"variable"?e.name:Qt);return i===void 0?$:i}case"template":{if(_(e)!==e)return r(_(e));let i=e.parts.map(n=>typeof n=="string"?n:r(n));return e.isPlain&&se(i)?i.map(O).join(""):$}case"attribute":{let i=S(
e);return i!==void 0&&!t.bound.has(i.split(".")[0])?t.resolve(i):ye(r(e.of),e.name)}case"index":return ye(r(e.of),r(e.key));case"splat":{let i=r(e.of);return i===$?$:(Array.isArray(i)?i:i===null?[]:[i]).
map(n=>te(e.each,er(t,[[Qt,n]])))}case"tuple":return e.items.map(r);case"object":{let i=e.items.map(({key:n,value:s})=>[r(n),r(s)]);return i.some(([n])=>n===$)?$:Object.fromEntries(i.map(([n,s])=>[O(n),
s]))}case"conditional":{let i=r(e.condition);return i===$?$:r(ae(i)?e.yes:e.no)}case"operation":return Ii(e.operator,e.operands.map(r));case"for":return zi(e,t);case"call":return Fi(e,t)}}function Ii(e,t){
if(!se(t))return $;let[r,i]=t;if(i===void 0)return e==="!"?!ae(r):-A(r);let n=typeof r==typeof i&&r===null==(i===null)&&(0,a.N)(r)===(0,a.N)(i);if(e==="=="||e==="!=")return n===(e==="==");if(e==="&&")
return ae(r)&&ae(i);if(e==="||")return ae(r)||ae(i);let[s,o]=[A(r),A(i)];return{"+":s+o,"-":s-o,"*":s*o,"/":s/o,"%":s%o,"<":s<o,"<=":s<=o,">":s>o,">=":s>=o}[e]??$}function zi(e,t){let r=te(e.collection,
t);if(r===$)return $;let i=new Map;for(let[s,o]of ce(r)){let l=er(t,[[e.keyName,s],[e.valueName,o]]),f=e.condition?te(e.condition,l):!0;if(f===$)return $;if(!ae(f))continue;let u=e.key?te(e.key,l):i.size;
if(u===$)return $;if(i.has(O(u))&&!e.groups)throw new X;i.set(O(u),[...i.get(O(u))??[],te(e.value,l)])}let n=Array.from(i,([s,o])=>[s,e.groups?o:o[0]]);return e.key?Object.fromEntries(n):n.map(([,s])=>s)}
function Fi({name:e,args:t,expands:r},i){if(e==="try"||e==="can"){for(let s of t){let o=ot(()=>te(s,i));if(o!==void 0)return e==="try"||o===$?o:!0}if(e==="can")return!1;throw new X}let n=t.map(s=>te(s,
i));return r&&n.at(-1)===$?$:e==="file"?typeof n[0]=="string"?i.readFile(n[0]):$:Bi(e,r?[...n.slice(0,-1),...T(n.at(-1))]:n)}function tr(e,t,r){if(!t||e===null||e===$)return e;let i=(s,o)=>tr(s,o,r),n=ot(
()=>{if(t.kind==="variable")return t.name==="string"?O(e):t.name==="number"?A(e):e;if(t.kind!=="call")return e;let[s]=t.args;if(t.name==="optional")return i(e,s);if(t.name==="list")return T(e).map(l=>i(
l,s));if(t.name==="set")return Oe(T(e).map(l=>i(l,s)));if(t.name==="map")return Object.fromEntries(ce(e).map(([l,f])=>[l,i(f,s)]));if(s?.kind!=="object")return e;let o=new Map(ce(e));return Object.fromEntries(
s.items.map(l=>{let f=O(te(l.key,r)),u=l.value.kind==="call"&&l.value.name==="optional"?l.value.args[1]:void 0;return[f,i(o.get(f)??(u?te(u,r):null),l.value)]}))});return n===void 0?$:n}var at={key:void 0,
bound:new Map},Wi=1e5,Ci=32,De=class Fr{constructor(t,r,i,n,s="",o=0){this.tree=t,this.module=r,this.facts=i,this.caller=n,this.address=s,this.depth=o}tree;module;facts;caller;address;depth;values=new Map;expansions=new Map;children=new Map;evaluate(t,r=at,i){
return Xt(t,{...this.environment(r),...i&&{overrides:i}})}addressOf(t,r){return(0,a.D)(this.address,t.name+(0,a.E)(r))}instances(t){return(0,a.l)(this.expansions,t,()=>{let r=j(t.block);if(!r)return[at];
let i=this.evaluate(r.expr);if(r.name==="count"){let n=typeof i=="number"||typeof i=="string"?Number(i):Number.NaN;return n>=0&&n<=Wi?Array.from({length:n},(s,o)=>({key:o,bound:new Map([["count",{index:o}]])})):
void 0}if(!(!le(i)&&!Ce(i)&&!(Array.isArray(i)&&!i.length)))return ce(i).map(([n,s])=>({key:String(n),bound:new Map([["each",{key:String(n),value:s}]])}))})}called(t){return(0,a.l)(this.children,t,()=>{
let r=this.depth<Ci?this.tree.calledBy(t):void 0,i=r&&this.instances(t);if(!r||!i)return;let n=s=>new Fr(this.tree,r,this.facts,{scope:this,site:t,instance:s},this.addressOf(t,s.key),this.depth+1);return new Map(
i.map(s=>[s.key,n(s)]))})}find(t){let r=this.module===t?[this]:[];for(let i of[...this.module.sites.values()].filter(Z)){let n=this.tree.calledBy(i);if(!n||!this.tree.reachedFrom(n).has(t))continue;let s=this.
called(i);if(!s)return;for(let o of s.values()){let l=o.find(t);if(!l)return;r.push(...l)}}return r}get calls(){return this.caller?[...this.caller.scope.calls,this.caller.site]:[]}get root(){return this.
caller?.scope.root??this}environment({bound:t}){return{bound:t,resolve:r=>this.resolve(r),readFile:r=>this.tree.read((0,$e.resolve)(this.root.module.dir,r))?.text??$}}resolve(t){if(this.values.has(t))
return this.values.get(t);this.values.set(t,$);let r=this.lookUp(t);return this.values.set(t,r),r}lookUp(t){if(t==="path.root")return".";if(t==="path.module")return(0,$e.join)(".",(0,$e.relative)(this.
root.module.dir,this.module.dir));let r=this.module.locals.get(t);if(r)return this.evaluate(r.attribute.expr);let i=this.module.sites.get(t);if(!i)return $;if(i.block.type==="variable")return this.variable(
i);let n=this.instances(i);if(!n)return $;let s=n.map(({key:l})=>[l,this.object(i,l)]),o=j(i.block)?.name;return o==="for_each"?Object.fromEntries(s):o?s.map(([,l])=>l):s[0]?.[1]??$}variable({block:t}){
let[r=""]=t.labels,i=this.caller&&N(this.caller.site.block,r),n=this.caller?i&&this.caller.scope.evaluate(i.expr,this.caller.instance):this.facts.variable(r),s=N(t,"default");return n===void 0&&(n=s?this.
evaluate(s.expr):$),tr(n,N(t,"type")?.expr,this.environment(at))}object(t,r){if(!Z(t))return Jt(this.facts.object(this.addressOf(t,r))??{});let i=this.called(t)?.get(r);if(!i)return Jt({});let n={};for(let{
block:s}of i.module.sites.values()){let o=s.type==="output"&&N(s,"value");o&&Object.defineProperty(n,s.labels[0]??"",{enumerable:!0,get:()=>i.output(o.expr)})}return n}outputs=new Map;output(t){return this.
outputs.has(t)||(this.outputs.set(t,$),this.outputs.set(t,this.evaluate(t))),this.outputs.get(t)}},rr=({module:e,type:t,name:r,key:i})=>(0,a.D)((0,a.F)(e),`${t}.${r}${(0,a.E)(i)}`);function ir(e){let t=Object.
entries(e.after??{}).filter(([r])=>!(0,a.O)((0,a.J)(e.unknown,r)));return{id:`(new ${e.address})`,...Object.fromEntries(t)}}function lt(e,t){let r=new Map(t?[]:e.slots.filter(({after:n})=>n).map(n=>[rr(
n),n])),i=new Map(e.lookups.map(n=>[rr({...n,type:`data.${n.type}`}),n.values]));return{variable:n=>(0,a.J)(e.variables,n),object(n){let s=r.get(n);return s?ir(s):t?.get(n)??i.get(n)}}}var nr=/^terraform\.tfvars(\.json)?$|\.auto\.tfvars(\.json)?$/,
Di=/\.tfvars(\.json)?$/;function ft(e,t){let{workTree:r}=e,i=r.list(t),n=i.filter(s=>!s.startsWith(".")).flatMap(s=>{let o=r.list((0,$t.join)(t,s));return o.some(l=>l.endsWith(".tf"))?[]:o.map(l=>`${s}\
/${l}`)});return[...i.filter(s=>!nr.test(s)),...n].filter(s=>Di.test(s))}function sr(e,t){let r=e.read(t)?.text;if(r===void 0)return;if(t.endsWith(".json")){let s=Li(r);return s&&new Map(Object.entries(
s))}let i=e.parser.parse(r),n={bound:new Map,resolve:()=>$,readFile:()=>$};return"errorAt"in i?void 0:new Map(i.attributes.map(({name:s,expr:o})=>[s,Xt(o,n)]))}function Li(e){try{let t=JSON.parse(e);return(0,a.I)(
t)?t:void 0}catch{return}}function ut(e,t){let r=l=>sr(e,(0,$t.join)(t.dir,l)),i=e.workTree.list(t.dir).filter(l=>nr.test(l)),n=[...i.filter(l=>!l.includes(".auto.")),...i.filter(l=>l.includes(".auto."))].
map(r),s=ft(e,t.dir).map(r),o=e.workTree.list(t.dir).includes("terragrunt.hcl")||[...n,...s].includes(void 0);return new De(e,t,{variable:l=>o||s.some(f=>f?.has(l))?$:n.findLast(f=>f?.has(l))?.get(l),
object:()=>{}})}var or=(e,t)=>t?.kind==="plan"?new De(e,e.root,lt(t)):ut(e,e.root),dt=(e,t)=>e===t||e.startsWith(`${t}.`);function ar(e,t,r){let i=new Set(e.incidents.flatMap(({origins:l})=>l.map(({series:f,
slot:u})=>f??u))),n=new Set(r.flatMap(l=>l.kind==="arithmetic"?[l.declared.block]:[])),s=({cause:l,origins:[{slot:f}]})=>l==="derived-value"&&f!==void 0&&t?.siteOf(f.block)!==void 0&&!n.has(f.block),o=({
origins:l})=>l.some(({series:f,slot:u})=>i.has(f??u));return ki(e.world).filter(l=>!s(l)&&!o(l))}function Pi(e,t){let r=Pt(or(t,e.world.plan)),i=ar(e,t,r),n=new Set(i.flatMap(({origins:o})=>o.flatMap(
({series:l,slot:f})=>[l?.block,f?.block]))),s=r.flatMap(o=>{if(o.kind!=="arithmetic"||n.has(o.declared.block))return[];let l=e.world.series.find(({block:f,olds:u})=>f===o.declared.block&&u.some(a.da));
return l?ke([{cause:"derived-value",confidence:"certain",sources:[],series:l,path:[o.attribute]}],[]):[]});return[...i,...s]}function Wr(e,t,r){let i=t&&or(t,e?.world.plan),n=i?Pt(i):[],s=e?ar(e,t,n):
[],o=Ei(n,s),l=e?s.map(u=>Ut(e,u,o,r)):[];if(!i)return l;let f=n.flatMap(u=>{let d=ji(u,i,o),c=l.filter(({blocks:h})=>h.some(p=>d.blocks.some(k=>dt(p,k)))),m=c.find(({cause:h})=>h===d.cause)??(u.kind===
"arithmetic"?c[0]:void 0);if(m&&u.kind==="arithmetic"){let{call:h}=u.arithmetic;m.explanation=a.Ca`${m.explanation} A range comes from ${Vt(h)}, and has to be pinned.`,m.locations.push(de(h.file,h.expr)),
m.cause==="derived-value"&&(m.confidence="certain")}return m||e&&Ri(d,e)?[]:[d]});return[...l,...f]}function Ei(e,t){let r=e.flatMap(n=>n.kind==="arithmetic"&&n.arithmetic.follows.includes("length")?[
n.declared.block]:[]),i=t.flatMap(({origins:n})=>n).flatMap(({series:n,motion:s})=>n&&(s||r.some(o=>dt(n.block,o)))?[n.block]:[]);return new Set([...r,...i])}function Ri({cause:e,blocks:t,title:r,remedy:i,
keys:n},{world:s,incidents:o}){let l=e==="index-shift"&&t.some(d=>s.slotsOfBlock(d).filter(({before:c})=>c).length>1),f=o.some(({avoidable:d,altered:c})=>[...d,...c].some(({block:m})=>t.some(h=>dt(m,h)))),
u=[...(0,a.Ja)(r),...(0,a.Ja)(i),...n.map(([,d])=>d)];return l||f||u.some(d=>s.plan.secrets.hidesText(d))}function Ui({workTree:e,edited:t}){return Array.from(t,([r,{text:i,encoding:n}])=>{let s=e.locate(
r)??r,o=e.read(s);return{path:s,name:e.nameOf(s),before:o&&Buffer.from(o.text,o.encoding),after:Buffer.from(i,n)}}).filter(({before:r,after:i})=>!r?.equals(i)).sort((r,i)=>(0,a.q)(r.name,i.name))}function Ki(e,t){
let r=e.map(i=>[3,2,1].map(n=>qi(i,n)).find(n=>!t.hidesText(n.toString().replace(/^(diff|---|\+\+\+|@@|new file) .*/gm,""))));return r.includes(void 0)?void 0:Buffer.concat(r)}function qi({name:e,before:t,
after:r},i){let{hunks:n}=(0,Cr.structuredPatch)("","",t?.toString("latin1")??"",r.toString("latin1"),"","",{context:i}),[s,o]=[lr(`a/${e}`),lr(`b/${e}`)],l=e.includes(" ")&&!s.startsWith('"')?"	":"",f=[
`diff --git ${s} ${o}`,...t?[`--- ${s}${l}`]:["new file mode 100644","--- /dev/null"],`+++ ${o}${l}`,...n.flatMap(({oldStart:u,oldLines:d,newStart:c,newLines:m,lines:h})=>[`@@ -${d?u:u-1},${d} +${c},${m}\
 @@`,...h])];return Buffer.from(`${f.join(`
`)}
`,"latin1")}function lr(e){let t=Buffer.from(e).toString("latin1"),r=t.replace(/[^ !#-[\]-~]/g,i=>`\\${i.charCodeAt(0).toString(8).padStart(3,"0")}`);return r===t?e:`"${r}"`}function Ji(e,t,r,i){let{tree:n,
tasks:s,keyedBlocks:o,pinnedBlocks:l,moves:f,stateMoves:u,changes:d,otherRoots:c}=t,m=d.length?Ki(d,e.secrets):void 0,h=[o.length>0&&a.Ca`gives ${(0,a.Ea)(o.length,"block")} stable ${"for_each"} keys`,
l.length>0&&a.Ca`pins what follows position in ${(0,a.Ga)(l)}`,s.some(({way:b})=>b==="order")&&(0,a.Da)("puts the list in the order that destroys nothing"),s.some(({incident:b})=>b.cause==="positional\
-pick")&&(0,a.Da)("picks by key"),f.length>0&&a.Ca`adds ${f.length} ${"moved"} ${(0,a.Da)(f.length===1?"block":"blocks")}`].filter(b=>b!==!1),p=h.length?a.Ca`The patch ${(0,a.Ga)(h,9)}. `:[],k=u.length?
a.Ca`The script makes ${(0,a.Ea)(u.length,"state move")}: run it after the merge and before the apply. `:[],g=i===void 0?(0,a.Da)("Not yet planned with Terraform."):a.Ca`Checked with ${"terraform plan"}: ${(0,a.Ea)(
i,"avoidable loss","avoidable losses")} → 0.`,v=d.length?ft(n,n.rootDir):[],y=[d.length>0&&!m&&a.Ca`The patch is withheld because its lines hold a sensitive value. ${"shiftguard fix --write"} applies it.`,
c.length>0&&a.Ca`${(0,a.Ga)(c.map(({dir:b})=>n.workTree.nameOf(b)))} also uses a rewritten module, and gets ${"moved"} blocks worked out from its source. Plan it before you merge.`,v.length>1&&a.Ca`This root has several variable files (${(0,a.Ga)(
v)}). The moves and pins fit this plan's values only: plan the others before you merge.`];return{status:i===void 0?"unchecked":"checked",summary:[...p,...k,...g],notes:y.filter(b=>b!==!1),patch:m,moves:f,
script:u.length?(0,a.La)(u,r):void 0}}var fr=new Set([".git",".terraform",".terragrunt-cache","node_modules"]),Vi=2**24;function ge(e,t){let r=(0,P.relative)(e,t);return r!==".."&&!r.startsWith(`..${P.sep}`)&&
!(0,P.isAbsolute)(r)}var Gi=class{top;isBounded;constructor(e,t){let r=(0,K.realpathSync)(e),i=ur(r),n=(0,K.realpathSync)(t??"."),s=ge(n,r);this.isBounded=i!==void 0||t!==void 0;let o=i&&t&&s&&!ge(n,i);
this.top=i&&!o?i:s&&(0,P.dirname)(n)!==n?n:r}locate(e){if(!(0,K.existsSync)(e))return;let t=(0,K.realpathSync)(e);return!this.isBounded||ge(this.top,t)?t:void 0}list(e){let t=this.locate(e);return t&&
(0,K.statSync)(t).isDirectory()?(0,K.readdirSync)(t).sort():[]}read(e){let t=this.locate(e),r=t?(0,K.statSync)(t):void 0;if(!t||!r?.isFile()||r.size>Vi)return;let i=(0,K.readFileSync)(t),n=(0,Dr.isUtf8)(
i)?"utf8":"latin1";return{text:i.toString(n),encoding:n}}nameOf(e){return(0,P.relative)(this.top,e).split(P.sep).join("/")}moduleDirs(e=this.top){let t=(0,K.readdirSync)(e,{withFileTypes:!0}).sort((i,n)=>i.
name<n.name?-1:1),r=t.filter(i=>i.isDirectory()&&!fr.has(i.name));return[...t.some(({name:i})=>/^[^.].*\.(tf|tofu)(\.json)?$/.test(i))?[e]:[],...r.flatMap(({name:i})=>this.moduleDirs((0,P.join)(e,i)))]}};
function ur(e){return(0,K.existsSync)((0,P.join)(e,".git"))?e:(0,P.dirname)(e)===e?void 0:ur((0,P.resolve)(e,".."))}var Hi=({text:e})=>/^[([{]$/.test(e)?1:/^[)\]}]$/.test(e)?-1:0,dr=e=>[...e.replace(/^\ufeff/,
"")].length;function Yi(e,t,r){let i=Zi(e,t),n=d=>r.some(({start:c,end:m})=>c<=d.end&&m>=d.start),s=new Set(i.filter(n)),o=(d,c,m)=>{for(let h of Qi(e,i,p=>p[d]!==void 0)){if(!h.some(k=>s.has(k)))continue;
let p=Math.max(...h.map(k=>dr(m(k))));for(let k of h)k.gaps[c]=" ".repeat(p-dr(m(k))+1),s.add(k)}},l=d=>d.lead+(d.assignment===void 0?"":d.gaps[0]+d.assignment);o("assignment",0,d=>d.lead),o("comment",
1,l);let f="",u=0;for(let d of i)f+=e.slice(u,d.start)+l(d)+(d.comment===void 0?"":d.gaps[1]+d.comment),u=d.end;return f+e.slice(u)}function Zi(e,t){let r=[];for(let[i,n]of t.entries())(i===0||e.slice(
t[i-1].end,n.start).includes(`
`))&&r.push([]),r.at(-1)?.push(n);return r.map(i=>{let[n,s]=[i[0],i.at(-1)],o=i.length>1&&s.isComment&&!s.text.startsWith("/*")?s:void 0,l=o?i.slice(0,-1):i,f=l.findIndex(p=>p.text==="="),u=f>0&&l.slice(
f).reduce((p,k)=>p+Hi(k),0)===0,d=e.lastIndexOf(`
`,n.start)+1,c=l.at(-1).end,[m,h]=u?[l[f-1].end,l[f].start]:[c,c];return{start:d,end:s.end,lead:e.slice(d,m),assignment:u?e.slice(h,c):void 0,comment:o?.text,gaps:[e.slice(m,h),e.slice(c,o?.start??c)]}})}
function Qi(e,t,r){let i=[];for(let[n,s]of t.entries()){if(!r(s))continue;let o=t[n-1];o&&r(o)&&e.slice(o.end,s.start).split(`
`).length===2?i.at(-1)?.push(s):i.push([s])}return i}var ct=class{constructor(e){this.tree=e}tree;edits=new Map;endings=new Map;replace(e,{start:t,end:r},i){(0,a.k)(this.edits,e,{start:t,end:r,text:i})}insert(e,t,r){
this.replace(e,{start:t,end:t},r)}addBlock(e,t){(0,a.k)(this.endings,e,t)}apply(){let e=new Map;for(let t of new Set([...this.edits.keys(),...this.endings.keys()])){let{text:r,encoding:i}=this.tree.read(
t)??{text:"",encoding:"utf8"},n=(r||(this.tree.root.files[0]?.text??"")).includes(`\r
`)?`\r
`:`
`,s=[...this.edits.get(t)??[],...this.ending(t,r)],o=u=>{let d=u.replace(/\r?\n/g,n);if(i==="latin1"&&/[^\0-\xff]/.test(d))throw new a.b(`${t} is not UTF-8, and cannot hold the new keys`);return d},[l,
f]=Xi(r,s.map(u=>({...u,text:o(u.text)})));e.set(t,{text:Yi(l,this.tree.parser.tokens(l),f),encoding:i})}return this.tree.withFiles(e)}ending(e,t){let r=this.endings.get(e);if(!r)return[];let i=!t.trim()||
/\n\r?\n$/.test(t)?"":t.endsWith(`
`)?`
`:`

`;return[{start:t.length,end:t.length,text:`${i}${r.join(`

`)}
`}]}};function Xi(e,t){let r=[...(0,a.j)(t,({start:o,end:l,text:f})=>`${o} ${l} ${f}`).values()].map(([o])=>o),i=[],n="",s=0;for(let o of r.sort((l,f)=>l.start-f.start||l.end-f.end)){if(o.start<s)throw new a.b(
"two of its changes fall on the same expression");n+=e.slice(s,o.start),i.push({start:n.length,end:n.length+o.text.length}),n+=o.text,s=o.end}return[n+e.slice(s),i]}var cr=e=>e.replaceAll(`
`,`
  `);function en({file:e,block:t}){let r=e.text.lastIndexOf(`
`,t.start)+1,i=/(?:^[ \t]*(?:#|\/\/).*\r?\n|^[ \t]*\/\*(?:(?!\*\/)[\s\S])*\*\/[ \t]*\r?\n)*(?![\s\S])/m.exec(e.text.slice(0,r));return Math.max(i?.index??r,e.text.startsWith("\uFEFF")?1:0)}function pt(e,t,r,i,n){
let[s]=t.toSorted((l,f)=>(0,a.q)(l.file.name,f.file.name)||l.block.start-f.block.start),o=n?`  # ${n}
`:"";e.insert(s.file.path,en(s),`locals {
${o}  ${r} = ${cr(i)}
}

`)}function tn(e,t,r,i){let n=[`variable "${r}" {`,...Object.entries(i).map(([o,l])=>`  ${o} = ${l}`),"}"].join(`
`),s=[...t.sites.values()].findLast(({block:o})=>o.type==="variable");s?e.insert(s.file.path,rn(s.file.text,s.block.end),`

${n}`):e.addBlock((0,Lr.join)(t.dir,"variables.tf"),n)}function Le(e,{file:t,block:r},i,n,s){let o=t.text.lastIndexOf(`
`,r.end-1)+1,l=/\n\s*\n$/.test(t.text.slice(0,o))?"":`
`;e.insert(t.path,o,`${l}${s?`  # ${s}
`:""}  ${i} = ${cr(n)}
`)}function rn(e,t){let r=e.slice(t).search(/\r?\n/);return r<0?e.length:t+r}var nn=/\bsource"?\s*[=:]\s*"(\.\.?[/\\][^"]*)"/g,sn=class{constructor(e){this.tree=e}tree;mentions;linked=new Set;rootsAbove(e){
let t=new Set([e]),r=new Set;for(let i of t)for(let n of(this.index().get(i.dir)??[]).map(s=>this.tree.moduleAt(s)))n===i||!n.opaque.length&&!this.tree.reachedFrom(n).has(i)||(t.add(n),r.add(i));return[
...t].filter(i=>i!==e&&!r.has(i))}isLinked(e){return this.index(),this.linked.has(e)}index(){if(this.mentions)return this.mentions;let{workTree:e}=this.tree;this.mentions=new Map;for(let t of e.moduleDirs())
for(let r of e.list(t).filter(i=>/\.(tf|tofu)(\.json)?$/.test(i))){let i=e.locate((0,_e.join)(t,r));i&&i!==(0,_e.join)(t,r)&&this.linked.add(i);for(let[,n=""]of e.read((0,_e.join)(t,r))?.text.matchAll(
nn)??[]){let s=e.locate((0,_e.join)(t,n.replace(/\\+/g,"/")));s&&(0,a.k)(this.mentions,s,t)}}return this.mentions}};function fe(e,t){let{line:r}=de(e,t);return`${e.name}:${r}`}var on=class{constructor(e,t){
this.detection=e,this.tree=t,this.callers=new sn(t),this.root=new De(t,t.root,lt(this.plan))}detection;tree;root;callers;roots=new Map;bySite;get plan(){return this.detection.world.plan}scopeOf(e){if(!e.
parent)return this.root;let t=this.scopeOf(e.parent),r=t?.module.sites.get(`module.${e.name}`);return r&&t?.called(r)?.get(e.key)}scopesOf(e){let t=this.root.find(e);if(!t)throw new a.b(`it cannot wor\
k out the instances of the module in ${this.nameOf(e)}`);return t}instances(e,t){let r=e.instances(t);if(!r)throw new a.b(`it cannot follow the count or for_each of ${t.name} (${fe(t.file,t.block)})`);
return r}isPublic(e,t){let r=i=>{let n=ne(i);if(n?.block.type!=="data"&&n?.block.type!=="resource")return!1;let s=i.expr.parent?.kind==="index"?i.expr.parent.parent:i.expr.parent,o=[...i.calls,n].map(
({name:l})=>l).join(".");return s?.kind==="attribute"&&this.plan.secrets.hidesAttribute(o,[s.name])};return!this.scopesOf(e.module).map(i=>Y(e,t,i.calls)).some(i=>Ye(i)||V(i).some(r))}sampleOf(e,t){let r=this.
scopesOf(e.module).find(i=>this.instances(i,e).length);return r?.evaluate(t,this.instances(r,e)[0])}siteOf(e){let{sites:t,isComplete:r}=this.tree.route(e),i=t.at(-1);if(r&&i)return i;let n=i?Z(i)&&this.
tree.calledBy(i):this.tree.root;if(!n)throw new a.b(`${e} is declared outside the work tree`);let s=n.opaque[0];throw new a.b(s?`${s.name} ${s.why}`:`the plan does not match the source: ${e} is not de\
clared. Plan again`)}seriesAt(e){if(!this.bySite){let t=new Map,r=this.detection.world.series.filter(({state:i})=>i!=="dropped");this.bySite=(0,a.j)(r,({block:i})=>(0,a.l)(t,i,()=>this.tree.siteOf(i)))}
return this.bySite.get(e)??[]}otherRoots(e){return(0,a.l)(this.roots,e,()=>this.callers.rootsAbove(e).filter(t=>t!==this.tree.root))}isPrivate(e){return this.scopesOf(e).length===1&&!this.otherRoots(e).
length}nameOf(e){return this.tree.workTree.nameOf(e.dir)||"."}},re=class extends a.b{constructor(e){super(`the plan does not match the source: ${e}. If the fix is applied already there is nothing to d\
o; otherwise plan again`)}};function an(e,t,r){let{tree:i,plan:n}=e;if(!i.root.files.length&&!i.root.opaque.length){if(t.some(({module:o})=>n.configuration.foreignCall(o)))return;throw new a.b(`there \
are no .tf files in ${i.rootDir}. Name the root module with --dir`)}let s=[...i.reachedFrom(i.root)].flatMap(({opaque:o})=>o).find(({isBroken:o})=>o);if(s)throw new a.b(`${s.name} ${s.why}`);ln(e);for(let o of t.
filter(({news:l})=>l.length))fn(e,o);for(let{block:o,module:l,key:f,address:u}of r){let d=pr(e,o,l,f),c=d&&e.scopeOf(l)?.instances(d);if(c&&!c.some(m=>m.key===f))throw new re(`${u} is not declared`)}}
function ln({tree:e,plan:t,root:r}){for(let[i,n]of Object.entries(t.configuration.variablesOf(""))){let s=e.root.sites.get(`var.${i}`),[o,l]=["default","type"].map(d=>s&&N(s.block,d));if(!s||!o||l&&W(
s.file,l).includes("set("))continue;let[f,u]=[r.evaluate(o.expr),(0,a.J)(n,"default")];if(!(!Array.isArray(f)||!Array.isArray(u))&&(f.length!==u.length||f.some((d,c)=>typeof d=="string"&&d!==(0,a.N)(u[c]))))
throw new re(`the default of var.${i} has changed`)}}function pr(e,t,r,i){let n=e.plan.configuration.foreignCall(r),s=[...(0,a.G)(n?.module??r).map(o=>[o.path,o.key]),...n?[]:[[t,i]]].map(([o,l])=>{let f=e.
siteOf(o),u=l===void 0?void 0:typeof l=="number"?"count":"for_each";if(j(f.block)?.name!==u)throw new re(`${o} (${fe(f.file,f.block)}) is keyed in another way`);return f});return n?void 0:s.at(-1)}function fn(e,t){
let r=pr(e,t.block,t.newModule,t.news[0]?.key);if(!r){un(e,t.newModule);return}let i=r.module.opaque.find(({text:f})=>r.block.labels.every(u=>f.includes(u)));if(i)throw new a.b(`${i.name} ${i.why}, an\
d may refer to ${r.name}`);let n=e.scopeOf(t.newModule),s=n?.instances(r);if(!n||!s)return;let o=e.detection.world.seriesBeside(t).filter(({block:f})=>f===t.block),l=new Map(o.flatMap(({news:f})=>f).map(
f=>[f.key,f]));if(s.length!==l.size||!s.every(({key:f})=>l.has(f)))throw new re(`${t.block} (${fe(r.file,r.block)}) has other instances`);for(let f of s){let u=l.get(f.key);u&&(0,a.da)(u)&&dn(n,r,f,u)}}
function un(e,t){let{configuration:r}=e.plan,i=r.foreignCall(t)?.module??t,n=e.scopeOf(i.parent??i);for(let{kind:s,name:o,value:l}of r.inputSources(i)){let f=s==="input"&&N(e.siteOf(i.path).block,o.split(
".").at(-1)),u=f&&Array.isArray(l)?n?.evaluate(f.expr):void 0;if(se(u)&&!oe(u,l))throw new re(`${o} has changed`)}}function dn(e,t,r,i){for(let{name:n,expr:s}of t.block.attributes){let o=(0,a.J)(i.after,
n);if(typeof o!="string"||n==="location"||!/^(name|zone|range)$/.test((0,a.X)(i.type,[n],o)))continue;let l=e.evaluate(s,r);if(typeof l=="string"&&l.toLowerCase()!==o.toLowerCase())throw new re(`the ${n}\
 of ${i.address} has changed`)}}function U(e,t){let r=`x = ${t}
`,i=e.parser.parse(r),n="errorAt"in i?void 0:i.attributes[0]?.expr;if(!n)throw new a.b("an expression that it would have to write does not parse");return{text:r,expr:n}}function C({text:e,expr:t},r=()=>{}){
let i=n=>{let s=r(n,i,e);if(s!==void 0)return s;let o="",l=n.start;for(let f of Ie(n))o+=e.slice(l,f.start)+i(f),l=f.end;return o+e.slice(l,n.end)};return i(t)}var ve=e=>C({...e,expr:_(e.expr)},(t,r)=>{
let i=E(t);return i&&`${r(_(i.list))}[${r(_(i.key))}]`}).replace(/\s+/g,""),be=(e,t)=>["operation","conditional"].includes(U(e,t).expr.kind)?`(${t})`:t,we=(e,t)=>r=>S(r)===e||r.kind==="variable"&&r.name===
e?t:void 0,ht=e=>e.length===1?e[0]:`"${e.map(t=>`\${${t}}`).join(":")}"`;function xe(e){if(typeof e=="string")return(0,a.h)(e);if(Array.isArray(e))return`[${e.map(xe).join(", ")}]`;if(!(0,a.I)(e))return String(
e);let t=Object.entries(e).map(([r,i])=>`${(0,a.h)(r)} = ${xe(i)}`);return t.length?`{ ${t.join(", ")} }`:"{}"}var cn=class{given=new Set;fresh(e,t,r){let i=r.replace(/[^\w]+/g,"_").replace(/^(?=\d)/,
"_");for(let n=1;;n++){let s=n===1?i:`${i}_${n}`,o=`${t}.${s}`;if(!(e.locals.has(o)||e.sites.has(o)||e.opaque.some(({text:l})=>l.includes(s))||this.given.has(`${e.dir} ${o}`)))return this.given.add(`${e.
dir} ${o}`),s}}};function Pe(e,t){let r=n=>new RegExp(`(?<![\\w.])${n}(?![\\w])`).test(t),i=/^(var|local|data|module|each|count|self|path|terraform|for|in|if|null|true|false)$/;return[e,`${e}_item`,"i\
tem","entry"].find(n=>!i.test(n)&&!r(n))??`${e}_`}var mt=e=>e.match(/(?<=\.)[A-Za-z_]\w*/g)?.at(-1)??"items",Ee=e=>e.replace(/ies$/,"y").replace(/(x|ss)es$/,"$1").replace(/(?<!s)s$/,""),pn=/cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/,
hn=new Map([["cidr_block","ipv4_cidrs"],["ipv6_cidr_block","ipv6_cidrs"]]);function mn(e,t,r){let{configuration:i,secrets:n}=e.plan;for(let[s,o]of(0,a.j)(t,({slot:l})=>l.module)){let{module:l,source:f}=i.
foreignCall(s)??{module:s,source:""},u=e.siteOf(l.path),d=e.scopeOf(l.parent);if(!d||j(u.block)||!e.isPrivate(u.module))throw new a.b(`${l.path} has several instances, whose values cannot be pinned on\
 one call`);let c=(m,h,p)=>{let k=e.detection.world.slotsOfBlock(m).filter(y=>y.module===s&&y.after),g=y=>(p?o.find(b=>b.slot===y&&(0,a.V)(b.path)===(0,a.V)(h))?.value:void 0)??(0,a.K)(y.after,h)??null,
v=k.sort((y,b)=>Number(y.key)-Number(b.key)).map(g);if(!(0,a.Q)(v).every(y=>n.allows(m,h,y)))throw new a.b(`the ${(0,a.aa)(h)} of ${m} has to be pinned, and is sensitive`);return v};for(let[,[{slot:m,
path:h}]]of(0,a.j)(o,p=>`${p.slot.block} ${(0,a.V)(p.path)}`)){let p=pn.test(f)?hn.get(String(h[0])):void 0;if(p){let x=(F,J)=>c(`${s.path}.aws_subnet.${F}`,h,J),w=N(u.block,p),D=[{private:x("private",
!1),public:x("public",!1)}];if(w&&!oe(d.evaluate(w.expr),D))throw new re(`${p} of ${u.name} has changed`);hr(r,u,p,`[{
  private = ${xe(x("private",!0))}
  public = ${xe(x("public",!0))}
}]`);continue}let[k,g]=[c(m.block,h,!1),c(m.block,h,!0)],v=x=>u.block.attributes.filter(({expr:w})=>oe(d.evaluate(w),x)).map(({name:w})=>w),[y,...b]=v(k);if(!y&&v(g).length)throw new re(`${u.name} is \
pinned already`);if(!y||b.length||/zone/.test((0,a.aa)(h)))throw new a.b(`no input of ${u.name} sets just the ${(0,a.aa)(h)} of ${m.block}`);hr(r,u,y,xe(g))}}}function hr(e,t,r,i){let n=N(t.block,r);n?
e.replace(t.file.path,n.expr,i.replaceAll(`
`,`
  `)):Le(e,t,r,i,"Pinned, so that they no longer follow the number or order of zones.")}function kn(e,t,r){let i=[...kr(t,r.pinned).flatMap(n=>gn(t,n,r)??[]),...vn(t)].flatMap(n=>bn(e,t,n));return Array.
from((0,a.j)(i,n=>ve(U(e.tree,n))).values(),([n])=>n)}function yn(e,t){return kr(e,t).flatMap(r=>{let i=r.parent,[n]=(i&&I(i,"element"))??[];if(n)return[`floor(count.index / length(${W(e.file,n.kind===
"splat"?n.of:n)}))`];let s=i?.kind==="operation"&&i.operands[0]===r?i.operands[1]:void 0;if(i?.kind!=="operation"||!s)return[];let o=W(e.file,s);return i.operator==="%"?[`floor(count.index / ${o})`]:i.
operator==="/"?[`count.index % ${o}`]:[]})}var mr=(e,t)=>e!==void 0&&(t(e)||mr(e.parent,t)),kr=(e,t)=>Ge(e.block).filter(r=>r!==j(e.block)).flatMap(({expr:r})=>q(r)).filter(r=>/^(count\.index|each\.(key|value))$/.
test(S(r)??"")).filter(r=>!mr(r,i=>t.has(i)||i.kind==="for")),yr=(e,t)=>/^(resource|module)$/.test(e.module.sites.get(t??"")?.block.type??"");function gn(e,t,{keyOfTarget:r}){let i=Fe(t),n=i&&E(i);if(!i||
!n)return S(t)==="each.value"?W(e.file,kt(t)):void 0;let s=_(n.list),o=S(s.kind==="splat"?s.of:s);if(!yr(e,o))return W(e.file,kt(i));let l=W(e.file,n.key);return r(o,i.kind==="call"&&n.key===t?`${l} %\
 length(${o})`:l)}function vn(e){let t=j(e.block);if(t?.name!=="count")return["each.value"];let{file:r,expr:i}=H(Y(e,t.expr)),n=q(i).map(s=>I(s,"length")?.[0]).find(a.o);return!n||yr(e,S(n))?[]:[`${W(
r,n)}[count.index]`,`keys(${W(r,n)})[count.index]`]}function kt(e){let t=e.parent,[r,i]=t?.kind==="index"?[t.of,t.key]:(t&&I(t,"lookup"))??[],n=t?.kind==="attribute"||r===e&&R(i)!==void 0;return t&&n?
kt(t):e}function bn(e,t,r){let i=e.sampleOf(t,U(e.tree,r).expr);return le(i)?Object.keys(i).filter(n=>/^[A-Za-z_]\w*$/.test(n)&&typeof i[n]=="string").sort((n,s)=>Number(/name|key/.test(s))-Number(/name|key/.
test(n))).map(n=>`${r}.${n}`):[r]}function Re(e,t,r){let i=t.map(n=>{let s=r.map(({expr:o})=>e.evaluate(o,n));return s.every(o=>typeof o=="string"&&o!==""||typeof o=="number")?s.join(":"):void 0});return i.
every(a.o)?i:void 0}function gr(e,t,r){let i=e.scopesOf(t.module),n=h=>h.flatMap(p=>{let k=U(e.tree,p),g=i.map(v=>Re(v,e.instances(v,t),[k]));return g.every(a.o)?[{...k,source:p,values:g}]:[]}),s=n(kn(
e,t,r)).filter(h=>!xn(h)&&$n(e,t,h)),o=s.filter(({values:h})=>!(0,a.y)(h.flat()[0])),l=i.indexOf(r.keys?.scope),f=r.keys?.values??[],u=h=>o.filter(({values:p})=>p[l]?.every((k,g)=>h(f[g]??"",k))),d=({
values:h})=>f[0]?.lastIndexOf(h[l]?.[0]??"")??0,c=u((h,p)=>h.includes(p)).sort((h,p)=>d(h)-d(p)),m=o.length?[...o,...n(yn(t,r.pinned))]:[];return[u((h,p)=>h===p),c,o,s,m].map(wn).find(a.o)}function wn(e){
let t=e.find(({values:s})=>s.every(a.n)),r=e[0]?.values;if(t||!r)return t&&[t];let i=s=>(0,a.p)(r.map((o,l)=>new Set(o.map((f,u)=>s.map(({values:d})=>d[l]?.[u]).join(":"))).size)),n=[];for(let s of e)
i([...n,s])>i(n)&&n.push(s);return i(n)===r.flat().length?n:void 0}var xn=({values:e})=>e.every(a.ka)&&e.some(({length:t})=>t>1)&&!e.flat().some(a.ca);function $n(e,t,{expr:r,values:i}){return i.flat().
some(n=>e.plan.secrets.hidesText(n)||(0,a.na)(n)||n.startsWith("(new "))?!1:e.isPublic(t,r)}function vr(e,t,r){let i=o=>t.get(S(_(o))??""),n=({site:o})=>j(o.block)?.name==="count",s=r?.attribute.name===
"depends_on"||r?.attribute.name==="replace_triggered_by";return(o,l,f)=>{let u=r?f.slice(r.attribute.start,r.attribute.end).replace(/"[^"$]*"/g,""):f,d=b=>{let x=_(b),w=x.kind==="splat"?x.of:x,D=I(w,"\
values")?.[0],F=i(D??w);if(!(!F||n(F)===(D!==void 0)))return{...F,suffix:x.kind==="splat"?l(x.each).slice(x.marker.end-x.marker.start):""}},c=E(o),m=c&&o.kind==="index"?i(c.list):void 0,h=m?{...m,suffix:""}:
c&&d(c.list);if(c&&h&&(m||n(h))){let{site:b,keying:x,suffix:w}=h;if(r?.site&&x.isOwnIndex(r.site,c.key,b,o.kind==="call"))return`${b.name}[each.key]${w}`;let D=R(c.key),F=r&&D!==void 0?On(e,h,D,r):void 0;
if(F!==void 0)return`${b.name}[${(0,a.h)(F)}]${w}`;if(s)return b.name;if(o.kind==="index")return`${b.name}[${x.keyAt(l(c.key))}]${w}`}let p=o.parent,k=i(o)!==void 0,g=s||p!==void 0&&I(p,"length")!==void 0,
v=k?void 0:d(o);if(v&&_(o)===o)return g?v.site.name:v.keying.inOrder(v.site,v.suffix,u);let y=_(o)===o?i(o):void 0;if(y){if(g)return y.site.name;let b=p?.kind==="for"&&p.collection===o&&!p.keyName;return b&&
p.key&&!p.groups?y.site.name:b?y.keying.inOrder(y.site,"",u):y.keying.asBefore(y.site,u)}return Mn(o,f,i,u)}}function Mn(e,t,r,i){if(e.kind!=="for"||e.key||e.keyName||e.condition)return;let n=r(e.collection),
[,s]=new RegExp(`^${e.valueName}((?:\\.\\w+)*)$`).exec(C({text:t,expr:e.value}))??[];return n&&s!==void 0?n.keying.inOrder(n.site,s,i.replace(C({text:t,expr:e}),"")):void 0}function On(e,{site:t,keying:r},i,n){
if(n.blocks[0]?.type==="output"||!e.isPrivate(t.module))return;let{world:s}=e.detection,o=e.seriesAt(t).find(({news:p})=>p.some(({key:k})=>String(k)===String(i))),l=o&&e.scopeOf(o.newModule);if(!o||!l)
return;let f=(n.site?e.seriesAt(n.site):[]).flatMap(({olds:p})=>p).filter(a.da),u=f.flatMap(p=>s.links.from(p).filter(({path:k})=>k[0]===n.attribute.name)).flatMap(({target:p})=>s.entriesAround(p).filter(
k=>s.seriesOf(k)===o)),d=o.olds.find(({key:p})=>String(p)===String(i)),c=new Set(u).size===1&&f.every(p=>e.detection.judge.fateOf(p)!=="doomed")?u[0]:f.length?void 0:d,m=(c&&s.destinationOf(c)?.key)??
i,h=e.instances(l,r.lead).find(p=>String(p.key)===String(m));return h&&Re(l,[h],r.atoms)?.[0]}function br(e){let t=new Map(Array.from(e.sites.values(),r=>[r.block,r]));return e.files.flatMap(r=>{let i=(n,s)=>[
...n.attributes.map(o=>({attribute:o,blocks:s,file:r,site:t.get(s[0])})),...n.blocks.flatMap(o=>i(o,[...s,o]))];return i(r,[])})}function Sn(e,t,r,i,n){let s=(0,a.j)(t,({lead:o})=>o.module);for(let o of new Set(
[...s.keys(),...r.keys()]))An(e,o,s.get(o)??[],r.get(o)??new Map,i,n)}function An(e,t,r,i,n,s){let o=new Map(r.flatMap(c=>c.sites.map(m=>[m.name,{site:m,keying:c}]))),l=br(t).filter(c=>!jn(c,o)),f=c=>{
let m=c.site&&o.get(c.site.name),h=[vr(e,o,c),...m?[m.keying.inside(m.site)]:[]],p=(...g)=>h.reduce((v,y)=>v??y(...g),void 0),{text:k}=c.file;return C({text:k,expr:c.attribute.expr},(g,...v)=>i.get(g)?.(
()=>C({text:k,expr:g},p))??p(g,...v))},u=l.filter(({site:c,attribute:m})=>!c||!o.has(c.name)||m!==j(c.block));for(let c of u)f(c);for(let c of r)c.settle();for(let c of u){let m=f(c);if(m!==W(c.file,c.
attribute.expr)){if(_n(c)&&/\beach\.value\b/.test(m))throw new a.b(`a destroy-time provisioner (${fe(c.file,c.attribute)}) reads count.index, and may not read each.value`);n.replace(c.file.path,c.attribute.
expr,m)}}let d=c=>C(U(e.tree,c),vr(e,o,void 0));for(let c of r)c.declare(n,s,d)}function jn({blocks:[e],attribute:t,file:r},i){if(!e||!["moved","import","removed"].includes(e.type)||!["from","to"].includes(
t.name))return!1;let n=ze(t.expr).find(l=>i.has(l)),s=t.expr.kind!=="index"&&e.type==="moved",o=e.type==="moved"&&(t.name==="to"||s||n?.startsWith("module."));if(n&&!o)throw new a.b(`the ${e.type} blo\
ck at ${fe(r,e)} names ${n} by its old keys`);return!0}function _n({blocks:e}){return e.some(t=>{let r=t.type==="provisioner"?N(t,"when")?.expr:void 0;return(r?.kind==="variable"?r.name:R(r))==="destr\
oy"})}var Se=e=>S(_(e))==="count.index";function Tn(e){if(e.kind!=="conditional")return{length:e};let{condition:t,yes:r,no:i}=e;return R(i)===0?{length:r,condition:t}:R(r)===0?{length:i,condition:t,isNegated:!0}:
{length:e}}var Nn=class{constructor(e,t,r,i){this.context=e,this.sites=t,this.lead=r,this.atoms=i;let n=i.flatMap(({text:s,expr:o})=>q(o).filter(Se).map(({parent:l})=>{let f=l&&E(l);return f&&Se(f.key)?
C({text:s,expr:f.list}):void 0}));this.list=new Set(n).size===1?n[0]:void 0,this.domains=new Map(t.map(s=>[s,this.domainOf(s)])),this.isText=typeof e.sampleOf(r,i[0].expr)=="string";for(let[s,{isList:o,
guard:l,count:f}]of this.domains){let u=o?l:f;if(u&&!e.isPublic(s,U(e.tree,u).expr))throw new a.b(`the count of ${s.name} is sensitive, which a for_each may not be`)}}context;sites;lead;atoms;list;domains;isText;needs=new Set;holds;domainOf(e,t=this.
sites.length){let{expr:r}=j(e.block),i=H(Y(e,r)),n=p=>W(i.file,p),{length:s,condition:o,isNegated:l}=Tn(i.expr),f=o&&(l?`!${be(this.context.tree,n(o))}`:n(o)),u=H({...i,expr:s}),d=I(u.expr,"length")?.[0],
c=d&&this.sites.find(({name:p})=>p===S(d.kind==="splat"?d.of:d));if(c&&c!==e&&t>0){let p=this.domainOf(c,t-1);if(!f)return p;if(!p.guard&&p.isList)return{count:W(e.file,r),isList:!0,guard:f}}let m=d&&
W(u.file,d),h=this.list!==void 0&&m!==void 0&&([m,`keys(${m})`].includes(this.list)||Ye(u));return{count:W(e.file,r),isList:h,guard:h?f:void 0}}domain(e){return this.domains.get(e)}key(e){return ht(this.
atoms.map(t=>C(t,e)))}keyOfElement(e){return this.key(t=>E(t)&&Se(E(t)?.key)?e:void 0)}keyAt(e){if(this.list&&this.domain(this.lead).isList&&!/%/.test(e))return this.keyOfElement(`${be(this.context.tree,
this.list)}[${e}]`);let t=be(this.context.tree,e);return this.key(r=>S(r)==="count.index"?r.parent?.kind==="operation"?t:e:void 0)}inside(e){let[t]=this.atoms.length===1&&this.isText?this.atoms.map(ve):
[],r=this.list&&I(U(this.context.tree,this.list).expr,"keys")&&this.list.slice(5,-1);return(i,n,s)=>{if(S(i)==="count.index")return this.needing("position","each.value");if(i.kind!=="index"&&i.kind!==
"attribute"&&i.kind!=="call")return;if(ve({text:s,expr:i})===t)return"each.key";let o=E(i);if(!o||!Se(o.key)||!this.domain(e).isList)return;let l=C({text:s,expr:o.list});return r&&l===`values(${r})`&&
this.keyOfElement("")===""?`${r}[each.key]`:l===this.list&&this.holds!=="position"?this.needing("element","each.value"):void 0}}needing(e,t){return this.needs.add(e),t}isOwnIndex(e,t,r,i){if(!Se(t)||!this.
sites.includes(e))return!1;let[n,s]=[this.domain(e),this.domain(r)];return!i||n.isList&&s.isList||n.count===s.count}inOrder(e,t,r){let{isList:i,guard:n,count:s}=this.domain(e),o=`${r} ${this.key(()=>{})}\
 ${s}`;if(!i){let f=Pe("i",o);return`[for ${f} in range(${s}) : ${e.name}[${this.keyAt(f)}]${t}]`}let l=Pe(this.elementName,o);return`[for ${l} in ${this.list} : ${e.name}[${this.keyOfElement(l)}]${t}${n?
` if ${n}`:""}]`}asBefore(e,t){return this.inOrder(e,"",t)}get elementName(){let e=mt(this.list??""),t=Ee(e).split("_").at(-1);return this.list?.startsWith("keys(")?"key":Ee(e)===e||!/^[a-z]/i.test(t)?
"item":t}settle(){let e=[...this.domains.values()],t=this.keyOfElement("")===""&&this.isText&&!this.needs.has("element"),r=this.needs.has("position")||e.some(({isList:i,guard:n})=>!i||n&&!t);this.holds=
r?"position":t?"nothing":"element"}collection({isList:e,count:t}){let r=`${this.key(()=>{})} ${t}`,[i,n]=[Pe("i",r),Pe(this.elementName,r)];if(!e)return`{ for ${i} in range(${t}) : ${this.keyAt(i)} =>\
 ${i} }`;if(this.holds==="nothing")return`toset(${this.list})`;let[s,o]=this.holds==="element"?[n,n]:[`${i}, ${n}`,i];return`{ for ${s} in ${this.list} : ${this.keyOfElement(n)} => ${o} }`}declare(e,t,r){
for(let[i,n]of(0,a.j)(this.sites,s=>r(this.collection(this.domain(s))))){let[s]=n,o=n.length>1&&this.holds!=="nothing"&&n.some(f=>!this.domain(f).guard)?t.fresh(s.module,"local",this.localName):void 0,
l=this.holds==="position"?"Each member's position, for lists that run in parallel. Instances are known by key.":void 0;o&&pt(e,n,o,i,l);for(let f of n){let{guard:u}=this.domain(f),d=o?`local.${o}`:i,c=u?
`${r(u)} ? ${d} : ${this.holds==="nothing"?"[]":"{}"}`:d;e.replace(f.file.path,j(f.block),`for_each = ${c}`)}}}get localName(){let[e]=this.atoms,t=mt(this.list??C(e,we("count.index","0"))),r=this.atoms.
length===1&&e.expr.kind==="attribute"?e.expr.name:"key";return this.holds==="position"?`${Ee(t)}_positions`:`${t}_by_${r}`}};function Bn(e){let{file:t,expr:r}=H(Y(e,j(e.block).expr)),i=p=>W(t,p),[n,s]=I(
r,"zipmap")??[];if(n&&s&&i(n)===`range(length(${i(s)}))`){let p=Ee(mt(i(s)));return{position:"i",element:p,list:i(s),key:"i",value:p,condition:"",file:t,expr:r}}let o=_(I(r,"toset")?.[0]??r);if(o.kind!==
"for"||o.groups)return;let{keyName:l,valueName:f,collection:u,key:d,value:c,condition:m}=o,h=m?` if ${i(m)}`:"";return{position:l,element:f,list:i(u),key:i(d??c),value:i(c),condition:h,file:t,expr:r}}
var In=class{constructor(e,t,r,i){this.context=e,this.sites=t,this.lead=r,this.atoms=i;let n=l=>new a.b(`it cannot follow the for_each of ${l.name} (${fe(l.file,l.block)})`);for(let l of t.filter(f=>!this.
chainsOn(f))){let f=Bn(l);if(!f)throw n(l);this.loops.set(l,f)}let s=this.loops.get(r),o=[...this.loops].find(([,{list:l,key:f}])=>l!==s?.list||f!==s.key);if(!s||o)throw n(o?.[0]??r);this.loop=s,this.
key=ht(i.map(l=>this.inLoopTerms(l)))}context;sites;lead;atoms;loops=new Map;loop;key;chainsOn(e){let t=S(_(j(e.block).expr));return this.sites.some(r=>r.name===t)}inLoopTerms(e){let{tree:t}=this.context,
{position:r,element:i,list:n,key:s,value:o}=this.loop,l=U(t,o),f=C(e,u=>{let d=u.kind==="attribute"&&S(u.of)==="each.value"&&l.expr.kind==="object"?l.expr.items.find(m=>m.key.kind==="literal"&&m.key.value===
u.name):void 0;if(d)return C({...l,expr:d.value});let c={"each.key":s,"each.value":o}[S(u)??""];return c&&be(t,c.replace(/^tostring\((\w+)\)$/,"$1"))});return C(U(t,f),(u,d,c)=>E(u)&&ve({text:c,expr:u}).
replace(/tonumber\((\w+)\)/,"$1")===`${n}[${r}]`?i:void 0)}header(...e){let{position:t,element:r,list:i,condition:n}=this.loop;return`for ${q(U(this.context.tree,`[${[...e,n.slice(4)].filter(Boolean)}\
]`).expr).some(s=>s.kind==="variable"&&s.name===t)?`${t}, `:""}${r} in ${i} :`}inside(e){let[t]=this.atoms.length===1&&e===this.lead?this.atoms.map(ve):[];return(r,i,n)=>{if(S(r)==="each.key"){let s=r.
parent;return s&&(s.kind==="template"||s.kind==="call"||s.kind==="index"||s.kind==="operation"&&!s.operator.endsWith("="))?this.oldKey(e):`tostring(${this.oldKey(e)})`}return ze(r).includes("each.key")&&
ve({text:n,expr:r})===t?"each.key":void 0}}oldKey(e){let{position:t,element:r,list:i,key:n,value:s}=this.loops.get(e)??{...this.loop,value:""};if(s===n)return"each.value";let{tree:o}=this.context;if(s!==
r)return`{ ${this.header(this.key,n)} ${this.key} => ${n}${this.loop.condition} }[each.key]`;let l=C(U(o,n),we(r,"each.value"));return C(U(o,l),we(t??"",`index(${i}, each.value)`))}isOwnIndex(e,t){return S(
_(t))==="each.key"&&this.sites.includes(e)}keyAt(e){let{position:t,element:r,list:i,key:n,condition:s}=this.loop;if(n.replace(/^tostring\((\w+)\)$/,"$1")!==t)return`{ ${this.header(n,this.key)} ${n} =\
> ${this.key}${s} }[${e}]`;let{tree:o}=this.context,l=e.replace(/^"(\d+)"$/,"$1"),f=C(U(o,this.key),we(r,`${be(o,i)}[${t}]`));return C(U(o,f),we(t,be(o,l)))}inOrder(e,t){return this.context.scopesOf(e.
module).every(r=>this.context.instances(r,e).length<10)?`[${this.header(this.key)} ${e.name}[${this.key}]${t}${this.loop.condition}]`:`values(${this.asBefore(e)})${t&&`[*]${t}`}`}asBefore(e){let{key:t,
condition:r}=this.loop;return`{ ${this.header(t,this.key)} ${t} => ${e.name}[${this.key}]${r} }`}settle(){}declare(e){for(let[t,r]of this.loops){let{expr:i}=j(t.block),n=C(U(this.context.tree,r.value),
we(r.element,this.loop.element)),s=_(i)===r.expr||this.onlyFeedsUs(S(_(i))),o=`{ ${this.header(this.key,n)} ${this.key} => ${n}${r.condition} }`;s?r.expr.kind!=="for"||!r.expr.key||n!==r.value||!W(r.file,
r.expr).includes(`
`)?e.replace(r.file.path,r.expr,o):e.replace(r.file.path,r.expr.key,this.key):e.replace(t.file.path,i,o)}}onlyFeedsUs(e){let t=new Set(this.sites.map(({block:r})=>j(r)));return br(this.lead.module).every(
({attribute:r})=>t.has(r)||!ze(r.expr).includes(e??""))}},yt=e=>j(e.block)?.name;function zn(e,t,r){let{detection:i}=e,n=new a.r,s=new Map;for(let d of t){let c=(0,a.pa)(i,d),m=h=>`${h.newModule.address}\
 ${yt(e.siteOf(h.block))} ${(0,a.oa)(i.world,h)}`;for(let h of(0,a.j)(d,m).values())for(let p of h){let k=e.siteOf(p.block),[g,v]=[e.scopeOf(p.newModule),c.get(p)?.news];n.join(e.siteOf(h[0].block),k),
s.get(k)||s.set(k,g&&v&&{scope:g,values:v})}}let o=[],l=d=>{let c=(h,p)=>o.find(k=>k.sites.some(g=>g.name===h&&g.module===d[0]?.module))?.keyAt(p),m=h=>d.some(({name:p})=>p===S(_(j(h.block)?.expr)));for(let h of d.
filter(p=>!m(p))){let p=gr(e,h,{keys:s.get(h),pinned:r,keyOfTarget:c});if(p)return new(yt(h)==="count"?Nn:In)(e,d,h,p)}},f=n.split(s.keys());for(let d=Number.POSITIVE_INFINITY;f.length<d;)d=f.length,f=
f.filter(c=>{let m=l(c);return m&&o.push(m),!m});let[u]=f[0]??[];if(u)throw new a.b(`nothing in ${u.name} (${fe(u.file,u.block)}) gives a key that is unique, known at plan time and not sensitive`);return o}
function gt(e,t,r){let i=e.instances(r),n=new Map(e.instances(t.lead)?.map(l=>[l.key,l])),s=i?.map(l=>yt(r)==="count"?l:n.get(l.key)),o=s?.every(a.o)?Re(e,s,t.atoms):void 0;return o&&(0,a.m)(o).length===
o.length?new Map(i?.map(({key:l},f)=>[l,o[f]])):void 0}function Fn(e,t){let r=new Map;for(let i of t)for(let n of i.sites)for(let s of e.seriesAt(n).filter(({news:o})=>o.length)){let o=e.scopeOf(s.newModule),
l=o&&e.instances(o,n)&&gt(o,i,n);if(!s.news.every(({key:f})=>l?.has(f)))throw new a.b(`it cannot work out a key for every instance of ${s.block}`);for(let f of s.news)r.set((0,a.qa)(f),l?.get(f.key))}
return r}var vt=class extends a.b{};function wr(e,t,r){for(let i of r)e.addBlock((0,Pr.join)(t.dir,"moved.tf"),(0,a.va)(i))}function Wn(e,t,r){let{tree:i}=e,n=(0,a.m)(t.flatMap(({lead:o})=>e.otherRoots(
o.module))),s=({caller:o})=>{if(!o)return"";let l=t.find(({sites:u})=>u.includes(o.site)),f=l?gt(o.scope,l,o.site)?.get(o.instance.key):o.instance.key;return(0,a.D)(s(o.scope),o.site.name+(0,a.E)(f))};
for(let o of n){let l=ut(i,o),f=[...i.reachedFrom(o)],u=t.flatMap(d=>{let{module:c}=d.lead,m=new vt(`${e.nameOf(o)} uses ${e.nameOf(c)} too, and its keys cannot be told without its own plan`),h=l.find(
c);if(!h||c===i.root||f.some(({opaque:p})=>p.length))throw m;return h.flatMap(p=>d.sites.flatMap(k=>{let g=gt(p,d,k);if(!g||[...g.values()].some(y=>e.plan.secrets.hidesText(y)))throw m;let v=(0,a.D)(s(
p),k.name);return Array.from(g,([y,b])=>({from:v+(0,a.E)(y),to:v+(0,a.E)(b)}))}))});wr(r,o,u)}return n}function Cn(e,{slot:t,path:r,spot:i,expr:n},s){if(!i||!n||/^(zone|name)$/.test((0,a.X)(t.type,r,(0,a.Y)(
t,r))))return!1;let{scope:o,site:l,instance:f}=i,u=!j(l.block)||o.instances(l)?.length===1;if(!e.isPrivate(e.tree.moduleAt(l.module.dir)))return!1;for(let d of q(n)){let c=E(d);if(!c||!u&&ze(d).some(h=>/^(count|each)\./.
test(h)))continue;let m=o.evaluate(c.list,f);if(!(!Array.isArray(m)&&!le(m)))for(let[h,p]of ce(m)){if(!oe(o.evaluate(n,f,new Map([[d,p]])),(0,a.K)(t.before,r)))continue;let k=typeof p=="string"&&!e.detection.
world.links.ownerOf(p),g=k?p:String(h);return e.plan.secrets.allows(t.block,r,g)?(s.replace(l.file.path,k?d:c.key,k||typeof h=="string"?(0,a.h)(g):g),!0):!1}}return!1}var bt="Pinned, so that they no l\
onger follow the number or order of members. Add an entry for each new member.",Dn=class{constructor(e,t,r,i,n){this.context=e,this.keyed=t,this.edits=i,this.names=n;for(let s of r)(0,a.k)(this.assigned,
s.slot,s)}context;keyed;edits;names;writers=new Map;variables=new Map;assigned=new Map;add(e,t){let{context:r}=this,i=r.detection.world.slotsOfBlock(e.block).filter(({after:y})=>y),n=y=>(0,a.G)(y.module).
at(-1-e.hoisted),s=new Set(i.filter(y=>this.assigned.has(y)).map(n)),o=r.tree.route(e.block).sites,l=o.slice(0,o.length-1-e.hoisted),f=[...l,e.site].some(y=>this.keyed.sites.has(y))||!s.size,u=i.filter(
y=>f||s.has(n(y))),d=this.ownKey(e,t),c=u.some(y=>(0,a.Q)(this.pinOf(y,e)).some(b=>!r.plan.secrets.allows(y.block,e.path,b))),m=c?this.numberIn(e):{expr:e.expr,pinOf:y=>this.pinOf(y,e)},h=u.map(y=>{let b=[
...(0,a.G)(y.module),y],x=b.slice(0,l.length).filter(({key:w})=>w!==void 0).map(w=>String(this.keyed.newKeys.get(w)??w.key));return{keys:d?[...x,d.of(b[l.length])]:x,value:m.pinOf(y)}});if([...(0,a.j)(
h,({keys:y})=>JSON.stringify(y)).values()].some(y=>y.length>1))throw new a.b(`several instances of ${e.block} take their ${(0,a.aa)(e.path)} from one expression`);let p=c?"netnum":String(e.path.findLast(
y=>typeof y=="string")).replace(/_block$/,""),k=o.at(-1).block.labels,g=`${/^(this|main|default)$/.test(k[1]??"")?"":`${k[1]}_`}${k[0]?.split("_").at(-1)}_${p}${d&&!p.endsWith("s")?"s":""}`,v=l.length?
this.throughVariable(e,l,g,d?.text,h):this.inRoot(e.site,g,d?.text,h);(0,a.l)(this.writers,e.site.module,()=>new Map).set(m.expr,v)}pinOf(e,{path:t}){if((0,a.P)(e.unknown,t))throw new a.b(`the ${(0,a.aa)(
t)} of ${e.address} is not known yet, so it cannot be pinned`);return(this.assigned.get(e)??[]).filter(r=>t.every((i,n)=>i===r.path[n])).reduce((r,i)=>$r(r,i.path.slice(t.length),i.value),(0,a.K)(e.after,
t)??null)}numberIn(e){let[t,,r]=I(_(e.expr),"cidrsubnet")??[],i=new a.b(`the ${(0,a.aa)(e.path)} of ${e.block} has to be pinned, and is sensitive`);if(!t||!r)throw i;return{expr:r,pinOf:n=>{let s=this.
context.scopeOf((0,a.G)(n.module).at(-1-e.hoisted)??xr(n.module)),[o,l]=[(0,a.y)(s?.evaluate(t)),(0,a.y)(this.pinOf(n,e))];if(!o||!l||l.prefix!==(0,a.y)((0,a.K)(n.after,e.path))?.prefix)throw i;return Number(
(l.start-o.start)/(0,a.B)(l))}}}ownKey({site:e},t){let{context:r,keyed:i}=this,n=this.keyText(e),s=n===void 0?void 0:{text:n,of:f=>String(i.newKeys.get(f)??f.key)},o=n==="count.index"&&gr(r,e,{keys:void 0,
pinned:t,keyOfTarget:()=>{}});if(!o)return s;let l=f=>{let u=r.scopeOf("module"in f?f.module:f.parent),d=u?.instances(e)?.[f.key],c=u&&d&&Re(u,[d],o)?.[0];if(c===void 0)throw new a.b(`it cannot work o\
ut a key for ${f.address}`);return c};return{text:ht(o.map(({source:f})=>f)),of:l}}keyText(e){let t=j(e.block)?.name;return t&&(t==="count"&&!this.keyed.sites.has(e)?"count.index":"each.key")}inRoot(e,t,r,i){
if(!r)return()=>Ae(i);let n=this.names.fresh(e.module,"local",t);return pt(this.edits,[e],n,Ae(i),bt),()=>`local.${n}[${r}]`}throughVariable(e,t,r,i,n){let{edits:s,names:o,context:l}=this,f=h=>i||t.slice(
h+1).some(p=>this.keyText(p))?"{}":"null",u=h=>{let p=l.tree.calledBy(t[h]),k=t.slice(h+1).map(({block:g})=>g.labels[0]);return(0,a.l)(this.variables,`${p.dir} ${k} ${e.site.name} ${e.expr.start}`,()=>{
let g=o.fresh(p,"var",[...k,r].join("_")),v=n.every(({value:x})=>typeof x=="string")?"string":"any",y=h===t.length-1,b=`Fixed ${(0,a.aa)(e.path)} for ${e.site.name}${i?", by member. Members that are n\
ot listed get a computed one":", in place of the computed one"}.`;return tn(s,p,g,{description:(0,a.h)(b),type:y?i?`map(${v})`:v:"any",default:f(h)}),y||Le(s,t[h+1],u(h+1),d(`var.${g}`,h+1)),g})},d=(h,p)=>{
let k=this.keyText(t[p]);return k?`lookup(${h}, ${k}, ${f(p)})`:h},[c]=t;if(this.keyText(c)){let h=o.fresh(c.module,"local",`${c.block.labels[0]}_${r}`);pt(s,[c],h,Ae(n),bt),Le(s,c,u(0),d(`local.${h}`,
0))}else Le(s,c,u(0),Ae(n),bt);let m=`var.${u(t.length-1)}`;return h=>i?`lookup(${m}, ${i}, ${h()})`:`coalesce(${m}, ${h()})`}},xr=e=>e.parent?xr(e.parent):e;function $r(e,[t,...r],i){if(t===void 0)return i;
let n=$r((0,a.K)(e,[t])??null,r,i);return Array.isArray(e)?e.with(t,n):{...e,[t]:n}}function Ae(e,t=0){let[r]=e;return t>=r.keys.length?xe(r.value):`{
  ${Array.from((0,a.j)(e,({keys:i})=>i[t]),([i,n])=>`${(0,a.h)(i)} = ${Ae(n,t+1)}`).join(`
`).replaceAll(`
`,`
  `)}
}`}function Ue(e,t,r=0){let i=String(t[r]),n=N(e,i)?.expr;if(!n){let o=typeof t[r+1]=="number",l=e.blocks.filter(({type:f})=>f===i);return l.length===1?Ue(l[0],t,r+(o?2:1)):void 0}let s=r+1;for(;s<t.length;s++){
let o=t[s],l=_(n),f=l.kind==="tuple"?l.items[o]:l.kind==="object"?l.items.find(({key:u})=>R(u)===o)?.value:void 0;if(!f)break;n=f}return{expr:n,path:t.slice(0,s)}}function Ln(e,t,r){let i=e.siteOf(t),
n=Ue(i.block,r);if(!n)throw new a.b(`it cannot find where ${i.name} (${fe(i.file,i.block)}) sets ${(0,a.aa)(r)}`);let s={block:t,site:i,...n,hoisted:0},o=e.tree.route(t).sites.slice(0,-1);for(let l=o.
pop();l&&!j(s.site.block);l=o.pop()){let f=S(_(s.expr)),u=f?.startsWith("var.")?N(l.block,f.slice(4)):void 0;if(!u)break;Object.assign(s,{site:l,expr:u.expr,hoisted:s.hoisted+1})}return s}function Pn(e,t){
let{world:r}=e.detection,i=new Map;return r.columns(t).filter(n=>{let{sample:s,path:o,role:l,olds:f,targets:u}=n;return u||(0,a.W)(o)||!e.tree.siteOf(s.block)||(0,a.m)(f).length<2?!1:(l==="range"||l===
"zone"||l==="name"||r.forces(s.type,o)||f.every(d=>d.length<60))&&(0,a.l)(i,`${s.block} ${o}`,()=>En(e,t,n))})}function En(e,t,{sample:r,path:i,role:n}){let{sites:s}=e.tree.route(r.block),[o,l]=[s.at(
-1),e.siteOf(t.block)],f=Ue(o.block,i),u=j(l.block);if(!f||!u)return!1;let d=Y(o,f.expr,s.slice(0,-1)),c=Y(l,u.expr,s.slice(0,s.indexOf(l))),m=o===l||!j(o.block);return n==="range"&&m&&It(d,c)?!0:V(d).
some(({expr:h,module:p})=>{let k=S(h)??"";if(!(k==="count.index"||k.startsWith("each.")&&zt(h,V(c)))||p!==l.module)return!1;let g=Fe(h);return g?(q(E(g)?.key).some(v=>v.kind==="operation"&&v.operator===
"%")||I(g,"element")!==void 0)&&n==="zone"&&t.carriers.length>0&&!t.carriers.some(v=>v.role==="zone"):!Mr(h)})}var Mr=e=>e.parent!==void 0&&(E(e.parent)?.key===e||Mr(e.parent));function Rn({detection:{
world:e,judge:t}},r,{part:i,path:n}){return r.olds.flatMap(s=>{let o=(0,a.ea)(s).get(i),l=o?.before&&t.fateOf(o)!=="doomed"?e.destinationOf(o):void 0,f=l&&(0,a.Z)(l,n);return o&&f!==void 0&&f!==(0,a.Y)(
o,n)?[{slot:o,path:n,present:(0,a.Y)(o,n),planned:f}]:[]})}var Or=/^(count|for_each|depends_on|provider|lifecycle|provisioner|connection|dynamic|timeouts)$/,Un=class{constructor(e,t,r){this.context=e,
this.outcome=r;let{world:i,judge:n}=e.detection,{slots:s}=e.plan,o=f=>i.isMoved(f)?r.moved.has(f):f.after!==void 0;this.world=i,this.kept=new Set(s.filter(f=>f.before&&o(f)&&n.fateOf(f)!=="doomed"));let l=new Map;
for(let f of s.filter(({after:u})=>u))l.set((0,a.ra)(r.newKeys,f),{...ir(f),id:"(new)"});for(let f of this.kept)l.set((0,a.ra)(r.newKeys,this.homeOf(f)),f.before);this.root=new De(t,t.root,lt(e.plan,l))}context;outcome;world;kept;root;indexes=new Map;doubts(e){
let{moved:t,newKeys:r}=this.outcome,i=new Set([...e,...t.keys(),...t.values()]),n=s=>i.has(s)||r.has(s)||this.world.links.from(s).some(({target:o})=>i.has(o));return[...e.filter(s=>!this.kept.has(s)).
map(s=>({slot:s,path:[],isCertain:!0})),...[...this.kept].filter(n).flatMap(s=>this.doubtsAbout(s))]}homeOf(e){return this.outcome.moved.get(e)??e}doubtsAbout(e){let t=this.homeOf(e),[r,i]=[this.spotOf(
t,this.root,this.outcome.newKeys),this.spotOf(t,this.context.root,new Map)];if(i&&!r)return[{slot:e,path:[],isCertain:!0}];let n=new Map(i?wt(i.site.block).map(([f,u])=>[(0,a.V)(f),u]):[]),s=[],o=[];for(let[
f,u]of r?wt(r.site.block):[]){let d=r?.scope.evaluate(u,r.instance);if(!r||!se(d)||(0,a.W)(f))continue;o.push(f);let c=n.get((0,a.V)(f)),m=c&&i?.scope.evaluate(c,i.instance);this.isHarmless(e,f,d,m)||
s.push({slot:e,path:f,isCertain:!0,spot:r,expr:u})}let l=(0,a._)(e,t).filter(({path:f})=>!o.some(u=>(0,a.$)(u,f))).filter(f=>!this.isSafeUnseen(e,f));return[...s,...l.map(({path:f})=>({slot:e,path:f,isCertain:!1}))]}isHarmless(e,t,r,i){
let n=(0,a.K)(e.before,t);if(oe(r,n)||Kn(r,n))return!0;if(r===null)return i===null;let s=this.world.forces(e.type,t),o=this.world.links.from(e).filter(l=>(0,a.$)(l.path,t));return o.length?o.some(({target:l})=>!this.
kept.has(l))||Array.isArray(r)&&!s:!se(i)||!oe(r,i)?!s&&typeof r=="object":!s||(0,a.N)(n)===(0,a.N)((0,a.K)(this.homeOf(e).after,t))}isSafeUnseen(e,{path:t,to:r}){let{world:i}=this,n=i.forces(e.type,t),
s=i.links.from(e).find(u=>(0,a.V)(u.path)===(0,a.V)(t))?.target;if(!s)return r===void 0||!n||(i.pins.get(e)??[]).some(u=>(0,a.$)(u.path,t));if(!this.kept.has(s)||typeof t.at(-1)=="number"&&!n)return!0;
let[o,l]=[this.homeOf(e),this.homeOf(s)];if(r!==void 0)return l===i.links.ownerOf(r);if(l===s)return o===e&&s.action==="replace";let f=({key:u,module:d})=>u??d.key;return!i.originAround(s)||f(e)===f(s)&&
f(o)===f(l)}spotOf(e,t,r){let i=t;for(let l of(0,a.G)(e.module)){let f=i?.module.sites.get(`module.${l.name}`);i=f&&i?.called(f)?.get(r.get(l)??l.key)}let n=i?.module.sites.get(`${e.type}.${e.name}`),
s=n&&i?.instances(n),o=s&&(0,a.l)(this.indexes,s,()=>new Map(s.map(l=>[l.key,l]))).get(r.get(e)??e.key);return i&&n&&o&&{scope:i,site:n,instance:o}}},Kn=(e,t)=>Array.isArray(e)&&Array.isArray(t)&&(0,a.N)(
e.map(a.N).sort())===(0,a.N)(t.map(a.N));function wt(e,t=[]){let r=e.attributes.filter(({name:n})=>t.length||!Or.test(n)),i=e.blocks.filter(({type:n})=>!Or.test(n)&&e.blocks.filter(s=>s.type===n).length===
1);return[...r.map(({name:n,expr:s})=>[[...t,n],s]),...i.flatMap(n=>wt(n,[...t,n.type,0]))]}function qn(e,t,r){let{world:i}=e.detection,n=(0,a.wa)(t),s=(0,a.Sa)(i,t),o=n.map(m=>e.plan.configuration.foreignCall(
m.module)).find(Boolean)?.module,l=o&&e.scopeOf(o.parent);if(!s||!o||!l)throw new a.b("no order of the list leaves every kept member in place");let f=e.siteOf(o.path),u=n.flatMap(m=>m.carriers),d=f.block.
attributes.filter(({expr:m})=>u.some(({news:h})=>oe(l.evaluate(m),h))),c=u.filter(({sample:m,path:h,targets:p})=>!p&&!(0,a.W)(h)&&i.forces(m.type,h)).find(({news:m})=>!d.some(({expr:h})=>oe(l.evaluate(
h),m)));if(c)throw new a.b(`no input of ${f.name} lists the planned ${c.path[0]} values`);for(let{expr:m}of d)Sr(e,l,Y(f,m),s,r)}function Jn(e,{slot:t,path:r},i){if(!t||!r)return;let n=e.siteOf(t.block),
[s,o]=[e.scopeOf(t.module),Ue(n.block,r)];if(!s||!o)throw new a.b(`it cannot find where ${t.address} sets ${r[0]}`);if(!oe(s.evaluate(o.expr),(0,a.K)(t.after,r)))throw oe(s.evaluate(o.expr),(0,a.K)(t.
before,r))?new re(`the order in ${t.address} is restored already`):new a.b(`it cannot follow the ${r[0]} of ${t.address}`);let l=(0,a.M)((0,a.K)(t.after,r)).map(a.N),f=(0,a.M)((0,a.K)(t.before,r)).map(
u=>{let d=l.indexOf((0,a.N)(u));return l[d]=void 0,d});Sr(e,s,Y(n,o.expr),f,i)}function Sr(e,t,r,i,n){let s=H(r),o=ne(s),l=o?.block.type==="variable"&&N(o.block,"default"),f=t.evaluate(r.expr);o&&l&&!t.
caller&&JSON.stringify(t.evaluate(l.expr))===JSON.stringify(f)&&(s=Y(o,l.expr));let{expr:u,file:d}=s;if(u.kind!=="tuple"||u.items.length!==i.length||/#|\/\/|\/\*/.test(W(d,u).replace(/"[^"]*"/g,""))||
!e.isPrivate(s.module))throw new a.b(`the list at ${fe(r.file,r.expr)} is not written out in a way that it can reorder`);for(let[c,m]of u.items.entries())n.replace(d.path,m,W(d,u.items[i[c]]))}function Vn(e,t,r){
let{plan:i,detection:n}=e,{world:s}=n,o=new ct(e.tree),l=new cn,f=M=>t.filter(ie=>ie.way===M);for(let{incident:M}of f("order"))if(M.cause!=="reordered-list")qn(e,M,o);else for(let ie of M.origins)Jn(e,
ie,o);let u=t.filter(({way:M})=>M!=="order"),d=new Set(f("keys").flatMap(({series:M})=>M.map(({block:ie})=>e.siteOf(ie)))),c=[...d].flatMap(M=>e.seriesAt(M)),{places:m,assignments:h,foreign:p}=Gn(e,u,
c),k=new Set(m.map(({expr:M})=>M)),g=zn(e,f("keys").map(({series:M})=>M),k),v=Fn(e,g),y=new Dn(e,{sites:d,newKeys:v},h,o,l);for(let M of m)y.add(M,k);Sn(e,g,y.writers,o,l),mn(e,p,o);let b=Wn(e,g,o);if(b.
length&&!(0,a.t)(i))throw new vt("other roots use the module, and Terraform before 1.1 has no moved blocks for them");let x=u.flatMap(({incident:M})=>(0,a.ta)(s,M)),w=f("state-moves").flatMap(({series:M})=>M).
flatMap(({olds:M})=>M.flatMap(a.fa)),D=c.flatMap(({olds:M})=>M.flatMap(a.fa)),F=new Map((0,a.m)([...x,...w,...D]).flatMap(M=>s.destinationOf(M)?[[M,s.destinationOf(M)]]:[])),J=!(0,a.t)(i)||w.length>0||
x.some(M=>M.after&&!v.has(M)),L=J?[]:[...(0,a.sa)(s,c,v),...(0,a.ua)(s,x,v)],ue=J?(0,a.Ma)(i,new Map(Array.from(F,([M,ie])=>[M,(0,a.ra)(v,ie)]))):[],Mt=L.find(({from:M})=>e.tree.root.files.some(({text:ie})=>ie.
includes(`from = ${M}
`)||ie.includes(`from = ${M}\r`)));if(Mt)throw new re(`there is a moved block for ${Mt.from} already`);wr(o,e.tree.root,L);let Jr=u.flatMap(({incident:M})=>[...M.avoidable,...M.altered]),Vr=Hn(e,o.apply(),
{newKeys:v,moved:F},Jr,r),Gr=(0,a.m)([...m.map(({block:M})=>M),...p.map(({slot:M})=>M.block)]);return{tasks:t,tree:Vr,moves:L,stateMoves:ue,keyedBlocks:(0,a.m)(c.map(({block:M})=>M)),pinnedBlocks:Gr,otherRoots:b}}
function Gn(e,t,r){let i=r.flatMap(m=>Pn(e,m).map(h=>({series:m,column:h}))),n=[...t.flatMap(({incident:m})=>m.pins),...i.flatMap(({series:m,column:h})=>Rn(e,m,h))],s=[...new Map(n.map(m=>[`${m.slot.address}\
\0${(0,a.V)(m.path)}`,m])).values()],{list:o,obstacle:l}=(0,a.Ka)(e.detection,s);if(l)throw new a.b(l);let f=({slot:m})=>e.plan.configuration.foreignCall(m.module)!==void 0,u=t.flatMap(({incident:m})=>m.
origins).flatMap(({cause:m,series:h,path:p,slot:k})=>{let g=k??h?.olds.find(a.da);return m==="derived-value"&&g&&p?[{slot:g,path:p}]:[]}),d=[...o,...u,...i.map(({column:m})=>({slot:m.sample,path:m.path}))].
filter(m=>!f(m)),c=new Map(d.map(({slot:m,path:h})=>[`${m.block}\0${(0,a.V)(h)}`,{block:m.block,path:h}]));return{places:[...new Map(Array.from(c.values(),({block:m,path:h})=>Ln(e,m,h)).map(m=>[`${m.block}\
\0${(0,a.V)(m.path)}`,m])).values()],assignments:o.filter(m=>!f(m)),foreign:o.filter(f)}}function Hn(e,t,r,i,n){let s=p=>{for(let k of p.edited.keys())if("errorAt"in p.parser.parse(p.read(k)?.text??""))
throw new a.b(`its rewrite of ${p.workTree.nameOf(k)} would not parse`);return new Un(e,p,r).doubts(i).filter(({isCertain:k})=>k||!n)},o=s(t),l=new ct(t),f=o.map(p=>Cn(e,p,l)).includes(!0),u=f?l.apply():
t,[d]=f?s(u):o;if(!d)return u;let{slot:c,path:m,isCertain:h}=d;throw m.length?new a.b(h?`the ${(0,a.aa)(m)} of ${c.address} would still change`:`it cannot tell whether the ${(0,a.aa)(m)} of ${c.address}\
 would stay. With --verify, Terraform decides`):new a.b(`it would not keep ${c.address}`)}function Yn(e,t,r,i){let n=new on(e,r),{world:s}=e,o=t.flatMap(h=>[...h.origins.flatMap(({series:p})=>p??[]),...h.
origins.flatMap(({cause:p,slot:k})=>k&&p!=="rekeyed"?s.seriesOf(k)??[]:[])]),l=t.flatMap(h=>(0,a.ta)(s,h)).map(h=>s.destinationOf(h)??h);an(n,(0,a.m)(o),l);let f=t.map(h=>Zn(n,h)),u=Qn(n,f,i),d=Ui(u.tree),
c=d.find(({path:h})=>!ge(r.workTree.top,h));if(c)throw new a.b(`${c.name} lies outside the work tree`);let m=d.find(({path:h})=>n.callers.isLinked(h));if(m)throw new a.b(`${m.name} is shared through a\
 symlink, so the change would reach roots that it cannot move`);if(!d.length&&!u.stateMoves.length)throw new a.b("it found nothing that it could change");return{...u,changes:d}}function Zn(e,t){let{configuration:r}=e.
plan,i=(c,m=[])=>({incident:t,way:c,series:m}),n=c=>!r.foreignCall(c.module),s=(0,a.wa)(t);if(t.cause==="unknown-value")throw new a.b("a value that is unknown at plan time has to be mended by hand");if(t.
cause==="reordered-list")return[i("order")];let o=!t.avoidable.length&&!t.altered.length;if(o&&t.cause==="positional-pick")throw new a.b("a pick that nothing disturbs yet is left for you to name");if(o&&
t.origins.some(({series:c})=>c&&!n(c)))throw new a.b("it is in a module that is not yours to edit, and nothing has to move yet");if(s.length&&!s.every(n)){let c=[i("state-moves",s),i("order")];return t.
pins.length?c.reverse():c}if(s.length)return[i("keys",s),...o?[]:[i("state-moves",s)]];let l=t.origins.flatMap(({series:c})=>c&&(0,a.ga)(c)?[c]:[]),f=l.length?Tt(e.detection.world).filter(c=>c.some(m=>l.
includes(m))):[],u=(0,a.m)([...l,...f.flat()]),d=c=>e.detection.world.repetitionSources(c).some(({kind:m,value:h})=>m==="local"||Array.isArray(h));return l.some(d)&&u.every(c=>n(c)&&e.isPrivate(e.siteOf(
c.block).module))?[i("keys",u),i("pins")]:[i("pins")]}function Qn(e,t,r){let i=l=>{try{return Vn(e,t.map(f=>l(f)??f[0]),r)}catch(f){if(f instanceof a.b&&!(f instanceof re))return f;throw f}},n=i(([l])=>l);
if(!(n instanceof a.b))return n;let s=([l,f])=>l?.way==="keys"&&f?.way==="state-moves"&&!(n instanceof vt)?void 0:f,o=t.some(s)?i(s):n;if(!(o instanceof a.b))return o;throw t.some(([l])=>l?.way==="ord\
er")?o:n}async function Xn(e,t){let{workTree:r,rootDir:i,command:n,progress:s}=e,o=x=>(0,z.join)(t,"tree",(0,z.relative)(r.top,x));Ar(r,r.top,o(r.top),t);let l=o(i),f=(0,z.join)(l,".terraform"),u=new a.bb(
n,l,s,{TF_DATA_DIR:f}),d=(0,B.existsSync)((0,a.cb)(i));d?es((0,a.cb)(i),f):await(0,a.db)(u);let c=d?new a.bb(n,i,s):u,m=(0,z.join)(t,"pulled.tfstate"),h=(await c.run(["workspace","show"])).trim().split(
`
`).at(-1)||"default";await c.run(["state","pull"],{into:m}),(0,B.rmSync)((0,z.join)(f,"terraform.tfstate"),{force:!0});let p=(0,z.join)(l,h==="default"?"":(0,z.join)("terraform.tfstate.d",h),"terrafor\
m.tfstate");(0,B.mkdirSync)((0,z.dirname)(p),{recursive:!0}),(0,B.rmSync)(p,{force:!0}),(0,B.statSync)(m).size&&(0,B.cpSync)(m,p);for(let[x,w]of e.files)(0,B.writeFileSync)(o(x),w);let k=Object.keys(process.
env).filter(x=>/^TF_CLI_ARGS(_init|_state.*)?$/.test(x)),g=new a.bb(n,l,s,{...Object.fromEntries(k.map(x=>[x,void 0])),TF_DATA_DIR:f,TF_WORKSPACE:h});for(let{from:x,to:w}of e.stateMoves)await(0,a.eb)(
g,()=>g.run(["state","mv","-lock=false",x,w]));let[v,y]=[(0,z.join)(t,"plan.tfvars.json"),(0,z.join)(t,"tfplan")];(0,B.writeFileSync)(v,JSON.stringify(e.variables),{mode:384});let b=e.planArgs.filter(
x=>!/^--?(state|out|lock|detailed-exitcode)(=|$)/.test(x));return await(0,a.eb)(g,()=>g.run(["plan","-input=false","-no-color","-lock=false",`-var-file=${v}`,...b,`-out=${y}`])),(0,a.fb)(g,y,t)}function Ar(e,t,r,i,n=[]){
let s=e.locate(t);if(!s||s===i||n.includes(s)||fr.has((0,z.basename)(t))&&n.length)return;let o=(0,B.statSync)(s);if(o.isFile()&&(0,B.cpSync)(s,r),!!o.isDirectory()){(0,B.mkdirSync)(r,{recursive:!0});
for(let l of(0,B.readdirSync)(s))Ar(e,(0,z.join)(s,l),(0,z.join)(r,l),i,[...n,s])}}function es(e,t){(0,B.mkdirSync)(t,{recursive:!0});for(let r of(0,B.readdirSync)(e))/^(providers|plugins)$/.test(r)&&
(0,B.lstatSync)((0,z.join)(e,r)).isDirectory()?(0,B.symlinkSync)((0,z.join)(e,r),(0,z.join)(t,r),"junction"):(0,B.cpSync)((0,z.join)(e,r),(0,z.join)(t,r),{recursive:!0})}var pe=({type:e,before:t})=>`${e}\
 ${(0,a.N)(t?.id??t)}`;async function ts({world:e,judge:t},r,i,n){let{plan:s}=e;if(/terragrunt/.test(n.command))throw new a.b("a fix cannot be checked through Terragrunt, whose backend cannot be left \
out of a copy");let o=await rs(s,i,n),l=new Set(r.flatMap(({avoidable:p})=>p)),f=new Set(s.slots.filter(p=>p.before&&!l.has(p)&&((0,a.s)(p)||t.fateOf(p)==="doomed")).map(pe)),u=new Set(o.slots.filter(
({before:p})=>p).map(pe)),d=s.slots.find(p=>p.before?.id&&!u.has(pe(p))&&!(0,a.s)(p))??[...l].find(p=>!u.has(pe(p)));if(d&&!n.planArgs.some(p=>p.startsWith("-target")))throw new a.b(`the fix could not\
 be checked: the state does not hold the ${d.address} that the plan saw`);let c=o.slots.filter(p=>(0,a.s)(p)&&!f.has(pe(p)));if(c.length)throw new a.b(`Terraform planned it, and ${l.size} avoidable lo\
sses became ${c.length}: ${c.slice(0,5).map(({address:p})=>p).join(", ")}`);let m=new Set(r.flatMap(({altered:p})=>p).map(pe)),h=(0,a.ma)(o).incidents.flatMap(p=>p.altered).find(p=>m.has(pe(p)));if(h)
throw new a.b(`Terraform planned it, and ${h.address} would still be changed into its neighbour`)}async function rs(e,{tree:t,stateMoves:r},i){let n=t.root.opaque.find(({text:d})=>/\b(backend|cloud)\b/.
test(d));if(n)throw new a.b(`the fix could not be checked: ${n.name} ${n.why}, and its backend cannot be left out of a copy`);let s=new ct(t);for(let d of t.root.files){let c=d.blocks.filter(({type:m})=>m===
"terraform").flatMap(({blocks:m})=>m).filter(({type:m})=>/^(backend|cloud|state_store)$/.test(m));for(let m of c)s.replace(d.path,m,"")}let o=s.apply(),l=new Map(Array.from(o.edited,([d,{text:c,encoding:m}])=>[
d,Buffer.from(c,m)])),f=d=>i.progress(`checking the fix: ${d}`),u={...i,workTree:t.workTree,rootDir:t.rootDir,files:l,stateMoves:r,variables:e.variables,progress:f};try{return await(0,a.ab)(async d=>(await(0,a.ib)(
await Xn(u,d)))[0])}catch(d){if(d instanceof a.Xa)for(let c of e.secrets.scrub(d.output).split(`
`))f(c);throw d}}async function Te(e,t,r,i){let{plan:n}=e.world,s=i.verify&&!i.forbidsTerraform;try{let o=Yn(e,t,r,s);s&&await ts(e,t,o,i);let l=t.reduce((f,{avoidable:u})=>f+u.length,0);return{fix:o,
report:Ji(n,o,i.command,s?l:void 0)}}catch(o){if(!(o instanceof a.b||o instanceof a.a))throw o;let l=o instanceof a.b?o.message:`the fix could not be checked: ${(0,a.c)(o)}`;return{fix:void 0,report:{
status:"declined",reason:n.secrets.scrub(l).replace(/\.$/,"")}}}}var is=new Set(["get_attr","index","splat"]),he=e=>({start:e.startIndex,end:e.endIndex}),Ke=e=>e.children.filter(t=>t.type!=="comment"),
G=(e,t)=>e.children.filter(r=>r.type===t),je=(e,t)=>G(e,t)[0];function ns(e,t){function r(p){let[k]=G(p,"body");return{attributes:(k?G(k,"attribute"):[]).map(g=>{let v=_r(n(je(g,"expression")));return{
start:g.startIndex,end:v.end,name:je(g,"identifier").text,expr:v}}),blocks:(k?G(k,"block"):[]).map(i)}}function i(p){let[k="",...g]=p.children.filter(v=>v.type==="identifier"||v.type==="string_lit").map(
v=>v.text.replace(/^"|"$/g,""));return{...he(p),type:k,labels:g,...r(p)}}let n=p=>o(Ke(p)),s=p=>p?G(p,"expression").map(n):[];function o(p){let[k,g,v]=p,y=k.type==="("?{kind:"parentheses",inner:n(g),start:k.
startIndex,end:v.endIndex}:f(k);return p.filter(b=>is.has(b.type)).reduce(l,y)}function l(p,k){let g={start:p.start,end:k.endIndex};if(k.type==="get_attr")return{kind:"attribute",of:p,name:je(k,"ident\
ifier").text,...g};let v=Ke(k)[0];if(k.type==="index"){let J={kind:"literal",value:Number(v.text.slice(1)),start:v.startIndex+1,end:v.endIndex};return{kind:"index",of:p,key:s(v)[0]??J,...g}}let[y,...b]=Ke(
v),x=v.type==="attr_splat"?b.findIndex(({text:J})=>J.startsWith("[")):-1,w=x<0?b:b.slice(0,x),D=w.reduce(l,{kind:"element",...he(y)}),F={kind:"splat",of:p,each:D,marker:he(y),start:p.start,end:D.end};
return b.slice(w.length).reduce(l,F)}function f(p){let k=he(p);switch(p.type){case"variable_expr":return{kind:"variable",name:p.text,...k};case"numeric_lit":return{kind:"literal",value:Number(p.text),
...k};case"bool_lit":case"null_lit":return{kind:"literal",value:JSON.parse(p.text),...k};case"string_lit":case"quoted_template":case"heredoc_template":return u(p);case"function_call":{let[g]=G(p,"func\
tion_arguments"),v=g!==void 0&&G(g,"ellipsis").length>0;return{kind:"call",name:je(p,"identifier").text,args:s(g),expands:v,...k}}case"tuple":return{kind:"tuple",items:s(p),...k};case"object":return{kind:"\
object",items:G(p,"object_elem").map(c),...k};case"for_tuple_expr":case"for_object_expr":return m(p);case"conditional":return jr(...s(p));case"unary_operation":case"binary_operation":return h(p);default:
return n(p)}}function u(p){let k=p.type!=="heredoc_template"&&!G(p,"template_directive").length&&!/\$\{~|~\}/.test(p.text);if(!k)return{kind:"template",parts:d(p),isPlain:k,...he(p)};let g=p.startIndex+
p.text.indexOf('"'),v=[],y=g+1;for(let w of G(p,"template_interpolation"))v.push((0,a.i)(t.slice(y,t.indexOf("${",w.startIndex))),...s(w)),y=w.endIndex;let b=(0,a.i)(t.slice(y,p.endIndex-1)),x={start:g,
end:p.endIndex};return v.length?{kind:"template",parts:[...v,b].filter(w=>w!==""),isPlain:k,...x}:{kind:"literal",value:b,...x}}let d=p=>p.children.flatMap(k=>k.type==="expression"?[n(k)]:d(k));function c(p){
let[k,g]=s(p);return{key:k.kind==="variable"?{kind:"literal",value:k.name,start:k.start,end:k.end}:k,value:g}}function m(p){let k=je(p,"for_intro"),g=G(k,"identifier").map(y=>y.text),v=s(p);return{kind:"\
for",keyName:g.length>1?g[0]:void 0,valueName:g.at(-1),collection:s(k)[0],key:v.length>1?v[0]:void 0,value:v.at(-1),condition:s(G(p,"for_cond")[0])[0],groups:G(p,"ellipsis").length>0,...he(p)}}function h(p){
let k=Ke(p),g=k.findIndex(y=>!y.isNamed&&y.type!=="("&&y.type!==")"),v=[k.slice(0,g),k.slice(g+1)].filter(y=>y.length).map(o);return{kind:"operation",operator:k[g].type,operands:v,...he(p)}}return r(e)}
function jr(e,t,r){return e.kind!=="conditional"?{kind:"conditional",condition:e,yes:t,no:r,start:e.start,end:r.end}:{...e,no:jr(e.no,t,r),end:r.end}}function _r(e){for(let t of Ie(e))_r(t).parent=e;return e}
var Tr;function ss(){return Tr??=os(),Tr}async function os(){await Ne.Parser.init({wasmBinary:Rr.default});let e=new Ne.Parser().setLanguage(await Ne.Language.load(Er.default)),t=(i,n)=>{let s=e.parse(
i.replace(/^\ufeff/," "));if(!s)throw new Error("the HCL parser gave no tree");try{return n(s.rootNode)}finally{s.delete()}},r=new Map;return{parse:i=>(0,a.l)(r,i,()=>t(i,n=>n.hasError?{errorAt:Nr(n)}:
ns(n,i))),tokens:i=>t(i,Br)}}function Nr(e){let t=e.children.find(r=>r.hasError||r.isMissing);return t?Nr(t):e.startIndex}function Br(e){if(e.childCount&&e.type!=="string_lit"&&e.type!=="template_expr")
return e.children.flatMap(Br);let t=e.text.trimEnd();return[{text:t,isComment:e.type==="comment",start:e.startIndex,end:e.startIndex+t.length}]}async function Je(e,t){if(t&&ge(t,e)&&!ge((0,qe.realpathSync)(
t),(0,qe.realpathSync)(e)))throw new a.a("its folder is a symlink that leaves the work tree. Name a folder inside the repository.");return new ii(new Gi(e,t),await ss(),(0,qe.realpathSync)(e))}async function Ur(e,t){
let r=[],i=new Set;for(let n of e){let s=await Je(n,t),o=s.rootsBelow(s.rootDir);if(!o.length)throw new a.a(`There are no Terraform files in or below ${n}. Name the right folder, or give a plan or a s\
tate.`);for(let l of o){r.push(l.dir);for(let f of[...s.reachedFrom(l)].slice(1))i.add(f.dir)}}return r.filter(n=>!i.has(n))}function Kr(e,t){let r=new a.Ya,i=t.flatMap((s,o)=>/^--?var-file=(.*)/s.exec(
s)?.[1]??(/^--?var-file$/.test(t[o-1]??"")?s:[])),n=[...[...e.workTree.list(e.rootDir).filter(s=>/\.tfvars(\.json)?$/.test(s)),...ft(e,e.rootDir)].map(s=>(0,Ve.join)(e.rootDir,s)),...i.map(s=>(0,Ve.resolve)(
e.rootDir,s))].map(s=>sr(e,s));for(let s of e.reachedFrom(e.root)){let o=ut(e,s);for(let{block:l}of s.sites.values()){if(l.type!=="variable"||R(N(l,"sensitive")?.expr)!==!0)continue;let[f=""]=l.labels,
u=N(l,"default"),d=[process.env[`TF_VAR_${f}`],...t.map(h=>new RegExp(`^(?:--?var=)?${f}=(.*)`,"s").exec(h)?.[1])],c=d.flatMap(h=>Array.from(h?.matchAll(/"([^"]+)"/g)??[],([,p])=>p)),m=[u&&o.evaluate(
u.expr),...n.map(h=>h?.get(f)),...d,...c];r.addValue(m.filter(h=>se(h)))}}return r}async function qr(e){let[t,...r]=await(0,a.hb)(e);if(!t||r.length)throw new a.a("fix takes one plan and one root modu\
le. Run it once for each.");let i={...t,dir:t.dir??"."},[n,...s]=await(0,a.jb)(i,e,!1).catch(async y=>{throw y instanceof a.a?new a.a(`${i.name}: ${y.message}
${await(0,a.lb)(i,y,e)}`.trim()):y});if(!n||s.length)throw new a.a(`${i.name} holds several plans, and fix takes one. Run it once for each unit.`);let o=(0,a.ma)(n),l=await Je(i.dir,e.workspace),f={guide:xt(
l),command:e.command},u=(0,a.H)(e.ignore),d=o.incidents.flatMap(y=>(0,a.gb)(y,u));if(d.length)return{...await Te(o,d,l,e),findings:d.map(y=>(0,a.Va)(o,y,f))};let c=Pi(o,l).filter(({origins:y})=>!y.some(
({series:b})=>b&&u(b.block)));if(!c.length)return;let m=c.map(y=>Ut(o,y,new Set,f)),h=[];for(let y of c)h.push(await Te(o,[y],l,{...e,verify:!1}));let p=c.filter((y,b)=>h[b]?.fix),{fix:k,report:g}=await Te(
o,p.length?p:c,l,e),v=h.flatMap((y,b)=>y.report.status==="declined"?[a.Ca`Left as it is: ${m[b]?.blocks[0]??""}, because ${y.report.reason}.`]:[]);return{fix:k,findings:m,report:g.status==="declined"?
g:{...g,notes:[...g.notes,...v]}}}0&&(module.exports={fix,latentFindings,mend,openSource,rootsBelow,secretsInSource,sourceGuide});
