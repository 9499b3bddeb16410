var mi=Object.create;var He=Object.defineProperty;var gi=Object.getOwnPropertyDescriptor;var wi=Object.getOwnPropertyNames;var vi=Object.getPrototypeOf,yi=Object.prototype.hasOwnProperty;var bi=(e,t)=>{for(var r in t)He(e,r,{get:t[r],enumerable:!0})},jr=(e,t,r,s)=>{if(t&&typeof t=="object"||typeof t=="function")for(let i of wi(t))!yi.call(e,i)&&i!==r&&He(e,i,{get:()=>t[i],enumerable:!(s=
gi(t,i))||s.enumerable});return e};var ie=(e,t,r)=>(r=e!=null?mi(vi(e)):{},jr(t||!e||!e.__esModule?He(r,"default",{value:e,enumerable:!0}):r,e)),ki=e=>jr(He({},"__esModule",{value:!0}),e);var Pn={};bi(Pn,{$:()=>fe,$a:()=>$r,A:()=>Gt,Aa:()=>Wt,B:()=>Ht,Ba:()=>m,C:()=>Kt,Ca:()=>N,D:()=>I,Da:()=>he,E:()=>Q,Ea:()=>nt,F:()=>Xt,Fa:()=>V,G:()=>Me,Ga:()=>Dt,H:()=>Yt,Ha:()=>ai,I:()=>ee,Ia:()=>oi,
J:()=>S,Ja:()=>lr,K:()=>X,Ka:()=>dr,L:()=>q,La:()=>fr,M:()=>Y,Ma:()=>ur,N:()=>z,Na:()=>cr,O:()=>Ce,Oa:()=>hr,P:()=>pe,Pa:()=>ce,Q:()=>te,Qa:()=>lt,R:()=>Zt,Ra:()=>pr,S:()=>P,Sa:()=>mr,T:()=>ae,Ta:()=>gr,
U:()=>de,Ua:()=>wr,V:()=>R,Va:()=>qe,W:()=>E,Wa:()=>vr,X:()=>We,Xa:()=>br,Y:()=>j,Ya:()=>di,Z:()=>T,Za:()=>fi,_:()=>Qt,_a:()=>kr,a:()=>b,aa:()=>ue,ab:()=>_r,b:()=>Ee,ba:()=>me,bb:()=>dt,c:()=>Rt,ca:()=>er,
cb:()=>ft,d:()=>at,da:()=>x,db:()=>ut,e:()=>_e,ea:()=>ge,eb:()=>xr,f:()=>ei,fa:()=>Z,fb:()=>Sr,g:()=>ti,ga:()=>we,gb:()=>Mr,h:()=>Se,ha:()=>tr,hb:()=>Or,i:()=>Ct,ia:()=>rr,ib:()=>hi,j:()=>$,ja:()=>De,
jb:()=>ct,k:()=>B,ka:()=>Ue,l:()=>A,la:()=>sr,m:()=>_,ma:()=>ir,n:()=>H,na:()=>ve,o:()=>K,oa:()=>ar,p:()=>Le,pa:()=>Ve,q:()=>Fe,qa:()=>re,r:()=>Ut,ra:()=>or,s:()=>W,sa:()=>Je,t:()=>Re,ta:()=>nr,u:()=>O,
ua:()=>li,v:()=>ni,va:()=>Oe,w:()=>Vt,wa:()=>ri,x:()=>Jt,xa:()=>ot,y:()=>J,ya:()=>si,z:()=>qt,za:()=>ii});module.exports=ki(Pn);var ht=require("node:path"),G=require("node:fs"),ye=require("node:path"),
yr=require("node:fs"),xe=require("node:path"),pt=require("node:fs"),mt=require("node:os"),ui=require("node:path"),ci=require("node:fs"),Ge=require("node:path"),be=require("node:fs"),L=require("node:path"),
b=class extends Error{},Ee=class extends Error{},Rt=e=>e instanceof Error?e.message:String(e),at=e=>e instanceof Error&&"code"in e?e.code:void 0,Ar=/[^ -~\u00a0-\u200d\u2010-\u2027\u202f-\u2065\u206a-\uffff]/g,
$i={"\n":"\\n","\r":"\\r","	":"\\t"},Tr=e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`,zr=e=>e.replaceAll("##[","##\\u005b").replaceAll("<!--","<\\u0021--"),_e=e=>zr(e.replace(Ar,t=>$i[t]??Tr(
t))),ei=e=>e.split(/\r?\n/).map(t=>t.split("	").map(_e).join("	").replace(/^(\s*):(?=:)/,"$1\\u003a")).join(`
`),ti=e=>`${zr(JSON.stringify(e,null,2).replace(Ar,t=>t===`
`?t:Tr(t)))}
`,Se=e=>`"${_e(e.replace(/["\\]/g,"\\$&").replace(/([$%])\{/g,"$1$1{"))}"`,_i={n:`
`,r:"\r",t:"	"},Ct=e=>e.replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|\$\$\{|%%\{/g,(t,r)=>r===void 0?t.slice(1):r.length===1?_i[r]??r:String.fromCodePoint(Math.min(Number.parseInt(r.slice(1),16),1114111)));
function Ke(e){return _e(e)===e?`'${e.replaceAll("'","'\\''")}'`:`$'${Array.from(Buffer.from(e),t=>{let r=String.fromCharCode(t);return/[\w.-]/.test(r)?r:`\\x${t.toString(16).padStart(2,"0")}`}).join(
"")}'`}var ri=e=>e.plans.flatMap(({findings:t})=>t);function ot({findings:e,replacements:t,error:r}){let s=[...e,...t].map(({status:i})=>i);return r||s.includes("blocks")?"block":s.some(i=>i!=="noted")?
"warn":"pass"}var Nr=["pass","warn","block"],si=({plans:e})=>Nr.findLast(t=>e.some(r=>ot(r)===t))??"pass",ii=e=>e.reduce((t,{avoidable:r})=>t+r.length,0);function Si(e){let t=new Map(e.map(r=>[r,Nr.indexOf(
ot(r))*1e9+r.findings.reduce((s,{cost:i})=>s+i,0)]));return e.toSorted((r,s)=>(t.get(s)??0)-(t.get(r)??0))}var Wt={"index-shift":"a list shift","derived-value":"a range that follows the list",rekeyed:"\
a change of address","unknown-value":"a value that is unknown until the apply","positional-pick":"a pick by position","reordered-list":"a reordered list argument"};function m(e,...t){return e.flatMap(
(r,s)=>{let i=t[s];return i===void 0?[r]:[r,...typeof i=="string"?[{data:i}]:typeof i=="number"?[String(i)]:i]})}var N=e=>[e],he=(e,t,r=`${t}s`)=>[`${String(e).replace(/\B(?=(\d{3})+$)/g,",")} ${e===1?
t:r}`],nt=(e,t)=>e.flatMap((r,s)=>s?[t,...r]:r);function V(e,t=3){let r=e.slice(0,e.length>t?t-1:t).map(i=>typeof i=="string"?m`${i}`:i),s=e.length>t?[...r,he(e.length-r.length,"more","more")]:r;return s.
length<2?s.flat():[...nt(s.slice(0,-1),", ")," and ",...s.at(-1)]}var Ir=400,Dt=e=>_e(e.length>Ir?`${e.slice(0,Ir)}\u2026`:e),ai=(e,t=r=>`\`${r}\``)=>e.map(r=>typeof r=="string"?r:t(Dt(r.data))).join(
""),oi=e=>e.flatMap(t=>typeof t=="string"?[]:[t.data]);function $(e,t){let r=new Map;for(let s of e)B(r,t(s),s);return r}function B(e,t,r){let s=e.get(t);s?s.push(r):e.set(t,[r])}function A(e,t,r){return e.
has(t)||e.set(t,r()),e.get(t)}var _=e=>[...new Set(e)],H=e=>new Set(e).size===e.length,K=e=>e!==void 0,Le=e=>e.reduce((t,r)=>t+r,0),Fe=(e,t)=>e<t?-1:e>t?1:0,Ut=class{leaders=new Map;leaderOf(e){let t=e;
for(let r=this.leaders.get(t);r!==void 0;r=this.leaders.get(t))t=r;return t!==e&&this.leaders.set(e,t),t}join(e,t){let[r,s]=[this.leaderOf(e),this.leaderOf(t)];r!==s&&this.leaders.set(s,r)}split(e){return[
...$(e,t=>this.leaderOf(t)).values()]}},W=e=>e.action==="replace"||e.action==="delete",gt=e=>e.action==="replace"||e.action==="create",Re=e=>!/^(0\.|1\.0\.)/.test(e.terraformVersion??""),oe="resource_\
group_name",ne=(...e)=>({kind:"association",identity:e}),Br=new Map(Object.entries({terraform_data:{replaces:["triggers_replace"]},null_resource:{replaces:["triggers"]},aws_vpc:{kind:"network",identity:[
"cidr_block"]},aws_vpc_ipv4_cidr_block_association:{parent:["vpc_id"],identity:["cidr_block"]},aws_subnet:{kind:"subnet",parent:["vpc_id"],identity:["availability_zone","availability_zone_id","cidr_bl\
ock"]},aws_route_table:{parent:["vpc_id"]},aws_route_table_association:ne("subnet_id","gateway_id"),aws_network_acl:{parent:["vpc_id"]},aws_network_acl_association:ne("subnet_id","network_acl_id"),aws_network_acl_rule:{
parent:["network_acl_id"],identity:["rule_number"],replaces:["cidr_block"]},aws_vpc_endpoint_route_table_association:ne("vpc_endpoint_id","route_table_id"),aws_vpc_endpoint_subnet_association:ne("vpc_\
endpoint_id","subnet_id"),aws_ec2_client_vpn_network_association:ne("client_vpn_endpoint_id","subnet_id"),aws_route:{kind:"route",parent:["route_table_id"],identity:["destination_cidr_block","destinat\
ion_ipv6_cidr_block","destination_prefix_list_id"]},aws_nat_gateway:{kind:"gateway",identity:["subnet_id"],replaces:["allocation_id"]},aws_eip:{loss:"public-ip",replaces:[]},aws_eip_association:{identity:[
"allocation_id"],replaces:["instance_id","network_interface_id"]},aws_security_group:{parent:["vpc_id"],identity:["name"],replaces:["description"]},aws_security_group_rule:{parent:["security_group_id"],
identity:["from_port","to_port","protocol","cidr_blocks","ipv6_cidr_blocks","source_security_group_id"]},aws_instance:{kind:"server",replaces:["ami","subnet_id","availability_zone"]},aws_network_interface:{
kind:"server",replaces:["subnet_id"]},aws_efs_mount_target:{kind:"server",identity:["subnet_id","file_system_id"]},aws_eks_node_group:{kind:"server",identity:["node_group_name"],replaces:["subnet_ids"]},
aws_ebs_volume:{loss:"data",replaces:["availability_zone"]},aws_volume_attachment:{identity:["volume_id","instance_id"],replaces:["device_name"]},aws_db_instance:{loss:"data",replaces:["availability_z\
one","engine","username"]},aws_rds_cluster:{loss:"data",identity:["cluster_identifier"]},aws_dynamodb_table:{loss:"data",identity:["name"]},aws_efs_file_system:{loss:"data",identity:["creation_token"]},
aws_s3_bucket:{loss:"data",identity:["bucket"]},aws_ecr_repository:{loss:"data",identity:["name"]},aws_iam_user:{replaces:[]},aws_iam_access_key:{loss:"credentials",replaces:["user"]},azurerm_virtual_network:{
kind:"network",parent:[oe],identity:["name","location"]},azurerm_subnet:{kind:"subnet",parent:[oe,"virtual_network_name"],identity:["name"]},azurerm_network_security_group:{parent:[oe],identity:["name",
"location"]},azurerm_route_table:{parent:[oe],identity:["name","location"]},azurerm_route:{kind:"route",parent:[oe,"route_table_name"],identity:["name"]},azurerm_subnet_network_security_group_association:ne(
"subnet_id","network_security_group_id"),azurerm_subnet_route_table_association:ne("subnet_id","route_table_id"),azurerm_subnet_nat_gateway_association:ne("subnet_id","nat_gateway_id"),azurerm_nat_gateway:{
kind:"gateway",parent:[oe],identity:["name"]},azurerm_public_ip:{loss:"public-ip",parent:[oe],identity:["name"]},azurerm_managed_disk:{loss:"data",parent:[oe],identity:["name"]},azurerm_storage_account:{
loss:"data",identity:["name"]},google_compute_network:{kind:"network",identity:["name"]},google_compute_subnetwork:{kind:"subnet",parent:["network"],identity:["name","region","ip_cidr_range"]},google_compute_route:{
kind:"route",parent:["network"],identity:["name","dest_range"]},google_compute_router_nat:{kind:"gateway",parent:["router"],identity:["name","region"]},google_compute_address:{loss:"public-ip",identity:[
"name","region"]},google_compute_disk:{loss:"data",identity:["name","zone"]},google_sql_database_instance:{loss:"data",identity:["name"]},google_storage_bucket:{loss:"data",identity:["name"]}})),Mi={},
O=e=>Br.get(e)??Mi,ni=e=>Br.has(e);function Vt(e){let{parent:t=[],identity:r=[],replaces:s=[]}=O(e);return[...t,...r,...s]}var Jt=e=>/_(availability_zones|compute_zones|availability_domains)$/.test(e);
function J(e){let[,t,r]=typeof e=="string"&&/^([\da-f.:]+)\/(\d{1,3})$/i.exec(e)||[];if(!t)return;let s=t.includes(":")?128:32,i=s===32?Oi(t):xi(t),a=Number(r);if(i===void 0||a>s)return;let o=1n<<BigInt(
s-a),l=i-i%o;return{width:s,prefix:a,start:l,end:l+o}}function Oi(e){let t=e.split(".");if(!(t.length!==4||!t.every(r=>/^\d+$/.test(r)&&Number(r)<256)))return BigInt(t.reduce((r,s)=>r*256+Number(s),0))}
function xi(e){let[t=[],r]=e.split("::").map(a=>a?a.split(":"):[]),s=r?Math.max(0,8-t.length-r.length):0,i=[...t,...Array(s).fill("0"),...r??[]];if(!(i.length!==8||!i.every(a=>/^[\da-f]{1,4}$/i.test(a))))
return BigInt(`0x${i.map(a=>a.padStart(4,"0")).join("")}`)}function qt(e,t){if(e===32)return[24n,16n,8n,0n].map(s=>t>>s&255n).join(".");let r=t.toString(16).padStart(32,"0").match(/.{4}/g)??[];return new URL(
`http://[${r.join(":")}]`).hostname.slice(1,-1)}var Gt=({width:e,start:t,prefix:r})=>`${qt(e,t)}/${r}`,Ht=e=>e.end-e.start;function Kt(e,t,r){if(t<e.prefix||t>e.width||r<0n)return;let s=1n<<BigInt(e.width-
t),i=e.start+r*s;return i<e.end?{width:e.width,prefix:t,start:i,end:i+s}:void 0}function ji(e,t){let r=1n<<BigInt(e.width-t),s=e.start-e.start%r;return{width:e.width,prefix:t,start:s,end:s+r}}var Xe=class{exact=new Map;inside=new Map;add(e,t){
this.exact.set(wt(e),t);for(let r of Pr(e))this.inside.set(r,t)}overlapping(e){let t=Pr(e).find(r=>this.exact.has(r));return t===void 0?this.inside.get(wt(e)):this.exact.get(t)}},wt=({width:e,start:t,
prefix:r})=>(e===32?"4":"6")+t.toString(2).padStart(e,"0").slice(0,r);function Pr(e){let t=wt(e);return Array.from(t,(r,s)=>t.slice(0,t.length-s))}var ke={address:"",path:"",name:"",key:void 0},I=(e,t)=>e?
`${e}.${t}`:t,Q=e=>e===void 0?"":`[${typeof e=="number"?e:Se(e)}]`,Xt=e=>e.parent?I(Xt(e.parent),`module.${e.name}${Q(e.key)}`):"",Me=e=>e.parent?[...Me(e.parent),e]:[],Er=/module\.([^.[]+)(?:\[(?:(\d+)|"((?:[^"\\]|\\.)*)")\])?\.?/gsy,
Ai=class{known=new Map([["",ke]]);get(e){let t=this.known.get(e);if(t)return t;let r=ke;for(let s of e.matchAll(Er)){let[i,a="",o,l]=s,n=e.slice(0,s.index+i.length).replace(/\.$/,""),d=o!==void 0?Number(
o):l===void 0?void 0:Ct(l);r=this.known.get(n)??{address:n,path:I(r.path,`module.${a}`),name:a,key:d,parent:r},this.known.set(n,r)}return r}};function Ti(e){return Array.from(e.matchAll(Er),([t])=>t).
join("").replace(/\.$/,"")}var zi=(e,t)=>typeof e=="number"&&typeof t=="number"?e-t:Fe(String(e??""),String(t??""));function Yt(e){let t=e.map(r=>{let s=r.split(/\*+/).map(i=>i.replace(/[\\^$.+?()[\]{}|]/g,
"\\$&"));return new RegExp(`^${s.join(".*")}($|[.[])`,"s")});return r=>t.some(s=>s.test(r))}var ee=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);function S(e,t){if(!(typeof e!="object"||e===null||
!Object.hasOwn(e,t)))return e[t]}function X(e,t){let r=e;for(let s of t)r=S(r,s);return r}var q=e=>typeof e=="string"?e:void 0,Y=e=>Array.isArray(e)?e:[],U=e=>ee(e)?e:{};function Ni(e){return typeof e!=
"object"||e===null?!e:Object.keys(e).length===0}function z(e){if(typeof e=="string")return e;if(e===void 0||Ni(e))return"";if(Array.isArray(e))return JSON.stringify(e.map(z));if(!ee(e))return String(e);
let t=Object.keys(e).sort().map(r=>[r,z(e[r])]).filter(([,r])=>r);return t.length?JSON.stringify(t):""}function Ce(e){if(typeof e!="object"||e===null)return e===!0;for(let t in e)if(Ce(e[t]))return!0;
return!1}function pe(e,t){let r=e;for(let s of t){if(!r||r===!0)return r===!0;r=S(r,s)}return Ce(r)}function Ye(e,t){if(typeof e=="string"||typeof e=="number")t(e);else if(typeof e=="object"&&e!==null)
for(let r of Object.values(e))Ye(r,t)}function te(e){let t=[];return Ye(e,r=>typeof r=="string"&&t.push(r)),t}var Ii=/^(data\.[^.]+\.[^.[]+|[^.]+\.[^.[]+)(.*)$/s,Bi=20,Pi=class{constructor(e,t){this.variables=
t,this.index("",U(S(e,"root_module")))}variables;modules=new Map;calls=new Map;blocks=new Map;traced=new Map;written;index(e,t){this.modules.set(e,t);for(let r of Y(t.resources).filter(ee))this.blocks.
set(I(e,`${r.mode==="data"?"data.":""}${r.type}.${r.name}`),r);for(let[r,s]of Object.entries(U(t.module_calls)))this.calls.set(I(e,`module.${r}`),U(s)),this.index(I(e,`module.${r}`),U(S(s,"module")))}get blockNames(){
return[...this.blocks.keys()]}declares(e){return this.blocks.has(e)}variablesOf(e){return U(this.modules.get(e)?.variables)}argumentsOf(e){return U(this.blocks.get(e)?.expressions)}foreignCall(e){for(let t of Me(
e)){let r=q(this.calls.get(t.path)?.source);if(r&&!Zt(r))return{module:t,source:Li(r)}}}argumentSources(e,t){let r=`${e.type}.${e.name}`;return A(this.traced,`${e.module.address}\0${r}\0${t}`,()=>this.
trace(S(this.argumentsOf(I(e.module.path,r)),t),e.module,0))}repetitionSources({module:e,type:t,name:r}){return this.trace(vt(this.blocks.get(I(e.path,`${t}.${r}`))),e,0)}callSources(e){return e.parent?
this.trace(vt(this.calls.get(e.path)),e.parent,0):[]}inputSources(e){return Object.keys(e.parent?U(this.calls.get(e.path)?.expressions):this.variables).flatMap(t=>this.traceVariable(t,"",e,0))}isWrittenOut(e){
return this.written??=new Set([...te(this.variables),...[...this.calls.values(),...this.blocks.values()].flatMap(({expressions:t})=>te(t)),...[...this.calls.values(),...this.blocks.values()].flatMap(t=>te(
vt(t))),...[...this.modules].flatMap(([t,r])=>t?te(r.variables):[])]),this.written.has(e)}sensitiveValues(){return[...this.modules.keys()].flatMap(e=>Object.entries(this.variablesOf(e)).filter(([,t])=>S(
t,"sensitive")===!0).flatMap(([t,r])=>[S(r,"default")??null,(e?S(this.input(e,t),"constant_value"):S(this.variables,t))??null]))}copiesObjects(e,t){let r=Ze(S(this.argumentsOf(e),t)).filter(s=>s!=="co\
unt.index");return r.length>0&&!r.some(s=>/^(var|local|each)\./.test(s))}readsSensitive(e,t){let r=/^(?:module\.[^.]+\.)*/.exec(e)?.[0].slice(0,-1)??"";return this.isSensitive(S(this.argumentsOf(e),t),
r)}isSensitive(e,t){return Ze(e).some(r=>{let s=/^var\.([^.[]+)/.exec(r)?.[1];return s?S(S(this.variablesOf(t),s),"sensitive")===!0?!0:t!==""&&this.isSensitive(this.input(t,s),t.replace(/\.?module\.[^.]+$/,
"")):!1})}input(e,t){return S(this.calls.get(e)?.expressions,t)}trace(e,t,r){if(r>Bi)return[];let s=Ze(e);return s.filter(i=>!s.some(a=>a.startsWith(`${i}.`)||a.startsWith(`${i}[`))).flatMap(i=>{let[,
a="",o=""]=Ii.exec(i)??[],[l,n=""]=a.split(".");return l==="var"?this.traceVariable(n,o,t,r):l==="module"?this.traceOutput(n,o,t,r):!l||["path","terraform","self"].includes(l)?[]:[{kind:Ei.get(l)??"re\
source",module:t,name:a,rest:o}]})}traceVariable(e,t,r,s){let i={kind:"variable",module:r,name:`var.${e}`,rest:t};if(!r.parent)return[{...i,value:S(this.variables,e)}];let a=this.input(r.path,e);if(a===
void 0)return[{...i,value:S(S(this.variablesOf(r.path),e),"default")}];let o=this.trace(a,r.parent,s+1);if(o.length)return o.map(n=>({...n,rest:n.rest+t}));let l=S(a,"constant_value");return[{kind:"in\
put",module:r.parent,name:`module.${r.name}.${e}`,rest:t,value:l}]}traceOutput(e,t,r,s){let[,i="",a,o=""]=/^(\[.*?\])?(?:\.([^.[]+))?(.*)$/s.exec(t)??[],l=I(r.path,`module.${e}`),n={address:I(r.address,
`module.${e}${i}`),path:l,name:e,key:void 0,parent:r},d=U(this.modules.get(l)?.outputs);return this.trace(a?S(d,a):d,n,s+1).map(f=>({...f,rest:f.rest+o}))}},Ei=new Map([["local","local"],["data","look\
up"],["count","position"],["each","each"]]),vt=e=>e?.count_expression??e?.for_each_expression;function Ze(e){return typeof e!="object"||e===null?[]:_(Object.entries(e).flatMap(([t,r])=>t==="constant_v\
alue"?[]:t==="references"?te(r):Ze(r)))}var Zt=e=>/^\.\.?[/\\]/.test(e),Li=e=>e.replace(/\/\/[^/]*@/,"//").replace(/\?.*/s,""),P=e=>I(e.module.address,e.name),ae=e=>I(e.module.path,e.name),de=e=>!["po\
sition","each","resource"].includes(e.kind),Fi=new Set(["id","arn","self_link","tags_all","effective_labels","terraform_labels","timeouts"]),Ri=16,Ci=/^(name|Name|identifier|bucket|display_name|username|email|account_id|filename)$/,
Wi=/^(availability_zone(_id)?|az|zone|region|location)$/,Di=/^[a-z]{2}(-[a-z]+)+-\d[a-z]$/,R=e=>e.join("\0"),Lr=(e,t)=>e.length>0||!Fi.has(t),Fr=e=>typeof e!="object"||e===null||Array.isArray(e)&&e.length>
Ri;function Te(e,t,r=[]){for(let s in e){let i=e[s];if(!i||!Lr(r,s))continue;let a=Array.isArray(e)?Number(s):s;Fr(i)?t([...r,a],i):Te(i,t,[...r,a])}}var E=e=>e[0]==="tags"||e[0]==="labels";function We(e,t,r){
let s=String(t.findLast(i=>typeof i=="string"));return typeof r=="boolean"?"flag":O(e).parent?.includes(String(t[0]))?"parent":J(r)?"range":Ci.test(s)?"name":Wi.test(s)||!E(t)&&Di.test(String(r))?"zon\
e":"other"}var j=(e,t)=>z(X(e.before,t)),T=(e,t)=>pe(e.unknown,t)?void 0:z(X(e.after,t));function Qt(e,t){let r=[];return e.before===t.after||(Te(e.before,(s,i)=>{let[a,o]=[z(i),T(t,s)];a!==o&&r.push(
{path:s,from:a,to:o})}),Te(t.after,(s,i)=>{j(e,s)===""&&r.push({path:s,from:"",to:z(i)})})),r}function fe(e,t){if(e[0]!==t[0])return!1;let[r,s]=[e,t].map(i=>i.filter(a=>typeof a=="string"));return r.every(
(i,a)=>a>=s.length||i===s[a])}var ue=e=>e.filter(t=>typeof t=="string").join("."),Ui=new WeakMap;function Vi(e,t){let r=A(Ui,e,()=>$(e.lookups,s=>s.module));return[...Me(t).reverse(),ke].flatMap(s=>r.
get(s)??[])}function me(e,t){return t.flatMap(r=>r.kind==="local"?Vi(e,r.module):r.kind==="lookup"?e.lookups.filter(({block:s})=>s===ae(r)):[])}var yt=e=>Jt(e.type)?Y(e.values?.names):[],Rr=e=>e.news.
length-e.olds.length,Cr=e=>e.news.length>e.kept,Wr=e=>e.olds.length>e.kept,Dr=e=>e.toSorted((t,r)=>t.start<r.start?-1:1),Ji=e=>e.tiers.some(t=>Cr(t)||Wr(t));function Ur(e,t){if(e.changed.some(({from:o,
to:l})=>o.prefix!==l.prefix))return!1;let[r,s]=[new Xe,new Xe];for(let{olds:o,news:l}of t.tiers){for(let n of o)r.add(n,!0);for(let n of l)s.add(n,!0)}let[i,a]=[t.tiers.some(Cr),t.tiers.some(Wr)];return e.
changed.every(({from:o,to:l})=>{let[n,d]=[s.overlapping(o),r.overlapping(l)];return n&&d||n&&i||d&&a})}function Vr(e,t){let[r,s]=[Dr(e.olds),Dr(e.news)],i=o=>Number((o.start-t.range.start)/Ht(o)),a=r.
slice(0,s.length).map((o,l)=>i(s[l])-i(o));return _(a).length===1?[i(r[0]),i(s[0])]:void 0}var Jr=e=>Math.max(e.tiers.length,4);function qi(e,t){let[r,s]=Vr(e,t)??[0,0];return t.tiers.some(i=>{let a=(s-
r)/Rr(i);return Number.isInteger(a)&&a>=1&&a<=Jr(t)&&r>=a*i.olds.length})}var qr=e=>[-2,-1,1,2].map(t=>e+t).filter(t=>t>1);function Gi(e,t,r){let[s,i]=Vr(e,t)??[0,0],a=i/r;return Number.isInteger(a)&&
a>=1&&a<=Jr(t)&&qr(r).includes(s/a)}function Hi(e,t){let[r,s]=[e.olds,e.news].map(i=>_(i.map(({prefix:a})=>a)));if(!(r?.length!==1||s?.length!==1||r[0]===s[0]))return[r[0]-t.range.prefix,s[0]-t.range.
prefix]}var Qe=e=>Math.ceil(Math.log2(e));function Ki([e,t],r){return[[Le(r.tiers.map(({olds:s})=>s.length)),Le(r.tiers.map(({news:s})=>s.length))],...r.tiers.map(({olds:s,news:i})=>[s.length,i.length])].
some(([s,i])=>[1,2,3,4,5,6,8].some(a=>{let o=e-Qe(a*s);return o>=0&&(o===0||a===1)&&t-Qe(a*i)===o}))}function Xi([e,t],r,s){let i=r.tiers.filter(({changed:a})=>a.length).length;return t===Qe(i*s)&&qr(
s).some(a=>e===Qe(i*a))}var Yi=([e,t],r)=>r.tiers.some(s=>Math.sign(Rr(s))===Math.sign(t-e)),Zi=/^[a-z]+\d(-[a-z\d]+)*-az\d$/,Qi=/^(us|eu|ap|sa|ca|me|af|il|cn|mx|asia|australia|europe|[a-z]+america)(-[a-z]+)+-?\d[a-z]?$/,
er=e=>Zi.test(e)||Qi.test(e)||/\/\d+$/.test(e);function ea(e,t){let r=[...e,...t];if(r.every(({key:n})=>typeof n=="number"))return[ze(e,t,Number)];if(!(r.every(({key:n})=>typeof n=="string"&&/\d/.test(
n))&&!e.some(({key:n})=>er(String(n)))))return[ze(e,t)];let s=Gr(e,t);if(s)return[ze(e,t,s)];let i=({key:n})=>String(n).replace(/\d+/g,"#"),[a,o]=[$(e,i),$(t,i)],l=_([...a.keys(),...o.keys()]).map(n=>{
let[d,f]=[a.get(n)??[],o.get(n)??[]];return ze(d,f,Gr(d,f))});return l.every(n=>n.positionOf)&&l.some(n=>n.olds.length>1||n.news.length>1)?l:[ze(e,t)]}function ze(e,t,r){let s=(i,a)=>r?r(i.key)-r(a.key):
zi(i.key,a.key);return{olds:e.sort(s),news:t.sort(s),...r&&{positionOf:r}}}function Gr(e,t){let[r]=[...e,...t],s=/^\d+$/.test(String(r?.key));if(!(e.length<2&&t.length<2&&!s&&!/\b0\b|_0/.test(String(r?.
key))))for(let i of[0,-1]){let a=o=>Number(String(o).match(/\d+/g)?.at(i));for(let o of[0,1]){let l=n=>{let d=n.map(({key:f})=>a(f)-o);return H(d)&&d.every(f=>f>=0&&f<n.length)};if(l(e)&&l(t))return n=>a(
n)-o}}}var x=e=>"action"in e;function ta(e){let t=new Map,r=s=>A(t,s,()=>{let{key:i,address:a}=s,o={key:i,address:a,module:s,blocks:new Map,calls:new Map,hasOld:!1,hasNew:!1,changes:!1};return s.parent&&
B(r(s.parent).calls,s.path,o),o});r(ke);for(let[s,i]of $(e,a=>a.module)){r(s).blocks=$(i,n=>n.block);let[a,o,l]=[i.some(Hr),i.some(Kr),i.some(bt)];for(let n=s;n;n=n.parent){let d=r(n);d.hasOld||=a,d.hasNew||=
o,d.changes||=l}}return t}var Hr=e=>x(e)?e.before!==void 0:e.hasOld,Kr=e=>x(e)?e.after!==void 0:e.hasNew,bt=e=>x(e)?e.action!=="keep":e.changes;function ra(e,t){let r=[],s=(i,a,o=[])=>{let l=e!==t||a.
some(bt);for(let{olds:n,news:d,positionOf:f}of ea(a.filter(Hr),o.filter(Kr))){let u=(t??e).module;r.push({block:i,module:e.module,newModule:u,olds:n,news:d,positionOf:f,changes:l,carriers:[],state:"op\
en"})}};for(let[i,a]of e.blocks)s(i,a,t?.blocks.get(i));for(let[i,a]of e.calls)s(i,a,t?.calls.get(i));return r}function ge(e){return x(e)?new Map([["",e]]):new Map(Z(e).map(t=>[t.address.slice(e.address.
length+1),t]))}function Z(e){return x(e)?[e]:[...[...e.blocks.values()].flat(),...[...e.calls.values()].flat().flatMap(Z)]}var we=e=>e.positionOf!==void 0&&e.olds.length>0&&Math.max(e.olds.length,e.news.
length)>1,kt={confidence:"certain",motion:"slides"};function sa(e){let t=new Map;for(let r of e.series){if(r.state==="dropped"||!r.changes||!r.olds.every(x))continue;let s=e.columns(r);for(let i of s.
filter(({role:a,path:o})=>a==="range"&&!E(o)))for(let[a,o]of ia(e,r,i))B(t,a,o);if(!r.positionOf)for(let i of s)na(e,r,i)}for(let r of t.values()){let s=r.filter(({changed:d})=>d.length);if(!s.length)
continue;let[{slot:i,path:a}]=s[0].pins,o={tiers:r,range:Xr(e,i,a)},l=s.map(d=>Yr(e,d,aa(e,d,o))).filter(K),n=r.filter(({series:d})=>d.state==="shifted"&&d.olds.length!==d.news.length);for(let d of l){
let f=n[0]&&e.origins.get(n[0].series);e.clusters.join(f??l[0],d)}}}function ia(e,t,r){let s=new Map,{kind:i,parent:a=[]}=O(r.sample.type),o=(l,n,d)=>{let f=a.length?a.map(h=>n(l,[h])).join():l.module.
path,u=`${i??l.type} ${d.width} ${f}`;return s.has(u)||s.set(u,{series:t,column:r,olds:[],news:[],changed:[],kept:0,pins:[]}),s.get(u)};for(let l of t.news){let n=J(T(l,r.path));n&&o(l,T,n).news.push(
n)}for(let l of t.olds){let n=j(l,r.path),d=J(n);if(!d)continue;let f=o(l,j,d);f.olds.push(d);let u=e.destinationOf(l),h=u&&T(u,r.path),c=J(h);!c||!h||(f.kept++,h!==n&&(f.changed.push({from:d,to:c}),f.
pins.push({slot:l,path:r.path,present:n,planned:h})))}return s}function Xr(e,t,r){let s=J(j(t,r)),i=e.links.from(t).flatMap(({target:n})=>te(n.before)),a=e.plan.configuration.argumentSources(t,r[0]??"").
flatMap(({value:n})=>q(n)??[]),o=n=>n?.width===s.width&&n.prefix<s.prefix&&n.start<=s.start&&s.end<=n.end,l=Math.min(s.width===32?16:56,Math.max(s.prefix-1,0));return[...a,...i].map(J).find(o)??ji(s,l)}
function aa(e,t,r){let{plan:s}=e,i=e.columnSources(t.column),a=e.repetitionSources(t.series).filter(de);if(t.pins.every(({planned:f})=>s.configuration.isWrittenOut(f)))return!t.series.positionOf&&[...i,
...a].some(({value:f})=>oa(f,t.pins[0]?.planned))&&Ur(t,r)?kt:void 0;if(!t.series.positionOf&&tr(i,a))return;let o=me(s,i).find(f=>yt(f).length),l=o?yt(o).length:0,n=Hi(t,r);if(n){let f="is resized";return Ki(
n,r)&&$t(i,a)?{confidence:"certain",motion:f}:o&&Xi(n,r,l)?{confidence:"certain",motion:f,lookup:o}:Yi(n,r)&&$t(i,a)?{confidence:"likely",motion:f}:void 0}if(Ur(t,r)||qi(t,r)&&$t(i,a))return kt;let d=!Ji(
r);return o&&d&&Gi(t,r,l)?{...kt,lookup:o}:void 0}var oa=(e,t)=>Array.isArray(e)&&e.includes(t??null),$t=(e,t)=>!e.length&&!t.length||e.some(({value:r})=>typeof r!="string");function tr(e,t){return[...e,
...t].some(({value:r})=>{let s=!1;return typeof r=="object"&&Ye(r,i=>s||=typeof i=="number"),s})}function Yr(e,t,r){if(!r)return;let{series:s,column:i}=t,a={cause:"derived-value",sources:e.columnSources(
i),series:s,path:i.path,...r};for(let o of t.pins){B(e.pins,o.slot,o),e.origins.set(o.slot,a);let l=e.originAround(o.slot);l&&e.clusters.join(l,a)}return a}function na(e,t,r){let{path:s,role:i,sample:a}=r;
if(i==="range"||r.targets||!e.forces(a.type,s))return;let o=t.olds.filter(c=>e.destinationOf(c)===c),l=o.map(c=>({slot:c,path:s,present:j(c,s),planned:T(c,s)??""})).filter(c=>c.present!==c.planned),[n,
d]=[new Set(r.olds),new Set(r.news)];if(!l.length||!l.every(c=>c.planned&&(n.has(c.planned)||d.has(c.present))))return;let f=new Set(e.repetitionSources(t).map(P)),u=e.columnSources(r).filter(c=>f.has(
P(c))&&Array.isArray(c.value));if(!_(u).length)return;let h={series:t,column:r,pins:l,olds:[],news:[],changed:[],kept:o.length};Yr(e,h,{confidence:"likely",motion:"slides"})}var rr=["index-shift","der\
ived-value","rekeyed","unknown-value","positional-pick","reordered-list"];function Zr(e,t){let r=[],s=new Map,[i,a]=[e.olds.map(ge),e.news.map(ge)],o=(l,n,d,f,u,h)=>{if(Fr(h)){if(!u.column){let{path:c}=u,
[p,w]=[Array(i.length).fill(""),Array(a.length).fill("")];u.column={part:l,sample:n,path:c,role:We(n.type,c,h),targets:void 0,olds:p,news:w},r.push(u.column)}u.column[d][f]=typeof h=="string"?h:z(h);return}
for(let c in h){let p=h[c];if(!p||!Lr(u.path,c))continue;u.next??=new Map;let w=u.next.get(c);w||(w={path:[...u.path,Array.isArray(h)?Number(c):c],column:void 0,next:void 0},u.next.set(c,w)),o(l,n,d,f,
w,p)}};for(let[l,n]of[["olds",i],["news",a]])n.forEach((d,f)=>{for(let[u,h]of d){let c=A(s,u,()=>({path:[],column:void 0,next:void 0}));o(u,h,l,f,c,(l==="olds"?h.before:h.after)??{})}});for(let l of r){
let{part:n,path:d,role:f}=l;for(let u=0;u<a.length;u++)pe(a[u]?.get(n)?.unknown,d)&&(l.news[u]=void 0);!E(d)&&(f==="other"||f==="parent")&&la(l,i,t)}return r}function la(e,t,r){let s=e.olds.map((i,a)=>i?
r.targetOf(t[a]?.get(e.part),i):void 0);s.some(K)&&(e.targets=s,e.role==="other"&&(e.role="link"))}var Ne=({olds:e,news:t})=>e.every((r,s)=>s>=t.length||t[s]===r),Qr=e=>H(e.olds)&&H(e.news)&&!e.olds.includes(
"");function es({olds:e,news:t}){let r=new Set(e.filter((s,i)=>t[i]!==s&&(i>=t.length||t[i]!==void 0)));if(t.some(K))for(let[s,i]of e.entries())t[s]===void 0&&r.add(i);return t.filter((s,i)=>s&&s!==e[i]&&
r.has(s)).length}function De(e){let t=r=>e.every((s,i)=>s?.match(/\d+/g)?.some(a=>Number(a)===i+r));return t(0)||t(1)}var ts="(to be created)";function da(e,t){let{targets:r}=t;if(!r)return t;let s=(i,a)=>i?
gt(i)?ts:i.address:`(gone ${a})`;return{...t,olds:t.olds.map((i,a)=>r[a]?s(e.destinationOf(r[a]),a):i),news:t.news.map(i=>i===void 0?ts:e.links.ownerOf(i)?.address??i)}}function fa(e,t,r){let s=t.olds.
every(x)?new Set:ca(r),i=r.filter(a=>!s.has(a)&&ua(e,t,a));return i.every(({role:a})=>a==="range")&&i.every(a=>ha(e,t,a))?[]:i}function ua(e,t,r){let s=es(r);return!s||r.role==="flag"?!1:r.role!=="oth\
er"||e.forces(r.sample.type,r.path)?!0:!r.olds.every(i=>/^[\d.]*$/.test(i))&&Qr(r)&&(s>2||t.olds.length!==t.news.length||E(r.path))}function ca(e){let t=e.filter(({part:i,role:a})=>i.endsWith("]")&&(a===
"zone"||a==="range")),r=[...$(t,({sample:i})=>i.block).values()].filter(i=>{let a=[...$(i,({part:l})=>l).values()],o=(l,n)=>a.map(d=>d.map(f=>f[l][n]??"").filter(f=>f).join());return i[0]?.news.every(
(l,n)=>{let d=new Set(o("olds",n));return o("news",n).every(f=>!f||d.has(f))})}),s=new Set(r.map(i=>i[0]?.sample.block));return new Set(e.filter(({sample:i,part:a})=>a.endsWith("]")&&s.has(i.block)))}
function ha(e,t,r){let{olds:s}=r,i=r.news.filter(K);if(i.every(f=>e.plan.configuration.isWrittenOut(f)))return!1;let[a,o]=s.length<i.length?[s,new Set(i)]:[i,new Set(s)];if(a.every(f=>o.has(f)))return!1;
let l=s.slice(0,i.length).map((f,u)=>(J(i[u])?.start??0n)-(J(f)?.start??0n));if(_(l).length>1)return!1;let n=new Set(e.repetitionSources(t).map(P)),d=e.columnSources(r);return!(s.length===i.length&&d.
length>0&&d.every(f=>n.has(P(f))))}function rs(e){let t=e.filter(({role:r})=>r==="zone");return e.find(r=>r.role==="name"&&Ne(r)&&H(r.olds)&&r.olds.length>1&&!De(r.olds)&&!t.some(s=>ss(r,s)))}function ss(e,t){
return new Set(t.olds).size<2?!1:e.olds.every((r,s)=>{let i=t.olds[s]??"";return r.includes(i)||r.split(/[^a-z]+/i).includes(i.slice(-1))})}function pa(e,t,r){let s=Array(r[0]).fill(void 0),i=new Set,
a=e.filter(({role:o})=>o==="parent");for(let o of ma(e,t)){let l=[...a,...o],n=(u,h)=>l.map(c=>c[u][h]??"?").join("\0"),d=$(is(r[1]).filter(u=>!i.has(u)),u=>n("news",u)),f=is(r[0]).filter(u=>s[u]===void 0);
for(let[u,h]of $(f,c=>n("olds",c)))for(let[c,p]of ga(h,d.get(u)??[]))s[c]=p,i.add(p)}return s.map((o,l)=>o??(l<r[1]&&!i.has(l)?l:void 0))}function ma(e,t){let r=l=>t.filter(n=>n.role===l),s=e.filter(l=>t.
includes(l)||!l.news.includes(void 0)),i=t.filter(({role:l})=>l!=="range"),a=r("range").length?t.filter(({role:l})=>l!=="name"):[],o=r("name").length?r("name").filter(Qr).map(l=>[l]):[r("zone")];return[
s,t,i,a,...o].filter(l=>l.length)}function ga(e,t){let r=new Set(e.length===t.length?[]:wa(e,t)),s=t.filter(a=>!r.has(a)),i=e.filter(a=>!r.has(a)).slice(0,s.length);return[...Array.from(r,a=>[a,a]),...i.
map((a,o)=>[a,s[o]])]}function wa(e,t){let r=new Set(t);return e.filter(s=>r.has(s))}var is=e=>Array.from({length:e},(t,r)=>r);function Ue(e,t,r){let s=r.targets?.map(a=>a&&e.positionalEntry(a)),i=s?.[0]&&
e.seriesOf(s[0]);return!s||!i||i===t||!_t(t,i)?void 0:r.news.every((a,o)=>a===void 0||o>=r.olds.length||a===r.olds[o])&&s.every((a,o)=>a===i.olds[o])?i:void 0}var _t=(e,t)=>e.olds.length===t.olds.length&&
e.news.length===t.news.length,va=class{constructor(e){this.world=e}world;users;firm=new Map;spreadFrom(e){let t=[...e],r=(s,i)=>{for(let a of i)a.state==="open"&&!this.isFirm(a)?(this.follow(a,s),t.push(
a)):a.state==="shifted"&&this.join(s,a)};for(let s of t){let i=this.usersOf(s).filter(a=>_t(a,s)&&this.targetsOf(a).includes(s));r(s,[...i,...this.targetsOf(s),...this.countedAlike(s)])}}joinSameList(){
let e=this.world.series.filter(r=>r.state==="shifted"),t=new Map;for(let r of e){let{sources:s}=this.world.origins.get(r),i=s.filter(({value:o})=>o===void 0||typeof o=="object");for(let o of i.filter(
l=>this.holdsMembers(r,l.value)))B(t,P(o),r);s.length||B(t,`${r.module.address} ${this.order(r)}`,r);let a=r.carriers.find(({role:o})=>o==="zone");a&&B(t,`${r.module.address} ${_(a.olds)} ${_(a.news)}`,
r)}for(let[r,...s]of t.values())for(let i of s)this.join(r,i)}holdsMembers(e,t){return Array.isArray(t)||e.carriers.some(({path:r})=>!E(r))}order(e){return e.olds.map(t=>this.world.destinationOf(t)?.key).
join()}join(e,t){this.world.clusters.join(this.world.origins.get(e),this.world.origins.get(t))}follow(e,t){let{world:r}=this;e.state="shifted";let{confidence:s}=r.origins.get(t);r.origins.set(e,{cause:"\
index-shift",confidence:s,sources:[],series:e}),this.join(t,e);let i=new Map(t.news.map((a,o)=>[a,o]));for(let[a,o]of t.olds.entries()){let l=r.destinationOf(o);r.send(e.olds[a]??o,l&&e.news[i.get(l)])}}isFirm(e){
return A(this.firm,e,()=>{let t=this.world.columns(e),r=rs(t);if(t.some(i=>i.role==="zone"&&O(i.sample.type).kind==="subnet"&&new Set(i.olds).size>1&&Ne(i))||r&&!E(r.path))return!0;this.firm.set(e,!1);
let s=this.targetsOf(e,!0);return!s.some(({state:i})=>i==="shifted")&&s.some(i=>this.isFirm(i))})}targetsOf(e,t=!1){let{world:r}=this;return r.columns(e).filter(({targets:s,sample:i,path:a})=>s&&(!t||
r.forces(i.type,a))).map(s=>Ue(r,e,s)).filter(K)}usersOf(e){let{world:t}=this;if(!this.users){this.users=new Map;for(let r of t.series.filter(we))for(let{target:s}of Z(r.olds[0]).flatMap(i=>t.links.from(
i))){let i=t.positionalEntry(s);i&&B(this.users,t.seriesOf(i),r)}}return _(this.users.get(e)??[]).filter(r=>r.state!=="dropped")}countedAlike(e){let{world:t}=this;if(!e.carriers.length)return[];let r=t.
repetitionSources(e).filter(o=>de(o)&&typeof o.value!="boolean"),s=new Set(e.carriers.flatMap(o=>t.columnSources(o)).map(P)),i=e.carriers.every(({role:o})=>o==="range"),a=new Set(r.map(P).filter(o=>!i||
s.has(o)));return($(t.seriesBeside(e),({state:o})=>o).get("open")??[]).filter(o=>we(o)&&_t(e,o)&&t.repetitionSources(o).some(l=>a.has(P(l))||ae(l)===e.block)&&!this.readsPosition(o))}readsPosition(e){
let[t]=e.olds;if(!t||!x(t))return!0;let{configuration:r}=this.world.plan;return Object.keys(r.argumentsOf(t.block)).filter(s=>!E([s])).some(s=>r.argumentSources(t,s).some(({kind:i})=>i==="position"||i===
"each"))}};function ya(e){let t=new va(e),r=new Set,s=i=>{if(r.delete(i)){for(let a of as(e,i))s(a);i.state==="open"&&os(e,i)&&t.spreadFrom([i])}};for(let i=0;i<e.series.length;){let a=[];for(;i<e.series.
length;i++){let o=e.series[i];o.state!=="open"||!o.changes||!we(o)||(o.olds.every(x)&&as(e,o).length?r.add(o):os(e,o)&&a.push(o))}t.spreadFrom(a);for(let o of r)s(o)}t.joinSameList()}function as(e,t){
return e.columns(t).filter(r=>r.targets&&!Ue(e,t,r)).map(({targets:r})=>r?.find(K)).map(r=>r&&e.positionalEntry(r)).map(r=>r&&!`${t.module.address}.`.startsWith(`${r.address}.`)?e.seriesOf(r):void 0).
filter(r=>r!==void 0&&r!==t)}function os(e,t){let r=!t.olds.every(x);if(r&&!ba(e,t))return!1;let s=e.columns(t).filter(d=>!d.targets||!(Ue(e,t,d)||r&&ka(t,d))).map(d=>da(e,d)),i=fa(e,t,s);if(!i.length)
return!1;let a=rs(s);if(a&&$a(e,a,i))return!1;let o=pa(s,i,[t.olds.length,t.news.length]);if(o.every((d,f)=>d===void 0||d===f))return!1;t.state="shifted",t.carriers=i;let l=i.flatMap(d=>e.columnSources(
d)),n=a?"likely":_a(i,o);e.origins.set(t,{cause:"index-shift",confidence:n,sources:l,series:t});for(let[d,f]of t.olds.entries())e.send(f,t.news[o[d]??-1]);return Sa(e,t,s,o),!0}function ba(e,t){let[r,
s]=[t.olds,t.news].map(i=>i.filter(bt));return r.length*2>t.olds.length||t.module!==t.newModule||Zr({...t,olds:r,news:s},e.links).some(i=>es(i)>0)}var ka=(e,t)=>t.targets?.some((r,s)=>r?.address.startsWith(
`${e.olds[s]?.address}.`))??!1;function $a(e,t,r){let s=new Set(e.columnSources(t).map(P));return r.every(i=>{let a=e.columnSources(i);return a.length>0&&a.every(o=>s.has(P(o)))})}function _a(e,t){let[
r]=e;if(!e.every(({role:i})=>i==="link")||H(r.olds))return"certain";let s=(i,a)=>r.olds[a]?.startsWith("(gone")||i!==void 0&&r.news[i]===r.olds[a];return t.every(s)?"certain":"likely"}function Sa(e,t,r,s){
let[i,...a]=t.carriers.filter(({path:f})=>!E(f)),o=r.find(f=>f.role==="range"&&Ne(f));if(i?.role!=="zone"||a.length||!o||O(i.sample.type).kind!=="subnet"||t.olds.length!==t.news.length||H(i.olds))return;
let[l,n]=[new Set(i.news),new Set(s)],d=t.news.filter((f,u)=>!n.has(u));for(let[f,u]of t.olds.entries())s[f]===void 0&&l.has(i.olds[f])&&e.send(u,d.shift())}var Ma=class{constructor(e){this.world=e}world;summaries=new Map;positions=new Map;columns=new Map;explains(e,{
path:t,to:r}){return this.world.entriesAround(e).some(s=>{let i=this.world.seriesOf(s),a=this.world.destinationOf(s);if(i?.state!=="shifted"||!a)return!1;let o=x(s)?"":e.address.slice(s.address.length+
1),l=A(this.columns,i,()=>new Map(this.world.columns(i).map(d=>[et(d),d]))).get(et({part:o,path:t})),n=A(this.positions,i,()=>new Map(i.news.map((d,f)=>[d,f]))).get(a);return l!==void 0&&this.isFromPosition(
i,l,n,r,a.key!==s.key)})}isFromPosition(e,t,r,s,i){let{held:a,isBound:o}=A(this.summaries,t,()=>({held:new Set(t.olds),isBound:Ne(t)}));if(t.role==="parent")return i&&t.olds[r]===s;if(o&&r>=e.olds.length)
return!0;if(s===void 0)return!1;let l=a.size<t.olds.length,n=e.carriers.filter(f=>et(f)!==et(t)),d=n.length<e.carriers.length;return t.role==="zone"&&l&&i&&!n.some(({role:f})=>f==="name"||f==="range")&&
d?!0:d&&t.role!=="range"&&e.carriers.some(({role:f})=>f==="name"||f==="range")?!1:a.has(s)&&(i||t.role==="range"||l)}},et=({part:e,path:t})=>`${e}\0${R(t)}`,Oa=({path:e,from:t})=>/^\d+(\.\d+){3}$/.test(
t)||/zone/.test(String(e[0])),xa=class{constructor(e){this.world=e,this.positional=new Ma(e)}world;fates=new Map;holders=new Map;positional;successions;fateOf(e){if(this.fates.has(e))return this.fates.
get(e);this.fates.set(e,void 0);let t=this.decide(e);return this.fates.set(e,t),t}decide(e){let{world:t}=this,r=t.destinationOf(e);if(!r)return e.action==="forget"?void 0:"doomed";if(e.reason==="repla\
ce_because_tainted"||e.reason==="replace_by_request")return"doomed";let s=t.origins.get(e),i=r!==e;if(!i&&!W(e))return s;let a=t.links.from(e).filter(({path:l})=>this.forces(e,l));if(a.some(({target:l})=>this.
fateOf(l)==="doomed"))return"doomed";if(s&&s.cause!=="derived-value"&&s.cause!=="rekeyed")return s;let o=s??(i?t.originAround(e):void 0);for(let l of Qt(e,r).filter(({path:n})=>this.forces(e,n))){let n=a.
filter(({path:f})=>fe(f,l.path)),d=this.disturbancesOf(n)[0]??this.explain(e,l,o,n.length>0)??(Oa(l)?this.disturbancesOf(a)[0]:void 0);if(!d&&(l.to!==void 0||n.length))return"doomed";o??=d}if(e.reason===
"replace_by_triggers"&&(o??=this.disturbancesOf(t.links.from(e).filter(({target:l})=>W(l)))[0]),o&&i)for(let l of this.disturbancesOf(a))t.clusters.join(l,o);return o??"doomed"}forces(e,t){let{world:r}=this;
return r.isMoved(e)?r.forces(e.type,t):e.replacePaths.length?e.replacePaths.some(s=>fe(s,t)):r.forces(e.type,t)||!e.reason&&r.links.from(e).some(s=>fe(s.path,t))}disturbancesOf(e){let t=({target:r})=>{
let s=this.fateOf(r);if(s!=="doomed")return s&&(W(r)||this.world.isMoved(r))?s:this.world.originAround(r)};return e.map(t).filter(K)}explain(e,t,r,s){let{world:i}=this,{path:a,from:o,to:l}=t;if(i.pins.
get(e)?.some(h=>R(h.path)===R(a)))return r;let n=i.originAround(e);if(n&&this.positional.explains(e,t))return l!==void 0&&!s&&B(i.pins,e,{slot:e,path:a,present:o,planned:l}),n;if(s||i.isMoved(e))return;
let d=i.plan.configuration.argumentSources(e,a[0]??""),f=d.filter(({kind:h})=>h==="resource").map(h=>this.holderOf(ae(h),o)).find(K)??(d.length?this.successorOf(o,l):void 0),u=f&&this.fateOf(f);return u===
"doomed"?void 0:u}holderOf(e,t){return A(this.holders,e,()=>{let r=this.world.slotsOfBlock(e).filter(s=>W(s)||this.world.isMoved(s));return new Map(r.flatMap(s=>te(s.before).map(i=>[i,s])))}).get(t)}successorOf(e,t){
if(!this.successions){this.successions=new Map;for(let{carriers:r,olds:s}of this.world.series.filter(({state:i})=>i==="shifted"))for(let i of r)for(let[a,o]of s.entries())this.successions.set(`${i.olds[a]}\
\0${i.news[a]}`,ge(o).get(i.part))}return this.successions.get(`${e}\0${t}`)}};function ja(e,t){let[r]=t.replacePaths;if(!r||!t.replacePaths.every(d=>pe(t.unknown,d)))return;let s=e.plan.configuration.
argumentSources(t,r[0]??""),i={cause:"unknown-value",confidence:"likely",sources:s,slot:t,path:r},a=e.links.from(t).filter(d=>t.replacePaths.some(f=>fe(f,d.path)));if(a.some(({target:d})=>W(d)||e.isMoved(
d)))return;let o=me(e.plan,s).find(d=>!d.values&&!Aa(e,d)),l=s.filter(({kind:d})=>d==="resource");if(o&&!l.some(d=>ns(e,d)))return{...i,lookup:o};let n=a[0]?.target;if(!(!n||!ls(e,n))){if(s.some(({rest:d})=>n.
key!==void 0&&d.includes(Q(n.key)))&&e.seriesOf(n)?.positionOf)return{...i,left:n};if(ds(s,n))return Ta(e,t,r)?{...i,left:n}:void 0}}function Aa(e,t){let{configuration:r}=e.plan,s={...t,type:`data.${t.
type}`};return Object.keys(r.argumentsOf(t.block)).flatMap(i=>r.argumentSources(s,i)).some(i=>i.kind==="resource"&&ns(e,i))}var ns=(e,t)=>e.slotsOfBlock(ae(t)).every(({action:r})=>r==="create"||r==="r\
eplace"),ls=(e,t)=>e.seriesOf(t)?.news.some(r=>x(r)&&r.action==="create")??!1;function ds(e,t){let r=e.filter(s=>ae(s)===t.block);return r.length?r.every(({rest:s})=>!s.startsWith('["')):e.some(({kind:s})=>s===
"local")&&!e.some(({kind:s})=>s==="resource")}function Ta(e,t,r){let s=e.seriesOf(t).news.filter(({before:i})=>i);return Array.isArray(t.before?.[r[0]??""])?!1:s.length>1&&s.every(({unknown:i})=>pe(i,
r))}function za(e,t){let r=t.replacePaths.map(s=>Na(e,t,s)??Ba(e,t,s));return r.every(s=>s)?r[0]:void 0}function Na(e,t,r){let s=e.links.from(t).find(d=>fe(d.path,r)&&d.path.length===r.length)?.target;
if(!s||W(s)||e.originAround(s))return;let i=e.plan.configuration.argumentSources(t,r[0]??"");if(i.some(({value:d,kind:f,rest:u})=>typeof d=="string"||f==="resource"&&typeof s.key=="number"&&/^\[\d/.test(
u))||!ds(i,s))return;let a=T(t,r),o=a===void 0?void 0:e.links.ownerOf(a);if(a!==void 0&&o?.block!==s.block)return;let l={cause:"positional-pick",confidence:"likely",sources:i,slot:t,path:r,left:s};if(i.
some(d=>fs(e,d,String(s.key))))return{...l,taken:o};let n=Ia(e,s).find(d=>d!==s&&(o?d===o:d.action==="create"));return n?{...l,taken:n}:!o&&ls(e,s)&&i.some(d=>ae(d)===s.block)&&!i.some(de)?{...l,cause:"\
unknown-value"}:void 0}function Ia(e,t){let r=e.entriesAround(t).find(a=>a.key!==void 0),s=r&&e.seriesOf(r);if(!r||!s||s.positionOf)return[];let i=s.olds.indexOf(r);return[s.news[i],i===s.olds.length-
1&&i>0?s.news.at(-1):void 0].flatMap(a=>a?x(a)?[a]:a.blocks.get(t.block)??[]:[])}function Ba(e,t,r){let s=e.plan.configuration.argumentSources(t,r[0]??"").find(a=>fs(e,a,j(t,r)));if(!s||e.seriesOf(t).
state==="shifted")return;let i=s.kind==="lookup"?me(e.plan,[s])[0]:void 0;return{cause:"positional-pick",confidence:"likely",sources:[s],slot:t,path:r,lookup:i}}function fs(e,t,r){let[,s,i]=/^(?:\.(\w+))?\[(\d+)\]/.
exec(t.rest)??[],a=t.kind==="lookup"?me(e.plan,[t])[0]?.values:t.value;return i!==void 0&&Y(s?S(a,s):a).indexOf(r)>Number(i)}var tt=(e,t)=>`${e.address} ${JSON.stringify(t)}`,Pa=class{constructor(e,t){
this.world=e,this.pairing=t;let r=e.plan.slots.filter(({justMoved:s})=>s);for(let s of _([...t.lost,...t.pairs.map(([i])=>i),...r]))for(let{target:i}of e.links.from(s))B(this.neighbours,s,i),B(this.neighbours,
i,s);this.lostAt=$(t.lost,({module:s,key:i})=>tt(s,i)),this.lostIn=$(t.lost,({module:s})=>s),this.freeAt=$(t.free,({type:s,module:i,key:a})=>`${s} ${tt(i,a)}`);for(let s of r){let i=t.stillLost(this.neighbours.
get(s)).filter(({key:a})=>typeof a!=typeof s.key);for(let a of i)this.bring(a,s.module,s.key,void 0,!0)}}world;pairing;neighbours=new Map;lostAt;lostIn;freeAt;followed=0;spread(){for(;this.followed<this.
pairing.pairs.length;this.followed++){let[e,{module:t,key:r}]=this.pairing.pairs[this.followed],s=this.world.origins.get(e);for(let i of this.neighbours.get(e)??[])this.bring(i,t,i.key===e.key?r:i.key,
s,!1);for(let i of e.key===r?[]:this.lostAt.get(tt(e.module,e.key))??[])this.bring(i,t,r,s,!0);if(e.module!==t){for(let i of this.lostIn.get(e.module)??[])this.bring(i,t,i.key,s,!0);this.lostIn.delete(
e.module)}}}bring(e,t,r,s,i){if(e.action!=="delete"||!this.pairing.lost.has(e))return;let a=this.pairing.stillFree(this.freeAt.get(`${e.type} ${tt(t,r)}`)).filter(({action:l})=>l==="create"),o=a.find(
({name:l})=>l===e.name)??(i||a.length>1?void 0:a[0]);o&&this.pairing.pair(e,o,s?.confidence??"certain",s)}},Ea=class{constructor(e,t,r){this.world=e,this.lost=t,this.free=r}world;lost;free;pairs=[];origins=new Map;stillLost(e=[]){
return e.filter(t=>this.lost.has(t))}stillFree(e=[]){return e.filter(t=>this.free.has(t))}pair(e,t,r,s){if(this.lost.delete(e),this.free.delete(t),e===t)return;this.world.send(e,t),this.pairs.push([e,
t]);let i=e.module===t.module?`${e.module.address} ${e.name} ${t.name}`:`${e.module.path} ${t.module.path}`,a=A(this.origins,`${i} ${r}`,()=>({cause:"rekeyed",confidence:r,sources:[],slot:e}));this.world.
origins.set(e,a),s&&this.world.clusters.join(s,a)}};function La(e){let t=n=>!e.originAround(n)&&(n.action!=="replace"||typeof n.key=="string"),r=new Set(e.plan.slots.filter(n=>gt(n)&&t(n))),s=new Set(
e.plan.slots.filter(n=>W(n)&&t(n)&&!/tainted|request/.test(n.reason??"")));if(!s.size||!r.size)return;let i=new Ea(e,s,r),a=Ra(e),o=[];for(let n of us(e,i,!0)){let[d]=n.olds;n.paths.some(f=>hs(d,f))?St(
i,n,()=>"certain"):n.paths.some(f=>a(d,f))&&St(i,n,(f,u)=>ms(f,u)?"certain":"likely"),o.push(n)}for(let{olds:n,news:d,paths:f}of us(e,i,!1)){let u={olds:n.filter(({after:h})=>!h),news:d.filter(({before:h})=>!h),
paths:f};f.some(h=>hs(n[0],h))&&St(i,u,()=>"certain")}let l=new Pa(e,i);l.spread();for(let n of o)Wa(i,n);l.spread()}function us(e,t,r){let s=$(t.lost,({type:i})=>i);return[...$(t.free,i=>`${i.type} ${cs(
i,r).map(R)}`).values()].flatMap(i=>{let[a]=i,o=cs(a,r),l=(d,f)=>o.map(u=>f(d,u)).join("\0"),n=$(s.get(a.type)??[],d=>l(d,j));return Array.from($(i,d=>l(d,T)),([d,f])=>({olds:(n.get(d)??[]).filter(u=>!Fa(
e,u,f[0])),news:f,paths:o})).filter(({olds:d})=>d.length)})}function cs(e,t){let r=[];return Te(e.after,s=>(t||!E(s))&&r.push(s)),r.sort((s,i)=>Fe(R(s),R(i)))}var Fa=(e,t,r)=>e.links.from(t).some(({path:s,
target:i})=>e.forces(t.type,s)&&T(r,s)===void 0&&!W(i));function hs(e,t){let r=We(e.type,t,j(e,t));return r==="name"||r==="range"||(O(e.type).identity?.includes(String(t[0]))??!1)}function Ra(e){let t=new Map;
return(r,s)=>A(t,`${r.block} ${R(s)}`,()=>{let i=e.slotsOfBlock(r.block).filter(({before:a})=>a).map(a=>j(a,s));return i.length>1&&H(i)})}var ps=({key:e,module:t})=>`${typeof e} ${t.path} ${typeof t.key}`,
ms=(e,t)=>ps(e)!==ps(t),Ca=[({address:e})=>e,({name:e,key:t,module:r})=>`${e} ${t} ${r.key}`,({name:e,key:t})=>`${e} ${t}`,({name:e,module:t})=>`${e} ${t.key}`,()=>""];function St(e,{olds:t,news:r},s){
for(let i of Ca){let a=$(e.stillFree(r),i);for(let[o,[l,...n]]of $(e.stillLost(t),i)){let[d,...f]=a.get(o)??[];l&&d&&!n.length&&!f.length&&e.pair(l,d,s(l,d))}}}function Wa(e,{olds:t,news:r}){let s=$(e.
stillFree(r),({name:i})=>i);for(let[i,a]of $(e.stillLost(t),({name:o})=>o)){let o=s.get(i)??[];for(let[l,n]of a.slice(0,o.length).entries()){let d=o[l],f=n.block===d.block&&a.length===o.length;ms(n,d)&&
e.pair(n,d,f?"certain":"likely")}}}function Da(e,t){let r=t.replacePaths.map(i=>i.map((a,o)=>i.slice(0,o+1)).find(a=>Ua(t,a))),[s]=r;return!s||r.includes(void 0)?void 0:{cause:"reordered-list",confidence:"\
likely",sources:e.plan.configuration.argumentSources(t,s[0]??""),slot:t,path:s}}function Ua(e,t){let[r,s]=[X(e.before,t),X(e.after,t)];if(!Array.isArray(r)||!Array.isArray(s)||pe(e.unknown,t))return!1;
let[i,a]=[r.map(z),s.map(z)];return z(i)!==z(a)&&z(i.sort())===z(a.sort())}var Va=["id","arn","self_link"],Ja=5,qa=class{constructor(e){this.slots=e}slots;owners=new Map;outgoing=new Map;ownerOf(e){if(e.
length<Ja)return;let t=e.startsWith("arn:")?"arn":e.startsWith("https:")?"self_link":"id";return this.ownersBy(t).get(e)??(t==="id"?void 0:this.ownersBy("id").get(e))}ownersBy(e){return this.owners.get(
e)??A(this.owners,e,()=>Ga(this.slots,e))}targetOf(e,t){let r=this.ownerOf(t);return r&&(r.block!==e.block||!this.isOwnHandle(e,r,t))?r:void 0}from(e){return A(this.outgoing,e,()=>{let t=[];return Te(
e.before,(r,s)=>{for(let i of Array.isArray(s)?s:[s]){let a=typeof i=="string"&&!E(r)&&this.targetOf(e,i);a&&t.push({path:r,target:a})}}),t})}isOwnHandle(e,t,r){return t===e||Object.entries(t.before??
{}).some(([s,i])=>i===r&&s!=="id")}};function Ga(e,t){let r=new Map;for(let s of e){let i=s.before?.[t];if(typeof i!="string")continue;let a=r.get(i);(!a||gs(a,i)&&!gs(s,i))&&r.set(i,s)}return r}function gs(e,t){
return Object.keys(e.before??{}).filter(r=>e.before?.[r]===t).some(r=>!Va.includes(r)&&r!=="name"&&!e.type.endsWith(r))}var Ha=class{constructor(e){this.plan=e,this.links=new qa(e.slots),this.nodes=ta(
e.slots);let t=this.nodes.get(ke);this.pair(t,t)}plan;links;series=[];origins=new Map;clusters=new Ut;pins=new Map;nodes;homes=new Map;destinations=new Map;tables=new Map;forcing=new Map;inner=new Map;byType;byBlock;pair(e,t){
for(let s of this.inner.get(e)??[])s.state="dropped";let r=ra(e,t);this.inner.set(e,r);for(let s of r){this.series.push(s);let i=e===t?void 0:new Map(s.news.map(a=>[a.key,a]));for(let a of s.olds){this.
homes.set(a,s);let o=x(a)?a.after!==void 0:a.hasNew;this.send(a,i?i.get(a.key):o?a:void 0)}}}send(e,t){let r=this.destinationOf(e)!==t;t===e?this.destinations.delete(e):this.destinations.set(e,t),!x(e)&&
(r||!this.inner.has(e))&&this.pair(e,t)}destinationOf(e){return this.destinations.has(e)?this.destinations.get(e):e}isMoved(e){return this.destinations.get(e)!==void 0}seriesOf(e){return this.homes.get(
e)}seriesBeside(e){return this.inner.get(this.nodes.get(e.module))??[]}entriesAround(e){let t=[e];for(let r=e.module;r.parent;r=r.parent)t.push(this.nodes.get(r));return t}positionalEntry(e){let t=this.
homes.get(e);return t&&we(t)?e:this.entriesAround(e).find(r=>{let s=this.homes.get(r);return s&&we(s)})}originAround(e){for(let t of this.entriesAround(e)){let r=this.homes.get(t);if(r?.state==="shift\
ed")return this.origins.get(r)}}columns(e){return A(this.tables,e,()=>Zr(e,this.links))}slotsOfBlock(e){return this.byBlock??=$(this.plan.slots,t=>t.block),this.byBlock.get(e)??[]}forces(e,t){return A(
this.forcing,e,()=>{this.byType??=$(this.plan.slots.filter(i=>i.replacePaths.length),i=>i.type);let r=(this.byType.get(e)??[]).flatMap(i=>i.replacePaths),s=[...Vt(e).map(i=>[i]),...r];return[...new Map(
s.map(i=>[R(i),i])).values()]}).some(r=>fe(r,t))}columnSources(e){return this.plan.configuration.argumentSources(e.sample,e.path[0]??"").filter(de)}repetitionSources(e){let[t]=e.olds.length?e.olds:e.news;
if(!t)return[];let{configuration:r}=this.plan;return x(t)?r.repetitionSources(t):r.callSources(t.module)}};function sr(e){let t=new Ha(e);ya(t),La(t),sa(t),Ka(t);let r=new xa(t);return{world:t,judge:r,
incidents:Xa(t,r)}}function Ka(e){let t=new Map;for(let r of e.plan.slots){if(r.action!=="replace"||e.destinationOf(r)!==r||e.origins.has(r))continue;let s=Da(e,r)??ja(e,r)??za(e,r);if(!s)continue;e.origins.
set(r,s);let i=s.lookup?.address??s.left?.block??r.block;e.clusters.join(A(t,`${s.cause} ${i}`,()=>s),s)}}function Xa(e,t){let r=new Map;for(let i of e.plan.slots){if(!i.before||i.action==="keep"&&!e.
isMoved(i))continue;let a=t.fateOf(i);a&&a!=="doomed"&&B(r,a,i)}let s=_([...e.origins.values()]).filter(({series:i})=>i?.state!=="dropped");return e.clusters.split(s).flatMap(i=>{let a=i.flatMap(c=>r.
get(c)??[]),o=a.filter(W),l=a.filter(({action:c})=>c==="update"),n=_(i.flatMap(({series:c})=>c?.olds.flatMap(Z)??[])).filter(c=>t.fateOf(c)==="doomed");if(!o.length&&!l.length)return[];let[d,...f]=i.sort(
(c,p)=>ws(c)-ws(p)),u=i.some(c=>c.confidence==="certain"&&(c===d||r.get(c)?.some(W))),h=a.flatMap(c=>e.pins.get(c)??[]);return[{cause:d.cause,confidence:u?"certain":"likely",origins:[d,...f],avoidable:o,
altered:l,intended:n,pins:h}]})}function ws({cause:e,series:t}){let r=t?.carriers.filter(({targets:o})=>!o)??[],s=r.some(({sample:o})=>O(o.type).kind==="subnet"),i=r.some(({role:o})=>o==="zone"||o==="\
name"),a=t?.olds.some(o=>"calls"in o)&&r.length>0;return rr.indexOf(e)*100-(a?8:0)-(s?4:0)-(i?2:0)-(r.length?1:0)}var ir=e=>/^(arn:|\/subscriptions\/|https?:|projects\/)|-[\da-f]{8,}$/.test(e),Ya=120;
function rt(e,t){let r=new Map(t.news.map((s,i)=>[s,i]));return t.olds.map(s=>r.get(e.destinationOf(s)))}var ve=(e,t)=>`${t.news.length}:${rt(e,t)}`;function ar(e,t){let r=new Map,s=new Map(t.map(i=>[
i,ve(e.world,i)]));for(let[i,a]of s){let o=r.get(a)??Za(e,i);o&&r.set(a,o)}return new Map([...s].filter(([,i])=>r.has(i)).map(([i,a])=>[i,r.get(a)]))}function Za(e,t){let r=Qa(e,t),s=u=>r.filter(h=>h.
role===u),i=s("zone"),a=s("name").sort((u,h)=>Number(E(u.path))-Number(E(h.path))),o=a.filter(u=>!E(u.path)||!i.some(h=>ss(u,h))),l=s("other"),n=[...o,...i,...a,...l,...s("link")].find(u=>vs([u])),d=n?
[n]:ys([...s("parent"),...i,...o,...s("link"),...l])??ys([...s("parent"),...s("range")]);if(!d)return;let f=d.map(({role:u,path:h})=>u==="other"||u==="link"?String(h.at(-1)).toLowerCase().replace(/[^\w-]/g,
"_"):u).join(" and ");return{olds:$e(d,"olds"),news:$e(d,"news"),noun:f}}var $e=(e,t)=>(e[0]?.[t]??[]).map((r,s)=>e.map(i=>i[t][s]).join(":")),vs=e=>H($e(e,"olds"))&&H($e(e,"news"));function ys(e){let t=s=>new Set(
$e(s,"olds")).size+new Set($e(s,"news")).size,r=[];for(let s of e)if(t([...r,s])>Math.max(t(r),2)&&(r=[...r,s]),r.length&&vs(r))return r}function Qa({world:e,judge:t},r){let{secrets:s,configuration:i}=e.
plan,a=rt(e,r),o=new Map;return e.columns(r).map(l=>l.targets?eo(e,l):l).filter(l=>{let{sample:n,path:d,role:f,olds:u,news:h,part:c}=l,p=i.declares(n.block)?Object.hasOwn(i.argumentsOf(n.block),d[0]??
""):r.changes||f!=="other"||E(d)||O(n.type).identity?.includes(String(d[0])),w=g=>!!g&&g.length<=Ya&&!ir(g)&&!s.hidesText(g);if(f==="flag"||!p||s.hidesAttribute(n.block,d)||![...u,...h].every(w)||f!==
"zone"&&f!=="range"&&De(u)&&De(h))return!1;let v=A(o,c,()=>r.olds.map(g=>x(g)?g:ge(g).get(c)));return a.every((g,M)=>g===void 0||h[g]===u[M]||t.fateOf(v[M]??n)==="doomed")})}function eo(e,t){let r=s=>{
let i=s===void 0?void 0:e.links.ownerOf(s),a=i?.key??i?.module.key;return typeof a=="string"?a:""};return{...t,olds:t.olds.map(r),news:t.news.map(r)}}var Ve=e=>x(e)?e:e.module,bs=(e,t)=>e.has(t)?e.get(
t):t.key,Mt=(e,t)=>t.parent?I(Mt(e,t.parent),`module.${t.name}${Q(bs(e,t))}`):"",re=(e,t)=>I(Mt(e,t.module),`${t.type}.${t.name}${Q(bs(e,t))}`);function or(e,t,r){return t.flatMap(s=>s.olds.flatMap(i=>{
let a=e.destinationOf(i);if(!a||!r.has(Ve(a)))return[];let o=x(i)?`${i.type}.${i.name}`:`module.${i.module.name}`,l=I(Mt(r,s.newModule),o);return[{from:l+Q(i.key),to:l+Q(r.get(Ve(a)))}]}))}var Je=(e,t)=>[
...t.avoidable,...t.altered].filter(r=>e.isMoved(r)&&!e.originAround(r)),nr=(e,t,r)=>t.map(s=>({from:re(new Map,s),to:re(r,e.destinationOf(s))})),li=({from:e,to:t})=>`moved {
  from = ${e}
  to   = ${t}
}`,Oe=e=>e.origins.flatMap(({cause:t,series:r})=>t==="index-shift"&&r?[r]:[]),to=65536;function lr(e,t){let{world:r,judge:s}=e,i={list:[],obstacle:void 0},a=n=>s.fateOf(n)!=="doomed",o=$(t,n=>`${ro(e,
n.slot)}\0${R(n.path)}`),l=new Set;for(let n of o.values()){let[{slot:d,path:f,present:u}]=n;for(let k of n)i.list.push({slot:r.destinationOf(k.slot),path:f,value:X(k.slot.before,f)??null,isNew:!1});let h=We(
d.type,f,u),c=`${d.type}\0${R(f)}\0${le(d,j)}`;if(h==="range"&&O(d.type).parent){l.has(c)||ks(e,d,f,ao(e,d),i),l.add(c);continue}let p=so(e,d);if(h==="range"){ks(e,d,f,p,i);continue}let w=p.filter(k=>k.
before&&a(k)),v=new Set(w.map(k=>r.destinationOf(k))),g=p.filter(({after:k})=>k),M=$(g,k=>T(k,f));w.filter(k=>!M.get(j(k,f))?.pop()).length&&(h==="zone"||h==="name")&&(i.obstacle??=`the ${ue(f)} of ${d.
block} follows its position, so keeping today's objects would not give the ${h}s that the change asks for`);let D=g.filter(k=>!v.has(k)).filter(k=>!M.get(T(k,f))?.pop()),y=[...M.values()].flat();for(let[
k,se]of D.entries())i.list.push({slot:se,path:f,value:X((y[k]??se).after,f)??null,isNew:!0})}return i}var le=(e,t)=>(O(e.type).parent??[]).map(r=>t(e,[r])).join();function ro({world:e},t){return`${e.seriesOf(
e.positionalEntry(t)??t)?.module.address}\0${t.block}\0${le(t,j)}`}function so({world:e},t){let r=e.positionalEntry(t)??t,s=e.seriesOf(r),i=x(r)?"":t.address.slice(r.address.length+1);return[...new Set(
[...s?.olds??[],...s?.news??[]])].flatMap(a=>ge(a).get(i)??[])}var io=new WeakMap;function ao(e,t){return A(io,e,()=>{let r=new Map;for(let s of e.world.plan.slots.filter(({type:i})=>O(i).kind||O(i).parent))
for(let i of new Set([le(s,j),le(s,T)]))B(r,`${s.type} ${i}`,s);return r}).get(`${t.type} ${le(t,j)}`)??[]}function ks({world:e,judge:t},r,s,i,a){let o=le(r,j),l=i.filter(p=>p.before&&le(p,j)===o),n=new Set(
l.filter(p=>t.fateOf(p)!=="doomed").map(p=>e.destinationOf(p))),d=i.filter(p=>p.after&&le(p,T)===o),f=(p,w)=>J(w(p,s)),u=new Xe;for(let p of l){let w=f(p,j);w&&u.add(w,p)}let h=d.filter(p=>{let w=n.has(
p)?void 0:f(p,T),v=w&&u.overlapping(w);return w&&!v&&u.add(w,p),v!==void 0&&e.destinationOf(v)!==p}),c=$(h.length?d:[],({block:p})=>p);for(let p of h){let w=f(p,T),v=Xr(e,r,s),g=(c.get(p.block)??[]).flatMap(
M=>f(M,T)??[]).find(M=>M.prefix===w.prefix&&!u.overlapping(M))??oo(w,v,u,d.map(M=>f(M,T)));if(!g){a.obstacle??=`no range of the size that ${p.address} needs is free`;continue}u.add(g,p),a.list.push({slot:p,
path:s,value:Gt(g),isNew:!0})}}function oo(e,t,r,s){let i=(e.start-t.start)/(e.end-e.start),a=1n<<BigInt(Math.max(0,e.prefix-t.prefix)),o=new Set(s.map(n=>n?.start)),l;for(let n=0n;n<a&&n<to;n++){let d=Kt(
t,e.prefix,(i+n)%a);if(!(!d||r.overlapping(d))){if(!o.has(d.start))return d;l??=d}}return l}function dr(e,t){let[r,...s]=Oe(t);if(!r?.changes||s.some(n=>ve(e,n)!==ve(e,r))||t.origins.some(n=>n.cause===
"derived-value"&&!no(e,n)))return;let i=rt(e,r),a=new Set(i),o=[...r.news.keys()].filter(n=>!a.has(n)),l=i.slice(0,i.findLastIndex(n=>n!==void 0)+1).map(n=>n??o.shift());return l.includes(void 0)?void 0:
[...l,...o]}function no(e,{series:t,path:r=[]}){let s=t?.state==="shifted"&&e.columns(t).find(i=>R(i.path)===R(r));return s?Ne(s):!1}var lo=`#!/usr/bin/env bash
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
`,fo=`if [ -z "$backup" ]; then echo "Every object was in place already."; else echo "Done. Plan again before you apply."; fi
`;function fr(e,t){let r=new Map,s=$(e,l=>{let n=r.get(l.from)??[];return r.delete(l.from),r.set(l.to,n),n}),i=new Map,a=[...s.values()].map((l,n)=>{for(let[u,h]of l.entries())i.set(h,`${n} ${u}`);let[
{id:d,from:f}]=l;return`locate ${[d,f,...l.map(({to:u})=>u)].map(Ke).join(" ")}`}),o=e.map(l=>`move ${i.get(l)} ${Ke(l.from)} ${Ke(l.to)}`);return[lo.replace("COMMAND",()=>/^[\w.-]+$/.test(t)?t:Ke(t)),
...a,"",...o,"",fo].join(`
`)}var st=new Map;function ur(e,t,r=e.slots){let s=new Set([...r.map(f=>re(st,f)),...t.values()]),i=new Map(r.filter(({before:f})=>f).map(f=>[re(st,f),f])),a=new Map,o=[],l=new Map,n=(f,u)=>{let h=a.get(
f)??re(st,f);o.push({id:uo(e,f),from:h,to:u}),i.delete(h),i.set(u,f),a.set(f,u)},d=f=>{let u=f.key===void 0?Me(f.module).findLast(({key:h})=>h!==void 0):f;for(let h=l.get(f.block)??0;;h++){let c=re(new Map(
[[u??f,typeof u?.key=="string"?`set-aside-${h}`:h]]),f);if(!s.has(c)){s.add(c),l.set(f.block,h),n(f,c);return}}};for(let f of t.keys()){if((a.get(f)??re(st,f))===t.get(f))continue;let u=[f];for(let h=i.
get(t.get(f));h;h=i.get(t.get(h))){if(h===f||!t.has(h)){d(h);break}u.push(h)}for(let h of u.reverse())n(h,t.get(h))}return o}function uo(e,t){if(t.justMoved)throw new Ee(`a moved block for ${t.address}\
 has not been applied yet, so the state has it elsewhere`);let r=t.before?.id;if(typeof r=="string"&&r&&e.secrets.allows(t.block,["id"],r))return r;throw new Ee(`${t.address} has no ID that a script c\
ould show and check`)}function co(e,{pins:t}){let{world:r}=e,s=new Map(t.map(({slot:i})=>[r.destinationOf(i),i]));return lr(e,t).list.map(({slot:i,path:a,value:o,isNew:l})=>{let n=d=>d&&r.plan.secrets.
allows(i.block,a,d)?d:void 0;return{address:(l?i:s.get(i)??i).address,attribute:ue(a),keep:n(z(o)),planned:n(T(i,a)),isNew:l}})}function cr(e,t,r,s,i){let a=Oe(t),[o]=a,l=r.get(o),n=t.pins.length?m` ${V(
_(t.pins.map(({path:v})=>ue(v))))} follows the position, so keys alone are not enough: pin it to the values listed.`:[],d=dr(e,t),f=d&&l&&!s.lookup?m`use this order in ${s.text} and the lists beside it, which destroys nothing: ${V(
d.map(v=>l.news[v]),12)}`:void 0,u=a.map(({module:v})=>e.plan.configuration.foreignCall(v)).find(Boolean);if(u){let v=o.changes&&!t.pins.length?Ot(e,a.flatMap(({olds:D,news:y})=>[...D,...y]).flatMap(Z),
new Map,i):void 0,g=v?N("move the objects in the state with the script. The plan shows the shift until it has run, so this merge needs an override"):m`move the objects in the state, and pin what follows the position on the module call (${"\
shiftguard fix"} writes both)`,M=o.changes?f?m`Either ${f}; or ${g}`:m`Instead, ${g}`:m`Add members only at the end. For any other edit, ${"shiftguard fix"} writes the state moves`;return{remedy:m`${u.
module.path} comes from ${u.source}, so its ${"count"} is not yours to edit. ${M}.`,script:v}}let h=he(_(a.map(({block:v})=>v)).length,"block");if(!l||a.some(v=>!r.has(v))){let v=f?m` Or ${f}.`:[];return{
remedy:m`Give each member a name that is unique and not sensitive, key the ${h} by it with ${"for_each"}, and add ${"moved"} blocks.${v}`}}let c=new Map(a.flatMap(v=>v.news.map((g,M)=>[Ve(g),r.get(v)?.
news[M]]))),p=Re(e.plan),w=p?m`add the ${"moved"} blocks`:m`move the objects in the state (${"moved"} needs Terraform 1.1)`;return{remedy:m`Key ${N(a.length===1?"the":"these")} ${a.length===1?N("block"):
h} by ${N(l.noun)} with ${"for_each"}, and ${w}.${n}${f?m` Or ${f}.`:[]}`,suggestion:mo(a,r,s),moves:p?or(e,a.toSorted((v,g)=>v.block.split(".").length-g.block.split(".").length),c):[],script:p?void 0:
Ot(e,a.flatMap(({olds:v,news:g})=>[...v,...g]).flatMap(Z),c,i)}}function ho(e,t,r){let s=Je(e,t);if(Re(e.plan)&&!s.some(({after:o})=>o))return{remedy:m`Add the ${"moved"} blocks. Nothing else has to change.`,
moves:nr(e,s,new Map)};let i=Re(e.plan)?"cannot start from an address that is still declared":"need Terraform 1.1",a=Ot(e,s.flatMap(o=>[o,e.destinationOf(o)]),new Map,r);return{remedy:m`Move the objects in the state, after the merge and before the apply: ${"\
moved"} blocks ${N(i)}.`,script:a}}function Ot(e,t,r,s){let i=_(t),a=i.flatMap(o=>{let l=o.before&&e.destinationOf(o);return l?[[o,re(r,l)]]:[]});try{return fr(ur(e.plan,new Map(a),i),s)}catch(o){if(o instanceof
Ee)return;throw o}}var po=200;function mo(e,t,{source:r}){return _(e.map(s=>t.get(s))).map(s=>{let i=e.filter(c=>t.get(c)===s),a=r?.kind==="variable"&&i.every(({module:c})=>!c.parent)&&z(r.value)===z(
s.news),o=s.news.slice(0,po).map(Se),l=Math.max(...o.map(({length:c})=>c)),n=s.news.length>o.length?["  # \u2026and so on: the JSON report has every key."]:[],d=a?`{ for i, key in ${r.name} : key => i\
 }`:["{",...o.map((c,p)=>`  ${c.padEnd(l)} = ${p}`),...n,"}"].join(`
`),[f]=i[0].olds,u=typeof f?.key=="number",h=f&&x(f)?`${f.type}.${f.name}`:`module.${f?.module.name}`;return[`# In place of ${u?"count":"the present for_each"} in:`,..._(i.map(({block:c})=>`#   ${Se(c).
slice(1,-1)}`)),`for_each = ${d}`,"",`# Inside them, write each.value for ${u?"count.index":"the position"}, and refer to one another by key:`,`#   ${Se(h).slice(1,-1)}[each.key]`].join(`
`)}).join(`

`)}var go=(e,{pins:t})=>{let r=t.map(({slot:i})=>e.plan.configuration.foreignCall(i.module)).find(Boolean),s=r?m` in the inputs of ${r.module.path}, which is not yours to edit`:[];return m`Pin today's values${s}, and give new members free ones. Keys alone change nothing here.`};
function wo(e){let[t,r]=[2166136261,2654435769];for(let s=0;s<e.length;s++)t=Math.imul(t^e.charCodeAt(s),2246822507),t^=t>>>15,r=Math.imul(r+t,3266489909),r^=r>>>13;return[r,t].map(s=>(s>>>0).toString(
16).padStart(8,"0")).join("")}var $s=(...e)=>wo(JSON.stringify(e.map(t=>Array.isArray(t)?t.toSorted():t))),vo=5,hr=e=>Le(e.map(({type:t})=>O(t).loss?vo:1)),ce=e=>e.map(({address:t})=>t),lt=({file:e,line:t})=>`${e}\
:${t}`;function pr(e){let{cause:t,isLatent:r,blocks:s,avoidable:i=[],altered:a=[]}=e;return{id:$s(t,String(r),s,i,a),status:"warns",cost:0,hazards:[],triggers:[],avoidable:i,altered:a,intended:[],keys:[],
members:[],pins:[],forecasts:[],suggestion:void 0,moves:[],script:void 0,locations:[],...e}}var yo={"public-ip":"public IP",data:"data",credentials:"credentials"};function bo(e,t){let r=$(t.avoidable,
({type:i})=>O(i).loss),s=i=>V(ce(r.get(i)??[]));return[r.has("data")&&m`Data is lost with ${s("data")}.`,r.has("public-ip")&&m`The public IP of ${s("public-ip")} is released for good; allow-lists that hold it stop working.`,
r.has("credentials")&&m`The credentials in ${s("credentials")} stop working.`,ko(e,t),$o(e,t),_o(e,t)].filter(i=>Array.isArray(i))}function ko(e,{avoidable:t}){let r=t.filter(s=>{let{kind:i}=O(s.type),
a=e.links.from(s).find(({target:o})=>O(o.type).loss==="public-ip")?.target;return i==="gateway"?a!==void 0&&e.isMoved(a)&&!W(a):i==="server"&&j(s,["public_ip"])!==""});return r.length?m`${V(ce(r))} would come back with another public IP.`:
void 0}function $o(e,{origins:t,avoidable:r}){let s=t.flatMap(({series:n})=>n?.news.filter(x)??[]),i=_([...s,...r.map(n=>e.destinationOf(n)??n)]).filter(gt),a=new Map,o=(n,d)=>`${n.type} ${O(n.type).parent?.
map(f=>d(n,[f]))}`,l=(n,d)=>O(n.type).kind==="subnet"?[["cidr_block"],["ip_cidr_range"],["address_prefixes",0]].map(f=>J(d(n,f))).find(Boolean):void 0;for(let n of _([...r,...i]).filter(({before:d})=>d)){
let d=l(n,j);d&&A(a,o(n,j),()=>new Xe).add(d,n)}for(let n of i){let d=l(n,T),f=d&&a.get(o(n,T))?.overlapping(d);if(!f||f===n&&!n.createsFirst)continue;let u=n.createsFirst?m`With ${"create_before_dest\
roy"} the cloud will refuse it`:N("The cloud refuses it until that one is gone");return m`The new ${n.address} asks for a range that today's ${f.address} still holds. ${u}, so the apply can stop halfway.`}}
function _o(e,{avoidable:t}){let r=new Set(t.filter(({type:a})=>O(a).kind==="subnet"));if(!r.size)return;let s=t.filter(a=>O(a.type).kind==="server"&&e.links.from(a).some(({target:o})=>r.has(o))),i=s.
length?m`${V(ce(s))} would go down with it, and anything`:N("Anything");return m`A subnet that is in use cannot be deleted. ${i} outside this plan with a network interface in it makes the apply hang, then fail.`}
var So=4;function Mo(e,t,r,s){let i=rt(e,r),a={destroyed:0,altered:0},o=i.map((c,p)=>({...a,name:s?.olds[p]??`#${p}`,from:p,to:c,loses:[]})),l=ve(e,r),n=Oe(t).filter(c=>ve(e,c)===l),d=new Map(n.flatMap(
({olds:c})=>c.flatMap((p,w)=>Z(p).map(v=>[v,o[w]])))),f=(c,p=So)=>d.get(c)??(p?e.links.from(c).map(({target:w})=>f(w,p-1)).find(Boolean):void 0);for(let c of t.avoidable){let p=f(c),{loss:w}=O(c.type);
p&&(p.destroyed++,w&&(p.loses=_([...p.loses,yo[w]])))}for(let c of t.altered.map(p=>f(p)))c&&c.altered++;let u=new Set(i),h=r.news.flatMap((c,p)=>u.has(p)?[]:[{...a,name:s?.news[p]??"(new)",from:void 0,
to:p,loses:[]}]);return[...o,...h]}var xt=e=>V(e.map(({name:t})=>t));function Oo(e,t,r,s,i){let a=t.filter(({to:c})=>c===void 0),o=t.filter(({from:c})=>c===void 0),l=t.filter(({from:c,to:p})=>c!==void 0&&
p!==void 0&&c!==p),n=[...a.length?[m`${xt(a)} left ${r.text}`]:[],...o.length?[m`${xt(o)} joined ${a.length?N("it"):r.text}`]:[]],d=n.length?nt(n," and "):m`The order of ${r.text} changed`,[f]=l.length===
1?l:[],u=f?m`${f.name} moves from position ${f.from??0} to ${f.to??0}`:m`${xt(l)} change position`,h=typeof e.olds[0]?.key=="number"?m`Terraform tracks ${"count"} instances by position`:m`The ${"for_e\
ach"} keys are positions in disguise`;return m`${d}, so ${u}${s}. ${h}, ${N(i?"so it rebuilds whatever moves":"so it turns each object into its neighbour, and whatever is attached stays behind")}.`}function xo({
origins:[e],pins:t},r,s){let i=V(_(t.map(({slot:l})=>l.block))),a=e.lookup?m`the number of zones in ${e.lookup.address}`:m`the number or order of members in ${r.text}`,o=e.motion==="is resized"?"is re\
sized":"slides";return m`The ${ue(e.path??[])} of ${i} is computed from ${a}${s}. That has changed, so it ${N(o)} for members that stay.`}function jo(e,t,r){let[s,...i]=Je(e,t),a=i.length?m`, and so ${N(
i.length===1?"is":"are")} ${he(i.length,"other object")}`:[];return m`${s.address} is deleted, and created again as ${e.destinationOf(s)?.address??""}${r}${a}. Nothing tells Terraform that the old and the new are the same.`}
function Ao(e,t,r,s,i){let{cause:a,left:o,taken:l,lookup:n,path:d=[]}=t,f=t.slot,u=i?.expression(f.block,String(d[0])),h=m`${ue(d)} of ${f.block}${s}`,c=u?m`, ${u},`:[];if(a==="reordered-list"){let w=Y(
X(f.before,d)).map(z),v=w.every(g=>typeof g=="string"&&!g.startsWith("[")&&e.plan.secrets.allows(f.block,d,g));return[m`The ${h} holds the same members in a new order, and any change to that list replaces the resource.`,
m`Restore the order${v?m`: ${V(w,12)}`:[]}.`]}if(a==="positional-pick"){let w=o?m`it leaves ${o.address}, which stays, for ${l?.address??"a sibling"}`:m`it gets another entry of ${r.text}, although the one that it has is still there`;
return[m`The ${h}${c} takes whatever comes first. That has changed, so ${w}.`,o?m`Pick by key: ${`${o.address}.id`}.`:N("Name the value that you mean, instead of its position.")]}let p=m` Do not use ${"\
ignore_changes"}, which would hide real drift too.`;return n?[m`The ${h}${c} comes from ${n.address}, which is read only during the apply because something that it depends on changes. Terraform has to assume that the value differs.`,
m`Remove ${"depends_on"} from that data source or from the module around it, or pass the values in as a variable.${p}`]:[m`The ${h}${c} is worked out from all the IDs of ${o?.block??"a block"}. One of them is new, so the whole result is unknown, although what it points at today stays.`,
m`Refer to one instance directly, as in ${`${o?.type}.${o?.name}[${typeof f.key=="number"?"count.index":"key"}].id`}, with no ${"sort()"}, ${"toset()"} or ${"try()"} over the whole list.${p}`]}function mr(e,t,r){
let{series:s}=t,i=s?s.carriers.length?s.carriers:t.cause==="index-shift"?e.columns(s):[]:[],a=i.find(({role:y})=>y==="zone")??i.find(({role:y})=>y==="name")??s?.carriers[0],o=s?e.repetitionSources(s).
filter(de):[],l=a?e.columnSources(a):t.sources.filter(de),n=y=>o.some(k=>P(k)===P(y)),d=({value:y})=>y===void 0||typeof y=="object",f=a?.news.filter(y=>y!==void 0)??[],u=y=>{let k=new Set(Array.isArray(
y)?y:[]);return f.length>0&&f.every(se=>k.has(se))},h=[l.find(n),l.find(({value:y})=>u(y)),...t.cause==="derived-value"?[o.find(d),o[0]]:[],l.find(d),o.find(d),l[0]].find(Boolean),c=h?.kind==="local"?
r?.behind(h):void 0;h?.kind==="local"&&!c?.length&&(h=e.plan.configuration.inputSources(h.module).find(({value:y})=>u(y))??h);let p=y=>Object.values(y.values??{}).some(k=>u(k))||t.cause==="derived-val\
ue"&&yt(y).length===s?.news.length,w=h?me(e.plan,[h]).filter(y=>te(Object.values(y.values??{}).flatMap(Y)).length):[],v=c?.length?w.find(({type:y,name:k})=>c.includes(`data.${y}.${k}`)):w.find(y=>h?.kind===
"lookup"||p(y)),g=(t.lookup??v)?.address,M=h&&(h.kind==="input"?P(h):h.name),D=c?.filter(y=>y.startsWith("var.")).slice(0,1)??[];return{text:M?D[0]&&!g?m`${M} (from ${D[0]})`:m`${M}`:N("the list"),names:_(
[...h?[P(h)]:[],...c??[],...g?[g]:[]]),source:h,lookup:g}}var To=({lookup:e})=>e?m` This pull request may be innocent: ${e} is looked up live, and its answer can change with no change in the code.`:[];
function gr(e,t,{guide:r,command:s}){let{world:i}=e,{cause:a,confidence:o,origins:l,avoidable:n,altered:d}=t,[f]=l,u=Oe(t),h=ar(e,u),c=mr(i,f,r),p=a==="rekeyed"&&f.slot?i.destinationOf(f.slot):f.slot,
w=_([...l.flatMap(({series:F})=>F?.olds.flatMap(Z)??[]),...n,...d].map(({block:F})=>F)),v=c.source?.kind==="input"&&i.plan.configuration.foreignCall(f.series?.module??ke)?c.source:void 0,[,g,M]=/^(.*)\.([^.]+)$/.
exec(v?ae(v):"")??[],D=r?.locate(g??f.series?.block??p?.block??"",M??(f.path&&String(f.path[0]))),y=[D,...w.map(F=>r?.locate(F))].filter(K),k=D?m` (${lt(D)})`:[],se=[],je,Ae;if(a==="index-shift"){let F=f.
series;se=Mo(i,t,F,h.get(F)),je=Oo(F,se,c,k,n.length>0),Ae=cr(i,t,h,c,s)}else if(a==="derived-value")[je,Ae]=[xo(t,c,k),{remedy:go(i,t)}];else if(a==="rekeyed")[je,Ae]=[jo(i,t,k),ho(i,t,s)];else{let[F,
pi]=Ao(i,f,c,k,r);[je,Ae]=[F,{remedy:pi}]}return pr({cause:a,confidence:o,isLatent:!1,cost:hr(n),title:zo(t,se),explanation:[...je,...a==="unknown-value"?[]:To(c)],hazards:bo(i,t),triggers:c.names,blocks:w,
avoidable:ce(n),altered:ce(d),intended:ce(t.intended),keys:[...wr(i,h),...No(i,t)],members:se,pins:co(e,t),locations:[...new Map(y.map(F=>[lt(F),F])).values()],...Ae})}function zo({cause:e,confidence:t,
avoidable:r,altered:s},i){let a=i.filter(({destroyed:d})=>d),o=a.reduce((d,{destroyed:f})=>d+f,0)===r.length,l=a.length&&a.length<3&&o&&!a[0]?.name.startsWith("#")?m` in ${V(a.map(({name:d})=>d))}`:[],
n=r.length?m`${he(r.length,"resource")}${l} would be destroyed`:m`${he(s.length,"resource")} would be changed in place`;return m`${n}${N(t==="likely"?", probably":"")} by ${N(Wt[e])}`}function wr(e,t){
return[...t].flatMap(([r,s])=>{let i=new Map(r.news.map((a,o)=>[a,s.news[o]]));return r.olds.flatMap(a=>{let o=i.get(e.destinationOf(a));return o===void 0?[]:Z(a).filter(({before:l})=>l).map(({address:l})=>[
l,o])})})}var No=(e,t)=>Je(e,t).flatMap(r=>{let s=e.destinationOf(r),i=s?.key??s?.module.key;return i===void 0?[]:[[r.address,String(i)]]}),Io=new Map([["replace_because_tainted","is tainted"],["repla\
ce_by_request","is replaced on request"],["replace_by_triggers","is replaced by a lifecycle trigger"]]),_s=({type:e,action:t})=>t==="replace"&&(O(e).kind==="subnet"||O(e).kind==="association");function Bo(e,t){
let r=new Set(t.flatMap(({avoidable:s,intended:i})=>[...s,...i.filter(a=>!a.reason?.match(/tainted|request/))]));return e.slots.filter(s=>_s(s)&&!r.has(s)).map(s=>({id:$s("replaced",s.address),address:s.
address,reason:Po(s),status:"noted"}))}function Po({reason:e,replacePaths:t}){let r=_(t.map(s=>ue(s.slice(0,1))));return r.length?m`gets another ${V(r)}`:N(Io.get(e??"")??"is replaced")}var qe=class extends b{constructor(e,t){
super(e),this.output=t}output},Ss=2**31,jt=500,Eo=2**28,Ms="Split the root module, or plan a part of it with -target.",Os=()=>new b(`it is larger than the limit of 2 GiB. ${Ms}`),Lo=()=>new b(`one val\
ue in it is larger than the limit of 256 MiB. ${Ms}`),xs=()=>new b(`it is nested deeper than the limit of ${jt} levels. Check that Terraform wrote it.`),C="Make the plan with: terraform plan -out=tfpl\
an && terraform show -json tfplan > plan.json",Fo=()=>new b(`it is cut off in the middle of its JSON. ${C}`),Ie=e=>new b(`its JSON is damaged or cut off near byte ${e}. ${C}`);async function At(e,t){let r=e[Symbol.
asyncIterator](),s=Buffer.alloc(0);for(;s.length<t;){let a=await r.next();if(a.done)break;s=s.length?Buffer.concat([s,a.value]):a.value}async function*i(){try{yield s;for(let a=await r.next();!a.done;a=
await r.next())yield a.value}finally{await r.return?.()}}return[s,i()]}async function js(e){let[t,r]=await At(As(e),2);return t[0]===31&&t[1]===139?As(Co(r)):r}async function Ro(e){let[t,r]=await At(e,
4),[s,i,a,o]=t;if(s===239&&i===187&&a===191)return Wo(3,r);if(s===255&&i===254&&a===0&&o===0||s===0&&i===0&&a===254)throw new b(`it is encoded as UTF-32. Save it as UTF-8 or UTF-16. ${C}`);return s===
255&&i===254||s&&i===0?Ts("utf-16le",r):s===254&&i===255||s===0&&i?Ts("utf-16be",r):r}async function*As(e){let t=0;for await(let r of e){if(t+=r.length,t>Ss)throw Os();yield r}}async function*Co(e){let[
{createGunzip:t},{pipeline:r}]=await Promise.all([Promise.resolve().then(()=>ie(require("node:zlib"))),Promise.resolve().then(()=>ie(require("node:stream")))]);try{yield*r(e,t({chunkSize:2**20}),()=>{})}catch(s){
throw String(at(s)).startsWith("Z_")?new b(`its gzip data is damaged or cut off. ${C}`):s}}async function*Wo(e,t){let r=e;for await(let s of t)yield s.subarray(r),r=0}async function*Ts(e,t){let r=new TextDecoder(
e);for await(let s of t)yield Buffer.from(r.decode(s,{stream:!0}));yield Buffer.from(r.decode())}var it=4,zs=e=>/[a-z\d]/i.test(e??""),vr=class{values=new Set;byOpening=new Map;attributes=new Set;marked=new Map;addValue(e){
Ye(e,t=>{for(let r of[String(t),...String(t).split(/\r?\n/).filter(s=>s.length>7)])!r||this.values.has(r)||(this.values.add(r),r.length>=it&&B(this.byOpening,r.slice(0,it),r))})}addMarked(e,t,r,s=[]){
if(t===!0)this.addAttribute(e,s),B(this.marked,`${e}\0${s[0]??""}`,r.map(i=>i??null));else if(Ce(t))for(let[i,a]of Object.entries(t)){let o=r.map(l=>S(l,i));this.addMarked(e,a,o,[...s,i])}}spread(e){for(let[
t,r]of this.marked)e(...t.split("\0"))||this.addValue(r);this.marked.clear()}addAttribute(e,t){this.attributes.add([e,...t].join("\0"));for(let r=1;r<t.length;r++)this.attributes.add(`${[e,...t.slice(
0,r)].join("\0")}\0*`)}hidesAttribute(e,t){if(!this.attributes.size)return!1;let r=e;for(let s of t){if(this.attributes.has(r))return!0;r+=`\0${s}`}return this.attributes.has(r)||this.attributes.has(`${r}\
\0*`)}hidesText(e){return this.values.size>0&&(this.values.has(e)||this.scrub(e)!==e)}allows(e,t,r){return!this.hidesAttribute(e,t)&&!this.hidesText(r)}scrub(e){if(!this.values.size)return e;let t="",
r=0;for(let s=0;s<e.length;s++){let i=this.secretAt(e,s);i&&(s>=r&&(t+=`${e.slice(r,s)}(sensitive)`),r=Math.max(r,s+i))}return t+e.slice(r)}secretAt(e,t){let r=0;for(let i of this.byOpening.get(e.slice(
t,t+it))??[])i.length>r&&e.startsWith(i,t)&&(r=i.length);if(r||zs(e[t-1]))return r;let s=e.slice(t,t+it-1);return this.values.has(s)&&!zs(e[t+s.length])?s.length:0}},Do=[],Ns=new Map([["no-op","keep"],
["read","keep"],["create","create"],["update","update"],["delete","delete"],["forget","forget"]]),Uo=class{slots=[];lookups=new Map;modules=new Ai;blocks=new Map;secrets=new vr;stored=[];addChange(e){
let t=S(e,"change");if(!ee(e)||!ee(t)||!Array.isArray(t.actions)||!q(e.address))throw new b(`an entry of its resource_changes has no address or no actions. ${C}`);let r=this.placeOf(e,q(e.module_address)),
s=[t.before,t.after];if(this.secrets.addMarked(r.block,t.before_sensitive,s),this.secrets.addMarked(r.block,t.after_sensitive,s),e.mode==="data"&&t.actions[0]==="read"&&this.lookups.set(r.address,r),e.
mode==="data"||e.mode==="ephemeral"||e.deposed)return;let i=Vo(t.actions),a=i==="create"?void 0:U(t.before),o=Bs(r,i,a);i!=="keep"&&(o.after=i==="delete"||i==="forget"?void 0:U(t.after),o.unknown=t.after_unknown,
o.replacePaths=Y(t.replace_paths).filter(l=>Array.isArray(l)),o.reason=q(e.action_reason),o.createsFirst=t.actions[0]==="create"),o.justMoved=e.previous_address!==void 0,this.slots.push(o)}addStored(e){
if(!ee(e)||e.deposed_key||!q(e.address))return;let t=this.placeOf(e,void 0),r=U(e.values);this.secrets.addMarked(t.block,e.sensitive_values,[r]),e.mode!=="data"?this.stored.push(Bs(t,"keep",r)):this.lookups.
has(t.address)||this.lookups.set(t.address,{...t,values:r})}addRaw(e){if(!ee(e))return;let t=`${e.mode==="data"?"data.":""}${e.type}.${e.name}`;for(let r of Y(e.instances).filter(ee)){if(r.deposed)continue;
let s=r.index_key??null,i=I(q(e.module)??"",t)+Q(Is(s));this.addStored({...e,address:i,index:s,values:r.attributes??null});for(let a of Y(r.sensitive_attributes)){let o=Y(a).map(n=>String(X(n,["value",
"value"])??S(n,"value"))),{block:l}=this.placeOf({...e,address:i},void 0);this.secrets.addMarked(l,!0,[X(r.attributes,o)],o)}}}finish(e,t,r){let s=Object.entries(U(r.get("variables"))),i=Object.fromEntries(
s.map(([n,d])=>[n,S(d,"value")??null])),a=new Pi(r.get("configuration"),i),o=a.sensitiveValues();this.secrets.addValue(o),this.secrets.spread((n,d)=>a.copiesObjects(n,d));for(let n of o.length?a.blockNames:
[])for(let d of Object.keys(a.argumentsOf(n)))a.readsSensitive(n,d)&&this.secrets.addAttribute(n,[d]);let l=new Set(this.stored.length?this.slots.map(({address:n})=>n):[]);return{kind:e,label:t,terraformVersion:q(
r.get("terraform_version")),slots:this.slots.concat(this.stored.filter(({address:n})=>!l.has(n))),lookups:[...this.lookups.values()],variables:i,configuration:a,secrets:this.secrets}}placeOf(e,t){let r=Is(
e.index),s=e.address,i=s.endsWith("]")?s:s+Q(r),a=this.modules.get(t??(i.startsWith("module.")?Ti(i):"")),o=q(e.type)??"",l=q(e.name)??"",n=I(a.path,`${e.mode==="data"?"data.":""}${o}.${l}`),d=this.blocks.
get(n)??n;return d===n&&this.blocks.set(d,d),{address:i,block:d,module:a,type:o,name:l,key:r,values:void 0}}},Is=e=>typeof e=="string"||typeof e=="number"?e:void 0;function Vo(e){if(!e.every(t=>Ns.has(
t)))throw new b(`it has an action that this version does not know. Upgrade shiftguard. ${C}`);return e.includes("create")&&e.includes("delete")?"replace":Ns.get(e[0])??"keep"}function Bs({address:e,block:t,
module:r,type:s,name:i,key:a},o,l){return{address:e,block:t,module:r,type:s,name:i,key:a,action:o,before:l,after:l,unknown:void 0,replacePaths:Do,reason:void 0,createsFirst:!1,justMoved:!1}}var Jo=new Set(
["format_version","terraform_version","errored","variables","configuration","@level"]),qo=1,Go=Buffer.from('"data"'),Ho=2048,Ko=class{constructor(e,t){this.label=e,this.wantsState=t}label;wantsState;keys=new Set;top=new Map;made;get builder(){
return this.made??=new Uo,this.made}field(e){if(this.keys.size<100&&this.keys.add(e),Jo.has(e))return{take:t=>this.top.set(e,t.parse())};if(e==="resource_changes")return{item:{take:t=>this.builder.addChange(
t.parse())},take:Xo};if(e==="prior_state")return Ps("values",this.stateValues());if(e==="values"&&this.wantsState)return this.stateValues();if(e==="resources"&&this.wantsState)return{item:{take:t=>this.
builder.addRaw(t.parse())}}}stateValues(){let e={item:{take:r=>{if(this.wantsState||r.bytes().subarray(0,Ho).includes(Go)){let s=r.parse();(this.wantsState||s.mode==="data")&&this.builder.addStored(s)}}}},
t={field:r=>r==="resources"?e:r==="child_modules"?{item:t}:void 0};return Ps("root_module",t)}get kind(){let e=t=>this.keys.has(t);return e("format_version")&&(e("resource_changes")||e("planned_values")||
e("errored"))?"plan":e("@level")?"events":e("provider_schemas")&&!e("resource_changes")?"schemas":e("encrypted_data")?"encrypted":e("format_version")&&(e("values")||this.keys.size===1)||e("lineage")&&
e("resources")?"state":"other"}get reportsError(){return this.top.get("@level")==="error"}toPlan(){if(this.top.get("errored")===!0)throw new b(`Terraform failed while making this plan, so it is incomp\
lete. Mend that error. ${C}`);let e=Number.parseInt(String(this.top.get("format_version")),10);if(e>qo)throw new b(`it is in format ${e}, and this version reads formats 0 and 1. Upgrade shiftguard.`);
return this.builder.finish(this.kind==="plan"?"plan":"state",this.label,this.top)}},Ps=(e,t)=>({field:r=>r===e?t:void 0});function Xo(e){if(e.parse()!==null)throw new b(`its resource_changes is not a \
list. ${C}`)}var Tt=34,Es=92,Yo=15,Zo=/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g,Ls=class{constructor(e,t,r,s){this.keep=t,this.outerDepth=r,this.offset=s,this.isScalar=e!==Tt&&(e|32)!==123,this.hasLongNumber=
this.isScalar}keep;outerDepth;offset;pieces=[];size=0;depth=0;inString=!1;skip=0;digits=0;hasLongNumber=!1;isScalar;read(e,t){let r=this.isScalar?en(e,t):this.nestedEnd(e,t);if(this.keep){let s=e.subarray(
t,r<0?e.length:r);if(this.size+=s.length,this.size>Eo)throw Lo();this.pieces.push(s)}return r}nestedEnd(e,t){let r=e.length,s=jt-this.outerDepth,{depth:i,inString:a,digits:o}=this,l=t+this.skip;for(;l<
r;){if(a){do{let d=e[l++];if(!(d>Es)){if(d===Tt){a=!1;break}if(d===Es)l++;else if(d<32)throw Ie(this.offset)}}while(l<r);if(!a&&i===0)return l;continue}let n=e[l++];if(n===Tt)a=!0;else if(n>=48&&n<=57)
++o>Yo&&(this.hasLongNumber=!0);else{o=0;let d=n|32;if(d===123){if(++i>s)throw xs()}else if(d===125&&--i===0)return l}}return Object.assign(this,{depth:i,inString:a,digits:o,skip:l-r}),-1}bytes(){return this.
pieces.length===1?this.pieces[0]:Buffer.concat(this.pieces)}parse(){let e=this.bytes().toString();try{return JSON.parse(this.hasLongNumber?e.replace(Zo,Qo):e)}catch{throw Ie(this.offset)}}},Qo=e=>/^-?\d+$/.
test(e)&&!Number.isSafeInteger(Number(e))?`"${e}"`:e;function en(e,t){for(let r=t;r<e.length;r++){let s=e[r];if(s<=32||s===44||(s|32)===125)return r}return-1}var[tn,Fs,rn,sn,Rs,Cs,Ws]=Buffer.from('",:\
[]{}'),an=class{frames;span;taker;constructor(e){this.frames=[{selector:e,isObject:!0,expects:"first",next:void 0}]}read(e,t,r){let s=t;for(let i=this.frames.at(-1);i;i=this.frames.at(-1)){if(this.span){
if(s=this.span.read(e,s),s<0)return-1;i.expects==="colon"?i.next=i.selector.field?.(String(this.span.parse())):this.taker?.take?.(this.span),this.span=void 0}for(;s<e.length&&e[s]<=32;)s++;if(s>=e.length)
return-1;this.step(i,e[s],r+s)&&s++}return s}step(e,t,r){let{expects:s,isObject:i}=e;if((s==="first"||s==="comma")&&t===(i?Ws:Rs))return this.frames.pop(),!0;if(s==="comma"||s==="colon"){if(t!==(s==="\
comma"?Fs:rn))throw Ie(r);return e.expects=s==="comma"&&i?"key":"value",!0}if(i&&s!=="value"){if(t!==tn)throw Ie(r);return e.expects="colon",this.span=new Ls(t,!0,this.frames.length,r),!1}return e.expects=
"comma",this.startValue(i?e.next:e.selector.item,t,r)}startValue(e,t,r){if(e&&(t===Cs&&e.field||t===sn&&e.item)){if(this.frames.length>=jt)throw xs();return this.frames.push({selector:e,isObject:t===Cs,
expects:"first",next:void 0}),!0}if(t===Fs||t===Rs||t===Ws)throw Ie(r);return this.taker=e,this.span=new Ls(t,e?.take!==void 0,this.frames.length,r),!1}},Ds=10,on=123,Us=1024,zt=256,nn=/^\s*(::|\[command\]|##\[)/,
ln=/^\{\s*"(format_version|terraform_version|applyable|checks|complete|configuration|errored|planned_values|variables)"\s*:/,dn=class{constructor(e){this.listener=e}listener;cutter;line="";held;offset=0;push(e,t=!1){
let r=this.held?Buffer.concat([this.held,e]):e;this.held=void 0;for(let s=0;s>=0&&s<r.length;)this.cutter?(s=this.cutter.read(r,s,this.offset),s>=0&&(this.cutter=void 0)):s=this.readNoise(r,s,t);this.
offset+=r.length-(this.held?.length??0)}end(){if(this.push(Buffer.alloc(0),!0),this.cutter)throw Fo();this.endLine()}readNoise(e,t,r){let s=e.indexOf(on,t);return this.addNoise(e.subarray(t,s<0?e.length:
s)),s<0?-1:e.length-s<zt&&!r?(this.held=e.subarray(s),-1):(this.opensDocument(e,s)?(this.cutter=new an(this.listener.document(this.line)),this.line=""):this.addNoise(e.subarray(s,s+1)),s+1)}opensDocument(e,t){
if(this.line.length>=Us&&this.line.trim()||nn.test(this.line))return!1;let r=e.toString("latin1",t,t+zt);if(!this.line.trim())return/^\{\s*("|\}|$)/.test(r);let s=e.length-t<zt&&/^\{\s*("\w*"?)?\s*$/.
test(r);return ln.test(r)||s}addNoise(e){for(let t=0;t<e.length;){let r=e[t]===Ds?t:e.indexOf(Ds,t),s=Math.min(r<0?e.length:r,t+Us-this.line.length);if(s>t&&(this.line+=e.toString("utf8",t,s)),r<0)return;
this.endLine(),t=r+1}}endLine(){this.line&&this.listener.noise(this.line),this.line=""}},Vs=class extends b{},Nt={state:"it is a state, not a plan. (Without a plan file, `terraform show -json` prints \
the state.)",events:"it is the event stream of `terraform plan -json`, not a plan.",schemas:"it holds provider schemas, not a plan.",encrypted:"it is encrypted by OpenTofu.",other:"it is JSON, but not\
 a Terraform plan."},fn=/will perform the following actions|^\s*Plan: \d+ to|^\s*No changes\.|Changes to Outputs:/,un=/^(\d[\d:.]+ ERROR\b|time=\S+ level=error\b|ERRO\[)/,Js=/\u001b\[[\d;]*m/g;async function qs(e,t=!1){
let r=[],s=new Set,i={any:!1,planText:!1,failure:!1},a,o=()=>{if(!a)return;let{kind:d}=a;d==="plan"||d==="state"&&t?r.push(a):s.add(d),i.failure||=a.reportsError},l=new dn({document(d){return o(),a=new Ko(
cn(d),t),a},noise(d){let f=d.replace(Js,"");i.any||=f.trim()!=="",i.planText||=fn.test(f),i.failure||=un.test(f)}});for await(let d of await Ro(e))l.push(d);if(l.end(),o(),s.has("encrypted"))throw new Vs(
`${Nt.encrypted} ${C}`);if(s.has("state"))throw new b(`${Nt.state} ${C}`);if(r.length&&i.failure)throw new b(`it holds an error line beside its plans, so a plan may be missing. Mend that error. ${C}`);
if(r.length)return r.map(d=>d.toPlan());if(i.planText)throw new b(`it is the text that Terraform prints for people, not JSON. ${C}`);let[n]=s;throw new b(`${n?Nt[n]:i.any?"it holds no JSON.":"it is em\
pty."} ${C}`)}var cn=e=>/\[([^\]]+)\]/.exec(e.replace(Js,""))?.[1];function br(e,t){let r=[],s=/\s*((?:'[^']*'|"(?:\\"|[^"])*"|\\["' ]|[^\s"'])+)/y,i=0;for(let a=s.exec(e);a;a=s.exec(e)){let o=(l,n,d,f)=>n??
d?.replaceAll('\\"','"')??f??"";r.push(a[1].replace(/'([^']*)'|"((?:\\"|[^"])*)"|\\(["' ])/g,o)),i=s.lastIndex}if(e.slice(i).trim())throw new b(`${t} has a quote that is not closed. Close it, or put a\
 backslash before it.`);return r}function di(e,t,r){let s=t.find(i=>i===e.trim().toLowerCase());if(!s)throw new b(`${r} cannot be "${e.trim()}". Use one of: ${t.join(", ")}.`);return s}function fi(e,t){
if(!/^[1-9]\d{0,8}$/.test(e.trim()))throw new b(`${t} cannot be "${e.trim()}". Use a whole number, 1 or more.`);return Number(e)}var hn=["SIGINT","SIGTERM","SIGHUP"],pn=2500,It=new Set,Be=new Map,Gs=!1,
Bt=!1,Hs=e=>(0,pt.rmSync)(e,{recursive:!0,force:!0,maxRetries:3});function Pt(e,t){for(let r of e)try{process.kill(process.platform==="win32"?r:-r,t)}catch{}}async function mn(e){if(Bt)return;Bt=!0;let t=[
...Be.keys()];Pt(t,"SIGINT"),await Promise.race([Promise.allSettled(Be.values()),new Promise(r=>setTimeout(r,pn))]),Pt(t,"SIGKILL"),process.exit(128+mt.constants.signals[e])}function Ks(){if(!Gs){Gs=!0;
for(let e of hn)process.on(e,()=>{mn(e)});process.on("exit",()=>{Pt([...Be.keys()],"SIGKILL");for(let e of It)Hs(e)})}}async function kr(e){Ks();let t=(0,pt.mkdtempSync)((0,ui.join)(process.env.RUNNER_TEMP||
(0,mt.tmpdir)(),"shiftguard-"));It.add(t);try{return await e(t)}finally{Hs(t),It.delete(t)}}async function gn(e,t){Ks(),e&&Be.set(e,t);try{return await t}finally{Bt&&await new Promise(()=>{}),e&&Be.delete(
e)}}var wn=15e3,vn=2e4,yn=/^(INPUT_|ACTIONS_RUNTIME_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i,bn=new Map([["terraform","TERRAFORM_CLI_PATH"],["tofu","TOFU_CLI_PATH"]]),$r=class{constructor(e,t,r,s={}){
this.dir=t,this.progress=r,this.env=s;let[i="terraform",...a]=(0,yr.existsSync)(e)&&/[/\\]/.test(e)?[e]:br(e,"The Terraform command");if(this.name=(0,xe.basename)(i).replace(/\.exe$/,""),this.words=[kn(
i)??(/[/\\]/.test(i)?(0,xe.resolve)(i):i),...a],a.some(o=>/^(run-all|--all|-a)$/.test(o)))throw new b("Terragrunt's units cannot be planned into one file. Plan them in a step of their own, and pass th\
e output of `show -json` as the plan.")}dir;progress;env;name;words;async run(e,{into:t,successes:r=[0]}={}){let[s,...i]=this.words,a=`${this.name} ${e.slice(0,2).filter(c=>/^[a-z]+$/.test(c)).join(" ")}`,
o=Object.entries(process.env).filter(([c])=>!yn.test(c)),{execa:l}=await Promise.resolve().then(()=>ie(require("./vendor/execa.js"))),n=l(s,[...i,...e],{cwd:this.dir,env:{...Object.fromEntries(o),TF_IN_AUTOMATION:"\
1",TF_INPUT:"0",...this.env},extendEnv:!1,stdin:"ignore",stdout:t?{file:t}:"pipe",buffer:!1,reject:!1,detached:process.platform!=="win32"}),d={stdout:"",stderr:"",refreshed:0};for(let c of t?["stderr"]:
["stdout","stderr"])n[c]?.setEncoding("utf8").on("data",p=>{d[c]=(d[c]+p).slice(-vn),d.refreshed+=p.split(": Refreshing state").length-1});this.progress(`running ${a}`);let f=Date.now(),u=setInterval(
()=>this.progress(`${a}: ${Math.round((Date.now()-f)/1e3)} s, ${d.refreshed} objects refreshed`),wn),h=await gn(n.pid,n).finally(()=>clearInterval(u));if(h.code==="ENOENT"||h.code==="EACCES")throw new b(
`${this.name} cannot be started. Install it (in a workflow: hashicorp/setup-terraform), name another command, or give a plan in JSON.`);if(!r.includes(h.exitCode??-1))throw new qe(`${a} failed (${h.signal??
`exit status ${h.exitCode}`}).`,d.stderr.trim()||d.stdout.trim());return d.stdout}};function kn(e){let t=process.env[bn.get(e)??""];return t?[`${e}-bin`,`${e}-bin.exe`].map(r=>(0,xe.join)(t,r)).find(yr.existsSync):
void 0}var $n=/(terraform|tofu)\s+init/,_r=e=>(0,Ge.resolve)(e,process.env.TF_DATA_DIR||".terraform"),dt=e=>e.run(["init","-input=false","-no-color"]);async function ft(e,t){try{return await t()}catch(r){
if(!(r instanceof qe&&($n.test(r.output)||/plugin schemas/.test(r.output))))throw r;return await dt(e),t()}}async function _n(e,t,r){if(t.some(a=>/^--?out(=|$)/.test(a)))throw new b("The plan argument\
s hold -out. Leave it out, or make the plan in a step of its own and pass that file.");let s=(0,Ge.join)(r,"tfplan"),i=t.includes("-detailed-exitcode")?[0,2]:[0];return e.name!=="terragrunt"&&!(0,ci.existsSync)(
_r(e.dir))&&await dt(e),await ft(e,()=>e.run(["plan","-input=false","-no-color","-lock=false",...t,`-out=${s}`],{successes:i})),ut(e,s,r)}async function ut(e,t,r){let s=(0,Ge.join)(r,"plan.json");return await ft(
e,()=>e.run(["show","-json","-no-color",t],{into:s})),s}var Xs=["**/.git/**","**/.terraform/**","**/node_modules/**"],Ys=e=>(0,L.relative)(".",e).split(L.sep).join("/")||".",Pe=e=>(0,be.readdirSync)(e).
some(t=>/\.(tf|tofu)(\.json)?$|^terragrunt\.hcl$/.test(t));async function Sr(e){let t=await Zs(e.dirs,"folder",["."]);if(!e.plans.length){let s=t.length?t:[(0,L.resolve)(".")],i=e.mode==="audit"?(await Promise.resolve().then(()=>ie(require("./extras-UIQYANUZ.js")))).
rootsBelow(s,e.workspace):s;return _(await i).map(a=>({name:Ys(a),file:void 0,dir:a}))}let r=await Zs(e.plans,"file",[".",...t]);return r.map((s,i)=>({name:s==="-"?"standard input":Ys(s),file:s,dir:Sn(
s,i,r.length,t)}))}function Sn(e,t,r,s){let[i]=s.length===1?s:[];return!s.length||e==="-"||i&&r===1&&i!==(0,L.resolve)(".")&&Pe(i)?i:Pe((0,L.dirname)(e))?(0,L.dirname)(e):s.length===r?s[t]:i}async function Zs(e,t,r){
let s=[];for(let i of e){let a=i==="-"&&t==="file"?[i]:[];for(let o of r)a.length||(a=await Mn(i,t,o));if(!a.length){let o=t==="file"?"Check the path, and that an earlier step wrote the plan.":"Check \
the path, and that the repository is checked out.";throw new b(`No ${t==="file"?"file":"folder with Terraform files"} matches "${i}" in ${(0,L.resolve)(".")}. ${o}`)}s.push(...a)}return _(s)}async function Mn(e,t,r){
let s=e.replaceAll("\\","/"),i=[e,s].map(d=>(0,L.resolve)(r,d)).find(be.existsSync);if(i){if((0,be.statSync)(i).isDirectory()===(t==="folder"))return[i];throw new b(t==="file"?`"${e}" is a folder, not\
 a plan file. Name the file, or give the folder as the root module.`:`"${e}" is a file. Name the root module's folder.`)}if(!/[*?[{]/.test(e))return[];let{glob:a}=await Promise.resolve().then(()=>ie(require("./vendor/tinyglobby.js"))),
o=s.includes(".terragrunt-cache")?Xs:[...Xs,"**/.terragrunt-cache/**"],l={cwd:(0,L.resolve)(r),ignore:o,expandDirectories:!1,followSymbolicLinks:!1,onlyFiles:t==="file",onlyDirectories:t==="folder"},n=(await a(
s.replace(/\/+$/,""),l)).map(d=>(0,L.resolve)(r,d)).sort();return t==="folder"?n.filter(Pe):n}function On(e,t){let r=e&&t&&!t.split(/[/\\]/).includes("..")?(0,L.join)(e,t):void 0;return r&&(0,be.existsSync)(
r)?r:void 0}var xn=2**16,Et=Buffer.from("PK");async function*Lt(e){let t;try{t=(0,G.openSync)(e,"r")}catch(r){throw new b(`it cannot be opened (${at(r)}). Check that this user may read it.`)}try{if((0,G.fstatSync)(
t).size>Ss)throw Os();for(;;){let r=Buffer.allocUnsafe(xn),s=(0,G.readSync)(t,r);if(!s)return;yield r.subarray(0,s)}}finally{(0,G.closeSync)(t)}}var Mr=async(e,t=!1)=>qs(await js(Lt(e)),t);async function Or({
name:e,file:t,dir:r},s,i){let a=async n=>{if(s.forbidsTerraform)throw new b(s.forbidsTerraform);let d=r??(t&&t!=="-"&&Pe((0,ye.dirname)(t))?(0,ye.dirname)(t):(0,ye.resolve)(".")),f=new $r(s.command,d,
u=>s.progress(`${e}: ${u}`));return kr(async u=>{let h=n?await ut(f,await jn(n,(0,ye.join)(u,"saved")),u):await _n(f,s.planArgs,u);return Mr(h,i)})};if(!t){if(r&&!Pe(r))throw new b("it has no Terrafor\
m files. Name the root module's folder, or give a plan file.");return a()}let[o,l]=await At(await js(t==="-"?s.stdin:Lt(t)),Et.length);if(o.subarray(0,Et.length).equals(Et))return a(l);try{return await qs(
l,i)}catch(n){if(n instanceof Vs&&t!=="-")return a(Lt(t));throw n}}async function jn(e,t){let r=(0,G.openSync)(t,"wx",384);try{for await(let s of e)(0,G.writeSync)(r,s)}finally{(0,G.closeSync)(r)}return t}
function xr(e,t){let r=({address:a,block:o})=>!t(a)&&!t(o),[s,i]=[e.avoidable.filter(r),e.altered.filter(r)];return(e.avoidable.length?s.length>0:i.length>0)?[{...e,avoidable:s,altered:i}]:[]}function An({
confidence:e,avoidable:t},r){let s=e==="certain"&&t.length>0;return r!=="never"&&s||r==="any-replacement"&&t.some(_s)?"blocks":"warns"}var Tn=(e,t)=>t==="any-replacement"?{...e,status:"blocks"}:e;function zn(e){
let t=({status:s,isLatent:i})=>s==="blocks"?0:i?2:1,r=new Set;return e.toSorted((s,i)=>t(s)-t(i)||i.cost-s.cost||Fe(s.avoidable[0]??s.blocks[0]??"",i.avoidable[0]??i.blocks[0]??"")).map(s=>({...s,avoidable:s.
avoidable.filter(i=>!r.has(i)&&r.add(i))}))}async function hi(e){let t=await Sr(e),r=[],s=t.entries(),i=async()=>{for(let[a,o]of s)r[a]=await Nn(o,e).catch(async l=>[await Bn(o,l,e)]),t.length>1&&!o.file&&
e.progress(`${o.name}: done (${r.filter(Boolean).length} of ${t.length})`)};return await Promise.all(Array.from({length:e.plans.length?1:e.concurrency},i)),{mode:e.mode,plans:Si(r.flat())}}async function Nn(e,t){
let r=t.mode==="audit",s=r&&!e.file&&t.evidence!=="plan";if(s&&t.evidence==="source")return[await Ft(e,void 0,t,[])];let i;try{i=await Or(e,t,r)}catch(o){if(!s||!(o instanceof b))throw o;for(let l of(await ct(
e,o,t)).split(`
`).filter(Boolean))t.progress(`${e.name}: ${l}`);return[await Ft(e,void 0,t,[m`No plan could be made, so losses are estimates: ${o.message}`])]}let a=[];for(let[o,l]of i.entries()){let n={...e,name:`${e.
name}#${l.label??o+1}`,dir:On(e.dir,l.label)};a.push(await Ft(i.length>1?n:e,l,t,[]))}return a}async function Ft(e,t,r,s){let i=Yt(r.ignore),a=t&&sr(t),o=a?.incidents??[],l=o.flatMap(g=>xr(g,i)),n=e.dir&&
(l.length||r.mode==="audit")?await Promise.resolve().then(()=>ie(require("./extras-UIQYANUZ.js"))):void 0,d=n&&e.dir?await n.openSource(e.dir,r.workspace):void 0,f=d?.root.files.length||d?.root.opaque.
length?d:void 0,u={guide:f&&n?.sourceGuide(f),command:r.command},h=a?l.map(g=>({...gr(a,g,u),status:An(g,r.failOn)})):[],c=r.mode==="audit"?(await Promise.resolve().then(()=>ie(require("./extras-UIQYANUZ.js")))).
latentFindings(a,f,u):[],p=t?Bo(t,o).filter(({address:g})=>!i(g)):[],w=a&&f&&l.length?await(await Promise.resolve().then(()=>ie(require("./extras-UIQYANUZ.js")))).mend(a,l,f,r):void 0,v=g=>g.reduce((M,{
avoidable:D})=>M+D.length,0);return{name:e.name,evidence:[...t?[t.kind]:[],...f?["source"]:[]],findings:zn([...h,...c.filter(({blocks:g})=>!g.every(i))]),replacements:p.map(g=>Tn(g,r.failOn)),ignored:v(
o)-v(l),notes:[...s,...f&&r.mode==="audit"?In(f,t===void 0):[]],fix:w?.report,anchor:Qs(e)}}function In(e,t){let r=[...e.reachedFrom(e.root)],s=r.flatMap(o=>o.opaque),i=s.find(({isBroken:o})=>o);if(i&&
t)throw new b(`${i.name} ${i.why}. Mend it, or audit a plan instead.`);let a=r.flatMap(({sites:o})=>[...o.values()]).filter(o=>o.block.type==="module"&&!e.calledBy(o));return[...s.map(({name:o})=>m`${o} was not read.`),
...t?a.map(({name:o})=>m`The inside of ${o} was not read: it is not a folder of this repository.`):[]].slice(0,10)}function Qs({name:e,file:t}){if(t==="-")return"plan.json";let r=e.replace(/#[^#]*$/,"");
return r.startsWith("..")||(0,ht.isAbsolute)(r)?(0,ht.basename)(r):r}async function Bn(e,t,r){let s=t instanceof b?t.message:`an unexpected error, please report it: ${Rt(t)}`,i=await ct(e,t,r);return{
name:e.name,evidence:[],findings:[],replacements:[],ignored:0,notes:[],anchor:Qs(e),error:{message:s,detail:i}}}async function ct({dir:e},t,r){if(!(t instanceof qe))return"";let{openSource:s,secretsInSource:i}=await Promise.resolve().then(()=>ie(require("./extras-UIQYANUZ.js")));
return i(await s(e??".",r.workspace),r.planArgs).scrub(t.output)}0&&(module.exports={$,$a,A,Aa,B,Ba,C,Ca,D,Da,E,Ea,F,Fa,G,Ga,H,Ha,I,Ia,J,Ja,K,Ka,L,La,M,Ma,N,Na,O,Oa,P,Pa,Q,Qa,R,Ra,S,Sa,T,Ta,U,Ua,V,Va,W,Wa,X,Xa,Y,Ya,Z,Za,_,_a,a,aa,ab,b,ba,bb,c,ca,cb,d,da,db,e,ea,eb,
f,fa,fb,g,ga,gb,h,ha,hb,i,ia,ib,j,ja,jb,k,ka,l,la,m,ma,n,na,o,oa,p,pa,q,qa,r,ra,s,sa,t,ta,u,ua,v,va,w,wa,x,xa,y,ya,z,za});
