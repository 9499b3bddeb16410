var S=Object.defineProperty;var G=Object.getOwnPropertyDescriptor;var K=Object.getOwnPropertyNames;var H=Object.prototype.hasOwnProperty;var F=(e,t)=>{for(var r in t)S(e,r,{get:t[r],enumerable:!0})},q=(e,t,r,i)=>{if(t&&typeof t=="object"||typeof t=="function")for(let s of K(t))!H.call(e,s)&&s!==r&&S(e,s,{get:()=>t[s],enumerable:!(i=G(t,
s))||i.enumerable});return e};var Q=e=>q(S({},"__esModule",{value:!0}),e);var Ae={};F(Ae,{part0:()=>A,part1:()=>M,part3:()=>h.S,part4:()=>h.U,part5:()=>x,part6:()=>B,part8:()=>h.M});module.exports=Q(Ae);var h=require("./chunk-WYQRR2NZ.js"),xe=require("./chunk-62U7R7J2.js"),
o=require("./chunk-NVQQ3LQ7.js"),N=require("node:child_process"),P=require("node:fs"),J=require("node:path"),U=require("node:path"),k=require("node:fs"),w=require("node:path"),A={};(0,o.c)(A,{Checkout:()=>V});
var X=3e4,Z=100,V=class{constructor(e){this.top=e,this.commit=(0,P.existsSync)((0,J.join)(e,".git"))?this.text("rev-parse","--verify","-q","HEAD"):void 0}top;commit;isOtherThan(e){let t=this.commit&&this.
text("config","remote.origin.url"),r=/^(?:(?:https?|ssh|git):\/\/|[\w.-]+@).*?([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(t??"")?.[1];return r!==void 0&&r.toLowerCase()!==e.toLowerCase()}contains(e){return!this.
commit||this.commit===e?this.commit===e:(this.text("log","--format=raw","--no-show-signature","--no-color",`-${Z}`)??"").split(`
`).includes(`parent ${e}`)||this.git(["merge-base","--is-ancestor","--end-of-options",e,"HEAD"])!==void 0}filesAt(e,t){if(!this.commit||t.some(n=>/[\r\n]/.test(n)))return;let r=[e,...t.map(n=>`${e}:${n}`)],
i=this.git(["cat-file","--batch"],`${r.join(`
`)}
`)??Buffer.alloc(0),[s,...a]=r.map(()=>{let n=i.indexOf(`
`)+1,l=/^[\da-f]+ \w+ (\d+)\n$/.exec(i.toString("latin1",0,n))?.[1],c=l===void 0?void 0:i.subarray(n,n+Number(l));return i=i.subarray(n+(c?c.length+1:0)),c});return s&&a}text(...e){return this.git(e)?.
toString().trim()}git(e,t=""){let r=Object.fromEntries(Object.entries(process.env).filter(([a])=>!a.startsWith("INPUT_"))),{status:i,stdout:s}=(0,N.spawnSync)("git",["-c",`safe.directory=${this.top}`,
...e],{cwd:this.top,input:t,env:{...r,GIT_TERMINAL_PROMPT:"0"},timeout:X,maxBuffer:2**28});return i===0?s:void 0}},M={};(0,o.c)(M,{carriedOver:()=>j,rebased:()=>te});var O=e=>e.match(/[^\n]*\n|[^\n]+/g)??
[],Y=e=>e.replaceAll(`\r
`,`
`),ee=e=>e.replace(/\r?\n/g,`\r
`);function $(e,t){if(!(!e||!t||e.includes(`\r
`)===t.includes(`\r
`)))return t.includes(`\r
`)?ee:Y}function j(e,t,r){if(e===r)return t;let[i,s,a]=[O(e),O(t),O(r)],n=a.length,l=[],c=0;for(let{added:u,removed:d,value:p}of(0,h.a)(i,a))for(let b of p)u||l.push(d?void 0:c),d||c++;let{hunks:f}=(0,h.b)(
"","",e,t,"","",{context:1});for(let{oldStart:u,oldLines:d,newStart:p,newLines:b}of f.toReversed()){let m=l.slice(u-1,u-1+d),[g]=m;if(g===void 0||m.some((v,W)=>v!==g+W))return;let y=u-1+d===i.length;if(u===
1&&g!==0||y&&g+d!==n)return;a.splice(g,d,...s.slice(p-1,p-1+b))}return a.join("")}function te(e,t){let r=e.files.map(({name:f,before:u})=>$(u,t.get(f))).find(Boolean),i=e.files.map(f=>{let u=t.get(f.name);
if(!f.before!=!u)return f.name;let d=(u?$(f.before,u):r)??(g=>g),[p,b]=[f.before?.toString("latin1")??"",f.after.toString("latin1")],m=j(d(p),d(b),u?.toString("latin1")??"");return m===void 0?f.name:{
...f,before:u,after:Buffer.from(m,"latin1")}}),s=i.filter(f=>typeof f=="string");if(s.length)return s;let a=i.filter(f=>typeof f!="string");if(!e.patch)return{...e,files:a};let n=f=>f.split(/\r?\n/).map(
u=>u.slice(1)),l=new Set(n(e.patch.toString())),c=(0,h.c)(a,{hidesText:f=>n(f).some(u=>!l.has(u))});return c?{...e,files:a,patch:c}:a.map(({name:f})=>f)}var x={};(0,o.c)(x,{Experiments:()=>ke,openSource:()=>h.T,
sourceGuide:()=>ie});var re=100;function ie(e){return{locate(t,r){let{sites:i,isComplete:s}=e.route(t),a=i.at(-1);if(!a||!s&&e.calledBy(a))return;let n=s?r&&(0,h.f)(a.block,r)||(0,h.h)(a.block):void 0;
return(0,h.o)(a.file,n??a.block)},locateList(t){return t.module.isDownloaded?void 0:se(e,t)??t.location},behind({module:t,name:r}){let{sites:i,isComplete:s}=e.route(t.path),a=i.at(-1),n=s?a?e.calledBy(
a):e.root:void 0,l=n?.locals.get(r);if(!n||!l)return[];let c=(0,h.z)({expr:l.attribute.expr,file:l.file,module:n,calls:i}).flatMap(({expr:f})=>(0,h.j)(f)??[]);return(0,o.z)(c.filter(f=>/^(var|data)\./.
test(f)))},expression(t,r){let i=e.siteOf(t),s=i&&(0,h.f)(i.block,r)?.expr;if(!i||!s||(0,h.e)(s).some(n=>n.kind==="template"||n.kind==="literal"&&typeof n.value=="string"))return;let a=(0,h.p)(i.file,
s);return a.length<=re&&!a.includes(`
`)?a:void 0}}}function se(e,{entrance:t,path:r,value:i}){if(!("block"in t)||t.block.type!=="variable")return;let[s=""]=t.block.labels,a=e.workTree.list(e.rootDir).filter(n=>/\.tfvars(\.json)?$/.test(n));
for(let n of(0,o.z)([...a,...(0,h.w)(e,e.rootDir)]).map(l=>(0,U.join)(e.rootDir,l))){let l=(0,h.x)(e,n)?.get(s);if(!(0,o.Rb)(l)||!(0,o.Sb)(i,(0,o.ua)(l,r)))continue;let c=(e.read(n)?.text.split(`
`)??[]).findIndex(f=>/^[\s{]*"?([\w-]+)"?\s*[=:]/.exec(f)?.[1]===s);return{file:e.workTree.nameOf(n),line:Math.max(c,0)+1}}}function ne({slots:e}){let t=new Set(e.map(({module:r})=>r)).size;return Math.
max(20,Math.min(1500,Math.floor(4e5/e.length),Math.floor(1e4/t)))}var z=class{whatIf;byAddress;byBlock;runs=new Map;driven=new Map;constructor(e,t){this.byAddress=new Map(t.slots.map(s=>[(0,h.u)(s),s]));
let r=t.slots.filter(({isUnplanned:s})=>!s);this.byBlock=(0,o.w)(r,({block:s})=>s);let i=(0,h.v)(t);this.whatIf=new h.I(e,e.root,oe(i,new h.I(e,e.root,i).today),ne(t))}slotAt(e){return this.byAddress.
get(e)}slotsOf(e){return this.byBlock.get(e)??[]}run(e,t,r){return(0,o.y)(this.runs,`${t} ${e.map(({id:i})=>i)}`,()=>this.whatIf.withEdit(e,(i,s)=>r(i,s)[1]))}drivenBy(e){return(0,o.y)(this.driven,e,()=>{
let t=((0,o.Zb)(e)>1?["longer","shorter"]:["longer"]).map(r=>this.whatIf.withResized(e,r));return[...this.byBlock].flatMap(([r,i])=>{if(i.every(({key:a,module:n})=>a===void 0&&!n.address.includes("[")))
return[];let s=this.whatIf.today.countOf(r);return t.some(a=>(a?.countOf(r)??s)!==s)?[r]:[]})})}textAt(e,t){let r=ae(e,t);return r===void 0?void 0:(0,h.D)(r,(i,s)=>(0,o.za)((0,o.ua)(this.slotAt(i)?.before,
[s]))||`(new ${i})`)}};function ae(e,[t="",...r]){let i=e?e.argument(String(t)):o.Eb;for(let s of r)i!==o.Eb&&(i=typeof i=="object"&&i&&Object.hasOwn(i,s)?i[s]:null);return(0,o.Rb)(i)?(0,o.za)(i):void 0}
var C=({scope:e,site:t,instance:r})=>JSON.stringify((0,h.A)(t.block).map(i=>(0,h.B)(e,t.block,r,i)));function oe(e,t){let r=new Map;return{...e,object(i,s){if(s.site.block.type!=="data")return e.object(
i,s);let a=[...s.scope.calls,s.site].map(({name:c})=>c).join("."),n=(0,o.y)(r,a,()=>(0,o.w)(t.instancesOf(a)??[],C)).get(C(s)),l=n?.find(c=>c.address===i)??n?.[0];return l&&e.object(l.address,s)}}}var L=80,
T=({name:e,module:t})=>e.split(/[.[]/).length+(t.isDownloaded?10:0),E=class{constructor(e,t,r){this.bench=e,this.block=t,this.within=(0,o.W)(r);let i=n=>`${n.module.address}.`.startsWith(`${r.address}\
.`);this.slots=e.slotsOf(t).filter(n=>!r.parent||i(n));let s=n=>(0,o.z)(n.map(l=>l.module)).flatMap(o.X).map(({key:l})=>l),a=new Set(s(this.slots));this.otherKeys=new Set(s(e.slotsOf(t)).filter(n=>typeof n==
"string"&&!a.has(n)))}bench;block;slots;within;otherKeys;incomplete=new Set;influences=new Map;instancesIn(e){return e?.instancesOf(this.block,this.within)}instanceAt(e,t=this.bench.whatIf.today){return t.
instanceAt(this.block,(0,h.u)(e),this.within)}listsBehind(e){return(0,o.y)(this.influences,e.join("\0"),()=>{let t=this.agrees(e)?this.valuesIn(this.bench.whatIf.today,e):void 0,r=(t&&this.bench.whatIf.
tracedLists(this.block,e.slice(0,1).map(String),this.within))?.filter(({name:n})=>!n.split(/[.["\]]+/).some(l=>this.otherKeys.has(l)));if(!t||!r)return;let i=r.length>L?r.toSorted((n,l)=>T(n)-T(l)).slice(
0,L):r,s=i.map(n=>this.probesOf(n));if(s.flat().includes(void 0))return;let a=i.filter((n,l)=>s[l]?.some(c=>!R(t,this.valuesIn(c,e))));return i!==r&&this.incomplete.add(a),a})}drivers(){let e=this.instancesIn(
this.bench.whatIf.today)?.length,t=r=>(this.instancesIn(r)?.length??e)!==e;return this.listsBehind([])?.filter(r=>this.probesOf(r).some(t))}listsMoving(e){let t=this.valuesIn(this.bench.whatIf.today,e),
r=n=>typeof n.value=="number"||!(0,o.Zb)(n)?[]:["rotated","sorted"].map(l=>this.valuesIn(this.slid([n],le,l),e)),i=n=>n?.size===t?.size&&[...n?.keys()??[]].some(l=>!t?.has(l)),s=this.listsBehind(e);if(s?.
some(n=>r(n).some(i))||this.bench.whatIf.isSpent)return;let a=s?.filter(n=>r(n).some(l=>l?.size!==0&&!R(t,l)));return a?.length||this.isComplete(e)?a:void 0}entryLists(e){let t=[...this.valuesIn(this.
bench.whatIf.today,e)?.values()??[]];return this.listsMoving(e)?.filter(r=>{let i=new Set(this.valuesIn(this.probesOf(r)[0],e)?.values());return t.every(s=>i.has(s))})}isSteady(e){if(!this.isComplete(
e))return;let t=this.valuesIn(this.bench.whatIf.today,e),r=i=>{let s=this.valuesIn(i,e);return!!s&&[...t??[]].every(([a,n])=>!s.has(a)||s.get(a)===n)};return this.listsBehind(e)?.filter(i=>this.isList(
i)).every(i=>[...this.probesOf(i),this.slid([i],{by:0,growth:(0,o.Zb)(i)},"rotated")].every(r))}isComplete(e){let t=this.listsBehind(e);return t!==void 0&&!this.incomplete.has(t)}isList(e){return typeof e.
value!="number"||this.bench.drivenBy(e).length>0||this.bench.whatIf.isSpent}slid(e,t,r,i=new Map){let s=`${r} ${t.by} ${t.growth} ${t.growth>0?[...i.values()].flat():""}`;return this.bench.run(e,s,(a,n)=>r===
"sorted"?(0,o.dc)(a,t):(0,o.cc)(a,t,i.get(n)))}probesOf(e){let t=Array.isArray(e.value),r={by:1,growth:1};return[this.slid([e],r,t?"rotated":"sorted"),...t&&(0,o.Zb)(e)>0?[this.slid([e],r,"sorted")]:[],
...!(0,o.Kb)(e.value)&&(0,o.Zb)(e)>1?[this.slid([e],{by:0,growth:-1},"rotated")]:[]]}valuesIn(e,t){let r=this.instancesIn(e);return r&&new Map(r.map(i=>[i.address,t.length?this.bench.textAt(i,t):""]))}agrees(e){
let t=this.slots.filter(({after:i})=>i),r=(0,o.z)(t.map(i=>this.instanceAt(i))).filter(o.B);return r.length!==t.length||this.instancesIn(this.bench.whatIf.today)?.length!==t.length?!1:t.every((i,s)=>{
let a=e.length?this.bench.textAt(r[s],e):"";return a!==void 0&&(!e.length||(0,o.Ba)(i.unknown,e)||a===(0,o.za)((0,o.ua)(i.after,e)))})}},le={by:1,growth:0},R=(e,t)=>!!e&&!!t&&e.size===t.size&&[...e].every(
([r,i])=>t.has(r)&&t.get(r)===i),D=12;function I(e,t,r,i){if(![[],...r].every(c=>e.listsBehind(c)))return;let s=[...r,...i.filter(c=>e.listsBehind(c))],a=(0,o.z)([...s,[]].flatMap(c=>e.listsBehind(c)??
[])).filter(c=>e.isList(c)).sort((c,f)=>_(e,c)-_(e,f)),n=[...(0,o.w)(a,o.Zb).values()].filter(c=>c.length>1),l;for(let c of[...a.map(f=>[f]),...n])for(let f of he(e,c,t,s)){if(f.restored.size===t.length&&
f.isBorneOut)return f;f.restored.size>(l?.restored.size??0)&&(l=f)}return l}var _=(e,t)=>(t.module.isDownloaded?8:0)+(e.drivers()?.includes(t)?0:4)+(t.kind==="lookup"?2:0)+(typeof t.value=="number"?1:
0);function*he(e,t,r,i){let s=t.find(l=>i[0]&&e.listsMoving(i[0])?.includes(l))??t[0],a=new Map(t.map(l=>[l,de(e,l,r)])),n=(l,c)=>{let f=c&&e.instanceAt(l,c);return!!f&&i.every(u=>e.bench.textAt(f,u)===
(0,o.za)((0,o.ua)(l.before,u)))};for(let l of fe(e,s)){let c=ue(e,t,l,e.slid(t,{by:0,growth:l},"rotated",a));if(c==="contradicted")continue;let f=new Set,u=c==="none"?[0,l]:ce(s,l);for(let d of u.filter(
p=>p||l))for(let p of t.some(({value:b})=>Array.isArray(b))?["rotated","sorted"]:["sorted"]){if(f.size===r.length)break;let b=e.slid(t,{by:d,growth:l},p,a);for(let m of r)!f.has(m)&&n(m,b)&&f.add(m)}f.
size&&(yield{list:l&&pe(e,s)||s,restored:f,growth:l,isBorneOut:c==="shown"||s.kind==="lookup"})}}function fe({slots:e},t){let[r,i]=[e.filter(({before:n})=>n).length,e.filter(({after:n})=>n).length],s=(0,o.Zb)(
t),a=[Math.round(s*r/Math.max(i,1))-s,r-i,0,-1,1,-2,2];return(0,o.z)(a).filter(n=>s+n>0&&n<=D)}function ce(e,t){let r=typeof e.value=="number"?0:Math.min(D,Math.max((0,o.Zb)(e),(0,o.Zb)(e)+t)-1),i=Array.
from({length:r},(s,a)=>[a+1,-a-1]).flat();return(0,o.z)([0,...r?[t]:[],...i]).filter(s=>s>-(0,o.Zb)(e)||!s)}function ue(e,t,r,i){let{bench:s}=e,a=(0,o.z)(t.flatMap(l=>s.drivenBy(l))).flatMap(l=>{let c=s.
slotsOf(l),[f,u]=[c.filter(({before:p})=>p).length,c.filter(({after:p})=>p).length],d=i?.countOf(l);return f&&d!==void 0?[{block:l,fits:d===f,changes:f!==u}]:[]}),n=a.filter(({changes:l})=>l);return n.
length?n.some(({fits:l})=>l)?"shown":"contradicted":a.every(({fits:l})=>l)?r?"none":"shown":"contradicted"}function de({slots:e},{value:t},r){let i=new Set(Array.isArray(t)?t:[]),s=e.map(({after:c})=>c).
filter(o.B),a=Object.keys(s[0]??{}).find(c=>s.every(f=>i.has(f[c]??null))),n=c=>c.flatMap(({before:f})=>(0,o.Ca)(f?.[a??""])),l=new Set(n(r));return(0,o.z)(n(e)).filter(c=>!i.has(c)&&!l.has(c))}function pe({
bench:e},{kind:t,name:r,entrance:i,value:s}){if(t!=="lookup"||!("block"in i))return;let a=n=>Array.isArray(n)?JSON.stringify(n.toSorted()):"";return e.whatIf.listsRead(r.replace(/\.\w+$/,""),(0,h.A)(i.
block)).find(n=>n.kind!=="lookup"&&a(n.value)===a(s))}var me=100;function be(e,t,r,i){let s=t.length?I(e,t,[r],i):void 0,a=e.listsMoving(r),n=s?.list??a?.find(l=>e.drivers()?.includes(l))??a?.[0];return{
...n&&{list:n},isUndone:s!==void 0}}function ge(e,t,r,i){let s=I(e,t,[r],i);return s?.restored.size===t.length?s:e.isSteady(r)?"no list":void 0}function ve(e,t,r,i){let s=e.slots.length<=me?e.listsBehind(
r[0]??[]):void 0;if(!s)return;if(e.isComplete(r[0]??[])&&s.every(f=>!e.isList(f)))return"chosen";let a=I(e,[t],r,[]);if(!a||typeof a.list.value=="number")return;let{list:n,growth:l}=a,c=e.slots.map(({
before:f})=>(0,o.za)(r.map(u=>(0,o.ua)(f,u)??null)));return i&&(e.drivers()?.includes(n)||new Set(c).size>1&&!l)||!l&&we(e.bench,n)?"chosen":a}function we(e,t){return e.drivenBy(t).some(r=>{let i=new E(
e,r,o.S),[s]=i.slots.every(({key:n,action:l})=>typeof n=="number"&&l==="keep")?i.slots:[],a=s&&i.instanceAt(s)?.site;return a&&(0,h.A)(a.block).some(n=>i.listsMoving([n])?.includes(t))})}var ye=300,ke=class{plan;listBehindShift=be;causeOfChange=ge;causeOfPick=ve;bench;subjects=new Map;identities=new Map;ignored=new Map;constructor(e,t){
this.bench=new z(e,t);let r=new Set(t.slots.filter(o.Sa).map(({block:a})=>a)),i=t.slots.map(a=>r.has(a.block)?this.asWanted(a):a),s=i.every((a,n)=>a===t.slots[n]);this.plan=s?t:{...t,slots:i},s||(this.
bench=new z(e,this.plan))}about(e,t){return(0,o.y)(this.subjects,`${e} ${t.address}`,()=>this.subjects.size<ye&&!this.bench.whatIf.isSpent?new E(this.bench,e,t):void 0)}undo(e,t,r,i=[]){let s=e[0]&&this.
about(e[0].block,t);return s&&I(s,e,r,i)}ignoredIn(e){return(0,o.y)(this.ignored,e,()=>{let t=this.bench.whatIf.today.declarationsOf(e,"")?.[0]?.site;return t?(0,h.J)((0,h.n)(t)):[]})}objectsRead(e,t){
let r=this.about(e.block,e.module)?.instanceAt(e),i=r&&!Ie(r,t)?r.argument(t):void 0;return((0,o.Rb)(i)?(0,o.Ca)(i).flatMap(h.C):[]).flatMap(({address:s})=>this.bench.slotAt(s)??[])}asWanted(e){if(!e.
after||!e.before||(0,o.Sa)(e)||e.isUnplanned)return e;let t=this.ignoredIdentity(e.block).flatMap(r=>{let i=this.bench.whatIf.today.instanceAt(e.block,(0,h.u)(e))?.argument(r);return(0,o.Rb)(i)&&i!==null?
[[r,this.withIds(i)]]:[]});return t.length?{...e,after:{...e.after,...Object.fromEntries(t)}}:e}ignoredIdentity(e){return(0,o.y)(this.identities,e,()=>{let{whatIf:t}=this.bench,r=(0,o.z)(this.ignoredIn(
e).map(([a])=>String(a))),i=r.length?t.driversOf(e).map(a=>t.withResized(a,"longer")):[],s=(a,n)=>new Set(n?.instancesOf(e)?.map(l=>JSON.stringify(l.argument(a)))).size>1;return r.filter(a=>[t.today,...i].
some(n=>s(a,n)))})}withIds(e){return typeof e=="string"?(0,h.D)(e,(r,i)=>{let s=this.bench.slotAt(r)?.after?.[i];return typeof s=="string"?s:`(new ${r})`}):Array.isArray(e)?e.map(r=>this.withIds(r)):(0,o.sa)(
e)?Object.fromEntries(Object.entries(e).map(([r,i])=>[r,this.withIds(i)])):e}};function Ie({site:e,scope:t},r){let i=(0,h.f)(e.block,r)?.expr;return(i?(0,h.z)((0,h.y)(e,i,t.calls)):[]).some(({expr:s})=>s.
kind==="call"&&/^(sort|toset|set[a-z]+)$/.test(s.name))}var B={};(0,o.c)(B,{withTerraform:()=>Se});function Se(e,t,r,i){let{name:s,file:a,dir:n}=e,l=n??(a&&a!=="-"&&(0,o.rc)((0,w.dirname)(a))?(0,w.dirname)(
a):(0,w.resolve)(".")),c=new h.O(t.command,l,f=>t.progress(`${s}: ${f}`));return(0,h.N)(async f=>{if(i){let v=await Oe(i,(0,w.join)(f,"saved"));return(0,o.Hc)(await(0,h.Q)(c,v,f,t.initArgs),r)}let{json:u,
failure:d}=await(0,h.P)(c,t,f),p=await(0,o.Hc)(u,r).catch(v=>Promise.reject(d??v)),{TF_CLI_ARGS:b="",TF_CLI_ARGS_plan:m=""}=process.env,g=(0,o.Jc)([...t.planArgs,...`${b} ${m}`.split(/\s+/)]);if(!d)return p.
map(v=>({...v,narrowedBy:g}));let[y]=p;if(!y?.isErrored||!await(0,o.Mc)(y,e,t))throw d;return[{...y,errorOutput:y.secrets.scrub(await(0,o.Pc)(e,d,t))}]})}async function Oe(e,t){let r=(0,k.openSync)(t,
"wx",384);try{for await(let i of e)(0,k.writeSync)(r,i)}finally{(0,k.closeSync)(r)}return t}0&&(module.exports={part0,part1,part3,part4,part5,part6,part8});
