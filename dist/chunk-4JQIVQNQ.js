var bi=Object.create;var Xe=Object.defineProperty;var ki=Object.getOwnPropertyDescriptor;var $i=Object.getOwnPropertyNames;var _i=Object.getPrototypeOf,Si=Object.prototype.hasOwnProperty;var Mi=(e,t)=>{for(var r in t)Xe(e,r,{get:t[r],enumerable:!0})},Ir=(e,t,r,s)=>{if(t&&typeof t=="object"||typeof t=="function")for(let i of $i(t))!Si.call(e,i)&&i!==r&&Xe(e,i,{get:()=>t[i],enumerable:!(s=
ki(t,i))||s.enumerable});return e};var ae=(e,t,r)=>(r=e!=null?bi(_i(e)):{},Ir(t||!e||!e.__esModule?Xe(r,"default",{value:e,enumerable:!0}):r,e)),Oi=e=>Ir(Xe({},"__esModule",{value:!0}),e);var el={};Mi(el,{$:()=>ce,$a:()=>mi,A:()=>Qt,Aa:()=>di,B:()=>Yt,Ba:()=>Gt,C:()=>Zt,Ca:()=>m,D:()=>N,Da:()=>T,E:()=>ee,Ea:()=>pe,F:()=>er,Fa:()=>lt,G:()=>Ae,Ga:()=>C,H:()=>tr,Ha:()=>Jt,I:()=>q,Ia:()=>ui,
J:()=>$,Ja:()=>fi,K:()=>D,Ka:()=>cr,L:()=>H,La:()=>hr,M:()=>te,Ma:()=>pr,N:()=>z,Na:()=>mr,O:()=>Re,Oa:()=>he,P:()=>me,Pa:()=>ut,Q:()=>X,Qa:()=>gr,R:()=>rr,Ra:()=>wr,S:()=>I,Sa:()=>yr,T:()=>Z,Ta:()=>vr,
U:()=>fe,Ua:()=>br,V:()=>L,Va:()=>kr,W:()=>B,Wa:()=>$r,X:()=>De,Xa:()=>Je,Y:()=>x,Ya:()=>_r,Z:()=>A,Za:()=>Mr,_:()=>sr,_a:()=>pi,a:()=>y,aa:()=>oe,ab:()=>Or,b:()=>Le,ba:()=>ge,bb:()=>xr,c:()=>Ut,ca:()=>ir,
cb:()=>Ar,d:()=>at,da:()=>_,db:()=>ft,e:()=>ue,ea:()=>we,eb:()=>ct,f:()=>ai,fa:()=>re,fb:()=>ht,g:()=>oi,ga:()=>ye,gb:()=>Nr,h:()=>ot,ha:()=>dt,hb:()=>jr,i:()=>Vt,ia:()=>ar,ib:()=>zr,j:()=>v,ja:()=>or,
jb:()=>Tr,k:()=>E,ka:()=>We,kb:()=>yi,l:()=>j,la:()=>Ue,lb:()=>pt,m:()=>k,ma:()=>nr,n:()=>V,na:()=>lr,o:()=>G,oa:()=>ve,p:()=>Fe,pa:()=>dr,q:()=>xe,qa:()=>Ve,r:()=>qt,ra:()=>se,s:()=>R,sa:()=>ur,t:()=>Ce,
ta:()=>Ge,u:()=>M,ua:()=>fr,v:()=>ci,va:()=>hi,w:()=>Ht,wa:()=>be,x:()=>Xt,xa:()=>ni,y:()=>J,ya:()=>nt,z:()=>Kt,za:()=>li});module.exports=Oi(el);var mt=require("node:path"),K=require("node:fs"),ke=require("node:path"),
Sr=require("node:fs"),je=require("node:path"),gt=require("node:fs"),wt=require("node:os"),gi=require("node:path"),wi=require("node:fs"),qe=require("node:path"),$e=require("node:fs"),P=require("node:path"),
y=class extends Error{},Le=class extends Error{},Ut=e=>e instanceof Error?e.message:String(e),at=e=>e instanceof Error&&"code"in e?e.code:void 0,Er=/[^ -~\u00a0-\u200d\u2010-\u2027\u202f-\u2065\u206a-\uffff]/g,
xi={"\n":"\\n","\r":"\\r","	":"\\t"},Br=e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`,Pr=e=>e.replaceAll("##[","##\\u005b").replaceAll("<!--","<\\u0021--"),ue=e=>Pr(e.replace(Er,t=>xi[t]??Br(
t))),ai=e=>e.split(/\r?\n/).map(t=>t.split("	").map(ue).join("	").replace(/^(\s*):(?=:)/,"$1\\u003a")).join(`
`),oi=e=>`${Pr(JSON.stringify(e,null,2).replace(Er,t=>t===`
`?t:Br(t)))}
`,ot=e=>`"${ue(e.replace(/["\\]/g,"\\$&").replace(/([$%])\{/g,"$1$1{"))}"`,Ai={n:`
`,r:"\r",t:"	"},Vt=e=>e.replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|\$\$\{|%%\{/g,(t,r)=>r===void 0?t.slice(1):r.length===1?Ai[r]??r:String.fromCodePoint(Math.min(Number.parseInt(r.slice(1),16),1114111)));
function Ke(e){return ue(e)===e?`'${e.replaceAll("'","'\\''")}'`:`$'${Array.from(Buffer.from(e),t=>{let r=String.fromCharCode(t);return/[\w.-]/.test(r)?r:`\\x${t.toString(16).padStart(2,"0")}`}).join(
"")}'`}var ni=e=>e.plans.flatMap(({findings:t})=>t);function nt({findings:e,replacements:t,error:r}){let s=[...e,...t].map(({status:i})=>i);return r||s.includes("blocks")?"block":s.some(i=>i!=="noted")?
"warn":"pass"}var Lr=["pass","warn","block"],li=({plans:e})=>Lr.findLast(t=>e.some(r=>nt(r)===t))??"pass",di=e=>e.reduce((t,{avoidable:r})=>t+r.length,0);function ji(e){let t=new Map(e.map(r=>[r,Lr.indexOf(
nt(r))*1e9+r.findings.reduce((s,{cost:i})=>s+i,0)]));return e.toSorted((r,s)=>(t.get(s)??0)-(t.get(r)??0))}var Gt={"index-shift":"a list shift","derived-value":"a range that follows the list",rekeyed:"\
a change of address","unknown-value":"a value that is unknown until the apply","positional-pick":"a pick by position","reordered-list":"a reordered list argument"};function m(e,...t){return e.flatMap(
(r,s)=>{let i=t[s];return i===void 0?[r]:[r,...typeof i=="string"?[{data:i}]:typeof i=="number"?[String(i)]:i]})}var T=e=>[e],pe=(e,t,r=`${t}s`)=>[`${String(e).replace(/\B(?=(\d{3})+$)/g,",")} ${e===1?
t:r}`],lt=(e,t)=>e.flatMap((r,s)=>s?[t,...r]:r);function C(e,t=3){let r=e.slice(0,e.length>t?t-1:t).map(i=>typeof i=="string"?m`${i}`:i),s=e.length>t?[...r,pe(e.length-r.length,"more","more")]:r;return s.
length<2?s.flat():[...lt(s.slice(0,-1),", ")," and ",...s.at(-1)]}var Fr=400,Jt=e=>ue(e.length>Fr?`${e.slice(0,Fr)}\u2026`:e),ui=(e,t=r=>`\`${r}\``)=>e.map(r=>typeof r=="string"?r:t(Jt(r.data))).join(
""),fi=e=>e.flatMap(t=>typeof t=="string"?[]:[t.data]);function v(e,t){let r=new Map;for(let s of e)E(r,t(s),s);return r}function E(e,t,r){let s=e.get(t);s?s.push(r):e.set(t,[r])}function j(e,t,r){return e.
has(t)||e.set(t,r()),e.get(t)}var k=e=>[...new Set(e)],V=e=>new Set(e).size===e.length,G=e=>e!==void 0,Fe=e=>e.reduce((t,r)=>t+r,0),xe=(e,t)=>e<t?-1:e>t?1:0,qt=class{leaders=new Map;leaderOf(e){let t=e;
for(let r=this.leaders.get(t);r!==void 0;r=this.leaders.get(t))t=r;return t!==e&&this.leaders.set(e,t),t}join(e,t){let[r,s]=[this.leaderOf(e),this.leaderOf(t)];r!==s&&this.leaders.set(s,r)}split(e){return[
...v(e,t=>this.leaderOf(t)).values()]}};function Se(e){let t=new WeakMap;return r=>(t.has(r)||t.set(r,e(r)),t.get(r))}var R=e=>e.action==="replace"||e.action==="delete",yt=e=>e.action==="replace"||e.action===
"create",Ce=e=>!/^(0\.|1\.0\.)/.test(e.terraformVersion??""),ne="resource_group_name",le=(...e)=>({kind:"association",identity:e}),Cr=new Map(Object.entries({terraform_data:{replaces:["triggers_replac\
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
replaces:[]},aws_iam_access_key:{loss:"credentials",replaces:["user"]},azurerm_virtual_network:{kind:"network",parent:[ne],identity:["name","location"]},azurerm_subnet:{kind:"subnet",parent:[ne,"virtu\
al_network_name"],identity:["name"]},azurerm_network_security_group:{parent:[ne],identity:["name","location"]},azurerm_route_table:{parent:[ne],identity:["name","location"]},azurerm_route:{kind:"route",
parent:[ne,"route_table_name"],identity:["name"]},azurerm_subnet_network_security_group_association:le("subnet_id","network_security_group_id"),azurerm_subnet_route_table_association:le("subnet_id","r\
oute_table_id"),azurerm_subnet_nat_gateway_association:le("subnet_id","nat_gateway_id"),azurerm_nat_gateway:{kind:"gateway",parent:[ne],identity:["name"]},azurerm_public_ip:{loss:"public-ip",parent:[ne],
identity:["name"]},azurerm_managed_disk:{loss:"data",parent:[ne],identity:["name"]},azurerm_storage_account:{loss:"data",identity:["name"]},google_compute_network:{kind:"network",identity:["name"]},google_compute_subnetwork:{
kind:"subnet",parent:["network"],identity:["name","region","ip_cidr_range"]},google_compute_route:{kind:"route",parent:["network"],identity:["name","dest_range"]},google_compute_router_nat:{kind:"gate\
way",parent:["router"],identity:["name","region"]},google_compute_address:{loss:"public-ip",identity:["name","region"]},google_compute_disk:{loss:"data",identity:["name","zone"]},google_sql_database_instance:{
loss:"data",identity:["name"]},google_storage_bucket:{loss:"data",identity:["name"]}})),zi={},M=e=>Cr.get(e)??zi,ci=e=>Cr.has(e);function Ht(e){let{parent:t=[],identity:r=[],replaces:s=[]}=M(e);return[
...t,...r,...s]}var Xt=e=>/_(availability_zones|compute_zones|availability_domains)$/.test(e);function J(e){let[,t,r]=typeof e=="string"&&/^([\da-f.:]+)\/(\d{1,3})$/i.exec(e)||[];if(!t)return;let s=t.
includes(":")?128:32,i=s===32?Ti(t):Ni(t),a=Number(r);if(i===void 0||a>s)return;let o=1n<<BigInt(s-a),l=i-i%o;return{width:s,prefix:a,start:l,end:l+o}}function Ti(e){let t=e.split(".");if(!(t.length!==
4||!t.every(r=>/^\d+$/.test(r)&&Number(r)<256)))return BigInt(t.reduce((r,s)=>r*256+Number(s),0))}function Ni(e){let[t=[],r]=e.split("::").map(a=>a?a.split(":"):[]),s=r?Math.max(0,8-t.length-r.length):
0,i=[...t,...Array(s).fill("0"),...r??[]];if(!(i.length!==8||!i.every(a=>/^[\da-f]{1,4}$/i.test(a))))return BigInt(`0x${i.map(a=>a.padStart(4,"0")).join("")}`)}function Kt(e,t){if(e===32)return[24n,16n,
8n,0n].map(s=>t>>s&255n).join(".");let r=t.toString(16).padStart(32,"0").match(/.{4}/g)??[];return new URL(`http://[${r.join(":")}]`).hostname.slice(1,-1)}var Qt=({width:e,start:t,prefix:r})=>`${Kt(e,
t)}/${r}`,Yt=e=>e.end-e.start;function Zt(e,t,r){if(t<e.prefix||t>e.width||r<0n)return;let s=1n<<BigInt(e.width-t),i=e.start+r*s;return i<e.end?{width:e.width,prefix:t,start:i,end:i+s}:void 0}function Ii(e,t){
let r=1n<<BigInt(e.width-t),s=e.start-e.start%r;return{width:e.width,prefix:t,start:s,end:s+r}}var Qe=class{exact=new Map;inside=new Map;add(e,t){this.exact.set(vt(e),t);for(let r of Rr(e))this.inside.
set(r,t)}overlapping(e){let t=Rr(e).find(r=>this.exact.has(r));return t===void 0?this.inside.get(vt(e)):this.exact.get(t)}},vt=({width:e,start:t,prefix:r})=>(e===32?"4":"6")+t.toString(2).padStart(e,"\
0").slice(0,r);function Rr(e){let t=vt(e);return Array.from(t,(r,s)=>t.slice(0,t.length-s))}var Me={address:"",path:"",name:"",key:void 0},N=(e,t)=>e?`${e}.${t}`:t,ee=e=>e===void 0?"":`[${typeof e=="n\
umber"?e:ot(e)}]`,er=e=>e.parent?N(er(e.parent),`module.${e.name}${ee(e.key)}`):"",Ae=e=>e.parent?[...Ae(e.parent),e]:[],Dr=/module\.([^.[]+)(?:\[(?:(\d+)|"((?:[^"\\]|\\.)*)")\])?\.?/gsy,Ei=class{known=new Map(
[["",Me]]);get(e){let t=this.known.get(e);if(t)return t;let r=Me;for(let s of e.matchAll(Dr)){let[i,a="",o,l]=s,n=e.slice(0,s.index+i.length).replace(/\.$/,""),d=o!==void 0?Number(o):l===void 0?void 0:
Vt(l);r=this.known.get(n)??{address:n,path:N(r.path,`module.${a}`),name:a,key:d,parent:r},this.known.set(n,r)}return r}};function Bi(e){return Array.from(e.matchAll(Dr),([t])=>t).join("").replace(/\.$/,
"")}var Pi=(e,t)=>typeof e=="number"&&typeof t=="number"?e-t:xe(String(e??""),String(t??""));function tr(e){let t=e.map(r=>{let s=r.split(/\*+/).map(i=>i.replace(/[\\^$.+?()[\]{}|]/g,"\\$&"));return new RegExp(
`^${s.join(".*")}($|[.[])`,"s")});return r=>t.some(s=>s.test(r))}var q=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);function $(e,t){if(!(typeof e!="object"||e===null||!Object.hasOwn(e,t)))return e[t]}
function D(e,t){let r=e;for(let s of t)r=$(r,s);return r}var H=e=>typeof e=="string"?e:void 0,te=e=>Array.isArray(e)?e:[],U=e=>q(e)?e:{};function Li(e){return typeof e!="object"||e===null?!e:Object.keys(
e).length===0}function z(e){if(typeof e=="string")return e;if(e===void 0||Li(e))return"";if(Array.isArray(e))return JSON.stringify(e.map(z));if(!q(e))return String(e);let t=Object.keys(e).sort().map(r=>[
r,z(e[r])]).filter(([,r])=>r);return t.length?JSON.stringify(t):""}function Re(e){if(typeof e!="object"||e===null)return e===!0;for(let t in e)if(Re(e[t]))return!0;return!1}function me(e,t){let r=e;for(let s of t){
if(!r||r===!0)return r===!0;r=$(r,s)}return Re(r)}function Ye(e,t){if(typeof e=="string"||typeof e=="number")t(e);else if(typeof e=="object"&&e!==null)for(let r of Object.values(e))Ye(r,t)}function X(e){
let t=[];return Ye(e,r=>typeof r=="string"&&t.push(r)),t}var Fi=/^(data\.[^.]+\.[^.[]+|[^.]+\.[^.[]+)(.*)$/s,Ci=20,Ri=class{constructor(e,t){this.variables=t,this.index("",U($(e,"root_module")))}variables;modules=new Map;calls=new Map;blocks=new Map;traced=new Map;written;index(e,t){
this.modules.set(e,t);for(let r of te(t.resources).filter(q))this.blocks.set(N(e,`${r.mode==="data"?"data.":""}${r.type}.${r.name}`),r);for(let[r,s]of Object.entries(U(t.module_calls)))this.calls.set(
N(e,`module.${r}`),U(s)),this.index(N(e,`module.${r}`),U($(s,"module")))}get blockNames(){return[...this.blocks.keys()]}declares(e){return this.blocks.has(e)}variablesOf(e){return U(this.modules.get(e)?.
variables)}argumentsOf(e){return U(this.blocks.get(e)?.expressions)}foreignCall(e){for(let t of Ae(e)){let r=H(this.calls.get(t.path)?.source);if(r&&!rr(r))return{module:t,source:Wi(r)}}}argumentSources(e,t){
let r=`${e.type}.${e.name}`;return j(this.traced,`${e.module.address}\0${r}\0${t}`,()=>this.trace($(this.argumentsOf(N(e.module.path,r)),t),e.module,0))}repetitionSources({module:e,type:t,name:r}){return this.
trace(bt(this.blocks.get(N(e.path,`${t}.${r}`))),e,0)}callSources(e){return e.parent?this.trace(bt(this.calls.get(e.path)),e.parent,0):[]}inputSources(e){return Object.keys(e.parent?U(this.calls.get(e.
path)?.expressions):this.variables).flatMap(t=>this.traceVariable(t,"",e,0))}isWrittenOut(e){return this.written??=new Set([...X(this.variables),...[...this.calls.values(),...this.blocks.values()].flatMap(
({expressions:t})=>X(t)),...[...this.calls.values(),...this.blocks.values()].flatMap(t=>X(bt(t))),...[...this.modules].flatMap(([t,r])=>t?X(r.variables):[])]),this.written.has(e)}sensitiveValues(){return[
...this.modules.keys()].flatMap(e=>Object.entries(this.variablesOf(e)).filter(([,t])=>$(t,"sensitive")===!0).flatMap(([t,r])=>[$(r,"default")??null,(e?$(this.input(e,t),"constant_value"):$(this.variables,
t))??null]))}copiesObjects(e,t){let r=Ze($(this.argumentsOf(e),t)).filter(s=>s!=="count.index");return r.length>0&&!r.some(s=>/^(var|local|each)\./.test(s))}readsSensitive(e,t){let r=/^(?:module\.[^.]+\.)*/.
exec(e)?.[0].slice(0,-1)??"";return this.isSensitive($(this.argumentsOf(e),t),r)}isSensitive(e,t){return Ze(e).some(r=>{let s=/^var\.([^.[]+)/.exec(r)?.[1];return s?$($(this.variablesOf(t),s),"sensiti\
ve")===!0?!0:t!==""&&this.isSensitive(this.input(t,s),t.replace(/\.?module\.[^.]+$/,"")):!1})}input(e,t){return $(this.calls.get(e)?.expressions,t)}trace(e,t,r){if(r>Ci)return[];let s=Ze(e);return s.filter(
i=>!s.some(a=>a.startsWith(`${i}.`)||a.startsWith(`${i}[`))).flatMap(i=>{let[,a="",o=""]=Fi.exec(i)??[],[l,n=""]=a.split(".");return l==="var"?this.traceVariable(n,o,t,r):l==="module"?this.traceOutput(
n,o,t,r):!l||["path","terraform","self"].includes(l)?[]:[{kind:Di.get(l)??"resource",module:t,name:a,rest:o}]})}traceVariable(e,t,r,s){let i={kind:"variable",module:r,name:`var.${e}`,rest:t};if(!r.parent)
return[{...i,value:$(this.variables,e)}];let a=this.input(r.path,e);if(a===void 0)return[{...i,value:$($(this.variablesOf(r.path),e),"default")}];let o=this.trace(a,r.parent,s+1);if(o.length)return o.
map(n=>({...n,rest:n.rest+t}));let l=$(a,"constant_value");return[{kind:"input",module:r.parent,name:`module.${r.name}.${e}`,rest:t,value:l}]}traceOutput(e,t,r,s){let[,i="",a,o=""]=/^(\[.*?\])?(?:\.([^.[]+))?(.*)$/s.
exec(t)??[],l=N(r.path,`module.${e}`),n={address:N(r.address,`module.${e}${i}`),path:l,name:e,key:void 0,parent:r},d=U(this.modules.get(l)?.outputs);return this.trace(a?$(d,a):d,n,s+1).map(u=>({...u,rest:u.
rest+o}))}},Di=new Map([["local","local"],["data","lookup"],["count","position"],["each","each"]]),bt=e=>e?.count_expression??e?.for_each_expression;function Ze(e){return typeof e!="object"||e===null?
[]:k(Object.entries(e).flatMap(([t,r])=>t==="constant_value"?[]:t==="references"?X(r):Ze(r)))}var rr=e=>/^\.\.?[/\\]/.test(e),Wi=e=>e.replace(/\/\/[^/]*@/,"//").replace(/\?.*/s,""),I=e=>N(e.module.address,
e.name),Z=e=>N(e.module.path,e.name),fe=e=>!["position","each","resource"].includes(e.kind),Ui=new Set(["id","arn","self_link","tags_all","effective_labels","terraform_labels","timeouts"]),Vi=16,Gi=/^(name|Name|identifier|bucket|display_name|username|email|account_id|filename)$/,
Ji=/^(availability_zone(_id)?|az|zone|region|location)$/,qi=/^[a-z]{2}(-[a-z]+)+-\d[a-z]$/,L=e=>e.join("\0"),Wr=(e,t)=>e.length>0||!Ui.has(t),Ur=e=>typeof e!="object"||e===null||Array.isArray(e)&&e.length>
Vi;function ze(e,t,r=[]){for(let s in e){let i=e[s];if(!i||!Wr(r,s))continue;let a=Array.isArray(e)?Number(s):s;Ur(i)?t([...r,a],i):ze(i,t,[...r,a])}}var B=e=>e[0]==="tags"||e[0]==="labels";function De(e,t,r){
let s=String(t.findLast(i=>typeof i=="string"));return typeof r=="boolean"?"flag":M(e).parent?.includes(String(t[0]))?"parent":J(r)?"range":Gi.test(s)?"name":Ji.test(s)||!B(t)&&qi.test(String(r))?"zon\
e":"other"}var x=(e,t)=>z(D(e.before,t)),A=(e,t)=>me(e.unknown,t)?void 0:z(D(e.after,t));function sr(e,t){let r=[];return e.before===t.after||(ze(e.before,(s,i)=>{let[a,o]=[z(i),A(t,s)];a!==o&&r.push(
{path:s,from:a,to:o})}),ze(t.after,(s,i)=>{x(e,s)===""&&r.push({path:s,from:"",to:z(i)})})),r}function ce(e,t){if(e[0]!==t[0])return!1;let[r,s]=[e,t].map(i=>i.filter(a=>typeof a=="string"));return r.every(
(i,a)=>a>=s.length||i===s[a])}var oe=e=>e.filter(t=>typeof t=="string").join("."),Vr=Se(e=>v(e.lookups,({module:t})=>t)),Hi=Se(e=>v(e.lookups,({block:t})=>t));function Xi(e,t){return[...Ae(t).reverse(),
Me].flatMap(r=>Vr(e).get(r)??[])}function ge(e,t){return t.flatMap(r=>{if(r.kind==="local")return Xi(e,r.module);let s=r.kind==="lookup"&&Hi(e).get(Z(r))||[],i=Vr(e).get(r.module)?.filter(({block:a})=>a===
Z(r));return i?.length?i:s})}var kt=e=>Xt(e.type)?te(e.values?.names):[],Gr=e=>e.news.length-e.olds.length,Jr=e=>e.news.length>e.kept,qr=e=>e.olds.length>e.kept,Hr=e=>e.toSorted((t,r)=>t.start<r.start?
-1:1),Ki=e=>e.tiers.some(t=>Jr(t)||qr(t)),Qi=Se(({tiers:e})=>{let[t,r]=[new Qe,new Qe];for(let{olds:s,news:i}of e){for(let a of s)t.add(a,!0);for(let a of i)r.add(a,!0)}return{held:t,wanted:r,anyGain:e.
some(Jr),anyLoss:e.some(qr)}});function Xr(e,t){if(e.changed.some(({from:o,to:l})=>o.prefix!==l.prefix))return!1;let{held:r,wanted:s,anyGain:i,anyLoss:a}=Qi(t);return e.changed.every(({from:o,to:l})=>{
let[n,d]=[s.overlapping(o),r.overlapping(l)];return n&&d||n&&i||d&&a})}function Kr(e,t){let[r,s]=[Hr(e.olds),Hr(e.news)],i=o=>Number((o.start-t.range.start)/Yt(o)),a=r.slice(0,s.length).map((o,l)=>i(s[l])-
i(o));return k(a).length===1?[i(r[0]),i(s[0])]:void 0}var Qr=e=>Math.max(e.tiers.length,4);function Yi(e,t){let[r,s]=Kr(e,t)??[0,0];return t.tiers.some(i=>{let a=(s-r)/Gr(i);return Number.isInteger(a)&&
a>=1&&a<=Qr(t)&&r>=a*i.olds.length})}var Yr=e=>[-2,-1,1,2].map(t=>e+t).filter(t=>t>1);function Zi(e,t,r){let[s,i]=Kr(e,t)??[0,0],a=i/r;return Number.isInteger(a)&&a>=1&&a<=Qr(t)&&Yr(r).includes(s/a)}function ea(e,t){
let[r,s]=[e.olds,e.news].map(i=>k(i.map(({prefix:a})=>a)));if(!(r?.length!==1||s?.length!==1||r[0]===s[0]))return[r[0]-t.range.prefix,s[0]-t.range.prefix]}var et=e=>Math.ceil(Math.log2(e));function ta([
e,t],r){return[[Fe(r.tiers.map(({olds:s})=>s.length)),Fe(r.tiers.map(({news:s})=>s.length))],...r.tiers.map(({olds:s,news:i})=>[s.length,i.length])].some(([s,i])=>[1,2,3,4,5,6,8].some(a=>{let o=e-et(a*
s);return o>=0&&(o===0||a===1)&&t-et(a*i)===o}))}function ra([e,t],r,s){let i=r.tiers.filter(({changed:a})=>a.length).length;return t===et(i*s)&&Yr(s).some(a=>e===et(i*a))}var sa=([e,t],r)=>r.tiers.some(
s=>Math.sign(Gr(s))===Math.sign(t-e)),ia=/^[a-z]+\d(-[a-z\d]+)*-az\d$/,aa=/^(us|eu|ap|sa|ca|me|af|il|cn|mx|asia|australia|europe|[a-z]+america)(-[a-z]+)+-?\d[a-z]?$/,ir=e=>ia.test(e)||aa.test(e)||/\/\d+$/.
test(e);function oa(e,t){let r=[...e,...t];if(r.every(({key:n})=>typeof n=="number"))return[Te(e,t,Number)];if(!(r.every(({key:n})=>typeof n=="string"&&/\d/.test(n))&&!e.some(({key:n})=>ir(String(n)))))
return[Te(e,t)];let s=Zr(e,t);if(s)return[Te(e,t,s)];let i=({key:n})=>String(n).replace(/\d+/g,"#"),[a,o]=[v(e,i),v(t,i)],l=k([...a.keys(),...o.keys()]).map(n=>{let[d,u]=[a.get(n)??[],o.get(n)??[]];return Te(
d,u,Zr(d,u))});return l.every(n=>n.positionOf)&&l.some(n=>n.olds.length>1||n.news.length>1)?l:[Te(e,t)]}function Te(e,t,r){let s=(i,a)=>r?r(i.key)-r(a.key):Pi(i.key,a.key);return{olds:e.sort(s),news:t.
sort(s),...r&&{positionOf:r}}}function Zr(e,t){let[r]=[...e,...t],s=/^\d+$/.test(String(r?.key));if(!(e.length<2&&t.length<2&&!s&&!/\b0\b|_0/.test(String(r?.key))))for(let i of[0,-1]){let a=o=>Number(
String(o).match(/\d+/g)?.at(i));for(let o of[0,1]){let l=n=>{let d=n.map(({key:u})=>a(u)-o);return V(d)&&d.every(u=>u>=0&&u<n.length)};if(l(e)&&l(t))return n=>a(n)-o}}}var _=e=>"action"in e;function na(e){
let t=new Map,r=s=>j(t,s,()=>{let{key:i,address:a}=s,o={key:i,address:a,module:s,blocks:new Map,calls:new Map,hasOld:!1,hasNew:!1,changes:!1};return s.parent&&E(r(s.parent).calls,s.path,o),o});r(Me);for(let[
s,i]of v(e,a=>a.module)){r(s).blocks=v(i,n=>n.block);let[a,o,l]=[i.some(es),i.some(ts),i.some($t)];for(let n=s;n;n=n.parent){let d=r(n);d.hasOld||=a,d.hasNew||=o,d.changes||=l}}return t}var es=e=>_(e)?
e.before!==void 0:e.hasOld,ts=e=>_(e)?e.after!==void 0:e.hasNew,$t=e=>_(e)?e.action!=="keep":e.changes;function la(e,t){let r=[],s=(i,a,o=[])=>{let l=e!==t||a.some($t);for(let{olds:n,news:d,positionOf:u}of oa(
a.filter(es),o.filter(ts))){let f=(t??e).module;r.push({block:i,module:e.module,newModule:f,olds:n,news:d,positionOf:u,changes:l,carriers:[],state:"open"})}};for(let[i,a]of e.blocks)s(i,a,t?.blocks.get(
i));for(let[i,a]of e.calls)s(i,a,t?.calls.get(i));return r}function we(e){return _(e)?new Map([["",e]]):new Map(re(e).map(t=>[t.address.slice(e.address.length+1),t]))}function re(e){return _(e)?[e]:[...[
...e.blocks.values()].flat(),...[...e.calls.values()].flat().flatMap(re)]}var ye=e=>e.positionOf!==void 0&&e.olds.length>0&&Math.max(e.olds.length,e.news.length)>1,_t={confidence:"certain",motion:"sli\
des"};function da(e){let t=new Map;for(let r of e.series){if(r.state==="dropped"||!r.changes||!r.olds.every(_))continue;let s=e.columns(r);for(let i of s.filter(({role:a,path:o})=>a==="range"&&!B(o)))
for(let[a,o]of ua(e,r,i))E(t,a,o);if(!r.positionOf)for(let i of s)ha(e,r,i)}for(let r of t.values()){let s=r.filter(({changed:d})=>d.length);if(!s.length)continue;let[{slot:i,path:a}]=s[0].pins,o={tiers:r,
range:dt(e,i,a)},l=s.map(d=>rs(e,d,fa(e,d,o))).filter(G),n=r.filter(({series:d})=>d.state==="shifted"&&d.olds.length!==d.news.length);for(let d of l){let u=n[0]&&e.origins.get(n[0].series);e.clusters.
join(u??l[0],d)}}}function ua(e,t,r){let s=new Map,{kind:i,parent:a=[]}=M(r.sample.type),o=(l,n,d)=>{let u=a.length?a.map(c=>n(l,[c])).join():l.module.path,f=`${i??l.type} ${d.width} ${u}`;return s.has(
f)||s.set(f,{series:t,column:r,olds:[],news:[],changed:[],kept:0,pins:[]}),s.get(f)};for(let l of t.news){let n=J(A(l,r.path));n&&o(l,A,n).news.push(n)}for(let l of t.olds){let n=x(l,r.path),d=J(n);if(!d)
continue;let u=o(l,x,d);u.olds.push(d);let f=e.destinationOf(l),c=f&&A(f,r.path),h=J(c);!h||!c||(u.kept++,c!==n&&(u.changed.push({from:d,to:h}),u.pins.push({slot:l,path:r.path,present:n,planned:c})))}
return s}function dt(e,t,r){let s=J(x(t,r)),i=e.links.from(t).flatMap(({target:n})=>X(n.before)),a=e.plan.configuration.argumentSources(t,r[0]??"").flatMap(({value:n})=>H(n)??[]),o=n=>n?.width===s.width&&
n.prefix<s.prefix&&n.start<=s.start&&s.end<=n.end,l=(s.width===32?[16,8]:[56,48,32]).find(n=>n<s.prefix)??0;return[...a,...i].map(J).find(o)??Ii(s,l)}function fa(e,t,r){let{plan:s}=e,i=e.columnSources(
t.column),a=e.repetitionSources(t.series).filter(fe);if(t.pins.every(({planned:u})=>s.configuration.isWrittenOut(u)))return!t.series.positionOf&&[...i,...a].some(({value:u})=>ca(u,t.pins[0]?.planned))&&
Xr(t,r)?_t:void 0;if(!t.series.positionOf&&ar(i,a))return;let o=ge(s,i).find(u=>kt(u).length),l=o?kt(o).length:0,n=ea(t,r);if(n){let u="is resized";return ta(n,r)&&St(i,a)?{confidence:"certain",motion:u}:
o&&ra(n,r,l)?{confidence:"certain",motion:u,lookup:o}:sa(n,r)&&St(i,a)?{confidence:"likely",motion:u}:void 0}if(Xr(t,r)||Yi(t,r)&&St(i,a))return _t;let d=!Ki(r);return o&&d&&Zi(t,r,l)?{..._t,lookup:o}:
void 0}var ca=(e,t)=>Array.isArray(e)&&e.includes(t??null),St=(e,t)=>!e.length&&!t.length||e.some(({value:r})=>typeof r!="string");function ar(e,t){return[...e,...t].some(({value:r})=>{let s=!1;return typeof r==
"object"&&Ye(r,i=>s||=/^\d+$/.test(String(i))),s})}function rs(e,t,r){if(!r)return;let{series:s,column:i}=t,a={cause:"derived-value",sources:e.columnSources(i),series:s,path:i.path,...r};for(let o of t.
pins){E(e.pins,o.slot,o),e.origins.set(o.slot,a);let l=e.originAround(o.slot);l&&e.clusters.join(l,a)}return a}function ha(e,t,r){let{path:s,role:i,sample:a}=r;if(i==="range"||r.targets||!e.forces(a.type,
s))return;let o=t.olds.filter(c=>e.destinationOf(c)===c),l=o.map(c=>({slot:c,path:s,present:x(c,s),planned:A(c,s)??""})).filter(c=>c.present!==c.planned),[n,d]=[new Set(r.olds),new Set(r.news)];if(!l.
length||!l.every(c=>c.planned&&(n.has(c.planned)||d.has(c.present))))return;let u=new Set(e.repetitionSources(t).map(I));if(!e.columnSources(r).some(c=>u.has(I(c))&&Array.isArray(c.value)))return;let f={
series:t,column:r,pins:l,olds:[],news:[],changed:[],kept:o.length};rs(e,f,{confidence:"likely",motion:"slides"})}var or=["index-shift","derived-value","rekeyed","unknown-value","positional-pick","reor\
dered-list"];function ss(e,t){let r=[],s=new Map,[i,a]=[e.olds.map(we),e.news.map(we)],o=(l,n,d,u,f,c)=>{if(Ur(c)){if(!f.column){let{path:h}=f,[p,g]=[Array(i.length).fill(""),Array(a.length).fill("")];
f.column={part:l,sample:n,path:h,role:De(n.type,h,c),targets:void 0,olds:p,news:g},r.push(f.column)}f.column[d][u]=typeof c=="string"?c:z(c);return}for(let h in c){let p=c[h];if(!p||!Wr(f.path,h))continue;
f.next??=new Map;let g=f.next.get(h);g||(g={path:[...f.path,Array.isArray(c)?Number(h):h],column:void 0,next:void 0},f.next.set(h,g)),o(l,n,d,u,g,p)}};for(let[l,n]of[["olds",i],["news",a]])n.forEach((d,u)=>{
for(let[f,c]of d){let h=j(s,f,()=>({path:[],column:void 0,next:void 0}));o(f,c,l,u,h,(l==="olds"?c.before:c.after)??{})}});for(let l of r){let{part:n,path:d,role:u}=l;for(let f=0;f<a.length;f++)me(a[f]?.
get(n)?.unknown,d)&&(l.news[f]=void 0);!B(d)&&(u==="other"||u==="parent")&&pa(l,i,t)}return r}function pa(e,t,r){let s=e.olds.map((i,a)=>i?r.targetOf(t[a]?.get(e.part),i):void 0);s.some(G)&&(e.targets=
s,e.role==="other"&&(e.role="link"))}var Ne=({olds:e,news:t})=>e.every((r,s)=>s>=t.length||t[s]===r),is=e=>V(e.olds)&&V(e.news)&&!e.olds.includes("");function as({olds:e,news:t}){let r=new Set(e.filter(
(s,i)=>t[i]!==s&&(i>=t.length||t[i]!==void 0)));if(t.some(G))for(let[s,i]of e.entries())t[s]===void 0&&r.add(i);return t.filter((s,i)=>s&&s!==e[i]&&r.has(s)).length}function We(e){let t=r=>e.every((s,i)=>s?.
match(/\d+/g)?.some(a=>Number(a)===i+r));return t(0)||t(1)}var os="(to be created)";function ma(e,t){let{targets:r}=t;if(!r)return t;let s=(i,a)=>i?yt(i)?os:i.address:`(gone ${a})`;return{...t,olds:t.
olds.map((i,a)=>r[a]?s(e.destinationOf(r[a]),a):i),news:t.news.map(i=>i===void 0?os:e.links.ownerOf(i)?.address??i)}}function ga(e,t,r){let s=t.olds.every(_)?new Set:ya(r),i=r.filter(a=>!s.has(a)&&wa(
e,t,a));return i.every(({role:a})=>a==="range")&&i.every(a=>va(e,t,a))?[]:i}function wa(e,t,r){let s=as(r);if(!s||r.role==="flag")return!1;if(r.role!=="other"||e.forces(r.sample.type,r.path))return!0;
if(r.olds.every(a=>/^[\d.]*$/.test(a))||!is(r))return!1;let i=new Set(e.repetitionSources(t).map(I));return e.columnSources(r).some(a=>i.has(I(a)))||s>2||t.olds.length!==t.news.length||B(r.path)}function ya(e){
let t=e.filter(({part:i,role:a})=>i.endsWith("]")&&(a==="zone"||a==="range")),r=[...v(t,({sample:i})=>i.block).values()].filter(i=>{let a=[...v(i,({part:l})=>l).values()],o=(l,n)=>a.map(d=>d.map(u=>u[l][n]??
"").filter(u=>u).join());return i[0]?.news.every((l,n)=>{let d=new Set(o("olds",n));return o("news",n).every(u=>!u||d.has(u))})}),s=new Set(r.map(i=>i[0]?.sample.block));return new Set(e.filter(({sample:i,
part:a})=>a.endsWith("]")&&s.has(i.block)))}function va(e,t,r){let{olds:s}=r,i=r.news.filter(G);if(i.every(u=>e.plan.configuration.isWrittenOut(u)))return!1;let[a,o]=s.length<i.length?[s,new Set(i)]:[
i,new Set(s)];if(a.every(u=>o.has(u)))return!1;let l=s.slice(0,i.length).map((u,f)=>(J(i[f])?.start??0n)-(J(u)?.start??0n));if(k(l).length>1)return!1;let n=new Set(e.repetitionSources(t).map(I)),d=e.columnSources(
r);return!(s.length===i.length&&d.length>0&&d.every(u=>n.has(I(u))))}function ns(e){let t=e.filter(({role:r})=>r==="zone");return e.find(r=>r.role==="name"&&Ne(r)&&V(r.olds)&&r.olds.length>1&&!We(r.olds)&&
!t.some(s=>Mt(r,s)))}function Mt(e,t){return new Set(t.olds).size<2?!1:e.olds.every((r,s)=>{let i=t.olds[s]??"";return r.includes(i)||r.split(/[^a-z]+/i).includes(i.slice(-1))})}function ba(e,t,r){let s=Array(
r[0]).fill(void 0),i=new Set,a=e.filter(({role:o})=>o==="parent");for(let o of ka(e,t)){let l=[...a,...o],n=(f,c)=>l.map(h=>h[f][c]??"?").join("\0"),d=v(ls(r[1]).filter(f=>!i.has(f)),f=>n("news",f)),u=ls(
r[0]).filter(f=>s[f]===void 0);for(let[f,c]of v(u,h=>n("olds",h)))for(let[h,p]of $a(c,d.get(f)??[]))s[h]=p,i.add(p)}return s.map((o,l)=>o??(l<r[1]&&!i.has(l)?l:void 0))}function ka(e,t){let r=l=>t.filter(
n=>n.role===l),s=e.filter(l=>t.includes(l)||!l.news.includes(void 0)),i=t.filter(({role:l})=>l!=="range"),a=r("range").length?t.filter(({role:l})=>l!=="name"):[],o=r("name").length?r("name").filter(is).
map(l=>[l]):[r("zone")];return[s,t,i,a,...o].filter(l=>l.length)}function $a(e,t){let r=new Set(e.length===t.length?[]:_a(e,t)),s=t.filter(a=>!r.has(a)),i=e.filter(a=>!r.has(a)).slice(0,s.length);return[
...Array.from(r,a=>[a,a]),...i.map((a,o)=>[a,s[o]])]}function _a(e,t){let r=new Set(t);return e.filter(s=>r.has(s))}var ls=e=>Array.from({length:e},(t,r)=>r);function Ue(e,t,r){let s=r.targets?.map(a=>a&&
e.positionalEntry(a)),i=s?.[0]&&e.seriesOf(s[0]);return!s||!i||i===t||!Ot(t,i)?void 0:r.news.every((a,o)=>a===void 0||o>=r.olds.length||a===r.olds[o])&&s.every((a,o)=>a===i.olds[o])?i:void 0}var Ot=(e,t)=>e.
olds.length===t.olds.length&&e.news.length===t.news.length,Sa=class{constructor(e){this.world=e}world;users;firm=new Map;spreadFrom(e){let t=[...e],r=(s,i)=>{for(let a of i)a.state==="open"&&!this.isFirm(
a)?(this.follow(a,s),t.push(a)):a.state==="shifted"&&this.join(s,a)};for(let s of t){let i=this.usersOf(s).filter(a=>Ot(a,s)&&this.targetsOf(a).includes(s));r(s,[...i,...this.targetsOf(s),...this.countedAlike(
s)])}return t.flatMap(s=>this.usersOf(s)).filter(({state:s,olds:i})=>s==="open"&&i.every(_))}joinSameList(){let e=this.world.series.filter(r=>r.state==="shifted"),t=new Map;for(let r of e){let{sources:s}=this.
world.origins.get(r),i=s.filter(({value:o})=>o===void 0||typeof o=="object");for(let o of i.filter(l=>this.holdsMembers(r,l.value)))E(t,I(o),r);s.length||E(t,`${r.module.address} ${this.order(r)}`,r);
let a=r.carriers.find(({role:o})=>o==="zone");a&&E(t,`${r.module.address} ${k(a.olds)} ${k(a.news)}`,r)}for(let[r,...s]of t.values())for(let i of s)this.join(r,i)}holdsMembers(e,t){return Array.isArray(
t)||e.carriers.some(({path:r})=>!B(r))}order(e){return e.olds.map(t=>this.world.destinationOf(t)?.key).join()}join(e,t){this.world.clusters.join(this.world.origins.get(e),this.world.origins.get(t))}follow(e,t){
let{world:r}=this;e.state="shifted";let{confidence:s}=r.origins.get(t);r.origins.set(e,{cause:"index-shift",confidence:s,sources:[],series:e}),this.join(t,e);let i=new Map(t.news.map((a,o)=>[a,o]));for(let[
a,o]of t.olds.entries()){let l=r.destinationOf(o);r.send(e.olds[a]??o,l&&e.news[i.get(l)])}}isFirm(e){return j(this.firm,e,()=>{let t=this.world.columns(e),r=ns(t);if(t.some(i=>i.role==="zone"&&M(i.sample.
type).kind==="subnet"&&new Set(i.olds).size>1&&Ne(i))||r&&!B(r.path))return!0;this.firm.set(e,!1);let s=this.targetsOf(e,!0);return!s.some(({state:i})=>i==="shifted")&&s.some(i=>this.isFirm(i))})}targetsOf(e,t=!1){
let{world:r}=this;return r.columns(e).filter(({targets:s,sample:i,path:a})=>s&&(!t||r.forces(i.type,a))).map(s=>Ue(r,e,s)).filter(G)}usersOf(e){let{world:t}=this;if(!this.users){this.users=new Map;for(let r of t.
series.filter(ye))for(let{target:s}of re(r.olds[0]).flatMap(i=>t.links.from(i))){let i=t.positionalEntry(s);i&&E(this.users,t.seriesOf(i),r)}}return k(this.users.get(e)??[]).filter(r=>r.state!=="dropp\
ed")}countedAlike(e){let{world:t}=this;if(!e.carriers.length)return[];let r=t.repetitionSources(e).filter(o=>fe(o)&&typeof o.value!="boolean"),s=new Set(e.carriers.flatMap(o=>t.columnSources(o)).map(I)),
i=e.carriers.every(({role:o})=>o==="range"),a=new Set(r.map(I).filter(o=>!i||s.has(o)));return(v(t.seriesBeside(e),({state:o})=>o).get("open")??[]).filter(o=>ye(o)&&Ot(e,o)&&t.repetitionSources(o).some(
l=>a.has(I(l))||Z(l)===e.block)&&!this.readsPosition(o))}readsPosition(e){let[t]=e.olds;if(!t||!_(t))return!0;let{configuration:r}=this.world.plan;return Object.keys(r.argumentsOf(t.block)).filter(s=>!B(
[s])).some(s=>r.argumentSources(t,s).some(({kind:i})=>i==="position"||i==="each"))}};function Ma(e){let t=new Sa(e),r=new Set,s=new Set,i=o=>{for(let l of t.spreadFrom(o))!l.changes&&!s.has(l)&&r.add(
l)},a=o=>{if(r.delete(o)){s.add(o);for(let l of ds(e,o))a(l);o.state==="open"&&us(e,o)&&i([o])}};for(let o=0;o<e.series.length;){let l=[];for(;o<e.series.length;o++){let n=e.series[o];n.state!=="open"||
!n.changes||!ye(n)||(n.olds.every(_)&&ds(e,n).length?r.add(n):us(e,n)&&l.push(n))}i(l);for(let n of r)a(n)}t.joinSameList()}function ds(e,t){return e.columns(t).filter(r=>r.targets&&!Ue(e,t,r)).map(({
targets:r})=>r?.find(G)).map(r=>r&&e.positionalEntry(r)).map(r=>r&&!`${t.module.address}.`.startsWith(`${r.address}.`)?e.seriesOf(r):void 0).filter(r=>r!==void 0&&r!==t)}function us(e,t){let r=!t.olds.
every(_);if(r&&!Oa(e,t))return!1;let s=e.columns(t).filter(d=>!d.targets||!(Ue(e,t,d)||r&&xa(t,d))).map(d=>ma(e,d)),i=ga(e,t,s);if(!i.length)return!1;let a=ns(s);if(a&&Aa(e,a,i))return!1;let o=ba(s,i,
[t.olds.length,t.news.length]);if(o.every((d,u)=>d===void 0||d===u))return!1;t.state="shifted",t.carriers=i;let l=i.flatMap(d=>e.columnSources(d)),n=a?"likely":ja(i,o);e.origins.set(t,{cause:"index-sh\
ift",confidence:n,sources:l,series:t});for(let[d,u]of t.olds.entries())e.send(u,t.news[o[d]??-1]);return za(e,t,s,o),!0}function Oa(e,t){let[r,s]=[t.olds,t.news].map(i=>i.filter($t));return r.length*2>
t.olds.length||t.module!==t.newModule||ss({...t,olds:r,news:s},e.links).some(i=>as(i)>0)}var xa=(e,t)=>t.targets?.some((r,s)=>r?.address.startsWith(`${e.olds[s]?.address}.`))??!1;function Aa(e,t,r){let s=new Set(
e.columnSources(t).map(I));return r.every(i=>{let a=e.columnSources(i);return a.length>0&&a.every(o=>s.has(I(o)))})}function ja(e,t){let[r]=e;if(!e.every(({role:i})=>i==="link")||V(r.olds))return"cert\
ain";let s=(i,a)=>r.olds[a]?.startsWith("(gone")||i!==void 0&&r.news[i]===r.olds[a];return t.every(s)?"certain":"likely"}function za(e,t,r,s){let[i,...a]=t.carriers.filter(({path:u})=>!B(u)),o=r.find(
u=>u.role==="range"&&Ne(u));if(i?.role!=="zone"||a.length||!o||M(i.sample.type).kind!=="subnet"||t.olds.length!==t.news.length||V(i.olds))return;let[l,n]=[new Set(i.news),new Set(s)],d=t.news.filter((u,f)=>!n.
has(f));for(let[u,f]of t.olds.entries())s[u]===void 0&&l.has(i.olds[u])&&e.send(f,d.shift())}var Ta=class{constructor(e){this.world=e}world;summaries=new Map;positions=new Map;columns=new Map;explains(e,{
path:t,to:r}){return this.world.entriesAround(e).some(s=>{let i=this.world.seriesOf(s),a=this.world.destinationOf(s);if(i?.state!=="shifted"||!a)return!1;let o=_(s)?"":e.address.slice(s.address.length+
1),l=j(this.columns,i,()=>new Map(this.world.columns(i).map(d=>[tt(d),d]))).get(tt({part:o,path:t})),n=j(this.positions,i,()=>new Map(i.news.map((d,u)=>[d,u]))).get(a);return l!==void 0&&this.isFromPosition(
i,l,n,r,a.key!==s.key)})}isFromPosition(e,t,r,s,i){let{held:a,isBound:o}=j(this.summaries,t,()=>({held:new Set(t.olds),isBound:Ne(t)}));if(t.role==="parent")return i&&t.olds[r]===s;if(o&&r>=e.olds.length)
return!0;if(s===void 0)return!1;let l=a.size<t.olds.length,n=e.carriers.filter(f=>tt(f)!==tt(t)),d=n.length<e.carriers.length,u=f=>f.role==="range"||f.role==="name"&&!Mt(f,t);return t.role==="zone"&&l&&
i&&d&&!n.some(u)?!0:d&&t.role!=="range"&&e.carriers.some(({role:f})=>f==="name"||f==="range")?!1:a.has(s)&&(i||t.role==="range"||l)}},tt=({part:e,path:t})=>`${e}\0${L(t)}`,Na=({path:e,from:t})=>/^\d+(\.\d+){3}$/.
test(t)||/zone/.test(String(e[0]));function Ia(e,t,{path:r}){let s=typeof r.at(-1)=="number"?r.slice(0,-1):r,[i,a]=[D(e.before,s),D(t.after,s)];return Array.isArray(i)&&Array.isArray(a)&&a.length>i.length}
var Ea=class{constructor(e){this.world=e,this.positional=new Ta(e)}world;fates=new Map;holders=new Map;positional;successions;fateOf(e){if(this.fates.has(e))return this.fates.get(e);this.fates.set(e,void 0);
let t=this.decide(e);return this.fates.set(e,t),t}decide(e){let{world:t}=this,r=t.destinationOf(e);if(!r)return e.action==="forget"?void 0:"doomed";if(e.reason==="replace_because_tainted"||e.reason===
"replace_by_request")return"doomed";let s=t.origins.get(e),i=r!==e;if(!i&&!R(e))return s;let a=t.links.from(e).filter(({path:l})=>this.forces(e,l));if(a.some(l=>this.fateOf(l.target)==="doomed"||Ia(e,
r,l)))return"doomed";if(s&&s.cause!=="derived-value"&&s.cause!=="rekeyed")return s;let o=s??(i?t.originAround(e):void 0);for(let l of sr(e,r).filter(({path:n})=>this.forces(e,n))){let n=a.filter(({path:u})=>ce(
u,l.path)),d=this.disturbancesOf(n)[0]??this.explain(e,l,o,n.length>0)??(Na(l)?this.disturbancesOf(a)[0]:void 0);if(!d&&(l.to!==void 0||n.length))return"doomed";o??=d}if(e.reason==="replace_by_trigger\
s"&&(o??=this.disturbancesOf(t.links.from(e).filter(({target:l})=>R(l)))[0]),o&&i)for(let l of this.disturbancesOf(a))t.clusters.join(l,o);return o??"doomed"}forces(e,t){let{world:r}=this;return r.isMoved(
e)?r.forces(e.type,t):e.replacePaths.length?e.replacePaths.some(s=>ce(s,t)):r.forces(e.type,t)||!e.reason&&r.links.from(e).some(s=>ce(s.path,t))}disturbancesOf(e){let t=({target:r})=>{let s=this.fateOf(
r);if(s!=="doomed")return s&&(R(r)||this.world.isMoved(r))?s:this.world.originAround(r)};return e.map(t).filter(G)}explain(e,t,r,s){let{world:i}=this,{path:a,from:o,to:l}=t;if(i.pins.get(e)?.some(c=>L(
c.path)===L(a)))return r;let n=i.originAround(e);if(n&&this.positional.explains(e,t))return l!==void 0&&!s&&E(i.pins,e,{slot:e,path:a,present:o,planned:l}),n;if(s||i.isMoved(e))return;let d=i.plan.configuration.
argumentSources(e,a[0]??""),u=d.filter(({kind:c})=>c==="resource").map(c=>this.holderOf(Z(c),o)).find(G)??(d.length?this.successorOf(o,l):void 0),f=u&&this.fateOf(u);return f==="doomed"?void 0:f}holderOf(e,t){
return j(this.holders,e,()=>{let r=this.world.slotsOfBlock(e).filter(s=>R(s)||this.world.isMoved(s));return new Map(r.flatMap(s=>X(s.before).map(i=>[i,s])))}).get(t)}successorOf(e,t){if(!this.successions){
this.successions=new Map;for(let{carriers:r,olds:s}of this.world.series.filter(({state:i})=>i==="shifted"))for(let i of r)for(let[a,o]of s.entries())this.successions.set(`${i.olds[a]}\0${i.news[a]}`,we(
o).get(i.part))}return this.successions.get(`${e}\0${t}`)}};function Ba(e,t){let[r]=t.replacePaths;if(!r||!t.replacePaths.every(d=>me(t.unknown,d)))return;let s=e.plan.configuration.argumentSources(t,
r[0]??""),i={cause:"unknown-value",confidence:"likely",sources:s,slot:t,path:r},a=e.links.from(t).filter(d=>t.replacePaths.some(u=>ce(u,d.path)));if(a.some(({target:d})=>R(d)||e.isMoved(d)))return;let o=ge(
e.plan,s).find(d=>!d.values&&!Pa(e,d)),l=s.filter(({kind:d})=>d==="resource");if(o&&!l.some(d=>fs(e,d)))return{...i,lookup:o};let n=a[0]?.target;if(!(!n||!cs(e,n))){if(s.some(({rest:d})=>n.key!==void 0&&
d.includes(ee(n.key)))&&e.seriesOf(n)?.positionOf)return{...i,left:n};if(hs(s,n))return Ca(e,t,r)?{...i,left:n}:void 0}}function Pa(e,t){let{configuration:r}=e.plan,s={...t,type:`data.${t.type}`};return Object.
keys(r.argumentsOf(t.block)).flatMap(i=>r.argumentSources(s,i)).some(i=>i.kind==="resource"&&fs(e,i))}var fs=(e,t)=>e.slotsOfBlock(Z(t)).every(({action:r})=>r==="create"||r==="replace"),La=Se(e=>e.news.
some(t=>_(t)&&t.action==="create")),cs=(e,t)=>La(e.seriesOf(t));function hs(e,t){let r=e.filter(s=>Z(s)===t.block);return r.length?r.every(({rest:s})=>!s.startsWith('["')):e.some(({kind:s})=>s==="loca\
l")&&!e.some(({kind:s})=>s==="resource")}var Fa=Se(e=>{let t=e.news.filter(({before:r})=>r);return Object.keys(t[1]?.before??{}).filter(r=>t.every(({unknown:s})=>me(s,[r])))}),Ca=(e,t,[r=""])=>!Array.
isArray(t.before?.[r])&&Fa(e.seriesOf(t)).includes(String(r));function Ra(e,t){let r=t.replacePaths.map(s=>Da(e,t,s)??Ua(e,t,s));return r.every(s=>s)?r[0]:void 0}function Da(e,t,r){let s=e.links.from(
t).find(d=>ce(d.path,r)&&d.path.length===r.length)?.target;if(!s||R(s)||e.originAround(s))return;let i=e.plan.configuration.argumentSources(t,r[0]??"");if(i.some(({value:d,kind:u,rest:f})=>typeof d=="\
string"||u==="resource"&&typeof s.key=="number"&&/^\[\d/.test(f))||!hs(i,s))return;let a=A(t,r),o=a===void 0?void 0:e.links.ownerOf(a);if(a!==void 0&&o?.block!==s.block)return;let l={cause:"positional\
-pick",confidence:"likely",sources:i,slot:t,path:r,left:s};if(i.some(d=>ps(e,d,String(s.key))))return{...l,taken:o};let n=Wa(e,s).find(d=>d!==s&&(o?d===o:d.action==="create"));return n?{...l,taken:n}:
!o&&cs(e,s)&&i.some(d=>Z(d)===s.block)&&!i.some(fe)?{...l,cause:"unknown-value"}:void 0}function Wa(e,t){let r=e.entriesAround(t).find(a=>a.key!==void 0),s=r&&e.seriesOf(r);if(!r||!s||s.positionOf)return[];
let i=s.olds.indexOf(r);return[s.news[i],i===s.olds.length-1&&i>0?s.news.at(-1):void 0].flatMap(a=>a?_(a)?[a]:a.blocks.get(t.block)??[]:[])}function Ua(e,t,r){let s=e.plan.configuration.argumentSources(
t,r[0]??""),[i,a]=[x(t,r),A(t,r)],o=s.some(({kind:d,value:u})=>d==="each"||d==="position"||typeof u=="string"),l=s.find(d=>ps(e,d,i)||!o&&Va(e,d,i,a));if(!l||e.seriesOf(t).state==="shifted")return;let n=l.
kind==="lookup"?ge(e.plan,[l])[0]:void 0;return{cause:"positional-pick",confidence:"likely",sources:[l],slot:t,path:r,lookup:n}}function ps(e,t,r){let[,s,i]=/^(?:\.(\w+))?\[(\d+)\]/.exec(t.rest)??[],a=t.
kind==="lookup"?ge(e.plan,[t])[0]?.values:t.value;return i!==void 0&&te(s?$(a,s):a).indexOf(r)>Number(i)}function Va(e,t,r,s){if(t.rest)return!1;let i=t.kind==="resource"?e.slotsOfBlock(Z(t)).filter(({
after:l,key:n})=>l&&typeof n=="string"):[],a=q(t.value)?Object.entries(t.value):i.map(({key:l,after:n})=>[String(l),n??null]),o=Array.isArray(t.value)?t.value:a.sort(([l],[n])=>xe(l,n));return[o,o.toSorted()].
some(([l,...n])=>s!==void 0&&X(l).includes(s)&&!X(l).includes(r)&&X(n).includes(r))}var rt=(e,t)=>`${e.address} ${JSON.stringify(t)}`,Ga=class{constructor(e,t){this.world=e,this.pairing=t;let r=e.plan.
slots.filter(({justMoved:s})=>s);for(let s of k([...t.lost,...t.pairs.map(([i])=>i),...r]))for(let{target:i}of e.links.from(s))E(this.neighbours,s,i),E(this.neighbours,i,s);this.lostAt=v(t.lost,({module:s,
key:i})=>rt(s,i)),this.lostIn=v(t.lost,({module:s})=>s),this.freeAt=v(t.free,({type:s,module:i,key:a})=>`${s} ${rt(i,a)}`);for(let s of r){let i=t.stillLost(this.neighbours.get(s)).filter(({key:a})=>typeof a!=
typeof s.key);for(let a of i)this.bring(a,s.module,s.key,void 0,!0)}}world;pairing;neighbours=new Map;lostAt;lostIn;freeAt;followed=0;spread(){for(;this.followed<this.pairing.pairs.length;this.followed++){
let[e,{module:t,key:r}]=this.pairing.pairs[this.followed],s=this.world.origins.get(e);for(let i of this.neighbours.get(e)??[])this.bring(i,t,i.key===e.key?r:i.key,s,!1);for(let i of e.key===r?[]:this.
lostAt.get(rt(e.module,e.key))??[])this.bring(i,t,r,s,!0);if(e.module!==t){for(let i of this.lostIn.get(e.module)??[])this.bring(i,t,i.key,s,!0);this.lostIn.delete(e.module)}}}bring(e,t,r,s,i){if(e.action!==
"delete"||!this.pairing.lost.has(e))return;let a=this.pairing.stillFree(this.freeAt.get(`${e.type} ${rt(t,r)}`)).filter(({action:l})=>l==="create"),o=a.find(({name:l})=>l===e.name)??(i||a.length>1?void 0:
a[0]);o&&this.pairing.pair(e,o,s?.confidence??"certain",s)}},Ja=class{constructor(e,t,r){this.world=e,this.lost=t,this.free=r}world;lost;free;pairs=[];origins=new Map;stillLost(e=[]){return e.filter(t=>this.
lost.has(t))}stillFree(e=[]){return e.filter(t=>this.free.has(t))}pair(e,t,r,s){if(this.lost.delete(e),this.free.delete(t),e===t)return;this.world.send(e,t),this.pairs.push([e,t]);let i=e.module===t.module?
`${e.module.address} ${e.name} ${t.name}`:`${e.module.path} ${t.module.path}`,a=j(this.origins,`${i} ${r}`,()=>({cause:"rekeyed",confidence:r,sources:[],slot:e}));this.world.origins.set(e,a),s&&this.world.
clusters.join(s,a)}};function qa(e){let t=n=>!e.originAround(n)&&(n.action!=="replace"||typeof n.key=="string"),r=new Set(e.plan.slots.filter(n=>yt(n)&&t(n))),s=new Set(e.plan.slots.filter(n=>R(n)&&t(
n)&&!/tainted|request/.test(n.reason??"")));if(!s.size||!r.size)return;let i=new Ja(e,s,r),a=Xa(e),o=[];for(let n of ms(e,i,!0)){let[d]=n.olds;n.paths.some(u=>ws(d,u))?xt(i,n,()=>"certain"):n.paths.some(
u=>a(d,u))&&xt(i,n,(u,f)=>vs(u,f)?"certain":"likely"),o.push(n)}for(let{olds:n,news:d,paths:u}of ms(e,i,!1)){let f={olds:n.filter(({after:c})=>!c),news:d.filter(({before:c})=>!c),paths:u};u.some(c=>ws(
n[0],c))&&xt(i,f,()=>"certain")}let l=new Ga(e,i);l.spread();for(let n of o)Qa(i,n);l.spread()}function ms(e,t,r){let s=v(t.lost,({type:i})=>i);return[...v(t.free,i=>`${i.type} ${gs(i,r).map(L)}`).values()].
flatMap(i=>{let[a]=i,o=gs(a,r),l=(d,u)=>o.map(f=>u(d,f)).join("\0"),n=v(s.get(a.type)??[],d=>l(d,x));return Array.from(v(i,d=>l(d,A)),([d,u])=>({olds:(n.get(d)??[]).filter(f=>!Ha(e,f,u[0])),news:u,paths:o})).
filter(({olds:d})=>d.length)})}function gs(e,t){let r=[];return ze(e.after,s=>(t||!B(s))&&r.push(s)),r.sort((s,i)=>xe(L(s),L(i)))}var Ha=(e,t,r)=>e.links.from(t).some(({path:s,target:i})=>e.forces(t.type,
s)&&A(r,s)===void 0&&!R(i));function ws(e,t){let r=De(e.type,t,x(e,t));return r==="name"||r==="range"||(M(e.type).identity?.includes(String(t[0]))??!1)}function Xa(e){let t=new Map;return(r,s)=>j(t,`${r.
block} ${L(s)}`,()=>{let i=e.slotsOfBlock(r.block).filter(({before:a})=>a).map(a=>x(a,s));return i.length>1&&V(i)})}var ys=({key:e,module:t})=>`${typeof e} ${t.path} ${typeof t.key}`,vs=(e,t)=>ys(e)!==
ys(t),Ka=[({address:e})=>e,({name:e,key:t,module:r})=>`${e} ${t} ${r.key}`,({name:e,key:t})=>`${e} ${t}`,({name:e,module:t})=>`${e} ${t.key}`,()=>""];function xt(e,{olds:t,news:r},s){for(let i of Ka){
let a=v(e.stillFree(r),i);for(let[o,[l,...n]]of v(e.stillLost(t),i)){let[d,...u]=a.get(o)??[];l&&d&&!n.length&&!u.length&&e.pair(l,d,s(l,d))}}}function Qa(e,{olds:t,news:r}){let s=v(e.stillFree(r),({name:i})=>i);
for(let[i,a]of v(e.stillLost(t),({name:o})=>o)){let o=s.get(i)??[];for(let[l,n]of a.slice(0,o.length).entries()){let d=o[l],u=n.block===d.block&&a.length===o.length;vs(n,d)&&e.pair(n,d,u?"certain":"li\
kely")}}}function Ya(e,t){let r=t.replacePaths.map(i=>i.map((a,o)=>i.slice(0,o+1)).find(a=>Za(t,a))),[s]=r;return!s||r.includes(void 0)?void 0:{cause:"reordered-list",confidence:"likely",sources:e.plan.
configuration.argumentSources(t,s[0]??""),slot:t,path:s}}function Za(e,t){let[r,s]=[D(e.before,t),D(e.after,t)];if(!Array.isArray(r)||!Array.isArray(s)||me(e.unknown,t))return!1;let[i,a]=[r.map(z),s.map(
z)];return z(i)!==z(a)&&z(i.sort())===z(a.sort())}var eo=["id","arn","self_link"],to=5,ro=class{constructor(e){this.slots=e}slots;owners=new Map;outgoing=new Map;ownerOf(e){if(e.length<to)return;let t=e.
startsWith("arn:")?"arn":e.startsWith("https:")?"self_link":"id";return this.ownersBy(t).get(e)??(t==="id"?void 0:this.ownersBy("id").get(e))}ownersBy(e){return this.owners.get(e)??j(this.owners,e,()=>so(
this.slots,e))}targetOf(e,t){let r=this.ownerOf(t);return r&&(r.block!==e.block||!this.isOwnHandle(e,r,t))?r:void 0}from(e){return j(this.outgoing,e,()=>{let t=[];return ze(e.before,(r,s)=>{for(let i of Array.
isArray(s)?s:[s]){let a=typeof i=="string"&&!B(r)&&this.targetOf(e,i);a&&t.push({path:r,target:a})}}),t})}isOwnHandle(e,t,r){return t===e||Object.entries(t.before??{}).some(([s,i])=>i===r&&s!=="id")}};
function so(e,t){let r=new Map;for(let s of e){let i=s.before?.[t];if(typeof i!="string")continue;let a=r.get(i);(!a||bs(a,i)&&!bs(s,i))&&r.set(i,s)}return r}function bs(e,t){return Object.keys(e.before??
{}).filter(r=>e.before?.[r]===t).some(r=>!eo.includes(r)&&r!=="name"&&!e.type.endsWith(r))}var io=class{constructor(e){this.plan=e,this.links=new ro(e.slots),this.nodes=na(e.slots);let t=this.nodes.get(
Me);this.pair(t,t)}plan;links;series=[];origins=new Map;clusters=new qt;pins=new Map;nodes;homes=new Map;destinations=new Map;tables=new Map;forcing=new Map;inner=new Map;byType;byBlock;pair(e,t){for(let s of this.
inner.get(e)??[])s.state="dropped";let r=la(e,t);this.inner.set(e,r);for(let s of r){this.series.push(s);let i=e===t?void 0:new Map(s.news.map(a=>[a.key,a]));for(let a of s.olds){this.homes.set(a,s);let o=_(
a)?a.after!==void 0:a.hasNew;this.send(a,i?i.get(a.key):o?a:void 0)}}}send(e,t){let r=this.destinationOf(e)!==t;t===e?this.destinations.delete(e):this.destinations.set(e,t),!_(e)&&(r||!this.inner.has(
e))&&this.pair(e,t)}destinationOf(e){return this.destinations.has(e)?this.destinations.get(e):e}isMoved(e){return this.destinations.get(e)!==void 0}seriesOf(e){return this.homes.get(e)}seriesBeside(e){
return this.inner.get(this.nodes.get(e.module))??[]}entriesAround(e){let t=[e];for(let r=e.module;r.parent;r=r.parent)t.push(this.nodes.get(r));return t}positionalEntry(e){let t=this.homes.get(e);return t&&
ye(t)?e:this.entriesAround(e).find(r=>{let s=this.homes.get(r);return s&&ye(s)})}originAround(e){for(let t of this.entriesAround(e)){let r=this.homes.get(t);if(r?.state==="shifted")return this.origins.
get(r)}}columns(e){return j(this.tables,e,()=>ss(e,this.links))}slotsOfBlock(e){return this.byBlock??=v(this.plan.slots,t=>t.block),this.byBlock.get(e)??[]}forces(e,t){return j(this.forcing,e,()=>{this.
byType??=v(this.plan.slots.filter(i=>i.replacePaths.length),i=>i.type);let r=(this.byType.get(e)??[]).flatMap(i=>i.replacePaths),s=[...Ht(e).map(i=>[i]),...r];return[...new Map(s.map(i=>[L(i),i])).values()]}).
some(r=>ce(r,t))}columnSources(e){return this.plan.configuration.argumentSources(e.sample,e.path[0]??"").filter(fe)}repetitionSources(e){let[t]=e.olds.length?e.olds:e.news;if(!t)return[];let{configuration:r}=this.
plan;return _(t)?r.repetitionSources(t):r.callSources(t.module)}};function nr(e){let t=new io(e);Ma(t),qa(t),da(t),ao(t);let r=new Ea(t);return{world:t,judge:r,incidents:oo(t,r)}}function ao(e){let t=new Map;
for(let r of e.plan.slots){if(r.action!=="replace"||e.destinationOf(r)!==r||e.origins.has(r))continue;let s=Ya(e,r)??Ba(e,r)??Ra(e,r);if(!s)continue;e.origins.set(r,s);let i=s.lookup?.address??s.left?.
block??r.block;e.clusters.join(j(t,`${s.cause} ${i}`,()=>s),s)}}function oo(e,t){let r=new Map;for(let i of e.plan.slots){if(!i.before||i.action==="keep"&&!e.isMoved(i))continue;let a=t.fateOf(i);a&&a!==
"doomed"&&E(r,a,i)}let s=k([...e.origins.values()]).filter(({series:i})=>i?.state!=="dropped");return e.clusters.split(s).flatMap(i=>{let a=i.flatMap(h=>r.get(h)??[]),o=a.filter(R),l=a.filter(({action:h})=>h===
"update"),n=k(i.flatMap(({series:h})=>h?.olds.flatMap(re)??[])).filter(h=>t.fateOf(h)==="doomed");if(!o.length&&!l.length)return[];let[d,...u]=i.sort((h,p)=>ks(h)-ks(p)),f=i.some(h=>h.confidence==="ce\
rtain"&&(h===d||r.get(h)?.some(R))),c=a.flatMap(h=>e.pins.get(h)??[]);return[{cause:d.cause,confidence:f?"certain":"likely",origins:[d,...u],avoidable:o,altered:l,intended:n,pins:c}]})}function ks({cause:e,
series:t}){let r=t?.carriers.filter(({targets:o})=>!o)??[],s=r.some(({sample:o})=>M(o.type).kind==="subnet"),i=r.some(({role:o})=>o==="zone"||o==="name"),a=t?.olds.some(o=>"calls"in o)&&r.length>0;return or.
indexOf(e)*100-(a?8:0)-(s?4:0)-(i?2:0)-(r.length?1:0)}var lr=e=>/^(arn:|\/subscriptions\/|https?:|projects\/)|-[\da-f]{8,}$/.test(e),no=120;function Ie(e,t){let r=new Map(t.news.map((s,i)=>[s,i]));return t.
olds.map(s=>r.get(e.destinationOf(s)))}var ve=(e,t)=>`${t.news.length}:${Ie(e,t)}`;function dr(e,t){let r=new Map,s=new Map(t.map(i=>[i,ve(e.world,i)]));for(let[i,a]of s){let o=r.get(a)??lo(e,i);o&&r.
set(a,o)}return new Map([...s].filter(([,i])=>r.has(i)).map(([i,a])=>[i,r.get(a)]))}function lo(e,t){let r=uo(e,t),s=f=>r.filter(c=>c.role===f),i=s("zone"),a=s("name").sort((f,c)=>Number(B(f.path))-Number(
B(c.path))),o=a.filter(f=>!B(f.path)||!i.some(c=>Mt(f,c))),l=s("other"),n=[...o,...i,...a,...l,...s("link")].find(f=>$s([f])),d=n?[n]:_s([...s("parent"),...i,...o,...s("link"),...l])??_s([...s("parent"),
...s("range")]);if(!d)return;let u=d.map(({role:f,path:c})=>f==="other"||f==="link"?String(c.at(-1)).toLowerCase().replace(/[^a-z]+/g," "):f).join(" and ");return{olds:Oe(d,"olds"),news:Oe(d,"news"),noun:u}}
var Oe=(e,t)=>(e[0]?.[t]??[]).map((r,s)=>e.map(i=>i[t][s]).join(":")),$s=e=>V(Oe(e,"olds"))&&V(Oe(e,"news"));function _s(e){let t=s=>new Set(Oe(s,"olds")).size+new Set(Oe(s,"news")).size,r=[];for(let s of e)
if(t([...r,s])>Math.max(t(r),2)&&(r=[...r,s]),r.length&&$s(r))return r}function uo({world:e,judge:t},r){let{secrets:s,configuration:i}=e.plan,a=Ie(e,r),o=new Map;return e.columns(r).map(l=>l.targets?fo(
e,l):l).filter(l=>{let{sample:n,path:d,role:u,olds:f,news:c,part:h}=l,p=i.declares(n.block)?Object.hasOwn(i.argumentsOf(n.block),d[0]??""):r.changes||u!=="other"||B(d)||M(n.type).identity?.includes(String(
d[0])),g=w=>!!w&&w.length<=no&&!lr(w)&&!s.hidesText(w);if(u==="flag"||!p||s.hidesAttribute(n.block,d)||![...f,...c].every(g)||u!=="zone"&&u!=="range"&&We(f)&&We(c))return!1;let O=j(o,h,()=>r.olds.map(
w=>_(w)?w:we(w).get(h)));return a.every((w,b)=>w===void 0||c[w]===f[b]||t.fateOf(O[b]??n)==="doomed")})}function fo(e,t){let r=s=>{let i=s===void 0?void 0:e.links.ownerOf(s),a=i?.key??i?.module.key;return typeof a==
"string"?a:""};return{...t,olds:t.olds.map(r),news:t.news.map(r)}}var Ve=e=>_(e)?e:e.module,Ss=(e,t)=>e.has(t)?e.get(t):t.key,At=(e,t)=>t.parent?N(At(e,t.parent),`module.${t.name}${ee(Ss(e,t))}`):"",se=(e,t)=>N(
At(e,t.module),`${t.type}.${t.name}${ee(Ss(e,t))}`);function ur(e,t,r){return t.flatMap(s=>s.olds.flatMap(i=>{let a=e.destinationOf(i);if(!a||!r.has(Ve(a)))return[];let o=_(i)?`${i.type}.${i.name}`:`m\
odule.${i.module.name}`,l=N(At(r,s.newModule),o);return[{from:l+ee(i.key),to:l+ee(r.get(Ve(a)))}]}))}var Ge=(e,t)=>[...t.avoidable,...t.altered].filter(r=>e.isMoved(r)&&!e.originAround(r)),fr=(e,t,r)=>t.
map(s=>({from:se(new Map,s),to:se(r,e.destinationOf(s))})),hi=({from:e,to:t})=>`moved {
  from = ${e}
  to   = ${t}
}`,be=e=>e.origins.flatMap(({cause:t,series:r})=>t==="index-shift"&&r?[r]:[]),co=65536;function cr(e,t){let{world:r,judge:s}=e,i={list:[],obstacle:void 0},a=n=>s.fateOf(n)!=="doomed",o=v(t,n=>`${ho(e,
n.slot)}\0${L(n.path)}`),l=new Set;for(let n of o.values()){let[{slot:d,path:u,present:f}]=n;for(let S of n)i.list.push({slot:r.destinationOf(S.slot),path:u,value:D(S.slot.before,u)??null,isNew:!1});let c=De(
d.type,u,f),h=`${d.type}\0${L(u)}\0${de(d,x)}`;if(c==="range"&&M(d.type).parent){l.has(h)||Ms(e,d,u,go(e,d),i),l.add(h);continue}let p=po(e,d);if(c==="range"){Ms(e,d,u,p,i);continue}let g=p.filter(S=>S.
before&&a(S)),O=new Set(g.map(S=>r.destinationOf(S))),w=p.filter(({after:S})=>S),b=v(w,S=>A(S,u));g.filter(S=>!b.get(x(S,u))?.pop()).length&&(c==="zone"||c==="name")&&(i.obstacle??=`the ${oe(u)} of ${d.
block} follows its position, so keeping today's objects would not give the ${c}s that the change asks for`);let W=w.filter(S=>!O.has(S)).filter(S=>!b.get(A(S,u))?.pop()),Q=[...b.values()].flat();for(let[
S,ie]of W.entries())i.list.push({slot:ie,path:u,value:D((Q[S]??ie).after,u)??null,isNew:!0})}return i}var de=(e,t)=>(M(e.type).parent??[]).map(r=>t(e,[r])).join();function ho({world:e},t){return`${e.seriesOf(
e.positionalEntry(t)??t)?.module.address}\0${t.block}\0${de(t,x)}`}function po({world:e},t){let r=e.positionalEntry(t)??t,s=e.seriesOf(r),i=_(r)?"":t.address.slice(r.address.length+1);return[...new Set(
[...s?.olds??[],...s?.news??[]])].flatMap(a=>we(a).get(i)??[])}var mo=Se(({slots:e})=>{let t=new Map;for(let r of e.filter(({type:s})=>M(s).parent))for(let s of new Set([de(r,x),de(r,A)]))E(t,`${r.type}\
 ${s}`,r);return t}),go=({world:e},t)=>mo(e.plan).get(`${t.type} ${de(t,x)}`)??[];function Ms({world:e,judge:t},r,s,i,a){let o=de(r,x),l=i.filter(p=>p.before&&de(p,x)===o),n=new Set(l.filter(p=>t.fateOf(
p)!=="doomed").map(p=>e.destinationOf(p))),d=i.filter(p=>p.after&&de(p,A)===o),u=(p,g)=>J(g(p,s)),f=new Qe;for(let p of l){let g=u(p,x);g&&f.add(g,p)}let c=d.filter(p=>{let g=n.has(p)?void 0:u(p,A),O=g&&
f.overlapping(g);return g&&!O&&f.add(g,p),O!==void 0&&e.destinationOf(O)!==p}),h=v(c.length?d:[],({block:p})=>p);for(let p of c){let g=u(p,A),O=dt(e,r,s),w=(h.get(p.block)??[]).flatMap(b=>u(b,A)??[]).
find(b=>b.prefix===g.prefix&&!f.overlapping(b))??wo(g,O,f,d.map(b=>u(b,A)));if(!w){a.obstacle??=`no range of the size that ${p.address} needs is free`;continue}f.add(w,p),a.list.push({slot:p,path:s,value:Qt(
w),isNew:!0})}}function wo(e,t,r,s){let i=(e.start-t.start)/(e.end-e.start),a=1n<<BigInt(Math.max(0,e.prefix-t.prefix)),o=new Set(s.map(n=>n?.start)),l;for(let n=0n;n<a&&n<co;n++){let d=Zt(t,e.prefix,
(i+n)%a);if(!(!d||r.overlapping(d))){if(!o.has(d.start))return d;l??=d}}return l}var yo=`#!/usr/bin/env bash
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
`,vo=`if [ -z "$backup" ]; then echo "Every object was in place already."; else echo "Done. Plan again before you apply."; fi
`;function hr(e,t){let r=new Map,s=v(e,l=>{let n=r.get(l.from)??[];return r.delete(l.from),r.set(l.to,n),n}),i=new Map,a=[...s.values()].map((l,n)=>{for(let[f,c]of l.entries())i.set(c,`${n} ${f}`);let[
{id:d,from:u}]=l;return`locate ${[d,u,...l.map(({to:f})=>f)].map(Ke).join(" ")}`}),o=e.map(l=>`move ${i.get(l)} ${Ke(l.from)} ${Ke(l.to)}`);return[yo.replace("COMMAND",()=>/^[\w.-]+$/.test(t)?t:Ke(t)),
...a,"",...o,"",vo].join(`
`)}var st=new Map;function pr(e,t,r=e.slots){let s=new Set([...r.map(u=>se(st,u)),...t.values()]),i=new Map(r.filter(({before:u})=>u).map(u=>[se(st,u),u])),a=new Map,o=[],l=new Map,n=(u,f)=>{let c=a.get(
u)??se(st,u);o.push({id:bo(e,u),from:c,to:f}),i.delete(c),i.set(f,u),a.set(u,f)},d=u=>{let f=u.key===void 0?Ae(u.module).findLast(({key:c})=>c!==void 0):u;for(let c=l.get(u.block)??0;;c++){let h=se(new Map(
[[f??u,typeof f?.key=="string"?`set-aside-${c}`:c]]),u);if(!s.has(h)){s.add(h),l.set(u.block,c),n(u,h);return}}};for(let u of t.keys()){if((a.get(u)??se(st,u))===t.get(u))continue;let f=[u];for(let c=i.
get(t.get(u));c;c=i.get(t.get(c))){if(c===u||!t.has(c)){d(c);break}f.push(c)}for(let c of f.reverse())n(c,t.get(c))}return o}function bo(e,t){if(t.justMoved)throw new Le(`a moved block for ${t.address}\
 has not been applied yet, so the state has it elsewhere`);let r=t.before?.id;if(typeof r=="string"&&r&&e.secrets.allows(t.block,["id"],r))return r;throw new Le(`${t.address} has no ID that a script c\
ould show and check`)}function ko(e,{pins:t}){let r=t.map(({slot:i})=>e.plan.configuration.foreignCall(i.module)).find(Boolean),s=r?m` in the inputs of ${r.module.path}, which is not yours to edit`:[];
return{remedy:m`Pin today's values${s}, and give new members free ones. Keys alone change nothing here.`}}function $o(e,{pins:t}){let{world:r}=e,s=new Map(t.map(({slot:i})=>[r.destinationOf(i),i]));return cr(
e,t).list.map(({slot:i,path:a,value:o,isNew:l})=>{let n=u=>u&&r.plan.secrets.allows(i.block,a,u)?u:void 0,{address:d}=l?i:s.get(i)??i;return{address:d,attribute:oe(a),keep:n(z(o)),planned:n(A(i,a)),isNew:l}})}
function _o(e,t,r){let s=Ge(e,t);if(Ce(e.plan)&&!s.some(({after:o})=>o))return{remedy:m`Add the ${"moved"} blocks.`,moves:fr(e,s,new Map)};let i=T(Ce(e.plan)?"cannot start from an address that is stil\
l declared":"need Terraform 1.1"),a=s.flatMap(o=>[o,e.destinationOf(o)]);return{remedy:m`Move the objects in the state, after the merge and before the apply: ${"moved"} blocks ${i}.`,script:jt(e,a,new Map,
r)}}function jt(e,t,r,s){let i=k(t),a=i.flatMap(o=>{let l=o.before&&e.destinationOf(o);return l?[[o,se(r,l)]]:[]});try{return hr(pr(e.plan,new Map(a),i),s)}catch(o){if(o instanceof Le)return;throw o}}
function So(e){let[t,r]=[2166136261,2654435769];for(let s=0;s<e.length;s++)t=Math.imul(t^e.charCodeAt(s),2246822507),t^=t>>>15,r=Math.imul(r+t,3266489909),r^=r>>>13;return[r,t].map(s=>(s>>>0).toString(
16).padStart(8,"0")).join("")}var Os=(...e)=>So(JSON.stringify(e.map(t=>Array.isArray(t)?t.toSorted():t))),Mo=5,mr=e=>Fe(e.map(({type:t})=>M(t).loss?Mo:1)),he=e=>e.map(({address:t})=>t),ut=({file:e,line:t})=>`${e}\
:${t}`,gr=e=>[...new Map(e.filter(G).map(t=>[ut(t),t])).values()];function wr(e){let{cause:t,isLatent:r,blocks:s,avoidable:i=[],altered:a=[]}=e;return{id:Os(t,String(r),s,i,a),status:"warns",cost:0,hazards:[],
triggers:[],avoidable:i,altered:a,intended:[],keys:[],members:[],pins:[],forecasts:[],suggestion:void 0,moves:[],script:void 0,locations:[],...e}}var Oo={"public-ip":"public IP",data:"data",credentials:"\
credentials"};function xo(e,t){let r=v(t.avoidable,({type:i})=>M(i).loss),s=i=>C(he(r.get(i)??[]));return[r.has("data")&&m`Data is lost with ${s("data")}.`,r.has("public-ip")&&m`The public IP of ${s("\
public-ip")} is released for good; allow-lists that hold it stop working.`,r.has("credentials")&&m`The credentials in ${s("credentials")} stop working.`,Ao(e,t),jo(e,t),zo(e,t)].filter(i=>Array.isArray(
i))}function Ao(e,{avoidable:t}){let r=t.filter(s=>{let{kind:i}=M(s.type),a=e.links.from(s).find(({target:o})=>M(o.type).loss==="public-ip")?.target;return i==="gateway"?a!==void 0&&e.isMoved(a)&&!R(a):
i==="server"&&x(s,["public_ip"])!==""});return r.length?m`${C(he(r))} would come back with another public IP.`:void 0}function jo(e,{origins:t,avoidable:r}){let s=t.flatMap(({series:n})=>n?.news.filter(
_)??[]),i=k([...s,...r.map(n=>e.destinationOf(n)??n)]).filter(yt),a=new Map,o=(n,d)=>`${n.type} ${M(n.type).parent?.map(u=>d(n,[u]))}`,l=(n,d)=>M(n.type).kind==="subnet"?[["cidr_block"],["ip_cidr_rang\
e"],["address_prefixes",0]].map(u=>J(d(n,u))).find(Boolean):void 0;for(let n of k([...r,...i]).filter(({before:d})=>d)){let d=l(n,x);d&&j(a,o(n,x),()=>new Qe).add(d,n)}for(let n of i){let d=l(n,A),u=d&&
a.get(o(n,A))?.overlapping(d);if(!u||u===n&&!n.createsFirst)continue;let f=n.createsFirst?m`With ${"create_before_destroy"} the cloud will refuse it`:T("The cloud refuses it until that one is gone");return m`The new ${n.
address} asks for a range that today's ${u.address} still holds. ${f}, so the apply can stop halfway.`}}function zo(e,{avoidable:t}){let r=new Set(t.filter(({type:a})=>M(a).kind==="subnet"));if(!r.size)
return;let s=t.filter(a=>M(a.type).kind==="server"&&e.links.from(a).some(({target:o})=>r.has(o))),i=s.length?m`${C(he(s))} would go down with it, and anything`:T("Anything");return m`A subnet that is in use cannot be deleted. ${i} outside this plan with a network interface in it makes the apply hang, then fail.`}
var To=4;function No(e,t,r,s){let i=Ie(e,r),a={destroyed:0,altered:0},o=i.map((h,p)=>({...a,name:s?.olds[p]??`#${p}`,from:p,to:h,loses:[]})),l=ve(e,r),n=be(t).filter(h=>ve(e,h)===l),d=new Map(n.flatMap(
({olds:h})=>h.flatMap((p,g)=>re(p).map(O=>[O,o[g]])))),u=(h,p=To)=>d.get(h)??(p?e.links.from(h).map(({target:g})=>u(g,p-1)).find(Boolean):void 0);for(let h of t.avoidable){let p=u(h),{loss:g}=M(h.type);
p&&(p.destroyed++,g&&(p.loses=k([...p.loses,Oo[g]])))}for(let h of t.altered.map(p=>u(p)))h&&h.altered++;let f=new Set(i),c=r.news.flatMap((h,p)=>f.has(p)?[]:[{...a,name:s?.news[p]??"(new)",from:void 0,
to:p,loses:[]}]);return[...o,...c]}function Io(e,t,r,s){let i=t.carriers.find(({role:f})=>f==="zone"),a=t.olds.length===t.news.length&&!Ie(e,t).includes(void 0);if(!i||!a||V(i.olds)||!t.olds.every(_))
return;let o=new Set(i.olds),l=k(i.news).filter(f=>f!==void 0&&!o.has(f));if(!l.length)return;let n=f=>f&&e.plan.secrets.allows(i.sample.block,i.path,f)?f:void 0,d=oe(i.path),u=l.every(n)?C(l):T("A zo\
ne");return{explanation:m`${u} joined ${r.text}${s}. The instances of ${t.block} are dealt round that list by position, so some of those that exist get another zone, which rebuilds them.`,remedy:m`Give each instance a zone of its own, as it is today, and add new instances at the end for the new zone. A list with one zone for each instance does that.`,
pins:t.olds.flatMap(({address:f},c)=>i.olds[c]===i.news[c]?[]:[{address:f,attribute:d,keep:n(i.olds[c]),planned:n(i.news[c]),isNew:!1}])}}function yr(e,t){let[r,...s]=be(t);if(!r?.changes||s.some(n=>ve(
e,n)!==ve(e,r))||t.origins.some(n=>n.cause==="derived-value"&&!Eo(e,n)))return;let i=Ie(e,r),a=new Set(i),o=[...r.news.keys()].filter(n=>!a.has(n)),l=i.slice(0,i.findLastIndex(n=>n!==void 0)+1).map(n=>n??
o.shift());return l.includes(void 0)?void 0:[...l,...o]}function Eo(e,{series:t,path:r=[]}){let s=t?.state==="shifted"&&e.columns(t).find(i=>L(i.path)===L(r));return s?Ne(s):!1}var Bo=200;function Po(e,t,r){
return Array.from(v(e,s=>t.get(s)),([{news:s},i])=>{let a=r?.kind==="variable"&&i.every(({module:u})=>!u.parent)&&z(r.value)===z(s),[o]=i[0].olds,[l,n]=typeof o?.key=="number"?["count","count.index"]:
["the present for_each","the position"],d=o&&_(o)?`${o.type}.${o.name}`:`module.${o?.module.name}`;return[`# In place of ${l} in:`,...k(i.map(({block:u})=>`#   ${ue(u)}`)),`for_each = ${a?`{ for i, ke\
y in ${r.name} : key => i }`:Lo(s)}`,"",`# Inside them, write each.value for ${n}, and refer to one another by key:`,`#   ${ue(d)}[each.key]`].join(`
`)}).join(`

`)}function Lo(e){let t=e.slice(0,Bo).map(ot),r=Math.max(...t.map(({length:i})=>i)),s=e.length>t.length?["  # \u2026and so on: the JSON report has every key."]:[];return["{",...t.map((i,a)=>`  ${i.padEnd(
r)} = ${a}`),...s,"}"].join(`
`)}var Fo=12,xs=e=>e.flatMap(({olds:t,news:r})=>[...t,...r]).flatMap(re);function vr(e,t,r,s,i){let a=be(t),o=r.get(a[0]),l=!s.lookup&&!q(s.source?.value),n=o&&l?yr(e,t)?.map(b=>o.news[b]):void 0,d=n&&
m`this order in ${s.text} and the lists beside it, which destroys nothing: ${C(n,Fo)}.`,u=d?m` Or use ${d}`:[],f=a.map(({module:b})=>e.plan.configuration.foreignCall(b)).find(Boolean);if(f){let{remedy:b,
script:W}=Ro(e,t,i),Q=d&&!W?m`Use ${d}`:m`${b}${u}`;return{remedy:m`${f.module.path} comes from ${f.source}, so its ${"count"} is not yours to edit. ${Q}`,script:W}}let c=k(a.map(({block:b})=>b)).length,
h=c===1?T("the block"):m`these ${pe(c,"block")}`;if(!o||a.some(b=>!r.has(b)))return{remedy:m`Give each member a name that is unique and not sensitive, key ${h} by it with ${"for_each"}, and add ${"mov\
ed"} blocks.${u}`};let p=new Map(a.flatMap(b=>b.news.map((W,Q)=>[Ve(W),r.get(b)?.news[Q]]))),g=b=>m`Key ${h} by ${T(o.noun)} with ${"for_each"}, and ${b}.${Co(t)}${u}`,O=Po(a,r,s.source);if(Ce(e.plan))
return{remedy:g(m`add the ${"moved"} blocks`),suggestion:O,moves:ur(e,a,p)};let w=jt(e,xs(a),p,i);return{remedy:g(m`move the objects in the state (${"moved"} needs Terraform 1.1)`),suggestion:O,script:w}}
function Co({pins:e}){let t=k(e.map(({path:r})=>oe(r)));return e.length?m` ${C(t)} follows the position, so keys alone are not enough: pin it to the values listed.`:[]}function Ro(e,t,r){let{avoidable:s,
altered:i,pins:a}=t;if(!s.length&&!i.length)return{remedy:m`Add members only at the end. For any other edit, ${"shiftguard fix"} writes the state moves.`};let o=!a.length&&s.every(d=>e.isMoved(d)),l=o?
jt(e,xs(be(t)),new Map,r):void 0,n=a.length?", and pin the values listed on the module call":o?"":", and point what picks a member by position at the one that it has today";return{remedy:m`Move the objects in the state${T(
n)}. The plan shows the shift until then, so this merge needs an override.`,script:l}}var zt=e=>C(e.map(({name:t})=>t));function Do(e,t,r,s,i){let a=t.filter(({to:h})=>h===void 0),o=t.filter(({from:h})=>h===
void 0),l=t.filter(({from:h,to:p})=>h!==void 0&&p!==void 0&&h!==p),n=[...a.length?[m`${zt(a)} left ${r.text}`]:[],...o.length?[m`${zt(o)} joined ${a.length?T("it"):r.text}`]:[]],d=n.length?lt(n," and "):
m`The order of ${r.text} changed`,[u]=l.length===1?l:[],f=u?m`${u.name} moves from position ${u.from??0} to ${u.to??0}`:m`${zt(l)} change position`,c=typeof e.olds[0]?.key=="number"?m`Terraform tracks ${"\
count"} instances by position`:m`The ${"for_each"} keys are positions in disguise`;return m`${d}, so ${f}${s}. ${c}, ${T(i?"so it rebuilds whatever moves":"so it turns each object into its neighbour, \
and whatever is attached stays behind")}.`}function Wo({origins:[e],pins:t},r,s){let i=C(k(t.map(({slot:l})=>l.block))),a=e.lookup?m`the number of zones in ${e.lookup.address}`:m`the number or order of members in ${r.
text}`,o=e.motion==="is resized"?"is resized":"slides";return m`The ${oe(e.path??[])} of ${i} is computed from ${a}${s}. That has changed, so it ${T(o)} for members that stay.`}function Uo(e,t,r){let[
s,...i]=Ge(e,t),a=i.length?m`, and so ${T(i.length===1?"is":"are")} ${pe(i.length,"other object")}`:[];return m`${s.address} is deleted, and created again as ${e.destinationOf(s)?.address??""}${r}${a}. Nothing tells Terraform that the old and the new are the same.`}
function Vo(e,t,r,s,i){let{cause:a,left:o,taken:l,lookup:n,path:d=[]}=t,u=t.slot,f=i?.expression(u.block,String(d[0])),c=m`${oe(d)} of ${u.block}${s}`,h=f?m`, ${f},`:[];if(a==="reordered-list"){let g=te(
D(u.before,d)).map(z),O=g.every(w=>typeof w=="string"&&!w.startsWith("[")&&e.plan.secrets.allows(u.block,d,w));return[m`The ${c} holds the same members in a new order, and any change to that list replaces the resource.`,
m`Restore the order${O?m`: ${C(g,12)}`:[]}.`]}if(a==="positional-pick"){let g=o?m`it leaves ${o.address}, which stays, for ${l?.address??"a sibling"}`:m`it gets another entry of ${r.text}, although the one that it has is still there`;
return[m`The ${c}${h} takes whatever comes first. That has changed, so ${g}.`,o?m`Pick by key: ${`${o.address}.id`}.`:T("Name the value that you mean, instead of its position.")]}let p=m` Do not use ${"\
ignore_changes"}, which would hide real drift too.`;return n?[m`The ${c}${h} comes from ${n.address}, which is read only during the apply because something that it depends on changes. Terraform has to assume that the value differs.`,
m`Remove ${"depends_on"} from that data source or from the module around it, or pass the values in as a variable.${p}`]:[m`The ${c}${h} is worked out from all the IDs of ${o?.block??"a block"}. One of them is new, so the whole result is unknown, although what it points at today stays.`,
m`Refer to one instance directly, as in ${`${o?.type}.${o?.name}[${typeof u.key=="number"?"count.index":"key"}].id`}, with no ${"sort()"}, ${"toset()"} or ${"try()"} over the whole list.${p}`]}function br(e,t,r){
let s=Go(e,t),i=Jo(e,t,s),a=i?.kind==="local"&&r?.behind(i)||[];i?.kind==="local"&&!a.length&&(i=e.plan.configuration.inputSources(i.module).find(({value:u})=>Tt(u,s))??i);let o=u=>{if(a.length)return a.
includes(`data.${u.type}.${u.name}`);let f=t.cause==="derived-value"&&kt(u).length===t.series?.news.length;return i?.kind==="lookup"||f||Object.values(u.values??{}).some(c=>Tt(c,s))},l=(t.lookup??ge(e.
plan,i?[i]:[]).filter(qo).find(o))?.address,n=i&&(i.kind==="input"?I(i):i.name),d=l?void 0:a.find(u=>u.startsWith("var."));return{text:n?m`${n}${d?m` (from ${d})`:[]}`:T("the list"),names:k([i&&I(i),...a,
l].filter(G)),source:i,lookup:l}}function Go(e,{series:t,cause:r}){if(!t)return;let s=t.carriers.length||r!=="index-shift"?t.carriers:e.columns(t);return s.find(({role:i})=>i==="zone")??s.find(({role:i})=>i===
"name")??t.carriers[0]}function Jo(e,{series:t,cause:r,sources:s},i){let a=t?e.repetitionSources(t).filter(fe):[],o=i?e.columnSources(i):s.filter(fe),l=({value:n})=>n===void 0||typeof n=="object";return o.
find(n=>a.some(d=>I(d)===I(n)))??o.find(({value:n})=>Tt(n,i))??(r==="derived-value"?[...a.filter(({kind:n})=>n!=="local"),...o.filter(l),...a][0]:void 0)??[...o,...a].find(l)??o[0]}function Tt(e,t){let r=new Set(
Array.isArray(e)?e:[]);return t!==void 0&&r.size>0&&t.news.every(s=>s===void 0||r.has(s))}var qo=({values:e={}})=>Object.values(e).some(t=>Array.isArray(t)&&t.length>0),Ho=({lookup:e})=>e?m` This pull request may be innocent: ${e} is looked up live, and its answer can change with no change in the code.`:
[];function kr(e,t,{guide:r,command:s}){let{world:i}=e,{cause:a,confidence:o,origins:l,avoidable:n,altered:d}=t,[u]=l,f=be(t),c=dr(e,f),h=br(i,u,r),p=a==="rekeyed"&&u.slot?i.destinationOf(u.slot):u.slot,
g=k([...l.flatMap(({series:Y})=>Y?.olds.flatMap(re)??[]),...n,...d].map(({block:Y})=>Y)),O=h.source?.kind==="input"&&i.plan.configuration.foreignCall(u.series?.module??Me)?h.source:void 0,[,w,b]=/^(.*)\.([^.]+)$/.
exec(O?Z(O):"")??[],W=r?.locate(w??u.series?.block??p?.block??"",b??(u.path&&String(u.path[0]))),Q=W?m` (${ut(W)})`:[],S=[],ie,_e,He=a==="index-shift"?Io(i,u.series,h,Q):void 0;if(He)[ie,_e]=[He.explanation,
{remedy:He.remedy}];else if(a==="index-shift"){let Y=u.series;S=No(i,t,Y,c.get(Y)),ie=Do(Y,S,h,Q,n.length>0),_e=vr(i,t,c,h,s)}else if(a==="derived-value")[ie,_e]=[Wo(t,h,Q),ko(i,t)];else if(a==="rekey\
ed")[ie,_e]=[Uo(i,t,Q),_o(i,t,s)];else{let[Y,vi]=Vo(i,u,h,Q,r);[ie,_e]=[Y,{remedy:vi}]}return wr({cause:a,confidence:o,isLatent:!1,cost:mr(n),title:Xo(t,S),explanation:[...ie,...a==="unknown-value"?[]:
Ho(h)],hazards:xo(i,t),triggers:h.names,blocks:g,avoidable:he(n),altered:he(d),intended:he(t.intended),keys:[...$r(i,c),...Ko(i,t)],members:S,pins:He?.pins??$o(e,t),locations:gr([W,...g.map(Y=>r?.locate(
Y))]),..._e})}function Xo({cause:e,confidence:t,avoidable:r,altered:s},i){let a=i.filter(({destroyed:d})=>d),o=a.reduce((d,{destroyed:u})=>d+u,0)===r.length,l=a.length&&a.length<3&&o&&!a[0]?.name.startsWith(
"#")?m` in ${C(a.map(({name:d})=>d))}`:[],n=r.length?m`${pe(r.length,"resource")}${l} would be destroyed`:m`${pe(s.length,"resource")} would be changed in place`;return m`${n}${T(t==="likely"?", proba\
bly":"")} by ${T(Gt[e])}`}function $r(e,t){return[...t].flatMap(([r,s])=>{let i=new Map(r.news.map((a,o)=>[a,s.news[o]]));return r.olds.flatMap(a=>{let o=i.get(e.destinationOf(a));return o===void 0?[]:
re(a).filter(({before:l})=>l).map(({address:l})=>[l,o])})})}var Ko=(e,t)=>Ge(e,t).flatMap(r=>{let s=e.destinationOf(r),i=s?.key??s?.module.key;return i===void 0?[]:[[r.address,String(i)]]}),Qo=new Map(
[["replace_because_tainted","is tainted"],["replace_by_request","is replaced on request"],["replace_by_triggers","is replaced by a lifecycle trigger"]]),As=({type:e,action:t})=>t==="replace"&&(M(e).kind===
"subnet"||M(e).kind==="association");function Yo(e,t){let r=new Set(t.flatMap(({avoidable:s,intended:i})=>[...s,...i.filter(a=>!a.reason?.match(/tainted|request/))]));return e.slots.filter(s=>As(s)&&!r.
has(s)).map(s=>({id:Os("replaced",s.address),address:s.address,reason:Zo(s),status:"noted"}))}function Zo({reason:e,replacePaths:t}){let r=k(t.map(s=>oe(s.slice(0,1))));return r.length?m`gets another ${C(
r)}`:T(Qo.get(e??"")??"is replaced")}var Je=class extends y{constructor(e,t){super(e),this.output=t}output},js=2**31,Nt=500,en=2**28,zs="Split the root module, or plan a part of it with -target.",Ts=()=>new y(
`it is larger than the limit of 2 GiB. ${zs}`),tn=()=>new y(`one value in it is larger than the limit of 256 MiB. ${zs}`),Ns=()=>new y(`it is nested deeper than the limit of ${Nt} levels. Check that T\
erraform wrote it.`),F="Make the plan with: terraform plan -out=tfplan && terraform show -json tfplan > plan.json",rn=()=>new y(`it is cut off in the middle of its JSON. ${F}`),Ee=e=>new y(`its JSON i\
s damaged or cut off near byte ${e}. ${F}`);async function It(e,t){let r=e[Symbol.asyncIterator](),s=Buffer.alloc(0);for(;s.length<t;){let a=await r.next();if(a.done)break;s=s.length?Buffer.concat([s,
a.value]):a.value}async function*i(){try{yield s;for(let a=await r.next();!a.done;a=await r.next())yield a.value}finally{await r.return?.()}}return[s,i()]}async function Is(e){let[t,r]=await It(Es(e),
2);return t[0]===31&&t[1]===139?Es(an(r)):r}async function sn(e){let[t,r]=await It(e,4),[s,i,a,o]=t;if(s===239&&i===187&&a===191)return on(3,r);if(s===255&&i===254&&a===0&&o===0||s===0&&i===0&&a===254)
throw new y(`it is encoded as UTF-32. Save it as UTF-8 or UTF-16. ${F}`);return s===255&&i===254||s&&i===0?Bs("utf-16le",r):s===254&&i===255||s===0&&i?Bs("utf-16be",r):r}async function*Es(e){let t=0;for await(let r of e){
if(t+=r.length,t>js)throw Ts();yield r}}async function*an(e){let[{createGunzip:t},{pipeline:r}]=await Promise.all([Promise.resolve().then(()=>ae(require("node:zlib"))),Promise.resolve().then(()=>ae(require("node:stream")))]);
try{yield*r(e,t({chunkSize:2**20}),()=>{})}catch(s){throw String(at(s)).startsWith("Z_")?new y(`its gzip data is damaged or cut off. ${F}`):s}}async function*on(e,t){let r=e;for await(let s of t)yield s.
subarray(r),r=0}async function*Bs(e,t){let r=new TextDecoder(e);for await(let s of t)yield Buffer.from(r.decode(s,{stream:!0}));yield Buffer.from(r.decode())}var it=4,Ps=e=>/[a-z\d]/i.test(e??""),_r=class{values=new Set;byOpening=new Map;attributes=new Set;marked=new Map;addValue(e){
Ye(e,t=>{for(let r of[String(t),...String(t).split(/\r?\n/).filter(s=>s.length>7)])!r||this.values.has(r)||(this.values.add(r),r.length>=it&&E(this.byOpening,r.slice(0,it),r))})}addMarked(e,t,r,s=[]){
if(t===!0)this.addAttribute(e,s),E(this.marked,`${e}\0${s[0]??""}`,r.map(i=>i??null));else if(Re(t))for(let[i,a]of Object.entries(t)){let o=r.map(l=>$(l,i));this.addMarked(e,a,o,[...s,i])}}spread(e){for(let[
t,r]of this.marked)e(...t.split("\0"))||this.addValue(r);this.marked.clear()}addAttribute(e,t){this.attributes.add([e,...t].join("\0"));for(let r=1;r<t.length;r++)this.attributes.add(`${[e,...t.slice(
0,r)].join("\0")}\0*`)}hidesAttribute(e,t){if(!this.attributes.size)return!1;let r=e;for(let s of t){if(this.attributes.has(r))return!0;r+=`\0${s}`}return this.attributes.has(r)||this.attributes.has(`${r}\
\0*`)}hidesText(e){return this.values.size>0&&(this.values.has(e)||this.scrub(e)!==e)}allows(e,t,r){return!this.hidesAttribute(e,t)&&!this.hidesText(r)}scrub(e){if(!this.values.size)return e;let t="",
r=0;for(let s=0;s<e.length;s++){let i=this.secretAt(e,s);i&&(s>=r&&(t+=`${e.slice(r,s)}(sensitive)`),r=Math.max(r,s+i))}return t+e.slice(r)}secretAt(e,t){let r=0;for(let i of this.byOpening.get(e.slice(
t,t+it))??[])i.length>r&&e.startsWith(i,t)&&(r=i.length);if(r||Ps(e[t-1]))return r;let s=e.slice(t,t+it-1);return this.values.has(s)&&!Ps(e[t+s.length])?s.length:0}},nn=/^(value|plaintext_value|secret_string|secret_data)$/,
ln=[],Ls=new Map([["no-op","keep"],["read","keep"],["create","create"],["update","update"],["delete","delete"],["forget","forget"]]),dn=class{slots=[];lookups=new Map;modules=new Ei;blocks=new Map;secrets=new _r;stored=[];addChange(e){
let t=$(e,"change");if(!q(e)||!q(t)||!Array.isArray(t.actions)||!H(e.address))throw new y(`an entry of its resource_changes has no address or no actions. ${F}`);let r=this.placeOf(e,H(e.module_address)),
s=[t.before,t.after];if(this.secrets.addMarked(r.block,t.before_sensitive,s),this.secrets.addMarked(r.block,t.after_sensitive,s),e.mode==="data"&&t.actions[0]==="read"&&this.lookups.set(r.address,r),e.
mode==="data"||e.mode==="ephemeral"||e.deposed)return;let i=un(t.actions),a=i==="create"?void 0:U(t.before),o=Cs(r,i,a);i!=="keep"&&(o.after=i==="delete"||i==="forget"?void 0:U(t.after),o.unknown=t.after_unknown,
o.replacePaths=te(t.replace_paths).filter(l=>Array.isArray(l)),o.reason=H(e.action_reason),o.createsFirst=t.actions[0]==="create"),o.justMoved=e.previous_address!==void 0,this.slots.push(o)}addStored(e){
if(!q(e)||e.deposed_key||!H(e.address))return;let t=this.placeOf(e,void 0),r=U(e.values);this.secrets.addMarked(t.block,e.sensitive_values,[r]),e.mode!=="data"?this.stored.push(Cs(t,"keep",r)):this.lookups.
has(t.address)||this.lookups.set(t.address,{...t,values:r})}addRaw(e){if(!q(e))return;let t=`${e.mode==="data"?"data.":""}${e.type}.${e.name}`;for(let r of te(e.instances).filter(q)){if(r.deposed)continue;
let s=r.index_key??null,i=N(H(e.module)??"",t)+ee(Fs(s));this.addStored({...e,address:i,index:s,values:r.attributes??null});for(let a of te(r.sensitive_attributes)){let o=te(a).map(n=>String(D(n,["val\
ue","value"])??$(n,"value"))),{block:l}=this.placeOf({...e,address:i},void 0);this.secrets.addMarked(l,!0,[D(r.attributes,o)],o)}}}finish(e,t,r){let s=Object.entries(U(r.get("variables"))),i=Object.fromEntries(
s.map(([n,d])=>[n,$(d,"value")??null])),a=new Ri(r.get("configuration"),i),o=a.sensitiveValues();this.secrets.addValue(o),this.secrets.spread((n,d)=>nn.test(d)&&a.copiesObjects(n,d));for(let n of o.length?
a.blockNames:[])for(let d of Object.keys(a.argumentsOf(n)))a.readsSensitive(n,d)&&this.secrets.addAttribute(n,[d]);let l=new Set(this.stored.length?this.slots.map(({address:n})=>n):[]);return{kind:e,label:t,
terraformVersion:H(r.get("terraform_version")),slots:this.slots.concat(this.stored.filter(({address:n})=>!l.has(n))),lookups:[...this.lookups.values()],variables:i,configuration:a,secrets:this.secrets}}placeOf(e,t){
let r=Fs(e.index),s=e.address,i=s.endsWith("]")?s:s+ee(r),a=this.modules.get(t??(i.startsWith("module.")?Bi(i):"")),o=H(e.type)??"",l=H(e.name)??"",n=N(a.path,`${e.mode==="data"?"data.":""}${o}.${l}`),
d=this.blocks.get(n)??n;return d===n&&this.blocks.set(d,d),{address:i,block:d,module:a,type:o,name:l,key:r,values:void 0}}},Fs=e=>typeof e=="string"||typeof e=="number"?e:void 0;function un(e){if(!e.every(
t=>Ls.has(t)))throw new y(`it has an action that this version does not know. Upgrade shiftguard. ${F}`);return e.includes("create")&&e.includes("delete")?"replace":Ls.get(e[0])??"keep"}function Cs({address:e,
block:t,module:r,type:s,name:i,key:a},o,l){return{address:e,block:t,module:r,type:s,name:i,key:a,action:o,before:l,after:l,unknown:void 0,replacePaths:ln,reason:void 0,createsFirst:!1,justMoved:!1}}var fn=new Set(
["format_version","terraform_version","errored","variables","configuration","@level"]),cn=1,hn=Buffer.from('"data"'),pn=2048,mn=class{constructor(e,t){this.label=e,this.wantsState=t}label;wantsState;keys=new Set;top=new Map;made;get builder(){
return this.made??=new dn,this.made}field(e){if(this.keys.size<100&&this.keys.add(e),fn.has(e))return{take:t=>this.top.set(e,t.parse())};if(e==="resource_changes")return{item:{take:t=>this.builder.addChange(
t.parse())},take:gn};if(e==="prior_state")return Rs("values",this.stateValues());if(e==="values"&&this.wantsState)return this.stateValues();if(e==="resources"&&this.wantsState)return{item:{take:t=>this.
builder.addRaw(t.parse())}}}stateValues(){let e={item:{take:r=>{if(this.wantsState||r.bytes().subarray(0,pn).includes(hn)){let s=r.parse();(this.wantsState||s.mode==="data")&&this.builder.addStored(s)}}}},
t={field:r=>r==="resources"?e:r==="child_modules"?{item:t}:void 0};return Rs("root_module",t)}get kind(){let e=t=>this.keys.has(t);return e("format_version")&&(e("resource_changes")||e("planned_values")||
e("errored"))?"plan":e("@level")?"events":e("provider_schemas")&&!e("resource_changes")?"schemas":e("encrypted_data")?"encrypted":e("format_version")&&(e("values")||this.keys.size===1)||e("lineage")&&
e("resources")?"state":"other"}get reportsError(){return this.top.get("@level")==="error"}toPlan(){if(this.top.get("errored")===!0)throw new y(`Terraform failed while making this plan, so it is incomp\
lete. Mend that error. ${F}`);let e=Number.parseInt(String(this.top.get("format_version")),10);if(e>cn)throw new y(`it is in format ${e}, and this version reads formats 0 and 1. Upgrade shiftguard.`);
return this.builder.finish(this.kind==="plan"?"plan":"state",this.label,this.top)}},Rs=(e,t)=>({field:r=>r===e?t:void 0});function gn(e){if(e.parse()!==null)throw new y(`its resource_changes is not a \
list. ${F}`)}var Et=34,Ds=92,wn=15,yn=/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g,Ws=class{constructor(e,t,r,s){this.keep=t,this.outerDepth=r,this.offset=s,this.isScalar=e!==Et&&(e|32)!==123,this.hasLongNumber=
this.isScalar}keep;outerDepth;offset;pieces=[];size=0;depth=0;inString=!1;skip=0;digits=0;hasLongNumber=!1;isScalar;read(e,t){let r=this.isScalar?bn(e,t):this.nestedEnd(e,t);if(this.keep){let s=e.subarray(
t,r<0?e.length:r);if(this.size+=s.length,this.size>en)throw tn();this.pieces.push(s)}return r}nestedEnd(e,t){let r=e.length,s=Nt-this.outerDepth,{depth:i,inString:a,digits:o}=this,l=t+this.skip;for(;l<
r;){if(a){do{let d=e[l++];if(!(d>Ds)){if(d===Et){a=!1;break}if(d===Ds)l++;else if(d<32)throw Ee(this.offset)}}while(l<r);if(!a&&i===0)return l;continue}let n=e[l++];if(n===Et)a=!0;else if(n>=48&&n<=57)
++o>wn&&(this.hasLongNumber=!0);else{o=0;let d=n|32;if(d===123){if(++i>s)throw Ns()}else if(d===125&&--i===0)return l}}return Object.assign(this,{depth:i,inString:a,digits:o,skip:l-r}),-1}bytes(){return this.
pieces.length===1?this.pieces[0]:Buffer.concat(this.pieces)}parse(){let e=this.bytes().toString();try{return JSON.parse(this.hasLongNumber?e.replace(yn,vn):e)}catch{throw Ee(this.offset)}}},vn=e=>/^-?\d+$/.
test(e)&&!Number.isSafeInteger(Number(e))?`"${e}"`:e;function bn(e,t){for(let r=t;r<e.length;r++){let s=e[r];if(s<=32||s===44||(s|32)===125)return r}return-1}var[kn,Us,$n,_n,Vs,Gs,Js]=Buffer.from('",:\
[]{}'),Sn=class{frames;span;taker;constructor(e){this.frames=[{selector:e,isObject:!0,expects:"first",next:void 0}]}read(e,t,r){let s=t;for(let i=this.frames.at(-1);i;i=this.frames.at(-1)){if(this.span){
if(s=this.span.read(e,s),s<0)return-1;i.expects==="colon"?i.next=i.selector.field?.(String(this.span.parse())):this.taker?.take?.(this.span),this.span=void 0}for(;s<e.length&&e[s]<=32;)s++;if(s>=e.length)
return-1;this.step(i,e[s],r+s)&&s++}return s}step(e,t,r){let{expects:s,isObject:i}=e;if((s==="first"||s==="comma")&&t===(i?Js:Vs))return this.frames.pop(),!0;if(s==="comma"||s==="colon"){if(t!==(s==="\
comma"?Us:$n))throw Ee(r);return e.expects=s==="comma"&&i?"key":"value",!0}if(i&&s!=="value"){if(t!==kn)throw Ee(r);return e.expects="colon",this.span=new Ws(t,!0,this.frames.length,r),!1}return e.expects=
"comma",this.startValue(i?e.next:e.selector.item,t,r)}startValue(e,t,r){if(e&&(t===Gs&&e.field||t===_n&&e.item)){if(this.frames.length>=Nt)throw Ns();return this.frames.push({selector:e,isObject:t===Gs,
expects:"first",next:void 0}),!0}if(t===Us||t===Vs||t===Js)throw Ee(r);return this.taker=e,this.span=new Ws(t,e?.take!==void 0,this.frames.length,r),!1}},qs=10,Mn=123,Hs=1024,Bt=256,On=/^\s*(::|\[command\]|##\[)/,
xn=/^\{\s*"(format_version|terraform_version|applyable|checks|complete|configuration|errored|planned_values|variables)"\s*:/,An=class{constructor(e){this.listener=e}listener;cutter;line="";held;offset=0;push(e,t=!1){
let r=this.held?Buffer.concat([this.held,e]):e;this.held=void 0;for(let s=0;s>=0&&s<r.length;)this.cutter?(s=this.cutter.read(r,s,this.offset),s>=0&&(this.cutter=void 0)):s=this.readNoise(r,s,t);this.
offset+=r.length-(this.held?.length??0)}end(){if(this.push(Buffer.alloc(0),!0),this.cutter)throw rn();this.endLine()}readNoise(e,t,r){let s=e.indexOf(Mn,t);return this.addNoise(e.subarray(t,s<0?e.length:
s)),s<0?-1:e.length-s<Bt&&!r?(this.held=e.subarray(s),-1):(this.opensDocument(e,s)?(this.cutter=new Sn(this.listener.document(this.line)),this.line=""):this.addNoise(e.subarray(s,s+1)),s+1)}opensDocument(e,t){
if(this.line.length>=Hs&&this.line.trim()||On.test(this.line))return!1;let r=e.toString("latin1",t,t+Bt);if(!this.line.trim())return/^\{\s*("|\}|$)/.test(r);let s=e.length-t<Bt&&/^\{\s*("\w*"?)?\s*$/.
test(r);return xn.test(r)||s}addNoise(e){for(let t=0;t<e.length;){let r=e[t]===qs?t:e.indexOf(qs,t),s=Math.min(r<0?e.length:r,t+Hs-this.line.length);if(s>t&&(this.line+=e.toString("utf8",t,s)),r<0)return;
this.endLine(),t=r+1}}endLine(){this.line&&this.listener.noise(this.line),this.line=""}},Xs=class extends y{},Pt={state:"it is a state, not a plan. (Without a plan file, `terraform show -json` prints \
the state.)",events:"it is the event stream of `terraform plan -json`, not a plan.",schemas:"it holds provider schemas, not a plan.",encrypted:"it is encrypted by OpenTofu.",other:"it is JSON, but not\
 a Terraform plan."},jn=/will perform the following actions|^\s*Plan: \d+ to|^\s*No changes\.|Changes to Outputs:/,zn=/^(\d[\d:.]+ ERROR\b|time=\S+ level=error\b|ERRO\[)/,Ks=/\u001b\[[\d;]*m/g;async function Qs(e,t=!1){
let r=[],s=new Set,i={any:!1,planText:!1,failure:!1},a,o=()=>{if(!a)return;let{kind:d}=a;d==="plan"||d==="state"&&t?r.push(a):s.add(d),i.failure||=a.reportsError},l=new An({document(d){return o(),a=new mn(
Tn(d),t),a},noise(d){let u=d.replace(Ks,"");i.any||=u.trim()!=="",i.planText||=jn.test(u),i.failure||=zn.test(u)}});for await(let d of await sn(e))l.push(d);if(l.end(),o(),s.has("encrypted"))throw new Xs(
`${Pt.encrypted} ${F}`);if(s.has("state"))throw new y(`${Pt.state} ${F}`);if(r.length&&i.failure)throw new y(`it holds an error line beside its plans, so a plan may be missing. Mend that error. ${F}`);
if(r.length)return r.map(d=>d.toPlan());if(i.planText)throw new y(`it is the text that Terraform prints for people, not JSON. ${F}`);let[n]=s;throw new y(`${n?Pt[n]:i.any?"it holds no JSON.":"it is em\
pty."} ${F}`)}var Tn=e=>/\[([^\]]+)\]/.exec(e.replace(Ks,""))?.[1];function Mr(e,t){let r=[],s=/\s*((?:'[^']*'|"(?:\\"|[^"])*"|\\["' ]|[^\s"'])+)/y,i=0;for(let a=s.exec(e);a;a=s.exec(e)){let o=(l,n,d,u)=>n??
d?.replaceAll('\\"','"')??u??"";r.push(a[1].replace(/'([^']*)'|"((?:\\"|[^"])*)"|\\(["' ])/g,o)),i=s.lastIndex}if(e.slice(i).trim())throw new y(`${t} has a quote that is not closed. Close it, or put a\
 backslash before it.`);return r}function pi(e,t,r){let s=t.find(i=>i===e.trim().toLowerCase());if(!s)throw new y(`${r} cannot be "${e.trim()}". Use one of: ${t.join(", ")}.`);return s}function mi(e,t){
if(!/^[1-9]\d{0,8}$/.test(e.trim()))throw new y(`${t} cannot be "${e.trim()}". Use a whole number, 1 or more.`);return Number(e)}var Nn=["SIGINT","SIGTERM","SIGHUP"],In=2500,Lt=new Set,Be=new Map,Ys=!1,
Ft=!1,Zs=e=>(0,gt.rmSync)(e,{recursive:!0,force:!0,maxRetries:3});function Ct(e,t){for(let r of e)try{process.kill(process.platform==="win32"?r:-r,t)}catch{}}async function En(e){if(Ft)return;Ft=!0;let t=[
...Be.keys()];Ct(t,"SIGINT"),await Promise.race([Promise.allSettled(Be.values()),new Promise(r=>setTimeout(r,In))]),Ct(t,"SIGKILL"),process.exit(128+wt.constants.signals[e])}function ei(){if(!Ys){Ys=!0;
for(let e of Nn)process.on(e,()=>{En(e)});process.on("exit",()=>{Ct([...Be.keys()],"SIGKILL");for(let e of Lt)Zs(e)})}}async function Or(e){ei();let t=(0,gt.mkdtempSync)((0,gi.join)(process.env.RUNNER_TEMP||
(0,wt.tmpdir)(),"shiftguard-"));Lt.add(t);try{return await e(t)}finally{Zs(t),Lt.delete(t)}}async function Bn(e,t){ei(),e&&Be.set(e,t);try{return await t}finally{Ft&&await new Promise(()=>{}),e&&Be.delete(
e)}}var Pn=15e3,Ln=2e4,Fn=/^(INPUT_|ACTIONS_RUNTIME_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i,Cn=new Map([["terraform","TERRAFORM_CLI_PATH"],["tofu","TOFU_CLI_PATH"]]),xr=class{constructor(e,t,r,s={}){
this.dir=t,this.progress=r,this.env=s;let[i="terraform",...a]=(0,Sr.existsSync)(e)&&/[/\\]/.test(e)?[e]:Mr(e,"The Terraform command");if(this.name=(0,je.basename)(i).replace(/\.exe$/,""),this.words=[Rn(
i)??(/[/\\]/.test(i)?(0,je.resolve)(i):i),...a],a.some(o=>/^(run-all|--all|-a)$/.test(o)))throw new y("Terragrunt's units cannot be planned into one file. Plan them in a step of their own, and pass th\
e output of `show -json` as the plan.")}dir;progress;env;name;words;async run(e,{into:t,successes:r=[0]}={}){let[s,...i]=this.words,a=`${this.name} ${e.slice(0,2).filter(h=>/^[a-z]+$/.test(h)).join(" ")}`,
o=Object.entries(process.env).filter(([h])=>!Fn.test(h)),{execa:l}=await Promise.resolve().then(()=>ae(require("./vendor/execa.js"))),n=l(s,[...i,...e],{cwd:this.dir,env:{...Object.fromEntries(o),TF_IN_AUTOMATION:"\
1",TF_INPUT:"0",...this.env},extendEnv:!1,stdin:"ignore",stdout:t?{file:t}:"pipe",buffer:!1,reject:!1,detached:process.platform!=="win32"}),d={stdout:"",stderr:"",refreshed:0};for(let h of t?["stderr"]:
["stdout","stderr"])n[h]?.setEncoding("utf8").on("data",p=>{d[h]=(d[h]+p).slice(-Ln),d.refreshed+=p.split(": Refreshing state").length-1});this.progress(`running ${a}`);let u=Date.now(),f=setInterval(
()=>this.progress(`${a}: ${Math.round((Date.now()-u)/1e3)} s, ${d.refreshed} objects refreshed`),Pn),c=await Bn(n.pid,n).finally(()=>clearInterval(f));if(c.code==="ENOENT"||c.code==="EACCES")throw new y(
`${this.name} cannot be started. Install it (in a workflow: hashicorp/setup-terraform), name another command, or give a plan in JSON.`);if(!r.includes(c.exitCode??-1))throw new Je(`${a} failed (${c.signal??
`exit status ${c.exitCode}`}).`,d.stderr.trim()||d.stdout.trim());return d.stdout}};function Rn(e){let t=process.env[Cn.get(e)??""];return t?[`${e}-bin`,`${e}-bin.exe`].map(r=>(0,je.join)(t,r)).find(Sr.existsSync):
void 0}var Dn=/(terraform|tofu)\s+init/,Ar=e=>(0,qe.resolve)(e,process.env.TF_DATA_DIR||".terraform"),ft=e=>e.run(["init","-input=false","-no-color"]);async function ct(e,t){try{return await t()}catch(r){
if(!(r instanceof Je&&(Dn.test(r.output)||/plugin schemas/.test(r.output))))throw r;return await ft(e),t()}}async function Wn(e,t,r){if(t.some(a=>/^--?out(=|$)/.test(a)))throw new y("The plan argument\
s hold -out. Leave it out, or make the plan in a step of its own and pass that file.");let s=(0,qe.join)(r,"tfplan"),i=t.includes("-detailed-exitcode")?[0,2]:[0];return e.name!=="terragrunt"&&!(0,wi.existsSync)(
Ar(e.dir))&&await ft(e),await ct(e,()=>e.run(["plan","-input=false","-no-color","-lock=false",...t,`-out=${s}`],{successes:i})),ht(e,s,r)}async function ht(e,t,r){let s=(0,qe.join)(r,"plan.json");return await ct(
e,()=>e.run(["show","-json","-no-color",t],{into:s})),s}var ti=["**/.git/**","**/.terraform/**","**/node_modules/**"],ri=e=>(0,P.relative)(".",e).split(P.sep).join("/")||".",Pe=e=>(0,$e.readdirSync)(e).
some(t=>/\.(tf|tofu)(\.json)?$|^terragrunt\.hcl$/.test(t));async function jr(e){let t=await si(e.dirs,"folder",["."]);if(!e.plans.length){let s=t.length?t:[(0,P.resolve)(".")],i=e.mode==="audit"&&!/terragrunt/.
test(e.command)?(await Promise.resolve().then(()=>ae(require("./extras-FH767QBQ.js")))).rootsBelow(s,e.workspace):s;return k(await i).map(a=>({name:ri(a),file:void 0,dir:a}))}let r=await si(e.plans,"f\
ile",[".",...t]);return r.map((s,i)=>({name:s==="-"?"standard input":ri(s),file:s,dir:Un(s,i,r.length,t)}))}function Un(e,t,r,s){let[i]=s.length===1?s:[];return!s.length||e==="-"||i&&r===1&&i!==(0,P.resolve)(
".")&&Pe(i)?i:Pe((0,P.dirname)(e))?(0,P.dirname)(e):s.length===r?s[t]:i}async function si(e,t,r){let s=[];for(let i of e){let a=i==="-"&&t==="file"?[i]:[];for(let o of r)a.length||(a=await Vn(i,t,o));
if(!a.length){let o=t==="file"?"Check the path, and that an earlier step wrote the plan.":"Check the path, and that the repository is checked out.";throw new y(`No ${t==="file"?"file":"folder with Ter\
raform files"} matches "${i}" in ${(0,P.resolve)(".")}. ${o}`)}s.push(...a)}return k(s)}async function Vn(e,t,r){let s=e.replaceAll("\\","/"),i=[e,s].map(d=>(0,P.resolve)(r,d)).find($e.existsSync);if(i){
if((0,$e.statSync)(i).isDirectory()===(t==="folder"))return[i];throw new y(t==="file"?`"${e}" is a folder, not a plan file. Name the file, or give the folder as the root module.`:`"${e}" is a file. Na\
me the root module's folder.`)}if(!/[*?[{]/.test(e))return[];let{glob:a}=await Promise.resolve().then(()=>ae(require("./vendor/tinyglobby.js"))),o=s.includes(".terragrunt-cache")?ti:[...ti,"**/.terrag\
runt-cache/**"],l={cwd:(0,P.resolve)(r),ignore:o,expandDirectories:!1,followSymbolicLinks:!1,onlyFiles:t==="file",onlyDirectories:t==="folder"},n=(await a(s.replace(/\/+$/,""),l)).map(d=>(0,P.resolve)(
r,d)).sort();return t==="folder"?n.filter(Pe):n}function Gn(e,t){let r=e&&t&&!t.split(/[/\\]/).includes("..")?(0,P.join)(e,t):void 0;return r&&(0,$e.existsSync)(r)?r:void 0}var Jn=2**16,Rt=Buffer.from(
"PK");async function*Dt(e){let t;try{t=(0,K.openSync)(e,"r")}catch(r){throw new y(`it cannot be opened (${at(r)}). Check that this user may read it.`)}try{if((0,K.fstatSync)(t).size>js)throw Ts();for(;;){
let r=Buffer.allocUnsafe(Jn),s=(0,K.readSync)(t,r);if(!s)return;yield r.subarray(0,s)}}finally{(0,K.closeSync)(t)}}var zr=async(e,t=!1)=>Qs(await Is(Dt(e)),t);async function Tr({name:e,file:t,dir:r},s,i){
let a=async n=>{if(s.forbidsTerraform)throw new y(s.forbidsTerraform);let d=r??(t&&t!=="-"&&Pe((0,ke.dirname)(t))?(0,ke.dirname)(t):(0,ke.resolve)(".")),u=new xr(s.command,d,f=>s.progress(`${e}: ${f}`));
return Or(async f=>{let c=n?await ht(u,await qn(n,(0,ke.join)(f,"saved")),f):await Wn(u,s.planArgs,f);return zr(c,i)})};if(!t){if(r&&!Pe(r))throw new y("it has no Terraform files. Name the root module\
's folder, or give a plan file.");return a()}let[o,l]=await It(await Is(t==="-"?s.stdin:Dt(t)),Rt.length);if(o.subarray(0,Rt.length).equals(Rt))return a(l);try{return await Qs(l,i)}catch(n){if(n instanceof
Xs&&t!=="-")return a(Dt(t));throw n}}async function qn(e,t){let r=(0,K.openSync)(t,"wx",384);try{for await(let s of e)(0,K.writeSync)(r,s)}finally{(0,K.closeSync)(r)}return t}function Nr(e,t){let r=({
address:a,block:o})=>!t(a)&&!t(o),[s,i]=[e.avoidable.filter(r),e.altered.filter(r)];return(e.avoidable.length?s.length>0:i.length>0)?[{...e,avoidable:s,altered:i}]:[]}function Hn({confidence:e,avoidable:t},r){
let s=e==="certain"&&t.length>0;return r!=="never"&&s||r==="any-replacement"&&t.some(As)?"blocks":"warns"}var Xn=(e,t)=>t==="any-replacement"?{...e,status:"blocks"}:e;function Kn(e){let t=({status:s,isLatent:i})=>s===
"blocks"?0:i?2:1,r=new Set;return e.toSorted((s,i)=>t(s)-t(i)||i.cost-s.cost||xe(s.avoidable[0]??s.blocks[0]??"",i.avoidable[0]??i.blocks[0]??"")).map(s=>({...s,avoidable:s.avoidable.filter(i=>!r.has(
i)&&r.add(i))}))}async function yi(e){let t=await jr(e),r=[],s=t.entries(),i=async()=>{for(let[a,o]of s)r[a]=await Qn(o,e).catch(async l=>[await Zn(o,l,e)]),t.length>1&&!o.file&&e.progress(`${o.name}:\
 done (${r.filter(Boolean).length} of ${t.length})`)};return await Promise.all(Array.from({length:e.plans.length?1:e.concurrency},i)),{mode:e.mode,plans:ji(r.flat())}}async function Qn(e,t){let r=t.mode===
"audit",s=r&&!e.file&&t.evidence!=="plan";if(s&&t.evidence==="source")return[await Wt(e,void 0,t,[])];let i;try{i=await Tr(e,t,r)}catch(o){if(!s||!(o instanceof y))throw o;for(let l of(await pt(e,o,t)).
split(`
`).filter(Boolean))t.progress(`${e.name}: ${l}`);return[await Wt(e,void 0,t,[m`No plan could be made, so losses are estimates: ${o.message}`])]}let a=[];for(let[o,l]of i.entries()){let n={...e,name:`${e.
name}#${l.label??o+1}`,dir:Gn(e.dir,l.label)};a.push(await Wt(i.length>1?n:e,l,t,[]))}return a}async function Wt(e,t,r,s){let i=tr(r.ignore),a=t&&nr(t),o=a?.incidents??[],l=o.flatMap(w=>Nr(w,i)),n=e.dir&&
(l.length||r.mode==="audit")?await Promise.resolve().then(()=>ae(require("./extras-FH767QBQ.js"))):void 0,d=n&&e.dir?await n.openSource(e.dir,r.workspace):void 0,u=d?.root.files.length||d?.root.opaque.
length?d:void 0,f={guide:u&&n?.sourceGuide(u),command:r.command},c=a?l.map(w=>({...kr(a,w,f),status:Hn(w,r.failOn)})):[],h=r.mode==="audit"?(await Promise.resolve().then(()=>ae(require("./extras-FH767QBQ.js")))).
latentFindings(a,u,f):[],p=t?Yo(t,o).filter(({address:w})=>!i(w)):[],g=a&&u&&l.length?await(await Promise.resolve().then(()=>ae(require("./extras-FH767QBQ.js")))).mend(a,l,u,r):void 0,O=w=>w.reduce((b,{
avoidable:W})=>b+W.length,0);return{name:e.name,evidence:[...t?[t.kind]:[],...u?["source"]:[]],findings:Kn([...c.map(w=>g?.report.status==="declined"?{...w,script:void 0}:w),...h.filter(({blocks:w})=>!w.
every(i))]),replacements:p.map(w=>Xn(w,r.failOn)),ignored:O(o)-O(l),notes:[...s,...u&&r.mode==="audit"?Yn(u,t===void 0):[]],fix:g?.report,anchor:ii(e)}}function Yn(e,t){let r=[...e.reachedFrom(e.root)],
s=r.flatMap(o=>o.opaque),i=s.find(({isBroken:o})=>o);if(i&&t)throw new y(`${i.name} ${i.why}. Mend it, or audit a plan instead.`);let a=r.flatMap(({sites:o})=>[...o.values()]).filter(o=>o.block.type===
"module"&&!e.calledBy(o));return[...s.map(({name:o})=>m`${o} was not read.`),...t?a.map(({name:o})=>m`The inside of ${o} was not read: it is not a folder of this repository.`):[]].slice(0,10)}function ii({
name:e,file:t}){if(t==="-")return"plan.json";let r=e.replace(/#[^#]*$/,"");return r.startsWith("..")||(0,mt.isAbsolute)(r)?(0,mt.basename)(r):r}async function Zn(e,t,r){let s=t instanceof y?t.message:
`an unexpected error, please report it: ${Ut(t)}`,i=await pt(e,t,r);return{name:e.name,evidence:[],findings:[],replacements:[],ignored:0,notes:[],anchor:ii(e),error:{message:s,detail:i}}}async function pt({
dir:e},t,r){if(!(t instanceof Je))return"";let{openSource:s,secretsInSource:i}=await Promise.resolve().then(()=>ae(require("./extras-FH767QBQ.js")));return i(await s(e??".",r.workspace),r.planArgs).scrub(
t.output)}0&&(module.exports={$,$a,A,Aa,B,Ba,C,Ca,D,Da,E,Ea,F,Fa,G,Ga,H,Ha,I,Ia,J,Ja,K,Ka,L,La,M,Ma,N,Na,O,Oa,P,Pa,Q,Qa,R,Ra,S,Sa,T,Ta,U,Ua,V,Va,W,Wa,X,Xa,Y,Ya,Z,Za,_,_a,a,aa,ab,b,ba,bb,c,ca,cb,d,da,db,e,ea,eb,
f,fa,fb,g,ga,gb,h,ha,hb,i,ia,ib,j,ja,jb,k,ka,kb,l,la,lb,m,ma,n,na,o,oa,p,pa,q,qa,r,ra,s,sa,t,ta,u,ua,v,va,w,wa,x,xa,y,ya,z,za});
