(function (module, require) {
var ae=Object.defineProperty;var Ct=Object.getOwnPropertyDescriptor;var Pt=Object.getOwnPropertyNames;var Lt=Object.prototype.hasOwnProperty;var Mt=(e,t)=>{for(var n in t)ae(e,n,{get:t[n],enumerable:!0})},Dt=(e,t,n,r)=>{if(t&&typeof t=="object"||typeof t=="function")for(let s of Pt(t))!Lt.call(e,s)&&s!==n&&ae(e,s,{get:()=>t[s],enumerable:!(r=
Ct(t,s))||r.enumerable});return e};var jt=e=>Dt(ae({},"__esModule",{value:!0}),e);var Ar={};Mt(Ar,{withAges:()=>vt});module.exports=jt(Ar);var J=e=>e instanceof Error?e.message:String(e),Ie=e=>Fe(e)?e.code:void 0;function x(e){try{return e()}catch{return}}var Fe=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);var ce=require("node:path"),S=process.platform==="win32",P=e=>e.replaceAll("\\","/"),le=e=>e[1]===":"&&/^[a-zA-Z]:(?:[\\/]|$)/.test(e),de=e=>e.startsWith("/")||le(e),X=e=>S&&/^\/\/[^/]+\/[^/]+/.exec(e)?.[0]||
"",Z=e=>le(e)?e.slice(0,2).toUpperCase():X(e).toLowerCase(),Ut=e=>e.replace(/^\/\/[?.]\/UNC\//i,"//").replace(/^\/\/[?.]\/(?=[a-z]:)/i,"").replace(/^\/\/(?:localhost|127\.0\.0\.1)\/([a-z])\$(?=\/|$)/i,
"$1:").replace(/^\/\/wsl\$\//i,"//wsl.localhost/").replace(/^(?:\/cygdrive|\/mnt)?\/([a-z])(?=\/|$)/i,"$1:");function Kt(e,t){let n=Z(e);if(!n||Z(t))return t;if(/^[a-z]:/i.test(t))return t.toUpperCase().
startsWith(n)?t.slice(2):t.replace(":",":/");let{TEMP:r}=process.env;if(r&&/^\/tmp(?:\/|$)/.test(t))return P(r)+t.slice(4);let s=new RegExp("^\\/(?:(?:bin|dev|etc|proc|tmp|usr)(?:\\/|$)|\\p{Co})","u").
test(t);return t.startsWith("/")&&!s?n+t:t}var Wt=e=>e.replace(/(?<=[^/. ])[. ]+(?=\/|$)/g,"");function pe(e,t){let n=S||le(t)?P(t):t;S&&(n=Wt(Kt(e,Ut(n)))),de(n)||(n=u(e,n));let r=Z(n),s=ce.posix.normalize(
`/${n.slice(r.length)}`),o=s==="/"&&!X(n);return r+(s.endsWith("/")&&!o?s.slice(0,-1):s)}var u=(e,t)=>e.endsWith("/")?e+t:`${e}/${t}`,I=e=>e.slice(e.lastIndexOf("/")+1);function F(e){if(e===X(e))return e;let t=e.lastIndexOf("/");return e.slice(0,t===e.indexOf("/")?t+1:t)}var ve=e=>ce.posix.
extname(e).slice(1).toLowerCase(),A=(e,t)=>e===t||e.startsWith(u(t,"")),D=(e,t)=>e.slice(u(t,"").length);var T=require("node:fs");function ue(e){let t=Ne(e),n=e.subarray(0,e.length-e.length%2),r=t==="utf8"?e.toString():(t==="utf16le"?n:Buffer.from(n).swap16()).toString("utf16le");return r.startsWith("\uFEFF")?r.slice(1):r}function Ne([
e,t,n,r]){return e===255&&t===254||e&&t===0&&n&&r===0?"utf16le":e===254&&t===255||e===0&&t&&n===0&&r?"utf16be":"utf8"}var j=e=>e.split(/\r\n|\r|\n/);function L(e,t){let n=r=>!(e.charCodeAt(r)>32);for(let r=t===""?-1:e.indexOf(t);r!==-1;r=e.indexOf(t,r+1))if(n(r-1)&&n(r+t.length))return!t.includes(" ");return!1}var g=e=>({has:t=>L(e,t)}),O=e=>[...new Set(
e)],M=(e,t)=>e.length>t?`${e.slice(0,t-1)}\u2026`:e;function Q(e,t=5){let n=e.slice(0,t).join(", ");return e.length>t?`${n} and ${e.length-t} more`:n}var N=1024*1024,_=e=>x(()=>(0,T.statSync)(e,{throwIfNoEntry:!1})),C=e=>_(e)!==void 0;function me(e,t=N){if(_(e)?.isFile())return x(()=>{let n=(0,T.openSync)(e,T.constants.O_RDONLY|(T.constants.O_NONBLOCK??
0));try{let r=Buffer.allocUnsafe(Math.min((0,T.fstatSync)(n).size,t));return r.subarray(0,(0,T.readSync)(n,r,0,r.length,0))}finally{(0,T.closeSync)(n)}})}function U(e,t=N){let n=me(e,t);return n&&ue(n)}
var K=e=>e?x(()=>JSON.parse(e)):void 0;var Bt=1440*60*1e3;var W=e=>Array.isArray(e)?e.filter(t=>typeof t=="string"):[];function v(e){let[t,n]=[2166136261,16777619];for(let r=0;r<e.length;r++)t=Math.imul(t^e.charCodeAt(r),16777619),n=Math.imul(n^t,16777619)^n>>>15;return[t,n].map(r=>(r>>>0).toString(16).padStart(8,"0")).
join("")}var ot=require("node:path");var Ht,Ce=()=>Ht??=require("node:child_process"),fe=(...e)=>Ce().spawn(...e),Pe=(...e)=>Ce().spawnSync(...e);var Gt,Yt=()=>Gt??=require("parts/cross-spawn"),Le=(...e)=>Yt().spawn(...e);var ge=2*1024*1024,Me=["SIGTERM","SIGINT","SIGHUP"],zt=S?Le:fe;function he(e){let{pid:t}=e;if(t===void 0)return;if(!S){x(()=>process.kill(-t,"SIGKILL"));return}let n=`${process.env.SystemRoot??"C:/Win\
dows"}/System32/taskkill.exe`;Pe(n,["/pid",String(t),"/t","/f"],{stdio:"ignore",windowsHide:!0,timeout:1e4}),e.kill()}var De=e=>e.length>2*ge?`${e.slice(0,ge/2)}
${e.slice(-ge/2)}`:e;function ee(e,{cwd:t,env:n,timeout:r,input:s}){let[o="",...i]=typeof e=="string"?[e]:e,a=(typeof e=="string"?fe:zt)(o,i,{cwd:t,env:n,shell:typeof e=="string",detached:!S,windowsHide:!0,
stdio:[s===void 0?"ignore":"pipe","pipe","pipe"]}),d={stdout:"",stderr:"",output:""};for(let l of["stdout","stderr"])a[l]?.setEncoding("utf8").on("data",p=>{d[l]=De(d[l]+p),d.output=De(d.output+p)});return a.
stdin?.on("error",()=>{}).end(s),new Promise(l=>{let p=()=>{he(a),process.exit(1)},h=y=>{clearTimeout(f);for(let $ of Me)process.off($,p);a.stdout?.destroy(),a.stderr?.destroy(),l({...d,code:y})},f=setTimeout(
()=>{he(a),h("timeout")},r);for(let y of Me)process.on(y,p);a.on("error",y=>{d.output+=J(y),h(Ie(y)==="ENOENT"?"missing":126)}),a.on("close",y=>h(y??1)),a.on("exit",y=>{S||he(a),clearTimeout(f),f=setTimeout(
()=>h(y??1),500).unref()})})}var Vt,qt=()=>Vt??=require("parts/guarded"),je=(...e)=>qt().objectionTo(...e);var os=g("example examples sample samples template templates dist tpl tmpl schema"),is=g("enc gpg age asc sops vault"),as=g(`
  js jsx ts tsx mjs cjs mts cts py pyi pyc rb go rs java kt kts scala swift c h cc cpp hpp cs fs php ex exs erl lua dart sh bash zsh
  ps1 vue svelte astro htm html css scss md mdx rst adoc tf nix sql proto graphql snap map svg png jpg jpeg pub`);var cs=new RegExp(`/(?:${[String.raw`\.ssh(?:$|/(?!(?:known_hosts.*|config(?:\.d.*)?|authorized_keys2?|allowed_signers)$).+)`,String.raw`\.gnupg(?:$|/(?!.*\.conf$).+)`,String.raw`\.aws(?:|/credentials.*|/(?:sso|cli|login)(?:/.*)?)`,
String.raw`(?:\.config|roaming)/gcloud(?:$|/(?!configurations|logs|active_config).+)`,String.raw`\.azure(?:|/[^/]*(?:token|msal|principal|profile)[^/]*)`,String.raw`\.kube(?:|/[^/]*config[^/]*|/[^/]+\.ya?ml)`,
String.raw`etc/kubernetes/(?:admin|super-admin|kubelet|bootstrap-kubelet|controller-manager|scheduler)\.conf`,String.raw`etc/rancher/(?:k3s/k3s|rke2/rke2)\.yaml`,String.raw`glab-cli/config\.ya?ml`,String.
raw`\.supabase/access-token`,String.raw`\.docker/config\.json`,String.raw`containers/auth\.json`,String.raw`(?:\.config/gh|github cli)/hosts\.ya?ml`,String.raw`(?:\.codex|opencode|\.?cursor|\.pi/agent)/auth\.json`,
String.raw`\.(?:gemini|qwen)/oauth_creds\.json`,String.raw`github-copilot/(?:hosts|apps)\.json`,String.raw`\.(?:cargo|gem|terraform\.d)/credentials[^/]*`,"library/keychains(?:/.*)?","proc/[^/]+/enviro\
n","etc/g?shadow"].join("|")})$`);var Zt=g(`
  node_modules bower_components __pycache__ .pytest_cache .mypy_cache .ruff_cache .tox .nox .hypothesis .ipynb_checkpoints
  .venv .eggs htmlcov .next .nuxt .output .svelte-kit .astro .angular .turbo .nx .vite .parcel-cache .cache .nyc_output
  .docusaurus .expo .serverless .gradle .dart_tool .build .elixir_ls _build .stack-work .zig-cache zig-out .terraform
  .sass-cache .pnpm-store storybook-static playwright-report test-results DerivedData Pods CMakeFiles cdk.out
  .react-router .contentlayer .velite .vinxi .nitro .open-next .swc .rollup.cache .wireit .benchmarks .phpunit.cache`),Xt=g("dist coverage target"),fs=g("build out tmp temp venv _site"),gs=g("bin obj \
lib libs vendor deps gen generated site public staticfiles esm cjs .yarn"),hs=g("cache caches log logs tmp temp .tmp .temp");var Qt=g("pyc pyo o obj class log tsbuildinfo tmp swp swo pid beam gcda gcno profraw"),ys=g("map so dylib dll exe a wasm jar war whl tgz out prof lcov cache lock"),bs=g(".DS_Store Thumbs.db .eslintcac\
he .stylelintcache .coverage coverage.xml coverage.out perf.data nohup.out next-env.d.ts"),xs=g(`
  package-lock.json npm-shrinkwrap.json pnpm-lock.yaml yarn.lock bun.lock bun.lockb deno.lock Cargo.lock poetry.lock uv.lock
  pdm.lock Pipfile.lock Gemfile.lock composer.lock go.sum mix.lock pubspec.lock Podfile.lock Package.resolved flake.lock
  packages.lock.json gradle.lockfile .terraform.lock.hcl`);var en=e=>Zt.has(e)||e.endsWith(".egg-info")||e.startsWith("cmake-build-");var Ue=e=>Qt.has(ve(e))||e.split("/").some(t=>en(t)||Xt.has(t)||/^(?:build|caches?|tmp)$/.test(t));var Cs=g("PASS PW PWD PAT PASSPHRASE MNEMONIC APIKEY ACCESSKEY PRIVATEKEY AUTHKEY MASTERKEY SALT PEPPER"),Ps=g("API SECRET PRIVATE ACCESS ENCRYPTION SIGNING MASTER AUTH LICENSE APP"),Ls=g("KEY PASS AU\
TH DSN SK JWT BEARER WEBHOOK CREDENTIAL CREDENTIALS CREDS"),Ms=g("KEYS TOKENS COOKIE SEED"),Ds=g("PUBLIC PUBLISHABLE GPG CACHE"),js=g("SORT PRIMARY PARTITION FOREIGN ROUTING CONFIG ISSUE PROJECT"),Us=g(
`
  FILE PATH DIR SOCK ID NAME USER USERNAME EMAIL TYPE TTL EXPIRY EXPIRES IN EXPIRATION TIMEOUT LENGTH LIMIT COUNT PREFIX HOST
  PORT DOMAIN ENDPOINT REGION ENABLED MODE METHOD PROVIDER ALGORITHM ISSUER AUDIENCE VERSION ARN DESCRIPTOR MODEL`);var nn=g("your example placeholder change changeme changeit replace replaceme dummy todo redacted insert here"),rn=`
  my top super not a dev test testing local localhost default fake some the admin root user db app api jwt auth access secret
  password passwd pass pwd key token value guest foo bar baz development production staging undefined postgres postgresql
  mysql mariadb mongodb redis rabbitmq minio elastic wordpress homestead keycloak database`,sn=/EXAMPLE|1234567890|abcdefghij|(.)\1{7}|4eC39HqLyjWDarjtT1zdp7dc$|adQssw5c$|KMUFsIDTnFmyG3nM/i,te=e=>sn.test(
e),Ke=e=>e.split(/[\W_]/);function We(e,t=10){if(e.length<t)return!1;let n=e.toLowerCase(),r=[...e].filter((o,i)=>o!==n[i]).length;return(r>0||n!==e.toUpperCase())&&(/\d\D|\d{4}/.test(e)||r>e.length/4&&
r<e.length)}var ye=(e,t)=>Ke(e).some(n=>We(n,t));function Be(e,t=4){if(e===""||t===0)return e==="";for(let n=1;n<=Math.min(e.length,11);n++)if(L(rn,e.slice(0,n))&&Be(e.slice(n),t-1))return!0;return!1}
function ne(e){let t=e.toLowerCase();if("<[{$%".includes(e.charAt(0))&&/^(?:<.*>|\[(?! ?").*\]|\$?\{(?! ?\\?").*\}|\$\(.*\)|\$[A-Z_]+|%\w+%)$/.test(e)||["xxxxx","***","...","\u2026","op://"].some(o=>t.
includes(o)))return!0;if(ye(e,8)&&!/^[a-z]+123\d*$/.test(t))return!1;let r=Ke(t),s=r.join("").replace(/1(?:23\d*)?$/,"");return e.replaceAll(e.charAt(0),"")===""||r.some(nn.has)||s!==""&&Be(s)}function be(e){
if(e.length<6||e.length<8&&!/\d/.test(e))return!0;let t=e.length<=15&&/^(?:[a-z]{1,8}|[A-Z]{1,8}|\d{1,7}[a-z]?[a-z]?|\d+[.:][\d.:]+)$/.test(e),n="~./".includes(e.charAt(0))&&/^[~.]*(?:\/[\w.@ -]+)+\/?$/.
test(e)&&(e.includes(".")||!ye(e,12));return t||n||ne(e)}function re(e){let t;return()=>(t??={value:e()},t.value)}function xe(e){let t=new Map;return n=>{let r=t.get(n);return r||(r={value:e(n)},t.set(n,r)),r.value}}var He=String.raw`pass(?!e[ds]|ing)|pw|secret|api.?key|stringdata|mnemonic|community\b|basicauth|phrase|psk|(?:\b|_)pin\b`,Ge=String.raw`token|key|auth(?!or(?!i[sz]ation))|cred(?!it)|cookie|sess|sid\b|sig(?:nature)?=|bearer|jwt|dsn|webhook|salt|pepper|[_.]pat\b|_code\b`,
an=String.raw`mysql|maria|mongo|redis-|sql(?:cmd|plus|ldr)|bcp |isql |ipmitool|(?:ex|im)pdp |xfreerdp|signtool|-keychain|auth |-cred|key content|option key|ldap|lftp|snmp|mosquitto_|/user:|login|curl|smb|zip |7z|pdo\(|sudo -S|identified |securestring|getconnection|@tcp|:thin:|:(?:5432|\*):|://[^\s/]{1,230}@|_user `,
io=`${He}|${Ge}`;var ao=re(()=>({strong:new RegExp(`${He}|${an}`,"i"),weak:new RegExp(Ge,"i")}));function B(e,t=""){let n;return(r,s)=>(n??=new RegExp(e,`y${t}`),n.lastIndex=s,n.exec(r))}var k="[A-Za-z0-9]",m="[\\w-]",E="[a-f0-9]",Ye=[["1password-token","ops_eyJ","[\\w+/=-]{200,2000}"],["age-key","AGE-SECRET-KEY-1","[A-Z0-9]{58}"],["airtable-token","pat",`${k}{14}\\.${E}{64}`],["aliba\
ba-key","LTAI",`${k}{20}`],["anthropic-key","sk-ant-",`${m}{36,250}`],["atlassian-token","ATATT3","[\\w=-]{100,400}"],["aws-access-key","AKIA ASIA","[A-Z0-9]{16}"],["azure-storage-key","AccountKey=","\
[A-Za-z0-9+/]{86}=="],["brevo-key","xkeysib-",`${E}{64}-${k}{16}`],["buildkite-token","bkua_",`${E}{40}`],["cloudflare-token","cfut_ cfat_ cfk_",`${k}{40,60}`],["databricks-token","dapi",`${E}{32}(?:-\
\\d)?`],["digitalocean-token","dop_v1_ doo_v1_ dor_v1_",`${E}{64}`],["discord-webhook","discord.com/api/webhooks/",`\\d{17,20}/${m}{60,80}`],["docker-token","dckr_pat_ dckr_oat_",`${m}{27,40}`],["dopp\
ler-token","dp.pt. dp.st. dp.sa. dp.ct.",`(?:${m}{2,35}\\.)?${k}{40,44}`],["figma-token","figd_",`${m}{40,60}`],["fly-token","fm2_ fo1_","[\\w+/=-]{43,2000}"],["github-token","ghp_ gho_ ghu_ ghr_",`${k}\
{36,251}`],["github-token","ghs_",`(?:\\d{1,12}_${m}{8,1000}\\.${m}{8,2000}\\.)?${m}{36,1400}`],["github-token","github_pat_","\\w{60,244}"],["gitlab-token","glpat- gldt- glrt- glptt- glagent- gloas- \
glcbt- glrtr- glft- glimt- glsoat- glffct- glwt-",`${m}{20,300}(?:\\.\\w\\w\\.\\w{9})?`],["gemini-key","AQ.",`${m}{40,200}`],["google-api-key","AIza",`${m}{35}`],["google-oauth-secret","GOCSPX-",`${m}\
{28}`],["google-oauth-token","ya29.","[\\w.-]{50,2000}"],["grafana-token","glsa_ glc_","[\\w+/=]{32,400}"],["groq-key","gsk_",`${k}{48,56}`],["heroku-token","HRKU-",`${m}{36,70}`],["huggingface-token",
"hf_",`${k}{34,40}`],["jwt","eyJ",`${m}{8,1000}\\.eyJ${m}{8,8000}\\.${m}{16,1400}`],["langsmith-key","lsv2_pt_ lsv2_sk_",`${E}{32}_${E}{10}`],["linear-key","lin_api_",`${k}{40}`],["mailgun-key","key-",
`${E}{32}`],["netlify-token","nfp_",`${k}{36,40}`],["new-relic-key","NRAK-","[A-Z0-9]{27}"],["notion-token","ntn_",`${k}{40,50}`],["npm-token","npm_",`${k}{36}`],["openai-key","sk-proj- sk-svcacct- sk\
-admin-",`${m}{40,250}`],["openai-key","sk-",`${k}{32,64}`],["openrouter-key","sk-or-v1-",`${E}{64}`],["perplexity-key","pplx-",`${k}{48}`],["planetscale-token","pscale_tkn_ pscale_pw_ pscale_oauth_",
`${m}{32,64}`],["postman-key","PMAK-",`${E}{24}-${E}{34}`],["pulumi-token","pul-",`${E}{40}`],["pypi-token","pypi-AgE",`${m}{50,1000}`],["replicate-token","r8_",`${k}{37}`],["rubygems-key","rubygems_",
`${E}{48}`],["sendgrid-key","SG.",`${m}{22}\\.${m}{43}`],["sentry-token","sntrys_ sntryu_","[\\w+/=]{60,400}"],["shopify-token","shpat_ shpca_ shppa_ shpss_","[a-fA-F0-9]{32}"],["slack-token","xoxb- x\
oxp- xoxa- xoxr- xoxs- xoxe- xapp-","\\d[A-Za-z0-9-]{20,200}"],["slack-webhook","hooks.slack.com/services/",`T\\w{6,12}/B\\w{6,12}/${k}{20,30}`],["square-token","sq0atp- sq0csp-",`${m}{22,43}`],["stri\
pe-key","sk_live_ rk_live_ sk_test_ rk_test_",`${k}{20,247}`],["stripe-webhook-secret","whsec_","[A-Za-z0-9+/]{32,64}"],["supabase-token","sbp_ sbp_oauth_ sbp_v0_",`${E}{40}`],["supabase-key","sb_secr\
et_",`${m}{30,60}`],["tailscale-key","tskey-",`[a-z]{3,10}-${k}{8,24}-${k}{20,64}`],["telegram-token","api.telegram.org/bot",`\\d{8,12}:${m}{34,46}`],["twilio-key","SK",`${E}{32}`],["vault-token","hvs\
. hvb.",`${m}{24,400}`],["vercel-token","vcp_ vci_ vca_ vcr_ vck_",`${m}{40,80}`],["xai-key","xai-",`${k}{70,90}`]];var cn=e=>/\d/.test(e)||!/[a-z]/.test(e)||(e.match(/[A-Z]/g)??[]).length>e.length/4;function ln(e,t){let n=B(`${t}(?![A-Za-z0-9])`);return(r,s,o)=>{let i=n(r,o)?.[0];return!i||!cn(i)||(e==="jwt"?te(i.
slice(i.lastIndexOf("."))):te(i))?void 0:{start:s,end:o+i.length,label:e}}}function se(e,t,n){let r=B(t);return(s,o,i)=>{let[c,a]=r(s,i)??[];if(!(!c||!a||n(a)||te(a)))return{start:i+c.length-a.length,
end:i+c.length,label:e}}}var dn=B("[A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----"),ze=B(String.raw`(?:\\[rn]|[\s"',+>#*]|(?:Proc-Type|DEK-Info|Version|Comment):[^\n\\]{1,100}|[\w./-]{0,200}[:-]\d{1,7}[:-]|\d{1,7}[\t:\u2192-]){0,40}?([A-Za-z0-9+/=]{16,8000}|[A-Za-z0-9+/=]{1,15}(?=(?:\\[rn]|\s){1,4}(?:-----END|=))|-----END [A-Z0-9 ]{0,30}-----)`),
pn=(e,t,n)=>{let r=dn(e,n)?.[0];if(!r)return;let s=n+r.length,o=0;for(let i=ze(e,s);i?.[1]&&(s+=i[0].length,!i[1].startsWith("-"));i=ze(e,s))o+=i[1].length;return o>=40?{start:t,end:s,label:"private-k\
ey"}:void 0},un=e=>be(e)||/^[a-z_-]+$/.test(e)||/[${}<>]|^%[sdv(]|passw/i.test(e),Ve=e=>ne(e)||!/\d/.test(e)||!/[A-Za-z]/.test(e)||/^(?:QWxhZGRpbjpv|dXNlcjpwYXNz)/.test(e),ke=String.raw`\\?["']?\s{0,2}[:=]\s{0,2}\\?["']?`,
mn=[[["-----BEGIN "],pn],[["://"],se("url-password",String.raw`[^\s:/@"'<>\\]{0,100}:([^\s/@"'<>\\]{1,200})(?=@[\w[])`,un)],[["Authorization","authorization","AUTHORIZATION"],se("authorization",`${ke}\
(?:[Bb]earer|[Bb]asic|[Tt]oken) ([\\w.~+/=-]{16,4000})`,Ve)],[["X-Api-Key","X-API-Key","X-API-KEY","x-api-key","X-Auth-Token","x-auth-token","PRIVATE-TOKEN"],se("api-key",`${ke}([\\w+/=-]{20,500})`,Ve)],
[["aws_secret_access_key","AWS_SECRET_ACCESS_KEY","SecretAccessKey"],se("aws-secret-key",`${ke}([A-Za-z0-9+/]{40})(?![A-Za-z0-9+/])`,ne)]];function fn(e){let t=new Map;for(let[r,s]of mn)for(let o of r.
filter(e))t.set(o,s);for(let[r,s,o]of Ye)for(let i of s.split(" ").filter(e))t.set(i,ln(r,o));if(t.size===0)return;let n=[...t.keys()].sort((r,s)=>s.length-r.length);return{trigger:new RegExp(n.join("\
|").replaceAll(".","\\."),"g"),matchers:t}}var ho=re(()=>fn(()=>!0));var Wo=5*N,Bo=20*N;var xn=[/^[= ]*(?:no tests ran|\d+ deselected(?:, \d+ warnings?)?) in [\d.]+s/m,/^NO TESTS RAN/m,/^ *(?:\S+(?: test)?: +|INFO +)?No tests? (?:(?:files|modules) )?(?:were )?found\b(?!, exiting with code 0)/m,
/^Test directory .* does not appear to contain any test files/m,/^Test summary: total: 0,/m,/^No tests executed!/m,/^No tests ran\.$/m,/^error: no tests (?:found|to run)/m,/^no packages to test$/m],kn=[
/\bNo test(?:s| files) found, exiting with code 0/,/(?:^|\s)[#\u2139] pass 0$/m,/^1\.\.0\b/m,/\b0 (?:passed|passing|pass)\b/,/^[= ]*\d+ skipped\b.* in [\d.]+s/m,/^s+ +\[100%\]$/m,/^no tests? (?:yet|here|specified|defined|configured|to run)\b/im,
/\bTests:? +(?:no tests|\d+ (?:skipped|todo))/,/^Ran 0 tests\b/m,/^Ran (\d+) tests? in .*\s+OK \(skipped=\1\)/m,/^0 (?:examples|runs|tests|specs),|^0 failures$|^There are no tests to run/m,/^(\d+) (?:examples?|runs|tests?),.* \1 (?:pending|skips|skipped|excluded)$/m,
/^Tests: (\d+), Assertions: 0, Skipped: \1\./m,/\[no test(?: files|s to run)\]/,/\bNo tests to run\b|\bTests are skipped\.|\bTests run: (\d+), Failures: 0, Errors: 0, Skipped: \1$/m,/^> Task \S*:test (?:NO-SOURCE|SKIPPED)/m,
/\bNo test (?:is available|matches)|^\s*Determining projects to restore/m,/\bExecuted 0 tests\b/,/^No tests defined\.|^All tests skipped\./m,/^g?make: (?:Nothing to be done for [`'](?:tests?|check)'|[`'](?:tests?|check)' is up to date)/m],
Sn=[/\b[1-9]\d* (?:passed|passing|pass)\b|[#\u2139] pass [1-9]/,/^Ran ([1-9]\d*) tests? (?!in .*\s+OK \(skipped=\1\)|across)/m,/^([1-9]\d*) (?:examples?|runs|(?:doc)?tests?|specs?),(?!.* \1 (?:pending|skips|skipped|excluded)$)/m,
/^[sxX]*\.[.sxX]* +\[ *\d+%\]$/m,/^OK \([1-9]\d* tests?/m,/^ok +\t\S+\t(?!.*\[no tests to run\])/m,/\bTests run: (\d+), Failures: \d+, Errors: \d+, Skipped: (?!\1\b)/,/^> Task \S*:\w*[tT]est(?: UP-TO-DATE| FROM-CACHE)?$/m,
/\bPassed: +(?:Total )?[1-9]|\bsucceeded:? [1-9]|\bTotal tests: [1-9]/,/\bExecuted [1-9]\d* tests?\b|\bTest run with [1-9]\d* tests?\b/,/^100% tests passed|\bAll tests passed/m],Se=(e,t)=>t.some(n=>n.
test(e));function we(e,t){let n=e.replaceAll(`\r
`,`
`);return Se(n,Sn)?!1:Se(n,xn)||t&&Se(n,kn)}var wn,En=()=>wn??=require("node:util"),qe=(...e)=>En().stripVTControlCharacters(...e);var Ze=String.raw`\S+\.[cm]?[jt]sx?`,Tn=new RegExp(String.raw`^\s*FAIL +(?:\S+ +)??(${Ze})(?: \(.*\))?$`),An=new RegExp(`^(?:::group::)?(${Ze}):$`),On=[{pattern:/^\s*not ok \d+ (?:- )?(?<name>(?!.*# TODO).+)/,
place:({below:e})=>e(/^\s*location: '(.+):\d+:\d+'/,5)},{pattern:/^\s*\u2716 (?!failing tests|\d+ problems? )(?<name>.+)/,place:({above:e})=>e(/^test at (.+):\d+:\d+$/,1)},{pattern:/^\s*\u25cf (?!Console$)(?<name>.+)/,
place:({above:e})=>e(Tn)},{pattern:/^\s*FAIL {2}(?<name>.+ > .+|.+ \[ .+ \])$/},{pattern:/^# (?<name>Unhandled error) between tests/},{pattern:/^Vitest caught \d+ (?<name>unhandled error)/},{pattern:/^\(fail\) (?<name>.+)/,
place:({above:e})=>e(An)},{pattern:/^(?<name>.+) => (?<place>\S+):\d+:\d+$/},{pattern:/^ {2}\d+\) (?<name>(?:doc)?test .+ \([\w.]+\))$/},{pattern:/^(?:FAILED|ERROR) (?<name>\S+::[^\s[]+(?:\[.*?\](?= - |$))?|\S+\.py)/},
{pattern:/^SUBFAIL(?:ED)? ?(?<place>[([].*?[)\]]) (?<name>\S+::\S+)/},{pattern:/^(?:FAIL|ERROR): (?<name>\S+ \([\w.]+\).*)/},{pattern:/^test (?<name>.+?)(?: \(line \d+\))?(?: - [a-z ]+)? \.\.\. FAILED/,
place:({above:e})=>e(/^\s+(?:Running|Doc-tests) (?:unittests )?(\S+)/)},{pattern:/^error: (?<name>could not compile \S+)/},{pattern:/^\s*process (?<name>didn't exit successfully): `\S*?(?<place>\w+)-[\da-f]+` \(signal/},
{pattern:/^\s*--- FAIL: (?<name>\S+)/,place:({below:e})=>e(/^FAIL\t(\S+)/)},{pattern:/^FAIL\t(?<name>\S+ \[\w+ failed\])/},{pattern:/^\[ERROR\]\s+(?!Tests run:)(?<name>\S+).*<<< (?:FAILURE|ERROR)/},{pattern:/^(?<name>\S+ > .+) FAILED$/},
{pattern:/^\[info\] +- (?<name>.+) \*\*\* FAILED \*\*\*/,place:({above:e})=>e(/^\[info\] (\w+):$/)},{pattern:/^\s+Failed (?<name>.+) \[[^\]]*s\]$/},{pattern:/^rspec '?(?<place>[^\s:[]+)\S* # (?<name>.+)/},
{pattern:/^An error occurred while loading (?<name>\S+\.rb)/},{pattern:/^(?<name>[A-Z][\w:]*#test_.+?)(?: \[.*\])?:$/},{pattern:/^\d+\) (?<name>[\w\\]+::\w+(?: with data set (?:#\d+|"[^"]*"))?)/},{pattern:/^\s+FAILED {2}(?<name>\S+ > .+?)(?: {2,}.*)?$/},
{pattern:/^Test Case '(?<name>.+)' failed/},{pattern:/^\u2718 Test (?!run )(?<name>.+) failed after/},{pattern:/^[\d:]+ \+\d+(?: ~\d+)? -\d+: (?<name>.+) \[E\]$/},{pattern:/^\s+\d+ - (?<name>.+) \((?:Failed|Timeout|SEGFAULT|Not Run|Subprocess aborted)\)/},
{pattern:/^(?<place>\S+?)(?:\(\d+,\d+\):|:\d+:\d+ -) error (?<name>TS\d+: .+)/}],$n=new RegExp([String.raw`^[^\s:]+\.(?:[cm]?[jt]sx?|py|rb)$`,String.raw` \[ .+ \]$| \[\w+ failed\]$`,String.raw`^Test suite failed to run|^[Uu]nhandled error$|^could not compile |^didn't exit |^loading |_FailedTest|^setUp(?:Class|Module) |" hook\b`].
join("|")),_n=/\s+[([]?[\d.]+ ?m?s[)\]]?$/,Je=/^([\w@./-]+)[: ]test(?::[\w-]+)?: ?/;function Ee(e,t){let n=r=>(s,o=2e3)=>{for(let i=1;i<=o;i++){let c=e[t+r*i];if(c===void 0)break;let a=s.exec(c)?.[1];
if(a)return a}};return{below:n(1),above:n(-1)}}function Rn(e,t){if(!/^ {2}\d+\) /.test(e[t]??"")||!Ee(e,t).above(/^ {2}(\d+) failing$/))return;let n=e.slice(t,t+8);return n.slice(0,n.findIndex(s=>s.endsWith(
":"))+1).map(s=>s.trim()).join(" ").replace(/^\d+\) |:$/g,"")||void 0}function In(e,t){let n=/^FAIL\t(\S+)\t/.exec(e[t]??"")?.[1],r=n&&Ee(e,t).above(/^\s*(--- FAIL|FAIL\t|ok +\t)/);return n&&r!=="--- \
FAIL"?`${n} [run failed]`:void 0}function Fn(e,t){for(let{pattern:r,place:s}of On){let o=r.exec(e[t]??"")?.groups;if(o?.name)return{name:o.name,place:o.place??s?.(Ee(e,t))}}let n=Rn(e,t)??In(e,t);return n?
{name:n}:void 0}function Xe(e){let t=e.map(s=>Je.exec(s)?.[1]??""),n=e.map(s=>s.replace(Je,"")),r=new Set;return n.flatMap((s,o)=>{let i=t[o]??"";s==="Summary of all failing tests"&&r.add(i),s.startsWith(
"Test Suites:")&&r.delete(i);let c=r.has(i)?void 0:Fn(n,o);if(!c)return[];let a=c.name.replace(_n,"").trim(),d=[i,c.place?.replace(/^\.\//,"")].filter(Boolean).join(" ");return{name:a,place:d,line:o,isWhole:$n.
test(a)}})}var vn=/^\s*(?:at .*(?:node:|node_modules)|.*\(node:[\w/]+:\d+:\d+\)$|node:internal|npm (?:error|ERR!|notice)|duration_ms:|(?:---|\.\.\.)$|$)/,Nn=/^\s*(?:ok \d+ |# Subtest:|[\u2714\u2713] |\(pass\) |test \S+ \.\.\. ok$|=== RUN|--- PASS)/,
Cn=new RegExp([String.raw`\b[\d.]+ ?(?:[m\u00b5n]?s|secs?|seconds|\w+/s)\b|duration\S* [\d.]+|\d+:\d\d:\d\d|0x[\da-f]+|seed \d+`,String.raw`\b[\da-f]{8}[\da-f-]*\b|\d{4}-\d\d-\d\dT[\d:.]+`,String.raw`(?<=\.\w{1,6})(?::\d+)+|(?<=\.\w{1,6})\(\d+,\d+\)|\bline \d+|^[\s>]*\d+ ?\||(?<=^thread .*)\(\d+\)`,
String.raw`^\s*(?:not ok )?\d+(?:\)| -)|(?:/tmp|/var/folders)/\S+`].join("|"),"gi"),Pn=25,et=30,tt=e=>qe(e).replace(/[^\P{Cc}\n\r\t]/gu,"");function Ln(e){let t=new Map;return e.map(n=>{let r=`${n.place}\
 ${n.name}`;return t.set(r,(t.get(r)??0)+1),{...n,id:v(`${r} ${t.get(r)}`)}})}function Mn(e,t){let n=Math.max(0,e.length-et),r=t<n?e.slice(t,Math.min(t+Pn,n)):[],s=e.slice(n).join(`
`).slice(-2e3);return r.length>0?`${r.join(`
`).slice(0,1500)}
\u2026
${s}`:s}function Qe(e,t,n){let r=`${t}/`.replaceAll("/","\\");return[`file://${S?"/":""}${encodeURI(t)}/`,`${t}/`,...S?[r.replaceAll("\\","\\\\"),r]:[]].reduce((i,c)=>i.replaceAll(c,n),e)}function nt(e,t,n=t){
let r=t&&n&&t!==n?D(t,n).replace(/[^/]+/g,".."):".",s=t&&n?Qe(Qe(e,t,""),n,`${r}/`):e,o=j(s).map(l=>M(l,400)).filter(l=>!vn.test(l)&&!Nn.test(l)),i=Ln(Xe(o)),c=o.map(l=>(t?l.replaceAll(t,"."):l).replace(
Cn,"").trim()),a=o.map(l=>M(l,200)),d=l=>Mn(a,l?.line??a.length);return{tests:O(i.map(({name:l})=>M(l,200))),named:i,signatures:i.length>0?i.map(({id:l})=>l):[v(c.slice(-et).join(`
`))],gist:c,excerpt:d(i[0]),excerptFrom:d}}var rt=/^(?:\S*sh|\/usr\/bin\/env|make): (?:(?:line )?\d+: )?\S+: (?:(?:command )?not found|No such file or directory)|No module named '?(?:pytest|tox|nox)\b|bundler: command not found|Failed to spawn: `pytest|Command not found: pytest|is not recognized as an internal or external command/m,
Dn=/AssertionError|Traceback|\berror TS\d|^\s+at .*:\d+:\d+|: \.\/(?!node_modules)\S+: /m,Te=/^(?:\w+ run |\S+ -m )?pytest$/;function st(e){return e==="cargo test"?`${e} --no-fail-fast`:Te.test(e)?`${e}\
 --continue-on-collection-errors --maxfail=0 -rfE`:e}function jn({command:e,cwd:t},n){let r=/^pytest(?: |$)/.test(e)?{PYTHONPATH:[t,n.PYTHONPATH].filter(Boolean).join(ot.delimiter)}:{};return{...n,...r,
CI:"true",NO_COLOR:"1",FORCE_COLOR:void 0,NODE_TEST_CONTEXT:void 0}}var H=({command:e,cwd:t},n)=>`\`${n.scanner().mask(e)}\`${t===n.workspace.project?"":` in ${n.display(t)}`}`;function Un(e,{code:t,output:n},r,s){
let o=H(e,r),i=tt(n),c={...e,outcome:"empty",summary:`${o} ran no tests, so nothing was checked.`};if(t===0)return we(i,!0)?c:{...e,outcome:"passed",summary:`${o} passed.`};let a=r.scanner().mask(i),d=nt(
a,e.cwd,A(e.cwd,s)?s:e.cwd),l=a.length<1500&&!Dn.test(a)&&d.tests.length===0;if(t==="missing"||l&&rt.test(a)){let h=rt.exec(a)?.[0]??"not found";return{...e,outcome:"missing",summary:`${o} could not r\
un, as its runner is not installed: ${h}`}}if(t===5&&e.command.includes("pytest")||l&&we(a,!1))return c;let p=d.tests.length>0?`: ${Q(d.tests,10)}`:` with exit code ${t}`;return{...e,outcome:"failed",
failure:d,summary:`${o} failed${p}.`}}async function it(e,t,n){let{timeout:r,env:s=t.workspace.env,only:o}=n,{command:i,cwd:c}=e,a=n.root??t.repository(c)?.root??t.workspace.project,d=je(i,c,t);if(d)return{
...e,outcome:"refused",summary:`${H(e,t)} was not run. ${d}`};let l=o?`${st(i)} ${o}`:st(i),p=await ee(l,{cwd:c,env:jn(e,s),timeout:r});return p.code!=="timeout"?Un(e,p,t,a):{...e,outcome:"timeout",summary:`${H(
e,t)} timed out after ${Math.round(r/1e3)} s and was ended, with all that it had started. \`gate.timeout\` sets the limit.`}}var Kn=/error|exception|assert|expect|panic|actual|received|\b(?:got|want|left|right|cannot|unable|fatal|missing)\b|not found|no such|^E\s|^\S+\.\w+: /i,Wn=/\b\d+ (?:errors?|failed|failures?|assertions?|expect\(\))|\b(?:Errors|Assertions): \d/,
Bn=/^(?:[>$] |g?make\b|ELIFECYCLE|error(?::| Command)? (?:failed|script|Recipe)|yarn run|info |task: |$)/,Hn=/cannot find|not found|no such file|ENOENT|failed to (?:resolve|load)|cannot load|could not resolve/i,
Gn=/(?:Cannot find (?:module|package)|Failed to resolve entry for package) ['"](?![./])/,Yn=/\.py: in <?\w+>?$/,zn=/\b(\d+) (?:fail(?:ed|ing|ures?)?|errors?)\b|\b(?:failures|errors)[=:] ?(\d+)/gi,Ae=({
gist:e})=>e.filter(t=>Kn.test(t)&&!Wn.test(t)&&!Yn.test(t)),at=({gist:e})=>[...e.slice(-12).join(`
`).matchAll(zn)].reduce((t,[,n,r])=>t+Number(n??r),0);function Vn(e,t){let n=new Set(t);return e.every(r=>n.has(r))}var G=(e,t)=>Vn(Ae(e),Ae(t)),ct=e=>e.gist.some(t=>Gn.test(t)||Hn.test(t)&&(t.match(/[\w.@-]*\/[\w./@-]+/g)??
[]).some(Ue));function Y(e){if(e.named.length===0)return[v(e.gist.toSorted().join(`
`))];let t=Ae(e).toSorted().join(`
`);return e.named.map(({id:n,isWhole:r})=>r?v(`${n} ${t}`):n)}function qn(e,t){let n=e.gist.filter(o=>!Bn.test(o)),r=new Map;for(let o of t.gist)r.set(o,(r.get(o)??0)+1);for(let o of n)r.set(o,(r.get(
o)??0)-1);return n.length>0&&[...r.values()].every(o=>o>=0)?{old:Y(e)}:{old:[],doubt:"it fails on a copy of the earlier files too, but its output does not show the same failure"}}function lt(e,t){if(e.
named.length===0)return qn(e,t);let[n,r]=[new Set(t.signatures),new Set(e.signatures)],s=e.named.some(({id:p})=>!n.has(p)),o=at(t);if(!s&&o>0&&at(e)>o)return{old:[],doubt:"the runner counts more failu\
res than before, and does not name the others"};let i=G(t,e)&&(s||G(e,t)),c=e.named.map(({id:p,isWhole:h})=>n.has(p)&&(!h||i)),a=Y(e).filter((p,h)=>c[h]),d=t.named.length===0||t.named.some(({id:p,isWhole:h})=>h&&
!r.has(p));return s&&d?{old:a,doubt:"the tests did not all load in a copy of the earlier files"}:e.named.some(({id:p},h)=>n.has(p)&&!c[h])?{old:a,doubt:"the same files failed to load before, but with \
other errors"}:{old:a}}var Jn,Zn=()=>Jn??=require("parts/turn-copy"),dt=(...e)=>Zn().copyTurnStart(...e);var R=require("node:fs"),b=require("node:fs/promises");var Xn,Qn=()=>Xn??=require("node:os"),Oe=(...e)=>Qn().tmpdir(...e);var z=require("node:fs");var Li=process.platform!=="linux";function $e(e){let t=x(()=>z.realpathSync.native(e));return t&&(de(t)||t.startsWith("\\\\"))?t:void 0}var mt="bollard-earlier-",pt=["SIGTERM","SIGINT","SIGHUP"],er=3e3*N,tr=16,w=class extends Error{},nr={skips:()=>!1,mayPointBack:()=>!0};async function ut(e,t){let n=[e],r=async s=>{let o=await(0,b.lstat)(
s);if(await t(s,o)&&o.isDirectory())for(let i of await(0,b.readdir)(s))n.push(u(s,i))};for(;n.length>0;){let s=await Promise.allSettled(n.splice(-tr).map(r));for(let o of s)if(o.status==="rejected")throw o.
reason}}var oe=class{constructor(t,n){this.root=t;this.deadline=n;this.top=`${this.base}/tree/${I(t)||"root"}`;let r=t.replace(/[$()*+.?[\\\]^{|}]/g,"\\$&").replaceAll("/",S?"[\\\\/]+":"/");this.mentions=
new RegExp(`(?<=^|[\\s"'\`=:;,([!>]|://|:///)${r}(?![\\w.-])`,S?"gi":"g"),process.on("exit",this.remove);for(let s of pt)process.on(s,this.abandon);(0,R.mkdirSync)(this.top,{recursive:!0})}root;deadline;base=P(
R.realpathSync.native((0,R.mkdtempSync)(u(P(Oe()),mt))));top;mentions;bytes=0;remove=()=>{process.off("exit",this.remove);for(let t of pt)process.off(t,this.abandon);x(()=>(0,R.rmSync)(this.base,{recursive:!0,
force:!0,maxRetries:3}))};abandon=()=>{setImmediate(()=>process.exit(1))};timeLeft(){let t=this.deadline-Date.now();if(t<=0)throw new w("copying and testing the earlier files takes longer than `gate.t\
imeout`");return t}pathFor=t=>t===this.root?this.top:u(this.top,D(t,this.root));relocated=t=>t.replace(this.mentions,()=>this.top);async detach(){let t=[];return await ut(this.top,async(n,r)=>{this.timeLeft();
let s=n===this.top?this.root:u(this.root,D(n,this.top));return r.isDirectory()?t.push(s):r.isSymbolicLink()?await this.link(s,await(0,b.readlink)(n)):r.isFile()&&await this.relocateText(n,r),!0}),t}async bring(t,{
skips:n,mayPointBack:r,onCopied:s}=nr){await this.clear(t),await ut(t,async(o,i)=>{if(this.timeLeft(),n(o))return!1;let c=this.pathFor(o);if(i.isDirectory())await(0,b.mkdir)(c);else if(i.isSymbolicLink())
await this.link(o,await(0,b.readlink)(o));else if(i.isFile()){if(this.bytes+=i.size,this.bytes>er)throw new w("the installed packages are too large to copy");await(0,b.copyFile)(o,c,R.constants.COPYFILE_FICLONE),
r(o)&&await this.relocateText(c,i)}return s?.(o,i),!0})}async clear(t){let n=this.pathFor(t),r=F(n);for(;!_(r);)r=F(r);if(!A(P($e(r)??""),this.top))throw new w("a link leads out of the copy of the ear\
lier files");await(0,b.rm)(n,{recursive:!0,force:!0}),await(0,b.mkdir)(F(n),{recursive:!0})}async link(t,n){let r=pe(F(t),n),s=A(r,this.root)?r:P($e(r)??r),o=A(s,this.root)?this.pathFor(s):r;await(0,b.rm)(
this.pathFor(t),{force:!0}),await(0,b.symlink)(o,this.pathFor(t),_(r)?.isDirectory()?"junction":"file")}async relocateText(t,{size:n,mode:r}){let s=n<N?await(0,b.readFile)(t):void 0;if(!s?.includes(I(
this.root))||s.includes(0))return;let o=s.toString(),i=this.relocated(o);i!==o&&(await(0,b.rm)(t),await(0,b.writeFile)(t,i,{mode:r}))}};async function ft(){let e=P(Oe());for(let t of await(0,b.readdir)(
e).catch(()=>[])){let n=t.startsWith(mt)?_(u(e,t)):void 0;n&&Date.now()-n.mtimeMs>36e5&&x(()=>(0,R.rmSync)(u(e,t),{recursive:!0}))}}var V=e=>t=>L(e,I(t)),gt=[{commands:/^(?:npm|npx|pnpm|yarn|bun|deno|node) /,isInstalledIn:V("node_modules .yarn .pnp.cjs .pnp.loader.mjs")},{commands:/^(?:\S*python[\w."]*|pytest|uv|poetry|pdm|pipenv)(?: |$)/,
isInstalledIn:e=>e.endsWith(".egg-info")||C(u(e,"pyvenv.cfg"))},{commands:/^(?:go|composer|php|vendor\/bin\/\w+)(?: |$)/,isInstalledIn:V("vendor")},{commands:/^(?:bundle|rspec|rake)(?: |$)/,isInstalledIn:V(
"vendor .bundle")},{commands:/^mix /,isInstalledIn:V("deps")},{commands:/^(?:cargo|dotnet|sbt|mvn|gradle|\.\/mvnw|\.\/gradlew) /,isInstalledIn:()=>!1}],rr=/\/(?:__pycache__|node_modules\/\.(?:cache|vite|vite-temp|vitest|tmp))$/,
sr=/\/(?:\.bin|bin|Scripts)\/[^/]+$|\.(?:pth|egg-link)$|\/(?:__editable__[^/]*|direct_url\.json|pyvenv\.cfg)$/;async function ht({files:e},t,n,{command:r,since:s}){let o=gt.filter(({commands:d})=>d.test(
r)&&!/[&|;]/.test(r)),i=o.length>0?o:gt,c=!1,a=async d=>{for(let l of e.entries(d)){let p=u(d,l.name),h=i.some(({isInstalledIn:f})=>f(p));C(t.pathFor(p))||!(h||V("vendor .yarn")(d))||await t.bring(p,{
skips:f=>rr.test(f),mayPointBack:f=>sr.test(f),onCopied(f,y){let $=!y.isDirectory()||I(f)==="site-packages";c||=$&&y.mtimeMs>s&&!f.endsWith(".lock")}})}};for(let d of n)await a(d);return c}var ie=require("node:fs"),yt=require("node:path");var or=`import os, sys

def _keep_to_the_copy():
    root, copy, note, since = (os.environ["BOLLARD_COPY_" + name] for name in ("OF", "AT", "NOTE", "SINCE"))
    root = os.path.normcase(os.path.realpath(root))

    def is_in_tree(path):
        return (os.path.normcase(os.path.realpath(path)) + os.sep).startswith(root + os.sep)

    def moved(path):
        return copy + os.path.realpath(path)[len(root):] if is_in_tree(path) else path

    def doubt(reason):
        with open(note, "w") as file:
            file.write(reason)

    def watch(event, args):
        if event == "open" and isinstance(args[0], (str, os.PathLike)) and is_in_tree(os.fsdecode(args[0])):
            doubt("the tests reach from a copy of the earlier files into the working tree")
            raise PermissionError("outside the copy: " + str(args[0]))

    sys.path[:] = [moved(path) for path in sys.path]
    for name, module in list(sys.modules.items()):
        if name.startswith("__editable__") and hasattr(module, "MAPPING"):
            module.MAPPING.update({key: moved(path) for key, path in module.MAPPING.items()})
    for path in sys.path:
        if path.endswith("-packages") and not path.startswith(copy) and os.path.isdir(path):
            if os.path.getmtime(path) * 1000 > float(since):
                doubt("the installed packages changed in this turn")
    sys.addaudithook(watch)

_keep_to_the_copy()
`,ir={poetry:["poetry","env","info","--path"],pipenv:["pipenv","--venv"]};async function ar({command:e,cwd:t},{workspace:n},r){let s=ir[e.split(" ",1)[0]??""];if(!s)return{};let{code:o,stdout:i}=await ee(
s,{cwd:t,env:n.env,timeout:r});if(o!==0)throw new w(`${s[0]} did not name its environment`);return{VIRTUAL_ENV:i.trim()}}var bt=({base:e})=>u(e,"doubt"),xt=e=>U(bt(e));async function kt(e,t,n,r){let s={
...n.workspace.env,...await ar(t,n,e.timeLeft())},o=Object.fromEntries(Object.entries(s).map(([c,a])=>[c,a&&e.relocated(a)])),i=u(e.base,"python");return(0,ie.mkdirSync)(i),(0,ie.writeFileSync)(u(i,"s\
itecustomize.py"),or),{...o,GIT_CEILING_DIRECTORIES:e.base,CARGO_TARGET_DIR:u(e.base,"target"),CARGO_BUILD_BUILD_DIR:u(e.base,"target"),PYTHONPATH:[i,o.PYTHONPATH].filter(Boolean).join(yt.delimiter),PYTHONDONTWRITEBYTECODE:"\
1",PIP_DRY_RUN:"1",UV_NO_SYNC:"1",npm_config_verify_deps_before_run:"false",pnpm_config_verify_deps_before_run:"false",NX_DAEMON:"false",BOLLARD_COPY_OF:e.root,BOLLARD_COPY_AT:e.top,BOLLARD_COPY_NOTE:bt(
e),BOLLARD_COPY_SINCE:String(r)}}var cr,lr=()=>cr??=require("parts/shell-quote");var St=(...e)=>lr().quote(...e);function _e(e){return/^[\w./-]+$/.test(e)?e:S?`"${e}"`:St([e])}var dr,wt=()=>dr??=require("parts/jsonc-parser");var Et=(...e)=>wt().parse(...e);var Tt=(...e)=>wt().printParseErrorCode(...e);var pr={allowTrailingComma:!0,allowEmptyContent:!0},ur=[[/^[\u2018-\u201e]|^"[^"]*[\u201c\u201d][^"]*$/,'a curly quote stands where " is needed'],[/^'/,"text needs double quotes, not single ones"],[/^#/,
"a comment starts with //, not with #"],[/^"(?:[^\\]|\\["\\/bfnrtu])*\\[^"\\/bfnrtu]/,"a backslash must be doubled; in a path, write /"],[/^(?:True|False|TRUE|FALSE)$/,"true and false are written in l\
ower case"],[/^[^"]*[\u00a0\u2000-\u200b\u202f\u3000]/,"there is a non-breaking or invisible space"]],mr=(e,t)=>j(e.slice(0,t)).length;function At(e){let t=K(e);if(t!==void 0)return{value:t};let n=[],
r;try{r=Et(e,n,pr)}catch{return{line:1,cause:"nested too deeply"}}let[s]=n;if(!s)return{value:r===void 0?{}:r};let o=Tt(s.error).replace(/(?<=[a-z])(?=[A-Z])/g," ").toLowerCase(),i=e.slice(s.offset,s.
offset+s.length);return{line:mr(e,s.offset),cause:ur.find(([c])=>c.test(i))?.[1]??o}}function q(e,t){return t.reduce((n,r)=>typeof n=="object"&&n?Reflect.get(n,r):void 0,e)}var fr,gr=()=>fr??=require("parts/toml-patch"),Ot=(...e)=>gr().parse(...e);var hr,yr=()=>hr??=require("parts/yaml"),$t=(...e)=>yr().parseAllDocuments(...e);function Re(e){let t=xe(n=>x(()=>e(n)));return(n,...r)=>n&&r.every(s=>n.includes(s))?q(t(n),r):void 0}var Sa=Re(e=>Ot(j(e).join(`
`))),wa=Re(e=>$t(e)[0]?.toJS()),br=Re(e=>q(At(e),["value"]));function _t(e,t="test"){let n=K(e),r=n===void 0?new RegExp(`"${t}"\\s*:\\s*"([^"]*)`).exec(e??"")?.[1]:q(n,["scripts",t]);return typeof r=="string"&&!/no test specified|^\s*$/.test(r)?r:void 0}var xr=/^(?:vitest(?: run)?|jest)(?: --[\w-]+(?:=\S+)?)*$/,kr=/(?:^|\s)(\w[\w./@-]*\.(?:[cm]?[jt]sx?|py|rb))(?=$|\s|::)/;function Sr({command:e,cwd:t}){if(Te.test(e)||/(?:^|[ /])rspec$/.test(e))return"";
let n=/^(npm|pnpm|yarn|bun run) test$/.exec(e)?.[1];if(!(!n||!xr.test(_t(U(u(t,"package.json")))??"")))return n==="npm"?"-- ":""}function Rt(e,t){if(t.length===0||t.length>200||t.some(({isWhole:o})=>o))
return;if(e.command==="go test ./...")return`-run ${_e(`^(${O(t.map(({name:o})=>o.replace(/\/.*/,""))).join("|")})$`)}`;let n=Sr(e),r=t.map(({place:o,name:i})=>kr.exec(`${o} ${i}`)?.[1]);if(n===void 0||
r.includes(void 0))return;let s=O(r).flatMap(o=>o&&C(u(e.cwd,o))?_e(o):[]);return s.length>0?n+s.join(" "):void 0}var wr={timeout:"testing the earlier files takes longer than `gate.timeout`",missing:"the runner is missing in a copy of the earlier files",refused:"the guard would stop the test command as it was the\
n"},It="the tests need something that a copy of the earlier files lacks, such as build output";async function Er(e,t,n,r){if(A(e.top,n.root))throw new w("the temporary folder is inside the project");let s=dt(
r,n.root,e.top);if(s)throw new w(s);let o={command:e.relocated(t.command),cwd:e.pathFor(t.cwd)};if(!C(o.cwd))return{old:[],isFinal:!0};let i=n.startedAt,c=await ht(r,e,await e.detach(),{command:t.command,
since:i}),a={env:await kt(e,t,r,i),only:Rt(o,t.failure.named)},d=async()=>{let f=await it(o,r.afresh(),{...a,root:e.top,timeout:e.timeLeft()}),y=xt(e);if(!(f.outcome==="passed"||f.outcome==="empty")){
if(f.outcome!=="failed")throw new w(wr[f.outcome]);if(y)throw new w(y);if(c)throw new w("the installed packages changed in this turn");if(f.failure.gist.some($=>e.relocated($)!==$))throw new w("the te\
sts reach from a copy of the earlier files into the working tree");return f.failure}},l=await d();if(!l)return{old:[],isFinal:a.only===void 0};let p={...lt(t.failure,l),isFinal:!1};if(p.old.length===0)
return p;if(ct(l))return{old:[],doubt:It,isFinal:!1};if(G(l,t.failure))return p;for(let f of n.changed)await(r.files.lstat(f)?e.bring(f):e.clear(f));let h=await d();return h&&G(h,t.failure)?p:{old:[],
doubt:It,isFinal:!1}}async function Ft(e,t,n,r){let s;try{if(/\b(?:docker|podman|kubectl|ssh|vagrant)\b/.test(e.command))throw new w("the command runs its tests elsewhere, where a copy would not be us\
ed");return await ft(),s=new oe(t.root,r),await Er(s,e,t,n)}catch(o){let i=o instanceof w?o.message:`the copy failed (${J(o)})`;return{old:[],doubt:i,isFinal:!0}}finally{s?.remove()}}async function Tr(e,t,n,r){if(t==="passed")return{old:[]};if(t==="unrecorded")return{old:[],doubt:"there is no record of the turn's start"};let s=`earlier-${v(`${e.cwd} ${e.command}`)}`,o=n.session.load(
s),i=o?.turn===t.startedAt?o:void 0,[c,a,d]=[Y(e.failure),W(i?.sought),W(i?.old)];if(i&&(i.isFinal===!0||c.every(h=>a.includes(h))))return{old:d,doubt:typeof i.doubt=="string"?i.doubt:void 0};let l=await Ft(
e,t,n,r),p={...l,old:O([...d,...l.old])};return n.session.save(s,{...p,turn:t.startedAt,sought:O([...a,...c])}),p}async function vt(e,t,n,r){let{old:s,doubt:o}=await Tr(e,t,n,r),{named:i,signatures:c}=e.
failure,a=Y(e.failure).map(y=>s.includes(y)),d=c.filter((y,$)=>!a[$]),l=y=>Q(O(i.filter(($,Nt)=>a[Nt]===y).map(({name:$})=>M($,200))),10),p=H(e,n);if(d.length===0){let y=`${p} fails as it did before t\
his turn${i.length>0?`: ${l(!0)}`:""}.`;return{...e,summary:y,fresh:d,isInDoubt:!1}}let h=[a.includes(!0)?`${p} failed. New: ${l(!1)}. Failing before this turn: ${l(!0)}.`:e.summary,...o?[`Bollard can\
not tell whether that is new, and takes it to be: ${n.scanner().mask(o)}.`]:[]].join(" "),f={...e.failure,excerpt:e.failure.excerptFrom(i[a.indexOf(!1)])};return{...e,failure:f,summary:h,fresh:d,isInDoubt:o!==
void 0}}0&&(module.exports={withAges});
})
