var li=Object.create;var bt=Object.defineProperty;var ui=Object.getOwnPropertyDescriptor;var fi=Object.getOwnPropertyNames;var di=Object.getPrototypeOf,ci=Object.prototype.hasOwnProperty;var pi=(e,t)=>{for(var r in t)bt(e,r,{get:t[r],enumerable:!0})},bs=(e,t,r,s)=>{if(t&&typeof t=="object"||typeof t=="function")for(let n of fi(t))!ci.call(e,n)&&n!==r&&bt(e,n,{get:()=>t[n],enumerable:!(s=
ui(t,n))||s.enumerable});return e};var Ke=(e,t,r)=>(r=e!=null?li(di(e)):{},bs(t||!e||!e.__esModule?bt(r,"default",{value:e,enumerable:!0}):r,e)),hi=e=>bs(bt({},"__esModule",{value:!0}),e);var Ru={};pi(Ru,{$:()=>ge,$a:()=>Ht,$b:()=>gs,A:()=>X,Aa:()=>rt,Ab:()=>wa,Ac:()=>Yt,B:()=>ie,Ba:()=>Se,Bb:()=>Ct,Bc:()=>Qt,C:()=>tt,Ca:()=>V,Cb:()=>Rt,Cc:()=>as,D:()=>Fe,Da:()=>L,Db:()=>ka,Dc:()=>ns,E:()=>jr,
Ea:()=>Pe,Eb:()=>fe,Ec:()=>er,F:()=>oe,Fa:()=>D,Fb:()=>Fr,Fc:()=>is,G:()=>Gr,Ga:()=>We,Gb:()=>nt,Gc:()=>os,H:()=>J,Ha:()=>N,Hb:()=>Dt,Hc:()=>Va,I:()=>Aa,Ia:()=>j,Ib:()=>_a,Ic:()=>us,J:()=>za,Ja:()=>Jt,
Jb:()=>at,Jc:()=>Ja,K:()=>Jr,Ka:()=>de,Kb:()=>Me,Kc:()=>Ua,L:()=>Lt,La:()=>Le,Lb:()=>$a,Lc:()=>ls,M:()=>Ut,Ma:()=>Xt,Mb:()=>Ft,Mc:()=>Ka,N:()=>Pa,Na:()=>je,Nb:()=>Sa,Nc:()=>Ga,O:()=>Ba,Oa:()=>es,Ob:()=>qr,
Oc:()=>Xa,P:()=>Xr,Pa:()=>H,Pb:()=>Oa,Pc:()=>fs,Q:()=>Ea,Qa:()=>Q,Qb:()=>Wr,R:()=>Ta,Ra:()=>Ee,Rb:()=>qt,S:()=>$e,Sa:()=>K,Sb:()=>Ma,T:()=>R,Ta:()=>dt,Tb:()=>ja,U:()=>da,Ua:()=>La,Ub:()=>Lr,V:()=>ce,Va:()=>Zt,
Vb:()=>it,W:()=>xr,Wa:()=>cs,Wb:()=>xa,X:()=>Ne,Xa:()=>ps,Xb:()=>Wt,Y:()=>Ar,Ya:()=>mt,Yb:()=>Vr,Z:()=>zr,Za:()=>gt,Zb:()=>ms,_:()=>z,_a:()=>ei,_b:()=>rr,a:()=>sa,aa:()=>Ve,ab:()=>ri,ac:()=>ai,b:()=>na,
ba:()=>Je,bb:()=>he,bc:()=>ys,c:()=>aa,ca:()=>tr,cb:()=>Pr,cc:()=>ii,d:()=>ia,da:()=>ht,db:()=>ca,dc:()=>vs,e:()=>M,ea:()=>ye,eb:()=>pa,ec:()=>Ue,f:()=>Pt,fa:()=>Ha,fb:()=>Br,fc:()=>pe,g:()=>kr,ga:()=>Za,
gb:()=>ga,gc:()=>ft,h:()=>Bt,ha:()=>Ya,hb:()=>ti,hc:()=>Ia,i:()=>Re,ia:()=>Qa,ib:()=>si,ic:()=>Hr,j:()=>oa,ja:()=>ds,jb:()=>ni,jc:()=>Ca,k:()=>la,ka:()=>ts,kb:()=>hs,kc:()=>Ra,l:()=>_r,la:()=>ne,lb:()=>Er,
lc:()=>Da,m:()=>$r,ma:()=>Ur,mb:()=>Tr,mc:()=>ut,n:()=>De,na:()=>Vt,nb:()=>Ir,nc:()=>Zr,o:()=>me,oa:()=>ot,ob:()=>se,oc:()=>Kt,p:()=>Sr,pa:()=>Na,pb:()=>ue,pc:()=>Fa,q:()=>Et,qa:()=>Kr,qb:()=>st,qc:()=>Gt,
r:()=>Or,ra:()=>lt,rb:()=>ya,rc:()=>Be,s:()=>Tt,sa:()=>U,sb:()=>va,sc:()=>Yr,t:()=>Mr,ta:()=>S,tb:()=>ba,tc:()=>qa,u:()=>ua,ua:()=>re,ub:()=>Oe,uc:()=>Qr,v:()=>fa,va:()=>le,vb:()=>Cr,vc:()=>Wa,w:()=>_,
wa:()=>Z,wb:()=>qe,wc:()=>ct,x:()=>te,xa:()=>Y,xb:()=>It,xc:()=>rs,y:()=>P,ya:()=>Nr,yb:()=>Rr,yc:()=>pt,z:()=>E,za:()=>I,zb:()=>Dr,zc:()=>ss});module.exports=hi(Ru);var ha=require("node:fs"),ma=require("node:path"),
yt=require("node:fs"),G=require("node:path"),Te=require("node:fs"),F=require("node:path"),xe=require("node:fs"),mi=Object.create,nr=Object.defineProperty,gi=Object.getOwnPropertyDescriptor,yi=Object.getOwnPropertyNames,
vi=Object.getPrototypeOf,bi=Object.prototype.hasOwnProperty,sa=(e=>typeof require<"u"?require:typeof Proxy<"u"?new Proxy(e,{get:(t,r)=>(typeof require<"u"?require:t)[r]}):e)(function(e){if(typeof require<
"u")return require.apply(this,arguments);throw Error('Dynamic require of "'+e+'" is not supported')}),na=(e,t)=>()=>{try{return t||e((t={exports:{}}).exports,t),t.exports}catch(r){throw t=0,r}},aa=(e,t)=>{
for(var r in t)nr(e,r,{get:t[r],enumerable:!0})},wi=(e,t,r,s)=>{if(t&&typeof t=="object"||typeof t=="function")for(let n of yi(t))!bi.call(e,n)&&n!==r&&nr(e,n,{get:()=>t[n],enumerable:!(s=gi(t,n))||s.
enumerable});return e},ia=(e,t,r)=>(r=e!=null?mi(vi(e)):{},wi(t||!e||!e.__esModule?nr(r,"default",{value:e,enumerable:!0}):r,e)),M=class extends Error{},Pt=class extends Error{},kr=e=>e instanceof Error?
e.message:String(e),Bt=e=>e instanceof Error&&"code"in e?e.code:void 0,ws=/[^ -~\u00a0-\u200d\u2010-\u2027\u202f-\u2065\u206a-\uffff]/g,ki={"\n":"\\n","\r":"\\r","	":"\\t"},ks=e=>`\\u${e.charCodeAt(0).
toString(16).padStart(4,"0")}`,_s=e=>e.replaceAll("##[","##\\u005b").replaceAll("<!--","<\\u0021--"),_i=/[^ -~]|##\[|<!--/,$i=/[^ -~\n\t]|##\[|<!--|::/,Re=e=>_i.test(e)?_s(e.replace(ws,t=>ki[t]??ks(t))):
e,oa=e=>$i.test(e)?e.split(/\r?\n/).map(t=>t.split("	").map(Re).join("	").replace(/^(\s*):(?=:)/,"$1\\u003a")).join(`
`):e,la=e=>`${_s(JSON.stringify(e,null,2).replace(ws,t=>t===`
`?t:ks(t)))}
`,_r=e=>/^[\w .:/@-]*$/.test(e)?`"${e}"`:`"${Re(e.replace(/["\\]/g,"\\$&").replace(/([$%])\{/g,"$1$1{"))}"`,Si={n:`
`,r:"\r",t:"	"},$r=e=>e.replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|\$\$\{|%%\{/g,(t,r)=>r===void 0?t.slice(1):r.length===1?Si[r]??r:String.fromCodePoint(Math.min(Number.parseInt(r.slice(1),16),1114111)));
function De(e){return Re(e)===e?`'${e.replaceAll("'","'\\''")}'`:`$'${Array.from(Buffer.from(e),t=>{let r=String.fromCharCode(t);return/[\w.-]/.test(r)?r:`\\x${t.toString(16).padStart(2,"0")}`}).join(
"")}'`}function me(e,...t){let r=[];for(let s=0;s<e.length;s++){let n=t[s];if(r.push(e[s]),typeof n=="string")r.push({data:n});else if(typeof n=="number")r.push(String(n));else for(let a of n??[])r.push(
a)}return r}var Sr=e=>[e],Et=(e,t,r=`${t}s`)=>[`${String(e).replace(/\B(?=(\d{3})+$)/g,",")} ${e===1?t:r}`],Or=(e,t)=>e.flatMap((r,s)=>s?[t,...r]:r);function Tt(e,t=3){let r=e.slice(0,e.length>t?t-1:t).
map(n=>typeof n=="string"?me`${n}`:n),s=e.length>t?[...r,Et(e.length-r.length,"more","more")]:r;return s.length<2?s.flat():[...Or(s.slice(0,-1),", ")," and ",...s.at(-1)]}var $s=400,Mr=e=>Re(e.length>
$s?`${e.slice(0,$s)}\u2026`:e),ua=(e,t=r=>`\`${r}\``)=>e.map(r=>typeof r=="string"?r:t(Mr(r.data))).join(""),fa=e=>e.flatMap(t=>typeof t=="string"?[]:[t.data]);function _(e,t){let r=new Map;for(let s of e)
te(r,t(s),s);return r}function te(e,t,r){let s=e.get(t);s?s.push(r):e.set(t,[r])}function P(e,t,r){return e.has(t)||e.set(t,r()),e.get(t)}var E=e=>[...new Set(e)],X=e=>new Set(e).size===e.length,ie=e=>e!==
void 0,tt=e=>e.reduce((t,r)=>t+r,0),Fe=(e,t)=>e<t?-1:e>t?1:0,jr=class{leaders=new Map;leaderOf(e){let t=e;for(let r=this.leaders.get(t);r!==void 0;r=this.leaders.get(t))t=r;return t!==e&&this.leaders.
set(e,t),t}join(e,t){let[r,s]=[this.leaderOf(e),this.leaderOf(t)];r!==s&&this.leaders.set(s,r)}split(e){return[..._(e,t=>this.leaderOf(t)).values()]}};function oe(e){let t=new WeakMap;return r=>(t.has(
r)||t.set(r,e(r)),t.get(r))}var $e={address:"",path:"",name:"",key:void 0},R=(e,t)=>e?`${e}.${t}`:t,da=(e,t)=>e.startsWith(t)&&(e.length===t.length||e[t.length]==="."),ce=e=>e===void 0?"":`[${typeof e==
"number"?e:_r(e)}]`,xr=e=>e.parent?R(xr(e.parent),`module.${e.name}${ce(e.key)}`):"",Ne=e=>e.parent?[...Ne(e.parent),e]:[],Ss=/module\.([^.[]+)(?:\[(?:(\d+)|"((?:[^"\\]|\\.)*)")\])?\.?/gsy,Ar=class{known=new Map(
[["",$e]]);get(e){let t=this.known.get(e);if(t)return t;let r=$e;for(let s of e.matchAll(Ss)){let[n,a="",i,o]=s,l=e.slice(0,s.index+n.length).replace(/\.$/,""),u=i!==void 0?Number(i):o===void 0?void 0:
$r(o);r=this.known.get(l)??{address:l,path:R(r.path,`module.${a}`),name:a,key:u,parent:r},this.known.set(l,r)}return r}};function Oi(e){return Array.from(e.matchAll(Ss),([t])=>t).join("").replace(/\.$/,
"")}var Mi=(e,t)=>typeof e=="number"&&typeof t=="number"?e-t:Fe(String(e??""),String(t??""));function zr(e){let t=e.map(r=>{let s=r.split(/\*+/).map(n=>n.replace(/[\\^$.+?()[\]{}|]/g,"\\$&"));return new RegExp(
`^${s.join(".*")}($|[.[])`,"s")});return r=>t.some(s=>s.test(r))}var U=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);function S(e,t){if(!(typeof e!="object"||e===null||!Object.hasOwn(e,t)))return e[t]}
function re(e,t){let r=e;for(let s of t)r=S(r,s);return r}var le=e=>typeof e=="string"?e:void 0,Z=e=>Array.isArray(e)?e:[],Y=e=>U(e)?e:{};function Nr(e){return typeof e!="object"||e===null?!e:Object.keys(
e).length===0}function I(e){if(typeof e=="string")return e;if(e===void 0||Nr(e))return"";if(Array.isArray(e))return JSON.stringify(e.map(I));if(!U(e))return String(e);let t=Object.keys(e).sort().map(r=>[
r,I(e[r])]).filter(([,r])=>r);return t.length?JSON.stringify(t):""}function rt(e){if(typeof e!="object"||e===null)return e===!0;for(let t in e)if(rt(e[t]))return!0;return!1}function Se(e,t){let r=e;for(let s of t){
if(!r||r===!0)return r===!0;r=S(r,s)}return rt(r)}function Ge(e,t){if(typeof e=="string"||typeof e=="number")t(e);else if(typeof e=="object"&&e!==null)for(let r of Object.values(e))Ge(r,t)}function V(e){
let t=[];return Ge(e,r=>typeof r=="string"&&t.push(r)),t}function Pr(e,t){let r=[],s=/\s*((?:'[^']*'|"(?:\\"|[^"])*"|\\["' ]|[^\s"'])+)/y,n=0;for(let a=s.exec(e);a;a=s.exec(e)){let i=(o,l,u,f)=>l??u?.
replaceAll('\\"','"')??f??"";r.push(a[1].replace(/'([^']*)'|"((?:\\"|[^"])*)"|\\(["' ])/g,i)),n=s.lastIndex}if(e.slice(n).trim())throw new M(`${t} has a quote that is not closed. Close it, or put a ba\
ckslash before it.`);return r}function ca(e,t,r){let s=t.find(n=>n===e.trim().toLowerCase());if(!s)throw new M(`${r} cannot be "${e.trim()}". Use one of: ${t.join(", ")}.`);return s}function pa(e,t){if(!/^[1-9]\d{0,8}$/.
test(e.trim()))throw new M(`${t} cannot be "${e.trim()}". Use a whole number, 1 or more.`);return Number(e)}var ji=/^(terraform|tofu|terragrunt)$/,Os=e=>(0,ma.basename)(e).replace(/\.exe$/,"");function Br(e){
if(/[/\\]/.test(e)&&(0,ha.existsSync)(e))return[e];let[t="terraform",...r]=Pr(e,"The Terraform command");return[t,...r]}var ga=e=>e.map(Os).find(t=>ji.test(t))??Os(e[0]??""),Er=class extends Error{},Tr=class extends Error{},
Ir=class extends Error{},xi=new Er("Terraform would refuse this expression"),Ai=new Tr("the value cannot be told");function se(){throw xi}function ue(){throw Ai}var st=2e6,zi=8,Ae=Number.POSITIVE_INFINITY,
ya=()=>Ae;function va(){let e=Ae;return Ae=st,e}function ba(e){let t=st-Ae;return Ae=e,t}function Oe(e){if(Ae-=Math.min(e,st+1),!(Ae>=0))throw new Ir}var Cr=e=>Math.ceil(e/zi),qe=e=>Oe(Cr(e));function It(e){
return typeof e=="string"?e:typeof e=="number"?Ni(e):typeof e=="boolean"?String(e):typeof e=="symbol"?ue():se()}function Rr(e){return typeof e=="number"?e:typeof e!="string"?typeof e=="symbol"?ue():se():
(qe(e.length),/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/.test(e)?Ct(Number(e)):/^[+-]?(?:[Ii]nf|[\d.]+[pP][+-]?\d+)$/.test(e)?ue():se())}function Dr(e){let t=Rr(e);return Number.isInteger(t)?t:
se()}function wa(e){return typeof e=="boolean"?e:e==="true"||e==="1"?!0:e==="false"||e==="0"?!1:typeof e=="symbol"?ue():se()}var Ct=e=>Math.abs(e)<=Number.MAX_SAFE_INTEGER?e+0:ue();function Ni(e){if(Number.
isInteger(e))return String(Ct(e));if(!Number.isFinite(e)||Number(e.toPrecision(15))!==e)return ue();let[t="",r]=String(Math.abs(e)).split("e-"),s=r?`0.${"0".repeat(Number(r)-1)}${t.replace(".","")}`:t;
return e<0?`-${s}`:s}function wt(e,t){if(e===t)return 0;let r=0;for(;e.charCodeAt(r)===t.charCodeAt(r);)r++;return(e.codePointAt(r)??-1)-(t.codePointAt(r)??-1)}var Rt=e=>e.some(t=>/[\ud800-\udfff]/.test(
t))?e.sort(wt):e.sort(),Ms;function ka(e){return/^[ -\u02ff\n\t]*$/.test(e)?e.split(""):(qe(e.length*e.length/16),Ms??=new Intl.Segmenter("en"),Array.from(Ms.segment(e),({segment:t})=>t))}var fe=Symbol(
"unknown"),Fr={kind:"sequence",element:"any"},ar=new WeakMap,Xe=new WeakMap,ir=new WeakSet;function nt(e,t){return t&&ar.set(e,t),e}var Dt=e=>typeof e=="object"&&e!==null?ar.get(e):void 0,Pi={kind:"li\
st",element:"string"},_a=e=>nt(e,Pi),at=e=>Dt(e)?.kind==="set",Me=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);function $a(e,t=()=>fe){if(Xe.has(e))return e;let r={};for(let s of Object.keys(e)){
let n=Object.getOwnPropertyDescriptor(e,s);n.get?Object.defineProperty(r,s,n):Wr(r,s,n.value)}return Xe.set(r,t),r}var Ft=e=>Xe.has(e);function Sa(e,t){let r={};for(let s of e)Object.defineProperty(r,
s,{enumerable:!0,get:()=>t(s)});return qr(r)}function qr(e){return ir.add(e),e}var Oa=e=>typeof e=="object"&&e!==null&&(ir.has(e)||Xe.has(e));function Wr(e,t,r){t!=="__proto__"?e[t]=r:Object.defineProperty(
e,t,{value:r,enumerable:!0,writable:!0,configurable:!0})}function qt(e){return e===fe||e===void 0?!1:(Oe(1),typeof e!="object"||e===null||Object.values(e).every(qt))}var Ma=(e,t)=>qt(e)&&(I(e)===I(t)||
I(or(e,t))===I(t));function or(e,t){return typeof e!="object"||e===null?typeof t!="object"&&t!==void 0&&String(e)===String(t)?t:e:Array.isArray(e)?e.map((r,s)=>or(r,S(t,s))):Object.fromEntries(Object.
entries(e).map(([r,s])=>[r,or(s,S(t,r))]))}function ja(e){return Array.isArray(e)?(Oe(e.length),e):e===fe?ue():se()}function Lr(e){if(!Me(e))return e===fe?ue():se();Ft(e)&&ue();let t=Object.keys(e);return Oe(
t.length),Rt(t)}function it(e){if(Array.isArray(e)){let t=at(e);return e.map((r,s)=>[t?r:s,r])}return Me(e)?Object.entries(e).sort(([t],[r])=>wt(t,r)):se()}function xa(e,t){if(e===fe||t===fe)return fe;
if(Array.isArray(e)){let n=at(e)?void 0:e[Dr(t)];return n===void 0?se():n}if(!Me(e))return se();let r=It(t),s=Xe.get(e);return Object.hasOwn(e,r)?s?js(e[r]):e[r]:s?js(s(r)):se()}var lr=new WeakMap;function js(e){
return!Array.isArray(e)||ar.has(e)||ir.has(e)?e:(lr.has(e)||lr.set(e,nt([...e],Fr)),lr.get(e))}function Wt(e){return Oe(1),typeof e=="string"&&qe(e.length),e===null||typeof e=="string"?JSON.stringify(
e):typeof e!="object"?It(e):Array.isArray(e)?`[${e.map(Wt).join(",")}]`:`{${Lr(e).map(t=>`${JSON.stringify(t)}:${Wt(e[t])}`).join(",")}}`}function Vr(e,t="any"){let r;if(e.every(s=>typeof s=="string"))
r=Rt([...new Set(e)]);else if(e.every(xs))r=[...new Map(e.map(s=>[JSON.stringify(s,Bi),{item:s,rank:ur(s)}])).values()].sort(Ei).map(({item:s})=>s);else return fe;return nt(r,{kind:"set",element:t})}var Bi=(e,t)=>Me(
t)?it(t):t;function xs(e){return Oe(1),typeof e!="object"||e===null?e!==fe:!(Me(e)&&Ft(e))&&Object.values(e).every(xs)}function Ei(e,t){return e.item===null||t.item===null?e.item===null?1:-1:typeof e.
item=="number"&&typeof t.item=="number"?e.item-t.item:typeof e.item=="string"&&typeof t.item=="string"?wt(e.item,t.item):wt(e.rank,t.rank)}function ur(e){if(typeof e=="string"&&qe(e.length),typeof e==
"string")return JSON.stringify(e);if(typeof e=="boolean")return e?"T":"F";if(typeof e=="number")return Math.abs(e)<1e10?String(e):e.toExponential(9);if(typeof e!="object"||e===null)return"~";let t=Dt(
e)?.kind,r=it(e).map(([a,i])=>`${t==="map"?`${ur(a)}:`:""}${ur(i)};`),[s,n]=t==="map"?"{}":t?"[]":"<>";return s+r.join("")+n}var we="resource_group_name",ke=(...e)=>({kind:"association",identity:e}),As=new Map(
Object.entries({terraform_data:{replaces:["triggers_replace"]},null_resource:{replaces:["triggers"]},aws_vpc:{kind:"network",identity:["cidr_block"]},aws_vpc_ipv4_cidr_block_association:{parent:["vpc_\
id"],identity:["cidr_block"]},aws_subnet:{kind:"subnet",parent:["vpc_id"],identity:["availability_zone","availability_zone_id","cidr_block"]},aws_route_table:{parent:["vpc_id"]},aws_route_table_association:ke(
"subnet_id","gateway_id"),aws_network_acl:{parent:["vpc_id"]},aws_network_acl_association:ke("subnet_id","network_acl_id"),aws_network_acl_rule:{parent:["network_acl_id"],identity:["rule_number"],replaces:[
"cidr_block"]},aws_vpc_endpoint_route_table_association:ke("vpc_endpoint_id","route_table_id"),aws_vpc_endpoint_subnet_association:ke("vpc_endpoint_id","subnet_id"),aws_ec2_client_vpn_network_association:ke(
"client_vpn_endpoint_id","subnet_id"),aws_route:{kind:"route",parent:["route_table_id"],identity:["destination_cidr_block","destination_ipv6_cidr_block","destination_prefix_list_id"]},aws_nat_gateway:{
kind:"gateway",identity:["subnet_id"],replaces:["allocation_id"]},aws_eip:{loss:"public-ip",replaces:[]},aws_eip_association:{identity:["allocation_id"],replaces:["instance_id","network_interface_id"]},
aws_security_group:{parent:["vpc_id"],identity:["name"],replaces:["description"]},aws_security_group_rule:{parent:["security_group_id"],identity:["from_port","to_port","protocol","cidr_blocks","ipv6_c\
idr_blocks","source_security_group_id"]},aws_instance:{kind:"server",replaces:["ami","subnet_id","availability_zone"]},aws_network_interface:{kind:"server",replaces:["subnet_id"]},aws_efs_mount_target:{
kind:"server",identity:["subnet_id","file_system_id"]},aws_eks_node_group:{kind:"server",identity:["node_group_name"],replaces:["subnet_ids"]},aws_ebs_volume:{loss:"data",replaces:["availability_zone"]},
aws_volume_attachment:{identity:["volume_id","instance_id"],replaces:["device_name"]},aws_db_instance:{loss:"data",replaces:["availability_zone","engine","username"]},aws_rds_cluster:{loss:"data",identity:[
"cluster_identifier"]},aws_dynamodb_table:{loss:"data",identity:["name"]},aws_efs_file_system:{loss:"data",identity:["creation_token"]},aws_s3_bucket:{loss:"data",identity:["bucket"]},aws_ecr_repository:{
loss:"data",identity:["name"]},aws_iam_user:{replaces:[]},aws_iam_access_key:{loss:"credentials",replaces:["user"]},azurerm_virtual_network:{kind:"network",parent:[we],identity:["name","location"]},azurerm_subnet:{
kind:"subnet",parent:[we,"virtual_network_name"],identity:["name"]},azurerm_network_security_group:{parent:[we],identity:["name","location"]},azurerm_route_table:{parent:[we],identity:["name","locatio\
n"]},azurerm_route:{kind:"route",parent:[we,"route_table_name"],identity:["name"]},azurerm_subnet_network_security_group_association:ke("subnet_id","network_security_group_id"),azurerm_subnet_route_table_association:ke(
"subnet_id","route_table_id"),azurerm_subnet_nat_gateway_association:ke("subnet_id","nat_gateway_id"),azurerm_nat_gateway:{kind:"gateway",parent:[we],identity:["name"]},azurerm_public_ip:{loss:"public\
-ip",parent:[we],identity:["name"]},azurerm_managed_disk:{loss:"data",parent:[we],identity:["name"]},azurerm_storage_account:{loss:"data",identity:["name"]},google_compute_network:{kind:"network",identity:[
"name"]},google_compute_subnetwork:{kind:"subnet",parent:["network"],identity:["name","region","ip_cidr_range"]},google_compute_route:{kind:"route",parent:["network"],identity:["name","dest_range"]},google_compute_router_nat:{
kind:"gateway",parent:["router"],identity:["name","region"]},google_compute_address:{loss:"public-ip",identity:["name","region"]},google_compute_disk:{loss:"data",identity:["name","zone"]},google_sql_database_instance:{
loss:"data",identity:["name"]},google_storage_bucket:{loss:"data",identity:["name"]}})),Ti={data:`aws_cloudwatch_log_group aws_cloudwatch_log_stream aws_docdb_cluster aws_elasticache_replication_group\

    aws_fsx_windows_file_system aws_kinesis_stream aws_opensearch_domain aws_elasticsearch_domain aws_redshift_cluster
    aws_backup_vault aws_workspaces_workspace azurerm_storage_container azurerm_storage_share azurerm_mssql_database
    azurerm_postgresql_database azurerm_postgresql_flexible_server_database azurerm_container_registry
    google_sql_database google_bigquery_dataset google_bigquery_table hcloud_volume openstack_blockstorage_volume_v3
    github_repository postgresql_database mysql_database`,"public-ip":"google_compute_global_address hcloud_floating_ip hcloud_primary_ip openstack_networking_floatingip_v2",credentials:`aws_secretsma\
nager_secret aws_kms_key azurerm_key_vault google_service_account_key
    google_secret_manager_secret google_kms_crypto_key random_password tls_private_key`},Ii=new Map(Object.entries(Ti).flatMap(([e,t])=>t.split(/\s+/).map(r=>[r,{loss:e}]))),Ci={},J=e=>As.get(e)??Ii.get(
e)??Ci,Aa=e=>J(e).loss,za=e=>As.has(e);function Jr(e){let{parent:t=[],identity:r=[],replaces:s=[]}=J(e);return[...t,...r,...s]}var Lt=e=>/_(availability_zones|compute_zones|availability_domains)$/.test(
e);function ne(e){let[,t,r]=typeof e=="string"&&/^([\da-f.:]+)\/(\d{1,3})$/i.exec(e)||[];if(!t)return;let s=t.includes(":")?128:32,n=s===32?Ri(t):Di(t),a=Number(r);if(n===void 0||a>s)return;let i=1n<<
BigInt(s-a),o=n-n%i;return{width:s,prefix:a,start:o,end:o+i}}function Ri(e){let t=e.split(".");if(!(t.length!==4||!t.every(r=>/^\d+$/.test(r)&&Number(r)<256)))return BigInt(t.reduce((r,s)=>r*256+Number(
s),0))}function Di(e){let[t=[],r]=e.split("::").map(a=>a?a.split(":"):[]),s=r?Math.max(0,8-t.length-r.length):0,n=[...t,...Array(s).fill("0"),...r??[]];if(!(n.length!==8||!n.every(a=>/^[\da-f]{1,4}$/i.
test(a))))return BigInt(`0x${n.map(a=>a.padStart(4,"0")).join("")}`)}function Ur(e,t){if(e===32)return[24n,16n,8n,0n].map(s=>t>>s&255n).join(".");let r=t.toString(16).padStart(32,"0").match(/.{4}/g)??
[];return new URL(`http://[${r.join(":")}]`).hostname.slice(1,-1)}var Vt=({width:e,start:t,prefix:r})=>`${Ur(e,t)}/${r}`,ot=e=>e.end-e.start,Na=(e,t)=>e.width===t.width&&e.start<t.end&&t.start<e.end;function Kr(e,t,r){
if(t<e.prefix||t>e.width||r<0n)return;let s=1n<<BigInt(e.width-t),n=e.start+r*s;return n<e.end?{width:e.width,prefix:t,start:n,end:n+s}:void 0}function Fi(e,t){let r=1n<<BigInt(e.width-t),s=e.start-e.
start%r;return{width:e.width,prefix:t,start:s,end:s+r}}var lt=class{exact=new Map;inside=new Map;add(e,t){this.exact.set(fr(e),t);for(let r of zs(e))this.inside.set(r,t)}overlapping(e){let t=zs(e).find(
r=>this.exact.has(r));return t===void 0?this.inside.get(fr(e)):this.exact.get(t)}},fr=({width:e,start:t,prefix:r})=>(e===32?"4":"6")+t.toString(2).padStart(e,"0").slice(0,r);function zs(e){let t=fr(e);
return Array.from(t,(r,s)=>t.slice(0,t.length-s))}var qi=new Set(["id","arn","self_link","tags_all","effective_labels","terraform_labels","timeouts"]),Wi=16,Li=/^(name|Name|identifier|bucket|display_name|username|email|account_id|filename)$/,
Vi=/^(availability_zone(_id)?|az|zone|region|location)$/,Ji=/^[a-z]{2}(-[a-z]+)+-\d[a-z]$/,L=e=>e.join("\0"),Ns=(e,t)=>e.length>0||!qi.has(t),Ps=e=>typeof e!="object"||e===null||Array.isArray(e)&&e.length>
Wi;function Pe(e,t,r=[]){for(let s in e){let n=e[s];if(!n||!Ns(r,s))continue;let a=Array.isArray(e)?Number(s):s;Ps(n)?t([...r,a],n):Pe(n,t,[...r,a])}}var D=e=>e[0]==="tags"||e[0]==="labels";function We(e,t,r){
let s=String(t.findLast(n=>typeof n=="string"));return typeof r=="boolean"?"flag":J(e).parent?.includes(String(t[0]))?"parent":ne(r)?"range":Li.test(s)?"name":Vi.test(s)||!D(t)&&Ji.test(String(r))?"zo\
ne":"other"}var N=(e,t)=>I(re(e.before,t)),j=(e,t)=>Se(e.unknown,t)?void 0:I(re(e.after,t));function Jt(e,t){let r=[];return e.before===t.after||(Pe(e.before,(s,n)=>{let[a,i]=[I(n),j(t,s)];a!==i&&r.push(
{path:s,from:a,to:i})}),Pe(t.after,(s,n)=>{N(e,s)===""&&r.push({path:s,from:"",to:I(n)})})),r}function de(e,t){if(e[0]!==t[0])return!1;let[r,s]=[e,t].map(n=>n.filter(a=>typeof a=="string"));return r.every(
(n,a)=>a>=s.length||n===s[a])}var Le=e=>e.filter(t=>typeof t=="string").join(".");function Gr(e){let[t,r]=[2166136261,2654435769];for(let s=0;s<e.length;s++)t=Math.imul(t^e.charCodeAt(s),2246822507),t^=
t>>>15,r=Math.imul(r+t,3266489909),r^=r>>>13;return[r,t].map(s=>(s>>>0).toString(16).padStart(8,"0")).join("")}var Ut=(...e)=>Gr(JSON.stringify(e.map(t=>Array.isArray(t)?t.toSorted():t))),Ui=5,Pa=e=>tt(
e.map(({type:t})=>J(t).loss?Ui:1)),Ba=e=>e.map(({address:t})=>t),Xr=({file:e,line:t})=>`${e}:${t}`,Ea=e=>[...new Map(e.filter(ie).map(t=>[Xr(t),t])).values()];function Ta(e){let{cause:t,isLatent:r,blocks:s,
avoidable:n=[],altered:a=[]}=e;return{id:Ut(t,String(r),s,n,a),status:"warns",cost:0,because:[],hazards:[],triggers:[],avoidable:n,altered:a,intended:[],keys:[],members:[],pins:[],forecasts:[],suggestion:void 0,
moves:[],script:void 0,locations:[],...e}}var Ki=new Map([["replace_because_tainted","is tainted"],["replace_by_request","is replaced on request"],["replace_by_triggers","is replaced by a lifecycle tr\
igger"]]),Bs=({type:e,action:t})=>t==="replace"&&(J(e).kind==="subnet"||J(e).kind==="association");function Ia(e,t){let r=new Set(t.flatMap(({avoidable:s,intended:n})=>[...s,...n.filter(a=>!a.reason?.
match(/tainted|request/))]));return e.slots.filter(s=>Bs(s)&&!r.has(s)).map(s=>({id:Ut("replaced",s.address),address:s.address,reason:Gi(s),status:"noted"}))}function Gi({reason:e,replacePaths:t}){let r=E(
t.map(s=>Le(s.slice(0,1))));return r.length?me`gets another ${Tt(r)}`:Sr(Ki.get(e??"")??"is replaced")}function Hr(e,t){let r=({address:a,block:i})=>!t(a)&&!t(i),[s,n]=[e.avoidable.filter(r),e.altered.
filter(r)];return(e.avoidable.length?s.length>0:n.length>0)?[{...e,avoidable:s,altered:n}]:[]}function Ca({confidence:e,avoidable:t},r){let s=e==="certain"&&t.length>0;return r!=="never"&&s||r==="any-\
replacement"&&t.some(Bs)?"blocks":"warns"}var Ra=(e,t)=>t==="any-replacement"?{...e,status:"blocks"}:e;function Da(e){let t=({status:s,isLatent:n})=>s==="blocks"?0:n?2:1,r=new Set;return e.toSorted((s,n)=>t(
s)-t(n)||n.cost-s.cost||Fe(s.avoidable[0]??s.blocks[0]??"",n.avoidable[0]??n.blocks[0]??"")).map(s=>({...s,avoidable:s.avoidable.filter(n=>!r.has(n)&&r.add(n))}))}var ut="terragrunt.hcl",Es=/(^|[/\\])tfplan\.(json|tfplan)$/,
Xi=new Set([".git",".terraform",".terragrunt-cache","node_modules"]),Zr=e=>(0,yt.existsSync)((0,G.join)(e,ut));function Kt(e){let t=(0,yt.readdirSync)(e,{withFileTypes:!0}),r=t.filter(s=>s.isDirectory()&&
!Xi.has(s.name));return[...t.some(({name:s})=>s===ut)?[e]:[],...r.flatMap(({name:s})=>Kt((0,G.join)(e,s)))]}function Hi(e,t){let r=t.map(({dir:i,base:o})=>{let l=(0,G.relative)(o,i).split(G.sep),u=Ts(
(0,G.dirname)(e),i);return{dir:i,score:u&&u*2+(u>=l.length?1:0)}}),s=r.reduce((i,{score:o})=>Math.max(i,o),1),[n,...a]=new Set(r.filter(({score:i})=>i===s).map(({dir:i})=>i));return a.length?void 0:n}
var Ts=(e,t)=>(0,G.basename)(e)&&(0,G.basename)(e)===(0,G.basename)(t)?1+Ts((0,G.dirname)(e),(0,G.dirname)(t)):0;function Fa(e,t){let r=e&&t&&!t.split(/[/\\]/).includes("..")?(0,G.join)(e,t):void 0;return r&&
(0,yt.existsSync)(r)?r:void 0}var Is=/\.(tf|tofu)(\.json)?$/,Cs=["**/.git/**","**/.terraform/**","**/node_modules/**"],Gt=e=>(0,F.relative)(".",e).split(F.sep).join("/")||".",Be=e=>(0,Te.readdirSync)(
e).some(t=>Is.test(t)||t===ut),Yr=e=>({name:Gt(e),file:void 0,dir:e});async function qa(e){let t=await Ds(e.dirs,"folder",["."]);if(e.isDirExact&&t.length>1)throw new M("fix takes one plan and one roo\
t module. Run it once for each.");if(!e.plans.length)return(t.length?t:[(0,F.resolve)(".")]).map(Yr);let r=await Ds(e.plans,"file",[".",...t]),s=i=>Es.test(i)&&!Be((0,F.dirname)(i)),n=r.some(s)?t.flatMap(
i=>Kt(i).map(o=>({dir:o,base:i}))):[],a=(i,o)=>e.isDirExact?t[0]:!s(i)||!n.length?Rs(i,o,r.length,t):Hi(i,n)??(r.length===1?Rs(i,o,1,t):void 0);return r.map((i,o)=>({name:i==="-"?"standard input":Gt(i),
file:i,dir:a(i,o)}))}function Rs(e,t,r,s){let[n]=s.length===1?s:[];return!s.length||e==="-"||n&&r===1&&n!==(0,F.resolve)(".")&&Be(n)?n:Be((0,F.dirname)(e))?(0,F.dirname)(e):s.length===r?s[t]:n}async function Ds(e,t,r){
let s=[];for(let n of e){let a=n==="-"&&t==="file"?[n]:[];for(let i of r)a.length||(a=await Zi(n,t,i));if(!a.length){let i=t==="file"?"Check the path, and that an earlier step wrote the plan.":"Check \
the path, and that the repository is checked out.";throw new M(`No ${t==="file"?"file":"folder with Terraform files"} matches "${n}" in ${(0,F.resolve)(".")}. ${i}`)}s.push(...a)}return E(s)}async function Zi(e,t,r){
let s=e.replaceAll("\\","/"),n=[e,s].map(u=>(0,F.resolve)(r,u)).find(Te.existsSync);if(n){if((0,Te.statSync)(n).isDirectory()===(t==="folder"))return[n];throw new M(t==="file"?`"${e}" is a folder, not\
 a plan file. Name the file, or give the folder as the root module.`:`"${e}" is a file. Name the root module's folder.`)}if(!/[*?[{]/.test(e))return[];let{glob:a}=await Promise.resolve().then(()=>Ke(require("./vendor/tinyglobby.js"))),
i=s.includes(".terragrunt-cache")?Cs:[...Cs,"**/.terragrunt-cache/**"],o={cwd:(0,F.resolve)(r),ignore:i,dot:Es.test(s),expandDirectories:!1,followSymbolicLinks:!1,onlyFiles:t==="file",onlyDirectories:t===
"folder"},l=(await a(s.replace(/\/+$/,""),o)).map(u=>(0,F.resolve)(r,u)).sort();return t==="folder"?l.filter(Be):l}function Qr({name:e,file:t}){if(t==="-")return"plan.json";let r=e.replace(/#[^#]*$/,"");
return r.startsWith("..")||(0,F.isAbsolute)(r)?(0,F.basename)(r):r}function Wa({dir:e},t){let r=/^(terraform|tofu)$/.test(t.command),s=e!==void 0&&Zr(e)&&!(0,Te.readdirSync)(e).some(n=>Is.test(n));return r&&
s?{...t,command:"terragrunt"}:t}var Yi=/^(data\.[^.]+\.[^.[]+|[^.]+\.[^.[]+)(.*)$/s,Qi=20,eo=class{constructor(e,t){this.variables=t,this.index("",Y(S(e,"root_module")))}variables;modules=new Map;calls=new Map;blocks=new Map;traced=new Map;references=new Map;written;index(e,t){
this.modules.set(e,t);for(let r of Z(t.resources).filter(U))this.blocks.set(R(e,`${r.mode==="data"?"data.":""}${r.type}.${r.name}`),r);for(let[r,s]of Object.entries(Y(t.module_calls)))this.calls.set(R(
e,`module.${r}`),Y(s)),this.index(R(e,`module.${r}`),Y(S(s,"module")))}get blockNames(){return[...this.blocks.keys()]}declares(e){return this.blocks.has(e)}variablesOf(e){return Y(this.modules.get(e)?.
variables)}argumentsOf(e){return Y(this.blocks.get(e)?.expressions)}foreignCall(e){for(let t of Ne(e)){let r=le(this.calls.get(t.path)?.source);if(r&&!es(r))return{module:t,source:so(r)}}}argumentSources(e,t){
let r=`${e.type}.${e.name}`;return P(this.traced,`${e.module.address}\0${r}\0${t}`,()=>this.trace(S(this.argumentsOf(R(e.module.path,r)),t),e.module,0))}repetitionSources({module:e,type:t,name:r}){return this.
trace(kt(this.blocks.get(R(e.path,`${t}.${r}`))),e,0)}callSources(e){return e.parent?this.trace(kt(this.calls.get(e.path)),e.parent,0):[]}eachSources(e,t){let r=Ne(e.module).find(({parent:a})=>a===t.module),
s=kt(r?this.calls.get(r.path):this.blocks.get(R(e.module.path,`${e.type}.${e.name}`))),n=S(s,"constant_value");return n===void 0?this.trace(s,t.module,0):[{...t,kind:"input",name:"for_each",value:n}]}inputSources(e){
return Object.keys(e.parent?Y(this.calls.get(e.path)?.expressions):this.variables).flatMap(t=>this.traceVariable(t,"",e,0))}isWrittenOut(e){return this.written??=new Set([...V(this.variables),...[...this.
calls.values(),...this.blocks.values()].flatMap(({expressions:t})=>V(t)),...[...this.calls.values(),...this.blocks.values()].flatMap(t=>V(kt(t))),...[...this.modules].flatMap(([t,r])=>t?V(r.variables):
[])]),this.written.has(e)}sensitiveValues(){return[...this.modules.keys()].flatMap(e=>Object.entries(this.variablesOf(e)).filter(([,t])=>S(t,"sensitive")===!0).flatMap(([t,r])=>[S(r,"default")??null,(e?
S(this.input(e,t),"constant_value"):S(this.variables,t))??null]))}copiesObjects(e,t){let r=_t(S(this.argumentsOf(e),t)).filter(s=>s!=="count.index");return r.length>0&&!r.some(s=>/^(var|local|each)\./.
test(s))}readsSensitive(e,t){let r=/^(?:module\.[^.]+\.)*/.exec(e)?.[0].slice(0,-1)??"";return this.isSensitive(S(this.argumentsOf(e),t),r)}isSensitive(e,t){return _t(e).some(r=>{let s=/^var\.([^.[]+)/.
exec(r)?.[1];return s?S(S(this.variablesOf(t),s),"sensitive")===!0?!0:t!==""&&this.isSensitive(this.input(t,s),t.replace(/\.?module\.[^.]+$/,"")):!1})}input(e,t){return S(this.calls.get(e)?.expressions,
t)}trace(e,t,r){return r>Qi?[]:P(this.references,e,()=>ro(e)).flatMap(({name:s,rest:n})=>{let[a,i=""]=s.split(".");return a==="var"?this.traceVariable(i,n,t,r):a==="module"?this.traceOutput(i,n,t,r):!a||
["path","terraform","self"].includes(a)?[]:[{kind:to.get(a)??"resource",module:t,name:s,rest:n}]})}traceVariable(e,t,r,s){let n={kind:"variable",module:r,name:`var.${e}`,rest:t};if(!r.parent)return[{...n,
value:S(this.variables,e)}];let a=this.input(r.path,e);if(a===void 0)return[{...n,value:S(S(this.variablesOf(r.path),e),"default")}];let i=this.trace(a,r.parent,s+1);if(i.length)return i.map(l=>({...l,
rest:l.rest+t}));let o=S(a,"constant_value");return[{kind:"input",module:r.parent,name:`module.${r.name}.${e}`,rest:t,value:o}]}traceOutput(e,t,r,s){let[,n="",a,i=""]=/^(\[.*?\])?(?:\.([^.[]+))?(.*)$/s.
exec(t)??[],o=R(r.path,`module.${e}`),l={address:R(r.address,`module.${e}${n}`),path:o,name:e,key:void 0,parent:r},u=Y(this.modules.get(o)?.outputs);return this.trace(a?S(u,a):u,l,s+1).map(f=>({...f,rest:f.
rest+i}))}},to=new Map([["local","local"],["data","lookup"],["count","position"],["each","each"]]),kt=e=>e?.count_expression??e?.for_each_expression;function ro(e){let t=_t(e);return t.filter(r=>!t.some(
s=>s.startsWith(`${r}.`)||s.startsWith(`${r}[`))).map(r=>{let[,s="",n=""]=Yi.exec(r)??[];return{name:s,rest:n}})}function _t(e){return typeof e!="object"||e===null?[]:E(Object.entries(e).flatMap(([t,r])=>t===
"constant_value"?[]:t==="references"?V(r):_t(r)))}var es=e=>/^\.\.?[/\\]/.test(e),so=e=>e.replace(/\/\/[^/]*@/,"//").replace(/\?.*/s,""),H=e=>R(e.module.address,e.name),Q=e=>R(e.module.path,e.name),Ee=e=>![
"position","each","resource"].includes(e.kind),Fs=oe(e=>_(e.lookups,({module:t})=>t)),no=oe(e=>_(e.lookups,({block:t})=>t));function ao(e,t){return[...Ne(t).reverse(),$e].flatMap(r=>Fs(e).get(r)??[])}
function pe(e,t){return t.flatMap(r=>{if(r.kind==="local")return ao(e,r.module);let s=r.kind==="lookup"&&no(e).get(Q(r))||[],n=Fs(e).get(r.module)?.filter(({block:a})=>a===Q(r));return n?.length?n:s})}
var qs=({configuration:e},t)=>Object.keys(e.argumentsOf(t.block)).flatMap(r=>e.argumentSources({...t,type:`data.${t.type}`},r)),ft=e=>Lt(e.type)?Z(e.values?.names):[];function io(e){let t=Array.from(e.
rest.matchAll(/\.([\w-]+)|\["?([^"\]]*)"?\]/g),([,r,s])=>r??s??"");return{...e,value:re(e.value,t)??e.value}}var oo=/^[a-z]+\d(-[a-z\d]+)*-az\d$/,lo=/^(us|eu|ap|sa|ca|me|af|il|cn|mx|asia|australia|europe|[a-z]+america)(-[a-z]+)+-?\d[a-z]?$/,
uo=e=>oo.test(e)||lo.test(e)||/\/\d+$/.test(e);function fo(e,t){let r=[...e,...t];if(r.every(({key:l})=>typeof l=="number"))return[He(e,t,Number)];if(!(r.every(({key:l})=>typeof l=="string"&&/\d/.test(
l))&&!e.some(({key:l})=>uo(String(l)))))return[He(e,t)];let s=Ws(e,t);if(s)return[He(e,t,s)];let n=({key:l})=>String(l).replace(/\d+/g,"#"),[a,i]=[_(e,n),_(t,n)],o=E([...a.keys(),...i.keys()]).map(l=>{
let[u,f]=[a.get(l)??[],i.get(l)??[]];return He(u,f,Ws(u,f))});return o.every(l=>l.positionOf)&&o.some(l=>l.olds.length>1||l.news.length>1)?o:[He(e,t)]}function He(e,t,r){let s=(n,a)=>r?r(n.key)-r(a.key):
Mi(n.key,a.key);return{olds:e.sort(s),news:t.sort(s),...r&&{positionOf:r}}}function Ws(e,t){let[r]=[...e,...t],s=/^\d+$/.test(String(r?.key));if(!(e.length<2&&t.length<2&&!s&&!/\b0\b|_0/.test(String(r?.
key))))for(let n of[0,-1]){let a=i=>Number(String(i).match(/\d+/g)?.at(n));for(let i of[0,1]){let o=l=>{let u=l.map(({key:f})=>a(f)-i);return X(u)&&u.every(f=>f>=0&&f<l.length)};if(o(e)&&o(t))return l=>a(
l)-i}}}var z=e=>"action"in e;function co(e){let t=new Map,r=s=>P(t,s,()=>{let{key:n,address:a}=s,i={key:n,address:a,module:s,blocks:new Map,calls:new Map,hasOld:!1,hasNew:!1,changes:!1};return s.parent&&
te(r(s.parent).calls,s.path,i),i});r($e);for(let[s,n]of _(e,a=>a.module)){r(s).blocks=_(n,l=>l.block);let[a,i,o]=[n.some(Ls),n.some(Vs),n.some(dr)];for(let l=s;l;l=l.parent){let u=r(l);u.hasOld||=a,u.
hasNew||=i,u.changes||=o}}return t}var Ls=e=>z(e)?e.before!==void 0:e.hasOld,Vs=e=>z(e)?e.after!==void 0:e.hasNew,dr=e=>z(e)?e.action!=="keep":e.changes;function po(e,t){let r=[],s=(n,a,i=[])=>{let o=e!==
t||a.some(dr);for(let{olds:l,news:u,positionOf:f}of fo(a.filter(Ls),i.filter(Vs))){let d=(t??e).module;r.push({block:n,module:e.module,newModule:d,olds:l,news:u,positionOf:f,changes:o})}};for(let[n,a]of e.
blocks)s(n,a,t?.blocks.get(n));for(let[n,a]of e.calls)s(n,a,t?.calls.get(n));return r}function ge(e){return z(e)?new Map([["",e]]):new Map(Ve(e).map(t=>[t.address.slice(e.address.length+1),t]))}function Ve(e){
return z(e)?[e]:[...[...e.blocks.values()].flat(),...[...e.calls.values()].flat().flatMap(Ve)]}var Je=e=>e.positionOf!==void 0&&e.olds.length>0&&Math.max(e.olds.length,e.news.length)>1;function Js(e,t){
let r=[],s=new Map,[n,a]=[e.olds.map(ge),e.news.map(ge)],i=(o,l,u,f,d,c)=>{if(Ps(c)){if(!d.column){let{path:h}=d,[p,m]=[Array(n.length).fill(""),Array(a.length).fill("")];d.column={part:o,sample:l,path:h,
role:We(l.type,h,c),targets:void 0,olds:p,news:m},r.push(d.column)}d.column[u][f]=typeof c=="string"?c:I(c);return}for(let h in c){let p=c[h];if(!p||!Ns(d.path,h))continue;d.next??=new Map;let m=d.next.
get(h);m||(m={path:[...d.path,Array.isArray(c)?Number(h):h],column:void 0,next:void 0},d.next.set(h,m)),i(o,l,u,f,m,p)}};for(let[o,l]of[["olds",n],["news",a]])l.forEach((u,f)=>{for(let[d,c]of u){let h=P(
s,d,()=>({path:[],column:void 0,next:void 0}));i(d,c,o,f,h,(o==="olds"?c.before:c.after)??{})}});for(let o of r){let{part:l,path:u,role:f}=o;for(let d=0;d<a.length;d++)Se(a[d]?.get(l)?.unknown,u)&&(o.
news[d]=void 0);t&&!D(u)&&f!=="zone"&&f!=="range"&&f!=="flag"&&ho(o,n,t)}return r}function ho(e,t,r){let s=e.olds.map((n,a)=>n?r.targetOf(t[a]?.get(e.part),e.path,n):void 0);!s.some(ie)||e.role==="nam\
e"&&e.path.length===1||(e.targets=s,e.role!=="parent"&&(e.role="link"))}var ze=({olds:e,news:t})=>e.every((r,s)=>s>=t.length||t[s]===r),Us=e=>X(e.olds)&&X(e.news)&&!e.olds.includes("");function Xt({olds:e,
news:t}){let r=new Set(e.filter((s,n)=>t[n]!==s&&(n>=t.length||t[n]!==void 0)));if(t.some(ie))for(let[s,n]of e.entries())t[s]===void 0&&r.add(n);return t.filter((s,n)=>s&&s!==e[n]&&r.has(s)).length}function je(e,t=[
0,1]){let r=s=>e.every((n,a)=>n?.match(/\d+/g)?.some(i=>Number(i)===a+s));return t.some(r)}function mo({olds:e},{path:t}){let r=i=>U(i)?"block":ne(i)?.width,s=i=>!X(i.map(r).filter(ie)),n=t.flatMap((i,o)=>typeof i==
"number"?[t.slice(0,o)]:[]),a=({before:i,after:o},l)=>[i,o].some(u=>s(Z(re(u,l))));return n.some(i=>e.some(o=>z(o)&&a(o,i)))}var ts=["index-shift","derived-value","rekeyed","unknown-value","positional\
-pick","reordered-list"],cr=()=>({origins:new Map,pins:[],joins:[]});function go(e,t,r){let{series:s,column:n}=t,a=e.columnSources(n),{configuration:i}=e.plan,o=i.argumentSources(n.sample,n.path[0]??"").
filter(({kind:y})=>y==="each"),l=e.repetitionSources(s).filter(Ee),u=[...a,...o.flatMap(y=>i.eachSources(n.sample,y))].map(io),f=e.uses("ranges-passed-on")&&bo(t,r)?{rule:"ranges-passed-on",confidence:"\
certain"}:void 0,d=e.uses("typed-range")?yo(e,t,u):void 0;if(d)return d==="in a list"&&!s.positionOf?f:void 0;if(!s.positionOf&&e.uses("numbered-by-hand")&&rs(u))return;let c=pe(e.plan,a).find(y=>ft(y).
length),h=c?ft(c).length:0,p=!a.length&&!l.length||a.some(({value:y})=>typeof y!="string"),m=en(t,r);if(!m&&f)return f;let v=m?"size-by-logarithm":"offset-by-length";if(!e.uses(v))return;if(p&&(m?_o(m,
r):wo(t,r)))return{rule:v,confidence:"certain"};let w=!r.tiers.some(y=>Gs(y)||Xs(y));if(c&&(m?$o(m,r,h):w&&ko(t,r,h)))return{rule:v,confidence:"certain",lookup:c};let k=m&&r.tiers.some(y=>Math.sign(Ks(
y))===Math.sign(m[1]-m[0]));return p&&k?{rule:v,confidence:"likely"}:void 0}function yo(e,{pins:t,column:r},s){let{configuration:n}=e.plan,a=n.argumentsOf(r.sample.block)[r.path[0]??""],i=new Set([...s.
map(({value:f})=>f),a].flatMap(V)),o=s.some(({value:f})=>Array.isArray(f)&&f.includes(t[0]?.planned??null));if(t.every(({planned:f})=>i.has(f)))return o?"in a list":"by member";let l=s.filter(({kind:f})=>f===
"local").flatMap(({module:f})=>n.inputSources(f)),u=({slot:f,planned:d})=>{let c=new Set([String(f.key),...V(f.before)]),h=p=>typeof p=="object"&&Object.entries(p??{}).some(([m,v])=>v===d||U(v)&&Object.
values(v).includes(d)?U(p)&&c.has(m)||V(v).some(w=>w!==d&&c.has(w)):h(v));return l.some(({value:p})=>h(p))};return t.every(u)?"by member":void 0}function rs(...e){let t=!1;for(let{value:r}of e.flat())
typeof r=="object"&&Ge(r,s=>t||=/^\d+$/.test(String(s)));return t}var Ks=e=>e.news.length-e.olds.length,Gs=e=>e.news.length>e.kept,Xs=e=>e.olds.length>e.kept,Hs=e=>e.toSorted((t,r)=>t.start<r.start?-1:
1),vo=oe(({tiers:e})=>{let[t,r]=[new lt,new lt];for(let{olds:s,news:n}of e){for(let a of s)t.add(a,!0);for(let a of n)r.add(a,!0)}return{held:t,wanted:r,anyGain:e.some(Gs),anyLoss:e.some(Xs)}});function bo(e,t){
let r=e.pins.map(({present:o,planned:l})=>[o,l].map(ne));if(r.some(([o,l])=>o.prefix!==l.prefix))return!1;let{held:s,wanted:n,anyGain:a,anyLoss:i}=vo(t);return r.every(([o,l])=>{let[u,f]=[n.overlapping(
o),s.overlapping(l)];return u&&f||u&&a||f&&i})}function Zs(e,t){let[r,s]=[Hs(e.olds),Hs(e.news)],n=i=>Number((i.start-t.range.start)/ot(i)),a=r.slice(0,s.length).map((i,o)=>n(s[o])-n(i));return E(a).length===
1?[n(r[0]),n(s[0])]:void 0}var Ys=e=>Math.max(e.tiers.length,4);function wo(e,t){let[r,s]=Zs(e,t)??[0,0];return t.tiers.some(n=>{let a=(s-r)/Ks(n);return Number.isInteger(a)&&a>=1&&a<=Ys(t)&&r>=a*n.olds.
length})}var Qs=e=>[-2,-1,1,2].map(t=>e+t).filter(t=>t>1);function ko(e,t,r){let[s,n]=Zs(e,t)??[0,0],a=n/r;return Number.isInteger(a)&&a>=1&&a<=Ys(t)&&Qs(r).includes(s/a)}function en(e,t){let[r,s]=[e.
olds,e.news].map(n=>E(n.map(({prefix:a})=>a)));if(!(r?.length!==1||s?.length!==1||r[0]===s[0]))return[r[0]-t.range.prefix,s[0]-t.range.prefix]}var $t=e=>Math.ceil(Math.log2(e));function _o([e,t],r){return[
[tt(r.tiers.map(({olds:s})=>s.length)),tt(r.tiers.map(({news:s})=>s.length))],...r.tiers.map(({olds:s,news:n})=>[s.length,n.length])].some(([s,n])=>[1,2,3,4,5,6,8].some(a=>{let i=e-$t(a*s);return i>=0&&
(i===0||a===1)&&t-$t(a*n)===i}))}function $o([e,t],r,s){let n=r.tiers.filter(({pins:a})=>a.length).length;return t===$t(n*s)&&Qs(s).some(a=>e===$t(n*a))}function So(e,t,r){return t.olds.flatMap(s=>{let n=e.
destinationOf(s),[a,i]=[N(s,r),n&&j(n,r)];return a&&i&&a!==i?[{slot:s,path:r,present:a,planned:i}]:[]})}function Oo(e,t,r){let s=new Map,{kind:n,parent:a=[]}=J(r.sample.type),i=(o,l,{width:u})=>{let f=a.
length?a.map(d=>l(o,[d])):o.module.path;return P(s,`${n??o.type} ${u} ${f}`,()=>({series:t,column:r,olds:[],news:[],kept:0,pins:[]}))};for(let o of t.news){let l=ne(j(o,r.path));l&&i(o,j,l).news.push(
l)}for(let o of t.olds){let l=e.destinationOf(o),[u,f]=[N(o,r.path),l&&j(l,r.path)],d=ne(u),c=d&&i(o,N,d);c?.olds.push(d),!(!c||!f||!ne(f))&&(c.kept++,f!==u&&c.pins.push({slot:o,path:r.path,present:u,
planned:f}))}return s}function Ht(e,t,r){let s=ne(N(t,r)),n=e.links.from(t).flatMap(({target:l})=>V(l.before)),a=e.plan.configuration.argumentSources(t,r[0]??"").map(({value:l})=>le(l)),i=l=>l?.width===
s.width&&l.prefix<s.prefix&&l.start<=s.start&&s.end<=l.end,o=(s.width===32?[16,8]:[56,48,32]).find(l=>l<s.prefix)??0;return[...a,...n].map(ne).find(i)??Fi(s,o)}function Mo(e){let t=cr(),r=({series:n,column:a,
pins:i},{rule:o,...l})=>{let{path:u}=a,f=[{rule:o,block:n.block,path:u,list:l.list}],d=e.columnSources(a),c={cause:"derived-value",because:f,sources:d,series:n,path:u,...l};for(let h of i){let p=t.origins.
get(h.slot);for(let m of[e.originAround(h.slot),p])m&&t.joins.push([m,c]);p?.confidence!=="certain"&&t.origins.set(h.slot,c),t.pins.push(h)}return c},s=new Map;for(let n of e.series.filter(({changes:a,
olds:i})=>a&&i.length&&i.every(z)))for(let a of e.columns(n)){let i=a.role==="range";if(D(a.path)||!(i||xo(e,n,a))||mo(n,a))continue;if(i)for(let[u,f]of Oo(e,n,a))te(s,u,f);let o=i?[]:So(e,n,a.path).filter(
({slot:u})=>!e.isMoved(u)),l=o.length>0&&Ao(e,{series:n,column:a,pins:o});l&&r({series:n,column:a,pins:o},l)}for(let n of s.values()){let[a]=n.flatMap(({pins:u})=>u[0]??[]);if(!a)continue;let i={tiers:n,
range:Ht(e,a.slot,a.path)},o=n.find(({series:u})=>e.isShifted(u)&&u.olds.length!==u.news.length),l=e.shiftOf(o?.series);for(let u of n.filter(({pins:f})=>f.length)){let f=jo(e,u,i);if(!f)continue;let d=r(
u,{...f,motion:en(u,i)?"is resized":"slides"});l??=d,t.joins.push([l,d])}}return t}function jo(e,t,r){let s=tn(e,t);if(s==="no list")return;let n=s?.sign.confidence==="certain"?void 0:go(e,t,r);return s&&
n?.confidence!=="certain"?s.sign:n&&{list:s?.sign.list,...n}}function tn(e,{series:t,column:r,pins:s}){let n=s.map(({slot:d})=>d),a=e.columns(t).flatMap(d=>e.replaces(d)?[d.path]:[]),i=e.subjectOf(t,r),
o=i&&e.experiments?.causeOfChange(i,n,r.path,a);if(typeof o!="object")return n.some(d=>e.isMoved(d))?void 0:o;let{list:l,growth:u,isBorneOut:f}=o;return{sign:{rule:"edit-undone",confidence:f?"certain":
"likely",list:l},growth:u}}var xo=(e,t,r)=>!r.targets&&!e.isShifted(t)&&e.replaces(r)&&[r.olds,r.news].some(s=>new Set(s).size>1);function Ao(e,t){let{series:r,column:s,pins:n}=t,a=tn(e,t);if(a==="no \
list")return;if(a)return!r.positionOf||a.growth||a.sign.list?.kind==="lookup"?a.sign:void 0;if(r.positionOf)return zo(e,t);let[i,o]=[new Set(s.olds),new Set(s.news)],l=new Set(e.repetitionSources(r).map(
H)),u=({value:c})=>Array.isArray(c)||U(c)&&!n.some(({planned:h})=>I(c).includes(h)),f=n.every(c=>i.has(c.planned)||o.has(c.present))&&e.columnSources(s).some(c=>l.has(H(c))&&u(c)),d="value-dealt-by-po\
sition";return f&&e.uses(d)?{rule:d,confidence:"likely"}:void 0}function zo(e,{column:t,pins:r}){let s=e.columnSources(t).filter(({kind:i})=>i==="lookup"),n=pe(e.plan,s).find(i=>{let o=ft(i);return r.
every(({present:l})=>o.includes(l))&&t.news.every((l,u)=>l===o[u])}),a="zone-still-offered";return n&&e.uses(a)?{rule:a,confidence:"certain",lookup:n}:void 0}var K=e=>e.action==="replace"||e.action===
"delete",dt=e=>e.action==="replace"||e.action==="create",La=e=>!/^(0\.|1\.0\.)/.test(e.terraformVersion??""),No=[];function Zt({address:e,block:t,module:r,type:s,name:n,key:a},i,o){return{address:e,block:t,
module:r,type:s,name:n,key:a,action:i,before:o,after:o,unknown:void 0,replacePaths:No,reason:void 0,createsFirst:!1,isOrphaned:!1,justMoved:!1,isUnplanned:!1}}function Po(e,t){let[r]=t.replacePaths;if(!r||
!t.replacePaths.every(d=>Se(t.unknown,d)))return;let s=e.plan.configuration.argumentSources(t,r[0]??""),n=[{rule:"unknown-until-apply",block:t.block,path:r}],a={cause:"unknown-value",confidence:"likel\
y",because:n,sources:s,slot:t,path:r},i=e.links.from(t).filter(d=>t.replacePaths.some(c=>de(c,d.path)));if(i.some(({target:d})=>K(d)||e.isMoved(d)))return;let o=pe(e.plan,s).find(d=>!d.values&&!Bo(e,d)),
l=s.filter(({kind:d})=>d==="resource");if(o&&!l.some(d=>rn(e,d)))return{...a,lookup:o};let u=i[0]?.target;if(!u||!sn(e,u))return;let f=E(t.replacePaths.flatMap(([d])=>e.experiments?.objectsRead(t,String(
d))??[]));if(f.length===i.length&&i.every(d=>f.includes(d.target)))return{...a,confidence:"certain",because:[...n,{rule:"same-target",block:t.block,path:r}],left:u};if(s.some(({rest:d})=>u.key!==void 0&&
d.includes(ce(u.key)))&&e.seriesOf(u)?.positionOf)return{...a,left:u};if(nn(s,u))return Io(e,t,r)?{...a,left:u}:void 0}var Bo=(e,t)=>qs(e.plan,t).some(r=>r.kind==="resource"&&rn(e,r)),rn=(e,t)=>e.slotsOfBlock(
Q(t)).every(({action:r})=>r==="create"||r==="replace"),Eo=oe(e=>e.news.some(t=>z(t)&&t.action==="create")),sn=(e,t)=>Eo(e.seriesOf(t));function nn(e,t){let r=e.filter(s=>Q(s)===t.block);return r.length?
r.every(({rest:s})=>!s.startsWith('["')):e.some(({kind:s})=>s==="local")&&!e.some(({kind:s})=>s==="resource")}var To=oe(e=>{let t=e.news.filter(({before:r})=>r);return Object.keys(t[1]?.before??{}).filter(
r=>t.every(({unknown:s})=>Se(s,[r])))}),Io=(e,t,[r=""])=>!Array.isArray(t.before?.[r])&&To(e.seriesOf(t)).includes(String(r));function an(e,t,r,{rule:s,...n}){return{cause:"positional-pick",confidence:"\
likely",because:[{rule:s,block:e.block,path:t,list:n.list}],sources:r,slot:e,path:t,...n}}function Co(e,t){let r=e.seriesOf(t),s=e.links.from(t).filter(o=>t.replacePaths.some(l=>de(o.path,l))),n=s.some(
({target:o})=>K(o)||e.originAround(o));if(!t.replacePaths.length||e.isShifted(r)||n)return;let a=on(e,t,t.replacePaths);if(a==="chosen")return;let i=t.replacePaths.map(o=>{let l=e.plan.configuration.argumentSources(
t,o[0]??""),u=s.find(h=>de(h.path,o)&&h.path.length===o.length)?.target,f=(u&&Ro(e,t,o,l,u))??Fo(e,t,o,l),d=f?.taken??(u&&e.links.ownerOf(j(t,o)??"")),c=a?{...f,cause:"positional-pick",...a,left:u,taken:d}:
f;return c&&an(t,o,l,c)});return i.every(Boolean)?i[0]:void 0}function on(e,t,r){let{positionOf:s,olds:n}=e.seriesOf(t),a=e.experiments?.about(t.block,t.module),i=a&&e.experiments?.causeOfPick(a,t,r,s!==
void 0);if(typeof i!="object")return i;let o=s&&n.length>1&&i.growth!==0&&i.isBorneOut;return{rule:"edit-undone",list:i.list,confidence:o?"certain":"likely"}}function Ro(e,t,r,s,n){let a=s.some(({value:u,
kind:f,rest:d})=>typeof u=="string"||f==="resource"&&typeof n.key=="number"&&/^\[\d/.test(d)),i=j(t,r),o=i===void 0?void 0:e.links.ownerOf(i);if(a||!nn(s,n)||i!==void 0&&o?.block!==n.block)return;if(s.
some(u=>ln(e,u,String(n.key))))return{rule:"picked-from-list",left:n,taken:o};let l=Do(e,n).find(u=>u!==n&&(o?u===o:u.action==="create"));return l?e.uses("picked-by-rank")?{rule:"picked-by-rank",left:n,
taken:l}:void 0:!o&&sn(e,n)&&s.some(u=>Q(u)===n.block)&&!s.some(Ee)?{rule:"unknown-until-apply",cause:"unknown-value",left:n}:void 0}function Do(e,t){let r=e.entriesAround(t).find(a=>a.key!==void 0),s=r&&
e.seriesOf(r);if(!r||!s||s.positionOf)return[];let n=s.olds.indexOf(r);return[s.news[n],n===s.olds.length-1&&n>0?s.news.at(-1):void 0].flatMap(a=>a?z(a)?[a]:a.blocks.get(t.block)??[]:[])}function Fo(e,t,r,s){
let[n,a]=[N(t,r),j(t,r)],i=s.some(({kind:u,value:f})=>u==="each"||u==="position"||typeof f=="string"),o=s.find(u=>ln(e,u,n)||!i&&qo(e,u,n,a));if(!o||!e.uses("picked-from-list"))return;let l=o.kind==="\
lookup"?pe(e.plan,[o])[0]:void 0;return{rule:"picked-from-list",sources:[o],lookup:l}}function ln(e,t,r){let[,s,n]=/^(?:\.(\w+))?\[(\d+)\]/.exec(t.rest)??[],a=t.kind==="lookup"?pe(e.plan,[t])[0]?.values:
t.value,i=Z(s?S(a,s):a).indexOf(r);return n!==void 0&&i>=0&&(i>Number(n)||t.kind==="lookup")}function qo(e,t,r,s){if(t.rest||s===void 0)return!1;let n=t.kind==="resource"?e.slotsOfBlock(Q(t)):[],a=U(t.
value)?Object.entries(t.value):n.flatMap(({key:o,after:l})=>l&&typeof o=="string"?[[o,l]]:[]),i=Array.isArray(t.value)?t.value:a.sort(([o],[l])=>Fe(o,l));return[i,i.toSorted()].some(([o,...l])=>V(o).includes(
s)&&!V(o).includes(r)&&V(l).includes(r))}var Wo=16;function un(e,t){let r=e.seriesOf(t),{key:s}=t,n=r.olds.length===r.news.length&&r.olds.length<=Wo;if(r.positionOf||typeof s!="string"||!n)return;let a=e.
repetitionSources(r),i=d=>r.news.every(c=>d.slice(0,r.news.length).includes(String(c.key))),o=pe(e.plan,a).find(({values:d={}})=>Object.values(d).some(c=>Z(c).includes(s)&&i(Z(c)))),l=d=>e.seriesBeside(
r).some(c=>{let h=c!==r&&c.olds.find(p=>p.key===s);return h&&Q(d)===c.block?z(h)&&!h.after&&un(e,h):h&&e.repetitionSources(c).some(p=>H(p)===H(d))&&c.news.includes(h)&&/^\[\d+\]/.test(d.rest)})||/^\[\d+\]/.
test(d.rest)&&V(d.value).includes(s),u=on(e,t,[]);if(u==="chosen"||!(u||e.uses("key-picked")&&(o||a.some(l))))return;let f=o&&Lt(o.type)?"certain":"likely";return an(t,["for_each"],a,{rule:"key-picked",
...u,lookup:o,confidence:f})}function fn(e,t,r,s){let n=e.plan.configuration.argumentSources(t,r[0]??"");return{cause:"reordered-list",confidence:"likely",because:[{rule:s,block:t.block,path:r}],sources:n,
slot:t,path:r}}function Lo(e,t){let r=n=>{let[a,i]=[t.before,t.after].map(o=>Z(re(o,n)).map(I));return!Se(t.unknown,n)&&I(a)!==I(i)&&I(a.sort())===I(i.sort())},s=t.replacePaths.map(n=>n.map((a,i)=>n.slice(
0,i+1)).find(r));return s[0]&&!s.includes(void 0)?fn(e,t,s[0],"same-members"):void 0}function dn(e,t){if(e.originAround(t))return;let r=(t.action==="update"?Object.keys(t.after??{}):E(t.replacePaths.map(
([s])=>String(s)))).map(s=>{let[n,a]=[t.before,t.after].map(f=>Z(f?.[s]).filter(U));if(n.length+a.length<3)return;let i=E(a.flatMap(f=>Object.keys(f).filter(d=>I(f[d])))),[o,l]=[n,a].map(f=>f.map(d=>i.
map(c=>I(d[c])))),u=(f,d)=>({...fn(e,t,[s],f),motion:d});return Vo(o,l)?u("paired-anew","is paired anew"):Jo(e,s,o,l)?u("nested-by-position","shifts"):void 0});return t.action==="update"||!r.includes(
void 0)?r.find(Boolean):void 0}function Vo(e,t){let[r,s]=[new Set(e.map(String)),new Set(t.map(String))],n=(e[0]??[]).map((a,i)=>_(e,o=>o[i]));return t.some(a=>{let i=a.map((l,u)=>n[u]?.get(l)),o=E(i.
flatMap(l=>l?.length===1&&!s.has(String(l[0]))?l:[]));return!r.has(String(a))&&!i.includes(void 0)&&o.length>1})}function Jo(e,t,r,s){if(!e.uses("nested-by-position")||!/(range|disk|interface|ip_configuration|device_mapping)s?$/.
test(t))return!1;let n=new Map(s.map((a,i)=>[String(a),i]));return r.some((a,i)=>(n.get(String(a))??i)!==i&&String(s[i])!==String(a))}function Uo(e,t){let r=cr(),s=new Map,n=a=>{if(a.action==="delete")
return un(e,a);if(a.action==="update")return dn(e,a);let i=Co(e,a);return Lo(e,a)??(i?.list?i:Po(e,a))??i??dn(e,a)};for(let a of e.plan.slots){if(!a.before||!/delete|update|replace/.test(a.action)||e.
isMoved(a)||a.after&&!e.destinationOf(a)||t.some(({origins:l})=>l.has(a)))continue;let i=n(a);if(!i)continue;r.origins.set(a,i);let o=a.after?i.lookup?.address??i.left?.block??a.block:a.module.address;
r.joins.push([P(s,`${i.cause} ${o}`,()=>i),i])}return r}var Ko=["id","arn","self_link"],pr=5,Go=2e3,Xo=class{constructor(e,t){this.plan=e,this.slotsOf=t}plan;slotsOf;owners=new Map;assigned=new Map;readable=new Map;outgoing=new Map;losing;ownerOf(e){
if(e.length<pr)return;let t=e.startsWith("arn:")?"arn":e.startsWith("https:")?"self_link":"id";return this.ownersBy(t).get(e)??(t==="id"?void 0:this.ownersBy("id").get(e))}targetOf(e,t,r){let s=this.ownerOf(
r);if(s)return s.block!==e.block||!Ho(e,s,r)?s:void 0;let{blocks:n,isDirect:a}=this.readBy(e,t[0]??"");if(!(!n.length||r.length<pr||/zone|range/.test(We(e.type,t,r))))for(let i of n.map(o=>this.assignedIn(
o))){let o=i.get(r);if(o||!a||i.size>Go){if(o)return o;continue}let[l,...u]=E([...i].flatMap(([f,d])=>r.includes(f)?[d]:[]));if(l&&!u.length)return l}}from(e){return P(this.outgoing,e,()=>{let t=[];return Pe(
e.before,(r,s)=>{for(let n of Array.isArray(s)?s:[s]){let a=typeof n=="string"&&!D(r)&&this.targetOf(e,r,n);a&&t.push({path:r,target:a})}}),t})}ownersBy(e){return this.owners.get(e)??P(this.owners,e,()=>Zo(
this.plan.slots,e))}readBy(e,t){return P(P(this.readable,e.block,()=>new Map),t,()=>{let r=this.plan.configuration.argumentSources(e,t),s=E(r.filter(({kind:n})=>n==="resource").map(Q));return s.length||
!r.some(({kind:n})=>n==="local"||n==="each")?{blocks:s,isDirect:!0}:(this.losing??=E(this.plan.slots.filter(K).map(({block:n})=>n)),{blocks:this.losing.filter(n=>this.slotsOf(n).filter(({before:a})=>a).
length>1).filter(n=>n!==e.block),isDirect:!1})})}assignedIn(e){return P(this.assigned,e,()=>{let t=this.slotsOf(e),r=this.plan.configuration.argumentsOf(e),s=t.find(({action:o})=>o==="create"||o==="re\
place"),n=o=>!(o in r)&&(!s||S(s.unknown,o)===!0),a=t.flatMap(o=>Object.entries(o.before??{}).flatMap(([l,u])=>typeof u=="string"&&u.length>=pr&&n(l)?[{value:u,slot:o}]:[])),i=[..._(a,({value:o})=>o)].
filter(([,o])=>o.every(({slot:l})=>l===o[0]?.slot));return new Map(i.map(([o,l])=>[o,l[0]?.slot]))})}},Ho=(e,t,r)=>t===e||Object.entries(t.before??{}).some(([s,n])=>n===r&&s!=="id");function Zo(e,t){let r=new Map;
for(let s of e){let n=s.before?.[t];if(typeof n!="string")continue;let a=r.get(n);(!a||cn(a,n)&&!cn(s,n))&&r.set(n,s)}return r}function cn(e,t){return Object.keys(e.before??{}).filter(r=>e.before?.[r]===
t).some(r=>!Ko.includes(r)&&r!=="name"&&!e.type.endsWith(r))}var Yo=class{constructor(e,t){this.plan=e,this.experiments=t,this.links=new Xo(e,r=>this.slotsOfBlock(r))}plan;experiments;links;tables=new Map;forcing=new Map;harmless=new Map;byType;byBlock;columns(e){
return P(this.tables,e,()=>Js(e,this.links))}slotsOfBlock(e){return this.byBlock??=_(this.plan.slots,t=>t.block),this.byBlock.get(e)??[]}forces(e,t){return P(this.forcing,e,()=>{this.byType??=_(this.plan.
slots.filter(({replacePaths:n})=>n.length),n=>n.type);let r=(this.byType.get(e)??[]).flatMap(n=>n.replacePaths),s=[...Jr(e).map(n=>[n]),...r];return[...new Map(s.map(n=>[L(n),n])).values()]}).some(r=>de(
r,t))}ignores(e,t){return P(this.harmless,e,()=>{let r=this.slotsOfBlock(e).filter(({replacePaths:a})=>a.length),s=new Set(r.flatMap(({replacePaths:a})=>a.map(([i])=>i))),n=r.slice(0,20).flatMap(a=>Jt(
a,a)).filter(({path:a,from:i,to:o})=>i&&o&&!s.has(a[0]));return[...this.experiments?.ignoredIn(e)??[],...n.map(({path:a})=>a.slice(0,1))]}).some(r=>r.length<=t.length&&de(r,t))}replaces({sample:e,path:t}){
return this.forces(e.type,t)&&!this.ignores(e.block,t)}subjectOf(e,t){let r=t?.sample.block??this.columns(e)[0]?.sample.block??e.block;return e.module===e.newModule?this.experiments?.about(r,e.module):
void 0}columnSources(e){return this.plan.configuration.argumentSources(e.sample,e.path[0]??"").filter(Ee)}repetitionSources(e){let[t]=e.olds.length?e.olds:e.news;if(!t)return[];let{configuration:r}=this.
plan;return z(t)?r.repetitionSources(t):r.callSources(t.module)}},Qo=class extends Yo{constructor(e,t,r){super(e,t.experiments),this.options=t,this.decided=r}options;decided;uses(e){return this.options.
without!==e}get series(){return[...this.decided.series]}destinationOf(e){let{destinations:t}=this.decided;return t.has(e)?t.get(e):e}isMoved(e){return this.decided.destinations.get(e)!==void 0}isShifted(e){
return this.decided.shifts.has(e)}identityOf(e){return this.decided.shifts.get(e)?.identity??[]}shiftOf(e){return e&&this.decided.shifts.get(e)?.origin}seriesOf(e){return this.decided.homes.get(e)}seriesBeside(e){
return this.decided.inner.get(this.decided.nodes.get(e.module))??[]}entriesAround(e){let t=[e];for(let r=e.module;r.parent;r=r.parent)t.push(this.decided.nodes.get(r));return t}positionalEntry(e){let t=r=>{
let s=this.seriesOf(r);return s!==void 0&&Je(s)};return t(e)?e:this.entriesAround(e).find(t)}originAround(e){return this.entriesAround(e).reduce((t,r)=>t??this.shiftOf(this.seriesOf(r)),void 0)}},el=class{matching;signs=cr();series=new Set;nodes;homes=new Map;destinations=new Map;shifts=new Map;inner=new Map;constructor(e,t){
this.nodes=co(e.slots);let{nodes:r,series:s,homes:n,destinations:a,shifts:i,inner:o}=this;this.matching=new Qo(e,t,{nodes:r,series:s,homes:n,destinations:a,shifts:i,inner:o});let l=r.get($e);this.pair(
l,l)}send(e,t){let r=this.matching.destinationOf(e)!==t;t===e?this.destinations.delete(e):this.destinations.set(e,t),!z(e)&&(r||!this.inner.has(e))&&this.pair(e,t)}shift(e,t,r,s){this.shifts.set(e,{origin:t,
identity:r}),this.signs.origins.set(e,t);for(let[n,a]of e.olds.entries())this.send(a,s[n])}isOpen(e){return this.series.has(e)&&!this.shifts.has(e)}finish(){return{matching:this.matching,signs:this.signs}}pair(e,t){
for(let s of this.inner.get(e)??[])for(let n of[this.series,this.shifts,this.signs.origins])n.delete(s);let r=po(e,t);this.inner.set(e,r);for(let s of r){this.series.add(s);let n=e===t?void 0:new Map(
s.news.map(a=>[a.key,a]));for(let a of s.olds){this.homes.set(a,s);let i=z(a)?a.after!==void 0:a.hasNew;this.send(a,n?n.get(a.key):i?a:void 0)}}}},Ze=(e,t)=>`${e.address} ${JSON.stringify(t)}`,St=({key:e,
module:t})=>`${typeof e} ${t.path} ${typeof t.key}`,pn=(e,t)=>St(e)!==St(t),Ot=(e,t,r)=>t.map(s=>r(e,s)).join("\0"),Mt=(e,t,r)=>We(e.type,t,r(e,t)??""),hn=(e,t)=>/name|range/.test(Mt(e,t,N))||!!J(e.type).
identity?.includes(String(t[0]));function jt(e,t){let r=[];return Pe(e.after,s=>(t||!D(s))&&r.push(s)),r.sort((s,n)=>Fe(L(s),L(n)))}var tl=class{constructor(e,t,r){this.matching=e,this.lost=t,this.free=
r,this.leaving=new Set(e.uses("member-leaves")?this.leavingMembers():[])}matching;lost;free;holders=new Map;kinds=new Map;leaving;survivors;groups(e){let t=_(this.lost.filter(r=>!this.leaving.has(r)),
({type:r})=>r);return[..._(this.free,r=>`${r.type} ${jt(r,e).map(L)}`).values()].flatMap(r=>{let[s]=r,n=jt(s,e),a=_(t.get(s.type)??[],i=>Ot(i,n,N));return[..._(r,i=>Ot(i,n,j))].flatMap(([i,o])=>{let l=(a.
get(i)??[]).filter(u=>this.unknownParents(u,o[0]).every(K));return l.length?[{olds:l,news:o,paths:n}]:[]})})}isVaried(e,t){let r=this.holdersOf(e.block,[t]);return r.size>1&&[...r.values()].every(({length:s})=>s===
1)}isSameByValues(e,t,r){return e===t||!this.matching.uses("shared-values")?!0:this.unknownParents(e,t).length?this.followsParent(e,t):this.holdersOf(this.isSibling(e,t)?e.block:`type ${e.type}`,r).get(
Ot(e,r,N))?.every(s=>s===e)??!0}keepsItsKey(e){let t=r=>Mt(e,r,j)==="name"&&N(e,r)!==j(e,r);return e.action==="replace"&&!jt(e,!0).some(t)&&this.matching.uses("key-stays")}isSameByPlace(e,t){return this.
matching.uses("same-place")&&pn(e,t)&&!this.isSibling(e,t)&&this.followsParent(e,t)}leavingMembers(){let{matching:e}=this,t=(l,u,f)=>`${l.type} ${L(u)} ${f(l,u)}`,r=l=>jt(l,!1).filter(u=>!/^(region|location)$/.
test(String(u[0]))&&/zone|name|range/.test(Mt(l,u,j))),s=new Set(this.free.flatMap(l=>r(l).map(u=>t(l,u,j)))),n=new Map(Array.from(_(this.free,({type:l})=>l),([l,u])=>[l,[...new Map(u.flatMap(r).map(f=>[
L(f),f])).values()]])),a=l=>{if(e.links.from(l).some(({path:c,target:h})=>e.forces(l.type,c)&&K(h)))return[];let u=c=>N(l,c)!==""&&this.holdersOf(l.block,[c]).get(N(l,c))?.length===1,f=(n.get(l.type)??
[]).filter(u),d=f.filter(c=>Mt(l,c,N)!=="range");return(d.length?d:f).map(c=>t(l,c,N))},i=new Set(e.plan.slots.filter(({after:l})=>l).map(({module:l})=>l)),o=this.lost.filter(({key:l,module:u})=>(l??u.
key)!==void 0||u!==$e&&!i.has(u));return[..._(o,({module:l,key:u})=>Ze(l,u)).values()].flatMap(l=>{let u=l.flatMap(a);return u.length&&!u.some(f=>s.has(f))?l:[]})}holdersOf(e,t){return P(this.holders,
`${e} ${t.map(L)}`,()=>{this.survivors??=_(this.matching.plan.slots.filter(s=>!K(s)),({type:s})=>`type ${s}`);let r=this.survivors.get(e)??this.matching.slotsOfBlock(e);return _(r.filter(({before:s})=>s),
s=>Ot(s,t,N))})}unknownParents(e,t){let r=s=>this.matching.forces(e.type,s)&&j(t,s)===void 0;return this.matching.links.from(e).flatMap(({path:s,target:n})=>r(s)?[n]:[])}followsParent(e,t){let r=this.
unknownParents(e,t);return!r.length||r.some(s=>this.matching.isMoved(s))}isSibling({block:e},t){let r=()=>new Set(this.matching.slotsOfBlock(e).flatMap(s=>s.before?[St(s)]:[]));return e===t.block&&P(this.
kinds,e,r).has(St(t))}},rl=[({address:e})=>e,({name:e,key:t,module:r})=>`${e} ${t} ${r.key}`,({name:e,key:t})=>`${e} ${t}`,({name:e,module:t})=>`${e} ${t.key}`,()=>""];function sl(e){let{matching:t,signs:r}=e,
s=t.plan.slots.filter(g=>(dt(g)||K(g))&&(g.action!=="replace"||typeof g.key=="string")&&!t.originAround(g)),n=new Set(s.filter(g=>K(g)&&!/tainted|request/.test(g.reason??""))),a=new Set(s.filter(dt));
if(!n.size||!a.size)return;let i=new tl(t,[...n],[...a]);for(let g of s.filter(b=>i.keepsItsKey(b)))for(let b of[n,a])b.delete(g);let o=(g,b)=>(g??[]).filter(O=>b.has(O)),l=[],u=new Map,f=(g,b,O,A,C)=>{
if(n.delete(g),a.delete(b),g===b)return;e.send(g,b),l.push([g,b]);let W=g.module===b.module?`${g.module.address} ${g.name} ${b.name}`:`${g.module.path} ${b.module.path}`,ve={cause:"rekeyed",confidence:O,
because:[{rule:A,block:g.block}],sources:[],slot:g},ae=P(u,`${W} ${O}`,()=>ve);r.origins.set(g,ae),C&&r.joins.push([C,ae])},d=({olds:g,news:b,paths:O})=>{let[A]=o(g,n),C=A!==void 0&&O.some(W=>hn(A,W));
if(!(!A||!(C||O.some(W=>i.isVaried(A,W)))))for(let W of rl){let ve=_(o(b,a),W);for(let[ae,[be,...sr]]of _(o(g,n),W)){let[vt,...oi]=ve.get(ae)??[];!be||!vt||sr.length||oi.length||!i.isSameByValues(be,vt,
O)||f(be,vt,C||pn(be,vt)?"certain":"likely","same-values")}}},c=({olds:g,news:b})=>{let O=_(o(b,a),({name:A})=>A);for(let[A,C]of _(o(g,n),({name:W})=>W)){let W=O.get(A)??[];for(let[ve,ae]of C.slice(0,
W.length).entries()){let be=W[ve],sr=ae.block===be.block&&C.length===W.length;i.isSameByPlace(ae,be)&&f(ae,be,sr?"certain":"likely","same-place")}}},h=t.plan.slots.filter(({justMoved:g})=>g),p=new Map;
for(let g of[...n,...h])for(let{target:b}of t.links.from(g))te(p,g,b),te(p,b,g);let m=_(n,({module:g,key:b})=>Ze(g,b)),v=_(n,({module:g})=>g),w=_(a,({type:g,module:b,key:O})=>`${g} ${Ze(b,O)}`),k=(g,b,O,A,C)=>{
if(g.action!=="delete"||!n.has(g)||!t.uses("rest-of-member"))return;let W=o(w.get(`${g.type} ${Ze(b,O)}`),a).filter(({action:ae})=>ae==="create"),ve=W.find(({name:ae})=>ae===g.name)??(C||W.length>1?void 0:
W[0]);ve&&f(g,ve,A?.confidence??"certain","rest-of-member",A)},y=0,B=()=>{for(;y<l.length;y++){let[g,{module:b,key:O}]=l[y],A=r.origins.get(g);for(let C of p.get(g)??[])k(C,b,C.key===g.key?O:C.key,A,!1);
for(let C of g.key!==O&&m.get(Ze(g.module,g.key))||[])k(C,b,O,A,!0);if(g.module!==b){for(let C of v.get(g.module)??[])k(C,b,C.key,A,!0);v.delete(g.module)}}},q=i.groups(!0),$=i.groups(!1).filter(({olds:g,
paths:b})=>b.some(O=>hn(g[0],O))).map(({olds:g,news:b,paths:O})=>({olds:g.filter(({after:A})=>!A),news:b.filter(({before:A})=>!A),paths:O})),T=g=>{for(let b=-1;b<l.length;g())b=l.length},x=()=>T(()=>[
...q,...$].forEach(d));x();for(let g of h)for(let b of p.get(g)??[])typeof b.key!=typeof g.key&&k(b,g.module,g.key,void 0,!0);T(()=>{B(),x(),B(),q.forEach(c)})}function nl(e,t,r){let s=Array(r[0]).fill(
void 0),n=new Set,a=e.filter(({role:i})=>i==="parent");for(let i of al(e,t)){let o=[...a,...i],l=(d,c)=>o.map(h=>h[d][c]??"?").join("\0"),u=_(mn(r[1]).filter(d=>!n.has(d)),d=>l("news",d)),f=mn(r[0]).filter(
d=>s[d]===void 0);for(let[d,c]of _(f,h=>l("olds",h)))for(let[h,p]of il(c,u.get(d)??[]))s[h]=p,n.add(p)}return s.map((i,o)=>i??(o<r[1]&&!n.has(o)?o:void 0))}function al(e,t){let r=o=>t.filter(l=>l.role===
o),s=e.filter(o=>t.includes(o)||!o.news.includes(void 0)),n=t.filter(({role:o})=>o!=="range"),a=r("range").length?t.filter(({role:o})=>o!=="name"):[],i=r("name").length?r("name").filter(Us).map(o=>[o]):
[r("zone")];return[s,t,n,a,...i].filter(o=>o.length)}function il(e,t){let r=new Set(e.length===t.length?[]:ol(e,t)),s=t.filter(a=>!r.has(a)),n=e.filter(a=>!r.has(a)).slice(0,s.length);return[...Array.
from(r,a=>[a,a]),...n.map((a,i)=>[a,s[i]])]}function ol(e,t){let r=new Set(t);return e.filter(s=>r.has(s))}var mn=e=>Array.from({length:e},(t,r)=>r),gn="(to be created)";function ll(e,t){let{targets:r,
sample:s,path:n}=t;if(!r)return t;let a=(o,l)=>o?dt(o)?gn:o.address:`(gone ${l})`,i=o=>o===void 0?gn:e.links.targetOf(s,n,o)?.address??o;return{...t,olds:t.olds.map((o,l)=>r[l]?a(e.destinationOf(r[l]),
l):o),news:t.news.map(i)}}function yn(e,t,r){let s=!t.olds.every(z)&&e.uses("shift-inside-module")?dl(r):new Set,n=r.filter(a=>!s.has(a)&&ul(e,t,a)&&!fl(e,t,a));return n.every(a=>cl(e,t,a))?[]:n}function vn(e,t){
let{olds:r,news:s,role:n,path:a}=t,i=(n==="name"||n==="other")&&!D(a)&&/[a-z]/i.test(r[0]??""),o=[0,1].find(u=>i&&je(r,[u])&&je(s,[u]));if(o===void 0||!e.uses("name-holds-position"))return t;let l=(u,f)=>(u??
"").replace(/\d+/g,d=>Number(d)===f+o?"#":d);return X(r.map(l))?{...t,olds:r.map(l),news:s.map(l)}:t}var bn=(e,t,r)=>{let s=new Set(e.repetitionSources(t).map(H));return e.columnSources(r).map(n=>s.has(
H(n)))};function ul(e,t,r){let s=Xt(r);if(!s||r.role==="flag")return!1;if(r.role!=="other"||e.forces(r.sample.type,r.path)||!e.uses("traded-setting"))return!0;if(r.olds.every(a=>/^[\d.]*$/.test(a))||!Us(
r))return!1;if(s>2||t.olds.length!==t.news.length||D(r.path))return!0;let n=e.subjectOf(t,r);return n?.entryLists(r.path)?.some(a=>n.drivers()?.includes(a))??bn(e,t,r).includes(!0)}function fl(e,t,r){
let{role:s,path:n,targets:a=[]}=r,i=e.subjectOf(t,r);if(s==="range")return i?.listsMoving(n)?.length===0;let o=d=>{let c=d&&e.entriesAround(d).map(h=>e.seriesOf(h));return!!c&&!c[0]?.changes&&c.every(
h=>h.olds.length===h.news.length&&!e.isShifted(h))};if(s!=="link"||!a.every(o))return!1;let l=(i?.isComplete(n)?i.listsBehind(n):void 0)?.filter(d=>typeof d.value!="number"),u=e.columnSources(r),f=u.length>
0&&u.every(({value:d})=>d!==void 0&&typeof d!="object");return l?!l.length:f&&e.uses("no-list-read")}function dl(e){let t=new Set(e.filter(({news:a})=>!a.every(ie)).map(({path:a})=>a[0])),r=e.filter(({
part:a,role:i,path:o})=>a.endsWith("]")&&/zone|range/.test(i)&&!t.has(o[0])),s=[..._(r,({sample:a})=>a.block).values()].filter(a=>{let i=[..._(a,({part:l})=>l).values()],o=(l,u)=>i.map(f=>f.flatMap(d=>d[l][u]||
[]).join());return a[0]?.news.every((l,u)=>{let f=new Set(o("olds",u));return o("news",u).every(d=>!d||f.has(d))})}),n=new Set(s.map(a=>a[0]?.sample.block));return new Set(e.filter(({sample:a,part:i})=>i.
endsWith("]")&&n.has(a.block)))}function cl(e,t,r){let{olds:s,news:n}=r,a=h=>Number(ne(h)?.start??(h||void 0)),i=E(s.slice(0,n.length).map((h,p)=>a(n[p])-a(h))),[o,l]=s.length<n.length?[s,new Set(n)]:
[n,new Set(s)],u=o.every(h=>l.has(h));if(i.length>1||Number.isNaN(i[0])||u||!e.uses("even-slide"))return!1;let f=e.subjectOf(t,r),d=f?.entryLists(r.path);if(s.length!==n.length){let h=new Set(e.columnSources(
r).flatMap(({value:p})=>V(p)));return d?!d.length:!n.every(p=>h.has(p))}let c=bn(e,t,r);return!(d?.some(h=>f?.drivers()?.includes(h))??(c.length>0&&c.every(Boolean)))}function xt(e,t,r){let s=r.filter(
({role:i})=>i==="zone"),{configuration:n}=e.plan,a=({sample:{block:i},path:[o=""]})=>n.declares(i)&&!D([o])&&!(o in n.argumentsOf(i));return r.find(i=>i.role==="name"&&ze(i)&&!a(i)&&X(i.olds)&&i.olds.
length>1&&!je(i.olds)&&!s.some(o=>hr(i,o))&&!(/\d/.test(i.olds.join())&&e.subjectOf(t,i)?.listsMoving(i.path)?.length===0))}function hr(e,t){return new Set(t.olds).size<2?!1:e.olds.every((r,s)=>{let n=t.
olds[s]??"";return r.includes(n)||r.split(/[^a-z]+/i).includes(n.slice(-1))})}function ct(e,t,r){let s=r.targets?.map(o=>o&&e.positionalEntry(o)),n=s?.[0]&&e.seriesOf(s[0]);if(!s||!n||n===t||!mr(t,n))
return;let a=o=>{let l=t.news[o],[u,...f]=z(l)&&e.experiments?.objectsRead(l,String(r.path[0]))||[];return u?.block===n.block&&!f.length&&t.module===t.newModule&&u!==n.news[o]},i=(o,l)=>o===void 0?!a(
l):l>=r.olds.length||o===r.olds[l];return s.every((o,l)=>o===n.olds[l])&&r.news.every(i)?n:void 0}var mr=(e,t)=>e.olds.length===t.olds.length&&e.news.length===t.news.length,pl=class{constructor(e){this.
matcher=e,this.matching=e.matching}matcher;matching;users;firm=new Map;spreadFrom(e){let t=[...e],r=(s,n,a)=>{a&&(this.matcher.isOpen(n)&&!this.isFirm(n)&&t.push(this.follow(n,s,a)),this.join(s,n))};for(let s of t){
let n=this.usersOf(s).filter(i=>mr(i,s)&&this.targetsOf(i).includes(s));for(let i of[...n,...this.targetsOf(s)])r(s,i,"points-in-step");let a=this.matching.identityOf(s).length?this.matching.seriesBeside(
s):[];for(let i of a)r(s,i,this.countsSameList(s,i))}return t.flatMap(s=>this.usersOf(s)).filter(s=>this.matcher.isOpen(s)&&s.olds.every(z))}joinSameList(){let{matching:e}=this,t=new Map,r=e.series.filter(
s=>e.isShifted(s));for(let s of r){let{sources:n}=e.shiftOf(s),a=e.identityOf(s),{address:i}=s.module,o=a.some(({path:h})=>!D(h)),l=n.filter(({value:h})=>Array.isArray(h)||o&&(h===void 0||typeof h=="o\
bject")),u=`${i} ${s.olds.map(h=>e.destinationOf(h)?.key)}`,f=e.repetitionSources(s).filter(({value:h})=>typeof h!="boolean"),d=a.find(({role:h})=>h==="zone"),c=[...l.map(H),...n.length?[]:[u],...f.map(
h=>`${u} ${Ee(h)?H(h):Q(h)}`),`${u} ${s.block}`,...d?[`${i} ${E(d.olds)} ${E(d.news)}`]:[]];for(let h of c)te(t,h,s)}for(let[s,...n]of t.values())for(let a of n)this.join(s,a)}join(e,t){let[r,s]=[this.
matching.shiftOf(e),this.matching.shiftOf(t)];r&&s&&this.matcher.signs.joins.push([r,s])}follow(e,t,r){let{confidence:s,list:n}=this.matching.shiftOf(t),a=new Map(t.news.map((l,u)=>[l,u])),i=t.olds.map(
l=>e.news[a.get(this.matching.destinationOf(l))??-1]),o=[{rule:r,block:e.block,list:n}];return this.matcher.shift(e,{cause:"index-shift",confidence:s,because:o,sources:[],series:e},[],i),e}isFirm(e){return P(
this.firm,e,()=>{let{matching:t}=this,r=t.columns(e),s=xt(t,e,r),n=i=>i.role==="zone"&&J(i.sample.type).kind==="subnet"&&new Set(i.olds).size>1&&ze(i);if(r.some(n)||s&&!D(s.path))return t.uses("firm-o\
bject");this.firm.set(e,!1);let a=this.targetsOf(e,!0);return!a.some(i=>t.isShifted(i))&&a.some(i=>this.isFirm(i))})}targetsOf(e,t=!1){let{matching:r}=this;return r.columns(e).filter(({targets:s,sample:n,
path:a})=>s&&(!t||r.forces(n.type,a))).map(s=>ct(r,e,s)).filter(ie)}usersOf(e){let{matching:t}=this;if(!this.users){this.users=new Map;let r=new Set(t.series.filter(({changes:n})=>n).map(({module:n})=>n)),
s=n=>typeof n.module.key!="string"||r.has(n.module);for(let n of t.series.filter(a=>Je(a)&&s(a)))for(let{target:a}of Ve(n.olds[0]).flatMap(i=>t.links.from(i))){let i=t.positionalEntry(a);i&&te(this.users,
t.seriesOf(i),n)}}return E(this.users.get(e)??[]).filter(r=>this.matcher.series.has(r))}countsSameList(e,t){let{matching:r}=this;if(!this.matcher.isOpen(t)||!Je(t)||!mr(e,t)||this.readsPosition(t))return;
let s=r.identityOf(e),n=s.every(({role:d})=>d==="range"),[a,i]=[e,t].map(d=>r.subjectOf(d)?.drivers()),o=r.shiftOf(e)?.list;if(a?.length&&i)return a.some(d=>i.includes(d)&&(!n||d===o))?"same-list":void 0;
let l=new Set(s.flatMap(d=>r.columnSources(d)).map(H)),u=r.repetitionSources(e).filter(d=>Ee(d)&&typeof d.value!="boolean"),f=new Set(u.map(H).filter(d=>!n||l.has(d)));return r.repetitionSources(t).some(
d=>f.has(H(d))||Q(d)===e.block)&&r.uses("counts-same-list")?"counts-same-list":void 0}readsPosition({olds:[e]}){if(!e||!z(e))return!0;let{configuration:t}=this.matching.plan;return Object.keys(t.argumentsOf(
e.block)).filter(r=>!D([r])).some(r=>t.argumentSources(e,r).some(({kind:s})=>s==="position"||s==="each"))}};function wn(e,t,r,s){let n=c=>e.subjectOf(t,c)?.entryLists(c.path),[a,i]=[n(r),s.map(n)];if(a&&
!i.includes(void 0))return a.some(c=>i.flat().includes(c));if(!e.uses("typed-together"))return!1;let{role:o,sample:l,olds:u,news:f}=r,d=o==="range"?/rule|route|firewall/.test(l.type):o!=="zone"&&!ml(u);
return s.some(c=>{let h=new Set(e.columnSources(c).map(H)),p=m=>f.slice(0,hl).every((v,w)=>Object.entries(m??{}).some(k=>typeof k[1]=="object"&&kn(k,v)&&kn(k,c.news[w])));return e.columnSources(r).filter(
m=>h.has(H(m))).some(({value:m})=>m===void 0?d&&r.path[0]!==c.path[0]:p(m))})}var hl=5;function kn([e,t],r){let s=!r;return Ge([/\D/.test(e)?e:"",t],n=>{s||=String(n)===r||String(n).length>1&&/\D/.test(
String(n))&&!!r?.includes(String(n))}),s}var ml=e=>je(e)||e.length>2&&E(e.slice(1).map((t,r)=>Number(t)-Number(e[r]))).every((t,r,s)=>s.length===1&&t>0);function gl(e,t,r,s,n){let a=xt(e,t,r),i=s.some(
({role:u})=>u==="name"),o=u=>u.role==="name"?u===a:!i&&u.role!=="flag"&&(X(u.olds)||e.forces(u.sample.type,u.path)),l=r.filter(u=>ze(u)&&new Set(u.olds).size>1&&o(u)&&wn(e,t,u,s));return s.every(({role:u})=>u===
"link")&&e.columns(t).some(u=>yl(e,u))||n.every((u,f)=>u===void 0||u===f||l.some(({olds:d,news:c})=>d[f]!==c[u]))}function yl(e,t){let[r]=t.targets??[],s=r&&ze(t)&&X(t.olds)&&e.seriesOf(r);return!!s&&
!s.changes&&!!xt(e,s,e.columns(s))&&e.uses("linked-object-stays")}function vl(e){let{matching:t}=e,r=new pl(e),[s,n,a]=[new Set,new Set,new Set],i=l=>{for(let u of r.spreadFrom(l))!u.changes&&!a.has(u)&&
n.add(u)},o=l=>{if(n.delete(l)){a.add(l);for(let u of _n(t,l))o(u);e.isOpen(l)&&$n(e,l)&&i([l])}};for(let l=-1;l<s.size;){l=s.size;let u=[];for(let f of e.series)!f.changes||s.has(f)||!s.add(f)||!e.isOpen(
f)||!Je(f)||(f.olds.every(z)&&_n(t,f).length?n.add(f):$n(e,f)&&u.push(f));i(u);for(let f of n)o(f)}r.joinSameList()}function _n(e,t){return e.columns(t).flatMap(r=>{let s=r.targets&&!ct(e,t,r)&&r.targets.
find(ie),n=s?e.positionalEntry(s):void 0,a=n&&!`${t.module.address}.`.startsWith(`${n.address}.`)&&e.seriesOf(n);return a&&a!==t?[a]:[]})}function $n(e,t){let{matching:r}=e,s=!t.olds.every(z);if(s&&!wl(
t))return!1;let n=({targets:y})=>s&&!!y?.some((B,q)=>B?.address.startsWith(`${t.olds[q]?.address}.`)),a=r.columns(t).filter(y=>!y.targets||!(ct(r,t,y)||n(y))).map(y=>ll(r,y)),i=yn(r,t,a),o=i.length?a:
a.map(y=>vn(r,y)),l=o.every((y,B)=>y===a[B])?i:yn(r,t,o),[u]=l.toSorted((y,B)=>Sn(B)-Sn(y));if(!u)return!1;let f=nl(o,l,[t.olds.length,t.news.length]);if(gl(r,t,o,l,f))return!1;let d=_l(r,t,o,l,f),{list:c,
rules:h}=bl(r,t,l,u,f),p=kl(r,t,o,l,f);d!==f&&h.push("zone-still-offered"),p&&h.push(p);let m=h.map(y=>({rule:y,block:u.sample.block,path:u.path,list:c})),v=l.flatMap(y=>r.columnSources(y)),w={cause:"\
index-shift",confidence:p?"likely":"certain",because:m,sources:v,list:c,series:t},k=d.map(y=>t.news[y??-1]);return e.shift(t,w,l,k),!0}function bl(e,t,r,s,n){let{experiments:a}=e,i=e.subjectOf(t,s);if(!a||
!i)return{list:void 0,rules:["identity-moves"]};let o=t.olds.flatMap((c,h)=>(n[h]??h)===h?[]:ge(c).get(s.part)??[]),l=r.filter(({part:c})=>c===s.part).map(({path:c})=>c),{list:u,isUndone:f}=a.listBehindShift(
i,o,s.path,l),d=a.ignoredIn(s.sample.block).some(([c])=>c===s.path[0]);return{list:u,rules:[d?"ignored-identity":"identity-moves",...f?["edit-undone"]:[]]}}var Sn=({role:e,path:t,olds:r})=>(X(r)||e===
"zone"?10:0)+(D(t)?0:5)+["link","range","name","zone"].indexOf(e);function wl(e){let[t,r]=[e.olds,e.news].map(s=>s.filter(dr));return t.length*2>e.olds.length||e.olds.length<50||e.module!==e.newModule||
Js({...e,olds:t,news:r},void 0).some(s=>Xt(s)>0)}function kl(e,t,r,s,n){if(e.uses("name-stays")&&xt(e,t,r))return"name-stays";let[{olds:a,news:i}]=s,o=(u,f)=>a[f]?.startsWith("(gone")||u!==void 0&&i[u]===
a[f],l=s.every(({role:u})=>u==="link")&&!X(a);return e.uses("replicas-respread")&&l&&!n.every(o)?"replicas-respread":void 0}function _l(e,t,r,s,n){let a=s.find(({role:c})=>c==="zone"),i=t.olds.length===
t.news.length&&n.includes(void 0);if(!a||!i||!e.uses("zone-still-offered"))return n;let o=J(a.sample.type).kind==="subnet"&&s.every(c=>c===a||D(c.path))&&r.some(c=>c.role==="range"&&ze(c)),l=new Set(X(
a.olds)?$l(e,t,a):o?a.news:[]),u=new Set(n),f=t.news.flatMap((c,h)=>u.has(h)?[]:[h]),d=n.map((c,h)=>c??(l.has(a.olds[h])?f.shift():void 0));return d.some((c,h)=>c!==n[h])?d:n}function $l(e,t,r){let s=e.
columnSources(r),n=e.subjectOf(t,r)?.listsMoving(r.path),a=pe(e.plan,s).flatMap(({values:i})=>Object.values(i??{}));return(n?.map(({value:i})=>i)??[...s.map(({value:i})=>i),...a]).filter(Array.isArray).
find(i=>r.news.every((o,l)=>o===i[l]))}var At=({part:e,path:t})=>`${e}\0${L(t)}`,On=oe(e=>new Map(e.news.map((t,r)=>[t,r]))),Sl=oe(e=>new Map(e.olds.map((t,r)=>[t,r])));function Ol(e){let t=oe(s=>new Map(
e.columns(s).map(n=>[At(n),n]))),r=new Map;return(s,{path:n,to:a})=>{for(let i of e.entriesAround(s)){let o=e.seriesOf(i),l=z(i)?"":s.address.slice(i.address.length+1),u=o&&e.isShifted(o)&&t(o).get(At(
{part:l,path:n})),f=u&&P(r,u,()=>Ml(e,o,u))(s,i,a);if(f)return{...f,block:s.block,path:n}}}}function Ml(e,t,r){let s=e.identityOf(t),n=s.filter(m=>At(m)!==At(r)),a=new Set(r.olds),i=a.size<r.olds.length,
o=n.length<s.length,l=ze(r),u=t.olds.filter((m,v)=>r.olds[v]!==(r.news[On(t).get(e.destinationOf(m))??-1]??r.olds[v])),f=n.filter(({part:m,targets:v})=>m===r.part&&!v).map(({path:m})=>m),d=u.flatMap(m=>ge(
m).get(r.part)??[]),c=f.length&&e.subjectOf(t,r)?e.experiments?.undo(d,t.module,[r.path,...f]):void 0,h=vn(e,r),p=n.length>0&&wn(e,t,r,n);return(m,v,w)=>{if(c?.restored.has(m))return{rule:"edit-undone",
list:c.list};let k=e.destinationOf(v),y=On(t).get(k);if(y===void 0)return;if(h!==r&&h.olds[Sl(t).get(v)??-1]===h.news[y])return{rule:"name-holds-position"};if(p)return;let B=k?.key!==v.key,q=n.some(T=>T.
role==="range"||T.role==="name"&&!hr(T,r)),$=i||e.shiftOf(t)?.because?.some(({rule:T})=>T==="zone-still-offered");return r.role==="zone"&&$&&B&&o&&!q&&w!==void 0&&e.uses("zones-dealt-anew")?{rule:"zon\
es-dealt-anew"}:o&&r.role!=="range"&&s.some(({role:T})=>T==="name"||T==="range")&&r.role!=="parent"&&e.uses("zone-given-by-hand")?void 0:(r.role==="parent"?B&&r.olds[y]===w:l&&y>=t.olds.length||w!==void 0&&
a.has(w)&&(B||r.role==="range"||i))&&e.uses("value-of-position")?{rule:"value-of-position"}:void 0}}var _e=(e,t=[])=>({fate:e,pins:t,because:[],others:[]});function jl(e,t){let r=new Map,s=_(t.flatMap(
({pins:p})=>p),({slot:p})=>p),n=Ol(e),a=Al(e),i=p=>p.action!=="keep"||e.destinationOf(p)!==p,o=p=>p.flatMap(m=>m.kind==="resource"?e.slotsOfBlock(Q(m)):[]);function l(p){return p.before&&!r.has(p)&&i(
p)&&(r.set(p,_e(void 0)),r.set(p,u(p))),r.get(p)?.fate}function u(p){let m=t.map(({origins:x})=>x.get(p)).findLast(ie),v=e.destinationOf(p);if(!v)return _e(p.action==="forget"?void 0:m??"intended");if(p.
reason==="replace_because_tainted"||p.reason==="replace_by_request")return _e("intended");let w=v!==p;if(!w&&!K(p))return _e(m,s.get(p));let k=e.links.from(p).filter(({path:x})=>f(p,x));if(k.some(x=>l(
x.target)==="intended"||xl(p,v,x)))return _e("intended");if(m&&m.cause!=="derived-value"&&m.cause!=="rekeyed")return _e(m);let y=[];for(let x of Jt(p,v).filter(({path:g})=>f(p,g))){let g=c(p,x,k,m),b=x.
to!==void 0||k.some(({path:O})=>de(O,x.path));if(g)y.push({...g,path:x.path});else if(b)return _e("intended")}let B=m??(w?e.originAround(p):void 0);!B&&!y.length&&y.push(...h(p));let q=B??y[0]?.origin;
if(!q)return _e("intended");let $=[...s.get(p)??[],...y.flatMap(({pin:x})=>x??[])],T=y.filter(({origin:x})=>x).map(({rule:x,path:g,list:b})=>({rule:x,block:p.block,path:g,list:b}));return{fate:q,pins:$,
because:T,others:w?d(k):[]}}function f(p,m){return e.isMoved(p)?e.forces(p.type,m)&&!e.ignores(p.block,m):p.replacePaths.length?p.replacePaths.some(v=>de(v,m)):e.forces(p.type,m)||!p.reason&&e.links.from(
p).some(v=>de(v.path,m))}function d(p){return p.flatMap(({target:m})=>{let v=l(m);return v==="intended"?[]:(v&&(K(m)||e.isMoved(m))?v:e.originAround(m))??[]})}function c(p,m,v,w){let{path:k,from:y,to:B}=m,
q=v.filter(A=>de(A.path,k)),[$]=d(q);if($)return{rule:"points-at-loss",origin:$};if(w&&s.get(p)?.some(A=>L(A.path)===L(k)))return{rule:"edit-undone",origin:void 0};let T=n(p,m);if(T){let A=B!==void 0&&
!q.length?{pin:{slot:p,path:k,present:y,planned:B}}:{};return{...T,origin:e.originAround(p),...A}}let x=q.length?void 0:a(p,m),g=x&&l(x);if(g&&g!=="intended")return{rule:"copied-value",origin:g};let b=e.
uses("goes-with-subnet")&&(/^\d+(\.\d+){3}$/.test(y)||/zone/.test(String(k[0]))),[O]=b?d(v):[];return O&&{rule:"goes-with-subnet",origin:O}}function h(p){let[m]=p.replacePaths,v=y=>{let B=e.experiments?.
objectsRead(p,y),q=e.plan.configuration.argumentSources(p,y),$=pe(e.plan,q.filter(({kind:b})=>b==="lookup")).filter(({values:b})=>!b),T=o($.flatMap(b=>qs(e.plan,b))),x=o(q),g=x.length>1?x.filter(({key:b,
module:O})=>b===p.key&&O===p.module):x;return[...B?.length?B:g,...T]},w=p.reason==="replace_by_triggers"?e.links.from(p).map(({target:y})=>y):p.replacePaths.every(y=>Se(p.unknown,y))?p.replacePaths.flatMap(
([y])=>v(String(y))):[],k=w.filter(K).map(y=>({target:y}));return p.reason!=="replace_by_triggers"&&w.some(y=>!y.before||l(y)==="intended")?[]:d(k).map(y=>({rule:"points-at-loss",origin:y,path:m}))}for(let p of e.
plan.slots)l(p);return r}function xl(e,t,{path:r}){let s=typeof r.at(-1)=="number"?r.slice(0,-1):r,[n,a]=[re(e.before,s),re(t.after,s)];return Array.isArray(n)&&Array.isArray(a)&&a.length>n.length}function Al(e){
let t=new Map,r=n=>P(t,n,()=>{let a=e.slotsOfBlock(n).filter(i=>K(i)||e.isMoved(i));return new Map(a.flatMap(i=>V(i.before).map(o=>[o,i])))}),s=()=>P(t,"",()=>{let n=e.series.flatMap(a=>e.identityOf(a).
flatMap(({olds:i,news:o,part:l})=>a.olds.map((u,f)=>[`${i[f]}\0${o[f]}`,ge(u).get(l)])));return new Map(n)});return(n,{path:a,from:i,to:o})=>{let l=e.plan.configuration.argumentSources(n,a[0]??"");return!l.
length||e.isMoved(n)||!e.uses("copied-value")?void 0:l.filter(({kind:u})=>u==="resource").map(u=>r(Q(u)).get(i)).find(ie)??s().get(`${i}\0${o}`)}}function zl(e,t,r){let s=E(t.flatMap(o=>[...o.origins.
values()])),n=new jr;for(let[o,l]of t.flatMap(({joins:u})=>u))n.join(o,l);let a=s.filter(({list:o,cause:l})=>o&&l!=="positional-pick");for(let[o,...l]of _(a,({list:u})=>u?.id).values())for(let u of l)
n.join(o,u);let i=new Map;for(let o of e.plan.slots){let{fate:l,others:u=[]}=r.get(o)??{};if(!(!l||l==="intended")){te(i,l,o);for(let f of u)n.join(f,l)}}return n.split(s).flatMap(o=>{let l=o.flatMap(
m=>i.get(m)??[]),u=l.filter(K),f=l.filter(({action:m})=>m==="update");if(!u.length&&!f.length)return[];let d=E(o.flatMap(({series:m})=>m?.olds.flatMap(Ve)??[])),[c,...h]=o.sort((m,v)=>Mn(e,m)-Mn(e,v)),
p=o.some(m=>m.confidence==="certain"&&(m===c||i.get(m)?.some(K)));return[{cause:c.cause,confidence:p?"certain":"likely",origins:[c,...h],because:[...u,...f].flatMap(m=>r.get(m)?.because??[]),avoidable:u,
altered:f,intended:d.filter(m=>r.get(m)?.fate==="intended"),pins:l.flatMap(m=>r.get(m)?.pins??[])}]})}function Mn(e,{cause:t,series:r}){let s=r?e.identityOf(r).filter(({targets:o})=>!o):[],n=s.some(({
sample:o})=>J(o.type).kind==="subnet"),a=s.some(({role:o})=>o==="zone"||o==="name"),i=s.length>0&&!r?.olds.every(z);return ts.indexOf(t)*100-(i?8:0)-(n?4:0)-(a?2:0)-(s.length?1:0)}function pt(e,t={}){
let r=new el(t.experiments?.plan??e,t);vl(r),sl(r);let{matching:s,signs:n}=r.finish(),a=Mo(s),i=[n,a,Uo(s,[n,a])],o=jl(s,i);return{matching:s,fateOf:l=>o.get(l)?.fate,pinsOf:l=>o.get(l)?.pins??[],incidents:zl(
s,i,o)}}var Nl=({action:e,key:t,module:r,replacePaths:s})=>s.length>0||e==="delete"&&(t!==void 0||r.address.includes("["));async function ss(e,t,r,s=!1){let n=t&&Be(t)?t:void 0,a=n&&e.slots.some(Nl)?void 0:
pt(e),i=a?.incidents.length===0,o=n&&(s||!i)?await Promise.resolve().then(()=>Ke(require("./lazy-check-ORTY5PWU.js"))).then(u=>u.part5):void 0,l=n?await o?.openSource(n,r):void 0;return!o||!l||!l.root.
files.length&&!l.root.opaque.length?{detection:a??pt(e),tree:void 0,guide:void 0}:{detection:i&&a||pt(e,{experiments:new o.Experiments(l,e)}),tree:l,guide:o.sourceGuide(l)}}var zt=4,jn=e=>/[a-z\d]/i.test(
e??""),ns=class{values=new Set;byOpening=new Map;attributes=new Set;marked=new Map;addValue(e){Ge(e,t=>{for(let r of[String(t),...String(t).split(/\r?\n/).filter(s=>s.length>7)])!r||this.values.has(r)||
(this.values.add(r),r.length>=zt&&te(this.byOpening,r.slice(0,zt),r))})}addMarked(e,t,r,s=[]){if(t===!0)this.addAttribute(e,s),te(this.marked,`${e}\0${s[0]??""}`,r.map(n=>n??null));else if(rt(t))for(let[
n,a]of Object.entries(t)){let i=r.map(o=>S(o,n));this.addMarked(e,a,i,[...s,n])}}spread(e){for(let[t,r]of this.marked)e(...t.split("\0"))||this.addValue(r);this.marked.clear()}addAttribute(e,t){this.attributes.
add([e,...t].join("\0"));for(let r=1;r<t.length;r++)this.attributes.add(`${[e,...t.slice(0,r)].join("\0")}\0*`)}hidesAttribute(e,t){if(!this.attributes.size)return!1;let r=e;for(let s of t){if(this.attributes.
has(r))return!0;r+=`\0${s}`}return this.attributes.has(r)||this.attributes.has(`${r}\0*`)}hidesText(e){return this.values.size>0&&(this.values.has(e)||this.scrub(e)!==e)}allows(e,t,r){return!this.hidesAttribute(
e,t)&&!this.hidesText(r)}shown(e,t,r){return r&&this.allows(e,t,r)?r:void 0}scrub(e){if(!this.values.size)return e;let t="",r=0;for(let s=0;s<e.length;s++){let n=this.secretAt(e,s);n&&(s>=r&&(t+=`${e.
slice(r,s)}(sensitive)`),r=Math.max(r,s+n))}return t+e.slice(r)}secretAt(e,t){let r=0;for(let n of this.byOpening.get(e.slice(t,t+zt))??[])n.length>r&&e.startsWith(n,t)&&(r=n.length);if(r||jn(e[t-1]))
return r;let s=e.slice(t,t+zt-1);return this.values.has(s)&&!jn(e[t+s.length])?s.length:0}},xn=2**31,gr=500,Pl=2**28,An="Split the root module, or plan a part of it with -target.",zn=()=>new M(`it is \
larger than the limit of 2 GiB. ${An}`),Bl=()=>new M(`one value in it is larger than the limit of 256 MiB. ${An}`),Nn=()=>new M(`it is nested deeper than the limit of ${gr} levels. Check that Terrafor\
m wrote it.`),ee="Make the plan with: terraform plan -out=tfplan && terraform show -json tfplan > plan.json",El=()=>new M(`it is cut off in the middle of its JSON. ${ee}`),Ie=e=>new M(`its JSON is dam\
aged or cut off near byte ${e}. ${ee}`),Yt="Fetch the run's JSON plan from /api/v2/runs/RUN_ID/plan/json-output, following its redirect, with a user or team token that has admin rights on the workspac\
e, and pass that file.";async function Qt(e,t){let r=e[Symbol.asyncIterator](),s=Buffer.alloc(0);for(;s.length<t;){let a=await r.next();if(a.done)break;s=s.length?Buffer.concat([s,a.value]):a.value}async function*n(){
try{yield s;for(let a=await r.next();!a.done;a=await r.next())yield a.value}finally{await r.return?.()}}return[s,n()]}async function as(e){let[t,r]=await Qt(Pn(e),2);return t[0]===31&&t[1]===139?Pn(Il(
r)):r}async function Tl(e){let[t,r]=await Qt(e,4),[s,n,a,i]=t;if(s===239&&n===187&&a===191)return Cl(3,r);if(s===255&&n===254&&a===0&&i===0||s===0&&n===0&&a===254)throw new M(`it is encoded as UTF-32.\
 Save it as UTF-8 or UTF-16. ${ee}`);return s===255&&n===254||s&&n===0?Bn("utf-16le",r):s===254&&n===255||s===0&&n?Bn("utf-16be",r):r}async function*Pn(e){let t=0;for await(let r of e){if(t+=r.length,
t>xn)throw zn();yield r}}async function*Il(e){let[{createGunzip:t},{pipeline:r}]=await Promise.all([Promise.resolve().then(()=>Ke(require("node:zlib"))),Promise.resolve().then(()=>Ke(require("node:stream")))]);
try{yield*r(e,t({chunkSize:2**20}),()=>{})}catch(s){throw String(Bt(s)).startsWith("Z_")?new M(`its gzip data is damaged or cut off. ${ee}`):s}}async function*Cl(e,t){let r=e;for await(let s of t)yield s.
subarray(r),r=0}async function*Bn(e,t){let r=new TextDecoder(e);for await(let s of t)yield Buffer.from(r.decode(s,{stream:!0}));yield Buffer.from(r.decode())}var Rl=/^(value|plaintext_value|secret_string|secret_data)$/,
En=new Map([["no-op","keep"],["read","keep"],["create","create"],["update","update"],["delete","delete"],["forget","forget"],["replace","replace"]]),Dl=class{slots=[];lookups=new Map;modules=new Ar;blocks=new Map;secrets=new ns;stored=[];planned;lastSkipped="";storedCount=0;addChange(e){
let t=S(e,"change");if(!U(e)||!U(t)||!Array.isArray(t.actions)||!le(e.address))throw new M(`an entry of its resource_changes has no address or no actions. ${ee}`);let r=this.placeOf(e,le(e.module_address)),
s=[t.before,t.after];if(this.secrets.addMarked(r.block,t.before_sensitive,s),this.secrets.addMarked(r.block,t.after_sensitive,s),e.mode==="data"&&t.actions[0]==="read"&&this.lookups.set(r.address,r),e.
mode==="data"||e.mode==="ephemeral"||e.deposed)return;let n=Wl(t.actions),a=n==="create"?void 0:Y(t.before),i=Zt(r,n,a);n!=="keep"&&(i.after=n==="delete"||n==="forget"?void 0:Y(t.after),i.unknown=t.after_unknown,
i.replacePaths=Z(t.replace_paths).filter(o=>Array.isArray(o)),i.reason=le(e.action_reason),i.createsFirst=t.actions[0]==="create",i.isOrphaned=n==="replace"&&t.actions.includes("forget")),i.justMoved=
e.previous_address!==void 0,this.slots.push(i)}skipStored(e){return this.planned??=new Fl(this.slots.filter(({before:t})=>t).map(({address:t})=>t)),this.planned.has(e)?(e!==this.lastSkipped&&this.storedCount++,
this.lastSkipped=e,!0):!1}addStored(e,t=!0){if(!U(e)||e.deposed_key||!le(e.address)||(e.mode!=="data"&&this.storedCount++,e.mode!=="data"&&!t))return;let r=this.placeOf(e,void 0),s=Y(e.values);this.secrets.
addMarked(r.block,e.sensitive_values,[s]),e.mode!=="data"?this.stored.push(Zt(r,"keep",s)):this.lookups.has(r.address)||this.lookups.set(r.address,{...r,values:s})}addRaw(e){if(!U(e))return;let t=`${e.
mode==="data"?"data.":""}${e.type}.${e.name}`;for(let r of Z(e.instances).filter(U)){if(r.deposed)continue;let s=r.index_key??null,n=R(le(e.module)??"",t)+ce(Tn(s));this.addStored({...e,address:n,index:s,
values:r.attributes??null});for(let a of Z(r.sensitive_attributes)){let i=Z(a).map(l=>String(re(l,["value","value"])??S(l,"value"))),{block:o}=this.placeOf({...e,address:n},void 0);this.secrets.addMarked(
o,!0,[re(r.attributes,i)],i)}}}finish(e,t,r,s){let n=Object.entries(Y(r.get("variables"))),a=Object.fromEntries(n.map(([c,h])=>[c,S(h,"value")??null])),i=new eo(r.get("configuration"),a),o=i.sensitiveValues();
this.secrets.addValue(o),this.secrets.spread((c,h)=>Rl.test(h)&&i.copiesObjects(c,h));for(let c of o.length?i.blockNames:[])for(let h of Object.keys(i.argumentsOf(c)))i.readsSensitive(c,h)&&this.secrets.
addAttribute(c,[h]);ql(this.slots);let l=r.get("errored")===!0,u=s||l?this.stored:[],f=new Set(u.length?this.slots.map(({address:c})=>c):[]),d=u.filter(({address:c})=>!f.has(c));for(let c of d)c.isUnplanned=
e==="plan";return{kind:e,label:t,terraformVersion:le(r.get("terraform_version")),isErrored:l,isComplete:r.get("complete")!==!1,leftOut:e==="plan"?Math.max(0,this.storedCount-this.slots.filter(({before:c})=>c).
length):0,slots:this.slots.concat(d),lookups:[...this.lookups.values()],variables:a,configuration:i,secrets:this.secrets}}placeOf(e,t){let r=Tn(e.index),s=e.address,n=s.endsWith("]")?s:s+ce(r),a=this.
modules.get(t??(n.startsWith("module.")?Oi(n):"")),i=le(e.type)??"",o=le(e.name)??"",l=R(a.path,`${e.mode==="data"?"data.":""}${i}.${o}`),u=this.blocks.get(l)??l;return u===l&&this.blocks.set(u,u),{address:n,
block:u,module:a,type:i,name:o,key:r,values:void 0}}},Fl=class{constructor(e){this.inOrder=e}inOrder;next=0;all;has(e){return this.inOrder[this.next]===e?(this.next++,!0):(this.all??=new Set(this.inOrder),
this.all.has(e))}};function ql(e){let t=e.filter(({action:s})=>s==="forget"),r=new Set(t.length?e.flatMap(({block:s,after:n})=>n?s:[]):[]);for(let s of t)r.has(s.block)&&Object.assign(s,{action:"delet\
e",isOrphaned:!0})}var Tn=e=>typeof e=="string"||typeof e=="number"?e:void 0;function Wl(e){if(!e.every(t=>En.has(t)))throw new M(`it has an action that this version does not know. Upgrade shiftguard.\
 ${ee}`);return e.includes("create")&&(e.includes("delete")||e.includes("forget"))?"replace":En.get(e[0])??"keep"}var Ll=new Set(["format_version","terraform_version","errored","complete","variables",
"configuration","@level"]),Vl=1,Jl=/^\{\s*"address"\s*:\s*"([^"\\]*(?:\\"[^"\\]*)*)"/,Ul=256,Kl=class{constructor(e,t){this.label=e,this.wantsState=t}label;wantsState;keys=new Set;top=new Map;made;get builder(){
return this.made??=new Dl,this.made}field(e){if(this.keys.size<100&&this.keys.add(e),Ll.has(e))return{take:t=>this.top.set(e,t.parse())};if(e==="resource_changes")return{item:{take:t=>this.builder.addChange(
Gl(t))},take:Xl};if(e==="prior_state")return Rn("values",this.stateValues());if(e==="values"&&this.wantsState)return this.stateValues();if(e==="resources"&&this.wantsState)return{item:{take:t=>this.builder.
addRaw(t.parse())}}}stateValues(){let e={item:{take:r=>{let s=Jl.exec(r.text(Ul))?.[1]?.replaceAll('\\"','"');s&&!this.wantsState&&this.builder.skipStored(s)||this.builder.addStored(r.parse(),this.wantsState||
this.top.get("errored")!==!1)}}},t={field:r=>r==="resources"?e:r==="child_modules"?{item:t}:void 0};return Rn("root_module",t)}get kind(){let e=t=>this.keys.has(t);return e("format_version")&&(e("reso\
urce_changes")||e("planned_values")||e("errored"))?"plan":e("plan_format_version")?"redacted":e("@level")?"events":e("provider_schemas")&&!e("resource_changes")?"schemas":e("encrypted_data")?"encrypte\
d":e("remote_plan_format")?"remote":e("errors")&&this.keys.size===1?"api-error":e("format_version")&&(e("values")||this.keys.size===1)||e("lineage")&&e("resources")?"state":"other"}get reportsError(){
return this.top.get("@level")==="error"}toPlan(){let e=Number.parseInt(String(this.top.get("format_version")),10);if(e>Vl)throw new M(`it is in format ${e}, and this version reads formats 0 and 1. Upg\
rade shiftguard.`);return this.builder.finish(this.kind==="plan"?"plan":"state",this.label,this.top,this.wantsState)}},In='"change":{',Cn=`${In}"actions":["no-op"],"before":`,yr=',"after":';function Gl(e){
let t=e.text(),r=t.indexOf(In),s=r>=0&&t.startsWith(Cn,r)?t.indexOf(yr,r):-1;if(s<0)return e.parse(t);let n=t.slice(r+Cn.length,s),a=s+yr.length+n.length;if(t.slice(s+yr.length,a)!==n)return e.parse(t);
let i=t.includes("true",a)?a:t.lastIndexOf("}",t.length-2);try{return e.parse(t.slice(0,s)+t.slice(Math.max(a,i)))}catch{return e.parse(t)}}var Rn=(e,t)=>({field:r=>r===e?t:void 0});function Xl(e){if(e.
parse()!==null)throw new M(`its resource_changes is not a list. ${ee}`)}var Hl=Buffer.alloc(0),vr=34,Dn=92,Zl=new RegExp("\\d".repeat(16)),Yl=/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g,Ye=16,Qe=new Uint8Array(
256).fill(Ye,0,32);for(let e of Buffer.from("[]{}\\"))Qe[e]=Ye;Qe[vr]=1;var Fn=new Uint8Array(256*256),Ql=new Map([0,1,Ye].map(e=>[e,Qe.map(t=>e+t)]));for(let e=0;e<256;e++)Fn.set(Ql.get(Qe[e]),e*256);
var qn=class{constructor(e,t,r,s){this.firstByte=e,this.keep=t,this.outerDepth=r,this.offset=s}firstByte;keep;outerDepth;offset;earlier;chunk=Hl;start=0;end=0;size=0;depth=0;quotes=0;skip=0;read(e,t,r){
let s=this.firstByte===vr?this.stringEnd(e,r):(this.firstByte|32)===123?this.nestedEnd(e,t,r):tu(e,r);if(this.keep){if(this.size+=(s<0?e.length:s)-r,this.size>Pl)throw Bl();s<0?(this.earlier??=[],this.
earlier.push(e.subarray(r))):(this.chunk=this.earlier?Buffer.concat([...this.earlier,e.subarray(r,s)]):e,this.start=this.earlier?0:r,this.end=this.start+this.size)}return s}stringEnd(e,t){let r=t+this.
skip;for(;r<e.length;){let s=e[r++];if(s===vr&&++this.quotes===2)return r;if(s===Dn)r++;else if(s<32)throw Ie(this.offset)}return this.skip=r-e.length,-1}nestedEnd(e,t,r){let s=e.length,n=gr-this.outerDepth,
[a,i]=[Qe,Fn],{depth:o,quotes:l}=this,u=r+this.skip;for(;u<s;){for(;u+4<s;u+=4){let h=t.getInt32(u,!0),p=i[h&65535]+i[h>>>16];if(p>=Ye)break;l^=p}let f,d;do f=e[u++],d=a[f],l^=d;while(d<Ye&&u<s);let c=f|
32;if(l&1){if(f===Dn)u++;else if(f<32)throw Ie(this.offset)}else if(c===123){if(++o>n)throw Nn()}else if(c===125&&--o===0)return u}return this.depth=o,this.quotes=l,this.skip=u-s,-1}text(e=this.size){
return this.chunk.toString(void 0,this.start,Math.min(this.end,this.start+e))}parse(e=this.text()){try{return JSON.parse(Zl.test(e)?e.replace(Yl,eu):e)}catch{throw Ie(this.offset)}}},eu=e=>/^-?\d+$/.test(
e)&&!Number.isSafeInteger(Number(e))?`"${e}"`:e;function tu(e,t){for(let r=t;r<e.length;r++){let s=e[r];if(s<=32||s===44||(s|32)===125)return r}return-1}var[ru,Wn,su,nu,Ln,Vn,Jn]=Buffer.from('",:[]{}'),
au=class{frames;span;taker;constructor(e){this.frames=[{selector:e,isObject:!0,expects:"first",next:void 0}]}read(e,t,r){let s=new DataView(e.buffer,e.byteOffset,e.length),n=t;for(let a=this.frames.at(
-1);a;a=this.frames.at(-1)){if(this.span){if(n=this.span.read(e,s,n),n<0)return-1;a.expects==="colon"?a.next=a.selector.field?.(String(this.span.parse())):this.taker?.take?.(this.span),this.span=void 0}
for(;n<e.length&&e[n]<=32;)n++;if(n>=e.length)return-1;this.step(a,e[n],r+n)&&n++}return n}step(e,t,r){let{expects:s,isObject:n}=e;if((s==="first"||s==="comma")&&t===(n?Jn:Ln))return this.frames.pop(),
!0;if(s==="comma"||s==="colon"){if(t!==(s==="comma"?Wn:su))throw Ie(r);return e.expects=s==="comma"&&n?"key":"value",!0}if(n&&s!=="value"){if(t!==ru)throw Ie(r);return e.expects="colon",this.span=new qn(
t,!0,this.frames.length,r),!1}return e.expects="comma",this.startValue(n?e.next:e.selector.item,t,r)}startValue(e,t,r){if(e&&(t===Vn&&e.field||t===nu&&e.item)){if(this.frames.length>=gr)throw Nn();return this.
frames.push({selector:e,isObject:t===Vn,expects:"first",next:void 0}),!0}if(t===Wn||t===Ln||t===Jn)throw Ie(r);return this.taker=e,this.span=new qn(t,e?.take!==void 0,this.frames.length,r),!1}},Un=10,
iu=123,Kn=1024,br=256,ou=/^\s*(::|\[command\]|##\[)/,lu=/^\{\s*"(format_version|terraform_version|applyable|checks|complete|configuration|errored|planned_values|variables)"\s*:/,uu=class{constructor(e){
this.listener=e}listener;cutter;line="";held;offset=0;push(e,t=!1){let r=this.held?Buffer.concat([this.held,e]):e;this.held=void 0;for(let s=0;s>=0&&s<r.length;)this.cutter?(s=this.cutter.read(r,s,this.
offset),s>=0&&(this.cutter=void 0)):s=this.readNoise(r,s,t);this.offset+=r.length-(this.held?.length??0)}end(){if(this.push(Buffer.alloc(0),!0),this.cutter)throw El();this.endLine()}readNoise(e,t,r){let s=e.
indexOf(iu,t);return this.addNoise(e.subarray(t,s<0?e.length:s)),s<0?-1:e.length-s<br&&!r?(this.held=e.subarray(s),-1):(this.opensDocument(e,s)?(this.cutter=new au(this.listener.document(this.line)),this.
line=""):this.addNoise(e.subarray(s,s+1)),s+1)}opensDocument(e,t){if(this.line.length>=Kn&&this.line.trim()||ou.test(this.line))return!1;let r=e.toString("latin1",t,t+br);if(!this.line.trim())return/^\{\s*("|\}|$)/.
test(r);let s=e.length-t<br&&/^\{\s*("\w*"?)?\s*$/.test(r);return lu.test(r)||s}addNoise(e){for(let t=0;t<e.length;){let r=e[t]===Un?t:e.indexOf(Un,t),s=Math.min(r<0?e.length:r,t+Kn-this.line.length);
if(s>t&&(this.line+=e.toString("utf8",t,s)),r<0)return;this.endLine(),t=r+1}}endLine(){this.line&&this.listener.noise(this.line),this.line=""}},er=class extends M{},et={state:"it is a state, not a pla\
n. (Without a plan file, `terraform show -json` prints the state.)",events:"it is the event stream of `terraform plan -json`, not a plan.",schemas:"it holds provider schemas, not a plan.",encrypted:"i\
t is encrypted by OpenTofu.",remote:"it is a saved plan of HCP Terraform or Terraform Enterprise, which only points at a run.",redacted:"it is the redacted plan of HCP Terraform or Terraform Enterpris\
e, which lacks the state and the variables.","api-error":"it is an error from an API, not a plan. HCP Terraform answers so to a token that lacks the rights.",other:"it is JSON, but not a Terraform pla\
n."},fu=/will perform the following actions|^\s*Plan: \d+ to|^\s*No changes\.|Changes to Outputs:/,du=/^(\d[\d:.]+ ERROR\b|time=\S+ level=error\b|ERRO\[)/,Gn=/\u001b\[[\d;]*m/g;async function is(e,t=!1){
let r=[],s=new Set,n={any:!1,planText:!1,failure:!1},a,i=()=>{if(!a)return;let{kind:u}=a;u==="plan"||u==="state"&&t?r.push(a):s.add(u),n.failure||=a.reportsError},o=new uu({document(u){return i(),a=new Kl(
cu(u),t),a},noise(u){let f=u.replace(Gn,"");n.any||=f.trim()!=="",n.planText||=fu.test(f),n.failure||=du.test(f)}});for await(let u of await Tl(e))o.push(u);if(o.end(),i(),s.has("encrypted"))throw new er(
`${et.encrypted} ${ee}`);if(s.has("remote"))throw new er(`${et.remote} ${Yt}`);for(let u of["redacted","api-error"])if(s.has(u))throw new M(`${et[u]} ${Yt}`);if(s.has("state"))throw new M(`${et.state}\
 ${ee}`);if(r.length&&n.failure)throw new M(`it holds an error line beside its plans, so a plan may be missing. Mend that error. ${ee}`);if(r.length)return r.map(u=>u.toPlan());if(n.planText)throw new M(
`it is the text that Terraform prints for people, not JSON. ${ee}`);let[l]=s;throw new M(`${l?et[l]:n.any?"it holds no JSON.":"it is empty."} ${ee}`)}var cu=e=>/\[([^\]]+)\]/.exec(e.replace(Gn,""))?.[1],
pu=2**16,hu=64;async function*os(e){let t;try{t=(0,xe.openSync)(e,"r")}catch(r){throw new M(`it cannot be opened (${Bt(r)}). Check that this user may read it.`)}try{if((0,xe.fstatSync)(t).size>xn)throw zn();
for(let r=1;;r++){r%hu===0&&await new Promise(setImmediate);let s=Buffer.allocUnsafe(pu),n=(0,xe.readSync)(t,s);if(!n)return;yield s.subarray(0,n)}}finally{(0,xe.closeSync)(t)}}var Va=async(e,t=!1)=>is(
await as(os(e)),t),mu=/^--?(target|target-file|exclude|exclude-file|refresh-only)(?:=(?!false$)|$)/,Ja=e=>[...new Set(e.flatMap(t=>mu.exec(t)?.slice(1).map(r=>`-${r}`)??[]))];function Ua(e){return e.kind!==
"plan"||e.isErrored?[]:[gu(e),yu(e)].filter(t=>t!==void 0)}function gu({slots:e,leftOut:t}){if(!(t||e.some(({before:r})=>r)))return me`This plan starts from an empty state, so it could not have shown a loss. That is right for a new root module. For one that has been applied, check the backend settings (${"\
init-args"}) and the ${"workspace"}.`}function yu({slots:e,leftOut:t,isComplete:r,narrowedBy:s=[]}){let n=Et(t,"object"),a=t?me`It leaves out ${n} of the state, and could not have shown a loss there.`:
me`It could not have shown a loss in what it leaves out.`;if(s.length)return me`This plan was made with ${Tt(s)}. ${a} Check a full plan too.`;if(r&&!t)return;let i=r&&e.every(({isUnplanned:o})=>o);return me`This plan is partial, as one made with ${i?
"-refresh-only":"-target"} is. ${a} Check a full plan too.`}var ls=`Terraform failed while making this plan, so it is incomplete. Mend that error. ${ee}`,Xn="so this plan is incomplete, and more may b\
e at stake than the findings list.",vu="Keep the guard, mend the findings and plan again.",bu=`Terraform stopped at prevent_destroy, ${Xn} ${vu}`,wu=`Terraform stopped with an error, ${Xn} Mend the fi\
ndings and plan again. If the error names prevent_destroy, keep that guard: it has done its job.`;async function Ka(e,{dir:t},r){let{detection:s}=await ss(e,t,r),n=zr(r.ignore);return s.incidents.some(
a=>Hr(a,n).length>0)}function Ga(e,{errorOutput:t=""}){if(e.findings.every(({isLatent:s})=>s))return{...e,findings:[],replacements:[],error:{message:ls,detail:t}};let r=t.includes("lifecycle.prevent_d\
estroy")?bu:wu;return{...e,error:{message:r,detail:t}}}var us=class extends M{constructor(e,t){super(e),this.output=t}output};async function Xa(e,t,r){let s=t instanceof M?t.message:`an unexpected err\
or, please report it: ${kr(t)}`,n=await fs(e,t,r);return{name:e.name,evidence:[],findings:[],replacements:[],ignored:0,notes:[],anchor:Qr(e),error:{message:s,detail:n}}}async function fs({dir:e},t,r){
if(!(t instanceof us))return"";let{openSource:s,secretsInSource:n}=await Promise.resolve().then(()=>Ke(require("./lazy-check-ORTY5PWU.js"))).then(a=>a.part4);return n(await s(e??".",r),r.planArgs).scrub(
t.output)}var tr=e=>z(e)?e:e.module,Hn=(e,t)=>e.has(t)?e.get(t):t.key,ht=(e,t)=>t.parent?R(ht(e,t.parent),`module.${t.name}${ce(Hn(e,t))}`):"",ye=(e,t)=>R(ht(e,t.module),`${t.type}.${t.name}${ce(Hn(e,
t))}`);function Ha(e,t,r){return t.flatMap(s=>s.olds.flatMap(n=>{let a=e.destinationOf(n);if(!a||!r.has(tr(a)))return[];let i=z(n)?`${n.type}.${n.name}`:`module.${n.module.name}`,o=R(ht(r,s.newModule),
i);return[{from:o+ce(n.key),to:o+ce(r.get(tr(a)))}]}))}var Za=(e,t)=>[...t.avoidable,...t.altered].filter(r=>e.isMoved(r)&&!e.originAround(r)),Ya=(e,t,r)=>t.map(s=>({from:ye(new Map,s),to:ye(r,e.destinationOf(
s))})),Qa=({from:e,to:t})=>`moved {
  from = ${e}
  to   = ${t}
}`,ds=e=>e.origins.flatMap(({cause:t,series:r})=>t==="index-shift"&&r?[r]:[]),cs=e=>/^(arn:|\/subscriptions\/|https?:|projects\/)|-[\da-f]{8,}$/.test(e),ps=e=>/(^|_)(size|capacity|count|nodes|replicas|weight|ttl|timeout|interval|memory|cpus?|iops|days|seconds|gb|mb)$|^(min|max|desired)(_|$)/.
test(e),ku=120;function mt(e,t){let r=new Map(t.news.map((s,n)=>[s,n]));return t.olds.map(s=>r.get(e.destinationOf(s)))}var gt=(e,t)=>`${t.news.length}:${mt(e,t)}`;function ei(e,t){let r=new Map,s=new Map(
t.map(n=>[n,gt(e.matching,n)]));for(let[n,a]of s){let i=r.get(a)??_u(e,n);i&&r.set(a,i)}return new Map([...s].filter(([,n])=>r.has(n)).map(([n,a])=>[n,r.get(a)]))}function _u(e,t){let r=$u(e,t),s=d=>r.
filter(c=>c.role===d),n=s("zone"),a=s("name").sort((d,c)=>Number(D(d.path))-Number(D(c.path))),i=a.filter(d=>!D(d.path)||!n.some(c=>hr(d,c))),o=s("other"),l=[...i,...n,...a,...o,...s("link")].find(d=>Yn(
[d])),u=l?[l]:Qn([...s("parent"),...n,...i,...s("link"),...o])??Qn([...s("parent"),...s("range")]);if(!u)return;let f=u.map(({role:d,path:c})=>d==="other"||d==="link"?Zn(c).toLowerCase().replace(/[^a-z]+/g,
" "):d).join(" and ");return{olds:Ce(u,"olds"),news:Ce(u,"news"),noun:f}}var Zn=e=>String(e.findLast(t=>typeof t=="string"&&!/^values?$/.test(t))??"value"),Ce=(e,t)=>(e[0]?.[t]??[]).map((r,s)=>e.map(n=>n[t][s]).
join(":")),Yn=e=>X(Ce(e,"olds"))&&X(Ce(e,"news"));function Qn(e){let t=s=>new Set(Ce(s,"olds")).size+new Set(Ce(s,"news")).size,r=[];for(let s of e)if(t([...r,s])>Math.max(t(r),2)&&(r=[...r,s]),r.length&&
Yn(r))return r}function $u({matching:e,fateOf:t},r){let{secrets:s,configuration:n}=e.plan,a=mt(e,r),i=new Map;return e.columns(r).map(o=>o.targets?Ou(e,o):o).filter(o=>{let{sample:l,path:u,role:f,olds:d,
news:c,part:h}=o,p=n.declares(l.block)?Object.hasOwn(n.argumentsOf(l.block),u[0]??""):r.changes||f!=="other"||D(u)||J(l.type).identity?.includes(String(u[0])),m=w=>!!w&&w.length<=ku&&!cs(w)&&!s.hidesText(
w);if(f==="flag"||ps(Zn(u))||!p||s.hidesAttribute(l.block,u)||![...d,...c].every(m)||f!=="zone"&&f!=="range"&&je(d)&&je(c))return!1;let v=P(i,h,()=>r.olds.map(w=>z(w)?w:ge(w).get(h)));return a.every((w,k)=>w===
void 0||c[w]===d[k]||t(v[k]??l)==="intended")})}var Su=oe(e=>e.filter(({before:t})=>!t));function Ou(e,t){let r=l=>{let u=l?.key??l?.module.key;return typeof u=="string"?u:""},s=l=>r(e.links.ownerOf(l)),
n=t.targets?.find(ie)?.block??"",a=Su(e.slotsOfBlock(n)),i=a.length===t.news.filter(l=>l===void 0).length?[...a]:[],o=t.news.map(l=>l===void 0?r(i.shift()):s(l));return{...t,olds:t.olds.map(s),news:o}}
var Mu=`#!/usr/bin/env bash
# Moves objects to the addresses at which this change wants them. Written by shiftguard.
#
# Run it in the root module after the merge and before the apply. Let nothing apply in between:
# the old code with the new state destroys as much as the new code with the old state.
# Then plan again, and check that only what was meant to go is destroyed.
#
# It changes nothing unless every object is where the plan saw it, or where an earlier run left it.
set -euo pipefail
terraform=(COMMAND)
if [ -x "\${TERRAFORM:-}" ]; then
  terraform=("$TERRAFORM")
elif [ -n "\${TERRAFORM:-}" ]; then
  read -ra terraform <<<"$TERRAFORM"
fi

# A backend that cannot be reached stops the script here, in Terraform's own words.
"\${terraform[@]}" state list >/dev/null

# holds ADDRESS ID. An address without a key also lists instances with one, which end differently.
holds() {
  local found
  found=$("\${terraform[@]}" state list -id="$2" "$1" 2>/dev/null) && [ "\${found: -1}" = "\${1: -1}" ]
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
    "\${terraform[@]}" state pull >"$backup"
    echo "The state is backed up in $backup. It holds secrets: do not commit it."
  fi
  "\${terraform[@]}" state mv "$3" "$4"
}
`,ju=`if [ -z "$backup" ]; then echo "Every object was in place already."; else echo "Done. Plan again before you apply."; fi
`;function ti(e,t){let r=new Map,s=_(e,l=>{let u=r.get(l.from)??[];return r.delete(l.from),r.set(l.to,u),u}),n=new Map,a=[...s.values()].map((l,u)=>{for(let[c,h]of l.entries())n.set(h,`${u} ${c}`);let[
{id:f,from:d}]=l;return`locate ${[f,d,...l.map(({to:c})=>c)].map(De).join(" ")}`}),i=e.map(l=>`move ${n.get(l)} ${De(l.from)} ${De(l.to)}`),o=Br(t).map(l=>/^[\w.-]+$/.test(l)?l:De(l));return[Mu.replace(
"COMMAND",()=>o.join(" ")),...a,"",...i,"",ju].join(`
`)}var xu=({matching:e,fateOf:t})=>r=>t(r)==="intended"?void 0:e.destinationOf(r),Au=65536;function ri(e,t,r=xu(e)){let s={list:[],obstacle:void 0},n=_(t.filter(({slot:i})=>r(i)),i=>`${Nu(e,i.slot)}\0${L(
i.path)}`),a=new Set;for(let i of n.values()){let[{slot:o,path:l,present:u}]=i;for(let $ of i)s.list.push({slot:r($.slot),path:l,value:re($.slot.before,l)??null,isNew:!1});let f=We(o.type,l,u),d=`${o.
type}\0${L(l)}\0${he(o,N)}`;if(f==="range"&&J(o.type).parent){a.has(d)||ta(e,o,l,Eu(e,o),r,s),a.add(d);continue}let c=Pu(e,o);if(f==="range"){ta(e,o,l,c,r,s);continue}let h=c.filter($=>$.before&&r($)),
p=new Set(h.map(r)),m=c.filter(({after:$})=>$),v=_(m,$=>j($,l)),w=h.filter($=>!v.get(N($,l))?.pop()),k=new Set(m.map($=>ea(j($,l)))),y=w.every($=>k.has(ea(N($,l))));w.length&&(f==="zone"||f==="name"&&
!y)&&(s.obstacle??=`the ${Le(l)} of ${o.block} follows its position, so keeping today's objects would not give the ${f}s that the change asks for`);let B=m.filter($=>!p.has($)).filter($=>!v.get(j($,l))?.
pop()),q=[...v.values()].flat();for(let[$,T]of B.entries())s.list.push({slot:T,path:l,value:re((q[$]??T).after,l)??null,isNew:!0});zu(m,l,s.list)&&(s.obstacle??=`with its ${Le(l)} pinned, ${o.block} w\
ould not apply its rules in the order that the change asks for`)}return s}var ea=e=>e?.replace(/\d+/g,"#");function zu(e,t,r){if(!/^(priority|rule_number|rule_no|precedence|order)$/.test(Le(t)))return!1;
let s=r.filter(i=>L(i.path)===L(t)),n=new Map(s.map(({slot:i,value:o})=>[i,o])),a=e.map(i=>({planned:Number(j(i,t)),pinned:Number(n.get(i)??j(i,t)),effect:String(["rule_action","access","action","allo\
w","deny"].map(o=>j(i,[o])))}));return a.some(i=>a.some(o=>i.effect!==o.effect&&i.planned<o.planned&&i.pinned>o.pinned))}var he=(e,t)=>(J(e.type).parent??[]).map(r=>t(e,[r])).join();function Nu({matching:e},t){
return`${e.seriesOf(e.positionalEntry(t)??t)?.module.address}\0${t.block}\0${he(t,N)}`}function Pu({matching:e},t){let r=e.positionalEntry(t)??t,s=e.seriesOf(r),n=z(r)?"":t.address.slice(r.address.length+
1);return[...new Set([...s?.olds??[],...s?.news??[]])].flatMap(a=>ge(a).get(n)??[])}var Bu=oe(({slots:e})=>{let t=new Map;for(let r of e.filter(({type:s})=>J(s).parent))for(let s of new Set([he(r,N),he(
r,j)]))te(t,`${r.type} ${s}`,r);return t}),Eu=({matching:e},t)=>Bu(e.plan).get(`${t.type} ${he(t,N)}`)??[];function ta({matching:e},t,r,s,n,a){let i=he(t,N),o=s.filter(p=>p.before&&he(p,N)===i),l=new Set(
o.map(n)),u=s.filter(p=>p.after&&he(p,j)===i),f=(p,m)=>ne(m(p,r)),d=new lt;for(let p of o){let m=f(p,N);m&&d.add(m,p)}let c=u.filter(p=>{let m=l.has(p)?void 0:f(p,j),v=m&&d.overlapping(m);return m&&!v&&
d.add(m,p),v!==void 0&&e.destinationOf(v)!==p}),h=_(c.length?u:[],({block:p})=>p);for(let p of c){let m=f(p,j),v=Ht(e,t,r),w=(h.get(p.block)??[]).flatMap(k=>f(k,j)??[]).find(k=>k.prefix===m.prefix&&!d.
overlapping(k))??Tu(m,v,d,u.map(k=>f(k,j)));if(!w){a.obstacle??=`no range of the size that ${p.address} needs is free`;continue}d.add(w,p),a.list.push({slot:p,path:r,value:Vt(w),isNew:!0})}}function Tu(e,t,r,s){
let n=(e.start-t.start)/(e.end-e.start),a=1n<<BigInt(Math.max(0,e.prefix-t.prefix)),i=new Set(s.map(l=>l?.start)),o;for(let l=0n;l<a&&l<Au;l++){let u=Kr(t,e.prefix,(n+l)%a);if(!(!u||r.overlapping(u))){
if(!i.has(u.start))return u;o??=u}}return o}var Nt=new Map;function si(e,t,r=e.slots){let s=new Set([...r.map(f=>ye(Nt,f)),...t.values()]),n=new Map(r.filter(({before:f})=>f).map(f=>[ye(Nt,f),f])),a=new Map,
i=[],o=new Map,l=(f,d)=>{let c=a.get(f)??ye(Nt,f);i.push({id:Iu(e,f),from:c,to:d}),n.delete(c),n.set(d,f),a.set(f,d)},u=f=>{let d=f.key===void 0?Ne(f.module).findLast(({key:c})=>c!==void 0):f;for(let c=o.
get(f.block)??0;;c++){let h=ye(new Map([[d??f,typeof d?.key=="string"?`set-aside-${c}`:c]]),f);if(!s.has(h)){s.add(h),o.set(f.block,c),l(f,h);return}}};for(let f of t.keys()){if((a.get(f)??ye(Nt,f))===
t.get(f))continue;let d=[f];for(let c=n.get(t.get(f));c;c=n.get(t.get(c))){if(c===f||!t.has(c)){u(c);break}d.push(c)}for(let c of d.reverse())l(c,t.get(c))}return i}function Iu(e,t){if(t.justMoved)throw new Pt(
`a moved block for ${t.address} has not been applied yet, so the state has it elsewhere`);let r=t.before?.id;if(typeof r=="string"&&r&&e.secrets.allows(t.block,["id"],r))return r;throw new Pt(`${t.address}\
 has no ID that a script could show and check`)}function ni(e,t){let[r,...s]=ds(t);if(!(!r?.changes||s.some(n=>gt(e,n)!==gt(e,r)))&&!t.origins.some(n=>n.cause==="derived-value"&&!Cu(e,n)))return hs(e,
r)}function hs(e,t){let r=mt(e,t),s=new Set(r),n=[...t.news.keys()].filter(i=>!s.has(i)),a=r.slice(0,r.findLastIndex(i=>i!==void 0)+1).map(i=>i??n.shift());return a.includes(void 0)?void 0:[...a,...n]}
function Cu(e,{series:t,path:r=[]}){let s=t&&e.isShifted(t)&&e.columns(t).find(n=>L(n.path)===L(r));return s?ze(s):!1}var ms=({value:e})=>typeof e=="number"?e:Object.keys(e).length;function rr(e,t){let{
value:r}=e;if(typeof r=="number")return[e,t.length];if(Array.isArray(r))return[e,wr(r,t.map(n=>r[n]))];let s=it(r);return[e,Object.fromEntries(t.map(n=>s[n]))]}var ra=e=>Array.from({length:ms(e)},(t,r)=>r),
gs=(e,t)=>rr(e,ra(e).toSpliced(t,1)),ai=(e,t,r)=>rr(e,ra(e).map(s=>s===t?r:s===r?t:s));function ys(e,t){let{value:r}=e;if(typeof r=="number")return[e,r+1];let s=Ue(Object.values(r),t);return Array.isArray(
r)?[e,wr(r,t==="first"?[s,...r]:[...r,s])]:[e,{...r,[String(Ue(Object.keys(r),t))]:s}]}function ii(e,{by:t,growth:r},s=[]){let{value:n}=e;if(!Array.isArray(n))return vs(e,{by:t,growth:r});let a=[...n,
...s.slice(0,Math.max(0,r))];for(;a.length<n.length+r;)a.push(Ue(a,"last"));let i=a.length-(t%a.length+a.length)%a.length;return[e,wr(n,[...a.slice(i),...a.slice(0,i)].slice(0,n.length+r))]}function vs(e,{
by:t,growth:r}){if(typeof e.value=="number")return[e,Math.max(0,e.value+r)];let s=Array.isArray(e.value)&&e.value.every(a=>typeof a=="string")?{...e,value:e.value.toSorted()}:e,n=[["first",t],["last",
r-t]];for(let[a,i]of n.toSorted((o,l)=>l[1]-o[1]))for(let o=0;o<Math.abs(i);o++){let[,l]=i>0?ys(s,a):gs(s,a==="first"?0:-1);typeof l=="object"&&l!==null&&(s={...s,value:l})}return[e,s.value]}var wr=(e,t)=>at(
e)?Vr(t):t;function Ue(e,t){let r=e.at(t==="first"?0:-1)??"new";if(Me(r)||Array.isArray(r)){let f=c=>{let h=e.map(p=>p?.[c]).filter(p=>p!==void 0);return h.length>1&&new Set(h.map(p=>JSON.stringify(p))).
size===1?h[0]:Ue(h,t)},d=Object.keys(r);return Array.isArray(r)?d.map(f):Object.fromEntries(d.map(c=>[c,f(c)]))}if(typeof r=="number")return Math.max(...e.filter(f=>typeof f=="number"))+1;if(typeof r!=
"string")return r;let s=e.flatMap(f=>ne(f)??[]),[n]=s.toSorted((f,d)=>f.end>d.end?-1:1),a=n&&n.end+4n*ot(n);if(n&&a)return Vt({...n,start:a,end:a+ot(n)});let i=e.map(String).sort();if(/^\d+$/.test(r))
return String(Math.max(...i.map(Number).filter(Number.isFinite))+1);let[o="",l=""]=[i[0],i.at(-1)],u=f=>/\d-?[a-y]$/.test(f);return t==="first"?u(o)?`${o.slice(0,-1)}0`:`0${o}`:u(l)?`${l.slice(0,-1)}z`:
`${l}z`}0&&(module.exports={$,$a,$b,A,Aa,Ab,Ac,B,Ba,Bb,Bc,C,Ca,Cb,Cc,D,Da,Db,Dc,E,Ea,Eb,Ec,F,Fa,Fb,Fc,G,Ga,Gb,Gc,H,Ha,Hb,Hc,I,Ia,Ib,Ic,J,Ja,Jb,Jc,K,Ka,Kb,Kc,L,La,Lb,Lc,M,Ma,Mb,Mc,N,Na,Nb,Nc,O,Oa,Ob,Oc,P,Pa,Pb,
Pc,Q,Qa,Qb,R,Ra,Rb,S,Sa,Sb,T,Ta,Tb,U,Ua,Ub,V,Va,Vb,W,Wa,Wb,X,Xa,Xb,Y,Ya,Yb,Z,Za,Zb,_,_a,_b,a,aa,ab,ac,b,ba,bb,bc,c,ca,cb,cc,d,da,db,dc,e,ea,eb,ec,f,fa,fb,fc,g,ga,gb,gc,h,ha,hb,hc,i,ia,ib,ic,j,ja,jb,jc,
k,ka,kb,kc,l,la,lb,lc,m,ma,mb,mc,n,na,nb,nc,o,oa,ob,oc,p,pa,pb,pc,q,qa,qb,qc,r,ra,rb,rc,s,sa,sb,sc,t,ta,tb,tc,u,ua,ub,uc,v,va,vb,vc,w,wa,wb,wc,x,xa,xb,xc,y,ya,yb,yc,z,za,zb,zc});
module.exports={...module.exports};
