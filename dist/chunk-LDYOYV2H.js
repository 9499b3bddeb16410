var Js=Object.create;var ae=Object.defineProperty;var Hs=Object.getOwnPropertyDescriptor;var qs=Object.getOwnPropertyNames;var Xs=Object.getPrototypeOf,Ks=Object.prototype.hasOwnProperty;var Qs=(e,t)=>{for(var s in t)ae(e,s,{get:t[s],enumerable:!0})},ot=(e,t,s,r)=>{if(t&&typeof t=="object"||typeof t=="function")for(let i of qs(t))!Ks.call(e,i)&&i!==s&&ae(e,i,{get:()=>t[i],enumerable:!(r=
Hs(t,i))||r.enumerable});return e};var oe=(e,t,s)=>(s=e!=null?Js(Xs(e)):{},ot(t||!e||!e.__esModule?ae(s,"default",{value:e,enumerable:!0}):s,e)),Ys=e=>ot(ae({},"__esModule",{value:!0}),e);var jn={};Qs(jn,{$:()=>ie,A:()=>we,B:()=>Fs,C:()=>M,D:()=>x,E:()=>R,F:()=>v,G:()=>_,H:()=>tt,I:()=>L,J:()=>st,K:()=>J,L:()=>rt,M:()=>se,N:()=>re,O:()=>Rs,P:()=>H,Q:()=>ye,R:()=>ve,S:()=>it,T:()=>Ws,U:()=>Cs,
V:()=>Vs,W:()=>Gs,X:()=>Ve,Y:()=>Ms,Z:()=>xs,_:()=>As,a:()=>Re,aa:()=>Us,b:()=>_s,ba:()=>He,c:()=>Ce,ca:()=>ce,d:()=>Ue,da:()=>Je,e:()=>$s,ea:()=>js,f:()=>We,fa:()=>zs,g:()=>Ss,ga:()=>qe,h:()=>Os,ha:()=>Xe,
i:()=>Qe,ia:()=>he,j:()=>k,ja:()=>pe,k:()=>D,ka:()=>me,l:()=>G,la:()=>Ke,m:()=>F,ma:()=>Is,n:()=>ge,o:()=>I,p:()=>Es,q:()=>Ps,r:()=>Bs,s:()=>Ls,t:()=>Ye,u:()=>nt,v:()=>j,w:()=>Ds,x:()=>Ze,y:()=>et,z:()=>z});
module.exports=Ys(jn);var m=require("./chunk-6CKRN52V.js"),o=require("./chunk-DTKYXOCK.js"),C=require("node:fs"),$=require("node:path"),N=require("node:fs"),U=require("node:path"),Ge=require("node:fs"),
q=require("node:path"),ke=require("node:fs"),be=require("node:os"),Ts=require("node:path"),Ns=require("node:fs"),ne=require("node:path");function Re(e,...t){return e.flatMap((s,r)=>{let i=t[r];return i===
void 0?[s]:[s,...typeof i=="string"?[{data:i}]:typeof i=="number"?[String(i)]:i]})}var _s=e=>[e],Ce=(e,t,s=`${t}s`)=>[`${String(e).replace(/\B(?=(\d{3})+$)/g,",")} ${e===1?t:s}`],Ue=(e,t)=>e.flatMap((s,r)=>r?
[t,...s]:s);function $s(e,t=3){let s=e.slice(0,e.length>t?t-1:t).map(i=>typeof i=="string"?Re`${i}`:i),r=e.length>t?[...s,Ce(e.length-s.length,"more","more")]:s;return r.length<2?r.flat():[...Ue(r.slice(
0,-1),", ")," and ",...r.at(-1)]}var lt=400,We=e=>(0,o.a)(e.length>lt?`${e.slice(0,lt)}\u2026`:e),Ss=(e,t=s=>`\`${s}\``)=>e.map(s=>typeof s=="string"?s:t(We(s.data))).join(""),Os=e=>e.flatMap(t=>typeof t==
"string"?[]:[t.data]),ft=["**/.git/**","**/.terraform/**","**/node_modules/**"],dt=e=>(0,$.relative)(".",e).split($.sep).join("/")||".",K=e=>(0,C.readdirSync)(e).some(t=>/\.(tf|tofu)(\.json)?$|^terragrunt\.hcl$/.
test(t)),Ve=e=>({name:dt(e),file:void 0,dir:e});async function Ms(e){let t=await ut(e.dirs,"folder",["."]);if(!e.plans.length)return(t.length?t:[(0,$.resolve)(".")]).map(Ve);let s=await ut(e.plans,"fi\
le",[".",...t]);return s.map((r,i)=>({name:r==="-"?"standard input":dt(r),file:r,dir:Zs(r,i,s.length,t)}))}function Zs(e,t,s,r){let[i]=r.length===1?r:[];return!r.length||e==="-"||i&&s===1&&i!==(0,$.resolve)(
".")&&K(i)?i:K((0,$.dirname)(e))?(0,$.dirname)(e):r.length===s?r[t]:i}async function ut(e,t,s){let r=[];for(let i of e){let n=i==="-"&&t==="file"?[i]:[];for(let a of s)n.length||(n=await er(i,t,a));if(!n.
length){let a=t==="file"?"Check the path, and that an earlier step wrote the plan.":"Check the path, and that the repository is checked out.";throw new m.a(`No ${t==="file"?"file":"folder with Terrafo\
rm files"} matches "${i}" in ${(0,$.resolve)(".")}. ${a}`)}r.push(...n)}return(0,o.j)(r)}async function er(e,t,s){let r=e.replaceAll("\\","/"),i=[e,r].map(d=>(0,$.resolve)(s,d)).find(C.existsSync);if(i){
if((0,C.statSync)(i).isDirectory()===(t==="folder"))return[i];throw new m.a(t==="file"?`"${e}" is a folder, not a plan file. Name the file, or give the folder as the root module.`:`"${e}" is a file. N\
ame the root module's folder.`)}if(!/[*?[{]/.test(e))return[];let{glob:n}=await Promise.resolve().then(()=>oe(require("./vendor/tinyglobby.js"))),a=r.includes(".terragrunt-cache")?ft:[...ft,"**/.terra\
grunt-cache/**"],f={cwd:(0,$.resolve)(s),ignore:a,expandDirectories:!1,followSymbolicLinks:!1,onlyFiles:t==="file",onlyDirectories:t==="folder"},l=(await n(r.replace(/\/+$/,""),f)).map(d=>(0,$.resolve)(
s,d)).sort();return t==="folder"?l.filter(K):l}function xs(e,t){let s=e&&t&&!t.split(/[/\\]/).includes("..")?(0,$.join)(e,t):void 0;return s&&(0,C.existsSync)(s)?s:void 0}function As({name:e,file:t}){
if(t==="-")return"plan.json";let s=e.replace(/#[^#]*$/,"");return s.startsWith("..")||(0,$.isAbsolute)(s)?(0,$.basename)(s):s}var ct=2**31,_e=500,tr=2**28,ht="Split the root module, or plan a part of \
it with -target.",pt=()=>new m.a(`it is larger than the limit of 2 GiB. ${ht}`),sr=()=>new m.a(`one value in it is larger than the limit of 256 MiB. ${ht}`),mt=()=>new m.a(`it is nested deeper than th\
e limit of ${_e} levels. Check that Terraform wrote it.`),T="Make the plan with: terraform plan -out=tfplan && terraform show -json tfplan > plan.json",rr=()=>new m.a(`it is cut off in the middle of i\
ts JSON. ${T}`),Q=e=>new m.a(`its JSON is damaged or cut off near byte ${e}. ${T}`);async function $e(e,t){let s=e[Symbol.asyncIterator](),r=Buffer.alloc(0);for(;r.length<t;){let n=await s.next();if(n.
done)break;r=r.length?Buffer.concat([r,n.value]):n.value}async function*i(){try{yield r;for(let n=await s.next();!n.done;n=await s.next())yield n.value}finally{await s.return?.()}}return[r,i()]}async function gt(e){
let[t,s]=await $e(wt(e),2);return t[0]===31&&t[1]===139?wt(nr(s)):s}async function ir(e){let[t,s]=await $e(e,4),[r,i,n,a]=t;if(r===239&&i===187&&n===191)return ar(3,s);if(r===255&&i===254&&n===0&&a===
0||r===0&&i===0&&n===254)throw new m.a(`it is encoded as UTF-32. Save it as UTF-8 or UTF-16. ${T}`);return r===255&&i===254||r&&i===0?yt("utf-16le",s):r===254&&i===255||r===0&&i?yt("utf-16be",s):s}async function*wt(e){
let t=0;for await(let s of e){if(t+=s.length,t>ct)throw pt();yield s}}async function*nr(e){let[{createGunzip:t},{pipeline:s}]=await Promise.all([Promise.resolve().then(()=>oe(require("node:zlib"))),Promise.resolve().then(()=>oe(require("node:stream")))]);
try{yield*s(e,t({chunkSize:2**20}),()=>{})}catch(r){throw String((0,m.d)(r)).startsWith("Z_")?new m.a(`its gzip data is damaged or cut off. ${T}`):r}}async function*ar(e,t){let s=e;for await(let r of t)
yield r.subarray(s),s=0}async function*yt(e,t){let s=new TextDecoder(e);for await(let r of t)yield Buffer.from(s.decode(r,{stream:!0}));yield Buffer.from(s.decode())}var or=/^(value|plaintext_value|secret_string|secret_data)$/,
lr=[],vt=new Map([["no-op","keep"],["read","keep"],["create","create"],["update","update"],["delete","delete"],["forget","forget"],["replace","replace"]]),fr=class{slots=[];lookups=new Map;modules=new o.v;blocks=new Map;secrets=new m.l;stored=[];addChange(e){
let t=(0,o.A)(e,"change");if(!(0,o.z)(e)||!(0,o.z)(t)||!Array.isArray(t.actions)||!(0,o.C)(e.address))throw new m.a(`an entry of its resource_changes has no address or no actions. ${T}`);let s=this.placeOf(
e,(0,o.C)(e.module_address)),r=[t.before,t.after];if(this.secrets.addMarked(s.block,t.before_sensitive,r),this.secrets.addMarked(s.block,t.after_sensitive,r),e.mode==="data"&&t.actions[0]==="read"&&this.
lookups.set(s.address,s),e.mode==="data"||e.mode==="ephemeral"||e.deposed)return;let i=dr(t.actions),n=i==="create"?void 0:(0,o.E)(t.before),a=bt(s,i,n);i!=="keep"&&(a.after=i==="delete"||i==="forget"?
void 0:(0,o.E)(t.after),a.unknown=t.after_unknown,a.replacePaths=(0,o.D)(t.replace_paths).filter(f=>Array.isArray(f)),a.reason=(0,o.C)(e.action_reason),a.createsFirst=t.actions[0]==="create"),a.justMoved=
e.previous_address!==void 0,this.slots.push(a)}addStored(e){if(!(0,o.z)(e)||e.deposed_key||!(0,o.C)(e.address))return;let t=this.placeOf(e,void 0),s=(0,o.E)(e.values);this.secrets.addMarked(t.block,e.
sensitive_values,[s]),e.mode!=="data"?this.stored.push(bt(t,"keep",s)):this.lookups.has(t.address)||this.lookups.set(t.address,{...t,values:s})}addRaw(e){if(!(0,o.z)(e))return;let t=`${e.mode==="data"?
"data.":""}${e.type}.${e.name}`;for(let s of(0,o.D)(e.instances).filter(o.z)){if(s.deposed)continue;let r=s.index_key??null,i=(0,o.r)((0,o.C)(e.module)??"",t)+(0,o.s)(kt(r));this.addStored({...e,address:i,
index:r,values:s.attributes??null});for(let n of(0,o.D)(s.sensitive_attributes)){let a=(0,o.D)(n).map(l=>String((0,o.B)(l,["value","value"])??(0,o.A)(l,"value"))),{block:f}=this.placeOf({...e,address:i},
void 0);this.secrets.addMarked(f,!0,[(0,o.B)(s.attributes,a)],a)}}}finish(e,t,s){let r=Object.entries((0,o.E)(s.get("variables"))),i=Object.fromEntries(r.map(([l,d])=>[l,(0,o.A)(d,"value")??null])),n=new o.K(
s.get("configuration"),i),a=n.sensitiveValues();this.secrets.addValue(a),this.secrets.spread((l,d)=>or.test(d)&&n.copiesObjects(l,d));for(let l of a.length?n.blockNames:[])for(let d of Object.keys(n.argumentsOf(
l)))n.readsSensitive(l,d)&&this.secrets.addAttribute(l,[d]);let f=new Set(this.stored.length?this.slots.map(({address:l})=>l):[]);return{kind:e,label:t,terraformVersion:(0,o.C)(s.get("terraform_versio\
n")),slots:this.slots.concat(this.stored.filter(({address:l})=>!f.has(l))),lookups:[...this.lookups.values()],variables:i,configuration:n,secrets:this.secrets}}placeOf(e,t){let s=kt(e.index),r=e.address,
i=r.endsWith("]")?r:r+(0,o.s)(s),n=this.modules.get(t??(i.startsWith("module.")?(0,o.w)(i):"")),a=(0,o.C)(e.type)??"",f=(0,o.C)(e.name)??"",l=(0,o.r)(n.path,`${e.mode==="data"?"data.":""}${a}.${f}`),d=this.
blocks.get(l)??l;return d===l&&this.blocks.set(d,d),{address:i,block:d,module:n,type:a,name:f,key:s,values:void 0}}},kt=e=>typeof e=="string"||typeof e=="number"?e:void 0;function dr(e){if(!e.every(t=>vt.
has(t)))throw new m.a(`it has an action that this version does not know. Upgrade shiftguard. ${T}`);return e.includes("create")&&e.includes("delete")?"replace":vt.get(e[0])??"keep"}function bt({address:e,
block:t,module:s,type:r,name:i,key:n},a,f){return{address:e,block:t,module:s,type:r,name:i,key:n,action:a,before:f,after:f,unknown:void 0,replacePaths:lr,reason:void 0,createsFirst:!1,justMoved:!1}}var ur=new Set(
["format_version","terraform_version","errored","variables","configuration","@level"]),cr=1,hr=Buffer.from('"data"'),pr=2048,mr=class{constructor(e,t){this.label=e,this.wantsState=t}label;wantsState;keys=new Set;top=new Map;made;get builder(){
return this.made??=new fr,this.made}field(e){if(this.keys.size<100&&this.keys.add(e),ur.has(e))return{take:t=>this.top.set(e,t.parse())};if(e==="resource_changes")return{item:{take:t=>this.builder.addChange(
t.parse())},take:gr};if(e==="prior_state")return _t("values",this.stateValues());if(e==="values"&&this.wantsState)return this.stateValues();if(e==="resources"&&this.wantsState)return{item:{take:t=>this.
builder.addRaw(t.parse())}}}stateValues(){let e={item:{take:s=>{if(this.wantsState||s.bytes().subarray(0,pr).includes(hr)){let r=s.parse();(this.wantsState||r.mode==="data")&&this.builder.addStored(r)}}}},
t={field:s=>s==="resources"?e:s==="child_modules"?{item:t}:void 0};return _t("root_module",t)}get kind(){let e=t=>this.keys.has(t);return e("format_version")&&(e("resource_changes")||e("planned_values")||
e("errored"))?"plan":e("@level")?"events":e("provider_schemas")&&!e("resource_changes")?"schemas":e("encrypted_data")?"encrypted":e("format_version")&&(e("values")||this.keys.size===1)||e("lineage")&&
e("resources")?"state":"other"}get reportsError(){return this.top.get("@level")==="error"}toPlan(){if(this.top.get("errored")===!0)throw new m.a(`Terraform failed while making this plan, so it is inco\
mplete. Mend that error. ${T}`);let e=Number.parseInt(String(this.top.get("format_version")),10);if(e>cr)throw new m.a(`it is in format ${e}, and this version reads formats 0 and 1. Upgrade shiftguard\
.`);return this.builder.finish(this.kind==="plan"?"plan":"state",this.label,this.top)}},_t=(e,t)=>({field:s=>s===e?t:void 0});function gr(e){if(e.parse()!==null)throw new m.a(`its resource_changes is \
not a list. ${T}`)}var Se=34,$t=92,wr=15,yr=/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g,St=class{constructor(e,t,s,r){this.keep=t,this.outerDepth=s,this.offset=r,this.isScalar=e!==Se&&(e|32)!==123,this.
hasLongNumber=this.isScalar}keep;outerDepth;offset;pieces=[];size=0;depth=0;inString=!1;skip=0;digits=0;hasLongNumber=!1;isScalar;read(e,t){let s=this.isScalar?kr(e,t):this.nestedEnd(e,t);if(this.keep){
let r=e.subarray(t,s<0?e.length:s);if(this.size+=r.length,this.size>tr)throw sr();this.pieces.push(r)}return s}nestedEnd(e,t){let s=e.length,r=_e-this.outerDepth,{depth:i,inString:n,digits:a}=this,f=t+
this.skip;for(;f<s;){if(n){do{let d=e[f++];if(!(d>$t)){if(d===Se){n=!1;break}if(d===$t)f++;else if(d<32)throw Q(this.offset)}}while(f<s);if(!n&&i===0)return f;continue}let l=e[f++];if(l===Se)n=!0;else if(l>=
48&&l<=57)++a>wr&&(this.hasLongNumber=!0);else{a=0;let d=l|32;if(d===123){if(++i>r)throw mt()}else if(d===125&&--i===0)return f}}return Object.assign(this,{depth:i,inString:n,digits:a,skip:f-s}),-1}bytes(){
return this.pieces.length===1?this.pieces[0]:Buffer.concat(this.pieces)}parse(){let e=this.bytes().toString();try{return JSON.parse(this.hasLongNumber?e.replace(yr,vr):e)}catch{throw Q(this.offset)}}},
vr=e=>/^-?\d+$/.test(e)&&!Number.isSafeInteger(Number(e))?`"${e}"`:e;function kr(e,t){for(let s=t;s<e.length;s++){let r=e[s];if(r<=32||r===44||(r|32)===125)return s}return-1}var[br,Ot,_r,$r,Mt,xt,At]=Buffer.
from('",:[]{}'),Sr=class{frames;span;taker;constructor(e){this.frames=[{selector:e,isObject:!0,expects:"first",next:void 0}]}read(e,t,s){let r=t;for(let i=this.frames.at(-1);i;i=this.frames.at(-1)){if(this.
span){if(r=this.span.read(e,r),r<0)return-1;i.expects==="colon"?i.next=i.selector.field?.(String(this.span.parse())):this.taker?.take?.(this.span),this.span=void 0}for(;r<e.length&&e[r]<=32;)r++;if(r>=
e.length)return-1;this.step(i,e[r],s+r)&&r++}return r}step(e,t,s){let{expects:r,isObject:i}=e;if((r==="first"||r==="comma")&&t===(i?At:Mt))return this.frames.pop(),!0;if(r==="comma"||r==="colon"){if(t!==
(r==="comma"?Ot:_r))throw Q(s);return e.expects=r==="comma"&&i?"key":"value",!0}if(i&&r!=="value"){if(t!==br)throw Q(s);return e.expects="colon",this.span=new St(t,!0,this.frames.length,s),!1}return e.
expects="comma",this.startValue(i?e.next:e.selector.item,t,s)}startValue(e,t,s){if(e&&(t===xt&&e.field||t===$r&&e.item)){if(this.frames.length>=_e)throw mt();return this.frames.push({selector:e,isObject:t===
xt,expects:"first",next:void 0}),!0}if(t===Ot||t===Mt||t===At)throw Q(s);return this.taker=e,this.span=new St(t,e?.take!==void 0,this.frames.length,s),!1}},jt=10,Or=123,zt=1024,Oe=256,Mr=/^\s*(::|\[command\]|##\[)/,
xr=/^\{\s*"(format_version|terraform_version|applyable|checks|complete|configuration|errored|planned_values|variables)"\s*:/,Ar=class{constructor(e){this.listener=e}listener;cutter;line="";held;offset=0;push(e,t=!1){
let s=this.held?Buffer.concat([this.held,e]):e;this.held=void 0;for(let r=0;r>=0&&r<s.length;)this.cutter?(r=this.cutter.read(s,r,this.offset),r>=0&&(this.cutter=void 0)):r=this.readNoise(s,r,t);this.
offset+=s.length-(this.held?.length??0)}end(){if(this.push(Buffer.alloc(0),!0),this.cutter)throw rr();this.endLine()}readNoise(e,t,s){let r=e.indexOf(Or,t);return this.addNoise(e.subarray(t,r<0?e.length:
r)),r<0?-1:e.length-r<Oe&&!s?(this.held=e.subarray(r),-1):(this.opensDocument(e,r)?(this.cutter=new Sr(this.listener.document(this.line)),this.line=""):this.addNoise(e.subarray(r,r+1)),r+1)}opensDocument(e,t){
if(this.line.length>=zt&&this.line.trim()||Mr.test(this.line))return!1;let s=e.toString("latin1",t,t+Oe);if(!this.line.trim())return/^\{\s*("|\}|$)/.test(s);let r=e.length-t<Oe&&/^\{\s*("\w*"?)?\s*$/.
test(s);return xr.test(s)||r}addNoise(e){for(let t=0;t<e.length;){let s=e[t]===jt?t:e.indexOf(jt,t),r=Math.min(s<0?e.length:s,t+zt-this.line.length);if(r>t&&(this.line+=e.toString("utf8",t,r)),s<0)return;
this.endLine(),t=s+1}}endLine(){this.line&&this.listener.noise(this.line),this.line=""}},Tt=class extends m.a{},Me={state:"it is a state, not a plan. (Without a plan file, `terraform show -json` print\
s the state.)",events:"it is the event stream of `terraform plan -json`, not a plan.",schemas:"it holds provider schemas, not a plan.",encrypted:"it is encrypted by OpenTofu.",other:"it is JSON, but n\
ot a Terraform plan."},jr=/will perform the following actions|^\s*Plan: \d+ to|^\s*No changes\.|Changes to Outputs:/,zr=/^(\d[\d:.]+ ERROR\b|time=\S+ level=error\b|ERRO\[)/,Nt=/\u001b\[[\d;]*m/g;async function It(e,t=!1){
let s=[],r=new Set,i={any:!1,planText:!1,failure:!1},n,a=()=>{if(!n)return;let{kind:d}=n;d==="plan"||d==="state"&&t?s.push(n):r.add(d),i.failure||=n.reportsError},f=new Ar({document(d){return a(),n=new mr(
Tr(d),t),n},noise(d){let u=d.replace(Nt,"");i.any||=u.trim()!=="",i.planText||=jr.test(u),i.failure||=zr.test(u)}});for await(let d of await ir(e))f.push(d);if(f.end(),a(),r.has("encrypted"))throw new Tt(
`${Me.encrypted} ${T}`);if(r.has("state"))throw new m.a(`${Me.state} ${T}`);if(s.length&&i.failure)throw new m.a(`it holds an error line beside its plans, so a plan may be missing. Mend that error. ${T}`);
if(s.length)return s.map(d=>d.toPlan());if(i.planText)throw new m.a(`it is the text that Terraform prints for people, not JSON. ${T}`);let[l]=r;throw new m.a(`${l?Me[l]:i.any?"it holds no JSON.":"it i\
s empty."} ${T}`)}var Tr=e=>/\[([^\]]+)\]/.exec(e.replace(Nt,""))?.[1];function Je(e,t){let s=[],r=/\s*((?:'[^']*'|"(?:\\"|[^"])*"|\\["' ]|[^\s"'])+)/y,i=0;for(let n=r.exec(e);n;n=r.exec(e)){let a=(f,l,d,u)=>l??
d?.replaceAll('\\"','"')??u??"";s.push(n[1].replace(/'([^']*)'|"((?:\\"|[^"])*)"|\\(["' ])/g,a)),i=r.lastIndex}if(e.slice(i).trim())throw new m.a(`${t} has a quote that is not closed. Close it, or put\
 a backslash before it.`);return s}function js(e,t,s){let r=t.find(i=>i===e.trim().toLowerCase());if(!r)throw new m.a(`${s} cannot be "${e.trim()}". Use one of: ${t.join(", ")}.`);return r}function zs(e,t){
if(!/^[1-9]\d{0,8}$/.test(e.trim()))throw new m.a(`${t} cannot be "${e.trim()}". Use a whole number, 1 or more.`);return Number(e)}var Nr=["SIGINT","SIGTERM","SIGHUP"],Ir=2500,xe=new Set,Y=new Map,Et=!1,
Ae=!1,Pt=e=>(0,ke.rmSync)(e,{recursive:!0,force:!0,maxRetries:3});function je(e,t){for(let s of e)try{process.kill(process.platform==="win32"?s:-s,t)}catch{}}async function Er(e){if(Ae)return;Ae=!0;let t=[
...Y.keys()];je(t,"SIGINT"),await Promise.race([Promise.allSettled(Y.values()),new Promise(s=>setTimeout(s,Ir))]),je(t,"SIGKILL"),process.exit(128+be.constants.signals[e])}function Bt(){if(!Et){Et=!0;
for(let e of Nr)process.on(e,()=>{Er(e)});process.on("exit",()=>{je([...Y.keys()],"SIGKILL");for(let e of xe)Pt(e)})}}async function He(e){Bt();let t=(0,ke.mkdtempSync)((0,Ts.join)(process.env.RUNNER_TEMP||
(0,be.tmpdir)(),"shiftguard-"));xe.add(t);try{return await e(t)}finally{Pt(t),xe.delete(t)}}async function Pr(e,t){Bt(),e&&Y.set(e,t);try{return await t}finally{Ae&&await new Promise(()=>{}),e&&Y.delete(
e)}}var ce=class extends m.a{constructor(e,t){super(e),this.output=t}output},Br=15e3,Lr=2e4,Dr=/^(INPUT_|ACTIONS_RUNTIME_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i,Fr=new Map([["terraform",
"TERRAFORM_CLI_PATH"],["tofu","TOFU_CLI_PATH"]]),qe=class{constructor(e,t,s,r={}){this.dir=t,this.progress=s,this.env=r;let[i="terraform",...n]=(0,Ge.existsSync)(e)&&/[/\\]/.test(e)?[e]:Je(e,"The Terr\
aform command");if(this.name=(0,q.basename)(i).replace(/\.exe$/,""),this.words=[Rr(i)??(/[/\\]/.test(i)?(0,q.resolve)(i):i),...n],n.some(a=>/^(run-all|--all|-a)$/.test(a)))throw new m.a("Terragrunt's \
units cannot be planned into one file. Plan them in a step of their own, and pass the output of `show -json` as the plan.")}dir;progress;env;name;words;async run(e,{into:t,successes:s=[0]}={}){let[r,...i]=this.
words,n=`${this.name} ${e.slice(0,2).filter(p=>/^[a-z]+$/.test(p)).join(" ")}`,a=Object.entries(process.env).filter(([p])=>!Dr.test(p)),{execa:f}=await Promise.resolve().then(()=>oe(require("./vendor/execa.js"))),
l=f(r,[...i,...e],{cwd:this.dir,env:{...Object.fromEntries(a),TF_IN_AUTOMATION:"1",TF_INPUT:"0",...this.env},extendEnv:!1,stdin:"ignore",stdout:t?{file:t}:"pipe",buffer:!1,reject:!1,detached:process.platform!==
"win32"}),d={stdout:"",stderr:"",refreshed:0};for(let p of t?["stderr"]:["stdout","stderr"])l[p]?.setEncoding("utf8").on("data",g=>{d[p]=(d[p]+g).slice(-Lr),d.refreshed+=g.split(": Refreshing state").
length-1});this.progress(`running ${n}`);let u=Date.now(),c=setInterval(()=>this.progress(`${n}: ${Math.round((Date.now()-u)/1e3)} s, ${d.refreshed} objects refreshed`),Br),h=await Pr(l.pid,l).finally(
()=>clearInterval(c));if(h.code==="ENOENT"||h.code==="EACCES")throw new m.a(`${this.name} cannot be started. Install it (in a workflow: hashicorp/setup-terraform), name another command, or give a plan\
 in JSON.`);if(!s.includes(h.exitCode??-1))throw new ce(`${n} failed (${h.signal??`exit status ${h.exitCode}`}).`,d.stderr.trim()||d.stdout.trim());return d.stdout}};function Rr(e){let t=process.env[Fr.
get(e)??""];return t?[`${e}-bin`,`${e}-bin.exe`].map(s=>(0,q.join)(t,s)).find(Ge.existsSync):void 0}var Cr=/(terraform|tofu)\s+init/,Xe=e=>(0,ne.resolve)(e,process.env.TF_DATA_DIR||".terraform"),he=e=>e.
run(["init","-input=false","-no-color"]);async function pe(e,t){try{return await t()}catch(s){if(!(s instanceof ce&&(Cr.test(s.output)||/plugin schemas/.test(s.output))))throw s;return await he(e),t()}}
async function Ur(e,t,s){if(t.some(n=>/^--?out(=|$)/.test(n)))throw new m.a("The plan arguments hold -out. Leave it out, or make the plan in a step of its own and pass that file.");let r=(0,ne.join)(s,
"tfplan"),i=t.includes("-detailed-exitcode")?[0,2]:[0];return e.name!=="terragrunt"&&!(0,Ns.existsSync)(Xe(e.dir))&&await he(e),await pe(e,()=>e.run(["plan","-input=false","-no-color","-lock=false",...t,
`-out=${r}`],{successes:i})),me(e,r,s)}async function me(e,t,s){let r=(0,ne.join)(s,"plan.json");return await pe(e,()=>e.run(["show","-json","-no-color",t],{into:r})),r}var Wr=2**16,ze=Buffer.from("PK\
");async function*Te(e){let t;try{t=(0,N.openSync)(e,"r")}catch(s){throw new m.a(`it cannot be opened (${(0,m.d)(s)}). Check that this user may read it.`)}try{if((0,N.fstatSync)(t).size>ct)throw pt();
for(;;){let s=Buffer.allocUnsafe(Wr),r=(0,N.readSync)(t,s);if(!r)return;yield s.subarray(0,r)}}finally{(0,N.closeSync)(t)}}var Ke=async(e,t=!1)=>It(await gt(Te(e)),t);async function Is({name:e,file:t,
dir:s},r,i){let n=async l=>{if(r.forbidsTerraform)throw new m.a(r.forbidsTerraform);let d=s??(t&&t!=="-"&&K((0,U.dirname)(t))?(0,U.dirname)(t):(0,U.resolve)(".")),u=new qe(r.command,d,c=>r.progress(`${e}\
: ${c}`));return He(async c=>{let h=l?await me(u,await Vr(l,(0,U.join)(c,"saved")),c):await Ur(u,r.planArgs,c);return Ke(h,i)})};if(!t){if(s&&!K(s))throw new m.a("it has no Terraform files. Name the r\
oot module's folder, or give a plan file.");return n()}let[a,f]=await $e(await gt(t==="-"?r.stdin:Te(t)),ze.length);if(a.subarray(0,ze.length).equals(ze))return n(f);try{return await It(f,i)}catch(l){
if(l instanceof Tt&&t!=="-")return n(Te(t));throw l}}async function Vr(e,t){let s=(0,N.openSync)(t,"wx",384);try{for await(let r of e)(0,N.writeSync)(s,r)}finally{(0,N.closeSync)(s)}return t}var Gr=/^[a-z]+\d(-[a-z\d]+)*-az\d$/,
Jr=/^(us|eu|ap|sa|ca|me|af|il|cn|mx|asia|australia|europe|[a-z]+america)(-[a-z]+)+-?\d[a-z]?$/,Qe=e=>Gr.test(e)||Jr.test(e)||/\/\d+$/.test(e);function Hr(e,t){let s=[...e,...t];if(s.every(({key:l})=>typeof l==
"number"))return[Z(e,t,Number)];if(!(s.every(({key:l})=>typeof l=="string"&&/\d/.test(l))&&!e.some(({key:l})=>Qe(String(l)))))return[Z(e,t)];let r=Lt(e,t);if(r)return[Z(e,t,r)];let i=({key:l})=>String(
l).replace(/\d+/g,"#"),[n,a]=[(0,o.g)(e,i),(0,o.g)(t,i)],f=(0,o.j)([...n.keys(),...a.keys()]).map(l=>{let[d,u]=[n.get(l)??[],a.get(l)??[]];return Z(d,u,Lt(d,u))});return f.every(l=>l.positionOf)&&f.some(
l=>l.olds.length>1||l.news.length>1)?f:[Z(e,t)]}function Z(e,t,s){let r=(i,n)=>s?s(i.key)-s(n.key):(0,o.x)(i.key,n.key);return{olds:e.sort(r),news:t.sort(r),...s&&{positionOf:s}}}function Lt(e,t){let[
s]=[...e,...t],r=/^\d+$/.test(String(s?.key));if(!(e.length<2&&t.length<2&&!r&&!/\b0\b|_0/.test(String(s?.key))))for(let i of[0,-1]){let n=a=>Number(String(a).match(/\d+/g)?.at(i));for(let a of[0,1]){
let f=l=>{let d=l.map(({key:u})=>n(u)-a);return(0,o.k)(d)&&d.every(u=>u>=0&&u<l.length)};if(f(e)&&f(t))return l=>n(l)-a}}}var k=e=>"action"in e;function qr(e){let t=new Map,s=r=>(0,o.i)(t,r,()=>{let{key:i,
address:n}=r,a={key:i,address:n,module:r,blocks:new Map,calls:new Map,hasOld:!1,hasNew:!1,changes:!1};return r.parent&&(0,o.h)(s(r.parent).calls,r.path,a),a});s(o.q);for(let[r,i]of(0,o.g)(e,n=>n.module)){
s(r).blocks=(0,o.g)(i,l=>l.block);let[n,a,f]=[i.some(Dt),i.some(Ft),i.some(Ne)];for(let l=r;l;l=l.parent){let d=s(l);d.hasOld||=n,d.hasNew||=a,d.changes||=f}}return t}var Dt=e=>k(e)?e.before!==void 0:
e.hasOld,Ft=e=>k(e)?e.after!==void 0:e.hasNew,Ne=e=>k(e)?e.action!=="keep":e.changes;function Xr(e,t){let s=[],r=(i,n,a=[])=>{let f=e!==t||n.some(Ne);for(let{olds:l,news:d,positionOf:u}of Hr(n.filter(
Dt),a.filter(Ft))){let c=(t??e).module;s.push({block:i,module:e.module,newModule:c,olds:l,news:d,positionOf:u,changes:f,carriers:[],state:"open"})}};for(let[i,n]of e.blocks)r(i,n,t?.blocks.get(i));for(let[
i,n]of e.calls)r(i,n,t?.calls.get(i));return s}function D(e){return k(e)?new Map([["",e]]):new Map(G(e).map(t=>[t.address.slice(e.address.length+1),t]))}function G(e){return k(e)?[e]:[...[...e.blocks.
values()].flat(),...[...e.calls.values()].flat().flatMap(G)]}var F=e=>e.positionOf!==void 0&&e.olds.length>0&&Math.max(e.olds.length,e.news.length)>1,ge=e=>k(e)?e:e.module,Rt=(e,t)=>e.has(t)?e.get(t):
t.key,Ie=(e,t)=>t.parent?(0,o.r)(Ie(e,t.parent),`module.${t.name}${(0,o.s)(Rt(e,t))}`):"",I=(e,t)=>(0,o.r)(Ie(e,t.module),`${t.type}.${t.name}${(0,o.s)(Rt(e,t))}`);function Es(e,t,s){return t.flatMap(
r=>r.olds.flatMap(i=>{let n=e.destinationOf(i);if(!n||!s.has(ge(n)))return[];let a=k(i)?`${i.type}.${i.name}`:`module.${i.module.name}`,f=(0,o.r)(Ie(s,r.newModule),a);return[{from:f+(0,o.s)(i.key),to:f+
(0,o.s)(s.get(ge(n)))}]}))}var Ps=(e,t)=>[...t.avoidable,...t.altered].filter(s=>e.isMoved(s)&&!e.originAround(s)),Bs=(e,t,s)=>t.map(r=>({from:I(new Map,r),to:I(s,e.destinationOf(r))})),Ls=({from:e,to:t})=>`\
moved {
  from = ${e}
  to   = ${t}
}`,Ye=e=>e.origins.flatMap(({cause:t,series:s})=>t==="index-shift"&&s?[s]:[]),E="resource_group_name",P=(...e)=>({kind:"association",identity:e}),Ct=new Map(Object.entries({terraform_data:{replaces:["\
triggers_replace"]},null_resource:{replaces:["triggers"]},aws_vpc:{kind:"network",identity:["cidr_block"]},aws_vpc_ipv4_cidr_block_association:{parent:["vpc_id"],identity:["cidr_block"]},aws_subnet:{kind:"\
subnet",parent:["vpc_id"],identity:["availability_zone","availability_zone_id","cidr_block"]},aws_route_table:{parent:["vpc_id"]},aws_route_table_association:P("subnet_id","gateway_id"),aws_network_acl:{
parent:["vpc_id"]},aws_network_acl_association:P("subnet_id","network_acl_id"),aws_network_acl_rule:{parent:["network_acl_id"],identity:["rule_number"],replaces:["cidr_block"]},aws_vpc_endpoint_route_table_association:P(
"vpc_endpoint_id","route_table_id"),aws_vpc_endpoint_subnet_association:P("vpc_endpoint_id","subnet_id"),aws_ec2_client_vpn_network_association:P("client_vpn_endpoint_id","subnet_id"),aws_route:{kind:"\
route",parent:["route_table_id"],identity:["destination_cidr_block","destination_ipv6_cidr_block","destination_prefix_list_id"]},aws_nat_gateway:{kind:"gateway",identity:["subnet_id"],replaces:["alloc\
ation_id"]},aws_eip:{loss:"public-ip",replaces:[]},aws_eip_association:{identity:["allocation_id"],replaces:["instance_id","network_interface_id"]},aws_security_group:{parent:["vpc_id"],identity:["nam\
e"],replaces:["description"]},aws_security_group_rule:{parent:["security_group_id"],identity:["from_port","to_port","protocol","cidr_blocks","ipv6_cidr_blocks","source_security_group_id"]},aws_instance:{
kind:"server",replaces:["ami","subnet_id","availability_zone"]},aws_network_interface:{kind:"server",replaces:["subnet_id"]},aws_efs_mount_target:{kind:"server",identity:["subnet_id","file_system_id"]},
aws_eks_node_group:{kind:"server",identity:["node_group_name"],replaces:["subnet_ids"]},aws_ebs_volume:{loss:"data",replaces:["availability_zone"]},aws_volume_attachment:{identity:["volume_id","instan\
ce_id"],replaces:["device_name"]},aws_db_instance:{loss:"data",replaces:["availability_zone","engine","username"]},aws_rds_cluster:{loss:"data",identity:["cluster_identifier"]},aws_dynamodb_table:{loss:"\
data",identity:["name"]},aws_efs_file_system:{loss:"data",identity:["creation_token"]},aws_s3_bucket:{loss:"data",identity:["bucket"]},aws_ecr_repository:{loss:"data",identity:["name"]},aws_iam_user:{
replaces:[]},aws_iam_access_key:{loss:"credentials",replaces:["user"]},azurerm_virtual_network:{kind:"network",parent:[E],identity:["name","location"]},azurerm_subnet:{kind:"subnet",parent:[E,"virtual\
_network_name"],identity:["name"]},azurerm_network_security_group:{parent:[E],identity:["name","location"]},azurerm_route_table:{parent:[E],identity:["name","location"]},azurerm_route:{kind:"route",parent:[
E,"route_table_name"],identity:["name"]},azurerm_subnet_network_security_group_association:P("subnet_id","network_security_group_id"),azurerm_subnet_route_table_association:P("subnet_id","route_table_\
id"),azurerm_subnet_nat_gateway_association:P("subnet_id","nat_gateway_id"),azurerm_nat_gateway:{kind:"gateway",parent:[E],identity:["name"]},azurerm_public_ip:{loss:"public-ip",parent:[E],identity:["\
name"]},azurerm_managed_disk:{loss:"data",parent:[E],identity:["name"]},azurerm_storage_account:{loss:"data",identity:["name"]},google_compute_network:{kind:"network",identity:["name"]},google_compute_subnetwork:{
kind:"subnet",parent:["network"],identity:["name","region","ip_cidr_range"]},google_compute_route:{kind:"route",parent:["network"],identity:["name","dest_range"]},google_compute_router_nat:{kind:"gate\
way",parent:["router"],identity:["name","region"]},google_compute_address:{loss:"public-ip",identity:["name","region"]},google_compute_disk:{loss:"data",identity:["name","zone"]},google_sql_database_instance:{
loss:"data",identity:["name"]},google_storage_bucket:{loss:"data",identity:["name"]}})),Kr={},j=e=>Ct.get(e)??Kr,Ds=e=>Ct.has(e);function Ze(e){let{parent:t=[],identity:s=[],replaces:r=[]}=j(e);return[
...t,...s,...r]}var et=e=>/_(availability_zones|compute_zones|availability_domains)$/.test(e),z=e=>e.action==="replace"||e.action==="delete",we=e=>e.action==="replace"||e.action==="create",Fs=e=>!/^(0\.|1\.0\.)/.
test(e.terraformVersion??""),Qr=new Set(["id","arn","self_link","tags_all","effective_labels","terraform_labels","timeouts"]),Yr=16,Zr=/^(name|Name|identifier|bucket|display_name|username|email|account_id|filename)$/,
ei=/^(availability_zone(_id)?|az|zone|region|location)$/,ti=/^[a-z]{2}(-[a-z]+)+-\d[a-z]$/,M=e=>e.join("\0"),Ut=(e,t)=>e.length>0||!Qr.has(t),Wt=e=>typeof e!="object"||e===null||Array.isArray(e)&&e.length>
Yr;function W(e,t,s=[]){for(let r in e){let i=e[r];if(!i||!Ut(s,r))continue;let n=Array.isArray(e)?Number(r):r;Wt(i)?t([...s,n],i):W(i,t,[...s,n])}}var x=e=>e[0]==="tags"||e[0]==="labels";function R(e,t,s){
let r=String(t.findLast(i=>typeof i=="string"));return typeof s=="boolean"?"flag":j(e).parent?.includes(String(t[0]))?"parent":(0,m.e)(s)?"range":Zr.test(r)?"name":ei.test(r)||!x(t)&&ti.test(String(s))?
"zone":"other"}var v=(e,t)=>(0,o.F)((0,o.B)(e.before,t)),_=(e,t)=>(0,o.H)(e.unknown,t)?void 0:(0,o.F)((0,o.B)(e.after,t));function tt(e,t){let s=[];return e.before===t.after||(W(e.before,(r,i)=>{let[n,
a]=[(0,o.F)(i),_(t,r)];n!==a&&s.push({path:r,from:n,to:a})}),W(t.after,(r,i)=>{v(e,r)===""&&s.push({path:r,from:"",to:(0,o.F)(i)})})),s}function L(e,t){if(e[0]!==t[0])return!1;let[s,r]=[e,t].map(i=>i.
filter(n=>typeof n=="string"));return s.every((i,n)=>n>=r.length||i===r[n])}var st=e=>e.filter(t=>typeof t=="string").join(".");function Vt(e,t){let s=[],r=new Map,[i,n]=[e.olds.map(D),e.news.map(D)],
a=(f,l,d,u,c,h)=>{if(Wt(h)){if(!c.column){let{path:p}=c,[g,w]=[Array(i.length).fill(""),Array(n.length).fill("")];c.column={part:f,sample:l,path:p,role:R(l.type,p,h),targets:void 0,olds:g,news:w},s.push(
c.column)}c.column[d][u]=typeof h=="string"?h:(0,o.F)(h);return}for(let p in h){let g=h[p];if(!g||!Ut(c.path,p))continue;c.next??=new Map;let w=c.next.get(p);w||(w={path:[...c.path,Array.isArray(h)?Number(
p):p],column:void 0,next:void 0},c.next.set(p,w)),a(f,l,d,u,w,g)}};for(let[f,l]of[["olds",i],["news",n]])l.forEach((d,u)=>{for(let[c,h]of d){let p=(0,o.i)(r,c,()=>({path:[],column:void 0,next:void 0}));
a(c,h,f,u,p,(f==="olds"?h.before:h.after)??{})}});for(let f of s){let{part:l,path:d,role:u}=f;for(let c=0;c<n.length;c++)(0,o.H)(n[c]?.get(l)?.unknown,d)&&(f.news[c]=void 0);!x(d)&&(u==="other"||u==="\
parent")&&si(f,i,t)}return s}function si(e,t,s){let r=e.olds.map((i,n)=>i?s.targetOf(t[n]?.get(e.part),i):void 0);r.some(o.l)&&(e.targets=r,e.role==="other"&&(e.role="link"))}var ee=({olds:e,news:t})=>e.
every((s,r)=>r>=t.length||t[r]===s),Gt=e=>(0,o.k)(e.olds)&&(0,o.k)(e.news)&&!e.olds.includes("");function Jt({olds:e,news:t}){let s=new Set(e.filter((r,i)=>t[i]!==r&&(i>=t.length||t[i]!==void 0)));if(t.
some(o.l))for(let[r,i]of e.entries())t[r]===void 0&&s.add(i);return t.filter((r,i)=>r&&r!==e[i]&&s.has(r)).length}function J(e){let t=s=>e.every((r,i)=>r?.match(/\d+/g)?.some(n=>Number(n)===i+s));return t(
0)||t(1)}var Ht="(to be created)";function ri(e,t){let{targets:s}=t;if(!s)return t;let r=(i,n)=>i?we(i)?Ht:i.address:`(gone ${n})`;return{...t,olds:t.olds.map((i,n)=>s[n]?r(e.destinationOf(s[n]),n):i),
news:t.news.map(i=>i===void 0?Ht:e.links.ownerOf(i)?.address??i)}}function ii(e,t,s){let r=t.olds.every(k)?new Set:ai(s),i=s.filter(n=>!r.has(n)&&ni(e,t,n));return i.every(({role:n})=>n==="range")&&i.
every(n=>oi(e,t,n))?[]:i}function ni(e,t,s){let r=Jt(s);if(!r||s.role==="flag")return!1;if(s.role!=="other"||e.forces(s.sample.type,s.path))return!0;if(s.olds.every(n=>/^[\d.]*$/.test(n))||!Gt(s))return!1;
let i=new Set(e.repetitionSources(t).map(o.M));return e.columnSources(s).some(n=>i.has((0,o.M)(n)))||r>2||t.olds.length!==t.news.length||x(s.path)}function ai(e){let t=e.filter(({part:i,role:n})=>i.endsWith(
"]")&&(n==="zone"||n==="range")),s=[...(0,o.g)(t,({sample:i})=>i.block).values()].filter(i=>{let n=[...(0,o.g)(i,({part:f})=>f).values()],a=(f,l)=>n.map(d=>d.map(u=>u[f][l]??"").filter(u=>u).join());return i[0]?.
news.every((f,l)=>{let d=new Set(a("olds",l));return a("news",l).every(u=>!u||d.has(u))})}),r=new Set(s.map(i=>i[0]?.sample.block));return new Set(e.filter(({sample:i,part:n})=>n.endsWith("]")&&r.has(
i.block)))}function oi(e,t,s){let{olds:r}=s,i=s.news.filter(o.l);if(i.every(u=>e.plan.configuration.isWrittenOut(u)))return!1;let[n,a]=r.length<i.length?[r,new Set(i)]:[i,new Set(r)];if(n.every(u=>a.has(
u)))return!1;let f=r.slice(0,i.length).map((u,c)=>((0,m.e)(i[c])?.start??0n)-((0,m.e)(u)?.start??0n));if((0,o.j)(f).length>1)return!1;let l=new Set(e.repetitionSources(t).map(o.M)),d=e.columnSources(s);
return!(r.length===i.length&&d.length>0&&d.every(u=>l.has((0,o.M)(u))))}function qt(e){let t=e.filter(({role:s})=>s==="zone");return e.find(s=>s.role==="name"&&ee(s)&&(0,o.k)(s.olds)&&s.olds.length>1&&
!J(s.olds)&&!t.some(r=>Ee(s,r)))}function Ee(e,t){return new Set(t.olds).size<2?!1:e.olds.every((s,r)=>{let i=t.olds[r]??"";return s.includes(i)||s.split(/[^a-z]+/i).includes(i.slice(-1))})}var rt=e=>/^(arn:|\/subscriptions\/|https?:|projects\/)|-[\da-f]{8,}$/.
test(e),li=120;function se(e,t){let s=new Map(t.news.map((r,i)=>[r,i]));return t.olds.map(r=>s.get(e.destinationOf(r)))}var re=(e,t)=>`${t.news.length}:${se(e,t)}`;function Rs(e,t){let s=new Map,r=new Map(
t.map(i=>[i,re(e.matching,i)]));for(let[i,n]of r){let a=s.get(n)??fi(e,i);a&&s.set(n,a)}return new Map([...r].filter(([,i])=>s.has(i)).map(([i,n])=>[i,s.get(n)]))}function fi(e,t){let s=di(e,t),r=c=>s.
filter(h=>h.role===c),i=r("zone"),n=r("name").sort((c,h)=>Number(x(c.path))-Number(x(h.path))),a=n.filter(c=>!x(c.path)||!i.some(h=>Ee(c,h))),f=r("other"),l=[...a,...i,...n,...f,...r("link")].find(c=>Xt(
[c])),d=l?[l]:Kt([...r("parent"),...i,...a,...r("link"),...f])??Kt([...r("parent"),...r("range")]);if(!d)return;let u=d.map(({role:c,path:h})=>c==="other"||c==="link"?String(h.at(-1)).toLowerCase().replace(
/[^a-z]+/g," "):c).join(" and ");return{olds:V(d,"olds"),news:V(d,"news"),noun:u}}var V=(e,t)=>(e[0]?.[t]??[]).map((s,r)=>e.map(i=>i[t][r]).join(":")),Xt=e=>(0,o.k)(V(e,"olds"))&&(0,o.k)(V(e,"news"));
function Kt(e){let t=r=>new Set(V(r,"olds")).size+new Set(V(r,"news")).size,s=[];for(let r of e)if(t([...s,r])>Math.max(t(s),2)&&(s=[...s,r]),s.length&&Xt(s))return s}function di({matching:e,fateOf:t},s){
let{secrets:r,configuration:i}=e.plan,n=se(e,s),a=new Map;return e.columns(s).map(f=>f.targets?ui(e,f):f).filter(f=>{let{sample:l,path:d,role:u,olds:c,news:h,part:p}=f,g=i.declares(l.block)?Object.hasOwn(
i.argumentsOf(l.block),d[0]??""):s.changes||u!=="other"||x(d)||j(l.type).identity?.includes(String(d[0])),w=y=>!!y&&y.length<=li&&!rt(y)&&!r.hidesText(y);if(u==="flag"||!g||r.hidesAttribute(l.block,d)||
![...c,...h].every(w)||u!=="zone"&&u!=="range"&&J(c)&&J(h))return!1;let b=(0,o.i)(a,p,()=>s.olds.map(y=>k(y)?y:D(y).get(p)));return n.every((y,O)=>y===void 0||h[y]===c[O]||t(b[O]??l)==="intended")})}function ui(e,t){
let s=r=>{let i=r===void 0?void 0:e.links.ownerOf(r),n=i?.key??i?.module.key;return typeof n=="string"?n:""};return{...t,olds:t.olds.map(s),news:t.news.map(s)}}var ci=`#!/usr/bin/env bash
# Moves objects to the addresses at which this change wants them. Written by shiftguard.
#
# Run it in the root module after the merge and before the apply. Let nothing apply in between:
# the old code with the new state destroys as much as the new code with the old state.
# Then plan again, and check that only what was meant to go is destroyed.
#
# It changes nothing unless every object is where the plan saw it, or where an earlier run left it.
set -euo pipefail
terraform=\${TERRAFORM:-COMMAND}

# A backend that cannot be reached stops the script here, in Terraform's own words.
"$terraform" state list >/dev/null

# holds ADDRESS ID. An address without a key also lists instances with one, which end differently.
holds() {
  local found
  found=$("$terraform" state list -id="$2" "$1" 2>/dev/null) && [ "\${found: -1}" = "\${1: -1}" ]
}

# locate ID ADDRESS...: notes how many of its moves an object has behind it.
behind=()
locate() {
  local id=$1 steps=0 address
  shift
  for address in "$@"; do
    if holds "$address" "$id"; then
      behind+=("$steps")
      return
    fi
    steps=$((steps + 1))
  done
  printf 'Nothing was moved: %s no longer holds %s. Plan again, and make a new script.\\n' "$1" "$id" >&2
  exit 1
}

# move OBJECT STEP FROM TO: skips a move that an earlier run made.
backup=
move() {
  if [ "\${behind[$1]}" -gt "$2" ]; then return; fi
  if [ -z "$backup" ]; then
    backup=$(mktemp "before-moves.tfstate.XXXXXX")
    "$terraform" state pull >"$backup"
    echo "The state is backed up in $backup. It holds secrets: do not commit it."
  fi
  "$terraform" state mv "$3" "$4"
}
`,hi=`if [ -z "$backup" ]; then echo "Every object was in place already."; else echo "Done. Plan again before you apply."; fi
`;function Cs(e,t){let s=new Map,r=(0,o.g)(e,f=>{let l=s.get(f.from)??[];return s.delete(f.from),s.set(f.to,l),l}),i=new Map,n=[...r.values()].map((f,l)=>{for(let[c,h]of f.entries())i.set(h,`${l} ${c}`);
let[{id:d,from:u}]=f;return`locate ${[d,u,...f.map(({to:c})=>c)].map(o.f).join(" ")}`}),a=e.map(f=>`move ${i.get(f)} ${(0,o.f)(f.from)} ${(0,o.f)(f.to)}`);return[ci.replace("COMMAND",()=>/^[\w.-]+$/.test(
t)?t:(0,o.f)(t)),...n,"",...a,"",hi].join(`
`)}var Qt=(0,o.p)(e=>(0,o.g)(e.lookups,({module:t})=>t)),pi=(0,o.p)(e=>(0,o.g)(e.lookups,({block:t})=>t));function mi(e,t){return[...(0,o.u)(t).reverse(),o.q].flatMap(s=>Qt(e).get(s)??[])}function H(e,t){
return t.flatMap(s=>{if(s.kind==="local")return mi(e,s.module);let r=s.kind==="lookup"&&pi(e).get((0,o.N)(s))||[],i=Qt(e).get(s.module)?.filter(({block:n})=>n===(0,o.N)(s));return i?.length?i:r})}var ye=e=>et(
e.type)?(0,o.D)(e.values?.names):[],Yt=e=>e.news.length-e.olds.length,Zt=e=>e.news.length>e.kept,es=e=>e.olds.length>e.kept,ts=e=>e.toSorted((t,s)=>t.start<s.start?-1:1),gi=e=>e.tiers.some(t=>Zt(t)||es(
t)),wi=(0,o.p)(({tiers:e})=>{let[t,s]=[new m.k,new m.k];for(let{olds:r,news:i}of e){for(let n of r)t.add(n,!0);for(let n of i)s.add(n,!0)}return{held:t,wanted:s,anyGain:e.some(Zt),anyLoss:e.some(es)}});
function ss(e,t){if(e.changed.some(({from:a,to:f})=>a.prefix!==f.prefix))return!1;let{held:s,wanted:r,anyGain:i,anyLoss:n}=wi(t);return e.changed.every(({from:a,to:f})=>{let[l,d]=[r.overlapping(a),s.overlapping(
f)];return l&&d||l&&i||d&&n})}function rs(e,t){let[s,r]=[ts(e.olds),ts(e.news)],i=a=>Number((a.start-t.range.start)/(0,m.h)(a)),n=s.slice(0,r.length).map((a,f)=>i(r[f])-i(a));return(0,o.j)(n).length===
1?[i(s[0]),i(r[0])]:void 0}var is=e=>Math.max(e.tiers.length,4);function yi(e,t){let[s,r]=rs(e,t)??[0,0];return t.tiers.some(i=>{let n=(r-s)/Yt(i);return Number.isInteger(n)&&n>=1&&n<=is(t)&&s>=n*i.olds.
length})}var ns=e=>[-2,-1,1,2].map(t=>e+t).filter(t=>t>1);function vi(e,t,s){let[r,i]=rs(e,t)??[0,0],n=i/s;return Number.isInteger(n)&&n>=1&&n<=is(t)&&ns(s).includes(r/n)}function ki(e,t){let[s,r]=[e.
olds,e.news].map(i=>(0,o.j)(i.map(({prefix:n})=>n)));if(!(s?.length!==1||r?.length!==1||s[0]===r[0]))return[s[0]-t.range.prefix,r[0]-t.range.prefix]}var le=e=>Math.ceil(Math.log2(e));function bi([e,t],s){
return[[(0,o.m)(s.tiers.map(({olds:r})=>r.length)),(0,o.m)(s.tiers.map(({news:r})=>r.length))],...s.tiers.map(({olds:r,news:i})=>[r.length,i.length])].some(([r,i])=>[1,2,3,4,5,6,8].some(n=>{let a=e-le(
n*r);return a>=0&&(a===0||n===1)&&t-le(n*i)===a}))}function _i([e,t],s,r){let i=s.tiers.filter(({changed:n})=>n.length).length;return t===le(i*r)&&ns(r).some(n=>e===le(i*n))}var $i=([e,t],s)=>s.tiers.
some(r=>Math.sign(Yt(r))===Math.sign(t-e)),Pe={confidence:"certain",motion:"slides"};function Si(e){let t=new Map;for(let s of e.series){if(s.state==="dropped"||!s.changes||!s.olds.every(k))continue;let r=e.
columns(s);for(let i of r.filter(({role:n,path:a})=>n==="range"&&!x(a)))for(let[n,a]of Oi(e,s,i))(0,o.h)(t,n,a);if(!s.positionOf)for(let i of r)Ai(e,s,i)}for(let s of t.values()){let r=s.filter(({changed:d})=>d.
length);if(!r.length)continue;let[{slot:i,path:n}]=r[0].pins,a={tiers:s,range:ve(e,i,n)},f=r.map(d=>as(e,d,Mi(e,d,a))).filter(o.l),l=s.filter(({series:d})=>d.state==="shifted"&&d.olds.length!==d.news.
length);for(let d of f){let u=l[0]&&e.origins.get(l[0].series);e.clusters.join(u??f[0],d)}}}function Oi(e,t,s){let r=new Map,{kind:i,parent:n=[]}=j(s.sample.type),a=(f,l,d)=>{let u=n.length?n.map(h=>l(
f,[h])).join():f.module.path,c=`${i??f.type} ${d.width} ${u}`;return r.has(c)||r.set(c,{series:t,column:s,olds:[],news:[],changed:[],kept:0,pins:[]}),r.get(c)};for(let f of t.news){let l=(0,m.e)(_(f,s.
path));l&&a(f,_,l).news.push(l)}for(let f of t.olds){let l=v(f,s.path),d=(0,m.e)(l);if(!d)continue;let u=a(f,v,d);u.olds.push(d);let c=e.destinationOf(f),h=c&&_(c,s.path),p=(0,m.e)(h);!p||!h||(u.kept++,
h!==l&&(u.changed.push({from:d,to:p}),u.pins.push({slot:f,path:s.path,present:l,planned:h})))}return r}function ve(e,t,s){let r=(0,m.e)(v(t,s)),i=e.links.from(t).flatMap(({target:l})=>(0,o.J)(l.before)),
n=e.plan.configuration.argumentSources(t,s[0]??"").flatMap(({value:l})=>(0,o.C)(l)??[]),a=l=>l?.width===r.width&&l.prefix<r.prefix&&l.start<=r.start&&r.end<=l.end,f=(r.width===32?[16,8]:[56,48,32]).find(
l=>l<r.prefix)??0;return[...n,...i].map(m.e).find(a)??(0,m.j)(r,f)}function Mi(e,t,s){let{plan:r}=e,i=e.columnSources(t.column),n=e.repetitionSources(t.series).filter(o.O);if(t.pins.every(({planned:u})=>r.
configuration.isWrittenOut(u)))return!t.series.positionOf&&[...i,...n].some(({value:u})=>xi(u,t.pins[0]?.planned))&&ss(t,s)?Pe:void 0;if(!t.series.positionOf&&it(i,n))return;let a=H(r,i).find(u=>ye(u).
length),f=a?ye(a).length:0,l=ki(t,s);if(l){let u="is resized";return bi(l,s)&&Be(i,n)?{confidence:"certain",motion:u}:a&&_i(l,s,f)?{confidence:"certain",motion:u,lookup:a}:$i(l,s)&&Be(i,n)?{confidence:"\
likely",motion:u}:void 0}if(ss(t,s)||yi(t,s)&&Be(i,n))return Pe;let d=!gi(s);return a&&d&&vi(t,s,f)?{...Pe,lookup:a}:void 0}var xi=(e,t)=>Array.isArray(e)&&e.includes(t??null),Be=(e,t)=>!e.length&&!t.
length||e.some(({value:s})=>typeof s!="string");function it(e,t){return[...e,...t].some(({value:s})=>{let r=!1;return typeof s=="object"&&(0,o.I)(s,i=>r||=/^\d+$/.test(String(i))),r})}function as(e,t,s){
if(!s)return;let{series:r,column:i}=t,n={cause:"derived-value",sources:e.columnSources(i),series:r,path:i.path,...s};for(let a of t.pins){(0,o.h)(e.pins,a.slot,a),e.origins.set(a.slot,n);let f=e.originAround(
a.slot);f&&e.clusters.join(f,n)}return n}function Ai(e,t,s){let{path:r,role:i,sample:n}=s;if(i==="range"||s.targets||!e.forces(n.type,r))return;let a=t.olds.filter(h=>e.destinationOf(h)===h),f=a.map(h=>({
slot:h,path:r,present:v(h,r),planned:_(h,r)??""})).filter(h=>h.present!==h.planned),[l,d]=[new Set(s.olds),new Set(s.news)];if(!f.length||!f.every(h=>h.planned&&(l.has(h.planned)||d.has(h.present))))return;
let u=new Set(e.repetitionSources(t).map(o.M));if(!e.columnSources(s).some(h=>u.has((0,o.M)(h))&&Array.isArray(h.value)))return;let c={series:t,column:s,pins:f,olds:[],news:[],changed:[],kept:a.length};
as(e,c,{confidence:"likely",motion:"slides"})}function ji(e,t){let[s]=t.replacePaths;if(!s||!t.replacePaths.every(d=>(0,o.H)(t.unknown,d)))return;let r=e.plan.configuration.argumentSources(t,s[0]??""),
i={cause:"unknown-value",confidence:"likely",sources:r,slot:t,path:s},n=e.links.from(t).filter(d=>t.replacePaths.some(u=>L(u,d.path)));if(n.some(({target:d})=>z(d)||e.isMoved(d)))return;let a=H(e.plan,
r).find(d=>!d.values&&!zi(e,d)),f=r.filter(({kind:d})=>d==="resource");if(a&&!f.some(d=>os(e,d)))return{...i,lookup:a};let l=n[0]?.target;if(!(!l||!ls(e,l))){if(r.some(({rest:d})=>l.key!==void 0&&d.includes(
(0,o.s)(l.key)))&&e.seriesOf(l)?.positionOf)return{...i,left:l};if(fs(r,l))return Ii(e,t,s)?{...i,left:l}:void 0}}function zi(e,t){let{configuration:s}=e.plan,r={...t,type:`data.${t.type}`};return Object.
keys(s.argumentsOf(t.block)).flatMap(i=>s.argumentSources(r,i)).some(i=>i.kind==="resource"&&os(e,i))}var os=(e,t)=>e.slotsOfBlock((0,o.N)(t)).every(({action:s})=>s==="create"||s==="replace"),Ti=(0,o.p)(
e=>e.news.some(t=>k(t)&&t.action==="create")),ls=(e,t)=>Ti(e.seriesOf(t));function fs(e,t){let s=e.filter(r=>(0,o.N)(r)===t.block);return s.length?s.every(({rest:r})=>!r.startsWith('["')):e.some(({kind:r})=>r===
"local")&&!e.some(({kind:r})=>r==="resource")}var Ni=(0,o.p)(e=>{let t=e.news.filter(({before:s})=>s);return Object.keys(t[1]?.before??{}).filter(s=>t.every(({unknown:r})=>(0,o.H)(r,[s])))}),Ii=(e,t,[
s=""])=>!Array.isArray(t.before?.[s])&&Ni(e.seriesOf(t)).includes(String(s));function Ei(e,t){let s=t.replacePaths.map(r=>Pi(e,t,r)??Li(e,t,r));return s.every(r=>r)?s[0]:void 0}function Pi(e,t,s){let r=e.
links.from(t).find(d=>L(d.path,s)&&d.path.length===s.length)?.target;if(!r||z(r)||e.originAround(r))return;let i=e.plan.configuration.argumentSources(t,s[0]??"");if(i.some(({value:d,kind:u,rest:c})=>typeof d==
"string"||u==="resource"&&typeof r.key=="number"&&/^\[\d/.test(c))||!fs(i,r))return;let n=_(t,s),a=n===void 0?void 0:e.links.ownerOf(n);if(n!==void 0&&a?.block!==r.block)return;let f={cause:"positiona\
l-pick",confidence:"likely",sources:i,slot:t,path:s,left:r};if(i.some(d=>ds(e,d,String(r.key))))return{...f,taken:a};let l=Bi(e,r).find(d=>d!==r&&(a?d===a:d.action==="create"));return l?{...f,taken:l}:
!a&&ls(e,r)&&i.some(d=>(0,o.N)(d)===r.block)&&!i.some(o.O)?{...f,cause:"unknown-value"}:void 0}function Bi(e,t){let s=e.entriesAround(t).find(n=>n.key!==void 0),r=s&&e.seriesOf(s);if(!s||!r||r.positionOf)
return[];let i=r.olds.indexOf(s);return[r.news[i],i===r.olds.length-1&&i>0?r.news.at(-1):void 0].flatMap(n=>n?k(n)?[n]:n.blocks.get(t.block)??[]:[])}function Li(e,t,s){let r=e.plan.configuration.argumentSources(
t,s[0]??""),[i,n]=[v(t,s),_(t,s)],a=r.some(({kind:d,value:u})=>d==="each"||d==="position"||typeof u=="string"),f=r.find(d=>ds(e,d,i)||!a&&Di(e,d,i,n));if(!f||e.seriesOf(t).state==="shifted")return;let l=f.
kind==="lookup"?H(e.plan,[f])[0]:void 0;return{cause:"positional-pick",confidence:"likely",sources:[f],slot:t,path:s,lookup:l}}function ds(e,t,s){let[,r,i]=/^(?:\.(\w+))?\[(\d+)\]/.exec(t.rest)??[],n=t.
kind==="lookup"?H(e.plan,[t])[0]?.values:t.value;return i!==void 0&&(0,o.D)(r?(0,o.A)(n,r):n).indexOf(s)>Number(i)}function Di(e,t,s,r){if(t.rest)return!1;let i=t.kind==="resource"?e.slotsOfBlock((0,o.N)(
t)).filter(({after:f,key:l})=>f&&typeof l=="string"):[],n=(0,o.z)(t.value)?Object.entries(t.value):i.map(({key:f,after:l})=>[String(f),l??null]),a=Array.isArray(t.value)?t.value:n.sort(([f],[l])=>(0,o.n)(
f,l));return[a,a.toSorted()].some(([f,...l])=>r!==void 0&&(0,o.J)(f).includes(r)&&!(0,o.J)(f).includes(s)&&(0,o.J)(l).includes(s))}function Fi(e,t){let s=t.replacePaths.map(i=>i.map((n,a)=>i.slice(0,a+
1)).find(n=>Ri(t,n))),[r]=s;return!r||s.includes(void 0)?void 0:{cause:"reordered-list",confidence:"likely",sources:e.plan.configuration.argumentSources(t,r[0]??""),slot:t,path:r}}function Ri(e,t){let[
s,r]=[(0,o.B)(e.before,t),(0,o.B)(e.after,t)];if(!Array.isArray(s)||!Array.isArray(r)||(0,o.H)(e.unknown,t))return!1;let[i,n]=[s.map(o.F),r.map(o.F)];return(0,o.F)(i)!==(0,o.F)(n)&&(0,o.F)(i.sort())===
(0,o.F)(n.sort())}var nt=["index-shift","derived-value","rekeyed","unknown-value","positional-pick","reordered-list"],Ci=["id","arn","self_link"],Ui=5,Wi=class{constructor(e){this.slots=e}slots;owners=new Map;outgoing=new Map;ownerOf(e){
if(e.length<Ui)return;let t=e.startsWith("arn:")?"arn":e.startsWith("https:")?"self_link":"id";return this.ownersBy(t).get(e)??(t==="id"?void 0:this.ownersBy("id").get(e))}ownersBy(e){return this.owners.
get(e)??(0,o.i)(this.owners,e,()=>Vi(this.slots,e))}targetOf(e,t){let s=this.ownerOf(t);return s&&(s.block!==e.block||!this.isOwnHandle(e,s,t))?s:void 0}from(e){return(0,o.i)(this.outgoing,e,()=>{let t=[];
return W(e.before,(s,r)=>{for(let i of Array.isArray(r)?r:[r]){let n=typeof i=="string"&&!x(s)&&this.targetOf(e,i);n&&t.push({path:s,target:n})}}),t})}isOwnHandle(e,t,s){return t===e||Object.entries(t.
before??{}).some(([r,i])=>i===s&&r!=="id")}};function Vi(e,t){let s=new Map;for(let r of e){let i=r.before?.[t];if(typeof i!="string")continue;let n=s.get(i);(!n||us(n,i)&&!us(r,i))&&s.set(i,r)}return s}
function us(e,t){return Object.keys(e.before??{}).filter(s=>e.before?.[s]===t).some(s=>!Ci.includes(s)&&s!=="name"&&!e.type.endsWith(s))}var Gi=class{constructor(e){this.plan=e,this.links=new Wi(e.slots),
this.nodes=qr(e.slots);let t=this.nodes.get(o.q);this.pair(t,t)}plan;links;series=[];origins=new Map;clusters=new o.o;pins=new Map;nodes;homes=new Map;destinations=new Map;tables=new Map;forcing=new Map;inner=new Map;byType;byBlock;pair(e,t){
for(let r of this.inner.get(e)??[])r.state="dropped";let s=Xr(e,t);this.inner.set(e,s);for(let r of s){this.series.push(r);let i=e===t?void 0:new Map(r.news.map(n=>[n.key,n]));for(let n of r.olds){this.
homes.set(n,r);let a=k(n)?n.after!==void 0:n.hasNew;this.send(n,i?i.get(n.key):a?n:void 0)}}}send(e,t){let s=this.destinationOf(e)!==t;t===e?this.destinations.delete(e):this.destinations.set(e,t),!k(e)&&
(s||!this.inner.has(e))&&this.pair(e,t)}destinationOf(e){return this.destinations.has(e)?this.destinations.get(e):e}isMoved(e){return this.destinations.get(e)!==void 0}isShifted(e){return e.state==="s\
hifted"}identityOf(e){return e.carriers}seriesOf(e){return this.homes.get(e)}seriesBeside(e){return this.inner.get(this.nodes.get(e.module))??[]}entriesAround(e){let t=[e];for(let s=e.module;s.parent;s=
s.parent)t.push(this.nodes.get(s));return t}positionalEntry(e){let t=this.homes.get(e);return t&&F(t)?e:this.entriesAround(e).find(s=>{let r=this.homes.get(s);return r&&F(r)})}originAround(e){for(let t of this.
entriesAround(e)){let s=this.homes.get(t);if(s?.state==="shifted")return this.origins.get(s)}}columns(e){return(0,o.i)(this.tables,e,()=>Vt(e,this.links))}slotsOfBlock(e){return this.byBlock??=(0,o.g)(
this.plan.slots,t=>t.block),this.byBlock.get(e)??[]}forces(e,t){return(0,o.i)(this.forcing,e,()=>{this.byType??=(0,o.g)(this.plan.slots.filter(i=>i.replacePaths.length),i=>i.type);let s=(this.byType.get(
e)??[]).flatMap(i=>i.replacePaths),r=[...Ze(e).map(i=>[i]),...s];return[...new Map(r.map(i=>[M(i),i])).values()]}).some(s=>L(s,t))}columnSources(e){return this.plan.configuration.argumentSources(e.sample,
e.path[0]??"").filter(o.O)}repetitionSources(e){let[t]=e.olds.length?e.olds:e.news;if(!t)return[];let{configuration:s}=this.plan;return k(t)?s.repetitionSources(t):s.callSources(t.module)}},te=(e,t)=>`${e.
address} ${JSON.stringify(t)}`,Ji=class{constructor(e,t){this.matching=e,this.pairing=t;let s=e.plan.slots.filter(({justMoved:r})=>r);for(let r of(0,o.j)([...t.lost,...t.pairs.map(([i])=>i),...s]))for(let{
target:i}of e.links.from(r))(0,o.h)(this.neighbours,r,i),(0,o.h)(this.neighbours,i,r);this.lostAt=(0,o.g)(t.lost,({module:r,key:i})=>te(r,i)),this.lostIn=(0,o.g)(t.lost,({module:r})=>r),this.freeAt=(0,o.g)(
t.free,({type:r,module:i,key:n})=>`${r} ${te(i,n)}`);for(let r of s){let i=t.stillLost(this.neighbours.get(r)).filter(({key:n})=>typeof n!=typeof r.key);for(let n of i)this.bring(n,r.module,r.key,void 0,
!0)}}matching;pairing;neighbours=new Map;lostAt;lostIn;freeAt;followed=0;spread(){for(;this.followed<this.pairing.pairs.length;this.followed++){let[e,{module:t,key:s}]=this.pairing.pairs[this.followed],
r=this.matching.origins.get(e);for(let i of this.neighbours.get(e)??[])this.bring(i,t,i.key===e.key?s:i.key,r,!1);for(let i of e.key===s?[]:this.lostAt.get(te(e.module,e.key))??[])this.bring(i,t,s,r,!0);
if(e.module!==t){for(let i of this.lostIn.get(e.module)??[])this.bring(i,t,i.key,r,!0);this.lostIn.delete(e.module)}}}bring(e,t,s,r,i){if(e.action!=="delete"||!this.pairing.lost.has(e))return;let n=this.
pairing.stillFree(this.freeAt.get(`${e.type} ${te(t,s)}`)).filter(({action:f})=>f==="create"),a=n.find(({name:f})=>f===e.name)??(i||n.length>1?void 0:n[0]);a&&this.pairing.pair(e,a,r?.confidence??"cer\
tain",r)}},Hi=/^(region|location)$/,cs=(e,t,s)=>`${e} ${M(t)} ${s}`;function qi(e,{lost:t,free:s}){let r=new Set,i=new Map;for(let c of s)W(c.after,h=>{let p=_(c,h);!p||Hi.test(String(h[0]))||x(h)||/zone|name|range/.
test(R(c.type,h,p))&&(r.add(cs(c.type,h,p)),(0,o.i)(i,c.type,()=>new Map).set(M(h),h))});let n=new Map,a=(c,h)=>(0,o.i)(n,`${c.block} ${M(h)}`,()=>(0,o.g)(e.slotsOfBlock(c.block),p=>v(p,h))).get(v(c,h))?.
length===1,f=c=>e.links.from(c).some(({path:h,target:p})=>e.forces(c.type,h)&&z(p)),l=c=>{let h=(f(c)?[]:[...i.get(c.type)?.values()??[]]).filter(g=>v(c,g)&&a(c,g)),p=h.filter(g=>R(c.type,g,v(c,g))!==
"range");return(p.length?p:h).map(g=>cs(c.type,g,v(c,g)))},d=new Set(e.plan.slots.filter(({after:c})=>c).map(({module:c})=>c)),u=[...t].filter(({key:c,module:h})=>(c??h.key)!==void 0||h!==o.q&&!d.has(
h));return new Set([...(0,o.g)(u,({module:c,key:h})=>te(c,h)).values()].flatMap(c=>{let h=c.flatMap(l);return h.length&&!h.some(p=>r.has(p))?c:[]}))}var Le=(e,t,s)=>t.map(r=>s(e,r)).join("\0");function hs(e,t,s){
let r=(0,o.g)(t.lost,({type:i})=>i);return[...(0,o.g)(t.free,i=>`${i.type} ${ps(i,s).map(M)}`).values()].flatMap(i=>{let[n]=i,a=ps(n,s),f=(0,o.g)(r.get(n.type)??[],l=>Le(l,a,v));return Array.from((0,o.g)(
i,l=>Le(l,a,_)),([l,d])=>({olds:(f.get(l)??[]).filter(u=>!Xi(e,u,d[0])),news:d,paths:a})).filter(({olds:l})=>l.length)})}function ps(e,t){let s=[];return W(e.after,r=>(t||!x(r))&&s.push(r)),s.sort((r,i)=>(0,o.n)(
M(r),M(i)))}var De=(e,t,s)=>e.links.from(t).filter(({path:r})=>e.forces(t.type,r)&&_(s,r)===void 0).map(({target:r})=>r),Xi=(e,t,s)=>!De(e,t,s).every(z);function ms(e,t){let s=R(e.type,t,v(e,t));return s===
"name"||s==="range"||(j(e.type).identity?.includes(String(t[0]))??!1)}function Ki(e){let t=new Map;return(s,r)=>(0,o.i)(t,`${s.block} ${M(r)}`,()=>{let i=e.slotsOfBlock(s.block).filter(({before:n})=>n).
map(n=>v(n,r));return i.length>1&&(0,o.k)(i)})}var fe=({key:e,module:t})=>`${typeof e} ${t.path} ${typeof t.key}`,gs=(e,t)=>fe(e)!==fe(t),Qi=class{constructor(e){this.matching=e,this.survivors=(0,o.g)(
e.plan.slots.filter(t=>t.before&&!z(t)),({type:t})=>t)}matching;kinds=new Map;holders=new Map;survivors;isSameByValues(e,t,s){if(e===t)return!0;if(De(this.matching,e,t).length)return this.followsParent(
e,t);let r=n=>Le(n,s,v),i=this.isSibling(e,t);return(0,o.i)(this.holders,`${i?e.block:e.type} ${s.map(M)}`,()=>(0,o.g)(i?this.matching.slotsOfBlock(e.block).filter(({before:n})=>n):this.survivors.get(
e.type)??[],r)).get(r(e))?.every(n=>n===e)??!0}isSameByPlace(e,t){return gs(e,t)&&!this.isSibling(e,t)&&this.followsParent(e,t)}followsParent(e,t){let s=De(this.matching,e,t);return!s.length||s.some(r=>this.
matching.isMoved(r))}isSibling({block:e},t){let s=()=>new Set(this.matching.slotsOfBlock(e).flatMap(r=>r.before?[fe(r)]:[]));return e===t.block&&(0,o.i)(this.kinds,e,s).has(fe(t))}},Yi=class{constructor(e,t,s){
this.matching=e,this.lost=t,this.free=s}matching;lost;free;pairs=[];origins=new Map;stillLost(e=[]){return e.filter(t=>this.lost.has(t))}stillFree(e=[]){return e.filter(t=>this.free.has(t))}pair(e,t,s,r){
if(this.lost.delete(e),this.free.delete(t),e===t)return;this.matching.send(e,t),this.pairs.push([e,t]);let i=e.module===t.module?`${e.module.address} ${e.name} ${t.name}`:`${e.module.path} ${t.module.
path}`,n=(0,o.i)(this.origins,`${i} ${s}`,()=>({cause:"rekeyed",confidence:s,sources:[],slot:e}));this.matching.origins.set(e,n),r&&this.matching.clusters.join(r,n)}};function Zi(e){let t=w=>!e.originAround(
w)&&(w.action!=="replace"||typeof w.key=="string"),s=new Set(e.plan.slots.filter(w=>we(w)&&t(w))),r=new Set(e.plan.slots.filter(w=>z(w)&&t(w)&&!/tainted|request/.test(w.reason??"")));if(!r.size||!s.size)
return;let i=new Yi(e,r,s),n=Ki(e),a=new Qi(e),f=qi(e,i),l=w=>({...w,olds:w.olds.filter(b=>!f.has(b))}),d=hs(e,i,!0).map(l),u=hs(e,i,!1).flatMap(({olds:w,news:b,paths:y})=>{let O={olds:w.filter(({after:A})=>!A),
news:b.filter(({before:A})=>!A),paths:y};return y.some(A=>ms(w[0],A))?[l(O)]:[]}),c=w=>{let{paths:b}=w,[y]=i.stillLost(w.olds);if(!y)return;let O=b.some(A=>ms(y,A));if(!(!O&&!b.some(A=>n(y,A))))for(let[
A,X]of tn(i,w))a.isSameByValues(A,X,b)&&i.pair(A,X,O||gs(A,X)?"certain":"likely")},h=w=>{for(let b=-1;b<i.pairs.length;)b=i.pairs.length,w()},p=()=>h(()=>[...d,...u].forEach(c));p();let g=new Ji(e,i);
h(()=>{g.spread(),p(),g.spread();for(let w of d)sn(i,w,a)})}var en=[({address:e})=>e,({name:e,key:t,module:s})=>`${e} ${t} ${s.key}`,({name:e,key:t})=>`${e} ${t}`,({name:e,module:t})=>`${e} ${t.key}`,
()=>""];function*tn(e,{olds:t,news:s}){for(let r of en){let i=(0,o.g)(e.stillFree(s),r);for(let[n,[a,...f]]of(0,o.g)(e.stillLost(t),r)){let[l,...d]=i.get(n)??[];a&&l&&!f.length&&!d.length&&(yield[a,l])}}}
function sn(e,{olds:t,news:s},r){let i=(0,o.g)(e.stillFree(s),({name:n})=>n);for(let[n,a]of(0,o.g)(e.stillLost(t),({name:f})=>f)){let f=i.get(n)??[];for(let[l,d]of a.slice(0,f.length).entries()){let u=f[l],
c=d.block===u.block&&a.length===f.length;r.isSameByPlace(d,u)&&e.pair(d,u,c?"certain":"likely")}}}function rn(e,t,s){let r=Array(s[0]).fill(void 0),i=new Set,n=e.filter(({role:a})=>a==="parent");for(let a of nn(
e,t)){let f=[...n,...a],l=(c,h)=>f.map(p=>p[c][h]??"?").join("\0"),d=(0,o.g)(ws(s[1]).filter(c=>!i.has(c)),c=>l("news",c)),u=ws(s[0]).filter(c=>r[c]===void 0);for(let[c,h]of(0,o.g)(u,p=>l("olds",p)))for(let[
p,g]of an(h,d.get(c)??[]))r[p]=g,i.add(g)}return r.map((a,f)=>a??(f<s[1]&&!i.has(f)?f:void 0))}function nn(e,t){let s=f=>t.filter(l=>l.role===f),r=e.filter(f=>t.includes(f)||!f.news.includes(void 0)),
i=t.filter(({role:f})=>f!=="range"),n=s("range").length?t.filter(({role:f})=>f!=="name"):[],a=s("name").length?s("name").filter(Gt).map(f=>[f]):[s("zone")];return[r,t,i,n,...a].filter(f=>f.length)}function an(e,t){
let s=new Set(e.length===t.length?[]:on(e,t)),r=t.filter(n=>!s.has(n)),i=e.filter(n=>!s.has(n)).slice(0,r.length);return[...Array.from(s,n=>[n,n]),...i.map((n,a)=>[n,r[a]])]}function on(e,t){let s=new Set(
t);return e.filter(r=>s.has(r))}var ws=e=>Array.from({length:e},(t,s)=>s);function ie(e,t,s){let r=s.targets?.map(n=>n&&e.positionalEntry(n)),i=r?.[0]&&e.seriesOf(r[0]);return!r||!i||i===t||!Fe(t,i)?void 0:
s.news.every((n,a)=>n===void 0||a>=s.olds.length||n===s.olds[a])&&r.every((n,a)=>n===i.olds[a])?i:void 0}var Fe=(e,t)=>e.olds.length===t.olds.length&&e.news.length===t.news.length,ln=class{constructor(e){
this.matching=e}matching;users;firm=new Map;spreadFrom(e){let t=[...e],s=(r,i)=>{for(let n of i)n.state==="open"&&!this.isFirm(n)?(this.follow(n,r),t.push(n)):n.state==="shifted"&&this.join(r,n)};for(let r of t){
let i=this.usersOf(r).filter(n=>Fe(n,r)&&this.targetsOf(n).includes(r));s(r,[...i,...this.targetsOf(r),...this.countedAlike(r)])}return t.flatMap(r=>this.usersOf(r)).filter(({state:r,olds:i})=>r==="op\
en"&&i.every(k))}joinSameList(){let e=this.matching.series.filter(s=>s.state==="shifted"),t=new Map;for(let s of e){let{sources:r}=this.matching.origins.get(s),i=r.filter(({value:a})=>a===void 0||typeof a==
"object");for(let a of i.filter(f=>this.holdsMembers(s,f.value)))(0,o.h)(t,(0,o.M)(a),s);r.length||(0,o.h)(t,`${s.module.address} ${this.order(s)}`,s);let n=s.carriers.find(({role:a})=>a==="zone");n&&
(0,o.h)(t,`${s.module.address} ${(0,o.j)(n.olds)} ${(0,o.j)(n.news)}`,s)}for(let[s,...r]of t.values())for(let i of r)this.join(s,i)}holdsMembers(e,t){return Array.isArray(t)||e.carriers.some(({path:s})=>!x(
s))}order(e){return e.olds.map(t=>this.matching.destinationOf(t)?.key).join()}join(e,t){this.matching.clusters.join(this.matching.origins.get(e),this.matching.origins.get(t))}follow(e,t){let{matching:s}=this;
e.state="shifted";let{confidence:r}=s.origins.get(t);s.origins.set(e,{cause:"index-shift",confidence:r,sources:[],series:e}),this.join(t,e);let i=new Map(t.news.map((n,a)=>[n,a]));for(let[n,a]of t.olds.
entries()){let f=s.destinationOf(a);s.send(e.olds[n]??a,f&&e.news[i.get(f)])}}isFirm(e){return(0,o.i)(this.firm,e,()=>{let t=this.matching.columns(e),s=qt(t);if(t.some(i=>i.role==="zone"&&j(i.sample.type).
kind==="subnet"&&new Set(i.olds).size>1&&ee(i))||s&&!x(s.path))return!0;this.firm.set(e,!1);let r=this.targetsOf(e,!0);return!r.some(({state:i})=>i==="shifted")&&r.some(i=>this.isFirm(i))})}targetsOf(e,t=!1){
let{matching:s}=this;return s.columns(e).filter(({targets:r,sample:i,path:n})=>r&&(!t||s.forces(i.type,n))).map(r=>ie(s,e,r)).filter(o.l)}usersOf(e){let{matching:t}=this;if(!this.users){this.users=new Map;
for(let s of t.series.filter(F))for(let{target:r}of G(s.olds[0]).flatMap(i=>t.links.from(i))){let i=t.positionalEntry(r);i&&(0,o.h)(this.users,t.seriesOf(i),s)}}return(0,o.j)(this.users.get(e)??[]).filter(
s=>s.state!=="dropped")}countedAlike(e){let{matching:t}=this;if(!e.carriers.length)return[];let s=t.repetitionSources(e).filter(a=>(0,o.O)(a)&&typeof a.value!="boolean"),r=new Set(e.carriers.flatMap(a=>t.
columnSources(a)).map(o.M)),i=e.carriers.every(({role:a})=>a==="range"),n=new Set(s.map(o.M).filter(a=>!i||r.has(a)));return((0,o.g)(t.seriesBeside(e),({state:a})=>a).get("open")??[]).filter(a=>F(a)&&
Fe(e,a)&&t.repetitionSources(a).some(f=>n.has((0,o.M)(f))||(0,o.N)(f)===e.block)&&!this.readsPosition(a))}readsPosition(e){let[t]=e.olds;if(!t||!k(t))return!0;let{configuration:s}=this.matching.plan;return Object.
keys(s.argumentsOf(t.block)).filter(r=>!x([r])).some(r=>s.argumentSources(t,r).some(({kind:i})=>i==="position"||i==="each"))}};function fn(e){let t=new ln(e),s=new Set,r=new Set,i=a=>{for(let f of t.spreadFrom(
a))!f.changes&&!r.has(f)&&s.add(f)},n=a=>{if(s.delete(a)){r.add(a);for(let f of ys(e,a))n(f);a.state==="open"&&vs(e,a)&&i([a])}};for(let a=0;a<e.series.length;){let f=[];for(;a<e.series.length;a++){let l=e.
series[a];l.state!=="open"||!l.changes||!F(l)||(l.olds.every(k)&&ys(e,l).length?s.add(l):vs(e,l)&&f.push(l))}i(f);for(let l of s)n(l)}t.joinSameList()}function ys(e,t){return e.columns(t).filter(s=>s.
targets&&!ie(e,t,s)).map(({targets:s})=>s?.find(o.l)).map(s=>s&&e.positionalEntry(s)).map(s=>s&&!`${t.module.address}.`.startsWith(`${s.address}.`)?e.seriesOf(s):void 0).filter(s=>s!==void 0&&s!==t)}function vs(e,t){
let s=!t.olds.every(k);if(s&&!dn(e,t))return!1;let r=e.columns(t).filter(d=>!d.targets||!(ie(e,t,d)||s&&un(t,d))).map(d=>ri(e,d)),i=ii(e,t,r);if(!i.length)return!1;let n=qt(r);if(n&&cn(e,n,i))return!1;
let a=rn(r,i,[t.olds.length,t.news.length]);if(a.every((d,u)=>d===void 0||d===u))return!1;t.state="shifted",t.carriers=i;let f=i.flatMap(d=>e.columnSources(d)),l=n?"likely":hn(i,a);e.origins.set(t,{cause:"\
index-shift",confidence:l,sources:f,series:t});for(let[d,u]of t.olds.entries())e.send(u,t.news[a[d]??-1]);return pn(e,t,r,a),!0}function dn(e,t){let[s,r]=[t.olds,t.news].map(i=>i.filter(Ne));return s.
length*2>t.olds.length||t.module!==t.newModule||Vt({...t,olds:s,news:r},e.links).some(i=>Jt(i)>0)}var un=(e,t)=>t.targets?.some((s,r)=>s?.address.startsWith(`${e.olds[r]?.address}.`))??!1;function cn(e,t,s){
let r=new Set(e.columnSources(t).map(o.M));return s.every(i=>{let n=e.columnSources(i);return n.length>0&&n.every(a=>r.has((0,o.M)(a)))})}function hn(e,t){let[s]=e;if(!e.every(({role:i})=>i==="link")||
(0,o.k)(s.olds))return"certain";let r=(i,n)=>s.olds[n]?.startsWith("(gone")||i!==void 0&&s.news[i]===s.olds[n];return t.every(r)?"certain":"likely"}function pn(e,t,s,r){let[i,...n]=t.carriers.filter(({
path:u})=>!x(u)),a=s.find(u=>u.role==="range"&&ee(u));if(i?.role!=="zone"||n.length||!a||j(i.sample.type).kind!=="subnet"||t.olds.length!==t.news.length||(0,o.k)(i.olds))return;let[f,l]=[new Set(i.news),
new Set(r)],d=t.news.filter((u,c)=>!l.has(c));for(let[u,c]of t.olds.entries())r[u]===void 0&&f.has(i.olds[u])&&e.send(c,d.shift())}var mn=class{constructor(e){this.matching=e}matching;summaries=new Map;positions=new Map;columns=new Map;explains(e,{
path:t,to:s}){return this.matching.entriesAround(e).some(r=>{let i=this.matching.seriesOf(r),n=this.matching.destinationOf(r);if(i?.state!=="shifted"||!n)return!1;let a=k(r)?"":e.address.slice(r.address.
length+1),f=(0,o.i)(this.columns,i,()=>new Map(this.matching.columns(i).map(d=>[de(d),d]))).get(de({part:a,path:t})),l=(0,o.i)(this.positions,i,()=>new Map(i.news.map((d,u)=>[d,u]))).get(n);return f!==
void 0&&this.isFromPosition(i,f,l,s,n.key!==r.key)})}isTypedIntoEntries(e,t){let{role:s,sample:r,olds:i}=e;if(!(s==="other"||s==="range"&&!/subnet|network/.test(j(r.type).kind??""))||s==="other"&&J(i))
return!1;let n=f=>this.matching.columnSources(f).map(o.M),a=new Set(n(e));return t.some(f=>n(f).some(l=>a.has(l)))}standsInEntry(e,t,s,r){return this.matching.columnSources(e).some(({value:i})=>{let n=(0,o.D)(
i)[s],a=(0,o.z)(n)?(0,o.J)(n):[];return a.includes(r)&&t.some(({news:f})=>a.includes(f[s]))})}isFromPosition(e,t,s,r,i){let n=e.carriers.filter(h=>de(h)!==de(t)),{held:a,isBound:f,isTyped:l}=(0,o.i)(this.
summaries,t,()=>({held:new Set(t.olds),isBound:ee(t),isTyped:this.isTypedIntoEntries(t,n)}));if(l||this.standsInEntry(t,n,s,r))return!1;if(t.role==="parent")return i&&t.olds[s]===r;if(f&&s>=e.olds.length)
return!0;if(r===void 0)return!1;let d=a.size<t.olds.length,u=n.length<e.carriers.length,c=h=>h.role==="range"||h.role==="name"&&!Ee(h,t);return t.role==="zone"&&d&&i&&u&&!n.some(c)?!0:u&&t.role!=="ran\
ge"&&e.carriers.some(({role:h})=>h==="name"||h==="range")?!1:a.has(r)&&(i||t.role==="range"||d)}},de=({part:e,path:t})=>`${e}\0${M(t)}`,gn=({path:e,from:t})=>/^\d+(\.\d+){3}$/.test(t)||/zone/.test(String(
e[0]));function wn(e,t,{path:s}){let r=typeof s.at(-1)=="number"?s.slice(0,-1):s,[i,n]=[(0,o.B)(e.before,r),(0,o.B)(t.after,r)];return Array.isArray(i)&&Array.isArray(n)&&n.length>i.length}var yn=class{constructor(e){
this.matching=e,this.positional=new mn(e)}matching;fates=new Map;holders=new Map;positional;successions;fateOf(e){if(this.fates.has(e))return this.fates.get(e);this.fates.set(e,void 0);let t=this.decide(
e);return this.fates.set(e,t),t}decide(e){let{matching:t}=this,s=t.destinationOf(e);if(!s)return e.action==="forget"?void 0:"intended";if(e.reason==="replace_because_tainted"||e.reason==="replace_by_r\
equest")return"intended";let r=t.origins.get(e),i=s!==e;if(!i&&!z(e))return r;let n=t.links.from(e).filter(({path:f})=>this.forces(e,f));if(n.some(f=>this.fateOf(f.target)==="intended"||wn(e,s,f)))return"\
intended";if(r&&r.cause!=="derived-value"&&r.cause!=="rekeyed")return r;let a=r??(i?t.originAround(e):void 0);for(let f of tt(e,s).filter(({path:l})=>this.forces(e,l))){let l=n.filter(({path:u})=>L(u,
f.path)),d=this.disturbancesOf(l)[0]??this.explain(e,f,a,l.length>0)??(gn(f)?this.disturbancesOf(n)[0]:void 0);if(!d&&(f.to!==void 0||l.length))return"intended";a??=d}if(e.reason==="replace_by_trigger\
s"&&(a??=this.disturbancesOf(t.links.from(e).filter(({target:f})=>z(f)))[0]),a&&i)for(let f of this.disturbancesOf(n))t.clusters.join(f,a);return a??"intended"}forces(e,t){let{matching:s}=this;return s.
isMoved(e)?s.forces(e.type,t):e.replacePaths.length?e.replacePaths.some(r=>L(r,t)):s.forces(e.type,t)||!e.reason&&s.links.from(e).some(r=>L(r.path,t))}disturbancesOf(e){let t=({target:s})=>{let r=this.
fateOf(s);if(r!=="intended")return r&&(z(s)||this.matching.isMoved(s))?r:this.matching.originAround(s)};return e.map(t).filter(o.l)}explain(e,t,s,r){let{matching:i}=this,{path:n,from:a,to:f}=t;if(i.pins.
get(e)?.some(h=>M(h.path)===M(n)))return s;let l=i.originAround(e);if(l&&this.positional.explains(e,t))return f!==void 0&&!r&&(0,o.h)(i.pins,e,{slot:e,path:n,present:a,planned:f}),l;if(r||i.isMoved(e))
return;let d=i.plan.configuration.argumentSources(e,n[0]??""),u=d.filter(({kind:h})=>h==="resource").map(h=>this.holderOf((0,o.N)(h),a)).find(o.l)??(d.length?this.successorOf(a,f):void 0),c=u&&this.fateOf(
u);return c==="intended"?void 0:c}holderOf(e,t){return(0,o.i)(this.holders,e,()=>{let s=this.matching.slotsOfBlock(e).filter(r=>z(r)||this.matching.isMoved(r));return new Map(s.flatMap(r=>(0,o.J)(r.before).
map(i=>[i,r])))}).get(t)}successorOf(e,t){if(!this.successions){this.successions=new Map;for(let{carriers:s,olds:r}of this.matching.series.filter(({state:i})=>i==="shifted"))for(let i of s)for(let[n,a]of r.
entries())this.successions.set(`${i.olds[n]}\0${i.news[n]}`,D(a).get(i.part))}return this.successions.get(`${e}\0${t}`)}};function Us(e){let t=new Gi(e);fn(t),Zi(t),Si(t),vn(t);let s=new yn(t),r=kn(t,
s);return t.series=t.series.filter(({state:i})=>i!=="dropped"),{matching:t,fateOf:i=>s.fateOf(i),pinsOf:i=>t.pins.get(i)??[],incidents:r}}function vn(e){let t=new Map;for(let s of e.plan.slots){if(s.action!==
"replace"||e.destinationOf(s)!==s||e.origins.has(s))continue;let r=Fi(e,s)??ji(e,s)??Ei(e,s);if(!r)continue;e.origins.set(s,r);let i=r.lookup?.address??r.left?.block??s.block;e.clusters.join((0,o.i)(t,
`${r.cause} ${i}`,()=>r),r)}}function kn(e,t){let s=new Map;for(let i of e.plan.slots){if(!i.before||i.action==="keep"&&!e.isMoved(i))continue;let n=t.fateOf(i);n&&n!=="intended"&&(0,o.h)(s,n,i)}let r=(0,o.j)(
[...e.origins.values()]).filter(({series:i})=>i?.state!=="dropped");return e.clusters.split(r).flatMap(i=>{let n=i.flatMap(p=>s.get(p)??[]),a=n.filter(z),f=n.filter(({action:p})=>p==="update"),l=(0,o.j)(
i.flatMap(({series:p})=>p?.olds.flatMap(G)??[])).filter(p=>t.fateOf(p)==="intended");if(!a.length&&!f.length)return[];let[d,...u]=i.sort((p,g)=>ks(p)-ks(g)),c=i.some(p=>p.confidence==="certain"&&(p===
d||s.get(p)?.some(z))),h=n.flatMap(p=>e.pins.get(p)??[]);return[{cause:d.cause,confidence:c?"certain":"likely",origins:[d,...u],avoidable:a,altered:f,intended:l,pins:h}]})}function ks({cause:e,series:t}){
let s=t?.carriers.filter(({targets:a})=>!a)??[],r=s.some(({sample:a})=>j(a.type).kind==="subnet"),i=s.some(({role:a})=>a==="zone"||a==="name"),n=t?.olds.some(a=>"calls"in a)&&s.length>0;return nt.indexOf(
e)*100-(n?8:0)-(r?4:0)-(i?2:0)-(s.length?1:0)}var bn=65536;function Ws(e,t){let{matching:s,fateOf:r}=e,i={list:[],obstacle:void 0},n=l=>r(l)!=="intended",a=(0,o.g)(t,l=>`${_n(e,l.slot)}\0${M(l.path)}`),
f=new Set;for(let l of a.values()){let[{slot:d,path:u,present:c}]=l;for(let S of l)i.list.push({slot:s.destinationOf(S.slot),path:u,value:(0,o.B)(S.slot.before,u)??null,isNew:!1});let h=R(d.type,u,c),
p=`${d.type}\0${M(u)}\0${B(d,v)}`;if(h==="range"&&j(d.type).parent){f.has(p)||bs(e,d,u,On(e,d),i),f.add(p);continue}let g=$n(e,d);if(h==="range"){bs(e,d,u,g,i);continue}let w=g.filter(S=>S.before&&n(S)),
b=new Set(w.map(S=>s.destinationOf(S))),y=g.filter(({after:S})=>S),O=(0,o.g)(y,S=>_(S,u));w.filter(S=>!O.get(v(S,u))?.pop()).length&&(h==="zone"||h==="name")&&(i.obstacle??=`the ${st(u)} of ${d.block}\
 follows its position, so keeping today's objects would not give the ${h}s that the change asks for`);let A=y.filter(S=>!b.has(S)).filter(S=>!O.get(_(S,u))?.pop()),X=[...O.values()].flat();for(let[S,at]of A.
entries())i.list.push({slot:at,path:u,value:(0,o.B)((X[S]??at).after,u)??null,isNew:!0})}return i}var B=(e,t)=>(j(e.type).parent??[]).map(s=>t(e,[s])).join();function _n({matching:e},t){return`${e.seriesOf(
e.positionalEntry(t)??t)?.module.address}\0${t.block}\0${B(t,v)}`}function $n({matching:e},t){let s=e.positionalEntry(t)??t,r=e.seriesOf(s),i=k(s)?"":t.address.slice(s.address.length+1);return[...new Set(
[...r?.olds??[],...r?.news??[]])].flatMap(n=>D(n).get(i)??[])}var Sn=(0,o.p)(({slots:e})=>{let t=new Map;for(let s of e.filter(({type:r})=>j(r).parent))for(let r of new Set([B(s,v),B(s,_)]))(0,o.h)(t,
`${s.type} ${r}`,s);return t}),On=({matching:e},t)=>Sn(e.plan).get(`${t.type} ${B(t,v)}`)??[];function bs({matching:e,fateOf:t},s,r,i,n){let a=B(s,v),f=i.filter(g=>g.before&&B(g,v)===a),l=new Set(f.filter(
g=>t(g)!=="intended").map(g=>e.destinationOf(g))),d=i.filter(g=>g.after&&B(g,_)===a),u=(g,w)=>(0,m.e)(w(g,r)),c=new m.k;for(let g of f){let w=u(g,v);w&&c.add(w,g)}let h=d.filter(g=>{let w=l.has(g)?void 0:
u(g,_),b=w&&c.overlapping(w);return w&&!b&&c.add(w,g),b!==void 0&&e.destinationOf(b)!==g}),p=(0,o.g)(h.length?d:[],({block:g})=>g);for(let g of h){let w=u(g,_),b=ve(e,s,r),y=(p.get(g.block)??[]).flatMap(
O=>u(O,_)??[]).find(O=>O.prefix===w.prefix&&!c.overlapping(O))??Mn(w,b,c,d.map(O=>u(O,_)));if(!y){n.obstacle??=`no range of the size that ${g.address} needs is free`;continue}c.add(y,g),n.list.push({slot:g,
path:r,value:(0,m.g)(y),isNew:!0})}}function Mn(e,t,s,r){let i=(e.start-t.start)/(e.end-e.start),n=1n<<BigInt(Math.max(0,e.prefix-t.prefix)),a=new Set(r.map(l=>l?.start)),f;for(let l=0n;l<n&&l<bn;l++){
let d=(0,m.i)(t,e.prefix,(i+l)%n);if(!(!d||s.overlapping(d))){if(!a.has(d.start))return d;f??=d}}return f}var ue=new Map;function Vs(e,t,s=e.slots){let r=new Set([...s.map(u=>I(ue,u)),...t.values()]),
i=new Map(s.filter(({before:u})=>u).map(u=>[I(ue,u),u])),n=new Map,a=[],f=new Map,l=(u,c)=>{let h=n.get(u)??I(ue,u);a.push({id:xn(e,u),from:h,to:c}),i.delete(h),i.set(c,u),n.set(u,c)},d=u=>{let c=u.key===
void 0?(0,o.u)(u.module).findLast(({key:h})=>h!==void 0):u;for(let h=f.get(u.block)??0;;h++){let p=I(new Map([[c??u,typeof c?.key=="string"?`set-aside-${h}`:h]]),u);if(!r.has(p)){r.add(p),f.set(u.block,
h),l(u,p);return}}};for(let u of t.keys()){if((n.get(u)??I(ue,u))===t.get(u))continue;let c=[u];for(let h=i.get(t.get(u));h;h=i.get(t.get(h))){if(h===u||!t.has(h)){d(h);break}c.push(h)}for(let h of c.
reverse())l(h,t.get(h))}return a}function xn(e,t){if(t.justMoved)throw new m.b(`a moved block for ${t.address} has not been applied yet, so the state has it elsewhere`);let s=t.before?.id;if(typeof s==
"string"&&s&&e.secrets.allows(t.block,["id"],s))return s;throw new m.b(`${t.address} has no ID that a script could show and check`)}function Gs(e,t){let[s,...r]=Ye(t);if(!s?.changes||r.some(l=>re(e,l)!==
re(e,s))||t.origins.some(l=>l.cause==="derived-value"&&!An(e,l)))return;let i=se(e,s),n=new Set(i),a=[...s.news.keys()].filter(l=>!n.has(l)),f=i.slice(0,i.findLastIndex(l=>l!==void 0)+1).map(l=>l??a.shift());
return f.includes(void 0)?void 0:[...f,...a]}function An(e,{series:t,path:s=[]}){let r=t&&e.isShifted(t)&&e.columns(t).find(i=>M(i.path)===M(s));return r?ee(r):!1}0&&(module.exports={$,A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P,Q,R,S,T,U,V,W,X,Y,Z,_,a,aa,b,ba,c,ca,d,da,e,ea,f,fa,g,ga,h,ha,i,ia,j,ja,k,ka,l,la,m,ma,n,o,p,q,r,s,t,u,v,w,x,y,z});
