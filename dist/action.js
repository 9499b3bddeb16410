var ut=Object.create;var Te=Object.defineProperty;var ct=Object.getOwnPropertyDescriptor;var dt=Object.getOwnPropertyNames;var pt=Object.getPrototypeOf,ft=Object.prototype.hasOwnProperty;var mt=(e,t,r,n)=>{if(t&&typeof t=="object"||typeof t=="function")for(let i of dt(t))!ft.call(e,i)&&i!==r&&Te(e,i,{get:()=>t[i],enumerable:!(n=ct(t,i))||n.enumerable});return e};var S=(e,t,r)=>(r=e!=null?ut(pt(e)):{},mt(t||!e||!e.__esModule?Te(r,"default",{value:e,enumerable:!0}):r,e));var b=require("./chunk-S55ELBCU.js"),k=require("./chunk-UCCBRBCD.js"),_e=require("./chunk-62U7R7J2.js"),u=require("./chunk-NVQQ3LQ7.js"),ht=S(require("os")),vt=S(require("crypto")),Ee=S(require("fs")),
Q=S(require("os")),Se=S(require("os")),nt=require("os"),j=require("fs"),Y=require("fs"),it=require("os"),st=require("node:crypto"),R=require("node:fs"),at=require("node:os"),L=require("node:path"),J=require("node:fs"),
$e=require("node:path"),ot=require("node:path");function F(e){return e==null?"":typeof e=="string"||e instanceof String?e:JSON.stringify(e)}function ke(e){return Object.keys(e).length?{title:e.title,file:e.
file,line:e.startLine,endLine:e.endLine,col:e.startColumn,endColumn:e.endColumn}:{}}function z(e,t,r){let n=new wt(e,t,r);process.stdout.write(n.toString()+ht.EOL)}var Oe="::",wt=class{constructor(e,t,r){
e||(e="missing.command"),this.command=e,this.properties=t,this.message=r}toString(){let e=Oe+this.command;if(this.properties&&Object.keys(this.properties).length>0){e+=" ";let t=!0;for(let r in this.properties)
if(this.properties.hasOwnProperty(r)){let n=this.properties[r];n&&(t?t=!1:e+=",",e+=`${r}=${bt(n)}`)}}return e+=`${Oe}${gt(this.message)}`,e}};function gt(e){return F(e).replace(/%/g,"%25").replace(/\r/g,
"%0D").replace(/\n/g,"%0A")}function bt(e){return F(e).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}function yt(e,t){let r=process.env[`GITHUB_${e}`];
if(!r)throw new Error(`Unable to find environment variable for file command ${e}`);if(!Ee.existsSync(r))throw new Error(`Missing file at path: ${r}`);Ee.appendFileSync(r,`${F(t)}${Q.EOL}`,{encoding:"u\
tf8"})}function _t(e,t){let r=`ghadelimiter_${vt.randomUUID()}`,n=F(t);if(e.includes(r))throw new Error(`Unexpected input: name should not contain the delimiter "${r}"`);if(n.includes(r))throw new Error(
`Unexpected input: value should not contain the delimiter "${r}"`);return`${e}<<${r}${Q.EOL}${n}${Q.EOL}${r}`}var Z=function(e,t,r,n){function i(s){return s instanceof r?s:new r(function(a){a(s)})}return new(r||
(r=Promise))(function(s,a){function o(p){try{c(n.next(p))}catch(d){a(d)}}function l(p){try{c(n.throw(p))}catch(d){a(d)}}function c(p){p.done?s(p.value):i(p.value).then(o,l)}c((n=n.apply(e,t||[])).next())})},
{access:$t,appendFile:Tt,writeFile:kt}=j.promises,Ie="GITHUB_STEP_SUMMARY",Ot=class{constructor(){this._buffer=""}filePath(){return Z(this,void 0,void 0,function*(){if(this._filePath)return this._filePath;
let e=process.env[Ie];if(!e)throw new Error(`Unable to find environment variable for $${Ie}. Check if your runtime environment supports job summaries.`);try{yield $t(e,j.constants.R_OK|j.constants.W_OK)}catch{
throw new Error(`Unable to access summary file: '${e}'. Check if the file has correct read/write permissions.`)}return this._filePath=e,this._filePath})}wrap(e,t,r={}){let n=Object.entries(r).map(([i,
s])=>` ${i}="${s}"`).join("");return t?`<${e}${n}>${t}</${e}>`:`<${e}${n}>`}write(e){return Z(this,void 0,void 0,function*(){let t=!!e?.overwrite,r=yield this.filePath();return yield(t?kt:Tt)(r,this._buffer,
{encoding:"utf8"}),this.emptyBuffer()})}clear(){return Z(this,void 0,void 0,function*(){return this.emptyBuffer().write({overwrite:!0})})}stringify(){return this._buffer}isEmptyBuffer(){return this._buffer.
length===0}emptyBuffer(){return this._buffer="",this}addRaw(e,t=!1){return this._buffer+=e,t?this.addEOL():this}addEOL(){return this.addRaw(nt.EOL)}addCodeBlock(e,t){let r=Object.assign({},t&&{lang:t}),
n=this.wrap("pre",this.wrap("code",e),r);return this.addRaw(n).addEOL()}addList(e,t=!1){let r=t?"ol":"ul",n=e.map(s=>this.wrap("li",s)).join(""),i=this.wrap(r,n);return this.addRaw(i).addEOL()}addTable(e){
let t=e.map(n=>{let i=n.map(s=>{if(typeof s=="string")return this.wrap("td",s);let{header:a,data:o,colspan:l,rowspan:c}=s,p=a?"th":"td",d=Object.assign(Object.assign({},l&&{colspan:l}),c&&{rowspan:c});
return this.wrap(p,o,d)}).join("");return this.wrap("tr",i)}).join(""),r=this.wrap("table",t);return this.addRaw(r).addEOL()}addDetails(e,t){let r=this.wrap("details",this.wrap("summary",e)+t);return this.
addRaw(r).addEOL()}addImage(e,t,r){let{width:n,height:i}=r||{},s=Object.assign(Object.assign({},n&&{width:n}),i&&{height:i}),a=this.wrap("img",null,Object.assign({src:e,alt:t},s));return this.addRaw(a).
addEOL()}addHeading(e,t){let r=`h${t}`,n=["h1","h2","h3","h4","h5","h6"].includes(r)?r:"h1",i=this.wrap(n,e);return this.addRaw(i).addEOL()}addSeparator(){let e=this.wrap("hr",null);return this.addRaw(
e).addEOL()}addBreak(){let e=this.wrap("br",null);return this.addRaw(e).addEOL()}addQuote(e,t){let r=Object.assign({},t&&{cite:t}),n=this.wrap("blockquote",e,r);return this.addRaw(n).addEOL()}addLink(e,t){
let r=this.wrap("a",e,{href:t});return this.addRaw(r).addEOL()}},Wr=new Ot,X;(function(e){e[e.Success=0]="Success",e[e.Failure=1]="Failure"})(X||(X={}));function $(e,t){let r=process.env[`INPUT_${e.replace(
/ /g,"_").toUpperCase()}`]||"";if(t&&t.required&&!r)throw new Error(`Input required and not supplied: ${e}`);return t&&t.trimWhitespace===!1?r:r.trim()}function Ce(e,t){if(process.env.GITHUB_OUTPUT)return yt(
"OUTPUT",_t(e,t));process.stdout.write(Se.EOL),z("set-output",{name:e},F(t))}function Ue(e){process.exitCode=X.Failure,Re(e)}function Re(e,t={}){z("error",ke(t),e instanceof Error?e.toString():e)}function x(e,t={}){
z("warning",ke(t),e instanceof Error?e.toString():e)}function E(e){process.stdout.write(e+Se.EOL)}var Et=class{constructor(){var e,t,r;if(this.payload={},process.env.GITHUB_EVENT_PATH)if((0,Y.existsSync)(
process.env.GITHUB_EVENT_PATH))this.payload=JSON.parse((0,Y.readFileSync)(process.env.GITHUB_EVENT_PATH,{encoding:"utf8"}));else{let n=process.env.GITHUB_EVENT_PATH;process.stdout.write(`GITHUB_EVENT_\
PATH ${n} does not exist${it.EOL}`)}this.eventName=process.env.GITHUB_EVENT_NAME,this.sha=process.env.GITHUB_SHA,this.ref=process.env.GITHUB_REF,this.workflow=process.env.GITHUB_WORKFLOW,this.action=process.
env.GITHUB_ACTION,this.actor=process.env.GITHUB_ACTOR,this.job=process.env.GITHUB_JOB,this.runAttempt=parseInt(process.env.GITHUB_RUN_ATTEMPT,10),this.runNumber=parseInt(process.env.GITHUB_RUN_NUMBER,
10),this.runId=parseInt(process.env.GITHUB_RUN_ID,10),this.apiUrl=(e=process.env.GITHUB_API_URL)!==null&&e!==void 0?e:"https://api.github.com",this.serverUrl=(t=process.env.GITHUB_SERVER_URL)!==null&&
t!==void 0?t:"https://github.com",this.graphqlUrl=(r=process.env.GITHUB_GRAPHQL_URL)!==null&&r!==void 0?r:"https://api.github.com/graphql"}get issue(){let e=this.payload;return Object.assign(Object.assign(
{},this.repo),{number:(e.issue||e.pull_request||e).number})}get repo(){if(process.env.GITHUB_REPOSITORY){let[e,t]=process.env.GITHUB_REPOSITORY.split("/");return{owner:e,repo:t}}if(this.payload.repository)
return{owner:this.payload.repository.owner.login,repo:this.payload.repository.name};throw new Error("context.repo requires a GITHUB_REPOSITORY environment variable like 'owner/repo'")}},ee=new Et,T=e=>e instanceof
Error&&"status"in e?Number(e.status):void 0;function te(e,t){let r=(0,u.ua)(e,["response","headers",t]);return r===void 0?void 0:String(r)}var M=e=>(0,u.wa)((0,u.ta)(e,"errors")).flatMap(t=>(0,u.va)((0,u.ta)(
t,"type"))??[]);function xe(e){let t=T(e);if(t!==403&&t!==429&&!M(e).includes("RATE_LIMITED"))return;let r=Number(te(e,"retry-after"));return r>=0?r:te(e,"x-ratelimit-remaining")==="0"?Math.max(0,Number(
te(e,"x-ratelimit-reset"))-Date.now()/1e3)+1||60:t===429||/rate limit/i.test((0,u.g)(e))?60:void 0}function Ae(e){let t=(0,u.g)(e),r=xe(e);if(r!==void 0)return`The token has reached GitHub's rate limi\
t. Re-run the job ${r>7200?"later":`in ${Math.ceil(r/60)||1} min`}.`;if(T(e)===401)return"GitHub does not accept the token (401): it is wrong, expired or revoked. Check the input github-token.";if(/IP allow list/i.
test(t))return"The organization's IP allow list does not hold this runner's address. Add it, or use a runner that is on the list.";if(/SAML/.test(t))return"The token has to be authorized for the organ\
ization's single sign-on.";if(/\b(is locked|was archived|suspended)\b/i.test(t))return`GitHub refused: ${qe(t)}.`}var qe=e=>(0,u.i)(e.replace(/^Request failed due to following response errors:\s*- | - https?:\S+$/g,
"").slice(0,200)),g=class{constructor(e,t,r){this.error=e,this.what=t,this.permission=r}error;what;permission;get isForbidden(){return([403,404].includes(T(this.error)??0)||M(this.error).includes("FOR\
BIDDEN"))&&!Ae(this.error)}get why(){if(!this.isForbidden)return Ae(this.error)??`GitHub failed: ${qe((0,u.g)(this.error))}. Re-run the job to try again.`;let e=this.permission==="pull-requests: write";
return`The token needs the permission "${this.permission}".${e?" A fork's token is read-only; comment from workflow_run instead.":""}`}},U=(e,t,r)=>r.catch(n=>new g(n,e,t));async function St(e){let t=[];
for await(let r of e)t.push(r);return Buffer.concat(t)}function It(e,t){let r;return async(n,{method:i,headers:s,body:a})=>{let o=Math.min(e,t());if(o<=0)throw new Error("timeout: no time is left for \
GitHub");r??=Promise.resolve().then(()=>S(require("./vendor/octokit.js"))).then(({HttpClient:f})=>new f(void 0,[],{socketTimeout:e,keepAlive:!0}));let l=await r,c,p,d=new Promise((f,m)=>{c=setTimeout(
()=>m(new Error(`timeout after ${o} ms`)),o)});try{({message:p}=await Promise.race([l.request(i,n,a??null,s),d]));let f=await Promise.race([St(p),d]);return{url:n,status:p.statusCode,statusText:p.statusMessage,
headers:new Map(Object.entries(p.headers)),text:async()=>f.toString(),json:async()=>JSON.parse(f.toString()),arrayBuffer:async()=>f}}catch(f){throw p?.destroy(),f}finally{clearTimeout(c)}}}var re={request:{
isUnrepeatable:!0}},Ct=2,Ut=6,D=()=>{};async function Rt({token:e,baseUrl:t,repository:r,timeoutMs:n}){let{Octokit:i}=await Promise.resolve().then(()=>S(require("./vendor/octokit.js"))),s=0,a=()=>{s=Date.
now()+n*Ut};a();let o=new i({auth:e,baseUrl:t,userAgent:"shiftguard",log:{debug:D,info:D,warn:D,error:D},request:{fetch:It(n,()=>s-Date.now())}}),l;o.hook.wrap("request",async(d,f)=>{for(let m=1;;m++){
if(l)throw l;try{return await d(f)}catch(w){let v=xe(w),_=(T(w)??500)>=500&&!f.request?.isUnrepeatable,y=v===void 0?m**2*n/20:v*1e3;if(v!==void 0&&y>n*2&&(l=w),l||v===void 0&&!_||m>Ct||Date.now()+y>s)
throw w;await new Promise(C=>setTimeout(C,y))}}});let[c="",p=""]=r.split("/");return{api:o,owner:c,repo:p,restartClock:a}}var A=e=>Date.parse(e??"")||void 0,xt=e=>/^refs\/heads\/(.+)/.exec(e??"")?.[1];
function At({eventName:e,payload:t,ref:r,sha:n},i,s){let a=t,o=(...C)=>(0,u.va)((0,u.ua)(a,C)),l=(0,u.ta)(a,"pull_request"),[,c,p]=/gh-readonly-queue\/(.+)\/pr-(\d+)-[\da-f]+$/.exec(o("merge_group","h\
ead_ref")??"")??[],d=(0,u.ua)(a,["issue","pull_request"])?(0,u.ua)(a,["issue","number"]):void 0,f=s??(Number((0,u.ta)(l,"number")??p??d)||void 0),m=f!==void 0&&f===(0,u.ta)(l,"number"),w=e==="workflow\
_run"?o("workflow_run","head_repository","full_name"):o("pull_request","head","repo","full_name"),v=o("workflow_run","head_branch"),_=l?void 0:xt(r),y=o("repository","default_branch");return{name:e,action:o(
"action"),sender:o("sender","login"),number:f,sha:o("workflow_run","head_sha")??(m?o("pull_request","head","sha"):void 0),defaultSha:n||void 0,branch:_,isOnDefaultBranch:e==="schedule"||!r&&!l?!0:_&&!y?
void 0:!!_&&_===y,head:w&&v?`${w.split("/")[0]}:${v}`:void 0,pull:m?{labels:(0,u.wa)((0,u.ta)(l,"labels")).flatMap(C=>(0,u.va)((0,u.ta)(C,"name"))??[]),updatedAt:o("pull_request","updated_at"),isClosed:o(
"pull_request","state")==="closed"||o("action")==="closed"}:void 0,label:m&&o("action")==="labeled"?o("label","name"):void 0,queue:c?{base:c,parent:o("merge_group","base_sha"),createdAt:o("merge_group",
"head_commit","timestamp")}:void 0,isFromFork:qt(e,a,w,i)}}function qt(e,t,r,n){if((0,u.ta)(t,"pull_request")||e==="workflow_run"||e==="pull_request_target")return r?.toLowerCase()!==n.toLowerCase();let i=(0,u.ta)(
(0,u.ta)(t,"check_run")??t,"check_suite");return i?!(0,u.ta)(i,"head_branch"):void 0}async function Bt({api:e,owner:t,repo:r},n){return n.name!=="workflow_run"||n.number||!n.head?n.number:(await e.paginate(
e.pulls.list,{owner:t,repo:r,head:n.head,state:"open",per_page:100})).find(({head:i})=>i.sha===n.sha)?.number}async function Lt({api:e,owner:t,repo:r},n){let{head:i,labels:s,state:a}=(await e.pulls.get(
{owner:t,repo:r,pull_number:n})).data,o=i.repo?.full_name,l=o?o.toLowerCase()===`${t}/${r}`.toLowerCase():i.repo!==null&&i.label?.toLowerCase().startsWith(`${t.toLowerCase()}:`);return{labels:s.map(({
name:c})=>c),sha:i.sha,branch:i.ref,origin:o,isFromFork:!l,isClosed:a==="closed"}}async function Ft({api:e,owner:t,repo:r},n,i){await e.issues.removeLabel({owner:t,repo:r,issue_number:n,name:i}).catch(
s=>{if(T(s)!==404)throw s})}var Ht=3;async function Be(e,t){for(let r=1;;r++)try{return await e()}catch(n){if((T(n)??500)<500)throw n;let i=await t();if(i)return i;if(r===Ht||/timeout|abort/i.test(String(
n)))throw n}}var H="github-actions[bot]",Pt=new Map;function ne(e){let{api:t}=e;return(0,u.y)(Pt,e,async()=>{let r=await t.users.getAuthenticated().then(({data:i})=>i.login,()=>{});if(r)return r;let n=await t.
graphql("{ viewer { login } }").then(i=>i?.viewer?.login,()=>{});return n?`${n.replace(/\[bot\]$/,"")}[bot]`:H})}async function Le(e,t){let r=t.every(({user:n})=>n?.login===H)?H:await ne(e);return t.filter(
({user:n})=>n?.login===H||n?.login===r)}var Fe=400,jt=2,ie=/^<!-- shiftguard:v\d+ key=(\S+)(?: memory=([\w-]*))?[^\n]*? -->/,se=(e,t=12)=>(0,st.createHash)("sha256").update(e).digest("hex").slice(0,t),
ae=e=>({ids:e.toSorted().slice(0,Fe),digest:se(e.toSorted().join())}),He=(e,t)=>({ids:[...new Set([...e.ids,...t.ids])].slice(0,Fe).sort(),digest:e.ids.length?e.digest:t.digest}),oe=e=>se(e,16);function Pe(e,t){
if(!t)return`<!-- shiftguard:v1 key=${oe(e)} -->`;let{shown:r,previous:n,acceptance:i,fixCommit:s}=t,a={reported:r.findings,accepted:i?.findings,stamp:i?.stamp,revision:jt,commit:r.commit,since:r.since,
previous:n&&{reported:n.findings,commit:n.commit,since:n.since},label:i&&{event:i.event,by:i.by,commit:i.commit},fix:s};return`<!-- shiftguard:v1 key=${oe(e)} memory=${Buffer.from(JSON.stringify(a)).toString(
"base64url")} -->`}var je=(e,t)=>ie.exec(e)?.[1]===oe(t),Ne=e=>({ids:(0,u.Ca)((0,u.ta)(e,"ids")),digest:(0,u.va)((0,u.ta)(e,"digest"))??""}),le=e=>/\b[\da-f]{40,64}$/.exec((0,u.va)(e)??"")?.[0],Ge=e=>({
findings:Ne((0,u.ta)(e,"reported")),commit:le((0,u.ta)(e,"commit")),since:Number((0,u.ta)(e,"since"))||void 0});function Me(e){let t=null;try{t=JSON.parse(Buffer.from(ie.exec(e)?.[2]??"","base64url").
toString())}catch{}let[r,n,i,s]=["accepted","previous","label","stamp"].map(a=>(0,u.ta)(t,a));return{shown:Ge(t),previous:n?Ge(n):void 0,acceptance:r?{findings:Ne(r),event:(0,u.va)((0,u.ta)(i,"event")),
stamp:(0,u.va)(s),by:(0,u.va)((0,u.ta)(i,"by")),commit:le(i?(0,u.ta)(i,"commit"):s)}:void 0,fixCommit:le((0,u.ta)(t,"fix")),isPositional:(0,u.ta)(t,"revision")===void 0}}function ue(e,t){let r=n=>{let i=Me(
n),s=n.replace(ie,"").replaceAll(`\r
`,`
`).replace(/\/actions\/runs\/[\w/]+/g,"");return JSON.stringify([{...i,shown:{...i.shown,since:void 0}},s.trim()])};return r(e)===r(t)}async function De(e,t,r){let{api:n,owner:i,repo:s}=e,a=await n.paginate(
n.issues.listComments,{owner:i,repo:s,issue_number:t,per_page:100});return(await Le(e,a.filter(({body:o})=>je(o??"",r)))).map(({id:o,body:l,updated_at:c})=>({id:o,body:l??"",writtenAt:A(c)}))}async function Nt(e,t,r,n,i,s){
let{api:a,owner:o,repo:l}=e;if(i!==void 0)try{return await a.issues.updateComment({owner:o,repo:l,comment_id:i,body:n}),i}catch(c){if(T(c)!==404)throw c}if(s)return Be(async()=>(await a.issues.createComment(
{owner:o,repo:l,issue_number:t,body:n,...re})).data.id,async()=>(await De(e,t,r)).at(-1)?.id)}async function Gt({api:e,owner:t,repo:r},n){for(let{id:i}of n)await e.issues.deleteComment({owner:t,repo:r,
comment_id:i}).catch(s=>{if(T(s)!==404)throw s})}var P=(e,t)=>e?.toLowerCase()===t.toLowerCase(),Ke=(e,{id:t})=>se(`${e}\0${t}`),ce=(e,t)=>Ke(e.identity??e.name,t),We=({findings:e,replacements:t})=>[...e,
...t].filter(({status:r})=>r==="blocks"),de=e=>ae(e.plans.flatMap(t=>We(t).map(r=>ce(t,r))));function Ve(e,t){if(!t.length)return e;let{digest:r}=de(e),n=t.some(o=>o.digest===r),i=new Set(t.flatMap(o=>o.
ids)),s=(o,l)=>l.status==="blocks"&&!o.error&&(n||i.has(ce(o,l)))?{...l,status:"accepted"}:l,a=e.plans.map(o=>({...o,findings:o.findings.map(l=>s(o,l)),replacements:o.replacements.map(l=>s(o,l))}));return{
...e,plans:a}}function Mt(e,t,r){let{shown:n,acceptance:i,isPositional:s}=e,a=i?.commit!==void 0&&i.commit!==r;if(!s||a)return e;let o=new Map(t.plans.flatMap(p=>We(p).map(d=>[Ke(p.name,d),ce(p,d)]))),
{digest:l}=ae([...o.keys()]),c=p=>p.digest===l?de(t):{...p,ids:p.ids.map(d=>o.get(d)??d).sort()};return{...e,shown:{...n,findings:c(n.findings)},acceptance:i&&{...i,findings:c(i.findings)}}}async function Dt({
api:e,owner:t,repo:r},n){let i={owner:t,repo:r,issue_number:n,per_page:100};return await e.paginate(e.issues.listEventsForTimeline,i)}function Kt(e,t,r){let n=(l,...c)=>(0,u.va)((0,u.ua)(l,c)),i=e.findLastIndex(
l=>/^(un)?labeled$/.test(n(l,"event")??"")&&P(n(l,"label","name"),t)),s=e[i];if(n(s,"event")!=="labeled")return;let a=l=>/^(committed|head_ref_force_pushed)$/.test(n(l,"event")??""),o=e.filter(l=>n(l,
"event")==="committed").map(l=>n(l,"sha"));return{event:String((0,u.ta)(s,"id")??n(s,"created_at")),at:A(n(s,"created_at")),by:n(s,"actor","login"),isFollowedByPush:e.slice(i).some(a)||o.length>0&&!o.
includes(r)}}async function Wt({api:e},{origin:t,branch:r}){let[n,i]=t?.split("/")??[];if(!n||!i)return;let{data:s}=await e.repos.listActivities({owner:n,repo:i,ref:`refs/heads/${r}`,per_page:1});return A(
s[0]?.timestamp)}var q=(e,t)=>e?.some(r=>P(r,t))??!1;async function pe(e,t,{commentKey:r,label:n},i){let s=(d,f)=>U(`read the pull request's ${d}`,"pull-requests: read",f),a=()=>s("timeline",Dt(e,t)),
o=s("labels",Lt(e,t)),[l,c,p]=await Promise.all([o,s("comments",De(e,t,r)),i?a():o.then(d=>!(d instanceof g)&&q(d.labels,n)?a():void 0)]);return{number:t,pull:l,comments:c,timeline:p}}var fe=6,Vt=2e3;
function Yt(e){let t=[],r=[],n=[];for(let i of e.plans){i.error&&t.push({message:(0,u.i)(`${i.name}: ${i.error.message}`),properties:{title:"shiftguard could not check this"}});for(let s of i.cautions??
[])n.push({message:(0,u.u)(u.o`${i.name}: ${s}`),properties:{title:"shiftguard: this plan may not show a loss"}});for(let{status:s,title:a,explanation:o,remedy:l,locations:c,cause:p}of i.findings){let[
d]=c,f=d&&{file:(0,u.i)(d.file),startLine:d.line};(s==="blocks"?t:r).push({message:(0,u.u)(u.o`${a}. ${o} ${l}`),properties:{title:`shiftguard: ${p}`,...f}})}for(let{status:s,address:a,reason:o}of i.replacements)
s==="blocks"&&t.push({message:(0,u.u)(u.o`${a} ${o}, and fail-on is any-replacement.`),properties:{title:"shiftguard: replacement"}})}for(let[i,s]of[[Re,t],[x,[...n,...r]]]){for(let{message:a,properties:o}of s.
slice(0,fe))i(a.slice(0,Vt),o);s.length>fe&&i(`${s.length-fe} more are left out here. The job summary has more, and the report-file output has all.`)}}var Jt="Terraform is never run on a fork's code, \
or on its saved plan, in a job that has this repository's secrets. Plan under pull_request, upload the output of `terraform show -json`, and pass that as plan-file.",zt=`Terraform is never run on a fo\
rk's code in a job that has this repository's secrets, and GitHub did not say where this pull request comes from. Give the token the permission "pull-requests: read", or re-run the job.`;function Qt(e,t){
return e.name==="pull_request"||e.name==="merge_group"?void 0:e.isFromFork||t?.isFromFork?Jt:e.number!==void 0&&!t&&e.isFromFork===void 0&&e.name!=="push"?zt:void 0}async function Zt(e,t,r){let n=e.sha;
if(!n||e.pull?.isClosed||t.plans.length||t.mode==="audit")return;let{Checkout:i}=await Promise.resolve().then(()=>S(require("./lazy-check-ORTY5PWU.js"))).then(a=>a.part0),s=await(0,u.tc)(t);for(let a of(0,u.z)(
s.map(({dir:o})=>new _e.e(o??".",t.workspace).top))){let o=new i(a),l=o.isOtherThan(r)?new i(t.workspace??"."):o,{commit:c}=l;if(l!==o&&(!c||l.isOtherThan(r)))continue;let p=e.name==="pull_request"||e.
defaultSha===n;if(c?l.contains(n):p)continue;let d=e.pull?"${{ github.event.pull_request.head.sha }}":e.name==="workflow_run"?"${{ github.event.workflow_run.head_sha }}":`refs/pull/${e.number}/head`;return`${c?
`the checkout (${c.slice(0,7)}) does not contain the pull request's head (${n.slice(0,7)})`:`git cannot confirm that the checkout contains the pull request's head (${n.slice(0,7)})`}, so a plan would \
not show its changes. Run actions/checkout with "ref: ${d}"${c?"":", with git installed"}.`}}var K=e=>$(e).split(/\r?\n/).map(t=>t.trim()).filter(Boolean),B=(e,t)=>(0,u.db)($(e)||t[0],t,`The input ${e}`),
Xt=e=>B(e,["false","true"])==="true",me=e=>$(e)?(0,u.eb)($(e).replace(/^#/,""),`The input ${e}`):void 0;function er(e){let t=/^(\w+)=/.exec(e.replace(/^--?backend-config=/,""))?.[1];return!t||/^(key|prefix|path|bucket|container_name|storage_account_name|schema_name|secret_suffix|address)$/.
test(t)}function tr(e){let t=B("mode",["auto","check","audit"]),r=t!=="auto"?t:["workflow_dispatch","schedule"].includes(e)?"audit":"check",n=K("plan-file");if(n.includes("-"))throw new u.e("The input\
 plan-file cannot be standard input. Write the plan to a file.");let i=K("working-directory").length?K("working-directory"):["."],s=$("terraform-cmd")||"terraform",a=(0,u.cb)($("plan-args"),"The input\
 plan-args"),o=(0,u.cb)($("init-args"),"The input init-args"),l=$("workspace")||void 0,c=B("verify",["auto","false","true"]),p=$("override-label")||"allow-replacement",d=$("fix-label")||void 0;if(P(d,
p))throw new u.e(`The inputs fix-label and override-label are both "${p}". Give each a label of its own.`);let f=[...a.filter(w=>/\.tfvars(\.json)?$/.test(w)),...l?[l]:process.env.TF_WORKSPACE?[process.
env.TF_WORKSPACE]:[],...o.filter((w,v)=>/^--?backend-config=/.test(w)||/^--?backend-config$/.test(o[v-1]??"")).filter(er)],m=w=>w.map(v=>v.replaceAll("\\","/").replace(/^\.\/(?=.)|(?<=.)\/$/g,"")).join();
return{settings:{mode:r,plans:n,dirs:i,failOn:B("fail-on",b.m),ignore:K("ignore"),command:/^(terraform|tofu|terragrunt)$/i.test(s)?s.toLowerCase():s,planArgs:a,initArgs:o,terraformWorkspace:l,verify:c===
"auto"?c:c==="true",evidence:B("audit-evidence",b.n),concurrency:me("concurrency")??4,workspace:process.env.GITHUB_WORKSPACE||void 0},label:p,fixLabel:d,commenting:B("comment-pr",["on-findings","alway\
s","never"]),commentKey:$("comment-key")||`${r} ${m(i)} ${m(n)} ${f}`,token:$("github-token"),timeoutMs:(me("github-timeout")??10)*1e3,prNumber:me("pr-number"),sarifFile:$("sarif-file"),keepsIssue:Xt(
"audit-issue")}}var rr=1e6;function nr({report:e,closing:t,commentId:r,issueNumber:n},i){let s=(0,R.mkdtempSync)((0,L.join)(process.env.RUNNER_TEMP||(0,at.tmpdir)(),"shiftguard-report-")),a=(d,f,m=420)=>(f.
length&&(0,R.writeFileSync)((0,L.join)(s,d),f,{mode:m}),f.length?(0,L.join)(s,d):""),o=e.plans.flatMap(({fix:d})=>d&&d.status!=="declined"?[d]:[]),l=(0,k.a)(e),c=o.flatMap(({script:d})=>d??[]),p={verdict:(0,k.c)(
e),"num-findings":l.length,"num-avoidable":(0,k.d)(l),"comment-id":r??"","issue-number":n??"","report-file":a("report.json",(0,b.d)(e)),"patch-file":a("fix.patch",Ye(o.flatMap(({patch:d})=>d??[]))),"i\
n-code-patch-file":a("in-code.patch",Ye(e.plans.flatMap(({fix:d})=>(0,b.b)(d)?.patch??[]))),"script-file":c.length===1?a("moves.sh",c[0],493):""};for(let[d,f]of Object.entries(p))Ce(d,f);if(process.env.
GITHUB_STEP_SUMMARY){let d=u.o`The step's ${"report-file"} and ${"patch-file"} have everything.`;(0,R.appendFileSync)(process.env.GITHUB_STEP_SUMMARY,(0,b.h)(e,{limit:rr,closing:t,elsewhere:d}))}i&&ir(
i,(0,b.i)(e))}function Ye(e){let t=new Set;return Buffer.concat(e.filter(r=>{let n=r.toString("latin1").match(/^diff --git .*/gm)??[];if(n.some(i=>t.has(i)))return!1;for(let i of n)t.add(i);return!0}))}
function ir(e,t){try{(0,R.mkdirSync)((0,L.dirname)(e),{recursive:!0}),(0,R.writeFileSync)(e,t)}catch(r){throw new u.e(`The sarif-file "${e}" cannot be written (${(0,u.h)(r)}). Name a file in a folder \
that can be written.`)}}async function sr(e,{key:t,title:r,body:n,isClean:i}){let{api:s,owner:a,repo:o}=e,l=async()=>{let d=await s.paginate(s.issues.listForRepo,{owner:a,repo:o,state:"all",creator:await ne(
e),per_page:100}),f=await Le(e,d.filter(m=>!m.pull_request&&je(m.body??"",t)));return f.find(({state:m})=>m==="open")??f[0]},c=await l(),p=i?"closed":"open";return c?((c.state!==p||!ue(c.body??"",n))&&
await s.issues.update({owner:a,repo:o,issue_number:c.number,body:n,state:p}),c.number):i?void 0:Be(async()=>(await s.issues.create({owner:a,repo:o,title:r,body:n,...re})).data.number,async()=>(await l())?.
number)}var ar=6e4,or=u.o`The job summary has more, and the step's ${"report-file"} and ${"patch-file"} have everything.`,lr=`### \u2705 Resolved

The latest plan destroys nothing because of order.
`,Je=(e,t,r)=>`${e}
${(0,b.h)(t,{limit:ar-e.length-1,closing:r,elsewhere:or})}`,ze=({commenting:e},{plans:t})=>e==="always"||t.some(({findings:r,replacements:n,cautions:i,error:s})=>r.length||i?.length||n.some(({status:a})=>a!==
"noted")||s&&t.length>1);function ur(e,t,{report:r,closing:n}){let i=Pe(e.commentKey,t);return(0,k.c)(r)==="pass"&&!ze(e,r)?`${i}
${lr}${(0,b.g)(r,n)}`:Je(i,r,n)}var cr=ae([]);function W(e){let{isLabelSet:t,record:r,run:n}=e;if(!t)return;let i=typeof e.labelling=="object"?e.labelling:dr(e),s=p=>({findings:p?.findings??cr,commit:p?.
commit,event:i?.event,by:i?.by,stamp:n.cause==="labelled"?n.stamp:void 0});if(r==="unknown")return s(void 0);if(r==="none")return s(fr(e)?n:void 0);let{acceptance:a,shown:o}=r.memory;if(!i)return a?{...a,
event:void 0}:s(o);if(a?.event!==void 0&&a.event===i.event)return a;let l=!a||a.event!==void 0&&i.event!==void 0,c=s(pr(r,i,l));return l||he(i.at,r.writtenAt)?c:{...c,findings:He(c.findings,a.findings),
commit:c.commit??a.commit}}var he=(e,t)=>e!==void 0&&t!==void 0&&e>t;function dr({record:e,run:t}){let r=typeof e=="object"?e.memory.acceptance:void 0,n=!r||t.isFirstAttempt&&t.stamp>(r.stamp??"");return t.
cause==="labelled"&&!t.isOutdated&&n?{event:void 0,at:t.at,by:t.by,isFollowedByPush:!1}:void 0}function pr({memory:{shown:e,previous:t},writtenAt:r},{at:n,event:i},s){let a=e.since??r;return n===void 0||
a===void 0?s||i===void 0?e:void 0:n>a||n===a&&s?e:he(n,t?.since)?t:void 0}function fr({labelling:e,canComment:t,run:r}){if(r.isOutdated)return!1;let n=r.cause==="labelled"||r.cause==="opened";return t?
e==="absent"&&n&&r.isFirstAttempt:n||r.hadLabel===!1?!0:typeof e!="object"?r.cause==="queued":!e.isFollowedByPush&&(r.cause!=="pushed"||he(e.at,r.at))}function mr(e,t,r,n){let i=e==="none"?void 0:e.memory,
s=e==="none"?void 0:{...e.memory.shown,since:e.memory.shown.since??e.writtenAt},a=n&&s?He(t.findings,s.findings):t.findings,o=s?.commit===t.commit&&s?.findings.digest===a.digest&&s.findings.ids.join()===
a.ids.join();return{shown:o?s:{findings:a,commit:t.commit,since:void 0},previous:o?i?.previous:s,acceptance:r,fixCommit:i?.fixCommit,isPositional:!1}}var hr=`query ($owner: String!, $repo: String!, $b\
ase: String!) {
  repository(owner: $owner, name: $repo) {
    mergeQueue(branch: $base) { entries(first: 100) { nodes { position pullRequest { number } } } }
  }
}`;async function wr(e,t,r){let n=await gr(e,t,r).catch(()=>br(e,r));return[...new Set([...n,...await vr(e,r)])].filter(i=>i!==t)}async function gr({api:e,owner:t,repo:r},n,{base:i}){let{nodes:s}=(await e.
graphql(hr,{owner:t,repo:r,base:i})).repository.mergeQueue.entries,a=s.find(({pullRequest:o})=>o.number===n)?.position??0;return s.filter(({position:o})=>o<a).map(({pullRequest:o})=>o.number)}async function br({
api:e,owner:t,repo:r},{base:n,parent:i}){let{data:s}=await e.git.listMatchingRefs({owner:t,repo:r,ref:`heads/gh-readonly-queue/${n}/`}),a=new Map(s.map(({ref:l,object:c})=>[c.sha,/\/pr-(\d+)-([\da-f]+)$/.
exec(l)])),o=[];for(let l=a.get(i??"");l&&o.length<s.length;l=a.get(l[2]??""))o.push(Number(l[1]));return o}async function vr({api:e,owner:t,repo:r},{base:n,createdAt:i}){let s=A(i);if(!s)return[];let a={
state:"closed",sort:"updated",direction:"desc",per_page:30},{data:o}=await e.pulls.list({owner:t,repo:r,base:n,...a});return o.filter(({merged_at:l})=>(A(l)??0)>=s).map(({number:l})=>l)}function I(e){
if(!(e instanceof g))return e;x(`Could not ${e.what}. ${e.why} The verdict stands.`)}function yr({name:e,action:t,label:r},n){return e==="merge_group"?"queued":P(r,n)?"labelled":t==="opened"?"opened":
t==="synchronize"?"pushed":"other"}function we({inputs:e,event:t},{pull:r,comments:n,timeline:i},s){let a=r instanceof g?void 0:r,o=t.sha??a?.sha,l=(process.env.GITHUB_RUN_ATTEMPT??"1")==="1",c=a?.labels??
(l?t.pull?.labels:void 0),[p]=n instanceof g?[]:n,d=n instanceof g&&n.isForbidden,f=t.name==="merge_group"&&a?.isFromFork===!0;return{isLabelSet:q(c,e.label),labelling:i instanceof g?T(i.error)===404?
"absent":"unknown":Kt(i??[],e.label,o)??"unknown",record:p?{memory:Mt(Me(p.body),s,o),writtenAt:p.writtenAt}:n instanceof g&&!d?"unknown":"none",canComment:e.commenting!=="never"&&!d&&!f,run:{cause:yr(
t,e.label),at:A(t.pull?.updatedAt),by:t.sender,stamp:`${t.pull?.updatedAt} ${o}`,commit:o,hadLabel:t.pull&&q(t.pull.labels,e.label),isFirstAttempt:l,isOutdated:a!==void 0&&a.sha!==o,findings:de(s)}}}async function ge({
repository:e},{pull:t},r){let{labelling:n,record:i,canComment:s,isLabelSet:a,run:o}=r;if(!(a&&i==="none"&&!s&&o.cause!=="labelled"&&o.findings.ids.length)||typeof n!="object"||n.isFollowedByPush||t instanceof
g)return r;let l=await Wt(e,t).catch(()=>{}),c=l!==void 0&&n.at!==void 0&&l>n.at;return{...r,labelling:{...n,isFollowedByPush:c}}}function Qe({pull:e,comments:t,timeline:r}){I(e),I(t),r instanceof g&&
T(r.error)===404?E("This server gives no timeline, so the label is timed by the run that it started."):I(r)}async function _r(e,t,r){let{repository:n,inputs:i,event:s}=e;if(!s.queue)return[];let a=wr(
n,t,s.queue),o=I(await U("read the merge queue","contents: read",a))??[],l=[];for(let c of o){let p=await pe(n,c,i,!1);Qe(p);let d=W(await ge(e,p,we(e,p,r)));d?.findings.ids.length&&(E(`What the label\
 accepts on pull request #${c}, which is ahead in the queue, is accepted here too.`),l.push(d.findings))}return l}async function $r({repository:e,inputs:t,event:r},{report:n,closing:i}){return I(await U(
"keep the audit issue","issues: write",(async()=>{let{api:s,owner:a,repo:o}=e;if(!(r.isOnDefaultBranch??(await s.repos.get({owner:a,repo:o})).data.default_branch===r.branch)){E("This audit is not of t\
he default branch, so the audit issue is left alone.");return}return sr(e,{key:t.commentKey,title:"Terraform lists whose next edit can destroy resources",body:Je(Pe(t.commentKey),n,{site:i.site}),isClean:(0,k.c)(
n)==="pass"})})()))}async function Tr({api:e,owner:t,repo:r},n,i){try{let{data:s}=await e.repos.getContent({owner:t,repo:r,path:n,ref:i});if(Array.isArray(s)||!("content"in s))return;let{content:a}=s.
encoding==="none"?(await e.git.getBlob({owner:t,repo:r,file_sha:s.sha})).data:s;return Buffer.from(a,"base64")}catch(s){if(T(s)===404)return;throw s}}var kr=`mutation ($input: CreateCommitOnBranchInpu\
t!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;async function Or(e,t){let{api:r,owner:n,repo:i}=e,{branch:s,parent:a,headline:o,body:l,files:c}=t,p={branch:{repositoryNameWithOwner:`${n}/${i}`,branchName:s},expectedHeadOid:a,message:{headline:o,
body:l},fileChanges:{additions:c.map(({name:d,after:f})=>({path:d,contents:f.toString("base64")}))}};try{return(await r.graphql(kr,{input:p,...re})).createCommitOnBranch.commit.oid}catch(d){let f=(T(d)??
500)>=500&&!M(d).length?await Er(e,t).catch(()=>{}):void 0;if(f)return f;throw d}}async function Er({api:e,owner:t,repo:r},n){let{data:i}=await e.repos.getCommit({owner:t,repo:r,ref:`heads/${n.branch}`});
return i.parents[0]?.sha===n.parent&&i.commit.message.startsWith(n.headline)?i.sha:void 0}var Sr=4,Ir=e=>[...e&&e.status!=="declined"?[e]:[],...e?.inCode?[e.inCode]:[]];async function Cr(e,t,{repository:r,
workspace:n,isForCommit:i}){let s=e.plans.flatMap(({fix:h})=>Ir(h)).flatMap(h=>h.files),a={report:e,misfits:[],same:[],checkout:void 0},o=(0,u.z)((0,k.a)(e).flatMap(({locations:h})=>h.map(({file:O})=>O))).
filter(b.f);if(!t||!(s.length||o.length))return a;let[l]=s,c=l?l.path.slice(0,-l.name.length-1):new _e.e(n??".",n).top,p=new(await Promise.resolve().then(()=>S(require("./lazy-check-ORTY5PWU.js"))).then(
h=>h.part0)).Checkout(c);if(!s.length||!(p.commit||i))return{...a,checkout:p};let d=(0,u.z)(s.map(({name:h})=>h)),f=[...d,...o.filter(h=>!d.includes(h)).slice(0,Sr)],m=p.filesAt(t,f);if(!m&&p.isOtherThan(
`${r.owner}/${r.repo}`))return{...a,checkout:p};if(m??=await U("read the branch's files, so the patch may not apply there","contents: read",Promise.all(f.map(h=>Tr(r,h,t)))),m instanceof g)return{...a,
checkout:p,unread:m};let w=new Map(f.map((h,O)=>[h,m[O]])),v=h=>h?.toString("latin1"),_=h=>v(h)?.replaceAll(`\r
`,`
`),y=f.filter(h=>(0,J.existsSync)((0,$e.join)(c,h))&&_((0,J.readFileSync)((0,$e.join)(c,h)))===_(w.get(h)));if(s.every(({name:h,before:O})=>v(O)===v(w.get(h))))return{report:e,misfits:[],same:y,checkout:p};
let{rebased:C}=await Promise.resolve().then(()=>S(require("./lazy-check-ORTY5PWU.js"))).then(h=>h.part1),N=[],G=h=>{let O=C(h,w);return Array.isArray(O)?(N.push(...O),h):O},lt=e.plans.map(({fix:h,...O})=>({
...O,fix:h&&{...h.status==="declined"?h:G(h),inCode:h.inCode&&G(h.inCode)}}));return{report:{...e,plans:lt},misfits:(0,u.z)(N),same:y,checkout:p}}var Ur=/\.(tf|tofu|tfvars)(\.json)?$|\.(tf|tofu)test\.(hcl|json)$/,
Rr=/(^|\/)(\.\.|\.git|\.github|\.terraform)\//,xr="Keep resources that a change of order would destroy",Ze=u.o`The branch has moved since the label was added, and the fix was made for the older commit.`;
function Ar(e,t,r){if(!e?.files.length)return t?u.o`This fix needs state moves, which only a person can run.`:u.o`There is no fix for these findings that a commit could carry.`;if(e.status!=="checked")
return u.o`Terraform has not checked this fix. Let the action make the plan, or set ${"verify: true"}.`;let n=e.files.map(({name:a})=>a),i=n.filter(a=>!Ur.test(a)||Rr.test(a));if(i.length)return u.o`The fix changes ${(0,u.s)(
i)}, and only Terraform files are committed.`;let s=n.filter(a=>r.includes(a));return s.length?u.o`The branch has to be updated first: it differs from what was planned in ${(0,u.s)(s)}.`:void 0}function Xe({
report:e,misfits:t},r){if(r.isFromFork)return{refusal:u.o`The branch is in a fork, and nothing is ever committed to a fork.`};let n=[],i=[],s;for(let{name:a,fix:o,findings:l}of e.plans){if(!l.length)continue;
let c=(0,b.b)(o),p=Ar(c,o!==void 0&&o.status!=="declined"&&!!o.script,t),d=n.flatMap(({files:m})=>m.map(w=>w.name)),f=c!==void 0&&!p&&!c.files.some(m=>d.includes(m.name));f&&n.push(c),(!f||o?.status===
"declined")&&i.push(a),s??=p}return n.length?{offers:n,left:i}:{refusal:s??u.o`No plan could be made, so there is no fix.`}}async function qr(e,t){let{report:r}=e;if(!(0,k.a)(r).length&&!r.plans.some(
({error:l})=>l)){E("There are no findings, so there is no fix to commit.");return}let n=await Br(e,t);if("refusal"in n)return x((0,u.u)(u.o`The fix was not committed. ${n.refusal}`)),n;E((0,u.u)(u.o`The fix is committed as ${n.
commit}. This run still judges the commit that it planned.`));let{repository:i,number:s,label:a}=t,o=await U("take the fix label off","pull-requests: write",Ft(i,s,a));return o instanceof g&&x(`Could \
not ${o.what}. ${o.why}`),n}async function Br(e,{repository:t,pull:r,label:n,head:i,sender:s}){if(r.sha!==i)return{refusal:Ze};let a=Xe(e,r);if("refusal"in a)return a;let o=a.offers.flatMap(m=>m.files),
{checkout:l}=e;if(o.some(({path:m,name:w})=>m!==(0,ot.join)(l?.top??"",w))||l?.commit&&!l.contains(i))return{refusal:u.o`The checkout that the fix was made in does not contain the branch's head.`};if(e.
unread)return{refusal:et(e.unread,r.branch)};let c=u.o`Asked for ${s?u.o`by ${s} `:[]}with the label ${n}.`,p=[...a.offers.map(({summary:m})=>m),c].map(m=>(0,u.u)(m)).join(`

`),[d,f]=await Promise.all([U("commit the fix","contents: write",Or(t,{branch:r.branch,parent:i,headline:xr,body:p,files:o})),ne(t)]);return d instanceof g?{refusal:et(d,r.branch)}:{commit:d,files:o.map(
({name:m})=>m),left:a.left,startsChecks:f!==H}}function et(e,t){let r=`${M(e.error)} ${(0,u.g)(e.error)}`;return/STALE_DATA|Expected branch to point to/i.test(r)?Ze:/RULE_VIOLATION|protected branch|branch protection|rule violations/i.
test(r)?u.o`The branch ${t} is protected against this commit. Apply the patch by hand, or let the token's app bypass the rule.`:e.isForbidden?(0,u.p)(e.why):u.o`${e.why}`}var V=({comments:e})=>e instanceof
g?[]:e;function be({inputs:e},t,{report:r,closing:n}){let i=W(t),s={name:e.label,isSet:t.isLabelSet,by:i?.by,commit:i?.commit};return{report:Ve(r,i?[i.findings]:[]),closing:{...n,label:s}}}async function Lr(e,t,r){
let n=await ge(e,t,we(e,t,r.report)),i={...be(e,n,r),commentId:V(t)[0]?.id};if(e.event.name==="merge_group"){let a=W(n)?.findings;a?.ids.length&&n.record==="none"&&x("This pull request can have no com\
ment, so its label accepts all that the merge queue finds.");let o=(0,k.c)(i.report)==="block"&&n.run.findings.ids.length>0?await _r(e,t.number,r.report):[];return{...i,report:Ve(r.report,[...a?[a]:[],
...o])}}if(!Fr(e,t,n))return i;let s=await tt(e,t,n,r);if(s instanceof g){if(I(s),!s.isForbidden)return i;let a=await ge(e,t,{...n,canComment:!1});return{...be(e,a,r),commentId:i.commentId}}return s.isNews?
Hr(e,t.number,n,r,s):(await ve(e,V(t).slice(1)),s)}function Fr({inputs:e,event:t},{pull:r,comments:n},{run:i}){if(e.commenting==="never"||n instanceof g)return!1;let s=r instanceof g?t.pull?.isClosed:
r.isClosed;s?E("The pull request is closed, so it is left alone."):i.isOutdated&&E("The pull request has a newer commit, so its comment is left to the run for that one.");let a=r instanceof g&&(n.length>
0||t.name==="workflow_run");return!s&&!i.isOutdated&&!a}async function tt(e,t,r,n){let{repository:i,inputs:s}=e,[a]=V(t),o=r.record==="unknown"?"none":r.record,l=n.report.plans.some(({error:G})=>G),c=mr(
o,r.run,W(r),l),p=n.closing.fix?.outcome;p&&"commit"in p&&(c.fixCommit=p.commit);let{report:d,closing:f}=be(e,r,n),m=c.shown.findings.ids.length-r.run.findings.ids.length,w={report:d,closing:{...f,unseen:m,
fixCommit:c.fixCommit}},v=ur(s,c,w);if(a&&ue(a.body,v))return{...w,body:v,commentId:a.id,isNews:!1};let _=Nt(i,t.number,s.commentKey,v,a?.id,ze(s,d)),y=await U("write the comment","pull-requests: writ\
e",_);if(y instanceof g)return y;let C=o==="none"?void 0:o.memory.shown.findings,N=c.shown.findings.ids.length>0&&c.shown.findings.digest!==C?.digest;return{...w,body:v,commentId:y,isNews:y!==void 0&&
(y!==a?.id||N)}}async function Hr(e,t,r,n,i){let s=await pe(e.repository,t,e.inputs,r.isLabelSet),[a,...o]=V(s);if(!a||s.pull instanceof g)return i;let l=we(e,s,n.report),c=({labelling:m})=>typeof m==
"object"?m.event:void 0,p=q(s.pull.labels,e.inputs.label)&&(!r.isLabelSet||c(l)!==void 0&&c(l)!==c(r)),d=a.id!==i.commentId;if(l.run.isOutdated&&(d||!ue(a.body,i.body)))return await ve(e,o.filter(({id:m})=>m===
i.commentId)),{...i,commentId:a.id};let f=d||p?I(await tt(e,s,d?l:{...l,record:r.record},n)):i;return await ve(e,o),f??{...i,commentId:a.id}}async function ve({repository:e},t){I(await U("delete a sec\
ond comment of ours","pull-requests: write",Gt(e,t)))}function ye(e,t){let{GITHUB_SERVER_URL:r,GITHUB_REPOSITORY:n,GITHUB_RUN_ID:i,GITHUB_ACTION_REPOSITORY:s,GITHUB_ACTION_REF:a}=process.env;if(!n)return;
let o=r||"https://github.com",l=s&&a&&`${s}/blob/${a}`,c=`${o}/${n}`,p=e.sha??e.defaultSha;return{url:c,runUrl:i?`${c}/actions/runs/${i}`:void 0,helpUrl:l?`${o}/${l}/docs/blocked.md`:void 0,commit:p,commitOf:d=>t?.
same.includes(d)?p:t?.checkout?.commit??p}}async function Pr(e,t,r){e.event.name==="workflow_run"&&!t&&E("No open pull request has this commit as its head, so there is no comment.");let n=I(t),i=n?await jr(
e,n,r):{report:r,closing:{site:ye(e.event)}},s=r.mode==="audit"&&e.inputs.keepsIssue;return{...i,issueNumber:s?await $r(e,i):void 0}}async function jr(e,t,r){let{repository:n,inputs:i,event:s}=e,{fixLabel:a,
settings:o}=i;Qe(t);let l=t.pull instanceof g||t.pull.isClosed?void 0:t.pull,c=a!==void 0&&q(l?.labels,a),p=a!==void 0&&P(s.label,a),d=await Cr(r,s.sha,{repository:n,workspace:o.workspace,isForCommit:p&&
c});I(d.unread),d.misfits.length&&x((0,u.u)(u.o`The branch has to be updated before the patch applies: it differs in ${(0,u.s)(d.misfits)}.`)),p&&t.pull instanceof g&&x("The fix was not committed, bec\
ause the pull request could not be read.");let{number:f}=t,m=p&&c&&l&&s.sha?await qr(d,{repository:n,number:f,pull:l,label:a,head:s.sha,sender:s.sender}):void 0,w={label:a!==void 0&&l&&s.pull&&"offers"in
Xe(d,l)?{name:a,isSet:c}:void 0,misfits:d.misfits,outcome:m};return Lr(e,t,{report:d.report,closing:{site:ye(s,d),fix:w}})}var Nr=3e3;async function Gr(e,t,r){let{settings:n,keepsIssue:i,token:s,timeoutMs:a}=e;
if(!(t.number===void 0&&t.head===void 0&&!(n.mode==="audit"&&i))){if(s)return Rt({baseUrl:ee.apiUrl,repository:r,token:s,timeoutMs:a});x("The input github-token is empty, so there is no comment and no\
 override. The verdict stands.")}}async function rt(e,t,r){let n=await U("find the pull request","pull-requests: read",Bt(e,r));return typeof n!="number"?n:pe(e,n,t,q(r.pull?.labels,t.label))}function Mr(e,t){
return e.sha||!t||e.name==="merge_group"?e:{...e,sha:e.branch===t.branch&&!t.isFromFork?e.defaultSha:t.sha}}async function Dr(){let e=tr(ee.eventName??""),t=process.env.GITHUB_REPOSITORY??"",r=At(ee,t,
e.prNumber),n=await Gr(e,r,t),i=!r.pull&&r.name!=="merge_group",s=n&&(i||e.settings.plans.length)?rt(n,e,r):void 0,a=i?await s:void 0,o=!a||a instanceof g||a.pull instanceof g?void 0:a.pull,l=Mr(r,o),
c=Date.now()+Nr,p={...e.settings,stdin:(async function*(){})(),progress:y=>{c=0,E(`> ${(0,u.i)(y)}`)}},d=l.number!==void 0||a!==void 0,f=Qt(l,o)??(d?await Zt(l,p,t):void 0),m=await(0,b.l)({...p,forbidsTerraform:f}),
w=s&&Date.now()<c;w||n?.restartClock();let v=n?await Pr({repository:n,inputs:e,event:l},await(w?s:rt(n,e,l)),m):{report:m,closing:{site:ye(l)}},{report:_}=v;for(let{error:y}of _.plans)y?.detail&&E((0,u.j)(
y.detail).replace(/^/gm,"| "));E((0,b.k)(_,!1).trimEnd()),Yt(_),nr(v,e.sarifFile),(0,k.c)(_)==="block"?Ue(`${(0,u.u)((0,b.e)(_))}.`):process.exitCode=0}process.exitCode=1,Dr().catch(e=>{Ue((0,u.i)((0,u.g)(
e))),Ce("verdict","block")});
