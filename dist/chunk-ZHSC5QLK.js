var se=Object.create;var j=Object.defineProperty;var ae=Object.getOwnPropertyDescriptor;var ne=Object.getOwnPropertyNames;var oe=Object.getPrototypeOf,re=Object.prototype.hasOwnProperty;var ie=(e,t)=>{for(var s in t)j(e,s,{get:t[s],enumerable:!0})},F=(e,t,s,o)=>{if(t&&typeof t=="object"||typeof t=="function")for(let n of ne(t))!re.call(e,n)&&n!==s&&j(e,n,{get:()=>t[n],enumerable:!(o=
ae(t,n))||o.enumerable});return e};var le=(e,t,s)=>(s=e!=null?se(oe(e)):{},F(t||!e||!e.__esModule?j(s,"default",{value:e,enumerable:!0}):s,e)),de=e=>F(j({},"__esModule",{value:!0}),e);var Ee={};ie(Ee,{a:()=>P,b:()=>H,c:()=>L,d:()=>Q,e:()=>X,f:()=>Z,g:()=>q,h:()=>G,i:()=>ee,j:()=>te});module.exports=de(Ee);var w=require("./chunk-VAUP25Y2.js"),h=require("./chunk-GZBTPQNL.js"),a=require("./chunk-LDYOYV2H.js"),
v=require("./chunk-DTKYXOCK.js");function L(e){let t=(0,h.a)(e),[s,o]=[t.filter(({isLatent:c})=>!c),t.filter(({isLatent:c})=>c)],n=e.plans.filter(({error:c})=>c),r=e.plans.flatMap(({replacements:c})=>c).
filter(({status:c})=>c!=="noted"),d=[...n.length?[a.a`${(0,a.c)(n.length,"root module")} could not be checked`]:[],...s.length?[a.a`${(0,a.c)(s.length,"finding")}, with ${(0,a.c)((0,h.d)(s),"avoidable\
 loss","avoidable losses")}`]:[],...r.length?[a.a`${(0,a.c)(r.length,"subnet or association is","subnets or associations are")} replaced`]:[],...o.length?[a.a`${(0,a.c)(o.length,"place")} where the next edit can destroy something`]:
[]];return d.length?(0,a.d)(d,"; "):(0,a.b)(e.mode==="audit"?"No edit of a list would destroy its neighbours":"Nothing is destroyed because of order")}var ce={plan:"the plan",state:"the state",source:"\
the .tf files"},O=({evidence:e})=>a.a`Evidence: ${(0,a.e)(e.map(t=>(0,a.b)(ce[t])))}${(0,a.b)(e.join()==="source"?" alone":"")}.`,R=({ignored:e})=>e?[a.a`${(0,a.c)(e,"address is","addresses are")} ignored by a pattern.`]:
[];function z({from:e,to:t,destroyed:s,altered:o,loses:n},r){if(e===void 0)return[`new at ${t}`,"added","added"];if(t===void 0)return[`${e} \u2192 gone`,"removed","removed"];let d=n.length?`, ${n.join(
" and ")} lost`:"",c=s?r(`${s} destroyed`)+d:o?r(`${o} changed in place`):"kept";return[e===t?String(e):`${e} \u2192 ${t}`,c,"kept"]}function I(e,t){if(e.length<=t)return e;let s=e.filter(({from:n,to:r})=>n===
void 0||r===void 0),o=new Set([...s.slice(0,t/2),...e.filter(({destroyed:n,altered:r})=>n||r)].slice(0,t));return e.filter(n=>o.has(n))}function me(e,t){return e?e.status==="declined"?[`No patch: ${(0,v.a)(
e.reason)}.`]:[t(a.a`${"shiftguard fix"} can write this. ${e.summary}`),...e.notes.map(t)]:[]}var Z=e=>[(0,a.g)(e.title),(0,a.g)(e.remedy),...e.pins.map(t=>(0,a.g)(C(t))),...B(e)],C=({address:e,attribute:t,
keep:s,isNew:o})=>a.a`Pin ${t} of ${o?a.a`the new ${e}`:a.a`${e}`} to ${s??["its present value"]}.`,B=({suggestion:e,moves:t})=>[e??"",t.map(a.s).join(`
`)].filter(Boolean).flatMap(s=>["",...(0,v.b)(s).split(`
`)]),pe={bold:1,red:31,green:32,yellow:33,cyan:36},ue={blocks:["red","BLOCK"],warns:["yellow","WARN"],accepted:["yellow","ACCEPTED"]},k=30,_=100;function q(e,t){let s=(r,d)=>t?`\x1B[${pe[r]}m${d}\x1B[0m`:
d,o=(0,h.c)(e),n=`${s({pass:"green",warn:"yellow",block:"red"}[o],o.toUpperCase())}: ${(0,a.g)(L(e))}.`;return`${[...e.plans.flatMap(r=>he(e,r,s,t)),n].join(`
`)}
`}function he(e,t,s,o){let n=m=>(0,a.g)(m,o?b=>s("cyan",b):void 0),r=e.plans.length>1||e.mode==="audit"?[s("bold",`== ${(0,v.a)(t.name)}`)]:[];if(t.error)return[...r,`${s("red","ERROR")} ${(0,v.a)(t.error.
message)}`,""];let d=t.fix!==void 0&&t.fix.status!=="declined",c=[...e.mode==="audit"?[O(t)]:[],...t.notes,...R(t)],g=me(t.fix,n),f=S(t.replacements.map(({address:m,reason:b})=>`  ${n(a.a`${m} ${b}`)}`)),
i=t.findings.length-_;return[...r,...c.map(n),...t.findings.slice(0,_).flatMap(m=>[...ge(m,s,n,d),""]),...i>0?[`\u2026and ${(0,a.g)((0,a.c)(i,"more finding"))}; the JSON report has them all.`,""]:[],...g.
length?[...g,""]:[],...f.length?["Other replacements, not caused by a shift:",...f,""]:[]]}var S=e=>e.length>k?[...e.slice(0,k),`  \u2026and ${e.length-k} more`]:e;function ge(e,t,s,o){let[n,r]=ue[e.status],
d=I(e.members,k).map(i=>[(0,a.f)(i.name),...z(i,m=>m).slice(0,2)]),c=[0,1].map(i=>Math.max(...d.map(m=>m[i]?.length??0))),g=(i,m)=>m.length?["",i,...S(m)]:[],f=[s(e.explanation),...g("Members:",d.map(
i=>`  - ${i.map((m,b)=>m.padEnd(c[b]??0)).join("   ")}`)),...g(e.isLatent?"The worst edit destroys:":"Destroyed, although still wanted:",e.avoidable.map(i=>`  - ${(0,a.f)(i)}`)),...g("Changed in place\
:",e.altered.map(i=>`  ~ ${(0,a.f)(i)}`)),...g("The apply would also hit:",e.hazards.map(i=>`  - ${s(i)}`)),"",`${t("bold","Fix:")} ${s(e.remedy)}`,...S(e.pins.map(i=>`  ${s(C(i))}`)),...o?[]:B({...e,
moves:[]}).slice(0,k*2),...!o&&(e.moves.length||e.script)?["",s(a.a`${"--format markdown"} also prints the ${[e.script?"script":"moved blocks"]}.`)]:[]];return[`${t(n,r)} ${s(e.title)} [${e.cause}]`,...f.
map(i=>i&&`  ${i}`)]}async function G(e){if(e.mode==="audit")return(await Promise.resolve().then(()=>le(require("./audit-I7YNZEHM.js")))).audit(e);let t=await(0,w.b)(await(0,a.Y)(e),e,async s=>(0,w.c)(
s,await(0,a.ma)(s,e,!1),async(o,n)=>(0,w.a)(o,await(0,h.w)(n,o.dir,e),e)));return{mode:"check",plans:(0,h.e)(t)}}var P={name:"shiftguard",version:"0.1.0",description:"Stops Terraform from destroying r\
esources because a list changed order",license:"MIT",type:"module",keywords:["terraform","opentofu","github-action","count","for_each"],bin:{shiftguard:"dist/cli.js"},files:["dist","action.yml","docs"],
engines:{node:">=20.19"},scripts:{bundle:"tsx scripts/bundle.ts",lint:"biome check --error-on-warnings",format:"biome check --write",typecheck:"tsc",test:"vitest run",record:"tsx scripts/record.ts",docs:"\
tsx scripts/docs.ts",soak:"tsx scripts/soak.ts",bench:"tsx scripts/bench.ts"},devDependencies:{"@actions/core":"3.0.1","@actions/github":"9.1.1","@actions/http-client":"4.0.1","@actions/workflow-parse\
r":"0.3.61","@biomejs/biome":"2.6.11","@grpc/grpc-js":"1.14.7","@grpc/proto-loader":"0.8.1","@msgpack/msgpack":"3.1.3","@octokit/plugin-retry":"8.1.1","@octokit/plugin-throttling":"11.0.5","@octokit/r\
est":"22.0.1","@tree-sitter-grammars/tree-sitter-hcl":"1.2.0","@types/node":"20.19.43",diff:"9.0.0",esbuild:"0.28.2",execa:"9.6.1","fast-check":"4.11.1","markdown-it":"14.3.3",tinyglobby:"0.2.17",tsx:"\
4.23.16",typescript:"7.1.2",vitest:"4.1.12","web-tree-sitter":"0.27.2",yaml:"2.9.1"}},fe=e=>e.status==="declined"?e:{status:e.status,summary:(0,a.g)(e.summary),notes:e.notes.map(t=>(0,a.g)(t)),patch:e.
patch?.toString(),moved:e.moves,script:e.script};function H(e){return(0,v.c)({schemaVersion:1,mode:e.mode,verdict:(0,h.c)(e),plans:e.plans.map(t=>({name:t.name,verdict:(0,h.b)(t),evidence:t.evidence,error:t.
error?.message,findings:t.findings.map($e),otherReplacements:t.replacements.map(({address:s,reason:o,status:n})=>({address:s,reason:(0,a.g)(o),status:n})),ignored:t.ignored,notes:t.notes.map(s=>(0,a.g)(
s)),cautions:(t.cautions??[]).map(s=>(0,a.g)(s)),fix:t.fix&&fe(t.fix)}))})}var $e=e=>({id:e.id,cause:e.cause,confidence:e.confidence,latent:e.isLatent,status:e.status,title:(0,a.g)(e.title),explanation:(0,a.g)(
e.explanation),remedy:(0,a.g)(e.remedy),because:e.because.map(({rule:t,rank:s,sentence:o})=>({rule:t,rank:s,sentence:(0,a.g)(o)})),hazards:e.hazards.map(t=>(0,a.g)(t)),triggers:e.triggers,locations:e.
locations,blocks:e.blocks,avoidable:e.avoidable,altered:e.altered,intended:e.intended,keys:Object.fromEntries(e.keys),members:e.members.map(({name:t,from:s,to:o,destroyed:n})=>({name:t,from:s??null,to:o??
null,destroyed:n})),pins:e.pins.map(({address:t,attribute:s,keep:o,planned:n,isNew:r})=>({address:t,new:r,attribute:s,keep:o??null,planned:n??null})),edits:e.forecasts.map(({edit:t,destroys:s})=>({edit:(0,a.g)(
t),destroys:s})),suggestion:e.suggestion,moved:e.moves,script:e.script}),U=e=>(e.match(/`+/g)??[]).reduce((t,s)=>Math.max(t,s.length),0);function be(e){let t="`".repeat(U(e)+1),s=t.length>1||/^ | $/.test(
e)||!e?" ":"";return`${t}${s}${e}${s}${t}`}var p=e=>(0,a.g)(e,be),ve=e=>`| ${e.map(t=>t.replace(/(\\*)\|/g,"$1$1\\|")).join(" | ")} |`,N=(e,t)=>[e,e.map(()=>"---"),...t].map(ve).join(`
`);function D(e,t){let s="`".repeat(Math.max(3,U(t)+1));return`${s}${e}
${(0,v.b)(t.replace(/\n$/,""))}
${s}`}var M=(e,t)=>`<details><summary>${e}</summary>

${t}

</details>`;function T(e,t){let s=e.length>t?[`\u2026and ${p((0,a.c)(e.length-t,"more","more"))}`]:[];return[...e.slice(0,t).map(p),...s].map(o=>`- ${o}`).join(`
`)}var ye=e=>[...e].slice(0,60).join("").replace(/[^A-Za-z0-9 .,/-]/gu,t=>`#${t.codePointAt(0)};`);function we(e){let t=(o,n)=>[`  subgraph ${n}`,...e.filter(r=>r[o]!==void 0).sort((r,d)=>(r[o]??0)-(d[o]??
0)).map(r=>`    ${o}${r[o]}["${r[o]} \xB7 ${ye(r.name)}"]`),"  end"],s=e.filter(({from:o,to:n})=>o!==void 0&&n!==void 0).map(({from:o,to:n,destroyed:r})=>`  from${o} ${r?"== rebuilt ==>":"-->"} to${n}`);
return D("mermaid",["flowchart LR",...t("from","Today"),...t("to","Planned"),...s].join(`
`))}function A(e,t,s,o,n=""){if(!s)return[];let r=t!=="diff"||D(t,s).includes(s.replace(/\n$/,""));return s.length<=o.code&&r?[M(e,n+D(t,s))]:(o.omissions.add(e.replace(/<\/?code>/g,"`").replace(/^./,
d=>d.toLowerCase())),[])}var W=(e,t)=>A("The <code>moved</code> blocks","hcl",e.map(a.s).join(`

`),t),Y=(e,t)=>A("The state-move script","bash",e,t);function ke(e,t){return e?e.status==="declined"?[p(a.a`No patch is offered: ${e.reason}`)]:[p(e.summary),...e.notes.length?[T(e.notes,10)]:[],...A(
"The patch","diff",e.patch?.toString(),t,"Save it as a file and run `git apply` on it, or run `shiftguard fix --write`.\n\n"),...W(e.moves,t),...Y(e.script,t)]:[]}var xe=(e,t,s,o)=>[`**Fix:** ${p(e.remedy)}`,
...o,...s?[]:[...A("The suggested <code>for_each</code>","hcl",e.suggestion,t),...W(e.moves,t),...Y(e.script,t)]],je=10,E=({status:e})=>({blocks:"\u26D4",warns:"\u26A0\uFE0F",accepted:"\u2611\uFE0F"})[e],
x=e=>e===void 0?"(sensitive)":p(a.a`${e}`);function Me(e,t,s,o){let{members:n,pins:r,forecasts:d,hazards:c}=e,g=I(n,t.rows),f=[g.length>0&&N(["Member","Position","Planned",e.suggestion?"With stable ke\
ys":"Once fixed"],g.map(u=>[x(u.name),...z(u,l=>`**${l}**`)])),r.length>0&&N(["Resource","Argument","Planned","Pin to"],r.slice(0,t.rows).map(u=>[x(u.address)+(u.isNew?" (new)":""),x(u.attribute),x(u.
planned),x(u.keep)])),d.length>1&&N(["Edit","Destroys needlessly"],d.map(({edit:u,destroys:l})=>[p(u),String(l.length)]))].filter(u=>u!==!1);(g.length<n.length||r.length>t.rows)&&t.omissions.add("some\
 table rows");let i=(u,l)=>(l.length>t.listed&&t.omissions.add("some addresses"),l.length&&t.listed?[`${u}

${T(l.map($=>a.a`${$}`),t.listed)}`]:[]),m=[...i(e.isLatent?"Destroyed by the worst edit:":"Destroyed, although still wanted:",e.avoidable),...i("Changed in place:",e.altered),...i("Meant to go:",e.intended)],
b=n.length>1&&n.length<=je&&t.code>2e3;return[p(e.explanation),...f,...c.length?[`**The apply would also hit:**

${T(c,10)}`]:[],...xe(e,t,s,o),...m.length?[M(`Affected resources (${e.avoidable.length+e.altered.length})`,m.join(`

`))]:[],...b?[M("Old and new positions",we(n))]:[]]}var y=Number.POSITIVE_INFINITY,Te=[{rows:30,listed:y,code:y,told:y,named:y},{rows:20,listed:50,code:45e3,told:y,named:y},{rows:12,listed:20,code:15e3,
told:200,named:2e3},{rows:12,listed:20,code:15e3,told:10,named:100},{rows:12,listed:10,code:6e3,told:3,named:50},{rows:6,listed:0,code:0,told:1,named:10},{rows:0,listed:0,code:0,told:0,named:0}],J={pass:"\
\u2705",warn:"\u26A0\uFE0F",block:"\u26D4"};function Q(e,t={}){let s="";for(let o of Te)if(s=Ae(e,o,t),Buffer.byteLength(s)<=(t.limit??y))break;return s}function Ae(e,t,{label:s,elsewhere:o}){let n={...t,
omissions:new Set},r=(0,h.a)(e),[d]=r.length===1&&e.plans.length===1&&e.mode==="check"?r:[],c=new Set(r.slice(0,t.told)),g=new Set(r.slice(0,t.named)),f=$=>(0,h.b)($)==="pass"&&e.plans.length>1&&!$.replacements.
length,i=e.plans.filter($=>!f($)),m=i.slice(0,t.named);c.size<r.length&&n.omissions.add(`the details of ${p((0,a.c)(r.length-c.size,"finding"))}`),m.length<i.length&&n.omissions.add(p((0,a.c)(i.length-
m.length,"root module")));let b=(0,h.c)(e)==="block",u=[d&&(d.status==="blocks"||!b)?`### ${E(d)} ${p(d.title)}`:`### ${J[(0,h.c)(e)]} ${p(L(e))}`,...m.flatMap($=>Le(e,$,n,{only:d,told:c,named:g}))],l=e.
plans.filter(f);return l.length&&u.push(p(a.a`No findings in ${(0,a.e)(l.map(({name:$})=>$),5)}.`)),n.omissions.size&&u.push(`Left out here: ${p((0,a.e)([...n.omissions].map(a.b),9))}. ${p(o??a.a`${"-\
-format json"} gives everything.`)}`),`${[...u,...Se(e,s)].join(`

`)}
`}function Le(e,t,s,o){let n=e.plans.length>1,r=n?[`#### ${J[(0,h.b)(t)]} ${p(a.a`${t.name}`)}`]:[];if(t.error)return[...r,p(a.a`It could not be checked, so it does not pass: ${t.error.message}`)];let d=t.
findings.filter(l=>o.told.has(l)),c=t.findings.filter(l=>!o.told.has(l)&&o.named.has(l)),g=t.fix!==void 0&&t.fix.status!=="declined",f=d.length?ke(t.fix,s):[],i=t.findings.length===1,m=t.replacements.
map(({address:l,reason:$})=>a.a`${l} ${$}`),b=t.replacements.some(({status:l})=>l!=="noted"),u=T(m,Math.min(Math.max(s.listed,3),100));return[...r,...[...e.mode==="audit"?[O(t)]:[],...t.notes,...R(t)].
map(p),...d.flatMap(l=>[...l===o.only?[]:[`${n?"#####":"####"} ${E(l)} ${p(l.title)}`],...Me(l,s,g&&!l.isLatent,i?f:[])]),...c.length?[c.map(l=>`- ${E(l)} ${p(a.a`${l.title}: ${l.avoidable[0]??l.blocks[0]??
""}`)}`).join(`
`)]:[],...i||!f.length?[]:[`${n?"#####":"####"} One fix for all of these`,...f],...m.length?b?[`With \`fail-on: any-replacement\`, these count too:

${u}`]:[M(`Other replacements, not caused by a shift (${m.length})`,u)]:[]]}function Se(e,t){let s=e.plans.flatMap(({findings:o,replacements:n})=>[...o,...n]).map(({status:o})=>o);return t?s.includes(
"blocks")?t.isSet?[p(a.a`The label ${t.name} accepts only what was found when it was set. To accept this too, remove the label and add it again.`)]:[p(a.a`Meant to do this? Add the label ${t.name}.`)]:
s.includes("accepted")?[p(a.a`Accepted with the label ${t.name}, so the merge is not blocked.`)]:[]:[]}var V={"index-shift":["An object's identity turns up at another position, so Terraform rebuilds i\
t.","Use stable for_each keys and moved blocks."],"derived-value":["A range is computed from the number or order of members.","Pin the present ranges."],rekeyed:["The same object is deleted under one \
address and created under another.","Add moved blocks."],"unknown-value":["A replace-forcing argument is unknown, although what it points at survives.","Make the value known at plan time."],"positiona\
l-pick":["A resource takes whatever comes first, and the first can change.","Pick by key."],"reordered-list":["A replace-forcing list holds the same members in a new order.","Restore the order."]},Ne=25e3;
function X(e){let t=a.u.map(n=>({id:n,shortDescription:{text:`Resources are destroyed by ${h.f[n]}`},fullDescription:{text:V[n][0]},help:{text:V[n][1]}})),s=e.plans.flatMap(({name:n,error:r})=>r?[{level:"\
error",message:{text:K(`${n}: ${r.message}`)}}]:[]),o={tool:{driver:{name:"shiftguard",version:P.version,rules:t}},invocations:[{executionSuccessful:!s.length,toolExecutionNotifications:s}],results:e.
plans.flatMap(n=>n.findings.map(r=>De(n,r))).slice(0,Ne)};return(0,v.c)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[o]})}var K=e=>e.replace(/\]\(/g,"\\](");function De(e,t){
let{file:s,line:o}=t.locations[0]??{file:e.anchor,line:1},n=s.split("/").map(encodeURIComponent).join("/");return{ruleId:t.cause,level:t.status==="blocks"?"error":"warning",message:{text:K((0,a.g)([...t.
title,". ",...t.explanation," ",...t.remedy]))},locations:[{physicalLocation:{artifactLocation:{uri:n},region:{startLine:o}}}],partialFingerprints:{"shiftguard/v1":t.id}}}var ee=["shift","any-replacem\
ent","never"],te=["auto","plan","source"];0&&(module.exports={a,b,c,d,e,f,g,h,i,j});
