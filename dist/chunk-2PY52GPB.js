var $i=Object.create;var Ke=Object.defineProperty;var _i=Object.getOwnPropertyDescriptor;var Si=Object.getOwnPropertyNames;var Mi=Object.getPrototypeOf,Oi=Object.prototype.hasOwnProperty;var xi=(e,t)=>{for(var r in t)Ke(e,r,{get:t[r],enumerable:!0})},Pr=(e,t,r,s)=>{if(t&&typeof t=="object"||typeof t=="function")for(let i of Si(t))!Oi.call(e,i)&&i!==r&&Ke(e,i,{get:()=>t[i],enumerable:!(s=
_i(t,i))||s.enumerable});return e};var ae=(e,t,r)=>(r=e!=null?$i(Mi(e)):{},Pr(t||!e||!e.__esModule?Ke(r,"default",{value:e,enumerable:!0}):r,e)),Ai=e=>Pr(Ke({},"__esModule",{value:!0}),e);var ol={};xi(ol,{$:()=>ce,$a:()=>wi,A:()=>Qt,Aa:()=>fi,B:()=>er,Ba:()=>qt,C:()=>tr,Ca:()=>g,D:()=>B,Da:()=>I,E:()=>te,Ea:()=>me,F:()=>rr,Fa:()=>dt,G:()=>ze,Ga:()=>W,H:()=>sr,Ha:()=>Ht,I:()=>U,Ia:()=>ci,
J:()=>M,Ja:()=>hi,K:()=>V,Ka:()=>pr,L:()=>K,La:()=>mr,M:()=>Q,Ma:()=>gr,N:()=>T,Na:()=>wr,O:()=>Ue,Oa:()=>he,P:()=>ge,Pa:()=>ft,Q:()=>G,Qa:()=>yr,R:()=>ir,Ra:()=>vr,S:()=>N,Sa:()=>br,T:()=>ee,Ta:()=>kr,
U:()=>fe,Ua:()=>$r,V:()=>P,Va:()=>_r,W:()=>L,Wa:()=>Sr,X:()=>we,Xa:()=>qe,Y:()=>$,Ya:()=>Mr,Z:()=>z,Za:()=>xr,_:()=>ar,_a:()=>gi,a:()=>b,aa:()=>oe,ab:()=>Ar,b:()=>Ce,ba:()=>ye,bb:()=>jr,c:()=>Gt,ca:()=>or,
cb:()=>zr,d:()=>ot,da:()=>O,db:()=>ct,e:()=>ue,ea:()=>ve,eb:()=>ht,f:()=>ni,fa:()=>re,fb:()=>pt,g:()=>li,ga:()=>be,gb:()=>Br,h:()=>nt,ha:()=>ut,hb:()=>Tr,i:()=>Jt,ia:()=>nr,ib:()=>Nr,j:()=>v,ja:()=>lr,
jb:()=>Ir,k:()=>E,ka:()=>Te,kb:()=>bi,l:()=>j,la:()=>Ve,lb:()=>mt,m:()=>_,ma:()=>dr,n:()=>q,na:()=>ur,o:()=>H,oa:()=>ke,p:()=>De,pa:()=>fr,q:()=>je,qa:()=>Ge,r:()=>Xt,ra:()=>se,s:()=>C,sa:()=>cr,t:()=>We,
ta:()=>Je,u:()=>x,ua:()=>hr,v:()=>pi,va:()=>mi,w:()=>Kt,wa:()=>$e,x:()=>Yt,xa:()=>di,y:()=>X,ya:()=>lt,z:()=>Zt,za:()=>ui});module.exports=Ai(ol);var gt=require("node:path"),Y=require("node:fs"),_e=require("node:path"),
Or=require("node:fs"),Ne=require("node:path"),wt=require("node:fs"),yt=require("node:os"),yi=require("node:path"),vi=require("node:fs"),He=require("node:path"),Se=require("node:fs"),F=require("node:path"),
b=class extends Error{},Ce=class extends Error{},Gt=e=>e instanceof Error?e.message:String(e),ot=e=>e instanceof Error&&"code"in e?e.code:void 0,Er=/[^ -~\u00a0-\u200d\u2010-\u2027\u202f-\u2065\u206a-\uffff]/g,
ji={"\n":"\\n","\r":"\\r","	":"\\t"},Lr=e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`,Fr=e=>e.replaceAll("##[","##\\u005b").replaceAll("<!--","<\\u0021--"),ue=e=>Fr(e.replace(Er,t=>ji[t]??Lr(
t))),ni=e=>e.split(/\r?\n/).map(t=>t.split("	").map(ue).join("	").replace(/^(\s*):(?=:)/,"$1\\u003a")).join(`
`),li=e=>`${Fr(JSON.stringify(e,null,2).replace(Er,t=>t===`
`?t:Lr(t)))}
`,nt=e=>`"${ue(e.replace(/["\\]/g,"\\$&").replace(/([$%])\{/g,"$1$1{"))}"`,zi={n:`
`,r:"\r",t:"	"},Jt=e=>e.replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|\$\$\{|%%\{/g,(t,r)=>r===void 0?t.slice(1):r.length===1?zi[r]??r:String.fromCodePoint(Math.min(Number.parseInt(r.slice(1),16),1114111)));
function Ye(e){return ue(e)===e?`'${e.replaceAll("'","'\\''")}'`:`$'${Array.from(Buffer.from(e),t=>{let r=String.fromCharCode(t);return/[\w.-]/.test(r)?r:`\\x${t.toString(16).padStart(2,"0")}`}).join(
"")}'`}var di=e=>e.plans.flatMap(({findings:t})=>t);function lt({findings:e,replacements:t,error:r}){let s=[...e,...t].map(({status:i})=>i);return r||s.includes("blocks")?"block":s.some(i=>i!=="noted")?
"warn":"pass"}var Rr=["pass","warn","block"],ui=({plans:e})=>Rr.findLast(t=>e.some(r=>lt(r)===t))??"pass",fi=e=>e.reduce((t,{avoidable:r})=>t+r.length,0);function Ti(e){let t=new Map(e.map(r=>[r,Rr.indexOf(
lt(r))*1e9+r.findings.reduce((s,{cost:i})=>s+i,0)]));return e.toSorted((r,s)=>(t.get(s)??0)-(t.get(r)??0))}var qt={"index-shift":"a list shift","derived-value":"a range that follows the list",rekeyed:"\
a change of address","unknown-value":"a value that is unknown until the apply","positional-pick":"a pick by position","reordered-list":"a reordered list argument"};function g(e,...t){return e.flatMap(
(r,s)=>{let i=t[s];return i===void 0?[r]:[r,...typeof i=="string"?[{data:i}]:typeof i=="number"?[String(i)]:i]})}var I=e=>[e],me=(e,t,r=`${t}s`)=>[`${String(e).replace(/\B(?=(\d{3})+$)/g,",")} ${e===1?
t:r}`],dt=(e,t)=>e.flatMap((r,s)=>s?[t,...r]:r);function W(e,t=3){let r=e.slice(0,e.length>t?t-1:t).map(i=>typeof i=="string"?g`${i}`:i),s=e.length>t?[...r,me(e.length-r.length,"more","more")]:r;return s.
length<2?s.flat():[...dt(s.slice(0,-1),", ")," and ",...s.at(-1)]}var Cr=400,Ht=e=>ue(e.length>Cr?`${e.slice(0,Cr)}\u2026`:e),ci=(e,t=r=>`\`${r}\``)=>e.map(r=>typeof r=="string"?r:t(Ht(r.data))).join(
""),hi=e=>e.flatMap(t=>typeof t=="string"?[]:[t.data]);function v(e,t){let r=new Map;for(let s of e)E(r,t(s),s);return r}function E(e,t,r){let s=e.get(t);s?s.push(r):e.set(t,[r])}function j(e,t,r){return e.
has(t)||e.set(t,r()),e.get(t)}var _=e=>[...new Set(e)],q=e=>new Set(e).size===e.length,H=e=>e!==void 0,De=e=>e.reduce((t,r)=>t+r,0),je=(e,t)=>e<t?-1:e>t?1:0,Xt=class{leaders=new Map;leaderOf(e){let t=e;
for(let r=this.leaders.get(t);r!==void 0;r=this.leaders.get(t))t=r;return t!==e&&this.leaders.set(e,t),t}join(e,t){let[r,s]=[this.leaderOf(e),this.leaderOf(t)];r!==s&&this.leaders.set(s,r)}split(e){return[
...v(e,t=>this.leaderOf(t)).values()]}};function Oe(e){let t=new WeakMap;return r=>(t.has(r)||t.set(r,e(r)),t.get(r))}var C=e=>e.action==="replace"||e.action==="delete",vt=e=>e.action==="replace"||e.action===
"create",We=e=>!/^(0\.|1\.0\.)/.test(e.terraformVersion??""),ne="resource_group_name",le=(...e)=>({kind:"association",identity:e}),Dr=new Map(Object.entries({terraform_data:{replaces:["triggers_replac\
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
loss:"data",identity:["name"]},google_storage_bucket:{loss:"data",identity:["name"]}})),Ni={},x=e=>Dr.get(e)??Ni,pi=e=>Dr.has(e);function Kt(e){let{parent:t=[],identity:r=[],replaces:s=[]}=x(e);return[
...t,...r,...s]}var Yt=e=>/_(availability_zones|compute_zones|availability_domains)$/.test(e);function X(e){let[,t,r]=typeof e=="string"&&/^([\da-f.:]+)\/(\d{1,3})$/i.exec(e)||[];if(!t)return;let s=t.
includes(":")?128:32,i=s===32?Ii(t):Bi(t),a=Number(r);if(i===void 0||a>s)return;let o=1n<<BigInt(s-a),l=i-i%o;return{width:s,prefix:a,start:l,end:l+o}}function Ii(e){let t=e.split(".");if(!(t.length!==
4||!t.every(r=>/^\d+$/.test(r)&&Number(r)<256)))return BigInt(t.reduce((r,s)=>r*256+Number(s),0))}function Bi(e){let[t=[],r]=e.split("::").map(a=>a?a.split(":"):[]),s=r?Math.max(0,8-t.length-r.length):
0,i=[...t,...Array(s).fill("0"),...r??[]];if(!(i.length!==8||!i.every(a=>/^[\da-f]{1,4}$/i.test(a))))return BigInt(`0x${i.map(a=>a.padStart(4,"0")).join("")}`)}function Zt(e,t){if(e===32)return[24n,16n,
8n,0n].map(s=>t>>s&255n).join(".");let r=t.toString(16).padStart(32,"0").match(/.{4}/g)??[];return new URL(`http://[${r.join(":")}]`).hostname.slice(1,-1)}var Qt=({width:e,start:t,prefix:r})=>`${Zt(e,
t)}/${r}`,er=e=>e.end-e.start;function tr(e,t,r){if(t<e.prefix||t>e.width||r<0n)return;let s=1n<<BigInt(e.width-t),i=e.start+r*s;return i<e.end?{width:e.width,prefix:t,start:i,end:i+s}:void 0}function Pi(e,t){
let r=1n<<BigInt(e.width-t),s=e.start-e.start%r;return{width:e.width,prefix:t,start:s,end:s+r}}var Ze=class{exact=new Map;inside=new Map;add(e,t){this.exact.set(bt(e),t);for(let r of Wr(e))this.inside.
set(r,t)}overlapping(e){let t=Wr(e).find(r=>this.exact.has(r));return t===void 0?this.inside.get(bt(e)):this.exact.get(t)}},bt=({width:e,start:t,prefix:r})=>(e===32?"4":"6")+t.toString(2).padStart(e,"\
0").slice(0,r);function Wr(e){let t=bt(e);return Array.from(t,(r,s)=>t.slice(0,t.length-s))}var pe={address:"",path:"",name:"",key:void 0},B=(e,t)=>e?`${e}.${t}`:t,te=e=>e===void 0?"":`[${typeof e=="n\
umber"?e:nt(e)}]`,rr=e=>e.parent?B(rr(e.parent),`module.${e.name}${te(e.key)}`):"",ze=e=>e.parent?[...ze(e.parent),e]:[],Ur=/module\.([^.[]+)(?:\[(?:(\d+)|"((?:[^"\\]|\\.)*)")\])?\.?/gsy,Ei=class{known=new Map(
[["",pe]]);get(e){let t=this.known.get(e);if(t)return t;let r=pe;for(let s of e.matchAll(Ur)){let[i,a="",o,l]=s,n=e.slice(0,s.index+i.length).replace(/\.$/,""),d=o!==void 0?Number(o):l===void 0?void 0:
Jt(l);r=this.known.get(n)??{address:n,path:B(r.path,`module.${a}`),name:a,key:d,parent:r},this.known.set(n,r)}return r}};function Li(e){return Array.from(e.matchAll(Ur),([t])=>t).join("").replace(/\.$/,
"")}var Fi=(e,t)=>typeof e=="number"&&typeof t=="number"?e-t:je(String(e??""),String(t??""));function sr(e){let t=e.map(r=>{let s=r.split(/\*+/).map(i=>i.replace(/[\\^$.+?()[\]{}|]/g,"\\$&"));return new RegExp(
`^${s.join(".*")}($|[.[])`,"s")});return r=>t.some(s=>s.test(r))}var U=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);function M(e,t){if(!(typeof e!="object"||e===null||!Object.hasOwn(e,t)))return e[t]}
function V(e,t){let r=e;for(let s of t)r=M(r,s);return r}var K=e=>typeof e=="string"?e:void 0,Q=e=>Array.isArray(e)?e:[],J=e=>U(e)?e:{};function Ri(e){return typeof e!="object"||e===null?!e:Object.keys(
e).length===0}function T(e){if(typeof e=="string")return e;if(e===void 0||Ri(e))return"";if(Array.isArray(e))return JSON.stringify(e.map(T));if(!U(e))return String(e);let t=Object.keys(e).sort().map(r=>[
r,T(e[r])]).filter(([,r])=>r);return t.length?JSON.stringify(t):""}function Ue(e){if(typeof e!="object"||e===null)return e===!0;for(let t in e)if(Ue(e[t]))return!0;return!1}function ge(e,t){let r=e;for(let s of t){
if(!r||r===!0)return r===!0;r=M(r,s)}return Ue(r)}function Qe(e,t){if(typeof e=="string"||typeof e=="number")t(e);else if(typeof e=="object"&&e!==null)for(let r of Object.values(e))Qe(r,t)}function G(e){
let t=[];return Qe(e,r=>typeof r=="string"&&t.push(r)),t}var Ci=/^(data\.[^.]+\.[^.[]+|[^.]+\.[^.[]+)(.*)$/s,Di=20,Wi=class{constructor(e,t){this.variables=t,this.index("",J(M(e,"root_module")))}variables;modules=new Map;calls=new Map;blocks=new Map;traced=new Map;written;index(e,t){
this.modules.set(e,t);for(let r of Q(t.resources).filter(U))this.blocks.set(B(e,`${r.mode==="data"?"data.":""}${r.type}.${r.name}`),r);for(let[r,s]of Object.entries(J(t.module_calls)))this.calls.set(B(
e,`module.${r}`),J(s)),this.index(B(e,`module.${r}`),J(M(s,"module")))}get blockNames(){return[...this.blocks.keys()]}declares(e){return this.blocks.has(e)}variablesOf(e){return J(this.modules.get(e)?.
variables)}argumentsOf(e){return J(this.blocks.get(e)?.expressions)}foreignCall(e){for(let t of ze(e)){let r=K(this.calls.get(t.path)?.source);if(r&&!ir(r))return{module:t,source:Vi(r)}}}argumentSources(e,t){
let r=`${e.type}.${e.name}`;return j(this.traced,`${e.module.address}\0${r}\0${t}`,()=>this.trace(M(this.argumentsOf(B(e.module.path,r)),t),e.module,0))}repetitionSources({module:e,type:t,name:r}){return this.
trace(kt(this.blocks.get(B(e.path,`${t}.${r}`))),e,0)}callSources(e){return e.parent?this.trace(kt(this.calls.get(e.path)),e.parent,0):[]}inputSources(e){return Object.keys(e.parent?J(this.calls.get(e.
path)?.expressions):this.variables).flatMap(t=>this.traceVariable(t,"",e,0))}isWrittenOut(e){return this.written??=new Set([...G(this.variables),...[...this.calls.values(),...this.blocks.values()].flatMap(
({expressions:t})=>G(t)),...[...this.calls.values(),...this.blocks.values()].flatMap(t=>G(kt(t))),...[...this.modules].flatMap(([t,r])=>t?G(r.variables):[])]),this.written.has(e)}sensitiveValues(){return[
...this.modules.keys()].flatMap(e=>Object.entries(this.variablesOf(e)).filter(([,t])=>M(t,"sensitive")===!0).flatMap(([t,r])=>[M(r,"default")??null,(e?M(this.input(e,t),"constant_value"):M(this.variables,
t))??null]))}copiesObjects(e,t){let r=et(M(this.argumentsOf(e),t)).filter(s=>s!=="count.index");return r.length>0&&!r.some(s=>/^(var|local|each)\./.test(s))}readsSensitive(e,t){let r=/^(?:module\.[^.]+\.)*/.
exec(e)?.[0].slice(0,-1)??"";return this.isSensitive(M(this.argumentsOf(e),t),r)}isSensitive(e,t){return et(e).some(r=>{let s=/^var\.([^.[]+)/.exec(r)?.[1];return s?M(M(this.variablesOf(t),s),"sensiti\
ve")===!0?!0:t!==""&&this.isSensitive(this.input(t,s),t.replace(/\.?module\.[^.]+$/,"")):!1})}input(e,t){return M(this.calls.get(e)?.expressions,t)}trace(e,t,r){if(r>Di)return[];let s=et(e);return s.filter(
i=>!s.some(a=>a.startsWith(`${i}.`)||a.startsWith(`${i}[`))).flatMap(i=>{let[,a="",o=""]=Ci.exec(i)??[],[l,n=""]=a.split(".");return l==="var"?this.traceVariable(n,o,t,r):l==="module"?this.traceOutput(
n,o,t,r):!l||["path","terraform","self"].includes(l)?[]:[{kind:Ui.get(l)??"resource",module:t,name:a,rest:o}]})}traceVariable(e,t,r,s){let i={kind:"variable",module:r,name:`var.${e}`,rest:t};if(!r.parent)
return[{...i,value:M(this.variables,e)}];let a=this.input(r.path,e);if(a===void 0)return[{...i,value:M(M(this.variablesOf(r.path),e),"default")}];let o=this.trace(a,r.parent,s+1);if(o.length)return o.
map(n=>({...n,rest:n.rest+t}));let l=M(a,"constant_value");return[{kind:"input",module:r.parent,name:`module.${r.name}.${e}`,rest:t,value:l}]}traceOutput(e,t,r,s){let[,i="",a,o=""]=/^(\[.*?\])?(?:\.([^.[]+))?(.*)$/s.
exec(t)??[],l=B(r.path,`module.${e}`),n={address:B(r.address,`module.${e}${i}`),path:l,name:e,key:void 0,parent:r},d=J(this.modules.get(l)?.outputs);return this.trace(a?M(d,a):d,n,s+1).map(u=>({...u,rest:u.
rest+o}))}},Ui=new Map([["local","local"],["data","lookup"],["count","position"],["each","each"]]),kt=e=>e?.count_expression??e?.for_each_expression;function et(e){return typeof e!="object"||e===null?
[]:_(Object.entries(e).flatMap(([t,r])=>t==="constant_value"?[]:t==="references"?G(r):et(r)))}var ir=e=>/^\.\.?[/\\]/.test(e),Vi=e=>e.replace(/\/\/[^/]*@/,"//").replace(/\?.*/s,""),N=e=>B(e.module.address,
e.name),ee=e=>B(e.module.path,e.name),fe=e=>!["position","each","resource"].includes(e.kind),Gi=new Set(["id","arn","self_link","tags_all","effective_labels","terraform_labels","timeouts"]),Ji=16,qi=/^(name|Name|identifier|bucket|display_name|username|email|account_id|filename)$/,
Hi=/^(availability_zone(_id)?|az|zone|region|location)$/,Xi=/^[a-z]{2}(-[a-z]+)+-\d[a-z]$/,P=e=>e.join("\0"),Vr=(e,t)=>e.length>0||!Gi.has(t),Gr=e=>typeof e!="object"||e===null||Array.isArray(e)&&e.length>
Ji;function xe(e,t,r=[]){for(let s in e){let i=e[s];if(!i||!Vr(r,s))continue;let a=Array.isArray(e)?Number(s):s;Gr(i)?t([...r,a],i):xe(i,t,[...r,a])}}var L=e=>e[0]==="tags"||e[0]==="labels";function we(e,t,r){
let s=String(t.findLast(i=>typeof i=="string"));return typeof r=="boolean"?"flag":x(e).parent?.includes(String(t[0]))?"parent":X(r)?"range":qi.test(s)?"name":Hi.test(s)||!L(t)&&Xi.test(String(r))?"zon\
e":"other"}var $=(e,t)=>T(V(e.before,t)),z=(e,t)=>ge(e.unknown,t)?void 0:T(V(e.after,t));function ar(e,t){let r=[];return e.before===t.after||(xe(e.before,(s,i)=>{let[a,o]=[T(i),z(t,s)];a!==o&&r.push(
{path:s,from:a,to:o})}),xe(t.after,(s,i)=>{$(e,s)===""&&r.push({path:s,from:"",to:T(i)})})),r}function ce(e,t){if(e[0]!==t[0])return!1;let[r,s]=[e,t].map(i=>i.filter(a=>typeof a=="string"));return r.every(
(i,a)=>a>=s.length||i===s[a])}var oe=e=>e.filter(t=>typeof t=="string").join("."),Jr=Oe(e=>v(e.lookups,({module:t})=>t)),Ki=Oe(e=>v(e.lookups,({block:t})=>t));function Yi(e,t){return[...ze(t).reverse(),
pe].flatMap(r=>Jr(e).get(r)??[])}function ye(e,t){return t.flatMap(r=>{if(r.kind==="local")return Yi(e,r.module);let s=r.kind==="lookup"&&Ki(e).get(ee(r))||[],i=Jr(e).get(r.module)?.filter(({block:a})=>a===
ee(r));return i?.length?i:s})}var $t=e=>Yt(e.type)?Q(e.values?.names):[],qr=e=>e.news.length-e.olds.length,Hr=e=>e.news.length>e.kept,Xr=e=>e.olds.length>e.kept,Kr=e=>e.toSorted((t,r)=>t.start<r.start?
-1:1),Zi=e=>e.tiers.some(t=>Hr(t)||Xr(t)),Qi=Oe(({tiers:e})=>{let[t,r]=[new Ze,new Ze];for(let{olds:s,news:i}of e){for(let a of s)t.add(a,!0);for(let a of i)r.add(a,!0)}return{held:t,wanted:r,anyGain:e.
some(Hr),anyLoss:e.some(Xr)}});function Yr(e,t){if(e.changed.some(({from:o,to:l})=>o.prefix!==l.prefix))return!1;let{held:r,wanted:s,anyGain:i,anyLoss:a}=Qi(t);return e.changed.every(({from:o,to:l})=>{
let[n,d]=[s.overlapping(o),r.overlapping(l)];return n&&d||n&&i||d&&a})}function Zr(e,t){let[r,s]=[Kr(e.olds),Kr(e.news)],i=o=>Number((o.start-t.range.start)/er(o)),a=r.slice(0,s.length).map((o,l)=>i(s[l])-
i(o));return _(a).length===1?[i(r[0]),i(s[0])]:void 0}var Qr=e=>Math.max(e.tiers.length,4);function ea(e,t){let[r,s]=Zr(e,t)??[0,0];return t.tiers.some(i=>{let a=(s-r)/qr(i);return Number.isInteger(a)&&
a>=1&&a<=Qr(t)&&r>=a*i.olds.length})}var es=e=>[-2,-1,1,2].map(t=>e+t).filter(t=>t>1);function ta(e,t,r){let[s,i]=Zr(e,t)??[0,0],a=i/r;return Number.isInteger(a)&&a>=1&&a<=Qr(t)&&es(r).includes(s/a)}function ra(e,t){
let[r,s]=[e.olds,e.news].map(i=>_(i.map(({prefix:a})=>a)));if(!(r?.length!==1||s?.length!==1||r[0]===s[0]))return[r[0]-t.range.prefix,s[0]-t.range.prefix]}var tt=e=>Math.ceil(Math.log2(e));function sa([
e,t],r){return[[De(r.tiers.map(({olds:s})=>s.length)),De(r.tiers.map(({news:s})=>s.length))],...r.tiers.map(({olds:s,news:i})=>[s.length,i.length])].some(([s,i])=>[1,2,3,4,5,6,8].some(a=>{let o=e-tt(a*
s);return o>=0&&(o===0||a===1)&&t-tt(a*i)===o}))}function ia([e,t],r,s){let i=r.tiers.filter(({changed:a})=>a.length).length;return t===tt(i*s)&&es(s).some(a=>e===tt(i*a))}var aa=([e,t],r)=>r.tiers.some(
s=>Math.sign(qr(s))===Math.sign(t-e)),oa=/^[a-z]+\d(-[a-z\d]+)*-az\d$/,na=/^(us|eu|ap|sa|ca|me|af|il|cn|mx|asia|australia|europe|[a-z]+america)(-[a-z]+)+-?\d[a-z]?$/,or=e=>oa.test(e)||na.test(e)||/\/\d+$/.
test(e);function la(e,t){let r=[...e,...t];if(r.every(({key:n})=>typeof n=="number"))return[Ie(e,t,Number)];if(!(r.every(({key:n})=>typeof n=="string"&&/\d/.test(n))&&!e.some(({key:n})=>or(String(n)))))
return[Ie(e,t)];let s=ts(e,t);if(s)return[Ie(e,t,s)];let i=({key:n})=>String(n).replace(/\d+/g,"#"),[a,o]=[v(e,i),v(t,i)],l=_([...a.keys(),...o.keys()]).map(n=>{let[d,u]=[a.get(n)??[],o.get(n)??[]];return Ie(
d,u,ts(d,u))});return l.every(n=>n.positionOf)&&l.some(n=>n.olds.length>1||n.news.length>1)?l:[Ie(e,t)]}function Ie(e,t,r){let s=(i,a)=>r?r(i.key)-r(a.key):Fi(i.key,a.key);return{olds:e.sort(s),news:t.
sort(s),...r&&{positionOf:r}}}function ts(e,t){let[r]=[...e,...t],s=/^\d+$/.test(String(r?.key));if(!(e.length<2&&t.length<2&&!s&&!/\b0\b|_0/.test(String(r?.key))))for(let i of[0,-1]){let a=o=>Number(
String(o).match(/\d+/g)?.at(i));for(let o of[0,1]){let l=n=>{let d=n.map(({key:u})=>a(u)-o);return q(d)&&d.every(u=>u>=0&&u<n.length)};if(l(e)&&l(t))return n=>a(n)-o}}}var O=e=>"action"in e;function da(e){
let t=new Map,r=s=>j(t,s,()=>{let{key:i,address:a}=s,o={key:i,address:a,module:s,blocks:new Map,calls:new Map,hasOld:!1,hasNew:!1,changes:!1};return s.parent&&E(r(s.parent).calls,s.path,o),o});r(pe);for(let[
s,i]of v(e,a=>a.module)){r(s).blocks=v(i,n=>n.block);let[a,o,l]=[i.some(rs),i.some(ss),i.some(_t)];for(let n=s;n;n=n.parent){let d=r(n);d.hasOld||=a,d.hasNew||=o,d.changes||=l}}return t}var rs=e=>O(e)?
e.before!==void 0:e.hasOld,ss=e=>O(e)?e.after!==void 0:e.hasNew,_t=e=>O(e)?e.action!=="keep":e.changes;function ua(e,t){let r=[],s=(i,a,o=[])=>{let l=e!==t||a.some(_t);for(let{olds:n,news:d,positionOf:u}of la(
a.filter(rs),o.filter(ss))){let f=(t??e).module;r.push({block:i,module:e.module,newModule:f,olds:n,news:d,positionOf:u,changes:l,carriers:[],state:"open"})}};for(let[i,a]of e.blocks)s(i,a,t?.blocks.get(
i));for(let[i,a]of e.calls)s(i,a,t?.calls.get(i));return r}function ve(e){return O(e)?new Map([["",e]]):new Map(re(e).map(t=>[t.address.slice(e.address.length+1),t]))}function re(e){return O(e)?[e]:[...[
...e.blocks.values()].flat(),...[...e.calls.values()].flat().flatMap(re)]}var be=e=>e.positionOf!==void 0&&e.olds.length>0&&Math.max(e.olds.length,e.news.length)>1,St={confidence:"certain",motion:"sli\
des"};function fa(e){let t=new Map;for(let r of e.series){if(r.state==="dropped"||!r.changes||!r.olds.every(O))continue;let s=e.columns(r);for(let i of s.filter(({role:a,path:o})=>a==="range"&&!L(o)))
for(let[a,o]of ca(e,r,i))E(t,a,o);if(!r.positionOf)for(let i of s)ma(e,r,i)}for(let r of t.values()){let s=r.filter(({changed:d})=>d.length);if(!s.length)continue;let[{slot:i,path:a}]=s[0].pins,o={tiers:r,
range:ut(e,i,a)},l=s.map(d=>is(e,d,ha(e,d,o))).filter(H),n=r.filter(({series:d})=>d.state==="shifted"&&d.olds.length!==d.news.length);for(let d of l){let u=n[0]&&e.origins.get(n[0].series);e.clusters.
join(u??l[0],d)}}}function ca(e,t,r){let s=new Map,{kind:i,parent:a=[]}=x(r.sample.type),o=(l,n,d)=>{let u=a.length?a.map(c=>n(l,[c])).join():l.module.path,f=`${i??l.type} ${d.width} ${u}`;return s.has(
f)||s.set(f,{series:t,column:r,olds:[],news:[],changed:[],kept:0,pins:[]}),s.get(f)};for(let l of t.news){let n=X(z(l,r.path));n&&o(l,z,n).news.push(n)}for(let l of t.olds){let n=$(l,r.path),d=X(n);if(!d)
continue;let u=o(l,$,d);u.olds.push(d);let f=e.destinationOf(l),c=f&&z(f,r.path),h=X(c);!h||!c||(u.kept++,c!==n&&(u.changed.push({from:d,to:h}),u.pins.push({slot:l,path:r.path,present:n,planned:c})))}
return s}function ut(e,t,r){let s=X($(t,r)),i=e.links.from(t).flatMap(({target:n})=>G(n.before)),a=e.plan.configuration.argumentSources(t,r[0]??"").flatMap(({value:n})=>K(n)??[]),o=n=>n?.width===s.width&&
n.prefix<s.prefix&&n.start<=s.start&&s.end<=n.end,l=(s.width===32?[16,8]:[56,48,32]).find(n=>n<s.prefix)??0;return[...a,...i].map(X).find(o)??Pi(s,l)}function ha(e,t,r){let{plan:s}=e,i=e.columnSources(
t.column),a=e.repetitionSources(t.series).filter(fe);if(t.pins.every(({planned:u})=>s.configuration.isWrittenOut(u)))return!t.series.positionOf&&[...i,...a].some(({value:u})=>pa(u,t.pins[0]?.planned))&&
Yr(t,r)?St:void 0;if(!t.series.positionOf&&nr(i,a))return;let o=ye(s,i).find(u=>$t(u).length),l=o?$t(o).length:0,n=ra(t,r);if(n){let u="is resized";return sa(n,r)&&Mt(i,a)?{confidence:"certain",motion:u}:
o&&ia(n,r,l)?{confidence:"certain",motion:u,lookup:o}:aa(n,r)&&Mt(i,a)?{confidence:"likely",motion:u}:void 0}if(Yr(t,r)||ea(t,r)&&Mt(i,a))return St;let d=!Zi(r);return o&&d&&ta(t,r,l)?{...St,lookup:o}:
void 0}var pa=(e,t)=>Array.isArray(e)&&e.includes(t??null),Mt=(e,t)=>!e.length&&!t.length||e.some(({value:r})=>typeof r!="string");function nr(e,t){return[...e,...t].some(({value:r})=>{let s=!1;return typeof r==
"object"&&Qe(r,i=>s||=/^\d+$/.test(String(i))),s})}function is(e,t,r){if(!r)return;let{series:s,column:i}=t,a={cause:"derived-value",sources:e.columnSources(i),series:s,path:i.path,...r};for(let o of t.
pins){E(e.pins,o.slot,o),e.origins.set(o.slot,a);let l=e.originAround(o.slot);l&&e.clusters.join(l,a)}return a}function ma(e,t,r){let{path:s,role:i,sample:a}=r;if(i==="range"||r.targets||!e.forces(a.type,
s))return;let o=t.olds.filter(c=>e.destinationOf(c)===c),l=o.map(c=>({slot:c,path:s,present:$(c,s),planned:z(c,s)??""})).filter(c=>c.present!==c.planned),[n,d]=[new Set(r.olds),new Set(r.news)];if(!l.
length||!l.every(c=>c.planned&&(n.has(c.planned)||d.has(c.present))))return;let u=new Set(e.repetitionSources(t).map(N));if(!e.columnSources(r).some(c=>u.has(N(c))&&Array.isArray(c.value)))return;let f={
series:t,column:r,pins:l,olds:[],news:[],changed:[],kept:o.length};is(e,f,{confidence:"likely",motion:"slides"})}var lr=["index-shift","derived-value","rekeyed","unknown-value","positional-pick","reor\
dered-list"];function as(e,t){let r=[],s=new Map,[i,a]=[e.olds.map(ve),e.news.map(ve)],o=(l,n,d,u,f,c)=>{if(Gr(c)){if(!f.column){let{path:h}=f,[p,m]=[Array(i.length).fill(""),Array(a.length).fill("")];
f.column={part:l,sample:n,path:h,role:we(n.type,h,c),targets:void 0,olds:p,news:m},r.push(f.column)}f.column[d][u]=typeof c=="string"?c:T(c);return}for(let h in c){let p=c[h];if(!p||!Vr(f.path,h))continue;
f.next??=new Map;let m=f.next.get(h);m||(m={path:[...f.path,Array.isArray(c)?Number(h):h],column:void 0,next:void 0},f.next.set(h,m)),o(l,n,d,u,m,p)}};for(let[l,n]of[["olds",i],["news",a]])n.forEach((d,u)=>{
for(let[f,c]of d){let h=j(s,f,()=>({path:[],column:void 0,next:void 0}));o(f,c,l,u,h,(l==="olds"?c.before:c.after)??{})}});for(let l of r){let{part:n,path:d,role:u}=l;for(let f=0;f<a.length;f++)ge(a[f]?.
get(n)?.unknown,d)&&(l.news[f]=void 0);!L(d)&&(u==="other"||u==="parent")&&ga(l,i,t)}return r}function ga(e,t,r){let s=e.olds.map((i,a)=>i?r.targetOf(t[a]?.get(e.part),i):void 0);s.some(H)&&(e.targets=
s,e.role==="other"&&(e.role="link"))}var Be=({olds:e,news:t})=>e.every((r,s)=>s>=t.length||t[s]===r),os=e=>q(e.olds)&&q(e.news)&&!e.olds.includes("");function ns({olds:e,news:t}){let r=new Set(e.filter(
(s,i)=>t[i]!==s&&(i>=t.length||t[i]!==void 0)));if(t.some(H))for(let[s,i]of e.entries())t[s]===void 0&&r.add(i);return t.filter((s,i)=>s&&s!==e[i]&&r.has(s)).length}function Te(e){let t=r=>e.every((s,i)=>s?.
match(/\d+/g)?.some(a=>Number(a)===i+r));return t(0)||t(1)}var ls="(to be created)";function wa(e,t){let{targets:r}=t;if(!r)return t;let s=(i,a)=>i?vt(i)?ls:i.address:`(gone ${a})`;return{...t,olds:t.
olds.map((i,a)=>r[a]?s(e.destinationOf(r[a]),a):i),news:t.news.map(i=>i===void 0?ls:e.links.ownerOf(i)?.address??i)}}function ya(e,t,r){let s=t.olds.every(O)?new Set:ba(r),i=r.filter(a=>!s.has(a)&&va(
e,t,a));return i.every(({role:a})=>a==="range")&&i.every(a=>ka(e,t,a))?[]:i}function va(e,t,r){let s=ns(r);if(!s||r.role==="flag")return!1;if(r.role!=="other"||e.forces(r.sample.type,r.path))return!0;
if(r.olds.every(a=>/^[\d.]*$/.test(a))||!os(r))return!1;let i=new Set(e.repetitionSources(t).map(N));return e.columnSources(r).some(a=>i.has(N(a)))||s>2||t.olds.length!==t.news.length||L(r.path)}function ba(e){
let t=e.filter(({part:i,role:a})=>i.endsWith("]")&&(a==="zone"||a==="range")),r=[...v(t,({sample:i})=>i.block).values()].filter(i=>{let a=[...v(i,({part:l})=>l).values()],o=(l,n)=>a.map(d=>d.map(u=>u[l][n]??
"").filter(u=>u).join());return i[0]?.news.every((l,n)=>{let d=new Set(o("olds",n));return o("news",n).every(u=>!u||d.has(u))})}),s=new Set(r.map(i=>i[0]?.sample.block));return new Set(e.filter(({sample:i,
part:a})=>a.endsWith("]")&&s.has(i.block)))}function ka(e,t,r){let{olds:s}=r,i=r.news.filter(H);if(i.every(u=>e.plan.configuration.isWrittenOut(u)))return!1;let[a,o]=s.length<i.length?[s,new Set(i)]:[
i,new Set(s)];if(a.every(u=>o.has(u)))return!1;let l=s.slice(0,i.length).map((u,f)=>(X(i[f])?.start??0n)-(X(u)?.start??0n));if(_(l).length>1)return!1;let n=new Set(e.repetitionSources(t).map(N)),d=e.columnSources(
r);return!(s.length===i.length&&d.length>0&&d.every(u=>n.has(N(u))))}function ds(e){let t=e.filter(({role:r})=>r==="zone");return e.find(r=>r.role==="name"&&Be(r)&&q(r.olds)&&r.olds.length>1&&!Te(r.olds)&&
!t.some(s=>Ot(r,s)))}function Ot(e,t){return new Set(t.olds).size<2?!1:e.olds.every((r,s)=>{let i=t.olds[s]??"";return r.includes(i)||r.split(/[^a-z]+/i).includes(i.slice(-1))})}function $a(e,t,r){let s=Array(
r[0]).fill(void 0),i=new Set,a=e.filter(({role:o})=>o==="parent");for(let o of _a(e,t)){let l=[...a,...o],n=(f,c)=>l.map(h=>h[f][c]??"?").join("\0"),d=v(us(r[1]).filter(f=>!i.has(f)),f=>n("news",f)),u=us(
r[0]).filter(f=>s[f]===void 0);for(let[f,c]of v(u,h=>n("olds",h)))for(let[h,p]of Sa(c,d.get(f)??[]))s[h]=p,i.add(p)}return s.map((o,l)=>o??(l<r[1]&&!i.has(l)?l:void 0))}function _a(e,t){let r=l=>t.filter(
n=>n.role===l),s=e.filter(l=>t.includes(l)||!l.news.includes(void 0)),i=t.filter(({role:l})=>l!=="range"),a=r("range").length?t.filter(({role:l})=>l!=="name"):[],o=r("name").length?r("name").filter(os).
map(l=>[l]):[r("zone")];return[s,t,i,a,...o].filter(l=>l.length)}function Sa(e,t){let r=new Set(e.length===t.length?[]:Ma(e,t)),s=t.filter(a=>!r.has(a)),i=e.filter(a=>!r.has(a)).slice(0,s.length);return[
...Array.from(r,a=>[a,a]),...i.map((a,o)=>[a,s[o]])]}function Ma(e,t){let r=new Set(t);return e.filter(s=>r.has(s))}var us=e=>Array.from({length:e},(t,r)=>r);function Ve(e,t,r){let s=r.targets?.map(a=>a&&
e.positionalEntry(a)),i=s?.[0]&&e.seriesOf(s[0]);return!s||!i||i===t||!xt(t,i)?void 0:r.news.every((a,o)=>a===void 0||o>=r.olds.length||a===r.olds[o])&&s.every((a,o)=>a===i.olds[o])?i:void 0}var xt=(e,t)=>e.
olds.length===t.olds.length&&e.news.length===t.news.length,Oa=class{constructor(e){this.world=e}world;users;firm=new Map;spreadFrom(e){let t=[...e],r=(s,i)=>{for(let a of i)a.state==="open"&&!this.isFirm(
a)?(this.follow(a,s),t.push(a)):a.state==="shifted"&&this.join(s,a)};for(let s of t){let i=this.usersOf(s).filter(a=>xt(a,s)&&this.targetsOf(a).includes(s));r(s,[...i,...this.targetsOf(s),...this.countedAlike(
s)])}return t.flatMap(s=>this.usersOf(s)).filter(({state:s,olds:i})=>s==="open"&&i.every(O))}joinSameList(){let e=this.world.series.filter(r=>r.state==="shifted"),t=new Map;for(let r of e){let{sources:s}=this.
world.origins.get(r),i=s.filter(({value:o})=>o===void 0||typeof o=="object");for(let o of i.filter(l=>this.holdsMembers(r,l.value)))E(t,N(o),r);s.length||E(t,`${r.module.address} ${this.order(r)}`,r);
let a=r.carriers.find(({role:o})=>o==="zone");a&&E(t,`${r.module.address} ${_(a.olds)} ${_(a.news)}`,r)}for(let[r,...s]of t.values())for(let i of s)this.join(r,i)}holdsMembers(e,t){return Array.isArray(
t)||e.carriers.some(({path:r})=>!L(r))}order(e){return e.olds.map(t=>this.world.destinationOf(t)?.key).join()}join(e,t){this.world.clusters.join(this.world.origins.get(e),this.world.origins.get(t))}follow(e,t){
let{world:r}=this;e.state="shifted";let{confidence:s}=r.origins.get(t);r.origins.set(e,{cause:"index-shift",confidence:s,sources:[],series:e}),this.join(t,e);let i=new Map(t.news.map((a,o)=>[a,o]));for(let[
a,o]of t.olds.entries()){let l=r.destinationOf(o);r.send(e.olds[a]??o,l&&e.news[i.get(l)])}}isFirm(e){return j(this.firm,e,()=>{let t=this.world.columns(e),r=ds(t);if(t.some(i=>i.role==="zone"&&x(i.sample.
type).kind==="subnet"&&new Set(i.olds).size>1&&Be(i))||r&&!L(r.path))return!0;this.firm.set(e,!1);let s=this.targetsOf(e,!0);return!s.some(({state:i})=>i==="shifted")&&s.some(i=>this.isFirm(i))})}targetsOf(e,t=!1){
let{world:r}=this;return r.columns(e).filter(({targets:s,sample:i,path:a})=>s&&(!t||r.forces(i.type,a))).map(s=>Ve(r,e,s)).filter(H)}usersOf(e){let{world:t}=this;if(!this.users){this.users=new Map;for(let r of t.
series.filter(be))for(let{target:s}of re(r.olds[0]).flatMap(i=>t.links.from(i))){let i=t.positionalEntry(s);i&&E(this.users,t.seriesOf(i),r)}}return _(this.users.get(e)??[]).filter(r=>r.state!=="dropp\
ed")}countedAlike(e){let{world:t}=this;if(!e.carriers.length)return[];let r=t.repetitionSources(e).filter(o=>fe(o)&&typeof o.value!="boolean"),s=new Set(e.carriers.flatMap(o=>t.columnSources(o)).map(N)),
i=e.carriers.every(({role:o})=>o==="range"),a=new Set(r.map(N).filter(o=>!i||s.has(o)));return(v(t.seriesBeside(e),({state:o})=>o).get("open")??[]).filter(o=>be(o)&&xt(e,o)&&t.repetitionSources(o).some(
l=>a.has(N(l))||ee(l)===e.block)&&!this.readsPosition(o))}readsPosition(e){let[t]=e.olds;if(!t||!O(t))return!0;let{configuration:r}=this.world.plan;return Object.keys(r.argumentsOf(t.block)).filter(s=>!L(
[s])).some(s=>r.argumentSources(t,s).some(({kind:i})=>i==="position"||i==="each"))}};function xa(e){let t=new Oa(e),r=new Set,s=new Set,i=o=>{for(let l of t.spreadFrom(o))!l.changes&&!s.has(l)&&r.add(
l)},a=o=>{if(r.delete(o)){s.add(o);for(let l of fs(e,o))a(l);o.state==="open"&&cs(e,o)&&i([o])}};for(let o=0;o<e.series.length;){let l=[];for(;o<e.series.length;o++){let n=e.series[o];n.state!=="open"||
!n.changes||!be(n)||(n.olds.every(O)&&fs(e,n).length?r.add(n):cs(e,n)&&l.push(n))}i(l);for(let n of r)a(n)}t.joinSameList()}function fs(e,t){return e.columns(t).filter(r=>r.targets&&!Ve(e,t,r)).map(({
targets:r})=>r?.find(H)).map(r=>r&&e.positionalEntry(r)).map(r=>r&&!`${t.module.address}.`.startsWith(`${r.address}.`)?e.seriesOf(r):void 0).filter(r=>r!==void 0&&r!==t)}function cs(e,t){let r=!t.olds.
every(O);if(r&&!Aa(e,t))return!1;let s=e.columns(t).filter(d=>!d.targets||!(Ve(e,t,d)||r&&ja(t,d))).map(d=>wa(e,d)),i=ya(e,t,s);if(!i.length)return!1;let a=ds(s);if(a&&za(e,a,i))return!1;let o=$a(s,i,
[t.olds.length,t.news.length]);if(o.every((d,u)=>d===void 0||d===u))return!1;t.state="shifted",t.carriers=i;let l=i.flatMap(d=>e.columnSources(d)),n=a?"likely":Ta(i,o);e.origins.set(t,{cause:"index-sh\
ift",confidence:n,sources:l,series:t});for(let[d,u]of t.olds.entries())e.send(u,t.news[o[d]??-1]);return Na(e,t,s,o),!0}function Aa(e,t){let[r,s]=[t.olds,t.news].map(i=>i.filter(_t));return r.length*2>
t.olds.length||t.module!==t.newModule||as({...t,olds:r,news:s},e.links).some(i=>ns(i)>0)}var ja=(e,t)=>t.targets?.some((r,s)=>r?.address.startsWith(`${e.olds[s]?.address}.`))??!1;function za(e,t,r){let s=new Set(
e.columnSources(t).map(N));return r.every(i=>{let a=e.columnSources(i);return a.length>0&&a.every(o=>s.has(N(o)))})}function Ta(e,t){let[r]=e;if(!e.every(({role:i})=>i==="link")||q(r.olds))return"cert\
ain";let s=(i,a)=>r.olds[a]?.startsWith("(gone")||i!==void 0&&r.news[i]===r.olds[a];return t.every(s)?"certain":"likely"}function Na(e,t,r,s){let[i,...a]=t.carriers.filter(({path:u})=>!L(u)),o=r.find(
u=>u.role==="range"&&Be(u));if(i?.role!=="zone"||a.length||!o||x(i.sample.type).kind!=="subnet"||t.olds.length!==t.news.length||q(i.olds))return;let[l,n]=[new Set(i.news),new Set(s)],d=t.news.filter((u,f)=>!n.
has(f));for(let[u,f]of t.olds.entries())s[u]===void 0&&l.has(i.olds[u])&&e.send(f,d.shift())}var Ia=class{constructor(e){this.world=e}world;summaries=new Map;positions=new Map;columns=new Map;explains(e,{
path:t,to:r}){return this.world.entriesAround(e).some(s=>{let i=this.world.seriesOf(s),a=this.world.destinationOf(s);if(i?.state!=="shifted"||!a)return!1;let o=O(s)?"":e.address.slice(s.address.length+
1),l=j(this.columns,i,()=>new Map(this.world.columns(i).map(d=>[rt(d),d]))).get(rt({part:o,path:t})),n=j(this.positions,i,()=>new Map(i.news.map((d,u)=>[d,u]))).get(a);return l!==void 0&&this.isFromPosition(
i,l,n,r,a.key!==s.key)})}isTypedIntoEntries(e,t){let{role:r,sample:s,olds:i}=e;if(!(r==="other"||r==="range"&&!/subnet|network/.test(x(s.type).kind??""))||r==="other"&&Te(i))return!1;let a=l=>this.world.
columnSources(l).map(N),o=new Set(a(e));return t.some(l=>a(l).some(n=>o.has(n)))}standsInEntry(e,t,r,s){return this.world.columnSources(e).some(({value:i})=>{let a=Q(i)[r],o=U(a)?G(a):[];return o.includes(
s)&&t.some(({news:l})=>o.includes(l[r]))})}isFromPosition(e,t,r,s,i){let a=e.carriers.filter(c=>rt(c)!==rt(t)),{held:o,isBound:l,isTyped:n}=j(this.summaries,t,()=>({held:new Set(t.olds),isBound:Be(t),
isTyped:this.isTypedIntoEntries(t,a)}));if(n||this.standsInEntry(t,a,r,s))return!1;if(t.role==="parent")return i&&t.olds[r]===s;if(l&&r>=e.olds.length)return!0;if(s===void 0)return!1;let d=o.size<t.olds.
length,u=a.length<e.carriers.length,f=c=>c.role==="range"||c.role==="name"&&!Ot(c,t);return t.role==="zone"&&d&&i&&u&&!a.some(f)?!0:u&&t.role!=="range"&&e.carriers.some(({role:c})=>c==="name"||c==="ra\
nge")?!1:o.has(s)&&(i||t.role==="range"||d)}},rt=({part:e,path:t})=>`${e}\0${P(t)}`,Ba=({path:e,from:t})=>/^\d+(\.\d+){3}$/.test(t)||/zone/.test(String(e[0]));function Pa(e,t,{path:r}){let s=typeof r.
at(-1)=="number"?r.slice(0,-1):r,[i,a]=[V(e.before,s),V(t.after,s)];return Array.isArray(i)&&Array.isArray(a)&&a.length>i.length}var Ea=class{constructor(e){this.world=e,this.positional=new Ia(e)}world;fates=new Map;holders=new Map;positional;successions;fateOf(e){
if(this.fates.has(e))return this.fates.get(e);this.fates.set(e,void 0);let t=this.decide(e);return this.fates.set(e,t),t}decide(e){let{world:t}=this,r=t.destinationOf(e);if(!r)return e.action==="forge\
t"?void 0:"doomed";if(e.reason==="replace_because_tainted"||e.reason==="replace_by_request")return"doomed";let s=t.origins.get(e),i=r!==e;if(!i&&!C(e))return s;let a=t.links.from(e).filter(({path:l})=>this.
forces(e,l));if(a.some(l=>this.fateOf(l.target)==="doomed"||Pa(e,r,l)))return"doomed";if(s&&s.cause!=="derived-value"&&s.cause!=="rekeyed")return s;let o=s??(i?t.originAround(e):void 0);for(let l of ar(
e,r).filter(({path:n})=>this.forces(e,n))){let n=a.filter(({path:u})=>ce(u,l.path)),d=this.disturbancesOf(n)[0]??this.explain(e,l,o,n.length>0)??(Ba(l)?this.disturbancesOf(a)[0]:void 0);if(!d&&(l.to!==
void 0||n.length))return"doomed";o??=d}if(e.reason==="replace_by_triggers"&&(o??=this.disturbancesOf(t.links.from(e).filter(({target:l})=>C(l)))[0]),o&&i)for(let l of this.disturbancesOf(a))t.clusters.
join(l,o);return o??"doomed"}forces(e,t){let{world:r}=this;return r.isMoved(e)?r.forces(e.type,t):e.replacePaths.length?e.replacePaths.some(s=>ce(s,t)):r.forces(e.type,t)||!e.reason&&r.links.from(e).some(
s=>ce(s.path,t))}disturbancesOf(e){let t=({target:r})=>{let s=this.fateOf(r);if(s!=="doomed")return s&&(C(r)||this.world.isMoved(r))?s:this.world.originAround(r)};return e.map(t).filter(H)}explain(e,t,r,s){
let{world:i}=this,{path:a,from:o,to:l}=t;if(i.pins.get(e)?.some(c=>P(c.path)===P(a)))return r;let n=i.originAround(e);if(n&&this.positional.explains(e,t))return l!==void 0&&!s&&E(i.pins,e,{slot:e,path:a,
present:o,planned:l}),n;if(s||i.isMoved(e))return;let d=i.plan.configuration.argumentSources(e,a[0]??""),u=d.filter(({kind:c})=>c==="resource").map(c=>this.holderOf(ee(c),o)).find(H)??(d.length?this.successorOf(
o,l):void 0),f=u&&this.fateOf(u);return f==="doomed"?void 0:f}holderOf(e,t){return j(this.holders,e,()=>{let r=this.world.slotsOfBlock(e).filter(s=>C(s)||this.world.isMoved(s));return new Map(r.flatMap(
s=>G(s.before).map(i=>[i,s])))}).get(t)}successorOf(e,t){if(!this.successions){this.successions=new Map;for(let{carriers:r,olds:s}of this.world.series.filter(({state:i})=>i==="shifted"))for(let i of r)
for(let[a,o]of s.entries())this.successions.set(`${i.olds[a]}\0${i.news[a]}`,ve(o).get(i.part))}return this.successions.get(`${e}\0${t}`)}};function La(e,t){let[r]=t.replacePaths;if(!r||!t.replacePaths.
every(d=>ge(t.unknown,d)))return;let s=e.plan.configuration.argumentSources(t,r[0]??""),i={cause:"unknown-value",confidence:"likely",sources:s,slot:t,path:r},a=e.links.from(t).filter(d=>t.replacePaths.
some(u=>ce(u,d.path)));if(a.some(({target:d})=>C(d)||e.isMoved(d)))return;let o=ye(e.plan,s).find(d=>!d.values&&!Fa(e,d)),l=s.filter(({kind:d})=>d==="resource");if(o&&!l.some(d=>hs(e,d)))return{...i,lookup:o};
let n=a[0]?.target;if(!(!n||!ps(e,n))){if(s.some(({rest:d})=>n.key!==void 0&&d.includes(te(n.key)))&&e.seriesOf(n)?.positionOf)return{...i,left:n};if(ms(s,n))return Da(e,t,r)?{...i,left:n}:void 0}}function Fa(e,t){
let{configuration:r}=e.plan,s={...t,type:`data.${t.type}`};return Object.keys(r.argumentsOf(t.block)).flatMap(i=>r.argumentSources(s,i)).some(i=>i.kind==="resource"&&hs(e,i))}var hs=(e,t)=>e.slotsOfBlock(
ee(t)).every(({action:r})=>r==="create"||r==="replace"),Ra=Oe(e=>e.news.some(t=>O(t)&&t.action==="create")),ps=(e,t)=>Ra(e.seriesOf(t));function ms(e,t){let r=e.filter(s=>ee(s)===t.block);return r.length?
r.every(({rest:s})=>!s.startsWith('["')):e.some(({kind:s})=>s==="local")&&!e.some(({kind:s})=>s==="resource")}var Ca=Oe(e=>{let t=e.news.filter(({before:r})=>r);return Object.keys(t[1]?.before??{}).filter(
r=>t.every(({unknown:s})=>ge(s,[r])))}),Da=(e,t,[r=""])=>!Array.isArray(t.before?.[r])&&Ca(e.seriesOf(t)).includes(String(r));function Wa(e,t){let r=t.replacePaths.map(s=>Ua(e,t,s)??Ga(e,t,s));return r.
every(s=>s)?r[0]:void 0}function Ua(e,t,r){let s=e.links.from(t).find(d=>ce(d.path,r)&&d.path.length===r.length)?.target;if(!s||C(s)||e.originAround(s))return;let i=e.plan.configuration.argumentSources(
t,r[0]??"");if(i.some(({value:d,kind:u,rest:f})=>typeof d=="string"||u==="resource"&&typeof s.key=="number"&&/^\[\d/.test(f))||!ms(i,s))return;let a=z(t,r),o=a===void 0?void 0:e.links.ownerOf(a);if(a!==
void 0&&o?.block!==s.block)return;let l={cause:"positional-pick",confidence:"likely",sources:i,slot:t,path:r,left:s};if(i.some(d=>gs(e,d,String(s.key))))return{...l,taken:o};let n=Va(e,s).find(d=>d!==
s&&(o?d===o:d.action==="create"));return n?{...l,taken:n}:!o&&ps(e,s)&&i.some(d=>ee(d)===s.block)&&!i.some(fe)?{...l,cause:"unknown-value"}:void 0}function Va(e,t){let r=e.entriesAround(t).find(a=>a.key!==
void 0),s=r&&e.seriesOf(r);if(!r||!s||s.positionOf)return[];let i=s.olds.indexOf(r);return[s.news[i],i===s.olds.length-1&&i>0?s.news.at(-1):void 0].flatMap(a=>a?O(a)?[a]:a.blocks.get(t.block)??[]:[])}
function Ga(e,t,r){let s=e.plan.configuration.argumentSources(t,r[0]??""),[i,a]=[$(t,r),z(t,r)],o=s.some(({kind:d,value:u})=>d==="each"||d==="position"||typeof u=="string"),l=s.find(d=>gs(e,d,i)||!o&&
Ja(e,d,i,a));if(!l||e.seriesOf(t).state==="shifted")return;let n=l.kind==="lookup"?ye(e.plan,[l])[0]:void 0;return{cause:"positional-pick",confidence:"likely",sources:[l],slot:t,path:r,lookup:n}}function gs(e,t,r){
let[,s,i]=/^(?:\.(\w+))?\[(\d+)\]/.exec(t.rest)??[],a=t.kind==="lookup"?ye(e.plan,[t])[0]?.values:t.value;return i!==void 0&&Q(s?M(a,s):a).indexOf(r)>Number(i)}function Ja(e,t,r,s){if(t.rest)return!1;
let i=t.kind==="resource"?e.slotsOfBlock(ee(t)).filter(({after:l,key:n})=>l&&typeof n=="string"):[],a=U(t.value)?Object.entries(t.value):i.map(({key:l,after:n})=>[String(l),n??null]),o=Array.isArray(t.
value)?t.value:a.sort(([l],[n])=>je(l,n));return[o,o.toSorted()].some(([l,...n])=>s!==void 0&&G(l).includes(s)&&!G(l).includes(r)&&G(n).includes(r))}var Pe=(e,t)=>`${e.address} ${JSON.stringify(t)}`,qa=class{constructor(e,t){
this.world=e,this.pairing=t;let r=e.plan.slots.filter(({justMoved:s})=>s);for(let s of _([...t.lost,...t.pairs.map(([i])=>i),...r]))for(let{target:i}of e.links.from(s))E(this.neighbours,s,i),E(this.neighbours,
i,s);this.lostAt=v(t.lost,({module:s,key:i})=>Pe(s,i)),this.lostIn=v(t.lost,({module:s})=>s),this.freeAt=v(t.free,({type:s,module:i,key:a})=>`${s} ${Pe(i,a)}`);for(let s of r){let i=t.stillLost(this.neighbours.
get(s)).filter(({key:a})=>typeof a!=typeof s.key);for(let a of i)this.bring(a,s.module,s.key,void 0,!0)}}world;pairing;neighbours=new Map;lostAt;lostIn;freeAt;followed=0;spread(){for(;this.followed<this.
pairing.pairs.length;this.followed++){let[e,{module:t,key:r}]=this.pairing.pairs[this.followed],s=this.world.origins.get(e);for(let i of this.neighbours.get(e)??[])this.bring(i,t,i.key===e.key?r:i.key,
s,!1);for(let i of e.key===r?[]:this.lostAt.get(Pe(e.module,e.key))??[])this.bring(i,t,r,s,!0);if(e.module!==t){for(let i of this.lostIn.get(e.module)??[])this.bring(i,t,i.key,s,!0);this.lostIn.delete(
e.module)}}}bring(e,t,r,s,i){if(e.action!=="delete"||!this.pairing.lost.has(e))return;let a=this.pairing.stillFree(this.freeAt.get(`${e.type} ${Pe(t,r)}`)).filter(({action:l})=>l==="create"),o=a.find(
({name:l})=>l===e.name)??(i||a.length>1?void 0:a[0]);o&&this.pairing.pair(e,o,s?.confidence??"certain",s)}},Ha=/^(region|location)$/,ws=(e,t,r)=>`${e} ${P(t)} ${r}`;function Xa(e,{lost:t,free:r}){let s=new Set,
i=new Map;for(let f of r)xe(f.after,c=>{let h=z(f,c);!h||Ha.test(String(c[0]))||L(c)||/zone|name|range/.test(we(f.type,c,h))&&(s.add(ws(f.type,c,h)),j(i,f.type,()=>new Map).set(P(c),c))});let a=new Map,
o=(f,c)=>j(a,`${f.block} ${P(c)}`,()=>v(e.slotsOfBlock(f.block),h=>$(h,c))).get($(f,c))?.length===1,l=f=>e.links.from(f).some(({path:c,target:h})=>e.forces(f.type,c)&&C(h)),n=f=>{let c=(l(f)?[]:[...i.
get(f.type)?.values()??[]]).filter(p=>$(f,p)&&o(f,p)),h=c.filter(p=>we(f.type,p,$(f,p))!=="range");return(h.length?h:c).map(p=>ws(f.type,p,$(f,p)))},d=new Set(e.plan.slots.filter(({after:f})=>f).map(({
module:f})=>f)),u=[...t].filter(({key:f,module:c})=>(f??c.key)!==void 0||c!==pe&&!d.has(c));return new Set([...v(u,({module:f,key:c})=>Pe(f,c)).values()].flatMap(f=>{let c=f.flatMap(n);return c.length&&
!c.some(h=>s.has(h))?f:[]}))}var At=(e,t,r)=>t.map(s=>r(e,s)).join("\0");function ys(e,t,r){let s=v(t.lost,({type:i})=>i);return[...v(t.free,i=>`${i.type} ${vs(i,r).map(P)}`).values()].flatMap(i=>{let[
a]=i,o=vs(a,r),l=v(s.get(a.type)??[],n=>At(n,o,$));return Array.from(v(i,n=>At(n,o,z)),([n,d])=>({olds:(l.get(n)??[]).filter(u=>!Ka(e,u,d[0])),news:d,paths:o})).filter(({olds:n})=>n.length)})}function vs(e,t){
let r=[];return xe(e.after,s=>(t||!L(s))&&r.push(s)),r.sort((s,i)=>je(P(s),P(i)))}var jt=(e,t,r)=>e.links.from(t).filter(({path:s})=>e.forces(t.type,s)&&z(r,s)===void 0).map(({target:s})=>s),Ka=(e,t,r)=>!jt(
e,t,r).every(C);function bs(e,t){let r=we(e.type,t,$(e,t));return r==="name"||r==="range"||(x(e.type).identity?.includes(String(t[0]))??!1)}function Ya(e){let t=new Map;return(r,s)=>j(t,`${r.block} ${P(
s)}`,()=>{let i=e.slotsOfBlock(r.block).filter(({before:a})=>a).map(a=>$(a,s));return i.length>1&&q(i)})}var st=({key:e,module:t})=>`${typeof e} ${t.path} ${typeof t.key}`,ks=(e,t)=>st(e)!==st(t),Za=class{constructor(e){
this.world=e,this.survivors=v(e.plan.slots.filter(t=>t.before&&!C(t)),({type:t})=>t)}world;kinds=new Map;holders=new Map;survivors;isSameByValues(e,t,r){if(e===t)return!0;if(jt(this.world,e,t).length)
return this.followsParent(e,t);let s=a=>At(a,r,$),i=this.isSibling(e,t);return j(this.holders,`${i?e.block:e.type} ${r.map(P)}`,()=>v(i?this.world.slotsOfBlock(e.block).filter(({before:a})=>a):this.survivors.
get(e.type)??[],s)).get(s(e))?.every(a=>a===e)??!0}isSameByPlace(e,t){return ks(e,t)&&!this.isSibling(e,t)&&this.followsParent(e,t)}followsParent(e,t){let r=jt(this.world,e,t);return!r.length||r.some(
s=>this.world.isMoved(s))}isSibling({block:e},t){let r=()=>new Set(this.world.slotsOfBlock(e).flatMap(s=>s.before?[st(s)]:[]));return e===t.block&&j(this.kinds,e,r).has(st(t))}},Qa=class{constructor(e,t,r){
this.world=e,this.lost=t,this.free=r}world;lost;free;pairs=[];origins=new Map;stillLost(e=[]){return e.filter(t=>this.lost.has(t))}stillFree(e=[]){return e.filter(t=>this.free.has(t))}pair(e,t,r,s){if(this.
lost.delete(e),this.free.delete(t),e===t)return;this.world.send(e,t),this.pairs.push([e,t]);let i=e.module===t.module?`${e.module.address} ${e.name} ${t.name}`:`${e.module.path} ${t.module.path}`,a=j(
this.origins,`${i} ${r}`,()=>({cause:"rekeyed",confidence:r,sources:[],slot:e}));this.world.origins.set(e,a),s&&this.world.clusters.join(s,a)}};function eo(e){let t=m=>!e.originAround(m)&&(m.action!==
"replace"||typeof m.key=="string"),r=new Set(e.plan.slots.filter(m=>vt(m)&&t(m))),s=new Set(e.plan.slots.filter(m=>C(m)&&t(m)&&!/tainted|request/.test(m.reason??"")));if(!s.size||!r.size)return;let i=new Qa(
e,s,r),a=Ya(e),o=new Za(e),l=Xa(e,i),n=m=>({...m,olds:m.olds.filter(k=>!l.has(k))}),d=ys(e,i,!0).map(n),u=ys(e,i,!1).flatMap(({olds:m,news:k,paths:w})=>{let y={olds:m.filter(({after:S})=>!S),news:k.filter(
({before:S})=>!S),paths:w};return w.some(S=>bs(m[0],S))?[n(y)]:[]}),f=m=>{let{paths:k}=m,[w]=i.stillLost(m.olds);if(!w)return;let y=k.some(S=>bs(w,S));if(!(!y&&!k.some(S=>a(w,S))))for(let[S,R]of ro(i,
m))o.isSameByValues(S,R,k)&&i.pair(S,R,y||ks(S,R)?"certain":"likely")},c=m=>{for(let k=-1;k<i.pairs.length;)k=i.pairs.length,m()},h=()=>c(()=>[...d,...u].forEach(f));h();let p=new qa(e,i);c(()=>{p.spread(),
h(),p.spread();for(let m of d)so(i,m,o)})}var to=[({address:e})=>e,({name:e,key:t,module:r})=>`${e} ${t} ${r.key}`,({name:e,key:t})=>`${e} ${t}`,({name:e,module:t})=>`${e} ${t.key}`,()=>""];function*ro(e,{
olds:t,news:r}){for(let s of to){let i=v(e.stillFree(r),s);for(let[a,[o,...l]]of v(e.stillLost(t),s)){let[n,...d]=i.get(a)??[];o&&n&&!l.length&&!d.length&&(yield[o,n])}}}function so(e,{olds:t,news:r},s){
let i=v(e.stillFree(r),({name:a})=>a);for(let[a,o]of v(e.stillLost(t),({name:l})=>l)){let l=i.get(a)??[];for(let[n,d]of o.slice(0,l.length).entries()){let u=l[n],f=d.block===u.block&&o.length===l.length;
s.isSameByPlace(d,u)&&e.pair(d,u,f?"certain":"likely")}}}function io(e,t){let r=t.replacePaths.map(i=>i.map((a,o)=>i.slice(0,o+1)).find(a=>ao(t,a))),[s]=r;return!s||r.includes(void 0)?void 0:{cause:"r\
eordered-list",confidence:"likely",sources:e.plan.configuration.argumentSources(t,s[0]??""),slot:t,path:s}}function ao(e,t){let[r,s]=[V(e.before,t),V(e.after,t)];if(!Array.isArray(r)||!Array.isArray(s)||
ge(e.unknown,t))return!1;let[i,a]=[r.map(T),s.map(T)];return T(i)!==T(a)&&T(i.sort())===T(a.sort())}var oo=["id","arn","self_link"],no=5,lo=class{constructor(e){this.slots=e}slots;owners=new Map;outgoing=new Map;ownerOf(e){
if(e.length<no)return;let t=e.startsWith("arn:")?"arn":e.startsWith("https:")?"self_link":"id";return this.ownersBy(t).get(e)??(t==="id"?void 0:this.ownersBy("id").get(e))}ownersBy(e){return this.owners.
get(e)??j(this.owners,e,()=>uo(this.slots,e))}targetOf(e,t){let r=this.ownerOf(t);return r&&(r.block!==e.block||!this.isOwnHandle(e,r,t))?r:void 0}from(e){return j(this.outgoing,e,()=>{let t=[];return xe(
e.before,(r,s)=>{for(let i of Array.isArray(s)?s:[s]){let a=typeof i=="string"&&!L(r)&&this.targetOf(e,i);a&&t.push({path:r,target:a})}}),t})}isOwnHandle(e,t,r){return t===e||Object.entries(t.before??
{}).some(([s,i])=>i===r&&s!=="id")}};function uo(e,t){let r=new Map;for(let s of e){let i=s.before?.[t];if(typeof i!="string")continue;let a=r.get(i);(!a||$s(a,i)&&!$s(s,i))&&r.set(i,s)}return r}function $s(e,t){
return Object.keys(e.before??{}).filter(r=>e.before?.[r]===t).some(r=>!oo.includes(r)&&r!=="name"&&!e.type.endsWith(r))}var fo=class{constructor(e){this.plan=e,this.links=new lo(e.slots),this.nodes=da(
e.slots);let t=this.nodes.get(pe);this.pair(t,t)}plan;links;series=[];origins=new Map;clusters=new Xt;pins=new Map;nodes;homes=new Map;destinations=new Map;tables=new Map;forcing=new Map;inner=new Map;byType;byBlock;pair(e,t){
for(let s of this.inner.get(e)??[])s.state="dropped";let r=ua(e,t);this.inner.set(e,r);for(let s of r){this.series.push(s);let i=e===t?void 0:new Map(s.news.map(a=>[a.key,a]));for(let a of s.olds){this.
homes.set(a,s);let o=O(a)?a.after!==void 0:a.hasNew;this.send(a,i?i.get(a.key):o?a:void 0)}}}send(e,t){let r=this.destinationOf(e)!==t;t===e?this.destinations.delete(e):this.destinations.set(e,t),!O(e)&&
(r||!this.inner.has(e))&&this.pair(e,t)}destinationOf(e){return this.destinations.has(e)?this.destinations.get(e):e}isMoved(e){return this.destinations.get(e)!==void 0}seriesOf(e){return this.homes.get(
e)}seriesBeside(e){return this.inner.get(this.nodes.get(e.module))??[]}entriesAround(e){let t=[e];for(let r=e.module;r.parent;r=r.parent)t.push(this.nodes.get(r));return t}positionalEntry(e){let t=this.
homes.get(e);return t&&be(t)?e:this.entriesAround(e).find(r=>{let s=this.homes.get(r);return s&&be(s)})}originAround(e){for(let t of this.entriesAround(e)){let r=this.homes.get(t);if(r?.state==="shift\
ed")return this.origins.get(r)}}columns(e){return j(this.tables,e,()=>as(e,this.links))}slotsOfBlock(e){return this.byBlock??=v(this.plan.slots,t=>t.block),this.byBlock.get(e)??[]}forces(e,t){return j(
this.forcing,e,()=>{this.byType??=v(this.plan.slots.filter(i=>i.replacePaths.length),i=>i.type);let r=(this.byType.get(e)??[]).flatMap(i=>i.replacePaths),s=[...Kt(e).map(i=>[i]),...r];return[...new Map(
s.map(i=>[P(i),i])).values()]}).some(r=>ce(r,t))}columnSources(e){return this.plan.configuration.argumentSources(e.sample,e.path[0]??"").filter(fe)}repetitionSources(e){let[t]=e.olds.length?e.olds:e.news;
if(!t)return[];let{configuration:r}=this.plan;return O(t)?r.repetitionSources(t):r.callSources(t.module)}};function dr(e){let t=new fo(e);xa(t),eo(t),fa(t),co(t);let r=new Ea(t);return{world:t,judge:r,
incidents:ho(t,r)}}function co(e){let t=new Map;for(let r of e.plan.slots){if(r.action!=="replace"||e.destinationOf(r)!==r||e.origins.has(r))continue;let s=io(e,r)??La(e,r)??Wa(e,r);if(!s)continue;e.origins.
set(r,s);let i=s.lookup?.address??s.left?.block??r.block;e.clusters.join(j(t,`${s.cause} ${i}`,()=>s),s)}}function ho(e,t){let r=new Map;for(let i of e.plan.slots){if(!i.before||i.action==="keep"&&!e.
isMoved(i))continue;let a=t.fateOf(i);a&&a!=="doomed"&&E(r,a,i)}let s=_([...e.origins.values()]).filter(({series:i})=>i?.state!=="dropped");return e.clusters.split(s).flatMap(i=>{let a=i.flatMap(h=>r.
get(h)??[]),o=a.filter(C),l=a.filter(({action:h})=>h==="update"),n=_(i.flatMap(({series:h})=>h?.olds.flatMap(re)??[])).filter(h=>t.fateOf(h)==="doomed");if(!o.length&&!l.length)return[];let[d,...u]=i.
sort((h,p)=>_s(h)-_s(p)),f=i.some(h=>h.confidence==="certain"&&(h===d||r.get(h)?.some(C))),c=a.flatMap(h=>e.pins.get(h)??[]);return[{cause:d.cause,confidence:f?"certain":"likely",origins:[d,...u],avoidable:o,
altered:l,intended:n,pins:c}]})}function _s({cause:e,series:t}){let r=t?.carriers.filter(({targets:o})=>!o)??[],s=r.some(({sample:o})=>x(o.type).kind==="subnet"),i=r.some(({role:o})=>o==="zone"||o==="\
name"),a=t?.olds.some(o=>"calls"in o)&&r.length>0;return lr.indexOf(e)*100-(a?8:0)-(s?4:0)-(i?2:0)-(r.length?1:0)}var ur=e=>/^(arn:|\/subscriptions\/|https?:|projects\/)|-[\da-f]{8,}$/.test(e),po=120;
function Ee(e,t){let r=new Map(t.news.map((s,i)=>[s,i]));return t.olds.map(s=>r.get(e.destinationOf(s)))}var ke=(e,t)=>`${t.news.length}:${Ee(e,t)}`;function fr(e,t){let r=new Map,s=new Map(t.map(i=>[
i,ke(e.world,i)]));for(let[i,a]of s){let o=r.get(a)??mo(e,i);o&&r.set(a,o)}return new Map([...s].filter(([,i])=>r.has(i)).map(([i,a])=>[i,r.get(a)]))}function mo(e,t){let r=go(e,t),s=f=>r.filter(c=>c.
role===f),i=s("zone"),a=s("name").sort((f,c)=>Number(L(f.path))-Number(L(c.path))),o=a.filter(f=>!L(f.path)||!i.some(c=>Ot(f,c))),l=s("other"),n=[...o,...i,...a,...l,...s("link")].find(f=>Ss([f])),d=n?
[n]:Ms([...s("parent"),...i,...o,...s("link"),...l])??Ms([...s("parent"),...s("range")]);if(!d)return;let u=d.map(({role:f,path:c})=>f==="other"||f==="link"?String(c.at(-1)).toLowerCase().replace(/[^a-z]+/g,
" "):f).join(" and ");return{olds:Ae(d,"olds"),news:Ae(d,"news"),noun:u}}var Ae=(e,t)=>(e[0]?.[t]??[]).map((r,s)=>e.map(i=>i[t][s]).join(":")),Ss=e=>q(Ae(e,"olds"))&&q(Ae(e,"news"));function Ms(e){let t=s=>new Set(
Ae(s,"olds")).size+new Set(Ae(s,"news")).size,r=[];for(let s of e)if(t([...r,s])>Math.max(t(r),2)&&(r=[...r,s]),r.length&&Ss(r))return r}function go({world:e,judge:t},r){let{secrets:s,configuration:i}=e.
plan,a=Ee(e,r),o=new Map;return e.columns(r).map(l=>l.targets?wo(e,l):l).filter(l=>{let{sample:n,path:d,role:u,olds:f,news:c,part:h}=l,p=i.declares(n.block)?Object.hasOwn(i.argumentsOf(n.block),d[0]??
""):r.changes||u!=="other"||L(d)||x(n.type).identity?.includes(String(d[0])),m=w=>!!w&&w.length<=po&&!ur(w)&&!s.hidesText(w);if(u==="flag"||!p||s.hidesAttribute(n.block,d)||![...f,...c].every(m)||u!==
"zone"&&u!=="range"&&Te(f)&&Te(c))return!1;let k=j(o,h,()=>r.olds.map(w=>O(w)?w:ve(w).get(h)));return a.every((w,y)=>w===void 0||c[w]===f[y]||t.fateOf(k[y]??n)==="doomed")})}function wo(e,t){let r=s=>{
let i=s===void 0?void 0:e.links.ownerOf(s),a=i?.key??i?.module.key;return typeof a=="string"?a:""};return{...t,olds:t.olds.map(r),news:t.news.map(r)}}var Ge=e=>O(e)?e:e.module,Os=(e,t)=>e.has(t)?e.get(
t):t.key,zt=(e,t)=>t.parent?B(zt(e,t.parent),`module.${t.name}${te(Os(e,t))}`):"",se=(e,t)=>B(zt(e,t.module),`${t.type}.${t.name}${te(Os(e,t))}`);function cr(e,t,r){return t.flatMap(s=>s.olds.flatMap(
i=>{let a=e.destinationOf(i);if(!a||!r.has(Ge(a)))return[];let o=O(i)?`${i.type}.${i.name}`:`module.${i.module.name}`,l=B(zt(r,s.newModule),o);return[{from:l+te(i.key),to:l+te(r.get(Ge(a)))}]}))}var Je=(e,t)=>[
...t.avoidable,...t.altered].filter(r=>e.isMoved(r)&&!e.originAround(r)),hr=(e,t,r)=>t.map(s=>({from:se(new Map,s),to:se(r,e.destinationOf(s))})),mi=({from:e,to:t})=>`moved {
  from = ${e}
  to   = ${t}
}`,$e=e=>e.origins.flatMap(({cause:t,series:r})=>t==="index-shift"&&r?[r]:[]),yo=65536;function pr(e,t){let{world:r,judge:s}=e,i={list:[],obstacle:void 0},a=n=>s.fateOf(n)!=="doomed",o=v(t,n=>`${vo(e,
n.slot)}\0${P(n.path)}`),l=new Set;for(let n of o.values()){let[{slot:d,path:u,present:f}]=n;for(let A of n)i.list.push({slot:r.destinationOf(A.slot),path:u,value:V(A.slot.before,u)??null,isNew:!1});let c=we(
d.type,u,f),h=`${d.type}\0${P(u)}\0${de(d,$)}`;if(c==="range"&&x(d.type).parent){l.has(h)||xs(e,d,u,$o(e,d),i),l.add(h);continue}let p=bo(e,d);if(c==="range"){xs(e,d,u,p,i);continue}let m=p.filter(A=>A.
before&&a(A)),k=new Set(m.map(A=>r.destinationOf(A))),w=p.filter(({after:A})=>A),y=v(w,A=>z(A,u));m.filter(A=>!y.get($(A,u))?.pop()).length&&(c==="zone"||c==="name")&&(i.obstacle??=`the ${oe(u)} of ${d.
block} follows its position, so keeping today's objects would not give the ${c}s that the change asks for`);let S=w.filter(A=>!k.has(A)).filter(A=>!y.get(z(A,u))?.pop()),R=[...y.values()].flat();for(let[
A,ie]of S.entries())i.list.push({slot:ie,path:u,value:V((R[A]??ie).after,u)??null,isNew:!0})}return i}var de=(e,t)=>(x(e.type).parent??[]).map(r=>t(e,[r])).join();function vo({world:e},t){return`${e.seriesOf(
e.positionalEntry(t)??t)?.module.address}\0${t.block}\0${de(t,$)}`}function bo({world:e},t){let r=e.positionalEntry(t)??t,s=e.seriesOf(r),i=O(r)?"":t.address.slice(r.address.length+1);return[...new Set(
[...s?.olds??[],...s?.news??[]])].flatMap(a=>ve(a).get(i)??[])}var ko=Oe(({slots:e})=>{let t=new Map;for(let r of e.filter(({type:s})=>x(s).parent))for(let s of new Set([de(r,$),de(r,z)]))E(t,`${r.type}\
 ${s}`,r);return t}),$o=({world:e},t)=>ko(e.plan).get(`${t.type} ${de(t,$)}`)??[];function xs({world:e,judge:t},r,s,i,a){let o=de(r,$),l=i.filter(p=>p.before&&de(p,$)===o),n=new Set(l.filter(p=>t.fateOf(
p)!=="doomed").map(p=>e.destinationOf(p))),d=i.filter(p=>p.after&&de(p,z)===o),u=(p,m)=>X(m(p,s)),f=new Ze;for(let p of l){let m=u(p,$);m&&f.add(m,p)}let c=d.filter(p=>{let m=n.has(p)?void 0:u(p,z),k=m&&
f.overlapping(m);return m&&!k&&f.add(m,p),k!==void 0&&e.destinationOf(k)!==p}),h=v(c.length?d:[],({block:p})=>p);for(let p of c){let m=u(p,z),k=ut(e,r,s),w=(h.get(p.block)??[]).flatMap(y=>u(y,z)??[]).
find(y=>y.prefix===m.prefix&&!f.overlapping(y))??_o(m,k,f,d.map(y=>u(y,z)));if(!w){a.obstacle??=`no range of the size that ${p.address} needs is free`;continue}f.add(w,p),a.list.push({slot:p,path:s,value:Qt(
w),isNew:!0})}}function _o(e,t,r,s){let i=(e.start-t.start)/(e.end-e.start),a=1n<<BigInt(Math.max(0,e.prefix-t.prefix)),o=new Set(s.map(n=>n?.start)),l;for(let n=0n;n<a&&n<yo;n++){let d=tr(t,e.prefix,
(i+n)%a);if(!(!d||r.overlapping(d))){if(!o.has(d.start))return d;l??=d}}return l}var So=`#!/usr/bin/env bash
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
`,Mo=`if [ -z "$backup" ]; then echo "Every object was in place already."; else echo "Done. Plan again before you apply."; fi
`;function mr(e,t){let r=new Map,s=v(e,l=>{let n=r.get(l.from)??[];return r.delete(l.from),r.set(l.to,n),n}),i=new Map,a=[...s.values()].map((l,n)=>{for(let[f,c]of l.entries())i.set(c,`${n} ${f}`);let[
{id:d,from:u}]=l;return`locate ${[d,u,...l.map(({to:f})=>f)].map(Ye).join(" ")}`}),o=e.map(l=>`move ${i.get(l)} ${Ye(l.from)} ${Ye(l.to)}`);return[So.replace("COMMAND",()=>/^[\w.-]+$/.test(t)?t:Ye(t)),
...a,"",...o,"",Mo].join(`
`)}var it=new Map;function gr(e,t,r=e.slots){let s=new Set([...r.map(u=>se(it,u)),...t.values()]),i=new Map(r.filter(({before:u})=>u).map(u=>[se(it,u),u])),a=new Map,o=[],l=new Map,n=(u,f)=>{let c=a.get(
u)??se(it,u);o.push({id:Oo(e,u),from:c,to:f}),i.delete(c),i.set(f,u),a.set(u,f)},d=u=>{let f=u.key===void 0?ze(u.module).findLast(({key:c})=>c!==void 0):u;for(let c=l.get(u.block)??0;;c++){let h=se(new Map(
[[f??u,typeof f?.key=="string"?`set-aside-${c}`:c]]),u);if(!s.has(h)){s.add(h),l.set(u.block,c),n(u,h);return}}};for(let u of t.keys()){if((a.get(u)??se(it,u))===t.get(u))continue;let f=[u];for(let c=i.
get(t.get(u));c;c=i.get(t.get(c))){if(c===u||!t.has(c)){d(c);break}f.push(c)}for(let c of f.reverse())n(c,t.get(c))}return o}function Oo(e,t){if(t.justMoved)throw new Ce(`a moved block for ${t.address}\
 has not been applied yet, so the state has it elsewhere`);let r=t.before?.id;if(typeof r=="string"&&r&&e.secrets.allows(t.block,["id"],r))return r;throw new Ce(`${t.address} has no ID that a script c\
ould show and check`)}function xo(e,{pins:t}){let r=t.map(({slot:i})=>e.plan.configuration.foreignCall(i.module)).find(Boolean),s=r?g` in the inputs of ${r.module.path}, which is not yours to edit`:[];
return{remedy:g`Pin today's values${s}, and give new members free ones. Keys alone change nothing here.`}}function Ao(e,{pins:t}){let{world:r}=e,s=new Map(t.map(({slot:i})=>[r.destinationOf(i),i]));return pr(
e,t).list.map(({slot:i,path:a,value:o,isNew:l})=>{let n=u=>r.plan.secrets.shown(i.block,a,u),{address:d}=l?i:s.get(i)??i;return{address:d,attribute:oe(a),keep:n(T(o)),planned:n(z(i,a)),isNew:l}})}function jo(e,t,r){
let s=Je(e,t);if(We(e.plan)&&!s.some(({after:o})=>o))return{remedy:g`Add the ${"moved"} blocks.`,moves:hr(e,s,new Map)};let i=I(We(e.plan)?"cannot start from an address that is still declared":"need T\
erraform 1.1"),a=s.flatMap(o=>[o,e.destinationOf(o)]);return{remedy:g`Move the objects in the state, after the merge and before the apply: ${"moved"} blocks ${i}.`,script:Tt(e,a,new Map,r)}}function Tt(e,t,r,s){
let i=_(t),a=i.flatMap(o=>{let l=o.before&&e.destinationOf(o);return l?[[o,se(r,l)]]:[]});try{return mr(gr(e.plan,new Map(a),i),s)}catch(o){if(o instanceof Ce)return;throw o}}function zo(e){let[t,r]=[
2166136261,2654435769];for(let s=0;s<e.length;s++)t=Math.imul(t^e.charCodeAt(s),2246822507),t^=t>>>15,r=Math.imul(r+t,3266489909),r^=r>>>13;return[r,t].map(s=>(s>>>0).toString(16).padStart(8,"0")).join(
"")}var As=(...e)=>zo(JSON.stringify(e.map(t=>Array.isArray(t)?t.toSorted():t))),To=5,wr=e=>De(e.map(({type:t})=>x(t).loss?To:1)),he=e=>e.map(({address:t})=>t),ft=({file:e,line:t})=>`${e}:${t}`,yr=e=>[
...new Map(e.filter(H).map(t=>[ft(t),t])).values()];function vr(e){let{cause:t,isLatent:r,blocks:s,avoidable:i=[],altered:a=[]}=e;return{id:As(t,String(r),s,i,a),status:"warns",cost:0,hazards:[],triggers:[],
avoidable:i,altered:a,intended:[],keys:[],members:[],pins:[],forecasts:[],suggestion:void 0,moves:[],script:void 0,locations:[],...e}}var No={"public-ip":"public IP",data:"data",credentials:"credentia\
ls"};function Io(e,t){let r=v(t.avoidable,({type:i})=>x(i).loss),s=i=>W(he(r.get(i)??[]));return[r.has("data")&&g`Data is lost with ${s("data")}.`,r.has("public-ip")&&g`The public IP of ${s("public-ip")} is released for good; allow-lists that hold it stop working.`,
r.has("credentials")&&g`The credentials in ${s("credentials")} stop working.`,Bo(e,t),Po(e,t),Eo(e,t)].filter(i=>Array.isArray(i))}function Bo(e,{avoidable:t}){let r=t.filter(s=>{let{kind:i}=x(s.type),
a=e.links.from(s).find(({target:o})=>x(o.type).loss==="public-ip")?.target;return i==="gateway"?a!==void 0&&e.isMoved(a)&&!C(a):i==="server"&&$(s,["public_ip"])!==""});return r.length?g`${W(he(r))} would come back with another public IP.`:
void 0}function Po(e,{origins:t,avoidable:r}){let s=t.flatMap(({series:n})=>n?.news.filter(O)??[]),i=_([...s,...r.map(n=>e.destinationOf(n)??n)]).filter(vt),a=new Map,o=(n,d)=>`${n.type} ${x(n.type).parent?.
map(u=>d(n,[u]))}`,l=(n,d)=>x(n.type).kind==="subnet"?[["cidr_block"],["ip_cidr_range"],["address_prefixes",0]].map(u=>X(d(n,u))).find(Boolean):void 0;for(let n of _([...r,...i]).filter(({before:d})=>d)){
let d=l(n,$);d&&j(a,o(n,$),()=>new Ze).add(d,n)}for(let n of i){let d=l(n,z),u=d&&a.get(o(n,z))?.overlapping(d);if(!u||u===n&&!n.createsFirst)continue;let f=n.createsFirst?g`With ${"create_before_dest\
roy"} the cloud will refuse it`:I("The cloud refuses it until that one is gone");return g`The new ${n.address} asks for a range that today's ${u.address} still holds. ${f}, so the apply can stop halfway.`}}
function Eo(e,{avoidable:t}){let r=new Set(t.filter(({type:a})=>x(a).kind==="subnet"));if(!r.size)return;let s=t.filter(a=>x(a.type).kind==="server"&&e.links.from(a).some(({target:o})=>r.has(o))),i=s.
length?g`${W(he(s))} would go down with it, and anything`:I("Anything");return g`A subnet that is in use cannot be deleted. ${i} outside this plan with a network interface in it makes the apply hang, then fail.`}
var Lo=4;function Fo(e,t,r,s){let i=Ee(e,r),a={destroyed:0,altered:0},o=i.map((h,p)=>({...a,name:s?.olds[p]??`#${p}`,from:p,to:h,loses:[]})),l=ke(e,r),n=$e(t).filter(h=>ke(e,h)===l),d=new Map(n.flatMap(
({olds:h})=>h.flatMap((p,m)=>re(p).map(k=>[k,o[m]])))),u=(h,p=Lo)=>d.get(h)??(p?e.links.from(h).map(({target:m})=>u(m,p-1)).find(Boolean):void 0);for(let h of t.avoidable){let p=u(h),{loss:m}=x(h.type);
p&&(p.destroyed++,m&&(p.loses=_([...p.loses,No[m]])))}for(let h of t.altered.map(p=>u(p)))h&&h.altered++;let f=new Set(i),c=r.news.flatMap((h,p)=>f.has(p)?[]:[{...a,name:s?.news[p]??"(new)",from:void 0,
to:p,loses:[]}]);return[...o,...c]}function Ro(e,t,r,s){let i=t.carriers.find(({role:f})=>f==="zone"),a=t.olds.length===t.news.length&&!Ee(e,t).includes(void 0);if(!i||!a||q(i.olds)||!t.olds.every(O))
return;let o=new Set(i.olds),l=_(i.news).filter(f=>f!==void 0&&!o.has(f));if(!l.length)return;let n=f=>e.plan.secrets.shown(i.sample.block,i.path,f),d=oe(i.path),u=l.every(n)?W(l):I("A zone");return{explanation:g`${u} joined ${r.
text}${s}. The instances of ${t.block} are dealt round that list by position, so some of those that exist get another zone, which rebuilds them.`,remedy:g`Give each instance a zone of its own, as it is today, and add new instances at the end for the new zone. A list with one zone for each instance does that.`,
pins:t.olds.flatMap(({address:f},c)=>i.olds[c]===i.news[c]?[]:[{address:f,attribute:d,keep:n(i.olds[c]),planned:n(i.news[c]),isNew:!1}])}}function br(e,t){let[r,...s]=$e(t);if(!r?.changes||s.some(n=>ke(
e,n)!==ke(e,r))||t.origins.some(n=>n.cause==="derived-value"&&!Co(e,n)))return;let i=Ee(e,r),a=new Set(i),o=[...r.news.keys()].filter(n=>!a.has(n)),l=i.slice(0,i.findLastIndex(n=>n!==void 0)+1).map(n=>n??
o.shift());return l.includes(void 0)?void 0:[...l,...o]}function Co(e,{series:t,path:r=[]}){let s=t?.state==="shifted"&&e.columns(t).find(i=>P(i.path)===P(r));return s?Be(s):!1}var Do=200;function Wo(e,t,r){
return Array.from(v(e,s=>t.get(s)),([{news:s},i])=>{let a=r?.kind==="variable"&&i.every(({module:u})=>!u.parent)&&T(r.value)===T(s),[o]=i[0].olds,[l,n]=typeof o?.key=="number"?["count","count.index"]:
["the present for_each","the position"],d=o&&O(o)?`${o.type}.${o.name}`:`module.${o?.module.name}`;return[`# In place of ${l} in:`,..._(i.map(({block:u})=>`#   ${ue(u)}`)),`for_each = ${a?`{ for i, ke\
y in ${r.name} : key => i }`:Uo(s)}`,"",`# Inside them, write each.value for ${n}, and refer to one another by key:`,`#   ${ue(d)}[each.key]`].join(`
`)}).join(`

`)}function Uo(e){let t=e.slice(0,Do).map(nt),r=Math.max(...t.map(({length:i})=>i)),s=e.length>t.length?["  # \u2026and so on: the JSON report has every key."]:[];return["{",...t.map((i,a)=>`  ${i.padEnd(
r)} = ${a}`),...s,"}"].join(`
`)}var Vo=12,js=e=>e.flatMap(({olds:t,news:r})=>[...t,...r]).flatMap(re);function kr(e,t,r,s,i){let a=$e(t),o=r.get(a[0]),l=!s.lookup&&!U(s.source?.value),n=o&&l?br(e,t)?.map(y=>o.news[y]):void 0,d=n&&
g`this order in ${s.text} and the lists beside it, which destroys nothing: ${W(n,Vo)}.`,u=d?g` Or use ${d}`:[],f=a.map(({module:y})=>e.plan.configuration.foreignCall(y)).find(Boolean);if(f){let{remedy:y,
script:S}=Jo(e,t,i),R=d&&!S?g`Use ${d}`:g`${y}${u}`;return{remedy:g`${f.module.path} comes from ${f.source}, so its ${"count"} is not yours to edit. ${R}`,script:S}}let c=_(a.map(({block:y})=>y)).length,
h=c===1?I("the block"):g`these ${me(c,"block")}`;if(!o||a.some(y=>!r.has(y)))return{remedy:g`Give each member a name that is unique and not sensitive, key ${h} by it with ${"for_each"}, and add ${"mov\
ed"} blocks.${u}`};let p=new Map(a.flatMap(y=>y.news.map((S,R)=>[Ge(S),r.get(y)?.news[R]]))),m=y=>g`Key ${h} by ${I(o.noun)} with ${"for_each"}, and ${y}.${Go(t)}${u}`,k=Wo(a,r,s.source);if(We(e.plan))
return{remedy:m(g`add the ${"moved"} blocks`),suggestion:k,moves:cr(e,a,p)};let w=Tt(e,js(a),p,i);return{remedy:m(g`move the objects in the state (${"moved"} needs Terraform 1.1)`),suggestion:k,script:w}}
function Go({pins:e}){let t=_(e.map(({path:r})=>oe(r)));return e.length?g` ${W(t)} follows the position, so keys alone are not enough: pin it to the values listed.`:[]}function Jo(e,t,r){let{avoidable:s,
altered:i,pins:a}=t;if(!s.length&&!i.length)return{remedy:g`Add members only at the end. For any other edit, ${"shiftguard fix"} writes the state moves.`};let o=!a.length&&s.every(d=>e.isMoved(d)),l=o?
Tt(e,js($e(t)),new Map,r):void 0,n=a.length?", and pin the values listed on the module call":o?"":", and point what picks a member by position at the one that it has today";return{remedy:g`Move the objects in the state${I(
n)}. The plan shows the shift until then, so this merge needs an override.`,script:l}}var Nt=e=>W(e.map(({name:t})=>t));function qo(e,t,r,s,i){let a=t.filter(({to:h})=>h===void 0),o=t.filter(({from:h})=>h===
void 0),l=t.filter(({from:h,to:p})=>h!==void 0&&p!==void 0&&h!==p),n=[...a.length?[g`${Nt(a)} left ${r.text}`]:[],...o.length?[g`${Nt(o)} joined ${a.length?I("it"):r.text}`]:[]],d=n.length?dt(n," and "):
g`The order of ${r.text} changed`,[u]=l.length===1?l:[],f=u?g`${u.name} moves from position ${u.from??0} to ${u.to??0}`:g`${Nt(l)} change position`,c=typeof e.olds[0]?.key=="number"?g`Terraform tracks ${"\
count"} instances by position`:g`The ${"for_each"} keys are positions in disguise`;return g`${d}, so ${f}${s}. ${c}, ${I(i?"so it rebuilds whatever moves":"so it turns each object into its neighbour, \
and whatever is attached stays behind")}.`}function Ho({origins:[e],pins:t},r,s){let i=W(_(t.map(({slot:l})=>l.block))),a=e.lookup?g`the number of zones in ${e.lookup.address}`:g`the number or order of members in ${r.
text}`,o=e.motion==="is resized"?"is resized":"slides";return g`The ${oe(e.path??[])} of ${i} is computed from ${a}${s}. That has changed, so it ${I(o)} for members that stay.`}function Xo(e,t,r){let[
s,...i]=Je(e,t),a=i.length?g`, and so ${I(i.length===1?"is":"are")} ${me(i.length,"other object")}`:[];return g`${s.address} is deleted, and created again as ${e.destinationOf(s)?.address??""}${r}${a}. Nothing tells Terraform that the old and the new are the same.`}
function Ko(e,t,r,s,i){let{cause:a,left:o,taken:l,lookup:n,path:d=[]}=t,u=t.slot,f=i?.expression(u.block,String(d[0])),c=g`${oe(d)} of ${u.block}${s}`,h=f?g`, ${f},`:[];if(a==="reordered-list"){let m=Q(
V(u.before,d)).map(T),k=m.every(w=>typeof w=="string"&&!w.startsWith("[")&&e.plan.secrets.allows(u.block,d,w));return[g`The ${c} holds the same members in a new order, and any change to that list replaces the resource.`,
g`Restore the order${k?g`: ${W(m,12)}`:[]}.`]}if(a==="positional-pick"){let m=o?g`it leaves ${o.address}, which stays, for ${l?.address??"a sibling"}`:g`it gets another entry of ${r.text}, although the one that it has is still there`;
return[g`The ${c}${h} takes whatever comes first. That has changed, so ${m}.`,o?g`Pick by key: ${`${o.address}.id`}.`:I("Name the value that you mean, instead of its position.")]}let p=g` Do not use ${"\
ignore_changes"}, which would hide real drift too.`;return n?[g`The ${c}${h} comes from ${n.address}, which is read only during the apply because something that it depends on changes. Terraform has to assume that the value differs.`,
g`Remove ${"depends_on"} from that data source or from the module around it, or pass the values in as a variable.${p}`]:[g`The ${c}${h} is worked out from all the IDs of ${o?.block??"a block"}. One of them is new, so the whole result is unknown, although what it points at today stays.`,
g`Refer to one instance directly, as in ${`${o?.type}.${o?.name}[${typeof u.key=="number"?"count.index":"key"}].id`}, with no ${"sort()"}, ${"toset()"} or ${"try()"} over the whole list.${p}`]}function $r(e,t,r){
let s=Yo(e,t),i=Zo(e,t,s),a=i?.kind==="local"&&r?.behind(i)||[];i?.kind==="local"&&!a.length&&(i=e.plan.configuration.inputSources(i.module).find(({value:u})=>It(u,s))??i);let o=u=>{if(a.length)return a.
includes(`data.${u.type}.${u.name}`);let f=t.cause==="derived-value"&&$t(u).length===t.series?.news.length;return i?.kind==="lookup"||f||Object.values(u.values??{}).some(c=>It(c,s))},l=(t.lookup??ye(e.
plan,i?[i]:[]).filter(Qo).find(o))?.address,n=i&&(i.kind==="input"?N(i):i.name),d=l?void 0:a.find(u=>u.startsWith("var."));return{text:n?g`${n}${d?g` (from ${d})`:[]}`:I("the list"),names:_([i&&N(i),...a,
l].filter(H)),source:i,lookup:l}}function Yo(e,{series:t,cause:r}){if(!t)return;let s=t.carriers.length||r!=="index-shift"?t.carriers:e.columns(t);return s.find(({role:i})=>i==="zone")??s.find(({role:i})=>i===
"name")??t.carriers[0]}function Zo(e,{series:t,cause:r,sources:s},i){let a=t?e.repetitionSources(t).filter(fe):[],o=i?e.columnSources(i):s.filter(fe),l=({value:n})=>n===void 0||typeof n=="object";return o.
find(n=>a.some(d=>N(d)===N(n)))??o.find(({value:n})=>It(n,i))??(r==="derived-value"?[...a.filter(({kind:n})=>n!=="local"),...o.filter(l),...a][0]:void 0)??[...o,...a].find(l)??o[0]}function It(e,t){let r=new Set(
Array.isArray(e)?e:[]);return t!==void 0&&r.size>0&&t.news.every(s=>s===void 0||r.has(s))}var Qo=({values:e={}})=>Object.values(e).some(t=>Array.isArray(t)&&t.length>0),en=({lookup:e})=>e?g` This pull request may be innocent: ${e} is looked up live, and its answer can change with no change in the code.`:
[];function _r(e,t,{guide:r,command:s}){let{world:i}=e,{cause:a,confidence:o,origins:l,avoidable:n,altered:d}=t,[u]=l,f=$e(t),c=fr(e,f),h=$r(i,u,r),p=a==="rekeyed"&&u.slot?i.destinationOf(u.slot):u.slot,
m=_([...l.flatMap(({series:Z})=>Z?.olds.flatMap(re)??[]),...n,...d].map(({block:Z})=>Z)),k=h.source?.kind==="input"&&i.plan.configuration.foreignCall(u.series?.module??pe)?h.source:void 0,[,w,y]=/^(.*)\.([^.]+)$/.
exec(k?ee(k):"")??[],S=r?.locate(w??u.series?.block??p?.block??"",y??(u.path&&String(u.path[0]))),R=S?g` (${ft(S)})`:[],A=[],ie,Me,Xe=a==="index-shift"?Ro(i,u.series,h,R):void 0;if(Xe)[ie,Me]=[Xe.explanation,
{remedy:Xe.remedy}];else if(a==="index-shift"){let Z=u.series;A=Fo(i,t,Z,c.get(Z)),ie=qo(Z,A,h,R,n.length>0),Me=kr(i,t,c,h,s)}else if(a==="derived-value")[ie,Me]=[Ho(t,h,R),xo(i,t)];else if(a==="rekey\
ed")[ie,Me]=[Xo(i,t,R),jo(i,t,s)];else{let[Z,ki]=Ko(i,u,h,R,r);[ie,Me]=[Z,{remedy:ki}]}return vr({cause:a,confidence:o,isLatent:!1,cost:wr(n),title:tn(t,A),explanation:[...ie,...a==="unknown-value"?[]:
en(h)],hazards:Io(i,t),triggers:h.names,blocks:m,avoidable:he(n),altered:he(d),intended:he(t.intended),keys:[...Sr(i,c),...rn(i,t)],members:A,pins:Xe?.pins??Ao(e,t),locations:yr([S,...m.map(Z=>r?.locate(
Z))]),...Me})}function tn({cause:e,confidence:t,avoidable:r,altered:s},i){let a=i.filter(({destroyed:d})=>d),o=a.reduce((d,{destroyed:u})=>d+u,0)===r.length,l=a.length&&a.length<3&&o&&!a[0]?.name.startsWith(
"#")?g` in ${W(a.map(({name:d})=>d))}`:[],n=r.length?g`${me(r.length,"resource")}${l} would be destroyed`:g`${me(s.length,"resource")} would be changed in place`;return g`${n}${I(t==="likely"?", proba\
bly":"")} by ${I(qt[e])}`}function Sr(e,t){return[...t].flatMap(([r,s])=>{let i=new Map(r.news.map((a,o)=>[a,s.news[o]]));return r.olds.flatMap(a=>{let o=i.get(e.destinationOf(a));return o===void 0?[]:
re(a).filter(({before:l})=>l).map(({address:l})=>[l,o])})})}var rn=(e,t)=>Je(e,t).flatMap(r=>{let s=e.destinationOf(r),i=s?.key??s?.module.key;return i===void 0?[]:[[r.address,String(i)]]}),sn=new Map(
[["replace_because_tainted","is tainted"],["replace_by_request","is replaced on request"],["replace_by_triggers","is replaced by a lifecycle trigger"]]),zs=({type:e,action:t})=>t==="replace"&&(x(e).kind===
"subnet"||x(e).kind==="association");function an(e,t){let r=new Set(t.flatMap(({avoidable:s,intended:i})=>[...s,...i.filter(a=>!a.reason?.match(/tainted|request/))]));return e.slots.filter(s=>zs(s)&&!r.
has(s)).map(s=>({id:As("replaced",s.address),address:s.address,reason:on(s),status:"noted"}))}function on({reason:e,replacePaths:t}){let r=_(t.map(s=>oe(s.slice(0,1))));return r.length?g`gets another ${W(
r)}`:I(sn.get(e??"")??"is replaced")}var qe=class extends b{constructor(e,t){super(e),this.output=t}output},Ts=2**31,Bt=500,nn=2**28,Ns="Split the root module, or plan a part of it with -target.",Is=()=>new b(
`it is larger than the limit of 2 GiB. ${Ns}`),ln=()=>new b(`one value in it is larger than the limit of 256 MiB. ${Ns}`),Bs=()=>new b(`it is nested deeper than the limit of ${Bt} levels. Check that T\
erraform wrote it.`),D="Make the plan with: terraform plan -out=tfplan && terraform show -json tfplan > plan.json",dn=()=>new b(`it is cut off in the middle of its JSON. ${D}`),Le=e=>new b(`its JSON i\
s damaged or cut off near byte ${e}. ${D}`);async function Pt(e,t){let r=e[Symbol.asyncIterator](),s=Buffer.alloc(0);for(;s.length<t;){let a=await r.next();if(a.done)break;s=s.length?Buffer.concat([s,
a.value]):a.value}async function*i(){try{yield s;for(let a=await r.next();!a.done;a=await r.next())yield a.value}finally{await r.return?.()}}return[s,i()]}async function Ps(e){let[t,r]=await Pt(Es(e),
2);return t[0]===31&&t[1]===139?Es(fn(r)):r}async function un(e){let[t,r]=await Pt(e,4),[s,i,a,o]=t;if(s===239&&i===187&&a===191)return cn(3,r);if(s===255&&i===254&&a===0&&o===0||s===0&&i===0&&a===254)
throw new b(`it is encoded as UTF-32. Save it as UTF-8 or UTF-16. ${D}`);return s===255&&i===254||s&&i===0?Ls("utf-16le",r):s===254&&i===255||s===0&&i?Ls("utf-16be",r):r}async function*Es(e){let t=0;for await(let r of e){
if(t+=r.length,t>Ts)throw Is();yield r}}async function*fn(e){let[{createGunzip:t},{pipeline:r}]=await Promise.all([Promise.resolve().then(()=>ae(require("node:zlib"))),Promise.resolve().then(()=>ae(require("node:stream")))]);
try{yield*r(e,t({chunkSize:2**20}),()=>{})}catch(s){throw String(ot(s)).startsWith("Z_")?new b(`its gzip data is damaged or cut off. ${D}`):s}}async function*cn(e,t){let r=e;for await(let s of t)yield s.
subarray(r),r=0}async function*Ls(e,t){let r=new TextDecoder(e);for await(let s of t)yield Buffer.from(r.decode(s,{stream:!0}));yield Buffer.from(r.decode())}var at=4,Fs=e=>/[a-z\d]/i.test(e??""),Mr=class{values=new Set;byOpening=new Map;attributes=new Set;marked=new Map;addValue(e){
Qe(e,t=>{for(let r of[String(t),...String(t).split(/\r?\n/).filter(s=>s.length>7)])!r||this.values.has(r)||(this.values.add(r),r.length>=at&&E(this.byOpening,r.slice(0,at),r))})}addMarked(e,t,r,s=[]){
if(t===!0)this.addAttribute(e,s),E(this.marked,`${e}\0${s[0]??""}`,r.map(i=>i??null));else if(Ue(t))for(let[i,a]of Object.entries(t)){let o=r.map(l=>M(l,i));this.addMarked(e,a,o,[...s,i])}}spread(e){for(let[
t,r]of this.marked)e(...t.split("\0"))||this.addValue(r);this.marked.clear()}addAttribute(e,t){this.attributes.add([e,...t].join("\0"));for(let r=1;r<t.length;r++)this.attributes.add(`${[e,...t.slice(
0,r)].join("\0")}\0*`)}hidesAttribute(e,t){if(!this.attributes.size)return!1;let r=e;for(let s of t){if(this.attributes.has(r))return!0;r+=`\0${s}`}return this.attributes.has(r)||this.attributes.has(`${r}\
\0*`)}hidesText(e){return this.values.size>0&&(this.values.has(e)||this.scrub(e)!==e)}allows(e,t,r){return!this.hidesAttribute(e,t)&&!this.hidesText(r)}shown(e,t,r){return r&&this.allows(e,t,r)?r:void 0}scrub(e){
if(!this.values.size)return e;let t="",r=0;for(let s=0;s<e.length;s++){let i=this.secretAt(e,s);i&&(s>=r&&(t+=`${e.slice(r,s)}(sensitive)`),r=Math.max(r,s+i))}return t+e.slice(r)}secretAt(e,t){let r=0;
for(let i of this.byOpening.get(e.slice(t,t+at))??[])i.length>r&&e.startsWith(i,t)&&(r=i.length);if(r||Fs(e[t-1]))return r;let s=e.slice(t,t+at-1);return this.values.has(s)&&!Fs(e[t+s.length])?s.length:
0}},hn=/^(value|plaintext_value|secret_string|secret_data)$/,pn=[],Rs=new Map([["no-op","keep"],["read","keep"],["create","create"],["update","update"],["delete","delete"],["forget","forget"],["replac\
e","replace"]]),mn=class{slots=[];lookups=new Map;modules=new Ei;blocks=new Map;secrets=new Mr;stored=[];addChange(e){let t=M(e,"change");if(!U(e)||!U(t)||!Array.isArray(t.actions)||!K(e.address))throw new b(
`an entry of its resource_changes has no address or no actions. ${D}`);let r=this.placeOf(e,K(e.module_address)),s=[t.before,t.after];if(this.secrets.addMarked(r.block,t.before_sensitive,s),this.secrets.
addMarked(r.block,t.after_sensitive,s),e.mode==="data"&&t.actions[0]==="read"&&this.lookups.set(r.address,r),e.mode==="data"||e.mode==="ephemeral"||e.deposed)return;let i=gn(t.actions),a=i==="create"?
void 0:J(t.before),o=Ds(r,i,a);i!=="keep"&&(o.after=i==="delete"||i==="forget"?void 0:J(t.after),o.unknown=t.after_unknown,o.replacePaths=Q(t.replace_paths).filter(l=>Array.isArray(l)),o.reason=K(e.action_reason),
o.createsFirst=t.actions[0]==="create"),o.justMoved=e.previous_address!==void 0,this.slots.push(o)}addStored(e){if(!U(e)||e.deposed_key||!K(e.address))return;let t=this.placeOf(e,void 0),r=J(e.values);
this.secrets.addMarked(t.block,e.sensitive_values,[r]),e.mode!=="data"?this.stored.push(Ds(t,"keep",r)):this.lookups.has(t.address)||this.lookups.set(t.address,{...t,values:r})}addRaw(e){if(!U(e))return;
let t=`${e.mode==="data"?"data.":""}${e.type}.${e.name}`;for(let r of Q(e.instances).filter(U)){if(r.deposed)continue;let s=r.index_key??null,i=B(K(e.module)??"",t)+te(Cs(s));this.addStored({...e,address:i,
index:s,values:r.attributes??null});for(let a of Q(r.sensitive_attributes)){let o=Q(a).map(n=>String(V(n,["value","value"])??M(n,"value"))),{block:l}=this.placeOf({...e,address:i},void 0);this.secrets.
addMarked(l,!0,[V(r.attributes,o)],o)}}}finish(e,t,r){let s=Object.entries(J(r.get("variables"))),i=Object.fromEntries(s.map(([n,d])=>[n,M(d,"value")??null])),a=new Wi(r.get("configuration"),i),o=a.sensitiveValues();
this.secrets.addValue(o),this.secrets.spread((n,d)=>hn.test(d)&&a.copiesObjects(n,d));for(let n of o.length?a.blockNames:[])for(let d of Object.keys(a.argumentsOf(n)))a.readsSensitive(n,d)&&this.secrets.
addAttribute(n,[d]);let l=new Set(this.stored.length?this.slots.map(({address:n})=>n):[]);return{kind:e,label:t,terraformVersion:K(r.get("terraform_version")),slots:this.slots.concat(this.stored.filter(
({address:n})=>!l.has(n))),lookups:[...this.lookups.values()],variables:i,configuration:a,secrets:this.secrets}}placeOf(e,t){let r=Cs(e.index),s=e.address,i=s.endsWith("]")?s:s+te(r),a=this.modules.get(
t??(i.startsWith("module.")?Li(i):"")),o=K(e.type)??"",l=K(e.name)??"",n=B(a.path,`${e.mode==="data"?"data.":""}${o}.${l}`),d=this.blocks.get(n)??n;return d===n&&this.blocks.set(d,d),{address:i,block:d,
module:a,type:o,name:l,key:r,values:void 0}}},Cs=e=>typeof e=="string"||typeof e=="number"?e:void 0;function gn(e){if(!e.every(t=>Rs.has(t)))throw new b(`it has an action that this version does not kn\
ow. Upgrade shiftguard. ${D}`);return e.includes("create")&&e.includes("delete")?"replace":Rs.get(e[0])??"keep"}function Ds({address:e,block:t,module:r,type:s,name:i,key:a},o,l){return{address:e,block:t,
module:r,type:s,name:i,key:a,action:o,before:l,after:l,unknown:void 0,replacePaths:pn,reason:void 0,createsFirst:!1,justMoved:!1}}var wn=new Set(["format_version","terraform_version","errored","variab\
les","configuration","@level"]),yn=1,vn=Buffer.from('"data"'),bn=2048,kn=class{constructor(e,t){this.label=e,this.wantsState=t}label;wantsState;keys=new Set;top=new Map;made;get builder(){return this.
made??=new mn,this.made}field(e){if(this.keys.size<100&&this.keys.add(e),wn.has(e))return{take:t=>this.top.set(e,t.parse())};if(e==="resource_changes")return{item:{take:t=>this.builder.addChange(t.parse())},
take:$n};if(e==="prior_state")return Ws("values",this.stateValues());if(e==="values"&&this.wantsState)return this.stateValues();if(e==="resources"&&this.wantsState)return{item:{take:t=>this.builder.addRaw(
t.parse())}}}stateValues(){let e={item:{take:r=>{if(this.wantsState||r.bytes().subarray(0,bn).includes(vn)){let s=r.parse();(this.wantsState||s.mode==="data")&&this.builder.addStored(s)}}}},t={field:r=>r===
"resources"?e:r==="child_modules"?{item:t}:void 0};return Ws("root_module",t)}get kind(){let e=t=>this.keys.has(t);return e("format_version")&&(e("resource_changes")||e("planned_values")||e("errored"))?
"plan":e("@level")?"events":e("provider_schemas")&&!e("resource_changes")?"schemas":e("encrypted_data")?"encrypted":e("format_version")&&(e("values")||this.keys.size===1)||e("lineage")&&e("resources")?
"state":"other"}get reportsError(){return this.top.get("@level")==="error"}toPlan(){if(this.top.get("errored")===!0)throw new b(`Terraform failed while making this plan, so it is incomplete. Mend that\
 error. ${D}`);let e=Number.parseInt(String(this.top.get("format_version")),10);if(e>yn)throw new b(`it is in format ${e}, and this version reads formats 0 and 1. Upgrade shiftguard.`);return this.builder.
finish(this.kind==="plan"?"plan":"state",this.label,this.top)}},Ws=(e,t)=>({field:r=>r===e?t:void 0});function $n(e){if(e.parse()!==null)throw new b(`its resource_changes is not a list. ${D}`)}var Et=34,
Us=92,_n=15,Sn=/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g,Vs=class{constructor(e,t,r,s){this.keep=t,this.outerDepth=r,this.offset=s,this.isScalar=e!==Et&&(e|32)!==123,this.hasLongNumber=this.isScalar}keep;outerDepth;offset;pieces=[];size=0;depth=0;inString=!1;skip=0;digits=0;hasLongNumber=!1;isScalar;read(e,t){
let r=this.isScalar?On(e,t):this.nestedEnd(e,t);if(this.keep){let s=e.subarray(t,r<0?e.length:r);if(this.size+=s.length,this.size>nn)throw ln();this.pieces.push(s)}return r}nestedEnd(e,t){let r=e.length,
s=Bt-this.outerDepth,{depth:i,inString:a,digits:o}=this,l=t+this.skip;for(;l<r;){if(a){do{let d=e[l++];if(!(d>Us)){if(d===Et){a=!1;break}if(d===Us)l++;else if(d<32)throw Le(this.offset)}}while(l<r);if(!a&&
i===0)return l;continue}let n=e[l++];if(n===Et)a=!0;else if(n>=48&&n<=57)++o>_n&&(this.hasLongNumber=!0);else{o=0;let d=n|32;if(d===123){if(++i>s)throw Bs()}else if(d===125&&--i===0)return l}}return Object.
assign(this,{depth:i,inString:a,digits:o,skip:l-r}),-1}bytes(){return this.pieces.length===1?this.pieces[0]:Buffer.concat(this.pieces)}parse(){let e=this.bytes().toString();try{return JSON.parse(this.
hasLongNumber?e.replace(Sn,Mn):e)}catch{throw Le(this.offset)}}},Mn=e=>/^-?\d+$/.test(e)&&!Number.isSafeInteger(Number(e))?`"${e}"`:e;function On(e,t){for(let r=t;r<e.length;r++){let s=e[r];if(s<=32||
s===44||(s|32)===125)return r}return-1}var[xn,Gs,An,jn,Js,qs,Hs]=Buffer.from('",:[]{}'),zn=class{frames;span;taker;constructor(e){this.frames=[{selector:e,isObject:!0,expects:"first",next:void 0}]}read(e,t,r){
let s=t;for(let i=this.frames.at(-1);i;i=this.frames.at(-1)){if(this.span){if(s=this.span.read(e,s),s<0)return-1;i.expects==="colon"?i.next=i.selector.field?.(String(this.span.parse())):this.taker?.take?.(
this.span),this.span=void 0}for(;s<e.length&&e[s]<=32;)s++;if(s>=e.length)return-1;this.step(i,e[s],r+s)&&s++}return s}step(e,t,r){let{expects:s,isObject:i}=e;if((s==="first"||s==="comma")&&t===(i?Hs:
Js))return this.frames.pop(),!0;if(s==="comma"||s==="colon"){if(t!==(s==="comma"?Gs:An))throw Le(r);return e.expects=s==="comma"&&i?"key":"value",!0}if(i&&s!=="value"){if(t!==xn)throw Le(r);return e.expects=
"colon",this.span=new Vs(t,!0,this.frames.length,r),!1}return e.expects="comma",this.startValue(i?e.next:e.selector.item,t,r)}startValue(e,t,r){if(e&&(t===qs&&e.field||t===jn&&e.item)){if(this.frames.
length>=Bt)throw Bs();return this.frames.push({selector:e,isObject:t===qs,expects:"first",next:void 0}),!0}if(t===Gs||t===Js||t===Hs)throw Le(r);return this.taker=e,this.span=new Vs(t,e?.take!==void 0,
this.frames.length,r),!1}},Xs=10,Tn=123,Ks=1024,Lt=256,Nn=/^\s*(::|\[command\]|##\[)/,In=/^\{\s*"(format_version|terraform_version|applyable|checks|complete|configuration|errored|planned_values|variables)"\s*:/,
Bn=class{constructor(e){this.listener=e}listener;cutter;line="";held;offset=0;push(e,t=!1){let r=this.held?Buffer.concat([this.held,e]):e;this.held=void 0;for(let s=0;s>=0&&s<r.length;)this.cutter?(s=
this.cutter.read(r,s,this.offset),s>=0&&(this.cutter=void 0)):s=this.readNoise(r,s,t);this.offset+=r.length-(this.held?.length??0)}end(){if(this.push(Buffer.alloc(0),!0),this.cutter)throw dn();this.endLine()}readNoise(e,t,r){
let s=e.indexOf(Tn,t);return this.addNoise(e.subarray(t,s<0?e.length:s)),s<0?-1:e.length-s<Lt&&!r?(this.held=e.subarray(s),-1):(this.opensDocument(e,s)?(this.cutter=new zn(this.listener.document(this.
line)),this.line=""):this.addNoise(e.subarray(s,s+1)),s+1)}opensDocument(e,t){if(this.line.length>=Ks&&this.line.trim()||Nn.test(this.line))return!1;let r=e.toString("latin1",t,t+Lt);if(!this.line.trim())
return/^\{\s*("|\}|$)/.test(r);let s=e.length-t<Lt&&/^\{\s*("\w*"?)?\s*$/.test(r);return In.test(r)||s}addNoise(e){for(let t=0;t<e.length;){let r=e[t]===Xs?t:e.indexOf(Xs,t),s=Math.min(r<0?e.length:r,
t+Ks-this.line.length);if(s>t&&(this.line+=e.toString("utf8",t,s)),r<0)return;this.endLine(),t=r+1}}endLine(){this.line&&this.listener.noise(this.line),this.line=""}},Ys=class extends b{},Ft={state:"i\
t is a state, not a plan. (Without a plan file, `terraform show -json` prints the state.)",events:"it is the event stream of `terraform plan -json`, not a plan.",schemas:"it holds provider schemas, no\
t a plan.",encrypted:"it is encrypted by OpenTofu.",other:"it is JSON, but not a Terraform plan."},Pn=/will perform the following actions|^\s*Plan: \d+ to|^\s*No changes\.|Changes to Outputs:/,En=/^(\d[\d:.]+ ERROR\b|time=\S+ level=error\b|ERRO\[)/,
Zs=/\u001b\[[\d;]*m/g;async function Qs(e,t=!1){let r=[],s=new Set,i={any:!1,planText:!1,failure:!1},a,o=()=>{if(!a)return;let{kind:d}=a;d==="plan"||d==="state"&&t?r.push(a):s.add(d),i.failure||=a.reportsError},
l=new Bn({document(d){return o(),a=new kn(Ln(d),t),a},noise(d){let u=d.replace(Zs,"");i.any||=u.trim()!=="",i.planText||=Pn.test(u),i.failure||=En.test(u)}});for await(let d of await un(e))l.push(d);if(l.
end(),o(),s.has("encrypted"))throw new Ys(`${Ft.encrypted} ${D}`);if(s.has("state"))throw new b(`${Ft.state} ${D}`);if(r.length&&i.failure)throw new b(`it holds an error line beside its plans, so a pl\
an may be missing. Mend that error. ${D}`);if(r.length)return r.map(d=>d.toPlan());if(i.planText)throw new b(`it is the text that Terraform prints for people, not JSON. ${D}`);let[n]=s;throw new b(`${n?
Ft[n]:i.any?"it holds no JSON.":"it is empty."} ${D}`)}var Ln=e=>/\[([^\]]+)\]/.exec(e.replace(Zs,""))?.[1];function xr(e,t){let r=[],s=/\s*((?:'[^']*'|"(?:\\"|[^"])*"|\\["' ]|[^\s"'])+)/y,i=0;for(let a=s.
exec(e);a;a=s.exec(e)){let o=(l,n,d,u)=>n??d?.replaceAll('\\"','"')??u??"";r.push(a[1].replace(/'([^']*)'|"((?:\\"|[^"])*)"|\\(["' ])/g,o)),i=s.lastIndex}if(e.slice(i).trim())throw new b(`${t} has a q\
uote that is not closed. Close it, or put a backslash before it.`);return r}function gi(e,t,r){let s=t.find(i=>i===e.trim().toLowerCase());if(!s)throw new b(`${r} cannot be "${e.trim()}". Use one of: ${t.
join(", ")}.`);return s}function wi(e,t){if(!/^[1-9]\d{0,8}$/.test(e.trim()))throw new b(`${t} cannot be "${e.trim()}". Use a whole number, 1 or more.`);return Number(e)}var Fn=["SIGINT","SIGTERM","SI\
GHUP"],Rn=2500,Rt=new Set,Fe=new Map,ei=!1,Ct=!1,ti=e=>(0,wt.rmSync)(e,{recursive:!0,force:!0,maxRetries:3});function Dt(e,t){for(let r of e)try{process.kill(process.platform==="win32"?r:-r,t)}catch{}}
async function Cn(e){if(Ct)return;Ct=!0;let t=[...Fe.keys()];Dt(t,"SIGINT"),await Promise.race([Promise.allSettled(Fe.values()),new Promise(r=>setTimeout(r,Rn))]),Dt(t,"SIGKILL"),process.exit(128+yt.constants.
signals[e])}function ri(){if(!ei){ei=!0;for(let e of Fn)process.on(e,()=>{Cn(e)});process.on("exit",()=>{Dt([...Fe.keys()],"SIGKILL");for(let e of Rt)ti(e)})}}async function Ar(e){ri();let t=(0,wt.mkdtempSync)(
(0,yi.join)(process.env.RUNNER_TEMP||(0,yt.tmpdir)(),"shiftguard-"));Rt.add(t);try{return await e(t)}finally{ti(t),Rt.delete(t)}}async function Dn(e,t){ri(),e&&Fe.set(e,t);try{return await t}finally{Ct&&
await new Promise(()=>{}),e&&Fe.delete(e)}}var Wn=15e3,Un=2e4,Vn=/^(INPUT_|ACTIONS_RUNTIME_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i,Gn=new Map([["terraform","TERRAFORM_CLI_PATH"],["tofu",
"TOFU_CLI_PATH"]]),jr=class{constructor(e,t,r,s={}){this.dir=t,this.progress=r,this.env=s;let[i="terraform",...a]=(0,Or.existsSync)(e)&&/[/\\]/.test(e)?[e]:xr(e,"The Terraform command");if(this.name=(0,Ne.basename)(
i).replace(/\.exe$/,""),this.words=[Jn(i)??(/[/\\]/.test(i)?(0,Ne.resolve)(i):i),...a],a.some(o=>/^(run-all|--all|-a)$/.test(o)))throw new b("Terragrunt's units cannot be planned into one file. Plan t\
hem in a step of their own, and pass the output of `show -json` as the plan.")}dir;progress;env;name;words;async run(e,{into:t,successes:r=[0]}={}){let[s,...i]=this.words,a=`${this.name} ${e.slice(0,2).
filter(h=>/^[a-z]+$/.test(h)).join(" ")}`,o=Object.entries(process.env).filter(([h])=>!Vn.test(h)),{execa:l}=await Promise.resolve().then(()=>ae(require("./vendor/execa.js"))),n=l(s,[...i,...e],{cwd:this.
dir,env:{...Object.fromEntries(o),TF_IN_AUTOMATION:"1",TF_INPUT:"0",...this.env},extendEnv:!1,stdin:"ignore",stdout:t?{file:t}:"pipe",buffer:!1,reject:!1,detached:process.platform!=="win32"}),d={stdout:"",
stderr:"",refreshed:0};for(let h of t?["stderr"]:["stdout","stderr"])n[h]?.setEncoding("utf8").on("data",p=>{d[h]=(d[h]+p).slice(-Un),d.refreshed+=p.split(": Refreshing state").length-1});this.progress(
`running ${a}`);let u=Date.now(),f=setInterval(()=>this.progress(`${a}: ${Math.round((Date.now()-u)/1e3)} s, ${d.refreshed} objects refreshed`),Wn),c=await Dn(n.pid,n).finally(()=>clearInterval(f));if(c.
code==="ENOENT"||c.code==="EACCES")throw new b(`${this.name} cannot be started. Install it (in a workflow: hashicorp/setup-terraform), name another command, or give a plan in JSON.`);if(!r.includes(c.
exitCode??-1))throw new qe(`${a} failed (${c.signal??`exit status ${c.exitCode}`}).`,d.stderr.trim()||d.stdout.trim());return d.stdout}};function Jn(e){let t=process.env[Gn.get(e)??""];return t?[`${e}\
-bin`,`${e}-bin.exe`].map(r=>(0,Ne.join)(t,r)).find(Or.existsSync):void 0}var qn=/(terraform|tofu)\s+init/,zr=e=>(0,He.resolve)(e,process.env.TF_DATA_DIR||".terraform"),ct=e=>e.run(["init","-input=fal\
se","-no-color"]);async function ht(e,t){try{return await t()}catch(r){if(!(r instanceof qe&&(qn.test(r.output)||/plugin schemas/.test(r.output))))throw r;return await ct(e),t()}}async function Hn(e,t,r){
if(t.some(a=>/^--?out(=|$)/.test(a)))throw new b("The plan arguments hold -out. Leave it out, or make the plan in a step of its own and pass that file.");let s=(0,He.join)(r,"tfplan"),i=t.includes("-d\
etailed-exitcode")?[0,2]:[0];return e.name!=="terragrunt"&&!(0,vi.existsSync)(zr(e.dir))&&await ct(e),await ht(e,()=>e.run(["plan","-input=false","-no-color","-lock=false",...t,`-out=${s}`],{successes:i})),
pt(e,s,r)}async function pt(e,t,r){let s=(0,He.join)(r,"plan.json");return await ht(e,()=>e.run(["show","-json","-no-color",t],{into:s})),s}var si=["**/.git/**","**/.terraform/**","**/node_modules/**"],
ii=e=>(0,F.relative)(".",e).split(F.sep).join("/")||".",Re=e=>(0,Se.readdirSync)(e).some(t=>/\.(tf|tofu)(\.json)?$|^terragrunt\.hcl$/.test(t));async function Tr(e){let t=await ai(e.dirs,"folder",["."]);
if(!e.plans.length){let s=t.length?t:[(0,F.resolve)(".")],i=e.mode==="audit"&&!/terragrunt/.test(e.command)?(await Promise.resolve().then(()=>ae(require("./extras-7HJZOE6M.js")))).rootsBelow(s,e.workspace):
s;return _(await i).map(a=>({name:ii(a),file:void 0,dir:a}))}let r=await ai(e.plans,"file",[".",...t]);return r.map((s,i)=>({name:s==="-"?"standard input":ii(s),file:s,dir:Xn(s,i,r.length,t)}))}function Xn(e,t,r,s){
let[i]=s.length===1?s:[];return!s.length||e==="-"||i&&r===1&&i!==(0,F.resolve)(".")&&Re(i)?i:Re((0,F.dirname)(e))?(0,F.dirname)(e):s.length===r?s[t]:i}async function ai(e,t,r){let s=[];for(let i of e){
let a=i==="-"&&t==="file"?[i]:[];for(let o of r)a.length||(a=await Kn(i,t,o));if(!a.length){let o=t==="file"?"Check the path, and that an earlier step wrote the plan.":"Check the path, and that the re\
pository is checked out.";throw new b(`No ${t==="file"?"file":"folder with Terraform files"} matches "${i}" in ${(0,F.resolve)(".")}. ${o}`)}s.push(...a)}return _(s)}async function Kn(e,t,r){let s=e.replaceAll(
"\\","/"),i=[e,s].map(d=>(0,F.resolve)(r,d)).find(Se.existsSync);if(i){if((0,Se.statSync)(i).isDirectory()===(t==="folder"))return[i];throw new b(t==="file"?`"${e}" is a folder, not a plan file. Name \
the file, or give the folder as the root module.`:`"${e}" is a file. Name the root module's folder.`)}if(!/[*?[{]/.test(e))return[];let{glob:a}=await Promise.resolve().then(()=>ae(require("./vendor/tinyglobby.js"))),
o=s.includes(".terragrunt-cache")?si:[...si,"**/.terragrunt-cache/**"],l={cwd:(0,F.resolve)(r),ignore:o,expandDirectories:!1,followSymbolicLinks:!1,onlyFiles:t==="file",onlyDirectories:t==="folder"},n=(await a(
s.replace(/\/+$/,""),l)).map(d=>(0,F.resolve)(r,d)).sort();return t==="folder"?n.filter(Re):n}function Yn(e,t){let r=e&&t&&!t.split(/[/\\]/).includes("..")?(0,F.join)(e,t):void 0;return r&&(0,Se.existsSync)(
r)?r:void 0}var Zn=2**16,Wt=Buffer.from("PK");async function*Ut(e){let t;try{t=(0,Y.openSync)(e,"r")}catch(r){throw new b(`it cannot be opened (${ot(r)}). Check that this user may read it.`)}try{if((0,Y.fstatSync)(
t).size>Ts)throw Is();for(;;){let r=Buffer.allocUnsafe(Zn),s=(0,Y.readSync)(t,r);if(!s)return;yield r.subarray(0,s)}}finally{(0,Y.closeSync)(t)}}var Nr=async(e,t=!1)=>Qs(await Ps(Ut(e)),t);async function Ir({
name:e,file:t,dir:r},s,i){let a=async n=>{if(s.forbidsTerraform)throw new b(s.forbidsTerraform);let d=r??(t&&t!=="-"&&Re((0,_e.dirname)(t))?(0,_e.dirname)(t):(0,_e.resolve)(".")),u=new jr(s.command,d,
f=>s.progress(`${e}: ${f}`));return Ar(async f=>{let c=n?await pt(u,await Qn(n,(0,_e.join)(f,"saved")),f):await Hn(u,s.planArgs,f);return Nr(c,i)})};if(!t){if(r&&!Re(r))throw new b("it has no Terrafor\
m files. Name the root module's folder, or give a plan file.");return a()}let[o,l]=await Pt(await Ps(t==="-"?s.stdin:Ut(t)),Wt.length);if(o.subarray(0,Wt.length).equals(Wt))return a(l);try{return await Qs(
l,i)}catch(n){if(n instanceof Ys&&t!=="-")return a(Ut(t));throw n}}async function Qn(e,t){let r=(0,Y.openSync)(t,"wx",384);try{for await(let s of e)(0,Y.writeSync)(r,s)}finally{(0,Y.closeSync)(r)}return t}
function Br(e,t){let r=({address:a,block:o})=>!t(a)&&!t(o),[s,i]=[e.avoidable.filter(r),e.altered.filter(r)];return(e.avoidable.length?s.length>0:i.length>0)?[{...e,avoidable:s,altered:i}]:[]}function el({
confidence:e,avoidable:t},r){let s=e==="certain"&&t.length>0;return r!=="never"&&s||r==="any-replacement"&&t.some(zs)?"blocks":"warns"}var tl=(e,t)=>t==="any-replacement"?{...e,status:"blocks"}:e;function rl(e){
let t=({status:s,isLatent:i})=>s==="blocks"?0:i?2:1,r=new Set;return e.toSorted((s,i)=>t(s)-t(i)||i.cost-s.cost||je(s.avoidable[0]??s.blocks[0]??"",i.avoidable[0]??i.blocks[0]??"")).map(s=>({...s,avoidable:s.
avoidable.filter(i=>!r.has(i)&&r.add(i))}))}async function bi(e){let t=await Tr(e),r=[],s=t.entries(),i=async()=>{for(let[a,o]of s)r[a]=await sl(o,e).catch(async l=>[await al(o,l,e)]),t.length>1&&!o.file&&
e.progress(`${o.name}: done (${r.filter(Boolean).length} of ${t.length})`)};return await Promise.all(Array.from({length:e.plans.length?1:e.concurrency},i)),{mode:e.mode,plans:Ti(r.flat())}}async function sl(e,t){
let r=t.mode==="audit",s=r&&!e.file&&t.evidence!=="plan";if(s&&t.evidence==="source")return[await Vt(e,void 0,t,[])];let i;try{i=await Ir(e,t,r)}catch(o){if(!s||!(o instanceof b))throw o;for(let l of(await mt(
e,o,t)).split(`
`).filter(Boolean))t.progress(`${e.name}: ${l}`);return[await Vt(e,void 0,t,[g`No plan could be made, so losses are estimates: ${o.message}`])]}let a=[];for(let[o,l]of i.entries()){let n={...e,name:`${e.
name}#${l.label??o+1}`,dir:Yn(e.dir,l.label)};a.push(await Vt(i.length>1?n:e,l,t,[]))}return a}async function Vt(e,t,r,s){let i=sr(r.ignore),a=t&&dr(t),o=a?.incidents??[],l=o.flatMap(w=>Br(w,i)),n=e.dir&&
(l.length||r.mode==="audit")?await Promise.resolve().then(()=>ae(require("./extras-7HJZOE6M.js"))):void 0,d=n&&e.dir?await n.openSource(e.dir,r.workspace):void 0,u=d?.root.files.length||d?.root.opaque.
length?d:void 0,f={guide:u&&n?.sourceGuide(u),command:r.command},c=a?l.map(w=>({..._r(a,w,f),status:el(w,r.failOn)})):[],h=r.mode==="audit"?(await Promise.resolve().then(()=>ae(require("./extras-7HJZOE6M.js")))).
latentFindings(a,u,f):[],p=t?an(t,o).filter(({address:w})=>!i(w)):[],m=a&&u&&l.length?await(await Promise.resolve().then(()=>ae(require("./extras-7HJZOE6M.js")))).mend(a,l,u,r):void 0,k=w=>w.reduce((y,{
avoidable:S})=>y+S.length,0);return{name:e.name,evidence:[...t?[t.kind]:[],...u?["source"]:[]],findings:rl([...c.map(w=>m?.report.status==="declined"?{...w,script:void 0}:w),...h.filter(({blocks:w})=>!w.
every(i))]),replacements:p.map(w=>tl(w,r.failOn)),ignored:k(o)-k(l),notes:[...s,...u&&r.mode==="audit"?il(u,t===void 0):[]],fix:m?.report,anchor:oi(e)}}function il(e,t){let r=[...e.reachedFrom(e.root)],
s=r.flatMap(o=>o.opaque),i=s.find(({isBroken:o})=>o);if(i&&t)throw new b(`${i.name} ${i.why}. Mend it, or audit a plan instead.`);let a=r.flatMap(({sites:o})=>[...o.values()]).filter(o=>o.block.type===
"module"&&!e.calledBy(o));return[...s.map(({name:o})=>g`${o} was not read.`),...t?a.map(({name:o})=>g`The inside of ${o} was not read: it is not a folder of this repository.`):[]].slice(0,10)}function oi({
name:e,file:t}){if(t==="-")return"plan.json";let r=e.replace(/#[^#]*$/,"");return r.startsWith("..")||(0,gt.isAbsolute)(r)?(0,gt.basename)(r):r}async function al(e,t,r){let s=t instanceof b?t.message:
`an unexpected error, please report it: ${Gt(t)}`,i=await mt(e,t,r);return{name:e.name,evidence:[],findings:[],replacements:[],ignored:0,notes:[],anchor:oi(e),error:{message:s,detail:i}}}async function mt({
dir:e},t,r){if(!(t instanceof qe))return"";let{openSource:s,secretsInSource:i}=await Promise.resolve().then(()=>ae(require("./extras-7HJZOE6M.js")));return i(await s(e??".",r.workspace),r.planArgs).scrub(
t.output)}0&&(module.exports={$,$a,A,Aa,B,Ba,C,Ca,D,Da,E,Ea,F,Fa,G,Ga,H,Ha,I,Ia,J,Ja,K,Ka,L,La,M,Ma,N,Na,O,Oa,P,Pa,Q,Qa,R,Ra,S,Sa,T,Ta,U,Ua,V,Va,W,Wa,X,Xa,Y,Ya,Z,Za,_,_a,a,aa,ab,b,ba,bb,c,ca,cb,d,da,db,e,ea,eb,
f,fa,fb,g,ga,gb,h,ha,hb,i,ia,ib,j,ja,jb,k,ka,kb,l,la,lb,m,ma,n,na,o,oa,p,pa,q,qa,r,ra,s,sa,t,ta,u,ua,v,va,w,wa,x,xa,y,ya,z,za});
