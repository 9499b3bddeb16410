var vi=Object.create;var qe=Object.defineProperty;var bi=Object.getOwnPropertyDescriptor;var ki=Object.getOwnPropertyNames;var $i=Object.getPrototypeOf,_i=Object.prototype.hasOwnProperty;var Si=(e,t)=>{for(var r in t)qe(e,r,{get:t[r],enumerable:!0})},zr=(e,t,r,s)=>{if(t&&typeof t=="object"||typeof t=="function")for(let i of ki(t))!_i.call(e,i)&&i!==r&&qe(e,i,{get:()=>t[i],enumerable:!(s=
bi(t,i))||s.enumerable});return e};var ie=(e,t,r)=>(r=e!=null?vi($i(e)):{},zr(t||!e||!e.__esModule?qe(r,"default",{value:e,enumerable:!0}):r,e)),Mi=e=>zr(qe({},"__esModule",{value:!0}),e);var Zn={};Si(Zn,{$:()=>fe,$a:()=>pi,A:()=>Kt,Aa:()=>li,B:()=>Xt,Ba:()=>Ut,C:()=>Yt,Ca:()=>m,D:()=>z,Da:()=>I,E:()=>ee,Ea:()=>pe,F:()=>Zt,Fa:()=>nt,G:()=>xe,Ga:()=>U,H:()=>Qt,Ha:()=>Vt,I:()=>G,Ia:()=>di,
J:()=>$,Ja:()=>ui,K:()=>C,Ka:()=>ur,L:()=>q,La:()=>fr,M:()=>te,Ma:()=>cr,N:()=>T,Na:()=>hr,O:()=>Re,Oa:()=>he,P:()=>me,Pa:()=>dt,Q:()=>H,Qa:()=>pr,R:()=>er,Ra:()=>mr,S:()=>N,Sa:()=>gr,T:()=>Z,Ta:()=>wr,
U:()=>ue,Ua:()=>yr,V:()=>L,Va:()=>vr,W:()=>P,Wa:()=>br,X:()=>Ce,Xa:()=>Je,Y:()=>x,Ya:()=>kr,Z:()=>A,Za:()=>_r,_:()=>tr,_a:()=>hi,a:()=>y,aa:()=>ce,ab:()=>Sr,b:()=>Ee,ba:()=>ge,bb:()=>Mr,c:()=>Dt,ca:()=>rr,
cb:()=>Or,d:()=>it,da:()=>_,db:()=>ut,e:()=>de,ea:()=>we,eb:()=>ft,f:()=>ii,fa:()=>re,fb:()=>ct,g:()=>ai,ga:()=>ye,gb:()=>Tr,h:()=>at,ha:()=>lt,hb:()=>xr,i:()=>Wt,ia:()=>sr,ib:()=>Ar,j:()=>v,ja:()=>ir,
jb:()=>jr,k:()=>B,ka:()=>De,kb:()=>wi,l:()=>j,la:()=>We,lb:()=>ht,m:()=>k,ma:()=>ar,n:()=>Y,na:()=>or,o:()=>V,oa:()=>ve,p:()=>Le,pa:()=>nr,q:()=>Oe,qa:()=>Ue,r:()=>Jt,ra:()=>se,s:()=>R,sa:()=>lr,t:()=>Fe,
ta:()=>Ve,u:()=>M,ua:()=>dr,v:()=>fi,va:()=>ci,w:()=>Gt,wa:()=>be,x:()=>qt,xa:()=>oi,y:()=>J,ya:()=>ot,z:()=>Ht,za:()=>ni});module.exports=Mi(Zn);var pt=require("node:path"),K=require("node:fs"),ke=require("node:path"),
$r=require("node:fs"),Ae=require("node:path"),mt=require("node:fs"),gt=require("node:os"),mi=require("node:path"),gi=require("node:fs"),Ge=require("node:path"),$e=require("node:fs"),E=require("node:path"),
y=class extends Error{},Ee=class extends Error{},Dt=e=>e instanceof Error?e.message:String(e),it=e=>e instanceof Error&&"code"in e?e.code:void 0,Nr=/[^ -~\u00a0-\u200d\u2010-\u2027\u202f-\u2065\u206a-\uffff]/g,
Oi={"\n":"\\n","\r":"\\r","	":"\\t"},Ir=e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`,Br=e=>e.replaceAll("##[","##\\u005b").replaceAll("<!--","<\\u0021--"),de=e=>Br(e.replace(Nr,t=>Oi[t]??Ir(
t))),ii=e=>e.split(/\r?\n/).map(t=>t.split("	").map(de).join("	").replace(/^(\s*):(?=:)/,"$1\\u003a")).join(`
`),ai=e=>`${Br(JSON.stringify(e,null,2).replace(Nr,t=>t===`
`?t:Ir(t)))}
`,at=e=>`"${de(e.replace(/["\\]/g,"\\$&").replace(/([$%])\{/g,"$1$1{"))}"`,xi={n:`
`,r:"\r",t:"	"},Wt=e=>e.replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|\$\$\{|%%\{/g,(t,r)=>r===void 0?t.slice(1):r.length===1?xi[r]??r:String.fromCodePoint(Math.min(Number.parseInt(r.slice(1),16),1114111)));
function He(e){return de(e)===e?`'${e.replaceAll("'","'\\''")}'`:`$'${Array.from(Buffer.from(e),t=>{let r=String.fromCharCode(t);return/[\w.-]/.test(r)?r:`\\x${t.toString(16).padStart(2,"0")}`}).join(
"")}'`}var oi=e=>e.plans.flatMap(({findings:t})=>t);function ot({findings:e,replacements:t,error:r}){let s=[...e,...t].map(({status:i})=>i);return r||s.includes("blocks")?"block":s.some(i=>i!=="noted")?
"warn":"pass"}var Pr=["pass","warn","block"],ni=({plans:e})=>Pr.findLast(t=>e.some(r=>ot(r)===t))??"pass",li=e=>e.reduce((t,{avoidable:r})=>t+r.length,0);function Ai(e){let t=new Map(e.map(r=>[r,Pr.indexOf(
ot(r))*1e9+r.findings.reduce((s,{cost:i})=>s+i,0)]));return e.toSorted((r,s)=>(t.get(s)??0)-(t.get(r)??0))}var Ut={"index-shift":"a list shift","derived-value":"a range that follows the list",rekeyed:"\
a change of address","unknown-value":"a value that is unknown until the apply","positional-pick":"a pick by position","reordered-list":"a reordered list argument"};function m(e,...t){return e.flatMap(
(r,s)=>{let i=t[s];return i===void 0?[r]:[r,...typeof i=="string"?[{data:i}]:typeof i=="number"?[String(i)]:i]})}var I=e=>[e],pe=(e,t,r=`${t}s`)=>[`${String(e).replace(/\B(?=(\d{3})+$)/g,",")} ${e===1?
t:r}`],nt=(e,t)=>e.flatMap((r,s)=>s?[t,...r]:r);function U(e,t=3){let r=e.slice(0,e.length>t?t-1:t).map(i=>typeof i=="string"?m`${i}`:i),s=e.length>t?[...r,pe(e.length-r.length,"more","more")]:r;return s.
length<2?s.flat():[...nt(s.slice(0,-1),", ")," and ",...s.at(-1)]}var Er=400,Vt=e=>de(e.length>Er?`${e.slice(0,Er)}\u2026`:e),di=(e,t=r=>`\`${r}\``)=>e.map(r=>typeof r=="string"?r:t(Vt(r.data))).join(
""),ui=e=>e.flatMap(t=>typeof t=="string"?[]:[t.data]);function v(e,t){let r=new Map;for(let s of e)B(r,t(s),s);return r}function B(e,t,r){let s=e.get(t);s?s.push(r):e.set(t,[r])}function j(e,t,r){return e.
has(t)||e.set(t,r()),e.get(t)}var k=e=>[...new Set(e)],Y=e=>new Set(e).size===e.length,V=e=>e!==void 0,Le=e=>e.reduce((t,r)=>t+r,0),Oe=(e,t)=>e<t?-1:e>t?1:0,Jt=class{leaders=new Map;leaderOf(e){let t=e;
for(let r=this.leaders.get(t);r!==void 0;r=this.leaders.get(t))t=r;return t!==e&&this.leaders.set(e,t),t}join(e,t){let[r,s]=[this.leaderOf(e),this.leaderOf(t)];r!==s&&this.leaders.set(s,r)}split(e){return[
...v(e,t=>this.leaderOf(t)).values()]}};function _e(e){let t=new WeakMap;return r=>(t.has(r)||t.set(r,e(r)),t.get(r))}var R=e=>e.action==="replace"||e.action==="delete",wt=e=>e.action==="replace"||e.action===
"create",Fe=e=>!/^(0\.|1\.0\.)/.test(e.terraformVersion??""),oe="resource_group_name",ne=(...e)=>({kind:"association",identity:e}),Lr=new Map(Object.entries({terraform_data:{replaces:["triggers_replac\
e"]},null_resource:{replaces:["triggers"]},aws_vpc:{kind:"network",identity:["cidr_block"]},aws_vpc_ipv4_cidr_block_association:{parent:["vpc_id"],identity:["cidr_block"]},aws_subnet:{kind:"subnet",parent:[
"vpc_id"],identity:["availability_zone","availability_zone_id","cidr_block"]},aws_route_table:{parent:["vpc_id"]},aws_route_table_association:ne("subnet_id","gateway_id"),aws_network_acl:{parent:["vpc\
_id"]},aws_network_acl_association:ne("subnet_id","network_acl_id"),aws_network_acl_rule:{parent:["network_acl_id"],identity:["rule_number"],replaces:["cidr_block"]},aws_vpc_endpoint_route_table_association:ne(
"vpc_endpoint_id","route_table_id"),aws_vpc_endpoint_subnet_association:ne("vpc_endpoint_id","subnet_id"),aws_ec2_client_vpn_network_association:ne("client_vpn_endpoint_id","subnet_id"),aws_route:{kind:"\
route",parent:["route_table_id"],identity:["destination_cidr_block","destination_ipv6_cidr_block","destination_prefix_list_id"]},aws_nat_gateway:{kind:"gateway",identity:["subnet_id"],replaces:["alloc\
ation_id"]},aws_eip:{loss:"public-ip",replaces:[]},aws_eip_association:{identity:["allocation_id"],replaces:["instance_id","network_interface_id"]},aws_security_group:{parent:["vpc_id"],identity:["nam\
e"],replaces:["description"]},aws_security_group_rule:{parent:["security_group_id"],identity:["from_port","to_port","protocol","cidr_blocks","ipv6_cidr_blocks","source_security_group_id"]},aws_instance:{
kind:"server",replaces:["ami","subnet_id","availability_zone"]},aws_network_interface:{kind:"server",replaces:["subnet_id"]},aws_efs_mount_target:{kind:"server",identity:["subnet_id","file_system_id"]},
aws_eks_node_group:{kind:"server",identity:["node_group_name"],replaces:["subnet_ids"]},aws_ebs_volume:{loss:"data",replaces:["availability_zone"]},aws_volume_attachment:{identity:["volume_id","instan\
ce_id"],replaces:["device_name"]},aws_db_instance:{loss:"data",replaces:["availability_zone","engine","username"]},aws_rds_cluster:{loss:"data",identity:["cluster_identifier"]},aws_dynamodb_table:{loss:"\
data",identity:["name"]},aws_efs_file_system:{loss:"data",identity:["creation_token"]},aws_s3_bucket:{loss:"data",identity:["bucket"]},aws_ecr_repository:{loss:"data",identity:["name"]},aws_iam_user:{
replaces:[]},aws_iam_access_key:{loss:"credentials",replaces:["user"]},azurerm_virtual_network:{kind:"network",parent:[oe],identity:["name","location"]},azurerm_subnet:{kind:"subnet",parent:[oe,"virtu\
al_network_name"],identity:["name"]},azurerm_network_security_group:{parent:[oe],identity:["name","location"]},azurerm_route_table:{parent:[oe],identity:["name","location"]},azurerm_route:{kind:"route",
parent:[oe,"route_table_name"],identity:["name"]},azurerm_subnet_network_security_group_association:ne("subnet_id","network_security_group_id"),azurerm_subnet_route_table_association:ne("subnet_id","r\
oute_table_id"),azurerm_subnet_nat_gateway_association:ne("subnet_id","nat_gateway_id"),azurerm_nat_gateway:{kind:"gateway",parent:[oe],identity:["name"]},azurerm_public_ip:{loss:"public-ip",parent:[oe],
identity:["name"]},azurerm_managed_disk:{loss:"data",parent:[oe],identity:["name"]},azurerm_storage_account:{loss:"data",identity:["name"]},google_compute_network:{kind:"network",identity:["name"]},google_compute_subnetwork:{
kind:"subnet",parent:["network"],identity:["name","region","ip_cidr_range"]},google_compute_route:{kind:"route",parent:["network"],identity:["name","dest_range"]},google_compute_router_nat:{kind:"gate\
way",parent:["router"],identity:["name","region"]},google_compute_address:{loss:"public-ip",identity:["name","region"]},google_compute_disk:{loss:"data",identity:["name","zone"]},google_sql_database_instance:{
loss:"data",identity:["name"]},google_storage_bucket:{loss:"data",identity:["name"]}})),ji={},M=e=>Lr.get(e)??ji,fi=e=>Lr.has(e);function Gt(e){let{parent:t=[],identity:r=[],replaces:s=[]}=M(e);return[
...t,...r,...s]}var qt=e=>/_(availability_zones|compute_zones|availability_domains)$/.test(e);function J(e){let[,t,r]=typeof e=="string"&&/^([\da-f.:]+)\/(\d{1,3})$/i.exec(e)||[];if(!t)return;let s=t.
includes(":")?128:32,i=s===32?Ti(t):zi(t),a=Number(r);if(i===void 0||a>s)return;let o=1n<<BigInt(s-a),l=i-i%o;return{width:s,prefix:a,start:l,end:l+o}}function Ti(e){let t=e.split(".");if(!(t.length!==
4||!t.every(r=>/^\d+$/.test(r)&&Number(r)<256)))return BigInt(t.reduce((r,s)=>r*256+Number(s),0))}function zi(e){let[t=[],r]=e.split("::").map(a=>a?a.split(":"):[]),s=r?Math.max(0,8-t.length-r.length):
0,i=[...t,...Array(s).fill("0"),...r??[]];if(!(i.length!==8||!i.every(a=>/^[\da-f]{1,4}$/i.test(a))))return BigInt(`0x${i.map(a=>a.padStart(4,"0")).join("")}`)}function Ht(e,t){if(e===32)return[24n,16n,
8n,0n].map(s=>t>>s&255n).join(".");let r=t.toString(16).padStart(32,"0").match(/.{4}/g)??[];return new URL(`http://[${r.join(":")}]`).hostname.slice(1,-1)}var Kt=({width:e,start:t,prefix:r})=>`${Ht(e,
t)}/${r}`,Xt=e=>e.end-e.start;function Yt(e,t,r){if(t<e.prefix||t>e.width||r<0n)return;let s=1n<<BigInt(e.width-t),i=e.start+r*s;return i<e.end?{width:e.width,prefix:t,start:i,end:i+s}:void 0}function Ni(e,t){
let r=1n<<BigInt(e.width-t),s=e.start-e.start%r;return{width:e.width,prefix:t,start:s,end:s+r}}var Ke=class{exact=new Map;inside=new Map;add(e,t){this.exact.set(yt(e),t);for(let r of Fr(e))this.inside.
set(r,t)}overlapping(e){let t=Fr(e).find(r=>this.exact.has(r));return t===void 0?this.inside.get(yt(e)):this.exact.get(t)}},yt=({width:e,start:t,prefix:r})=>(e===32?"4":"6")+t.toString(2).padStart(e,"\
0").slice(0,r);function Fr(e){let t=yt(e);return Array.from(t,(r,s)=>t.slice(0,t.length-s))}var Se={address:"",path:"",name:"",key:void 0},z=(e,t)=>e?`${e}.${t}`:t,ee=e=>e===void 0?"":`[${typeof e=="n\
umber"?e:at(e)}]`,Zt=e=>e.parent?z(Zt(e.parent),`module.${e.name}${ee(e.key)}`):"",xe=e=>e.parent?[...xe(e.parent),e]:[],Rr=/module\.([^.[]+)(?:\[(?:(\d+)|"((?:[^"\\]|\\.)*)")\])?\.?/gsy,Ii=class{known=new Map(
[["",Se]]);get(e){let t=this.known.get(e);if(t)return t;let r=Se;for(let s of e.matchAll(Rr)){let[i,a="",o,l]=s,n=e.slice(0,s.index+i.length).replace(/\.$/,""),d=o!==void 0?Number(o):l===void 0?void 0:
Wt(l);r=this.known.get(n)??{address:n,path:z(r.path,`module.${a}`),name:a,key:d,parent:r},this.known.set(n,r)}return r}};function Bi(e){return Array.from(e.matchAll(Rr),([t])=>t).join("").replace(/\.$/,
"")}var Pi=(e,t)=>typeof e=="number"&&typeof t=="number"?e-t:Oe(String(e??""),String(t??""));function Qt(e){let t=e.map(r=>{let s=r.split(/\*+/).map(i=>i.replace(/[\\^$.+?()[\]{}|]/g,"\\$&"));return new RegExp(
`^${s.join(".*")}($|[.[])`,"s")});return r=>t.some(s=>s.test(r))}var G=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);function $(e,t){if(!(typeof e!="object"||e===null||!Object.hasOwn(e,t)))return e[t]}
function C(e,t){let r=e;for(let s of t)r=$(r,s);return r}var q=e=>typeof e=="string"?e:void 0,te=e=>Array.isArray(e)?e:[],W=e=>G(e)?e:{};function Ei(e){return typeof e!="object"||e===null?!e:Object.keys(
e).length===0}function T(e){if(typeof e=="string")return e;if(e===void 0||Ei(e))return"";if(Array.isArray(e))return JSON.stringify(e.map(T));if(!G(e))return String(e);let t=Object.keys(e).sort().map(r=>[
r,T(e[r])]).filter(([,r])=>r);return t.length?JSON.stringify(t):""}function Re(e){if(typeof e!="object"||e===null)return e===!0;for(let t in e)if(Re(e[t]))return!0;return!1}function me(e,t){let r=e;for(let s of t){
if(!r||r===!0)return r===!0;r=$(r,s)}return Re(r)}function Xe(e,t){if(typeof e=="string"||typeof e=="number")t(e);else if(typeof e=="object"&&e!==null)for(let r of Object.values(e))Xe(r,t)}function H(e){
let t=[];return Xe(e,r=>typeof r=="string"&&t.push(r)),t}var Li=/^(data\.[^.]+\.[^.[]+|[^.]+\.[^.[]+)(.*)$/s,Fi=20,Ri=class{constructor(e,t){this.variables=t,this.index("",W($(e,"root_module")))}variables;modules=new Map;calls=new Map;blocks=new Map;traced=new Map;written;index(e,t){
this.modules.set(e,t);for(let r of te(t.resources).filter(G))this.blocks.set(z(e,`${r.mode==="data"?"data.":""}${r.type}.${r.name}`),r);for(let[r,s]of Object.entries(W(t.module_calls)))this.calls.set(
z(e,`module.${r}`),W(s)),this.index(z(e,`module.${r}`),W($(s,"module")))}get blockNames(){return[...this.blocks.keys()]}declares(e){return this.blocks.has(e)}variablesOf(e){return W(this.modules.get(e)?.
variables)}argumentsOf(e){return W(this.blocks.get(e)?.expressions)}foreignCall(e){for(let t of xe(e)){let r=q(this.calls.get(t.path)?.source);if(r&&!er(r))return{module:t,source:Di(r)}}}argumentSources(e,t){
let r=`${e.type}.${e.name}`;return j(this.traced,`${e.module.address}\0${r}\0${t}`,()=>this.trace($(this.argumentsOf(z(e.module.path,r)),t),e.module,0))}repetitionSources({module:e,type:t,name:r}){return this.
trace(vt(this.blocks.get(z(e.path,`${t}.${r}`))),e,0)}callSources(e){return e.parent?this.trace(vt(this.calls.get(e.path)),e.parent,0):[]}inputSources(e){return Object.keys(e.parent?W(this.calls.get(e.
path)?.expressions):this.variables).flatMap(t=>this.traceVariable(t,"",e,0))}isWrittenOut(e){return this.written??=new Set([...H(this.variables),...[...this.calls.values(),...this.blocks.values()].flatMap(
({expressions:t})=>H(t)),...[...this.calls.values(),...this.blocks.values()].flatMap(t=>H(vt(t))),...[...this.modules].flatMap(([t,r])=>t?H(r.variables):[])]),this.written.has(e)}sensitiveValues(){return[
...this.modules.keys()].flatMap(e=>Object.entries(this.variablesOf(e)).filter(([,t])=>$(t,"sensitive")===!0).flatMap(([t,r])=>[$(r,"default")??null,(e?$(this.input(e,t),"constant_value"):$(this.variables,
t))??null]))}copiesObjects(e,t){let r=Ye($(this.argumentsOf(e),t)).filter(s=>s!=="count.index");return r.length>0&&!r.some(s=>/^(var|local|each)\./.test(s))}readsSensitive(e,t){let r=/^(?:module\.[^.]+\.)*/.
exec(e)?.[0].slice(0,-1)??"";return this.isSensitive($(this.argumentsOf(e),t),r)}isSensitive(e,t){return Ye(e).some(r=>{let s=/^var\.([^.[]+)/.exec(r)?.[1];return s?$($(this.variablesOf(t),s),"sensiti\
ve")===!0?!0:t!==""&&this.isSensitive(this.input(t,s),t.replace(/\.?module\.[^.]+$/,"")):!1})}input(e,t){return $(this.calls.get(e)?.expressions,t)}trace(e,t,r){if(r>Fi)return[];let s=Ye(e);return s.filter(
i=>!s.some(a=>a.startsWith(`${i}.`)||a.startsWith(`${i}[`))).flatMap(i=>{let[,a="",o=""]=Li.exec(i)??[],[l,n=""]=a.split(".");return l==="var"?this.traceVariable(n,o,t,r):l==="module"?this.traceOutput(
n,o,t,r):!l||["path","terraform","self"].includes(l)?[]:[{kind:Ci.get(l)??"resource",module:t,name:a,rest:o}]})}traceVariable(e,t,r,s){let i={kind:"variable",module:r,name:`var.${e}`,rest:t};if(!r.parent)
return[{...i,value:$(this.variables,e)}];let a=this.input(r.path,e);if(a===void 0)return[{...i,value:$($(this.variablesOf(r.path),e),"default")}];let o=this.trace(a,r.parent,s+1);if(o.length)return o.
map(n=>({...n,rest:n.rest+t}));let l=$(a,"constant_value");return[{kind:"input",module:r.parent,name:`module.${r.name}.${e}`,rest:t,value:l}]}traceOutput(e,t,r,s){let[,i="",a,o=""]=/^(\[.*?\])?(?:\.([^.[]+))?(.*)$/s.
exec(t)??[],l=z(r.path,`module.${e}`),n={address:z(r.address,`module.${e}${i}`),path:l,name:e,key:void 0,parent:r},d=W(this.modules.get(l)?.outputs);return this.trace(a?$(d,a):d,n,s+1).map(u=>({...u,rest:u.
rest+o}))}},Ci=new Map([["local","local"],["data","lookup"],["count","position"],["each","each"]]),vt=e=>e?.count_expression??e?.for_each_expression;function Ye(e){return typeof e!="object"||e===null?
[]:k(Object.entries(e).flatMap(([t,r])=>t==="constant_value"?[]:t==="references"?H(r):Ye(r)))}var er=e=>/^\.\.?[/\\]/.test(e),Di=e=>e.replace(/\/\/[^/]*@/,"//").replace(/\?.*/s,""),N=e=>z(e.module.address,
e.name),Z=e=>z(e.module.path,e.name),ue=e=>!["position","each","resource"].includes(e.kind),Wi=new Set(["id","arn","self_link","tags_all","effective_labels","terraform_labels","timeouts"]),Ui=16,Vi=/^(name|Name|identifier|bucket|display_name|username|email|account_id|filename)$/,
Ji=/^(availability_zone(_id)?|az|zone|region|location)$/,Gi=/^[a-z]{2}(-[a-z]+)+-\d[a-z]$/,L=e=>e.join("\0"),Cr=(e,t)=>e.length>0||!Wi.has(t),Dr=e=>typeof e!="object"||e===null||Array.isArray(e)&&e.length>
Ui;function Te(e,t,r=[]){for(let s in e){let i=e[s];if(!i||!Cr(r,s))continue;let a=Array.isArray(e)?Number(s):s;Dr(i)?t([...r,a],i):Te(i,t,[...r,a])}}var P=e=>e[0]==="tags"||e[0]==="labels";function Ce(e,t,r){
let s=String(t.findLast(i=>typeof i=="string"));return typeof r=="boolean"?"flag":M(e).parent?.includes(String(t[0]))?"parent":J(r)?"range":Vi.test(s)?"name":Ji.test(s)||!P(t)&&Gi.test(String(r))?"zon\
e":"other"}var x=(e,t)=>T(C(e.before,t)),A=(e,t)=>me(e.unknown,t)?void 0:T(C(e.after,t));function tr(e,t){let r=[];return e.before===t.after||(Te(e.before,(s,i)=>{let[a,o]=[T(i),A(t,s)];a!==o&&r.push(
{path:s,from:a,to:o})}),Te(t.after,(s,i)=>{x(e,s)===""&&r.push({path:s,from:"",to:T(i)})})),r}function fe(e,t){if(e[0]!==t[0])return!1;let[r,s]=[e,t].map(i=>i.filter(a=>typeof a=="string"));return r.every(
(i,a)=>a>=s.length||i===s[a])}var ce=e=>e.filter(t=>typeof t=="string").join("."),Wr=_e(e=>v(e.lookups,({module:t})=>t)),qi=_e(e=>v(e.lookups,({block:t})=>t));function Hi(e,t){return[...xe(t).reverse(),
Se].flatMap(r=>Wr(e).get(r)??[])}function ge(e,t){return t.flatMap(r=>{if(r.kind==="local")return Hi(e,r.module);let s=r.kind==="lookup"&&qi(e).get(Z(r))||[],i=Wr(e).get(r.module)?.filter(({block:a})=>a===
Z(r));return i?.length?i:s})}var bt=e=>qt(e.type)?te(e.values?.names):[],Ur=e=>e.news.length-e.olds.length,Vr=e=>e.news.length>e.kept,Jr=e=>e.olds.length>e.kept,Gr=e=>e.toSorted((t,r)=>t.start<r.start?
-1:1),Ki=e=>e.tiers.some(t=>Vr(t)||Jr(t)),Xi=_e(({tiers:e})=>{let[t,r]=[new Ke,new Ke];for(let{olds:s,news:i}of e){for(let a of s)t.add(a,!0);for(let a of i)r.add(a,!0)}return{held:t,wanted:r,anyGain:e.
some(Vr),anyLoss:e.some(Jr)}});function qr(e,t){if(e.changed.some(({from:o,to:l})=>o.prefix!==l.prefix))return!1;let{held:r,wanted:s,anyGain:i,anyLoss:a}=Xi(t);return e.changed.every(({from:o,to:l})=>{
let[n,d]=[s.overlapping(o),r.overlapping(l)];return n&&d||n&&i||d&&a})}function Hr(e,t){let[r,s]=[Gr(e.olds),Gr(e.news)],i=o=>Number((o.start-t.range.start)/Xt(o)),a=r.slice(0,s.length).map((o,l)=>i(s[l])-
i(o));return k(a).length===1?[i(r[0]),i(s[0])]:void 0}var Kr=e=>Math.max(e.tiers.length,4);function Yi(e,t){let[r,s]=Hr(e,t)??[0,0];return t.tiers.some(i=>{let a=(s-r)/Ur(i);return Number.isInteger(a)&&
a>=1&&a<=Kr(t)&&r>=a*i.olds.length})}var Xr=e=>[-2,-1,1,2].map(t=>e+t).filter(t=>t>1);function Zi(e,t,r){let[s,i]=Hr(e,t)??[0,0],a=i/r;return Number.isInteger(a)&&a>=1&&a<=Kr(t)&&Xr(r).includes(s/a)}function Qi(e,t){
let[r,s]=[e.olds,e.news].map(i=>k(i.map(({prefix:a})=>a)));if(!(r?.length!==1||s?.length!==1||r[0]===s[0]))return[r[0]-t.range.prefix,s[0]-t.range.prefix]}var Ze=e=>Math.ceil(Math.log2(e));function ea([
e,t],r){return[[Le(r.tiers.map(({olds:s})=>s.length)),Le(r.tiers.map(({news:s})=>s.length))],...r.tiers.map(({olds:s,news:i})=>[s.length,i.length])].some(([s,i])=>[1,2,3,4,5,6,8].some(a=>{let o=e-Ze(a*
s);return o>=0&&(o===0||a===1)&&t-Ze(a*i)===o}))}function ta([e,t],r,s){let i=r.tiers.filter(({changed:a})=>a.length).length;return t===Ze(i*s)&&Xr(s).some(a=>e===Ze(i*a))}var ra=([e,t],r)=>r.tiers.some(
s=>Math.sign(Ur(s))===Math.sign(t-e)),sa=/^[a-z]+\d(-[a-z\d]+)*-az\d$/,ia=/^(us|eu|ap|sa|ca|me|af|il|cn|mx|asia|australia|europe|[a-z]+america)(-[a-z]+)+-?\d[a-z]?$/,rr=e=>sa.test(e)||ia.test(e)||/\/\d+$/.
test(e);function aa(e,t){let r=[...e,...t];if(r.every(({key:n})=>typeof n=="number"))return[ze(e,t,Number)];if(!(r.every(({key:n})=>typeof n=="string"&&/\d/.test(n))&&!e.some(({key:n})=>rr(String(n)))))
return[ze(e,t)];let s=Yr(e,t);if(s)return[ze(e,t,s)];let i=({key:n})=>String(n).replace(/\d+/g,"#"),[a,o]=[v(e,i),v(t,i)],l=k([...a.keys(),...o.keys()]).map(n=>{let[d,u]=[a.get(n)??[],o.get(n)??[]];return ze(
d,u,Yr(d,u))});return l.every(n=>n.positionOf)&&l.some(n=>n.olds.length>1||n.news.length>1)?l:[ze(e,t)]}function ze(e,t,r){let s=(i,a)=>r?r(i.key)-r(a.key):Pi(i.key,a.key);return{olds:e.sort(s),news:t.
sort(s),...r&&{positionOf:r}}}function Yr(e,t){let[r]=[...e,...t],s=/^\d+$/.test(String(r?.key));if(!(e.length<2&&t.length<2&&!s&&!/\b0\b|_0/.test(String(r?.key))))for(let i of[0,-1]){let a=o=>Number(
String(o).match(/\d+/g)?.at(i));for(let o of[0,1]){let l=n=>{let d=n.map(({key:u})=>a(u)-o);return Y(d)&&d.every(u=>u>=0&&u<n.length)};if(l(e)&&l(t))return n=>a(n)-o}}}var _=e=>"action"in e;function oa(e){
let t=new Map,r=s=>j(t,s,()=>{let{key:i,address:a}=s,o={key:i,address:a,module:s,blocks:new Map,calls:new Map,hasOld:!1,hasNew:!1,changes:!1};return s.parent&&B(r(s.parent).calls,s.path,o),o});r(Se);for(let[
s,i]of v(e,a=>a.module)){r(s).blocks=v(i,n=>n.block);let[a,o,l]=[i.some(Zr),i.some(Qr),i.some(kt)];for(let n=s;n;n=n.parent){let d=r(n);d.hasOld||=a,d.hasNew||=o,d.changes||=l}}return t}var Zr=e=>_(e)?
e.before!==void 0:e.hasOld,Qr=e=>_(e)?e.after!==void 0:e.hasNew,kt=e=>_(e)?e.action!=="keep":e.changes;function na(e,t){let r=[],s=(i,a,o=[])=>{let l=e!==t||a.some(kt);for(let{olds:n,news:d,positionOf:u}of aa(
a.filter(Zr),o.filter(Qr))){let f=(t??e).module;r.push({block:i,module:e.module,newModule:f,olds:n,news:d,positionOf:u,changes:l,carriers:[],state:"open"})}};for(let[i,a]of e.blocks)s(i,a,t?.blocks.get(
i));for(let[i,a]of e.calls)s(i,a,t?.calls.get(i));return r}function we(e){return _(e)?new Map([["",e]]):new Map(re(e).map(t=>[t.address.slice(e.address.length+1),t]))}function re(e){return _(e)?[e]:[...[
...e.blocks.values()].flat(),...[...e.calls.values()].flat().flatMap(re)]}var ye=e=>e.positionOf!==void 0&&e.olds.length>0&&Math.max(e.olds.length,e.news.length)>1,$t={confidence:"certain",motion:"sli\
des"};function la(e){let t=new Map;for(let r of e.series){if(r.state==="dropped"||!r.changes||!r.olds.every(_))continue;let s=e.columns(r);for(let i of s.filter(({role:a,path:o})=>a==="range"&&!P(o)))
for(let[a,o]of da(e,r,i))B(t,a,o);if(!r.positionOf)for(let i of s)ca(e,r,i)}for(let r of t.values()){let s=r.filter(({changed:d})=>d.length);if(!s.length)continue;let[{slot:i,path:a}]=s[0].pins,o={tiers:r,
range:lt(e,i,a)},l=s.map(d=>es(e,d,ua(e,d,o))).filter(V),n=r.filter(({series:d})=>d.state==="shifted"&&d.olds.length!==d.news.length);for(let d of l){let u=n[0]&&e.origins.get(n[0].series);e.clusters.
join(u??l[0],d)}}}function da(e,t,r){let s=new Map,{kind:i,parent:a=[]}=M(r.sample.type),o=(l,n,d)=>{let u=a.length?a.map(c=>n(l,[c])).join():l.module.path,f=`${i??l.type} ${d.width} ${u}`;return s.has(
f)||s.set(f,{series:t,column:r,olds:[],news:[],changed:[],kept:0,pins:[]}),s.get(f)};for(let l of t.news){let n=J(A(l,r.path));n&&o(l,A,n).news.push(n)}for(let l of t.olds){let n=x(l,r.path),d=J(n);if(!d)
continue;let u=o(l,x,d);u.olds.push(d);let f=e.destinationOf(l),c=f&&A(f,r.path),h=J(c);!h||!c||(u.kept++,c!==n&&(u.changed.push({from:d,to:h}),u.pins.push({slot:l,path:r.path,present:n,planned:c})))}
return s}function lt(e,t,r){let s=J(x(t,r)),i=e.links.from(t).flatMap(({target:n})=>H(n.before)),a=e.plan.configuration.argumentSources(t,r[0]??"").flatMap(({value:n})=>q(n)??[]),o=n=>n?.width===s.width&&
n.prefix<s.prefix&&n.start<=s.start&&s.end<=n.end,l=(s.width===32?[16,8]:[56,48,32]).find(n=>n<s.prefix)??0;return[...a,...i].map(J).find(o)??Ni(s,l)}function ua(e,t,r){let{plan:s}=e,i=e.columnSources(
t.column),a=e.repetitionSources(t.series).filter(ue);if(t.pins.every(({planned:u})=>s.configuration.isWrittenOut(u)))return!t.series.positionOf&&[...i,...a].some(({value:u})=>fa(u,t.pins[0]?.planned))&&
qr(t,r)?$t:void 0;if(!t.series.positionOf&&sr(i,a))return;let o=ge(s,i).find(u=>bt(u).length),l=o?bt(o).length:0,n=Qi(t,r);if(n){let u="is resized";return ea(n,r)&&_t(i,a)?{confidence:"certain",motion:u}:
o&&ta(n,r,l)?{confidence:"certain",motion:u,lookup:o}:ra(n,r)&&_t(i,a)?{confidence:"likely",motion:u}:void 0}if(qr(t,r)||Yi(t,r)&&_t(i,a))return $t;let d=!Ki(r);return o&&d&&Zi(t,r,l)?{...$t,lookup:o}:
void 0}var fa=(e,t)=>Array.isArray(e)&&e.includes(t??null),_t=(e,t)=>!e.length&&!t.length||e.some(({value:r})=>typeof r!="string");function sr(e,t){return[...e,...t].some(({value:r})=>{let s=!1;return typeof r==
"object"&&Xe(r,i=>s||=/^\d+$/.test(String(i))),s})}function es(e,t,r){if(!r)return;let{series:s,column:i}=t,a={cause:"derived-value",sources:e.columnSources(i),series:s,path:i.path,...r};for(let o of t.
pins){B(e.pins,o.slot,o),e.origins.set(o.slot,a);let l=e.originAround(o.slot);l&&e.clusters.join(l,a)}return a}function ca(e,t,r){let{path:s,role:i,sample:a}=r;if(i==="range"||r.targets||!e.forces(a.type,
s))return;let o=t.olds.filter(c=>e.destinationOf(c)===c),l=o.map(c=>({slot:c,path:s,present:x(c,s),planned:A(c,s)??""})).filter(c=>c.present!==c.planned),[n,d]=[new Set(r.olds),new Set(r.news)];if(!l.
length||!l.every(c=>c.planned&&(n.has(c.planned)||d.has(c.present))))return;let u=new Set(e.repetitionSources(t).map(N));if(!e.columnSources(r).some(c=>u.has(N(c))&&Array.isArray(c.value)))return;let f={
series:t,column:r,pins:l,olds:[],news:[],changed:[],kept:o.length};es(e,f,{confidence:"likely",motion:"slides"})}var ir=["index-shift","derived-value","rekeyed","unknown-value","positional-pick","reor\
dered-list"];function ts(e,t){let r=[],s=new Map,[i,a]=[e.olds.map(we),e.news.map(we)],o=(l,n,d,u,f,c)=>{if(Dr(c)){if(!f.column){let{path:h}=f,[p,g]=[Array(i.length).fill(""),Array(a.length).fill("")];
f.column={part:l,sample:n,path:h,role:Ce(n.type,h,c),targets:void 0,olds:p,news:g},r.push(f.column)}f.column[d][u]=typeof c=="string"?c:T(c);return}for(let h in c){let p=c[h];if(!p||!Cr(f.path,h))continue;
f.next??=new Map;let g=f.next.get(h);g||(g={path:[...f.path,Array.isArray(c)?Number(h):h],column:void 0,next:void 0},f.next.set(h,g)),o(l,n,d,u,g,p)}};for(let[l,n]of[["olds",i],["news",a]])n.forEach((d,u)=>{
for(let[f,c]of d){let h=j(s,f,()=>({path:[],column:void 0,next:void 0}));o(f,c,l,u,h,(l==="olds"?c.before:c.after)??{})}});for(let l of r){let{part:n,path:d,role:u}=l;for(let f=0;f<a.length;f++)me(a[f]?.
get(n)?.unknown,d)&&(l.news[f]=void 0);!P(d)&&(u==="other"||u==="parent")&&ha(l,i,t)}return r}function ha(e,t,r){let s=e.olds.map((i,a)=>i?r.targetOf(t[a]?.get(e.part),i):void 0);s.some(V)&&(e.targets=
s,e.role==="other"&&(e.role="link"))}var Ne=({olds:e,news:t})=>e.every((r,s)=>s>=t.length||t[s]===r),rs=e=>Y(e.olds)&&Y(e.news)&&!e.olds.includes("");function ss({olds:e,news:t}){let r=new Set(e.filter(
(s,i)=>t[i]!==s&&(i>=t.length||t[i]!==void 0)));if(t.some(V))for(let[s,i]of e.entries())t[s]===void 0&&r.add(i);return t.filter((s,i)=>s&&s!==e[i]&&r.has(s)).length}function De(e){let t=r=>e.every((s,i)=>s?.
match(/\d+/g)?.some(a=>Number(a)===i+r));return t(0)||t(1)}var is="(to be created)";function pa(e,t){let{targets:r}=t;if(!r)return t;let s=(i,a)=>i?wt(i)?is:i.address:`(gone ${a})`;return{...t,olds:t.
olds.map((i,a)=>r[a]?s(e.destinationOf(r[a]),a):i),news:t.news.map(i=>i===void 0?is:e.links.ownerOf(i)?.address??i)}}function ma(e,t,r){let s=t.olds.every(_)?new Set:wa(r),i=r.filter(a=>!s.has(a)&&ga(
e,t,a));return i.every(({role:a})=>a==="range")&&i.every(a=>ya(e,t,a))?[]:i}function ga(e,t,r){let s=ss(r);if(!s||r.role==="flag")return!1;if(r.role!=="other"||e.forces(r.sample.type,r.path))return!0;
if(r.olds.every(a=>/^[\d.]*$/.test(a))||!rs(r))return!1;let i=new Set(e.repetitionSources(t).map(N));return e.columnSources(r).some(a=>i.has(N(a)))||s>2||t.olds.length!==t.news.length||P(r.path)}function wa(e){
let t=e.filter(({part:i,role:a})=>i.endsWith("]")&&(a==="zone"||a==="range")),r=[...v(t,({sample:i})=>i.block).values()].filter(i=>{let a=[...v(i,({part:l})=>l).values()],o=(l,n)=>a.map(d=>d.map(u=>u[l][n]??
"").filter(u=>u).join());return i[0]?.news.every((l,n)=>{let d=new Set(o("olds",n));return o("news",n).every(u=>!u||d.has(u))})}),s=new Set(r.map(i=>i[0]?.sample.block));return new Set(e.filter(({sample:i,
part:a})=>a.endsWith("]")&&s.has(i.block)))}function ya(e,t,r){let{olds:s}=r,i=r.news.filter(V);if(i.every(u=>e.plan.configuration.isWrittenOut(u)))return!1;let[a,o]=s.length<i.length?[s,new Set(i)]:[
i,new Set(s)];if(a.every(u=>o.has(u)))return!1;let l=s.slice(0,i.length).map((u,f)=>(J(i[f])?.start??0n)-(J(u)?.start??0n));if(k(l).length>1)return!1;let n=new Set(e.repetitionSources(t).map(N)),d=e.columnSources(
r);return!(s.length===i.length&&d.length>0&&d.every(u=>n.has(N(u))))}function as(e){let t=e.filter(({role:r})=>r==="zone");return e.find(r=>r.role==="name"&&Ne(r)&&Y(r.olds)&&r.olds.length>1&&!De(r.olds)&&
!t.some(s=>os(r,s)))}function os(e,t){return new Set(t.olds).size<2?!1:e.olds.every((r,s)=>{let i=t.olds[s]??"";return r.includes(i)||r.split(/[^a-z]+/i).includes(i.slice(-1))})}function va(e,t,r){let s=Array(
r[0]).fill(void 0),i=new Set,a=e.filter(({role:o})=>o==="parent");for(let o of ba(e,t)){let l=[...a,...o],n=(f,c)=>l.map(h=>h[f][c]??"?").join("\0"),d=v(ns(r[1]).filter(f=>!i.has(f)),f=>n("news",f)),u=ns(
r[0]).filter(f=>s[f]===void 0);for(let[f,c]of v(u,h=>n("olds",h)))for(let[h,p]of ka(c,d.get(f)??[]))s[h]=p,i.add(p)}return s.map((o,l)=>o??(l<r[1]&&!i.has(l)?l:void 0))}function ba(e,t){let r=l=>t.filter(
n=>n.role===l),s=e.filter(l=>t.includes(l)||!l.news.includes(void 0)),i=t.filter(({role:l})=>l!=="range"),a=r("range").length?t.filter(({role:l})=>l!=="name"):[],o=r("name").length?r("name").filter(rs).
map(l=>[l]):[r("zone")];return[s,t,i,a,...o].filter(l=>l.length)}function ka(e,t){let r=new Set(e.length===t.length?[]:$a(e,t)),s=t.filter(a=>!r.has(a)),i=e.filter(a=>!r.has(a)).slice(0,s.length);return[
...Array.from(r,a=>[a,a]),...i.map((a,o)=>[a,s[o]])]}function $a(e,t){let r=new Set(t);return e.filter(s=>r.has(s))}var ns=e=>Array.from({length:e},(t,r)=>r);function We(e,t,r){let s=r.targets?.map(a=>a&&
e.positionalEntry(a)),i=s?.[0]&&e.seriesOf(s[0]);return!s||!i||i===t||!St(t,i)?void 0:r.news.every((a,o)=>a===void 0||o>=r.olds.length||a===r.olds[o])&&s.every((a,o)=>a===i.olds[o])?i:void 0}var St=(e,t)=>e.
olds.length===t.olds.length&&e.news.length===t.news.length,_a=class{constructor(e){this.world=e}world;users;firm=new Map;spreadFrom(e){let t=[...e],r=(s,i)=>{for(let a of i)a.state==="open"&&!this.isFirm(
a)?(this.follow(a,s),t.push(a)):a.state==="shifted"&&this.join(s,a)};for(let s of t){let i=this.usersOf(s).filter(a=>St(a,s)&&this.targetsOf(a).includes(s));r(s,[...i,...this.targetsOf(s),...this.countedAlike(
s)])}return t.flatMap(s=>this.usersOf(s)).filter(({state:s,olds:i})=>s==="open"&&i.every(_))}joinSameList(){let e=this.world.series.filter(r=>r.state==="shifted"),t=new Map;for(let r of e){let{sources:s}=this.
world.origins.get(r),i=s.filter(({value:o})=>o===void 0||typeof o=="object");for(let o of i.filter(l=>this.holdsMembers(r,l.value)))B(t,N(o),r);s.length||B(t,`${r.module.address} ${this.order(r)}`,r);
let a=r.carriers.find(({role:o})=>o==="zone");a&&B(t,`${r.module.address} ${k(a.olds)} ${k(a.news)}`,r)}for(let[r,...s]of t.values())for(let i of s)this.join(r,i)}holdsMembers(e,t){return Array.isArray(
t)||e.carriers.some(({path:r})=>!P(r))}order(e){return e.olds.map(t=>this.world.destinationOf(t)?.key).join()}join(e,t){this.world.clusters.join(this.world.origins.get(e),this.world.origins.get(t))}follow(e,t){
let{world:r}=this;e.state="shifted";let{confidence:s}=r.origins.get(t);r.origins.set(e,{cause:"index-shift",confidence:s,sources:[],series:e}),this.join(t,e);let i=new Map(t.news.map((a,o)=>[a,o]));for(let[
a,o]of t.olds.entries()){let l=r.destinationOf(o);r.send(e.olds[a]??o,l&&e.news[i.get(l)])}}isFirm(e){return j(this.firm,e,()=>{let t=this.world.columns(e),r=as(t);if(t.some(i=>i.role==="zone"&&M(i.sample.
type).kind==="subnet"&&new Set(i.olds).size>1&&Ne(i))||r&&!P(r.path))return!0;this.firm.set(e,!1);let s=this.targetsOf(e,!0);return!s.some(({state:i})=>i==="shifted")&&s.some(i=>this.isFirm(i))})}targetsOf(e,t=!1){
let{world:r}=this;return r.columns(e).filter(({targets:s,sample:i,path:a})=>s&&(!t||r.forces(i.type,a))).map(s=>We(r,e,s)).filter(V)}usersOf(e){let{world:t}=this;if(!this.users){this.users=new Map;for(let r of t.
series.filter(ye))for(let{target:s}of re(r.olds[0]).flatMap(i=>t.links.from(i))){let i=t.positionalEntry(s);i&&B(this.users,t.seriesOf(i),r)}}return k(this.users.get(e)??[]).filter(r=>r.state!=="dropp\
ed")}countedAlike(e){let{world:t}=this;if(!e.carriers.length)return[];let r=t.repetitionSources(e).filter(o=>ue(o)&&typeof o.value!="boolean"),s=new Set(e.carriers.flatMap(o=>t.columnSources(o)).map(N)),
i=e.carriers.every(({role:o})=>o==="range"),a=new Set(r.map(N).filter(o=>!i||s.has(o)));return(v(t.seriesBeside(e),({state:o})=>o).get("open")??[]).filter(o=>ye(o)&&St(e,o)&&t.repetitionSources(o).some(
l=>a.has(N(l))||Z(l)===e.block)&&!this.readsPosition(o))}readsPosition(e){let[t]=e.olds;if(!t||!_(t))return!0;let{configuration:r}=this.world.plan;return Object.keys(r.argumentsOf(t.block)).filter(s=>!P(
[s])).some(s=>r.argumentSources(t,s).some(({kind:i})=>i==="position"||i==="each"))}};function Sa(e){let t=new _a(e),r=new Set,s=new Set,i=o=>{for(let l of t.spreadFrom(o))!l.changes&&!s.has(l)&&r.add(
l)},a=o=>{if(r.delete(o)){s.add(o);for(let l of ls(e,o))a(l);o.state==="open"&&ds(e,o)&&i([o])}};for(let o=0;o<e.series.length;){let l=[];for(;o<e.series.length;o++){let n=e.series[o];n.state!=="open"||
!n.changes||!ye(n)||(n.olds.every(_)&&ls(e,n).length?r.add(n):ds(e,n)&&l.push(n))}i(l);for(let n of r)a(n)}t.joinSameList()}function ls(e,t){return e.columns(t).filter(r=>r.targets&&!We(e,t,r)).map(({
targets:r})=>r?.find(V)).map(r=>r&&e.positionalEntry(r)).map(r=>r&&!`${t.module.address}.`.startsWith(`${r.address}.`)?e.seriesOf(r):void 0).filter(r=>r!==void 0&&r!==t)}function ds(e,t){let r=!t.olds.
every(_);if(r&&!Ma(e,t))return!1;let s=e.columns(t).filter(d=>!d.targets||!(We(e,t,d)||r&&Oa(t,d))).map(d=>pa(e,d)),i=ma(e,t,s);if(!i.length)return!1;let a=as(s);if(a&&xa(e,a,i))return!1;let o=va(s,i,
[t.olds.length,t.news.length]);if(o.every((d,u)=>d===void 0||d===u))return!1;t.state="shifted",t.carriers=i;let l=i.flatMap(d=>e.columnSources(d)),n=a?"likely":Aa(i,o);e.origins.set(t,{cause:"index-sh\
ift",confidence:n,sources:l,series:t});for(let[d,u]of t.olds.entries())e.send(u,t.news[o[d]??-1]);return ja(e,t,s,o),!0}function Ma(e,t){let[r,s]=[t.olds,t.news].map(i=>i.filter(kt));return r.length*2>
t.olds.length||t.module!==t.newModule||ts({...t,olds:r,news:s},e.links).some(i=>ss(i)>0)}var Oa=(e,t)=>t.targets?.some((r,s)=>r?.address.startsWith(`${e.olds[s]?.address}.`))??!1;function xa(e,t,r){let s=new Set(
e.columnSources(t).map(N));return r.every(i=>{let a=e.columnSources(i);return a.length>0&&a.every(o=>s.has(N(o)))})}function Aa(e,t){let[r]=e;if(!e.every(({role:i})=>i==="link")||Y(r.olds))return"cert\
ain";let s=(i,a)=>r.olds[a]?.startsWith("(gone")||i!==void 0&&r.news[i]===r.olds[a];return t.every(s)?"certain":"likely"}function ja(e,t,r,s){let[i,...a]=t.carriers.filter(({path:u})=>!P(u)),o=r.find(
u=>u.role==="range"&&Ne(u));if(i?.role!=="zone"||a.length||!o||M(i.sample.type).kind!=="subnet"||t.olds.length!==t.news.length||Y(i.olds))return;let[l,n]=[new Set(i.news),new Set(s)],d=t.news.filter((u,f)=>!n.
has(f));for(let[u,f]of t.olds.entries())s[u]===void 0&&l.has(i.olds[u])&&e.send(f,d.shift())}var Ta=class{constructor(e){this.world=e}world;summaries=new Map;positions=new Map;columns=new Map;explains(e,{
path:t,to:r}){return this.world.entriesAround(e).some(s=>{let i=this.world.seriesOf(s),a=this.world.destinationOf(s);if(i?.state!=="shifted"||!a)return!1;let o=_(s)?"":e.address.slice(s.address.length+
1),l=j(this.columns,i,()=>new Map(this.world.columns(i).map(d=>[Qe(d),d]))).get(Qe({part:o,path:t})),n=j(this.positions,i,()=>new Map(i.news.map((d,u)=>[d,u]))).get(a);return l!==void 0&&this.isFromPosition(
i,l,n,r,a.key!==s.key)})}isFromPosition(e,t,r,s,i){let{held:a,isBound:o}=j(this.summaries,t,()=>({held:new Set(t.olds),isBound:Ne(t)}));if(t.role==="parent")return i&&t.olds[r]===s;if(o&&r>=e.olds.length)
return!0;if(s===void 0)return!1;let l=a.size<t.olds.length,n=e.carriers.filter(u=>Qe(u)!==Qe(t)),d=n.length<e.carriers.length;return t.role==="zone"&&l&&i&&!n.some(({role:u})=>u==="name"||u==="range")&&
d?!0:d&&t.role!=="range"&&e.carriers.some(({role:u})=>u==="name"||u==="range")?!1:a.has(s)&&(i||t.role==="range"||l)}},Qe=({part:e,path:t})=>`${e}\0${L(t)}`,za=({path:e,from:t})=>/^\d+(\.\d+){3}$/.test(
t)||/zone/.test(String(e[0]));function Na(e,t,{path:r}){let s=typeof r.at(-1)=="number"?r.slice(0,-1):r,[i,a]=[C(e.before,s),C(t.after,s)];return Array.isArray(i)&&Array.isArray(a)&&a.length>i.length}
var Ia=class{constructor(e){this.world=e,this.positional=new Ta(e)}world;fates=new Map;holders=new Map;positional;successions;fateOf(e){if(this.fates.has(e))return this.fates.get(e);this.fates.set(e,void 0);
let t=this.decide(e);return this.fates.set(e,t),t}decide(e){let{world:t}=this,r=t.destinationOf(e);if(!r)return e.action==="forget"?void 0:"doomed";if(e.reason==="replace_because_tainted"||e.reason===
"replace_by_request")return"doomed";let s=t.origins.get(e),i=r!==e;if(!i&&!R(e))return s;let a=t.links.from(e).filter(({path:l})=>this.forces(e,l));if(a.some(l=>this.fateOf(l.target)==="doomed"||Na(e,
r,l)))return"doomed";if(s&&s.cause!=="derived-value"&&s.cause!=="rekeyed")return s;let o=s??(i?t.originAround(e):void 0);for(let l of tr(e,r).filter(({path:n})=>this.forces(e,n))){let n=a.filter(({path:u})=>fe(
u,l.path)),d=this.disturbancesOf(n)[0]??this.explain(e,l,o,n.length>0)??(za(l)?this.disturbancesOf(a)[0]:void 0);if(!d&&(l.to!==void 0||n.length))return"doomed";o??=d}if(e.reason==="replace_by_trigger\
s"&&(o??=this.disturbancesOf(t.links.from(e).filter(({target:l})=>R(l)))[0]),o&&i)for(let l of this.disturbancesOf(a))t.clusters.join(l,o);return o??"doomed"}forces(e,t){let{world:r}=this;return r.isMoved(
e)?r.forces(e.type,t):e.replacePaths.length?e.replacePaths.some(s=>fe(s,t)):r.forces(e.type,t)||!e.reason&&r.links.from(e).some(s=>fe(s.path,t))}disturbancesOf(e){let t=({target:r})=>{let s=this.fateOf(
r);if(s!=="doomed")return s&&(R(r)||this.world.isMoved(r))?s:this.world.originAround(r)};return e.map(t).filter(V)}explain(e,t,r,s){let{world:i}=this,{path:a,from:o,to:l}=t;if(i.pins.get(e)?.some(c=>L(
c.path)===L(a)))return r;let n=i.originAround(e);if(n&&this.positional.explains(e,t))return l!==void 0&&!s&&B(i.pins,e,{slot:e,path:a,present:o,planned:l}),n;if(s||i.isMoved(e))return;let d=i.plan.configuration.
argumentSources(e,a[0]??""),u=d.filter(({kind:c})=>c==="resource").map(c=>this.holderOf(Z(c),o)).find(V)??(d.length?this.successorOf(o,l):void 0),f=u&&this.fateOf(u);return f==="doomed"?void 0:f}holderOf(e,t){
return j(this.holders,e,()=>{let r=this.world.slotsOfBlock(e).filter(s=>R(s)||this.world.isMoved(s));return new Map(r.flatMap(s=>H(s.before).map(i=>[i,s])))}).get(t)}successorOf(e,t){if(!this.successions){
this.successions=new Map;for(let{carriers:r,olds:s}of this.world.series.filter(({state:i})=>i==="shifted"))for(let i of r)for(let[a,o]of s.entries())this.successions.set(`${i.olds[a]}\0${i.news[a]}`,we(
o).get(i.part))}return this.successions.get(`${e}\0${t}`)}};function Ba(e,t){let[r]=t.replacePaths;if(!r||!t.replacePaths.every(d=>me(t.unknown,d)))return;let s=e.plan.configuration.argumentSources(t,
r[0]??""),i={cause:"unknown-value",confidence:"likely",sources:s,slot:t,path:r},a=e.links.from(t).filter(d=>t.replacePaths.some(u=>fe(u,d.path)));if(a.some(({target:d})=>R(d)||e.isMoved(d)))return;let o=ge(
e.plan,s).find(d=>!d.values&&!Pa(e,d)),l=s.filter(({kind:d})=>d==="resource");if(o&&!l.some(d=>us(e,d)))return{...i,lookup:o};let n=a[0]?.target;if(!(!n||!fs(e,n))){if(s.some(({rest:d})=>n.key!==void 0&&
d.includes(ee(n.key)))&&e.seriesOf(n)?.positionOf)return{...i,left:n};if(cs(s,n))return Fa(e,t,r)?{...i,left:n}:void 0}}function Pa(e,t){let{configuration:r}=e.plan,s={...t,type:`data.${t.type}`};return Object.
keys(r.argumentsOf(t.block)).flatMap(i=>r.argumentSources(s,i)).some(i=>i.kind==="resource"&&us(e,i))}var us=(e,t)=>e.slotsOfBlock(Z(t)).every(({action:r})=>r==="create"||r==="replace"),Ea=_e(e=>e.news.
some(t=>_(t)&&t.action==="create")),fs=(e,t)=>Ea(e.seriesOf(t));function cs(e,t){let r=e.filter(s=>Z(s)===t.block);return r.length?r.every(({rest:s})=>!s.startsWith('["')):e.some(({kind:s})=>s==="loca\
l")&&!e.some(({kind:s})=>s==="resource")}var La=_e(e=>{let t=e.news.filter(({before:r})=>r);return Object.keys(t[1]?.before??{}).filter(r=>t.every(({unknown:s})=>me(s,[r])))}),Fa=(e,t,[r=""])=>!Array.
isArray(t.before?.[r])&&La(e.seriesOf(t)).includes(String(r));function Ra(e,t){let r=t.replacePaths.map(s=>Ca(e,t,s)??Wa(e,t,s));return r.every(s=>s)?r[0]:void 0}function Ca(e,t,r){let s=e.links.from(
t).find(d=>fe(d.path,r)&&d.path.length===r.length)?.target;if(!s||R(s)||e.originAround(s))return;let i=e.plan.configuration.argumentSources(t,r[0]??"");if(i.some(({value:d,kind:u,rest:f})=>typeof d=="\
string"||u==="resource"&&typeof s.key=="number"&&/^\[\d/.test(f))||!cs(i,s))return;let a=A(t,r),o=a===void 0?void 0:e.links.ownerOf(a);if(a!==void 0&&o?.block!==s.block)return;let l={cause:"positional\
-pick",confidence:"likely",sources:i,slot:t,path:r,left:s};if(i.some(d=>hs(e,d,String(s.key))))return{...l,taken:o};let n=Da(e,s).find(d=>d!==s&&(o?d===o:d.action==="create"));return n?{...l,taken:n}:
!o&&fs(e,s)&&i.some(d=>Z(d)===s.block)&&!i.some(ue)?{...l,cause:"unknown-value"}:void 0}function Da(e,t){let r=e.entriesAround(t).find(a=>a.key!==void 0),s=r&&e.seriesOf(r);if(!r||!s||s.positionOf)return[];
let i=s.olds.indexOf(r);return[s.news[i],i===s.olds.length-1&&i>0?s.news.at(-1):void 0].flatMap(a=>a?_(a)?[a]:a.blocks.get(t.block)??[]:[])}function Wa(e,t,r){let s=e.plan.configuration.argumentSources(
t,r[0]??""),[i,a]=[x(t,r),A(t,r)],o=s.some(({kind:d,value:u})=>d==="each"||d==="position"||typeof u=="string"),l=s.find(d=>hs(e,d,i)||!o&&Ua(e,d,i,a));if(!l||e.seriesOf(t).state==="shifted")return;let n=l.
kind==="lookup"?ge(e.plan,[l])[0]:void 0;return{cause:"positional-pick",confidence:"likely",sources:[l],slot:t,path:r,lookup:n}}function hs(e,t,r){let[,s,i]=/^(?:\.(\w+))?\[(\d+)\]/.exec(t.rest)??[],a=t.
kind==="lookup"?ge(e.plan,[t])[0]?.values:t.value;return i!==void 0&&te(s?$(a,s):a).indexOf(r)>Number(i)}function Ua(e,t,r,s){if(t.rest)return!1;let i=t.kind==="resource"?e.slotsOfBlock(Z(t)).filter(({
after:l,key:n})=>l&&typeof n=="string"):[],a=G(t.value)?Object.entries(t.value):i.map(({key:l,after:n})=>[String(l),n??null]),o=Array.isArray(t.value)?t.value:a.sort(([l],[n])=>Oe(l,n));return[o,o.toSorted()].
some(([l,...n])=>s!==void 0&&H(l).includes(s)&&!H(l).includes(r)&&H(n).includes(r))}var et=(e,t)=>`${e.address} ${JSON.stringify(t)}`,Va=class{constructor(e,t){this.world=e,this.pairing=t;let r=e.plan.
slots.filter(({justMoved:s})=>s);for(let s of k([...t.lost,...t.pairs.map(([i])=>i),...r]))for(let{target:i}of e.links.from(s))B(this.neighbours,s,i),B(this.neighbours,i,s);this.lostAt=v(t.lost,({module:s,
key:i})=>et(s,i)),this.lostIn=v(t.lost,({module:s})=>s),this.freeAt=v(t.free,({type:s,module:i,key:a})=>`${s} ${et(i,a)}`);for(let s of r){let i=t.stillLost(this.neighbours.get(s)).filter(({key:a})=>typeof a!=
typeof s.key);for(let a of i)this.bring(a,s.module,s.key,void 0,!0)}}world;pairing;neighbours=new Map;lostAt;lostIn;freeAt;followed=0;spread(){for(;this.followed<this.pairing.pairs.length;this.followed++){
let[e,{module:t,key:r}]=this.pairing.pairs[this.followed],s=this.world.origins.get(e);for(let i of this.neighbours.get(e)??[])this.bring(i,t,i.key===e.key?r:i.key,s,!1);for(let i of e.key===r?[]:this.
lostAt.get(et(e.module,e.key))??[])this.bring(i,t,r,s,!0);if(e.module!==t){for(let i of this.lostIn.get(e.module)??[])this.bring(i,t,i.key,s,!0);this.lostIn.delete(e.module)}}}bring(e,t,r,s,i){if(e.action!==
"delete"||!this.pairing.lost.has(e))return;let a=this.pairing.stillFree(this.freeAt.get(`${e.type} ${et(t,r)}`)).filter(({action:l})=>l==="create"),o=a.find(({name:l})=>l===e.name)??(i||a.length>1?void 0:
a[0]);o&&this.pairing.pair(e,o,s?.confidence??"certain",s)}},Ja=class{constructor(e,t,r){this.world=e,this.lost=t,this.free=r}world;lost;free;pairs=[];origins=new Map;stillLost(e=[]){return e.filter(t=>this.
lost.has(t))}stillFree(e=[]){return e.filter(t=>this.free.has(t))}pair(e,t,r,s){if(this.lost.delete(e),this.free.delete(t),e===t)return;this.world.send(e,t),this.pairs.push([e,t]);let i=e.module===t.module?
`${e.module.address} ${e.name} ${t.name}`:`${e.module.path} ${t.module.path}`,a=j(this.origins,`${i} ${r}`,()=>({cause:"rekeyed",confidence:r,sources:[],slot:e}));this.world.origins.set(e,a),s&&this.world.
clusters.join(s,a)}};function Ga(e){let t=n=>!e.originAround(n)&&(n.action!=="replace"||typeof n.key=="string"),r=new Set(e.plan.slots.filter(n=>wt(n)&&t(n))),s=new Set(e.plan.slots.filter(n=>R(n)&&t(
n)&&!/tainted|request/.test(n.reason??"")));if(!s.size||!r.size)return;let i=new Ja(e,s,r),a=Ha(e),o=[];for(let n of ps(e,i,!0)){let[d]=n.olds;n.paths.some(u=>gs(d,u))?Mt(i,n,()=>"certain"):n.paths.some(
u=>a(d,u))&&Mt(i,n,(u,f)=>ys(u,f)?"certain":"likely"),o.push(n)}for(let{olds:n,news:d,paths:u}of ps(e,i,!1)){let f={olds:n.filter(({after:c})=>!c),news:d.filter(({before:c})=>!c),paths:u};u.some(c=>gs(
n[0],c))&&Mt(i,f,()=>"certain")}let l=new Va(e,i);l.spread();for(let n of o)Xa(i,n);l.spread()}function ps(e,t,r){let s=v(t.lost,({type:i})=>i);return[...v(t.free,i=>`${i.type} ${ms(i,r).map(L)}`).values()].
flatMap(i=>{let[a]=i,o=ms(a,r),l=(d,u)=>o.map(f=>u(d,f)).join("\0"),n=v(s.get(a.type)??[],d=>l(d,x));return Array.from(v(i,d=>l(d,A)),([d,u])=>({olds:(n.get(d)??[]).filter(f=>!qa(e,f,u[0])),news:u,paths:o})).
filter(({olds:d})=>d.length)})}function ms(e,t){let r=[];return Te(e.after,s=>(t||!P(s))&&r.push(s)),r.sort((s,i)=>Oe(L(s),L(i)))}var qa=(e,t,r)=>e.links.from(t).some(({path:s,target:i})=>e.forces(t.type,
s)&&A(r,s)===void 0&&!R(i));function gs(e,t){let r=Ce(e.type,t,x(e,t));return r==="name"||r==="range"||(M(e.type).identity?.includes(String(t[0]))??!1)}function Ha(e){let t=new Map;return(r,s)=>j(t,`${r.
block} ${L(s)}`,()=>{let i=e.slotsOfBlock(r.block).filter(({before:a})=>a).map(a=>x(a,s));return i.length>1&&Y(i)})}var ws=({key:e,module:t})=>`${typeof e} ${t.path} ${typeof t.key}`,ys=(e,t)=>ws(e)!==
ws(t),Ka=[({address:e})=>e,({name:e,key:t,module:r})=>`${e} ${t} ${r.key}`,({name:e,key:t})=>`${e} ${t}`,({name:e,module:t})=>`${e} ${t.key}`,()=>""];function Mt(e,{olds:t,news:r},s){for(let i of Ka){
let a=v(e.stillFree(r),i);for(let[o,[l,...n]]of v(e.stillLost(t),i)){let[d,...u]=a.get(o)??[];l&&d&&!n.length&&!u.length&&e.pair(l,d,s(l,d))}}}function Xa(e,{olds:t,news:r}){let s=v(e.stillFree(r),({name:i})=>i);
for(let[i,a]of v(e.stillLost(t),({name:o})=>o)){let o=s.get(i)??[];for(let[l,n]of a.slice(0,o.length).entries()){let d=o[l],u=n.block===d.block&&a.length===o.length;ys(n,d)&&e.pair(n,d,u?"certain":"li\
kely")}}}function Ya(e,t){let r=t.replacePaths.map(i=>i.map((a,o)=>i.slice(0,o+1)).find(a=>Za(t,a))),[s]=r;return!s||r.includes(void 0)?void 0:{cause:"reordered-list",confidence:"likely",sources:e.plan.
configuration.argumentSources(t,s[0]??""),slot:t,path:s}}function Za(e,t){let[r,s]=[C(e.before,t),C(e.after,t)];if(!Array.isArray(r)||!Array.isArray(s)||me(e.unknown,t))return!1;let[i,a]=[r.map(T),s.map(
T)];return T(i)!==T(a)&&T(i.sort())===T(a.sort())}var Qa=["id","arn","self_link"],eo=5,to=class{constructor(e){this.slots=e}slots;owners=new Map;outgoing=new Map;ownerOf(e){if(e.length<eo)return;let t=e.
startsWith("arn:")?"arn":e.startsWith("https:")?"self_link":"id";return this.ownersBy(t).get(e)??(t==="id"?void 0:this.ownersBy("id").get(e))}ownersBy(e){return this.owners.get(e)??j(this.owners,e,()=>ro(
this.slots,e))}targetOf(e,t){let r=this.ownerOf(t);return r&&(r.block!==e.block||!this.isOwnHandle(e,r,t))?r:void 0}from(e){return j(this.outgoing,e,()=>{let t=[];return Te(e.before,(r,s)=>{for(let i of Array.
isArray(s)?s:[s]){let a=typeof i=="string"&&!P(r)&&this.targetOf(e,i);a&&t.push({path:r,target:a})}}),t})}isOwnHandle(e,t,r){return t===e||Object.entries(t.before??{}).some(([s,i])=>i===r&&s!=="id")}};
function ro(e,t){let r=new Map;for(let s of e){let i=s.before?.[t];if(typeof i!="string")continue;let a=r.get(i);(!a||vs(a,i)&&!vs(s,i))&&r.set(i,s)}return r}function vs(e,t){return Object.keys(e.before??
{}).filter(r=>e.before?.[r]===t).some(r=>!Qa.includes(r)&&r!=="name"&&!e.type.endsWith(r))}var so=class{constructor(e){this.plan=e,this.links=new to(e.slots),this.nodes=oa(e.slots);let t=this.nodes.get(
Se);this.pair(t,t)}plan;links;series=[];origins=new Map;clusters=new Jt;pins=new Map;nodes;homes=new Map;destinations=new Map;tables=new Map;forcing=new Map;inner=new Map;byType;byBlock;pair(e,t){for(let s of this.
inner.get(e)??[])s.state="dropped";let r=na(e,t);this.inner.set(e,r);for(let s of r){this.series.push(s);let i=e===t?void 0:new Map(s.news.map(a=>[a.key,a]));for(let a of s.olds){this.homes.set(a,s);let o=_(
a)?a.after!==void 0:a.hasNew;this.send(a,i?i.get(a.key):o?a:void 0)}}}send(e,t){let r=this.destinationOf(e)!==t;t===e?this.destinations.delete(e):this.destinations.set(e,t),!_(e)&&(r||!this.inner.has(
e))&&this.pair(e,t)}destinationOf(e){return this.destinations.has(e)?this.destinations.get(e):e}isMoved(e){return this.destinations.get(e)!==void 0}seriesOf(e){return this.homes.get(e)}seriesBeside(e){
return this.inner.get(this.nodes.get(e.module))??[]}entriesAround(e){let t=[e];for(let r=e.module;r.parent;r=r.parent)t.push(this.nodes.get(r));return t}positionalEntry(e){let t=this.homes.get(e);return t&&
ye(t)?e:this.entriesAround(e).find(r=>{let s=this.homes.get(r);return s&&ye(s)})}originAround(e){for(let t of this.entriesAround(e)){let r=this.homes.get(t);if(r?.state==="shifted")return this.origins.
get(r)}}columns(e){return j(this.tables,e,()=>ts(e,this.links))}slotsOfBlock(e){return this.byBlock??=v(this.plan.slots,t=>t.block),this.byBlock.get(e)??[]}forces(e,t){return j(this.forcing,e,()=>{this.
byType??=v(this.plan.slots.filter(i=>i.replacePaths.length),i=>i.type);let r=(this.byType.get(e)??[]).flatMap(i=>i.replacePaths),s=[...Gt(e).map(i=>[i]),...r];return[...new Map(s.map(i=>[L(i),i])).values()]}).
some(r=>fe(r,t))}columnSources(e){return this.plan.configuration.argumentSources(e.sample,e.path[0]??"").filter(ue)}repetitionSources(e){let[t]=e.olds.length?e.olds:e.news;if(!t)return[];let{configuration:r}=this.
plan;return _(t)?r.repetitionSources(t):r.callSources(t.module)}};function ar(e){let t=new so(e);Sa(t),Ga(t),la(t),io(t);let r=new Ia(t);return{world:t,judge:r,incidents:ao(t,r)}}function io(e){let t=new Map;
for(let r of e.plan.slots){if(r.action!=="replace"||e.destinationOf(r)!==r||e.origins.has(r))continue;let s=Ya(e,r)??Ba(e,r)??Ra(e,r);if(!s)continue;e.origins.set(r,s);let i=s.lookup?.address??s.left?.
block??r.block;e.clusters.join(j(t,`${s.cause} ${i}`,()=>s),s)}}function ao(e,t){let r=new Map;for(let i of e.plan.slots){if(!i.before||i.action==="keep"&&!e.isMoved(i))continue;let a=t.fateOf(i);a&&a!==
"doomed"&&B(r,a,i)}let s=k([...e.origins.values()]).filter(({series:i})=>i?.state!=="dropped");return e.clusters.split(s).flatMap(i=>{let a=i.flatMap(h=>r.get(h)??[]),o=a.filter(R),l=a.filter(({action:h})=>h===
"update"),n=k(i.flatMap(({series:h})=>h?.olds.flatMap(re)??[])).filter(h=>t.fateOf(h)==="doomed");if(!o.length&&!l.length)return[];let[d,...u]=i.sort((h,p)=>bs(h)-bs(p)),f=i.some(h=>h.confidence==="ce\
rtain"&&(h===d||r.get(h)?.some(R))),c=a.flatMap(h=>e.pins.get(h)??[]);return[{cause:d.cause,confidence:f?"certain":"likely",origins:[d,...u],avoidable:o,altered:l,intended:n,pins:c}]})}function bs({cause:e,
series:t}){let r=t?.carriers.filter(({targets:o})=>!o)??[],s=r.some(({sample:o})=>M(o.type).kind==="subnet"),i=r.some(({role:o})=>o==="zone"||o==="name"),a=t?.olds.some(o=>"calls"in o)&&r.length>0;return ir.
indexOf(e)*100-(a?8:0)-(s?4:0)-(i?2:0)-(r.length?1:0)}var or=e=>/^(arn:|\/subscriptions\/|https?:|projects\/)|-[\da-f]{8,}$/.test(e),oo=120;function tt(e,t){let r=new Map(t.news.map((s,i)=>[s,i]));return t.
olds.map(s=>r.get(e.destinationOf(s)))}var ve=(e,t)=>`${t.news.length}:${tt(e,t)}`;function nr(e,t){let r=new Map,s=new Map(t.map(i=>[i,ve(e.world,i)]));for(let[i,a]of s){let o=r.get(a)??no(e,i);o&&r.
set(a,o)}return new Map([...s].filter(([,i])=>r.has(i)).map(([i,a])=>[i,r.get(a)]))}function no(e,t){let r=lo(e,t),s=f=>r.filter(c=>c.role===f),i=s("zone"),a=s("name").sort((f,c)=>Number(P(f.path))-Number(
P(c.path))),o=a.filter(f=>!P(f.path)||!i.some(c=>os(f,c))),l=s("other"),n=[...o,...i,...a,...l,...s("link")].find(f=>ks([f])),d=n?[n]:$s([...s("parent"),...i,...o,...s("link"),...l])??$s([...s("parent"),
...s("range")]);if(!d)return;let u=d.map(({role:f,path:c})=>f==="other"||f==="link"?String(c.at(-1)).toLowerCase().replace(/[^a-z]+/g," "):f).join(" and ");return{olds:Me(d,"olds"),news:Me(d,"news"),noun:u}}
var Me=(e,t)=>(e[0]?.[t]??[]).map((r,s)=>e.map(i=>i[t][s]).join(":")),ks=e=>Y(Me(e,"olds"))&&Y(Me(e,"news"));function $s(e){let t=s=>new Set(Me(s,"olds")).size+new Set(Me(s,"news")).size,r=[];for(let s of e)
if(t([...r,s])>Math.max(t(r),2)&&(r=[...r,s]),r.length&&ks(r))return r}function lo({world:e,judge:t},r){let{secrets:s,configuration:i}=e.plan,a=tt(e,r),o=new Map;return e.columns(r).map(l=>l.targets?uo(
e,l):l).filter(l=>{let{sample:n,path:d,role:u,olds:f,news:c,part:h}=l,p=i.declares(n.block)?Object.hasOwn(i.argumentsOf(n.block),d[0]??""):r.changes||u!=="other"||P(d)||M(n.type).identity?.includes(String(
d[0])),g=w=>!!w&&w.length<=oo&&!or(w)&&!s.hidesText(w);if(u==="flag"||!p||s.hidesAttribute(n.block,d)||![...f,...c].every(g)||u!=="zone"&&u!=="range"&&De(f)&&De(c))return!1;let O=j(o,h,()=>r.olds.map(
w=>_(w)?w:we(w).get(h)));return a.every((w,b)=>w===void 0||c[w]===f[b]||t.fateOf(O[b]??n)==="doomed")})}function uo(e,t){let r=s=>{let i=s===void 0?void 0:e.links.ownerOf(s),a=i?.key??i?.module.key;return typeof a==
"string"?a:""};return{...t,olds:t.olds.map(r),news:t.news.map(r)}}var Ue=e=>_(e)?e:e.module,_s=(e,t)=>e.has(t)?e.get(t):t.key,Ot=(e,t)=>t.parent?z(Ot(e,t.parent),`module.${t.name}${ee(_s(e,t))}`):"",se=(e,t)=>z(
Ot(e,t.module),`${t.type}.${t.name}${ee(_s(e,t))}`);function lr(e,t,r){return t.flatMap(s=>s.olds.flatMap(i=>{let a=e.destinationOf(i);if(!a||!r.has(Ue(a)))return[];let o=_(i)?`${i.type}.${i.name}`:`m\
odule.${i.module.name}`,l=z(Ot(r,s.newModule),o);return[{from:l+ee(i.key),to:l+ee(r.get(Ue(a)))}]}))}var Ve=(e,t)=>[...t.avoidable,...t.altered].filter(r=>e.isMoved(r)&&!e.originAround(r)),dr=(e,t,r)=>t.
map(s=>({from:se(new Map,s),to:se(r,e.destinationOf(s))})),ci=({from:e,to:t})=>`moved {
  from = ${e}
  to   = ${t}
}`,be=e=>e.origins.flatMap(({cause:t,series:r})=>t==="index-shift"&&r?[r]:[]),fo=65536;function ur(e,t){let{world:r,judge:s}=e,i={list:[],obstacle:void 0},a=n=>s.fateOf(n)!=="doomed",o=v(t,n=>`${co(e,
n.slot)}\0${L(n.path)}`),l=new Set;for(let n of o.values()){let[{slot:d,path:u,present:f}]=n;for(let S of n)i.list.push({slot:r.destinationOf(S.slot),path:u,value:C(S.slot.before,u)??null,isNew:!1});let c=Ce(
d.type,u,f),h=`${d.type}\0${L(u)}\0${le(d,x)}`;if(c==="range"&&M(d.type).parent){l.has(h)||Ss(e,d,u,mo(e,d),i),l.add(h);continue}let p=ho(e,d);if(c==="range"){Ss(e,d,u,p,i);continue}let g=p.filter(S=>S.
before&&a(S)),O=new Set(g.map(S=>r.destinationOf(S))),w=p.filter(({after:S})=>S),b=v(w,S=>A(S,u));g.filter(S=>!b.get(x(S,u))?.pop()).length&&(c==="zone"||c==="name")&&(i.obstacle??=`the ${ce(u)} of ${d.
block} follows its position, so keeping today's objects would not give the ${c}s that the change asks for`);let D=w.filter(S=>!O.has(S)).filter(S=>!b.get(A(S,u))?.pop()),Q=[...b.values()].flat();for(let[
S,ae]of D.entries())i.list.push({slot:ae,path:u,value:C((Q[S]??ae).after,u)??null,isNew:!0})}return i}var le=(e,t)=>(M(e.type).parent??[]).map(r=>t(e,[r])).join();function co({world:e},t){return`${e.seriesOf(
e.positionalEntry(t)??t)?.module.address}\0${t.block}\0${le(t,x)}`}function ho({world:e},t){let r=e.positionalEntry(t)??t,s=e.seriesOf(r),i=_(r)?"":t.address.slice(r.address.length+1);return[...new Set(
[...s?.olds??[],...s?.news??[]])].flatMap(a=>we(a).get(i)??[])}var po=_e(({slots:e})=>{let t=new Map;for(let r of e.filter(({type:s})=>M(s).parent))for(let s of new Set([le(r,x),le(r,A)]))B(t,`${r.type}\
 ${s}`,r);return t}),mo=({world:e},t)=>po(e.plan).get(`${t.type} ${le(t,x)}`)??[];function Ss({world:e,judge:t},r,s,i,a){let o=le(r,x),l=i.filter(p=>p.before&&le(p,x)===o),n=new Set(l.filter(p=>t.fateOf(
p)!=="doomed").map(p=>e.destinationOf(p))),d=i.filter(p=>p.after&&le(p,A)===o),u=(p,g)=>J(g(p,s)),f=new Ke;for(let p of l){let g=u(p,x);g&&f.add(g,p)}let c=d.filter(p=>{let g=n.has(p)?void 0:u(p,A),O=g&&
f.overlapping(g);return g&&!O&&f.add(g,p),O!==void 0&&e.destinationOf(O)!==p}),h=v(c.length?d:[],({block:p})=>p);for(let p of c){let g=u(p,A),O=lt(e,r,s),w=(h.get(p.block)??[]).flatMap(b=>u(b,A)??[]).
find(b=>b.prefix===g.prefix&&!f.overlapping(b))??go(g,O,f,d.map(b=>u(b,A)));if(!w){a.obstacle??=`no range of the size that ${p.address} needs is free`;continue}f.add(w,p),a.list.push({slot:p,path:s,value:Kt(
w),isNew:!0})}}function go(e,t,r,s){let i=(e.start-t.start)/(e.end-e.start),a=1n<<BigInt(Math.max(0,e.prefix-t.prefix)),o=new Set(s.map(n=>n?.start)),l;for(let n=0n;n<a&&n<fo;n++){let d=Yt(t,e.prefix,
(i+n)%a);if(!(!d||r.overlapping(d))){if(!o.has(d.start))return d;l??=d}}return l}var wo=`#!/usr/bin/env bash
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
`,yo=`if [ -z "$backup" ]; then echo "Every object was in place already."; else echo "Done. Plan again before you apply."; fi
`;function fr(e,t){let r=new Map,s=v(e,l=>{let n=r.get(l.from)??[];return r.delete(l.from),r.set(l.to,n),n}),i=new Map,a=[...s.values()].map((l,n)=>{for(let[f,c]of l.entries())i.set(c,`${n} ${f}`);let[
{id:d,from:u}]=l;return`locate ${[d,u,...l.map(({to:f})=>f)].map(He).join(" ")}`}),o=e.map(l=>`move ${i.get(l)} ${He(l.from)} ${He(l.to)}`);return[wo.replace("COMMAND",()=>/^[\w.-]+$/.test(t)?t:He(t)),
...a,"",...o,"",yo].join(`
`)}var rt=new Map;function cr(e,t,r=e.slots){let s=new Set([...r.map(u=>se(rt,u)),...t.values()]),i=new Map(r.filter(({before:u})=>u).map(u=>[se(rt,u),u])),a=new Map,o=[],l=new Map,n=(u,f)=>{let c=a.get(
u)??se(rt,u);o.push({id:vo(e,u),from:c,to:f}),i.delete(c),i.set(f,u),a.set(u,f)},d=u=>{let f=u.key===void 0?xe(u.module).findLast(({key:c})=>c!==void 0):u;for(let c=l.get(u.block)??0;;c++){let h=se(new Map(
[[f??u,typeof f?.key=="string"?`set-aside-${c}`:c]]),u);if(!s.has(h)){s.add(h),l.set(u.block,c),n(u,h);return}}};for(let u of t.keys()){if((a.get(u)??se(rt,u))===t.get(u))continue;let f=[u];for(let c=i.
get(t.get(u));c;c=i.get(t.get(c))){if(c===u||!t.has(c)){d(c);break}f.push(c)}for(let c of f.reverse())n(c,t.get(c))}return o}function vo(e,t){if(t.justMoved)throw new Ee(`a moved block for ${t.address}\
 has not been applied yet, so the state has it elsewhere`);let r=t.before?.id;if(typeof r=="string"&&r&&e.secrets.allows(t.block,["id"],r))return r;throw new Ee(`${t.address} has no ID that a script c\
ould show and check`)}function bo(e,{pins:t}){let r=t.map(({slot:i})=>e.plan.configuration.foreignCall(i.module)).find(Boolean),s=r?m` in the inputs of ${r.module.path}, which is not yours to edit`:[];
return{remedy:m`Pin today's values${s}, and give new members free ones. Keys alone change nothing here.`}}function ko(e,{pins:t}){let{world:r}=e,s=new Map(t.map(({slot:i})=>[r.destinationOf(i),i]));return ur(
e,t).list.map(({slot:i,path:a,value:o,isNew:l})=>{let n=u=>u&&r.plan.secrets.allows(i.block,a,u)?u:void 0,{address:d}=l?i:s.get(i)??i;return{address:d,attribute:ce(a),keep:n(T(o)),planned:n(A(i,a)),isNew:l}})}
function $o(e,t,r){let s=Ve(e,t);if(Fe(e.plan)&&!s.some(({after:o})=>o))return{remedy:m`Add the ${"moved"} blocks.`,moves:dr(e,s,new Map)};let i=I(Fe(e.plan)?"cannot start from an address that is stil\
l declared":"need Terraform 1.1"),a=s.flatMap(o=>[o,e.destinationOf(o)]);return{remedy:m`Move the objects in the state, after the merge and before the apply: ${"moved"} blocks ${i}.`,script:xt(e,a,new Map,
r)}}function xt(e,t,r,s){let i=k(t),a=i.flatMap(o=>{let l=o.before&&e.destinationOf(o);return l?[[o,se(r,l)]]:[]});try{return fr(cr(e.plan,new Map(a),i),s)}catch(o){if(o instanceof Ee)return;throw o}}
function _o(e){let[t,r]=[2166136261,2654435769];for(let s=0;s<e.length;s++)t=Math.imul(t^e.charCodeAt(s),2246822507),t^=t>>>15,r=Math.imul(r+t,3266489909),r^=r>>>13;return[r,t].map(s=>(s>>>0).toString(
16).padStart(8,"0")).join("")}var Ms=(...e)=>_o(JSON.stringify(e.map(t=>Array.isArray(t)?t.toSorted():t))),So=5,hr=e=>Le(e.map(({type:t})=>M(t).loss?So:1)),he=e=>e.map(({address:t})=>t),dt=({file:e,line:t})=>`${e}\
:${t}`,pr=e=>[...new Map(e.filter(V).map(t=>[dt(t),t])).values()];function mr(e){let{cause:t,isLatent:r,blocks:s,avoidable:i=[],altered:a=[]}=e;return{id:Ms(t,String(r),s,i,a),status:"warns",cost:0,hazards:[],
triggers:[],avoidable:i,altered:a,intended:[],keys:[],members:[],pins:[],forecasts:[],suggestion:void 0,moves:[],script:void 0,locations:[],...e}}var Mo={"public-ip":"public IP",data:"data",credentials:"\
credentials"};function Oo(e,t){let r=v(t.avoidable,({type:i})=>M(i).loss),s=i=>U(he(r.get(i)??[]));return[r.has("data")&&m`Data is lost with ${s("data")}.`,r.has("public-ip")&&m`The public IP of ${s("\
public-ip")} is released for good; allow-lists that hold it stop working.`,r.has("credentials")&&m`The credentials in ${s("credentials")} stop working.`,xo(e,t),Ao(e,t),jo(e,t)].filter(i=>Array.isArray(
i))}function xo(e,{avoidable:t}){let r=t.filter(s=>{let{kind:i}=M(s.type),a=e.links.from(s).find(({target:o})=>M(o.type).loss==="public-ip")?.target;return i==="gateway"?a!==void 0&&e.isMoved(a)&&!R(a):
i==="server"&&x(s,["public_ip"])!==""});return r.length?m`${U(he(r))} would come back with another public IP.`:void 0}function Ao(e,{origins:t,avoidable:r}){let s=t.flatMap(({series:n})=>n?.news.filter(
_)??[]),i=k([...s,...r.map(n=>e.destinationOf(n)??n)]).filter(wt),a=new Map,o=(n,d)=>`${n.type} ${M(n.type).parent?.map(u=>d(n,[u]))}`,l=(n,d)=>M(n.type).kind==="subnet"?[["cidr_block"],["ip_cidr_rang\
e"],["address_prefixes",0]].map(u=>J(d(n,u))).find(Boolean):void 0;for(let n of k([...r,...i]).filter(({before:d})=>d)){let d=l(n,x);d&&j(a,o(n,x),()=>new Ke).add(d,n)}for(let n of i){let d=l(n,A),u=d&&
a.get(o(n,A))?.overlapping(d);if(!u||u===n&&!n.createsFirst)continue;let f=n.createsFirst?m`With ${"create_before_destroy"} the cloud will refuse it`:I("The cloud refuses it until that one is gone");return m`The new ${n.
address} asks for a range that today's ${u.address} still holds. ${f}, so the apply can stop halfway.`}}function jo(e,{avoidable:t}){let r=new Set(t.filter(({type:a})=>M(a).kind==="subnet"));if(!r.size)
return;let s=t.filter(a=>M(a.type).kind==="server"&&e.links.from(a).some(({target:o})=>r.has(o))),i=s.length?m`${U(he(s))} would go down with it, and anything`:I("Anything");return m`A subnet that is in use cannot be deleted. ${i} outside this plan with a network interface in it makes the apply hang, then fail.`}
var To=4;function zo(e,t,r,s){let i=tt(e,r),a={destroyed:0,altered:0},o=i.map((h,p)=>({...a,name:s?.olds[p]??`#${p}`,from:p,to:h,loses:[]})),l=ve(e,r),n=be(t).filter(h=>ve(e,h)===l),d=new Map(n.flatMap(
({olds:h})=>h.flatMap((p,g)=>re(p).map(O=>[O,o[g]])))),u=(h,p=To)=>d.get(h)??(p?e.links.from(h).map(({target:g})=>u(g,p-1)).find(Boolean):void 0);for(let h of t.avoidable){let p=u(h),{loss:g}=M(h.type);
p&&(p.destroyed++,g&&(p.loses=k([...p.loses,Mo[g]])))}for(let h of t.altered.map(p=>u(p)))h&&h.altered++;let f=new Set(i),c=r.news.flatMap((h,p)=>f.has(p)?[]:[{...a,name:s?.news[p]??"(new)",from:void 0,
to:p,loses:[]}]);return[...o,...c]}function gr(e,t){let[r,...s]=be(t);if(!r?.changes||s.some(n=>ve(e,n)!==ve(e,r))||t.origins.some(n=>n.cause==="derived-value"&&!No(e,n)))return;let i=tt(e,r),a=new Set(
i),o=[...r.news.keys()].filter(n=>!a.has(n)),l=i.slice(0,i.findLastIndex(n=>n!==void 0)+1).map(n=>n??o.shift());return l.includes(void 0)?void 0:[...l,...o]}function No(e,{series:t,path:r=[]}){let s=t?.
state==="shifted"&&e.columns(t).find(i=>L(i.path)===L(r));return s?Ne(s):!1}var Io=200;function Bo(e,t,r){return Array.from(v(e,s=>t.get(s)),([{news:s},i])=>{let a=r?.kind==="variable"&&i.every(({module:u})=>!u.
parent)&&T(r.value)===T(s),[o]=i[0].olds,[l,n]=typeof o?.key=="number"?["count","count.index"]:["the present for_each","the position"],d=o&&_(o)?`${o.type}.${o.name}`:`module.${o?.module.name}`;return[
`# In place of ${l} in:`,...k(i.map(({block:u})=>`#   ${de(u)}`)),`for_each = ${a?`{ for i, key in ${r.name} : key => i }`:Po(s)}`,"",`# Inside them, write each.value for ${n}, and refer to one anothe\
r by key:`,`#   ${de(d)}[each.key]`].join(`
`)}).join(`

`)}function Po(e){let t=e.slice(0,Io).map(at),r=Math.max(...t.map(({length:i})=>i)),s=e.length>t.length?["  # \u2026and so on: the JSON report has every key."]:[];return["{",...t.map((i,a)=>`  ${i.padEnd(
r)} = ${a}`),...s,"}"].join(`
`)}var Eo=12,Os=e=>e.flatMap(({olds:t,news:r})=>[...t,...r]).flatMap(re);function wr(e,t,r,s,i){let a=be(t),o=r.get(a[0]),l=!s.lookup&&!G(s.source?.value),n=o&&l?gr(e,t)?.map(b=>o.news[b]):void 0,d=n&&
m`this order in ${s.text} and the lists beside it, which destroys nothing: ${U(n,Eo)}.`,u=d?m` Or use ${d}`:[],f=a.map(({module:b})=>e.plan.configuration.foreignCall(b)).find(Boolean);if(f){let{remedy:b,
script:D}=Fo(e,t,i),Q=d&&!D?m`Use ${d}`:m`${b}${u}`;return{remedy:m`${f.module.path} comes from ${f.source}, so its ${"count"} is not yours to edit. ${Q}`,script:D}}let c=k(a.map(({block:b})=>b)).length,
h=c===1?I("the block"):m`these ${pe(c,"block")}`;if(!o||a.some(b=>!r.has(b)))return{remedy:m`Give each member a name that is unique and not sensitive, key ${h} by it with ${"for_each"}, and add ${"mov\
ed"} blocks.${u}`};let p=new Map(a.flatMap(b=>b.news.map((D,Q)=>[Ue(D),r.get(b)?.news[Q]]))),g=b=>m`Key ${h} by ${I(o.noun)} with ${"for_each"}, and ${b}.${Lo(t)}${u}`,O=Bo(a,r,s.source);if(Fe(e.plan))
return{remedy:g(m`add the ${"moved"} blocks`),suggestion:O,moves:lr(e,a,p)};let w=xt(e,Os(a),p,i);return{remedy:g(m`move the objects in the state (${"moved"} needs Terraform 1.1)`),suggestion:O,script:w}}
function Lo({pins:e}){let t=k(e.map(({path:r})=>ce(r)));return e.length?m` ${U(t)} follows the position, so keys alone are not enough: pin it to the values listed.`:[]}function Fo(e,t,r){let{avoidable:s,
altered:i,pins:a}=t;if(!s.length&&!i.length)return{remedy:m`Add members only at the end. For any other edit, ${"shiftguard fix"} writes the state moves.`};let o=!a.length&&s.every(d=>e.isMoved(d)),l=o?
xt(e,Os(be(t)),new Map,r):void 0,n=a.length?", and pin the values listed on the module call":o?"":", and point what picks a member by position at the one that it has today";return{remedy:m`Move the objects in the state${I(
n)}. The plan shows the shift until then, so this merge needs an override.`,script:l}}var At=e=>U(e.map(({name:t})=>t));function Ro(e,t,r,s,i){let a=t.filter(({to:h})=>h===void 0),o=t.filter(({from:h})=>h===
void 0),l=t.filter(({from:h,to:p})=>h!==void 0&&p!==void 0&&h!==p),n=[...a.length?[m`${At(a)} left ${r.text}`]:[],...o.length?[m`${At(o)} joined ${a.length?I("it"):r.text}`]:[]],d=n.length?nt(n," and "):
m`The order of ${r.text} changed`,[u]=l.length===1?l:[],f=u?m`${u.name} moves from position ${u.from??0} to ${u.to??0}`:m`${At(l)} change position`,c=typeof e.olds[0]?.key=="number"?m`Terraform tracks ${"\
count"} instances by position`:m`The ${"for_each"} keys are positions in disguise`;return m`${d}, so ${f}${s}. ${c}, ${I(i?"so it rebuilds whatever moves":"so it turns each object into its neighbour, \
and whatever is attached stays behind")}.`}function Co({origins:[e],pins:t},r,s){let i=U(k(t.map(({slot:l})=>l.block))),a=e.lookup?m`the number of zones in ${e.lookup.address}`:m`the number or order of members in ${r.
text}`,o=e.motion==="is resized"?"is resized":"slides";return m`The ${ce(e.path??[])} of ${i} is computed from ${a}${s}. That has changed, so it ${I(o)} for members that stay.`}function Do(e,t,r){let[
s,...i]=Ve(e,t),a=i.length?m`, and so ${I(i.length===1?"is":"are")} ${pe(i.length,"other object")}`:[];return m`${s.address} is deleted, and created again as ${e.destinationOf(s)?.address??""}${r}${a}. Nothing tells Terraform that the old and the new are the same.`}
function Wo(e,t,r,s,i){let{cause:a,left:o,taken:l,lookup:n,path:d=[]}=t,u=t.slot,f=i?.expression(u.block,String(d[0])),c=m`${ce(d)} of ${u.block}${s}`,h=f?m`, ${f},`:[];if(a==="reordered-list"){let g=te(
C(u.before,d)).map(T),O=g.every(w=>typeof w=="string"&&!w.startsWith("[")&&e.plan.secrets.allows(u.block,d,w));return[m`The ${c} holds the same members in a new order, and any change to that list replaces the resource.`,
m`Restore the order${O?m`: ${U(g,12)}`:[]}.`]}if(a==="positional-pick"){let g=o?m`it leaves ${o.address}, which stays, for ${l?.address??"a sibling"}`:m`it gets another entry of ${r.text}, although the one that it has is still there`;
return[m`The ${c}${h} takes whatever comes first. That has changed, so ${g}.`,o?m`Pick by key: ${`${o.address}.id`}.`:I("Name the value that you mean, instead of its position.")]}let p=m` Do not use ${"\
ignore_changes"}, which would hide real drift too.`;return n?[m`The ${c}${h} comes from ${n.address}, which is read only during the apply because something that it depends on changes. Terraform has to assume that the value differs.`,
m`Remove ${"depends_on"} from that data source or from the module around it, or pass the values in as a variable.${p}`]:[m`The ${c}${h} is worked out from all the IDs of ${o?.block??"a block"}. One of them is new, so the whole result is unknown, although what it points at today stays.`,
m`Refer to one instance directly, as in ${`${o?.type}.${o?.name}[${typeof u.key=="number"?"count.index":"key"}].id`}, with no ${"sort()"}, ${"toset()"} or ${"try()"} over the whole list.${p}`]}function yr(e,t,r){
let s=Uo(e,t),i=Vo(e,t,s),a=i?.kind==="local"&&r?.behind(i)||[];i?.kind==="local"&&!a.length&&(i=e.plan.configuration.inputSources(i.module).find(({value:u})=>jt(u,s))??i);let o=u=>{if(a.length)return a.
includes(`data.${u.type}.${u.name}`);let f=t.cause==="derived-value"&&bt(u).length===t.series?.news.length;return i?.kind==="lookup"||f||Object.values(u.values??{}).some(c=>jt(c,s))},l=(t.lookup??ge(e.
plan,i?[i]:[]).filter(Jo).find(o))?.address,n=i&&(i.kind==="input"?N(i):i.name),d=l?void 0:a.find(u=>u.startsWith("var."));return{text:n?m`${n}${d?m` (from ${d})`:[]}`:I("the list"),names:k([i&&N(i),...a,
l].filter(V)),source:i,lookup:l}}function Uo(e,{series:t,cause:r}){if(!t)return;let s=t.carriers.length||r!=="index-shift"?t.carriers:e.columns(t);return s.find(({role:i})=>i==="zone")??s.find(({role:i})=>i===
"name")??t.carriers[0]}function Vo(e,{series:t,cause:r,sources:s},i){let a=t?e.repetitionSources(t).filter(ue):[],o=i?e.columnSources(i):s.filter(ue),l=({value:n})=>n===void 0||typeof n=="object";return o.
find(n=>a.some(d=>N(d)===N(n)))??o.find(({value:n})=>jt(n,i))??(r==="derived-value"?[...a.filter(({kind:n})=>n!=="local"),...o.filter(l),...a][0]:void 0)??[...o,...a].find(l)??o[0]}function jt(e,t){let r=new Set(
Array.isArray(e)?e:[]);return t!==void 0&&r.size>0&&t.news.every(s=>s===void 0||r.has(s))}var Jo=({values:e={}})=>Object.values(e).some(t=>Array.isArray(t)&&t.length>0),Go=({lookup:e})=>e?m` This pull request may be innocent: ${e} is looked up live, and its answer can change with no change in the code.`:
[];function vr(e,t,{guide:r,command:s}){let{world:i}=e,{cause:a,confidence:o,origins:l,avoidable:n,altered:d}=t,[u]=l,f=be(t),c=nr(e,f),h=yr(i,u,r),p=a==="rekeyed"&&u.slot?i.destinationOf(u.slot):u.slot,
g=k([...l.flatMap(({series:X})=>X?.olds.flatMap(re)??[]),...n,...d].map(({block:X})=>X)),O=h.source?.kind==="input"&&i.plan.configuration.foreignCall(u.series?.module??Se)?h.source:void 0,[,w,b]=/^(.*)\.([^.]+)$/.
exec(O?Z(O):"")??[],D=r?.locate(w??u.series?.block??p?.block??"",b??(u.path&&String(u.path[0]))),Q=D?m` (${dt(D)})`:[],S=[],ae,je;if(a==="index-shift"){let X=u.series;S=zo(i,t,X,c.get(X)),ae=Ro(X,S,h,
Q,n.length>0),je=wr(i,t,c,h,s)}else if(a==="derived-value")[ae,je]=[Co(t,h,Q),bo(i,t)];else if(a==="rekeyed")[ae,je]=[Do(i,t,Q),$o(i,t,s)];else{let[X,yi]=Wo(i,u,h,Q,r);[ae,je]=[X,{remedy:yi}]}return mr(
{cause:a,confidence:o,isLatent:!1,cost:hr(n),title:qo(t,S),explanation:[...ae,...a==="unknown-value"?[]:Go(h)],hazards:Oo(i,t),triggers:h.names,blocks:g,avoidable:he(n),altered:he(d),intended:he(t.intended),
keys:[...br(i,c),...Ho(i,t)],members:S,pins:ko(e,t),locations:pr([D,...g.map(X=>r?.locate(X))]),...je})}function qo({cause:e,confidence:t,avoidable:r,altered:s},i){let a=i.filter(({destroyed:d})=>d),o=a.
reduce((d,{destroyed:u})=>d+u,0)===r.length,l=a.length&&a.length<3&&o&&!a[0]?.name.startsWith("#")?m` in ${U(a.map(({name:d})=>d))}`:[],n=r.length?m`${pe(r.length,"resource")}${l} would be destroyed`:
m`${pe(s.length,"resource")} would be changed in place`;return m`${n}${I(t==="likely"?", probably":"")} by ${I(Ut[e])}`}function br(e,t){return[...t].flatMap(([r,s])=>{let i=new Map(r.news.map((a,o)=>[
a,s.news[o]]));return r.olds.flatMap(a=>{let o=i.get(e.destinationOf(a));return o===void 0?[]:re(a).filter(({before:l})=>l).map(({address:l})=>[l,o])})})}var Ho=(e,t)=>Ve(e,t).flatMap(r=>{let s=e.destinationOf(
r),i=s?.key??s?.module.key;return i===void 0?[]:[[r.address,String(i)]]}),Ko=new Map([["replace_because_tainted","is tainted"],["replace_by_request","is replaced on request"],["replace_by_triggers","i\
s replaced by a lifecycle trigger"]]),xs=({type:e,action:t})=>t==="replace"&&(M(e).kind==="subnet"||M(e).kind==="association");function Xo(e,t){let r=new Set(t.flatMap(({avoidable:s,intended:i})=>[...s,
...i.filter(a=>!a.reason?.match(/tainted|request/))]));return e.slots.filter(s=>xs(s)&&!r.has(s)).map(s=>({id:Ms("replaced",s.address),address:s.address,reason:Yo(s),status:"noted"}))}function Yo({reason:e,
replacePaths:t}){let r=k(t.map(s=>ce(s.slice(0,1))));return r.length?m`gets another ${U(r)}`:I(Ko.get(e??"")??"is replaced")}var Je=class extends y{constructor(e,t){super(e),this.output=t}output},As=2**
31,Tt=500,Zo=2**28,js="Split the root module, or plan a part of it with -target.",Ts=()=>new y(`it is larger than the limit of 2 GiB. ${js}`),Qo=()=>new y(`one value in it is larger than the limit of \
256 MiB. ${js}`),zs=()=>new y(`it is nested deeper than the limit of ${Tt} levels. Check that Terraform wrote it.`),F="Make the plan with: terraform plan -out=tfplan && terraform show -json tfplan > p\
lan.json",en=()=>new y(`it is cut off in the middle of its JSON. ${F}`),Ie=e=>new y(`its JSON is damaged or cut off near byte ${e}. ${F}`);async function zt(e,t){let r=e[Symbol.asyncIterator](),s=Buffer.
alloc(0);for(;s.length<t;){let a=await r.next();if(a.done)break;s=s.length?Buffer.concat([s,a.value]):a.value}async function*i(){try{yield s;for(let a=await r.next();!a.done;a=await r.next())yield a.value}finally{
await r.return?.()}}return[s,i()]}async function Ns(e){let[t,r]=await zt(Is(e),2);return t[0]===31&&t[1]===139?Is(rn(r)):r}async function tn(e){let[t,r]=await zt(e,4),[s,i,a,o]=t;if(s===239&&i===187&&
a===191)return sn(3,r);if(s===255&&i===254&&a===0&&o===0||s===0&&i===0&&a===254)throw new y(`it is encoded as UTF-32. Save it as UTF-8 or UTF-16. ${F}`);return s===255&&i===254||s&&i===0?Bs("utf-16le",
r):s===254&&i===255||s===0&&i?Bs("utf-16be",r):r}async function*Is(e){let t=0;for await(let r of e){if(t+=r.length,t>As)throw Ts();yield r}}async function*rn(e){let[{createGunzip:t},{pipeline:r}]=await Promise.
all([Promise.resolve().then(()=>ie(require("node:zlib"))),Promise.resolve().then(()=>ie(require("node:stream")))]);try{yield*r(e,t({chunkSize:2**20}),()=>{})}catch(s){throw String(it(s)).startsWith("Z\
_")?new y(`its gzip data is damaged or cut off. ${F}`):s}}async function*sn(e,t){let r=e;for await(let s of t)yield s.subarray(r),r=0}async function*Bs(e,t){let r=new TextDecoder(e);for await(let s of t)
yield Buffer.from(r.decode(s,{stream:!0}));yield Buffer.from(r.decode())}var st=4,Ps=e=>/[a-z\d]/i.test(e??""),kr=class{values=new Set;byOpening=new Map;attributes=new Set;marked=new Map;addValue(e){Xe(
e,t=>{for(let r of[String(t),...String(t).split(/\r?\n/).filter(s=>s.length>7)])!r||this.values.has(r)||(this.values.add(r),r.length>=st&&B(this.byOpening,r.slice(0,st),r))})}addMarked(e,t,r,s=[]){if(t===
!0)this.addAttribute(e,s),B(this.marked,`${e}\0${s[0]??""}`,r.map(i=>i??null));else if(Re(t))for(let[i,a]of Object.entries(t)){let o=r.map(l=>$(l,i));this.addMarked(e,a,o,[...s,i])}}spread(e){for(let[
t,r]of this.marked)e(...t.split("\0"))||this.addValue(r);this.marked.clear()}addAttribute(e,t){this.attributes.add([e,...t].join("\0"));for(let r=1;r<t.length;r++)this.attributes.add(`${[e,...t.slice(
0,r)].join("\0")}\0*`)}hidesAttribute(e,t){if(!this.attributes.size)return!1;let r=e;for(let s of t){if(this.attributes.has(r))return!0;r+=`\0${s}`}return this.attributes.has(r)||this.attributes.has(`${r}\
\0*`)}hidesText(e){return this.values.size>0&&(this.values.has(e)||this.scrub(e)!==e)}allows(e,t,r){return!this.hidesAttribute(e,t)&&!this.hidesText(r)}scrub(e){if(!this.values.size)return e;let t="",
r=0;for(let s=0;s<e.length;s++){let i=this.secretAt(e,s);i&&(s>=r&&(t+=`${e.slice(r,s)}(sensitive)`),r=Math.max(r,s+i))}return t+e.slice(r)}secretAt(e,t){let r=0;for(let i of this.byOpening.get(e.slice(
t,t+st))??[])i.length>r&&e.startsWith(i,t)&&(r=i.length);if(r||Ps(e[t-1]))return r;let s=e.slice(t,t+st-1);return this.values.has(s)&&!Ps(e[t+s.length])?s.length:0}},an=/^(value|plaintext_value|secret_string|secret_data)$/,
on=[],Es=new Map([["no-op","keep"],["read","keep"],["create","create"],["update","update"],["delete","delete"],["forget","forget"]]),nn=class{slots=[];lookups=new Map;modules=new Ii;blocks=new Map;secrets=new kr;stored=[];addChange(e){
let t=$(e,"change");if(!G(e)||!G(t)||!Array.isArray(t.actions)||!q(e.address))throw new y(`an entry of its resource_changes has no address or no actions. ${F}`);let r=this.placeOf(e,q(e.module_address)),
s=[t.before,t.after];if(this.secrets.addMarked(r.block,t.before_sensitive,s),this.secrets.addMarked(r.block,t.after_sensitive,s),e.mode==="data"&&t.actions[0]==="read"&&this.lookups.set(r.address,r),e.
mode==="data"||e.mode==="ephemeral"||e.deposed)return;let i=ln(t.actions),a=i==="create"?void 0:W(t.before),o=Fs(r,i,a);i!=="keep"&&(o.after=i==="delete"||i==="forget"?void 0:W(t.after),o.unknown=t.after_unknown,
o.replacePaths=te(t.replace_paths).filter(l=>Array.isArray(l)),o.reason=q(e.action_reason),o.createsFirst=t.actions[0]==="create"),o.justMoved=e.previous_address!==void 0,this.slots.push(o)}addStored(e){
if(!G(e)||e.deposed_key||!q(e.address))return;let t=this.placeOf(e,void 0),r=W(e.values);this.secrets.addMarked(t.block,e.sensitive_values,[r]),e.mode!=="data"?this.stored.push(Fs(t,"keep",r)):this.lookups.
has(t.address)||this.lookups.set(t.address,{...t,values:r})}addRaw(e){if(!G(e))return;let t=`${e.mode==="data"?"data.":""}${e.type}.${e.name}`;for(let r of te(e.instances).filter(G)){if(r.deposed)continue;
let s=r.index_key??null,i=z(q(e.module)??"",t)+ee(Ls(s));this.addStored({...e,address:i,index:s,values:r.attributes??null});for(let a of te(r.sensitive_attributes)){let o=te(a).map(n=>String(C(n,["val\
ue","value"])??$(n,"value"))),{block:l}=this.placeOf({...e,address:i},void 0);this.secrets.addMarked(l,!0,[C(r.attributes,o)],o)}}}finish(e,t,r){let s=Object.entries(W(r.get("variables"))),i=Object.fromEntries(
s.map(([n,d])=>[n,$(d,"value")??null])),a=new Ri(r.get("configuration"),i),o=a.sensitiveValues();this.secrets.addValue(o),this.secrets.spread((n,d)=>an.test(d)&&a.copiesObjects(n,d));for(let n of o.length?
a.blockNames:[])for(let d of Object.keys(a.argumentsOf(n)))a.readsSensitive(n,d)&&this.secrets.addAttribute(n,[d]);let l=new Set(this.stored.length?this.slots.map(({address:n})=>n):[]);return{kind:e,label:t,
terraformVersion:q(r.get("terraform_version")),slots:this.slots.concat(this.stored.filter(({address:n})=>!l.has(n))),lookups:[...this.lookups.values()],variables:i,configuration:a,secrets:this.secrets}}placeOf(e,t){
let r=Ls(e.index),s=e.address,i=s.endsWith("]")?s:s+ee(r),a=this.modules.get(t??(i.startsWith("module.")?Bi(i):"")),o=q(e.type)??"",l=q(e.name)??"",n=z(a.path,`${e.mode==="data"?"data.":""}${o}.${l}`),
d=this.blocks.get(n)??n;return d===n&&this.blocks.set(d,d),{address:i,block:d,module:a,type:o,name:l,key:r,values:void 0}}},Ls=e=>typeof e=="string"||typeof e=="number"?e:void 0;function ln(e){if(!e.every(
t=>Es.has(t)))throw new y(`it has an action that this version does not know. Upgrade shiftguard. ${F}`);return e.includes("create")&&e.includes("delete")?"replace":Es.get(e[0])??"keep"}function Fs({address:e,
block:t,module:r,type:s,name:i,key:a},o,l){return{address:e,block:t,module:r,type:s,name:i,key:a,action:o,before:l,after:l,unknown:void 0,replacePaths:on,reason:void 0,createsFirst:!1,justMoved:!1}}var dn=new Set(
["format_version","terraform_version","errored","variables","configuration","@level"]),un=1,fn=Buffer.from('"data"'),cn=2048,hn=class{constructor(e,t){this.label=e,this.wantsState=t}label;wantsState;keys=new Set;top=new Map;made;get builder(){
return this.made??=new nn,this.made}field(e){if(this.keys.size<100&&this.keys.add(e),dn.has(e))return{take:t=>this.top.set(e,t.parse())};if(e==="resource_changes")return{item:{take:t=>this.builder.addChange(
t.parse())},take:pn};if(e==="prior_state")return Rs("values",this.stateValues());if(e==="values"&&this.wantsState)return this.stateValues();if(e==="resources"&&this.wantsState)return{item:{take:t=>this.
builder.addRaw(t.parse())}}}stateValues(){let e={item:{take:r=>{if(this.wantsState||r.bytes().subarray(0,cn).includes(fn)){let s=r.parse();(this.wantsState||s.mode==="data")&&this.builder.addStored(s)}}}},
t={field:r=>r==="resources"?e:r==="child_modules"?{item:t}:void 0};return Rs("root_module",t)}get kind(){let e=t=>this.keys.has(t);return e("format_version")&&(e("resource_changes")||e("planned_values")||
e("errored"))?"plan":e("@level")?"events":e("provider_schemas")&&!e("resource_changes")?"schemas":e("encrypted_data")?"encrypted":e("format_version")&&(e("values")||this.keys.size===1)||e("lineage")&&
e("resources")?"state":"other"}get reportsError(){return this.top.get("@level")==="error"}toPlan(){if(this.top.get("errored")===!0)throw new y(`Terraform failed while making this plan, so it is incomp\
lete. Mend that error. ${F}`);let e=Number.parseInt(String(this.top.get("format_version")),10);if(e>un)throw new y(`it is in format ${e}, and this version reads formats 0 and 1. Upgrade shiftguard.`);
return this.builder.finish(this.kind==="plan"?"plan":"state",this.label,this.top)}},Rs=(e,t)=>({field:r=>r===e?t:void 0});function pn(e){if(e.parse()!==null)throw new y(`its resource_changes is not a \
list. ${F}`)}var Nt=34,Cs=92,mn=15,gn=/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g,Ds=class{constructor(e,t,r,s){this.keep=t,this.outerDepth=r,this.offset=s,this.isScalar=e!==Nt&&(e|32)!==123,this.hasLongNumber=
this.isScalar}keep;outerDepth;offset;pieces=[];size=0;depth=0;inString=!1;skip=0;digits=0;hasLongNumber=!1;isScalar;read(e,t){let r=this.isScalar?yn(e,t):this.nestedEnd(e,t);if(this.keep){let s=e.subarray(
t,r<0?e.length:r);if(this.size+=s.length,this.size>Zo)throw Qo();this.pieces.push(s)}return r}nestedEnd(e,t){let r=e.length,s=Tt-this.outerDepth,{depth:i,inString:a,digits:o}=this,l=t+this.skip;for(;l<
r;){if(a){do{let d=e[l++];if(!(d>Cs)){if(d===Nt){a=!1;break}if(d===Cs)l++;else if(d<32)throw Ie(this.offset)}}while(l<r);if(!a&&i===0)return l;continue}let n=e[l++];if(n===Nt)a=!0;else if(n>=48&&n<=57)
++o>mn&&(this.hasLongNumber=!0);else{o=0;let d=n|32;if(d===123){if(++i>s)throw zs()}else if(d===125&&--i===0)return l}}return Object.assign(this,{depth:i,inString:a,digits:o,skip:l-r}),-1}bytes(){return this.
pieces.length===1?this.pieces[0]:Buffer.concat(this.pieces)}parse(){let e=this.bytes().toString();try{return JSON.parse(this.hasLongNumber?e.replace(gn,wn):e)}catch{throw Ie(this.offset)}}},wn=e=>/^-?\d+$/.
test(e)&&!Number.isSafeInteger(Number(e))?`"${e}"`:e;function yn(e,t){for(let r=t;r<e.length;r++){let s=e[r];if(s<=32||s===44||(s|32)===125)return r}return-1}var[vn,Ws,bn,kn,Us,Vs,Js]=Buffer.from('",:\
[]{}'),$n=class{frames;span;taker;constructor(e){this.frames=[{selector:e,isObject:!0,expects:"first",next:void 0}]}read(e,t,r){let s=t;for(let i=this.frames.at(-1);i;i=this.frames.at(-1)){if(this.span){
if(s=this.span.read(e,s),s<0)return-1;i.expects==="colon"?i.next=i.selector.field?.(String(this.span.parse())):this.taker?.take?.(this.span),this.span=void 0}for(;s<e.length&&e[s]<=32;)s++;if(s>=e.length)
return-1;this.step(i,e[s],r+s)&&s++}return s}step(e,t,r){let{expects:s,isObject:i}=e;if((s==="first"||s==="comma")&&t===(i?Js:Us))return this.frames.pop(),!0;if(s==="comma"||s==="colon"){if(t!==(s==="\
comma"?Ws:bn))throw Ie(r);return e.expects=s==="comma"&&i?"key":"value",!0}if(i&&s!=="value"){if(t!==vn)throw Ie(r);return e.expects="colon",this.span=new Ds(t,!0,this.frames.length,r),!1}return e.expects=
"comma",this.startValue(i?e.next:e.selector.item,t,r)}startValue(e,t,r){if(e&&(t===Vs&&e.field||t===kn&&e.item)){if(this.frames.length>=Tt)throw zs();return this.frames.push({selector:e,isObject:t===Vs,
expects:"first",next:void 0}),!0}if(t===Ws||t===Us||t===Js)throw Ie(r);return this.taker=e,this.span=new Ds(t,e?.take!==void 0,this.frames.length,r),!1}},Gs=10,_n=123,qs=1024,It=256,Sn=/^\s*(::|\[command\]|##\[)/,
Mn=/^\{\s*"(format_version|terraform_version|applyable|checks|complete|configuration|errored|planned_values|variables)"\s*:/,On=class{constructor(e){this.listener=e}listener;cutter;line="";held;offset=0;push(e,t=!1){
let r=this.held?Buffer.concat([this.held,e]):e;this.held=void 0;for(let s=0;s>=0&&s<r.length;)this.cutter?(s=this.cutter.read(r,s,this.offset),s>=0&&(this.cutter=void 0)):s=this.readNoise(r,s,t);this.
offset+=r.length-(this.held?.length??0)}end(){if(this.push(Buffer.alloc(0),!0),this.cutter)throw en();this.endLine()}readNoise(e,t,r){let s=e.indexOf(_n,t);return this.addNoise(e.subarray(t,s<0?e.length:
s)),s<0?-1:e.length-s<It&&!r?(this.held=e.subarray(s),-1):(this.opensDocument(e,s)?(this.cutter=new $n(this.listener.document(this.line)),this.line=""):this.addNoise(e.subarray(s,s+1)),s+1)}opensDocument(e,t){
if(this.line.length>=qs&&this.line.trim()||Sn.test(this.line))return!1;let r=e.toString("latin1",t,t+It);if(!this.line.trim())return/^\{\s*("|\}|$)/.test(r);let s=e.length-t<It&&/^\{\s*("\w*"?)?\s*$/.
test(r);return Mn.test(r)||s}addNoise(e){for(let t=0;t<e.length;){let r=e[t]===Gs?t:e.indexOf(Gs,t),s=Math.min(r<0?e.length:r,t+qs-this.line.length);if(s>t&&(this.line+=e.toString("utf8",t,s)),r<0)return;
this.endLine(),t=r+1}}endLine(){this.line&&this.listener.noise(this.line),this.line=""}},Hs=class extends y{},Bt={state:"it is a state, not a plan. (Without a plan file, `terraform show -json` prints \
the state.)",events:"it is the event stream of `terraform plan -json`, not a plan.",schemas:"it holds provider schemas, not a plan.",encrypted:"it is encrypted by OpenTofu.",other:"it is JSON, but not\
 a Terraform plan."},xn=/will perform the following actions|^\s*Plan: \d+ to|^\s*No changes\.|Changes to Outputs:/,An=/^(\d[\d:.]+ ERROR\b|time=\S+ level=error\b|ERRO\[)/,Ks=/\u001b\[[\d;]*m/g;async function Xs(e,t=!1){
let r=[],s=new Set,i={any:!1,planText:!1,failure:!1},a,o=()=>{if(!a)return;let{kind:d}=a;d==="plan"||d==="state"&&t?r.push(a):s.add(d),i.failure||=a.reportsError},l=new On({document(d){return o(),a=new hn(
jn(d),t),a},noise(d){let u=d.replace(Ks,"");i.any||=u.trim()!=="",i.planText||=xn.test(u),i.failure||=An.test(u)}});for await(let d of await tn(e))l.push(d);if(l.end(),o(),s.has("encrypted"))throw new Hs(
`${Bt.encrypted} ${F}`);if(s.has("state"))throw new y(`${Bt.state} ${F}`);if(r.length&&i.failure)throw new y(`it holds an error line beside its plans, so a plan may be missing. Mend that error. ${F}`);
if(r.length)return r.map(d=>d.toPlan());if(i.planText)throw new y(`it is the text that Terraform prints for people, not JSON. ${F}`);let[n]=s;throw new y(`${n?Bt[n]:i.any?"it holds no JSON.":"it is em\
pty."} ${F}`)}var jn=e=>/\[([^\]]+)\]/.exec(e.replace(Ks,""))?.[1];function _r(e,t){let r=[],s=/\s*((?:'[^']*'|"(?:\\"|[^"])*"|\\["' ]|[^\s"'])+)/y,i=0;for(let a=s.exec(e);a;a=s.exec(e)){let o=(l,n,d,u)=>n??
d?.replaceAll('\\"','"')??u??"";r.push(a[1].replace(/'([^']*)'|"((?:\\"|[^"])*)"|\\(["' ])/g,o)),i=s.lastIndex}if(e.slice(i).trim())throw new y(`${t} has a quote that is not closed. Close it, or put a\
 backslash before it.`);return r}function hi(e,t,r){let s=t.find(i=>i===e.trim().toLowerCase());if(!s)throw new y(`${r} cannot be "${e.trim()}". Use one of: ${t.join(", ")}.`);return s}function pi(e,t){
if(!/^[1-9]\d{0,8}$/.test(e.trim()))throw new y(`${t} cannot be "${e.trim()}". Use a whole number, 1 or more.`);return Number(e)}var Tn=["SIGINT","SIGTERM","SIGHUP"],zn=2500,Pt=new Set,Be=new Map,Ys=!1,
Et=!1,Zs=e=>(0,mt.rmSync)(e,{recursive:!0,force:!0,maxRetries:3});function Lt(e,t){for(let r of e)try{process.kill(process.platform==="win32"?r:-r,t)}catch{}}async function Nn(e){if(Et)return;Et=!0;let t=[
...Be.keys()];Lt(t,"SIGINT"),await Promise.race([Promise.allSettled(Be.values()),new Promise(r=>setTimeout(r,zn))]),Lt(t,"SIGKILL"),process.exit(128+gt.constants.signals[e])}function Qs(){if(!Ys){Ys=!0;
for(let e of Tn)process.on(e,()=>{Nn(e)});process.on("exit",()=>{Lt([...Be.keys()],"SIGKILL");for(let e of Pt)Zs(e)})}}async function Sr(e){Qs();let t=(0,mt.mkdtempSync)((0,mi.join)(process.env.RUNNER_TEMP||
(0,gt.tmpdir)(),"shiftguard-"));Pt.add(t);try{return await e(t)}finally{Zs(t),Pt.delete(t)}}async function In(e,t){Qs(),e&&Be.set(e,t);try{return await t}finally{Et&&await new Promise(()=>{}),e&&Be.delete(
e)}}var Bn=15e3,Pn=2e4,En=/^(INPUT_|ACTIONS_RUNTIME_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i,Ln=new Map([["terraform","TERRAFORM_CLI_PATH"],["tofu","TOFU_CLI_PATH"]]),Mr=class{constructor(e,t,r,s={}){
this.dir=t,this.progress=r,this.env=s;let[i="terraform",...a]=(0,$r.existsSync)(e)&&/[/\\]/.test(e)?[e]:_r(e,"The Terraform command");if(this.name=(0,Ae.basename)(i).replace(/\.exe$/,""),this.words=[Fn(
i)??(/[/\\]/.test(i)?(0,Ae.resolve)(i):i),...a],a.some(o=>/^(run-all|--all|-a)$/.test(o)))throw new y("Terragrunt's units cannot be planned into one file. Plan them in a step of their own, and pass th\
e output of `show -json` as the plan.")}dir;progress;env;name;words;async run(e,{into:t,successes:r=[0]}={}){let[s,...i]=this.words,a=`${this.name} ${e.slice(0,2).filter(h=>/^[a-z]+$/.test(h)).join(" ")}`,
o=Object.entries(process.env).filter(([h])=>!En.test(h)),{execa:l}=await Promise.resolve().then(()=>ie(require("./vendor/execa.js"))),n=l(s,[...i,...e],{cwd:this.dir,env:{...Object.fromEntries(o),TF_IN_AUTOMATION:"\
1",TF_INPUT:"0",...this.env},extendEnv:!1,stdin:"ignore",stdout:t?{file:t}:"pipe",buffer:!1,reject:!1,detached:process.platform!=="win32"}),d={stdout:"",stderr:"",refreshed:0};for(let h of t?["stderr"]:
["stdout","stderr"])n[h]?.setEncoding("utf8").on("data",p=>{d[h]=(d[h]+p).slice(-Pn),d.refreshed+=p.split(": Refreshing state").length-1});this.progress(`running ${a}`);let u=Date.now(),f=setInterval(
()=>this.progress(`${a}: ${Math.round((Date.now()-u)/1e3)} s, ${d.refreshed} objects refreshed`),Bn),c=await In(n.pid,n).finally(()=>clearInterval(f));if(c.code==="ENOENT"||c.code==="EACCES")throw new y(
`${this.name} cannot be started. Install it (in a workflow: hashicorp/setup-terraform), name another command, or give a plan in JSON.`);if(!r.includes(c.exitCode??-1))throw new Je(`${a} failed (${c.signal??
`exit status ${c.exitCode}`}).`,d.stderr.trim()||d.stdout.trim());return d.stdout}};function Fn(e){let t=process.env[Ln.get(e)??""];return t?[`${e}-bin`,`${e}-bin.exe`].map(r=>(0,Ae.join)(t,r)).find($r.existsSync):
void 0}var Rn=/(terraform|tofu)\s+init/,Or=e=>(0,Ge.resolve)(e,process.env.TF_DATA_DIR||".terraform"),ut=e=>e.run(["init","-input=false","-no-color"]);async function ft(e,t){try{return await t()}catch(r){
if(!(r instanceof Je&&(Rn.test(r.output)||/plugin schemas/.test(r.output))))throw r;return await ut(e),t()}}async function Cn(e,t,r){if(t.some(a=>/^--?out(=|$)/.test(a)))throw new y("The plan argument\
s hold -out. Leave it out, or make the plan in a step of its own and pass that file.");let s=(0,Ge.join)(r,"tfplan"),i=t.includes("-detailed-exitcode")?[0,2]:[0];return e.name!=="terragrunt"&&!(0,gi.existsSync)(
Or(e.dir))&&await ut(e),await ft(e,()=>e.run(["plan","-input=false","-no-color","-lock=false",...t,`-out=${s}`],{successes:i})),ct(e,s,r)}async function ct(e,t,r){let s=(0,Ge.join)(r,"plan.json");return await ft(
e,()=>e.run(["show","-json","-no-color",t],{into:s})),s}var ei=["**/.git/**","**/.terraform/**","**/node_modules/**"],ti=e=>(0,E.relative)(".",e).split(E.sep).join("/")||".",Pe=e=>(0,$e.readdirSync)(e).
some(t=>/\.(tf|tofu)(\.json)?$|^terragrunt\.hcl$/.test(t));async function xr(e){let t=await ri(e.dirs,"folder",["."]);if(!e.plans.length){let s=t.length?t:[(0,E.resolve)(".")],i=e.mode==="audit"&&!/terragrunt/.
test(e.command)?(await Promise.resolve().then(()=>ie(require("./extras-5TFVVPHL.js")))).rootsBelow(s,e.workspace):s;return k(await i).map(a=>({name:ti(a),file:void 0,dir:a}))}let r=await ri(e.plans,"f\
ile",[".",...t]);return r.map((s,i)=>({name:s==="-"?"standard input":ti(s),file:s,dir:Dn(s,i,r.length,t)}))}function Dn(e,t,r,s){let[i]=s.length===1?s:[];return!s.length||e==="-"||i&&r===1&&i!==(0,E.resolve)(
".")&&Pe(i)?i:Pe((0,E.dirname)(e))?(0,E.dirname)(e):s.length===r?s[t]:i}async function ri(e,t,r){let s=[];for(let i of e){let a=i==="-"&&t==="file"?[i]:[];for(let o of r)a.length||(a=await Wn(i,t,o));
if(!a.length){let o=t==="file"?"Check the path, and that an earlier step wrote the plan.":"Check the path, and that the repository is checked out.";throw new y(`No ${t==="file"?"file":"folder with Ter\
raform files"} matches "${i}" in ${(0,E.resolve)(".")}. ${o}`)}s.push(...a)}return k(s)}async function Wn(e,t,r){let s=e.replaceAll("\\","/"),i=[e,s].map(d=>(0,E.resolve)(r,d)).find($e.existsSync);if(i){
if((0,$e.statSync)(i).isDirectory()===(t==="folder"))return[i];throw new y(t==="file"?`"${e}" is a folder, not a plan file. Name the file, or give the folder as the root module.`:`"${e}" is a file. Na\
me the root module's folder.`)}if(!/[*?[{]/.test(e))return[];let{glob:a}=await Promise.resolve().then(()=>ie(require("./vendor/tinyglobby.js"))),o=s.includes(".terragrunt-cache")?ei:[...ei,"**/.terrag\
runt-cache/**"],l={cwd:(0,E.resolve)(r),ignore:o,expandDirectories:!1,followSymbolicLinks:!1,onlyFiles:t==="file",onlyDirectories:t==="folder"},n=(await a(s.replace(/\/+$/,""),l)).map(d=>(0,E.resolve)(
r,d)).sort();return t==="folder"?n.filter(Pe):n}function Un(e,t){let r=e&&t&&!t.split(/[/\\]/).includes("..")?(0,E.join)(e,t):void 0;return r&&(0,$e.existsSync)(r)?r:void 0}var Vn=2**16,Ft=Buffer.from(
"PK");async function*Rt(e){let t;try{t=(0,K.openSync)(e,"r")}catch(r){throw new y(`it cannot be opened (${it(r)}). Check that this user may read it.`)}try{if((0,K.fstatSync)(t).size>As)throw Ts();for(;;){
let r=Buffer.allocUnsafe(Vn),s=(0,K.readSync)(t,r);if(!s)return;yield r.subarray(0,s)}}finally{(0,K.closeSync)(t)}}var Ar=async(e,t=!1)=>Xs(await Ns(Rt(e)),t);async function jr({name:e,file:t,dir:r},s,i){
let a=async n=>{if(s.forbidsTerraform)throw new y(s.forbidsTerraform);let d=r??(t&&t!=="-"&&Pe((0,ke.dirname)(t))?(0,ke.dirname)(t):(0,ke.resolve)(".")),u=new Mr(s.command,d,f=>s.progress(`${e}: ${f}`));
return Sr(async f=>{let c=n?await ct(u,await Jn(n,(0,ke.join)(f,"saved")),f):await Cn(u,s.planArgs,f);return Ar(c,i)})};if(!t){if(r&&!Pe(r))throw new y("it has no Terraform files. Name the root module\
's folder, or give a plan file.");return a()}let[o,l]=await zt(await Ns(t==="-"?s.stdin:Rt(t)),Ft.length);if(o.subarray(0,Ft.length).equals(Ft))return a(l);try{return await Xs(l,i)}catch(n){if(n instanceof
Hs&&t!=="-")return a(Rt(t));throw n}}async function Jn(e,t){let r=(0,K.openSync)(t,"wx",384);try{for await(let s of e)(0,K.writeSync)(r,s)}finally{(0,K.closeSync)(r)}return t}function Tr(e,t){let r=({
address:a,block:o})=>!t(a)&&!t(o),[s,i]=[e.avoidable.filter(r),e.altered.filter(r)];return(e.avoidable.length?s.length>0:i.length>0)?[{...e,avoidable:s,altered:i}]:[]}function Gn({confidence:e,avoidable:t},r){
let s=e==="certain"&&t.length>0;return r!=="never"&&s||r==="any-replacement"&&t.some(xs)?"blocks":"warns"}var qn=(e,t)=>t==="any-replacement"?{...e,status:"blocks"}:e;function Hn(e){let t=({status:s,isLatent:i})=>s===
"blocks"?0:i?2:1,r=new Set;return e.toSorted((s,i)=>t(s)-t(i)||i.cost-s.cost||Oe(s.avoidable[0]??s.blocks[0]??"",i.avoidable[0]??i.blocks[0]??"")).map(s=>({...s,avoidable:s.avoidable.filter(i=>!r.has(
i)&&r.add(i))}))}async function wi(e){let t=await xr(e),r=[],s=t.entries(),i=async()=>{for(let[a,o]of s)r[a]=await Kn(o,e).catch(async l=>[await Yn(o,l,e)]),t.length>1&&!o.file&&e.progress(`${o.name}:\
 done (${r.filter(Boolean).length} of ${t.length})`)};return await Promise.all(Array.from({length:e.plans.length?1:e.concurrency},i)),{mode:e.mode,plans:Ai(r.flat())}}async function Kn(e,t){let r=t.mode===
"audit",s=r&&!e.file&&t.evidence!=="plan";if(s&&t.evidence==="source")return[await Ct(e,void 0,t,[])];let i;try{i=await jr(e,t,r)}catch(o){if(!s||!(o instanceof y))throw o;for(let l of(await ht(e,o,t)).
split(`
`).filter(Boolean))t.progress(`${e.name}: ${l}`);return[await Ct(e,void 0,t,[m`No plan could be made, so losses are estimates: ${o.message}`])]}let a=[];for(let[o,l]of i.entries()){let n={...e,name:`${e.
name}#${l.label??o+1}`,dir:Un(e.dir,l.label)};a.push(await Ct(i.length>1?n:e,l,t,[]))}return a}async function Ct(e,t,r,s){let i=Qt(r.ignore),a=t&&ar(t),o=a?.incidents??[],l=o.flatMap(w=>Tr(w,i)),n=e.dir&&
(l.length||r.mode==="audit")?await Promise.resolve().then(()=>ie(require("./extras-5TFVVPHL.js"))):void 0,d=n&&e.dir?await n.openSource(e.dir,r.workspace):void 0,u=d?.root.files.length||d?.root.opaque.
length?d:void 0,f={guide:u&&n?.sourceGuide(u),command:r.command},c=a?l.map(w=>({...vr(a,w,f),status:Gn(w,r.failOn)})):[],h=r.mode==="audit"?(await Promise.resolve().then(()=>ie(require("./extras-5TFVVPHL.js")))).
latentFindings(a,u,f):[],p=t?Xo(t,o).filter(({address:w})=>!i(w)):[],g=a&&u&&l.length?await(await Promise.resolve().then(()=>ie(require("./extras-5TFVVPHL.js")))).mend(a,l,u,r):void 0,O=w=>w.reduce((b,{
avoidable:D})=>b+D.length,0);return{name:e.name,evidence:[...t?[t.kind]:[],...u?["source"]:[]],findings:Hn([...c.map(w=>g?.report.status==="declined"?{...w,script:void 0}:w),...h.filter(({blocks:w})=>!w.
every(i))]),replacements:p.map(w=>qn(w,r.failOn)),ignored:O(o)-O(l),notes:[...s,...u&&r.mode==="audit"?Xn(u,t===void 0):[]],fix:g?.report,anchor:si(e)}}function Xn(e,t){let r=[...e.reachedFrom(e.root)],
s=r.flatMap(o=>o.opaque),i=s.find(({isBroken:o})=>o);if(i&&t)throw new y(`${i.name} ${i.why}. Mend it, or audit a plan instead.`);let a=r.flatMap(({sites:o})=>[...o.values()]).filter(o=>o.block.type===
"module"&&!e.calledBy(o));return[...s.map(({name:o})=>m`${o} was not read.`),...t?a.map(({name:o})=>m`The inside of ${o} was not read: it is not a folder of this repository.`):[]].slice(0,10)}function si({
name:e,file:t}){if(t==="-")return"plan.json";let r=e.replace(/#[^#]*$/,"");return r.startsWith("..")||(0,pt.isAbsolute)(r)?(0,pt.basename)(r):r}async function Yn(e,t,r){let s=t instanceof y?t.message:
`an unexpected error, please report it: ${Dt(t)}`,i=await ht(e,t,r);return{name:e.name,evidence:[],findings:[],replacements:[],ignored:0,notes:[],anchor:si(e),error:{message:s,detail:i}}}async function ht({
dir:e},t,r){if(!(t instanceof Je))return"";let{openSource:s,secretsInSource:i}=await Promise.resolve().then(()=>ie(require("./extras-5TFVVPHL.js")));return i(await s(e??".",r.workspace),r.planArgs).scrub(
t.output)}0&&(module.exports={$,$a,A,Aa,B,Ba,C,Ca,D,Da,E,Ea,F,Fa,G,Ga,H,Ha,I,Ia,J,Ja,K,Ka,L,La,M,Ma,N,Na,O,Oa,P,Pa,Q,Qa,R,Ra,S,Sa,T,Ta,U,Ua,V,Va,W,Wa,X,Xa,Y,Ya,Z,Za,_,_a,a,aa,ab,b,ba,bb,c,ca,cb,d,da,db,e,ea,eb,
f,fa,fb,g,ga,gb,h,ha,hb,i,ia,ib,j,ja,jb,k,ka,kb,l,la,lb,m,ma,n,na,o,oa,p,pa,q,qa,r,ra,s,sa,t,ta,u,ua,v,va,w,wa,x,xa,y,ya,z,za});
