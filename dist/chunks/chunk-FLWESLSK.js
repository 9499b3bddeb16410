import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{isSlot}from"./chunk-4WUNZ2X2.js";import{keySuffix,printable,within}from"./chunk-J6J5QDXQ.js";function say(parts,...values){return parts.flatMap((part,i)=>{let value=values[i];return value===void 0?[part]:[part,...typeof value=="string"?[{data:value}]:typeof value=="number"?[String(value)]:value]})}
var words=text=>[text],count=(n,one,many=`${one}s`)=>[`${String(n).replace(/\B(?=(\d{3})+$)/g,",")} ${n===1?one:many}`],joinText=(items,glue)=>items.flatMap((item,i)=>i?[glue,...item]:item);function listOf(items,most=3){
let shown=items.slice(0,items.length>most?most-1:most).map(item=>typeof item=="string"?say`${item}`:item),all=items.length>most?[...shown,count(items.length-shown.length,"more","more")]:shown;return all.
length<2?all.flat():[...joinText(all.slice(0,-1),", ")," and ",...all.at(-1)]}var LONGEST_DATA=400,shortened=data=>printable(data.length>LONGEST_DATA?`${data.slice(0,LONGEST_DATA)}\u2026`:data),plain=(text,mark=data=>`\
\`${data}\``)=>text.map(part=>typeof part=="string"?part:mark(shortened(part.data))).join("");var keyHolder=entry=>isSlot(entry)?entry:entry.module,keyIn=(keys,item)=>keys.has(item)?keys.get(item):item.key,moduleUnder=(keys,module)=>module.parent?within(moduleUnder(keys,module.parent),`module.${module.
name}${keySuffix(keyIn(keys,module))}`):"",addressUnder=(keys,slot)=>within(moduleUnder(keys,slot.module),`${slot.type}.${slot.name}${keySuffix(keyIn(keys,slot))}`);function movesToKeys(world,all,keys){
return all.flatMap(series=>series.olds.flatMap(entry=>{let destination=world.destinationOf(entry);if(!destination||!keys.has(keyHolder(destination)))return[];let name=isSlot(entry)?`${entry.type}.${entry.
name}`:`module.${entry.module.name}`,block=within(moduleUnder(keys,series.newModule),name);return[{from:block+keySuffix(entry.key),to:block+keySuffix(keys.get(keyHolder(destination)))}]}))}var rekeyedSlots=(world,incident)=>[
...incident.avoidable,...incident.altered].filter(slot=>world.isMoved(slot)&&!world.originAround(slot)),rekeyingMoves=(world,slots,keys)=>slots.map(slot=>({from:addressUnder(new Map,slot),to:addressUnder(
keys,world.destinationOf(slot))})),movedBlock=({from,to})=>`moved {
  from = ${from}
  to   = ${to}
}`,shiftingSeries=incident=>incident.origins.flatMap(({cause,series})=>cause==="index-shift"&&series?[series]:[]);export{keyHolder,addressUnder,movesToKeys,rekeyedSlots,rekeyingMoves,movedBlock,shiftingSeries,say,words,count,joinText,listOf,shortened,plain};
