import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{addressUnder}from"./chunk-FLWESLSK.js";import{factsOf,holdsPosition,isTag,newValue,oldValue,parentRange,pathId,pathName,roleOf,spellsZone}from"./chunk-A4C3UONE.js";import{isSlot,partsOf}from"./chunk-4WUNZ2X2.js";
import{RangeIndex,formatRange,parseRange,subrange}from"./chunk-COCCQQG6.js";import{allDifferent,append,cached,groupBy,lineage,shellWord,valueAt}from"./chunk-J6J5QDXQ.js";import{Declined}from"./chunk-U6V6NALS.js";var looksLikeId=text=>/^(arn:|\/subscriptions\/|https?:|projects\/)|-[\da-f]{8,}$/.test(text),LONGEST_KEY=120;function destinations(world,series){let positions=new Map(series.news.map((entry,i)=>[entry,
i]));return series.olds.map(entry=>positions.get(world.destinationOf(entry)))}var orderOf=(world,series)=>`${series.news.length}:${destinations(world,series)}`;function sharedKeys(detection,all){let byOrder=new Map,
orders=new Map(all.map(series=>[series,orderOf(detection.world,series)]));for(let[series,order]of orders){let keys=byOrder.get(order)??chooseKeys(detection,series);keys&&byOrder.set(order,keys)}return new Map(
[...orders].filter(([,order])=>byOrder.has(order)).map(([series,order])=>[series,byOrder.get(order)]))}function chooseKeys(detection,series){let columns=candidates(detection,series),ofRole=role=>columns.
filter(column=>column.role===role),zones=ofRole("zone"),names=ofRole("name").sort((a,b)=>Number(isTag(a.path))-Number(isTag(b.path))),ownNames=names.filter(name=>!isTag(name.path)||!zones.some(zone=>spellsZone(
name,zone))),others=ofRole("other"),single=[...ownNames,...zones,...names,...others,...ofRole("link")].find(column=>isUnique([column])),parts=single?[single]:compound([...ofRole("parent"),...zones,...ownNames,
...ofRole("link"),...others])??compound([...ofRole("parent"),...ofRole("range")]);if(!parts)return;let noun=parts.map(({role,path})=>role==="other"||role==="link"?String(path.at(-1)).toLowerCase().replace(
/[^\w-]/g,"_"):role).join(" and ");return{olds:joined(parts,"olds"),news:joined(parts,"news"),noun}}var joined=(parts,side)=>(parts[0]?.[side]??[]).map((_,i)=>parts.map(column=>column[side][i]).join("\
:")),isUnique=parts=>allDifferent(joined(parts,"olds"))&&allDifferent(joined(parts,"news"));function compound(columns){let variety=parts2=>new Set(joined(parts2,"olds")).size+new Set(joined(parts2,"ne\
ws")).size,parts=[];for(let column of columns)if(variety([...parts,column])>Math.max(variety(parts),2)&&(parts=[...parts,column]),parts.length&&isUnique(parts))return parts}function candidates({world,
judge},series){let{secrets,configuration}=world.plan,moves=destinations(world,series),owners=new Map;return world.columns(series).map(column=>column.targets?byTargetKey(world,column):column).filter(column=>{
let{sample,path,role,olds,news,part}=column,isArgument=configuration.declares(sample.block)?Object.hasOwn(configuration.argumentsOf(sample.block),path[0]??""):series.changes||role!=="other"||isTag(path)||
factsOf(sample.type).identity?.includes(String(path[0])),isUsable=value=>!!value&&value.length<=LONGEST_KEY&&!looksLikeId(value)&&!secrets.hidesText(value);if(role==="flag"||!isArgument||secrets.hidesAttribute(
sample.block,path)||![...olds,...news].every(isUsable)||role!=="zone"&&role!=="range"&&holdsPosition(olds)&&holdsPosition(news))return!1;let slots=cached(owners,part,()=>series.olds.map(entry=>isSlot(
entry)?entry:partsOf(entry).get(part)));return moves.every((to,i)=>to===void 0||news[to]===olds[i]||judge.fateOf(slots[i]??sample)==="doomed")})}function byTargetKey(world,column){let keyOf=id=>{let owner=id===
void 0?void 0:world.links.ownerOf(id),key=owner?.key??owner?.module.key;return typeof key=="string"?key:""};return{...column,olds:column.olds.map(keyOf),news:column.news.map(keyOf)}}var HEAD=`#!/usr/bin/env bash
# Moves objects to the addresses at which this change wants them. Written by shiftguard.
#
# Run it in the root module after the merge and before the apply. Let nothing apply in between:
# the old code with the new state destroys as much as the new code with the old state.
# Then plan again, and check that only what was meant to go is destroyed.
#
# It changes nothing unless every object is where the plan saw it, or where an earlier run left it.
set -euo pipefail
terraform=\${TERRAFORM:-COMMAND}

# holds ADDRESS ID
holds() {
  local addresses
  addresses=$("$terraform" state list -id="$2") || exit 1
  grep -Fxq -- "$1" <<<"$addresses"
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
`,TAIL=`if [ -z "$backup" ]; then echo "Every object was in place already."; else echo "Done. Plan again before you apply."; fi
`;function stateScript(moves,command){let routeAt=new Map,routes=groupBy(moves,move=>{let route=routeAt.get(move.from)??[];return routeAt.delete(move.from),routeAt.set(move.to,route),route}),steps=new Map,
locates=[...routes.values()].map((route,object)=>{for(let[step,move]of route.entries())steps.set(move,`${object} ${step}`);let[{id,from}]=route;return`locate ${[id,from,...route.map(({to})=>to)].map(shellWord).
join(" ")}`}),lines=moves.map(move=>`move ${steps.get(move)} ${shellWord(move.from)} ${shellWord(move.to)}`);return[HEAD.replace("COMMAND",()=>/^[\w.-]+$/.test(command)?command:shellWord(command)),...locates,
"",...lines,"",TAIL].join(`
`)}var MOST_TRIES=65536;function assignValues(detection,pins){let{world,judge}=detection,result={list:[],obstacle:void 0},keeps=slot=>judge.fateOf(slot)!=="doomed",tiers=groupBy(pins,pin=>`${tierName(detection,
pin.slot)}\0${pathId(pin.path)}`),done=new Set;for(let own of tiers.values()){let[{slot:sample,path,present}]=own;for(let pin of own)result.list.push({slot:world.destinationOf(pin.slot),path,value:valueAt(
pin.slot.before,path)??null,isNew:!1});let role=roleOf(sample.type,path,present),network=`${sample.type}\0${pathId(path)}\0${parentOf(sample,oldValue)}`;if(role==="range"&&factsOf(sample.type).parent){
done.has(network)||assignRanges(detection,sample,path,neighboursOf(detection,sample),result),done.add(network);continue}let siblings=siblingsOf(detection,sample);if(role==="range"){assignRanges(detection,
sample,path,siblings,result);continue}let kept=siblings.filter(slot=>slot.before&&keeps(slot)),filled=new Set(kept.map(slot=>world.destinationOf(slot))),wanted=siblings.filter(({after})=>after),spare=groupBy(
wanted,slot=>newValue(slot,path));kept.filter(slot=>!spare.get(oldValue(slot,path))?.pop()).length&&(role==="zone"||role==="name")&&(result.obstacle??=`the ${pathName(path)} of ${sample.block} follows\
 its position, so keeping today's objects would not give the ${role}s that the change asks for`);let displaced=wanted.filter(slot=>!filled.has(slot)).filter(slot=>!spare.get(newValue(slot,path))?.pop()),
leftovers=[...spare.values()].flat();for(let[i,slot]of displaced.entries())result.list.push({slot,path,value:valueAt((leftovers[i]??slot).after,path)??null,isNew:!0})}return result}var parentOf=(slot,side)=>(factsOf(
slot.type).parent??[]).map(name=>side(slot,[name])).join();function tierName({world},slot){return`${world.seriesOf(world.positionalEntry(slot)??slot)?.module.address}\0${slot.block}\0${parentOf(slot,oldValue)}`}
function siblingsOf({world},slot){let entry=world.positionalEntry(slot)??slot,series=world.seriesOf(entry),part=isSlot(entry)?"":slot.address.slice(entry.address.length+1);return[...new Set([...series?.
olds??[],...series?.news??[]])].flatMap(one=>partsOf(one).get(part)??[])}var networks=new WeakMap;function neighboursOf(detection,slot){return cached(networks,detection,()=>{let byParent=new Map;for(let one of detection.
world.plan.slots.filter(({type})=>factsOf(type).kind||factsOf(type).parent))for(let parent of new Set([parentOf(one,oldValue),parentOf(one,newValue)]))append(byParent,`${one.type} ${parent}`,one);return byParent}).
get(`${slot.type} ${parentOf(slot,oldValue)}`)??[]}function assignRanges({world,judge},sample,path,slots,result){let parent=parentOf(sample,oldValue),existing=slots.filter(slot=>slot.before&&parentOf(
slot,oldValue)===parent),filled=new Set(existing.filter(slot=>judge.fateOf(slot)!=="doomed").map(slot=>world.destinationOf(slot))),wanted=slots.filter(slot=>slot.after&&parentOf(slot,newValue)===parent),
rangeOf=(slot,side)=>parseRange(side(slot,path)),taken=new RangeIndex;for(let slot of existing){let range=rangeOf(slot,oldValue);range&&taken.add(range,slot)}let colliding=wanted.filter(slot=>{let range=filled.
has(slot)?void 0:rangeOf(slot,newValue),holder=range&&taken.overlapping(range);return range&&!holder&&taken.add(range,slot),holder!==void 0&&world.destinationOf(holder)!==slot}),tiers=groupBy(colliding.
length?wanted:[],({block})=>block);for(let slot of colliding){let planned=rangeOf(slot,newValue),whole=parentRange(world,sample,path),free=(tiers.get(slot.block)??[]).flatMap(one=>rangeOf(one,newValue)??
[]).find(range=>range.prefix===planned.prefix&&!taken.overlapping(range))??nextFree(planned,whole,taken,wanted.map(one=>rangeOf(one,newValue)));if(!free){result.obstacle??=`no range of the size that ${slot.
address} needs is free`;continue}taken.add(free,slot),result.list.push({slot,path,value:formatRange(free),isNew:!0})}}function nextFree(planned,whole,taken,others){let first=(planned.start-whole.start)/
(planned.end-planned.start),total=1n<<BigInt(Math.max(0,planned.prefix-whole.prefix)),claimed=new Set(others.map(range=>range?.start)),fallback;for(let step=0n;step<total&&step<MOST_TRIES;step++){let range=subrange(
whole,planned.prefix,(first+step)%total);if(!(!range||taken.overlapping(range))){if(!claimed.has(range.start))return range;fallback??=range}}return fallback}function safeOrder(destinations2,wanted){let kept=new Set(destinations2),newcomers=Array.from({length:wanted},(_,i)=>i).filter(i=>!kept.has(i)),last=destinations2.findLastIndex(to=>to!==void 0),order=destinations2.
slice(0,last+1).map(to=>to??newcomers.shift());return order.includes(void 0)?void 0:[...order,...newcomers]}var NO_KEYS=new Map;function orderStateMoves(plan,wanted,slots=plan.slots){let used=new Set([...slots.map(slot=>addressUnder(NO_KEYS,slot)),...wanted.values()]),occupants=new Map(slots.filter(({before})=>before).
map(slot=>[addressUnder(NO_KEYS,slot),slot])),places=new Map,moves=[],spares=new Map,move=(slot,to)=>{let from=places.get(slot)??addressUnder(NO_KEYS,slot);moves.push({id:idOf(plan,slot),from,to}),occupants.
delete(from),occupants.set(to,slot),places.set(slot,to)},setAside=slot=>{let holder=slot.key===void 0?lineage(slot.module).findLast(({key})=>key!==void 0):slot;for(let n=spares.get(slot.block)??0;;n++){
let spare=addressUnder(new Map([[holder??slot,typeof holder?.key=="string"?`set-aside-${n}`:n]]),slot);if(!used.has(spare)){used.add(spare),spares.set(slot.block,n),move(slot,spare);return}}};for(let first of wanted.
keys()){if((places.get(first)??addressUnder(NO_KEYS,first))===wanted.get(first))continue;let chain=[first];for(let next=occupants.get(wanted.get(first));next;next=occupants.get(wanted.get(next))){if(next===
first||!wanted.has(next)){setAside(next);break}chain.push(next)}for(let slot of chain.reverse())move(slot,wanted.get(slot))}return moves}function idOf(plan,slot){if(slot.justMoved)throw new Declined(`\
a moved block for ${slot.address} has not been applied yet, so the state has it elsewhere`);let id=slot.before?.id;if(typeof id=="string"&&id&&plan.secrets.allows(slot.block,["id"],id))return id;throw new Declined(
`${slot.address} has no ID that a script could show and check`)}export{looksLikeId,destinations,orderOf,sharedKeys,assignValues,safeOrder,stateScript,orderStateMoves};
