var M=Object.defineProperty;var q=Object.getOwnPropertyDescriptor;var Q=Object.getOwnPropertyNames;var X=Object.prototype.hasOwnProperty;var ee=(e,t)=>{for(var n in t)M(e,n,{get:t[n],enumerable:!0})},te=(e,t,n,o)=>{if(t&&typeof t=="object"||typeof t=="function")for(let a of Q(t))!X.call(e,a)&&a!==n&&M(e,a,{get:()=>t[a],enumerable:!(o=q(
t,a))||o.enumerable});return e};var se=e=>te(M({},"__esModule",{value:!0}),e);var xe={};ee(xe,{a:()=>S,b:()=>G,c:()=>j,d:()=>H,e:()=>K,f:()=>J,g:()=>V,h:()=>Y,i:()=>Z});module.exports=se(xe);var s=require("./chunk-2PY52GPB.js");function j(e){let t=(0,s.xa)(e),[n,o]=[t.filter(({
isLatent:c})=>!c),t.filter(({isLatent:c})=>c)],a=e.plans.filter(({error:c})=>c),r=e.plans.flatMap(({replacements:c})=>c).filter(({status:c})=>c!=="noted"),d=[...a.length?[s.Ca`${(0,s.Ea)(a.length,"roo\
t module")} could not be checked`]:[],...n.length?[s.Ca`${(0,s.Ea)(n.length,"finding")}, with ${(0,s.Ea)((0,s.Aa)(n),"avoidable loss","avoidable losses")}`]:[],...r.length?[s.Ca`${(0,s.Ea)(r.length,"s\
ubnet or association is","subnets or associations are")} replaced`]:[],...o.length?[s.Ca`${(0,s.Ea)(o.length,"place")} where the next edit can destroy something`]:[]];return d.length?(0,s.Fa)(d,"; "):
(0,s.Da)(e.mode==="audit"?"No edit of a list would destroy its neighbours":"Nothing is destroyed because of order")}var ne={plan:"the plan",state:"the state",source:"the .tf files"},E=({evidence:e})=>s.Ca`Evidence: ${(0,s.Ga)(
e.map(t=>(0,s.Da)(ne[t])))}${(0,s.Da)(e.join()==="source"?" alone":"")}.`,D=({ignored:e})=>e?[s.Ca`${(0,s.Ea)(e,"address is","addresses are")} ignored by a pattern.`]:[];function F({from:e,to:t,destroyed:n,
altered:o,loses:a},r){if(e===void 0)return[`new at ${t}`,"added","added"];if(t===void 0)return[`${e} \u2192 gone`,"removed","removed"];let d=a.length?`, ${a.join(" and ")} lost`:"",c=n?r(`${n} destroy\
ed`)+d:o?r(`${o} changed in place`):"kept";return[e===t?String(e):`${e} \u2192 ${t}`,c,"kept"]}function P(e,t){if(e.length<=t)return e;let n=e.filter(({from:a,to:r})=>a===void 0||r===void 0),o=new Set(
[...n.slice(0,t/2),...e.filter(({destroyed:a,altered:r})=>a||r)].slice(0,t));return e.filter(a=>o.has(a))}var ae={bold:1,red:31,green:32,yellow:33,cyan:36},oe={blocks:["red","BLOCK"],warns:["yellow","\
WARN"],accepted:["yellow","ACCEPTED"]},v=30,R=100;function J(e,t){let n=(r,d)=>t?`\x1B[${ae[r]}m${d}\x1B[0m`:d,o=(0,s.za)(e),a=`${n({pass:"green",warn:"yellow",block:"red"}[o],o.toUpperCase())}: ${(0,s.Ia)(
j(e))}.`;return`${[...e.plans.flatMap(r=>re(e,r,n,t)),a].join(`
`)}
`}var V=e=>[(0,s.Ia)(e.title),(0,s.Ia)(e.remedy),...e.pins.map(t=>(0,s.Ia)(C(t))),...I(e)],C=({address:e,attribute:t,keep:n,isNew:o})=>s.Ca`Pin ${t} of ${o?s.Ca`the new ${e}`:s.Ca`${e}`} to ${n??["its\
 present value"]}.`,I=({suggestion:e,moves:t})=>[e??"",t.map(s.va).join(`
`)].filter(Boolean).flatMap(n=>["",...(0,s.f)(n).split(`
`)]);function re(e,t,n,o){let a=m=>(0,s.Ia)(m,o?$=>n("cyan",$):void 0),r=e.plans.length>1||e.mode==="audit"?[n("bold",`== ${(0,s.e)(t.name)}`)]:[];if(t.error)return[...r,`${n("red","ERROR")} ${(0,s.e)(
t.error.message)}`,""];let d=t.fix!==void 0&&t.fix.status!=="declined",c=[...e.mode==="audit"?[E(t)]:[],...t.notes,...D(t)],u=t.fix?t.fix.status==="declined"?[`No patch: ${(0,s.e)(t.fix.reason)}.`]:[a(
s.Ca`${"shiftguard fix"} can write this. ${t.fix.summary}`),...t.fix.notes.map(a)]:[],g=T(t.replacements.map(({address:m,reason:$})=>`  ${a(s.Ca`${m} ${$}`)}`)),i=t.findings.length-R;return[...r,...c.
map(a),...t.findings.slice(0,R).flatMap(m=>[...ie(m,n,a,d),""]),...i>0?[`\u2026and ${(0,s.Ia)((0,s.Ea)(i,"more finding"))}; the JSON report has them all.`,""]:[],...u.length?[...u,""]:[],...g.length?[
"Other replacements, not caused by a shift:",...g,""]:[]]}var T=e=>e.length>v?[...e.slice(0,v),`  \u2026and ${e.length-v} more`]:e;function ie(e,t,n,o){let[a,r]=oe[e.status],d=P(e.members,v).map(i=>[(0,s.Ha)(
i.name),...F(i,m=>m).slice(0,2)]),c=[0,1].map(i=>Math.max(...d.map(m=>m[i]?.length??0))),u=(i,m)=>m.length?["",i,...T(m)]:[],g=[n(e.explanation),...u("Members:",d.map(i=>`  - ${i.map((m,$)=>m.padEnd(c[$]??
0)).join("   ")}`)),...u(e.isLatent?"The worst edit destroys:":"Destroyed, although still wanted:",e.avoidable.map(i=>`  - ${(0,s.Ha)(i)}`)),...u("Changed in place:",e.altered.map(i=>`  ~ ${(0,s.Ha)(i)}`)),
...u("The apply would also hit:",e.hazards.map(i=>`  - ${n(i)}`)),"",`${t("bold","Fix:")} ${n(e.remedy)}`,...T(e.pins.map(i=>`  ${n(C(i))}`)),...o?[]:I({...e,moves:[]}).slice(0,v*2),...!o&&(e.moves.length||
e.script)?["",n(s.Ca`${"--format markdown"} also prints the ${[e.script?"script":"moved blocks"]}.`)]:[]];return[`${t(a,r)} ${n(e.title)} [${e.cause}]`,...g.map(i=>i&&`  ${i}`)]}var S={name:"shiftguar\
d",version:"0.1.0",description:"Stops Terraform from destroying resources because a list changed order",license:"MIT",type:"module",keywords:["terraform","opentofu","github-action","count","for_each"],
bin:{shiftguard:"dist/cli.js"},files:["dist","action.yml","docs"],engines:{node:">=20.19"},scripts:{bundle:"tsx scripts/bundle.ts",lint:"biome check --error-on-warnings",format:"biome check --write",typecheck:"\
tsc",test:"vitest run",record:"tsx scripts/record.ts",docs:"tsx scripts/docs.ts",soak:"tsx scripts/soak.ts",bench:"tsx scripts/bench.ts"},devDependencies:{"@actions/core":"3.0.1","@actions/github":"9.\
1.1","@actions/http-client":"4.0.1","@actions/workflow-parser":"0.3.61","@biomejs/biome":"2.6.11","@grpc/grpc-js":"1.14.7","@grpc/proto-loader":"0.8.1","@msgpack/msgpack":"3.1.3","@octokit/plugin-retr\
y":"8.1.1","@octokit/plugin-throttling":"11.0.5","@octokit/rest":"22.0.1","@tree-sitter-grammars/tree-sitter-hcl":"1.2.0","@types/node":"20.19.43",diff:"9.0.0",esbuild:"0.28.2",execa:"9.6.1","fast-che\
ck":"4.11.1","markdown-it":"14.3.3",tinyglobby:"0.2.17",tsx:"4.23.16",typescript:"7.1.2",vitest:"4.1.12","web-tree-sitter":"0.27.2",yaml:"2.9.1"}};function G(e){return(0,s.g)({schemaVersion:1,mode:e.mode,
verdict:(0,s.za)(e),plans:e.plans.map(t=>({name:t.name,verdict:(0,s.ya)(t),evidence:t.evidence,error:t.error?.message,findings:t.findings.map(le),otherReplacements:t.replacements.map(({address:n,reason:o,
status:a})=>({address:n,reason:(0,s.Ia)(o),status:a})),ignored:t.ignored,notes:t.notes.map(n=>(0,s.Ia)(n)),fix:t.fix&&de(t.fix)}))})}var le=e=>({id:e.id,cause:e.cause,confidence:e.confidence,latent:e.
isLatent,status:e.status,title:(0,s.Ia)(e.title),explanation:(0,s.Ia)(e.explanation),remedy:(0,s.Ia)(e.remedy),hazards:e.hazards.map(t=>(0,s.Ia)(t)),triggers:e.triggers,locations:e.locations,blocks:e.
blocks,avoidable:e.avoidable,altered:e.altered,intended:e.intended,keys:Object.fromEntries(e.keys),members:e.members.map(({name:t,from:n,to:o,destroyed:a})=>({name:t,from:n??null,to:o??null,destroyed:a})),
pins:e.pins.map(({address:t,attribute:n,keep:o,planned:a,isNew:r})=>({address:t,new:r,attribute:n,keep:o??null,planned:a??null})),edits:e.forecasts.map(({edit:t,destroys:n})=>({edit:(0,s.Ia)(t),destroys:n})),
suggestion:e.suggestion,moved:e.moves,script:e.script}),de=e=>e.status==="declined"?e:{status:e.status,summary:(0,s.Ia)(e.summary),notes:e.notes.map(t=>(0,s.Ia)(t)),patch:e.patch?.toString(),moved:e.moves,
script:e.script},O=e=>(e.match(/`+/g)??[]).reduce((t,n)=>Math.max(t,n.length),0);function ce(e){let t="`".repeat(O(e)+1),n=t.length>1||/^ | $/.test(e)||!e?" ":"";return`${t}${n}${e}${n}${t}`}var p=e=>(0,s.Ia)(
e,ce),me=e=>`| ${e.map(t=>t.replace(/(\\*)\|/g,"$1$1\\|")).join(" | ")} |`,A=(e,t)=>[e,e.map(()=>"---"),...t].map(me).join(`
`);function N(e,t){let n="`".repeat(Math.max(3,O(t)+1));return`${n}${e}
${(0,s.f)(t.replace(/\n$/,""))}
${n}`}var w=(e,t)=>`<details><summary>${e}</summary>

${t}

</details>`;function k(e,t){let n=e.length>t?[`\u2026and ${p((0,s.Ea)(e.length-t,"more","more"))}`]:[];return[...e.slice(0,t).map(p),...n].map(o=>`- ${o}`).join(`
`)}var pe=e=>[...e].slice(0,60).join("").replace(/[^A-Za-z0-9 .,/-]/gu,t=>`#${t.codePointAt(0)};`);function he(e){let t=(o,a)=>[`  subgraph ${a}`,...e.filter(r=>r[o]!==void 0).sort((r,d)=>(r[o]??0)-(d[o]??
0)).map(r=>`    ${o}${r[o]}["${r[o]} \xB7 ${pe(r.name)}"]`),"  end"],n=e.filter(({from:o,to:a})=>o!==void 0&&a!==void 0).map(({from:o,to:a,destroyed:r})=>`  from${o} ${r?"== rebuilt ==>":"-->"} to${a}`);
return N("mermaid",["flowchart LR",...t("from","Today"),...t("to","Planned"),...n].join(`
`))}var ue=10,L=({status:e})=>({blocks:"\u26D4",warns:"\u26A0\uFE0F",accepted:"\u2611\uFE0F"})[e],y=e=>e===void 0?"(sensitive)":p(s.Ca`${e}`);function x(e,t,n,o,a=""){if(!n)return[];let r=t!=="diff"||
N(t,n).includes(n.replace(/\n$/,""));return n.length<=o.code&&r?[w(e,a+N(t,n))]:(o.omissions.add(e.replace(/<\/?code>/g,"`").replace(/^./,d=>d.toLowerCase())),[])}var z=(e,t)=>x("The <code>moved</code\
> blocks","hcl",e.map(s.va).join(`

`),t),B=(e,t)=>x("The state-move script","bash",e,t);function ge(e,t){return e?e.status==="declined"?[p(s.Ca`No patch is offered: ${e.reason}`)]:[p(e.summary),...e.notes.length?[k(e.notes,10)]:[],...x(
"The patch","diff",e.patch?.toString(),t,"Save it as a file and run `git apply` on it, or run `shiftguard fix --write`.\n\n"),...z(e.moves,t),...B(e.script,t)]:[]}function fe(e,t,n,o){let{members:a,pins:r,
forecasts:d,hazards:c}=e,u=P(a,t.rows),g=[u.length>0&&A(["Member","Position","Planned",e.suggestion?"With stable keys":"Once fixed"],u.map(h=>[y(h.name),...F(h,l=>`**${l}**`)])),r.length>0&&A(["Resour\
ce","Argument","Planned","Pin to"],r.slice(0,t.rows).map(h=>[y(h.address)+(h.isNew?" (new)":""),y(h.attribute),y(h.planned),y(h.keep)])),d.length>1&&A(["Edit","Destroys needlessly"],d.map(({edit:h,destroys:l})=>[
p(h),String(l.length)]))].filter(h=>h!==!1);(u.length<a.length||r.length>t.rows)&&t.omissions.add("some table rows");let i=(h,l)=>(l.length>t.listed&&t.omissions.add("some addresses"),l.length&&t.listed?
[`${h}

${k(l.map(f=>s.Ca`${f}`),t.listed)}`]:[]),m=[...i(e.isLatent?"Destroyed by the worst edit:":"Destroyed, although still wanted:",e.avoidable),...i("Changed in place:",e.altered),...i("Meant to go:",e.intended)],
$=a.length>1&&a.length<=ue&&t.code>2e3;return[p(e.explanation),...g,...c.length?[`**The apply would also hit:**

${k(c,10)}`]:[],`**Fix:** ${p(e.remedy)}`,...o,...n?[]:[...x("The suggested <code>for_each</code>","hcl",e.suggestion,t),...z(e.moves,t),...B(e.script,t)],...m.length?[w(`Affected resources (${e.avoidable.
length+e.altered.length})`,m.join(`

`))]:[],...$?[w("Old and new positions",he(a))]:[]]}var b=Number.POSITIVE_INFINITY,$e=[{rows:30,listed:b,code:b,told:b,named:b},{rows:20,listed:50,code:45e3,told:b,named:b},{rows:12,listed:20,code:15e3,
told:200,named:2e3},{rows:12,listed:20,code:15e3,told:10,named:100},{rows:12,listed:10,code:6e3,told:3,named:50},{rows:6,listed:0,code:0,told:1,named:10},{rows:0,listed:0,code:0,told:0,named:0}],_={pass:"\
\u2705",warn:"\u26A0\uFE0F",block:"\u26D4"};function H(e,t={}){let n="";for(let o of $e)if(n=be(e,o,t),Buffer.byteLength(n)<=(t.limit??b))break;return n}function be(e,t,{label:n,elsewhere:o}){let a={...t,
omissions:new Set},r=(0,s.xa)(e),[d]=r.length===1&&e.plans.length===1&&e.mode==="check"?r:[],c=new Set(r.slice(0,t.told)),u=new Set(r.slice(0,t.named)),g=f=>(0,s.ya)(f)==="pass"&&e.plans.length>1&&!f.
replacements.length,i=e.plans.filter(f=>!g(f)),m=i.slice(0,t.named);c.size<r.length&&a.omissions.add(`the details of ${p((0,s.Ea)(r.length-c.size,"finding"))}`),m.length<i.length&&a.omissions.add(p((0,s.Ea)(
i.length-m.length,"root module")));let $=(0,s.za)(e)==="block",h=[d&&(d.status==="blocks"||!$)?`### ${L(d)} ${p(d.title)}`:`### ${_[(0,s.za)(e)]} ${p(j(e))}`,...m.flatMap(f=>ve(e,f,a,{only:d,told:c,named:u}))],
l=e.plans.filter(g);return l.length&&h.push(p(s.Ca`No findings in ${(0,s.Ga)(l.map(({name:f})=>f),5)}.`)),a.omissions.size&&h.push(`Left out here: ${p((0,s.Ga)([...a.omissions].map(s.Da),9))}. ${p(o??
s.Ca`${"--format json"} gives everything.`)}`),`${[...h,...ye(e,n)].join(`

`)}
`}function ve(e,t,n,o){let a=e.plans.length>1,r=a?[`#### ${_[(0,s.ya)(t)]} ${p(s.Ca`${t.name}`)}`]:[];if(t.error)return[...r,p(s.Ca`It could not be checked, so it does not pass: ${t.error.message}`)];
let d=t.findings.filter(l=>o.told.has(l)),c=t.findings.filter(l=>!o.told.has(l)&&o.named.has(l)),u=t.fix!==void 0&&t.fix.status!=="declined",g=d.length?ge(t.fix,n):[],i=t.findings.length===1,m=t.replacements.
map(({address:l,reason:f})=>s.Ca`${l} ${f}`),$=t.replacements.some(({status:l})=>l!=="noted"),h=k(m,Math.min(Math.max(n.listed,3),100));return[...r,...[...e.mode==="audit"?[E(t)]:[],...t.notes,...D(t)].
map(p),...d.flatMap(l=>[...l===o.only?[]:[`${a?"#####":"####"} ${L(l)} ${p(l.title)}`],...fe(l,n,u&&!l.isLatent,i?g:[])]),...c.length?[c.map(l=>`- ${L(l)} ${p(s.Ca`${l.title}: ${l.avoidable[0]??l.blocks[0]??
""}`)}`).join(`
`)]:[],...i||!g.length?[]:[`${a?"#####":"####"} One fix for all of these`,...g],...m.length?$?[`With \`fail-on: any-replacement\`, these count too:

${h}`]:[w(`Other replacements, not caused by a shift (${m.length})`,h)]:[]]}function ye(e,t){let n=e.plans.flatMap(({findings:o,replacements:a})=>[...o,...a]).map(({status:o})=>o);return t?n.includes(
"blocks")?t.isSet?[p(s.Ca`The label ${t.name} accepts only what was found when it was set. To accept this too, remove the label and add it again.`)]:[p(s.Ca`Meant to do this? Add the label ${t.name}.`)]:
n.includes("accepted")?[p(s.Ca`Accepted with the label ${t.name}, so the merge is not blocked.`)]:[]:[]}var U={"index-shift":["An object's identity turns up at another position, so Terraform rebuilds \
it.","Use stable for_each keys and moved blocks."],"derived-value":["A range is computed from the number or order of members.","Pin the present ranges."],rekeyed:["The same object is deleted under one\
 address and created under another.","Add moved blocks."],"unknown-value":["A replace-forcing argument is unknown, although what it points at survives.","Make the value known at plan time."],"position\
al-pick":["A resource takes whatever comes first, and the first can change.","Pick by key."],"reordered-list":["A replace-forcing list holds the same members in a new order.","Restore the order."]},we=25e3;
function K(e){let t=s.ja.map(a=>({id:a,shortDescription:{text:`Resources are destroyed by ${s.Ba[a]}`},fullDescription:{text:U[a][0]},help:{text:U[a][1]}})),n=e.plans.flatMap(({name:a,error:r})=>r?[{level:"\
error",message:{text:W(`${a}: ${r.message}`)}}]:[]),o={tool:{driver:{name:"shiftguard",version:S.version,rules:t}},invocations:[{executionSuccessful:!n.length,toolExecutionNotifications:n}],results:e.
plans.flatMap(a=>a.findings.map(r=>ke(a,r))).slice(0,we)};return(0,s.g)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[o]})}var W=e=>e.replace(/\]\(/g,"\\](");function ke(e,t){
let{file:n,line:o}=t.locations[0]??{file:e.anchor,line:1},a=n.split("/").map(encodeURIComponent).join("/");return{ruleId:t.cause,level:t.status==="blocks"?"error":"warning",message:{text:W((0,s.Ia)([...t.
title,". ",...t.explanation," ",...t.remedy]))},locations:[{physicalLocation:{artifactLocation:{uri:a},region:{startLine:o}}}],partialFingerprints:{"shiftguard/v1":t.id}}}var Y=["shift","any-replaceme\
nt","never"],Z=["auto","plan","source"];0&&(module.exports={a,b,c,d,e,f,g,h,i});
