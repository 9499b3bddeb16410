import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{evidenceText,headline,ignoredText,memberCells,notableMembers}from"./chunk-VTHTJN3J.js";import{findingsOf,verdictOf,verdictOfPlan}from"./chunk-IVKU4J5J.js";import{count,listOf,movedBlock,
plain,say,words}from"./chunk-FLWESLSK.js";import{printableLines}from"./chunk-J6J5QDXQ.js";var longestRun=text=>(text.match(/`+/g)??[]).reduce((most,run)=>Math.max(most,run.length),0);function span(data){let fence="`".repeat(longestRun(data)+1),pad=fence.length>1||/^ | $/.test(data)||!data?
" ":"";return`${fence}${pad}${data}${pad}${fence}`}var inline=text=>plain(text,span),row=cells=>`| ${cells.map(cell=>cell.replace(/(\\*)\|/g,"$1$1\\|")).join(" | ")} |`,table=(head,rows)=>[head,head.map(
()=>"---"),...rows].map(row).join(`
`);function codeBlock(language,code2){let fence="`".repeat(Math.max(3,longestRun(code2)+1));return`${fence}${language}
${printableLines(code2.replace(/\n$/,""))}
${fence}`}var details=(summary,body)=>`<details><summary>${summary}</summary>

${body}

</details>`;function bullets(items,most){let rest=items.length>most?[`\u2026and ${inline(count(items.length-most,"more","more"))}`]:[];return[...items.slice(0,most).map(inline),...rest].map(line=>`- ${line}`).
join(`
`)}var label=text=>[...text].slice(0,60).join("").replace(/[^A-Za-z0-9 .,/-]/gu,char=>`#${char.codePointAt(0)};`);function diagram(members){let column=(side,title)=>[`  subgraph ${title}`,...members.filter(
member=>member[side]!==void 0).sort((a,b)=>(a[side]??0)-(b[side]??0)).map(member=>`    ${side}${member[side]}["${member[side]} \xB7 ${label(member.name)}"]`),"  end"],arrows=members.filter(({from,to})=>from!==
void 0&&to!==void 0).map(({from,to,destroyed})=>`  from${from} ${destroyed?"== rebuilt ==>":"-->"} to${to}`);return codeBlock("mermaid",["flowchart LR",...column("from","Today"),...column("to","Planne\
d"),...arrows].join(`
`))}var MOST_IN_DIAGRAM=10,iconOf=({status})=>({blocks:"\u26D4",warns:"\u26A0\uFE0F",accepted:"\u2611\uFE0F"})[status],code=text=>text===void 0?"(sensitive)":inline(say`${text}`);function folded(title,language,text,detail,intro=""){
if(!text)return[];let isFaithful=language!=="diff"||codeBlock(language,text).includes(text.replace(/\n$/,""));return text.length<=detail.code&&isFaithful?[details(title,intro+codeBlock(language,text))]:
(detail.omissions.add(title.replace(/<\/?code>/g,"`").replace(/^./,first=>first.toLowerCase())),[])}var movedSection=(moves,detail)=>folded("The <code>moved</code> blocks","hcl",moves.map(movedBlock).
join(`

`),detail),scriptSection=(script,detail)=>folded("The state-move script","bash",script,detail);function fixSection(fix,detail){return fix?fix.status==="declined"?[inline(say`No patch is offered: ${fix.
reason}`)]:[`**Fix:** ${inline(fix.summary)}`,...fix.notes.length?[bullets(fix.notes,10)]:[],...folded("The patch","diff",fix.patch?.toString(),detail,"Save it as a file and run `git apply` on it, or \
run `shiftguard fix --write`.\n\n"),...movedSection(fix.moves,detail),...scriptSection(fix.script,detail)]:[]}function findingSection(finding,detail,hasFix,fix){let{members,pins,forecasts,hazards}=finding,
shown=notableMembers(members,detail.rows),tables=[shown.length>0&&table(["Member","Position","Planned","With stable keys"],shown.map(member=>[code(member.name),...memberCells(member,text=>`**${text}**`)])),
pins.length>0&&table(["Resource","Argument","Planned","Pin to"],pins.slice(0,detail.rows).map(pin=>[code(pin.address)+(pin.isNew?" (new)":""),code(pin.attribute),code(pin.planned),code(pin.keep)])),forecasts.
length>1&&table(["Edit","Destroys needlessly"],forecasts.map(({edit,destroys})=>[inline(edit),String(destroys.length)]))].filter(part=>part!==!1);(shown.length<members.length||pins.length>detail.rows)&&
detail.omissions.add("some table rows");let listed=(title,addresses)=>(addresses.length>detail.listed&&detail.omissions.add("some addresses"),addresses.length&&detail.listed?[`${title}

${bullets(addresses.map(address=>say`${address}`),detail.listed)}`]:[]),affected=[...listed(finding.isLatent?"Destroyed by the worst edit:":"Destroyed, although still wanted:",finding.avoidable),...listed(
"Changed in place:",finding.altered),...listed("Meant to go:",finding.intended)],hasDiagram=members.length>1&&members.length<=MOST_IN_DIAGRAM&&detail.code>2e3;return[inline(finding.explanation),...tables,
...hazards.length?[`**The apply would also hit:**

${bullets(hazards,10)}`]:[],`**${hasFix?"Remedy":"Fix"}:** ${inline(finding.remedy)}`,...fix,...hasFix?[]:[...folded("The suggested <code>for_each</code>","hcl",finding.suggestion,detail),...movedSection(
finding.moves,detail),...scriptSection(finding.script,detail)],...affected.length?[details(`Affected resources (${inline(count(finding.avoidable.length+finding.altered.length,"","")).trim()})`,affected.
join(`

`))]:[],...hasDiagram?[details("Old and new positions",diagram(members))]:[]]}var ALL=Number.POSITIVE_INFINITY,LEVELS=[{rows:30,listed:ALL,code:ALL,told:ALL,named:ALL},{rows:20,listed:50,code:45e3,told:ALL,named:ALL},{rows:12,listed:20,code:15e3,told:200,named:2e3},{rows:12,listed:20,
code:15e3,told:10,named:100},{rows:12,listed:10,code:6e3,told:3,named:50},{rows:6,listed:0,code:0,told:1,named:10},{rows:0,listed:0,code:0,told:0,named:0}],ICONS={pass:"\u2705",warn:"\u26A0\uFE0F",block:"\
\u26D4"};function toMarkdown(report,options={}){let markdown="";for(let level of LEVELS)if(markdown=atLevel(report,level,options),Buffer.byteLength(markdown)<=(options.limit??ALL))break;return markdown}
function atLevel(report,level,{label:label2,elsewhere}){let detail={...level,omissions:new Set},findings=findingsOf(report),[only]=findings.length===1&&report.plans.length===1&&report.mode==="check"?findings:
[],told=new Set(findings.slice(0,level.told)),named=new Set(findings.slice(0,level.named)),isQuiet=plan=>verdictOfPlan(plan)==="pass"&&report.plans.length>1&&!plan.replacements.length,notable=report.plans.
filter(plan=>!isQuiet(plan)),shown=notable.slice(0,level.named);told.size<findings.length&&detail.omissions.add(`the details of ${inline(count(findings.length-told.size,"finding"))}`),shown.length<notable.
length&&detail.omissions.add(inline(count(notable.length-shown.length,"root module")));let isBlocked=verdictOf(report)==="block",parts=[only&&(only.status==="blocks"||!isBlocked)?`### ${iconOf(only)} ${inline(
only.title)}`:`### ${ICONS[verdictOf(report)]} ${inline(headline(report))}`,...shown.flatMap(plan=>planSection(report,plan,detail,{only,told,named}))],quiet=report.plans.filter(isQuiet);return quiet.length&&
parts.push(inline(say`No findings in ${listOf(quiet.map(({name})=>name),5)}.`)),detail.omissions.size&&parts.push(`Left out here: ${inline(listOf([...detail.omissions].map(words),9))}. ${inline(elsewhere??
say`${"--format json"} gives everything.`)}`),`${[...parts,...labelNote(report,label2)].join(`

`)}
`}function planSection(report,plan,detail,choice){let isOneOfMany=report.plans.length>1,head=isOneOfMany?[`#### ${ICONS[verdictOfPlan(plan)]} ${inline(say`${plan.name}`)}`]:[];if(plan.error)return[...head,
inline(say`It could not be checked, so it does not pass: ${plan.error.message}`)];let told=plan.findings.filter(finding=>choice.told.has(finding)),brief=plan.findings.filter(finding=>!choice.told.has(
finding)&&choice.named.has(finding)),hasFix=plan.fix!==void 0&&plan.fix.status!=="declined",fix=told.length?fixSection(plan.fix,detail):[],isAlone=plan.findings.length===1,replaced=plan.replacements.map(
({address,reason})=>say`${address} ${reason}`),isGated=plan.replacements.some(({status})=>status!=="noted"),others=bullets(replaced,Math.min(Math.max(detail.listed,3),100));return[...head,...[...report.
mode==="audit"?[evidenceText(plan)]:[],...plan.notes,...ignoredText(plan)].map(inline),...told.flatMap(finding=>[...finding===choice.only?[]:[`${isOneOfMany?"#####":"####"} ${iconOf(finding)} ${inline(
finding.title)}`],...findingSection(finding,detail,hasFix&&!finding.isLatent,isAlone?fix:[])]),...brief.length?[brief.map(finding=>`- ${iconOf(finding)} ${inline(say`${finding.title}: ${finding.avoidable[0]??
finding.blocks[0]??""}`)}`).join(`
`)]:[],...isAlone?[]:fix,...replaced.length?isGated?[`With \`fail-on: any-replacement\`, these count too:

${others}`]:[details(`Other replacements, not caused by a shift (${replaced.length})`,others)]:[]]}function labelNote(report,label2){let statuses=report.plans.flatMap(({findings,replacements})=>[...findings,
...replacements]).map(({status})=>status);return label2?statuses.includes("blocks")?label2.isSet?[inline(say`The label ${label2.name} accepts only what was found when it was set. To accept this too, remove the label and add it again.`)]:
[inline(say`Meant to do this? Add the label ${label2.name}.`)]:statuses.includes("accepted")?[inline(say`Accepted with the label ${label2.name}, so the merge is not blocked.`)]:[]:[]}export{toMarkdown};
