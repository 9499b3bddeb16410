import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{mkdtempSync,rmSync}from"node:fs";import{constants,tmpdir}from"node:os";import{join}from"node:path";var SIGNALS=["SIGINT","SIGTERM","SIGHUP"],GRACE_MS=2500,folders=new Set,processes=new Map,isWatching=!1,
isCancelled=!1,remove=folder=>rmSync(folder,{recursive:!0,force:!0,maxRetries:3});function signalAll(pids,signal){for(let pid of pids)try{process.kill(process.platform==="win32"?pid:-pid,signal)}catch{}}
async function cancel(signal){if(isCancelled)return;isCancelled=!0;let pids=[...processes.keys()];signalAll(pids,"SIGINT"),await Promise.race([Promise.allSettled(processes.values()),new Promise(done=>setTimeout(
done,GRACE_MS))]),signalAll(pids,"SIGKILL"),process.exit(128+constants.signals[signal])}function watch(){if(!isWatching){isWatching=!0;for(let signal of SIGNALS)process.on(signal,()=>{cancel(signal)});
process.on("exit",()=>{signalAll([...processes.keys()],"SIGKILL");for(let folder of folders)remove(folder)})}}async function withPrivateFolder(use){watch();let folder=mkdtempSync(join(process.env.RUNNER_TEMP||
tmpdir(),"shiftguard-"));folders.add(folder);try{return await use(folder)}finally{remove(folder),folders.delete(folder)}}async function supervise(pid,ended){watch(),pid&&processes.set(pid,ended);try{return await ended}finally{
isCancelled&&await new Promise(()=>{}),pid&&processes.delete(pid)}}export{withPrivateFolder,supervise};
