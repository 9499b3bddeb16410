var $n=Object.create;var Ke=Object.defineProperty;var _n=Object.getOwnPropertyDescriptor;var Sn=Object.getOwnPropertyNames;var Mn=Object.getPrototypeOf,On=Object.prototype.hasOwnProperty;var xn=(e,t)=>{for(var r in t)Ke(e,r,{get:t[r],enumerable:!0})},Ir=(e,t,r,s)=>{if(t&&typeof t=="object"||typeof t=="function")for(let n of Sn(t))!On.call(e,n)&&n!==r&&Ke(e,n,{get:()=>t[n],enumerable:!(s=
_n(t,n))||s.enumerable});return e};var ie=(e,t,r)=>(r=e!=null?$n(Mn(e)):{},Ir(t||!e||!e.__esModule?Ke(r,"default",{value:e,enumerable:!0}):r,e)),An=e=>Ir(Ke({},"__esModule",{value:!0}),e);var al={};xn(al,{$:()=>ce,$a:()=>wn,A:()=>Zt,Aa:()=>un,B:()=>Yt,Ba:()=>Jt,C:()=>Qt,Ca:()=>m,D:()=>I,Da:()=>T,E:()=>ee,Ea:()=>pe,F:()=>er,Fa:()=>dt,G:()=>je,Ga:()=>W,H:()=>tr,Ha:()=>Gt,I:()=>H,Ia:()=>cn,
J:()=>O,Ja:()=>hn,K:()=>U,Ka:()=>cr,L:()=>K,La:()=>hr,M:()=>te,Ma:()=>pr,N:()=>N,Na:()=>mr,O:()=>De,Oa:()=>he,P:()=>me,Pa:()=>ut,Q:()=>X,Qa:()=>gr,R:()=>rr,Ra:()=>wr,S:()=>B,Sa:()=>yr,T:()=>Q,Ta:()=>vr,
U:()=>ue,Ua:()=>br,V:()=>P,Va:()=>kr,W:()=>F,Wa:()=>$r,X:()=>ze,Xa:()=>Ge,Y:()=>S,Ya:()=>_r,Z:()=>z,Za:()=>Mr,_:()=>sr,_a:()=>gn,a:()=>k,aa:()=>ae,ab:()=>Or,b:()=>Fe,ba:()=>ge,bb:()=>xr,c:()=>Ut,ca:()=>nr,
cb:()=>Ar,d:()=>at,da:()=>x,db:()=>ct,e:()=>fe,ea:()=>we,eb:()=>ht,f:()=>on,fa:()=>re,fb:()=>pt,g:()=>ln,ga:()=>ye,gb:()=>Tr,h:()=>ot,ha:()=>ft,hb:()=>jr,i:()=>Vt,ia:()=>ir,ib:()=>zr,j:()=>b,ja:()=>ar,
jb:()=>Nr,k:()=>L,ka:()=>We,kb:()=>bn,l:()=>j,la:()=>Ue,lb:()=>mt,m:()=>_,ma:()=>or,n:()=>J,na:()=>lr,o:()=>G,oa:()=>ve,p:()=>Re,pa:()=>dr,q:()=>Ae,qa:()=>Ve,r:()=>qt,ra:()=>se,s:()=>C,sa:()=>fr,t:()=>Ce,
ta:()=>Je,u:()=>A,ua:()=>ur,v:()=>pn,va:()=>mn,w:()=>Ht,wa:()=>be,x:()=>Kt,xa:()=>dn,y:()=>q,ya:()=>lt,z:()=>Xt,za:()=>fn});module.exports=An(al);var gt=require("node:path"),Z=require("node:fs"),ke=require("node:path"),
Sr=require("node:fs"),Ne=require("node:path"),wt=require("node:fs"),yt=require("node:os"),yn=require("node:path"),vn=require("node:fs"),qe=require("node:path"),$e=require("node:fs"),R=require("node:path"),
k=class extends Error{},Fe=class extends Error{},Ut=e=>e instanceof Error?e.message:String(e),at=e=>e instanceof Error&&"code"in e?e.code:void 0,Br=/[^ -~\u00a0-\u200d\u2010-\u2027\u202f-\u2065\u206a-\uffff]/g,
jn={"\n":"\\n","\r":"\\r","	":"\\t"},Pr=e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`,Er=e=>e.replaceAll("##[","##\\u005b").replaceAll("<!--","<\\u0021--"),fe=e=>Er(e.replace(Br,t=>jn[t]??Pr(
t))),on=e=>e.split(/\r?\n/).map(t=>t.split("	").map(fe).join("	").replace(/^(\s*):(?=:)/,"$1\\u003a")).join(`
`),ln=e=>`${Er(JSON.stringify(e,null,2).replace(Br,t=>t===`
`?t:Pr(t)))}
`,ot=e=>`"${fe(e.replace(/["\\]/g,"\\$&").replace(/([$%])\{/g,"$1$1{"))}"`,zn={n:`
`,r:"\r",t:"	"},Vt=e=>e.replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|\$\$\{|%%\{/g,(t,r)=>r===void 0?t.slice(1):r.length===1?zn[r]??r:String.fromCodePoint(Math.min(Number.parseInt(r.slice(1),16),1114111)));
function Xe(e){return fe(e)===e?`'${e.replaceAll("'","'\\''")}'`:`$'${Array.from(Buffer.from(e),t=>{let r=String.fromCharCode(t);return/[\w.-]/.test(r)?r:`\\x${t.toString(16).padStart(2,"0")}`}).join(
"")}'`}var dn=e=>e.plans.flatMap(({findings:t})=>t);function lt({findings:e,replacements:t,error:r}){let s=[...e,...t].map(({status:n})=>n);return r||s.includes("blocks")?"block":s.some(n=>n!=="noted")?
"warn":"pass"}var Lr=["pass","warn","block"],fn=({plans:e})=>Lr.findLast(t=>e.some(r=>lt(r)===t))??"pass",un=e=>e.reduce((t,{avoidable:r})=>t+r.length,0);function Nn(e){let t=new Map(e.map(r=>[r,Lr.indexOf(
lt(r))*1e9+r.findings.reduce((s,{cost:n})=>s+n,0)]));return e.toSorted((r,s)=>(t.get(s)??0)-(t.get(r)??0))}var Jt={"index-shift":"a list shift","derived-value":"a range that follows the list",rekeyed:"\
a change of address","unknown-value":"a value that is unknown until the apply","positional-pick":"a pick by position","reordered-list":"a reordered list argument"};function m(e,...t){return e.flatMap(
(r,s)=>{let n=t[s];return n===void 0?[r]:[r,...typeof n=="string"?[{data:n}]:typeof n=="number"?[String(n)]:n]})}var T=e=>[e],pe=(e,t,r=`${t}s`)=>[`${String(e).replace(/\B(?=(\d{3})+$)/g,",")} ${e===1?
t:r}`],dt=(e,t)=>e.flatMap((r,s)=>s?[t,...r]:r);function W(e,t=3){let r=e.slice(0,e.length>t?t-1:t).map(n=>typeof n=="string"?m`${n}`:n),s=e.length>t?[...r,pe(e.length-r.length,"more","more")]:r;return s.
length<2?s.flat():[...dt(s.slice(0,-1),", ")," and ",...s.at(-1)]}var Fr=400,Gt=e=>fe(e.length>Fr?`${e.slice(0,Fr)}\u2026`:e),cn=(e,t=r=>`\`${r}\``)=>e.map(r=>typeof r=="string"?r:t(Gt(r.data))).join(
""),hn=e=>e.flatMap(t=>typeof t=="string"?[]:[t.data]);function b(e,t){let r=new Map;for(let s of e)L(r,t(s),s);return r}function L(e,t,r){let s=e.get(t);s?s.push(r):e.set(t,[r])}function j(e,t,r){return e.
has(t)||e.set(t,r()),e.get(t)}var _=e=>[...new Set(e)],J=e=>new Set(e).size===e.length,G=e=>e!==void 0,Re=e=>e.reduce((t,r)=>t+r,0),Ae=(e,t)=>e<t?-1:e>t?1:0,qt=class{leaders=new Map;leaderOf(e){let t=e;
for(let r=this.leaders.get(t);r!==void 0;r=this.leaders.get(t))t=r;return t!==e&&this.leaders.set(e,t),t}join(e,t){let[r,s]=[this.leaderOf(e),this.leaderOf(t)];r!==s&&this.leaders.set(s,r)}split(e){return[
...b(e,t=>this.leaderOf(t)).values()]}};function Se(e){let t=new WeakMap;return r=>(t.has(r)||t.set(r,e(r)),t.get(r))}var C=e=>e.action==="replace"||e.action==="delete",vt=e=>e.action==="replace"||e.action===
"create",Ce=e=>!/^(0\.|1\.0\.)/.test(e.terraformVersion??""),oe="resource_group_name",le=(...e)=>({kind:"association",identity:e}),Rr=new Map(Object.entries({terraform_data:{replaces:["triggers_replac\
e"]},null_resource:{replaces:["triggers"]},aws_vpc:{kind:"network",identity:["cidr_block"]},aws_vpc_ipv4_cidr_block_association:{parent:["vpc_id"],identity:["cidr_block"]},aws_subnet:{kind:"subnet",parent:[
"vpc_id"],identity:["availability_zone","availability_zone_id","cidr_block"]},aws_route_table:{parent:["vpc_id"]},aws_route_table_association:le("subnet_id","gateway_id"),aws_network_acl:{parent:["vpc\
_id"]},aws_network_acl_association:le("subnet_id","network_acl_id"),aws_network_acl_rule:{parent:["network_acl_id"],identity:["rule_number"],replaces:["cidr_block"]},aws_vpc_endpoint_route_table_association:le(
"vpc_endpoint_id","route_table_id"),aws_vpc_endpoint_subnet_association:le("vpc_endpoint_id","subnet_id"),aws_ec2_client_vpn_network_association:le("client_vpn_endpoint_id","subnet_id"),aws_route:{kind:"\
route",parent:["route_table_id"],identity:["destination_cidr_block","destination_ipv6_cidr_block","destination_prefix_list_id"]},aws_nat_gateway:{kind:"gateway",identity:["subnet_id"],replaces:["alloc\
ation_id"]},aws_eip:{loss:"public-ip",replaces:[]},aws_eip_association:{identity:["allocation_id"],replaces:["instance_id","network_interface_id"]},aws_security_group:{parent:["vpc_id"],identity:["nam\
e"],replaces:["description"]},aws_security_group_rule:{parent:["security_group_id"],identity:["from_port","to_port","protocol","cidr_blocks","ipv6_cidr_blocks","source_security_group_id"]},aws_instance:{
kind:"server",replaces:["ami","subnet_id","availability_zone"]},aws_network_interface:{kind:"server",replaces:["subnet_id"]},aws_efs_mount_target:{kind:"server",identity:["subnet_id","file_system_id"]},
aws_eks_node_group:{kind:"server",identity:["node_group_name"],replaces:["subnet_ids"]},aws_ebs_volume:{loss:"data",replaces:["availability_zone"]},aws_volume_attachment:{identity:["volume_id","instan\
ce_id"],replaces:["device_name"]},aws_db_instance:{loss:"data",replaces:["availability_zone","engine","username"]},aws_rds_cluster:{loss:"data",identity:["cluster_identifier"]},aws_dynamodb_table:{loss:"\
data",identity:["name"]},aws_efs_file_system:{loss:"data",identity:["creation_token"]},aws_s3_bucket:{loss:"data",identity:["bucket"]},aws_ecr_repository:{loss:"data",identity:["name"]},aws_iam_user:{
replaces:[]},aws_iam_access_key:{loss:"credentials",replaces:["user"]},azurerm_virtual_network:{kind:"network",parent:[oe],identity:["name","location"]},azurerm_subnet:{kind:"subnet",parent:[oe,"virtu\
al_network_name"],identity:["name"]},azurerm_network_security_group:{parent:[oe],identity:["name","location"]},azurerm_route_table:{parent:[oe],identity:["name","location"]},azurerm_route:{kind:"route",
parent:[oe,"route_table_name"],identity:["name"]},azurerm_subnet_network_security_group_association:le("subnet_id","network_security_group_id"),azurerm_subnet_route_table_association:le("subnet_id","r\
oute_table_id"),azurerm_subnet_nat_gateway_association:le("subnet_id","nat_gateway_id"),azurerm_nat_gateway:{kind:"gateway",parent:[oe],identity:["name"]},azurerm_public_ip:{loss:"public-ip",parent:[oe],
identity:["name"]},azurerm_managed_disk:{loss:"data",parent:[oe],identity:["name"]},azurerm_storage_account:{loss:"data",identity:["name"]},google_compute_network:{kind:"network",identity:["name"]},google_compute_subnetwork:{
kind:"subnet",parent:["network"],identity:["name","region","ip_cidr_range"]},google_compute_route:{kind:"route",parent:["network"],identity:["name","dest_range"]},google_compute_router_nat:{kind:"gate\
way",parent:["router"],identity:["name","region"]},google_compute_address:{loss:"public-ip",identity:["name","region"]},google_compute_disk:{loss:"data",identity:["name","zone"]},google_sql_database_instance:{
loss:"data",identity:["name"]},google_storage_bucket:{loss:"data",identity:["name"]}})),Tn={},A=e=>Rr.get(e)??Tn,pn=e=>Rr.has(e);function Ht(e){let{parent:t=[],identity:r=[],replaces:s=[]}=A(e);return[
...t,...r,...s]}var Kt=e=>/_(availability_zones|compute_zones|availability_domains)$/.test(e);function q(e){let[,t,r]=typeof e=="string"&&/^([\da-f.:]+)\/(\d{1,3})$/i.exec(e)||[];if(!t)return;let s=t.
includes(":")?128:32,n=s===32?In(t):Bn(t),i=Number(r);if(n===void 0||i>s)return;let a=1n<<BigInt(s-i),o=n-n%a;return{width:s,prefix:i,start:o,end:o+a}}function In(e){let t=e.split(".");if(!(t.length!==
4||!t.every(r=>/^\d+$/.test(r)&&Number(r)<256)))return BigInt(t.reduce((r,s)=>r*256+Number(s),0))}function Bn(e){let[t=[],r]=e.split("::").map(i=>i?i.split(":"):[]),s=r?Math.max(0,8-t.length-r.length):
0,n=[...t,...Array(s).fill("0"),...r??[]];if(!(n.length!==8||!n.every(i=>/^[\da-f]{1,4}$/i.test(i))))return BigInt(`0x${n.map(i=>i.padStart(4,"0")).join("")}`)}function Xt(e,t){if(e===32)return[24n,16n,
8n,0n].map(s=>t>>s&255n).join(".");let r=t.toString(16).padStart(32,"0").match(/.{4}/g)??[];return new URL(`http://[${r.join(":")}]`).hostname.slice(1,-1)}var Zt=({width:e,start:t,prefix:r})=>`${Xt(e,
t)}/${r}`,Yt=e=>e.end-e.start;function Qt(e,t,r){if(t<e.prefix||t>e.width||r<0n)return;let s=1n<<BigInt(e.width-t),n=e.start+r*s;return n<e.end?{width:e.width,prefix:t,start:n,end:n+s}:void 0}function Pn(e,t){
let r=1n<<BigInt(e.width-t),s=e.start-e.start%r;return{width:e.width,prefix:t,start:s,end:s+r}}var Ze=class{exact=new Map;inside=new Map;add(e,t){this.exact.set(bt(e),t);for(let r of Cr(e))this.inside.
set(r,t)}overlapping(e){let t=Cr(e).find(r=>this.exact.has(r));return t===void 0?this.inside.get(bt(e)):this.exact.get(t)}},bt=({width:e,start:t,prefix:r})=>(e===32?"4":"6")+t.toString(2).padStart(e,"\
0").slice(0,r);function Cr(e){let t=bt(e);return Array.from(t,(r,s)=>t.slice(0,t.length-s))}var Me={address:"",path:"",name:"",key:void 0},I=(e,t)=>e?`${e}.${t}`:t,ee=e=>e===void 0?"":`[${typeof e=="n\
umber"?e:ot(e)}]`,er=e=>e.parent?I(er(e.parent),`module.${e.name}${ee(e.key)}`):"",je=e=>e.parent?[...je(e.parent),e]:[],Dr=/module\.([^.[]+)(?:\[(?:(\d+)|"((?:[^"\\]|\\.)*)")\])?\.?/gsy,En=class{known=new Map(
[["",Me]]);get(e){let t=this.known.get(e);if(t)return t;let r=Me;for(let s of e.matchAll(Dr)){let[n,i="",a,o]=s,l=e.slice(0,s.index+n.length).replace(/\.$/,""),d=a!==void 0?Number(a):o===void 0?void 0:
Vt(o);r=this.known.get(l)??{address:l,path:I(r.path,`module.${i}`),name:i,key:d,parent:r},this.known.set(l,r)}return r}};function Ln(e){return Array.from(e.matchAll(Dr),([t])=>t).join("").replace(/\.$/,
"")}var Fn=(e,t)=>typeof e=="number"&&typeof t=="number"?e-t:Ae(String(e??""),String(t??""));function tr(e){let t=e.map(r=>{let s=r.split(/\*+/).map(n=>n.replace(/[\\^$.+?()[\]{}|]/g,"\\$&"));return new RegExp(
`^${s.join(".*")}($|[.[])`,"s")});return r=>t.some(s=>s.test(r))}var H=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);function O(e,t){if(!(typeof e!="object"||e===null||!Object.hasOwn(e,t)))return e[t]}
function U(e,t){let r=e;for(let s of t)r=O(r,s);return r}var K=e=>typeof e=="string"?e:void 0,te=e=>Array.isArray(e)?e:[],V=e=>H(e)?e:{};function Rn(e){return typeof e!="object"||e===null?!e:Object.keys(
e).length===0}function N(e){if(typeof e=="string")return e;if(e===void 0||Rn(e))return"";if(Array.isArray(e))return JSON.stringify(e.map(N));if(!H(e))return String(e);let t=Object.keys(e).sort().map(r=>[
r,N(e[r])]).filter(([,r])=>r);return t.length?JSON.stringify(t):""}function De(e){if(typeof e!="object"||e===null)return e===!0;for(let t in e)if(De(e[t]))return!0;return!1}function me(e,t){let r=e;for(let s of t){
if(!r||r===!0)return r===!0;r=O(r,s)}return De(r)}function Ye(e,t){if(typeof e=="string"||typeof e=="number")t(e);else if(typeof e=="object"&&e!==null)for(let r of Object.values(e))Ye(r,t)}function X(e){
let t=[];return Ye(e,r=>typeof r=="string"&&t.push(r)),t}var Cn=/^(data\.[^.]+\.[^.[]+|[^.]+\.[^.[]+)(.*)$/s,Dn=20,Wn=class{constructor(e,t){this.variables=t,this.index("",V(O(e,"root_module")))}variables;modules=new Map;calls=new Map;blocks=new Map;traced=new Map;written;index(e,t){
this.modules.set(e,t);for(let r of te(t.resources).filter(H))this.blocks.set(I(e,`${r.mode==="data"?"data.":""}${r.type}.${r.name}`),r);for(let[r,s]of Object.entries(V(t.module_calls)))this.calls.set(
I(e,`module.${r}`),V(s)),this.index(I(e,`module.${r}`),V(O(s,"module")))}get blockNames(){return[...this.blocks.keys()]}declares(e){return this.blocks.has(e)}variablesOf(e){return V(this.modules.get(e)?.
variables)}argumentsOf(e){return V(this.blocks.get(e)?.expressions)}foreignCall(e){for(let t of je(e)){let r=K(this.calls.get(t.path)?.source);if(r&&!rr(r))return{module:t,source:Vn(r)}}}argumentSources(e,t){
let r=`${e.type}.${e.name}`;return j(this.traced,`${e.module.address}\0${r}\0${t}`,()=>this.trace(O(this.argumentsOf(I(e.module.path,r)),t),e.module,0))}repetitionSources({module:e,type:t,name:r}){return this.
trace(kt(this.blocks.get(I(e.path,`${t}.${r}`))),e,0)}callSources(e){return e.parent?this.trace(kt(this.calls.get(e.path)),e.parent,0):[]}inputSources(e){return Object.keys(e.parent?V(this.calls.get(e.
path)?.expressions):this.variables).flatMap(t=>this.traceVariable(t,"",e,0))}isWrittenOut(e){return this.written??=new Set([...X(this.variables),...[...this.calls.values(),...this.blocks.values()].flatMap(
({expressions:t})=>X(t)),...[...this.calls.values(),...this.blocks.values()].flatMap(t=>X(kt(t))),...[...this.modules].flatMap(([t,r])=>t?X(r.variables):[])]),this.written.has(e)}sensitiveValues(){return[
...this.modules.keys()].flatMap(e=>Object.entries(this.variablesOf(e)).filter(([,t])=>O(t,"sensitive")===!0).flatMap(([t,r])=>[O(r,"default")??null,(e?O(this.input(e,t),"constant_value"):O(this.variables,
t))??null]))}copiesObjects(e,t){let r=Qe(O(this.argumentsOf(e),t)).filter(s=>s!=="count.index");return r.length>0&&!r.some(s=>/^(var|local|each)\./.test(s))}readsSensitive(e,t){let r=/^(?:module\.[^.]+\.)*/.
exec(e)?.[0].slice(0,-1)??"";return this.isSensitive(O(this.argumentsOf(e),t),r)}isSensitive(e,t){return Qe(e).some(r=>{let s=/^var\.([^.[]+)/.exec(r)?.[1];return s?O(O(this.variablesOf(t),s),"sensiti\
ve")===!0?!0:t!==""&&this.isSensitive(this.input(t,s),t.replace(/\.?module\.[^.]+$/,"")):!1})}input(e,t){return O(this.calls.get(e)?.expressions,t)}trace(e,t,r){if(r>Dn)return[];let s=Qe(e);return s.filter(
n=>!s.some(i=>i.startsWith(`${n}.`)||i.startsWith(`${n}[`))).flatMap(n=>{let[,i="",a=""]=Cn.exec(n)??[],[o,l=""]=i.split(".");return o==="var"?this.traceVariable(l,a,t,r):o==="module"?this.traceOutput(
l,a,t,r):!o||["path","terraform","self"].includes(o)?[]:[{kind:Un.get(o)??"resource",module:t,name:i,rest:a}]})}traceVariable(e,t,r,s){let n={kind:"variable",module:r,name:`var.${e}`,rest:t};if(!r.parent)
return[{...n,value:O(this.variables,e)}];let i=this.input(r.path,e);if(i===void 0)return[{...n,value:O(O(this.variablesOf(r.path),e),"default")}];let a=this.trace(i,r.parent,s+1);if(a.length)return a.
map(l=>({...l,rest:l.rest+t}));let o=O(i,"constant_value");return[{kind:"input",module:r.parent,name:`module.${r.name}.${e}`,rest:t,value:o}]}traceOutput(e,t,r,s){let[,n="",i,a=""]=/^(\[.*?\])?(?:\.([^.[]+))?(.*)$/s.
exec(t)??[],o=I(r.path,`module.${e}`),l={address:I(r.address,`module.${e}${n}`),path:o,name:e,key:void 0,parent:r},d=V(this.modules.get(o)?.outputs);return this.trace(i?O(d,i):d,l,s+1).map(f=>({...f,rest:f.
rest+a}))}},Un=new Map([["local","local"],["data","lookup"],["count","position"],["each","each"]]),kt=e=>e?.count_expression??e?.for_each_expression;function Qe(e){return typeof e!="object"||e===null?
[]:_(Object.entries(e).flatMap(([t,r])=>t==="constant_value"?[]:t==="references"?X(r):Qe(r)))}var rr=e=>/^\.\.?[/\\]/.test(e),Vn=e=>e.replace(/\/\/[^/]*@/,"//").replace(/\?.*/s,""),B=e=>I(e.module.address,
e.name),Q=e=>I(e.module.path,e.name),ue=e=>!["position","each","resource"].includes(e.kind),Jn=new Set(["id","arn","self_link","tags_all","effective_labels","terraform_labels","timeouts"]),Gn=16,qn=/^(name|Name|identifier|bucket|display_name|username|email|account_id|filename)$/,
Hn=/^(availability_zone(_id)?|az|zone|region|location)$/,Kn=/^[a-z]{2}(-[a-z]+)+-\d[a-z]$/,P=e=>e.join("\0"),Wr=(e,t)=>e.length>0||!Jn.has(t),Ur=e=>typeof e!="object"||e===null||Array.isArray(e)&&e.length>
Gn;function Oe(e,t,r=[]){for(let s in e){let n=e[s];if(!n||!Wr(r,s))continue;let i=Array.isArray(e)?Number(s):s;Ur(n)?t([...r,i],n):Oe(n,t,[...r,i])}}var F=e=>e[0]==="tags"||e[0]==="labels";function ze(e,t,r){
let s=String(t.findLast(n=>typeof n=="string"));return typeof r=="boolean"?"flag":A(e).parent?.includes(String(t[0]))?"parent":q(r)?"range":qn.test(s)?"name":Hn.test(s)||!F(t)&&Kn.test(String(r))?"zon\
e":"other"}var S=(e,t)=>N(U(e.before,t)),z=(e,t)=>me(e.unknown,t)?void 0:N(U(e.after,t));function sr(e,t){let r=[];return e.before===t.after||(Oe(e.before,(s,n)=>{let[i,a]=[N(n),z(t,s)];i!==a&&r.push(
{path:s,from:i,to:a})}),Oe(t.after,(s,n)=>{S(e,s)===""&&r.push({path:s,from:"",to:N(n)})})),r}function ce(e,t){if(e[0]!==t[0])return!1;let[r,s]=[e,t].map(n=>n.filter(i=>typeof i=="string"));return r.every(
(n,i)=>i>=s.length||n===s[i])}var ae=e=>e.filter(t=>typeof t=="string").join("."),Vr=Se(e=>b(e.lookups,({module:t})=>t)),Xn=Se(e=>b(e.lookups,({block:t})=>t));function Zn(e,t){return[...je(t).reverse(),
Me].flatMap(r=>Vr(e).get(r)??[])}function ge(e,t){return t.flatMap(r=>{if(r.kind==="local")return Zn(e,r.module);let s=r.kind==="lookup"&&Xn(e).get(Q(r))||[],n=Vr(e).get(r.module)?.filter(({block:i})=>i===
Q(r));return n?.length?n:s})}var $t=e=>Kt(e.type)?te(e.values?.names):[],Jr=e=>e.news.length-e.olds.length,Gr=e=>e.news.length>e.kept,qr=e=>e.olds.length>e.kept,Hr=e=>e.toSorted((t,r)=>t.start<r.start?
-1:1),Yn=e=>e.tiers.some(t=>Gr(t)||qr(t)),Qn=Se(({tiers:e})=>{let[t,r]=[new Ze,new Ze];for(let{olds:s,news:n}of e){for(let i of s)t.add(i,!0);for(let i of n)r.add(i,!0)}return{held:t,wanted:r,anyGain:e.
some(Gr),anyLoss:e.some(qr)}});function Kr(e,t){if(e.changed.some(({from:a,to:o})=>a.prefix!==o.prefix))return!1;let{held:r,wanted:s,anyGain:n,anyLoss:i}=Qn(t);return e.changed.every(({from:a,to:o})=>{
let[l,d]=[s.overlapping(a),r.overlapping(o)];return l&&d||l&&n||d&&i})}function Xr(e,t){let[r,s]=[Hr(e.olds),Hr(e.news)],n=a=>Number((a.start-t.range.start)/Yt(a)),i=r.slice(0,s.length).map((a,o)=>n(s[o])-
n(a));return _(i).length===1?[n(r[0]),n(s[0])]:void 0}var Zr=e=>Math.max(e.tiers.length,4);function ei(e,t){let[r,s]=Xr(e,t)??[0,0];return t.tiers.some(n=>{let i=(s-r)/Jr(n);return Number.isInteger(i)&&
i>=1&&i<=Zr(t)&&r>=i*n.olds.length})}var Yr=e=>[-2,-1,1,2].map(t=>e+t).filter(t=>t>1);function ti(e,t,r){let[s,n]=Xr(e,t)??[0,0],i=n/r;return Number.isInteger(i)&&i>=1&&i<=Zr(t)&&Yr(r).includes(s/i)}function ri(e,t){
let[r,s]=[e.olds,e.news].map(n=>_(n.map(({prefix:i})=>i)));if(!(r?.length!==1||s?.length!==1||r[0]===s[0]))return[r[0]-t.range.prefix,s[0]-t.range.prefix]}var et=e=>Math.ceil(Math.log2(e));function si([
e,t],r){return[[Re(r.tiers.map(({olds:s})=>s.length)),Re(r.tiers.map(({news:s})=>s.length))],...r.tiers.map(({olds:s,news:n})=>[s.length,n.length])].some(([s,n])=>[1,2,3,4,5,6,8].some(i=>{let a=e-et(i*
s);return a>=0&&(a===0||i===1)&&t-et(i*n)===a}))}function ni([e,t],r,s){let n=r.tiers.filter(({changed:i})=>i.length).length;return t===et(n*s)&&Yr(s).some(i=>e===et(n*i))}var ii=([e,t],r)=>r.tiers.some(
s=>Math.sign(Jr(s))===Math.sign(t-e)),ai=/^[a-z]+\d(-[a-z\d]+)*-az\d$/,oi=/^(us|eu|ap|sa|ca|me|af|il|cn|mx|asia|australia|europe|[a-z]+america)(-[a-z]+)+-?\d[a-z]?$/,nr=e=>ai.test(e)||oi.test(e)||/\/\d+$/.
test(e);function li(e,t){let r=[...e,...t];if(r.every(({key:l})=>typeof l=="number"))return[Te(e,t,Number)];if(!(r.every(({key:l})=>typeof l=="string"&&/\d/.test(l))&&!e.some(({key:l})=>nr(String(l)))))
return[Te(e,t)];let s=Qr(e,t);if(s)return[Te(e,t,s)];let n=({key:l})=>String(l).replace(/\d+/g,"#"),[i,a]=[b(e,n),b(t,n)],o=_([...i.keys(),...a.keys()]).map(l=>{let[d,f]=[i.get(l)??[],a.get(l)??[]];return Te(
d,f,Qr(d,f))});return o.every(l=>l.positionOf)&&o.some(l=>l.olds.length>1||l.news.length>1)?o:[Te(e,t)]}function Te(e,t,r){let s=(n,i)=>r?r(n.key)-r(i.key):Fn(n.key,i.key);return{olds:e.sort(s),news:t.
sort(s),...r&&{positionOf:r}}}function Qr(e,t){let[r]=[...e,...t],s=/^\d+$/.test(String(r?.key));if(!(e.length<2&&t.length<2&&!s&&!/\b0\b|_0/.test(String(r?.key))))for(let n of[0,-1]){let i=a=>Number(
String(a).match(/\d+/g)?.at(n));for(let a of[0,1]){let o=l=>{let d=l.map(({key:f})=>i(f)-a);return J(d)&&d.every(f=>f>=0&&f<l.length)};if(o(e)&&o(t))return l=>i(l)-a}}}var x=e=>"action"in e;function di(e){
let t=new Map,r=s=>j(t,s,()=>{let{key:n,address:i}=s,a={key:n,address:i,module:s,blocks:new Map,calls:new Map,hasOld:!1,hasNew:!1,changes:!1};return s.parent&&L(r(s.parent).calls,s.path,a),a});r(Me);for(let[
s,n]of b(e,i=>i.module)){r(s).blocks=b(n,l=>l.block);let[i,a,o]=[n.some(es),n.some(ts),n.some(_t)];for(let l=s;l;l=l.parent){let d=r(l);d.hasOld||=i,d.hasNew||=a,d.changes||=o}}return t}var es=e=>x(e)?
e.before!==void 0:e.hasOld,ts=e=>x(e)?e.after!==void 0:e.hasNew,_t=e=>x(e)?e.action!=="keep":e.changes;function fi(e,t){let r=[],s=(n,i,a=[])=>{let o=e!==t||i.some(_t);for(let{olds:l,news:d,positionOf:f}of li(
i.filter(es),a.filter(ts))){let u=(t??e).module;r.push({block:n,module:e.module,newModule:u,olds:l,news:d,positionOf:f,changes:o,carriers:[],state:"open"})}};for(let[n,i]of e.blocks)s(n,i,t?.blocks.get(
n));for(let[n,i]of e.calls)s(n,i,t?.calls.get(n));return r}function we(e){return x(e)?new Map([["",e]]):new Map(re(e).map(t=>[t.address.slice(e.address.length+1),t]))}function re(e){return x(e)?[e]:[...[
...e.blocks.values()].flat(),...[...e.calls.values()].flat().flatMap(re)]}var ye=e=>e.positionOf!==void 0&&e.olds.length>0&&Math.max(e.olds.length,e.news.length)>1,St={confidence:"certain",motion:"sli\
des"};function ui(e){let t=new Map;for(let r of e.series){if(r.state==="dropped"||!r.changes||!r.olds.every(x))continue;let s=e.columns(r);for(let n of s.filter(({role:i,path:a})=>i==="range"&&!F(a)))
for(let[i,a]of ci(e,r,n))L(t,i,a);if(!r.positionOf)for(let n of s)mi(e,r,n)}for(let r of t.values()){let s=r.filter(({changed:d})=>d.length);if(!s.length)continue;let[{slot:n,path:i}]=s[0].pins,a={tiers:r,
range:ft(e,n,i)},o=s.map(d=>rs(e,d,hi(e,d,a))).filter(G),l=r.filter(({series:d})=>d.state==="shifted"&&d.olds.length!==d.news.length);for(let d of o){let f=l[0]&&e.origins.get(l[0].series);e.clusters.
join(f??o[0],d)}}}function ci(e,t,r){let s=new Map,{kind:n,parent:i=[]}=A(r.sample.type),a=(o,l,d)=>{let f=i.length?i.map(c=>l(o,[c])).join():o.module.path,u=`${n??o.type} ${d.width} ${f}`;return s.has(
u)||s.set(u,{series:t,column:r,olds:[],news:[],changed:[],kept:0,pins:[]}),s.get(u)};for(let o of t.news){let l=q(z(o,r.path));l&&a(o,z,l).news.push(l)}for(let o of t.olds){let l=S(o,r.path),d=q(l);if(!d)
continue;let f=a(o,S,d);f.olds.push(d);let u=e.destinationOf(o),c=u&&z(u,r.path),h=q(c);!h||!c||(f.kept++,c!==l&&(f.changed.push({from:d,to:h}),f.pins.push({slot:o,path:r.path,present:l,planned:c})))}
return s}function ft(e,t,r){let s=q(S(t,r)),n=e.links.from(t).flatMap(({target:l})=>X(l.before)),i=e.plan.configuration.argumentSources(t,r[0]??"").flatMap(({value:l})=>K(l)??[]),a=l=>l?.width===s.width&&
l.prefix<s.prefix&&l.start<=s.start&&s.end<=l.end,o=(s.width===32?[16,8]:[56,48,32]).find(l=>l<s.prefix)??0;return[...i,...n].map(q).find(a)??Pn(s,o)}function hi(e,t,r){let{plan:s}=e,n=e.columnSources(
t.column),i=e.repetitionSources(t.series).filter(ue);if(t.pins.every(({planned:f})=>s.configuration.isWrittenOut(f)))return!t.series.positionOf&&[...n,...i].some(({value:f})=>pi(f,t.pins[0]?.planned))&&
Kr(t,r)?St:void 0;if(!t.series.positionOf&&ir(n,i))return;let a=ge(s,n).find(f=>$t(f).length),o=a?$t(a).length:0,l=ri(t,r);if(l){let f="is resized";return si(l,r)&&Mt(n,i)?{confidence:"certain",motion:f}:
a&&ni(l,r,o)?{confidence:"certain",motion:f,lookup:a}:ii(l,r)&&Mt(n,i)?{confidence:"likely",motion:f}:void 0}if(Kr(t,r)||ei(t,r)&&Mt(n,i))return St;let d=!Yn(r);return a&&d&&ti(t,r,o)?{...St,lookup:a}:
void 0}var pi=(e,t)=>Array.isArray(e)&&e.includes(t??null),Mt=(e,t)=>!e.length&&!t.length||e.some(({value:r})=>typeof r!="string");function ir(e,t){return[...e,...t].some(({value:r})=>{let s=!1;return typeof r==
"object"&&Ye(r,n=>s||=/^\d+$/.test(String(n))),s})}function rs(e,t,r){if(!r)return;let{series:s,column:n}=t,i={cause:"derived-value",sources:e.columnSources(n),series:s,path:n.path,...r};for(let a of t.
pins){L(e.pins,a.slot,a),e.origins.set(a.slot,i);let o=e.originAround(a.slot);o&&e.clusters.join(o,i)}return i}function mi(e,t,r){let{path:s,role:n,sample:i}=r;if(n==="range"||r.targets||!e.forces(i.type,
s))return;let a=t.olds.filter(c=>e.destinationOf(c)===c),o=a.map(c=>({slot:c,path:s,present:S(c,s),planned:z(c,s)??""})).filter(c=>c.present!==c.planned),[l,d]=[new Set(r.olds),new Set(r.news)];if(!o.
length||!o.every(c=>c.planned&&(l.has(c.planned)||d.has(c.present))))return;let f=new Set(e.repetitionSources(t).map(B));if(!e.columnSources(r).some(c=>f.has(B(c))&&Array.isArray(c.value)))return;let u={
series:t,column:r,pins:o,olds:[],news:[],changed:[],kept:a.length};rs(e,u,{confidence:"likely",motion:"slides"})}var ar=["index-shift","derived-value","rekeyed","unknown-value","positional-pick","reor\
dered-list"];function ss(e,t){let r=[],s=new Map,[n,i]=[e.olds.map(we),e.news.map(we)],a=(o,l,d,f,u,c)=>{if(Ur(c)){if(!u.column){let{path:h}=u,[p,y]=[Array(n.length).fill(""),Array(i.length).fill("")];
u.column={part:o,sample:l,path:h,role:ze(l.type,h,c),targets:void 0,olds:p,news:y},r.push(u.column)}u.column[d][f]=typeof c=="string"?c:N(c);return}for(let h in c){let p=c[h];if(!p||!Wr(u.path,h))continue;
u.next??=new Map;let y=u.next.get(h);y||(y={path:[...u.path,Array.isArray(c)?Number(h):h],column:void 0,next:void 0},u.next.set(h,y)),a(o,l,d,f,y,p)}};for(let[o,l]of[["olds",n],["news",i]])l.forEach((d,f)=>{
for(let[u,c]of d){let h=j(s,u,()=>({path:[],column:void 0,next:void 0}));a(u,c,o,f,h,(o==="olds"?c.before:c.after)??{})}});for(let o of r){let{part:l,path:d,role:f}=o;for(let u=0;u<i.length;u++)me(i[u]?.
get(l)?.unknown,d)&&(o.news[u]=void 0);!F(d)&&(f==="other"||f==="parent")&&gi(o,n,t)}return r}function gi(e,t,r){let s=e.olds.map((n,i)=>n?r.targetOf(t[i]?.get(e.part),n):void 0);s.some(G)&&(e.targets=
s,e.role==="other"&&(e.role="link"))}var Ie=({olds:e,news:t})=>e.every((r,s)=>s>=t.length||t[s]===r),ns=e=>J(e.olds)&&J(e.news)&&!e.olds.includes("");function is({olds:e,news:t}){let r=new Set(e.filter(
(s,n)=>t[n]!==s&&(n>=t.length||t[n]!==void 0)));if(t.some(G))for(let[s,n]of e.entries())t[s]===void 0&&r.add(n);return t.filter((s,n)=>s&&s!==e[n]&&r.has(s)).length}function We(e){let t=r=>e.every((s,n)=>s?.
match(/\d+/g)?.some(i=>Number(i)===n+r));return t(0)||t(1)}var as="(to be created)";function wi(e,t){let{targets:r}=t;if(!r)return t;let s=(n,i)=>n?vt(n)?as:n.address:`(gone ${i})`;return{...t,olds:t.
olds.map((n,i)=>r[i]?s(e.destinationOf(r[i]),i):n),news:t.news.map(n=>n===void 0?as:e.links.ownerOf(n)?.address??n)}}function yi(e,t,r){let s=t.olds.every(x)?new Set:bi(r),n=r.filter(i=>!s.has(i)&&vi(
e,t,i));return n.every(({role:i})=>i==="range")&&n.every(i=>ki(e,t,i))?[]:n}function vi(e,t,r){let s=is(r);if(!s||r.role==="flag")return!1;if(r.role!=="other"||e.forces(r.sample.type,r.path))return!0;
if(r.olds.every(i=>/^[\d.]*$/.test(i))||!ns(r))return!1;let n=new Set(e.repetitionSources(t).map(B));return e.columnSources(r).some(i=>n.has(B(i)))||s>2||t.olds.length!==t.news.length||F(r.path)}function bi(e){
let t=e.filter(({part:n,role:i})=>n.endsWith("]")&&(i==="zone"||i==="range")),r=[...b(t,({sample:n})=>n.block).values()].filter(n=>{let i=[...b(n,({part:o})=>o).values()],a=(o,l)=>i.map(d=>d.map(f=>f[o][l]??
"").filter(f=>f).join());return n[0]?.news.every((o,l)=>{let d=new Set(a("olds",l));return a("news",l).every(f=>!f||d.has(f))})}),s=new Set(r.map(n=>n[0]?.sample.block));return new Set(e.filter(({sample:n,
part:i})=>i.endsWith("]")&&s.has(n.block)))}function ki(e,t,r){let{olds:s}=r,n=r.news.filter(G);if(n.every(f=>e.plan.configuration.isWrittenOut(f)))return!1;let[i,a]=s.length<n.length?[s,new Set(n)]:[
n,new Set(s)];if(i.every(f=>a.has(f)))return!1;let o=s.slice(0,n.length).map((f,u)=>(q(n[u])?.start??0n)-(q(f)?.start??0n));if(_(o).length>1)return!1;let l=new Set(e.repetitionSources(t).map(B)),d=e.columnSources(
r);return!(s.length===n.length&&d.length>0&&d.every(f=>l.has(B(f))))}function os(e){let t=e.filter(({role:r})=>r==="zone");return e.find(r=>r.role==="name"&&Ie(r)&&J(r.olds)&&r.olds.length>1&&!We(r.olds)&&
!t.some(s=>Ot(r,s)))}function Ot(e,t){return new Set(t.olds).size<2?!1:e.olds.every((r,s)=>{let n=t.olds[s]??"";return r.includes(n)||r.split(/[^a-z]+/i).includes(n.slice(-1))})}function $i(e,t,r){let s=Array(
r[0]).fill(void 0),n=new Set,i=e.filter(({role:a})=>a==="parent");for(let a of _i(e,t)){let o=[...i,...a],l=(u,c)=>o.map(h=>h[u][c]??"?").join("\0"),d=b(ls(r[1]).filter(u=>!n.has(u)),u=>l("news",u)),f=ls(
r[0]).filter(u=>s[u]===void 0);for(let[u,c]of b(f,h=>l("olds",h)))for(let[h,p]of Si(c,d.get(u)??[]))s[h]=p,n.add(p)}return s.map((a,o)=>a??(o<r[1]&&!n.has(o)?o:void 0))}function _i(e,t){let r=o=>t.filter(
l=>l.role===o),s=e.filter(o=>t.includes(o)||!o.news.includes(void 0)),n=t.filter(({role:o})=>o!=="range"),i=r("range").length?t.filter(({role:o})=>o!=="name"):[],a=r("name").length?r("name").filter(ns).
map(o=>[o]):[r("zone")];return[s,t,n,i,...a].filter(o=>o.length)}function Si(e,t){let r=new Set(e.length===t.length?[]:Mi(e,t)),s=t.filter(i=>!r.has(i)),n=e.filter(i=>!r.has(i)).slice(0,s.length);return[
...Array.from(r,i=>[i,i]),...n.map((i,a)=>[i,s[a]])]}function Mi(e,t){let r=new Set(t);return e.filter(s=>r.has(s))}var ls=e=>Array.from({length:e},(t,r)=>r);function Ue(e,t,r){let s=r.targets?.map(i=>i&&
e.positionalEntry(i)),n=s?.[0]&&e.seriesOf(s[0]);return!s||!n||n===t||!xt(t,n)?void 0:r.news.every((i,a)=>i===void 0||a>=r.olds.length||i===r.olds[a])&&s.every((i,a)=>i===n.olds[a])?n:void 0}var xt=(e,t)=>e.
olds.length===t.olds.length&&e.news.length===t.news.length,Oi=class{constructor(e){this.world=e}world;users;firm=new Map;spreadFrom(e){let t=[...e],r=(s,n)=>{for(let i of n)i.state==="open"&&!this.isFirm(
i)?(this.follow(i,s),t.push(i)):i.state==="shifted"&&this.join(s,i)};for(let s of t){let n=this.usersOf(s).filter(i=>xt(i,s)&&this.targetsOf(i).includes(s));r(s,[...n,...this.targetsOf(s),...this.countedAlike(
s)])}return t.flatMap(s=>this.usersOf(s)).filter(({state:s,olds:n})=>s==="open"&&n.every(x))}joinSameList(){let e=this.world.series.filter(r=>r.state==="shifted"),t=new Map;for(let r of e){let{sources:s}=this.
world.origins.get(r),n=s.filter(({value:a})=>a===void 0||typeof a=="object");for(let a of n.filter(o=>this.holdsMembers(r,o.value)))L(t,B(a),r);s.length||L(t,`${r.module.address} ${this.order(r)}`,r);
let i=r.carriers.find(({role:a})=>a==="zone");i&&L(t,`${r.module.address} ${_(i.olds)} ${_(i.news)}`,r)}for(let[r,...s]of t.values())for(let n of s)this.join(r,n)}holdsMembers(e,t){return Array.isArray(
t)||e.carriers.some(({path:r})=>!F(r))}order(e){return e.olds.map(t=>this.world.destinationOf(t)?.key).join()}join(e,t){this.world.clusters.join(this.world.origins.get(e),this.world.origins.get(t))}follow(e,t){
let{world:r}=this;e.state="shifted";let{confidence:s}=r.origins.get(t);r.origins.set(e,{cause:"index-shift",confidence:s,sources:[],series:e}),this.join(t,e);let n=new Map(t.news.map((i,a)=>[i,a]));for(let[
i,a]of t.olds.entries()){let o=r.destinationOf(a);r.send(e.olds[i]??a,o&&e.news[n.get(o)])}}isFirm(e){return j(this.firm,e,()=>{let t=this.world.columns(e),r=os(t);if(t.some(n=>n.role==="zone"&&A(n.sample.
type).kind==="subnet"&&new Set(n.olds).size>1&&Ie(n))||r&&!F(r.path))return!0;this.firm.set(e,!1);let s=this.targetsOf(e,!0);return!s.some(({state:n})=>n==="shifted")&&s.some(n=>this.isFirm(n))})}targetsOf(e,t=!1){
let{world:r}=this;return r.columns(e).filter(({targets:s,sample:n,path:i})=>s&&(!t||r.forces(n.type,i))).map(s=>Ue(r,e,s)).filter(G)}usersOf(e){let{world:t}=this;if(!this.users){this.users=new Map;for(let r of t.
series.filter(ye))for(let{target:s}of re(r.olds[0]).flatMap(n=>t.links.from(n))){let n=t.positionalEntry(s);n&&L(this.users,t.seriesOf(n),r)}}return _(this.users.get(e)??[]).filter(r=>r.state!=="dropp\
ed")}countedAlike(e){let{world:t}=this;if(!e.carriers.length)return[];let r=t.repetitionSources(e).filter(a=>ue(a)&&typeof a.value!="boolean"),s=new Set(e.carriers.flatMap(a=>t.columnSources(a)).map(B)),
n=e.carriers.every(({role:a})=>a==="range"),i=new Set(r.map(B).filter(a=>!n||s.has(a)));return(b(t.seriesBeside(e),({state:a})=>a).get("open")??[]).filter(a=>ye(a)&&xt(e,a)&&t.repetitionSources(a).some(
o=>i.has(B(o))||Q(o)===e.block)&&!this.readsPosition(a))}readsPosition(e){let[t]=e.olds;if(!t||!x(t))return!0;let{configuration:r}=this.world.plan;return Object.keys(r.argumentsOf(t.block)).filter(s=>!F(
[s])).some(s=>r.argumentSources(t,s).some(({kind:n})=>n==="position"||n==="each"))}};function xi(e){let t=new Oi(e),r=new Set,s=new Set,n=a=>{for(let o of t.spreadFrom(a))!o.changes&&!s.has(o)&&r.add(
o)},i=a=>{if(r.delete(a)){s.add(a);for(let o of ds(e,a))i(o);a.state==="open"&&fs(e,a)&&n([a])}};for(let a=0;a<e.series.length;){let o=[];for(;a<e.series.length;a++){let l=e.series[a];l.state!=="open"||
!l.changes||!ye(l)||(l.olds.every(x)&&ds(e,l).length?r.add(l):fs(e,l)&&o.push(l))}n(o);for(let l of r)i(l)}t.joinSameList()}function ds(e,t){return e.columns(t).filter(r=>r.targets&&!Ue(e,t,r)).map(({
targets:r})=>r?.find(G)).map(r=>r&&e.positionalEntry(r)).map(r=>r&&!`${t.module.address}.`.startsWith(`${r.address}.`)?e.seriesOf(r):void 0).filter(r=>r!==void 0&&r!==t)}function fs(e,t){let r=!t.olds.
every(x);if(r&&!Ai(e,t))return!1;let s=e.columns(t).filter(d=>!d.targets||!(Ue(e,t,d)||r&&ji(t,d))).map(d=>wi(e,d)),n=yi(e,t,s);if(!n.length)return!1;let i=os(s);if(i&&zi(e,i,n))return!1;let a=$i(s,n,
[t.olds.length,t.news.length]);if(a.every((d,f)=>d===void 0||d===f))return!1;t.state="shifted",t.carriers=n;let o=n.flatMap(d=>e.columnSources(d)),l=i?"likely":Ni(n,a);e.origins.set(t,{cause:"index-sh\
ift",confidence:l,sources:o,series:t});for(let[d,f]of t.olds.entries())e.send(f,t.news[a[d]??-1]);return Ti(e,t,s,a),!0}function Ai(e,t){let[r,s]=[t.olds,t.news].map(n=>n.filter(_t));return r.length*2>
t.olds.length||t.module!==t.newModule||ss({...t,olds:r,news:s},e.links).some(n=>is(n)>0)}var ji=(e,t)=>t.targets?.some((r,s)=>r?.address.startsWith(`${e.olds[s]?.address}.`))??!1;function zi(e,t,r){let s=new Set(
e.columnSources(t).map(B));return r.every(n=>{let i=e.columnSources(n);return i.length>0&&i.every(a=>s.has(B(a)))})}function Ni(e,t){let[r]=e;if(!e.every(({role:n})=>n==="link")||J(r.olds))return"cert\
ain";let s=(n,i)=>r.olds[i]?.startsWith("(gone")||n!==void 0&&r.news[n]===r.olds[i];return t.every(s)?"certain":"likely"}function Ti(e,t,r,s){let[n,...i]=t.carriers.filter(({path:f})=>!F(f)),a=r.find(
f=>f.role==="range"&&Ie(f));if(n?.role!=="zone"||i.length||!a||A(n.sample.type).kind!=="subnet"||t.olds.length!==t.news.length||J(n.olds))return;let[o,l]=[new Set(n.news),new Set(s)],d=t.news.filter((f,u)=>!l.
has(u));for(let[f,u]of t.olds.entries())s[f]===void 0&&o.has(n.olds[f])&&e.send(u,d.shift())}var Ii=class{constructor(e){this.world=e}world;summaries=new Map;positions=new Map;columns=new Map;explains(e,{
path:t,to:r}){return this.world.entriesAround(e).some(s=>{let n=this.world.seriesOf(s),i=this.world.destinationOf(s);if(n?.state!=="shifted"||!i)return!1;let a=x(s)?"":e.address.slice(s.address.length+
1),o=j(this.columns,n,()=>new Map(this.world.columns(n).map(d=>[tt(d),d]))).get(tt({part:a,path:t})),l=j(this.positions,n,()=>new Map(n.news.map((d,f)=>[d,f]))).get(i);return o!==void 0&&this.isFromPosition(
n,o,l,r,i.key!==s.key)})}isFromPosition(e,t,r,s,n){let{held:i,isBound:a}=j(this.summaries,t,()=>({held:new Set(t.olds),isBound:Ie(t)}));if(t.role==="parent")return n&&t.olds[r]===s;if(a&&r>=e.olds.length)
return!0;if(s===void 0)return!1;let o=i.size<t.olds.length,l=e.carriers.filter(u=>tt(u)!==tt(t)),d=l.length<e.carriers.length,f=u=>u.role==="range"||u.role==="name"&&!Ot(u,t);return t.role==="zone"&&o&&
n&&d&&!l.some(f)?!0:d&&t.role!=="range"&&e.carriers.some(({role:u})=>u==="name"||u==="range")?!1:i.has(s)&&(n||t.role==="range"||o)}},tt=({part:e,path:t})=>`${e}\0${P(t)}`,Bi=({path:e,from:t})=>/^\d+(\.\d+){3}$/.
test(t)||/zone/.test(String(e[0]));function Pi(e,t,{path:r}){let s=typeof r.at(-1)=="number"?r.slice(0,-1):r,[n,i]=[U(e.before,s),U(t.after,s)];return Array.isArray(n)&&Array.isArray(i)&&i.length>n.length}
var Ei=class{constructor(e){this.world=e,this.positional=new Ii(e)}world;fates=new Map;holders=new Map;positional;successions;fateOf(e){if(this.fates.has(e))return this.fates.get(e);this.fates.set(e,void 0);
let t=this.decide(e);return this.fates.set(e,t),t}decide(e){let{world:t}=this,r=t.destinationOf(e);if(!r)return e.action==="forget"?void 0:"doomed";if(e.reason==="replace_because_tainted"||e.reason===
"replace_by_request")return"doomed";let s=t.origins.get(e),n=r!==e;if(!n&&!C(e))return s;let i=t.links.from(e).filter(({path:o})=>this.forces(e,o));if(i.some(o=>this.fateOf(o.target)==="doomed"||Pi(e,
r,o)))return"doomed";if(s&&s.cause!=="derived-value"&&s.cause!=="rekeyed")return s;let a=s??(n?t.originAround(e):void 0);for(let o of sr(e,r).filter(({path:l})=>this.forces(e,l))){let l=i.filter(({path:f})=>ce(
f,o.path)),d=this.disturbancesOf(l)[0]??this.explain(e,o,a,l.length>0)??(Bi(o)?this.disturbancesOf(i)[0]:void 0);if(!d&&(o.to!==void 0||l.length))return"doomed";a??=d}if(e.reason==="replace_by_trigger\
s"&&(a??=this.disturbancesOf(t.links.from(e).filter(({target:o})=>C(o)))[0]),a&&n)for(let o of this.disturbancesOf(i))t.clusters.join(o,a);return a??"doomed"}forces(e,t){let{world:r}=this;return r.isMoved(
e)?r.forces(e.type,t):e.replacePaths.length?e.replacePaths.some(s=>ce(s,t)):r.forces(e.type,t)||!e.reason&&r.links.from(e).some(s=>ce(s.path,t))}disturbancesOf(e){let t=({target:r})=>{let s=this.fateOf(
r);if(s!=="doomed")return s&&(C(r)||this.world.isMoved(r))?s:this.world.originAround(r)};return e.map(t).filter(G)}explain(e,t,r,s){let{world:n}=this,{path:i,from:a,to:o}=t;if(n.pins.get(e)?.some(c=>P(
c.path)===P(i)))return r;let l=n.originAround(e);if(l&&this.positional.explains(e,t))return o!==void 0&&!s&&L(n.pins,e,{slot:e,path:i,present:a,planned:o}),l;if(s||n.isMoved(e))return;let d=n.plan.configuration.
argumentSources(e,i[0]??""),f=d.filter(({kind:c})=>c==="resource").map(c=>this.holderOf(Q(c),a)).find(G)??(d.length?this.successorOf(a,o):void 0),u=f&&this.fateOf(f);return u==="doomed"?void 0:u}holderOf(e,t){
return j(this.holders,e,()=>{let r=this.world.slotsOfBlock(e).filter(s=>C(s)||this.world.isMoved(s));return new Map(r.flatMap(s=>X(s.before).map(n=>[n,s])))}).get(t)}successorOf(e,t){if(!this.successions){
this.successions=new Map;for(let{carriers:r,olds:s}of this.world.series.filter(({state:n})=>n==="shifted"))for(let n of r)for(let[i,a]of s.entries())this.successions.set(`${n.olds[i]}\0${n.news[i]}`,we(
a).get(n.part))}return this.successions.get(`${e}\0${t}`)}};function Li(e,t){let[r]=t.replacePaths;if(!r||!t.replacePaths.every(d=>me(t.unknown,d)))return;let s=e.plan.configuration.argumentSources(t,
r[0]??""),n={cause:"unknown-value",confidence:"likely",sources:s,slot:t,path:r},i=e.links.from(t).filter(d=>t.replacePaths.some(f=>ce(f,d.path)));if(i.some(({target:d})=>C(d)||e.isMoved(d)))return;let a=ge(
e.plan,s).find(d=>!d.values&&!Fi(e,d)),o=s.filter(({kind:d})=>d==="resource");if(a&&!o.some(d=>us(e,d)))return{...n,lookup:a};let l=i[0]?.target;if(!(!l||!cs(e,l))){if(s.some(({rest:d})=>l.key!==void 0&&
d.includes(ee(l.key)))&&e.seriesOf(l)?.positionOf)return{...n,left:l};if(hs(s,l))return Di(e,t,r)?{...n,left:l}:void 0}}function Fi(e,t){let{configuration:r}=e.plan,s={...t,type:`data.${t.type}`};return Object.
keys(r.argumentsOf(t.block)).flatMap(n=>r.argumentSources(s,n)).some(n=>n.kind==="resource"&&us(e,n))}var us=(e,t)=>e.slotsOfBlock(Q(t)).every(({action:r})=>r==="create"||r==="replace"),Ri=Se(e=>e.news.
some(t=>x(t)&&t.action==="create")),cs=(e,t)=>Ri(e.seriesOf(t));function hs(e,t){let r=e.filter(s=>Q(s)===t.block);return r.length?r.every(({rest:s})=>!s.startsWith('["')):e.some(({kind:s})=>s==="loca\
l")&&!e.some(({kind:s})=>s==="resource")}var Ci=Se(e=>{let t=e.news.filter(({before:r})=>r);return Object.keys(t[1]?.before??{}).filter(r=>t.every(({unknown:s})=>me(s,[r])))}),Di=(e,t,[r=""])=>!Array.
isArray(t.before?.[r])&&Ci(e.seriesOf(t)).includes(String(r));function Wi(e,t){let r=t.replacePaths.map(s=>Ui(e,t,s)??Ji(e,t,s));return r.every(s=>s)?r[0]:void 0}function Ui(e,t,r){let s=e.links.from(
t).find(d=>ce(d.path,r)&&d.path.length===r.length)?.target;if(!s||C(s)||e.originAround(s))return;let n=e.plan.configuration.argumentSources(t,r[0]??"");if(n.some(({value:d,kind:f,rest:u})=>typeof d=="\
string"||f==="resource"&&typeof s.key=="number"&&/^\[\d/.test(u))||!hs(n,s))return;let i=z(t,r),a=i===void 0?void 0:e.links.ownerOf(i);if(i!==void 0&&a?.block!==s.block)return;let o={cause:"positional\
-pick",confidence:"likely",sources:n,slot:t,path:r,left:s};if(n.some(d=>ps(e,d,String(s.key))))return{...o,taken:a};let l=Vi(e,s).find(d=>d!==s&&(a?d===a:d.action==="create"));return l?{...o,taken:l}:
!a&&cs(e,s)&&n.some(d=>Q(d)===s.block)&&!n.some(ue)?{...o,cause:"unknown-value"}:void 0}function Vi(e,t){let r=e.entriesAround(t).find(i=>i.key!==void 0),s=r&&e.seriesOf(r);if(!r||!s||s.positionOf)return[];
let n=s.olds.indexOf(r);return[s.news[n],n===s.olds.length-1&&n>0?s.news.at(-1):void 0].flatMap(i=>i?x(i)?[i]:i.blocks.get(t.block)??[]:[])}function Ji(e,t,r){let s=e.plan.configuration.argumentSources(
t,r[0]??""),[n,i]=[S(t,r),z(t,r)],a=s.some(({kind:d,value:f})=>d==="each"||d==="position"||typeof f=="string"),o=s.find(d=>ps(e,d,n)||!a&&Gi(e,d,n,i));if(!o||e.seriesOf(t).state==="shifted")return;let l=o.
kind==="lookup"?ge(e.plan,[o])[0]:void 0;return{cause:"positional-pick",confidence:"likely",sources:[o],slot:t,path:r,lookup:l}}function ps(e,t,r){let[,s,n]=/^(?:\.(\w+))?\[(\d+)\]/.exec(t.rest)??[],i=t.
kind==="lookup"?ge(e.plan,[t])[0]?.values:t.value;return n!==void 0&&te(s?O(i,s):i).indexOf(r)>Number(n)}function Gi(e,t,r,s){if(t.rest)return!1;let n=t.kind==="resource"?e.slotsOfBlock(Q(t)).filter(({
after:o,key:l})=>o&&typeof l=="string"):[],i=H(t.value)?Object.entries(t.value):n.map(({key:o,after:l})=>[String(o),l??null]),a=Array.isArray(t.value)?t.value:i.sort(([o],[l])=>Ae(o,l));return[a,a.toSorted()].
some(([o,...l])=>s!==void 0&&X(o).includes(s)&&!X(o).includes(r)&&X(l).includes(r))}var rt=(e,t)=>`${e.address} ${JSON.stringify(t)}`,qi=class{constructor(e,t){this.world=e,this.pairing=t;let r=e.plan.
slots.filter(({justMoved:s})=>s);for(let s of _([...t.lost,...t.pairs.map(([n])=>n),...r]))for(let{target:n}of e.links.from(s))L(this.neighbours,s,n),L(this.neighbours,n,s);this.lostAt=b(t.lost,({module:s,
key:n})=>rt(s,n)),this.lostIn=b(t.lost,({module:s})=>s),this.freeAt=b(t.free,({type:s,module:n,key:i})=>`${s} ${rt(n,i)}`);for(let s of r){let n=t.stillLost(this.neighbours.get(s)).filter(({key:i})=>typeof i!=
typeof s.key);for(let i of n)this.bring(i,s.module,s.key,void 0,!0)}}world;pairing;neighbours=new Map;lostAt;lostIn;freeAt;followed=0;spread(){for(;this.followed<this.pairing.pairs.length;this.followed++){
let[e,{module:t,key:r}]=this.pairing.pairs[this.followed],s=this.world.origins.get(e);for(let n of this.neighbours.get(e)??[])this.bring(n,t,n.key===e.key?r:n.key,s,!1);for(let n of e.key===r?[]:this.
lostAt.get(rt(e.module,e.key))??[])this.bring(n,t,r,s,!0);if(e.module!==t){for(let n of this.lostIn.get(e.module)??[])this.bring(n,t,n.key,s,!0);this.lostIn.delete(e.module)}}}bring(e,t,r,s,n){if(e.action!==
"delete"||!this.pairing.lost.has(e))return;let i=this.pairing.stillFree(this.freeAt.get(`${e.type} ${rt(t,r)}`)).filter(({action:o})=>o==="create"),a=i.find(({name:o})=>o===e.name)??(n||i.length>1?void 0:
i[0]);a&&this.pairing.pair(e,a,s?.confidence??"certain",s)}},Hi=/^(region|location)$/,Ki=({module:e,key:t})=>`${e.address} ${JSON.stringify(t)}`,ms=(e,t,r)=>`${e} ${P(t)} ${r}`;function Xi(e,{lost:t,free:r}){
let s=new Set,n=new Map;for(let f of r)Oe(f.after,u=>{let c=z(f,u);!c||Hi.test(String(u[0]))||F(u)||/zone|name|range/.test(ze(f.type,u,c))&&(s.add(ms(f.type,u,c)),j(n,f.type,()=>new Map).set(P(u),u))});
let i=new Map,a=(f,u)=>j(i,`${f.block} ${P(u)}`,()=>b(e.slotsOfBlock(f.block),c=>S(c,u))).get(S(f,u))?.length===1,o=f=>e.links.from(f).some(({path:u,target:c})=>e.forces(f.type,u)&&C(c)),l=f=>Array.from(
o(f)?[]:n.get(f.type)?.values()??[]).filter(u=>S(f,u)&&a(f,u)).map(u=>ms(f.type,u,S(f,u))),d=[...t].filter(({key:f,module:u})=>(f??u.key)!==void 0);return new Set([...b(d,Ki).values()].flatMap(f=>{let u=f.
flatMap(l);return u.length&&!u.some(c=>s.has(c))?f:[]}))}var Zi=class{constructor(e,t,r){this.world=e,this.lost=t,this.free=r}world;lost;free;pairs=[];origins=new Map;stillLost(e=[]){return e.filter(t=>this.
lost.has(t))}stillFree(e=[]){return e.filter(t=>this.free.has(t))}pair(e,t,r,s){if(this.lost.delete(e),this.free.delete(t),e===t)return;this.world.send(e,t),this.pairs.push([e,t]);let n=e.module===t.module?
`${e.module.address} ${e.name} ${t.name}`:`${e.module.path} ${t.module.path}`,i=j(this.origins,`${n} ${r}`,()=>({cause:"rekeyed",confidence:r,sources:[],slot:e}));this.world.origins.set(e,i),s&&this.world.
clusters.join(s,i)}};function Yi(e){let t=new Map;return(r,s,n)=>{let i=ys(e,r,s);if(i.length)return i.some(o=>e.isMoved(o));let a=o=>n.map(l=>S(o,l)).join("\0");return j(t,`${r.block} ${n.map(P)}`,()=>b(
e.slotsOfBlock(r.block).filter(({before:o})=>o),a)).get(a(r))?.length===1}}function gs(e,t,r){let s=b(t.lost,({type:n})=>n);return[...b(t.free,n=>`${n.type} ${ws(n,r).map(P)}`).values()].flatMap(n=>{let[
i]=n,a=ws(i,r),o=(d,f)=>a.map(u=>f(d,u)).join("\0"),l=b(s.get(i.type)??[],d=>o(d,S));return Array.from(b(n,d=>o(d,z)),([d,f])=>({olds:(l.get(d)??[]).filter(u=>!Qi(e,u,f[0])),news:f,paths:a})).filter(({
olds:d})=>d.length)})}function ws(e,t){let r=[];return Oe(e.after,s=>(t||!F(s))&&r.push(s)),r.sort((s,n)=>Ae(P(s),P(n)))}var ys=(e,t,r)=>e.links.from(t).filter(({path:s})=>e.forces(t.type,s)&&z(r,s)===
void 0).map(({target:s})=>s),Qi=(e,t,r)=>!ys(e,t,r).every(C);function vs(e,t){let r=ze(e.type,t,S(e,t));return r==="name"||r==="range"||(A(e.type).identity?.includes(String(t[0]))??!1)}function ea(e){
let t=new Map;return(r,s)=>j(t,`${r.block} ${P(s)}`,()=>{let n=e.slotsOfBlock(r.block).filter(({before:i})=>i).map(i=>S(i,s));return n.length>1&&J(n)})}function ta(e){let t=w=>!e.originAround(w)&&(w.action!==
"replace"||typeof w.key=="string"),r=new Set(e.plan.slots.filter(w=>vt(w)&&t(w))),s=new Set(e.plan.slots.filter(w=>C(w)&&t(w)&&!/tainted|request/.test(w.reason??"")));if(!s.size||!r.size)return;let n=new Zi(
e,s,r),i=ea(e),a=Yi(e),o=Xi(e,n),l=w=>({...w,olds:w.olds.filter(g=>!o.has(g))}),d=new Map,f=(w,g)=>w!==g&&w.block===g.block&&j(d,w.block,()=>new Set(e.slotsOfBlock(w.block).flatMap(v=>v.before?[st(v)]:
[]))).has(st(g)),u=gs(e,n,!0).map(l),c=gs(e,n,!1).flatMap(({olds:w,news:g,paths:v})=>{let E={olds:w.filter(({after:M})=>!M),news:g.filter(({before:M})=>!M),paths:v};return v.some(M=>vs(w[0],M))?[l(E)]:
[]}),h=w=>{let{paths:g}=w,[v]=n.stillLost(w.olds);if(!v)return;let E=g.some(M=>vs(v,M));if(!(!E&&!g.some(M=>i(v,M))))for(let[M,$]of sa(n,w))f(M,$)&&!a(M,$,g)||n.pair(M,$,E||bs(M,$)?"certain":"likely")},
p=()=>{for(let w=-1;w<n.pairs.length;){w=n.pairs.length;for(let g of[...u,...c])h(g)}};p();let y=new qi(e,n);y.spread();for(let w of u)na(n,w,f);y.spread(),p(),y.spread()}var st=({key:e,module:t})=>`${typeof e}\
 ${t.path} ${typeof t.key}`,bs=(e,t)=>st(e)!==st(t),ra=[({address:e})=>e,({name:e,key:t,module:r})=>`${e} ${t} ${r.key}`,({name:e,key:t})=>`${e} ${t}`,({name:e,module:t})=>`${e} ${t.key}`,()=>""];function*sa(e,{
olds:t,news:r}){for(let s of ra){let n=b(e.stillFree(r),s);for(let[i,[a,...o]]of b(e.stillLost(t),s)){let[l,...d]=n.get(i)??[];a&&l&&!o.length&&!d.length&&(yield[a,l])}}}function na(e,{olds:t,news:r},s){
let n=b(e.stillFree(r),({name:i})=>i);for(let[i,a]of b(e.stillLost(t),({name:o})=>o)){let o=n.get(i)??[];for(let[l,d]of a.slice(0,o.length).entries()){let f=o[l],u=d.block===f.block&&a.length===o.length;
bs(d,f)&&!s(d,f)&&e.pair(d,f,u?"certain":"likely")}}}function ia(e,t){let r=t.replacePaths.map(n=>n.map((i,a)=>n.slice(0,a+1)).find(i=>aa(t,i))),[s]=r;return!s||r.includes(void 0)?void 0:{cause:"reord\
ered-list",confidence:"likely",sources:e.plan.configuration.argumentSources(t,s[0]??""),slot:t,path:s}}function aa(e,t){let[r,s]=[U(e.before,t),U(e.after,t)];if(!Array.isArray(r)||!Array.isArray(s)||me(
e.unknown,t))return!1;let[n,i]=[r.map(N),s.map(N)];return N(n)!==N(i)&&N(n.sort())===N(i.sort())}var oa=["id","arn","self_link"],la=5,da=class{constructor(e){this.slots=e}slots;owners=new Map;outgoing=new Map;ownerOf(e){
if(e.length<la)return;let t=e.startsWith("arn:")?"arn":e.startsWith("https:")?"self_link":"id";return this.ownersBy(t).get(e)??(t==="id"?void 0:this.ownersBy("id").get(e))}ownersBy(e){return this.owners.
get(e)??j(this.owners,e,()=>fa(this.slots,e))}targetOf(e,t){let r=this.ownerOf(t);return r&&(r.block!==e.block||!this.isOwnHandle(e,r,t))?r:void 0}from(e){return j(this.outgoing,e,()=>{let t=[];return Oe(
e.before,(r,s)=>{for(let n of Array.isArray(s)?s:[s]){let i=typeof n=="string"&&!F(r)&&this.targetOf(e,n);i&&t.push({path:r,target:i})}}),t})}isOwnHandle(e,t,r){return t===e||Object.entries(t.before??
{}).some(([s,n])=>n===r&&s!=="id")}};function fa(e,t){let r=new Map;for(let s of e){let n=s.before?.[t];if(typeof n!="string")continue;let i=r.get(n);(!i||ks(i,n)&&!ks(s,n))&&r.set(n,s)}return r}function ks(e,t){
return Object.keys(e.before??{}).filter(r=>e.before?.[r]===t).some(r=>!oa.includes(r)&&r!=="name"&&!e.type.endsWith(r))}var ua=class{constructor(e){this.plan=e,this.links=new da(e.slots),this.nodes=di(
e.slots);let t=this.nodes.get(Me);this.pair(t,t)}plan;links;series=[];origins=new Map;clusters=new qt;pins=new Map;nodes;homes=new Map;destinations=new Map;tables=new Map;forcing=new Map;inner=new Map;byType;byBlock;pair(e,t){
for(let s of this.inner.get(e)??[])s.state="dropped";let r=fi(e,t);this.inner.set(e,r);for(let s of r){this.series.push(s);let n=e===t?void 0:new Map(s.news.map(i=>[i.key,i]));for(let i of s.olds){this.
homes.set(i,s);let a=x(i)?i.after!==void 0:i.hasNew;this.send(i,n?n.get(i.key):a?i:void 0)}}}send(e,t){let r=this.destinationOf(e)!==t;t===e?this.destinations.delete(e):this.destinations.set(e,t),!x(e)&&
(r||!this.inner.has(e))&&this.pair(e,t)}destinationOf(e){return this.destinations.has(e)?this.destinations.get(e):e}isMoved(e){return this.destinations.get(e)!==void 0}seriesOf(e){return this.homes.get(
e)}seriesBeside(e){return this.inner.get(this.nodes.get(e.module))??[]}entriesAround(e){let t=[e];for(let r=e.module;r.parent;r=r.parent)t.push(this.nodes.get(r));return t}positionalEntry(e){let t=this.
homes.get(e);return t&&ye(t)?e:this.entriesAround(e).find(r=>{let s=this.homes.get(r);return s&&ye(s)})}originAround(e){for(let t of this.entriesAround(e)){let r=this.homes.get(t);if(r?.state==="shift\
ed")return this.origins.get(r)}}columns(e){return j(this.tables,e,()=>ss(e,this.links))}slotsOfBlock(e){return this.byBlock??=b(this.plan.slots,t=>t.block),this.byBlock.get(e)??[]}forces(e,t){return j(
this.forcing,e,()=>{this.byType??=b(this.plan.slots.filter(n=>n.replacePaths.length),n=>n.type);let r=(this.byType.get(e)??[]).flatMap(n=>n.replacePaths),s=[...Ht(e).map(n=>[n]),...r];return[...new Map(
s.map(n=>[P(n),n])).values()]}).some(r=>ce(r,t))}columnSources(e){return this.plan.configuration.argumentSources(e.sample,e.path[0]??"").filter(ue)}repetitionSources(e){let[t]=e.olds.length?e.olds:e.news;
if(!t)return[];let{configuration:r}=this.plan;return x(t)?r.repetitionSources(t):r.callSources(t.module)}};function or(e){let t=new ua(e);xi(t),ta(t),ui(t),ca(t);let r=new Ei(t);return{world:t,judge:r,
incidents:ha(t,r)}}function ca(e){let t=new Map;for(let r of e.plan.slots){if(r.action!=="replace"||e.destinationOf(r)!==r||e.origins.has(r))continue;let s=ia(e,r)??Li(e,r)??Wi(e,r);if(!s)continue;e.origins.
set(r,s);let n=s.lookup?.address??s.left?.block??r.block;e.clusters.join(j(t,`${s.cause} ${n}`,()=>s),s)}}function ha(e,t){let r=new Map;for(let n of e.plan.slots){if(!n.before||n.action==="keep"&&!e.
isMoved(n))continue;let i=t.fateOf(n);i&&i!=="doomed"&&L(r,i,n)}let s=_([...e.origins.values()]).filter(({series:n})=>n?.state!=="dropped");return e.clusters.split(s).flatMap(n=>{let i=n.flatMap(h=>r.
get(h)??[]),a=i.filter(C),o=i.filter(({action:h})=>h==="update"),l=_(n.flatMap(({series:h})=>h?.olds.flatMap(re)??[])).filter(h=>t.fateOf(h)==="doomed");if(!a.length&&!o.length)return[];let[d,...f]=n.
sort((h,p)=>$s(h)-$s(p)),u=n.some(h=>h.confidence==="certain"&&(h===d||r.get(h)?.some(C))),c=i.flatMap(h=>e.pins.get(h)??[]);return[{cause:d.cause,confidence:u?"certain":"likely",origins:[d,...f],avoidable:a,
altered:o,intended:l,pins:c}]})}function $s({cause:e,series:t}){let r=t?.carriers.filter(({targets:a})=>!a)??[],s=r.some(({sample:a})=>A(a.type).kind==="subnet"),n=r.some(({role:a})=>a==="zone"||a==="\
name"),i=t?.olds.some(a=>"calls"in a)&&r.length>0;return ar.indexOf(e)*100-(i?8:0)-(s?4:0)-(n?2:0)-(r.length?1:0)}var lr=e=>/^(arn:|\/subscriptions\/|https?:|projects\/)|-[\da-f]{8,}$/.test(e),pa=120;
function Be(e,t){let r=new Map(t.news.map((s,n)=>[s,n]));return t.olds.map(s=>r.get(e.destinationOf(s)))}var ve=(e,t)=>`${t.news.length}:${Be(e,t)}`;function dr(e,t){let r=new Map,s=new Map(t.map(n=>[
n,ve(e.world,n)]));for(let[n,i]of s){let a=r.get(i)??ma(e,n);a&&r.set(i,a)}return new Map([...s].filter(([,n])=>r.has(n)).map(([n,i])=>[n,r.get(i)]))}function ma(e,t){let r=ga(e,t),s=u=>r.filter(c=>c.
role===u),n=s("zone"),i=s("name").sort((u,c)=>Number(F(u.path))-Number(F(c.path))),a=i.filter(u=>!F(u.path)||!n.some(c=>Ot(u,c))),o=s("other"),l=[...a,...n,...i,...o,...s("link")].find(u=>_s([u])),d=l?
[l]:Ss([...s("parent"),...n,...a,...s("link"),...o])??Ss([...s("parent"),...s("range")]);if(!d)return;let f=d.map(({role:u,path:c})=>u==="other"||u==="link"?String(c.at(-1)).toLowerCase().replace(/[^a-z]+/g,
" "):u).join(" and ");return{olds:xe(d,"olds"),news:xe(d,"news"),noun:f}}var xe=(e,t)=>(e[0]?.[t]??[]).map((r,s)=>e.map(n=>n[t][s]).join(":")),_s=e=>J(xe(e,"olds"))&&J(xe(e,"news"));function Ss(e){let t=s=>new Set(
xe(s,"olds")).size+new Set(xe(s,"news")).size,r=[];for(let s of e)if(t([...r,s])>Math.max(t(r),2)&&(r=[...r,s]),r.length&&_s(r))return r}function ga({world:e,judge:t},r){let{secrets:s,configuration:n}=e.
plan,i=Be(e,r),a=new Map;return e.columns(r).map(o=>o.targets?wa(e,o):o).filter(o=>{let{sample:l,path:d,role:f,olds:u,news:c,part:h}=o,p=n.declares(l.block)?Object.hasOwn(n.argumentsOf(l.block),d[0]??
""):r.changes||f!=="other"||F(d)||A(l.type).identity?.includes(String(d[0])),y=g=>!!g&&g.length<=pa&&!lr(g)&&!s.hidesText(g);if(f==="flag"||!p||s.hidesAttribute(l.block,d)||![...u,...c].every(y)||f!==
"zone"&&f!=="range"&&We(u)&&We(c))return!1;let w=j(a,h,()=>r.olds.map(g=>x(g)?g:we(g).get(h)));return i.every((g,v)=>g===void 0||c[g]===u[v]||t.fateOf(w[v]??l)==="doomed")})}function wa(e,t){let r=s=>{
let n=s===void 0?void 0:e.links.ownerOf(s),i=n?.key??n?.module.key;return typeof i=="string"?i:""};return{...t,olds:t.olds.map(r),news:t.news.map(r)}}var Ve=e=>x(e)?e:e.module,Ms=(e,t)=>e.has(t)?e.get(
t):t.key,At=(e,t)=>t.parent?I(At(e,t.parent),`module.${t.name}${ee(Ms(e,t))}`):"",se=(e,t)=>I(At(e,t.module),`${t.type}.${t.name}${ee(Ms(e,t))}`);function fr(e,t,r){return t.flatMap(s=>s.olds.flatMap(
n=>{let i=e.destinationOf(n);if(!i||!r.has(Ve(i)))return[];let a=x(n)?`${n.type}.${n.name}`:`module.${n.module.name}`,o=I(At(r,s.newModule),a);return[{from:o+ee(n.key),to:o+ee(r.get(Ve(i)))}]}))}var Je=(e,t)=>[
...t.avoidable,...t.altered].filter(r=>e.isMoved(r)&&!e.originAround(r)),ur=(e,t,r)=>t.map(s=>({from:se(new Map,s),to:se(r,e.destinationOf(s))})),mn=({from:e,to:t})=>`moved {
  from = ${e}
  to   = ${t}
}`,be=e=>e.origins.flatMap(({cause:t,series:r})=>t==="index-shift"&&r?[r]:[]),ya=65536;function cr(e,t){let{world:r,judge:s}=e,n={list:[],obstacle:void 0},i=l=>s.fateOf(l)!=="doomed",a=b(t,l=>`${va(e,
l.slot)}\0${P(l.path)}`),o=new Set;for(let l of a.values()){let[{slot:d,path:f,present:u}]=l;for(let $ of l)n.list.push({slot:r.destinationOf($.slot),path:f,value:U($.slot.before,f)??null,isNew:!1});let c=ze(
d.type,f,u),h=`${d.type}\0${P(f)}\0${de(d,S)}`;if(c==="range"&&A(d.type).parent){o.has(h)||Os(e,d,f,$a(e,d),n),o.add(h);continue}let p=ba(e,d);if(c==="range"){Os(e,d,f,p,n);continue}let y=p.filter($=>$.
before&&i($)),w=new Set(y.map($=>r.destinationOf($))),g=p.filter(({after:$})=>$),v=b(g,$=>z($,f));y.filter($=>!v.get(S($,f))?.pop()).length&&(c==="zone"||c==="name")&&(n.obstacle??=`the ${ae(f)} of ${d.
block} follows its position, so keeping today's objects would not give the ${c}s that the change asks for`);let E=g.filter($=>!w.has($)).filter($=>!v.get(z($,f))?.pop()),M=[...v.values()].flat();for(let[
$,ne]of E.entries())n.list.push({slot:ne,path:f,value:U((M[$]??ne).after,f)??null,isNew:!0})}return n}var de=(e,t)=>(A(e.type).parent??[]).map(r=>t(e,[r])).join();function va({world:e},t){return`${e.seriesOf(
e.positionalEntry(t)??t)?.module.address}\0${t.block}\0${de(t,S)}`}function ba({world:e},t){let r=e.positionalEntry(t)??t,s=e.seriesOf(r),n=x(r)?"":t.address.slice(r.address.length+1);return[...new Set(
[...s?.olds??[],...s?.news??[]])].flatMap(i=>we(i).get(n)??[])}var ka=Se(({slots:e})=>{let t=new Map;for(let r of e.filter(({type:s})=>A(s).parent))for(let s of new Set([de(r,S),de(r,z)]))L(t,`${r.type}\
 ${s}`,r);return t}),$a=({world:e},t)=>ka(e.plan).get(`${t.type} ${de(t,S)}`)??[];function Os({world:e,judge:t},r,s,n,i){let a=de(r,S),o=n.filter(p=>p.before&&de(p,S)===a),l=new Set(o.filter(p=>t.fateOf(
p)!=="doomed").map(p=>e.destinationOf(p))),d=n.filter(p=>p.after&&de(p,z)===a),f=(p,y)=>q(y(p,s)),u=new Ze;for(let p of o){let y=f(p,S);y&&u.add(y,p)}let c=d.filter(p=>{let y=l.has(p)?void 0:f(p,z),w=y&&
u.overlapping(y);return y&&!w&&u.add(y,p),w!==void 0&&e.destinationOf(w)!==p}),h=b(c.length?d:[],({block:p})=>p);for(let p of c){let y=f(p,z),w=ft(e,r,s),g=(h.get(p.block)??[]).flatMap(v=>f(v,z)??[]).
find(v=>v.prefix===y.prefix&&!u.overlapping(v))??_a(y,w,u,d.map(v=>f(v,z)));if(!g){i.obstacle??=`no range of the size that ${p.address} needs is free`;continue}u.add(g,p),i.list.push({slot:p,path:s,value:Zt(
g),isNew:!0})}}function _a(e,t,r,s){let n=(e.start-t.start)/(e.end-e.start),i=1n<<BigInt(Math.max(0,e.prefix-t.prefix)),a=new Set(s.map(l=>l?.start)),o;for(let l=0n;l<i&&l<ya;l++){let d=Qt(t,e.prefix,
(n+l)%i);if(!(!d||r.overlapping(d))){if(!a.has(d.start))return d;o??=d}}return o}var Sa=`#!/usr/bin/env bash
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
`,Ma=`if [ -z "$backup" ]; then echo "Every object was in place already."; else echo "Done. Plan again before you apply."; fi
`;function hr(e,t){let r=new Map,s=b(e,o=>{let l=r.get(o.from)??[];return r.delete(o.from),r.set(o.to,l),l}),n=new Map,i=[...s.values()].map((o,l)=>{for(let[u,c]of o.entries())n.set(c,`${l} ${u}`);let[
{id:d,from:f}]=o;return`locate ${[d,f,...o.map(({to:u})=>u)].map(Xe).join(" ")}`}),a=e.map(o=>`move ${n.get(o)} ${Xe(o.from)} ${Xe(o.to)}`);return[Sa.replace("COMMAND",()=>/^[\w.-]+$/.test(t)?t:Xe(t)),
...i,"",...a,"",Ma].join(`
`)}var nt=new Map;function pr(e,t,r=e.slots){let s=new Set([...r.map(f=>se(nt,f)),...t.values()]),n=new Map(r.filter(({before:f})=>f).map(f=>[se(nt,f),f])),i=new Map,a=[],o=new Map,l=(f,u)=>{let c=i.get(
f)??se(nt,f);a.push({id:Oa(e,f),from:c,to:u}),n.delete(c),n.set(u,f),i.set(f,u)},d=f=>{let u=f.key===void 0?je(f.module).findLast(({key:c})=>c!==void 0):f;for(let c=o.get(f.block)??0;;c++){let h=se(new Map(
[[u??f,typeof u?.key=="string"?`set-aside-${c}`:c]]),f);if(!s.has(h)){s.add(h),o.set(f.block,c),l(f,h);return}}};for(let f of t.keys()){if((i.get(f)??se(nt,f))===t.get(f))continue;let u=[f];for(let c=n.
get(t.get(f));c;c=n.get(t.get(c))){if(c===f||!t.has(c)){d(c);break}u.push(c)}for(let c of u.reverse())l(c,t.get(c))}return a}function Oa(e,t){if(t.justMoved)throw new Fe(`a moved block for ${t.address}\
 has not been applied yet, so the state has it elsewhere`);let r=t.before?.id;if(typeof r=="string"&&r&&e.secrets.allows(t.block,["id"],r))return r;throw new Fe(`${t.address} has no ID that a script c\
ould show and check`)}function xa(e,{pins:t}){let r=t.map(({slot:n})=>e.plan.configuration.foreignCall(n.module)).find(Boolean),s=r?m` in the inputs of ${r.module.path}, which is not yours to edit`:[];
return{remedy:m`Pin today's values${s}, and give new members free ones. Keys alone change nothing here.`}}function Aa(e,{pins:t}){let{world:r}=e,s=new Map(t.map(({slot:n})=>[r.destinationOf(n),n]));return cr(
e,t).list.map(({slot:n,path:i,value:a,isNew:o})=>{let l=f=>f&&r.plan.secrets.allows(n.block,i,f)?f:void 0,{address:d}=o?n:s.get(n)??n;return{address:d,attribute:ae(i),keep:l(N(a)),planned:l(z(n,i)),isNew:o}})}
function ja(e,t,r){let s=Je(e,t);if(Ce(e.plan)&&!s.some(({after:a})=>a))return{remedy:m`Add the ${"moved"} blocks.`,moves:ur(e,s,new Map)};let n=T(Ce(e.plan)?"cannot start from an address that is stil\
l declared":"need Terraform 1.1"),i=s.flatMap(a=>[a,e.destinationOf(a)]);return{remedy:m`Move the objects in the state, after the merge and before the apply: ${"moved"} blocks ${n}.`,script:jt(e,i,new Map,
r)}}function jt(e,t,r,s){let n=_(t),i=n.flatMap(a=>{let o=a.before&&e.destinationOf(a);return o?[[a,se(r,o)]]:[]});try{return hr(pr(e.plan,new Map(i),n),s)}catch(a){if(a instanceof Fe)return;throw a}}
function za(e){let[t,r]=[2166136261,2654435769];for(let s=0;s<e.length;s++)t=Math.imul(t^e.charCodeAt(s),2246822507),t^=t>>>15,r=Math.imul(r+t,3266489909),r^=r>>>13;return[r,t].map(s=>(s>>>0).toString(
16).padStart(8,"0")).join("")}var xs=(...e)=>za(JSON.stringify(e.map(t=>Array.isArray(t)?t.toSorted():t))),Na=5,mr=e=>Re(e.map(({type:t})=>A(t).loss?Na:1)),he=e=>e.map(({address:t})=>t),ut=({file:e,line:t})=>`${e}\
:${t}`,gr=e=>[...new Map(e.filter(G).map(t=>[ut(t),t])).values()];function wr(e){let{cause:t,isLatent:r,blocks:s,avoidable:n=[],altered:i=[]}=e;return{id:xs(t,String(r),s,n,i),status:"warns",cost:0,hazards:[],
triggers:[],avoidable:n,altered:i,intended:[],keys:[],members:[],pins:[],forecasts:[],suggestion:void 0,moves:[],script:void 0,locations:[],...e}}var Ta={"public-ip":"public IP",data:"data",credentials:"\
credentials"};function Ia(e,t){let r=b(t.avoidable,({type:n})=>A(n).loss),s=n=>W(he(r.get(n)??[]));return[r.has("data")&&m`Data is lost with ${s("data")}.`,r.has("public-ip")&&m`The public IP of ${s("\
public-ip")} is released for good; allow-lists that hold it stop working.`,r.has("credentials")&&m`The credentials in ${s("credentials")} stop working.`,Ba(e,t),Pa(e,t),Ea(e,t)].filter(n=>Array.isArray(
n))}function Ba(e,{avoidable:t}){let r=t.filter(s=>{let{kind:n}=A(s.type),i=e.links.from(s).find(({target:a})=>A(a.type).loss==="public-ip")?.target;return n==="gateway"?i!==void 0&&e.isMoved(i)&&!C(i):
n==="server"&&S(s,["public_ip"])!==""});return r.length?m`${W(he(r))} would come back with another public IP.`:void 0}function Pa(e,{origins:t,avoidable:r}){let s=t.flatMap(({series:l})=>l?.news.filter(
x)??[]),n=_([...s,...r.map(l=>e.destinationOf(l)??l)]).filter(vt),i=new Map,a=(l,d)=>`${l.type} ${A(l.type).parent?.map(f=>d(l,[f]))}`,o=(l,d)=>A(l.type).kind==="subnet"?[["cidr_block"],["ip_cidr_rang\
e"],["address_prefixes",0]].map(f=>q(d(l,f))).find(Boolean):void 0;for(let l of _([...r,...n]).filter(({before:d})=>d)){let d=o(l,S);d&&j(i,a(l,S),()=>new Ze).add(d,l)}for(let l of n){let d=o(l,z),f=d&&
i.get(a(l,z))?.overlapping(d);if(!f||f===l&&!l.createsFirst)continue;let u=l.createsFirst?m`With ${"create_before_destroy"} the cloud will refuse it`:T("The cloud refuses it until that one is gone");return m`The new ${l.
address} asks for a range that today's ${f.address} still holds. ${u}, so the apply can stop halfway.`}}function Ea(e,{avoidable:t}){let r=new Set(t.filter(({type:i})=>A(i).kind==="subnet"));if(!r.size)
return;let s=t.filter(i=>A(i.type).kind==="server"&&e.links.from(i).some(({target:a})=>r.has(a))),n=s.length?m`${W(he(s))} would go down with it, and anything`:T("Anything");return m`A subnet that is in use cannot be deleted. ${n} outside this plan with a network interface in it makes the apply hang, then fail.`}
var La=4;function Fa(e,t,r,s){let n=Be(e,r),i={destroyed:0,altered:0},a=n.map((h,p)=>({...i,name:s?.olds[p]??`#${p}`,from:p,to:h,loses:[]})),o=ve(e,r),l=be(t).filter(h=>ve(e,h)===o),d=new Map(l.flatMap(
({olds:h})=>h.flatMap((p,y)=>re(p).map(w=>[w,a[y]])))),f=(h,p=La)=>d.get(h)??(p?e.links.from(h).map(({target:y})=>f(y,p-1)).find(Boolean):void 0);for(let h of t.avoidable){let p=f(h),{loss:y}=A(h.type);
p&&(p.destroyed++,y&&(p.loses=_([...p.loses,Ta[y]])))}for(let h of t.altered.map(p=>f(p)))h&&h.altered++;let u=new Set(n),c=r.news.flatMap((h,p)=>u.has(p)?[]:[{...i,name:s?.news[p]??"(new)",from:void 0,
to:p,loses:[]}]);return[...a,...c]}function Ra(e,t,r,s){let n=t.carriers.find(({role:u})=>u==="zone"),i=t.olds.length===t.news.length&&!Be(e,t).includes(void 0);if(!n||!i||J(n.olds)||!t.olds.every(x))
return;let a=new Set(n.olds),o=_(n.news).filter(u=>u!==void 0&&!a.has(u));if(!o.length)return;let l=u=>u&&e.plan.secrets.allows(n.sample.block,n.path,u)?u:void 0,d=ae(n.path),f=o.every(l)?W(o):T("A zo\
ne");return{explanation:m`${f} joined ${r.text}${s}. The instances of ${t.block} are dealt round that list by position, so some of those that exist get another zone, which rebuilds them.`,remedy:m`Give each instance a zone of its own, as it is today, and add new instances at the end for the new zone. A list with one zone for each instance does that.`,
pins:t.olds.flatMap(({address:u},c)=>n.olds[c]===n.news[c]?[]:[{address:u,attribute:d,keep:l(n.olds[c]),planned:l(n.news[c]),isNew:!1}])}}function yr(e,t){let[r,...s]=be(t);if(!r?.changes||s.some(l=>ve(
e,l)!==ve(e,r))||t.origins.some(l=>l.cause==="derived-value"&&!Ca(e,l)))return;let n=Be(e,r),i=new Set(n),a=[...r.news.keys()].filter(l=>!i.has(l)),o=n.slice(0,n.findLastIndex(l=>l!==void 0)+1).map(l=>l??
a.shift());return o.includes(void 0)?void 0:[...o,...a]}function Ca(e,{series:t,path:r=[]}){let s=t?.state==="shifted"&&e.columns(t).find(n=>P(n.path)===P(r));return s?Ie(s):!1}var Da=200;function Wa(e,t,r){
return Array.from(b(e,s=>t.get(s)),([{news:s},n])=>{let i=r?.kind==="variable"&&n.every(({module:f})=>!f.parent)&&N(r.value)===N(s),[a]=n[0].olds,[o,l]=typeof a?.key=="number"?["count","count.index"]:
["the present for_each","the position"],d=a&&x(a)?`${a.type}.${a.name}`:`module.${a?.module.name}`;return[`# In place of ${o} in:`,..._(n.map(({block:f})=>`#   ${fe(f)}`)),`for_each = ${i?`{ for i, ke\
y in ${r.name} : key => i }`:Ua(s)}`,"",`# Inside them, write each.value for ${l}, and refer to one another by key:`,`#   ${fe(d)}[each.key]`].join(`
`)}).join(`

`)}function Ua(e){let t=e.slice(0,Da).map(ot),r=Math.max(...t.map(({length:n})=>n)),s=e.length>t.length?["  # \u2026and so on: the JSON report has every key."]:[];return["{",...t.map((n,i)=>`  ${n.padEnd(
r)} = ${i}`),...s,"}"].join(`
`)}var Va=12,As=e=>e.flatMap(({olds:t,news:r})=>[...t,...r]).flatMap(re);function vr(e,t,r,s,n){let i=be(t),a=r.get(i[0]),o=!s.lookup&&!H(s.source?.value),l=a&&o?yr(e,t)?.map(v=>a.news[v]):void 0,d=l&&
m`this order in ${s.text} and the lists beside it, which destroys nothing: ${W(l,Va)}.`,f=d?m` Or use ${d}`:[],u=i.map(({module:v})=>e.plan.configuration.foreignCall(v)).find(Boolean);if(u){let{remedy:v,
script:E}=Ga(e,t,n),M=d&&!E?m`Use ${d}`:m`${v}${f}`;return{remedy:m`${u.module.path} comes from ${u.source}, so its ${"count"} is not yours to edit. ${M}`,script:E}}let c=_(i.map(({block:v})=>v)).length,
h=c===1?T("the block"):m`these ${pe(c,"block")}`;if(!a||i.some(v=>!r.has(v)))return{remedy:m`Give each member a name that is unique and not sensitive, key ${h} by it with ${"for_each"}, and add ${"mov\
ed"} blocks.${f}`};let p=new Map(i.flatMap(v=>v.news.map((E,M)=>[Ve(E),r.get(v)?.news[M]]))),y=v=>m`Key ${h} by ${T(a.noun)} with ${"for_each"}, and ${v}.${Ja(t)}${f}`,w=Wa(i,r,s.source);if(Ce(e.plan))
return{remedy:y(m`add the ${"moved"} blocks`),suggestion:w,moves:fr(e,i,p)};let g=jt(e,As(i),p,n);return{remedy:y(m`move the objects in the state (${"moved"} needs Terraform 1.1)`),suggestion:w,script:g}}
function Ja({pins:e}){let t=_(e.map(({path:r})=>ae(r)));return e.length?m` ${W(t)} follows the position, so keys alone are not enough: pin it to the values listed.`:[]}function Ga(e,t,r){let{avoidable:s,
altered:n,pins:i}=t;if(!s.length&&!n.length)return{remedy:m`Add members only at the end. For any other edit, ${"shiftguard fix"} writes the state moves.`};let a=!i.length&&s.every(d=>e.isMoved(d)),o=a?
jt(e,As(be(t)),new Map,r):void 0,l=i.length?", and pin the values listed on the module call":a?"":", and point what picks a member by position at the one that it has today";return{remedy:m`Move the objects in the state${T(
l)}. The plan shows the shift until then, so this merge needs an override.`,script:o}}var zt=e=>W(e.map(({name:t})=>t));function qa(e,t,r,s,n){let i=t.filter(({to:h})=>h===void 0),a=t.filter(({from:h})=>h===
void 0),o=t.filter(({from:h,to:p})=>h!==void 0&&p!==void 0&&h!==p),l=[...i.length?[m`${zt(i)} left ${r.text}`]:[],...a.length?[m`${zt(a)} joined ${i.length?T("it"):r.text}`]:[]],d=l.length?dt(l," and "):
m`The order of ${r.text} changed`,[f]=o.length===1?o:[],u=f?m`${f.name} moves from position ${f.from??0} to ${f.to??0}`:m`${zt(o)} change position`,c=typeof e.olds[0]?.key=="number"?m`Terraform tracks ${"\
count"} instances by position`:m`The ${"for_each"} keys are positions in disguise`;return m`${d}, so ${u}${s}. ${c}, ${T(n?"so it rebuilds whatever moves":"so it turns each object into its neighbour, \
and whatever is attached stays behind")}.`}function Ha({origins:[e],pins:t},r,s){let n=W(_(t.map(({slot:o})=>o.block))),i=e.lookup?m`the number of zones in ${e.lookup.address}`:m`the number or order of members in ${r.
text}`,a=e.motion==="is resized"?"is resized":"slides";return m`The ${ae(e.path??[])} of ${n} is computed from ${i}${s}. That has changed, so it ${T(a)} for members that stay.`}function Ka(e,t,r){let[
s,...n]=Je(e,t),i=n.length?m`, and so ${T(n.length===1?"is":"are")} ${pe(n.length,"other object")}`:[];return m`${s.address} is deleted, and created again as ${e.destinationOf(s)?.address??""}${r}${i}. Nothing tells Terraform that the old and the new are the same.`}
function Xa(e,t,r,s,n){let{cause:i,left:a,taken:o,lookup:l,path:d=[]}=t,f=t.slot,u=n?.expression(f.block,String(d[0])),c=m`${ae(d)} of ${f.block}${s}`,h=u?m`, ${u},`:[];if(i==="reordered-list"){let y=te(
U(f.before,d)).map(N),w=y.every(g=>typeof g=="string"&&!g.startsWith("[")&&e.plan.secrets.allows(f.block,d,g));return[m`The ${c} holds the same members in a new order, and any change to that list replaces the resource.`,
m`Restore the order${w?m`: ${W(y,12)}`:[]}.`]}if(i==="positional-pick"){let y=a?m`it leaves ${a.address}, which stays, for ${o?.address??"a sibling"}`:m`it gets another entry of ${r.text}, although the one that it has is still there`;
return[m`The ${c}${h} takes whatever comes first. That has changed, so ${y}.`,a?m`Pick by key: ${`${a.address}.id`}.`:T("Name the value that you mean, instead of its position.")]}let p=m` Do not use ${"\
ignore_changes"}, which would hide real drift too.`;return l?[m`The ${c}${h} comes from ${l.address}, which is read only during the apply because something that it depends on changes. Terraform has to assume that the value differs.`,
m`Remove ${"depends_on"} from that data source or from the module around it, or pass the values in as a variable.${p}`]:[m`The ${c}${h} is worked out from all the IDs of ${a?.block??"a block"}. One of them is new, so the whole result is unknown, although what it points at today stays.`,
m`Refer to one instance directly, as in ${`${a?.type}.${a?.name}[${typeof f.key=="number"?"count.index":"key"}].id`}, with no ${"sort()"}, ${"toset()"} or ${"try()"} over the whole list.${p}`]}function br(e,t,r){
let s=Za(e,t),n=Ya(e,t,s),i=n?.kind==="local"&&r?.behind(n)||[];n?.kind==="local"&&!i.length&&(n=e.plan.configuration.inputSources(n.module).find(({value:f})=>Nt(f,s))??n);let a=f=>{if(i.length)return i.
includes(`data.${f.type}.${f.name}`);let u=t.cause==="derived-value"&&$t(f).length===t.series?.news.length;return n?.kind==="lookup"||u||Object.values(f.values??{}).some(c=>Nt(c,s))},o=(t.lookup??ge(e.
plan,n?[n]:[]).filter(Qa).find(a))?.address,l=n&&(n.kind==="input"?B(n):n.name),d=o?void 0:i.find(f=>f.startsWith("var."));return{text:l?m`${l}${d?m` (from ${d})`:[]}`:T("the list"),names:_([n&&B(n),...i,
o].filter(G)),source:n,lookup:o}}function Za(e,{series:t,cause:r}){if(!t)return;let s=t.carriers.length||r!=="index-shift"?t.carriers:e.columns(t);return s.find(({role:n})=>n==="zone")??s.find(({role:n})=>n===
"name")??t.carriers[0]}function Ya(e,{series:t,cause:r,sources:s},n){let i=t?e.repetitionSources(t).filter(ue):[],a=n?e.columnSources(n):s.filter(ue),o=({value:l})=>l===void 0||typeof l=="object";return a.
find(l=>i.some(d=>B(d)===B(l)))??a.find(({value:l})=>Nt(l,n))??(r==="derived-value"?[...i.filter(({kind:l})=>l!=="local"),...a.filter(o),...i][0]:void 0)??[...a,...i].find(o)??a[0]}function Nt(e,t){let r=new Set(
Array.isArray(e)?e:[]);return t!==void 0&&r.size>0&&t.news.every(s=>s===void 0||r.has(s))}var Qa=({values:e={}})=>Object.values(e).some(t=>Array.isArray(t)&&t.length>0),eo=({lookup:e})=>e?m` This pull request may be innocent: ${e} is looked up live, and its answer can change with no change in the code.`:
[];function kr(e,t,{guide:r,command:s}){let{world:n}=e,{cause:i,confidence:a,origins:o,avoidable:l,altered:d}=t,[f]=o,u=be(t),c=dr(e,u),h=br(n,f,r),p=i==="rekeyed"&&f.slot?n.destinationOf(f.slot):f.slot,
y=_([...o.flatMap(({series:Y})=>Y?.olds.flatMap(re)??[]),...l,...d].map(({block:Y})=>Y)),w=h.source?.kind==="input"&&n.plan.configuration.foreignCall(f.series?.module??Me)?h.source:void 0,[,g,v]=/^(.*)\.([^.]+)$/.
exec(w?Q(w):"")??[],E=r?.locate(g??f.series?.block??p?.block??"",v??(f.path&&String(f.path[0]))),M=E?m` (${ut(E)})`:[],$=[],ne,_e,He=i==="index-shift"?Ra(n,f.series,h,M):void 0;if(He)[ne,_e]=[He.explanation,
{remedy:He.remedy}];else if(i==="index-shift"){let Y=f.series;$=Fa(n,t,Y,c.get(Y)),ne=qa(Y,$,h,M,l.length>0),_e=vr(n,t,c,h,s)}else if(i==="derived-value")[ne,_e]=[Ha(t,h,M),xa(n,t)];else if(i==="rekey\
ed")[ne,_e]=[Ka(n,t,M),ja(n,t,s)];else{let[Y,kn]=Xa(n,f,h,M,r);[ne,_e]=[Y,{remedy:kn}]}return wr({cause:i,confidence:a,isLatent:!1,cost:mr(l),title:to(t,$),explanation:[...ne,...i==="unknown-value"?[]:
eo(h)],hazards:Ia(n,t),triggers:h.names,blocks:y,avoidable:he(l),altered:he(d),intended:he(t.intended),keys:[...$r(n,c),...ro(n,t)],members:$,pins:He?.pins??Aa(e,t),locations:gr([E,...y.map(Y=>r?.locate(
Y))]),..._e})}function to({cause:e,confidence:t,avoidable:r,altered:s},n){let i=n.filter(({destroyed:d})=>d),a=i.reduce((d,{destroyed:f})=>d+f,0)===r.length,o=i.length&&i.length<3&&a&&!i[0]?.name.startsWith(
"#")?m` in ${W(i.map(({name:d})=>d))}`:[],l=r.length?m`${pe(r.length,"resource")}${o} would be destroyed`:m`${pe(s.length,"resource")} would be changed in place`;return m`${l}${T(t==="likely"?", proba\
bly":"")} by ${T(Jt[e])}`}function $r(e,t){return[...t].flatMap(([r,s])=>{let n=new Map(r.news.map((i,a)=>[i,s.news[a]]));return r.olds.flatMap(i=>{let a=n.get(e.destinationOf(i));return a===void 0?[]:
re(i).filter(({before:o})=>o).map(({address:o})=>[o,a])})})}var ro=(e,t)=>Je(e,t).flatMap(r=>{let s=e.destinationOf(r),n=s?.key??s?.module.key;return n===void 0?[]:[[r.address,String(n)]]}),so=new Map(
[["replace_because_tainted","is tainted"],["replace_by_request","is replaced on request"],["replace_by_triggers","is replaced by a lifecycle trigger"]]),js=({type:e,action:t})=>t==="replace"&&(A(e).kind===
"subnet"||A(e).kind==="association");function no(e,t){let r=new Set(t.flatMap(({avoidable:s,intended:n})=>[...s,...n.filter(i=>!i.reason?.match(/tainted|request/))]));return e.slots.filter(s=>js(s)&&!r.
has(s)).map(s=>({id:xs("replaced",s.address),address:s.address,reason:io(s),status:"noted"}))}function io({reason:e,replacePaths:t}){let r=_(t.map(s=>ae(s.slice(0,1))));return r.length?m`gets another ${W(
r)}`:T(so.get(e??"")??"is replaced")}var Ge=class extends k{constructor(e,t){super(e),this.output=t}output},zs=2**31,Tt=500,ao=2**28,Ns="Split the root module, or plan a part of it with -target.",Ts=()=>new k(
`it is larger than the limit of 2 GiB. ${Ns}`),oo=()=>new k(`one value in it is larger than the limit of 256 MiB. ${Ns}`),Is=()=>new k(`it is nested deeper than the limit of ${Tt} levels. Check that T\
erraform wrote it.`),D="Make the plan with: terraform plan -out=tfplan && terraform show -json tfplan > plan.json",lo=()=>new k(`it is cut off in the middle of its JSON. ${D}`),Pe=e=>new k(`its JSON i\
s damaged or cut off near byte ${e}. ${D}`);async function It(e,t){let r=e[Symbol.asyncIterator](),s=Buffer.alloc(0);for(;s.length<t;){let i=await r.next();if(i.done)break;s=s.length?Buffer.concat([s,
i.value]):i.value}async function*n(){try{yield s;for(let i=await r.next();!i.done;i=await r.next())yield i.value}finally{await r.return?.()}}return[s,n()]}async function Bs(e){let[t,r]=await It(Ps(e),
2);return t[0]===31&&t[1]===139?Ps(uo(r)):r}async function fo(e){let[t,r]=await It(e,4),[s,n,i,a]=t;if(s===239&&n===187&&i===191)return co(3,r);if(s===255&&n===254&&i===0&&a===0||s===0&&n===0&&i===254)
throw new k(`it is encoded as UTF-32. Save it as UTF-8 or UTF-16. ${D}`);return s===255&&n===254||s&&n===0?Es("utf-16le",r):s===254&&n===255||s===0&&n?Es("utf-16be",r):r}async function*Ps(e){let t=0;for await(let r of e){
if(t+=r.length,t>zs)throw Ts();yield r}}async function*uo(e){let[{createGunzip:t},{pipeline:r}]=await Promise.all([Promise.resolve().then(()=>ie(require("node:zlib"))),Promise.resolve().then(()=>ie(require("node:stream")))]);
try{yield*r(e,t({chunkSize:2**20}),()=>{})}catch(s){throw String(at(s)).startsWith("Z_")?new k(`its gzip data is damaged or cut off. ${D}`):s}}async function*co(e,t){let r=e;for await(let s of t)yield s.
subarray(r),r=0}async function*Es(e,t){let r=new TextDecoder(e);for await(let s of t)yield Buffer.from(r.decode(s,{stream:!0}));yield Buffer.from(r.decode())}var it=4,Ls=e=>/[a-z\d]/i.test(e??""),_r=class{values=new Set;byOpening=new Map;attributes=new Set;marked=new Map;addValue(e){
Ye(e,t=>{for(let r of[String(t),...String(t).split(/\r?\n/).filter(s=>s.length>7)])!r||this.values.has(r)||(this.values.add(r),r.length>=it&&L(this.byOpening,r.slice(0,it),r))})}addMarked(e,t,r,s=[]){
if(t===!0)this.addAttribute(e,s),L(this.marked,`${e}\0${s[0]??""}`,r.map(n=>n??null));else if(De(t))for(let[n,i]of Object.entries(t)){let a=r.map(o=>O(o,n));this.addMarked(e,i,a,[...s,n])}}spread(e){for(let[
t,r]of this.marked)e(...t.split("\0"))||this.addValue(r);this.marked.clear()}addAttribute(e,t){this.attributes.add([e,...t].join("\0"));for(let r=1;r<t.length;r++)this.attributes.add(`${[e,...t.slice(
0,r)].join("\0")}\0*`)}hidesAttribute(e,t){if(!this.attributes.size)return!1;let r=e;for(let s of t){if(this.attributes.has(r))return!0;r+=`\0${s}`}return this.attributes.has(r)||this.attributes.has(`${r}\
\0*`)}hidesText(e){return this.values.size>0&&(this.values.has(e)||this.scrub(e)!==e)}allows(e,t,r){return!this.hidesAttribute(e,t)&&!this.hidesText(r)}scrub(e){if(!this.values.size)return e;let t="",
r=0;for(let s=0;s<e.length;s++){let n=this.secretAt(e,s);n&&(s>=r&&(t+=`${e.slice(r,s)}(sensitive)`),r=Math.max(r,s+n))}return t+e.slice(r)}secretAt(e,t){let r=0;for(let n of this.byOpening.get(e.slice(
t,t+it))??[])n.length>r&&e.startsWith(n,t)&&(r=n.length);if(r||Ls(e[t-1]))return r;let s=e.slice(t,t+it-1);return this.values.has(s)&&!Ls(e[t+s.length])?s.length:0}},ho=/^(value|plaintext_value|secret_string|secret_data)$/,
po=[],Fs=new Map([["no-op","keep"],["read","keep"],["create","create"],["update","update"],["delete","delete"],["forget","forget"]]),mo=class{slots=[];lookups=new Map;modules=new En;blocks=new Map;secrets=new _r;stored=[];addChange(e){
let t=O(e,"change");if(!H(e)||!H(t)||!Array.isArray(t.actions)||!K(e.address))throw new k(`an entry of its resource_changes has no address or no actions. ${D}`);let r=this.placeOf(e,K(e.module_address)),
s=[t.before,t.after];if(this.secrets.addMarked(r.block,t.before_sensitive,s),this.secrets.addMarked(r.block,t.after_sensitive,s),e.mode==="data"&&t.actions[0]==="read"&&this.lookups.set(r.address,r),e.
mode==="data"||e.mode==="ephemeral"||e.deposed)return;let n=go(t.actions),i=n==="create"?void 0:V(t.before),a=Cs(r,n,i);n!=="keep"&&(a.after=n==="delete"||n==="forget"?void 0:V(t.after),a.unknown=t.after_unknown,
a.replacePaths=te(t.replace_paths).filter(o=>Array.isArray(o)),a.reason=K(e.action_reason),a.createsFirst=t.actions[0]==="create"),a.justMoved=e.previous_address!==void 0,this.slots.push(a)}addStored(e){
if(!H(e)||e.deposed_key||!K(e.address))return;let t=this.placeOf(e,void 0),r=V(e.values);this.secrets.addMarked(t.block,e.sensitive_values,[r]),e.mode!=="data"?this.stored.push(Cs(t,"keep",r)):this.lookups.
has(t.address)||this.lookups.set(t.address,{...t,values:r})}addRaw(e){if(!H(e))return;let t=`${e.mode==="data"?"data.":""}${e.type}.${e.name}`;for(let r of te(e.instances).filter(H)){if(r.deposed)continue;
let s=r.index_key??null,n=I(K(e.module)??"",t)+ee(Rs(s));this.addStored({...e,address:n,index:s,values:r.attributes??null});for(let i of te(r.sensitive_attributes)){let a=te(i).map(l=>String(U(l,["val\
ue","value"])??O(l,"value"))),{block:o}=this.placeOf({...e,address:n},void 0);this.secrets.addMarked(o,!0,[U(r.attributes,a)],a)}}}finish(e,t,r){let s=Object.entries(V(r.get("variables"))),n=Object.fromEntries(
s.map(([l,d])=>[l,O(d,"value")??null])),i=new Wn(r.get("configuration"),n),a=i.sensitiveValues();this.secrets.addValue(a),this.secrets.spread((l,d)=>ho.test(d)&&i.copiesObjects(l,d));for(let l of a.length?
i.blockNames:[])for(let d of Object.keys(i.argumentsOf(l)))i.readsSensitive(l,d)&&this.secrets.addAttribute(l,[d]);let o=new Set(this.stored.length?this.slots.map(({address:l})=>l):[]);return{kind:e,label:t,
terraformVersion:K(r.get("terraform_version")),slots:this.slots.concat(this.stored.filter(({address:l})=>!o.has(l))),lookups:[...this.lookups.values()],variables:n,configuration:i,secrets:this.secrets}}placeOf(e,t){
let r=Rs(e.index),s=e.address,n=s.endsWith("]")?s:s+ee(r),i=this.modules.get(t??(n.startsWith("module.")?Ln(n):"")),a=K(e.type)??"",o=K(e.name)??"",l=I(i.path,`${e.mode==="data"?"data.":""}${a}.${o}`),
d=this.blocks.get(l)??l;return d===l&&this.blocks.set(d,d),{address:n,block:d,module:i,type:a,name:o,key:r,values:void 0}}},Rs=e=>typeof e=="string"||typeof e=="number"?e:void 0;function go(e){if(!e.every(
t=>Fs.has(t)))throw new k(`it has an action that this version does not know. Upgrade shiftguard. ${D}`);return e.includes("create")&&e.includes("delete")?"replace":Fs.get(e[0])??"keep"}function Cs({address:e,
block:t,module:r,type:s,name:n,key:i},a,o){return{address:e,block:t,module:r,type:s,name:n,key:i,action:a,before:o,after:o,unknown:void 0,replacePaths:po,reason:void 0,createsFirst:!1,justMoved:!1}}var wo=new Set(
["format_version","terraform_version","errored","variables","configuration","@level"]),yo=1,vo=Buffer.from('"data"'),bo=2048,ko=class{constructor(e,t){this.label=e,this.wantsState=t}label;wantsState;keys=new Set;top=new Map;made;get builder(){
return this.made??=new mo,this.made}field(e){if(this.keys.size<100&&this.keys.add(e),wo.has(e))return{take:t=>this.top.set(e,t.parse())};if(e==="resource_changes")return{item:{take:t=>this.builder.addChange(
t.parse())},take:$o};if(e==="prior_state")return Ds("values",this.stateValues());if(e==="values"&&this.wantsState)return this.stateValues();if(e==="resources"&&this.wantsState)return{item:{take:t=>this.
builder.addRaw(t.parse())}}}stateValues(){let e={item:{take:r=>{if(this.wantsState||r.bytes().subarray(0,bo).includes(vo)){let s=r.parse();(this.wantsState||s.mode==="data")&&this.builder.addStored(s)}}}},
t={field:r=>r==="resources"?e:r==="child_modules"?{item:t}:void 0};return Ds("root_module",t)}get kind(){let e=t=>this.keys.has(t);return e("format_version")&&(e("resource_changes")||e("planned_values")||
e("errored"))?"plan":e("@level")?"events":e("provider_schemas")&&!e("resource_changes")?"schemas":e("encrypted_data")?"encrypted":e("format_version")&&(e("values")||this.keys.size===1)||e("lineage")&&
e("resources")?"state":"other"}get reportsError(){return this.top.get("@level")==="error"}toPlan(){if(this.top.get("errored")===!0)throw new k(`Terraform failed while making this plan, so it is incomp\
lete. Mend that error. ${D}`);let e=Number.parseInt(String(this.top.get("format_version")),10);if(e>yo)throw new k(`it is in format ${e}, and this version reads formats 0 and 1. Upgrade shiftguard.`);
return this.builder.finish(this.kind==="plan"?"plan":"state",this.label,this.top)}},Ds=(e,t)=>({field:r=>r===e?t:void 0});function $o(e){if(e.parse()!==null)throw new k(`its resource_changes is not a \
list. ${D}`)}var Bt=34,Ws=92,_o=15,So=/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g,Us=class{constructor(e,t,r,s){this.keep=t,this.outerDepth=r,this.offset=s,this.isScalar=e!==Bt&&(e|32)!==123,this.hasLongNumber=
this.isScalar}keep;outerDepth;offset;pieces=[];size=0;depth=0;inString=!1;skip=0;digits=0;hasLongNumber=!1;isScalar;read(e,t){let r=this.isScalar?Oo(e,t):this.nestedEnd(e,t);if(this.keep){let s=e.subarray(
t,r<0?e.length:r);if(this.size+=s.length,this.size>ao)throw oo();this.pieces.push(s)}return r}nestedEnd(e,t){let r=e.length,s=Tt-this.outerDepth,{depth:n,inString:i,digits:a}=this,o=t+this.skip;for(;o<
r;){if(i){do{let d=e[o++];if(!(d>Ws)){if(d===Bt){i=!1;break}if(d===Ws)o++;else if(d<32)throw Pe(this.offset)}}while(o<r);if(!i&&n===0)return o;continue}let l=e[o++];if(l===Bt)i=!0;else if(l>=48&&l<=57)
++a>_o&&(this.hasLongNumber=!0);else{a=0;let d=l|32;if(d===123){if(++n>s)throw Is()}else if(d===125&&--n===0)return o}}return Object.assign(this,{depth:n,inString:i,digits:a,skip:o-r}),-1}bytes(){return this.
pieces.length===1?this.pieces[0]:Buffer.concat(this.pieces)}parse(){let e=this.bytes().toString();try{return JSON.parse(this.hasLongNumber?e.replace(So,Mo):e)}catch{throw Pe(this.offset)}}},Mo=e=>/^-?\d+$/.
test(e)&&!Number.isSafeInteger(Number(e))?`"${e}"`:e;function Oo(e,t){for(let r=t;r<e.length;r++){let s=e[r];if(s<=32||s===44||(s|32)===125)return r}return-1}var[xo,Vs,Ao,jo,Js,Gs,qs]=Buffer.from('",:\
[]{}'),zo=class{frames;span;taker;constructor(e){this.frames=[{selector:e,isObject:!0,expects:"first",next:void 0}]}read(e,t,r){let s=t;for(let n=this.frames.at(-1);n;n=this.frames.at(-1)){if(this.span){
if(s=this.span.read(e,s),s<0)return-1;n.expects==="colon"?n.next=n.selector.field?.(String(this.span.parse())):this.taker?.take?.(this.span),this.span=void 0}for(;s<e.length&&e[s]<=32;)s++;if(s>=e.length)
return-1;this.step(n,e[s],r+s)&&s++}return s}step(e,t,r){let{expects:s,isObject:n}=e;if((s==="first"||s==="comma")&&t===(n?qs:Js))return this.frames.pop(),!0;if(s==="comma"||s==="colon"){if(t!==(s==="\
comma"?Vs:Ao))throw Pe(r);return e.expects=s==="comma"&&n?"key":"value",!0}if(n&&s!=="value"){if(t!==xo)throw Pe(r);return e.expects="colon",this.span=new Us(t,!0,this.frames.length,r),!1}return e.expects=
"comma",this.startValue(n?e.next:e.selector.item,t,r)}startValue(e,t,r){if(e&&(t===Gs&&e.field||t===jo&&e.item)){if(this.frames.length>=Tt)throw Is();return this.frames.push({selector:e,isObject:t===Gs,
expects:"first",next:void 0}),!0}if(t===Vs||t===Js||t===qs)throw Pe(r);return this.taker=e,this.span=new Us(t,e?.take!==void 0,this.frames.length,r),!1}},Hs=10,No=123,Ks=1024,Pt=256,To=/^\s*(::|\[command\]|##\[)/,
Io=/^\{\s*"(format_version|terraform_version|applyable|checks|complete|configuration|errored|planned_values|variables)"\s*:/,Bo=class{constructor(e){this.listener=e}listener;cutter;line="";held;offset=0;push(e,t=!1){
let r=this.held?Buffer.concat([this.held,e]):e;this.held=void 0;for(let s=0;s>=0&&s<r.length;)this.cutter?(s=this.cutter.read(r,s,this.offset),s>=0&&(this.cutter=void 0)):s=this.readNoise(r,s,t);this.
offset+=r.length-(this.held?.length??0)}end(){if(this.push(Buffer.alloc(0),!0),this.cutter)throw lo();this.endLine()}readNoise(e,t,r){let s=e.indexOf(No,t);return this.addNoise(e.subarray(t,s<0?e.length:
s)),s<0?-1:e.length-s<Pt&&!r?(this.held=e.subarray(s),-1):(this.opensDocument(e,s)?(this.cutter=new zo(this.listener.document(this.line)),this.line=""):this.addNoise(e.subarray(s,s+1)),s+1)}opensDocument(e,t){
if(this.line.length>=Ks&&this.line.trim()||To.test(this.line))return!1;let r=e.toString("latin1",t,t+Pt);if(!this.line.trim())return/^\{\s*("|\}|$)/.test(r);let s=e.length-t<Pt&&/^\{\s*("\w*"?)?\s*$/.
test(r);return Io.test(r)||s}addNoise(e){for(let t=0;t<e.length;){let r=e[t]===Hs?t:e.indexOf(Hs,t),s=Math.min(r<0?e.length:r,t+Ks-this.line.length);if(s>t&&(this.line+=e.toString("utf8",t,s)),r<0)return;
this.endLine(),t=r+1}}endLine(){this.line&&this.listener.noise(this.line),this.line=""}},Xs=class extends k{},Et={state:"it is a state, not a plan. (Without a plan file, `terraform show -json` prints \
the state.)",events:"it is the event stream of `terraform plan -json`, not a plan.",schemas:"it holds provider schemas, not a plan.",encrypted:"it is encrypted by OpenTofu.",other:"it is JSON, but not\
 a Terraform plan."},Po=/will perform the following actions|^\s*Plan: \d+ to|^\s*No changes\.|Changes to Outputs:/,Eo=/^(\d[\d:.]+ ERROR\b|time=\S+ level=error\b|ERRO\[)/,Zs=/\u001b\[[\d;]*m/g;async function Ys(e,t=!1){
let r=[],s=new Set,n={any:!1,planText:!1,failure:!1},i,a=()=>{if(!i)return;let{kind:d}=i;d==="plan"||d==="state"&&t?r.push(i):s.add(d),n.failure||=i.reportsError},o=new Bo({document(d){return a(),i=new ko(
Lo(d),t),i},noise(d){let f=d.replace(Zs,"");n.any||=f.trim()!=="",n.planText||=Po.test(f),n.failure||=Eo.test(f)}});for await(let d of await fo(e))o.push(d);if(o.end(),a(),s.has("encrypted"))throw new Xs(
`${Et.encrypted} ${D}`);if(s.has("state"))throw new k(`${Et.state} ${D}`);if(r.length&&n.failure)throw new k(`it holds an error line beside its plans, so a plan may be missing. Mend that error. ${D}`);
if(r.length)return r.map(d=>d.toPlan());if(n.planText)throw new k(`it is the text that Terraform prints for people, not JSON. ${D}`);let[l]=s;throw new k(`${l?Et[l]:n.any?"it holds no JSON.":"it is em\
pty."} ${D}`)}var Lo=e=>/\[([^\]]+)\]/.exec(e.replace(Zs,""))?.[1];function Mr(e,t){let r=[],s=/\s*((?:'[^']*'|"(?:\\"|[^"])*"|\\["' ]|[^\s"'])+)/y,n=0;for(let i=s.exec(e);i;i=s.exec(e)){let a=(o,l,d,f)=>l??
d?.replaceAll('\\"','"')??f??"";r.push(i[1].replace(/'([^']*)'|"((?:\\"|[^"])*)"|\\(["' ])/g,a)),n=s.lastIndex}if(e.slice(n).trim())throw new k(`${t} has a quote that is not closed. Close it, or put a\
 backslash before it.`);return r}function gn(e,t,r){let s=t.find(n=>n===e.trim().toLowerCase());if(!s)throw new k(`${r} cannot be "${e.trim()}". Use one of: ${t.join(", ")}.`);return s}function wn(e,t){
if(!/^[1-9]\d{0,8}$/.test(e.trim()))throw new k(`${t} cannot be "${e.trim()}". Use a whole number, 1 or more.`);return Number(e)}var Fo=["SIGINT","SIGTERM","SIGHUP"],Ro=2500,Lt=new Set,Ee=new Map,Qs=!1,
Ft=!1,en=e=>(0,wt.rmSync)(e,{recursive:!0,force:!0,maxRetries:3});function Rt(e,t){for(let r of e)try{process.kill(process.platform==="win32"?r:-r,t)}catch{}}async function Co(e){if(Ft)return;Ft=!0;let t=[
...Ee.keys()];Rt(t,"SIGINT"),await Promise.race([Promise.allSettled(Ee.values()),new Promise(r=>setTimeout(r,Ro))]),Rt(t,"SIGKILL"),process.exit(128+yt.constants.signals[e])}function tn(){if(!Qs){Qs=!0;
for(let e of Fo)process.on(e,()=>{Co(e)});process.on("exit",()=>{Rt([...Ee.keys()],"SIGKILL");for(let e of Lt)en(e)})}}async function Or(e){tn();let t=(0,wt.mkdtempSync)((0,yn.join)(process.env.RUNNER_TEMP||
(0,yt.tmpdir)(),"shiftguard-"));Lt.add(t);try{return await e(t)}finally{en(t),Lt.delete(t)}}async function Do(e,t){tn(),e&&Ee.set(e,t);try{return await t}finally{Ft&&await new Promise(()=>{}),e&&Ee.delete(
e)}}var Wo=15e3,Uo=2e4,Vo=/^(INPUT_|ACTIONS_RUNTIME_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i,Jo=new Map([["terraform","TERRAFORM_CLI_PATH"],["tofu","TOFU_CLI_PATH"]]),xr=class{constructor(e,t,r,s={}){
this.dir=t,this.progress=r,this.env=s;let[n="terraform",...i]=(0,Sr.existsSync)(e)&&/[/\\]/.test(e)?[e]:Mr(e,"The Terraform command");if(this.name=(0,Ne.basename)(n).replace(/\.exe$/,""),this.words=[Go(
n)??(/[/\\]/.test(n)?(0,Ne.resolve)(n):n),...i],i.some(a=>/^(run-all|--all|-a)$/.test(a)))throw new k("Terragrunt's units cannot be planned into one file. Plan them in a step of their own, and pass th\
e output of `show -json` as the plan.")}dir;progress;env;name;words;async run(e,{into:t,successes:r=[0]}={}){let[s,...n]=this.words,i=`${this.name} ${e.slice(0,2).filter(h=>/^[a-z]+$/.test(h)).join(" ")}`,
a=Object.entries(process.env).filter(([h])=>!Vo.test(h)),{execa:o}=await Promise.resolve().then(()=>ie(require("./vendor/execa.js"))),l=o(s,[...n,...e],{cwd:this.dir,env:{...Object.fromEntries(a),TF_IN_AUTOMATION:"\
1",TF_INPUT:"0",...this.env},extendEnv:!1,stdin:"ignore",stdout:t?{file:t}:"pipe",buffer:!1,reject:!1,detached:process.platform!=="win32"}),d={stdout:"",stderr:"",refreshed:0};for(let h of t?["stderr"]:
["stdout","stderr"])l[h]?.setEncoding("utf8").on("data",p=>{d[h]=(d[h]+p).slice(-Uo),d.refreshed+=p.split(": Refreshing state").length-1});this.progress(`running ${i}`);let f=Date.now(),u=setInterval(
()=>this.progress(`${i}: ${Math.round((Date.now()-f)/1e3)} s, ${d.refreshed} objects refreshed`),Wo),c=await Do(l.pid,l).finally(()=>clearInterval(u));if(c.code==="ENOENT"||c.code==="EACCES")throw new k(
`${this.name} cannot be started. Install it (in a workflow: hashicorp/setup-terraform), name another command, or give a plan in JSON.`);if(!r.includes(c.exitCode??-1))throw new Ge(`${i} failed (${c.signal??
`exit status ${c.exitCode}`}).`,d.stderr.trim()||d.stdout.trim());return d.stdout}};function Go(e){let t=process.env[Jo.get(e)??""];return t?[`${e}-bin`,`${e}-bin.exe`].map(r=>(0,Ne.join)(t,r)).find(Sr.existsSync):
void 0}var qo=/(terraform|tofu)\s+init/,Ar=e=>(0,qe.resolve)(e,process.env.TF_DATA_DIR||".terraform"),ct=e=>e.run(["init","-input=false","-no-color"]);async function ht(e,t){try{return await t()}catch(r){
if(!(r instanceof Ge&&(qo.test(r.output)||/plugin schemas/.test(r.output))))throw r;return await ct(e),t()}}async function Ho(e,t,r){if(t.some(i=>/^--?out(=|$)/.test(i)))throw new k("The plan argument\
s hold -out. Leave it out, or make the plan in a step of its own and pass that file.");let s=(0,qe.join)(r,"tfplan"),n=t.includes("-detailed-exitcode")?[0,2]:[0];return e.name!=="terragrunt"&&!(0,vn.existsSync)(
Ar(e.dir))&&await ct(e),await ht(e,()=>e.run(["plan","-input=false","-no-color","-lock=false",...t,`-out=${s}`],{successes:n})),pt(e,s,r)}async function pt(e,t,r){let s=(0,qe.join)(r,"plan.json");return await ht(
e,()=>e.run(["show","-json","-no-color",t],{into:s})),s}var rn=["**/.git/**","**/.terraform/**","**/node_modules/**"],sn=e=>(0,R.relative)(".",e).split(R.sep).join("/")||".",Le=e=>(0,$e.readdirSync)(e).
some(t=>/\.(tf|tofu)(\.json)?$|^terragrunt\.hcl$/.test(t));async function jr(e){let t=await nn(e.dirs,"folder",["."]);if(!e.plans.length){let s=t.length?t:[(0,R.resolve)(".")],n=e.mode==="audit"&&!/terragrunt/.
test(e.command)?(await Promise.resolve().then(()=>ie(require("./extras-GVL3IZLF.js")))).rootsBelow(s,e.workspace):s;return _(await n).map(i=>({name:sn(i),file:void 0,dir:i}))}let r=await nn(e.plans,"f\
ile",[".",...t]);return r.map((s,n)=>({name:s==="-"?"standard input":sn(s),file:s,dir:Ko(s,n,r.length,t)}))}function Ko(e,t,r,s){let[n]=s.length===1?s:[];return!s.length||e==="-"||n&&r===1&&n!==(0,R.resolve)(
".")&&Le(n)?n:Le((0,R.dirname)(e))?(0,R.dirname)(e):s.length===r?s[t]:n}async function nn(e,t,r){let s=[];for(let n of e){let i=n==="-"&&t==="file"?[n]:[];for(let a of r)i.length||(i=await Xo(n,t,a));
if(!i.length){let a=t==="file"?"Check the path, and that an earlier step wrote the plan.":"Check the path, and that the repository is checked out.";throw new k(`No ${t==="file"?"file":"folder with Ter\
raform files"} matches "${n}" in ${(0,R.resolve)(".")}. ${a}`)}s.push(...i)}return _(s)}async function Xo(e,t,r){let s=e.replaceAll("\\","/"),n=[e,s].map(d=>(0,R.resolve)(r,d)).find($e.existsSync);if(n){
if((0,$e.statSync)(n).isDirectory()===(t==="folder"))return[n];throw new k(t==="file"?`"${e}" is a folder, not a plan file. Name the file, or give the folder as the root module.`:`"${e}" is a file. Na\
me the root module's folder.`)}if(!/[*?[{]/.test(e))return[];let{glob:i}=await Promise.resolve().then(()=>ie(require("./vendor/tinyglobby.js"))),a=s.includes(".terragrunt-cache")?rn:[...rn,"**/.terrag\
runt-cache/**"],o={cwd:(0,R.resolve)(r),ignore:a,expandDirectories:!1,followSymbolicLinks:!1,onlyFiles:t==="file",onlyDirectories:t==="folder"},l=(await i(s.replace(/\/+$/,""),o)).map(d=>(0,R.resolve)(
r,d)).sort();return t==="folder"?l.filter(Le):l}function Zo(e,t){let r=e&&t&&!t.split(/[/\\]/).includes("..")?(0,R.join)(e,t):void 0;return r&&(0,$e.existsSync)(r)?r:void 0}var Yo=2**16,Ct=Buffer.from(
"PK");async function*Dt(e){let t;try{t=(0,Z.openSync)(e,"r")}catch(r){throw new k(`it cannot be opened (${at(r)}). Check that this user may read it.`)}try{if((0,Z.fstatSync)(t).size>zs)throw Ts();for(;;){
let r=Buffer.allocUnsafe(Yo),s=(0,Z.readSync)(t,r);if(!s)return;yield r.subarray(0,s)}}finally{(0,Z.closeSync)(t)}}var zr=async(e,t=!1)=>Ys(await Bs(Dt(e)),t);async function Nr({name:e,file:t,dir:r},s,n){
let i=async l=>{if(s.forbidsTerraform)throw new k(s.forbidsTerraform);let d=r??(t&&t!=="-"&&Le((0,ke.dirname)(t))?(0,ke.dirname)(t):(0,ke.resolve)(".")),f=new xr(s.command,d,u=>s.progress(`${e}: ${u}`));
return Or(async u=>{let c=l?await pt(f,await Qo(l,(0,ke.join)(u,"saved")),u):await Ho(f,s.planArgs,u);return zr(c,n)})};if(!t){if(r&&!Le(r))throw new k("it has no Terraform files. Name the root module\
's folder, or give a plan file.");return i()}let[a,o]=await It(await Bs(t==="-"?s.stdin:Dt(t)),Ct.length);if(a.subarray(0,Ct.length).equals(Ct))return i(o);try{return await Ys(o,n)}catch(l){if(l instanceof
Xs&&t!=="-")return i(Dt(t));throw l}}async function Qo(e,t){let r=(0,Z.openSync)(t,"wx",384);try{for await(let s of e)(0,Z.writeSync)(r,s)}finally{(0,Z.closeSync)(r)}return t}function Tr(e,t){let r=({
address:i,block:a})=>!t(i)&&!t(a),[s,n]=[e.avoidable.filter(r),e.altered.filter(r)];return(e.avoidable.length?s.length>0:n.length>0)?[{...e,avoidable:s,altered:n}]:[]}function el({confidence:e,avoidable:t},r){
let s=e==="certain"&&t.length>0;return r!=="never"&&s||r==="any-replacement"&&t.some(js)?"blocks":"warns"}var tl=(e,t)=>t==="any-replacement"?{...e,status:"blocks"}:e;function rl(e){let t=({status:s,isLatent:n})=>s===
"blocks"?0:n?2:1,r=new Set;return e.toSorted((s,n)=>t(s)-t(n)||n.cost-s.cost||Ae(s.avoidable[0]??s.blocks[0]??"",n.avoidable[0]??n.blocks[0]??"")).map(s=>({...s,avoidable:s.avoidable.filter(n=>!r.has(
n)&&r.add(n))}))}async function bn(e){let t=await jr(e),r=[],s=t.entries(),n=async()=>{for(let[i,a]of s)r[i]=await sl(a,e).catch(async o=>[await il(a,o,e)]),t.length>1&&!a.file&&e.progress(`${a.name}:\
 done (${r.filter(Boolean).length} of ${t.length})`)};return await Promise.all(Array.from({length:e.plans.length?1:e.concurrency},n)),{mode:e.mode,plans:Nn(r.flat())}}async function sl(e,t){let r=t.mode===
"audit",s=r&&!e.file&&t.evidence!=="plan";if(s&&t.evidence==="source")return[await Wt(e,void 0,t,[])];let n;try{n=await Nr(e,t,r)}catch(a){if(!s||!(a instanceof k))throw a;for(let o of(await mt(e,a,t)).
split(`
`).filter(Boolean))t.progress(`${e.name}: ${o}`);return[await Wt(e,void 0,t,[m`No plan could be made, so losses are estimates: ${a.message}`])]}let i=[];for(let[a,o]of n.entries()){let l={...e,name:`${e.
name}#${o.label??a+1}`,dir:Zo(e.dir,o.label)};i.push(await Wt(n.length>1?l:e,o,t,[]))}return i}async function Wt(e,t,r,s){let n=tr(r.ignore),i=t&&or(t),a=i?.incidents??[],o=a.flatMap(g=>Tr(g,n)),l=e.dir&&
(o.length||r.mode==="audit")?await Promise.resolve().then(()=>ie(require("./extras-GVL3IZLF.js"))):void 0,d=l&&e.dir?await l.openSource(e.dir,r.workspace):void 0,f=d?.root.files.length||d?.root.opaque.
length?d:void 0,u={guide:f&&l?.sourceGuide(f),command:r.command},c=i?o.map(g=>({...kr(i,g,u),status:el(g,r.failOn)})):[],h=r.mode==="audit"?(await Promise.resolve().then(()=>ie(require("./extras-GVL3IZLF.js")))).
latentFindings(i,f,u):[],p=t?no(t,a).filter(({address:g})=>!n(g)):[],y=i&&f&&o.length?await(await Promise.resolve().then(()=>ie(require("./extras-GVL3IZLF.js")))).mend(i,o,f,r):void 0,w=g=>g.reduce((v,{
avoidable:E})=>v+E.length,0);return{name:e.name,evidence:[...t?[t.kind]:[],...f?["source"]:[]],findings:rl([...c.map(g=>y?.report.status==="declined"?{...g,script:void 0}:g),...h.filter(({blocks:g})=>!g.
every(n))]),replacements:p.map(g=>tl(g,r.failOn)),ignored:w(a)-w(o),notes:[...s,...f&&r.mode==="audit"?nl(f,t===void 0):[]],fix:y?.report,anchor:an(e)}}function nl(e,t){let r=[...e.reachedFrom(e.root)],
s=r.flatMap(a=>a.opaque),n=s.find(({isBroken:a})=>a);if(n&&t)throw new k(`${n.name} ${n.why}. Mend it, or audit a plan instead.`);let i=r.flatMap(({sites:a})=>[...a.values()]).filter(a=>a.block.type===
"module"&&!e.calledBy(a));return[...s.map(({name:a})=>m`${a} was not read.`),...t?i.map(({name:a})=>m`The inside of ${a} was not read: it is not a folder of this repository.`):[]].slice(0,10)}function an({
name:e,file:t}){if(t==="-")return"plan.json";let r=e.replace(/#[^#]*$/,"");return r.startsWith("..")||(0,gt.isAbsolute)(r)?(0,gt.basename)(r):r}async function il(e,t,r){let s=t instanceof k?t.message:
`an unexpected error, please report it: ${Ut(t)}`,n=await mt(e,t,r);return{name:e.name,evidence:[],findings:[],replacements:[],ignored:0,notes:[],anchor:an(e),error:{message:s,detail:n}}}async function mt({
dir:e},t,r){if(!(t instanceof Ge))return"";let{openSource:s,secretsInSource:n}=await Promise.resolve().then(()=>ie(require("./extras-GVL3IZLF.js")));return n(await s(e??".",r.workspace),r.planArgs).scrub(
t.output)}0&&(module.exports={$,$a,A,Aa,B,Ba,C,Ca,D,Da,E,Ea,F,Fa,G,Ga,H,Ha,I,Ia,J,Ja,K,Ka,L,La,M,Ma,N,Na,O,Oa,P,Pa,Q,Qa,R,Ra,S,Sa,T,Ta,U,Ua,V,Va,W,Wa,X,Xa,Y,Ya,Z,Za,_,_a,a,aa,ab,b,ba,bb,c,ca,cb,d,da,db,e,ea,eb,
f,fa,fb,g,ga,gb,h,ha,hb,i,ia,ib,j,ja,jb,k,ka,kb,l,la,lb,m,ma,n,na,o,oa,p,pa,q,qa,r,ra,s,sa,t,ta,u,ua,v,va,w,wa,x,xa,y,ya,z,za});
