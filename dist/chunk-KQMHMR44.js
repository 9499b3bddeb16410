var ui=Object.create;var Je=Object.defineProperty;var ci=Object.getOwnPropertyDescriptor;var hi=Object.getOwnPropertyNames;var pi=Object.getPrototypeOf,mi=Object.prototype.hasOwnProperty;var gi=(e,t)=>{for(var r in t)Je(e,r,{get:t[r],enumerable:!0})},Mr=(e,t,r,s)=>{if(t&&typeof t=="object"||typeof t=="function")for(let i of hi(t))!mi.call(e,i)&&i!==r&&Je(e,i,{get:()=>t[i],enumerable:!(s=
ci(t,i))||s.enumerable});return e};var se=(e,t,r)=>(r=e!=null?ui(pi(e)):{},Mr(t||!e||!e.__esModule?Je(r,"default",{value:e,enumerable:!0}):r,e)),wi=e=>Mr(Je({},"__esModule",{value:!0}),e);var zn={};gi(zn,{$:()=>de,$a:()=>vr,A:()=>Vt,Aa:()=>Ft,B:()=>Jt,Ba:()=>m,C:()=>qt,Ca:()=>I,D:()=>B,Da:()=>ce,E:()=>Q,Ea:()=>st,F:()=>Gt,Fa:()=>V,G:()=>_e,Ga:()=>Rt,H:()=>Ht,Ha:()=>ti,I:()=>ee,Ia:()=>ri,
J:()=>O,Ja:()=>ar,K:()=>X,Ka:()=>or,L:()=>q,La:()=>nr,M:()=>Y,Ma:()=>lr,N:()=>z,Na:()=>dr,O:()=>Le,Oa:()=>fr,P:()=>he,Pa:()=>ue,Q:()=>te,Qa:()=>it,R:()=>Kt,Ra:()=>ur,S:()=>E,Sa:()=>cr,T:()=>ne,Ta:()=>hr,
U:()=>le,Ua:()=>pr,V:()=>R,Va:()=>Ue,W:()=>L,Wa:()=>mr,X:()=>Fe,Xa:()=>wr,Y:()=>j,Ya:()=>ai,Z:()=>T,Za:()=>oi,_:()=>Xt,_a:()=>yr,a:()=>k,aa:()=>fe,ab:()=>br,b:()=>Ie,ba:()=>pe,bb:()=>at,c:()=>Et,ca:()=>Yt,
cb:()=>ot,d:()=>tt,da:()=>x,db:()=>nt,e:()=>ke,ea:()=>me,eb:()=>Sr,f:()=>Xs,fa:()=>Z,fb:()=>kr,g:()=>Ys,ga:()=>ge,gb:()=>$r,h:()=>$e,ha:()=>Zt,hb:()=>_r,i:()=>Lt,ia:()=>Qt,ib:()=>di,j:()=>$,ja:()=>Re,
jb:()=>lt,k:()=>P,ka:()=>Ce,l:()=>A,la:()=>er,m:()=>S,ma:()=>tr,n:()=>H,na:()=>we,o:()=>K,oa:()=>rr,p:()=>Be,pa:()=>De,q:()=>Pe,qa:()=>re,r:()=>Ct,ra:()=>sr,s:()=>D,sa:()=>We,t:()=>Ee,ta:()=>ir,u:()=>M,
ua:()=>ii,v:()=>si,va:()=>Se,w:()=>Dt,wa:()=>Zs,x:()=>Wt,xa:()=>rt,y:()=>J,ya:()=>Qs,z:()=>Ut,za:()=>ei});module.exports=wi(zn);var dt=require("node:path"),G=require("node:fs"),ye=require("node:path"),
gr=require("node:fs"),Me=require("node:path"),ft=require("node:fs"),ut=require("node:os"),ni=require("node:path"),li=require("node:fs"),Ve=require("node:path"),ve=require("node:fs"),F=require("node:path"),
k=class extends Error{},Ie=class extends Error{},Et=e=>e instanceof Error?e.message:String(e),tt=e=>e instanceof Error&&"code"in e?e.code:void 0,Or=/[^ -~\u00a0-\u200d\u2010-\u2027\u202f-\u2065\u206a-\uffff]/g,
yi={"\n":"\\n","\r":"\\r","	":"\\t"},xr=e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`,jr=e=>e.replaceAll("##[","##\\u005b").replaceAll("<!--","<\\u0021--"),ke=e=>jr(e.replace(Or,t=>yi[t]??xr(
t))),Xs=e=>e.split(/\r?\n/).map(t=>t.split("	").map(ke).join("	").replace(/^(\s*):(?=:)/,"$1\\u003a")).join(`
`),Ys=e=>`${jr(JSON.stringify(e,null,2).replace(Or,t=>t===`
`?t:xr(t)))}
`,$e=e=>`"${ke(e.replace(/["\\]/g,"\\$&").replace(/([$%])\{/g,"$1$1{"))}"`,vi={n:`
`,r:"\r",t:"	"},Lt=e=>e.replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|\$\$\{|%%\{/g,(t,r)=>r===void 0?t.slice(1):r.length===1?vi[r]??r:String.fromCodePoint(Math.min(Number.parseInt(r.slice(1),16),1114111)));
function qe(e){return ke(e)===e?`'${e.replaceAll("'","'\\''")}'`:`$'${Array.from(Buffer.from(e),t=>{let r=String.fromCharCode(t);return/[\w.-]/.test(r)?r:`\\x${t.toString(16).padStart(2,"0")}`}).join(
"")}'`}var Zs=e=>e.plans.flatMap(({findings:t})=>t);function rt({findings:e,replacements:t,error:r}){let s=[...e,...t].map(({status:i})=>i);return r||s.includes("blocks")?"block":s.some(i=>i!=="noted")?
"warn":"pass"}var Ar=["pass","warn","block"],Qs=({plans:e})=>Ar.findLast(t=>e.some(r=>rt(r)===t))??"pass",ei=e=>e.reduce((t,{avoidable:r})=>t+r.length,0);function bi(e){let t=new Map(e.map(r=>[r,Ar.indexOf(
rt(r))*1e9+r.findings.reduce((s,{cost:i})=>s+i,0)]));return e.toSorted((r,s)=>(t.get(s)??0)-(t.get(r)??0))}var Ft={"index-shift":"a list shift","derived-value":"a range that follows the list",rekeyed:"\
a change of address","unknown-value":"a value that is unknown until the apply","positional-pick":"a pick by position","reordered-list":"a reordered list argument"};function m(e,...t){return e.flatMap(
(r,s)=>{let i=t[s];return i===void 0?[r]:[r,...typeof i=="string"?[{data:i}]:typeof i=="number"?[String(i)]:i]})}var I=e=>[e],ce=(e,t,r=`${t}s`)=>[`${String(e).replace(/\B(?=(\d{3})+$)/g,",")} ${e===1?
t:r}`],st=(e,t)=>e.flatMap((r,s)=>s?[t,...r]:r);function V(e,t=3){let r=e.slice(0,e.length>t?t-1:t).map(i=>typeof i=="string"?m`${i}`:i),s=e.length>t?[...r,ce(e.length-r.length,"more","more")]:r;return s.
length<2?s.flat():[...st(s.slice(0,-1),", ")," and ",...s.at(-1)]}var Tr=400,Rt=e=>ke(e.length>Tr?`${e.slice(0,Tr)}\u2026`:e),ti=(e,t=r=>`\`${r}\``)=>e.map(r=>typeof r=="string"?r:t(Rt(r.data))).join(
""),ri=e=>e.flatMap(t=>typeof t=="string"?[]:[t.data]);function $(e,t){let r=new Map;for(let s of e)P(r,t(s),s);return r}function P(e,t,r){let s=e.get(t);s?s.push(r):e.set(t,[r])}function A(e,t,r){return e.
has(t)||e.set(t,r()),e.get(t)}var S=e=>[...new Set(e)],H=e=>new Set(e).size===e.length,K=e=>e!==void 0,Be=e=>e.reduce((t,r)=>t+r,0),Pe=(e,t)=>e<t?-1:e>t?1:0,Ct=class{leaders=new Map;leaderOf(e){let t=e;
for(let r=this.leaders.get(t);r!==void 0;r=this.leaders.get(t))t=r;return t!==e&&this.leaders.set(e,t),t}join(e,t){let[r,s]=[this.leaderOf(e),this.leaderOf(t)];r!==s&&this.leaders.set(s,r)}split(e){return[
...$(e,t=>this.leaderOf(t)).values()]}},D=e=>e.action==="replace"||e.action==="delete",ct=e=>e.action==="replace"||e.action==="create",Ee=e=>!/^(0\.|1\.0\.)/.test(e.terraformVersion??""),ie="resource_\
group_name",ae=(...e)=>({kind:"association",identity:e}),Nr=new Map(Object.entries({terraform_data:{replaces:["triggers_replace"]},null_resource:{replaces:["triggers"]},aws_vpc:{kind:"network",identity:[
"cidr_block"]},aws_vpc_ipv4_cidr_block_association:{parent:["vpc_id"],identity:["cidr_block"]},aws_subnet:{kind:"subnet",parent:["vpc_id"],identity:["availability_zone","availability_zone_id","cidr_bl\
ock"]},aws_route_table:{parent:["vpc_id"]},aws_route_table_association:ae("subnet_id","gateway_id"),aws_network_acl:{parent:["vpc_id"]},aws_network_acl_association:ae("subnet_id","network_acl_id"),aws_network_acl_rule:{
parent:["network_acl_id"],identity:["rule_number"],replaces:["cidr_block"]},aws_vpc_endpoint_route_table_association:ae("vpc_endpoint_id","route_table_id"),aws_vpc_endpoint_subnet_association:ae("vpc_\
endpoint_id","subnet_id"),aws_ec2_client_vpn_network_association:ae("client_vpn_endpoint_id","subnet_id"),aws_route:{kind:"route",parent:["route_table_id"],identity:["destination_cidr_block","destinat\
ion_ipv6_cidr_block","destination_prefix_list_id"]},aws_nat_gateway:{kind:"gateway",identity:["subnet_id"],replaces:["allocation_id"]},aws_eip:{loss:"public-ip",replaces:[]},aws_eip_association:{identity:[
"allocation_id"],replaces:["instance_id","network_interface_id"]},aws_security_group:{parent:["vpc_id"],identity:["name"],replaces:["description"]},aws_security_group_rule:{parent:["security_group_id"],
identity:["from_port","to_port","protocol","cidr_blocks","ipv6_cidr_blocks","source_security_group_id"]},aws_instance:{kind:"server",replaces:["ami","subnet_id","availability_zone"]},aws_network_interface:{
kind:"server",replaces:["subnet_id"]},aws_efs_mount_target:{kind:"server",identity:["subnet_id","file_system_id"]},aws_eks_node_group:{kind:"server",identity:["node_group_name"],replaces:["subnet_ids"]},
aws_ebs_volume:{loss:"data",replaces:["availability_zone"]},aws_volume_attachment:{identity:["volume_id","instance_id"],replaces:["device_name"]},aws_db_instance:{loss:"data",replaces:["availability_z\
one","engine","username"]},aws_rds_cluster:{loss:"data",identity:["cluster_identifier"]},aws_dynamodb_table:{loss:"data",identity:["name"]},aws_efs_file_system:{loss:"data",identity:["creation_token"]},
aws_s3_bucket:{loss:"data",identity:["bucket"]},aws_ecr_repository:{loss:"data",identity:["name"]},aws_iam_user:{replaces:[]},aws_iam_access_key:{loss:"credentials",replaces:["user"]},azurerm_virtual_network:{
kind:"network",parent:[ie],identity:["name","location"]},azurerm_subnet:{kind:"subnet",parent:[ie,"virtual_network_name"],identity:["name"]},azurerm_network_security_group:{parent:[ie],identity:["name",
"location"]},azurerm_route_table:{parent:[ie],identity:["name","location"]},azurerm_route:{kind:"route",parent:[ie,"route_table_name"],identity:["name"]},azurerm_subnet_network_security_group_association:ae(
"subnet_id","network_security_group_id"),azurerm_subnet_route_table_association:ae("subnet_id","route_table_id"),azurerm_subnet_nat_gateway_association:ae("subnet_id","nat_gateway_id"),azurerm_nat_gateway:{
kind:"gateway",parent:[ie],identity:["name"]},azurerm_public_ip:{loss:"public-ip",parent:[ie],identity:["name"]},azurerm_managed_disk:{loss:"data",parent:[ie],identity:["name"]},azurerm_storage_account:{
loss:"data",identity:["name"]},google_compute_network:{kind:"network",identity:["name"]},google_compute_subnetwork:{kind:"subnet",parent:["network"],identity:["name","region","ip_cidr_range"]},google_compute_route:{
kind:"route",parent:["network"],identity:["name","dest_range"]},google_compute_router_nat:{kind:"gateway",parent:["router"],identity:["name","region"]},google_compute_address:{loss:"public-ip",identity:[
"name","region"]},google_compute_disk:{loss:"data",identity:["name","zone"]},google_sql_database_instance:{loss:"data",identity:["name"]},google_storage_bucket:{loss:"data",identity:["name"]}})),ki={},
M=e=>Nr.get(e)??ki,si=e=>Nr.has(e);function Dt(e){let{parent:t=[],identity:r=[],replaces:s=[]}=M(e);return[...t,...r,...s]}var Wt=e=>/_(availability_zones|compute_zones|availability_domains)$/.test(e);
function J(e){let[,t,r]=typeof e=="string"&&/^([\da-f.:]+)\/(\d{1,3})$/i.exec(e)||[];if(!t)return;let s=t.includes(":")?128:32,i=s===32?$i(t):_i(t),a=Number(r);if(i===void 0||a>s)return;let o=1n<<BigInt(
s-a),l=i-i%o;return{width:s,prefix:a,start:l,end:l+o}}function $i(e){let t=e.split(".");if(!(t.length!==4||!t.every(r=>/^\d+$/.test(r)&&Number(r)<256)))return BigInt(t.reduce((r,s)=>r*256+Number(s),0))}
function _i(e){let[t=[],r]=e.split("::").map(a=>a?a.split(":"):[]),s=r?Math.max(0,8-t.length-r.length):0,i=[...t,...Array(s).fill("0"),...r??[]];if(!(i.length!==8||!i.every(a=>/^[\da-f]{1,4}$/i.test(a))))
return BigInt(`0x${i.map(a=>a.padStart(4,"0")).join("")}`)}function Ut(e,t){if(e===32)return[24n,16n,8n,0n].map(s=>t>>s&255n).join(".");let r=t.toString(16).padStart(32,"0").match(/.{4}/g)??[];return new URL(
`http://[${r.join(":")}]`).hostname.slice(1,-1)}var Vt=({width:e,start:t,prefix:r})=>`${Ut(e,t)}/${r}`,Jt=e=>e.end-e.start;function qt(e,t,r){if(t<e.prefix||t>e.width||r<0n)return;let s=1n<<BigInt(e.width-
t),i=e.start+r*s;return i<e.end?{width:e.width,prefix:t,start:i,end:i+s}:void 0}function Si(e,t){let r=1n<<BigInt(e.width-t),s=e.start-e.start%r;return{width:e.width,prefix:t,start:s,end:s+r}}var Ge=class{exact=new Map;inside=new Map;add(e,t){
this.exact.set(ht(e),t);for(let r of zr(e))this.inside.set(r,t)}overlapping(e){let t=zr(e).find(r=>this.exact.has(r));return t===void 0?this.inside.get(ht(e)):this.exact.get(t)}},ht=({width:e,start:t,
prefix:r})=>(e===32?"4":"6")+t.toString(2).padStart(e,"0").slice(0,r);function zr(e){let t=ht(e);return Array.from(t,(r,s)=>t.slice(0,t.length-s))}var Oe={address:"",path:"",name:"",key:void 0},B=(e,t)=>e?
`${e}.${t}`:t,Q=e=>e===void 0?"":`[${typeof e=="number"?e:$e(e)}]`,Gt=e=>e.parent?B(Gt(e.parent),`module.${e.name}${Q(e.key)}`):"",_e=e=>e.parent?[..._e(e.parent),e]:[],Ir=/module\.([^.[]+)(?:\[(?:(\d+)|"((?:[^"\\]|\\.)*)")\])?\.?/gsy,
Mi=class{known=new Map([["",Oe]]);get(e){let t=this.known.get(e);if(t)return t;let r=Oe;for(let s of e.matchAll(Ir)){let[i,a="",o,l]=s,n=e.slice(0,s.index+i.length).replace(/\.$/,""),d=o!==void 0?Number(
o):l===void 0?void 0:Lt(l);r=this.known.get(n)??{address:n,path:B(r.path,`module.${a}`),name:a,key:d,parent:r},this.known.set(n,r)}return r}};function Oi(e){return Array.from(e.matchAll(Ir),([t])=>t).
join("").replace(/\.$/,"")}var xi=(e,t)=>typeof e=="number"&&typeof t=="number"?e-t:Pe(String(e??""),String(t??""));function Ht(e){let t=e.map(r=>{let s=r.split(/\*+/).map(i=>i.replace(/[\\^$.+?()[\]{}|]/g,
"\\$&"));return new RegExp(`^${s.join(".*")}($|[.[])`,"s")});return r=>t.some(s=>s.test(r))}var ee=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);function O(e,t){if(!(typeof e!="object"||e===null||
!Object.hasOwn(e,t)))return e[t]}function X(e,t){let r=e;for(let s of t)r=O(r,s);return r}var q=e=>typeof e=="string"?e:void 0,Y=e=>Array.isArray(e)?e:[],W=e=>ee(e)?e:{};function ji(e){return typeof e!=
"object"||e===null?!e:Object.keys(e).length===0}function z(e){if(typeof e=="string")return e;if(e===void 0||ji(e))return"";if(Array.isArray(e))return JSON.stringify(e.map(z));if(!ee(e))return String(e);
let t=Object.keys(e).sort().map(r=>[r,z(e[r])]).filter(([,r])=>r);return t.length?JSON.stringify(t):""}function Le(e){if(typeof e!="object"||e===null)return e===!0;for(let t in e)if(Le(e[t]))return!0;
return!1}function he(e,t){let r=e;for(let s of t){if(!r||r===!0)return r===!0;r=O(r,s)}return Le(r)}function He(e,t){if(typeof e=="string"||typeof e=="number")t(e);else if(typeof e=="object"&&e!==null)
for(let r of Object.values(e))He(r,t)}function te(e){let t=[];return He(e,r=>typeof r=="string"&&t.push(r)),t}var Ai=/^(data\.[^.]+\.[^.[]+|[^.]+\.[^.[]+)(.*)$/s,Ti=20,Ni=class{constructor(e,t){this.variables=
t,this.index("",W(O(e,"root_module")))}variables;modules=new Map;calls=new Map;blocks=new Map;traced=new Map;written;index(e,t){this.modules.set(e,t);for(let r of Y(t.resources).filter(ee))this.blocks.
set(B(e,`${r.mode==="data"?"data.":""}${r.type}.${r.name}`),r);for(let[r,s]of Object.entries(W(t.module_calls)))this.calls.set(B(e,`module.${r}`),W(s)),this.index(B(e,`module.${r}`),W(O(s,"module")))}get blockNames(){
return[...this.blocks.keys()]}declares(e){return this.blocks.has(e)}variablesOf(e){return W(this.modules.get(e)?.variables)}argumentsOf(e){return W(this.blocks.get(e)?.expressions)}foreignCall(e){for(let t of _e(
e)){let r=q(this.calls.get(t.path)?.source);if(r&&!Kt(r))return{module:t,source:Ii(r)}}}argumentSources(e,t){let r=`${e.type}.${e.name}`;return A(this.traced,`${e.module.address}\0${r}\0${t}`,()=>this.
trace(O(this.argumentsOf(B(e.module.path,r)),t),e.module,0))}repetitionSources({module:e,type:t,name:r}){return this.trace(pt(this.blocks.get(B(e.path,`${t}.${r}`))),e,0)}callSources(e){return e.parent?
this.trace(pt(this.calls.get(e.path)),e.parent,0):[]}inputSources(e){return Object.keys(e.parent?W(this.calls.get(e.path)?.expressions):this.variables).flatMap(t=>this.traceVariable(t,"",e,0))}isWrittenOut(e){
return this.written??=new Set([...te(this.variables),...[...this.calls.values(),...this.blocks.values()].flatMap(({expressions:t})=>te(t)),...[...this.calls.values(),...this.blocks.values()].flatMap(t=>te(
pt(t))),...[...this.modules].flatMap(([t,r])=>t?te(r.variables):[])]),this.written.has(e)}sensitiveValues(){return[...this.modules.keys()].flatMap(e=>Object.entries(this.variablesOf(e)).filter(([,t])=>O(
t,"sensitive")===!0).flatMap(([t,r])=>[O(r,"default")??null,(e?O(this.input(e,t),"constant_value"):O(this.variables,t))??null]))}readsSensitive(e,t){let r=/^(?:module\.[^.]+\.)*/.exec(e)?.[0].slice(0,
-1)??"";return this.isSensitive(O(this.argumentsOf(e),t),r)}isSensitive(e,t){return mt(e).some(r=>{let s=/^var\.([^.[]+)/.exec(r)?.[1];return s?O(O(this.variablesOf(t),s),"sensitive")===!0?!0:t!==""&&
this.isSensitive(this.input(t,s),t.replace(/\.?module\.[^.]+$/,"")):!1})}input(e,t){return O(this.calls.get(e)?.expressions,t)}trace(e,t,r){if(r>Ti)return[];let s=mt(e);return s.filter(i=>!s.some(a=>a.
startsWith(`${i}.`)||a.startsWith(`${i}[`))).flatMap(i=>{let[,a="",o=""]=Ai.exec(i)??[],[l,n=""]=a.split(".");return l==="var"?this.traceVariable(n,o,t,r):l==="module"?this.traceOutput(n,o,t,r):!l||["\
path","terraform","self"].includes(l)?[]:[{kind:zi.get(l)??"resource",module:t,name:a,rest:o}]})}traceVariable(e,t,r,s){let i={kind:"variable",module:r,name:`var.${e}`,rest:t};if(!r.parent)return[{...i,
value:O(this.variables,e)}];let a=this.input(r.path,e);if(a===void 0)return[{...i,value:O(O(this.variablesOf(r.path),e),"default")}];let o=this.trace(a,r.parent,s+1);if(o.length)return o.map(n=>({...n,
rest:n.rest+t}));let l=O(a,"constant_value");return[{kind:"input",module:r.parent,name:`module.${r.name}.${e}`,rest:t,value:l}]}traceOutput(e,t,r,s){let[,i="",a,o=""]=/^(\[.*?\])?(?:\.([^.[]+))?(.*)$/s.
exec(t)??[],l=B(r.path,`module.${e}`),n={address:B(r.address,`module.${e}${i}`),path:l,name:e,key:void 0,parent:r},d=W(this.modules.get(l)?.outputs);return this.trace(a?O(d,a):d,n,s+1).map(f=>({...f,rest:f.
rest+o}))}},zi=new Map([["local","local"],["data","lookup"],["count","position"],["each","each"]]),pt=e=>e?.count_expression??e?.for_each_expression;function mt(e){return typeof e!="object"||e===null?
[]:S(Object.entries(e).flatMap(([t,r])=>t==="constant_value"?[]:t==="references"?te(r):mt(r)))}var Kt=e=>/^\.\.?[/\\]/.test(e),Ii=e=>e.replace(/\/\/[^/]*@/,"//").replace(/\?.*/s,""),E=e=>B(e.module.address,
e.name),ne=e=>B(e.module.path,e.name),le=e=>!["position","each","resource"].includes(e.kind),Bi=new Set(["id","arn","self_link","tags_all","effective_labels","terraform_labels","timeouts"]),Pi=16,Ei=/^(name|Name|identifier|bucket|display_name|username|email|account_id|filename)$/,
Li=/^(availability_zone(_id)?|az|zone|region|location)$/,Fi=/^[a-z]{2}(-[a-z]+)+-\d[a-z]$/,R=e=>e.join("\0"),Br=(e,t)=>e.length>0||!Bi.has(t),Pr=e=>typeof e!="object"||e===null||Array.isArray(e)&&e.length>
Pi;function xe(e,t,r=[]){for(let s in e){let i=e[s];if(!i||!Br(r,s))continue;let a=Array.isArray(e)?Number(s):s;Pr(i)?t([...r,a],i):xe(i,t,[...r,a])}}var L=e=>e[0]==="tags"||e[0]==="labels";function Fe(e,t,r){
let s=String(t.findLast(i=>typeof i=="string"));return typeof r=="boolean"?"flag":M(e).parent?.includes(String(t[0]))?"parent":J(r)?"range":Ei.test(s)?"name":Li.test(s)||!L(t)&&Fi.test(String(r))?"zon\
e":"other"}var j=(e,t)=>z(X(e.before,t)),T=(e,t)=>he(e.unknown,t)?void 0:z(X(e.after,t));function Xt(e,t){let r=[];return e.before===t.after||(xe(e.before,(s,i)=>{let[a,o]=[z(i),T(t,s)];a!==o&&r.push(
{path:s,from:a,to:o})}),xe(t.after,(s,i)=>{j(e,s)===""&&r.push({path:s,from:"",to:z(i)})})),r}function de(e,t){if(e[0]!==t[0])return!1;let[r,s]=[e,t].map(i=>i.filter(a=>typeof a=="string"));return r.every(
(i,a)=>a>=s.length||i===s[a])}var fe=e=>e.filter(t=>typeof t=="string").join("."),Ri=new WeakMap;function Ci(e,t){let r=A(Ri,e,()=>$(e.lookups,s=>s.module));return[..._e(t).reverse(),Oe].flatMap(s=>r.
get(s)??[])}function pe(e,t){return t.flatMap(r=>r.kind==="local"?Ci(e,r.module):r.kind==="lookup"?e.lookups.filter(({block:s})=>s===ne(r)):[])}var gt=e=>Wt(e.type)?Y(e.values?.names):[],Er=e=>e.news.
length-e.olds.length,Lr=e=>e.news.length>e.kept,Fr=e=>e.olds.length>e.kept,Rr=e=>e.toSorted((t,r)=>t.start<r.start?-1:1),Di=e=>e.tiers.some(t=>Lr(t)||Fr(t));function Cr(e,t){if(e.changed.some(({from:o,
to:l})=>o.prefix!==l.prefix))return!1;let[r,s]=[new Ge,new Ge];for(let{olds:o,news:l}of t.tiers){for(let n of o)r.add(n,!0);for(let n of l)s.add(n,!0)}let[i,a]=[t.tiers.some(Lr),t.tiers.some(Fr)];return e.
changed.every(({from:o,to:l})=>{let[n,d]=[s.overlapping(o),r.overlapping(l)];return n&&d||n&&i||d&&a})}function Dr(e,t){let[r,s]=[Rr(e.olds),Rr(e.news)],i=o=>Number((o.start-t.range.start)/Jt(o)),a=r.
slice(0,s.length).map((o,l)=>i(s[l])-i(o));return S(a).length===1?[i(r[0]),i(s[0])]:void 0}var Wr=e=>Math.max(e.tiers.length,4);function Wi(e,t){let[r,s]=Dr(e,t)??[0,0];return t.tiers.some(i=>{let a=(s-
r)/Er(i);return Number.isInteger(a)&&a>=1&&a<=Wr(t)&&r>=a*i.olds.length})}var Ur=e=>[-2,-1,1,2].map(t=>e+t).filter(t=>t>1);function Ui(e,t,r){let[s,i]=Dr(e,t)??[0,0],a=i/r;return Number.isInteger(a)&&
a>=1&&a<=Wr(t)&&Ur(r).includes(s/a)}function Vi(e,t){let[r,s]=[e.olds,e.news].map(i=>S(i.map(({prefix:a})=>a)));if(!(r?.length!==1||s?.length!==1||r[0]===s[0]))return[r[0]-t.range.prefix,s[0]-t.range.
prefix]}var Ke=e=>Math.ceil(Math.log2(e));function Ji([e,t],r){return[[Be(r.tiers.map(({olds:s})=>s.length)),Be(r.tiers.map(({news:s})=>s.length))],...r.tiers.map(({olds:s,news:i})=>[s.length,i.length])].
some(([s,i])=>[1,2,3,4,5,6,8].some(a=>{let o=e-Ke(a*s);return o>=0&&(o===0||a===1)&&t-Ke(a*i)===o}))}function qi([e,t],r,s){let i=r.tiers.filter(({changed:a})=>a.length).length;return t===Ke(i*s)&&Ur(
s).some(a=>e===Ke(i*a))}var Gi=([e,t],r)=>r.tiers.some(s=>Math.sign(Er(s))===Math.sign(t-e)),Hi=/^[a-z]+\d(-[a-z\d]+)*-az\d$/,Ki=/^(us|eu|ap|sa|ca|me|af|il|cn|mx|asia|australia|europe|[a-z]+america)(-[a-z]+)+-?\d[a-z]?$/,
Yt=e=>Hi.test(e)||Ki.test(e)||/\/\d+$/.test(e);function Xi(e,t){let r=[...e,...t];if(r.every(({key:n})=>typeof n=="number"))return[je(e,t,Number)];if(!(r.every(({key:n})=>typeof n=="string"&&/\d/.test(
n))&&!e.some(({key:n})=>Yt(String(n)))))return[je(e,t)];let s=Vr(e,t);if(s)return[je(e,t,s)];let i=({key:n})=>String(n).replace(/\d+/g,"#"),[a,o]=[$(e,i),$(t,i)],l=S([...a.keys(),...o.keys()]).map(n=>{
let[d,f]=[a.get(n)??[],o.get(n)??[]];return je(d,f,Vr(d,f))});return l.every(n=>n.positionOf)&&l.some(n=>n.olds.length>1||n.news.length>1)?l:[je(e,t)]}function je(e,t,r){let s=(i,a)=>r?r(i.key)-r(a.key):
xi(i.key,a.key);return{olds:e.sort(s),news:t.sort(s),...r&&{positionOf:r}}}function Vr(e,t){let[r]=[...e,...t],s=/^\d+$/.test(String(r?.key));if(!(e.length<2&&t.length<2&&!s&&!/\b0\b|_0/.test(String(r?.
key))))for(let i of[0,-1]){let a=o=>Number(String(o).match(/\d+/g)?.at(i));for(let o of[0,1]){let l=n=>{let d=n.map(({key:f})=>a(f)-o);return H(d)&&d.every(f=>f>=0&&f<n.length)};if(l(e)&&l(t))return n=>a(
n)-o}}}var x=e=>"action"in e;function Yi(e){let t=new Map,r=s=>A(t,s,()=>{let{key:i,address:a}=s,o={key:i,address:a,module:s,blocks:new Map,calls:new Map,hasOld:!1,hasNew:!1,changes:!1};return s.parent&&
P(r(s.parent).calls,s.path,o),o});r(Oe);for(let[s,i]of $(e,a=>a.module)){r(s).blocks=$(i,n=>n.block);let[a,o,l]=[i.some(Jr),i.some(qr),i.some(wt)];for(let n=s;n;n=n.parent){let d=r(n);d.hasOld||=a,d.hasNew||=
o,d.changes||=l}}return t}var Jr=e=>x(e)?e.before!==void 0:e.hasOld,qr=e=>x(e)?e.after!==void 0:e.hasNew,wt=e=>x(e)?e.action!=="keep":e.changes;function Zi(e,t){let r=[],s=(i,a,o=[])=>{let l=e!==t||a.
some(wt);for(let{olds:n,news:d,positionOf:f}of Xi(a.filter(Jr),o.filter(qr))){let u=(t??e).module;r.push({block:i,module:e.module,newModule:u,olds:n,news:d,positionOf:f,changes:l,carriers:[],state:"op\
en"})}};for(let[i,a]of e.blocks)s(i,a,t?.blocks.get(i));for(let[i,a]of e.calls)s(i,a,t?.calls.get(i));return r}function me(e){return x(e)?new Map([["",e]]):new Map(Z(e).map(t=>[t.address.slice(e.address.
length+1),t]))}function Z(e){return x(e)?[e]:[...[...e.blocks.values()].flat(),...[...e.calls.values()].flat().flatMap(Z)]}var ge=e=>e.positionOf!==void 0&&e.olds.length>0&&Math.max(e.olds.length,e.news.
length)>1,yt={confidence:"certain",motion:"slides"};function Qi(e){let t=new Map;for(let r of e.series){if(r.state==="dropped"||!r.changes||!r.olds.every(x))continue;let s=e.columns(r);for(let i of s.
filter(({role:a,path:o})=>a==="range"&&!L(o)))for(let[a,o]of ea(e,r,i))P(t,a,o);if(!r.positionOf)for(let i of s)sa(e,r,i)}for(let r of t.values()){let s=r.filter(({changed:d})=>d.length);if(!s.length)
continue;let[{slot:i,path:a}]=s[0].pins,o={tiers:r,range:Gr(e,i,a)},l=s.map(d=>Hr(e,d,ta(e,d,o))).filter(K),n=r.filter(({series:d})=>d.state==="shifted"&&d.olds.length!==d.news.length);for(let d of l){
let f=n[0]&&e.origins.get(n[0].series);e.clusters.join(f??l[0],d)}}}function ea(e,t,r){let s=new Map,{kind:i,parent:a=[]}=M(r.sample.type),o=(l,n,d)=>{let f=a.length?a.map(c=>n(l,[c])).join():l.module.
path,u=`${i??l.type} ${d.width} ${f}`;return s.has(u)||s.set(u,{series:t,column:r,olds:[],news:[],changed:[],kept:0,pins:[]}),s.get(u)};for(let l of t.news){let n=J(T(l,r.path));n&&o(l,T,n).news.push(
n)}for(let l of t.olds){let n=j(l,r.path),d=J(n);if(!d)continue;let f=o(l,j,d);f.olds.push(d);let u=e.destinationOf(l),c=u&&T(u,r.path),h=J(c);!h||!c||(f.kept++,c!==n&&(f.changed.push({from:d,to:h}),f.
pins.push({slot:l,path:r.path,present:n,planned:c})))}return s}function Gr(e,t,r){let s=J(j(t,r)),i=e.links.from(t).flatMap(({target:n})=>te(n.before)),a=e.plan.configuration.argumentSources(t,r[0]??"").
flatMap(({value:n})=>q(n)??[]),o=n=>n?.width===s.width&&n.prefix<s.prefix&&n.start<=s.start&&s.end<=n.end,l=Math.min(s.width===32?16:56,Math.max(s.prefix-1,0));return[...a,...i].map(J).find(o)??Si(s,l)}
function ta(e,t,r){let{plan:s}=e,i=e.columnSources(t.column),a=e.repetitionSources(t.series).filter(le);if(t.pins.every(({planned:f})=>s.configuration.isWrittenOut(f)))return!t.series.positionOf&&[...i,
...a].some(({value:f})=>ra(f,t.pins[0]?.planned))&&Cr(t,r)?yt:void 0;if(!t.series.positionOf&&Zt(i,a))return;let o=pe(s,i).find(f=>gt(f).length),l=o?gt(o).length:0,n=Vi(t,r);if(n){let f="is resized";return Ji(
n,r)&&vt(i,a)?{confidence:"certain",motion:f}:o&&qi(n,r,l)?{confidence:"certain",motion:f,lookup:o}:Gi(n,r)&&vt(i,a)?{confidence:"likely",motion:f}:void 0}if(Cr(t,r)||Wi(t,r)&&vt(i,a))return yt;let d=!Di(
r);return o&&d&&Ui(t,r,l)?{...yt,lookup:o}:void 0}var ra=(e,t)=>Array.isArray(e)&&e.includes(t??null),vt=(e,t)=>!e.length&&!t.length||e.some(({value:r})=>typeof r!="string");function Zt(e,t){return[...e,
...t].some(({value:r})=>{let s=!1;return typeof r=="object"&&He(r,i=>s||=typeof i=="number"),s})}function Hr(e,t,r){if(!r)return;let{series:s,column:i}=t,a={cause:"derived-value",sources:e.columnSources(
i),series:s,path:i.path,...r};for(let o of t.pins){P(e.pins,o.slot,o),e.origins.set(o.slot,a);let l=e.originAround(o.slot);l&&e.clusters.join(l,a)}return a}function sa(e,t,r){let{path:s,role:i,sample:a}=r;
if(i==="range"||r.targets||!e.forces(a.type,s))return;let o=t.olds.filter(h=>e.destinationOf(h)===h),l=o.map(h=>({slot:h,path:s,present:j(h,s),planned:T(h,s)??""})).filter(h=>h.present!==h.planned),[n,
d]=[new Set(r.olds),new Set(r.news)];if(!l.length||!l.every(h=>h.planned&&(n.has(h.planned)||d.has(h.present))))return;let f=new Set(e.repetitionSources(t).map(E)),u=e.columnSources(r).filter(h=>f.has(
E(h))&&Array.isArray(h.value));if(!S(u).length)return;let c={series:t,column:r,pins:l,olds:[],news:[],changed:[],kept:o.length};Hr(e,c,{confidence:"likely",motion:"slides"})}var Qt=["index-shift","der\
ived-value","rekeyed","unknown-value","positional-pick","reordered-list"];function Kr(e,t){let r=[],s=new Map,[i,a]=[e.olds.map(me),e.news.map(me)],o=(l,n,d,f,u,c)=>{if(Pr(c)){if(!u.column){let{path:h}=u,
[p,w]=[Array(i.length).fill(""),Array(a.length).fill("")];u.column={part:l,sample:n,path:h,role:Fe(n.type,h,c),targets:void 0,olds:p,news:w},r.push(u.column)}u.column[d][f]=typeof c=="string"?c:z(c);return}
for(let h in c){let p=c[h];if(!p||!Br(u.path,h))continue;u.next??=new Map;let w=u.next.get(h);w||(w={path:[...u.path,Array.isArray(c)?Number(h):h],column:void 0,next:void 0},u.next.set(h,w)),o(l,n,d,f,
w,p)}};for(let[l,n]of[["olds",i],["news",a]])n.forEach((d,f)=>{for(let[u,c]of d){let h=A(s,u,()=>({path:[],column:void 0,next:void 0}));o(u,c,l,f,h,(l==="olds"?c.before:c.after)??{})}});for(let l of r){
let{part:n,path:d,role:f}=l;for(let u=0;u<a.length;u++)he(a[u]?.get(n)?.unknown,d)&&(l.news[u]=void 0);!L(d)&&(f==="other"||f==="parent")&&ia(l,i,t)}return r}function ia(e,t,r){let s=e.olds.map((i,a)=>i?
r.targetOf(t[a]?.get(e.part),i):void 0);s.some(K)&&(e.targets=s,e.role==="other"&&(e.role="link"))}var Ae=({olds:e,news:t})=>e.every((r,s)=>s>=t.length||t[s]===r),Xr=e=>H(e.olds)&&H(e.news)&&!e.olds.includes(
"");function Yr({olds:e,news:t}){let r=new Set(e.filter((s,i)=>t[i]!==s&&(i>=t.length||t[i]!==void 0)));if(t.some(K))for(let[s,i]of e.entries())t[s]===void 0&&r.add(i);return t.filter((s,i)=>s&&s!==e[i]&&
r.has(s)).length}function Re(e){let t=r=>e.every((s,i)=>s?.match(/\d+/g)?.some(a=>Number(a)===i+r));return t(0)||t(1)}var Zr="(to be created)";function aa(e,t){let{targets:r}=t;if(!r)return t;let s=(i,a)=>i?
ct(i)?Zr:i.address:`(gone ${a})`;return{...t,olds:t.olds.map((i,a)=>r[a]?s(e.destinationOf(r[a]),a):i),news:t.news.map(i=>i===void 0?Zr:e.links.ownerOf(i)?.address??i)}}function oa(e,t,r){let s=t.olds.
every(x)?new Set:la(r),i=r.filter(a=>!s.has(a)&&na(e,t,a));return i.every(({role:a})=>a==="range")&&i.every(a=>da(e,t,a))?[]:i}function na(e,t,r){let s=Yr(r);return!s||r.role==="flag"?!1:r.role!=="oth\
er"||e.forces(r.sample.type,r.path)?!0:!r.olds.every(i=>/^[\d.]*$/.test(i))&&Xr(r)&&(s>2||t.olds.length!==t.news.length||L(r.path))}function la(e){let t=e.filter(({part:i,role:a})=>i.endsWith("]")&&(a===
"zone"||a==="range")),r=[...$(t,({sample:i})=>i.block).values()].filter(i=>{let a=[...$(i,({part:l})=>l).values()],o=(l,n)=>a.map(d=>d.map(f=>f[l][n]??"").filter(f=>f).join());return i[0]?.news.every(
(l,n)=>{let d=new Set(o("olds",n));return o("news",n).every(f=>!f||d.has(f))})}),s=new Set(r.map(i=>i[0]?.sample.block));return new Set(e.filter(({sample:i,part:a})=>a.endsWith("]")&&s.has(i.block)))}
function da(e,t,r){let{olds:s}=r,i=r.news.filter(K);if(i.every(f=>e.plan.configuration.isWrittenOut(f)))return!1;let[a,o]=s.length<i.length?[s,new Set(i)]:[i,new Set(s)];if(a.every(f=>o.has(f)))return!1;
let l=s.slice(0,i.length).map((f,u)=>(J(i[u])?.start??0n)-(J(f)?.start??0n));if(S(l).length>1)return!1;let n=new Set(e.repetitionSources(t).map(E)),d=e.columnSources(r);return!(s.length===i.length&&d.
length>0&&d.every(f=>n.has(E(f))))}function Qr(e){let t=e.filter(({role:r})=>r==="zone");return e.find(r=>r.role==="name"&&Ae(r)&&H(r.olds)&&r.olds.length>1&&!Re(r.olds)&&!t.some(s=>es(r,s)))}function es(e,t){
return new Set(t.olds).size<2?!1:e.olds.every((r,s)=>{let i=t.olds[s]??"";return r.includes(i)||r.split(/[^a-z]+/i).includes(i.slice(-1))})}function fa(e,t,r){let s=Array(r[0]).fill(void 0),i=new Set,
a=e.filter(({role:o})=>o==="parent");for(let o of ua(e,t)){let l=[...a,...o],n=(u,c)=>l.map(h=>h[u][c]??"?").join("\0"),d=$(ts(r[1]).filter(u=>!i.has(u)),u=>n("news",u)),f=ts(r[0]).filter(u=>s[u]===void 0);
for(let[u,c]of $(f,h=>n("olds",h)))for(let[h,p]of ca(c,d.get(u)??[]))s[h]=p,i.add(p)}return s.map((o,l)=>o??(l<r[1]&&!i.has(l)?l:void 0))}function ua(e,t){let r=l=>t.filter(n=>n.role===l),s=e.filter(l=>t.
includes(l)||!l.news.includes(void 0)),i=t.filter(({role:l})=>l!=="range"),a=r("range").length?t.filter(({role:l})=>l!=="name"):[],o=r("name").length?r("name").filter(Xr).map(l=>[l]):[r("zone")];return[
s,t,i,a,...o].filter(l=>l.length)}function ca(e,t){let r=new Set(e.length===t.length?[]:ha(e,t)),s=t.filter(a=>!r.has(a)),i=e.filter(a=>!r.has(a)).slice(0,s.length);return[...Array.from(r,a=>[a,a]),...i.
map((a,o)=>[a,s[o]])]}function ha(e,t){let r=new Set(t);return e.filter(s=>r.has(s))}var ts=e=>Array.from({length:e},(t,r)=>r);function Ce(e,t,r){let s=r.targets?.map(a=>a&&e.positionalEntry(a)),i=s?.[0]&&
e.seriesOf(s[0]);return!s||!i||i===t||!bt(t,i)?void 0:r.news.every((a,o)=>a===void 0||o>=r.olds.length||a===r.olds[o])&&s.every((a,o)=>a===i.olds[o])?i:void 0}var bt=(e,t)=>e.olds.length===t.olds.length&&
e.news.length===t.news.length,pa=class{constructor(e){this.world=e}world;users;firm=new Map;spreadFrom(e){let t=[...e],r=(s,i)=>{for(let a of i)a.state==="open"&&!this.isFirm(a)?(this.follow(a,s),t.push(
a)):a.state==="shifted"&&this.join(s,a)};for(let s of t){let i=this.usersOf(s).filter(a=>bt(a,s)&&this.targetsOf(a).includes(s));r(s,[...i,...this.targetsOf(s),...this.countedAlike(s)])}}joinSameList(){
let e=this.world.series.filter(r=>r.state==="shifted"),t=new Map;for(let r of e){let{sources:s}=this.world.origins.get(r),i=s.filter(({value:o})=>o===void 0||typeof o=="object");for(let o of i.filter(
l=>this.holdsMembers(r,l.value)))P(t,E(o),r);s.length||P(t,`${r.module.address} ${this.order(r)}`,r);let a=r.carriers.find(({role:o})=>o==="zone");a&&P(t,`${r.module.address} ${S(a.olds)} ${S(a.news)}`,
r)}for(let[r,...s]of t.values())for(let i of s)this.join(r,i)}holdsMembers(e,t){return Array.isArray(t)||e.carriers.some(({path:r})=>!L(r))}order(e){return e.olds.map(t=>this.world.destinationOf(t)?.key).
join()}join(e,t){this.world.clusters.join(this.world.origins.get(e),this.world.origins.get(t))}follow(e,t){let{world:r}=this;e.state="shifted";let{confidence:s}=r.origins.get(t);r.origins.set(e,{cause:"\
index-shift",confidence:s,sources:[],series:e}),this.join(t,e);let i=new Map(t.news.map((a,o)=>[a,o]));for(let[a,o]of t.olds.entries()){let l=r.destinationOf(o);r.send(e.olds[a]??o,l&&e.news[i.get(l)])}}isFirm(e){
return A(this.firm,e,()=>{let t=this.world.columns(e),r=Qr(t);if(t.some(i=>i.role==="zone"&&M(i.sample.type).kind==="subnet"&&new Set(i.olds).size>1&&Ae(i))||r&&!L(r.path))return!0;this.firm.set(e,!1);
let s=this.targetsOf(e,!0);return!s.some(({state:i})=>i==="shifted")&&s.some(i=>this.isFirm(i))})}targetsOf(e,t=!1){let{world:r}=this;return r.columns(e).filter(({targets:s,sample:i,path:a})=>s&&(!t||
r.forces(i.type,a))).map(s=>Ce(r,e,s)).filter(K)}usersOf(e){let{world:t}=this;if(!this.users){this.users=new Map;for(let r of t.series.filter(ge))for(let{target:s}of Z(r.olds[0]).flatMap(i=>t.links.from(
i))){let i=t.positionalEntry(s);i&&P(this.users,t.seriesOf(i),r)}}return S(this.users.get(e)??[]).filter(r=>r.state!=="dropped")}countedAlike(e){let{world:t}=this;if(!e.carriers.length)return[];let r=t.
repetitionSources(e).filter(o=>le(o)&&typeof o.value!="boolean"),s=new Set(e.carriers.flatMap(o=>t.columnSources(o)).map(E)),i=e.carriers.every(({role:o})=>o==="range"),a=new Set(r.map(E).filter(o=>!i||
s.has(o)));return($(t.seriesBeside(e),({state:o})=>o).get("open")??[]).filter(o=>ge(o)&&bt(e,o)&&t.repetitionSources(o).some(l=>a.has(E(l))||ne(l)===e.block)&&!this.readsPosition(o))}readsPosition(e){
let[t]=e.olds;if(!t||!x(t))return!0;let{configuration:r}=this.world.plan;return Object.keys(r.argumentsOf(t.block)).filter(s=>!L([s])).some(s=>r.argumentSources(t,s).some(({kind:i})=>i==="position"||i===
"each"))}};function ma(e){let t=new pa(e),r=new Set,s=i=>{if(r.delete(i)){for(let a of rs(e,i))s(a);i.state==="open"&&ss(e,i)&&t.spreadFrom([i])}};for(let i=0;i<e.series.length;){let a=[];for(;i<e.series.
length;i++){let o=e.series[i];o.state!=="open"||!o.changes||!ge(o)||(o.olds.every(x)&&rs(e,o).length?r.add(o):ss(e,o)&&a.push(o))}t.spreadFrom(a);for(let o of r)s(o)}t.joinSameList()}function rs(e,t){
return e.columns(t).filter(r=>r.targets&&!Ce(e,t,r)).map(({targets:r})=>r?.find(K)).map(r=>r&&e.positionalEntry(r)).map(r=>r&&!`${t.module.address}.`.startsWith(`${r.address}.`)?e.seriesOf(r):void 0).
filter(r=>r!==void 0&&r!==t)}function ss(e,t){let r=!t.olds.every(x);if(r&&!ga(e,t))return!1;let s=e.columns(t).filter(d=>!d.targets||!(Ce(e,t,d)||r&&wa(t,d))).map(d=>aa(e,d)),i=oa(e,t,s);if(!i.length)
return!1;let a=Qr(s);if(a&&ya(e,a,i))return!1;let o=fa(s,i,[t.olds.length,t.news.length]);if(o.every((d,f)=>d===void 0||d===f))return!1;t.state="shifted",t.carriers=i;let l=i.flatMap(d=>e.columnSources(
d)),n=a?"likely":va(i,o);e.origins.set(t,{cause:"index-shift",confidence:n,sources:l,series:t});for(let[d,f]of t.olds.entries())e.send(f,t.news[o[d]??-1]);return ba(e,t,s,o),!0}function ga(e,t){let[r,
s]=[t.olds,t.news].map(i=>i.filter(wt));return r.length*2>t.olds.length||t.module!==t.newModule||Kr({...t,olds:r,news:s},e.links).some(i=>Yr(i)>0)}var wa=(e,t)=>t.targets?.some((r,s)=>r?.address.startsWith(
`${e.olds[s]?.address}.`))??!1;function ya(e,t,r){let s=new Set(e.columnSources(t).map(E));return r.every(i=>{let a=e.columnSources(i);return a.length>0&&a.every(o=>s.has(E(o)))})}function va(e,t){let[
r]=e;if(!e.every(({role:i})=>i==="link")||H(r.olds))return"certain";let s=(i,a)=>r.olds[a]?.startsWith("(gone")||i!==void 0&&r.news[i]===r.olds[a];return t.every(s)?"certain":"likely"}function ba(e,t,r,s){
let[i,...a]=t.carriers.filter(({path:f})=>!L(f)),o=r.find(f=>f.role==="range"&&Ae(f));if(i?.role!=="zone"||a.length||!o||M(i.sample.type).kind!=="subnet"||t.olds.length!==t.news.length||H(i.olds))return;
let[l,n]=[new Set(i.news),new Set(s)],d=t.news.filter((f,u)=>!n.has(u));for(let[f,u]of t.olds.entries())s[f]===void 0&&l.has(i.olds[f])&&e.send(u,d.shift())}var ka=class{constructor(e){this.world=e}world;summaries=new Map;positions=new Map;columns=new Map;explains(e,{
path:t,to:r}){return this.world.entriesAround(e).some(s=>{let i=this.world.seriesOf(s),a=this.world.destinationOf(s);if(i?.state!=="shifted"||!a)return!1;let o=x(s)?"":e.address.slice(s.address.length+
1),l=A(this.columns,i,()=>new Map(this.world.columns(i).map(d=>[Xe(d),d]))).get(Xe({part:o,path:t})),n=A(this.positions,i,()=>new Map(i.news.map((d,f)=>[d,f]))).get(a);return l!==void 0&&this.isFromPosition(
i,l,n,r,a.key!==s.key)})}isFromPosition(e,t,r,s,i){let{held:a,isBound:o}=A(this.summaries,t,()=>({held:new Set(t.olds),isBound:Ae(t)}));if(t.role==="parent")return i&&t.olds[r]===s;if(o&&r>=e.olds.length)
return!0;if(s===void 0)return!1;let l=a.size<t.olds.length,n=e.carriers.filter(f=>Xe(f)!==Xe(t)),d=n.length<e.carriers.length;return t.role==="zone"&&l&&i&&!n.some(({role:f})=>f==="name"||f==="range")&&
d?!0:d&&t.role!=="range"&&e.carriers.some(({role:f})=>f==="name"||f==="range")?!1:a.has(s)&&(i||t.role==="range"||l)}},Xe=({part:e,path:t})=>`${e}\0${R(t)}`,$a=({path:e,from:t})=>/^\d+(\.\d+){3}$/.test(
t)||/zone/.test(String(e[0])),_a=class{constructor(e){this.world=e,this.positional=new ka(e)}world;fates=new Map;holders=new Map;positional;successions;fateOf(e){if(this.fates.has(e))return this.fates.
get(e);this.fates.set(e,void 0);let t=this.decide(e);return this.fates.set(e,t),t}decide(e){let{world:t}=this,r=t.destinationOf(e);if(!r)return e.action==="forget"?void 0:"doomed";if(e.reason==="repla\
ce_because_tainted"||e.reason==="replace_by_request")return"doomed";let s=t.origins.get(e),i=r!==e;if(!i&&!D(e))return s;let a=t.links.from(e).filter(({path:l})=>this.forces(e,l));if(a.some(({target:l})=>this.
fateOf(l)==="doomed"))return"doomed";if(s&&s.cause!=="derived-value"&&s.cause!=="rekeyed")return s;let o=s??(i?t.originAround(e):void 0);for(let l of Xt(e,r).filter(({path:n})=>this.forces(e,n))){let n=a.
filter(({path:f})=>de(f,l.path)),d=this.disturbancesOf(n)[0]??this.explain(e,l,o,n.length>0)??($a(l)?this.disturbancesOf(a)[0]:void 0);if(!d&&(l.to!==void 0||n.length))return"doomed";o??=d}if(e.reason===
"replace_by_triggers"&&(o??=this.disturbancesOf(t.links.from(e).filter(({target:l})=>D(l)))[0]),o&&i)for(let l of this.disturbancesOf(a))t.clusters.join(l,o);return o??"doomed"}forces(e,t){let{world:r}=this;
return r.isMoved(e)?r.forces(e.type,t):e.replacePaths.length?e.replacePaths.some(s=>de(s,t)):r.forces(e.type,t)||!e.reason&&r.links.from(e).some(s=>de(s.path,t))}disturbancesOf(e){let t=({target:r})=>{
let s=this.fateOf(r);if(s!=="doomed")return s&&(D(r)||this.world.isMoved(r))?s:this.world.originAround(r)};return e.map(t).filter(K)}explain(e,t,r,s){let{world:i}=this,{path:a,from:o,to:l}=t;if(i.pins.
get(e)?.some(c=>R(c.path)===R(a)))return r;let n=i.originAround(e);if(n&&this.positional.explains(e,t))return l!==void 0&&!s&&P(i.pins,e,{slot:e,path:a,present:o,planned:l}),n;if(s||i.isMoved(e))return;
let d=i.plan.configuration.argumentSources(e,a[0]??""),f=d.filter(({kind:c})=>c==="resource").map(c=>this.holderOf(ne(c),o)).find(K)??(d.length?this.successorOf(o,l):void 0),u=f&&this.fateOf(f);return u===
"doomed"?void 0:u}holderOf(e,t){return A(this.holders,e,()=>{let r=this.world.slotsOfBlock(e).filter(s=>D(s)||this.world.isMoved(s));return new Map(r.flatMap(s=>te(s.before).map(i=>[i,s])))}).get(t)}successorOf(e,t){
if(!this.successions){this.successions=new Map;for(let{carriers:r,olds:s}of this.world.series.filter(({state:i})=>i==="shifted"))for(let i of r)for(let[a,o]of s.entries())this.successions.set(`${i.olds[a]}\
\0${i.news[a]}`,me(o).get(i.part))}return this.successions.get(`${e}\0${t}`)}};function Sa(e,t){let[r]=t.replacePaths;if(!r||!t.replacePaths.every(d=>he(t.unknown,d)))return;let s=e.plan.configuration.
argumentSources(t,r[0]??""),i={cause:"unknown-value",confidence:"likely",sources:s,slot:t,path:r},a=e.links.from(t).filter(d=>t.replacePaths.some(f=>de(f,d.path)));if(a.some(({target:d})=>D(d)||e.isMoved(
d)))return;let o=pe(e.plan,s).find(d=>!d.values&&!Ma(e,d)),l=s.filter(({kind:d})=>d==="resource");if(o&&!l.some(d=>is(e,d)))return{...i,lookup:o};let n=a[0]?.target;if(!(!n||!as(e,n))){if(s.some(({rest:d})=>n.
key!==void 0&&d.includes(Q(n.key)))&&e.seriesOf(n)?.positionOf)return{...i,left:n};if(os(s,n))return Oa(e,t,r)?{...i,left:n}:void 0}}function Ma(e,t){let{configuration:r}=e.plan,s={...t,type:`data.${t.
type}`};return Object.keys(r.argumentsOf(t.block)).flatMap(i=>r.argumentSources(s,i)).some(i=>i.kind==="resource"&&is(e,i))}var is=(e,t)=>e.slotsOfBlock(ne(t)).every(({action:r})=>r==="create"||r==="r\
eplace"),as=(e,t)=>e.seriesOf(t)?.news.some(r=>x(r)&&r.action==="create")??!1;function os(e,t){let r=e.filter(s=>ne(s)===t.block);return r.length?r.every(({rest:s})=>!s.startsWith('["')):e.some(({kind:s})=>s===
"local")&&!e.some(({kind:s})=>s==="resource")}function Oa(e,t,r){let s=e.seriesOf(t).news.filter(({before:i})=>i);return Array.isArray(t.before?.[r[0]??""])?!1:s.length>1&&s.every(({unknown:i})=>he(i,
r))}function xa(e,t){let r=t.replacePaths.map(s=>ja(e,t,s)??Ta(e,t,s));return r.every(s=>s)?r[0]:void 0}function ja(e,t,r){let s=e.links.from(t).find(d=>de(d.path,r)&&d.path.length===r.length)?.target;
if(!s||D(s)||e.originAround(s))return;let i=e.plan.configuration.argumentSources(t,r[0]??"");if(i.some(({value:d,kind:f,rest:u})=>typeof d=="string"||f==="resource"&&typeof s.key=="number"&&/^\[\d/.test(
u))||!os(i,s))return;let a=T(t,r),o=a===void 0?void 0:e.links.ownerOf(a);if(a!==void 0&&o?.block!==s.block)return;let l={cause:"positional-pick",confidence:"likely",sources:i,slot:t,path:r,left:s};if(i.
some(d=>ns(e,d,String(s.key))))return{...l,taken:o};let n=Aa(e,s).find(d=>d!==s&&(o?d===o:d.action==="create"));return n?{...l,taken:n}:!o&&as(e,s)&&i.some(d=>ne(d)===s.block)&&!i.some(le)?{...l,cause:"\
unknown-value"}:void 0}function Aa(e,t){let r=e.entriesAround(t).find(a=>a.key!==void 0),s=r&&e.seriesOf(r);if(!r||!s||s.positionOf)return[];let i=s.olds.indexOf(r);return[s.news[i],i===s.olds.length-
1&&i>0?s.news.at(-1):void 0].flatMap(a=>a?x(a)?[a]:a.blocks.get(t.block)??[]:[])}function Ta(e,t,r){let s=e.plan.configuration.argumentSources(t,r[0]??"").find(a=>ns(e,a,j(t,r)));if(!s||e.seriesOf(t).
state==="shifted")return;let i=s.kind==="lookup"?pe(e.plan,[s])[0]:void 0;return{cause:"positional-pick",confidence:"likely",sources:[s],slot:t,path:r,lookup:i}}function ns(e,t,r){let[,s,i]=/^(?:\.(\w+))?\[(\d+)\]/.
exec(t.rest)??[],a=t.kind==="lookup"?pe(e.plan,[t])[0]?.values:t.value;return i!==void 0&&Y(s?O(a,s):a).indexOf(r)>Number(i)}var Ye=(e,t)=>`${e.address} ${JSON.stringify(t)}`,Na=class{constructor(e,t){
this.world=e,this.pairing=t;let r=e.plan.slots.filter(({justMoved:s})=>s);for(let s of S([...t.lost,...t.pairs.map(([i])=>i),...r]))for(let{target:i}of e.links.from(s))P(this.neighbours,s,i),P(this.neighbours,
i,s);this.lostAt=$(t.lost,({module:s,key:i})=>Ye(s,i)),this.lostIn=$(t.lost,({module:s})=>s),this.freeAt=$(t.free,({type:s,module:i,key:a})=>`${s} ${Ye(i,a)}`);for(let s of r){let i=t.stillLost(this.neighbours.
get(s)).filter(({key:a})=>typeof a!=typeof s.key);for(let a of i)this.bring(a,s.module,s.key,void 0,!0)}}world;pairing;neighbours=new Map;lostAt;lostIn;freeAt;followed=0;spread(){for(;this.followed<this.
pairing.pairs.length;this.followed++){let[e,{module:t,key:r}]=this.pairing.pairs[this.followed],s=this.world.origins.get(e);for(let i of this.neighbours.get(e)??[])this.bring(i,t,i.key===e.key?r:i.key,
s,!1);for(let i of e.key===r?[]:this.lostAt.get(Ye(e.module,e.key))??[])this.bring(i,t,r,s,!0);if(e.module!==t){for(let i of this.lostIn.get(e.module)??[])this.bring(i,t,i.key,s,!0);this.lostIn.delete(
e.module)}}}bring(e,t,r,s,i){if(e.action!=="delete"||!this.pairing.lost.has(e))return;let a=this.pairing.stillFree(this.freeAt.get(`${e.type} ${Ye(t,r)}`)).filter(({action:l})=>l==="create"),o=a.find(
({name:l})=>l===e.name)??(i||a.length>1?void 0:a[0]);o&&this.pairing.pair(e,o,s?.confidence??"certain",s)}},za=class{constructor(e,t,r){this.world=e,this.lost=t,this.free=r}world;lost;free;pairs=[];origins=new Map;stillLost(e=[]){
return e.filter(t=>this.lost.has(t))}stillFree(e=[]){return e.filter(t=>this.free.has(t))}pair(e,t,r,s){if(this.lost.delete(e),this.free.delete(t),e===t)return;this.world.send(e,t),this.pairs.push([e,
t]);let i=e.module===t.module?`${e.module.address} ${e.name} ${t.name}`:`${e.module.path} ${t.module.path}`,a=A(this.origins,`${i} ${r}`,()=>({cause:"rekeyed",confidence:r,sources:[],slot:e}));this.world.
origins.set(e,a),s&&this.world.clusters.join(s,a)}};function Ia(e){let t=n=>!e.originAround(n)&&(n.action!=="replace"||typeof n.key=="string"),r=new Set(e.plan.slots.filter(n=>ct(n)&&t(n))),s=new Set(
e.plan.slots.filter(n=>D(n)&&t(n)&&!/tainted|request/.test(n.reason??"")));if(!s.size||!r.size)return;let i=new za(e,s,r),a=Pa(e),o=[];for(let n of ls(e,i,!0)){let[d]=n.olds;n.paths.some(f=>fs(d,f))?kt(
i,n,()=>"certain"):n.paths.some(f=>a(d,f))&&kt(i,n,(f,u)=>cs(f,u)?"certain":"likely"),o.push(n)}for(let{olds:n,news:d,paths:f}of ls(e,i,!1)){let u={olds:n.filter(({after:c})=>!c),news:d.filter(({before:c})=>!c),
paths:f};f.some(c=>fs(n[0],c))&&kt(i,u,()=>"certain")}let l=new Na(e,i);l.spread();for(let n of o)La(i,n);l.spread()}function ls(e,t,r){let s=$(t.lost,({type:i})=>i);return[...$(t.free,i=>`${i.type} ${ds(
i,r).map(R)}`).values()].flatMap(i=>{let[a]=i,o=ds(a,r),l=(d,f)=>o.map(u=>f(d,u)).join("\0"),n=$(s.get(a.type)??[],d=>l(d,j));return Array.from($(i,d=>l(d,T)),([d,f])=>({olds:(n.get(d)??[]).filter(u=>!Ba(
e,u,f[0])),news:f,paths:o})).filter(({olds:d})=>d.length)})}function ds(e,t){let r=[];return xe(e.after,s=>(t||!L(s))&&r.push(s)),r.sort((s,i)=>Pe(R(s),R(i)))}var Ba=(e,t,r)=>e.links.from(t).some(({path:s,
target:i})=>e.forces(t.type,s)&&T(r,s)===void 0&&!D(i));function fs(e,t){let r=Fe(e.type,t,j(e,t));return r==="name"||r==="range"||(M(e.type).identity?.includes(String(t[0]))??!1)}function Pa(e){let t=new Map;
return(r,s)=>A(t,`${r.block} ${R(s)}`,()=>{let i=e.slotsOfBlock(r.block).filter(({before:a})=>a).map(a=>j(a,s));return i.length>1&&H(i)})}var us=({key:e,module:t})=>`${typeof e} ${t.path} ${typeof t.key}`,
cs=(e,t)=>us(e)!==us(t),Ea=[({address:e})=>e,({name:e,key:t,module:r})=>`${e} ${t} ${r.key}`,({name:e,key:t})=>`${e} ${t}`,({name:e,module:t})=>`${e} ${t.key}`,()=>""];function kt(e,{olds:t,news:r},s){
for(let i of Ea){let a=$(e.stillFree(r),i);for(let[o,[l,...n]]of $(e.stillLost(t),i)){let[d,...f]=a.get(o)??[];l&&d&&!n.length&&!f.length&&e.pair(l,d,s(l,d))}}}function La(e,{olds:t,news:r}){let s=$(e.
stillFree(r),({name:i})=>i);for(let[i,a]of $(e.stillLost(t),({name:o})=>o)){let o=s.get(i)??[];for(let[l,n]of a.slice(0,o.length).entries()){let d=o[l],f=n.block===d.block&&a.length===o.length;cs(n,d)&&
e.pair(n,d,f?"certain":"likely")}}}function Fa(e,t){let r=t.replacePaths.map(i=>i.map((a,o)=>i.slice(0,o+1)).find(a=>Ra(t,a))),[s]=r;return!s||r.includes(void 0)?void 0:{cause:"reordered-list",confidence:"\
likely",sources:e.plan.configuration.argumentSources(t,s[0]??""),slot:t,path:s}}function Ra(e,t){let[r,s]=[X(e.before,t),X(e.after,t)];if(!Array.isArray(r)||!Array.isArray(s)||he(e.unknown,t))return!1;
let[i,a]=[r.map(z),s.map(z)];return z(i)!==z(a)&&z(i.sort())===z(a.sort())}var Ca=["id","arn","self_link"],Da=5,Wa=class{constructor(e){this.slots=e}slots;owners=new Map;outgoing=new Map;ownerOf(e){if(e.
length<Da)return;let t=e.startsWith("arn:")?"arn":e.startsWith("https:")?"self_link":"id";return this.ownersBy(t).get(e)??(t==="id"?void 0:this.ownersBy("id").get(e))}ownersBy(e){return this.owners.get(
e)??A(this.owners,e,()=>Ua(this.slots,e))}targetOf(e,t){let r=this.ownerOf(t);return r&&(r.block!==e.block||!this.isOwnHandle(e,r,t))?r:void 0}from(e){return A(this.outgoing,e,()=>{let t=[];return xe(
e.before,(r,s)=>{for(let i of Array.isArray(s)?s:[s]){let a=typeof i=="string"&&!L(r)&&this.targetOf(e,i);a&&t.push({path:r,target:a})}}),t})}isOwnHandle(e,t,r){return t===e||Object.entries(t.before??
{}).some(([s,i])=>i===r&&s!=="id")}};function Ua(e,t){let r=new Map;for(let s of e){let i=s.before?.[t];if(typeof i!="string")continue;let a=r.get(i);(!a||hs(a,i)&&!hs(s,i))&&r.set(i,s)}return r}function hs(e,t){
return Object.keys(e.before??{}).filter(r=>e.before?.[r]===t).some(r=>!Ca.includes(r)&&r!=="name"&&!e.type.endsWith(r))}var Va=class{constructor(e){this.plan=e,this.links=new Wa(e.slots),this.nodes=Yi(
e.slots);let t=this.nodes.get(Oe);this.pair(t,t)}plan;links;series=[];origins=new Map;clusters=new Ct;pins=new Map;nodes;homes=new Map;destinations=new Map;tables=new Map;forcing=new Map;inner=new Map;byType;byBlock;pair(e,t){
for(let s of this.inner.get(e)??[])s.state="dropped";let r=Zi(e,t);this.inner.set(e,r);for(let s of r){this.series.push(s);let i=e===t?void 0:new Map(s.news.map(a=>[a.key,a]));for(let a of s.olds){this.
homes.set(a,s);let o=x(a)?a.after!==void 0:a.hasNew;this.send(a,i?i.get(a.key):o?a:void 0)}}}send(e,t){let r=this.destinationOf(e)!==t;t===e?this.destinations.delete(e):this.destinations.set(e,t),!x(e)&&
(r||!this.inner.has(e))&&this.pair(e,t)}destinationOf(e){return this.destinations.has(e)?this.destinations.get(e):e}isMoved(e){return this.destinations.get(e)!==void 0}seriesOf(e){return this.homes.get(
e)}seriesBeside(e){return this.inner.get(this.nodes.get(e.module))??[]}entriesAround(e){let t=[e];for(let r=e.module;r.parent;r=r.parent)t.push(this.nodes.get(r));return t}positionalEntry(e){let t=this.
homes.get(e);return t&&ge(t)?e:this.entriesAround(e).find(r=>{let s=this.homes.get(r);return s&&ge(s)})}originAround(e){for(let t of this.entriesAround(e)){let r=this.homes.get(t);if(r?.state==="shift\
ed")return this.origins.get(r)}}columns(e){return A(this.tables,e,()=>Kr(e,this.links))}slotsOfBlock(e){return this.byBlock??=$(this.plan.slots,t=>t.block),this.byBlock.get(e)??[]}forces(e,t){return A(
this.forcing,e,()=>{this.byType??=$(this.plan.slots.filter(i=>i.replacePaths.length),i=>i.type);let r=(this.byType.get(e)??[]).flatMap(i=>i.replacePaths),s=[...Dt(e).map(i=>[i]),...r];return[...new Map(
s.map(i=>[R(i),i])).values()]}).some(r=>de(r,t))}columnSources(e){return this.plan.configuration.argumentSources(e.sample,e.path[0]??"").filter(le)}repetitionSources(e){let[t]=e.olds.length?e.olds:e.news;
if(!t)return[];let{configuration:r}=this.plan;return x(t)?r.repetitionSources(t):r.callSources(t.module)}};function er(e){let t=new Va(e);ma(t),Ia(t),Qi(t),Ja(t);let r=new _a(t);return{world:t,judge:r,
incidents:qa(t,r)}}function Ja(e){let t=new Map;for(let r of e.plan.slots){if(r.action!=="replace"||e.destinationOf(r)!==r||e.origins.has(r))continue;let s=Fa(e,r)??Sa(e,r)??xa(e,r);if(!s)continue;e.origins.
set(r,s);let i=s.lookup?.address??s.left?.block??r.block;e.clusters.join(A(t,`${s.cause} ${i}`,()=>s),s)}}function qa(e,t){let r=new Map;for(let i of e.plan.slots){if(!i.before||i.action==="keep"&&!e.
isMoved(i))continue;let a=t.fateOf(i);a&&a!=="doomed"&&P(r,a,i)}let s=S([...e.origins.values()]).filter(({series:i})=>i?.state!=="dropped");return e.clusters.split(s).flatMap(i=>{let a=i.flatMap(h=>r.
get(h)??[]),o=a.filter(D),l=a.filter(({action:h})=>h==="update"),n=S(i.flatMap(({series:h})=>h?.olds.flatMap(Z)??[])).filter(h=>t.fateOf(h)==="doomed");if(!o.length&&!l.length)return[];let[d,...f]=i.sort(
(h,p)=>ps(h)-ps(p)),u=i.some(h=>h.confidence==="certain"&&(h===d||r.get(h)?.some(D))),c=a.flatMap(h=>e.pins.get(h)??[]);return[{cause:d.cause,confidence:u?"certain":"likely",origins:[d,...f],avoidable:o,
altered:l,intended:n,pins:c}]})}function ps({cause:e,series:t}){let r=t?.carriers.filter(({targets:o})=>!o)??[],s=r.some(({sample:o})=>M(o.type).kind==="subnet"),i=r.some(({role:o})=>o==="zone"||o==="\
name"),a=t?.olds.some(o=>"calls"in o)&&r.length>0;return Qt.indexOf(e)*100-(a?8:0)-(s?4:0)-(i?2:0)-(r.length?1:0)}var tr=e=>/^(arn:|\/subscriptions\/|https?:|projects\/)|-[\da-f]{8,}$/.test(e),Ga=120;
function Ze(e,t){let r=new Map(t.news.map((s,i)=>[s,i]));return t.olds.map(s=>r.get(e.destinationOf(s)))}var we=(e,t)=>`${t.news.length}:${Ze(e,t)}`;function rr(e,t){let r=new Map,s=new Map(t.map(i=>[
i,we(e.world,i)]));for(let[i,a]of s){let o=r.get(a)??Ha(e,i);o&&r.set(a,o)}return new Map([...s].filter(([,i])=>r.has(i)).map(([i,a])=>[i,r.get(a)]))}function Ha(e,t){let r=Ka(e,t),s=u=>r.filter(c=>c.
role===u),i=s("zone"),a=s("name").sort((u,c)=>Number(L(u.path))-Number(L(c.path))),o=a.filter(u=>!L(u.path)||!i.some(c=>es(u,c))),l=s("other"),n=[...o,...i,...a,...l,...s("link")].find(u=>ms([u])),d=n?
[n]:gs([...s("parent"),...i,...o,...s("link"),...l])??gs([...s("parent"),...s("range")]);if(!d)return;let f=d.map(({role:u,path:c})=>u==="other"||u==="link"?String(c.at(-1)).toLowerCase().replace(/[^\w-]/g,
"_"):u).join(" and ");return{olds:be(d,"olds"),news:be(d,"news"),noun:f}}var be=(e,t)=>(e[0]?.[t]??[]).map((r,s)=>e.map(i=>i[t][s]).join(":")),ms=e=>H(be(e,"olds"))&&H(be(e,"news"));function gs(e){let t=s=>new Set(
be(s,"olds")).size+new Set(be(s,"news")).size,r=[];for(let s of e)if(t([...r,s])>Math.max(t(r),2)&&(r=[...r,s]),r.length&&ms(r))return r}function Ka({world:e,judge:t},r){let{secrets:s,configuration:i}=e.
plan,a=Ze(e,r),o=new Map;return e.columns(r).map(l=>l.targets?Xa(e,l):l).filter(l=>{let{sample:n,path:d,role:f,olds:u,news:c,part:h}=l,p=i.declares(n.block)?Object.hasOwn(i.argumentsOf(n.block),d[0]??
""):r.changes||f!=="other"||L(d)||M(n.type).identity?.includes(String(d[0])),w=g=>!!g&&g.length<=Ga&&!tr(g)&&!s.hidesText(g);if(f==="flag"||!p||s.hidesAttribute(n.block,d)||![...u,...c].every(w)||f!==
"zone"&&f!=="range"&&Re(u)&&Re(c))return!1;let y=A(o,h,()=>r.olds.map(g=>x(g)?g:me(g).get(h)));return a.every((g,_)=>g===void 0||c[g]===u[_]||t.fateOf(y[_]??n)==="doomed")})}function Xa(e,t){let r=s=>{
let i=s===void 0?void 0:e.links.ownerOf(s),a=i?.key??i?.module.key;return typeof a=="string"?a:""};return{...t,olds:t.olds.map(r),news:t.news.map(r)}}var De=e=>x(e)?e:e.module,ws=(e,t)=>e.has(t)?e.get(
t):t.key,$t=(e,t)=>t.parent?B($t(e,t.parent),`module.${t.name}${Q(ws(e,t))}`):"",re=(e,t)=>B($t(e,t.module),`${t.type}.${t.name}${Q(ws(e,t))}`);function sr(e,t,r){return t.flatMap(s=>s.olds.flatMap(i=>{
let a=e.destinationOf(i);if(!a||!r.has(De(a)))return[];let o=x(i)?`${i.type}.${i.name}`:`module.${i.module.name}`,l=B($t(r,s.newModule),o);return[{from:l+Q(i.key),to:l+Q(r.get(De(a)))}]}))}var We=(e,t)=>[
...t.avoidable,...t.altered].filter(r=>e.isMoved(r)&&!e.originAround(r)),ir=(e,t,r)=>t.map(s=>({from:re(new Map,s),to:re(r,e.destinationOf(s))})),ii=({from:e,to:t})=>`moved {
  from = ${e}
  to   = ${t}
}`,Se=e=>e.origins.flatMap(({cause:t,series:r})=>t==="index-shift"&&r?[r]:[]),Ya=65536;function ar(e,t){let{world:r,judge:s}=e,i={list:[],obstacle:void 0},a=n=>s.fateOf(n)!=="doomed",o=$(t,n=>`${Za(e,
n.slot)}\0${R(n.path)}`),l=new Set;for(let n of o.values()){let[{slot:d,path:f,present:u}]=n;for(let b of n)i.list.push({slot:r.destinationOf(b.slot),path:f,value:X(b.slot.before,f)??null,isNew:!1});let c=Fe(
d.type,f,u),h=`${d.type}\0${R(f)}\0${oe(d,j)}`;if(c==="range"&&M(d.type).parent){l.has(h)||ys(e,d,f,to(e,d),i),l.add(h);continue}let p=Qa(e,d);if(c==="range"){ys(e,d,f,p,i);continue}let w=p.filter(b=>b.
before&&a(b)),y=new Set(w.map(b=>r.destinationOf(b))),g=p.filter(({after:b})=>b),_=$(g,b=>T(b,f));w.filter(b=>!_.get(j(b,f))?.pop()).length&&(c==="zone"||c==="name")&&(i.obstacle??=`the ${fe(f)} of ${d.
block} follows its position, so keeping today's objects would not give the ${c}s that the change asks for`);let C=g.filter(b=>!y.has(b)).filter(b=>!_.get(T(b,f))?.pop()),v=[..._.values()].flat();for(let[
b,N]of C.entries())i.list.push({slot:N,path:f,value:X((v[b]??N).after,f)??null,isNew:!0})}return i}var oe=(e,t)=>(M(e.type).parent??[]).map(r=>t(e,[r])).join();function Za({world:e},t){return`${e.seriesOf(
e.positionalEntry(t)??t)?.module.address}\0${t.block}\0${oe(t,j)}`}function Qa({world:e},t){let r=e.positionalEntry(t)??t,s=e.seriesOf(r),i=x(r)?"":t.address.slice(r.address.length+1);return[...new Set(
[...s?.olds??[],...s?.news??[]])].flatMap(a=>me(a).get(i)??[])}var eo=new WeakMap;function to(e,t){return A(eo,e,()=>{let r=new Map;for(let s of e.world.plan.slots.filter(({type:i})=>M(i).kind||M(i).parent))
for(let i of new Set([oe(s,j),oe(s,T)]))P(r,`${s.type} ${i}`,s);return r}).get(`${t.type} ${oe(t,j)}`)??[]}function ys({world:e,judge:t},r,s,i,a){let o=oe(r,j),l=i.filter(p=>p.before&&oe(p,j)===o),n=new Set(
l.filter(p=>t.fateOf(p)!=="doomed").map(p=>e.destinationOf(p))),d=i.filter(p=>p.after&&oe(p,T)===o),f=(p,w)=>J(w(p,s)),u=new Ge;for(let p of l){let w=f(p,j);w&&u.add(w,p)}let c=d.filter(p=>{let w=n.has(
p)?void 0:f(p,T),y=w&&u.overlapping(w);return w&&!y&&u.add(w,p),y!==void 0&&e.destinationOf(y)!==p}),h=$(c.length?d:[],({block:p})=>p);for(let p of c){let w=f(p,T),y=Gr(e,r,s),g=(h.get(p.block)??[]).flatMap(
_=>f(_,T)??[]).find(_=>_.prefix===w.prefix&&!u.overlapping(_))??ro(w,y,u,d.map(_=>f(_,T)));if(!g){a.obstacle??=`no range of the size that ${p.address} needs is free`;continue}u.add(g,p),a.list.push({slot:p,
path:s,value:Vt(g),isNew:!0})}}function ro(e,t,r,s){let i=(e.start-t.start)/(e.end-e.start),a=1n<<BigInt(Math.max(0,e.prefix-t.prefix)),o=new Set(s.map(n=>n?.start)),l;for(let n=0n;n<a&&n<Ya;n++){let d=qt(
t,e.prefix,(i+n)%a);if(!(!d||r.overlapping(d))){if(!o.has(d.start))return d;l??=d}}return l}function or(e,t){let[r,...s]=Se(t);if(!r?.changes||s.some(n=>we(e,n)!==we(e,r))||t.origins.some(n=>n.cause===
"derived-value"&&!so(e,n)))return;let i=Ze(e,r),a=new Set(i),o=[...r.news.keys()].filter(n=>!a.has(n)),l=i.slice(0,i.findLastIndex(n=>n!==void 0)+1).map(n=>n??o.shift());return l.includes(void 0)?void 0:
[...l,...o]}function so(e,{series:t,path:r=[]}){let s=t?.state==="shifted"&&e.columns(t).find(i=>R(i.path)===R(r));return s?Ae(s):!1}var io=`#!/usr/bin/env bash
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
`,ao=`if [ -z "$backup" ]; then echo "Every object was in place already."; else echo "Done. Plan again before you apply."; fi
`;function nr(e,t){let r=new Map,s=$(e,l=>{let n=r.get(l.from)??[];return r.delete(l.from),r.set(l.to,n),n}),i=new Map,a=[...s.values()].map((l,n)=>{for(let[u,c]of l.entries())i.set(c,`${n} ${u}`);let[
{id:d,from:f}]=l;return`locate ${[d,f,...l.map(({to:u})=>u)].map(qe).join(" ")}`}),o=e.map(l=>`move ${i.get(l)} ${qe(l.from)} ${qe(l.to)}`);return[io.replace("COMMAND",()=>/^[\w.-]+$/.test(t)?t:qe(t)),
...a,"",...o,"",ao].join(`
`)}var Qe=new Map;function lr(e,t,r=e.slots){let s=new Set([...r.map(f=>re(Qe,f)),...t.values()]),i=new Map(r.filter(({before:f})=>f).map(f=>[re(Qe,f),f])),a=new Map,o=[],l=new Map,n=(f,u)=>{let c=a.get(
f)??re(Qe,f);o.push({id:oo(e,f),from:c,to:u}),i.delete(c),i.set(u,f),a.set(f,u)},d=f=>{let u=f.key===void 0?_e(f.module).findLast(({key:c})=>c!==void 0):f;for(let c=l.get(f.block)??0;;c++){let h=re(new Map(
[[u??f,typeof u?.key=="string"?`set-aside-${c}`:c]]),f);if(!s.has(h)){s.add(h),l.set(f.block,c),n(f,h);return}}};for(let f of t.keys()){if((a.get(f)??re(Qe,f))===t.get(f))continue;let u=[f];for(let c=i.
get(t.get(f));c;c=i.get(t.get(c))){if(c===f||!t.has(c)){d(c);break}u.push(c)}for(let c of u.reverse())n(c,t.get(c))}return o}function oo(e,t){if(t.justMoved)throw new Ie(`a moved block for ${t.address}\
 has not been applied yet, so the state has it elsewhere`);let r=t.before?.id;if(typeof r=="string"&&r&&e.secrets.allows(t.block,["id"],r))return r;throw new Ie(`${t.address} has no ID that a script c\
ould show and check`)}function no(e,{pins:t}){let{world:r}=e,s=new Map(t.map(({slot:i})=>[r.destinationOf(i),i]));return ar(e,t).list.map(({slot:i,path:a,value:o,isNew:l})=>{let n=d=>d&&r.plan.secrets.
allows(i.block,a,d)?d:void 0;return{address:(l?i:s.get(i)??i).address,attribute:fe(a),keep:n(z(o)),planned:n(T(i,a)),isNew:l}})}function dr(e,t,r,s,i){let a=Se(t),[o]=a,l=r.get(o),n=t.pins.length?m` ${V(
S(t.pins.map(({path:y})=>fe(y))))} follows the position, so keys alone are not enough: pin it to the values listed.`:[],d=or(e,t),f=d&&l&&!s.lookup?m`use this order in ${s.text} and the lists beside it, which destroys nothing: ${V(
d.map(y=>l.news[y]),12)}`:void 0,u=a.map(({module:y})=>e.plan.configuration.foreignCall(y)).find(Boolean);if(u){let y=o.changes&&!t.pins.length?_t(e,a.flatMap(({olds:C,news:v})=>[...C,...v]).flatMap(Z),
new Map,i):void 0,g=y?I("move the objects in the state with the script, after the merge and before the apply"):m`move the objects in the state, and pin what follows the position on the module call (${"\
shiftguard fix"} writes both)`,_=o.changes?f?m`Either ${f}; or ${g}`:m`Instead, ${g}`:m`Add members only at the end. For any other edit, ${"shiftguard fix"} writes the state moves`;return{remedy:m`${u.
module.path} comes from ${u.source}, so its ${"count"} is not yours to edit. ${_}.`,script:y}}let c=ce(S(a.map(({block:y})=>y)).length,"block");if(!l||a.some(y=>!r.has(y))){let y=f?m` Or ${f}.`:[];return{
remedy:m`Give each member a name that is unique and not sensitive, key the ${c} by it with ${"for_each"}, and add ${"moved"} blocks.${y}`}}let h=new Map(a.flatMap(y=>y.news.map((g,_)=>[De(g),r.get(y)?.
news[_]]))),p=Ee(e.plan),w=p?m`add the ${"moved"} blocks`:m`move the objects in the state (${"moved"} needs Terraform 1.1)`;return{remedy:m`Key ${I(a.length===1?"the":"these")} ${a.length===1?I("block"):
c} by ${I(l.noun)} with ${"for_each"}, and ${w}.${n}${f?m` Or ${f}.`:[]}`,suggestion:uo(a,r,s),moves:p?sr(e,a.toSorted((y,g)=>y.block.split(".").length-g.block.split(".").length),h):[],script:p?void 0:
_t(e,a.flatMap(({olds:y,news:g})=>[...y,...g]).flatMap(Z),h,i)}}function lo(e,t,r){let s=We(e,t);if(Ee(e.plan)&&!s.some(({after:o})=>o))return{remedy:m`Add the ${"moved"} blocks. Nothing else has to change.`,
moves:ir(e,s,new Map)};let i=Ee(e.plan)?"cannot start from an address that is still declared":"need Terraform 1.1",a=_t(e,s.flatMap(o=>[o,e.destinationOf(o)]),new Map,r);return{remedy:m`Move the objects in the state, after the merge and before the apply: ${"\
moved"} blocks ${I(i)}.`,script:a}}function _t(e,t,r,s){let i=S(t),a=i.flatMap(o=>{let l=o.before&&e.destinationOf(o);return l?[[o,re(r,l)]]:[]});try{return nr(lr(e.plan,new Map(a),i),s)}catch(o){if(o instanceof
Ie)return;throw o}}var fo=200;function uo(e,t,{source:r}){return S(e.map(s=>t.get(s))).map(s=>{let i=e.filter(h=>t.get(h)===s),a=r?.kind==="variable"&&i.every(({module:h})=>!h.parent)&&z(r.value)===z(
s.news),o=s.news.slice(0,fo).map($e),l=Math.max(...o.map(({length:h})=>h)),n=s.news.length>o.length?["  # \u2026and so on: the JSON report has every key."]:[],d=a?`{ for i, key in ${r.name} : key => i\
 }`:["{",...o.map((h,p)=>`  ${h.padEnd(l)} = ${p}`),...n,"}"].join(`
`),[f]=i[0].olds,u=typeof f?.key=="number",c=f&&x(f)?`${f.type}.${f.name}`:`module.${f?.module.name}`;return[`# In place of ${u?"count":"the present for_each"} in:`,...S(i.map(({block:h})=>`#   ${$e(h).
slice(1,-1)}`)),`for_each = ${d}`,"",`# Inside them, write each.value for ${u?"count.index":"the position"}, and refer to one another by key:`,`#   ${$e(c).slice(1,-1)}[each.key]`].join(`
`)}).join(`

`)}var co=(e,{pins:t})=>{let r=t.map(({slot:i})=>e.plan.configuration.foreignCall(i.module)).find(Boolean),s=r?m` in the inputs of ${r.module.path}, which is not yours to edit`:[];return m`Pin today's values${s}, and give new members free ones. Keys alone change nothing here.`};
function ho(e){let[t,r]=[2166136261,2654435769];for(let s=0;s<e.length;s++)t=Math.imul(t^e.charCodeAt(s),2246822507),t^=t>>>15,r=Math.imul(r+t,3266489909),r^=r>>>13;return[r,t].map(s=>(s>>>0).toString(
16).padStart(8,"0")).join("")}var vs=(...e)=>ho(JSON.stringify(e.map(t=>Array.isArray(t)?t.toSorted():t))),po=5,fr=e=>Be(e.map(({type:t})=>M(t).loss?po:1)),ue=e=>e.map(({address:t})=>t),it=({file:e,line:t})=>`${e}\
:${t}`;function ur(e){let{cause:t,isLatent:r,blocks:s,avoidable:i=[],altered:a=[]}=e;return{id:vs(t,String(r),s,i,a),status:"warns",cost:0,hazards:[],triggers:[],avoidable:i,altered:a,intended:[],keys:[],
members:[],pins:[],forecasts:[],suggestion:void 0,moves:[],script:void 0,locations:[],...e}}var mo={"public-ip":"public IP",data:"data",credentials:"credentials"};function go(e,t){let r=$(t.avoidable,
({type:i})=>M(i).loss),s=i=>V(ue(r.get(i)??[]));return[r.has("data")&&m`Data is lost with ${s("data")}.`,r.has("public-ip")&&m`The public IP of ${s("public-ip")} is released for good; allow-lists that hold it stop working.`,
r.has("credentials")&&m`The credentials in ${s("credentials")} stop working.`,wo(e,t),yo(e,t),vo(e,t)].filter(i=>Array.isArray(i))}function wo(e,{avoidable:t}){let r=t.filter(s=>{let{kind:i}=M(s.type),
a=e.links.from(s).find(({target:o})=>M(o.type).loss==="public-ip")?.target;return i==="gateway"?a!==void 0&&e.isMoved(a)&&!D(a):i==="server"&&j(s,["public_ip"])!==""});return r.length?m`${V(ue(r))} would come back with another public IP.`:
void 0}function yo(e,{origins:t,avoidable:r}){let s=t.flatMap(({series:n})=>n?.news.filter(x)??[]),i=S([...s,...r.map(n=>e.destinationOf(n)??n)]).filter(ct),a=new Map,o=(n,d)=>`${n.type} ${M(n.type).parent?.
map(f=>d(n,[f]))}`,l=(n,d)=>M(n.type).kind==="subnet"?[["cidr_block"],["ip_cidr_range"],["address_prefixes",0]].map(f=>J(d(n,f))).find(Boolean):void 0;for(let n of S([...r,...i]).filter(({before:d})=>d)){
let d=l(n,j);d&&A(a,o(n,j),()=>new Ge).add(d,n)}for(let n of i){let d=l(n,T),f=d&&a.get(o(n,T))?.overlapping(d);if(!f||f===n&&!n.createsFirst)continue;let u=n.createsFirst?m`With ${"create_before_dest\
roy"} the cloud will refuse it`:I("The cloud refuses it until that one is gone");return m`The new ${n.address} asks for a range that today's ${f.address} still holds. ${u}, so the apply can stop halfway.`}}
function vo(e,{avoidable:t}){let r=new Set(t.filter(({type:a})=>M(a).kind==="subnet"));if(!r.size)return;let s=t.filter(a=>M(a.type).kind==="server"&&e.links.from(a).some(({target:o})=>r.has(o))),i=s.
length?m`${V(ue(s))} would go down with it, and anything`:I("Anything");return m`A subnet that is in use cannot be deleted. ${i} outside this plan with a network interface in it makes the apply hang, then fail.`}
var bo=4;function ko(e,t,r,s){let i=Ze(e,r),a={destroyed:0,altered:0},o=i.map((h,p)=>({...a,name:s?.olds[p]??`#${p}`,from:p,to:h,loses:[]})),l=we(e,r),n=Se(t).filter(h=>we(e,h)===l),d=new Map(n.flatMap(
({olds:h})=>h.flatMap((p,w)=>Z(p).map(y=>[y,o[w]])))),f=(h,p=bo)=>d.get(h)??(p?e.links.from(h).map(({target:w})=>f(w,p-1)).find(Boolean):void 0);for(let h of t.avoidable){let p=f(h),{loss:w}=M(h.type);
p&&(p.destroyed++,w&&(p.loses=S([...p.loses,mo[w]])))}for(let h of t.altered.map(p=>f(p)))h&&h.altered++;let u=new Set(i),c=r.news.flatMap((h,p)=>u.has(p)?[]:[{...a,name:s?.news[p]??"(new)",from:void 0,
to:p,loses:[]}]);return[...o,...c]}var St=e=>V(e.map(({name:t})=>t));function $o(e,t,r,s,i){let a=t.filter(({to:h})=>h===void 0),o=t.filter(({from:h})=>h===void 0),l=t.filter(({from:h,to:p})=>h!==void 0&&
p!==void 0&&h!==p),n=[...a.length?[m`${St(a)} left ${r.text}`]:[],...o.length?[m`${St(o)} joined ${a.length?I("it"):r.text}`]:[]],d=n.length?st(n," and "):m`The order of ${r.text} changed`,[f]=l.length===
1?l:[],u=f?m`${f.name} moves from position ${f.from??0} to ${f.to??0}`:m`${St(l)} change position`,c=typeof e.olds[0]?.key=="number"?m`Terraform tracks ${"count"} instances by position`:m`The ${"for_e\
ach"} keys are positions in disguise`;return m`${d}, so ${u}${s}. ${c}, ${I(i?"so it rebuilds whatever moves":"so it turns each object into its neighbour, and whatever is attached stays behind")}.`}function _o({
origins:[e],pins:t},r,s){let i=V(S(t.map(({slot:l})=>l.block))),a=e.lookup?m`the number of zones in ${e.lookup.address}`:m`the number or order of members in ${r.text}`,o=e.motion==="is resized"?"is re\
sized":"slides";return m`The ${fe(e.path??[])} of ${i} is computed from ${a}${s}. That has changed, so it ${I(o)} for members that stay.`}function So(e,t,r){let[s,...i]=We(e,t),a=i.length?m`, and so ${I(
i.length===1?"is":"are")} ${ce(i.length,"other object")}`:[];return m`${s.address} is deleted, and created again as ${e.destinationOf(s)?.address??""}${r}${a}. Nothing tells Terraform that the old and the new are the same.`}
function Mo(e,t,r,s,i){let{cause:a,left:o,taken:l,lookup:n,path:d=[]}=t,f=t.slot,u=i?.expression(f.block,String(d[0])),c=m`${fe(d)} of ${f.block}${s}`,h=u?m`, ${u},`:[];if(a==="reordered-list"){let w=Y(
X(f.before,d)).map(z),y=w.every(g=>typeof g=="string"&&!g.startsWith("[")&&e.plan.secrets.allows(f.block,d,g));return[m`The ${c} holds the same members in a new order, and any change to that list replaces the resource.`,
m`Restore the order${y?m`: ${V(w,12)}`:[]}.`]}if(a==="positional-pick"){let w=o?m`it leaves ${o.address}, which stays, for ${l?.address??"a sibling"}`:m`it gets another entry of ${r.text}, although the one that it has is still there`;
return[m`The ${c}${h} takes whatever comes first. That has changed, so ${w}.`,o?m`Pick by key: ${`${o.address}.id`}.`:I("Name the value that you mean, instead of its position.")]}let p=m` Do not use ${"\
ignore_changes"}, which would hide real drift too.`;return n?[m`The ${c}${h} comes from ${n.address}, which is read only during the apply because something that it depends on changes. Terraform has to assume that the value differs.`,
m`Remove ${"depends_on"} from that data source or from the module around it, or pass the values in as a variable.${p}`]:[m`The ${c}${h} is worked out from all the IDs of ${o?.block??"a block"}. One of them is new, so the whole result is unknown, although what it points at today stays.`,
m`Refer to one instance directly, as in ${`${o?.type}.${o?.name}[${typeof f.key=="number"?"count.index":"key"}].id`}, with no ${"sort()"}, ${"toset()"} or ${"try()"} over the whole list.${p}`]}function cr(e,t,r){
let{series:s}=t,i=s?s.carriers.length?s.carriers:t.cause==="index-shift"?e.columns(s):[]:[],a=i.find(({role:v})=>v==="zone")??i.find(({role:v})=>v==="name")??s?.carriers[0],o=s?e.repetitionSources(s).
filter(le):[],l=a?e.columnSources(a):t.sources.filter(le),n=v=>o.some(b=>E(b)===E(v)),d=({value:v})=>v===void 0||typeof v=="object",f=a?.news.filter(v=>v!==void 0)??[],u=v=>{let b=new Set(Array.isArray(
v)?v:[]);return f.length>0&&f.every(N=>b.has(N))},c=[l.find(n),l.find(({value:v})=>u(v)),...t.cause==="derived-value"?[o.find(d),o[0]]:[],l.find(d),o.find(d),l[0]].find(Boolean),h=c?.kind==="local"?r?.
behind(c):void 0;c?.kind==="local"&&!h?.length&&(c=e.plan.configuration.inputSources(c.module).find(({value:v})=>u(v))??c);let p=v=>Object.values(v.values??{}).some(b=>u(b))||t.cause==="derived-value"&&
gt(v).length===s?.news.length,w=c?pe(e.plan,[c]).filter(v=>te(Object.values(v.values??{}).flatMap(Y)).length):[],y=h?.length?w.find(({type:v,name:b})=>h.includes(`data.${v}.${b}`)):w.find(v=>c?.kind===
"lookup"||p(v)),g=(t.lookup??y)?.address,_=c&&(c.kind==="input"?E(c):c.name),C=h?.filter(v=>v.startsWith("var.")).slice(0,1)??[];return{text:_?C[0]&&!g?m`${_} (from ${C[0]})`:m`${_}`:I("the list"),names:S(
[...c?[E(c)]:[],...h??[],...g?[g]:[]]),source:c,lookup:g}}var Oo=({lookup:e})=>e?m` This pull request may be innocent: ${e} is looked up live, and its answer can change with no change in the code.`:[];
function hr(e,t,{guide:r,command:s}){let{world:i}=e,{cause:a,confidence:o,origins:l,avoidable:n,altered:d}=t,[f]=l,u=Se(t),c=rr(e,u),h=cr(i,f,r),p=a==="rekeyed"&&f.slot?i.destinationOf(f.slot):f.slot,
w=S([...l.flatMap(({series:N})=>N?.olds.flatMap(Z)??[]),...n,...d].map(({block:N})=>N)),y=r?.locate(f.series?.block??p?.block??"",f.path&&String(f.path[0])),g=[y,...w.map(N=>r?.locate(N))].filter(K),_=y?
m` (${it(y)})`:[],C=[],v,b;if(a==="index-shift"){let N=f.series;C=ko(i,t,N,c.get(N)),v=$o(N,C,h,_,n.length>0),b=dr(i,t,c,h,s)}else if(a==="derived-value")[v,b]=[_o(t,h,_),{remedy:co(i,t)}];else if(a===
"rekeyed")[v,b]=[So(i,t,_),lo(i,t,s)];else{let[N,fi]=Mo(i,f,h,_,r);[v,b]=[N,{remedy:fi}]}return ur({cause:a,confidence:o,isLatent:!1,cost:fr(n),title:xo(t,C),explanation:[...v,...a==="unknown-value"?[]:
Oo(h)],hazards:go(i,t),triggers:h.names,blocks:w,avoidable:ue(n),altered:ue(d),intended:ue(t.intended),keys:[...pr(i,c),...jo(i,t)],members:C,pins:no(e,t),locations:[...new Map(g.map(N=>[it(N),N])).values()],
...b})}function xo({cause:e,confidence:t,avoidable:r,altered:s},i){let a=i.filter(({destroyed:d})=>d),o=a.reduce((d,{destroyed:f})=>d+f,0)===r.length,l=a.length&&a.length<3&&o&&!a[0]?.name.startsWith(
"#")?m` in ${V(a.map(({name:d})=>d))}`:[],n=r.length?m`${ce(r.length,"resource")}${l} would be destroyed`:m`${ce(s.length,"resource")} would be changed in place`;return m`${n}${I(t==="likely"?", proba\
bly":"")} by ${I(Ft[e])}`}function pr(e,t){return[...t].flatMap(([r,s])=>{let i=new Map(r.news.map((a,o)=>[a,s.news[o]]));return r.olds.flatMap(a=>{let o=i.get(e.destinationOf(a));return o===void 0?[]:
Z(a).filter(({before:l})=>l).map(({address:l})=>[l,o])})})}var jo=(e,t)=>We(e,t).flatMap(r=>{let s=e.destinationOf(r),i=s?.key??s?.module.key;return i===void 0?[]:[[r.address,String(i)]]}),Ao=new Map(
[["replace_because_tainted","is tainted"],["replace_by_request","is replaced on request"],["replace_by_triggers","is replaced by a lifecycle trigger"]]),bs=({type:e,action:t})=>t==="replace"&&(M(e).kind===
"subnet"||M(e).kind==="association");function To(e,t){let r=new Set(t.flatMap(({avoidable:s,intended:i})=>[...s,...i.filter(a=>!a.reason?.match(/tainted|request/))]));return e.slots.filter(s=>bs(s)&&!r.
has(s)).map(s=>({id:vs("replaced",s.address),address:s.address,reason:No(s),status:"noted"}))}function No({reason:e,replacePaths:t}){let r=S(t.map(s=>fe(s.slice(0,1))));return r.length?m`gets another ${V(
r)}`:I(Ao.get(e??"")??"is replaced")}var Ue=class extends k{constructor(e,t){super(e),this.output=t}output},ks=2**31,Mt=500,zo=2**28,$s="Split the root module, or plan a part of it with -target.",_s=()=>new k(
`it is larger than the limit of 2 GiB. ${$s}`),Io=()=>new k(`one value in it is larger than the limit of 256 MiB. ${$s}`),Ss=()=>new k(`it is nested deeper than the limit of ${Mt} levels. Check that T\
erraform wrote it.`),U="Make the plan with: terraform plan -out=tfplan && terraform show -json tfplan > plan.json",Bo=()=>new k(`it is cut off in the middle of its JSON. ${U}`),Te=e=>new k(`its JSON i\
s damaged or cut off near byte ${e}. ${U}`);async function Ot(e,t){let r=e[Symbol.asyncIterator](),s=Buffer.alloc(0);for(;s.length<t;){let a=await r.next();if(a.done)break;s=s.length?Buffer.concat([s,
a.value]):a.value}async function*i(){try{yield s;for(let a=await r.next();!a.done;a=await r.next())yield a.value}finally{await r.return?.()}}return[s,i()]}async function Ms(e){let[t,r]=await Ot(Os(e),
2);return t[0]===31&&t[1]===139?Os(Eo(r)):r}async function Po(e){let[t,r]=await Ot(e,4),[s,i,a,o]=t;if(s===239&&i===187&&a===191)return Lo(3,r);if(s===255&&i===254&&a===0&&o===0||s===0&&i===0&&a===254)
throw new k(`it is encoded as UTF-32. Save it as UTF-8 or UTF-16. ${U}`);return s===255&&i===254||s&&i===0?xs("utf-16le",r):s===254&&i===255||s===0&&i?xs("utf-16be",r):r}async function*Os(e){let t=0;for await(let r of e){
if(t+=r.length,t>ks)throw _s();yield r}}async function*Eo(e){let[{createGunzip:t},{pipeline:r}]=await Promise.all([Promise.resolve().then(()=>se(require("node:zlib"))),Promise.resolve().then(()=>se(require("node:stream")))]);
try{yield*r(e,t({chunkSize:2**20}),()=>{})}catch(s){throw String(tt(s)).startsWith("Z_")?new k(`its gzip data is damaged or cut off. ${U}`):s}}async function*Lo(e,t){let r=e;for await(let s of t)yield s.
subarray(r),r=0}async function*xs(e,t){let r=new TextDecoder(e);for await(let s of t)yield Buffer.from(r.decode(s,{stream:!0}));yield Buffer.from(r.decode())}var et=4,js=e=>/[a-z\d]/i.test(e??""),mr=class{values=new Set;byOpening=new Map;attributes=new Set;addValue(e){
He(e,t=>{for(let r of[String(t),...String(t).split(/\r?\n/).filter(s=>s.length>7)])!r||this.values.has(r)||(this.values.add(r),r.length>=et&&P(this.byOpening,r.slice(0,et),r))})}addMarked(e,t,r,s=[]){
if(t===!0){this.addAttribute(e,s);for(let i of r)this.addValue(i)}else if(Le(t))for(let[i,a]of Object.entries(t)){let o=r.map(l=>O(l,i));this.addMarked(e,a,o,[...s,i])}}addAttribute(e,t){this.attributes.
add([e,...t].join("\0"));for(let r=1;r<t.length;r++)this.attributes.add(`${[e,...t.slice(0,r)].join("\0")}\0*`)}hidesAttribute(e,t){if(!this.attributes.size)return!1;let r=e;for(let s of t){if(this.attributes.
has(r))return!0;r+=`\0${s}`}return this.attributes.has(r)||this.attributes.has(`${r}\0*`)}hidesText(e){return this.values.size>0&&(this.values.has(e)||this.scrub(e)!==e)}allows(e,t,r){return!this.hidesAttribute(
e,t)&&!this.hidesText(r)}scrub(e){if(!this.values.size)return e;let t="",r=0;for(let s=0;s<e.length;s++){let i=this.secretAt(e,s);i&&(s>=r&&(t+=`${e.slice(r,s)}(sensitive)`),r=Math.max(r,s+i))}return t+
e.slice(r)}secretAt(e,t){let r=0;for(let i of this.byOpening.get(e.slice(t,t+et))??[])i.length>r&&e.startsWith(i,t)&&(r=i.length);if(r||js(e[t-1]))return r;let s=e.slice(t,t+et-1);return this.values.has(
s)&&!js(e[t+s.length])?s.length:0}},Fo=[],Ro=new Map([["create","create"],["update","update"],["delete","delete"],["forget","forget"]]),Co=class{slots=[];lookups=new Map;modules=new Mi;blocks=new Map;secrets=new mr;stored=[];addChange(e){
let t=O(e,"change");if(!ee(e)||!ee(t)||!Array.isArray(t.actions)||!q(e.address))throw new k(`an entry of its resource_changes has no address or no actions. ${U}`);let r=this.placeOf(e,q(e.module_address)),
s=[t.before,t.after];if(this.secrets.addMarked(r.block,t.before_sensitive,s),this.secrets.addMarked(r.block,t.after_sensitive,s),e.mode==="data"&&t.actions[0]==="read"&&this.lookups.set(r.address,r),e.
mode==="data"||e.deposed||e.mode&&e.mode!=="managed")return;let i=Do(t.actions),a=i==="create"?void 0:W(t.before),o=Ts(r,i,a);i!=="keep"&&(o.after=i==="delete"||i==="forget"?void 0:W(t.after),o.unknown=
t.after_unknown,o.replacePaths=Y(t.replace_paths).filter(l=>Array.isArray(l)),o.reason=q(e.action_reason),o.createsFirst=t.actions[0]==="create"),o.justMoved=e.previous_address!==void 0,this.slots.push(
o)}addStored(e){if(!ee(e)||e.deposed_key||!q(e.address))return;let t=this.placeOf(e,void 0),r=W(e.values);this.secrets.addMarked(t.block,e.sensitive_values,[r]),e.mode!=="data"?this.stored.push(Ts(t,"\
keep",r)):this.lookups.has(t.address)||this.lookups.set(t.address,{...t,values:r})}addRaw(e){if(!ee(e))return;let t=`${e.mode==="data"?"data.":""}${e.type}.${e.name}`;for(let r of Y(e.instances).filter(
ee)){if(r.deposed)continue;let s=r.index_key??null,i=B(q(e.module)??"",t)+Q(As(s));this.addStored({...e,address:i,index:s,values:r.attributes??null});for(let a of Y(r.sensitive_attributes)){let o=Y(a).
map(n=>String(X(n,["value","value"])??O(n,"value"))),{block:l}=this.placeOf({...e,address:i},void 0);this.secrets.addMarked(l,!0,[X(r.attributes,o)],o)}}}finish(e,t,r){let s=Object.entries(W(r.get("va\
riables"))),i=Object.fromEntries(s.map(([n,d])=>[n,O(d,"value")??null])),a=new Ni(r.get("configuration"),i),o=a.sensitiveValues();this.secrets.addValue(o);for(let n of o.length?a.blockNames:[])for(let d of Object.
keys(a.argumentsOf(n)))a.readsSensitive(n,d)&&this.secrets.addAttribute(n,[d]);let l=new Set(this.stored.length?this.slots.map(({address:n})=>n):[]);return{kind:e,label:t,terraformVersion:q(r.get("ter\
raform_version")),slots:this.slots.concat(this.stored.filter(({address:n})=>!l.has(n))),lookups:[...this.lookups.values()],variables:i,configuration:a,secrets:this.secrets}}placeOf(e,t){let r=As(e.index),
s=e.address,i=s.endsWith("]")?s:s+Q(r),a=this.modules.get(t??(i.startsWith("module.")?Oi(i):"")),o=q(e.type)??"",l=q(e.name)??"",n=B(a.path,`${e.mode==="data"?"data.":""}${o}.${l}`),d=this.blocks.get(
n)??n;return d===n&&this.blocks.set(d,d),{address:i,block:d,module:a,type:o,name:l,key:r,values:void 0}}},As=e=>typeof e=="string"||typeof e=="number"?e:void 0;function Do(e){return e.includes("create")&&
e.includes("delete")?"replace":Ro.get(e[0])??"keep"}function Ts({address:e,block:t,module:r,type:s,name:i,key:a},o,l){return{address:e,block:t,module:r,type:s,name:i,key:a,action:o,before:l,after:l,unknown:void 0,
replacePaths:Fo,reason:void 0,createsFirst:!1,justMoved:!1}}var Wo=new Set(["format_version","terraform_version","errored","variables","configuration","@level"]),Uo=1,Vo=Buffer.from('"data"'),Jo=2048,
qo=class{constructor(e,t){this.label=e,this.wantsState=t}label;wantsState;keys=new Set;top=new Map;made;get builder(){return this.made??=new Co,this.made}field(e){if(this.keys.size<100&&this.keys.add(
e),Wo.has(e))return{take:t=>this.top.set(e,t.parse())};if(e==="resource_changes")return{item:{take:t=>this.builder.addChange(t.parse())},take:Go};if(e==="prior_state")return Ns("values",this.stateValues());
if(e==="values"&&this.wantsState)return this.stateValues();if(e==="resources"&&this.wantsState)return{item:{take:t=>this.builder.addRaw(t.parse())}}}stateValues(){let e={item:{take:r=>{if(this.wantsState||
r.bytes().subarray(0,Jo).includes(Vo)){let s=r.parse();(this.wantsState||s.mode==="data")&&this.builder.addStored(s)}}}},t={field:r=>r==="resources"?e:r==="child_modules"?{item:t}:void 0};return Ns("r\
oot_module",t)}get kind(){let e=t=>this.keys.has(t);return e("format_version")&&(e("resource_changes")||e("planned_values")||e("errored"))?"plan":e("@level")?"events":e("provider_schemas")&&!e("resour\
ce_changes")?"schemas":e("encrypted_data")?"encrypted":e("format_version")&&(e("values")||this.keys.size===1)||e("lineage")&&e("resources")?"state":"other"}get reportsError(){return this.top.get("@lev\
el")==="error"}toPlan(){if(this.top.get("errored")===!0)throw new k(`Terraform failed while making this plan, so it is incomplete. Mend that error. ${U}`);let e=Number.parseInt(String(this.top.get("fo\
rmat_version")),10);if(e>Uo)throw new k(`it is in format ${e}, and this version reads formats 0 and 1. Upgrade shiftguard.`);return this.builder.finish(this.kind==="plan"?"plan":"state",this.label,this.
top)}},Ns=(e,t)=>({field:r=>r===e?t:void 0});function Go(e){if(e.parse()!==null)throw new k(`its resource_changes is not a list. ${U}`)}var xt=34,zs=92,Ho=15,Ko=/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g,
Is=class{constructor(e,t,r,s){this.keep=t,this.outerDepth=r,this.offset=s,this.isScalar=e!==xt&&(e|32)!==123,this.hasLongNumber=this.isScalar}keep;outerDepth;offset;pieces=[];size=0;depth=0;inString=!1;skip=0;digits=0;hasLongNumber=!1;isScalar;read(e,t){
let r=this.isScalar?Yo(e,t):this.nestedEnd(e,t);if(this.keep){let s=e.subarray(t,r<0?e.length:r);if(this.size+=s.length,this.size>zo)throw Io();this.pieces.push(s)}return r}nestedEnd(e,t){let r=e.length,
s=Mt-this.outerDepth,{depth:i,inString:a,digits:o}=this,l=t+this.skip;for(;l<r;){if(a){do{let d=e[l++];if(!(d>zs)){if(d===xt){a=!1;break}if(d===zs)l++;else if(d<32)throw Te(this.offset)}}while(l<r);if(!a&&
i===0)return l;continue}let n=e[l++];if(n===xt)a=!0;else if(n>=48&&n<=57)++o>Ho&&(this.hasLongNumber=!0);else{o=0;let d=n|32;if(d===123){if(++i>s)throw Ss()}else if(d===125&&--i===0)return l}}return Object.
assign(this,{depth:i,inString:a,digits:o,skip:l-r}),-1}bytes(){return this.pieces.length===1?this.pieces[0]:Buffer.concat(this.pieces)}parse(){let e=this.bytes().toString();try{return JSON.parse(this.
hasLongNumber?e.replace(Ko,Xo):e)}catch{throw Te(this.offset)}}},Xo=e=>/^-?\d+$/.test(e)&&!Number.isSafeInteger(Number(e))?`"${e}"`:e;function Yo(e,t){for(let r=t;r<e.length;r++){let s=e[r];if(s<=32||
s===44||(s|32)===125)return r}return-1}var[Zo,Bs,Qo,en,Ps,Es,Ls]=Buffer.from('",:[]{}'),tn=class{frames;span;taker;constructor(e){this.frames=[{selector:e,isObject:!0,expects:"first",next:void 0}]}read(e,t,r){
let s=t;for(let i=this.frames.at(-1);i;i=this.frames.at(-1)){if(this.span){if(s=this.span.read(e,s),s<0)return-1;i.expects==="colon"?i.next=i.selector.field?.(String(this.span.parse())):this.taker?.take?.(
this.span),this.span=void 0}for(;s<e.length&&e[s]<=32;)s++;if(s>=e.length)return-1;this.step(i,e[s],r+s)&&s++}return s}step(e,t,r){let{expects:s,isObject:i}=e;if((s==="first"||s==="comma")&&t===(i?Ls:
Ps))return this.frames.pop(),!0;if(s==="comma"||s==="colon"){if(t!==(s==="comma"?Bs:Qo))throw Te(r);return e.expects=s==="comma"&&i?"key":"value",!0}if(i&&s!=="value"){if(t!==Zo)throw Te(r);return e.expects=
"colon",this.span=new Is(t,!0,this.frames.length,r),!1}return e.expects="comma",this.startValue(i?e.next:e.selector.item,t,r)}startValue(e,t,r){if(e&&(t===Es&&e.field||t===en&&e.item)){if(this.frames.
length>=Mt)throw Ss();return this.frames.push({selector:e,isObject:t===Es,expects:"first",next:void 0}),!0}if(t===Bs||t===Ps||t===Ls)throw Te(r);return this.taker=e,this.span=new Is(t,e?.take!==void 0,
this.frames.length,r),!1}},Fs=10,rn=123,Rs=1024,jt=256,sn=/^\s*(::|\[command\]|##\[)/,an=/^\{\s*"(format_version|terraform_version|applyable|checks|complete|configuration|errored|planned_values|variables)"\s*:/,
on=class{constructor(e){this.listener=e}listener;cutter;line="";held;offset=0;push(e,t=!1){let r=this.held?Buffer.concat([this.held,e]):e;this.held=void 0;for(let s=0;s>=0&&s<r.length;)this.cutter?(s=
this.cutter.read(r,s,this.offset),s>=0&&(this.cutter=void 0)):s=this.readNoise(r,s,t);this.offset+=r.length-(this.held?.length??0)}end(){if(this.push(Buffer.alloc(0),!0),this.cutter)throw Bo();this.endLine()}readNoise(e,t,r){
let s=e.indexOf(rn,t);return this.addNoise(e.subarray(t,s<0?e.length:s)),s<0?-1:e.length-s<jt&&!r?(this.held=e.subarray(s),-1):(this.opensDocument(e,s)?(this.cutter=new tn(this.listener.document(this.
line)),this.line=""):this.addNoise(e.subarray(s,s+1)),s+1)}opensDocument(e,t){if(this.line.length>=Rs&&this.line.trim()||sn.test(this.line))return!1;let r=e.toString("latin1",t,t+jt);if(!this.line.trim())
return/^\{\s*("|\}|$)/.test(r);let s=e.length-t<jt&&/^\{\s*("\w*"?)?\s*$/.test(r);return an.test(r)||s}addNoise(e){for(let t=0;t<e.length;){let r=e[t]===Fs?t:e.indexOf(Fs,t),s=Math.min(r<0?e.length:r,
t+Rs-this.line.length);if(s>t&&(this.line+=e.toString("utf8",t,s)),r<0)return;this.endLine(),t=r+1}}endLine(){this.line&&this.listener.noise(this.line),this.line=""}},Cs=class extends k{},At={state:"i\
t is a state, not a plan. (Without a plan file, `terraform show -json` prints the state.)",events:"it is the event stream of `terraform plan -json`, not a plan.",schemas:"it holds provider schemas, no\
t a plan.",encrypted:"it is encrypted by OpenTofu.",other:"it is JSON, but not a Terraform plan."},nn=/will perform the following actions|^\s*Plan: \d+ to|^\s*No changes\.|Changes to Outputs:/,ln=/^(\d[\d:.]+ ERROR\b|time=\S+ level=error\b|ERRO\[)/,
Ds=/\u001b\[[\d;]*m/g;async function Ws(e,t=!1){let r=[],s=new Set,i={any:!1,planText:!1,failure:!1},a,o=()=>{if(!a)return;let{kind:d}=a;d==="plan"||d==="state"&&t?r.push(a):s.add(d),i.failure||=a.reportsError},
l=new on({document(d){return o(),a=new qo(dn(d),t),a},noise(d){let f=d.replace(Ds,"");i.any||=f.trim()!=="",i.planText||=nn.test(f),i.failure||=ln.test(f)}});for await(let d of await Po(e))l.push(d);if(l.
end(),o(),s.has("encrypted"))throw new Cs(`${At.encrypted} ${U}`);if(s.has("state"))throw new k(`${At.state} ${U}`);if(r.length&&i.failure)throw new k(`it holds an error line beside its plans, so a pl\
an may be missing. Mend that error. ${U}`);if(r.length)return r.map(d=>d.toPlan());if(i.planText)throw new k(`it is the text that Terraform prints for people, not JSON. ${U}`);let[n]=s;throw new k(`${n?
At[n]:i.any?"it holds no JSON.":"it is empty."} ${U}`)}var dn=e=>/\[([^\]]+)\]/.exec(e.replace(Ds,""))?.[1];function wr(e,t){let r=[],s=/\s*((?:'[^']*'|"(?:\\"|[^"])*"|\\["' ]|[^\s"'])+)/y,i=0;for(let a=s.
exec(e);a;a=s.exec(e)){let o=(l,n,d,f)=>n??d?.replaceAll('\\"','"')??f??"";r.push(a[1].replace(/'([^']*)'|"((?:\\"|[^"])*)"|\\(["' ])/g,o)),i=s.lastIndex}if(e.slice(i).trim())throw new k(`${t} has a q\
uote that is not closed. Close it, or put a backslash before it.`);return r}function ai(e,t,r){let s=t.find(i=>i===e.trim().toLowerCase());if(!s)throw new k(`${r} cannot be "${e.trim()}". Use one of: ${t.
join(", ")}.`);return s}function oi(e,t){if(!/^[1-9]\d{0,8}$/.test(e.trim()))throw new k(`${t} cannot be "${e.trim()}". Use a whole number, 1 or more.`);return Number(e)}var fn=["SIGINT","SIGTERM","SI\
GHUP"],un=2500,Tt=new Set,Ne=new Map,Us=!1,Nt=!1,Vs=e=>(0,ft.rmSync)(e,{recursive:!0,force:!0,maxRetries:3});function zt(e,t){for(let r of e)try{process.kill(process.platform==="win32"?r:-r,t)}catch{}}
async function cn(e){if(Nt)return;Nt=!0;let t=[...Ne.keys()];zt(t,"SIGINT"),await Promise.race([Promise.allSettled(Ne.values()),new Promise(r=>setTimeout(r,un))]),zt(t,"SIGKILL"),process.exit(128+ut.constants.
signals[e])}function Js(){if(!Us){Us=!0;for(let e of fn)process.on(e,()=>{cn(e)});process.on("exit",()=>{zt([...Ne.keys()],"SIGKILL");for(let e of Tt)Vs(e)})}}async function yr(e){Js();let t=(0,ft.mkdtempSync)(
(0,ni.join)(process.env.RUNNER_TEMP||(0,ut.tmpdir)(),"shiftguard-"));Tt.add(t);try{return await e(t)}finally{Vs(t),Tt.delete(t)}}async function hn(e,t){Js(),e&&Ne.set(e,t);try{return await t}finally{Nt&&
await new Promise(()=>{}),e&&Ne.delete(e)}}var pn=15e3,mn=2e4,gn=/^(INPUT_|ACTIONS_RUNTIME_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i,wn=new Map([["terraform","TERRAFORM_CLI_PATH"],["tofu",
"TOFU_CLI_PATH"]]),vr=class{constructor(e,t,r,s={}){this.dir=t,this.progress=r,this.env=s;let[i="terraform",...a]=(0,gr.existsSync)(e)&&/[/\\]/.test(e)?[e]:wr(e,"The Terraform command");if(this.name=(0,Me.basename)(
i).replace(/\.exe$/,""),this.words=[yn(i)??(/[/\\]/.test(i)?(0,Me.resolve)(i):i),...a],a.some(o=>/^(run-all|--all|-a)$/.test(o)))throw new k("Terragrunt's units cannot be planned into one file. Plan t\
hem in a step of their own, and pass the output of `show -json` as the plan.")}dir;progress;env;name;words;async run(e,{into:t,successes:r=[0]}={}){let[s,...i]=this.words,a=`${this.name} ${e.slice(0,2).
filter(h=>/^[a-z]+$/.test(h)).join(" ")}`,o=Object.entries(process.env).filter(([h])=>!gn.test(h)),{execa:l}=await Promise.resolve().then(()=>se(require("./vendor/execa.js"))),n=l(s,[...i,...e],{cwd:this.
dir,env:{...Object.fromEntries(o),TF_IN_AUTOMATION:"1",TF_INPUT:"0",...this.env},extendEnv:!1,stdin:"ignore",stdout:t?{file:t}:"pipe",buffer:!1,reject:!1,detached:process.platform!=="win32"}),d={stdout:"",
stderr:"",refreshed:0};for(let h of t?["stderr"]:["stdout","stderr"])n[h]?.setEncoding("utf8").on("data",p=>{d[h]=(d[h]+p).slice(-mn),d.refreshed+=p.split(": Refreshing state").length-1});this.progress(
`running ${a}`);let f=Date.now(),u=setInterval(()=>this.progress(`${a}: ${Math.round((Date.now()-f)/1e3)} s, ${d.refreshed} objects refreshed`),pn),c=await hn(n.pid,n).finally(()=>clearInterval(u));if(c.
code==="ENOENT"||c.code==="EACCES")throw new k(`${this.name} cannot be started. Install it (in a workflow: hashicorp/setup-terraform), name another command, or give a plan in JSON.`);if(!r.includes(c.
exitCode??-1))throw new Ue(`${a} failed (${c.signal??`exit status ${c.exitCode}`}).`,d.stderr.trim()||d.stdout.trim());return d.stdout}};function yn(e){let t=process.env[wn.get(e)??""];return t?[`${e}\
-bin`,`${e}-bin.exe`].map(r=>(0,Me.join)(t,r)).find(gr.existsSync):void 0}var vn=/(terraform|tofu)\s+init/,br=e=>(0,Ve.resolve)(e,process.env.TF_DATA_DIR||".terraform"),at=e=>e.run(["init","-input=fal\
se","-no-color"]);async function ot(e,t){try{return await t()}catch(r){if(!(r instanceof Ue&&(vn.test(r.output)||/plugin schemas/.test(r.output))))throw r;return await at(e),t()}}async function bn(e,t,r){
if(t.some(a=>/^--?out(=|$)/.test(a)))throw new k("The plan arguments hold -out. Leave it out, or make the plan in a step of its own and pass that file.");let s=(0,Ve.join)(r,"tfplan"),i=t.includes("-d\
etailed-exitcode")?[0,2]:[0];return e.name!=="terragrunt"&&!(0,li.existsSync)(br(e.dir))&&await at(e),await ot(e,()=>e.run(["plan","-input=false","-no-color","-lock=false",...t,`-out=${s}`],{successes:i})),
nt(e,s,r)}async function nt(e,t,r){let s=(0,Ve.join)(r,"plan.json");return await ot(e,()=>e.run(["show","-no-color","-json",t],{into:s})),s}var qs=["**/.git/**","**/.terraform/**","**/node_modules/**"],
Gs=e=>(0,F.relative)(".",e).split(F.sep).join("/")||".",ze=e=>(0,ve.readdirSync)(e).some(t=>/\.(tf|tofu)(\.json)?$|^terragrunt\.hcl$/.test(t));async function kr(e){let t=await Hs(e.dirs,"folder",["."]);
if(!e.plans.length){let s=t.length?t:[(0,F.resolve)(".")],i=e.mode==="audit"?(await Promise.resolve().then(()=>se(require("./extras-357EP4BK.js")))).rootsBelow(s,e.workspace):s;return S(await i).map(a=>({
name:Gs(a),file:void 0,dir:a}))}let r=await Hs(e.plans,"file",[".",...t]);return r.map((s,i)=>({name:s==="-"?"standard input":Gs(s),file:s,dir:kn(s,i,r.length,t)}))}function kn(e,t,r,s){let[i]=s.length===
1?s:[];return!s.length||e==="-"||i&&r===1&&i!==(0,F.resolve)(".")&&ze(i)?i:ze((0,F.dirname)(e))?(0,F.dirname)(e):s.length===r?s[t]:i}async function Hs(e,t,r){let s=[];for(let i of e){let a=i==="-"&&t===
"file"?[i]:[];for(let o of r)a.length||(a=await $n(i,t,o));if(!a.length){let o=t==="file"?"Check the path, and that an earlier step wrote the plan.":"Check the path, and that the repository is checked\
 out.";throw new k(`No ${t==="file"?"file":"folder with Terraform files"} matches "${i}" in ${(0,F.resolve)(".")}. ${o}`)}s.push(...a)}return S(s)}async function $n(e,t,r){let s=e.replaceAll("\\","/"),
i=[e,s].map(d=>(0,F.resolve)(r,d)).find(ve.existsSync);if(i){if((0,ve.statSync)(i).isDirectory()===(t==="folder"))return[i];throw new k(t==="file"?`"${e}" is a folder, not a plan file. Name the file, \
or give the folder as the root module.`:`"${e}" is a file. Name the root module's folder.`)}if(!/[*?[{]/.test(e))return[];let{glob:a}=await Promise.resolve().then(()=>se(require("./vendor/tinyglobby.js"))),
o=s.includes(".terragrunt-cache")?qs:[...qs,"**/.terragrunt-cache/**"],l={cwd:(0,F.resolve)(r),ignore:o,expandDirectories:!1,followSymbolicLinks:!1,onlyFiles:t==="file",onlyDirectories:t==="folder"},n=(await a(
s.replace(/\/+$/,""),l)).map(d=>(0,F.resolve)(r,d)).sort();return t==="folder"?n.filter(ze):n}function _n(e,t){let r=e&&t&&!t.split(/[/\\]/).includes("..")?(0,F.join)(e,t):void 0;return r&&(0,ve.existsSync)(
r)?r:void 0}var Sn=2**16,It=Buffer.from("PK");async function*Bt(e){let t;try{t=(0,G.openSync)(e,"r")}catch(r){throw new k(`it cannot be opened (${tt(r)}). Check that this user may read it.`)}try{if((0,G.fstatSync)(
t).size>ks)throw _s();for(;;){let r=Buffer.allocUnsafe(Sn),s=(0,G.readSync)(t,r);if(!s)return;yield r.subarray(0,s)}}finally{(0,G.closeSync)(t)}}var $r=async(e,t=!1)=>Ws(await Ms(Bt(e)),t);async function _r({
name:e,file:t,dir:r},s,i){let a=async n=>{if(s.forbidsTerraform)throw new k(s.forbidsTerraform);let d=r??(t&&t!=="-"&&ze((0,ye.dirname)(t))?(0,ye.dirname)(t):(0,ye.resolve)(".")),f=new vr(s.command,d,
u=>s.progress(`${e}: ${u}`));return yr(async u=>{let c=n?await nt(f,await Mn(n,(0,ye.join)(u,"saved")),u):await bn(f,s.planArgs,u);return $r(c,i)})};if(!t){if(r&&!ze(r))throw new k("it has no Terrafor\
m files. Name the root module's folder, or give a plan file.");return a()}let[o,l]=await Ot(await Ms(t==="-"?s.stdin:Bt(t)),It.length);if(o.subarray(0,It.length).equals(It))return a(l);try{return await Ws(
l,i)}catch(n){if(n instanceof Cs&&t!=="-")return a(Bt(t));throw n}}async function Mn(e,t){let r=(0,G.openSync)(t,"wx",384);try{for await(let s of e)(0,G.writeSync)(r,s)}finally{(0,G.closeSync)(r)}return t}
function Sr(e,t){let r=({address:a,block:o})=>!t(a)&&!t(o),[s,i]=[e.avoidable.filter(r),e.altered.filter(r)];return(e.avoidable.length?s.length>0:i.length>0)?[{...e,avoidable:s,altered:i}]:[]}function On({
confidence:e,avoidable:t},r){let s=e==="certain"&&t.length>0;return r!=="never"&&s||r==="any-replacement"&&t.some(bs)?"blocks":"warns"}var xn=(e,t)=>t==="any-replacement"?{...e,status:"blocks"}:e;function jn(e){
let t=({status:s,isLatent:i})=>s==="blocks"?0:i?2:1,r=new Set;return e.toSorted((s,i)=>t(s)-t(i)||i.cost-s.cost||Pe(s.avoidable[0]??s.blocks[0]??"",i.avoidable[0]??i.blocks[0]??"")).map(s=>({...s,avoidable:s.
avoidable.filter(i=>!r.has(i)&&r.add(i))}))}async function di(e){let t=await kr(e),r=[],s=t.entries(),i=async()=>{for(let[a,o]of s)r[a]=await An(o,e).catch(async l=>[await Nn(o,l,e)]),t.length>1&&!o.file&&
e.progress(`${o.name}: done (${r.filter(Boolean).length} of ${t.length})`)};return await Promise.all(Array.from({length:e.plans.length?1:e.concurrency},i)),{mode:e.mode,plans:bi(r.flat())}}async function An(e,t){
let r=t.mode==="audit",s=r&&!e.file&&t.evidence!=="plan";if(s&&t.evidence==="source")return[await Pt(e,void 0,t,[])];let i;try{i=await _r(e,t,r)}catch(o){if(!s||!(o instanceof k))throw o;for(let l of(await lt(
e,o,t)).split(`
`).filter(Boolean))t.progress(`${e.name}: ${l}`);return[await Pt(e,void 0,t,[m`No plan could be made, so losses are estimates: ${o.message}`])]}let a=[];for(let[o,l]of i.entries()){let n={...e,name:`${e.
name}#${l.label??o+1}`,dir:_n(e.dir,l.label)};a.push(await Pt(i.length>1?n:e,l,t,[]))}return a}async function Pt(e,t,r,s){let i=Ht(r.ignore),a=t&&er(t),o=a?.incidents??[],l=o.flatMap(g=>Sr(g,i)),n=e.dir&&
(l.length||r.mode==="audit")?await Promise.resolve().then(()=>se(require("./extras-357EP4BK.js"))):void 0,d=n&&e.dir?await n.openSource(e.dir,r.workspace):void 0,f=d?.root.files.length||d?.root.opaque.
length?d:void 0,u={guide:f&&n?.sourceGuide(f),command:r.command},c=a?l.map(g=>({...hr(a,g,u),status:On(g,r.failOn)})):[],h=r.mode==="audit"?(await Promise.resolve().then(()=>se(require("./extras-357EP4BK.js")))).
latentFindings(a,f,u):[],p=t?To(t,o).filter(({address:g})=>!i(g)):[],w=a&&f&&l.length?await(await Promise.resolve().then(()=>se(require("./extras-357EP4BK.js")))).mend(a,l,f,r):void 0,y=g=>g.reduce((_,{
avoidable:C})=>_+C.length,0);return{name:e.name,evidence:[...t?[t.kind]:[],...f?["source"]:[]],findings:jn([...c,...h.filter(({blocks:g})=>!g.every(i))]),replacements:p.map(g=>xn(g,r.failOn)),ignored:y(
o)-y(l),notes:[...s,...f&&r.mode==="audit"?Tn(f,t===void 0):[]],fix:w?.report,anchor:Ks(e)}}function Tn(e,t){let r=[...e.reachedFrom(e.root)],s=r.flatMap(o=>o.opaque),i=s.find(({isBroken:o})=>o);if(i&&
t)throw new k(`${i.name} ${i.why}. Mend it, or audit a plan instead.`);let a=r.flatMap(({sites:o})=>[...o.values()]).filter(o=>o.block.type==="module"&&!e.calledBy(o));return[...s.map(({name:o})=>m`${o} was not read.`),
...t?a.map(({name:o})=>m`The inside of ${o} was not read: it is not a folder of this repository.`):[]].slice(0,10)}function Ks({name:e,file:t}){if(t==="-")return"plan.json";let r=e.replace(/#[^#]*$/,"");
return r.startsWith("..")||(0,dt.isAbsolute)(r)?(0,dt.basename)(r):r}async function Nn(e,t,r){let s=t instanceof k?t.message:`an unexpected error, please report it: ${Et(t)}`,i=await lt(e,t,r);return{
name:e.name,evidence:[],findings:[],replacements:[],ignored:0,notes:[],anchor:Ks(e),error:{message:s,detail:i}}}async function lt({dir:e},t,r){if(!(t instanceof Ue))return"";let{openSource:s,secretsInSource:i}=await Promise.resolve().then(()=>se(require("./extras-357EP4BK.js")));
return i(await s(e??".",r.workspace),r.planArgs).scrub(t.output)}0&&(module.exports={$,$a,A,Aa,B,Ba,C,Ca,D,Da,E,Ea,F,Fa,G,Ga,H,Ha,I,Ia,J,Ja,K,Ka,L,La,M,Ma,N,Na,O,Oa,P,Pa,Q,Qa,R,Ra,S,Sa,T,Ta,U,Ua,V,Va,W,Wa,X,Xa,Y,Ya,Z,Za,_,_a,a,aa,ab,b,ba,bb,c,ca,cb,d,da,db,e,ea,eb,
f,fa,fb,g,ga,gb,h,ha,hb,i,ia,ib,j,ja,jb,k,ka,l,la,m,ma,n,na,o,oa,p,pa,q,qa,r,ra,s,sa,t,ta,u,ua,v,va,w,wa,x,xa,y,ya,z,za});
