var Me=Object.create;var j=Object.defineProperty;var Te=Object.getOwnPropertyDescriptor;var je=Object.getOwnPropertyNames;var Ce=Object.getPrototypeOf,Ae=Object.prototype.hasOwnProperty;var Ee=(e,t)=>{for(var s in t)j(e,s,{get:t[s],enumerable:!0})},q=(e,t,s,i)=>{if(t&&typeof t=="object"||typeof t=="function")for(let a of je(t))!Ae.call(e,a)&&a!==s&&j(e,a,{get:()=>t[a],enumerable:!(i=
Te(t,a))||i.enumerable});return e};var Le=(e,t,s)=>(s=e!=null?Me(Ce(e)):{},q(t||!e||!e.__esModule?j(s,"default",{value:e,enumerable:!0}):s,e)),Se=e=>q(j({},"__esModule",{value:!0}),e);var Mt={};Ee(Mt,{a:()=>P,b:()=>R,c:()=>U,d:()=>be,e:()=>S,f:()=>B,g:()=>D,h:()=>ye,i:()=>we,j:()=>ge,k:()=>$e,l:()=>ve,m:()=>ke,n:()=>xe});module.exports=Se(Mt);var p=require("./chunk-UCCBRBCD.js"),n=require("./chunk-NVQQ3LQ7.js");
function S(e){let t=(0,p.a)(e).filter(({isLatent:o})=>!o),s=e.plans.filter(({error:o})=>o),i=e.plans.flatMap(({replacements:o})=>o).filter(({status:o})=>o!=="noted"),a=[...s.length?[n.o`${(0,n.q)(s.length,
"root module")} could not be checked`]:[],...t.length?[n.o`${(0,n.q)(t.length,"finding")}, with ${(0,n.q)((0,p.d)(t),"avoidable loss","avoidable losses")}`]:[],...i.length?[n.o`${(0,n.q)(i.length,"sub\
net or association is","subnets or associations are")} replaced`]:[]];return a.length?(0,n.r)([...a,..._(e)],"; "):e.mode==="audit"?J(e):(0,n.p)("Nothing is destroyed because of order")}function _({plans:e}){
let t=r=>e.filter(({coverage:c})=>(c?.isExample??!1)===r).flatMap(({findings:c})=>c.filter(({isLatent:m})=>m)),[s,i]=[t(!1),t(!0).length],a=s.filter(({risk:r})=>r&&r.severity!=="destroys").length,o=s.
length-a;return[...o?[n.o`${(0,n.q)(o,"place")} where the next edit can destroy something`]:[],...a?[n.o`${(0,n.q)(a,"place")} where ${(0,n.p)(o?"it":"the next edit")} rewrites other members`]:[],...i&&
!s.length?[n.o`${(0,n.q)(i,"finding")} in examples and tests only`]:[]]}function J(e){let t=_(e),s=e.plans.flatMap(({coverage:f})=>f??[]),i=s.some(({unreadFiles:f})=>f.length),a=s.some(({untried:f,unreadModules:u})=>f.
length+u.length),o=s.some(({accepted:f})=>f.length),r=(0,p.a)(e).some(({isLatent:f})=>!f)||e.plans.some(({error:f})=>f),c=`No ${o||r?"further ":""}risk was found`,m=t.length?(0,n.r)(t,"; "):(0,n.p)(i||
a?`${c} in what could be tried`:c);return i?n.o`${m}; the audit is incomplete`:m}var Fe={plan:"the plan",state:"the state",source:"the .tf files"},Oe=({evidence:e})=>n.o`Evidence: ${(0,n.s)(e.map(t=>(0,n.p)(
Fe[t])))}${(0,n.p)(e.join()==="source"?" alone":"")}.`,H=({ignored:e})=>e?[n.o`${(0,n.q)(e,"address is","addresses are")} ignored by a pattern.`]:[];function V(e){if(e.mode==="check")return e;let t=e.
plans.map(({coverage:s,...i})=>({...i,findings:i.findings.filter(({isLatent:a})=>!a),notes:[]})).filter(s=>s.error||s.findings.length||s.replacements.length||s.cautions?.length);return{...e,mode:"chec\
k",plans:t}}function Y({from:e,to:t,destroyed:s,altered:i,loses:a},o){if(e===void 0)return[`new at ${t}`,"added","added"];if(t===void 0)return[`${e} \u2192 gone`,"removed","removed"];let r=a.length?`,\
 ${a.join(" and ")} lost`:"",c=s?o(`${s} destroyed`)+r:i?o(`${i} changed in place`):"kept";return[e===t?String(e):`${e} \u2192 ${t}`,c,"kept"]}function Z(e,t){if(e.length<=t)return e;let s=e.filter(({
from:a,to:o})=>a===void 0||o===void 0),i=new Set([...s.slice(0,t/2),...e.filter(({destroyed:a,altered:o})=>a||o)].slice(0,t));return e.filter(a=>i.has(a))}var G=e=>e.flatMap(({findings:t})=>t.filter(s=>s.
risk!==void 0)),K=({plans:e})=>G(e.filter(({coverage:t})=>!t?.isExample)).sort((t,s)=>s.cost-t.cost);function x({lists:[e,...t]}){let s=e?.location?n.o` (${(0,n.P)(e.location)})`:[];return n.o`${e?.name??
(0,n.p)("A list")}${s}${t.length?n.o` and ${(0,n.q)(t.length,"more","more")}`:[]}`}function Q({reaches:e},t){let s=(0,n.z)(e.map(({root:c})=>c)),i=(0,n.z)(e.flatMap(({environment:c})=>c??[])),a=(0,n.z)(
e.flatMap(c=>c.calls)),o=(c,m)=>m.length?[n.o`the ${(0,n.p)(m.length>1?`${c}s`:c)} ${(0,n.s)(m,4)}`]:[],r=[...o("root",t?[]:s),...o("environment",i),...o("call",a)];return r.length?n.o`It reaches ${(0,n.r)(
r,"; ")}.`:[]}function F({plans:e},t){let s=new Map(e.flatMap(({coverage:a})=>a?.unreadFiles??[]).map(({file:a,why:o})=>[a,o])),i=Array.from(s,([a,o])=>n.o`${a} ${(0,n.p)(o)}`);return s.size?[n.o`The audit is incomplete: ${(0,n.q)(
s.size,"file")} could not be read. ${(0,n.s)(i,t)}.`]:[]}function X({plans:e},t){let s=e.flatMap(({coverage:l})=>l??[]),i=e.filter(({coverage:l})=>l?.isExample),a=e.filter(l=>!l.coverage?.isExample&&(0,p.b)(
l)==="pass").map(({name:l})=>l),o=new Map(s.flatMap(l=>l.accepted).map(({location:l,reason:$})=>[(0,n.P)(l),$])),r=Array.from(o,([l,$])=>n.o`${l} (${$||(0,n.p)("no reason given")})`),c=(0,n.z)(s.flatMap(
({unreadModules:l})=>l)),m=e.flatMap(({coverage:l})=>l?.isExample?[]:l?.untried??[]),f=(0,n.C)(e.map(l=>l.ignored)),u=l=>e.length>1?n.o` (${(0,n.q)(l.length,"root")})`:[],h=(0,n.w)(e.filter(l=>l.evidence.
length),l=>l.evidence.join()),d=[...(0,n.w)(e.flatMap(l=>l.notes.map($=>({plan:l,note:$}))),({note:l})=>(0,n.u)(l)).values()];return[...Array.from(h.values(),l=>n.o`${Oe(l[0])}${h.size>1?u(l):[]}`),e.
length>1&&a.length>0&&n.o`No findings in ${(0,n.q)(a.length,"root")}: ${(0,n.s)(a,t)}.`,i.length>0&&n.o`Left out here: ${(0,n.q)(i.length,"example or test","examples and tests")}, with ${(0,n.q)(G(i).
length,"finding")} of their own.`,o.size>0&&n.o`${(0,n.q)(o.size,"risk is","risks are")} accepted with ${"shiftguard:ignore"}: ${(0,n.s)(r,t)}.`,f>0&&n.o`${(0,n.q)(f,"address is","addresses are")} ignored by a pattern.`,
c.length>0&&n.o`The inside of ${(0,n.q)(c.length,"module")} is not known: ${(0,n.s)(c,t)}. After ${"terraform get"} the audit reads them.`,m.length>0&&n.o`Edits could not be tried on ${(0,n.q)(m.length,
"block")}, whose instances are unknown or too costly to work out: ${(0,n.s)((0,n.z)(m),t)}.`,...d.slice(0,t).map(l=>n.o`${l[0]?.note??[]}${e.length>1?n.o` (${(0,n.s)(l.map(({plan:$})=>$.name))})`:[]}`),
d.length>t&&n.o`${(0,n.q)(d.length-t,"more note is","more notes are")} in the JSON report.`].filter(l=>l!==!1)}var Ne=10,ee=25,te=5;function ze(e,t,s){if(e.mode!=="audit")return[];let i=m=>(0,n.u)(m,s?
f=>t("cyan",f):void 0),a=K(e),o=a.slice(0,a.length>1?Ne:0).flatMap(({risk:m},f)=>{let u=m.lists.some(({isLive:h})=>h)?(0,n.p)(" It can happen with no commit."):[];return[`${String(f+1).padStart(3)}. ${i(
x(m))}`,`     ${i(n.o`${m.edit}. ${m.loss}.${u}`)}`]}),r=({title:m,cause:f,explanation:u,hazards:h,remedy:d,risk:l})=>[`${t("yellow","WARN")} ${i(m)} [${f}]`,...[n.o`List: ${x(l)}`,u,...h,Q(l,e.plans.
length===1)].filter($=>$.length).map($=>`  ${i($)}`),`  ${t("bold","Fix:")} ${i(d)}`,""],c=a.length-ee;return[...o.length?[t("bold","The worst lists:"),...o,""]:[],...a.slice(0,ee).flatMap(r),...c>0?[
`\u2026and ${(0,n.u)((0,n.q)(c,"lesser finding"))}; the JSON report has them all.`,""]:[],...F(e,te).map(m=>`${t("yellow","CAUTION")} ${i(m)}`),...X(e,te).map(i)]}function Ie(e,t){if(!e)return[];if(e.
status==="declined"){let a=e.inCode&&n.o`The others can be mended: give ${"shiftguard fix"} an ${"--ignore"} for this one.`;return[`No patch: ${(0,n.i)(e.reason)}.`,...a?[t(a)]:[]]}let{summary:s,notes:i}=e.
inCode??e;return[t(n.o`${e.inCode?"shiftguard fix --in-code":"shiftguard fix"} can write this. ${s}`),...i.map(t)]}var ge=e=>[(0,n.u)(e.title),(0,n.u)(e.remedy),...e.pins.map(t=>(0,n.u)(ne(t))),...se(
e)],ne=({address:e,attribute:t,keep:s,isNew:i})=>n.o`Pin ${t} of ${i?n.o`the new ${e}`:n.o`${e}`} to ${s??["its present value"]}.`,se=({suggestion:e,moves:t})=>[e??"",t.map(n.ia).join(`
`)].filter(Boolean).flatMap(s=>["",...(0,n.j)(s).split(`
`)]),Pe={bold:1,red:31,green:32,yellow:33,cyan:36},Re={blocks:["red","BLOCK"],warns:["yellow","WARN"],accepted:["yellow","ACCEPTED"]},M=30,ie=100;function $e(e,t){let s=(o,r)=>t?`\x1B[${Pe[o]}m${r}\x1B[0\
m`:r,i=(0,p.c)(e),a=`${s({pass:"green",warn:"yellow",block:"red"}[i],i.toUpperCase())}: ${(0,n.u)(S(e))}.`;return`${[...V(e).plans.flatMap(o=>Ue(e,o,s,t)),...ze(e,s,t),a].join(`
`)}
`}function Ue(e,t,s,i){let a=d=>(0,n.u)(d,i?l=>s("cyan",l):void 0),o=e.plans.length>1||e.mode==="audit"?[s("bold",`== ${(0,n.i)(t.name)}`)]:[],r=[...t.error?[`${s("red","ERROR")} ${(0,n.i)(t.error.message)}`]:
[],...(t.cautions??[]).map(d=>`${s("yellow","CAUTION")} ${a(d)}`)].flatMap(d=>[d,""]);if(t.error&&!t.findings.length)return[...o,...r];let c=t.fix!==void 0&&t.fix.status!=="declined",m=[...t.notes,...H(
t)],f=Ie(t.fix,a),u=O(t.replacements.map(({address:d,reason:l})=>`  ${a(n.o`${d} ${l}`)}`)),h=t.findings.length-ie;return[...o,...r,...m.map(a),...t.findings.slice(0,ie).flatMap(d=>[...Be(d,s,a,c),""]),
...h>0?[`\u2026and ${(0,n.u)((0,n.q)(h,"more finding"))}; the JSON report has them all.`,""]:[],...f.length?[...f,""]:[],...u.length?["Other replacements, not caused by a shift:",...u,""]:[]]}var O=e=>e.
length>M?[...e.slice(0,M),`  \u2026and ${e.length-M} more`]:e;function Be(e,t,s,i){let[a,o]=Re[e.status],r=Z(e.members,M).map(u=>[(0,n.t)(u.name),...Y(u,h=>h).slice(0,2)]),c=[0,1].map(u=>Math.max(...r.
map(h=>h[u]?.length??0))),m=(u,h)=>h.length?["",u,...O(h)]:[],f=[s(e.explanation),...m("Members:",r.map(u=>`  - ${u.map((h,d)=>h.padEnd(c[d]??0)).join("   ")}`)),...m(e.isLatent?"The worst edit destro\
ys:":"Destroyed, although still wanted:",e.avoidable.map(u=>`  - ${(0,n.t)(u)}`)),...m("Changed in place:",e.altered.map(u=>`  ~ ${(0,n.t)(u)}`)),...m("The apply would also hit:",e.hazards.map(u=>`  -\
 ${s(u)}`)),"",`${t("bold","Fix:")} ${s(e.remedy)}`,...O(e.pins.map(u=>`  ${s(ne(u))}`)),...i?[]:se({...e,moves:[]}).slice(0,M*2),...!i&&(e.moves.length||e.script)?["",s(n.o`${"--format markdown"} also prints the ${[
e.script?"script":"moved blocks"]}.`)]:[]];return[`${t(a,o)} ${s(e.title)} [${e.cause}]`,...f.map(u=>u&&`  ${u}`)]}async function ve(e){if(e.mode==="audit")return(await Promise.resolve().then(()=>Le(require("./lazy-commands-B46YFJ2Y.js"))).
then(s=>s.part7)).audit(e);let t=await(0,p.l)(await(0,n.tc)(e),e,async s=>(0,p.m)(s,await(0,p.n)(s,e,!1),async(i,a)=>(0,p.k)(i,await(0,n.zc)(a,i.dir,e),(0,n.vc)(i,e))));return{mode:"check",plans:(0,p.e)(
t)}}var P={name:"shiftguard",version:"0.1.0",description:"Stops Terraform from destroying resources because a list changed order",license:"MIT",type:"module",keywords:["terraform","opentofu","github-a\
ction","count","for_each"],bin:{shiftguard:"dist/cli.js"},files:["dist","action.yml","docs"],engines:{node:">=20.19"},scripts:{bundle:"tsx scripts/bundle.ts",lint:"biome check --error-on-warnings",format:"\
biome check --write",typecheck:"tsc",test:"vitest run",record:"tsx scripts/record.ts",docs:"tsx scripts/docs.ts",soak:"tsx scripts/soak.ts",bench:"tsx scripts/bench.ts","test:quick":"vitest run --conf\
ig vitest.quick.config.ts"},devDependencies:{"@actions/core":"3.0.1","@actions/github":"9.1.1","@actions/http-client":"4.0.1","@actions/workflow-parser":"0.3.61","@biomejs/biome":"2.6.11","@grpc/grpc-\
js":"1.14.7","@grpc/proto-loader":"0.8.1","@msgpack/msgpack":"3.1.3","@octokit/rest":"22.0.1","@types/node":"20.19.43",diff:"9.0.0",esbuild:"0.28.2",execa:"9.6.1","fast-check":"4.11.1","markdown-it":"\
14.3.3",re2js:"2.10.0",tinyglobby:"0.2.17",tsx:"4.23.16",typescript:"7.1.2",vitest:"4.1.12",yaml:"2.9.1"}},R=e=>e?.inCode??(e&&e.status!=="declined"&&!e.script?e:void 0),U=e=>e.status!=="declined"&&e.
inCode?[n.o`There is another way, which needs no state moves and no override: ${"shiftguard fix --in-code"}.`]:[],De=e=>({lists:e.lists.map(({name:t,location:s,isLive:i})=>({name:t,location:s??null,live:i})),
edit:(0,n.u)(e.edit),loss:(0,n.u)(e.loss),severity:e.severity,estimate:e.isEstimate,command:e.command,reaches:e.reaches.map(({root:t,environment:s,calls:i})=>({root:t,environment:s??null,calls:i})),tried:e.
tried}),We=({isExample:e,...t})=>({example:e,...t}),ae=(e,t=[])=>({status:e.status,summary:(0,n.u)(e.summary),notes:[...e.notes,...t].map(s=>(0,n.u)(s)),findings:e.findings,patch:e.patch?.toString(),moved:e.
moves,script:e.script}),qe=e=>({...e.status==="declined"?{status:e.status,reason:e.reason}:ae(e,U(e)),inCode:e.inCode&&ae(e.inCode)});function be(e){return(0,n.k)({schemaVersion:1,mode:e.mode,verdict:(0,p.c)(
e),plans:e.plans.map(t=>({name:t.name,verdict:(0,p.b)(t),evidence:t.evidence,error:t.error?.message,findings:t.findings.map(_e),otherReplacements:t.replacements.map(({address:s,reason:i,status:a})=>({
address:s,reason:(0,n.u)(i),status:a})),ignored:t.ignored,notes:t.notes.map(s=>(0,n.u)(s)),cautions:(t.cautions??[]).map(s=>(0,n.u)(s)),fix:t.fix&&qe(t.fix),coverage:t.coverage&&We(t.coverage)}))})}var _e=e=>({
id:e.id,cause:e.cause,confidence:e.confidence,latent:e.isLatent,status:e.status,title:(0,n.u)(e.title),explanation:(0,n.u)(e.explanation),remedy:(0,n.u)(e.remedy),because:e.because.map(({rule:t,rank:s,
sentence:i})=>({rule:t,rank:s,sentence:(0,n.u)(i)})),hazards:e.hazards.map(t=>(0,n.u)(t)),triggers:e.triggers,locations:e.locations,blocks:e.blocks,avoidable:e.avoidable,altered:e.altered,intended:e.intended,
keys:Object.fromEntries(e.keys),members:e.members.map(({name:t,from:s,to:i,destroyed:a})=>({name:t,from:s??null,to:i??null,destroyed:a})),pins:e.pins.map(({address:t,attribute:s,keep:i,planned:a,isNew:o})=>({
address:t,new:o,attribute:s,keep:i??null,planned:a??null})),edits:e.forecasts.map(({edit:t,destroys:s})=>({edit:(0,n.u)(t),destroys:s})),suggestion:e.suggestion,moved:e.moves,script:e.script,risk:e.risk&&
De(e.risk)}),oe=e=>(e.match(/`+/g)??[]).reduce((t,s)=>Math.max(t,s.length),0);function Je(e){let t="`".repeat(oe(e)+1),s=t.length>1||/^ | $/.test(e)||!e?" ":"";return`${t}${s}${e}${s}${t}`}var g=e=>(0,n.u)(
e,Je),He=e=>`| ${e.map(t=>t.replace(/(\\*)\|/g,"$1$1\\|")).join(" | ")} |`,N=(e,t)=>[e,e.map(()=>"---"),...t].map(He).join(`
`);function C(e,t){let s="`".repeat(Math.max(3,oe(t)+1));return`${s}${e}
${(0,n.j)(t.replace(/\n$/,""))}
${s}`}var y=(e,t)=>`<details><summary>${e}</summary>

${t}

</details>`;function w(e,t){let s=e.length>t?[`\u2026and ${g((0,n.q)(e.length-t,"more","more"))}`]:[];return[...e.slice(0,t).map(g),...s].map(i=>`- ${i}`).join(`
`)}var Ve=e=>[...e].slice(0,60).join("").replace(/[^A-Za-z0-9 .,/-]/gu,t=>`#${t.codePointAt(0)};`);function Ye(e){let t=(i,a)=>[`  subgraph ${a}`,...e.filter(o=>o[i]!==void 0).sort((o,r)=>(o[i]??0)-(r[i]??
0)).map(o=>`    ${i}${o[i]}["${o[i]} \xB7 ${Ve(o.name)}"]`),"  end"],s=e.filter(({from:i,to:a})=>i!==void 0&&a!==void 0).map(({from:i,to:a,destroyed:o})=>`  from${i} ${o?"== rebuilt ==>":"-->"} to${a}`);
return C("mermaid",["flowchart LR",...t("from","Today"),...t("to","Planned"),...s].join(`
`))}var Ze=6e4,Ge=[{rows:10,told:25,named:150,listed:20},{rows:10,told:20,named:100,listed:10},{rows:10,told:10,named:60,listed:5},{rows:10,told:5,named:20,listed:3},{rows:10,told:0,named:0,listed:2},
{rows:3,told:0,named:0,listed:2},{rows:0,told:0,named:0,listed:0}];function Ke(e,{limit:t=Ze,elsewhere:s},i){let a=V(e),o=a.plans.length?`${i(a,Math.floor(t*2/3))}
`:"";if(e.plans.every(({error:c,findings:m})=>c&&!m.length)&&o)return o;let r="";for(let c of Ge)if(r=`${o}${Qe(e,c,s??n.o`${"--format json"} gives everything.`).join(`

`)}
`,Buffer.byteLength(r)<=t)break;return r}function Qe(e,{rows:t,told:s,named:i,listed:a},o){let r=K(e),c=r.slice(s,i).map(({title:h,risk:d})=>n.o`${h}: ${x(d)}`),m=r.length-Math.max(i,t),f=r.slice(0,t).
map(({risk:h},d)=>[String(d+1),...[x(h),h.edit,h.loss].map(g),h.lists.some(({isLive:l})=>l)?"**Yes**":"No"]),u=a?X(e,Math.min(a,5)):[];return[`### ${(0,p.c)(e)==="pass"?"\u2705":"\u26A0\uFE0F"} ${g(J(
e))}`,...f.length?[N(["","List","Edit","What is lost","Without a commit"],f)]:[],...a?F(e,a).map(h=>`> \u26A0\uFE0F ${g(h)}`):[],...r.slice(0,s).flatMap((h,d)=>Xe(h,d+1,a,e.plans.length===1)),...c.length?
[y(g((0,n.q)(c.length,"lesser finding")),w(c,c.length))]:[],...m>0?[g(n.o`${(0,n.q)(m,"more finding is","more findings are")} left out here. ${o}`)]:[],...u.length?["---",w(u,u.length)]:[]]}function Xe(e,t,s,i){
let{title:a,explanation:o,hazards:r,remedy:c,risk:m,avoidable:f,because:u,suggestion:h}=e,d=Q(m,i),l=(b,v)=>v.length?[b,w(v,s)]:[],$=[...l("Edits that do harm:",u.map(({sentence:b})=>b)),...l("Lists:",
m.lists.length>1?m.lists.map(b=>x({...m,lists:[b]})):[]),...l("Destroyed by the worst edit:",f.map(b=>n.o`${b}`))];return[`#### ${t}. ${g(a)}`,g([o,...r,...d.length?[d]:[]].flatMap((b,v)=>v?[" ",...b]:
b)),`**Fix:** ${g(c)}`,...h&&h.length<s*200?[C("hcl",h)]:[],...$.length?[y("Details",$.join(`

`))]:[]]}var B=e=>!/^\/|(^|\/)(\.\.|\.terraform|\.terragrunt-cache)\//.test(e);function et(e,t,s){let i=e?.commitOf(t);if(!e||!i||!B(t))return;let a=Array.from(Buffer.from(t),o=>{let r=String.fromCharCode(
o);return/[\w./-]/.test(r)?r:`%${o.toString(16).toUpperCase().padStart(2,"0")}`});return`${e.url}/blob/${i}/${a.join("")}#L${s}`}var z=(e,t)=>e.flatMap(s=>{let i=typeof s=="string"?null:/^(.+\.(?:tf|tofu|tfvars|hcl)(?:\.json)?):(\d+)$/s.
exec(s.data),a=i&&et(t,i[1],i[2]);return a?["[",s,`](${a})`]:[s]});function A(e,t){let s=n.o`${e.slice(0,7)}`;return t?n.o`[${s}](${(0,n.p)(`${t.url}/commit/${e}`)})`:s}var re=e=>e.flatMap(t=>t?g(t):[]),
tt=(e,t)=>re([it(t),ot(e,t)]),nt=(e,t,s)=>re([t.fix?.outcome?void 0:st(e,t,s),at(t),rt(e,t)]);function st(e,{fix:t,site:s},i){let{label:a,misfits:o=[]}=t??{},r=e.plans.flatMap(({fix:h})=>R(h)??(h&&h.status!==
"declined"?h:[])).filter(({files:h})=>h.length),c=`shiftguard fix ${e.plans.some(({fix:h})=>h?.inCode)?"--in-code ":""}--write`,m=(0,n.p)("**To get the fix,**");if(!r.length){let h=e.plans.some(({findings:d,
fix:l,evidence:$})=>d.length&&!l&&!$.includes("source"));return s&&h&&e.mode==="check"?n.o`${m} run ${c} in the root module. This job has no source to make a patch from.`:void 0}if(a)return a.isSet?n.o`${m} remove the label ${a.
name} and add it again. The fix is then committed to this branch.`:n.o`${m} add the label ${a.name}. The fix is then committed to this branch.`;let f=o.filter(h=>r.some(({files:d})=>d.some(l=>l.name===
h)));if(f.length)return n.o`${m} update the branch first: the patch was made with the base merged in, and the branch differs in ${(0,n.s)(f)}.`;if(!i||r.some(({patch:h})=>!h))return n.o`${m} run ${c} in the root module.`;
let u=r.some(({patch:h})=>h?.includes(`\r
`))?"git apply --ignore-whitespace":"git apply";return n.o`${m} save the patch and run ${u} on it, or run ${c}.`}function it({fix:e,site:t}){let{label:s,outcome:i}=e??{};if(!i)return;if("refusal"in i){
let r=s?n.o` To try again, remove the label ${s.name} and add it again.`:[];return n.o`**The fix was not committed.** ${i.refusal}${r}`}let a=i.startsChecks?"The checks start again by themselves.":"To\
 start the checks again, approve the waiting run on this pull request, or push another commit: GitHub holds them for a commit made with the workflow's token.",o=i.left.length?n.o` Findings are left in ${(0,n.s)(
i.left)}.`:[];return n.o`**The fix is committed** as ${A(i.commit,t)}, in ${(0,n.s)(i.files,6)}.${o} ${(0,n.p)(a)} The next plan decides, and what follows is from before the fix.`}var at=({unseen:e})=>e&&
e>0?n.o`This run could not look for ${(0,n.q)(e,"finding")} that an earlier one reported. They stay on record, and this comment's edit history shows them.`:void 0;function ot(e,{label:t,site:s}){let i=(0,p.a)(
e).filter(({status:u})=>u==="accepted"),a=e.plans.flatMap(u=>u.replacements).filter(({status:u})=>u==="accepted");if(!t||!(i.length||a.length))return;let o=(0,n.q)((0,p.d)(i),"avoidable loss","avoidab\
le losses"),r=(0,n.s)([...i.length?[n.o`${(0,n.q)(i.length,"finding")} with ${o}`]:[],...a.length?[(0,n.q)(a.length,"other replacement")]:[]]),c=t.by?n.o` by ${t.by}`:[],m=t.commit?n.o` on commit ${A(
t.commit,s)}`:[],f=(0,p.c)(e)==="block"?"The rest still blocks.":"The merge is not blocked.";return n.o`Accepted with the label ${t.name}${c}${m}: ${r}, marked ☑️. ${(0,n.p)(f)}`}function rt({plans:e},{
label:t,fix:s}){let i=e.some(({error:a,findings:o,replacements:r})=>!a&&[...o,...r].some(({status:c})=>c==="blocks"));if(!(!t||!i||s?.outcome&&"commit"in s.outcome))return t.isSet?n.o`The label ${t.name} accepts only what had been reported when it was set. To accept what is marked ⛔, remove the label and add it again.`:
n.o`Meant to do this? Add the label ${t.name}.`}function D(e,{site:t,fixCommit:s,fix:i,label:a}){if(!t?.commit&&!t?.runUrl)return"";let o=t.commit?n.o` commit ${A(t.commit,t)}`:(0,n.p)(" this"),r=t.runUrl?
(0,n.p)(` in [this run](${t.runUrl})`):[],c=s&&!i?.outcome?n.o` It committed a fix as ${A(s,t)}.`:[],m=a&&t.helpUrl&&(0,p.c)(e)==="block"?(0,n.p)(` [What can I do?](${t.helpUrl})`):[];return g(n.o`\n<sub>shiftguard checked${o}${r}.${c}${m}</sub>\n`)}
var lt=24;function E(e,t,s,i){if(!s)return[];let a=s.length<=i.code?C(t,s):void 0;return a&&(t!=="diff"||a.includes(s.replace(/\n$/,"")))?[y(e,a)]:(i.omissions.add(e.replace(/<\/?code>/g,"`").replace(
/^./,o=>o.toLowerCase())),[])}var dt=30;function le(e,t){let s=e.slice(0,t.code/dt+1);return E("The <code>moved</code> blocks","hcl",s.map(n.ia).join(`

`),t)}var de=(e,t)=>E("The state-move script","bash",e,t),ct=(e,t)=>e&&e.length<=t.code&&e.split(`
`).length<=lt?[C("hcl",e)]:E("The suggested <code>for_each</code>","hcl",e,t);function mt(e,t){if(!e)return[];let s=e.inCode??e;if(s.status==="declined")return[g(n.o`No patch is offered: ${s.reason}`)];
let i=E("The patch","diff",s.patch?.toString(),t),a=e.status==="declined"?n.o`The patch mends ${(0,n.q)(s.findings.length,"finding")} only. For the rest there is none: ${e.reason}. `:[];return[g([...a,
...s.proof]),...s.notes.length?[w(s.notes,10)]:[],...i.length?i:le(s.moves,t),...de(s.script,t)]}var ht=(e,t,s,i)=>[`**Fix:** ${g(e.remedy)}`,...ct(e.suggestion,t),...i,...s?[]:[...le(e.moves,t),...de(
e.script,t)]],ut=10,L=({status:e})=>({blocks:"\u26D4",warns:"\u26A0\uFE0F",accepted:"\u2611\uFE0F"})[e],T=e=>e===void 0?"(sensitive)":g(n.o`${e}`),ft={plan:"The plan says so",experiment:"Tried on the \
source","rule-of-thumb":"A rule of thumb"},pt=({rule:e,rank:t,sentence:s})=>n.o`${s} (${(0,n.p)(ft[t])}: ${e})`;function gt(e,t,s,i){let{members:a,pins:o,hazards:r}=e,c=Z(a,t.rows),m=[c.length>0&&N(["\
Member","Position","Planned",e.suggestion?"With stable keys":"Once fixed"],c.map(d=>[T(d.name),...Y(d,l=>`**${l}**`)])),o.length>0&&N(["Resource","Argument","Planned","Pin to"],o.slice(0,t.rows).map(d=>[
T(d.address)+(d.isNew?" (new)":""),T(d.attribute),T(d.planned),T(d.keep)]))].filter(d=>d!==!1);(c.length<a.length||o.length>t.rows)&&t.omissions.add("some table rows");let f=(d,l)=>(l.length>t.listed&&
t.omissions.add("some addresses"),l.length&&t.listed?[`${d}

${w(l.map(($,b)=>b<t.listed?z(n.o`${$}`,t.site):[]),t.listed)}`]:[]),u=[...f("Destroyed, although still wanted:",e.avoidable),...f("Changed in place:",e.altered),...f("Meant to go:",e.intended),...f("\
Written at:",e.locations.map(({file:d,line:l})=>`${d}:${l}`))],h=a.length>1&&a.length<=ut&&t.code>2e3;return[g(z(e.explanation,t.site)),...m,...ht(e,t,s,i),...r.length?[y(`What the apply would also hi\
t (${r.length})`,w(r,10))]:[],...u.length?[y(`Affected resources (${e.avoidable.length+e.altered.length})`,u.join(`

`))]:[],...e.because.length&&t.listed?[y("Why shiftguard thinks so",w(e.because.map(d=>z(pt(d),t.site)),10))]:[],...h?[y("Old and new positions",Ye(a))]:[]]}var ce={pass:"\u2705",warn:"\u26A0\uFE0F",block:"\
\u26D4"};function*$t(e,t,s){let i=s.isOneOfMany?"#####":"####";s.isOneOfMany&&(yield`#### ${ce[(0,p.b)(e)]} ${g(n.o`${e.name}`)}`),yield*yt(e),yield*(e.cautions??[]).map(d=>`> \u26A0\uFE0F **Caution:** ${g(
d)}`),yield*[...e.notes,...H(e)].map(g);let a=e.findings.filter(d=>s.told.has(d)),o=e.fix?.inCode??(e.fix?.status==="declined"?void 0:e.fix),r=new Set(o?.findings),c=()=>a.length?mt(bt(e.fix),t):[],m=e.
findings.length===1;for(let d of a)d!==s.leading&&(yield`${i} ${L(d)} ${g(d.title)}`),yield*gt(d,t,r.has(d.id),m?c():[]);let f=e.findings.filter(d=>!s.told.has(d)&&s.named.has(d)),u=d=>`- ${L(d)} ${g(
n.o`${d.title}: ${d.avoidable[0]??d.blocks[0]??""}`)}`;f.length&&(yield f.map(u).join(`
`));let h=m?[]:c();h.length&&(yield`${i} ${r.size<e.findings.length?"The fix":"One fix for all of these"}`),yield*h,yield*vt(e,t)}function vt({replacements:e},t){if(!e.length)return[];let s=e.map(({address:a,
reason:o,status:r})=>n.o`${(0,n.p)(r==="noted"?"":`${L({status:r})} `)}${a} ${o}`),i=w(s,Math.min(Math.max(t.listed,3),100));return e.some(({status:a})=>a!=="noted")?[`With \`fail-on: any-replacement\`,\
 these count too:

${i}`]:[y(`Other replacements, not caused by a shift (${s.length})`,i)]}function bt(e){let t=s=>s.patch?.includes(`\r
`)?{...s,patch:Buffer.from(s.patch.toString("latin1").replaceAll(`\r
`,`
`),"latin1")}:s;return e&&{...e.status==="declined"?e:t(e),inCode:e.inCode&&t(e.inCode)}}function yt({error:e,findings:t}){return e?[g(t.length?n.o`The plan also failed, so it does not pass, with or without a label: ${e.
message}`:n.o`It could not be checked, so it does not pass: ${e.message}`)]:[]}var k=Number.POSITIVE_INFINITY,me=[{rows:30,listed:k,code:k,told:k,named:k},{rows:20,listed:50,code:45e3,told:k,named:k},
{rows:12,listed:20,code:15e3,told:200,named:2e3},{rows:12,listed:20,code:15e3,told:10,named:100},{rows:12,listed:10,code:6e3,told:3,named:50},{rows:6,listed:0,code:0,told:1,named:10},{rows:0,listed:0,
code:0,told:0,named:0}];function ye(e,t={}){let s=D(e,t.closing??{}),i=t.limit?{...t,limit:t.limit-Buffer.byteLength(s)}:t;return e.mode==="audit"?Ke(e,i,(a,o)=>he(a,{...t,limit:o}))+s:he(e,i)+s}function he(e,t){
for(let s of me){let i=ue(t.limit??k,fe(e,s,t));if(i)return i}return ue(k,fe(e,me.at(-1),t))}function ue(e,t){let s=[],i=-1;for(let a of t){if(i+=Buffer.byteLength(a)+2,i>e)return;s.push(a)}return`${s.
join(`

`)}
`}function*fe(e,t,{closing:s={},elsewhere:i}){let a={...t,omissions:new Set,site:s.site},o=(0,p.a)(e),r=e.plans.length>1,[c]=o.length===1&&!r?o:[],m=new Set(o.slice(0,t.told)),f=new Set(o.slice(0,t.named)),
u=v=>(0,p.b)(v)==="pass"&&r&&!v.replacements.length&&!v.cautions?.length,h=e.plans.filter(v=>!u(v)),d=h.slice(0,t.named);m.size<o.length&&a.omissions.add(`the details of ${g((0,n.q)(o.length-m.size,"f\
inding"))}`),d.length<h.length&&a.omissions.add(g((0,n.q)(h.length-d.length,"root module")));let l=c&&(c.status==="blocks"||(0,p.c)(e)!=="block")?c:void 0;yield l?`### ${L(l)} ${g(l.title)}`:`### ${ce[(0,p.c)(
e)]} ${g(S(e))}`,yield*tt(e,s);let $=!1;for(let v of d)for(let W of $t(v,a,{isOneOfMany:r,leading:l,told:m,named:f}))$||=/^`{3,}diff$/m.test(W),yield W;let b=e.plans.filter(u).map(({name:v})=>v);if(b.
length&&(yield g(n.o`No findings in ${(0,n.s)(b,5)}.`)),a.omissions.size){let v=i??n.o`${"--format json"} gives everything.`;yield g(n.o`Left out here: ${(0,n.s)([...a.omissions].map(n.p),9)}. ${v}`)}
yield*nt(e,s,$)}var pe={"index-shift":["An object's identity turns up at another position, so Terraform rebuilds it.","Use stable for_each keys and moved blocks."],"derived-value":["A range is compute\
d from the number or order of members.","Pin the present ranges."],rekeyed:["The same object is deleted under one address and created under another.","Add moved blocks."],"unknown-value":["A replace-f\
orcing argument is unknown, although what it points at survives.","Make the value known at plan time."],"positional-pick":["A resource takes whatever comes first, and the first can change.","Pick by k\
ey."],"reordered-list":["A replace-forcing list holds the same members in a new order.","Restore the order."]},wt=25e3;function we(e){let t=n.ka.map(r=>({id:r,shortDescription:{text:`Resources are des\
troyed by ${p.f[r]}`},fullDescription:{text:pe[r][0]},help:{text:pe[r][1]}})),s=e.plans.flatMap(({name:r,error:c})=>c?[{level:"error",message:{text:I(`${r}: ${c.message}`)}}]:[]),i=F(e,10).map(r=>({level:"\
warning",message:{text:I((0,n.u)(r))}})),a=new Map,o={tool:{driver:{name:"shiftguard",version:P.version,rules:t}},invocations:[{executionSuccessful:!s.length,toolExecutionNotifications:[...s,...i]}],results:e.
plans.filter(({coverage:r})=>!r?.isExample).flatMap(r=>r.findings.map(c=>xt(r,c,kt(r,c,a)))).slice(0,wt)};return(0,n.k)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[o]})}
var I=e=>e.replace(/\]\(/g,"\\](");function kt({name:e,evidence:t},{id:s,cause:i,blocks:a},o){let r=t.join()==="source"?s:(0,n.M)(e,i,a[0]??s);return o.set(r,(o.get(r)??0)+1),`${r}:${o.get(r)}`}function xt(e,t,s){
let{file:i,line:a}=t.locations[0]??{file:e.anchor,line:1},o=i.split("/").map(encodeURIComponent).join("/");return{ruleId:t.cause,level:t.status==="blocks"?"error":t.risk?.severity==="rewrites"?"note":
"warning",message:{text:I((0,n.u)([...t.title,". ",...t.explanation," ",...t.remedy]))},locations:[{physicalLocation:{artifactLocation:{uri:o},region:{startLine:a}}}],partialFingerprints:{"shiftguard/\
v1":t.id,primaryLocationLineHash:s}}}var ke=["shift","any-replacement","never"],xe=["auto","plan","source"];0&&(module.exports={a,b,c,d,e,f,g,h,i,j,k,l,m,n});
module.exports={...module.exports};
