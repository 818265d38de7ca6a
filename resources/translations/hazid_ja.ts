<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-written. No Japanese-speaking engineer has reviewed it. -->
<TS version="2.1" language="ja" sourcelanguage="en">
<context><name>HAZID Desktop</name>
<message><source>list a study's errors and gaps; exit 1 on errors</source><translation>スタディのエラーと未完了項目を一覧する（エラーがあれば終了コード1）</translation></message>
<message><source>Kind</source><translation>種類</translation></message>
<message><source>Problem</source><translation>問題</translation></message>
<message><source>Error</source><translation>エラー</translation></message>
<message><source>Gap</source><translation>未完了</translation></message>
<message><source>{n} error</source><translation>エラー{n}件</translation></message>
<message><source>{n} errors</source><translation>エラー{n}件</translation></message>
<message><source>{n} gap</source><translation>未完了{n}件</translation></message>
<message><source>{n} gaps</source><translation>未完了{n}件</translation></message>
<message><source>the file to write</source><translation>書き出すファイル</translation></message>
<message><source>replace the file if it exists</source><translation>ファイルがあれば置き換える</translation></message>
<message><source>{path} is a folder. Name a file.</source><translation>{path} はフォルダーです。ファイルを指定してください。</translation></message>
<message><source>{path} exists. Choose another name, or replace it with --force.</source><translation>{path} は既にあります。別の名前にするか、--force で置き換えてください。</translation></message>
<message><source>{path} is held by {holder}. Close it there, or choose another name.</source><translation>{path} は {holder} が使用中です。そちらで閉じるか、別の名前にしてください。</translation></message>
<message><source>{path} is held by {holder}. Close it there.</source><translation>{path} は {holder} が使用中です。そちらで閉じてください。</translation></message>
<message><source>{path} is write-protected. Work on a copy of it.</source><translation>{path} は書き込み禁止です。コピーで作業してください。</translation></message>
<message><source>list the bundled examples, or write one as a study</source><translation>付属の例題を一覧する、またはスタディとして書き出す</translation></message>
<message><source>the example to write</source><translation>書き出す例題</translation></message>
<message><source>give both NAME and -o STUDY, or neither to list the examples</source><translation>NAME と -o STUDY の両方を指定してください。一覧するにはどちらも省きます</translation></message>
<message><source>Wrote {path}</source><translation>{path} を書き出しました</translation></message>
<message><source>Name</source><translation>名前</translation></message>
<message><source>Shows</source><translation>内容</translation></message>
<message><source>write a report (.docx, .pdf), a workbook (.xlsx), the worksheet (.csv) or the trees (Open-PSA .xml)</source><translation>報告書（.docx、.pdf）、ブック（.xlsx）、ワークシート（.csv）またはツリー（Open-PSA .xml）を書き出します</translation></message>
<message><source>what separates the columns of a .csv file (default: comma)</source><translation>.csv ファイルの列の区切り（既定：コンマ）</translation></message>
<message><source>write only the actions, as an .xlsx sheet for each owner</source><translation>アクションだけを、担当者ごとの .xlsx シートに書き出す</translation></message>
<message><source>write only the sheet of this owner's actions</source><translation>この担当者のアクションのシートだけを書き出す</translation></message>
<message><source>write only these parts of the report</source><translation>報告書のうち、これらの章だけを書き出します</translation></message>
<message><source>leave these parts out of the report</source><translation>報告書からこれらの章を除きます</translation></message>
<message><source>a company template for a .docx report</source><translation>.docx の報告書に使う社内テンプレート</translation></message>
<message><source>--parts and --without need a .docx or .pdf file.</source><translation>--parts と --without は .docx または .pdf のファイルにだけ使えます。</translation></message>
<message><source>--template needs a .docx file.</source><translation>--template は .docx のファイルにだけ使えます。</translation></message>
<message><source>{path} is the study itself. Choose another name.</source><translation>{path} はスタディ自体です。別の名前にしてください。</translation></message>
<message><source>A report needs Qt, which could not be loaded: {error}</source><translation>報告書には Qt が必要ですが、読み込めませんでした: {error}</translation></message>
<message><source>{low} to {high}</source><translation>{low}～{high}</translation></message>
<message><source>Accident history “{name}”. Rates are per unit of exposure, with 95% limits.</source><translation>事故実績「{name}」。率は単位曝露量あたりで、95%信頼限界付きです。</translation></message>
<message><source>Rests on stand-ins.</source><translation>仮の値に基づきます。</translation></message>
<message><source>Group</source><translation>グループ</translation></message>
<message><source>Exposure</source><translation>曝露量</translation></message>
<message><source>Accidents</source><translation>事故件数</translation></message>
<message><source>Deaths</source><translation>死者数</translation></message>
<message><source>Frequency</source><translation>頻度</translation></message>
<message><source>Limits</source><translation>限界</translation></message>
<message><source>PLL</source><translation>PLL</translation></message>
<message><source>By χ²</source><translation>χ² による</translation></message>
<message><source>By bootstrap</source><translation>ブートストラップによる</translation></message>
<message><source>Individual</source><translation>個人</translation></message>
<message><source>All</source><translation>すべて</translation></message>
<message><source>N or more deaths</source><translation>死者 N 人以上</translation></message>
<message><source>Lower</source><translation>下側</translation></message>
<message><source>Upper</source><translation>上側</translation></message>
<message><source>Welch's test of A, “{a}”, against B, “{b}”.</source><translation>A「{a}」と B「{b}」の Welch の検定。</translation></message>
<message><source>N</source><translation>N</translation></message>
<message><source>F of A</source><translation>A の F</translation></message>
<message><source>F of B</source><translation>B の F</translation></message>
<message><source>t</source><translation>t</translation></message>
<message><source>p</source><translation>p</translation></message>
<message><source>At the 5% level</source><translation>有意水準5%で</translation></message>
<message><source>read registers, Open-PHA or Open-PSA files into a new study, or add them to one</source><translation>登録簿、Open-PHA、Open-PSA のファイルを新しいスタディに読み込む、または追加する</translation></message>
<message><source>registers, or the files of one model</source><translation>登録簿、または一つのモデルのファイル</translation></message>
<message><source>add to the study, which must exist</source><translation>既存のスタディに追加する</translation></message>
<message><source>give --add to keep what the study has, or --force to replace it, not both</source><translation>内容を残すなら --add、置き換えるなら --force の一方だけを指定してください</translation></message>
<message><source>--matrix is for a new study; with --add the study keeps its own</source><translation>--matrix は新しいスタディ用です。--add ではスタディのマトリクスを使います</translation></message>
<message><source>give the mapping and the study different names</source><translation>対応付けとスタディには別の名前を付けてください</translation></message>
<message><source>{path} is one of the files to import. Choose another name.</source><translation>{path} は読み込むファイルの一つです。別の名前にしてください。</translation></message>
<message><source>{path} exists. Choose another name, add to it with --add, or replace it with --force.</source><translation>{path} は既にあります。別の名前にするか、--add で追加するか、--force で置き換えてください。</translation></message>
<message><source>Added to {path}</source><translation>{path} に追加しました</translation></message>
<message><source>Import</source><translation>インポート</translation></message>
<message><source>Nodes</source><translation>ノード</translation></message>
<message><source>Hazards</source><translation>ハザード</translation></message>
<message><source>Causes</source><translation>原因</translation></message>
<message><source>Consequences</source><translation>結果</translation></message>
<message><source>Safeguards</source><translation>安全対策</translation></message>
<message><source>Actions</source><translation>アクション</translation></message>
<message><source>Event trees</source><translation>イベントツリー</translation></message>
<message><source>Fault trees</source><translation>フォールトツリー</translation></message>
<message><source>Gates</source><translation>ゲート</translation></message>
<message><source>Basic events</source><translation>基本事象</translation></message>
<message><source>House events</source><translation>ハウス事象</translation></message>
<message><source>Common-cause groups</source><translation>共通原因グループ</translation></message>
<message><source>Parameters</source><translation>パラメータ</translation></message>
<message><source>fit leak frequency against leak size</source><translation>漏洩規模に対する漏洩頻度を推定する</translation></message>
<message><source>a study, or a table of component, fla and frequency</source><translation>スタディ、または component、fla、frequency の表</translation></message>
<message><source>of the sampler; one seed gives one result</source><translation>サンプラーのシード。同じシードなら同じ結果になる</translation></message>
<message><source>how many chains to run</source><translation>連鎖の数</translation></message>
<message><source>how many draws to keep from each chain</source><translation>各連鎖から残す標本の数</translation></message>
<message><source>carry the whole posterior, or priors fitted to it</source><translation>事後分布全体を引き継ぐか、それに当てはめた事前分布を使うか</translation></message>
<message><source>how to read a number such as 1.234 or 1,234</source><translation>1.234 や 1,234 のような数の読み方</translation></message>
<message><source>{path} has no leak points. Add some under Leak frequency.</source><translation>{path} には漏洩データ点がありません。「漏洩頻度」で追加してください。</translation></message>
<message><source>Leaks per year, each or per metre, after the last update.</source><translation>最後の更新後の年間漏洩頻度（1個あたり、または1 mあたり）。</translation></message>
<message><source>Component</source><translation>構成要素</translation></message>
<message><source>Size</source><translation>規模</translation></message>
<message><source>FLA</source><translation>FLA</translation></message>
<message><source>Yes</source><translation>はい</translation></message>
<message><source>No</source><translation>いいえ</translation></message>
<message><source>R-hat</source><translation>R-hat</translation></message>
<message><source>Effective draws</source><translation>有効標本数</translation></message>
<message><source>Converged</source><translation>収束</translation></message>
<message><source>Works on HAZID Desktop studies without a screen.</source><translation>HAZID Desktop のスタディを画面なしで処理します。</translation></message>
<message><source>print one JSON document</source><translation>一つの JSON 文書を出力する</translation></message>
<message><source>Output</source><translation>出力</translation></message>
<message><source>rank risk control options by the cost of averting a fatality; exit 1 where one has errors</source><translation>死者1人の回避費用でリスク制御オプションを順位付けする（エラーがあれば終了コード1）</translation></message>
<message><source>for one fatality averted (default: the study's)</source><translation>死者1人の回避に対する閾値（既定：スタディの値）</translation></message>
<message><source>find the best set within it (default: the study's)</source><translation>この予算内で最良の組を探す（既定：スタディの値）</translation></message>
<message><source>work out these options together (default: those ticked in the study)</source><translation>これらのオプションを組み合わせて計算する（既定：スタディでチェックしたもの）</translation></message>
<message><source>{path} has no options. Add one under Control options.</source><translation>{path} にオプションがありません。「リスク制御オプション」で追加してください。</translation></message>
<message><source>There is no option “{name}”. Choose from: {known}.</source><translation>オプション「{name}」はありません。次から選んでください：{known}。</translation></message>
<message><source>Option “{name}”: {fault}</source><translation>オプション「{name}」：{fault}</translation></message>
<message><source>These results rest on stand-ins: {names}.</source><translation>この結果は仮の値に基づきます：{names}。</translation></message>
<message><source>PLL saved</source><translation>PLL 低減量</translation></message>
<message><source>Change</source><comment>in a number</comment><translation>変化</translation></message>
<message><source>Cost</source><translation>費用</translation></message>
<message><source>GCAF</source><translation>GCAF</translation></message>
<message><source>NCAF</source><translation>NCAF</translation></message>
<message><source>Verdict</source><translation>判定</translation></message>
<message><source>Base PLL {pll} per year. Threshold {amount} {currency}.</source><translation>基本の PLL は年{pll}。閾値は {amount} {currency}。</translation></message>
<message><source>Rank</source><translation>ランク</translation></message>
<message><source>Option</source><translation>オプション</translation></message>
<message><source>Against</source><translation>比較対象</translation></message>
<message><source>Before</source><translation>変更前</translation></message>
<message><source>After</source><translation>変更後</translation></message>
<message><source>Unit</source><translation>単位</translation></message>
<message><source>End state</source><translation>終状態</translation></message>
<message><source>Best within {amount}</source><translation>{amount} 以内で最良</translation></message>
<message><source>Combination</source><translation>組合せ</translation></message>
<message><source>Set</source><translation>組</translation></message>
<message><source>If added up</source><translation>単純合計</translation></message>
<message><source>Options</source><translation>オプション</translation></message>
<message><source>Reading {name}: {share:4.0%}</source><translation>{name} を読み込み中：{share:4.0%}</translation></message>
<message><source>Solving {name}: {share:4.0%}</source><translation>{name} を計算中：{share:4.0%}</translation></message>
<message><source>{path} has no event tree or fault tree.</source><translation>{path} にはイベントツリーもフォールトツリーもありません。</translation></message>
<message><source>{path} does not use the mission time, so --mission-time changes nothing.</source><translation>{path} は使命時間を使わないため、--mission-time は効果がありません。</translation></message>
<message><source>It rests on no distribution, so every trial gives its point value.</source><translation>分布を含まないため、どの試行も点推定値になります。</translation></message>
<message><source>{path}: “{name}” rests on stand-ins: {names}.</source><translation>{path}：「{name}」は仮の値に基づきます：{names}。</translation></message>
<message><source>compute the top gates of fault trees and the sequences of event trees; exit 1 where one has errors</source><translation>フォールトツリーの頂上事象とイベントツリーのシーケンスを計算する（エラーがあれば終了コード1）</translation></message>
<message><source>a study, or the Open-PSA files of one model</source><translation>スタディ、または一つのモデルの Open-PSA ファイル</translation></message>
<message><source>count each gate's minimal cut sets, and list the N most probable</source><translation>各ゲートの最小カットセットを数え、確率の高い N 個を一覧する</translation></message>
<message><source>give the importance of each basic event</source><translation>各基本事象の重要度を求める</translation></message>
<message><source>give the uncertainty of each gate and end state, from N trials</source><translation>N 回の試行で各ゲートと終状態の不確かさを求める</translation></message>
<message><source>of the trials (default: the study's, or 1)</source><translation>試行のシード（既定：スタディの値、または1）</translation></message>
<message><source>how the trials are drawn (default: the study's, or monte-carlo)</source><translation>試行の抽出方法（既定：スタディの設定、または monte-carlo）</translation></message>
<message><source>solve only this gate, top or not; may be given again</source><translation>頂上かどうかを問わず、このゲートだけを計算する（複数指定可）</translation></message>
<message><source>in place of the parameter mission_time (8,760 for Open-PSA files)</source><translation>パラメータ mission_time の代わりに使う値（Open-PSA ファイルでは 8,760）</translation></message>
<message><source>stop a solve that would need more (default: {n:,})</source><translation>これを超えるメモリが必要な計算を止める（既定：{n:,}）</translation></message>
<message><source>--seed and --method change nothing without --samples.</source><translation>--seed と --method は --samples がなければ効果がありません。</translation></message>
<message><source>{path} has no gate “{name}”. Check its spelling.</source><translation>{path} にゲート「{name}」はありません。綴りを確認してください。</translation></message>
<message><source>{path}: “{name}” is in an earlier study too. Quantify them apart.</source><translation>{path}：「{name}」は先のスタディにもあります。別々に計算してください。</translation></message>
<message><source>give a whole number from {low} to {high:,}</source><translation>{low} から {high:,} までの整数を指定してください</translation></message>
<message><source>give a number from {low} to {high:,}</source><translation>{low} から {high:,} までの数を指定してください</translation></message>
<message><source>Gate</source><translation>ゲート</translation></message>
<message><source>Probability</source><translation>確率</translation></message>
<message><source>Birnbaum</source><translation>Birnbaum</translation></message>
<message><source>Criticality</source><translation>クリティカリティ</translation></message>
<message><source>Fussell-Vesely</source><translation>Fussell-Vesely</translation></message>
<message><source>Diagnosis</source><translation>診断</translation></message>
<message><source>RAW</source><translation>RAW</translation></message>
<message><source>RRW</source><translation>RRW</translation></message>
<message><source>Event</source><translation>事象</translation></message>
<message><source>If multiplied</source><translation>単純な積</translation></message>
<message><source>No.</source><translation>番号</translation></message>
<message><source>Path</source><translation>経路</translation></message>
<message><source>{method}, {trials:,} trials, seed {seed}</source><translation>{method}、試行{trials:,}回、シード{seed}</translation></message>
<message><source>Mean</source><translation>平均</translation></message>
<message><source>Standard error</source><translation>標準誤差</translation></message>
<message><source>5%</source><translation>5%</translation></message>
<message><source>Median</source><translation>中央値</translation></message>
<message><source>95%</source><translation>95%</translation></message>
<message><source>{n} minimal cut set, {k:,} listed</source><translation>最小カットセット{n}個のうち{k:,}個を表示</translation></message>
<message><source>{n} minimal cut sets, {k:,} listed</source><translation>最小カットセット{n}個のうち{k:,}個を表示</translation></message>
<message><source>Order</source><translation>次数</translation></message>
<message><source>Cut sets</source><translation>カットセット</translation></message>
<message><source>(no event is needed)</source><translation>（事象を必要としない）</translation></message>
<message><source>Events</source><translation>事象</translation></message>
<message><source>print the ranked register, the worst hazard first</source><translation>リスク登録簿を、リスクの高いハザードから順に出力する</translation></message>
<message><source>a study, or a file that can be imported</source><translation>スタディ、またはインポートできるファイル</translation></message>
<message><source>rank by the ratings before safeguards, current (the default) or after actions</source><translation>安全対策前、現状（既定）、アクション後のどの評価で順位を付けるか</translation></message>
<message><source>replace the saved mapping if it exists</source><translation>保存済みの対応付けがあれば置き換える</translation></message>
<message><source>Unrated</source><translation>未評価</translation></message>
<message><source>Place</source><translation>順位</translation></message>
<message><source>L × S</source><translation>頻度 × 深刻度</translation></message>
<message><source>Node</source><translation>ノード</translation></message>
<message><source>Guideword</source><translation>ガイドワード</translation></message>
<message><source>Hazard</source><translation>ハザード</translation></message>
<message><source>Hazard {number} has a computed likelihood (* stand-in): {note}</source><translation>ハザード{number}には計算による頻度があります（* 仮の値）：{note}</translation></message>
<message><source>--mapping, --save-mapping and --matrix are for a register, not for a study</source><translation>--mapping、--save-mapping、--matrix は登録簿用で、スタディには使えません</translation></message>
<message><source>From the trees</source><translation>ツリーによる値</translation></message>
<message><source>Value</source><translation>値</translation></message>
<message><source>2.5%</source><translation>2.5%</translation></message>
<message><source>97.5%</source><translation>97.5%</translation></message>
<message><source>Per year</source><translation>年間頻度</translation></message>
<message><source>Share</source><translation>割合</translation></message>
<message><source>Largest sequences</source><translation>寄与の大きいシーケンス</translation></message>
<message><source>Individual risk</source><translation>個人リスク</translation></message>
<message><source>F-N curve</source><translation>F-N 曲線</translation></message>
<message><source>Rests on stand-ins: {names}.</source><translation>仮の値に基づきます：{names}。</translation></message>
<message><source>Routine scenarios: {routine:,}. Ruled out: {out:,}. Non-routine: {alone:,}.</source><translation>日常的シナリオ：{routine:,}。除外：{out:,}。非日常的：{alone:,}。</translation></message>
<message><source>Severity</source><translation>深刻度</translation></message>
<message><source>By rank</source><translation>ランク別</translation></message>
<message><source>Measures</source><translation>対策</translation></message>
<message><source>Unit</source><comment>of guidewords</comment><translation>ユニット</translation></message>
<message><source>Scenarios</source><translation>シナリオ</translation></message>
<message><source>Chosen guideword</source><translation>選ばれたガイドワード</translation></message>
<message><source>Guidewords with the greatest share of their scenarios in {rank}, before measures</source><translation>対策前に{rank}となるシナリオの割合が大きいガイドワード</translation></message>
<message><source>Guidewords</source><translation>ガイドワード</translation></message>
<message><source>Worst scenarios: {phase}</source><translation>リスクの高いシナリオ：{phase}</translation></message>
<message><source>count the combinations of guidewords on the risk matrix, before and after measures</source><translation>ガイドワードの組合せを、対策の前後についてリスクマトリクス上で数える</translation></message>
<message><source>a study, or a table of guidewords and their factors</source><translation>スタディ、またはガイドワードと係数の表</translation></message>
<message><source>what the frequency factors multiply; a table needs it</source><translation>頻度係数を掛ける基準値（表には必須）</translation></message>
<message><source>what the severity factors multiply; a table needs it</source><translation>深刻度係数を掛ける基準値（表には必須）</translation></message>
<message><source>count on this matrix; a table's default is hydrogen-transport</source><translation>このマトリクスで数える（表の既定は hydrogen-transport）</translation></message>
<message><source>list the N scenarios of greatest frequency × severity</source><translation>頻度 × 深刻度の大きいシナリオを N 個一覧する</translation></message>
<message><source>list from this cell only: a likelihood and a severity class, such as D,V</source><translation>このセルだけから一覧する（頻度と深刻度の区分。例：D,V）</translation></message>
<message><source>which to list; before measures by default</source><translation>一覧する対象（既定は対策前）</translation></message>
<message><source>--cell and --phase go with --worst N</source><translation>--cell と --phase は --worst N と一緒に使います</translation></message>
<message><source>These results rest on stand-in numbers.</source><translation>この結果は仮の値に基づきます。</translation></message>
<message><source>{path} has no units of guidewords. Add some under Scenarios.</source><translation>{path} にはガイドワードのユニットがありません。「シナリオ」で追加してください。</translation></message>
<message><source>a table needs --base-frequency and --base-severity</source><translation>表には --base-frequency と --base-severity が必要です</translation></message>
<message><source>The matrix has no cell “{text}”. Give a likelihood ({likelihoods}), a comma and a severity ({severities}).</source><translation>マトリクスにセル「{text}」はありません。頻度（{likelihoods}）、コンマ、深刻度（{severities}）の順に指定してください。</translation></message>
<message><source>give a number above 0, such as 20 or 1e-7</source><translation>20 や 1e-7 のような、0より大きい数を指定してください</translation></message>
<message><source>give a whole number from 1 to {most:,}</source><translation>1 から {most:,} までの整数を指定してください</translation></message>
<message><source>recompute the reference values, try the program, and print a verification record</source><translation>参照値を再計算し、プログラムの動作を確かめて、検証記録を出力します</translation></message>
<message><source>only recompute the reference values</source><translation>参照値の再計算だけを行います</translation></message>
<message><source>Verdict: FAILED, in {failed} of {total} checks.</source><translation>判定: 不合格（{total} 項目中 {failed} 項目）。</translation></message>
<message><source>Verdict: passed, in all {total} checks.</source><translation>判定: 合格（全 {total} 項目）。</translation></message>
<message><source>Risk matrix</source><translation>リスクマトリクス</translation></message>
<message><source>Importance, with A, B and C at 0.1, 0.2 and 0.3</source><translation>重要度（A、B、C は 0.1、0.2、0.3）</translation></message>
<message><source>Event trees, cases and options of the ship collision example</source><translation>船舶衝突の例題のイベントツリー、ケース、オプション</translation></message>
<message><source>Sampling a lognormal with mean 1e-3 and error factor 3</source><translation>対数正規分布のサンプリング（平均 1e-3、エラーファクタ 3）</translation></message>
<message><source>Expert judgement</source><translation>専門家判断</translation></message>
<message><source>Bayesian rates</source><translation>ベイズ推定</translation></message>
<message><source>Leak frequency of flanges</source><translation>フランジの漏洩頻度</translation></message>
<message><source>Parts count</source><translation>部品数</translation></message>
<message><source>Hole size, with the invented m = -0.7, a = 1, k = 2 and largest hole 100</source><translation>漏洩孔径（仮の値 m = -0.7、a = 1、k = 2、最大孔径 100）</translation></message>
<message><source>Accident history</source><translation>事故実績</translation></message>
<message><source>Risk and criteria</source><translation>リスクと基準</translation></message>
<message><source>Control options</source><translation>リスク制御オプション</translation></message>
<message><source>Fleet simulation</source><translation>船隊シミュレーション</translation></message>
<message><source>Functions</source><translation>関数</translation></message>
<message><source>Optimisation</source><translation>最適化</translation></message>
<message><source>Examples</source><translation>例題</translation></message>
<message><source>Window</source><translation>ウィンドウ</translation></message>
<message><source>Export</source><translation>エクスポート</translation></message>
<message><source>Verification record of {program}</source><translation>{program} の検証記録</translation></message>
<message><source>Date</source><translation>日付</translation></message>
<message><source>System</source><translation>システム</translation></message>
<message><source>Libraries</source><translation>ライブラリ</translation></message>
<message><source>The sources are explained in the manual, under hazid self-test.</source><translation>出典の説明はマニュアルの hazid self-test の項にあります。</translation></message>
<message><source>pass</source><translation>合格</translation></message>
<message><source>FAIL</source><translation>不合格</translation></message>
<message><source>Result</source><translation>計算結果</translation></message>
<message><source>Check</source><translation>検証項目</translation></message>
<message><source>Expected</source><translation>期待される値</translation></message>
<message><source>Computed</source><translation>計算値</translation></message>
<message><source>Tolerance</source><translation>許容差</translation></message>
<message><source>Source</source><translation>出典</translation></message>
<message><source>Worked from the definition</source><translation>定義から計算</translation></message>
<message><source>Worked from {paper}</source><translation>{paper} から計算</translation></message>
<message><source>The rest of this group</source><translation>このグループの残りの項目</translation></message>
<message><source>Routine scenarios</source><translation>日常的シナリオ</translation></message>
<message><source>Unacceptable scenarios in table 3</source><translation>表 3 の許容できないシナリオ</translation></message>
<message><source>{outcome}: share of leaks</source><translation>{outcome}: 漏洩に占める割合</translation></message>
<message><source>{outcome}: mean distance</source><translation>{outcome}: 平均距離</translation></message>
<message><source>From records, at FLA {fla}</source><translation>事故記録から（FLA {fla}）</translation></message>
<message><source>Generic data</source><translation>一般データ</translation></message>
<message><source>Updated</source><translation>更新後</translation></message>
<message><source>Updated median, at FLA {fla}</source><translation>更新後の中央値（FLA {fla}）</translation></message>
<message><source>Exponent fitted to {formula}</source><translation>{formula} に当てはめた指数</translation></message>
<message><source>The examples are missing.</source><translation>例題が見つかりません。</translation></message>
<message><source>Build, write and reopen {name}</source><translation>{name} を作成し、書き込み、開き直す</translation></message>
<message><source>What was read is not what was written.</source><translation>読み込んだ内容が書き込んだ内容と一致しません。</translation></message>
<message><source>Edit a study and reopen it</source><translation>スタディを編集して開き直す</translation></message>
<message><source>Export as {suffix} and read it back</source><translation>{suffix} に書き出して読み戻す</translation></message>
<message><source>Common cause, not staggered</source><translation>共通原因故障（同時試験）</translation></message>
<message><source>Common cause, staggered</source><translation>共通原因故障（スタガード試験）</translation></message>
<message><source>Minimal cut sets of {formula}</source><translation>{formula} の最小カットセット</translation></message>
<message><source>Sequences</source><translation>シーケンス</translation></message>
<message><source>Sequences that end in a collision</source><translation>衝突に至るシーケンス</translation></message>
<message><source>Collisions per hour</source><translation>1 時間あたりの衝突頻度</translation></message>
<message><source>The same, in the questionnaire's case</source><translation>同上（アンケートのケース）</translation></message>
<message><source>Share prevented by {option}</source><translation>{option} で防げる割合</translation></message>
<message><source>give PLL and the F-N curve of a study or an accident table</source><translation>スタディまたは事故の表から PLL と F-N 曲線を求める</translation></message>
<message><source>a study, or a table with a row for each accident</source><translation>スタディ、または1行1事故の表</translation></message>
<message><source>of a table, such as its ship-years</source><translation>表の曝露量（隻・年など）</translation></message>
<message><source>a list of ships with build and scrap dates</source><translation>建造と解撤の日付のある船舶リスト</translation></message>
<message><source>the first year or month of the period</source><translation>期間の最初の年または月</translation></message>
<message><source>the last year or month of the period</source><translation>期間の最後の年または月</translation></message>
<message><source>on board, for individual risk</source><translation>個人リスク用の乗船者数</translation></message>
<message><source>group the accidents by a column</source><translation>事故を列でグループ化する</translation></message>
<message><source>group them into periods of so many years</source><translation>この年数ごとの期間にグループ化する</translation></message>
<message><source>each group has the whole exposure</source><translation>各グループが全曝露量を持つ</translation></message>
<message><source>one group's own exposure</source><translation>一つのグループの曝露量</translation></message>
<message><source>--{option} is for an accident table; a study holds its own</source><translation>--{option} は事故の表用です。スタディは独自の値を持ちます</translation></message>
<message><source>{path} has no fatalities. Give some under Risk and criteria or Accident history.</source><translation>{path} に死者数がありません。「リスクと基準」か「事故実績」で入力してください。</translation></message>
<message><source>an accident table needs --exposure M, or --fleet FILE with --start and --end</source><translation>事故の表には --exposure M、または --fleet FILE と --start、--end が必要です</translation></message>
<message><source>--fleet needs --start and --end, the first and the last year of the period</source><translation>--fleet には、期間の最初と最後の年を示す --start と --end が必要です</translation></message>
<message><source>The cell is blank. Give the date or the year, to group by period.</source><translation>セルが空欄です。期間でグループ化するには日付か年を入力してください。</translation></message>
<message><source>--shared-exposure and --group-exposure need --by</source><translation>--shared-exposure と --group-exposure には --by が必要です</translation></message>
<message><source>periods cannot share an exposure</source><translation>期間どうしで曝露量は共有できません</translation></message>
<message><source>none</source><translation>なし</translation></message>
<message><source>There is no column “{name}” to group by. There are: {names}.</source><translation>グループ化する列「{name}」がありません。列は次のとおりです：{names}。</translation></message>
<message><source>--group-exposure is for one history; type those of several in the window</source><translation>--group-exposure は一つの実績用です。複数の場合はウィンドウで入力してください</translation></message>
<message><source>{reason} Leave out the option for the groups' exposure.</source><translation>{reason}グループの曝露量のオプションを外してください。</translation></message>
<message><source>write --group-exposure as GROUP=M</source><translation>--group-exposure は GROUP=M の形で書いてください</translation></message>
<message><source>The exposure of these groups is not known: {names}. Give --group-exposure GROUP=M for each.</source><translation>次のグループの曝露量が不明です：{names}。それぞれ --group-exposure GROUP=M を指定してください。</translation></message>
<message><source>If the column only describes the accident, give --shared-exposure.</source><translation>列が事故の属性にすぎない場合は --shared-exposure を指定してください。</translation></message>
<message><source>how to read a date such as 01/02/2027</source><translation>01/02/2027 のような日付の読み方</translation></message>
<message><source>of a text file</source><translation>テキストファイルの区切り</translation></message>
<message><source>of a text file, such as cp932</source><translation>テキストファイルの文字コード（例：cp932）</translation></message>
<message><source>what a register's columns and ratings mean</source><translation>登録簿の列と評価の意味</translation></message>
<message><source>write the mapping that was used</source><translation>使った対応付けを書き出す</translation></message>
<message><source>the matrix that a register was rated on</source><translation>登録簿の評価に使われたマトリクス</translation></message>
<message><source> or </source><translation> または </translation></message>
<message><source>{problem} Give {options}.</source><translation>{problem} {options} を指定してください。</translation></message>
<message><source>{path} exists. Choose another name, or replace a .json file with --force.</source><translation>{path} は既にあります。別の名前にするか、.json ファイルなら --force で置き換えてください。</translation></message>
<message><source>{path} could not be read: {reason}</source><translation>{path} を読めませんでした：{reason}</translation></message>
<message><source>{path} is not UTF-8 text. Save the mapping as that.</source><translation>{path} は UTF-8 のテキストではありません。対応付けを UTF-8 で保存してください。</translation></message>
<message><source>give comma, semicolon, tab or one character</source><translation>comma、semicolon、tab、または1文字を指定してください</translation></message>
<message><source>give an encoding such as utf-8, utf-16, cp932 or cp1252</source><translation>utf-8、utf-16、cp932、cp1252 などの文字コードを指定してください</translation></message>
<message><source>list the edits in an exported workbook that has come back, and apply them</source><translation>戻ってきたブックの変更点を一覧し、反映する</translation></message>
<message><source>apply the changes and additions</source><translation>変更と追加を反映する</translation></message>
<message><source>apply the differences with these numbers</source><translation>この番号の差分を反映する</translation></message>
<message><source>give numbers from the list, as in 2,5</source><translation>一覧の番号を 2,5 のように指定してください</translation></message>
<message><source>Read back a workbook</source><translation>ブックの読み戻し</translation></message>
<message><source>There is no difference {number}. List them without --accept.</source><translation>差分{number}はありません。--accept なしで一覧してください。</translation></message>
<message><source>Difference {number} cannot be applied. {note}</source><translation>差分{number}は反映できません。{note}</translation></message>
<message><source>The workbook has nothing that the study lacks.</source><translation>ブックに、スタディにない内容はありません。</translation></message>
<message><source>Where</source><translation>場所</translation></message>
<message><source>What</source><translation>内容</translation></message>
<message><source>In the study</source><translation>スタディの内容</translation></message>
<message><source>In the workbook</source><translation>ブックの内容</translation></message>
<message><source>Note</source><translation>注記</translation></message>
<message><source>Applied {n} difference of {all}.</source><translation>差分{all}件のうち{n}件を反映しました。</translation></message>
<message><source>Applied {n} differences of {all}.</source><translation>差分{all}件のうち{n}件を反映しました。</translation></message>
<message><source>The study is unchanged. --apply takes the changes and additions, and --accept N,... any by number.</source><translation>スタディは変更していません。--apply で変更と追加を、--accept N,... で指定した番号を反映します。</translation></message>
<message><source>Accident records, {name}</source><translation>事故記録、{name}</translation></message>
<message><source>Accident records, case “{name}”</source><translation>事故記録、ケース「{name}」</translation></message>
<message><source>Give both a component and its number per facility, or neither.</source><translation>構成要素と施設あたりの数は、両方入力するか両方空にしてください。</translation></message>
<message><source>Accident records</source><translation>事故記録</translation></message>
<message><source>{n} record names several components, and is not counted. Choose one under Review.</source><translation>{n}件の記録は複数の構成要素に該当し、数えられていません。「確認」で一つ選んでください。</translation></message>
<message><source>{n} records name several components, and are not counted. Choose one for each under Review.</source><translation>{n}件の記録は複数の構成要素に該当し、数えられていません。「確認」でそれぞれ一つ選んでください。</translation></message>
<message><source>{n} record counts as of unknown size until the raters agree. Rate or settle it under Review.</source><translation>{n}件の記録は、判定者が一致するまで規模不明として扱います。「確認」で判定または確定してください。</translation></message>
<message><source>{n} records count as of unknown size until the raters agree. Rate or settle them under Review.</source><translation>{n}件の記録は、判定者が一致するまで規模不明として扱います。「確認」で判定または確定してください。</translation></message>
<message><source>It is overridden without a reason. Type one.</source><translation>理由なしで上書きされています。理由を入力してください。</translation></message>
<message><source>An earlier record has this ID. Delete one if they are the same accident.</source><translation>先の記録と同じ ID です。同じ事故なら一方を削除してください。</translation></message>
<message><source>Accident record {name}</source><translation>事故記録 {name}</translation></message>
<message><source>It does nothing yet. Give its words, and its component or size if it assigns one.</source><translation>まだ何もしません。語句と、割り当てる構成要素または規模を入力してください。</translation></message>
<message><source>Accident records, rule {n}</source><translation>事故記録、ルール{n}</translation></message>
<message><source>Dropped</source><translation>除外</translation></message>
<message><source>Disputed</source><translation>不一致</translation></message>
<message><source>To review</source><translation>要確認</translation></message>
<message><source>Counted</source><translation>集計対象</translation></message>
<message><source>No component</source><translation>構成要素なし</translation></message>
<message><source>There is no rule to keep by</source><translation>採用のルールがありません</translation></message>
<message><source>It has none of the words to keep</source><translation>採用の語句を含みません</translation></message>
<message><source>No word names one</source><translation>該当する語句がありません</translation></message>
<message><source>Hole {hole} mm in bore {bore} mm: leak area {fla}</source><translation>口径{bore} mmに孔径{hole} mm：漏洩面積比{fla}</translation></message>
<message><source>Conflict: hole {hole} mm is wider than bore {bore} mm</source><translation>矛盾：孔径{hole} mmが口径{bore} mmより大きい</translation></message>
<message><source>Flow of {flow} kg/s</source><translation>流量{flow} kg/s</translation></message>
<message><source>Both raters</source><translation>両判定者</translation></message>
<message><source>No rule gives a size</source><translation>規模を決めるルールがありません</translation></message>
<message><source>{grounds}. Negated: {words}</source><translation>{grounds}。否定された語句：{words}</translation></message>
<message><source>Overridden: {reason}</source><translation>上書き：{reason}</translation></message>
<message><source>no reason given</source><translation>理由なし</translation></message>
<message><source>Conflict: {words}</source><translation>矛盾：{words}</translation></message>
<message><source>In doubt: {words}</source><translation>疑義あり：{words}</translation></message>
<message><source>“{word}” (rule {n})</source><translation>「{word}」（ルール{n}）</translation></message>
<message><source>years</source><translation>年数</translation></message>
<message><source>facilities</source><translation>施設数</translation></message>
<message><source>number per facility</source><translation>施設あたりの数</translation></message>
<message><source>The exposure is missing: {fields}. Give each a number above zero.</source><translation>曝露量が不足しています：{fields}。それぞれ0より大きい数を入力してください。</translation></message>
<message><source>The exposure is beyond what can be computed. Check its three numbers.</source><translation>曝露量が計算できる範囲を超えています。三つの数を確認してください。</translation></message>
<message><source>No record has a size that the unknown are shared among. Size some, or choose other sizes.</source><translation>規模不明の配分先となる規模の記録がありません。規模を判定するか、別の規模を選んでください。</translation></message>
<message><source>Base case</source><translation>基本ケース</translation></message>
<message><source>The event tree would have over {most:,} sequences, or over 100 headings on a path. Split the hazard, merge consequences, or take minor barriers off their lines.</source><translation>イベントツリーのシーケンスが{most:,}個を超えるか、一経路のヘディングが100個を超えます。ハザードを分けるか、結果をまとめるか、小さなバリアをラインから外してください。</translation></message>
<message><source>Hazard {number}, bow-tie</source><translation>ハザード{number}、ボウタイ</translation></message>
<message><source>Cause “{x}”</source><translation>原因「{x}」</translation></message>
<message><source>Safeguard “{x}”</source><translation>安全対策「{x}」</translation></message>
<message><source>Its fault tree “{name}” was deleted. Make new trees.</source><translation>フォールトツリー「{name}」は削除されました。ツリーを作り直してください。</translation></message>
<message><source>Its top gate “{name}” was deleted. Make new trees.</source><translation>頂上ゲート「{name}」は削除されました。ツリーを作り直してください。</translation></message>
<message><source>Its event tree “{name}” was deleted. Make new trees.</source><translation>イベントツリー「{name}」は削除されました。ツリーを作り直してください。</translation></message>
<message><source>{n} change to the bow-tie is not in its trees. Accept or decline it.</source><translation>ボウタイの変更{n}件がツリーに入っていません。反映するか見送ってください。</translation></message>
<message><source>{n} changes to the bow-tie are not in its trees. Accept or decline them.</source><translation>ボウタイの変更{n}件がツリーに入っていません。反映するか見送ってください。</translation></message>
<message><source>Its event “{name}” was deleted. Type its number again to put one back.</source><translation>事象「{name}」は削除されました。数値を入力し直すと作り直されます。</translation></message>
<message><source>Its parameter “{name}” was deleted. Type its number again.</source><translation>パラメータ「{name}」は削除されました。数値を入力し直してください。</translation></message>
<message><source>Unnamed</source><translation>名称未設定</translation></message>
<message><source>Add the cause “{x}”</source><translation>原因「{x}」を追加</translation></message>
<message><source>Add the consequence “{x}”</source><translation>結果「{x}」を追加</translation></message>
<message><source>Remove the cause “{x}”</source><translation>原因「{x}」を削除</translation></message>
<message><source>Remove the consequence “{x}”</source><translation>結果「{x}」を削除</translation></message>
<message><source>Reorder the causes</source><translation>原因を並べ替え</translation></message>
<message><source>Reorder the consequences</source><translation>結果を並べ替え</translation></message>
<message><source>Add “{barrier}” to the line of “{x}”</source><translation>「{x}」のラインに「{barrier}」を追加</translation></message>
<message><source>Take “{barrier}” off the line of “{x}”</source><translation>「{x}」のラインから「{barrier}」を外す</translation></message>
<message><source>Reorder the barriers of “{x}”</source><translation>「{x}」のバリアを並べ替え</translation></message>
<message><source>Reword “{old}” to “{new}”</source><translation>「{old}」を「{new}」に書き換え</translation></message>
<message><source>The analyst's wording “{words}” stays.</source><translation>解析者の表現「{words}」を残します。</translation></message>
<message><source>“{name}” is no longer an OR gate. Make this change in the fault tree yourself.</source><translation>「{name}」は OR ゲートではなくなりました。フォールトツリーで直接変更してください。</translation></message>
<message><source>The line's AND gate was changed or deleted. Make this change in the fault tree yourself.</source><translation>このラインの AND ゲートは変更または削除されました。フォールトツリーで直接変更してください。</translation></message>
<message><source>“{name}” is used elsewhere too. Remove it in the fault tree yourself.</source><translation>「{name}」は他でも使われています。フォールトツリーで直接取り除いてください。</translation></message>
<message><source>“{name}” holds the analyst's work. Delete it in the fault tree yourself.</source><translation>「{name}」には解析者の作業が含まれます。フォールトツリーで直接削除してください。</translation></message>
<message><source>The event tree's branches were changed. Make this change there yourself, or make new trees.</source><translation>イベントツリーの分岐が変更されています。そちらで直接変更するか、ツリーを作り直してください。</translation></message>
<message><source>Works</source><translation>成功</translation></message>
<message><source>Fails</source><translation>失敗</translation></message>
<message><source>Controlled</source><translation>収束（被害なし）</translation></message>
<message><source>Trees need at least one cause and one consequence. Add them first.</source><translation>ツリーには原因と結果が一つ以上必要です。先に追加してください。</translation></message>
<message><source>Turns the frequencies of bow-ties into chances in one hour, and back</source><translation>ボウタイの頻度と1時間あたりの確率とを換算する</translation></message>
<message><source>hours</source><translation>時間</translation></message>
<message><source>Not stopped: {cause}</source><translation>阻止できない：{cause}</translation></message>
<message><source>Made from the bow-tie of hazard {number}. A cause's event is its chance in one hour: its frequency divided by hours_per_year. The top gate times hours_per_year is the top event's frequency per year, which starts the event tree. Two causes in one hour count once, so results are low by at most 0.006% for each occurrence per year of all causes together. Degradation factors are not quantified.</source><translation>ハザード{number}のボウタイから作成。原因の事象は1時間あたりの確率（頻度を hours_per_year で割った値）です。頂上ゲートに hours_per_year を掛けると頂上事象の年間頻度になり、これがイベントツリーの起点です。同じ1時間の二つの原因は1回と数えるため、全原因の合計頻度が年1回増えるごとに、結果は最大0.006%小さくなります。劣化要因は定量化しません。</translation></message>
<message><source>Its change of “{name}” to {value} no longer counts, because that parameter was deleted. Undo the deletion, or forget the change.</source><translation>パラメータが削除されたため、「{name}」を {value} にする変更は無効です。削除を元に戻すか、この変更を破棄してください。</translation></message>
<message><source>Case “{name}”</source><translation>ケース「{name}」</translation></message>
<message><source>Case “{case}”, parameter “{name}”</source><translation>ケース「{case}」、パラメータ「{name}」</translation></message>
<message><source>{tree}: total</source><translation>{tree}：合計</translation></message>
<message><source>Accident history “{name}”, {where}</source><translation>事故実績「{name}」、{where}</translation></message>
<message><source>Accident history “{name}”</source><translation>事故実績「{name}」</translation></message>
<message><source>Fleet list “{name}”, {where}</source><translation>船舶リスト「{name}」、{where}</translation></message>
<message><source>The curves differ at the 5% level for N = {spans}.</source><translation>N = {spans} で、有意水準5%の差があります。</translation></message>
<message><source>At the 5% level, no difference is shown at any N.</source><translation>有意水準5%では、どの N でも差は認められません。</translation></message>
<message><source>These two share accidents. Choose two groups, or two histories.</source><translation>この二つは同じ事故を含みます。二つのグループか、二つの実績を選んでください。</translation></message>
<message><source>“{name}” has no result yet.</source><translation>「{name}」にはまだ結果がありません。</translation></message>
<message><source>The test needs an exposure above 1, which “{name}” lacks.</source><translation>検定には1を超える曝露量が必要ですが、「{name}」にはありません。</translation></message>
<message><source>No difference shown</source><translation>有意差なし</translation></message>
<message><source>A is higher</source><translation>A が高い</translation></message>
<message><source>B is higher</source><translation>B が高い</translation></message>
<message><source>{finding} (few accidents)</source><translation>{finding}（事故数が少ない）</translation></message>
<message><source>The fleet list gives each group its own exposure.</source><translation>船舶リストから各グループの曝露量を求めます。</translation></message>
<message><source>Each group has the whole exposure.</source><translation>各グループが全曝露量を持ちます。</translation></message>
<message><source>Each group's exposure is given.</source><translation>各グループの曝露量は入力値です。</translation></message>
<message><source>grouping</source><translation>グループ化</translation></message>
<message><source>It has accidents, but no ship in service in the fleet list. Check its spelling and the dates.</source><translation>事故はありますが、船舶リストに就航中の船がありません。綴りと日付を確認してください。</translation></message>
<message><source>group “{name}”</source><translation>グループ「{name}」</translation></message>
<message><source>They add up to {total:g}, more than the whole {m:g}. Mend them.</source><translation>合計が {total:g} で、全体の {m:g} を超えています。修正してください。</translation></message>
<message><source>exposures of the groups</source><translation>グループの曝露量</translation></message>
<message><source>The exposure of each period is not known. Type it beside the period, or use a fleet list.</source><translation>各期間の曝露量が不明です。期間の横に入力するか、船舶リストを使ってください。</translation></message>
<message><source>Does “{column}” divide the fleet, as ship type does? Then type each group's exposure. If it only describes the accident, tick “Each group has the whole exposure”.</source><translation>「{column}」は船種のように船隊を分けるものですか？それなら各グループの曝露量を入力してください。事故の属性にすぎなければ「各グループが全曝露量を持つ」にチェックしてください。</translation></message>
<message><source>It gives {n:,} groups, and the limit is {most}. Choose another.</source><translation>グループが{n:,}個になり、上限は{most}個です。別の列を選んでください。</translation></message>
<message><source>years in a period</source><translation>1期間の年数</translation></message>
<message><source>Give a whole number of years, from 1 to 999.</source><translation>1から999の整数で年数を入力してください。</translation></message>
<message><source>The accident is outside the period. Mend the date, delete the row or widen the period.</source><translation>事故が期間外です。日付を修正するか、行を削除するか、期間を広げてください。</translation></message>
<message><source>exposure</source><translation>曝露量</translation></message>
<message><source>fleet list “{name}”, {where}</source><translation>船舶リスト「{name}」、{where}</translation></message>
<message><source>It is zero, as no ship of the fleet list is in service in the period. Check both.</source><translation>期間内に就航中の船が船舶リストにないため、0です。両方を確認してください。</translation></message>
<message><source>persons on board</source><translation>乗船者数</translation></message>
<message><source>Give a number above 0, or leave it blank.</source><translation>0より大きい数を入力するか、空欄にしてください。</translation></message>
<message><source>It is blank. Give the ship-years, or the years of whatever was at risk.</source><translation>空欄です。隻・年など、リスクにさらされた延べ年数を入力してください。</translation></message>
<message><source>It is {value:g}. Give an exposure above 0.</source><translation>値が {value:g} です。0より大きい曝露量を入力してください。</translation></message>
<message><source>later rows</source><translation>以降の行</translation></message>
<message><source>There is {n} more fault.</source><translation>誤りがほかに{n}件あります。</translation></message>
<message><source>There are {n} more faults.</source><translation>誤りがほかに{n}件あります。</translation></message>
<message><source>start of the period</source><translation>期間の開始</translation></message>
<message><source>end of the period</source><translation>期間の終了</translation></message>
<message><source>A fleet list gives the exposure over a period. Give a year or a month.</source><translation>船舶リストからは期間の曝露量を求めます。年または月を入力してください。</translation></message>
<message><source>It is before the start. Mend one.</source><translation>開始より前です。どちらかを修正してください。</translation></message>
<message><source>Fleet list “{name}” has no ships. Add some under Accident history.</source><translation>船舶リスト「{name}」に船がありません。「事故実績」で追加してください。</translation></message>
<message><source>The cell is blank. Fill it in.</source><translation>セルが空欄です。入力してください。</translation></message>
<message><source>Fleet list “{name}”, {where}: {fault}</source><translation>船舶リスト「{name}」、{where}：{fault}</translation></message>
<message><source>(blank)</source><translation>（空欄）</translation></message>
<message><source>row {row}, {column}</source><translation>{row}行目、{column}</translation></message>
<message><source>{rows}, columns</source><translation>{rows}の列</translation></message>
<message><source>row {row:,}</source><translation>{row:,} 行目</translation></message>
<message><source>rows {first:,} to {last:,}</source><translation>{first:,}～{last:,} 行目</translation></message>
<message><source>{n:,} rows</source><translation>{n:,} 行</translation></message>
<message><source>(empty row)</source><translation>（空の行）</translation></message>
<message><source>(no row)</source><translation>（行なし）</translation></message>
<message><source>This path has no end state. Type one at its right-hand end.</source><translation>この経路には終状態がありません。右端に入力してください。</translation></message>
<message><source>{n} paths have no end state, and this is the first. Type one at the right-hand end of each.</source><translation>終状態のない経路が{n}本あり、これが最初です。それぞれの右端に入力してください。</translation></message>
<message><source>initiating event</source><translation>起因事象</translation></message>
<message><source>Event tree “{tree}”, {path}</source><translation>イベントツリー「{tree}」、{path}</translation></message>
<message><source>Parameter “{name}”</source><translation>パラメータ「{name}」</translation></message>
<message><source>{n} cell has no rank. Choose one.</source><translation>ランクのないセルが{n}個あります。選んでください。</translation></message>
<message><source>{n} cells have no rank. Choose one for each.</source><translation>ランクのないセルが{n}個あります。それぞれ選んでください。</translation></message>
<message><source>Risk matrix, {axis} {code}</source><translation>リスクマトリクス、{axis} {code}</translation></message>
<message><source>Its upper bound must be above that of the class before it.</source><translation>上限は、前の区分の上限より大きくしてください。</translation></message>
<message><source>It has no index. Type one.</source><translation>指標がありません。入力してください。</translation></message>
<message><source>{n} hazard</source><translation>ハザード{n}件</translation></message>
<message><source>{n} hazards</source><translation>ハザード{n}件</translation></message>
<message><source>No hazard</source><translation>ハザードなし</translation></message>
<message><source>Not applicable</source><translation>該当なし</translation></message>
<message><source>Not yet</source><translation>未検討</translation></message>
<message><source>Combined scenarios</source><translation>組合せシナリオ</translation></message>
<message><source>Node {number} {name}</source><translation>ノード{number} {name}</translation></message>
<message><source>{n} guideword has not been discussed: {names}.</source><translation>未検討のガイドワードが {n} 件あります: {names}。</translation></message>
<message><source>{n} guidewords have not been discussed: {names}.</source><translation>未検討のガイドワードが {n} 件あります: {names}。</translation></message>
<message><source>“{verdict}” has no reason. Type one.</source><translation>「{verdict}」の理由がありません。入力してください。</translation></message>
<message><source>The exact solution needs more than the memory limit of {limit} MB. Raise the limit, solve an inner gate instead, or set house events to switch off parts of the tree.</source><translation>厳密解にはメモリ上限の{limit} MBを超える量が必要です。上限を上げるか、内側のゲートを計算するか、ハウス事象でツリーの一部を無効にしてください。</translation></message>
<message><source>Fussell-Vesely is left out: this tree has too many cut sets to find it exactly.</source><translation>Fussell-Vesely は省略しました。カットセットが多すぎて厳密に求められません。</translation></message>
<message><source>Fussell-Vesely is left out for {n} event: it is in too many cut sets to find it exactly.</source><translation>{n}個の事象の Fussell-Vesely は省略しました。カットセットが多すぎて厳密に求められません。</translation></message>
<message><source>Fussell-Vesely is left out for {n} events: they are in too many cut sets to find it exactly.</source><translation>{n}個の事象の Fussell-Vesely は省略しました。カットセットが多すぎて厳密に求められません。</translation></message>
<message><source>“{tree}” has {count:,} sequences through its transfers, and at most {most:,} can be listed. Merge branches that end alike.</source><translation>「{tree}」は移行先を含めて{count:,}個のシーケンスがあり、一覧できるのは{most:,}個までです。同じ終わり方の分岐をまとめてください。</translation></message>
<message><source>A frequency cannot be negative. Check its sign.</source><translation>頻度は負にできません。符号を確認してください。</translation></message>
<message><source>The transfers go round: {path}. End one of them.</source><translation>移行が循環しています：{path}。どれかを終わらせてください。</translation></message>
<message><source>Expert judgement, scale, row {row} (“{words}”)</source><translation>専門家判断、尺度、{row}行目（「{words}」）</translation></message>
<message><source>Expert judgement, {question}, {where}</source><translation>専門家判断、{question}、{where}</translation></message>
<message><source>It has no answers. Type, paste or import them under Answers.</source><translation>回答がありません。「回答」で入力、貼り付け、またはインポートしてください。</translation></message>
<message><source>Expert judgement, {question}</source><translation>専門家判断、{question}</translation></message>
<message><source>recovery</source><translation>回復</translation></message>
<message><source>row {row} (“{name}”)</source><translation>{row}行目（「{name}」）</translation></message>
<message><source>Expert judgement: {n} answer to “{text}”</source><translation>専門家判断：「{text}」への回答{n}件</translation></message>
<message><source>Expert judgement: all {n} answers to “{text}”</source><translation>専門家判断：「{text}」への全回答{n}件</translation></message>
<message><source>Expert judgement: median of {n} answers to “{text}”</source><translation>専門家判断：「{text}」への回答{n}件の中央値</translation></message>
<message><source>“{text}” cannot be read. Type it as 0.01, 1% or 1 in 100, or add it to the scale.</source><translation>「{text}」を読めません。0.01、1%、100回に1回のように入力するか、尺度に追加してください。</translation></message>
<message><source>“{text}” is not from 0 to 1. Mend it; a percentage needs its % sign.</source><translation>「{text}」は0から1の範囲にありません。修正してください。百分率には % が必要です。</translation></message>
<message><source>The point in “{text}” could mark thousands. Type the number without it.</source><translation>「{text}」の点は桁区切りかもしれません。点なしで入力してください。</translation></message>
<message><source>It has no probability. Type one, or tick Counts as blank.</source><translation>確率がありません。入力するか、「無回答として扱う」にチェックしてください。</translation></message>
<message><source>“{text}” cannot be read. Type it as 0.01, 1% or 1 in 100.</source><translation>「{text}」を読めません。0.01、1%、100回に1回のように入力してください。</translation></message>
<message><source>{value} is not from 0 to 1. Type the probability that the error is not put right.</source><translation>{value} は0から1の範囲にありません。エラーが回復されない確率を入力してください。</translation></message>
<message><source>Q{number} {text}</source><translation>問{number} {text}</translation></message>
<message><source>“{text}” has no probability. Give it one on the scale.</source><translation>「{text}」には確率がありません。尺度で指定してください。</translation></message>
<message><source>It has no condition. Add one as a second input.</source><translation>条件がありません。二つ目の入力として追加してください。</translation></message>
<message><source>The factors add up to {total}, not 1, and are used in proportion. Check them.</source><translation>係数の合計が1ではなく{total}なので、比率として使います。確認してください。</translation></message>
<message><source>Fault tree “{tree}”, {event}</source><translation>フォールトツリー「{tree}」、{event}</translation></message>
<message><source>A group needs at least two members. Add some, or delete the group.</source><translation>グループには二つ以上のメンバーが必要です。追加するか、グループを削除してください。</translation></message>
<message><source>The group makes over {most:,} common-cause events. Split it, give fewer factors or use a beta factor.</source><translation>共通原因事象が{most:,}個を超えます。グループを分けるか、係数を減らすか、ベータファクタを使ってください。</translation></message>
<message><source>There are no factors. Type them, separated by semicolons.</source><translation>係数がありません。セミコロンで区切って入力してください。</translation></message>
<message><source>This model takes {n} factor here, not {count}. Remove the others.</source><translation>このモデルの係数は{count}個ではなく{n}個です。残りを削除してください。</translation></message>
<message><source>This model takes at most {n} factors here, not {count}. Remove some, or add members.</source><translation>このモデルの係数は{count}個ではなく{n}個までです。減らすか、メンバーを追加してください。</translation></message>
<message><source>Factor {place}: {fault}</source><translation>係数{place}：{fault}</translation></message>
<message><source>Every factor is 0. Give at least one a value.</source><translation>すべての係数が0です。一つ以上に値を入れてください。</translation></message>
<message><source>The factors add up to {total}, not 1. Change one.</source><translation>係数の合計が1ではなく{total}です。どれかを変更してください。</translation></message>
<message><source>Common-cause group</source><translation>共通原因グループ</translation></message>
<message><source>{kind} “{name}”</source><translation>{kind}「{name}」</translation></message>
<message><source>Fill in “{field}”.</source><translation>「{field}」を入力してください。</translation></message>
<message><source>The gate has no inputs. Add one, or make it an undeveloped event.</source><translation>ゲートに入力がありません。追加するか、非展開事象にしてください。</translation></message>
<message><source>It needs {k} inputs to be true, and has only {n}. Add inputs, or lower k.</source><translation>{k}個の入力が真である必要がありますが、入力は{n}個です。入力を追加するか、k を小さくしてください。</translation></message>
<message><source>The outcomes of this fork can happen together, and add up to {total}. Make each exclude the others.</source><translation>この分岐点の結果は同時に起こりえて、合計が{total}です。互いに排反にしてください。</translation></message>
<message><source>“{tree}” has over {most:,} branches through its transfers. Merge branches that end alike.</source><translation>「{tree}」は移行先を含めて分岐が{most:,}個を超えます。同じ終わり方の分岐をまとめてください。</translation></message>
<message><source>House events alone decide it, so no basic event matters.</source><translation>ハウス事象だけで決まるため、基本事象は影響しません。</translation></message>
<message><source>Its probability is 0, so the measures that are shares of it are undefined.</source><translation>確率が0なので、その割合で表す重要度は定義されません。</translation></message>
<message><source>Simulation “{name}”</source><translation>シミュレーション「{name}」</translation></message>
<message><source>“{option}” sets “{name}” outright, but the fleet gives it. Write the change in terms of “{name}”.</source><translation>「{option}」は「{name}」を直接設定しますが、この値は船隊から来ます。「{name}」を使った式で変更を書いてください。</translation></message>
<message><source>Costs of “{option}”: {fault}</source><translation>「{option}」の費用：{fault}</translation></message>
<message><source>With “{option}”: {fault}</source><translation>「{option}」の適用時：{fault}</translation></message>
<message><source>option “{name}”</source><translation>オプション「{name}」</translation></message>
<message><source>It has no option. Type the name of one from Control options.</source><translation>オプションがありません。「リスク制御オプション」にある名前を入力してください。</translation></message>
<message><source>The option that it was against is deleted. Type another, or clear it for the base.</source><translation>比較対象のオプションが削除されました。別のものを入力するか、空欄にして基本と比較してください。</translation></message>
<message><source>A change of “{name}” is incomplete. Mend it under Control options.</source><translation>「{name}」の変更が不完全です。「リスク制御オプション」で修正してください。</translation></message>
<message><source>It has no fleet. Add one on the Fleets tab, and type its name here.</source><translation>船隊がありません。「船隊」タブで追加し、ここに名前を入力してください。</translation></message>
<message><source>One of its event trees is deleted. Type the others, or clear it for all that count.</source><translation>イベントツリーの一つが削除されました。残りを入力するか、空欄にして対象のすべてを使ってください。</translation></message>
<message><source>There is no parameter “{name}”. Add it under Parameters.</source><translation>パラメータ「{name}」はありません。「パラメータ」で追加してください。</translation></message>
<message><source>The fleet gives “{name}”, so it cannot be varied. Choose another.</source><translation>「{name}」は船隊から来るため、変化させられません。別のものを選んでください。</translation></message>
<message><source>GCAF ({currency})</source><translation>GCAF ({currency})</translation></message>
<message><source>NCAF ({currency})</source><translation>NCAF ({currency})</translation></message>
<message><source>PLL before, per year</source><translation>適用前の PLL（/年）</translation></message>
<message><source>PLL after, per year</source><translation>適用後の PLL（/年）</translation></message>
<message><source>ΔPLL, per year</source><translation>ΔPLL（/年）</translation></message>
<message><source>Cost ({currency})</source><translation>費用 ({currency})</translation></message>
<message><source>Persons on board</source><translation>乗船者数</translation></message>
<message><source>Undecided</source><translation>判定不能</translation></message>
<message><source>Cost-effective</source><translation>費用対効果あり</translation></message>
<message><source>Not cost-effective</source><translation>費用対効果なし</translation></message>
<message><source>Undecided: the trials that gave no number could put the median on either side of the threshold.</source><translation>判定不能：値の得られなかった試行次第で、中央値は閾値のどちら側にもなりえます。</translation></message>
<message><source>Not cost-effective: the option saves no lives in half of the trials or more.</source><translation>費用対効果なし：半数以上の試行で、このオプションは人命を救いません。</translation></message>
<message><source>Cost-effective: the median GCAF, {median}, is within {limit}. {share} of trials exceed it.</source><translation>費用対効果あり：GCAF の中央値 {median} は {limit} 以内です。試行の {share} がこれを超えます。</translation></message>
<message><source>Not cost-effective: the median GCAF, {median}, is above {limit}. {share} of trials exceed it.</source><translation>費用対効果なし：GCAF の中央値 {median} は {limit} を超えます。試行の {share} がこれを超えます。</translation></message>
<message><source>It saves no lives in {n:,} of {total:,} trials, which count as infinitely dear.</source><translation>{total:,}回中{n:,}回の試行で人命を救わず、費用は無限大として扱います。</translation></message>
<message><source>It raises the risk in {n:,} of {total:,} trials, which count as infinitely dear.</source><translation>{total:,}回中{n:,}回の試行でリスクが増え、費用は無限大として扱います。</translation></message>
<message><source>{n:,} of {total:,} trials gave no number, and are left out. Check each formula's range.</source><translation>{total:,}回中{n:,}回の試行で値が得られず、除外しました。各式の範囲を確認してください。</translation></message>
<message><source>Over the whole fleet it raises the risk: the mean ΔPLL is negative.</source><translation>船隊全体ではリスクが増えます。ΔPLL の平均が負です。</translation></message>
<message><source>A factor of a tree</source><translation>ツリーの係数</translation></message>
<message><source>Fatalities of “{name}”</source><translation>「{name}」の死者数</translation></message>
<message><source>Too few trials gave a number. Check the fleet and the distributions.</source><translation>値の得られた試行が少なすぎます。船隊と分布を確認してください。</translation></message>
<message><source>No parameter takes the persons on board. Name one.</source><translation>乗船者数を受け取るパラメータがありません。名前を指定してください。</translation></message>
<message><source>A further column has no parameter. Name one, or delete the column.</source><translation>追加の列にパラメータがありません。名前を指定するか、列を削除してください。</translation></message>
<message><source>A fleet list gives only persons on board. Delete the further columns.</source><translation>船舶リストから得られるのは乗船者数だけです。追加の列を削除してください。</translation></message>
<message><source>It has no ships. Type, paste or import some, or name a fleet list.</source><translation>船がありません。入力、貼り付け、インポートするか、船舶リストを指定してください。</translation></message>
<message><source>fleet “{name}”</source><translation>船隊「{name}」</translation></message>
<message><source>Row {row} has no value for “{name}”. Fill it in.</source><translation>{row}行目に「{name}」の値がありません。入力してください。</translation></message>
<message><source>Fleet “{name}”: {fault}</source><translation>船隊「{name}」：{fault}</translation></message>
<message><source>Lowest</source><translation>下限</translation></message>
<message><source>Highest</source><translation>上限</translation></message>
<message><source>Only one outcome of a fork can be the rest. Give the others a value.</source><translation>一つの分岐点で「残り」にできる結果は一つだけです。他には値を入れてください。</translation></message>
<message><source>The outcomes of this fork add up to {total}, not 1. Change one, or make one “rest”.</source><translation>この分岐点の確率の合計が1ではなく{total}です。どれかを変更するか、「rest」にしてください。</translation></message>
<message><source>There is no gate or event “{name}”. Add it to a fault tree.</source><translation>ゲートまたは事象「{name}」はありません。フォールトツリーに追加してください。</translation></message>
<message><source>Only a house event can be set, and “{name}” is not one. Change its type.</source><translation>設定できるのはハウス事象だけで、「{name}」は違います。種類を変更してください。</translation></message>
<message><source>Function “{name}”</source><translation>関数「{name}」</translation></message>
<message><source>{name} has a fault, and is left out.</source><translation>{name} には誤りがあるため、除いています。</translation></message>
<message><source>To plot {name}, try it at a value of each argument.</source><translation>{name} を図示するには、各引数の値を「試す」に入力してください。</translation></message>
<message><source>The plot must start below where it ends. Change its range.</source><translation>図の開始は終了より小さくしてください。範囲を変更してください。</translation></message>
<message><source>{name} has no value over some or all of this range.</source><translation>{name} には、この範囲の一部または全部で値がありません。</translation></message>
<message><source>{above} rises above {below} at {x}.</source><translation>{x} で {above} が {below} を上回ります。</translation></message>
<message><source>They cross {n} times in all. Narrow the range to see the others.</source><translation>全部で{n}回交差します。他の交点を見るには範囲を狭めてください。</translation></message>
<message><source>{first} and {second} do not cross in this range.</source><translation>{first} と {second} はこの範囲で交差しません。</translation></message>
<message><source>{name} jumps up by {size} at {x}.</source><translation>{name} は {x} で {size} だけ不連続に増えます。</translation></message>
<message><source>{name} jumps down by {size} at {x}.</source><translation>{name} は {x} で {size} だけ不連続に減ります。</translation></message>
<message><source>Formula</source><translation>式</translation></message>
<message><source>A fit has one argument. Remove the others.</source><translation>当てはめの引数は一つです。残りを削除してください。</translation></message>
<message><source>It has no pieces. Add one.</source><translation>区間がありません。追加してください。</translation></message>
<message><source>Bound of piece {n}</source><translation>区間{n}の境界</translation></message>
<message><source>Formula of piece {n}</source><translation>区間{n}の式</translation></message>
<message><source>{place}: it is blank. Type a number or an expression.</source><translation>{place}：空欄です。数値か式を入力してください。</translation></message>
<message><source>{place}: {fault}.</source><translation>{place}：{fault}。</translation></message>
<message><source>{place}: a function cannot hold a distribution. Put it in a parameter and use that.</source><translation>{place}：関数に分布は入れられません。パラメータにして使ってください。</translation></message>
<message><source>Give {function} {n} value, not {count}.</source><translation>{function} の引数は{count}個ではなく{n}個です。</translation></message>
<message><source>Give {function} {n} values, not {count}.</source><translation>{function} の引数は{count}個ではなく{n}個です。</translation></message>
<message><source>Its functions call each other over {n} deep. Write some of them as one.</source><translation>関数の呼び出しが{n}段を超えています。いくつかを一つにまとめてください。</translation></message>
<message><source>One call would take over {n} steps. Move the parts that repeat into parameters.</source><translation>1回の呼び出しが{n}ステップを超えます。繰り返す部分をパラメータに移してください。</translation></message>
<message><source>Its lowest argument is above its highest. Swap them.</source><translation>引数の下限が上限を超えています。入れ替えてください。</translation></message>
<message><source>Piece {n} is never reached. Put its bound above that of the piece before it.</source><translation>区間{n}には到達しません。境界を前の区間より大きくしてください。</translation></message>
<message><source>{function} is not defined at {argument} = {value}. Widen its range under Functions.</source><translation>{function} は {argument} = {value} で定義されていません。「関数」で範囲を広げてください。</translation></message>
<message><source>Row {n} of its data has only one number. Type the other, or delete the row.</source><translation>データの{n}行目に数が一つしかありません。もう一方を入力するか、行を削除してください。</translation></message>
<message><source>A fit needs data at two or more values of the argument. Type or paste them.</source><translation>当てはめには、二つ以上の引数の値でのデータが必要です。入力するか貼り付けてください。</translation></message>
<message><source>A power cannot be fitted where the argument is negative.</source><translation>引数が負の場合、べき乗は当てはめられません。</translation></message>
<message><source>No curve of this kind fits these data best: it would be too steep, or out of range.</source><translation>この種類の曲線では最良の当てはめが得られません。急すぎるか、範囲外になります。</translation></message>
<message><source>Hazard {number}</source><translation>ハザード{number}</translation></message>
<message><source>Hazard {number}, {stage}: {category}</source><translation>ハザード{number}、{stage}：{category}</translation></message>
<message><source>“{written}” was not rated on this matrix, so it counts as unrated. Rate it again.</source><translation>「{written}」はこのマトリクスでの評価ではないため、未評価として扱います。評価し直してください。</translation></message>
<message><source>The rating is half made, so it counts as unrated. Give both likelihood and severity.</source><translation>評価が途中のため、未評価として扱います。頻度と深刻度の両方を入力してください。</translation></message>
<message><source>It has no description. Type one, or delete the hazard.</source><translation>記述がありません。入力するか、ハザードを削除してください。</translation></message>
<message><source>It has no consequence, so it is unrated. Type one, and rate it.</source><translation>結果がないため未評価です。結果を入力して評価してください。</translation></message>
<message><source>“{text}” is unrated. Give it a current rating.</source><translation>「{text}」は未評価です。現状の評価を入力してください。</translation></message>
<message><source>Its rank is “{rank}”, and it has no action. Add one.</source><translation>ランクが「{rank}」ですが、アクションがありません。追加してください。</translation></message>
<message><source>It is lower than the current rating, with no action behind it. Add the action, or rate it again.</source><translation>裏付けとなるアクションがないのに、現状の評価より低くなっています。アクションを追加するか、評価し直してください。</translation></message>
<message><source>Action {number}</source><translation>アクション{number}</translation></message>
<message><source>It has no owner. Name one.</source><translation>担当者がいません。指定してください。</translation></message>
<message><source>No parameter stands for the diameter. Name one.</source><translation>孔径を表すパラメータがありません。名前を指定してください。</translation></message>
<message><source>Hole size</source><translation>漏洩孔径</translation></message>
<message><source>Hole size of “{name}”, {field}</source><translation>「{name}」の漏洩孔径、{field}</translation></message>
<message><source>Hole size of “{name}”, range {row}</source><translation>「{name}」の漏洩孔径、範囲{row}</translation></message>
<message><source>It has no end state, so no risk uses it. Type one.</source><translation>終状態がないため、リスクの計算に使われません。入力してください。</translation></message>
<message><source>Effect distance {row}</source><translation>影響距離{row}</translation></message>
<message><source>Effect distance of “{name}”</source><translation>「{name}」の影響距離</translation></message>
<message><source>Hole-size law of “{name}”</source><translation>「{name}」の孔径分布</translation></message>
<message><source>The component uses this parameter, so it would depend on itself. Choose another name.</source><translation>この構成要素がこのパラメータを使っているため、自己参照になります。別の名前にしてください。</translation></message>
<message><source>Mend the component's frequency and law first.</source><translation>先に構成要素の頻度と分布を修正してください。</translation></message>
<message><source>The first diameter must be below the second.</source><translation>最初の孔径は二つ目より小さくしてください。</translation></message>
<message><source>Move the component's distributions into parameters, so that each is drawn once in a trial.</source><translation>各試行で1回だけ抽出されるよう、構成要素の分布をパラメータに移してください。</translation></message>
<message><source>Fitting {names} takes {n} different diameters or more. Add some, or type the values.</source><translation>{names} の推定には異なる孔径が{n}個以上必要です。追加するか、値を入力してください。</translation></message>
<message><source>These diameters do not determine {names}: very different values fit as well. Add diameters, or type a value for {last} to hold it fixed.</source><translation>これらの孔径では {names} が決まりません。大きく異なる値でも同程度に当てはまります。孔径を追加するか、{last} に値を入力して固定してください。</translation></message>
<message><source>Leaks per year</source><translation>年間漏洩頻度</translation></message>
<message><source>Dmax (mm)</source><translation>Dmax (mm)</translation></message>
<message><source>Event tree</source><translation>イベントツリー</translation></message>
<message><source>Type a value, or paste measured diameters to fit it to.</source><translation>値を入力するか、当てはめる孔径の実測値を貼り付けてください。</translation></message>
<message><source>It cannot depend on the diameter. Give one value for holes of all sizes.</source><translation>孔径に依存させることはできません。すべての孔径に共通の値を入力してください。</translation></message>
<message><source>It must be below 0, and is {value}.</source><translation>0より小さい必要がありますが、{value} です。</translation></message>
<message><source>It must be above 0, and is {value}.</source><translation>0より大きい必要がありますが、{value} です。</translation></message>
<message><source>Type the name of the event tree that follows a leak.</source><translation>漏洩に続くイベントツリーの名前を入力してください。</translation></message>
<message><source>Measured hole {row} has no diameter. Type one, or delete the row.</source><translation>実測{row}に孔径がありません。入力するか、行を削除してください。</translation></message>
<message><source>Measured hole {row} is larger than Dmax. Check both.</source><translation>実測{row}が Dmax を超えています。両方を確認してください。</translation></message>
<message><source>Point {row} lacks its diameter or its distance. Type it, or delete the row.</source><translation>点{row}に孔径または距離がありません。入力するか、行を削除してください。</translation></message>
<message><source>Type an expression in the diameter, or paste points at two diameters or more.</source><translation>孔径の式を入力するか、二つ以上の孔径の点を貼り付けてください。</translation></message>
<message><source>Fitted to {n} holes, to within these factors at about 95%: {factors}.</source><translation>{n}個の孔径に当てはめました。約95%での誤差の倍率：{factors}。</translation></message>
<message><source>Fitted: {a} * {x}^{b}</source><translation>当てはめ：{a} * {x}^{b}</translation></message>
<message><source>All components</source><translation>すべての構成要素</translation></message>
<message><source>The event tree gives no probability at {x} mm. Mend its branches for that diameter.</source><translation>{x} mmでイベントツリーの確率が得られません。その孔径での分岐を修正してください。</translation></message>
<message><source>The effect distance is negative or has no value at {x} mm. Mend its expression.</source><translation>{x} mmで影響距離が負、または値がありません。式を修正してください。</translation></message>
<message><source>The integral does not settle. Look for a distance that grows without limit in small holes.</source><translation>積分が収束しません。小さな孔径で際限なく大きくなる距離がないか確認してください。</translation></message>
<message><source>No end state yet</source><translation>終状態なし</translation></message>
<message><source>The distance is extrapolated beyond {x} mm.</source><translation>{x} mmを超える距離は外挿です。</translation></message>
<message><source>Predictive 5%</source><translation>予測区間 5%</translation></message>
<message><source>Predictive 95%</source><translation>予測区間 95%</translation></message>
<message><source>Fitted line 5%</source><translation>回帰直線 5%</translation></message>
<message><source>Fitted line 95%</source><translation>回帰直線 95%</translation></message>
<message><source>All points are at one size, so the other sizes rest on the prior.</source><translation>すべての点が同じ規模なので、他の規模は事前分布によります。</translation></message>
<message><source>Extrapolated beyond the points: {sizes}.</source><translation>データ点の範囲外への外挿：{sizes}。</translation></message>
<message><source>Leak-frequency model of {component}: {steps}</source><translation>{component}の漏洩頻度モデル：{steps}</translation></message>
<message><source>Accident records of {component}: {fault}</source><translation>{component}の事故記録：{fault}</translation></message>
<message><source>Leak step “{step}”</source><translation>漏洩頻度の更新「{step}」</translation></message>
<message><source>It has no points, so it updates nothing.</source><translation>データ点がないため、何も更新しません。</translation></message>
<message><source>Leak frequency of {component}</source><translation>{component}の漏洩頻度</translation></message>
<message><source>No earlier step has “{name}”, so its points update nothing. If it has another name there, use that.</source><translation>前の更新に「{name}」がないため、このデータ点は何も更新しません。別の名前で登録されていれば、その名前を使ってください。</translation></message>
<message><source>per year</source><translation>/年</translation></message>
<message><source>No leak step has points for “{name}”. Add some, or type a value for the parameter.</source><translation>「{name}」のデータ点を持つ更新がありません。追加するか、パラメータに値を入力してください。</translation></message>
<message><source>Leak-frequency model of {component}. {fault}</source><translation>{component}の漏洩頻度モデル。{fault}</translation></message>
<message><source>An earlier step has not converged. Raise the draws per chain.</source><translation>前の更新が収束していません。連鎖あたりの標本数を増やしてください。</translation></message>
<message><source>The fit has not converged: R-hat is {r_hat} (it must be under {limit}), with {draws} effective draws ({least} are needed). Raise the draws per chain.</source><translation>推定が収束していません。R-hat は{r_hat}（{limit}未満が必要）、有効標本数は{draws}（{least}が必要）です。連鎖あたりの標本数を増やしてください。</translation></message>
<message><source>The data do not fix the slope. Add points at another size, or narrow the slope's prior.</source><translation>データから傾きが決まりません。別の規模の点を追加するか、傾きの事前分布を狭めてください。</translation></message>
<message><source>Intercept</source><translation>切片</translation></message>
<message><source>Slope</source><translation>傾き</translation></message>
<message><source>Variance: {size}</source><translation>分散：{size}</translation></message>
<message><source>“{name}” was deleted. Choose another end state, or none.</source><translation>「{name}」は削除されました。別の終状態を選ぶか、選択を外してください。</translation></message>
<message><source>No path ends in “{name}” any more. Choose another end state, or none.</source><translation>「{name}」で終わる経路がなくなりました。別の終状態を選ぶか、選択を外してください。</translation></message>
<message><source>“{tree}” has no initiating frequency. Type one.</source><translation>「{tree}」に起因事象の頻度がありません。入力してください。</translation></message>
<message><source>The factor cannot be negative. Check its sign.</source><translation>係数は負にできません。符号を確認してください。</translation></message>
<message><source>being solved…</source><translation>計算中…</translation></message>
<message><source>not known</source><translation>不明</translation></message>
<message><source>{frequency}: class {code}</source><translation>{frequency}：区分{code}</translation></message>
<message><source>{computed} ⚠ workshop: {judged}</source><translation>{computed} ⚠ 会議の判断：{judged}</translation></message>
<message><source>Hazard {number}, “{consequence}”</source><translation>ハザード{number}、「{consequence}」</translation></message>
<message><source>Its likelihood cannot be computed, so the workshop's stands. {fault}</source><translation>頻度を計算できないため、会議の判断を使います。{fault}</translation></message>
<message><source>The workshop judged likelihood {judged}, and the trees give {computed}. Review one or the other.</source><translation>会議の判断は頻度{judged}ですが、ツリーでは {computed} です。どちらかを見直してください。</translation></message>
<message><source>A number in its trees is missing or wrong. Mend it there.</source><translation>ツリーの数値が欠けているか誤っています。そちらで修正してください。</translation></message>
<message><source>No class of the matrix holds it. Give the classes upper bounds.</source><translation>マトリクスのどの区分にも入りません。区分に上限を設定してください。</translation></message>
<message><source>“{tree}” is {theirs}, and the matrix {ours}. Give a factor that converts it.</source><translation>「{tree}」の単位は「{theirs}」、マトリクスは「{ours}」です。換算する係数を入力してください。</translation></message>
<message><source>{n} day overdue</source><translation>{n}日超過</translation></message>
<message><source>{n} days overdue</source><translation>{n}日超過</translation></message>
<message><source>No owner</source><translation>担当者なし</translation></message>
<message><source>Overdue</source><translation>期限超過</translation></message>
<message><source>Due within 7 days</source><translation>期限まで7日以内</translation></message>
<message><source>Due within 30 days</source><translation>期限まで30日以内</translation></message>
<message><source>No due date</source><translation>期限なし</translation></message>
<message><source>By number</source><translation>番号順</translation></message>
<message><source>By owner</source><translation>担当者順</translation></message>
<message><source>By due date</source><translation>期限順</translation></message>
<message><source>By status</source><translation>状況順</translation></message>
<message><source>By worst risk</source><translation>リスク順</translation></message>
<message><source>Meetings</source><translation>会議</translation></message>
<message><source>Parking lot, “{text}”</source><translation>保留事項「{text}」</translation></message>
<message><source>It is still open. Settle it, or turn it into a hazard.</source><translation>未解決です。解決するか、ハザードにしてください。</translation></message>
<message><source>It is settled, but has neither a resolution nor a hazard. Type how it was settled.</source><translation>解決済みですが、結論もハザードもありません。どう解決したかを入力してください。</translation></message>
<message><source>Recorded in {meeting}.</source><translation>{meeting} で記録。</translation></message>
<message><source>{meeting} was left in session on {day}, and notes no hazards on other days. Start today's meeting, or end it.</source><translation>{meeting} は {day} に開催中のままで、他の日のハザードは記録しません。今日の会議を始めるか、終了してください。</translation></message>
<message><source>Untitled meeting</source><translation>無題の会議</translation></message>
<message><source>Kept, but no longer linked to a meeting: hazards {hazards:,}, parked items {items:,}. Undo restores them.</source><translation>会議とのリンクが外れました（内容は残ります）：ハザード{hazards:,}件、保留事項{items:,}件。「元に戻す」で復元できます。</translation></message>
<message><source>Optimisation “{name}”, objective</source><translation>最適化「{name}」、目的関数</translation></message>
<message><source>Nothing is varied. Add a parameter with its bounds.</source><translation>変化させるものがありません。パラメータと範囲を追加してください。</translation></message>
<message><source>Optimisation “{name}”</source><translation>最適化「{name}」</translation></message>
<message><source>Optimisation “{name}”, variable {row}</source><translation>最適化「{name}」、変数{row}</translation></message>
<message><source>Optimisation “{name}”, constraint {row}</source><translation>最適化「{name}」、制約{row}</translation></message>
<message><source>{rule} for {name} from {low} to {high}</source><translation>{rule}（{name} は {low}～{high}）</translation></message>
<message><source>{rule} in steps of {step}</source><translation>{rule}、刻み {step}</translation></message>
<message><source>“{relation}” has no right side. Clear it.</source><translation>「{relation}」に右辺はありません。消去してください。</translation></message>
<message><source>Name the parameter over whose range it must hold.</source><translation>どのパラメータの範囲で成り立つべきかを指定してください。</translation></message>
<message><source>“{name}” is varied by the search. Take the range over another parameter.</source><translation>「{name}」は探索で変化させる変数です。範囲には別のパラメータを使ってください。</translation></message>
<message><source>Give the range a first value, and a last that is no lower.</source><translation>範囲に最初の値と、それ以上の最後の値を指定してください。</translation></message>
<message><source>Type a step above 0, or leave it blank for every whole number.</source><translation>0より大きい刻みを入力するか、空欄にしてすべての整数にしてください。</translation></message>
<message><source>The ends of the range are not whole numbers. Give a step.</source><translation>範囲の両端が整数ではありません。刻みを指定してください。</translation></message>
<message><source>The range has over {n} steps. Give a larger step.</source><translation>範囲が{n}ステップを超えます。刻みを大きくしてください。</translation></message>
<message><source>A rise or fall needs two values at least. Widen the range.</source><translation>増加や減少には二つ以上の値が必要です。範囲を広げてください。</translation></message>
<message><source>The constraint does not depend on “{name}”. Use it in a side, or clear the range.</source><translation>この制約は「{name}」に依存しません。どちらかの辺で使うか、範囲を消去してください。</translation></message>
<message><source>A variable has no value. Type one, or run again.</source><translation>値のない変数があります。入力するか、再実行してください。</translation></message>
<message><source>This point breaks a constraint. Choose a feasible one to keep.</source><translation>この点は制約に違反します。実行可能な点を選んでください。</translation></message>
<message><source>From the optimisation “{name}”: {point}.</source><translation>最適化「{name}」による：{point}。</translation></message>
<message><source>Choose a fleet simulation.</source><translation>船隊シミュレーションを選んでください。</translation></message>
<message><source>Simulation “{name}”: {fault}</source><translation>シミュレーション「{name}」：{fault}</translation></message>
<message><source>Choose a control option.</source><translation>リスク制御オプションを選んでください。</translation></message>
<message><source>“{name}”, which the option is compared against, was deleted. Choose another.</source><translation>オプションの比較対象「{name}」が削除されました。別のものを選んでください。</translation></message>
<message><source>No end state has fatalities yet. Type them under Risk and criteria.</source><translation>死者数のある終状態がまだありません。「リスクと基準」で入力してください。</translation></message>
<message><source>Share of {measure} above the threshold</source><translation>{measure} が閾値を超える割合</translation></message>
<message><source>{statistic} {measure}</source><translation>{measure} の{statistic}</translation></message>
<message><source>Type the name of the parameter to vary.</source><translation>変化させるパラメータの名前を入力してください。</translation></message>
<message><source>“{name}” is varied twice. Delete one row.</source><translation>「{name}」が2回指定されています。一方の行を削除してください。</translation></message>
<message><source>Give “{name}” a lowest and a highest value.</source><translation>「{name}」の下限と上限を指定してください。</translation></message>
<message><source>The lowest value of “{name}” is above its highest. Swap them.</source><translation>「{name}」の下限が上限を超えています。入れ替えてください。</translation></message>
<message><source>A log scale needs bounds above 0. Raise the lowest value of “{name}”.</source><translation>対数目盛では範囲を0より大きくする必要があります。「{name}」の下限を上げてください。</translation></message>
<message><source>No whole number lies between the bounds of “{name}”. Widen them.</source><translation>「{name}」の範囲に整数がありません。範囲を広げてください。</translation></message>
<message><source>Breaks constraint {rows}</source><translation>制約{rows}に違反</translation></message>
<message><source>Not an allowed value: {names}</source><translation>許されない値：{names}</translation></message>
<message><source>Feasible</source><translation>実行可能</translation></message>
<message><source>Last run (out of date)</source><translation>前回の実行（最新ではない）</translation></message>
<message><source>Best so far (cancelled)</source><translation>途中の最良（中止）</translation></message>
<message><source>Nearest to feasible</source><translation>実行可能に最も近い点</translation></message>
<message><source>A feasible point</source><translation>実行可能な点</translation></message>
<message><source>Best found</source><translation>見つかった最良</translation></message>
<message><source>Mend the set-up first.</source><translation>先に設定を修正してください。</translation></message>
<message><source>A variable has no value.</source><translation>値のない変数があります。</translation></message>
<message><source>Has no value</source><translation>値なし</translation></message>
<message><source>Holds with nothing to spare</source><translation>余裕なしで成立</translation></message>
<message><source>Fails by being equal</source><translation>等しいため不成立</translation></message>
<message><source>Holds by {amount}</source><translation>余裕 {amount} で成立</translation></message>
<message><source>Fails by {amount}</source><translation>{amount} だけ不成立</translation></message>
<message><source>{result} at {name} = {at}, the closest of {n} values</source><translation>{name} = {at} で{result}（{n}個の値で最も厳しい点）</translation></message>
<message><source>{result} at {name} = {at}; {failures} of {n} values fail</source><translation>{name} = {at} で{result}。{n}個中{failures}個の値で不成立</translation></message>
<message><source>Out of date: the inputs have changed since this run. Its point is judged here on today's. Run again.</source><translation>最新ではありません。この実行の後に入力が変わりました。点は現在の入力で評価しています。再実行してください。</translation></message>
<message><source>Cancelled: this is the best so far, not an optimum.</source><translation>中止しました。これは途中の最良で、最適解ではありません。</translation></message>
<message><source>Nothing feasible was found.</source><translation>実行可能な点は見つかりませんでした。</translation></message>
<message><source>At the nearest point, the obstacle is “{rule}”: {result}.</source><translation>最も近い点での障害は「{rule}」です：{result}。</translation></message>
<message><source>Widen the bounds or ease a constraint.</source><translation>範囲を広げるか、制約を緩めてください。</translation></message>
<message><source>Run it to the end.</source><translation>最後まで実行してください。</translation></message>
<message><source>The objective has no finite value at any feasible point tried. Check its inputs, and that lives are saved.</source><translation>試したどの実行可能点でも、目的関数が有限になりません。入力と、人命が救われているかを確認してください。</translation></message>
<message><source>{objective}: {value}, the best of {n} feasible points.</source><translation>{objective}：{value}（実行可能な{n}点のうち最良）。</translation></message>
<message><source>That is on all {all} trials; the search's {n} gave {value}.</source><translation>これは全{all}回の試行での値です。探索時の{n}回では {value} でした。</translation></message>
<message><source>The search had not settled: more effort may find better.</source><translation>探索は落ち着いていません。探索量を増やすと改善する可能性があります。</translation></message>
<message><source>{name} lies on its lower bound.</source><translation>{name} は下限上にあります。</translation></message>
<message><source>{name} lies on its upper bound.</source><translation>{name} は上限上にあります。</translation></message>
<message><source>Exact: only {n} set fits.</source><translation>厳密解：予算内の組は{n}個だけです。</translation></message>
<message><source>Exact: all {n} sets that fit were tried.</source><translation>厳密解：予算内の{n}個の組をすべて試しました。</translation></message>
<message><source>Found by a search, and perhaps not the best: too many sets fit to try them all. Lower the budget, or group the options that exclude each other.</source><translation>探索で得た組で、最良とは限りません。予算内の組が多すぎてすべては試せません。予算を下げるか、排他的なオプションをグループにしてください。</translation></message>
<message><source>Left out, with errors or no cost: {names}.</source><translation>エラーがあるか費用がないため除外：{names}。</translation></message>
<message><source>Initial cost</source><translation>初期費用</translation></message>
<message><source>Yearly cost</source><translation>年間費用</translation></message>
<message><source>Initial benefit</source><translation>初期便益</translation></message>
<message><source>Yearly benefit</source><translation>年間便益</translation></message>
<message><source>Life, years</source><translation>耐用年数</translation></message>
<message><source>Discount rate</source><translation>割引率</translation></message>
<message><source>Its action “{name}” was deleted. Undo that, or choose another or none.</source><translation>アクション「{name}」は削除されました。元に戻すか、別のものを選ぶか、なしにしてください。</translation></message>
<message><source>Option “{name}”</source><translation>オプション「{name}」</translation></message>
<message><source>It was compared against “{name}”, which was deleted. Undo that, or choose another option or the base.</source><translation>比較対象の「{name}」は削除されました。元に戻すか、別のオプションか基本を選んでください。</translation></message>
<message><source>It changes nothing yet. Give it a measure or a parameter.</source><translation>まだ何も変更しません。対策かパラメータを指定してください。</translation></message>
<message><source>It has no cost yet. Type one, or 0 if it is free.</source><translation>費用がまだありません。入力してください。無償なら0です。</translation></message>
<message><source>Its change of “{name}” no longer counts, because that was deleted. Undo the deletion, or delete the row.</source><translation>「{name}」が削除されたため、その変更は無効です。削除を元に戻すか、行を削除してください。</translation></message>
<message><source>A row does not say what it changes. Choose a parameter, an outcome or an event.</source><translation>変更対象のない行があります。パラメータ、分岐の結果、または事象を選んでください。</translation></message>
<message><source>A factor cannot be negative. Check its sign.</source><translation>係数は負にできません。符号を確認してください。</translation></message>
<message><source>A house event has no probability to scale. Choose the gate above it.</source><translation>ハウス事象には係数を掛ける確率がありません。その上のゲートを選んでください。</translation></message>
<message><source>A gate or a member of a common-cause group cannot be scaled up exactly. Put the factor on basic events, or change their parameters.</source><translation>ゲートや共通原因グループのメンバーは、厳密には増やせません。基本事象に係数を掛けるか、そのパラメータを変更してください。</translation></message>
<message><source>The life must be above 0. Give it in years.</source><translation>耐用年数は0より大きい必要があります。年で入力してください。</translation></message>
<message><source>A discount rate is from 0 to below 1. Write 3% or 0.03.</source><translation>割引率は0以上1未満です。3% や 0.03 と書いてください。</translation></message>
<message><source>Only with benefits</source><translation>便益を含めれば可</translation></message>
<message><source>Above threshold</source><translation>閾値超過</translation></message>
<message><source>No cost given</source><translation>費用未入力</translation></message>
<message><source>Saves no lives</source><translation>人命を救わない</translation></message>
<message><source>Raises risk</source><translation>リスクが増える</translation></message>
<message><source>No PLL yet</source><translation>PLL なし</translation></message>
<message><source>Has errors</source><translation>エラーあり</translation></message>
<message><source>{why} Leave one out.</source><translation>{why}一方を外してください。</translation></message>
<message><source>These options cannot be in force together. {fault}</source><translation>これらのオプションは同時に適用できません。{fault}</translation></message>
<message><source>“{name}”, which it is compared against, has errors. Mend those.</source><translation>比較対象の「{name}」にエラーがあります。修正してください。</translation></message>
<message><source>No option</source><translation>オプションなし</translation></message>
<message><source>Costs and benefits are present values over the life. Lives are not discounted.</source><translation>費用と便益は耐用年数にわたる現在価値です。人命は割り引きません。</translation></message>
<message><source>There is no value. Type a number or an expression.</source><translation>値がありません。数値か式を入力してください。</translation></message>
<message><source>The result is not a number. Look for a division by zero, a negative root or an impossible argument.</source><translation>結果が数になりません。0による除算、負の数の平方根、不正な引数がないか確認してください。</translation></message>
<message><source>The function “{name}” has a fault. Mend it under Functions.</source><translation>関数「{name}」に誤りがあります。「関数」で修正してください。</translation></message>
<message><source>“{name}” has no value. Mend it under Parameters.</source><translation>「{name}」に値がありません。「パラメータ」で修正してください。</translation></message>
<message><source>There is no parameter “{name}”. Did you mean “{near}”?</source><translation>パラメータ「{name}」はありません。「{near}」のことですか？</translation></message>
<message><source>There is no function “{name}”. Did you mean “{near}”?</source><translation>関数「{name}」はありません。「{near}」のことですか？</translation></message>
<message><source>There is no function “{name}”. Use * to multiply, add it under Functions, or use one of: {all}.</source><translation>関数「{name}」はありません。掛け算には * を使うか、「関数」で追加するか、次から選んでください：{all}。</translation></message>
<message><source>Its evidence has a fault. Mend that, and the value returns.</source><translation>根拠データに誤りがあります。修正すると値が戻ります。</translation></message>
<message><source>It depends on itself: {path}. Give one of these a number.</source><translation>自己参照しています：{path}。どれかに数値を入れてください。</translation></message>
<message><source>It has no lines. Add its flanges, valves and pipe.</source><translation>行がありません。フランジ、弁、配管を追加してください。</translation></message>
<message><source>Parts count “{name}”</source><translation>部品数「{name}」</translation></message>
<message><source>Parts count “{name}”, line {row}</source><translation>部品数「{name}」、{row}行目</translation></message>
<message><source>Parts count “{name}”: {size}</source><translation>部品数「{name}」：{size}</translation></message>
<message><source>{credit} ({set}: {component}, {size}).</source><translation>{credit}（{set}：{component}、{size}）。</translation></message>
<message><source>A parts count uses “{name}”, so it cannot be a result. Choose another name.</source><translation>「{name}」は部品数の入力に使われているため、結果にはできません。別の名前にしてください。</translation></message>
<message><source>Leak in {section} ({size})</source><translation>{section}での漏洩（{size}）</translation></message>
<message><source>All sizes</source><translation>全規模</translation></message>
<message><source>A quantity cannot be negative. Check its sign.</source><translation>数量は負にできません。符号を確認してください。</translation></message>
<message><source>Move this distribution into a parameter, so that all sizes share one draw of it.</source><translation>全規模で同じ抽出値を使うよう、この分布をパラメータに移してください。</translation></message>
<message><source>Its parameter was deleted. Type a frequency, or choose the source again.</source><translation>パラメータが削除されました。頻度を入力するか、出典を選び直してください。</translation></message>
<message><source>A frequency must be above 0, and this is {value}.</source><translation>頻度は0より大きい必要がありますが、{value} です。</translation></message>
<message><source>Quantity</source><translation>数量</translation></message>
<message><source>Choose where its frequencies come from.</source><translation>頻度の出典を選んでください。</translation></message>
<message><source>Line {row}. {fault}</source><translation>{row}行目。{fault}</translation></message>
<message><source>A probability lies between 0 and 1, and this is {value}.</source><translation>確率は0から1の範囲ですが、この値は {value} です。</translation></message>
<message><source>Bayesian update “{name}”, {where}</source><translation>ベイズ更新「{name}」、{where}</translation></message>
<message><source>It has no evidence, so its value is the prior's. Add a row.</source><translation>観測データがないため、値は事前分布のものです。行を追加してください。</translation></message>
<message><source>Bayesian update “{name}”</source><translation>ベイズ更新「{name}」</translation></message>
<message><source>prior, {field}</source><translation>事前分布、{field}</translation></message>
<message><source>posterior</source><translation>事後分布</translation></message>
<message><source>No distribution with this mean has that standard deviation. Check both.</source><translation>この平均とその標準偏差を持つ分布はありません。両方を確認してください。</translation></message>
<message><source>No distribution with this mean has that error factor. Check both.</source><translation>この平均とそのエラーファクタを持つ分布はありません。両方を確認してください。</translation></message>
<message><source>Jeffreys prior</source><translation>Jeffreys 事前分布</translation></message>
<message><source>The posterior is improper, because a or b is still 0. Give the prior an a and a b above 0.</source><translation>a または b が0のままなので、事後分布が非正則です。事前分布の a と b を0より大きくしてください。</translation></message>
<message><source>This prior is improper, so it gives no value alone. Add a row of evidence.</source><translation>この事前分布は非正則で、単独では値がありません。観測データの行を追加してください。</translation></message>
<message><source>The numbers are too large or too small. Check their exponents.</source><translation>数が大きすぎるか小さすぎます。指数を確認してください。</translation></message>
<message><source>It is missing. Type a number.</source><translation>未入力です。数値を入力してください。</translation></message>
<message><source>“{text}” is not a number. Type one, or arithmetic such as 40 * 12.</source><translation>「{text}」は数ではありません。数値か、40 * 12 のような計算式を入力してください。</translation></message>
<message><source>It is negative. Type 0 or more.</source><translation>負の値です。0以上を入力してください。</translation></message>
<message><source>An error factor is above 1. Type one such as 3 or 10.</source><translation>エラーファクタは1より大きい値です。3や10のように入力してください。</translation></message>
<message><source>It is zero or negative. Type a number above 0.</source><translation>0または負の値です。0より大きい数を入力してください。</translation></message>
<message><source>The mean of a probability is below 1. Type a smaller number.</source><translation>確率の平均は1未満です。より小さい数を入力してください。</translation></message>
<message><source>A count is a whole number, 0 or more. Type one.</source><translation>件数は0以上の整数です。入力してください。</translation></message>
<message><source>Demands are counted. Type a whole number.</source><translation>デマンドは回数です。整数を入力してください。</translation></message>
<message><source>There are more failures than demands. Check both.</source><translation>故障回数がデマンド回数を超えています。両方を確認してください。</translation></message>
<message><source>{risk}, part unrated</source><translation>{risk}、一部未評価</translation></message>
<message><source>Rank moved</source><translation>ランクの変化</translation></message>
<message><source>Hazard added</source><translation>ハザードの追加</translation></message>
<message><source>Hazard changed</source><translation>ハザードの変更</translation></message>
<message><source>Hazard removed</source><translation>ハザードの削除</translation></message>
<message><source>Number changed</source><translation>数値の変化</translation></message>
<message><source>Other</source><translation>その他</translation></message>
<message><source>Current risk</source><translation>現状のリスク</translation></message>
<message><source>{n:,} added</source><translation>追加{n:,}件</translation></message>
<message><source>{n:,} changed</source><translation>変更{n:,}件</translation></message>
<message><source>{n:,} removed</source><translation>削除{n:,}件</translation></message>
<message><source>Changed</source><translation>変更</translation></message>
<message><source>Added</source><translation>追加</translation></message>
<message><source>Removed</source><translation>削除</translation></message>
<message><source>{place} added</source><translation>{place} を追加</translation></message>
<message><source>{place} removed</source><translation>{place} を削除</translation></message>
<message><source>now rated</source><translation>評価済みになった</translation></message>
<message><source>now unrated</source><translation>未評価になった</translation></message>
<message><source>another rank</source><translation>別のランク</translation></message>
<message><source>higher</source><translation>上昇</translation></message>
<message><source>lower</source><translation>低下</translation></message>
<message><source>Study information</source><translation>スタディ情報</translation></message>
<message><source>Guideword at a node</source><translation>ノードのガイドワード</translation></message>
<message><source>Safeguard</source><translation>安全対策</translation></message>
<message><source>Action</source><translation>アクション</translation></message>
<message><source>Worksheet column</source><translation>ワークシートの列</translation></message>
<message><source>Matrix class</source><translation>マトリクスの区分</translation></message>
<message><source>Gate input</source><translation>ゲートの入力</translation></message>
<message><source>Scenario unit</source><translation>シナリオのユニット</translation></message>
<message><source>Scenario guideword</source><translation>シナリオのガイドワード</translation></message>
<message><source>order</source><translation>順序</translation></message>
<message><source>guideword</source><translation>ガイドワード</translation></message>
<message><source>Open-PSA attributes</source><translation>Open-PSA の属性</translation></message>
<message><source>{field} in Japanese</source><translation>{field}（日本語）</translation></message>
<message><source>{noun} “{name}”</source><translation>{noun}「{name}」</translation></message>
<message><source>Rating of “{consequence}” ({stage}, {category})</source><translation>「{consequence}」の評価（{stage}、{category}）</translation></message>
<message><source>yes</source><translation>はい</translation></message>
<message><source>no</source><translation>いいえ</translation></message>
<message><source>{n:,} bytes</source><translation>{n:,}バイト</translation></message>
<message><source>moved down</source><translation>下へ移動</translation></message>
<message><source>moved up</source><translation>上へ移動</translation></message>
<message><source>…and {n} more change, not listed.</source><translation>…ほか{n}件の変更は省略。</translation></message>
<message><source>…and {n} more changes, not listed.</source><translation>…ほか{n}件の変更は省略。</translation></message>
<message><source>One of its guidewords is now non-routine, and stands alone. Choose another scenario.</source><translation>ガイドワードの一つが非日常的になり、単独で扱われます。別のシナリオを選んでください。</translation></message>
<message><source>One of its guidewords has been deleted. Choose another scenario.</source><translation>ガイドワードの一つが削除されました。別のシナリオを選んでください。</translation></message>
<message><source>It no longer has one guideword from each unit. Choose another scenario.</source><translation>各ユニットから一つずつの構成ではなくなりました。別のシナリオを選んでください。</translation></message>
<message><source>Two of its guidewords cannot occur together. Delete that pair, or choose another scenario.</source><translation>同時に起こりえないガイドワードを含みます。その組を削除するか、別のシナリオを選んでください。</translation></message>
<message><source>Impossible pair {number}</source><translation>ありえない組{number}</translation></message>
<message><source>{fault} Choose its guidewords again under Scenarios, or end the link.</source><translation>{fault}「シナリオ」でガイドワードを選び直すか、リンクを解除してください。</translation></message>
<message><source>{disagreement} Rate it as the scenario, or end the link.</source><translation>{disagreement}シナリオに合わせて評価するか、リンクを解除してください。</translation></message>
<message><source>It rules nothing out until it has two guidewords. Type what is missing, or delete the pair.</source><translation>ガイドワードが二つ揃うまで何も除外しません。不足分を入力するか、組を削除してください。</translation></message>
<message><source>Scenario of hazard {number}</source><translation>ハザード{number}のシナリオ</translation></message>
<message><source>Scenario of event tree “{tree}”</source><translation>イベントツリー「{tree}」のシナリオ</translation></message>
<message><source>Scenario “{name}”</source><translation>シナリオ「{name}」</translation></message>
<message><source>The value is negative. Give zero or more.</source><translation>負の値です。0以上を入力してください。</translation></message>
<message><source>overall accident rate</source><translation>全体の事故率</translation></message>
<message><source>overall harm</source><translation>全体の被害</translation></message>
<message><source>There is no factor. Type a number or an expression, or give accident statistics.</source><translation>係数がありません。数値か式、または事故統計を入力してください。</translation></message>
<message><source>With no accidents there is no mean harm. Type a severity factor.</source><translation>事故がないため平均被害を求められません。深刻度係数を入力してください。</translation></message>
<message><source>The {what} is zero. Give one above zero, or type a factor.</source><translation>{what}が0です。0より大きい値か、係数を入力してください。</translation></message>
<message><source>The statistics give a number too large to hold. Check their units.</source><translation>統計から得られる数が大きすぎます。単位を確認してください。</translation></message>
<message><source>Mend the {what}: {fault}</source><translation>{what}を修正してください：{fault}</translation></message>
<message><source>Non-routine statistics need the {what}. Give it, or type a factor.</source><translation>非日常的な統計には{what}が必要です。それか、係数を入力してください。</translation></message>
<message><source>The unit cannot be pooled without the statistics of “{name}”. Mend them, or give the {what}.</source><translation>「{name}」の統計がないとユニットを合算できません。修正するか、{what}を入力してください。</translation></message>
<message><source>Give the number of accidents, zero or more, or type a factor.</source><translation>事故件数（0以上）か、係数を入力してください。</translation></message>
<message><source>Give an exposure above zero, or type a factor.</source><translation>0より大きい曝露量か、係数を入力してください。</translation></message>
<message><source>Give the deaths and injuries, zero or more, or type a factor.</source><translation>死傷者数（0以上）か、係数を入力してください。</translation></message>
<message><source>There are casualties but no accidents. Give the number of accidents.</source><translation>死傷者がいるのに事故がありません。事故件数を入力してください。</translation></message>
<message><source>weight of a serious injury</source><translation>重傷の重み</translation></message>
<message><source>weight of a slight injury</source><translation>軽傷の重み</translation></message>
<message><source>There are {total} scenarios, too many to count exactly. The units must split into two sets of at most {most} combinations each, as twelve units of ten guidewords do. Merge guidewords or remove a unit.</source><translation>シナリオが{total}個あり、厳密には数えられません。ユニットは、それぞれ{most}通り以下の二組に分けられる必要があります（ガイドワード10個のユニットなら12個まで）。ガイドワードをまとめるか、ユニットを減らしてください。</translation></message>
<message><source>At most {most} routine units can be combined. Remove some.</source><translation>組み合わせられる日常的ユニットは{most}個までです。減らしてください。</translation></message>
<message><source>Impossible pairs tie {units} units together, in more than {most} combinations. Six tied units of ten guidewords would fit. Remove the pairs that tie one of them to the rest, or merge guidewords.</source><translation>ありえない組が{units}個のユニットを結び付け、{most}通りを超えています。ガイドワード10個のユニットなら6個まで扱えます。どれかのユニットを結び付ける組を削除するか、ガイドワードをまとめてください。</translation></message>
<message><source>{stage}: the worksheet has {rated}, but the scenario gives {computed}.</source><translation>{stage}：ワークシートは {rated} ですが、シナリオでは {computed} です。</translation></message>
<message><source>no rating</source><translation>評価なし</translation></message>
<message><source>Mend the set-up under Scenarios.</source><translation>「シナリオ」で設定を修正してください。</translation></message>
<message><source>Its scenario cannot be calculated. {reason}</source><translation>シナリオを計算できません。{reason}</translation></message>
<message><source>Scenario: frequency {frequency}, severity {severity}, {cell}.</source><translation>シナリオ：頻度 {frequency}、深刻度 {severity}、{cell}。</translation></message>
<message><source>After measures: frequency {frequency}, severity {severity}, {cell}.</source><translation>対策後：頻度 {frequency}、深刻度 {severity}、{cell}。</translation></message>
<message><source>These rest on stand-in numbers.</source><translation>仮の値に基づきます。</translation></message>
<message><source>Non-routine scenarios</source><translation>非日常的シナリオ</translation></message>
<message><source>First rated from stand-in factors.</source><translation>当初の評価は仮の係数によります。</translation></message>
<message><source>This scenario has no hazard. Send it to the worksheet first.</source><translation>このシナリオにはハザードがありません。先にワークシートへ送ってください。</translation></message>
<message><source>Harm estimated from the scenario's severity factors</source><translation>シナリオの深刻度係数から推定した被害</translation></message>
<message><source>“{unit}” has no guideword “{name}”. Type one of its own.</source><translation>「{unit}」にガイドワード「{name}」はありません。そのユニットのものを入力してください。</translation></message>
<message><source>That scenario is linked already. Choose another guideword.</source><translation>そのシナリオは既にリンクされています。別のガイドワードを選んでください。</translation></message>
<message><source>Its guideword “{name}” was deleted.</source><translation>ガイドワード「{name}」は削除されました。</translation></message>
<message><source>It has no guidewords.</source><translation>ガイドワードがありません。</translation></message>
<message><source>“{unit}” is non-routine, so its guideword must stand alone.</source><translation>「{unit}」は非日常的なので、そのガイドワードは単独で使います。</translation></message>
<message><source>It has no guideword of the unit “{unit}”.</source><translation>ユニット「{unit}」のガイドワードがありません。</translation></message>
<message><source>Before measures</source><translation>対策前</translation></message>
<message><source>After measures</source><translation>対策後</translation></message>
<message><source>Non-routine</source><translation>非日常的</translation></message>
<message><source>Base frequency</source><translation>基準頻度</translation></message>
<message><source>Base severity</source><translation>基準深刻度</translation></message>
<message><source>Its guidewords are not of two different routine units. Choose others, or delete the pair.</source><translation>異なる二つの日常的ユニットのガイドワードではありません。選び直すか、組を削除してください。</translation></message>
<message><source>It has no classes. Add them under Risk matrix.</source><translation>区分がありません。「リスクマトリクス」で追加してください。</translation></message>
<message><source>Scenarios are classed by number. Give every class but the highest an upper bound.</source><translation>シナリオは数値で区分します。最上位以外のすべての区分に上限を設定してください。</translation></message>
<message><source>The upper bounds must be zero or more, and rise from class to class. Mend them.</source><translation>上限は0以上で、区分ごとに大きくなる必要があります。修正してください。</translation></message>
<message><source>Risk matrix, {axis}</source><translation>リスクマトリクス、{axis}</translation></message>
<message><source>Unit “{unit}”</source><translation>ユニット「{unit}」</translation></message>
<message><source>It has no guidewords. Add one, or delete the unit.</source><translation>ガイドワードがありません。追加するか、ユニットを削除してください。</translation></message>
<message><source>The unit has this guideword twice. Rename or delete one.</source><translation>ユニットに同じガイドワードが二つあります。一方の名前を変えるか削除してください。</translation></message>
<message><source>Unit “{unit}”, “{word}”</source><translation>ユニット「{unit}」、「{word}」</translation></message>
<message><source>Unit “{unit}”, “{word}”, frequency factor</source><translation>ユニット「{unit}」、「{word}」、頻度係数</translation></message>
<message><source>Unit “{unit}”, “{word}”, severity factor</source><translation>ユニット「{unit}」、「{word}」、深刻度係数</translation></message>
<message><source>Scenario tree</source><translation>シナリオのツリー</translation></message>
<message><source>“{name}” takes its unit, source and stand-in mark from a scenario. Change them under Scenarios, or end the link there.</source><translation>「{name}」の単位、出典、仮の値の印はシナリオから来ています。「シナリオ」で変更するか、リンクを解除してください。</translation></message>
<message><source>Follows the scenario {name}</source><translation>シナリオ {name} に連動</translation></message>
<message><source>It has a fault. Mend it under Accident history.</source><translation>誤りがあります。「事故実績」で修正してください。</translation></message>
<message><source>{field}: {fault}</source><translation>{field}：{fault}</translation></message>
<message><source>The borders are {upper} and {lower} per year at N = 1, and fall as N to the power -{slope}.</source><translation>境界は N = 1 で年 {upper} と {lower} で、N の -{slope} 乗で下がります。</translation></message>
<message><source>the trees</source><translation>ツリー</translation></message>
<message><source>“{name}”</source><translation>「{name}」</translation></message>
<message><source>The accident history to fit is missing. Choose another curve.</source><translation>当てはめる事故実績がありません。別の曲線を選んでください。</translation></message>
<message><source>There is no curve of {name} to fit. It needs some deaths, and no faults.</source><translation>{name}には当てはめる曲線がありません。死者があり、誤りがないことが必要です。</translation></message>
<message><source>The borders sum to individual risks of {upper} and {lower} for {persons} persons.</source><translation>境界の総和は、{persons}人に対する個人リスク {upper} と {lower} に相当します。</translation></message>
<message><source>Residual of Kaneko's curve against {name}: {residual} in log10 (root mean square), a factor of {factor}.</source><translation>{name}に対する金湖の曲線の残差：log10 で {residual}（二乗平均平方根）、{factor}倍。</translation></message>
<message><source>Kaneko's curve ends before that of {name}.</source><translation>金湖の曲線は{name}の曲線より手前で終わります。</translation></message>
<message><source>{loss} of “{name}”</source><translation>「{name}」の{loss}</translation></message>
<message><source>Fatalities</source><translation>死者数</translation></message>
<message><source>Criteria, {field}</source><translation>基準、{field}</translation></message>
<message><source>None are given for {names}, so none are counted. Type a number, or 0.</source><translation>{names} には指定がないため、数えていません。数値か0を入力してください。</translation></message>
<message><source>Paths of “{tree}” have no end state, so no deaths are counted there.</source><translation>「{tree}」には終状態のない経路があり、そこでの死者は数えていません。</translation></message>
<message><source>Negligible</source><translation>無視できる</translation></message>
<message><source>ALARP</source><translation>ALARP</translation></message>
<message><source>Intolerable</source><translation>許容できない</translation></message>
<message><source>There are no deaths to judge.</source><translation>判定する死者がありません。</translation></message>
<message><source>Intolerable for N = {ranges}.</source><translation>N = {ranges} で許容できません。</translation></message>
<message><source>ALARP for N = {ranges}.</source><translation>N = {ranges} で ALARP です。</translation></message>
<message><source>Negligible for N = {ranges}.</source><translation>N = {ranges} で無視できます。</translation></message>
<message><source>No accident has more than {n} death.</source><translation>死者が{n}人を超える事故はありません。</translation></message>
<message><source>No accident has more than {n} deaths.</source><translation>死者が{n}人を超える事故はありません。</translation></message>
<message><source>The borders end at N = {n:,.0f}, and tolerate nothing beyond.</source><translation>境界は N = {n:,.0f} で終わり、それを超えるものは許容しません。</translation></message>
<message><source>{first:,} to {last:,}</source><translation>{first:,}～{last:,}</translation></message>
<message><source>No event tree counts towards the risk. Add one, or tick one under Risk and criteria.</source><translation>リスクの対象となるイベントツリーがありません。追加するか、「リスクと基準」でチェックしてください。</translation></message>
<message><source>End state “{name}”: {fault}</source><translation>終状態「{name}」：{fault}</translation></message>
<message><source>A number in “{tree}” is missing or wrong. Mend it under Event trees.</source><translation>「{tree}」の数値が欠けているか誤っています。「イベントツリー」で修正してください。</translation></message>
<message><source>No end state has this loss yet. Type it under Risk and criteria.</source><translation>この損失のある終状態はまだありません。「リスクと基準」で入力してください。</translation></message>
<message><source>Factor of “{tree}”: {fault}</source><translation>「{tree}」の係数：{fault}</translation></message>
<message><source>“{tree}” has no unit. Give it one, or a factor that makes it per year.</source><translation>「{tree}」に単位がありません。単位か、年あたりにする係数を指定してください。</translation></message>
<message><source>“{tree}” is {unit}. Give a factor that makes it per year.</source><translation>「{tree}」の単位は「{unit}」です。年あたりにする係数を指定してください。</translation></message>
<message><source>It cannot be negative. Check its sign.</source><translation>負にはできません。符号を確認してください。</translation></message>
<message><source>That is more than {most:,} deaths in one accident. Check it.</source><translation>1事故の死者が{most:,}人を超えています。確認してください。</translation></message>
<message><source>Persons on board: {fault}</source><translation>乗船者数：{fault}</translation></message>
<message><source>Give the number of persons on board.</source><translation>乗船者数を入力してください。</translation></message>
<message><source>Intolerable for crew</source><translation>乗組員の許容限界</translation></message>
<message><source>Intolerable for passengers</source><translation>旅客の許容限界</translation></message>
<message><source>Intolerable for the public</source><translation>公衆の許容限界</translation></message>
<message><source>Upper border, per year</source><translation>上側の境界（/年）</translation></message>
<message><source>Lower border, per year</source><translation>下側の境界（/年）</translation></message>
<message><source>At N</source><translation>基準の N</translation></message>
<message><source>Slope b</source><translation>傾き b</translation></message>
<message><source>Acceptable PLL, per year</source><translation>許容できる PLL（/年）</translation></message>
<message><source>Most deaths</source><translation>最大死者数</translation></message>
<message><source>Exponent b</source><translation>指数 b</translation></message>
<message><source>Persons</source><translation>人数</translation></message>
<message><source>Time on board</source><translation>乗船時間の割合</translation></message>
<message><source>It must be below the upper border.</source><translation>上側の境界より小さくしてください。</translation></message>
<message><source>It cannot be above a limit of the intolerable.</source><translation>許容限界より大きくはできません。</translation></message>
<message><source>Give a number from 0 to {most:g}.</source><translation>0 から {most:g} までの数を入力してください。</translation></message>
<message><source>Give a whole number from 1 to {most:,}.</source><translation>1 から {most:,} までの整数を入力してください。</translation></message>
<message><source>It cannot be more than 1.</source><translation>1を超えることはできません。</translation></message>
<message><source>Give a number above 0.</source><translation>0より大きい数を入力してください。</translation></message>
<message><source>Group {row}, {field}: {fault}</source><translation>グループ{row}、{field}：{fault}</translation></message>
<message><source>Type the groups of Kaneko's method, or have them fitted.</source><translation>金湖の方法のグループを入力するか、当てはめで求めてください。</translation></message>
<message><source>The groups' shares add up to {total}. Make them add up to 1.</source><translation>グループの割合の合計が{total}です。合計を1にしてください。</translation></message>
<message><source>“{name}”, {field}: {fault}</source><translation>「{name}」、{field}：{fault}</translation></message>
<message><source>“{name}” are not on board. Give their share of the deaths.</source><translation>「{name}」は乗船していません。死者に占める割合を入力してください。</translation></message>
<message><source>The shares of the deaths add up to {total}, which is over 1.</source><translation>死者に占める割合の合計が{total}で、1を超えています。</translation></message>
<message><source>The groups hold more people than are on board. Check both.</source><translation>グループの人数が乗船者数を超えています。両方を確認してください。</translation></message>
<message><source>The shares of the deaths add up to only {total}.</source><translation>死者に占める割合の合計が{total}しかありません。</translation></message>
<message><source>Negligible: below {low}.</source><translation>無視できる：{low} 未満。</translation></message>
<message><source>ALARP: from {low} to {high}.</source><translation>ALARP：{low}～{high}。</translation></message>
<message><source>Intolerable: above {high}.</source><translation>許容できない：{high} 超。</translation></message>
<message><source>deaths per year</source><translation>人/年</translation></message>
<message><source>{unit} per year</source><translation>{unit}/年</translation></message>
<message><source>Trees</source><translation>ツリー</translation></message>
<message><source>Anyone on board</source><translation>乗船者全体</translation></message>
<message><source>{name}, from history</source><translation>{name}（実績）</translation></message>
<message><source>Trials that gave no number, and are left out: {n:,}.</source><translation>値が得られず除外した試行：{n:,}回。</translation></message>
<message><source>{source}, factor</source><translation>{source}、係数</translation></message>
<message><source>System model, {name}</source><translation>システムモデル、{name}</translation></message>
<message><source>“{name}” is no longer ticked for “{phase}” in the system model. What was recorded is kept. Tick it again, or move the hazards and delete the node.</source><translation>システムモデルで「{name}」の「{phase}」のチェックが外れました。記録は残っています。チェックし直すか、ハザードを移してノードを削除してください。</translation></message>
<message><source>“{title}” is no longer in the system model. What was recorded is kept. Add it again under the same name, or move the hazards and delete the node.</source><translation>「{title}」はシステムモデルからなくなりました。記録は残っています。同じ名前で追加し直すか、ハザードを移してノードを削除してください。</translation></message>
<message><source>phases</source><translation>フェーズ</translation></message>
<message><source>Components and tasks are asked about in each phase. Add a phase.</source><translation>構成要素とタスクはフェーズごとに検討します。フェーズを追加してください。</translation></message>
<message><source>Nothing is at work in this phase. Tick something under Who does what.</source><translation>このフェーズで働くものがありません。「役割分担」でチェックしてください。</translation></message>
<message><source>It is in no phase, so nothing is asked of it. Tick one under Who does what.</source><translation>どのフェーズにも属さないため、検討されません。「役割分担」でチェックしてください。</translation></message>
<message><source>It lacks an end, so nothing is asked of it. Fill in From and To.</source><translation>端が欠けているため、検討されません。「元」と「先」を入力してください。</translation></message>
<message><source>Its node was deleted, so nothing is asked of it. System &gt; Bring back deleted nodes restores it.</source><translation>ノードが削除されたため、検討されません。「システム &gt; 削除したノードを戻す」で復元できます。</translation></message>
<message><source>No guideword is asked of these. Under Guidewords, add the task-based library.</source><translation>これらに適用するガイドワードがありません。「ガイドワード」でタスクベースのライブラリを追加してください。</translation></message>
<message><source>Flow: {name}</source><translation>情報の流れ：{name}</translation></message>
<message><source>Change of phase: {name}</source><translation>フェーズの移行：{name}</translation></message>
<message><source>ODD limit: {name}</source><translation>ODD の限界：{name}</translation></message>
<message><source>Only transfers reach it, so its results are shares.</source><translation>移行でのみ到達するため、結果は割合です。</translation></message>
<message><source>The tree starts at this times {factor}.</source><translation>ツリーは、この値に {factor} を掛けた頻度から始まります。</translation></message>
<message><source>Each tree has its own total.</source><translation>合計はツリーごとにあります。</translation></message>
<message><source>No path ends in it.</source><translation>ここで終わる経路はありません。</translation></message>
<message><source>One sequence</source><translation>一つのシーケンス</translation></message>
<message><source>The sum of {n} sequences</source><translation>{n}個のシーケンスの合計</translation></message>
<message><source>Solved as one formula with its fault trees. Each factor shown is given those before it.</source><translation>フォールトツリーと合わせて一つの論理式として計算します。各因子は、それより前の因子を条件とする値です。</translation></message>
<message><source>This path's own value.</source><translation>この経路だけの値です。</translation></message>
<message><source>Given the path before it. On its own it is {value}.</source><translation>手前の経路を条件とする値です。単独では {value} です。</translation></message>
<message><source>On every path of “{tree}”</source><translation>「{tree}」のすべての経路</translation></message>
<message><source>The rest: {formula}</source><translation>残り：{formula}</translation></message>
<message><source>share of the transfer</source><translation>移行先での割合</translation></message>
<message><source>Branches share events: multiplying their own probabilities would give {plain}.</source><translation>分岐が事象を共有しています。個々の確率を掛けると {plain} になります。</translation></message>
<message><source>Exact: a shared event counts once.</source><translation>厳密解：共有された事象は1回だけ数えます。</translation></message>
<message><source>True</source><translation>真</translation></message>
<message><source>False</source><translation>偽</translation></message>
<message><source>Set by the analyst.</source><translation>解析者が設定。</translation></message>
<message><source>From all causes, as a member of “{group}”</source><translation>「{group}」のメンバーとしての、全原因による値</translation></message>
<message><source>At least {k} of {names}</source><translation>{names} のうち{k}個以上</translation></message>
<message><source>One member failing, from all causes</source><translation>全原因による、一つのメンバーの故障</translation></message>
<message><source>Factor {place}</source><translation>係数{place}</translation></message>
<message><source>{n} given member failing alone</source><translation>特定の{n}個のメンバーの単独故障</translation></message>
<message><source>{n} given members failing together</source><translation>特定の{n}個のメンバーの同時故障</translation></message>
<message><source>{model}, over {names}</source><translation>{model}、対象：{names}</translation></message>
<message><source>Function {name}</source><translation>関数 {name}</translation></message>
<message><source>End state “{name}”</source><translation>終状態「{name}」</translation></message>
<message><source>Hazard {number}: {text}</source><translation>ハザード{number}：{text}</translation></message>
<message><source>Cause of {number}: {text}</source><translation>{number}の原因：{text}</translation></message>
<message><source>Consequence of {number}: {text}</source><translation>{number}の結果：{text}</translation></message>
<message><source>Safeguard: {text}</source><translation>安全対策：{text}</translation></message>
<message><source>Action {number}: {text}</source><translation>アクション{number}：{text}</translation></message>
<message><source>{stage} risk to {category}: {consequence}</source><translation>{category}への{stage}のリスク：{consequence}</translation></message>
<message><source>Scenario {name}</source><translation>シナリオ {name}</translation></message>
<message><source>{unit}: {name}</source><translation>{unit}：{name}</translation></message>
<message><source>Base values of the scenarios</source><translation>シナリオの基準値</translation></message>
<message><source>Initiating event “{name}”</source><translation>起因事象「{name}」</translation></message>
<message><source>“{heading}: {outcome}” in “{tree}”</source><translation>「{tree}」の「{heading}：{outcome}」</translation></message>
<message><source>End state “{name}” in “{tree}”</source><translation>「{tree}」の終状態「{name}」</translation></message>
<message><source>Paths with no end state in “{tree}”</source><translation>「{tree}」の終状態のない経路</translation></message>
<message><source>Every path</source><translation>すべての経路</translation></message>
<message><source>“{path}” in “{tree}”</source><translation>「{tree}」の「{path}」</translation></message>
<message><source>Sequence {number}: {path}</source><translation>シーケンス{number}：{path}</translation></message>
<message><source>Typed in place, with no source.</source><translation>直接入力された値で、出典はありません。</translation></message>
<message><source>No source is given.</source><translation>出典がありません。</translation></message>
<message><source>Fitted: {formula}</source><translation>当てはめ：{formula}</translation></message>
<message><source>Stand-in. {source}</source><translation>仮の値。{source}</translation></message>
<message><source>Set from: {what}</source><translation>設定元：{what}</translation></message>
<message><source>The worst current rating of its consequences</source><translation>各結果の現状の評価のうち最悪のもの</translation></message>
<message><source>The worst of its current ratings</source><translation>現状の評価のうち最悪のもの</translation></message>
<message><source>Kept beside the computed class, and not counted.</source><translation>計算による区分の横に残しますが、集計には使いません。</translation></message>
<message><source>The matrix “{name}”.</source><translation>マトリクス「{name}」。</translation></message>
<message><source>The cell of likelihood {likelihood} and severity {severity}</source><translation>頻度{likelihood}、深刻度{severity}のセル</translation></message>
<message><source>Index of likelihood {likelihood} + index of severity {severity}</source><translation>頻度{likelihood}の指標 + 深刻度{severity}の指標</translation></message>
<message><source>Index of likelihood {likelihood} × index of severity {severity}</source><translation>頻度{likelihood}の指標 × 深刻度{severity}の指標</translation></message>
<message><source>Likelihood, as judged</source><translation>判断による頻度</translation></message>
<message><source>Severity, as judged</source><translation>判断による深刻度</translation></message>
<message><source>The matrix has no such class.</source><translation>マトリクスにその区分はありません。</translation></message>
<message><source>It is not given.</source><translation>未入力です。</translation></message>
<message><source>The workshop's judgement.</source><translation>会議の判断です。</translation></message>
<message><source>Frequency of the consequence</source><translation>結果の発生頻度</translation></message>
<message><source>The sum of its end states</source><translation>終状態の合計</translation></message>
<message><source>Likelihood, as computed</source><translation>計算による頻度</translation></message>
<message><source>⚠ The workshop judged {judged}.</source><translation>⚠ 会議の判断は{judged}です。</translation></message>
<message><source>From the event trees.</source><translation>イベントツリーによる値です。</translation></message>
<message><source>It was deleted.</source><translation>削除されました。</translation></message>
<message><source>Factor to the matrix's unit</source><translation>マトリクスの単位への換算係数</translation></message>
<message><source>{what}, converted</source><translation>{what}（換算後）</translation></message>
<message><source>The class with {above}frequency{below}</source><translation>{above}頻度{below} の区分</translation></message>
<message><source>Its only safeguard</source><translation>唯一の安全対策</translation></message>
<message><source>The only barrier against the cause “{text}”</source><translation>原因「{text}」に対する唯一のバリア</translation></message>
<message><source>The only barrier against the consequence “{text}”</source><translation>結果「{text}」に対する唯一のバリア</translation></message>
<message><source>Its probability of failing.</source><translation>失敗確率です。</translation></message>
<message><source>It has no failure probability yet.</source><translation>失敗確率はまだありません。</translation></message>
<message><source>Its chance in one hour.</source><translation>1時間あたりの確率です。</translation></message>
<message><source>Its frequency.</source><translation>発生頻度です。</translation></message>
<message><source>It has no frequency yet. Give it one on the bow-tie.</source><translation>頻度はまだありません。ボウタイで入力してください。</translation></message>
<message><source>Its number “{name}” was deleted. Give it another.</source><translation>数値「{name}」は削除されました。別の値を入力してください。</translation></message>
<message><source>Before measures.</source><translation>対策前の値です。</translation></message>
<message><source>Frequency factor</source><translation>頻度係数</translation></message>
<message><source>Severity factor</source><translation>深刻度係数</translation></message>
<message><source>{accidents} accidents / {exposure} exposure / {overall}</source><translation>事故{accidents}件 / 曝露量{exposure} / {overall}</translation></message>
<message><source>the rate of its whole unit</source><translation>ユニット全体の事故率</translation></message>
<message><source>({deaths} dead + {serious} serious × {heavy} + {slight} slight × {light}) / {accidents} accidents / {overall}</source><translation>(死者{deaths} + 重傷{serious} × {heavy} + 軽傷{slight} × {light}) / 事故{accidents}件 / {overall}</translation></message>
<message><source>the harm of its whole unit</source><translation>ユニット全体の被害</translation></message>
<message><source>Its rank in the register</source><translation>登録簿でのランク</translation></message>
<message><source>A barrier on this line</source><translation>このラインのバリア</translation></message>
<message><source>Its base values</source><translation>基準値</translation></message>
<message><source>Comes from the scenario</source><translation>シナリオに由来</translation></message>
<message><source>Its frequency in this tree</source><translation>このツリーでの頻度</translation></message>
<message><source>An input of this gate</source><translation>このゲートの入力</translation></message>
<message><source>One of its safeguards</source><translation>安全対策の一つ</translation></message>
<message><source>One of its actions</source><translation>アクションの一つ</translation></message>
<message><source>Takes its likelihood from it</source><translation>ここから頻度を得る</translation></message>
<message><source>One of its guidewords</source><translation>ガイドワードの一つ</translation></message>
<message><source>Stands for its failure in the trees</source><translation>ツリーでその失敗を表す</translation></message>
<message><source>Its failure probability</source><translation>失敗確率</translation></message>
<message><source>Its frequency</source><translation>発生頻度</translation></message>
<message><source>The top event of its bow-tie</source><translation>ボウタイの頂上事象</translation></message>
<message><source>Ends in it</source><translation>ここで終わる</translation></message>
<message><source>A member of the group</source><translation>グループのメンバー</translation></message>
<message><source>Linked to it</source><translation>リンクあり</translation></message>
<message><source>Its frequency rests on it</source><translation>頻度がこれに基づく</translation></message>
<message><source>Through a transfer</source><translation>移行を経由</translation></message>
<message><source>{tree}, initiating frequency</source><translation>{tree}、起因事象の頻度</translation></message>
<message><source>{place}: outside 0 to 1 in {n:,} of {total:,} trials, and taken as 0 or 1 there.</source><translation>{place}：{total:,}回中{n:,}回の試行で0から1の範囲を外れ、0または1として扱いました。</translation></message>
<message><source>{place}: negative in {n:,} of {total:,} trials, and taken as 0 there.</source><translation>{place}：{total:,}回中{n:,}回の試行で負になり、0として扱いました。</translation></message>
<message><source>{place}: the sum missed 1 in {n:,} of {total:,} trials, and was scaled to 1 there.</source><translation>{place}：{total:,}回中{n:,}回の試行で合計が1にならず、1に正規化しました。</translation></message>
<message><source>A few large trials carry the mean, so it may be off by more than its error. Raise the trials.</source><translation>少数の大きな試行が平均を左右しており、誤差以上にずれている可能性があります。試行回数を増やしてください。</translation></message>
<message><source>{n} trial gave no number, and is left out. Look for a drawn argument or fork that can be impossible.</source><translation>{n}回の試行で値が得られず、除外しました。不正になりうる引数や分岐点がないか確認してください。</translation></message>
<message><source>{n} trials gave no number, and are left out. Look for a drawn argument or fork that can be impossible.</source><translation>{n}回の試行で値が得られず、除外しました。不正になりうる引数や分岐点がないか確認してください。</translation></message>
<message><source>Too few trials gave a number. Check the distributions that it rests on.</source><translation>値の得られた試行が少なすぎます。もとになる分布を確認してください。</translation></message>
<message><source>Group of end states</source><translation>終状態のグループ</translation></message>
<message><source>Event tree total</source><translation>イベントツリーの合計</translation></message>
<message><source>Consequence</source><translation>結果</translation></message>
<message><source>Parameter</source><translation>パラメータ</translation></message>
<message><source>No end state</source><translation>終状態なし</translation></message>
<message><source>“{name}” follows other evidence. Choose another name, or end that link.</source><translation>「{name}」は別の根拠に連動しています。別の名前にするか、そのリンクを解除してください。</translation></message>
<message><source>“{name}” takes its source and stand-in mark from its evidence. Change them there, or end the link.</source><translation>「{name}」の出典と仮の値の印は根拠データから来ています。そちらで変更するか、リンクを解除してください。</translation></message>
<message><source>No longer linked. It was: {source}</source><translation>リンク解除済み。もとの出典：{source}</translation></message>
<message><source>The pasted table</source><translation>貼り付けた表</translation></message>
<message><source>{source} has no column “Description” or “事故概要”. Give one that name.</source><translation>{source} に「Description」または「事故概要」の列がありません。列にその名前を付けてください。</translation></message>
<message><source>Sheet “{sheet}” looks like accident records too, and was not read.</source><translation>シート「{sheet}」も事故記録のようですが、読み込んでいません。</translation></message>
<message><source>{path}, sheet “{sheet}”</source><translation>{path}、シート「{sheet}」</translation></message>
<message><source>These columns are kept and searched as other text: {names}.</source><translation>次の列は、その他のテキストとして保持し、検索します：{names}。</translation></message>
<message><source>Row {row} has this ID too. Give each accident its own.</source><translation>{row}行目も同じ ID です。事故ごとに別の ID にしてください。</translation></message>
<message><source>These rows say nothing of an accident, and were left out: {rows}.</source><translation>次の行には事故の記述がないため、除きました：{rows}。</translation></message>
<message><source>Columns {letters} could each be “{name}”. Keep one.</source><translation>列 {letters} のどれもが「{name}」に当たります。一つだけ残してください。</translation></message>
<message><source>{source}, column “{column}”: its unit is not understood. Convert it to one of: {units}.</source><translation>{source}、列「{column}」：単位を解釈できません。次のどれかに換算してください：{units}。</translation></message>
<message><source>Model-written</source><translation>AI モデル作成</translation></message>
<message><source>“{text}” is not understood. Give one number in one of: {units}.</source><translation>「{text}」を解釈できません。次のどれかの単位で数を一つ入力してください：{units}。</translation></message>
<message><source>“{text}” has no unit. Add one to the cell or the column's name: {units}.</source><translation>「{text}」に単位がありません。セルか列名に付けてください：{units}。</translation></message>
<message><source>“{text}” is not a number above zero. Give one, or leave it blank.</source><translation>「{text}」は0より大きい数ではありません。入力し直すか、空欄にしてください。</translation></message>
<message><source>Only the sheet “{name}” was read. Paste the answers of any other.</source><translation>シート「{name}」だけを読みました。他のシートの回答は貼り付けてください。</translation></message>
<message><source>The clipboard</source><translation>クリップボード</translation></message>
<message><source>{source}, row {row}, column {column}</source><translation>{source}、{row}行目、列{column}</translation></message>
<message><source>{source} needs both the questions and their answers. Include the headings.</source><translation>{source} には質問と回答の両方が必要です。見出しを含めてください。</translation></message>
<message><source>{place}: “{text}” was read as the respondents' names.</source><translation>{place}：「{text}」を回答者の名前として読みました。</translation></message>
<message><source>{place}: these answers have no question. Type it there.</source><translation>{place}：これらの回答に質問がありません。入力してください。</translation></message>
<message><source>{place}: “{text}” is asked twice. Reword one.</source><translation>{place}：「{text}」が2回あります。一方を書き換えてください。</translation></message>
<message><source>{place}: “{name}” is no respondent, and was left out.</source><translation>{place}：「{name}」は回答者ではないため、除きました。</translation></message>
<message><source>{library} (model-written)</source><translation>{library}（AI モデル作成）</translation></message>
<message><source>People</source><translation>人命</translation></message>
<message><source>Environment</source><translation>環境</translation></message>
<message><source>Asset</source><translation>財産</translation></message>
<message><source>{source} has no row that names its columns. Add one, with: {names}.</source><translation>{source} に列名の行がありません。次の列名の行を追加してください：{names}。</translation></message>
<message><source>{source} was read. Sheet “{sheet}” looks like such a table too, and was not.</source><translation>{source} を読みました。シート「{sheet}」も同様の表のようですが、読んでいません。</translation></message>
<message><source>The clipboard holds no text. Copy some cells first.</source><translation>クリップボードにテキストがありません。先にセルをコピーしてください。</translation></message>
<message><source>{source}, row {row}</source><translation>{source}、{row}行目</translation></message>
<message><source>{place}: The cell is blank. Fill it in, or delete the row.</source><translation>{place}：セルが空欄です。入力するか、行を削除してください。</translation></message>
<message><source>Column “{name}” is not counted as deaths. Add it to them if it should be.</source><translation>列「{name}」は死者数に含めていません。含めるべきなら死者数に加えてください。</translation></message>
<message><source>Each row counts once, whatever column “{name}” says.</source><translation>列「{name}」の値にかかわらず、各行を1件と数えます。</translation></message>
<message><source>{source} has no column “Scrapped”, so every ship counts as still in service.</source><translation>{source} に「解撤」の列がないため、すべての船を就航中として扱います。</translation></message>
<message><source>This row is a total, and would be counted twice. Delete it.</source><translation>この行は合計で、二重に数えられます。削除してください。</translation></message>
<message><source>{n} hazard added</source><translation>ハザード{n}件追加</translation></message>
<message><source>{n} hazards added</source><translation>ハザード{n}件追加</translation></message>
<message><source>{n} hazard changed</source><translation>ハザード{n}件変更</translation></message>
<message><source>{n} hazards changed</source><translation>ハザード{n}件変更</translation></message>
<message><source>{n} hazard removed</source><translation>ハザード{n}件削除</translation></message>
<message><source>{n} hazards removed</source><translation>ハザード{n}件削除</translation></message>
<message><source>{n} hazard moved in rank</source><translation>ハザード{n}件のランクが変化</translation></message>
<message><source>{n} hazards moved in rank</source><translation>ハザード{n}件のランクが変化</translation></message>
<message><source>{n} number changed</source><translation>数値{n}件が変化</translation></message>
<message><source>{n} numbers changed</source><translation>数値{n}件が変化</translation></message>
<message><source>Other changes</source><translation>その他の変更</translation></message>
<message><source>No differences.</source><translation>差分はありません。</translation></message>
<message><source>* rests on a stand-in value.</source><translation>* は仮の値に基づきます。</translation></message>
<message><source>Change</source><translation>変更</translation></message>
<message><source>Not compared: {reason}</source><translation>比較していません：{reason}</translation></message>
<message><source>End state frequency</source><translation>終状態の頻度</translation></message>
<message><source>Top gate probability</source><translation>頂上ゲートの確率</translation></message>
<message><source>There is no example “{name}”. Choose one of: {names}.</source><translation>例題「{name}」はありません。次から選んでください：{names}。</translation></message>
<message><source>{path} names no format. End the name in one of: {known}.</source><translation>{path} からは形式が分かりません。名前を次のどれかで終えてください：{known}。</translation></message>
<message><source>“{text}” cannot separate columns. Use a comma or a semicolon.</source><translation>「{text}」は列の区切りに使えません。コンマかセミコロンを使ってください。</translation></message>
<message><source>Row {row} is too long for Excel. Save a .csv file.</source><translation>{row}行目は Excel には長すぎます。.csv ファイルで保存してください。</translation></message>
<message><source>There are no guidewords to save. Type some, or add a library.</source><translation>保存するガイドワードがありません。入力するか、ライブラリを追加してください。</translation></message>
<message><source>{source} has no column “Guideword” or “ガイドワード”. Give a column that name.</source><translation>{source} に「Guideword」または「ガイドワード」の列がありません。列にその名前を付けてください。</translation></message>
<message><source>The guideword has no name. Type one.</source><translation>ガイドワードに名前がありません。入力してください。</translation></message>
<message><source>Row {row} has this guideword too. Rename one, or join them.</source><translation>{row}行目にも同じガイドワードがあります。名前を変えるか、まとめてください。</translation></message>
<message><source>Name at least one file to import.</source><translation>インポートするファイルを一つ以上指定してください。</translation></message>
<message><source>{path} is empty. Get a whole copy.</source><translation>{path} は空です。完全なコピーを入手してください。</translation></message>
<message><source>{path} is not an Open-PSA model, an Open-PHA file or a register. Name a spreadsheet, a .csv or .opha file, or an XML file that starts with &lt;opsa-mef&gt;.</source><translation>{path} は Open-PSA モデル、Open-PHA ファイル、登録簿のどれでもありません。表計算ファイル、.csv、.opha、または &lt;opsa-mef&gt; で始まる XML ファイルを指定してください。</translation></message>
<message><source>HyRAM+ gaseous hydrogen</source><translation>HyRAM+ 気体水素</translation></message>
<message><source>HyRAM+ liquid hydrogen</source><translation>HyRAM+ 液化水素</translation></message>
<message><source>HyRAM+ gaseous methane</source><translation>HyRAM+ 気体メタン</translation></message>
<message><source>HyRAM+ liquid methane</source><translation>HyRAM+ 液化メタン</translation></message>
<message><source>HyRAM+ gaseous propane</source><translation>HyRAM+ 気体プロパン</translation></message>
<message><source>Generic observations</source><translation>一般産業の観測値</translation></message>
<message><source>Generic, as fitted by Sandia</source><translation>一般産業（Sandia による推定）</translation></message>
<message><source>HyRAM+ gives delayed ignition as absolute. An event tree needs delayed / (1 - immediate).</source><translation>HyRAM+ の遅れ着火は条件なしの確率です。イベントツリーでは 遅れ着火 / (1 - 即時着火) を使います。</translation></message>
<message><source>Sandia HyRAM+ 6.0 defaults</source><translation>Sandia HyRAM+ 6.0 の既定値</translation></message>
<message><source>Sandia report SAND2020-10828, Table {table}, second-hand through OpenPRA's transcription</source><translation>Sandia 報告書 SAND2020-10828、表{table}（OpenPRA の転記による孫引き）</translation></message>
<message><source>HyRAM+'s liquid-methane joint data imply about 35,000 leaks per joint-year.</source><translation>HyRAM+ の液化メタンの継手のデータは、継手1個あたり年約35,000回の漏洩に相当します。</translation></message>
<message><source>The file does not say which end of its matrix is the worse, so it was not taken.</source><translation>マトリクスのどちらの端が悪い側かがファイルにないため、取り込んでいません。</translation></message>
<message><source>From {name}</source><translation>{name} から</translation></message>
<message><source>In {path}, a class or rank of the risk matrix has no ID of its own (“{id}”). Save it again in Open-PHA.</source><translation>{path} のリスクマトリクスに、固有の ID を持たない区分またはランクがあります（「{id}」）。Open-PHA で保存し直してください。</translation></message>
<message><source>{n} of {total} matrix entries points at a class or rank that the file lacks, and was left out.</source><translation>マトリクスの{total}項目のうち{n}項目は、ファイルにない区分やランクを指すため、除きました。</translation></message>
<message><source>{n} of {total} matrix entries point at classes or ranks that the file lacks, and were left out.</source><translation>マトリクスの{total}項目のうち{n}項目は、ファイルにない区分やランクを指すため、除きました。</translation></message>
<message><source>“{name}” has severity classes of its own, so its ratings stay as written.</source><translation>「{name}」は独自の深刻度区分を持つため、評価は記載のまま残します。</translation></message>
<message><source>A study has one matrix, and that for “{main}” was taken. Cells that the file ranks otherwise: {counts}.</source><translation>スタディのマトリクスは一つなので、「{main}」のものを使いました。ファイルでランクが異なるセル：{counts}。</translation></message>
<message><source>Overview</source><translation>概要</translation></message>
<message><source>{n} entry in {list} belongs to no consequence.</source><translation>{list} の{n}項目はどの結果にも属しません。</translation></message>
<message><source>{n} entries in {list} belong to no consequence.</source><translation>{list} の{n}項目はどの結果にも属しません。</translation></message>
<message><source>Risk criteria</source><translation>リスク基準</translation></message>
<message><source>Kept as text under “{field}”: {titles}.</source><translation>「{field}」にテキストとして残しました：{titles}。</translation></message>
<message><source>In {path}, “{key}” is not a list of records. Save it again in Open-PHA.</source><translation>{path} の「{key}」はレコードの一覧ではありません。Open-PHA で保存し直してください。</translation></message>
<message><source>{path} is cut short or damaged at line {line}, character {column}. Get a whole copy, or save it again in Open-PHA without a password.</source><translation>{path} は{line}行目の{column}文字目で途切れているか壊れています。完全なコピーを入手するか、Open-PHA でパスワードなしで保存し直してください。</translation></message>
<message><source>{path} is not an Open-PHA study. Name an .opha file saved without a password.</source><translation>{path} は Open-PHA のスタディではありません。パスワードなしで保存した .opha ファイルを指定してください。</translation></message>
<message><source>Node {number}</source><translation>ノード{number}</translation></message>
<message><source>Safeguard details</source><translation>安全対策の詳細</translation></message>
<message><source>Action details</source><translation>アクションの詳細</translation></message>
<message><source>Open-PHA rank: {stage}</source><translation>Open-PHA のランク：{stage}</translation></message>
<message><source>{n} hazard was read.</source><translation>ハザードを {n} 件読み込みました。</translation></message>
<message><source>{n} hazards were read.</source><translation>ハザードを {n} 件読み込みました。</translation></message>
<message><source>{n} rating is kept as written, and is not on the study's matrix.</source><translation>{n} 件の評価は記載のまま残してあり、このスタディのマトリクス上にはありません。</translation></message>
<message><source>{n} ratings are kept as written, and are not on the study's matrix.</source><translation>{n} 件の評価は記載のまま残してあり、このスタディのマトリクス上にはありません。</translation></message>
<message><source>{n} rating has another rank in the file than on the study's matrix. See the Open-PHA rank columns.</source><translation>{n} 件の評価は、ファイルでのランクがこのスタディのマトリクスと異なります。Open-PHA のランクの列を見てください。</translation></message>
<message><source>{n} ratings have another rank in the file than on the study's matrix. See the Open-PHA rank columns.</source><translation>{n} 件の評価は、ファイルでのランクがこのスタディのマトリクスと異なります。Open-PHA のランクの列を見てください。</translation></message>
<message><source>{n} link points at a safeguard or recommendation that the file lacks.</source><translation>{n} 件のリンクが、ファイルにない安全対策または推奨事項を指しています。</translation></message>
<message><source>{n} links point at safeguards or recommendations that the file lacks.</source><translation>{n} 件のリンクが、ファイルにない安全対策または推奨事項を指しています。</translation></message>
<message><source>{n} due date is unclear, and is kept as text under Action details.</source><translation>{n} 件の期限は読み取れないため、「アクションの詳細」に文字列のまま残しました。</translation></message>
<message><source>{n} due dates are unclear, and are kept as text under Action details.</source><translation>{n} 件の期限は読み取れないため、「アクションの詳細」に文字列のまま残しました。</translation></message>
<message><source>{n} action has an unknown status. It counts as open, and its status is under Action details.</source><translation>{n} 件のアクションは状況が不明です。未完了として扱い、元の状況は「アクションの詳細」に残しました。</translation></message>
<message><source>{n} actions have an unknown status. They count as open, and their status is under Action details.</source><translation>{n} 件のアクションは状況が不明です。未完了として扱い、元の状況は「アクションの詳細」に残しました。</translation></message>
<message><source>“{name}” is defined as &lt;{other}&gt;, not as &lt;{kind}&gt;. Change one of them.</source><translation>「{name}」は &lt;{kind}&gt; ではなく &lt;{other}&gt; として定義されています。どちらかを変更してください。</translation></message>
<message><source>The {kind} “{name}” is not defined. Define it, or add its file.</source><translation>{kind}「{name}」が定義されていません。定義するか、そのファイルを追加してください。</translation></message>
<message><source>“{name}” is already defined at {place}. Rename or remove one.</source><translation>「{name}」は {place} で定義済みです。一方の名前を変えるか削除してください。</translation></message>
<message><source>The role must be “public”, or within a fault tree “private”.</source><translation>role は「public」、フォールトツリー内では「private」も指定できます。</translation></message>
<message><source>A dot in this name would read as a path. Use a hyphen.</source><translation>名前の中の点はパスと解釈されます。ハイフンを使ってください。</translation></message>
<message><source>The name “{name}” has a square bracket. Rename it.</source><translation>名前「{name}」に角かっこがあります。名前を変えてください。</translation></message>
<message><source>There is a cycle: {path}. Remove one of its links.</source><translation>循環があります：{path}。リンクを一つ取り除いてください。</translation></message>
<message><source>event</source><translation>事象</translation></message>
<message><source>gate</source><translation>ゲート</translation></message>
<message><source>basic event</source><translation>基本事象</translation></message>
<message><source>house event</source><translation>ハウス事象</translation></message>
<message><source>parameter</source><translation>パラメータ</translation></message>
<message><source>event tree</source><translation>イベントツリー</translation></message>
<message><source>functional event</source><translation>機能事象</translation></message>
<message><source>sequence</source><translation>シーケンス</translation></message>
<message><source>branch</source><translation>分岐</translation></message>
<message><source>rule</source><translation>ルール</translation></message>
<message><source>Written out, a call of a function is too long for Open-PSA. Move parts into parameters.</source><translation>関数の呼び出しを展開すると Open-PSA には長すぎます。一部をパラメータに移してください。</translation></message>
<message><source>No path uses “{name}”, so it is not in the study.</source><translation>「{name}」はどの経路でも使われないため、スタディに含めていません。</translation></message>
<message><source>An event tree needs one &lt;initial-state&gt;.</source><translation>イベントツリーには &lt;initial-state&gt; が一つ必要です。</translation></message>
<message><source>Several trees define the sequence “{name}”. It is one end state here.</source><translation>複数のツリーがシーケンス「{name}」を定義しています。ここでは一つの終状態になります。</translation></message>
<message><source>A path must end in a &lt;fork&gt;, a &lt;sequence&gt; or a &lt;branch&gt;. Add one.</source><translation>経路は &lt;fork&gt;、&lt;sequence&gt;、&lt;branch&gt; のどれかで終わる必要があります。追加してください。</translation></message>
<message><source>Only a sequence can link to an event tree. Move the link into one.</source><translation>イベントツリーにリンクできるのはシーケンスだけです。リンクをその中に移してください。</translation></message>
<message><source>This fork has the state “{name}” twice. Rename one.</source><translation>この分岐点に状態「{name}」が二つあります。一方の名前を変えてください。</translation></message>
<message><source>“{text}” cannot be used: {reason}.</source><translation>「{text}」は使えません：{reason}。</translation></message>
<message><source>The mission time is in hours. Remove the unit, and convert it.</source><translation>使命時間の単位は時間です。単位を外して換算してください。</translation></message>
<message><source>&lt;{tag}&gt; is read only in an event tree. Move it there.</source><translation>&lt;{tag}&gt; はイベントツリーの中でだけ読みます。そこへ移してください。</translation></message>
<message><source>&lt;periodic-test&gt; takes 4, 5 or 11 arguments. Count them again.</source><translation>&lt;periodic-test&gt; の引数は4、5、11個のどれかです。数え直してください。</translation></message>
<message><source>“{name}” only carries a frequency. Use its value.</source><translation>「{name}」は頻度を運ぶだけです。その値を使ってください。</translation></message>
<message><source>“{name}” is in {defined}, not {unit}. Convert it.</source><translation>「{name}」の単位は {unit} ではなく {defined} です。換算してください。</translation></message>
<message><source>“{text}” is not a truth value. Write true or false.</source><translation>「{text}」は真偽値ではありません。true か false と書いてください。</translation></message>
<message><source>{name}=“{text}” is not a count. Write a whole number.</source><translation>{name}=「{text}」は個数ではありません。整数を書いてください。</translation></message>
<message><source>“{text}” is not a number here. Write one such as {example}.</source><translation>「{text}」はここでは数として読めません。{example} のように書いてください。</translation></message>
<message><source>“{text}” is out of range. Keep between 1e-300 and 1e300.</source><translation>「{text}」は範囲外です。1e-300 から 1e300 の間にしてください。</translation></message>
<message><source>The model must be one of: {known}.</source><translation>モデルは次のどれかにしてください：{known}。</translation></message>
<message><source>A common-cause group needs two members or more. Add them.</source><translation>共通原因グループには二つ以上のメンバーが必要です。追加してください。</translation></message>
<message><source>A common-cause group needs one &lt;distribution&gt;.</source><translation>共通原因グループには &lt;distribution&gt; が一つ必要です。</translation></message>
<message><source>Level {n} is repeated, or outside {first} to {last}. Mend it.</source><translation>レベル{n}が重複しているか、{first}から{last}の範囲外です。修正してください。</translation></message>
<message><source>The beta-factor model takes one factor.</source><translation>ベータファクタモデルの係数は一つです。</translation></message>
<message><source>The factor of level {n} is missing. Add it.</source><translation>レベル{n}の係数がありません。追加してください。</translation></message>
<message><source>Its forks go round: {path}. Ask them in one order.</source><translation>分岐点が循環しています：{path}。一つの順序で問うようにしてください。</translation></message>
<message><source>The type must be gate, basic-event or house-event.</source><translation>type は gate、basic-event、house-event のどれかにしてください。</translation></message>
<message><source>“{name}” only carries a branch's number. Remove its “hazid-” attributes.</source><translation>「{name}」は分岐の数値を運ぶだけです。「hazid-」属性を取り除いてください。</translation></message>
<message><source>“max” is below “min”. Exchange them.</source><translation>「max」が「min」より小さくなっています。入れ替えてください。</translation></message>
<message><source>It asks for {least} of {n} input(s). Lower “min”, or add inputs.</source><translation>入力{n}個のうち{least}個を求めています。「min」を下げるか、入力を追加してください。</translation></message>
<message><source>The event trees come to over {n:,} paths and instructions. Import fewer.</source><translation>イベントツリーの経路と命令が{n:,}個を超えます。減らしてインポートしてください。</translation></message>
<message><source>Instructions nest over {n} deep. Flatten them.</source><translation>命令の入れ子が{n}段を超えています。浅くしてください。</translation></message>
<message><source>An instruction follows a link. Put the link last.</source><translation>リンクの後に命令があります。リンクを最後にしてください。</translation></message>
<message><source>A house event can only be set forward. Set it earlier instead.</source><translation>ハウス事象は後続に対してだけ設定できます。より手前で設定してください。</translation></message>
<message><source>A probability lies between 0 and 1, and this is {value:g}.</source><translation>確率は0から1の範囲ですが、この値は {value:g} です。</translation></message>
<message><source>An &lt;if&gt; on a parameter can only collect expressions. Use a house event for the rest.</source><translation>パラメータに対する &lt;if&gt; では式の収集しかできません。それ以外にはハウス事象を使ってください。</translation></message>
<message><source>Branch formulas</source><translation>分岐の論理式</translation></message>
<message><source>The imported events use this study's mission time, {hours} hours.</source><translation>インポートした事象は、このスタディの使命時間（{hours}時間）を使います。</translation></message>
<message><source>Name at least one Open-PSA file.</source><translation>Open-PSA ファイルを一つ以上指定してください。</translation></message>
<message><source>{path} is named twice. Name it once.</source><translation>{path} が2回指定されています。1回にしてください。</translation></message>
<message><source>There is {n} more such fault.</source><translation>同様の誤りがほかに{n}件あります。</translation></message>
<message><source>There are {n} more such faults.</source><translation>同様の誤りがほかに{n}件あります。</translation></message>
<message><source>&lt;{tag}&gt; holds the text “{text}”. Put it in a &lt;label&gt;.</source><translation>&lt;{tag}&gt; にテキスト「{text}」があります。&lt;label&gt; に入れてください。</translation></message>
<message><source>&lt;{tag}&gt; has no “{name}”. Give it one.</source><translation>&lt;{tag}&gt; に「{name}」がありません。指定してください。</translation></message>
<message><source>&lt;{tag}&gt; cannot stand here in &lt;{parent}&gt;. Move it.</source><translation>&lt;{tag}&gt; は &lt;{parent}&gt; のこの位置には置けません。移してください。</translation></message>
<message><source>{n} or more</source><translation>{n}個以上</translation></message>
<message><source>&lt;{tag}&gt; holds {n} element(s). Give it {wanted}.</source><translation>&lt;{tag}&gt; の要素は{n}個です。{wanted}にしてください。</translation></message>
<message><source>{path}, line {line}</source><translation>{path}、{line}行目</translation></message>
<message><source>{path} takes the model past {n} MB. Import a part of it.</source><translation>{path} でモデルが{n} MBを超えます。一部だけをインポートしてください。</translation></message>
<message><source>This is not {encoding} text. Save the file as UTF-8.</source><translation>{encoding} のテキストではありません。UTF-8 で保存してください。</translation></message>
<message><source>Its encoding is unknown. Save the file as UTF-8.</source><translation>文字コードが不明です。UTF-8 で保存してください。</translation></message>
<message><source>XML entities are not read. Write out what they stand for.</source><translation>XML のエンティティは読みません。内容をそのまま書いてください。</translation></message>
<message><source>Elements nest over {n} deep. Move a part into a gate of its own.</source><translation>要素の入れ子が{n}段を超えています。一部を別のゲートに移してください。</translation></message>
<message><source>This is not well-formed XML ({reason}). Mend it, or get a whole copy.</source><translation>整形式の XML ではありません（{reason}）。修正するか、完全なコピーを入手してください。</translation></message>
<message><source>This is not an Open-PSA model: it starts with &lt;{tag}&gt;, not &lt;opsa-mef&gt;.</source><translation>Open-PSA のモデルではありません。&lt;opsa-mef&gt; ではなく &lt;{tag}&gt; で始まっています。</translation></message>
<message><source>&lt;include&gt; is not followed. Remove it, and import the files together.</source><translation>&lt;include&gt; はたどりません。取り除いて、ファイルをまとめてインポートしてください。</translation></message>
<message><source>&lt;{tag}&gt; is not supported. Remove it, or model it another way.</source><translation>&lt;{tag}&gt; には対応していません。取り除くか、別の方法でモデル化してください。</translation></message>
<message><source>{name}=“{value}” on &lt;{tag}&gt; is not supported. Model it without.</source><translation>&lt;{tag}&gt; の {name}=「{value}」には対応していません。使わずにモデル化してください。</translation></message>
<message><source>&lt;{tag}&gt; cannot hold other elements. Move them out.</source><translation>&lt;{tag}&gt; には他の要素を入れられません。外へ移してください。</translation></message>
<message><source>The name “{old}” was taken, so the imported one is “{new}”.</source><translation>名前「{old}」は使用中のため、インポートしたものは「{new}」にしました。</translation></message>
<message><source>{n} more name was changed so.</source><translation>ほかに{n}個の名前を同様に変更しました。</translation></message>
<message><source>{n} more names were changed so.</source><translation>ほかに{n}個の名前を同様に変更しました。</translation></message>
<message><source>“{name}” has a frequency above 1, which Open-PSA cannot join to fault trees. Multiply another tool's results by the parameter “{parameter}”.</source><translation>「{name}」の頻度は1を超え、Open-PSA ではフォールトツリーと結合できません。他のツールの結果にはパラメータ「{parameter}」を掛けてください。</translation></message>
<message><source>{place}: Open-PSA cannot say “rest” beside a branch that sets a house event and then asks about a gate. Write the condition out in place of “rest”.</source><translation>{place}：Open-PSA では、ハウス事象を設定してからゲートを問う分岐の横に「残り」を書けません。「残り」の代わりに条件を明記してください。</translation></message>
<message><source>Open-PSA has no {name}(), so its value is written in “{text}”.</source><translation>Open-PSA には {name}() がないため、「{text}」ではその値を書き出します。</translation></message>
<message><source>Open-PSA has no {name}(), so “{text}” is written with its mean, and loses that uncertainty.</source><translation>Open-PSA には {name}() がないため、「{text}」は平均で書き出し、その不確かさは失われます。</translation></message>
<message><source>Open-PSA has no {name}, so its formula is written out at each call.</source><translation>Open-PSA には {name} がないため、呼び出しごとに式を展開します。</translation></message>
<message><source>The range of {name} is not written, so other tools will extrapolate it.</source><translation>{name} の範囲は書き出されないため、他のツールでは外挿されます。</translation></message>
<message><source>{name} is a stand-in, and is not marked as one in the file.</source><translation>{name} は仮の値ですが、ファイルにはその印が付きません。</translation></message>
<message><source>The distribution in “{text}” is written more than once, and each copy will be drawn apart. Move it into a parameter to keep it one draw.</source><translation>「{text}」の分布は複数回書き出され、それぞれ別に抽出されます。1回の抽出にするにはパラメータに移してください。</translation></message>
<message><source>“{name}” nests over {n} deep as XML. Split it into parts.</source><translation>「{name}」は XML で{n}段を超える入れ子になります。分割してください。</translation></message>
<message><source>“{name}” has no probability, so other tools can find cut sets only.</source><translation>「{name}」に確率がないため、他のツールではカットセットしか求められません。</translation></message>
<message><source>{n} basic events have no probability, so other tools can find cut sets only. The first is “{name}”.</source><translation>確率のない基本事象が{n}個あるため、他のツールではカットセットしか求められません。最初は「{name}」です。</translation></message>
<message><source>The study has no event trees or fault trees, and Open-PSA cannot hold a worksheet.</source><translation>スタディにイベントツリーもフォールトツリーもなく、Open-PSA にワークシートは入りません。</translation></message>
<message><source>Mend this error before exporting.</source><translation>エクスポートの前にこのエラーを修正してください。</translation></message>
<message><source>Mend these {n} errors before exporting.</source><translation>エクスポートの前にこの{n}件のエラーを修正してください。</translation></message>
<message><source>Owners' sheets make a workbook. End the name {path} in .xlsx.</source><translation>担当者別シートはブックになります。名前 {path} を .xlsx で終えてください。</translation></message>
<message><source>The study has no actions. Type one beside its hazard in the worksheet.</source><translation>スタディにアクションがありません。ワークシートでハザードの横に入力してください。</translation></message>
<message><source>No action belongs to “{owner}”. The owners are: {known}.</source><translation>「{owner}」のアクションはありません。担当者：{known}。</translation></message>
<message><source>Long texts</source><translation>長いテキスト</translation></message>
<message><source>Owner</source><translation>担当者</translation></message>
<message><source>Actions for {owner}</source><translation>{owner} のアクション</translation></message>
<message><source>Actions with no owner</source><translation>担当者のないアクション</translation></message>
<message><source>As of {day}. Type your answer under Response, bring the status up to date, and send the workbook back.</source><translation>{day} 現在。「回答」に記入し、状況を更新して、ブックを返送してください。</translation></message>
<message><source>{place}: {component}</source><translation>{place}：{component}</translation></message>
<message><source>“{text}” is not a source for this component. Press Space to choose one.</source><translation>「{text}」はこの構成要素の出典ではありません。Space キーで選んでください。</translation></message>
<message><source>{caution} To use it all the same, choose it with Space.</source><translation>{caution}それでも使う場合は Space キーで選んでください。</translation></message>
<message><source>Hydrogen</source><translation>水素</translation></message>
<message><source>Other fuels</source><translation>その他の燃料</translation></message>
<message><source>{fuel}, {low} kg/s or more</source><translation>{fuel}、{low} kg/s以上</translation></message>
<message><source>{fuel}, from {low} to below {high} kg/s</source><translation>{fuel}、{low}以上{high} kg/s未満</translation></message>
<message><source>{credit}: {row}</source><translation>{credit}：{row}</translation></message>
<message><source>The release ignites at once</source><translation>放出が即時に着火する</translation></message>
<message><source>It ignites later, given that it did not ignite at once</source><translation>即時に着火しなかった場合に、遅れて着火する</translation></message>
<message><source>{n} row has a text that is too long for a cell in Excel. The file holds it whole; use .xlsx for Excel.</source><translation>{n} 行に、Excel のセルには長すぎる文があります。ファイルには全文が入っています。Excel で使う場合は .xlsx にしてください。</translation></message>
<message><source>{n} rows have texts too long for a cell in Excel. The file holds them whole; use .xlsx for Excel.</source><translation>{n} 行に、Excel のセルには長すぎる文があります。ファイルには全文が入っています。Excel で使う場合は .xlsx にしてください。</translation></message>
<message><source>The worksheet is empty, and a .csv file holds nothing else. Use .xlsx for event trees.</source><translation>ワークシートが空で、.csv ファイルにはそれ以外は入りません。イベントツリーには .xlsx を使ってください。</translation></message>
<message><source>Node no.</source><translation>ノード番号</translation></message>
<message><source>Action no.</source><translation>アクション番号</translation></message>
<message><source>These ratings are kept as written and count as unrated, because the file does not plainly use the matrix “{matrix}”: {values}. Map them to its classes, or build a matrix from them.</source><translation>ファイルがマトリクス「{matrix}」を使っているとは言い切れないため、次の評価は記載のまま残し、未評価として扱います：{values}。区分に対応付けるか、これらからマトリクスを作成してください。</translation></message>
<message><source>Every rating is a code of the matrix “{matrix}”, and is read as that class. Check that the file means the same by them, and that its scales run the same way.</source><translation>すべての評価がマトリクス「{matrix}」の記号なので、その区分として読みました。ファイルでも同じ意味で、尺度の向きも同じか確認してください。</translation></message>
<message><source>A hazard number that is in use gets a count after it.</source><translation>使用中のハザード番号には連番を付けます。</translation></message>
<message><source>The hazards' numbers start again in each node, so each has its node's number in front.</source><translation>ハザード番号がノードごとに振り直されているため、先頭にノード番号を付けました。</translation></message>
<message><source>An action number that is in use gets a count after it.</source><translation>使用中のアクション番号には連番を付けます。</translation></message>
<message><source>Sheet “{sheet}”, row {row}</source><translation>シート「{sheet}」、{row}行目</translation></message>
<message><source>Row {row}</source><translation>{row}行目</translation></message>
<message><source>row {row}</source><translation>{row}行目</translation></message>
<message><source>and {count:,} more</source><translation>ほか{count:,}件</translation></message>
<message><source>Taken for the heading of the rows below it:</source><translation>下の行の見出しとして読みました：</translation></message>
<message><source>A new number without a hazard takes the hazard above.</source><translation>ハザードのない新しい番号は、上のハザードを引き継ぎます。</translation></message>
<message><source>No hazard is named.</source><translation>ハザードの記載がありません。</translation></message>
<message><source>Section</source><translation>区画</translation></message>
<message><source>Its own column</source><translation>独立した列</translation></message>
<message><source>Node number</source><translation>ノード番号</translation></message>
<message><source>Hazard number</source><translation>ハザード番号</translation></message>
<message><source>Cause</source><translation>原因</translation></message>
<message><source>Category of the ratings</source><translation>評価のカテゴリ</translation></message>
<message><source>Likelihood</source><translation>頻度</translation></message>
<message><source>Likelihood and severity</source><translation>頻度と深刻度</translation></message>
<message><source>Resulting risk</source><translation>リスクの結果</translation></message>
<message><source>Action number</source><translation>アクション番号</translation></message>
<message><source>Action owner</source><translation>アクションの担当者</translation></message>
<message><source>Action due date</source><translation>アクションの期限</translation></message>
<message><source>Action status</source><translation>アクションの状況</translation></message>
<message><source>Remarks</source><translation>備考</translation></message>
<message><source>Worksheet</source><translation>ワークシート</translation></message>
<message><source>{start}… [whole in “Long texts”, no. {number}]</source><translation>{start}… [全文は「長いテキスト」の{number}番]</translation></message>
<message><source>L</source><translation>L</translation></message>
<message><source>S</source><translation>S</translation></message>
<message><source>{path} has no table that looks like a risk register, with columns such as Hazard, Cause and Consequence and a row under them. If it is one, map its columns.</source><translation>{path} には、ハザード、原因、結果などの列とその下の行を持つ、リスク登録簿らしい表がありません。登録簿なら、列を対応付けてください。</translation></message>
<message><source>{path} has the header of a register, but no rows under it.</source><translation>{path} には登録簿の見出しがありますが、その下に行がありません。</translation></message>
<message><source>Sheets left out: {names}.</source><translation>除いたシート：{names}。</translation></message>
<message><source>No column names the hazard, so the hazards are blank. Map one.</source><translation>ハザードの列がないため、ハザードは空欄です。列を対応付けてください。</translation></message>
<message><source>Read together as {meaning}: {titles}.</source><translation>まとめて「{meaning}」として読みました：{titles}。</translation></message>
<message><source>Kept in columns of their own, where they hold anything: {titles}.</source><translation>内容のあるものは独立した列に残しました：{titles}。</translation></message>
<message><source>Read as the current ratings, by which the register is ranked: {titles}.</source><translation>登録簿の順位付けに使う現状の評価として読みました：{titles}。</translation></message>
<message><source>No ratings are current ones, so rank the register by another stage.</source><translation>現状の評価がないため、登録簿は別の段階で順位を付けてください。</translation></message>
<message><source>Check that likelihood and severity are the right way round in {titles}. In 3C the letter is taken for the likelihood, and in 3 x 4 the first number.</source><translation>{titles} で頻度と深刻度が逆でないか確認してください。3C では文字を、3 x 4 では最初の数を頻度とします。</translation></message>
<message><source>{n} node</source><translation>ノード{n}件</translation></message>
<message><source>{n} nodes</source><translation>ノード{n}件</translation></message>
<message><source>{n} cause</source><translation>原因{n}件</translation></message>
<message><source>{n} causes</source><translation>原因{n}件</translation></message>
<message><source>{n} consequence</source><translation>結果{n}件</translation></message>
<message><source>{n} consequences</source><translation>結果{n}件</translation></message>
<message><source>{n} safeguard</source><translation>安全対策{n}件</translation></message>
<message><source>{n} safeguards</source><translation>安全対策{n}件</translation></message>
<message><source>{n} action</source><translation>アクション{n}件</translation></message>
<message><source>{n} actions</source><translation>アクション{n}件</translation></message>
<message><source>Read {n} row: {parts}.</source><translation>{n}行を読みました：{parts}。</translation></message>
<message><source>Read {n} rows: {parts}.</source><translation>{n}行を読みました：{parts}。</translation></message>
<message><source>Column {number}</source><translation>列{number}</translation></message>
<message><source>{title} (as written)</source><translation>{title}（記載のまま）</translation></message>
<message><source>What is no rating is kept as text in a column of its own.</source><translation>評価でないものは、独立した列にテキストとして残します。</translation></message>
<message><source>An owner, date or status without an action is kept as text in a column of its own.</source><translation>アクションのない担当者、日付、状況は、独立した列にテキストとして残します。</translation></message>
<message><source>A due date that is no date is kept as text in a column of its own.</source><translation>日付でない期限は、独立した列にテキストとして残します。</translation></message>
<message><source>An unknown status is kept as text in a column of its own, and its action is open.</source><translation>不明な状況は独立した列にテキストとして残し、アクションは未着手にします。</translation></message>
<message><source>A ditto mark with nothing above it is kept as written.</source><translation>上に何もない「同上」の記号は、記載のまま残します。</translation></message>
<message><source>Taken for a footer, and left out:</source><translation>フッターとみなして除きました：</translation></message>
<message><source>{path} has no column “{title}”. Correct the mapping.</source><translation>{path} に列「{title}」はありません。対応付けを修正してください。</translation></message>
<message><source> Its columns are: {titles}.</source><translation> 列は次のとおりです：{titles}。</translation></message>
<message><source>The mapping is not JSON: line {line}, column {column}.</source><translation>対応付けが JSON ではありません：{line}行目、{column}桁目。</translation></message>
<message><source>The mapping</source><translation>対応付け</translation></message>
<message><source>In the mapping, a header's “row” counts from 1, and its “rows” is from 1 to 9.</source><translation>対応付けでは、見出しの「row」は1から数え、「rows」は1から9です。</translation></message>
<message><source>In the mapping, {place} cannot be “{value}”. Use one of: {all}.</source><translation>対応付けの {place} に「{value}」は使えません。次から選んでください：{all}。</translation></message>
<message><source>{place} must be a JSON object, in curly brackets.</source><translation>{place} は、波かっこで囲んだ JSON オブジェクトにしてください。</translation></message>
<message><source>{place} cannot have the key “{key}”. Use: {all}.</source><translation>{place} にキー「{key}」は使えません。使えるキー：{all}。</translation></message>
<message><source>{place} must be a JSON list, in square brackets.</source><translation>{place} は、角かっこで囲んだ JSON の配列にしてください。</translation></message>
<message><source>Off matrix</source><translation>マトリクス外</translation></message>
<message><source>Uncertainty</source><translation>不確かさ</translation></message>
<message><source>Cases</source><translation>ケース</translation></message>
<message><source>Leak frequency</source><translation>漏洩頻度</translation></message>
<message><source>Individual and societal risk</source><translation>個人リスクと社会的リスク</translation></message>
<message><source>Cost-effectiveness</source><translation>費用対効果</translation></message>
<message><source>The plots are in the next chapter.</source><translation>グラフは次の章にあります。</translation></message>
<message><source>The exported workbook also has these sheets: {names}.</source><translation>エクスポートしたブックには次のシートもあります: {names}。</translation></message>
<message><source>No source given</source><translation>出典の記載なし</translation></message>
<message><source>Stand-in value.</source><translation>仮の値です。</translation></message>
<message><source>Expression</source><translation>式</translation></message>
<message><source>Description</source><translation>説明</translation></message>
<message><source>Caution</source><translation>注意</translation></message>
<message><source>Parameters and their sources</source><translation>パラメータとその出典</translation></message>
<message><source>These inputs are invented or provisional. Replace them before relying on a result that rests on them.</source><translation>これらの入力は架空または暫定の値です。これらに基づく結果を使う前に、実際の値に置き換えてください。</translation></message>
<message><source>Stand-ins</source><translation>仮の値</translation></message>
<message><source>This report shows the study as it stood on {date}, and was written by {program}.</source><translation>この報告書は {date} 時点のスタディの内容を示し、{program} で作成しました。</translation></message>
<message><source>Revision</source><translation>リビジョン</translation></message>
<message><source>Taken</source><translation>作成日時</translation></message>
<message><source>By</source><translation>作成者</translation></message>
<message><source>Revisions</source><translation>リビジョン</translation></message>
<message><source>Program version</source><translation>プログラムのバージョン</translation></message>
<message><source>Some text has control characters, which are printed as codes in square brackets. The first is “{text}”.</source><translation>制御文字を含む文があり、角かっこ内のコードとして出力しました。最初のものは「{text}」です。</translation></message>
<message><source>Table {number}</source><translation>表 {number}</translation></message>
<message><source>Figure {number}</source><translation>図 {number}</translation></message>
<message><source>Page {page} of {pages}</source><translation>{page} / {pages} ページ</translation></message>
<message><source>The study has none of those parts. Choose from: {parts}.</source><translation>このスタディには指定された章がありません。次から選んでください: {parts}。</translation></message>
<message><source>{chapter}: plots</source><translation>{chapter}: グラフ</translation></message>
<message><source>The study has {n} error, and the report says so.</source><translation>スタディにエラーが {n} 件あり、報告書にもその旨を記載しました。</translation></message>
<message><source>The study has {n} errors, and the report says so.</source><translation>スタディにエラーが {n} 件あり、報告書にもその旨を記載しました。</translation></message>
<message><source>Latest revision</source><translation>最新のリビジョン</translation></message>
<message><source>Errors in the study</source><translation>スタディのエラー</translation></message>
<message><source>Stand-in inputs</source><translation>仮の値の入力</translation></message>
<message><source>Parts left out</source><translation>省いた章</translation></message>
<message><source>HAZID study</source><translation>HAZID スタディ</translation></message>
<message><source>Scope and assumptions</source><translation>範囲と前提</translation></message>
<message><source>The study states no scope.</source><translation>対象範囲は記載されていません。</translation></message>
<message><source>Drawings</source><translation>図面</translation></message>
<message><source>Title</source><translation>表題</translation></message>
<message><source>Method</source><translation>方法</translation></message>
<message><source>The study was recorded and calculated with {program}. Results are shown to {n} significant digits.</source><translation>このスタディは {program} で記録し、計算しました。結果は有効数字 {n} 桁で示します。</translation></message>
<message><source>Methods used</source><translation>使用した手法</translation></message>
<message><source>How it was applied</source><translation>適用のしかた</translation></message>
<message><source>Sources of the methods</source><translation>手法の出典</translation></message>
<message><source>Yuzui, thesis on the Formal Safety Assessment of passenger ships, 2017.</source><translation>Yuzui、旅客船の総合的安全性評価（FSA）に関する学位論文、2017 年。</translation></message>
<message><source>The subject is divided into nodes. Each hazard has its causes, consequences, safeguards and actions.</source><translation>対象をノードに分けます。ハザードごとに原因、結果、安全対策、アクションを記録します。</translation></message>
<message><source>The guidewords come from: {libraries}.</source><translation>ガイドワードの出所: {libraries}。</translation></message>
<message><source>Hazard identification</source><translation>ハザードの同定</translation></message>
<message><source>Consequences are rated for likelihood and severity on the matrix “{name}”. A hazard is ranked by its worst rating.</source><translation>結果ごとに頻度と深刻度をマトリクス「{name}」で評価します。ハザードのランクは、その最も悪い評価で決まります。</translation></message>
<message><source>Where an event tree gives a current likelihood, that takes the place of the workshop's.</source><translation>イベントツリーから現状の頻度が得られる場合は、ワークショップでの評価に代えてそれを使います。</translation></message>
<message><source>Risk ranking</source><translation>リスクのランク付け</translation></message>
<message><source>The system is modelled as components, tasks, information and phases, which give the nodes to ask about.</source><translation>システムを構成要素、タスク、情報、フェーズでモデル化し、そこから検討するノードを作ります。</translation></message>
<message><source>System model</source><translation>システムモデル</translation></message>
<message><source>Safeguards are placed as barriers between a cause and the hazard, or between it and a consequence.</source><translation>安全対策を、原因とハザードの間、またはハザードと結果の間にバリアとして配置します。</translation></message>
<message><source>Bow-ties</source><translation>ボウタイ</translation></message>
<message><source>A routine scenario takes one guideword from each unit. Their factors multiply a base frequency and a base severity, which place it on the matrix. All combinations are counted, but for those ruled out as impossible.</source><translation>日常的なシナリオは各ユニットからガイドワードを 1 つずつ取ります。その係数を基準の頻度と深刻度に掛けて、マトリクス上の位置を決めます。あり得ないとして除外したものを除き、すべての組合せを数えます。</translation></message>
<message><source>Scenario combination</source><translation>シナリオの組合せ</translation></message>
<message><source>A sequence's frequency is the initiating frequency times the probability of its path. Where branches are linked to fault trees, the path is solved as one formula, so that shared events count once.</source><translation>シーケンスの頻度は、起因事象の頻度にその経路の確率を掛けたものです。分岐がフォールトツリーにリンクしている場合は、経路を 1 つの論理式として解くため、共有される事象は 1 回だけ数えられます。</translation></message>
<message><source>Gates are solved exactly by binary decision diagrams, with no cut-off and no rare-event approximation. Basic events are independent, unless they are in a common-cause group.</source><translation>ゲートは二分決定図で厳密に解き、打切りも稀有事象近似も使いません。基本事象は、共通原因グループに属するものを除き独立とします。</translation></message>
<message><source>Each trial draws every distribution and recomputes the results: {method}, {trials:,} trials, seed {seed}.</source><translation>試行ごとにすべての分布から値を抽出し、結果を再計算します: {method}、{trials:,} 回、シード {seed}。</translation></message>
<message><source>A case changes chosen parameters, and its results are compared with those of the base.</source><translation>ケースは選んだパラメータを変更したもので、その結果を基本ケースと比較します。</translation></message>
<message><source>Answers to a questionnaire give a probability, as their median or as their empirical distribution.</source><translation>アンケートの回答から、中央値または経験分布として確率を求めます。</translation></message>
<message><source>A gamma prior is updated with events in an exposure, or a beta prior with failures in demands.</source><translation>ガンマ事前分布を曝露量あたりの事象数で、またはベータ事前分布を要求回数あたりの失敗数で更新します。</translation></message>
<message><source>Records are sorted by component and leak size, and their counts are divided by the exposure.</source><translation>記録を機器と漏洩規模で分類し、その件数を曝露量で割ります。</translation></message>
<message><source>The logarithm of leak frequency is linear in that of the fractional leak area. This Bayesian model is fitted by Gibbs sampling, and updated step by step.</source><translation>漏洩頻度の対数は、漏洩面積比の対数の一次式とします。このベイズモデルをギブスサンプリングで当てはめ、段階的に更新します。</translation></message>
<message><source>A section's leak frequency at each size is the sum of quantity times frequency per part.</source><translation>区画の規模別の漏洩頻度は、数量と部品あたりの頻度の積の合計です。</translation></message>
<message><source>Past accidents and their exposure give accident frequency, PLL and an F-N curve, with 95% limits.</source><translation>過去の事故とその曝露量から、事故頻度、PLL、F-N 曲線を 95% 信頼限界とともに求めます。</translation></message>
<message><source>The potential loss of life (PLL) is the sum of frequency times fatalities. Individual risk and the F-N curve are judged intolerable, ALARP (as low as reasonably practicable) or negligible by the study's criteria.</source><translation>潜在的人命損失（PLL）は、頻度と死者数の積の合計です。個人リスクと F-N 曲線は、このスタディの基準により、「許容できない」「ALARP（合理的に実行可能な限り低く）」「無視できる」のいずれかに判定します。</translation></message>
<message><source>Hole diameters follow an extended power law. Frequency times effect distance is integrated over them.</source><translation>孔径は拡張べき乗則に従うものとし、頻度と影響距離の積を孔径について積分します。</translation></message>
<message><source>Each option is worked through the trees. The gross cost of averting a fatality (GCAF) is its cost over the lives saved. The net cost (NCAF) first subtracts its economic benefit.</source><translation>各オプションの効果はツリーを通して計算します。1 人の死亡を回避する総費用（GCAF）は、費用を救われる人命の数で割ったものです。純費用（NCAF）は、費用から経済的便益を引いてから割ります。</translation></message>
<message><source>Each trial draws a ship and the uncertain inputs, and works out an option on those same draws.</source><translation>試行ごとに船と不確かな入力を抽出し、その同じ抽出値でオプションの効果を計算します。</translation></message>
<message><source>Differential evolution searches within the bounds and constraints. It does not prove a result the best.</source><translation>差分進化法で、範囲と制約の中を探索します。結果が最良であることの証明にはなりません。</translation></message>
<message><source>Summary</source><translation>概要</translation></message>
<message><source>Scope and method</source><translation>対象範囲と手法</translation></message>
<message><source>Team and attendance</source><translation>チームと出席状況</translation></message>
<message><source>Risk matrix and heat maps</source><translation>リスクマトリクスとヒートマップ</translation></message>
<message><source>Coverage</source><translation>検討状況</translation></message>
<message><source>Risk register</source><translation>リスク登録簿</translation></message>
<message><source>Parking lot</source><translation>保留事項</translation></message>
<message><source>Barriers</source><translation>バリア</translation></message>
<message><source>Uncertainty and cases</source><translation>不確かさとケース</translation></message>
<message><source>Evidence</source><translation>根拠データ</translation></message>
<message><source>A report has no part “{name}”. Choose from: {parts}.</source><translation>報告書に「{name}」という章はありません。次から選んでください: {parts}。</translation></message>
<message><source>Results</source><translation>計算結果</translation></message>
<message><source>The scenarios could not be counted.</source><translation>シナリオを数えられませんでした。</translation></message>
<message><source>Scenario factors</source><translation>シナリオの係数</translation></message>
<message><source>Item</source><translation>項目</translation></message>
<message><source>Scenarios that hold it</source><translation>含むシナリオ</translation></message>
<message><source>Of those, in {rank}</source><translation>うち{rank}</translation></message>
<message><source>In {rank} after measures</source><translation>対策後の{rank}</translation></message>
<message><source>Scenario drivers</source><translation>シナリオの支配要因</translation></message>
<message><source>The scenarios themselves are listed on the Scenarios page and in the exported workbook.</source><translation>個々のシナリオは「シナリオ」のページと、エクスポートしたブックにあります。</translation></message>
<message><source>Controllable</source><translation>制御可能</translation></message>
<message><source>Function</source><translation>関数</translation></message>
<message><source>Fleet list</source><translation>船舶リスト</translation></message>
<message><source>Effect distances</source><translation>影響距離</translation></message>
<message><source>Flows that divide the leak sizes</source><translation>漏洩規模を区切る流量</translation></message>
<message><source>All the records</source><translation>すべての記録</translation></message>
<message><source>The Problems list has {n:,} more.</source><translation>問題の一覧には、ほかに {n:,} 件あります。</translation></message>
<message><source>The study has {n} error, listed below. Results that rest on it are wrong or missing.</source><translation>スタディには下記のエラーが {n} 件あります。これに基づく結果は誤っているか、欠けています。</translation></message>
<message><source>The study has {n} errors, listed below. Results that rest on them are wrong or missing.</source><translation>スタディには下記のエラーが {n} 件あります。これらに基づく結果は誤っているか、欠けています。</translation></message>
<message><source>{n} input is a stand-in: invented or provisional. Results that rest on it are marked.</source><translation>{n} 件の入力は仮の値（架空または暫定）です。これに基づく結果には印を付けています。</translation></message>
<message><source>{n} inputs are stand-ins: invented or provisional. Results that rest on them are marked.</source><translation>{n} 件の入力は仮の値（架空または暫定）です。これらに基づく結果には印を付けています。</translation></message>
<message><source>The program's checks find no error in the study.</source><translation>プログラムのチェックでは、スタディにエラーは見つかりません。</translation></message>
<message><source>{n} gap, which is work still to be done, is in the study's Problems list.</source><translation>問題の一覧に、未了の作業が {n} 件あります。</translation></message>
<message><source>{n} gaps, which are work still to be done, are in the study's Problems list.</source><translation>問題の一覧に、未了の作業が {n} 件あります。</translation></message>
<message><source>Hazards and actions</source><translation>ハザードとアクション</translation></message>
<message><source>Nodes: {nodes:,}. Hazards recorded: {hazards:,}.</source><translation>ノード: {nodes:,}。記録したハザード: {hazards:,}。</translation></message>
<message><source>Guidewords discussed, over all nodes: {done:,} of {all:,}.</source><translation>検討済みのガイドワード（全ノード）: {all:,} 件中 {done:,} 件。</translation></message>
<message><source>Actions: {all:,}. Still open: {open:,}. Overdue on {date}: {late:,}.</source><translation>アクション: {all:,}。未完了: {open:,}。{date} 時点で期限超過: {late:,}。</translation></message>
<message><source>Matters still open in the parking lot: {n:,}.</source><translation>未解決の保留事項: {n:,}。</translation></message>
<message><source>Hazards by the rank of their worst rating</source><translation>最も悪い評価のランク別のハザード数</translation></message>
<message><source>The worst {n} of {all:,} rated hazards. The risk register has them all.</source><translation>評価済みの {all:,} 件のうち、上位 {n} 件です。全件はリスク登録簿にあります。</translation></message>
<message><source>{n} more shares the last place.</source><translation>最下位と同順位のものが、ほかに {n} 件あります。</translation></message>
<message><source>{n} more share the last place.</source><translation>最下位と同順位のものが、ほかに {n} 件あります。</translation></message>
<message><source>Top risks</source><translation>上位のリスク</translation></message>
<message><source>Scenarios by rank</source><translation>ランク別のシナリオ</translation></message>
<message><source>{value} per year. {verdict}</source><translation>{value} /年。{verdict}</translation></message>
<message><source>Not calculated. {reason}</source><translation>未計算。{reason}</translation></message>
<message><source>Individual risk: {who}</source><translation>個人リスク: {who}</translation></message>
<message><source>F-N curve: {name}</source><translation>F-N 曲線: {name}</translation></message>
<message><source>Measure</source><translation>指標</translation></message>
<message><source>Finding</source><translation>所見</translation></message>
<message><source>Risk at point values</source><translation>点推定値でのリスク</translation></message>
<message><source>Base</source><translation>基本</translation></message>
<message><source>Verdict at {amount} {currency}</source><translation>{amount} {currency} での判定</translation></message>
<message><source>PLL saved per year</source><translation>年間の PLL 低減量</translation></message>
<message><source>Options, ranked</source><translation>オプションの順位</translation></message>
<message><source>The tree has errors.</source><translation>ツリーにエラーがあります。</translation></message>
<message><source>Results of the trees</source><translation>ツリーの結果</translation></message>
<message><source>End states</source><translation>終状態</translation></message>
<message><source>Top gate</source><translation>頂上ゲート</translation></message>
<message><source>Top gates</source><translation>頂上ゲート</translation></message>
<message><source>Only the first {shown:,} of {all:,} rows are here. The exported workbook has them all.</source><translation>{all:,} 行のうち最初の {shown:,} 行だけを示します。全行はエクスポートしたブックにあります。</translation></message>
<message><source>{column}, in every row: {value}</source><translation>{column}（全行共通）: {value}</translation></message>
<message><source>{caption} ({part} of {parts})</source><translation>{caption}（{part}/{parts}）</translation></message>
<message><source>Every row: {caution}</source><translation>全行共通: {caution}</translation></message>
<message><source>This tree has no initiating frequency. It counts in the trees that transfer to it.</source><translation>このツリーには起因事象の頻度がありません。ここへ移行するツリーの中で計上されます。</translation></message>
<message><source>If branches were multiplied</source><translation>分岐を単純に掛けた場合</translation></message>
<message><source>Initiating event: {name}, {frequency}.</source><translation>起因事象: {name}、{frequency}。</translation></message>
<message><source>End states of “{tree}”</source><translation>「{tree}」の終状態</translation></message>
<message><source>Sequences of “{tree}”</source><translation>「{tree}」のシーケンス</translation></message>
<message><source>Most frequent sequences to each end state of “{tree}”</source><translation>「{tree}」の各終状態に至る頻度の高いシーケンス</translation></message>
<message><source>{shown:,} of {all:,} sequences. The exported workbook has them all.</source><translation>{all:,} 件のシーケンスのうち {shown:,} 件です。全件はエクスポートしたブックにあります。</translation></message>
<message><source>Top gate “{name}”: probability {value}.</source><translation>頂上ゲート「{name}」: 確率 {value}。</translation></message>
<message><source>It was made from a bow-tie, so its causes and its top gate are probabilities in one hour.</source><translation>ボウタイから作成したため、原因と頂上ゲートの値は 1 時間あたりの確率です。</translation></message>
<message><source>These are the most probable. The Fault trees page lists more.</source><translation>確率の高いものを示します。「フォールトツリー」のページではさらに多く表示できます。</translation></message>
<message><source>Minimal cut sets of “{name}”</source><translation>「{name}」の最小カットセット</translation></message>
<message><source>The {n} most critical of {all:,} events. The Fault trees page lists them all.</source><translation>{all:,} 件の事象のうち、クリティカリティの高い {n} 件です。全件は「フォールトツリー」のページにあります。</translation></message>
<message><source>Importance under “{name}”</source><translation>「{name}」に対する重要度</translation></message>
<message><source>Type</source><translation>種別</translation></message>
<message><source>Events and their probabilities</source><translation>事象とその確率</translation></message>
<message><source>Contents</source><translation>目次</translation></message>
<message><source>The template {name} cannot be opened ({reason}). Choose it again, or write the report without one.</source><translation>テンプレート {name} を開けません（{reason}）。選び直すか、テンプレートなしで報告書を作成してください。</translation></message>
<message><source>{name} cannot be read as a Word template. Open it in Word, and save it as a Word Document (.docx) or a Word Template (.dotx), with no password.</source><translation>{name} は Word のテンプレートとして読めません。Word で開き、パスワードなしの Word 文書（.docx）または Word テンプレート（.dotx）として保存してください。</translation></message>
<message><source>The template {name} is too large. Remove or compress its pictures.</source><translation>テンプレート {name} が大きすぎます。画像を削除するか圧縮してください。</translation></message>
<message><source>Ranks</source><translation>ランク</translation></message>
<message><source>Heat maps</source><translation>ヒートマップ</translation></message>
<message><source>{n} hazard is unrated at this stage.</source><translation>この段階で未評価のハザードが{n}件あります。</translation></message>
<message><source>{n} hazards are unrated at this stage.</source><translation>この段階で未評価のハザードが{n}件あります。</translation></message>
<message><source>Hazards by their worst rating: {stage}</source><translation>最悪の評価によるハザード数：{stage}</translation></message>
<message><source>{done} of {all}</source><translation>{done} / {all}</translation></message>
<message><source>No reason given</source><translation>理由なし</translation></message>
<message><source>Discussed</source><translation>検討済み</translation></message>
<message><source>Guidewords with hazards</source><translation>ハザードのあるガイドワード</translation></message>
<message><source>Without a hazard</source><translation>ハザードなし</translation></message>
<message><source>Not yet discussed</source><translation>未検討</translation></message>
<message><source>Guidewords put to each node</source><translation>各ノードで検討したガイドワード</translation></message>
<message><source>Reason</source><translation>理由</translation></message>
<message><source>Guidewords that gave no hazard, and why</source><translation>ハザードのなかったガイドワードとその理由</translation></message>
<message><source>Each node has a table of its hazards and a table of their ratings. L is likelihood and S is severity. “Unrated” has not been judged, and does not mean low.</source><translation>ノードごとに、ハザードの表と評価の表があります。L は頻度、S は深刻度です。「未評価」はまだ判断していないという意味で、リスクが低いという意味ではありません。</translation></message>
<message><source>Hidden columns are left out here, and are in the exported workbook: {titles}.</source><translation>非表示の列はここでは省いており、エクスポートしたブックにあります: {titles}。</translation></message>
<message><source>Worst current risk</source><translation>現状の最悪リスク</translation></message>
<message><source>Hazards of node {number}</source><translation>ノード {number} のハザード</translation></message>
<message><source>Category</source><translation>カテゴリ</translation></message>
<message><source>These are the workshop's ratings. A hazard's worst current risk takes the computed likelihood.</source><translation>これらはワークショップでの評価です。ハザードの現状の最悪リスクには、計算した頻度を使います。</translation></message>
<message><source>Ratings of node {number}</source><translation>ノード {number} の評価</translation></message>
<message><source>L {l}, S {s}: {risk}</source><translation>L {l}、S {s}: {risk}</translation></message>
<message><source>Each hazard stands at its worst current rating. Equal risks share a place, and unrated hazards have none.</source><translation>各ハザードは現状の最も悪い評価で並べています。同じリスクは同順位とし、未評価のハザードには順位がありません。</translation></message>
<message><source>Hazards, the worst first</source><translation>ハザード（リスクの高い順）</translation></message>
<message><source>Computed likelihood (* stand-in)</source><translation>計算による頻度（* 仮の値）</translation></message>
<message><source>Likelihoods from event trees</source><translation>イベントツリーによる頻度</translation></message>
<message><source>Worst consequence</source><translation>最悪の結果</translation></message>
<message><source>* Its likelihood is computed, and rests on stand-ins.</source><translation>* 頻度は計算値で、仮の値に基づいています。</translation></message>
<message><source>Organisation</source><translation>所属</translation></message>
<message><source>Role</source><translation>役割</translation></message>
<message><source>Expertise</source><translation>専門分野</translation></message>
<message><source>Team</source><translation>チーム</translation></message>
<message><source>Meetings attended</source><translation>出席した会議</translation></message>
<message><source>Meeting</source><translation>会議</translation></message>
<message><source>Place</source><comment>of a meeting</comment><translation>場所</translation></message>
<message><source>Notes</source><translation>メモ</translation></message>
<message><source>Present</source><translation>出席者</translation></message>
<message><source>Hazards recorded</source><translation>記録したハザード</translation></message>
<message><source>Their numbers</source><translation>ハザード番号</translation></message>
<message><source>Who does what</source><translation>役割分担</translation></message>
<message><source>Due</source><translation>期限</translation></message>
<message><source>Status</source><translation>状況</translation></message>
<message><source>Actions on {date}</source><translation>{date} 時点のアクション</translation></message>
<message><source>Responses and close-out</source><translation>回答と完了処理</translation></message>
<message><source>What was raised</source><translation>提起された事項</translation></message>
<message><source>Raised by</source><translation>提起者</translation></message>
<message><source>Resolution</source><translation>結論</translation></message>
<message><source>Matters set aside in the workshop</source><translation>ワークショップで保留した事項</translation></message>
<message><source>Failure probability</source><translation>失敗確率</translation></message>
<message><source>Basis</source><translation>根拠</translation></message>
<message><source>Rest on it alone</source><translation>これだけに依存</translation></message>
<message><source>Safeguards, and the hazards that rest on them</source><translation>安全対策と、それに依存するハザード</translation></message>
<message><source>Which, and why</source><translation>該当ハザードと理由</translation></message>
<message><source>What can defeat it</source><translation>機能を損なう要因</translation></message>
<message><source>Control</source><translation>管理策</translation></message>
<message><source>Degradation factors</source><translation>劣化要因</translation></message>
<message><source>A hazard is drawn here if its safeguards have been placed as barriers.</source><translation>安全対策をバリアとして配置したハザードを、ここに図示します。</translation></message>
<message><source>The cell showed only the start of a long text. Make this change in the study.</source><translation>セルには長いテキストの冒頭しかありませんでした。この変更はスタディで行ってください。</translation></message>
<message><source>It has been deleted from the study since the export.</source><translation>エクスポート後にスタディから削除されています。</translation></message>
<message><source>The workbook says otherwise in {places}.</source><translation>ブックの {places} では内容が異なります。</translation></message>
<message><source>The row has no key, so it cannot be told which side changed.</source><translation>行にキーがないため、どちらが変わったか分かりません。</translation></message>
<message><source>It has also changed in the study since the export.</source><translation>エクスポート後にスタディでも変更されています。</translation></message>
<message><source>The cell was cleared.</source><translation>セルが消去されました。</translation></message>
<message><source>{count:,} hazards share it.</source><translation>{count:,}件のハザードが共有しています。</translation></message>
<message><source>{path} was not exported by this version of HAZID Desktop, or has lost its hidden sheet “{sheet}”. Import it as a register.</source><translation>{path} はこのバージョンの HAZID Desktop でエクスポートしたものではないか、非表示のシート「{sheet}」が失われています。登録簿としてインポートしてください。</translation></message>
<message><source>{path} was exported from another study, “{title}”. Use that one.</source><translation>{path} は別のスタディ「{title}」からエクスポートされたものです。そちらを使ってください。</translation></message>
<message><source>New hazard</source><translation>新しいハザード</translation></message>
<message><source>{n} edited cell is not read back, since it is computed or says where its row belongs: {places}.</source><translation>編集された{n}個のセルは、計算値か行の所属を示すものなので読み戻しません：{places}。</translation></message>
<message><source>{n} edited cells are not read back, since they are computed or say where their rows belong: {places}.</source><translation>編集された{n}個のセルは、計算値か行の所属を示すものなので読み戻しません：{places}。</translation></message>
<message><source>Its hidden column “{title}” is gone or altered, so its edits cannot be read.</source><translation>非表示の列「{title}」が削除または変更されているため、編集内容を読めません。</translation></message>
<message><source>Sheet</source><translation>シート</translation></message>
<message><source>The sheet “{sheet}” is gone, which changes nothing.</source><translation>シート「{sheet}」がありませんが、何も変更しません。</translation></message>
<message><source>Addition</source><translation>追加</translation></message>
<message><source>Conflict</source><translation>競合</translation></message>
<message><source>Missing</source><translation>欠落</translation></message>
<message><source>Unreadable</source><translation>読み取り不可</translation></message>
<message><source>Safeguard “{text}”</source><translation>安全対策「{text}」</translation></message>
<message><source>“{text}” is not on the matrix. Write one of: {codes}.</source><translation>「{text}」はマトリクスにありません。次のどれかを書いてください：{codes}。</translation></message>
<message><source>Its row is not in the workbook. Accepting deletes it from the study.</source><translation>ブックにこの行がありません。反映するとスタディから削除されます。</translation></message>
<message><source>{number} could also be {number}0. Write the hazard's number as text.</source><translation>{number} は {number}0 の可能性もあります。ハザード番号は文字列で書いてください。</translation></message>
<message><source>“{text}” names no hazard. Write the hazard's number.</source><translation>「{text}」に当たるハザードがありません。ハザード番号を書いてください。</translation></message>
<message><source>The row names no hazard. Write the hazard's number beside the action.</source><translation>この行にはハザードの指定がありません。アクションの横にハザード番号を書いてください。</translation></message>
<message><source>The row is new, and belongs to no hazard. Write a hazard, or the number of one.</source><translation>新しい行ですが、どのハザードにも属しません。ハザードか、その番号を書いてください。</translation></message>
<message><source>The new hazard has no node. Write its node beside it.</source><translation>新しいハザードにノードがありません。横にノードを書いてください。</translation></message>
<message><source>{sheet}, row {row}</source><translation>{sheet}、{row}行目</translation></message>
<message><source>Column {letter}</source><translation>列{letter}</translation></message>
<message><source>“{sheet}” has lost columns, which change nothing: {titles}.</source><translation>「{sheet}」から列がなくなっていますが、何も変更しません：{titles}。</translation></message>
<message><source>Cells of “{sheet}” were sorted or moved without the hidden key column, so its rows were matched by their numbers and words.</source><translation>「{sheet}」のセルが非表示のキー列と別に並べ替えまたは移動されたため、番号と文言で行を照合しました。</translation></message>
<message><source>{sheet}, cell {cell}</source><translation>{sheet}、セル{cell}</translation></message>
<message><source>It cannot be told which row this was: its key was altered, or cells were moved.</source><translation>どの行か分かりません。キーが変更されたか、セルが移動されています。</translation></message>
<message><source>An owner's sheet takes no new actions. Add this one in the worksheet.</source><translation>担当者別シートではアクションを追加できません。ワークシートで追加してください。</translation></message>
<message><source>Row</source><translation>行</translation></message>
<message><source>Its text was cleared. Accepting deletes it from the study.</source><translation>テキストが消去されました。反映するとスタディから削除されます。</translation></message>
<message><source>The row is new, and has no action's text.</source><translation>新しい行ですが、アクションの内容がありません。</translation></message>
<message><source>The row has nothing under “{column}” for it to belong to.</source><translation>この行の「{column}」に、属する先がありません。</translation></message>
<message><source>This sheet does not say for which category. Rate it on the worksheet.</source><translation>このシートではカテゴリが分かりません。ワークシートで評価してください。</translation></message>
<message><source>Its column has been deleted from the study since the export.</source><translation>この列は、エクスポート後にスタディから削除されています。</translation></message>
<message><source>It is added to the worksheet's column “{title}”.</source><translation>ワークシートの列「{title}」に追加されます。</translation></message>
<message><source>Its hazard has been deleted from the study since the export.</source><translation>このハザードは、エクスポート後にスタディから削除されています。</translation></message>
<message><source>No rank</source><translation>ランクなし</translation></message>
<message><source>Serious injuries</source><translation>重傷者数</translation></message>
<message><source>Slight injuries</source><translation>軽傷者数</translation></message>
<message><source>Stand-in</source><translation>仮の値</translation></message>
<message><source>Never with</source><translation>両立しない相手</translation></message>
<message><source>These units have no group, and were put under Route: {names}.</source><translation>次のユニットはグループがないため、「経路」に入れました：{names}。</translation></message>
<message><source>Routine</source><translation>日常的</translation></message>
<message><source>routine or non-routine</source><translation>日常的または非日常的</translation></message>
<message><source>route, internal, external or non-routine</source><translation>経路、内的、外的、非日常的のどれか</translation></message>
<message><source>The unit is blank. Name the unit that this guideword belongs to.</source><translation>ユニットが空欄です。このガイドワードが属するユニットを入力してください。</translation></message>
<message><source>This contradicts row {row}. Give the same for every guideword of “{unit}”.</source><translation>{row}行目と矛盾します。「{unit}」のすべてのガイドワードで同じにしてください。</translation></message>
<message><source>Unit “{unit}” has no guideword here. Name one, or delete the row.</source><translation>ユニット「{unit}」のガイドワードがありません。入力するか、行を削除してください。</translation></message>
<message><source>“{name}” repeats row {row}. Rename or delete one of them.</source><translation>「{name}」は{row}行目と重複しています。一方の名前を変えるか削除してください。</translation></message>
<message><source>Nothing says whether “{unit}” is routine. Fill this in.</source><translation>「{unit}」が日常的かどうか分かりません。入力してください。</translation></message>
<message><source>The group contradicts the kind of “{unit}”. Correct one of them.</source><translation>グループが「{unit}」の種類と矛盾します。どちらかを修正してください。</translation></message>
<message><source>“{unit}” is non-routine, so it cannot be controllable. Write no.</source><translation>「{unit}」は非日常的なので、制御可能にはできません。「いいえ」と書いてください。</translation></message>
<message><source>An exposure must be above 0. Leave it blank if it is not known.</source><translation>曝露量は0より大きい必要があります。不明なら空欄にしてください。</translation></message>
<message><source>The frequency factor is missing. Give it, or the accidents and the exposure.</source><translation>頻度係数がありません。係数か、事故件数と曝露量を入力してください。</translation></message>
<message><source>The severity factor is missing. Give it, or the accidents and their casualties.</source><translation>深刻度係数がありません。係数か、事故件数と死傷者数を入力してください。</translation></message>
<message><source>Count</source><translation>件数</translation></message>
<message><source>Ship</source><translation>船舶</translation></message>
<message><source>{source}, row {row}, column “{column}”</source><translation>{source}、{row}行目、列「{column}」</translation></message>
<message><source>“{text}” is not a number. Write one such as 0.5 or 1e-4.</source><translation>「{text}」は数ではありません。0.5 や 1e-4 のように書いてください。</translation></message>
<message><source>{text} is below {least:g}. Give {least:g} or more.</source><translation>{text} は {least:g} 未満です。{least:g} 以上にしてください。</translation></message>
<message><source>“{text}” is not a date. Write one such as 2027-03-01.</source><translation>「{text}」は日付ではありません。2027-03-01 のように書いてください。</translation></message>
<message><source>“{text}” is not understood. Write {usual}.</source><translation>「{text}」を解釈できません。{usual}と書いてください。</translation></message>
<message><source>yes or no</source><translation>「はい」か「いいえ」</translation></message>
<message><source>{source}: these columns were not read: {names}.</source><translation>{source}：次の列は読んでいません：{names}。</translation></message>
<message><source>Column {letters}</source><translation>列{letters}</translation></message>
<message><source>{source} has no rows under the names of its columns. Add some.</source><translation>{source} の列名の下に行がありません。追加してください。</translation></message>
<message><source>There is no column “{name}”. Add it, or give a column that name.</source><translation>列「{name}」がありません。追加するか、列にその名前を付けてください。</translation></message>
<message><source>“{name}” is not an encoding. Try utf-8, cp932 or cp1252.</source><translation>「{name}」は文字コードではありません。utf-8、cp932、cp1252 を試してください。</translation></message>
<message><source>{path}, line {line}, is not {encoding} text. Save the file again as CSV UTF-8.</source><translation>{path} の{line}行目は {encoding} のテキストではありません。CSV UTF-8 で保存し直してください。</translation></message>
<message><source>{path} does not show its encoding. Line {line} could be: {readings}. Choose one, or save it as CSV UTF-8.</source><translation>{path} の文字コードを判別できません。{line}行目の読み方の候補：{readings}。一つ選ぶか、CSV UTF-8 で保存してください。</translation></message>
<message><source>“{text}” cannot separate cells. Use a comma, a semicolon or a tab.</source><translation>「{text}」はセルの区切りに使えません。コンマ、セミコロン、タブを使ってください。</translation></message>
<message><source>{path} is cut short, or the quotation mark that opens on line {line} is never closed. Get a whole copy, or close the quotation.</source><translation>{path} が途切れているか、{line}行目で始まる引用符が閉じていません。完全なコピーを入手するか、引用符を閉じてください。</translation></message>
<message><source>The last row of {name} ends early. Check that the file is not cut short.</source><translation>{name} の最後の行が途中で終わっています。ファイルが途切れていないか確認してください。</translation></message>
<message><source>Commas: {cells}</source><translation>コンマ：{cells}</translation></message>
<message><source>Semicolons: {cells}</source><translation>セミコロン：{cells}</translation></message>
<message><source>In {path} either commas or semicolons could separate the cells, as in “{line}”. Say which do.</source><translation>{path} では、「{line}」のようにコンマとセミコロンのどちらも区切りと読めます。どちらか指定してください。</translation></message>
<message><source>“{sheet}”, cell {cell}: a formula has no saved result, and is read as blank. Open the file in a spreadsheet and save it again.</source><translation>「{sheet}」、セル{cell}：数式の計算結果が保存されていないため、空欄として読みます。表計算ソフトで開いて保存し直してください。</translation></message>
<message><source>“{sheet}”, from cell {cell}: {n} formulas have no saved result, and are read as blank. Open the file in a spreadsheet and save it again.</source><translation>「{sheet}」、セル{cell}以降：{n}個の数式の計算結果が保存されていないため、空欄として読みます。表計算ソフトで開いて保存し直してください。</translation></message>
<message><source>{path}, “{sheet}”: a cell that is formatted as a date or a time holds a number that cannot be one. A spreadsheet shows it as ####. Format it as a number.</source><translation>{path}「{sheet}」: 日付または時刻の書式のセルに、そうなり得ない数値が入っています。表計算ソフトでは #### と表示されます。数値の書式にしてください。</translation></message>
<message><source>{path} is too large: “{sheet}” has values as far as row {row} and column {column}, and the limit is {cells} cells in a file and {rows} rows in a sheet. Delete stray values, or split the file.</source><translation>{path} は大きすぎます。「{sheet}」には{row}行目、列{column}まで値があり、上限は1ファイル{cells}セル、1シート{rows}行です。不要な値を削除するか、ファイルを分けてください。</translation></message>
<message><source>{path} is larger than the limit of {limit} MB. Split it.</source><translation>{path} は上限の{limit} MBを超えています。分割してください。</translation></message>
<message><source>{path} unpacks to more than the limit of {limit} MB. Split it.</source><translation>{path} は展開すると上限の{limit} MBを超えます。分割してください。</translation></message>
<message><source>{path} is cut short or damaged. Get a whole copy, or save it again.</source><translation>{path} は途切れているか壊れています。完全なコピーを入手するか、保存し直してください。</translation></message>
<message><source>{path} has a password. Open it in your spreadsheet and save a copy without one.</source><translation>{path} にはパスワードがあります。表計算ソフトで開き、パスワードなしのコピーを保存してください。</translation></message>
<message><source>{path} is not a table that can be read. Save it from your spreadsheet as .xlsx, .ods or .csv.</source><translation>{path} は読み込める表ではありません。表計算ソフトから .xlsx、.ods、.csv で保存してください。</translation></message>
<message><source>“{sheet}”: a formula has no saved result, and is read as blank. Open the file in a spreadsheet and save it again.</source><translation>「{sheet}」：数式の計算結果が保存されていないため、空欄として読みます。表計算ソフトで開いて保存し直してください。</translation></message>
<message><source>“{sheet}”: {n} formulas have no saved result, and are read as blank. Open the file in a spreadsheet and save it again.</source><translation>「{sheet}」：{n}個の数式の計算結果が保存されていないため、空欄として読みます。表計算ソフトで開いて保存し直してください。</translation></message>
<message><source>{path} is empty: no cell has a value. Check that it is the right file.</source><translation>{path} は空で、値のあるセルがありません。正しいファイルか確認してください。</translation></message>
<message><source>day first</source><translation>日が先</translation></message>
<message><source>month first</source><translation>月が先</translation></message>
<message><source>year first</source><translation>年が先</translation></message>
<message><source>decimal point</source><translation>小数点はピリオド</translation></message>
<message><source>decimal comma</source><translation>小数点はコンマ</translation></message>
<message><source>{place}: “{text}” could be {readings}. Say which is meant.</source><translation>{place}：「{text}」は {readings} のどちらにも読めます。どちらか指定してください。</translation></message>
<message><source>(no end state)</source><translation>（終状態なし）</translation></message>
<message><source>Case</source><translation>ケース</translation></message>
<message><source>Fractional leak area</source><translation>漏洩面積比</translation></message>
<message><source>Records</source><translation>記録</translation></message>
<message><source>After sharing</source><translation>配分後</translation></message>
<message><source>Component-years</source><translation>構成要素・年</translation></message>
<message><source>Frequency per year</source><translation>年間頻度</translation></message>
<message><source>Accident data points</source><translation>事故のデータ点</translation></message>
<message><source>Input</source><translation>入力</translation></message>
<message><source>Accident exposure</source><translation>事故の曝露量</translation></message>
<message><source>Rule</source><translation>ルール</translation></message>
<message><source>Does</source><translation>動作</translation></message>
<message><source>Gives</source><translation>割り当て</translation></message>
<message><source>Words</source><translation>語句</translation></message>
<message><source>Accident word rules</source><translation>事故記録の語句ルール</translation></message>
<message><source>ID</source><translation>ID</translation></message>
<message><source>Substance</source><translation>物質</translation></message>
<message><source>Equipment</source><translation>設備</translation></message>
<message><source>Other text</source><translation>その他のテキスト</translation></message>
<message><source>Hole (mm)</source><translation>孔径 (mm)</translation></message>
<message><source>Bore (mm)</source><translation>口径 (mm)</translation></message>
<message><source>Flow (kg/s)</source><translation>流量 (kg/s)</translation></message>
<message><source>Why kept or dropped</source><translation>採否の理由</translation></message>
<message><source>Assigned component</source><translation>割り当てた構成要素</translation></message>
<message><source>Why this component</source><translation>構成要素の根拠</translation></message>
<message><source>Why this size</source><translation>規模の根拠</translation></message>
<message><source>First rater</source><translation>判定者1</translation></message>
<message><source>Second rater</source><translation>判定者2</translation></message>
<message><source>Accident records (stand-in)</source><translation>事故記録（仮の値）</translation></message>
<message><source>Rests on stand-in numbers</source><translation>仮の値に基づく</translation></message>
<message><source>Years</source><translation>年数</translation></message>
<message><source>Facilities</source><translation>施設数</translation></message>
<message><source>Per facility: {name}</source><translation>施設あたり：{name}</translation></message>
<message><source>{size} from (kg/s)</source><translation>{size}の下限 (kg/s)</translation></message>
<message><source>The gates of the barrier list were not solved. {error}</source><translation>バリア一覧のゲートを計算できませんでした。{error}</translation></message>
<message><source>(No safeguard)</source><translation>（安全対策なし）</translation></message>
<message><source>{name} (stand-in)</source><translation>{name}（仮の値）</translation></message>
<message><source>Base value</source><translation>基本値</translation></message>
<message><source>{case} ÷ base</source><translation>{case} ÷ 基本</translation></message>
<message><source>Case results</source><translation>ケースの結果</translation></message>
<message><source>It changes nothing.</source><translation>何も変更しません。</translation></message>
<message><source>Accidents in histories</source><translation>実績の事故</translation></message>
<message><source>History</source><translation>履歴</translation></message>
<message><source>Fleet lists</source><translation>船舶リスト</translation></message>
<message><source>Accident frequency</source><translation>事故頻度</translation></message>
<message><source>Frequency, lower 95%</source><translation>頻度、95%下限</translation></message>
<message><source>Frequency, upper 95%</source><translation>頻度、95%上限</translation></message>
<message><source>PLL, lower 95% (χ²)</source><translation>PLL、95%下限 (χ²)</translation></message>
<message><source>PLL, upper 95% (χ²)</source><translation>PLL、95%上限 (χ²)</translation></message>
<message><source>PLL, lower 95% (bootstrap)</source><translation>PLL、95%下限（ブートストラップ）</translation></message>
<message><source>PLL, upper 95% (bootstrap)</source><translation>PLL、95%上限（ブートストラップ）</translation></message>
<message><source>Risk from history</source><translation>実績によるリスク</translation></message>
<message><source>Lower 95%</source><translation>95%下限</translation></message>
<message><source>Upper 95%</source><translation>95%上限</translation></message>
<message><source>F-N from history</source><translation>実績による F-N</translation></message>
<message><source>A</source><translation>A</translation></message>
<message><source>B</source><translation>B</translation></message>
<message><source>Accidents in A</source><translation>A の事故数</translation></message>
<message><source>Accidents in B</source><translation>B の事故数</translation></message>
<message><source>Frequency in A</source><translation>A の頻度</translation></message>
<message><source>Frequency in B</source><translation>B の頻度</translation></message>
<message><source>Degrees of freedom</source><translation>自由度</translation></message>
<message><source>p, two-sided</source><translation>p（両側）</translation></message>
<message><source>Histories compared</source><translation>実績の比較</translation></message>
<message><source>Stand-in.</source><translation>仮の値。</translation></message>
<message><source>Exposure given: {exposure}</source><translation>曝露量（入力値）：{exposure}</translation></message>
<message><source>Fleet list “{name}”, {start} to {end}</source><translation>船舶リスト「{name}」、{start}～{end}</translation></message>
<message><source>Event tree “{tree}” has errors, and is labelled so.</source><translation>イベントツリー「{tree}」にはエラーがあり、その旨を表示しています。</translation></message>
<message><source>Event tree “{tree}” has errors: no initiating event leads to it.</source><translation>イベントツリー「{tree}」にはエラーがあります。到達する起因事象がありません。</translation></message>
<message><source>Initiating event</source><translation>起因事象</translation></message>
<message><source>Initiating frequency</source><translation>起因事象の頻度</translation></message>
<message><source>The tree was too large to solve.</source><translation>ツリーが大きすぎて計算できませんでした。</translation></message>
<message><source>Question</source><translation>質問</translation></message>
<message><source>Answers</source><translation>回答</translation></message>
<message><source>Second look</source><translation>再確認</translation></message>
<message><source>Recovery</source><translation>回復</translation></message>
<message><source>Taken from</source><translation>採用する値</translation></message>
<message><source>Counts as blank</source><translation>無回答として扱う</translation></message>
<message><source>Answer scale</source><translation>回答の尺度</translation></message>
<message><source>Respondent</source><translation>回答者</translation></message>
<message><source>Expert answers</source><translation>専門家の回答</translation></message>
<message><source>Mean of the distribution</source><translation>分布の平均</translation></message>
<message><source>Fault tree</source><translation>フォールトツリー</translation></message>
<message><source>Top gate “{name}” rests on an error, and is labelled so.</source><translation>頂上ゲート「{name}」はエラーを含み、その旨を表示しています。</translation></message>
<message><source>{total}, in group “{group}” ({model}: {factors})</source><translation>{total}、グループ「{group}」（{model}：{factors}）</translation></message>
<message><source>The base</source><translation>基本</translation></message>
<message><source>All that count</source><translation>対象のすべて</translation></message>
<message><source>Simulation</source><translation>シミュレーション</translation></message>
<message><source>Fleet</source><translation>船隊</translation></message>
<message><source>Trials</source><translation>試行回数</translation></message>
<message><source>Seed</source><translation>シード</translation></message>
<message><source>Median GCAF</source><translation>GCAF の中央値</translation></message>
<message><source>Threshold</source><translation>閾値</translation></message>
<message><source>Fleet simulations</source><translation>船隊シミュレーション</translation></message>
<message><source>Share above the threshold</source><translation>閾値を超える割合</translation></message>
<message><source>Fleet statistics</source><translation>船隊の統計量</translation></message>
<message><source>GCAF, 5%</source><translation>GCAF、5%</translation></message>
<message><source>GCAF, 95%</source><translation>GCAF、95%</translation></message>
<message><source>GCAF by persons on board</source><translation>乗船者数別の GCAF</translation></message>
<message><source>Simulated fleets</source><translation>シミュレーションの船隊</translation></message>
<message><source>See the cautions under Fleet simulations.</source><translation>「船隊シミュレーション」の注意を参照してください。</translation></message>
<message><source>Holds for</source><translation>適用範囲</translation></message>
<message><source>Curve</source><translation>曲線</translation></message>
<message><source>Residual sum of squares</source><translation>残差平方和</translation></message>
<message><source>Fitted curves</source><translation>当てはめた曲線</translation></message>
<message><source>Argument</source><translation>引数</translation></message>
<message><source>Data for fits</source><translation>当てはめのデータ</translation></message>
<message><source>{curve} (best)</source><translation>{curve}（最良）</translation></message>
<message><source>Outcome</source><translation>結果</translation></message>
<message><source>Mean distance (m)</source><translation>平均距離 (m)</translation></message>
<message><source>Risk (m per year)</source><translation>リスク (m/年)</translation></message>
<message><source>Risk over hole size</source><translation>孔径で積分したリスク</translation></message>
<message><source>Fit</source><translation>当てはめ</translation></message>
<message><source>Hole-size laws</source><translation>孔径分布</translation></message>
<message><source>Distance (m)</source><translation>距離 (m)</translation></message>
<message><source>Criterion</source><translation>基準</translation></message>
<message><source>Component or outcome</source><translation>構成要素または結果</translation></message>
<message><source>Diameter (mm)</source><translation>孔径 (mm)</translation></message>
<message><source>Hole-size data</source><translation>孔径のデータ</translation></message>
<message><source>Study</source><translation>スタディ</translation></message>
<message><source>Exported on</source><translation>エクスポート日</translation></message>
<message><source>Exported by</source><translation>エクスポート元</translation></message>
<message><source>Leak frequencies</source><translation>漏洩頻度</translation></message>
<message><source>Leak frequencies, earlier steps</source><translation>漏洩頻度（途中の更新）</translation></message>
<message><source>After step</source><translation>更新段階</translation></message>
<message><source>Not converged.</source><translation>収束していません。</translation></message>
<message><source>Standard deviation</source><translation>標準偏差</translation></message>
<message><source>Leak fit convergence</source><translation>漏洩頻度の推定の収束</translation></message>
<message><source>The study's accident records</source><translation>スタディの事故記録</translation></message>
<message><source>Step {number}: {name}</source><translation>更新{number}：{name}</translation></message>
<message><source>Each update starts from</source><translation>各更新の出発点</translation></message>
<message><source>Leak model</source><translation>漏洩モデル</translation></message>
<message><source>Value or source</source><translation>値または出典</translation></message>
<message><source>Step</source><translation>更新</translation></message>
<message><source>Leak points</source><translation>漏洩のデータ点</translation></message>
<message><source>Part</source><translation>部分</translation></message>
<message><source>Text</source><translation>テキスト</translation></message>
<message><source>“{start}” is too long for a cell. It is whole on the sheet “Long texts”, as no. {number}.</source><translation>「{start}」はセルに収まりません。全文はシート「長いテキスト」の{number}番にあります。</translation></message>
<message><source>Matrix</source><translation>マトリクス</translation></message>
<message><source>Risk matrix: {name}</source><translation>リスクマトリクス：{name}</translation></message>
<message><source>Severity ↓  Likelihood →</source><translation>深刻度 ↓  頻度 →</translation></message>
<message><source>Up to ({unit})</source><translation>上限（{unit}）</translation></message>
<message><source>Up to</source><translation>上限</translation></message>
<message><source>Class</source><translation>区分</translation></message>
<message><source>Settled</source><translation>解決済み</translation></message>
<message><source>Open</source><comment>not settled</comment><translation>未解決</translation></message>
<message><source>infinite</source><translation>無限大</translation></message>
<message><source>Maximise</source><translation>最大化</translation></message>
<message><source>Minimise</source><translation>最小化</translation></message>
<message><source>Not run yet.</source><translation>未実行です。</translation></message>
<message><source>Candidate</source><translation>候補</translation></message>
<message><source>Aim</source><translation>方向</translation></message>
<message><source>Objective</source><translation>目的関数</translation></message>
<message><source>Variables</source><translation>変数</translation></message>
<message><source>Constraints</source><translation>制約</translation></message>
<message><source>Effort</source><translation>探索量</translation></message>
<message><source>Optimisations</source><translation>最適化</translation></message>
<message><source>Values</source><translation>値</translation></message>
<message><source>Optimum and candidates</source><translation>最適解と候補</translation></message>
<message><source>Constraint</source><translation>制約</translation></message>
<message><source>Least margin</source><translation>最小の余裕</translation></message>
<message><source>Constraint checks</source><translation>制約の確認</translation></message>
<message><source>{name} from {low} to {high}</source><translation>{name}：{low}～{high}</translation></message>
<message><source>whole</source><translation>整数</translation></message>
<message><source>log scale</source><translation>対数目盛</translation></message>
<message><source>Entry</source><translation>入力内容</translation></message>
<message><source>Option inputs</source><translation>オプションの入力</translation></message>
<message><source>Change, %</source><translation>変化 (%)</translation></message>
<message><source>Option end states</source><translation>オプションの終状態</translation></message>
<message><source>PLL saved if added up</source><translation>PLL 低減量の単純合計</translation></message>
<message><source>Option sets</source><translation>オプションの組</translation></message>
<message><source>PLL before</source><translation>適用前の PLL</translation></message>
<message><source>PLL after</source><translation>適用後の PLL</translation></message>
<message><source>Cost, present value ({currency})</source><translation>費用の現在価値 ({currency})</translation></message>
<message><source>Benefit, present value</source><translation>便益の現在価値</translation></message>
<message><source>Lives saved, undiscounted</source><translation>救われる人命（割引なし）</translation></message>
<message><source>Excludes others in</source><translation>排他グループ</translation></message>
<message><source>Factor on {name}</source><translation>{name} への係数</translation></message>
<message><source>Leak size</source><translation>漏洩規模</translation></message>
<message><source>Mean per year</source><translation>年間平均</translation></message>
<message><source>Parts count frequencies</source><translation>部品数による頻度</translation></message>
<message><source>Frequencies from</source><translation>頻度の出典</translation></message>
<message><source>Parts count lines</source><translation>部品数の明細</translation></message>
<message><source>Frequencies per part</source><translation>部品あたりの頻度</translation></message>
<message><source>Update</source><translation>更新</translation></message>
<message><source>Prior</source><translation>事前分布</translation></message>
<message><source>Posterior</source><translation>事後分布</translation></message>
<message><source>Bayesian updates</source><translation>ベイズ更新</translation></message>
<message><source>Events or failures</source><translation>事象数または故障数</translation></message>
<message><source>Exposure or demands</source><translation>曝露量またはデマンド数</translation></message>
<message><source>Evidence for updates</source><translation>更新の観測データ</translation></message>
<message><source>Risk index</source><translation>リスク指標</translation></message>
<message><source>Current rank</source><translation>現状のランク</translation></message>
<message><source>Workshop's judgement</source><translation>会議の判断</translation></message>
<message><source>Register</source><translation>登録簿</translation></message>
<message><source>The worst rank comes first, and within a rank the greatest frequency × severity, before measures.</source><translation>対策前のランクが悪い順、同じランクでは頻度 × 深刻度の大きい順です。</translation></message>
<message><source>The {total:,} routine scenarios would pass the last row of a sheet, so “{sheet}” lists only the worst {listed:,}. The counts cover them all.</source><translation>日常的シナリオ{total:,}件はシートの最終行を超えるため、「{sheet}」には上位{listed:,}件だけを載せます。集計は全件が対象です。</translation></message>
<message><source>Frequency after measures</source><translation>対策後の頻度</translation></message>
<message><source>Severity after measures</source><translation>対策後の深刻度</translation></message>
<message><source>L after</source><translation>対策後 L</translation></message>
<message><source>S after</source><translation>対策後 S</translation></message>
<message><source>Rank after</source><translation>対策後のランク</translation></message>
<message><source>Scenario counts</source><translation>シナリオの集計</translation></message>
<message><source>The scenarios could not be counted. “Scenario counts” says why.</source><translation>シナリオを数えられませんでした。理由は「シナリオの集計」にあります。</translation></message>
<message><source>Ruled out as impossible</source><translation>ありえないものとして除外</translation></message>
<message><source>{unit} (stand-in)</source><translation>{unit}（仮の値）</translation></message>
<message><source>Each controllable unit takes its possible guideword of least frequency × severity factor.</source><translation>制御可能な各ユニットは、可能なガイドワードのうち頻度係数 × 深刻度係数が最小のものを取ります。</translation></message>
<message><source>Impossible pairs</source><translation>ありえない組</translation></message>
<message><source>Share in {rank}</source><translation>{rank}の割合</translation></message>
<message><source>Factors come from</source><translation>係数の由来</translation></message>
<message><source>statistics</source><translation>統計</translation></message>
<message><source>Unknown</source><translation>不明</translation></message>
<message><source>Excel keeps only {most:,} page breaks, so later pages of “{sheet}” may break within a hazard.</source><translation>Excel の改ページは{most:,}個までなので、「{sheet}」の後半ではハザードの途中で改ページされることがあります。</translation></message>
<message><source>“{sheet}” has more rows or columns than Excel allows. Export a .csv file.</source><translation>「{sheet}」の行または列が Excel の上限を超えます。.csv ファイルにエクスポートしてください。</translation></message>
<message><source>2.5th percentile</source><translation>2.5 パーセンタイル</translation></message>
<message><source>97.5th percentile</source><translation>97.5 パーセンタイル</translation></message>
<message><source>Loss</source><translation>損失</translation></message>
<message><source>Point value</source><translation>点推定値</translation></message>
<message><source>Expected losses</source><translation>期待損失</translation></message>
<message><source>Fatalities as written</source><translation>死者数（入力した式）</translation></message>
<message><source>Losses by end state</source><translation>終状態別の損失</translation></message>
<message><source>From N</source><translation>N の下限</translation></message>
<message><source>To N</source><translation>N の上限</translation></message>
<message><source>N or more deaths, per year</source><translation>死者 N 人以上（/年）</translation></message>
<message><source>2.5th percentile at the last N</source><translation>最後の N での 2.5 パーセンタイル</translation></message>
<message><source>97.5th percentile at the last N</source><translation>最後の N での 97.5 パーセンタイル</translation></message>
<message><source>F-N curve of the trees</source><translation>ツリーの F-N 曲線</translation></message>
<message><source>Largest contributors to PLL</source><translation>PLL への主な寄与</translation></message>
<message><source>Who</source><translation>ユーザー</translation></message>
<message><source>Group {row}</source><translation>グループ{row}</translation></message>
<message><source>Exponent {b}, most deaths {n}, share {r}.</source><translation>指数 {b}、最大死者数 {n}、割合 {r}。</translation></message>
<message><source>F-N criteria</source><translation>F-N の基準</translation></message>
<message><source>Curve or method</source><translation>曲線または方法</translation></message>
<message><source>Task</source><translation>タスク</translation></message>
<message><source>{kind}, {zone}</source><translation>{kind}、{zone}</translation></message>
<message><source>Subtask</source><translation>サブタスク</translation></message>
<message><source>Information flows</source><translation>情報の流れ</translation></message>
<message><source>Information</source><translation>情報</translation></message>
<message><source>From</source><translation>元</translation></message>
<message><source>To</source><translation>先</translation></message>
<message><source>Phases</source><translation>フェーズ</translation></message>
<message><source>Phase</source><translation>フェーズ</translation></message>
<message><source>Changes of phase</source><translation>フェーズの移行</translation></message>
<message><source>Set off by</source><translation>きっかけ</translation></message>
<message><source>Limit</source><translation>限界</translation></message>
<message><source>Designed for</source><translation>設計範囲</translation></message>
<message><source>Fallback beyond it</source><translation>逸脱時のフォールバック</translation></message>
<message><source>Limits of the operational design domain</source><translation>運航設計領域（ODD）の限界</translation></message>
<message><source>Standard error of the mean</source><translation>平均の標準誤差</translation></message>
<message><source>Chance of each likelihood class</source><translation>各頻度区分の確率</translation></message>
<message><source>Chance of each rank</source><translation>各ランクの確率</translation></message>
<message><source>It rests on no distribution.</source><translation>分布を含みません。</translation></message>
<message><source>L is likelihood and S is severity, as the Matrix sheet defines them. “Unrated” has not been judged, and does not mean low. A dash marks a category left unrated for a consequence that is rated in another.</source><translation>L は頻度、S は深刻度で、定義は「マトリクス」シートにあります。「未評価」は判断していないという意味で、低いという意味ではありません。ダッシュは、他のカテゴリで評価済みの結果について、評価しなかったカテゴリを示します。</translation></message>
<message><source>Hidden columns with data are in the workbook, hidden there too: {titles}.</source><translation>データのある非表示の列は、非表示のままブックに含まれます：{titles}。</translation></message>
<message><source>The workbook would be larger than Excel allows. Export a .csv file.</source><translation>ブックが Excel の上限を超えます。.csv ファイルにエクスポートしてください。</translation></message>
<message><source>HAZID Desktop needs this sheet to read the workbook back. Leave it as it is.</source><translation>このシートは HAZID Desktop がブックを読み戻すために必要です。変更しないでください。</translation></message>
<message><source>A backup is restored to a new file, not over {path}. Choose another name.</source><translation>バックアップは新しいファイルに復元します。{path} には上書きできません。別の名前を選んでください。</translation></message>
<message><source>This backup is damaged or gone. Choose another one.</source><translation>このバックアップは壊れているか、なくなっています。別のものを選んでください。</translation></message>
<message><source>This study is read-only here, because it is held by {holder}.</source><translation>このスタディは {holder} が使用中のため、読み取り専用です。</translation></message>
<message><source>This study is read-only, because its file is write-protected.</source><translation>ファイルが書き込み禁止のため、このスタディは読み取り専用です。</translation></message>
<message><source>Use Save As to work on a copy.</source><translation>「名前を付けて保存」でコピーを作って作業してください。</translation></message>
<message><source>Nothing was changed, because the study could not hold it: {fault}.</source><translation>スタディに保持できないため、何も変更していません：{fault}。</translation></message>
<message><source>There is nothing to undo.</source><translation>元に戻す操作はありません。</translation></message>
<message><source>Undo {step}</source><translation>元に戻す：{step}</translation></message>
<message><source>There is nothing to redo.</source><translation>やり直す操作はありません。</translation></message>
<message><source>Redo {step}</source><translation>やり直す：{step}</translation></message>
<message><source>{path} could not be written: {reason}</source><translation>{path} に書き込めませんでした：{reason}</translation></message>
<message><source>{path} is held by {holder}. Choose another name.</source><translation>{path} は {holder} が使用中です。別の名前にしてください。</translation></message>
<message><source>{path} is busy in another program. Close it there.</source><translation>{path} は別のプログラムで使用中です。そちらで閉じてください。</translation></message>
<message><source>{path} is damaged: {fault}. It was left as it is. Open a backup or an earlier copy.</source><translation>{path} は壊れています：{fault}。ファイルはそのままにしてあります。バックアップか以前のコピーを開いてください。</translation></message>
<message><source>its end is missing</source><translation>末尾が欠けています</translation></message>
<message><source>table {table} must have exactly one row</source><translation>テーブル {table} はちょうど1行である必要があります</translation></message>
<message><source>{path} cannot be opened: {reason}</source><translation>{path} を開けません：{reason}</translation></message>
<message><source>{path} is not a HAZID Desktop study. Choose a .hazid file.</source><translation>{path} は HAZID Desktop のスタディではありません。.hazid ファイルを選んでください。</translation></message>
<message><source>{path} was saved by a newer HAZID Desktop (format {found}; this one reads up to {known}). Update the program to open it.</source><translation>{path} は新しい HAZID Desktop で保存されています（形式{found}。このバージョンは{known}まで対応）。開くにはプログラムを更新してください。</translation></message>
<message><source>it has no format version</source><translation>形式のバージョンがありません</translation></message>
<message><source>{path} was changed or replaced by someone else.</source><translation>{path} は他の人によって変更または置換されました。</translation></message>
<message><source>the disk is full.</source><translation>ディスクがいっぱいです。</translation></message>
<message><source>the file or its drive is gone, or its folder is closed to you.</source><translation>ファイルかドライブが見つからないか、フォルダーにアクセスできません。</translation></message>
<message><source>the file or its folder is read-only.</source><translation>ファイルかフォルダーが読み取り専用です。</translation></message>
<message><source>another program is using it.</source><translation>別のプログラムが使用中です。</translation></message>
<message><source>the drive is full or does not answer.</source><translation>ドライブがいっぱいか、応答しません。</translation></message>
<message><source>{user} on {computer}, since {time}</source><translation>{computer} の {user}（{time} から）</translation></message>
<message><source>The study is too large for a revision. Keep a copy with Save As.</source><translation>スタディが大きすぎてリビジョンにできません。「名前を付けて保存」でコピーを残してください。</translation></message>
<message><source>Revision “{name}” was taken by a newer HAZID Desktop. Update the program to open it.</source><translation>リビジョン「{name}」は新しい HAZID Desktop で作成されています。開くにはプログラムを更新してください。</translation></message>
<message><source>it holds other revisions</source><translation>他のリビジョンを含んでいます</translation></message>
<message><source>Revision “{name}” is damaged: {fault}. The study itself is whole. Look for the revision in a backup.</source><translation>リビジョン「{name}」は壊れています：{fault}。スタディ自体は無事です。バックアップでリビジョンを探してください。</translation></message>
<message><source>it is larger than a revision can be</source><translation>リビジョンの上限より大きいサイズです</translation></message>
<message><source>it is not a study</source><translation>スタディではありません</translation></message>
<message><source>one of its drawings is missing or altered</source><translation>図面の一つが欠けているか変更されています</translation></message>
<message><source>column {column} of table {table} holds a value that it cannot</source><translation>テーブル {table} の列 {column} に不正な値があります</translation></message>
<message><source>table {table} uses an id twice</source><translation>テーブル {table} に同じ id が二つあります</translation></message>
<message><source>Each size must start at a greater flow than the one before. Change that one first.</source><translation>各規模の下限流量は、前の規模より大きくしてください。先にそちらを変更してください。</translation></message>
<message><source>component</source><translation>構成要素</translation></message>
<message><source>There is no component “{name}”. Add it under Rules first.</source><translation>構成要素「{name}」はありません。先に「ルール」で追加してください。</translation></message>
<message><source>“{text}” is not a size. Type one of: {names}.</source><translation>「{text}」は規模ではありません。次のどれかを入力してください：{names}。</translation></message>
<message><source>Type one of: {names}.</source><translation>次のどれかを入力してください：{names}。</translation></message>
<message><source>Only a rule for a component or a size gives one. Change what the rule does first.</source><translation>割り当てができるのは構成要素か規模のルールだけです。先にルールの動作を変更してください。</translation></message>
<message><source>the accident records have more than one exposure</source><translation>事故記録の曝露量が複数あります</translation></message>
<message><source>the flow rates of the leak sizes do not rise</source><translation>漏洩規模の流量が昇順ではありません</translation></message>
<message><source>accidents are shared among a size that does not exist</source><translation>存在しない規模に事故が配分されています</translation></message>
<message><source>a size or an exposure of the accident records is zero or negative</source><translation>事故記録の寸法または曝露量が0以下です</translation></message>
<message><source>Keep</source><translation>採用</translation></message>
<message><source>Drop</source><translation>除外</translation></message>
<message><source>Ignore</source><translation>無視</translation></message>
<message><source>Blank record</source><translation>空の記録</translation></message>
<message><source>That safeguard belongs to another hazard. Add it to this one first.</source><translation>その安全対策は別のハザードのものです。先にこのハザードに追加してください。</translation></message>
<message><source>“{safeguard}” is on that line already. Choose another line.</source><translation>「{safeguard}」は既にそのラインにあります。別のラインを選んでください。</translation></message>
<message><source>That side has no line yet. Add a cause or a consequence first.</source><translation>その側にはまだラインがありません。先に原因か結果を追加してください。</translation></message>
<message><source>A probability lies between 0 and 1. For 5 in 100, type 0.05.</source><translation>確率は0から1の範囲です。100回に5回なら 0.05 と入力してください。</translation></message>
<message><source>Type one gate as P(name), or a number, or an expression.</source><translation>P(名前) の形でゲートを一つ、または数値か式を入力してください。</translation></message>
<message><source>The fault tree gives this frequency through “{name}”. Change it there.</source><translation>この頻度はフォールトツリーの「{name}」で決まります。そちらで変更してください。</translation></message>
<message><source>A cause takes a frequency per year, not a gate. Type a number or an expression.</source><translation>原因にはゲートではなく年間頻度を指定します。数値か式を入力してください。</translation></message>
<message><source>two rows of table {table} have the same {fields}</source><translation>テーブル {table} に {fields} が同じ行が二つあります</translation></message>
<message><source>row {id} of table {table} is not on one line of its hazard</source><translation>テーブル {table} の行{id}がハザードの一つのライン上にありません</translation></message>
<message><source>row {id} of table {table} lists unknown barriers</source><translation>テーブル {table} の行{id}に不明なバリアがあります</translation></message>
<message><source>row {id} of table {table} lists no consequences</source><translation>テーブル {table} の行{id}に結果がありません</translation></message>
<message><source>Frequency of: {text}</source><translation>頻度：{text}</translation></message>
<message><source>Probability of failing: {text}</source><translation>失敗確率：{text}</translation></message>
<message><source>Fails: {safeguard}</source><translation>失敗：{safeguard}</translation></message>
<message><source>{name} (base)</source><translation>{name}（基本）</translation></message>
<message><source>Case {n}</source><translation>ケース{n}</translation></message>
<message><source>“{name}” changes nothing, so it is the base already.</source><translation>「{name}」は何も変更しないため、既に基本と同じです。</translation></message>
<message><source>Before {name}</source><translation>{name} の前</translation></message>
<message><source>A case needs a name. Type one.</source><translation>ケースには名前が必要です。入力してください。</translation></message>
<message><source>There is already a case “{name}”. Choose another name.</source><translation>ケース「{name}」は既にあります。別の名前にしてください。</translation></message>
<message><source>case “{name}” changes a parameter twice</source><translation>ケース「{name}」が同じパラメータを2回変更しています</translation></message>
<message><source>The cell is blank. Give the year or the date when the ship was built.</source><translation>セルが空欄です。建造の年または日付を入力してください。</translation></message>
<message><source>The cell is blank. Give the number of deaths, or 0 where no one died.</source><translation>セルが空欄です。死者数を入力してください。死者がなければ0です。</translation></message>
<message><source>{text} is not a whole number. Give the number of deaths.</source><translation>{text} は整数ではありません。死者数を入力してください。</translation></message>
<message><source>A period is counted in whole months. Give a year or a month, such as 2014 or 2014-06.</source><translation>期間は月単位で数えます。2014 や 2014-06 のように年または月を入力してください。</translation></message>
<message><source>The ship is scrapped in {end}, before it is built in {start}. Mend one.</source><translation>解撤（{end}）が建造（{start}）より前です。どちらかを修正してください。</translation></message>
<message><source>“{text}” is not a number. Write one such as 12.</source><translation>「{text}」は数ではありません。12 のように書いてください。</translation></message>
<message><source>{text} is below 0. Give 0 or more.</source><translation>{text} は0未満です。0以上を入力してください。</translation></message>
<message><source>{text} is above {most:,} persons. Check it.</source><translation>{text} は{most:,}人を超えています。確認してください。</translation></message>
<message><source>A column needs a name. Type one.</source><translation>列には名前が必要です。入力してください。</translation></message>
<message><source>There is a column “{name}” already. Choose another name.</source><translation>列「{name}」は既にあります。別の名前にしてください。</translation></message>
<message><source>Unnamed fleet list</source><translation>無題の船舶リスト</translation></message>
<message><source>Unnamed history</source><translation>無題の実績</translation></message>
<message><source>Built</source><translation>建造</translation></message>
<message><source>Scrapped</source><translation>解撤</translation></message>
<message><source>“{text}” is not a date. Write it as 2027-03-01.</source><translation>「{text}」は日付ではありません。2027-03-01 のように書いてください。</translation></message>
<message><source>There is no such day as “{text}”. Check the year, month and day.</source><translation>「{text}」という日はありません。年、月、日を確認してください。</translation></message>
<message><source>In “{text}” either number could be the month. Write the year first: 2027-03-01.</source><translation>「{text}」はどちらの数も月と読めます。2027-03-01 のように年から書いてください。</translation></message>
<message><source>{title}, rev. {revision}</source><translation>{title}、改訂{revision}</translation></message>
<message><source>{title}, page {page}</source><translation>{title}、{page}ページ</translation></message>
<message><source>Drawing</source><translation>図面</translation></message>
<message><source>A drawing needs a name. Type one.</source><translation>図面には名前が必要です。入力してください。</translation></message>
<message><source>“{name}” has no page {page}. Choose another.</source><translation>「{name}」に{page}ページはありません。別のページを選んでください。</translation></message>
<message><source>row {id} of drawings does not have exactly one file with pages</source><translation>drawings の行{id}に、ページのあるファイルがちょうど一つありません</translation></message>
<message><source>row {id} of drawings has turns outside 0 to 3</source><translation>drawings の行{id}の回転が0から3の範囲外です</translation></message>
<message><source>row {id} of drawings has a node on a missing page, or twice on one</source><translation>drawings の行{id}で、ノードが存在しないページにあるか、重複しています</translation></message>
<message><source>Character {place} is only half a character. Type it again.</source><translation>{place}文字目が不完全な文字です。入力し直してください。</translation></message>
<message><source>The clipboard holds no branch. Copy one first.</source><translation>クリップボードに分岐がありません。先にコピーしてください。</translation></message>
<message><source>A tree can have {n} headings. Go on in another through a transfer.</source><translation>ヘディングは一つのツリーに{n}個までです。移行で別のツリーに続けてください。</translation></message>
<message><source>Heading</source><translation>ヘディング</translation></message>
<message><source>Choose a place where the path passes under a heading without forking.</source><translation>経路が分岐せずにヘディングの下を通る位置を選んでください。</translation></message>
<message><source>The initiating event cannot be deleted. Prune it, or delete the tree.</source><translation>起因事象は削除できません。枝刈りするか、ツリーを削除してください。</translation></message>
<message><source>“{heading}” comes before this place. Paste on a branch further left.</source><translation>「{heading}」はこの位置より前です。より左の分岐に貼り付けてください。</translation></message>
<message><source>This is the initiating event. Choose a branch of a fork.</source><translation>これは起因事象です。分岐点の枝を選んでください。</translation></message>
<message><source>rest</source><translation>残り</translation></message>
<message><source>This branch forks. Prune it before giving it an end.</source><translation>この枝は分岐しています。終状態を付ける前に枝刈りしてください。</translation></message>
<message><source>There is no tree “{name}” to transfer to. Add it first.</source><translation>移行先のツリー「{name}」がありません。先に追加してください。</translation></message>
<message><source>Paths end in “{name}”. Give them another end under Event trees first.</source><translation>「{name}」で終わる経路があります。先に「イベントツリー」で別の終状態を割り当ててください。</translation></message>
<message><source>{group} (group total)</source><translation>{group}（グループ合計）</translation></message>
<message><source>A heading needs two outcomes. Delete the heading instead.</source><translation>ヘディングには結果が二つ必要です。代わりにヘディングを削除してください。</translation></message>
<message><source>“{first}” or “{second}” sets a house event, so they cannot change places.</source><translation>「{first}」か「{second}」がハウス事象を設定するため、入れ替えられません。</translation></message>
<message><source>“{second}” cannot come before “{first}”, which skips it. Make one of its outcomes “rest”.</source><translation>「{second}」は、それを飛ばす「{first}」の前には置けません。結果の一つを「残り」にしてください。</translation></message>
<message><source>“{second}” cannot come before “{first}”, because its probabilities depend on the answer to “{first}”. Give it the same probabilities on those paths, then move it.</source><translation>「{second}」の確率は「{first}」の答えに依存するため、その前には置けません。各経路で同じ確率にしてから移動してください。</translation></message>
<message><source>The scale has “{words}” already. Change that row, or type other words.</source><translation>尺度には既に「{words}」があります。その行を変更するか、別の語句を入力してください。</translation></message>
<message><source>{distribution}: “{field}” cannot be {value}. {mend}</source><translation>{distribution}：「{field}」に {value} は使えません。{mend}</translation></message>
<message><source>Value {n}</source><translation>値{n}</translation></message>
<message><source>Error factor</source><translation>エラーファクタ</translation></message>
<message><source>Level of the error factor</source><translation>エラーファクタの水準</translation></message>
<message><source>Mean of the logarithm, μ</source><translation>対数の平均 μ</translation></message>
<message><source>Deviation of the logarithm, σ</source><translation>対数の標準偏差 σ</translation></message>
<message><source>Mean before truncation</source><translation>切断前の平均</translation></message>
<message><source>Deviation before truncation</source><translation>切断前の標準偏差</translation></message>
<message><source>Lowest bound, then each bin's upper bound and weight</source><translation>下限、続いて各階級の上限と重み</translation></message>
<message><source>Lognormal, by mean</source><translation>対数正規（平均で指定）</translation></message>
<message><source>Lognormal, by median</source><translation>対数正規（中央値で指定）</translation></message>
<message><source>Lognormal, by μ and σ</source><translation>対数正規（μ と σ で指定）</translation></message>
<message><source>Normal</source><translation>正規</translation></message>
<message><source>Truncated normal</source><translation>切断正規</translation></message>
<message><source>Uniform</source><translation>一様</translation></message>
<message><source>Log-uniform</source><translation>対数一様</translation></message>
<message><source>Triangular</source><translation>三角</translation></message>
<message><source>Most likely</source><translation>最頻値</translation></message>
<message><source>Beta</source><translation>ベータ</translation></message>
<message><source>Shape α</source><translation>形状 α</translation></message>
<message><source>Shape β</source><translation>形状 β</translation></message>
<message><source>Gamma</source><translation>ガンマ</translation></message>
<message><source>Shape k</source><translation>形状 k</translation></message>
<message><source>Scale θ</source><translation>尺度 θ</translation></message>
<message><source>Empirical</source><translation>経験分布</translation></message>
<message><source>Values, equally likely</source><translation>値（等確率）</translation></message>
<message><source>Histogram</source><translation>ヒストグラム</translation></message>
<message><source>Make it more than 0.</source><translation>0より大きくしてください。</translation></message>
<message><source>Make it {least} or more.</source><translation>{least}以上にしてください。</translation></message>
<message><source>Make it more than {bound}.</source><translation>{bound}より大きくしてください。</translation></message>
<message><source>Put it between 0.5 and 1, such as 0.95.</source><translation>0.95 のように、0.5から1の間にしてください。</translation></message>
<message><source>Give at least one bin a weight.</source><translation>一つ以上の階級に重みを付けてください。</translation></message>
<message><source>Remove the “{text}”</source><translation>「{text}」を取り除いてください</translation></message>
<message><source>Put + - * or / before “{text}”</source><translation>「{text}」の前に + - * / のどれかを入れてください</translation></message>
<message><source>This nests over {n} deep. Move a part into a parameter</source><translation>入れ子が{n}段を超えています。一部をパラメータに移してください</translation></message>
<message><source>Write a &lt; b &lt; c as (a &lt; b) * (b &lt; c)</source><translation>a &lt; b &lt; c は (a &lt; b) * (b &lt; c) と書いてください</translation></message>
<message><source>A number or a name is missing</source><translation>数値または名前がありません</translation></message>
<message><source>Give “{name}” {n} value(s), not {count}</source><translation>「{name}」の引数は{count}個ではなく{n}個です</translation></message>
<message><source>A “)” is missing</source><translation>「)」がありません</translation></message>
<message><source>“{text}” is out of range. Keep between 1e-300 and 1e300</source><translation>「{text}」は範囲外です。1e-300 から 1e300 の間にしてください</translation></message>
<message><source>{message} (at character {place})</source><translation>{message}（{place}文字目）</translation></message>
<message><source>“{character}” has no meaning here. Remove it</source><translation>「{character}」はここでは使えません。取り除いてください</translation></message>
<message><source>Write 10^-{n} for a power of ten, or 10 - {n} to subtract</source><translation>10のべき乗なら 10^-{n}、引き算なら 10 - {n} と書いてください</translation></message>
<message><source>“{word}” reads two ways. Drop the comma, or put a space after it</source><translation>「{word}」は二通りに読めます。コンマを除くか、後ろに空白を入れてください</translation></message>
<message><source>Write “{word}” with a decimal point, not a comma</source><translation>「{word}」の小数点はコンマではなくピリオドで書いてください</translation></message>
<message><source>Failure rate, per hour</source><translation>故障率（/時間）</translation></message>
<message><source>Mission time, hours</source><translation>使命時間（時間）</translation></message>
<message><source>Hours between tests</source><translation>試験間隔（時間）</translation></message>
<message><source>Probability of failing on demand</source><translation>デマンド時の故障確率</translation></message>
<message><source>Repair rate, per hour</source><translation>修復率（/時間）</translation></message>
<message><source>Rate over a mission time</source><translation>故障率と使命時間</translation></message>
<message><source>Repairable</source><translation>修復可能</translation></message>
<message><source>Tested periodically, on average</source><translation>定期試験（平均）</translation></message>
<message><source>Tested periodically, at a time</source><translation>定期試験（ある時点）</translation></message>
<message><source>Hours to the first test</source><translation>最初の試験までの時間</translation></message>
<message><source>How long the components must last</source><translation>機器が機能し続けるべき時間</translation></message>
<message><source>“{event}” is already an input of “{gate}”.</source><translation>「{event}」は既に「{gate}」の入力です。</translation></message>
<message><source>That would make a cycle: {path}. Choose a gate that is not under it.</source><translation>循環になります：{path}。その下にないゲートを選んでください。</translation></message>
<message><source>“{name}” is used by {gates}. Remove it there first.</source><translation>「{name}」は {gates} で使われています。先にそちらから取り除いてください。</translation></message>
<message><source>“{name}” has {count} inputs, and “{kind}” takes {most}. Move or delete the others first.</source><translation>「{name}」の入力は{count}個ですが、「{kind}」は{most}個までです。先に残りを移動または削除してください。</translation></message>
<message><source>Type how many inputs must be true: a whole number from 1.</source><translation>真であるべき入力の数を、1以上の整数で入力してください。</translation></message>
<message><source>An event needs a name, without square brackets.</source><translation>事象には、角かっこを含まない名前が必要です。</translation></message>
<message><source>There is already an event “{name}”. Choose another name.</source><translation>事象「{name}」は既にあります。別の名前にしてください。</translation></message>
<message><source>There is no basic event “{name}”. Separate the names with semicolons.</source><translation>基本事象「{name}」はありません。名前はセミコロンで区切ってください。</translation></message>
<message><source>“{name}” is in “{group}”. Take it out there first.</source><translation>「{name}」は「{group}」に属しています。先にそちらから外してください。</translation></message>
<message><source>A gate needs a fault tree. Add one first.</source><translation>ゲートにはフォールトツリーが必要です。先に追加してください。</translation></message>
<message><source>“{name}” takes no more inputs. Change its type, or choose another gate.</source><translation>「{name}」にはこれ以上入力を追加できません。種類を変えるか、別のゲートを選んでください。</translation></message>
<message><source>OR gate</source><translation>OR ゲート</translation></message>
<message><source>AND gate</source><translation>AND ゲート</translation></message>
<message><source>k-of-n gate</source><translation>k/n ゲート</translation></message>
<message><source>NOT gate</source><translation>NOT ゲート</translation></message>
<message><source>XOR gate</source><translation>XOR ゲート</translation></message>
<message><source>NAND gate</source><translation>NAND ゲート</translation></message>
<message><source>NOR gate</source><translation>NOR ゲート</translation></message>
<message><source>Inhibit gate</source><translation>制約ゲート</translation></message>
<message><source>Basic event</source><translation>基本事象</translation></message>
<message><source>Undeveloped event</source><translation>非展開事象</translation></message>
<message><source>House event</source><translation>ハウス事象</translation></message>
<message><source>Beta factor</source><translation>ベータファクタ</translation></message>
<message><source>Multiple Greek letter</source><translation>MGL 法</translation></message>
<message><source>Alpha factor, non-staggered testing</source><translation>アルファファクタ（同時試験）</translation></message>
<message><source>Alpha factor, staggered testing</source><translation>アルファファクタ（交互試験）</translation></message>
<message><source>Phi factor</source><translation>ファイファクタ</translation></message>
<message><source>The clipboard holds no gate or event. Copy one first.</source><translation>クリップボードにゲートも事象もありません。先にコピーしてください。</translation></message>
<message><source>there is no such file or folder. Check the name.</source><translation>そのファイルまたはフォルダーはありません。名前を確認してください。</translation></message>
<message><source>it is a folder. Name a file.</source><translation>フォルダーです。ファイルを指定してください。</translation></message>
<message><source>it is open in another program, or closed to you. Close it there, or choose another place.</source><translation>別のプログラムで開かれているか、アクセスできません。そちらで閉じるか、別の場所を選んでください。</translation></message>
<message><source>the disk is full. Free some space, or choose another place.</source><translation>ディスクがいっぱいです。空きを作るか、別の場所を選んでください。</translation></message>
<message><source>There is no event tree “{name}”. Add it under Event trees.</source><translation>イベントツリー「{name}」はありません。「イベントツリー」で追加してください。</translation></message>
<message><source>(deleted)</source><translation>（削除済み）</translation></message>
<message><source>There is no fleet “{name}”. Add it on the Fleets tab.</source><translation>船隊「{name}」はありません。「船隊」タブで追加してください。</translation></message>
<message><source>There is no fleet list “{name}”. Add it under Accident history.</source><translation>船舶リスト「{name}」はありません。「事故実績」で追加してください。</translation></message>
<message><source>This fleet gives “{name}” already. Choose another parameter.</source><translation>この船隊は既に「{name}」を与えています。別のパラメータを選んでください。</translation></message>
<message><source>“{text}” is negative. Type 0 or more.</source><translation>「{text}」は負の値です。0以上を入力してください。</translation></message>
<message><source>“{name}” takes its ships from a fleet list. Clear that cell first.</source><translation>「{name}」の船は船舶リストから来ています。先にそのセルを消去してください。</translation></message>
<message><source>There is no option “{name}”. Add it under Control options.</source><translation>オプション「{name}」はありません。「リスク制御オプション」で追加してください。</translation></message>
<message><source>Type a whole number from {low} to {high:,}.</source><translation>{low} から {high:,} までの整数を入力してください。</translation></message>
<message><source>simulation “{name}” has trials or a seed out of range</source><translation>シミュレーション「{name}」の試行回数かシードが範囲外です</translation></message>
<message><source>row {id} of table {table} holds a negative number</source><translation>テーブル {table} の行{id}に負の数があります</translation></message>
<message><source>ship {id} has a value in a column of another fleet</source><translation>船{id}に別の船隊の列の値があります</translation></message>
<message><source>There is already a function “{name}”. Choose another name.</source><translation>関数「{name}」は既にあります。別の名前にしてください。</translation></message>
<message><source>row {id} of table {table} holds a name that is not allowed</source><translation>テーブル {table} の行{id}に使えない名前があります</translation></message>
<message><source>Name a function with one word of letters, digits and _, such as cost_of_rise.</source><translation>関数名は cost_of_rise のように、文字、数字、_ からなる1語にしてください。</translation></message>
<message><source>“{name}” already has a meaning in expressions. Choose another name.</source><translation>「{name}」は式の中で既に意味があります。別の名前にしてください。</translation></message>
<message><source>Give one or more arguments, each one word, with commas between them: N, length.</source><translation>1語の引数を一つ以上、N, length のようにコンマで区切って入力してください。</translation></message>
<message><source>Give each argument a name of its own.</source><translation>引数にはそれぞれ別の名前を付けてください。</translation></message>
<message><source>One formula</source><translation>一つの式</translation></message>
<message><source>Pieces</source><translation>区間ごとの式</translation></message>
<message><source>A fit to data</source><translation>データへの当てはめ</translation></message>
<message><source>Whichever fits best</source><translation>最もよく合うもの</translation></message>
<message><source>Linear</source><translation>直線</translation></message>
<message><source>Exponential</source><translation>指数</translation></message>
<message><source>Power</source><translation>べき乗</translation></message>
<message><source>Ordinary nodes</source><translation>通常のノード</translation></message>
<message><source>Tasks</source><translation>タスク</translation></message>
<message><source>Hardware</source><translation>ハードウェア</translation></message>
<message><source>Software</source><translation>ソフトウェア</translation></message>
<message><source>Flows</source><translation>情報の流れ</translation></message>
<message><source>A guideword cannot be asked of “{name}”. Type one or more of: {kinds}.</source><translation>ガイドワードを「{name}」には適用できません。次から一つ以上入力してください：{kinds}。</translation></message>
<message><source>Type the name of the parameter that stands for the diameter.</source><translation>孔径を表すパラメータの名前を入力してください。</translation></message>
<message><source>Hole diameter. Hole size integrates over it; every other page uses this one value</source><translation>孔径。「漏洩孔径」ではこれについて積分し、他のページではこの値を使います</translation></message>
<message><source>An arbitrary hole</source><translation>任意の孔</translation></message>
<message><source>No event tree ends in “{name}”. Type one of their end states.</source><translation>「{name}」で終わるイベントツリーはありません。終状態のどれかを入力してください。</translation></message>
<message><source>“{name}” has an effect distance already. Change that one.</source><translation>「{name}」には既に影響距離があります。そちらを変更してください。</translation></message>
<message><source>“{text}” is not above 0. Type a size, or leave it blank.</source><translation>「{text}」は0より大きくありません。寸法を入力するか、空欄にしてください。</translation></message>
<message><source>row {id} of table {table} holds a size that is not above 0</source><translation>テーブル {table} の行{id}に0以下の寸法があります</translation></message>
<message><source>Ship or system</source><translation>船舶またはシステム</translation></message>
<message><source>Client</source><translation>依頼者</translation></message>
<message><source>Document number</source><translation>文書番号</translation></message>
<message><source>Workshop dates</source><translation>会議の日程</translation></message>
<message><source>Facilitator</source><translation>ファシリテータ</translation></message>
<message><source>Scribe</source><translation>記録係</translation></message>
<message><source>Notice</source><translation>注意書き</translation></message>
<message><source>holds a number that is out of range</source><translation>に範囲外の数があります</translation></message>
<message><source>holds half a character</source><translation>に不完全な文字があります</translation></message>
<message><source>row {id} of table {table} {fault}</source><translation>テーブル {table} の行{id}{fault}</translation></message>
<message><source>two tables use the same id</source><translation>二つのテーブルが同じ id を使っています</translation></message>
<message><source>a row has an id below 1</source><translation>id が1未満の行があります</translation></message>
<message><source>refers to a missing row of {table}</source><translation>が {table} の存在しない行を参照しています</translation></message>
<message><source>asks for an impossible number of digits</source><translation>の桁数が不正です</translation></message>
<message><source>the risk matrix lacks its classes or categories</source><translation>リスクマトリクスに区分かカテゴリがありません</translation></message>
<message><source>has no colour</source><translation>に色がありません</translation></message>
<message><source>the worksheet lacks one of its columns, or has one twice</source><translation>ワークシートの列が欠けているか、重複しています</translation></message>
<message><source>is not a whole column</source><translation>は完全な列ではありません</translation></message>
<message><source>table {table} has a class on the wrong side of the matrix</source><translation>テーブル {table} に、マトリクスの別の軸の区分があります</translation></message>
<message><source>must have exactly one trunk</source><translation>の幹はちょうど一つである必要があります</translation></message>
<message><source>has no outcome of its own tree</source><translation>に、そのツリーの結果がありません</translation></message>
<message><source>grows from another tree</source><translation>が別のツリーから伸びています</translation></message>
<message><source>goes on in two ways</source><translation>が二通りに続いています</translation></message>
<message><source>does not fork into different outcomes of one later heading</source><translation>が、後の一つのヘディングの異なる結果に分岐していません</translation></message>
<message><source>has more inputs than its kind takes</source><translation>の入力が、その種類の上限を超えています</translation></message>
<message><source>is not a whole gate</source><translation>は完全なゲートではありません</translation></message>
<message><source>its gates form a cycle</source><translation>ゲートが循環しています</translation></message>
<message><source>is both non-routine and controllable</source><translation>が非日常的かつ制御可能になっています</translation></message>
<message><source>does not pair guidewords of two routine units</source><translation>が二つの日常的ユニットのガイドワードの組ではありません</translation></message>
<message><source>repeats another</source><translation>が他と重複しています</translation></message>
<message><source>Intercept mean</source><translation>切片の平均</translation></message>
<message><source>Intercept variance</source><translation>切片の分散</translation></message>
<message><source>Slope mean</source><translation>傾きの平均</translation></message>
<message><source>Slope variance</source><translation>傾きの分散</translation></message>
<message><source>Scatter shape</source><translation>ばらつきの形状</translation></message>
<message><source>Scatter scale</source><translation>ばらつきの尺度</translation></message>
<message><source>Chains</source><translation>連鎖の数</translation></message>
<message><source>Draws per chain</source><translation>連鎖あたりの標本数</translation></message>
<message><source>{setting} must be a number from {low} to {high}.</source><translation>{setting}は {low} から {high} までの数にしてください。</translation></message>
<message><source>{setting} must be a whole number.</source><translation>{setting}は整数にしてください。</translation></message>
<message><source>Step {number}</source><translation>更新{number}</translation></message>
<message><source>A step needs a name.</source><translation>更新には名前が必要です。</translation></message>
<message><source>“{step}” has points of its own. Add another step for the records.</source><translation>「{step}」には独自のデータ点があります。事故記録用に別の更新を追加してください。</translation></message>
<message><source>“{step}” takes the accident records already. They count only once.</source><translation>「{step}」が既に事故記録を使っています。使えるのは1回だけです。</translation></message>
<message><source>Leak step “{step}”, row {row}</source><translation>漏洩頻度の更新「{step}」、{row}行目</translation></message>
<message><source>The leak size is missing. Give the fractional leak area, such as 0.01.</source><translation>漏洩規模がありません。0.01 のように漏洩面積比を入力してください。</translation></message>
<message><source>The fractional leak area must be above 0 and at most 1, not {value}.</source><translation>漏洩面積比は0より大きく1以下である必要がありますが、{value} です。</translation></message>
<message><source>The frequency is missing. Give it, or delete the row.</source><translation>頻度がありません。入力するか、行を削除してください。</translation></message>
<message><source>The frequency must be above 0, not {value}. Leave out a size at which no leak was seen.</source><translation>頻度は0より大きい必要がありますが、{value} です。漏洩のなかった規模は除いてください。</translation></message>
<message><source>The component is missing. Name it, or delete the row.</source><translation>構成要素がありません。入力するか、行を削除してください。</translation></message>
<message><source>“{step}” takes its points from the accident records. Add another step.</source><translation>「{step}」のデータ点は事故記録から来ています。別の更新を追加してください。</translation></message>
<message><source>a setting of the leak-frequency model is out of range</source><translation>漏洩頻度モデルの設定が範囲外です</translation></message>
<message><source>the accident records are not the only points of one leak step</source><translation>事故記録が、一つの更新の唯一のデータ点になっていません</translation></message>
<message><source>a leak frequency yields a parameter twice, or at no known size</source><translation>漏洩頻度のパラメータが重複しているか、規模が不明です</translation></message>
<message><source>Very small</source><translation>微小</translation></message>
<message><source>Minor</source><translation>小規模</translation></message>
<message><source>Medium</source><translation>中規模</translation></message>
<message><source>Major</source><translation>大規模</translation></message>
<message><source>Rupture</source><translation>破断</translation></message>
<message><source>The whole posterior</source><translation>事後分布全体</translation></message>
<message><source>Independent priors fitted to the posterior</source><translation>事後分布に当てはめた独立な事前分布</translation></message>
<message><source>Meeting {number}</source><translation>第{number}回会議</translation></message>
<message><source>There is no meeting “{text}”. Type the title or the date of one.</source><translation>会議「{text}」はありません。会議の表題か日付を入力してください。</translation></message>
<message><source>Several meetings match “{text}”. Give each a title of its own.</source><translation>「{text}」に該当する会議が複数あります。それぞれ別の表題にしてください。</translation></message>
<message><source>more than one meeting is in session</source><translation>開催中の会議が複数あります</translation></message>
<message><source>a team member attends a meeting twice</source><translation>同じ会議に同じメンバーが2回出席しています</translation></message>
<message><source>a hazard was recorded by two meetings</source><translation>一つのハザードが二つの会議で記録されています</translation></message>
<message><source>“{text}” does not name one node. Type the number of a node of the worksheet.</source><translation>「{text}」では一つのノードに決まりません。ワークシートのノード番号を入力してください。</translation></message>
<message><source>This item is hazard {number} already.</source><translation>この項目は既にハザード{number}です。</translation></message>
<message><source>A hazard belongs to a node. Type one in the item's Node column first.</source><translation>ハザードはノードに属します。先に項目の「ノード」列に入力してください。</translation></message>
<message><source>Type a name.</source><translation>名前を入力してください。</translation></message>
<message><source>The name “{name}” is taken. Choose another.</source><translation>名前「{name}」は使用中です。別の名前にしてください。</translation></message>
<message><source>Type a whole number from {low} to {high}.</source><translation>{low} から {high} までの整数を入力してください。</translation></message>
<message><source>“{text}” is not a relation. Type one of: {all}.</source><translation>「{text}」は関係ではありません。次のどれかを入力してください：{all}。</translation></message>
<message><source>An expression</source><translation>式</translation></message>
<message><source>A control option</source><translation>リスク制御オプション</translation></message>
<message><source>A fleet simulation</source><translation>船隊シミュレーション</translation></message>
<message><source>rises</source><translation>増加</translation></message>
<message><source>never falls</source><translation>非減少</translation></message>
<message><source>falls</source><translation>減少</translation></message>
<message><source>never rises</source><translation>非増加</translation></message>
<message><source>“{a}” and “{b}” exclude each other: both are in “{group}”.</source><translation>「{a}」と「{b}」は排他的です。どちらも「{group}」に属します。</translation></message>
<message><source>“{a}” and “{b}” exclude each other: one is compared against the other.</source><translation>「{a}」と「{b}」は排他的です。一方が他方の比較対象です。</translation></message>
<message><source>“{a}” and “{b}” exclude each other: both set “{name}”.</source><translation>「{a}」と「{b}」は排他的です。どちらも「{name}」を設定します。</translation></message>
<message><source>The threshold is an amount above 0. Write one such as 3e6.</source><translation>閾値は0より大きい金額です。3e6 のように書いてください。</translation></message>
<message><source>A budget cannot be negative. Write one such as 50000, or leave it blank.</source><translation>予算は負にできません。50000 のように書くか、空欄にしてください。</translation></message>
<message><source>Option {n}</source><translation>オプション{n}</translation></message>
<message><source>An option cannot be compared with itself. Choose another, or the base.</source><translation>オプションを自身とは比較できません。別のものか基本を選んでください。</translation></message>
<message><source>This option changes “{name}” already. Edit that row.</source><translation>このオプションは既に「{name}」を変更しています。その行を編集してください。</translation></message>
<message><source>active</source><translation>能動的</translation></message>
<message><source>passive</source><translation>受動的</translation></message>
<message><source>There is no parameter, outcome or event “{name}”. Choose one from the list.</source><translation>パラメータ、分岐の結果、事象に「{name}」はありません。一覧から選んでください。</translation></message>
<message><source>“{name}” fits several parameters, outcomes or events. Choose one, or rename one.</source><translation>「{name}」は複数のパラメータ、分岐の結果、事象に該当します。一つ選ぶか、名前を変えてください。</translation></message>
<message><source>An option needs a name. Type one.</source><translation>オプションには名前が必要です。入力してください。</translation></message>
<message><source>There is already an option “{name}”. Choose another name.</source><translation>オプション「{name}」は既にあります。別の名前にしてください。</translation></message>
<message><source>its control options have several sets of criteria</source><translation>リスク制御オプションの基準が複数あります</translation></message>
<message><source>option “{name}” has changes that overlap</source><translation>オプション「{name}」の変更が重複しています</translation></message>
<message><source>option “{name}” is compared with itself</source><translation>オプション「{name}」が自身と比較されています</translation></message>
<message><source>{name}, without the measure</source><translation>{name}（対策なし）</translation></message>
<message><source>{name}, measure fails</source><translation>{name}（対策の失敗）</translation></message>
<message><source>This outcome cannot be scaled exactly, because of how its fork asks about fault trees. Put the measure on the gate, or give this outcome its own gate and make another outcome the rest.</source><translation>分岐点でのフォールトツリーの参照方法のため、この結果には厳密に係数を掛けられません。対策をゲートに掛けるか、この結果に専用のゲートを与えて別の結果を「残り」にしてください。</translation></message>
<message><source>A parameter needs a name, without square brackets.</source><translation>パラメータには、角かっこを含まない名前が必要です。</translation></message>
<message><source>There is already a parameter “{name}”. Choose another name.</source><translation>パラメータ「{name}」は既にあります。別の名前にしてください。</translation></message>
<message><source>per metre-year</source><translation>/(m・年)</translation></message>
<message><source>per component-year</source><translation>/(個・年)</translation></message>
<message><source>This study's fit</source><translation>このスタディの推定</translation></message>
<message><source>Typed</source><translation>直接入力</translation></message>
<message><source>row {id} of table {table} lacks a rate for each size</source><translation>テーブル {table} の行{id}に、規模ごとの頻度が揃っていません</translation></message>
<message><source>row {id} of table {table} has an unknown size</source><translation>テーブル {table} の行{id}の規模が不明です</translation></message>
<message><source>Rate (gamma)</source><translation>発生率（ガンマ）</translation></message>
<message><source>Probability per demand (beta)</source><translation>デマンドあたりの確率（ベータ）</translation></message>
<message><source>Failures</source><translation>故障数</translation></message>
<message><source>Demands</source><translation>デマンド数</translation></message>
<message><source>Jeffreys (no prior knowledge)</source><translation>Jeffreys（事前知識なし）</translation></message>
<message><source>Mean and error factor</source><translation>平均とエラーファクタ</translation></message>
<message><source>Mean and standard deviation</source><translation>平均と標準偏差</translation></message>
<message><source>Parameters a and b</source><translation>パラメータ a と b</translation></message>
<message><source>Unnamed update</source><translation>無題の更新</translation></message>
<message><source>per demand</source><translation>/デマンド</translation></message>
<message><source>per {unit}</source><translation>/{unit}</translation></message>
<message><source>a (shape, as events)</source><translation>a（形状、事象数に相当）</translation></message>
<message><source>b (rate, as exposure)</source><translation>b（率、曝露量に相当）</translation></message>
<message><source>a (as failures)</source><translation>a（故障数に相当）</translation></message>
<message><source>b (as successes)</source><translation>b（成功数に相当）</translation></message>
<message><source>Error factor (95% / median)</source><translation>エラーファクタ（95% / 中央値）</translation></message>
<message><source>Revision {n}</source><translation>リビジョン{n}</translation></message>
<message><source>A revision needs a name.</source><translation>リビジョンには名前が必要です。</translation></message>
<message><source>There is already a revision “{name}”. Choose another name.</source><translation>リビジョン「{name}」は既にあります。別の名前にしてください。</translation></message>
<message><source>This revision does not belong to this study. Open it, and use Save As.</source><translation>このリビジョンはこのスタディのものではありません。開いて「名前を付けて保存」を使ってください。</translation></message>
<message><source>revision “{name}” has two contents</source><translation>リビジョン「{name}」に内容が二つあります</translation></message>
<message><source>The matrix needs at least one class on each side.</source><translation>マトリクスには各軸に一つ以上の区分が必要です。</translation></message>
<message><source>A class needs a short code to type, such as 3, C or III.</source><translation>区分には、3、C、III のような入力用の短い記号が必要です。</translation></message>
<message><source>New rank</source><translation>新しいランク</translation></message>
<message><source>“{text}” is not a colour. Write one such as #f5c242.</source><translation>「{text}」は色ではありません。#f5c242 のように書いてください。</translation></message>
<message><source>New category</source><translation>新しいカテゴリ</translation></message>
<message><source>A study needs at least one consequence category.</source><translation>スタディには結果のカテゴリが一つ以上必要です。</translation></message>
<message><source>Its columns are the only ones that the worksheet shows. Show another first.</source><translation>ワークシートに表示中の列がこれだけです。先に他の列を表示してください。</translation></message>
<message><source>“{name}” is already in this list. Choose another.</source><translation>「{name}」は既にこの一覧にあります。別の名前にしてください。</translation></message>
<message><source>{n} rating was deleted.</source><translation>{n} 件の評価を削除しました。</translation></message>
<message><source>{n} ratings were deleted.</source><translation>{n} 件の評価を削除しました。</translation></message>
<message><source>{n} rating is now off the matrix: rate it again.</source><translation>{n} 件の評価がマトリクスの外になりました。評価し直してください。</translation></message>
<message><source>{n} ratings are now off the matrix: rate them again.</source><translation>{n} 件の評価がマトリクスの外になりました。評価し直してください。</translation></message>
<message><source>{n} rating now has another rank or index.</source><translation>{n} 件の評価のランクまたは指数が変わりました。</translation></message>
<message><source>{n} ratings now have another rank or index.</source><translation>{n} 件の評価のランクまたは指数が変わりました。</translation></message>
<message><source>“{text}” reads two ways. Put a space after the likelihood.</source><translation>「{text}」は二通りに読めます。頻度の後に空白を入れてください。</translation></message>
<message><source>“{text}” is not on the matrix. Type a likelihood ({likelihoods}), then a severity ({severities}).</source><translation>「{text}」はマトリクスにありません。頻度（{likelihoods}）、深刻度（{severities}）の順に入力してください。</translation></message>
<message><source>Before safeguards</source><translation>安全対策前</translation></message>
<message><source>Current</source><translation>現状</translation></message>
<message><source>After actions</source><translation>アクション後</translation></message>
<message><source>The matrix has no {axis} “{code}”. Choose one of its classes.</source><translation>マトリクスに{axis}「{code}」はありません。区分から選んでください。</translation></message>
<message><source>A matrix needs at least one likelihood and one severity.</source><translation>マトリクスには頻度と深刻度が一つ以上必要です。</translation></message>
<message><source>From the ratings</source><translation>評価から作成</translation></message>
<message><source>Built from ratings as they were written.</source><translation>記載されていた評価から作成しました。</translation></message>
<message><source>“{unit}” is non-routine, and measures apply only to routine units.</source><translation>「{unit}」は非日常的です。対策は日常的ユニットにだけ適用されます。</translation></message>
<message><source>“{text}” is not a number of 0 or more. Type one such as 12 or 3.5e6.</source><translation>「{text}」は0以上の数ではありません。12 や 3.5e6 のように入力してください。</translation></message>
<message><source>“{first}” and “{second}” are of one unit, so they never occur together. Choose from another unit.</source><translation>「{first}」と「{second}」は同じユニットなので、もともと同時には起こりません。別のユニットから選んでください。</translation></message>
<message><source>“{first}” with “{second}” is already ruled out.</source><translation>「{first}」と「{second}」の組は既に除外されています。</translation></message>
<message><source>Several units have a guideword “{name}”. Put the unit first, as in “{example}”.</source><translation>ガイドワード「{name}」は複数のユニットにあります。「{example}」のようにユニットを先に書いてください。</translation></message>
<message><source>“{name}” is non-routine, so it stands alone. Choose a routine guideword.</source><translation>「{name}」は非日常的なので単独で扱います。日常的なガイドワードを選んでください。</translation></message>
<message><source>There is no guideword “{name}”. Type it in full, as in “{near}”.</source><translation>ガイドワード「{name}」はありません。「{near}」のように全体を入力してください。</translation></message>
<message><source>There is no guideword “{name}”. Type the name of one, or add it to a unit first.</source><translation>ガイドワード「{name}」はありません。既存の名前を入力するか、先にユニットに追加してください。</translation></message>
<message><source>A unit needs a name.</source><translation>ユニットには名前が必要です。</translation></message>
<message><source>There is already a unit “{name}”. Choose another name.</source><translation>ユニット「{name}」は既にあります。別の名前にしてください。</translation></message>
<message><source>A guideword needs a name.</source><translation>ガイドワードには名前が必要です。</translation></message>
<message><source>This unit already has a guideword “{name}”. Choose another name.</source><translation>このユニットには既にガイドワード「{name}」があります。別の名前にしてください。</translation></message>
<message><source>Route</source><translation>経路</translation></message>
<message><source>Internal</source><translation>内的</translation></message>
<message><source>External</source><translation>外的</translation></message>
<message><source>Crew</source><translation>乗組員</translation></message>
<message><source>Passengers</source><translation>旅客</translation></message>
<message><source>Public</source><translation>公衆</translation></message>
<message><source>No borders</source><translation>境界なし</translation></message>
<message><source>Given directly</source><translation>直接指定</translation></message>
<message><source>Economic method</source><translation>経済的重要性による方法</translation></message>
<message><source>Kaneko's method</source><translation>金湖の方法</translation></message>
<message><source>Fitted to the trees</source><translation>ツリーに当てはめ</translation></message>
<message><source>Fitted to the history</source><translation>実績に当てはめ</translation></message>
<message><source>Given</source><translation>指定</translation></message>
<message><source>The name “{name}” is in use. Choose another.</source><translation>名前「{name}」は使用中です。別の名前にしてください。</translation></message>
<message><source>A flow joins two different components or tasks. Choose another end.</source><translation>情報の流れは異なる構成要素またはタスクを結びます。別の端を選んでください。</translation></message>
<message><source>A change leads from one phase to another. Choose a different phase.</source><translation>移行は別のフェーズへ向かいます。異なるフェーズを選んでください。</translation></message>
<message><source>A task that has subtasks cannot become a subtask. Move them out first.</source><translation>サブタスクを持つタスクはサブタスクにできません。先にそれらを移してください。</translation></message>
<message><source>A subtask has no subtasks of its own. Choose a task.</source><translation>サブタスクにサブタスクは付けられません。タスクを選んでください。</translation></message>
<message><source>is not under a task of its own component</source><translation>が同じ構成要素のタスクの下にありません</translation></message>
<message><source>ends at a task of another component</source><translation>が別の構成要素のタスクで終わっています</translation></message>
<message><source>must name either a component or a task</source><translation>は構成要素かタスクの一方を指す必要があります</translation></message>
<message><source>is not the one subject of its node</source><translation>がノードの唯一の対象ではありません</translation></message>
<message><source>does not say what it is asked of</source><translation>に適用対象がありません</translation></message>
<message><source>There is no component or task “{name}”. Choose one from the list.</source><translation>構成要素またはタスク「{name}」はありません。一覧から選んでください。</translation></message>
<message><source>Several tasks are called “{name}”. Type it as “{full}”.</source><translation>「{name}」というタスクが複数あります。「{full}」と入力してください。</translation></message>
<message><source>There is no phase “{name}”. Add it under Phases first.</source><translation>フェーズ「{name}」はありません。先に「フェーズ」で追加してください。</translation></message>
<message><source>Person</source><translation>人</translation></message>
<message><source>On board</source><translation>船上</translation></message>
<message><source>Ashore</source><translation>陸上</translation></message>
<message><source>Give a number of trials from {low} to {high:,}.</source><translation>試行回数は {low} から {high:,} の間で指定してください。</translation></message>
<message><source>Give a seed from 0 to {high:,}.</source><translation>シードは 0 から {high:,} の間で指定してください。</translation></message>
<message><source>it has more than one set of sampling settings</source><translation>サンプリングの設定が複数あります</translation></message>
<message><source>its number of trials or its seed is out of range</source><translation>試行回数かシードが範囲外です</translation></message>
<message><source>Monte Carlo</source><translation>モンテカルロ</translation></message>
<message><source>Latin hypercube</source><translation>ラテン超方格</translation></message>
<message><source>“{text}” is not a status. Type one of: {choices}.</source><translation>「{text}」は状況ではありません。次のどれかを入力してください：{choices}。</translation></message>
<message><source>Risk</source><translation>リスク</translation></message>
<message><source>New column</source><translation>新しい列</translation></message>
<message><source>At least one column must stay visible.</source><translation>一つ以上の列を表示しておく必要があります。</translation></message>
<message><source>Only a column that you added can be deleted. Hide this one instead.</source><translation>削除できるのは追加した列だけです。この列は非表示にしてください。</translation></message>
<message><source>Type a number. To number everything afresh, use Renumber.</source><translation>番号を入力してください。すべて振り直すには「番号の振り直し」を使います。</translation></message>
<message><source>Number {number} is in use. Choose another.</source><translation>番号 {number} は使用中です。別の番号にしてください。</translation></message>
<message><source>{n} column lies past the last one. Paste further left, or add columns.</source><translation>{n} 列が最後の列からはみ出します。もっと左に貼り付けるか、列を追加してください。</translation></message>
<message><source>{n} columns lie past the last one. Paste further left, or add columns.</source><translation>{n} 列が最後の列からはみ出します。もっと左に貼り付けるか、列を追加してください。</translation></message>
<message><source>{n} row has no place to go. Paste higher up.</source><translation>{n}行が入りきりません。より上に貼り付けてください。</translation></message>
<message><source>{n} rows have no place to go. Paste higher up.</source><translation>{n}行が入りきりません。より上に貼り付けてください。</translation></message>
<message><source>Nothing was pasted. Row {row}, {column}: {error}</source><translation>何も貼り付けていません。{row}行目、{column}：{error}</translation></message>
<message><source>Open</source><translation>未着手</translation></message>
<message><source>In progress</source><translation>対応中</translation></message>
<message><source>Closed</source><translation>完了</translation></message>
<message><source>Rejected</source><translation>却下</translation></message>
<message><source>Response</source><translation>回答</translation></message>
<message><source>Close-out note</source><translation>完了時の記録</translation></message>
<message><source>Closed on</source><translation>完了日</translation></message>
<message><source>Closed by</source><translation>完了確認者</translation></message>
<message><source>Considered, no hazard</source><translation>検討済み、ハザードなし</translation></message>
<message><source>There is already a guideword “{name}”. Choose another name.</source><translation>ガイドワード「{name}」は既にあります。別の名前にしてください。</translation></message>
<message><source>The worksheet uses this guideword. Type a name, or delete the row.</source><translation>このガイドワードはワークシートで使われています。名前を入力するか、行を削除してください。</translation></message>
<message><source>“{guideword}” has hazards in this node. Move or delete them first.</source><translation>このノードの「{guideword}」にはハザードがあります。先に移動または削除してください。</translation></message>
<message><source>Keep or drop</source><translation>採否</translation></message>
<message><source>Reason for the override</source><translation>上書きの理由</translation></message>
<message><source>By the rules: {result}</source><translation>ルールでは：{result}</translation></message>
<message><source>By the rules</source><translation>ルールどおり</translation></message>
<message><source>Override</source><translation>上書き</translation></message>
<message><source>Type the reason for the override.</source><translation>上書きの理由を入力してください。</translation></message>
<message><source>Give the reason</source><translation>理由の入力</translation></message>
<message><source>Symbols are data points; lines are the medians of the updated fit.</source><translation>記号はデータ点、線は更新後の推定の中央値です。</translation></message>
<message><source>To see the updated fits, add a step that takes the accident records under Leak frequency.</source><translation>更新後の推定を見るには、「漏洩頻度」で事故記録を使う更新を追加してください。</translation></message>
<message><source>No fit is drawn for “{case}”. {fault}</source><translation>「{case}」の推定は描いていません。{fault}</translation></message>
<message><source>“{case}” gives no points.</source><translation>「{case}」にはデータ点がありません。</translation></message>
<message><source>Rests on stand-in numbers.</source><translation>仮の値に基づきます。</translation></message>
<message><source>Sensitivity of the leak frequency: {component}</source><translation>漏洩頻度の感度：{component}</translation></message>
<message><source>Leaks per component-year</source><translation>漏洩頻度（/個・年）</translation></message>
<message><source>Edit {noun}</source><translation>{noun}の編集</translation></message>
<message><source>Years covered</source><translation>対象年数</translation></message>
<message><source>Source of the records, years and facilities</source><translation>記録、年数、施設数の出典</translation></message>
<message><source>The records or the exposure are stand-ins</source><translation>記録または曝露量は仮の値</translation></message>
<message><source>Share the unknown among</source><translation>規模不明の配分先</translation></message>
<message><source>Edit the source</source><translation>出典の編集</translation></message>
<message><source>The unknown must be shared among at least one size. Tick another first.</source><translation>規模不明の配分先は一つ以上必要です。先に別の規模にチェックしてください。</translation></message>
<message><source>Edit the exposure</source><translation>曝露量の編集</translation></message>
<message><source>Import accident records</source><translation>事故記録のインポート</translation></message>
<message><source>Records added: {n}. Known already, and brought up to date: {m}.</source><translation>追加した記録：{n}件。既存で更新した記録：{m}件。</translation></message>
<message><source>&amp;Accidents</source><translation>事故件数(&amp;A)</translation></message>
<message><source>Show</source><translation>表示</translation></message>
<message><source>No rating</source><translation>判定なし</translation></message>
<message><source>Ra&amp;te</source><translation>判定(&amp;T)</translation></message>
<message><source>Sho&amp;w</source><translation>表示(&amp;W)</translation></message>
<message><source>These flow rates are stand-ins, for liquid ammonia at 1 MPa in a 25 mm bore. Type your own.</source><translation>この流量は、1 MPa、口径25 mmの液体アンモニアを想定した仮の値です。実際の値を入力してください。</translation></message>
<message><source>Without a component</source><translation>構成要素なし</translation></message>
<message><source>Overridden</source><translation>上書き済み</translation></message>
<message><source>All records</source><translation>すべての記録</translation></message>
<message><source>Records: {all:,}. Kept: {kept:,}. Counted: {counted:,}. To review: {open:,}.</source><translation>記録：{all:,}。採用：{kept:,}。集計対象：{counted:,}。要確認：{open:,}。</translation></message>
<message><source>The records or the exposure are stand-ins.</source><translation>記録または曝露量は仮の値です。</translation></message>
<message><source>A size comes from the hole and bore; else from words; else from the flow; else from the raters.</source><translation>規模は、孔径と口径、語句、流量、判定者の順に決めます。</translation></message>
<message><source>Rules</source><translation>ルール</translation></message>
<message><source>Review</source><translation>確認</translation></message>
<message><source>Data points</source><translation>データ点</translation></message>
<message><source>Sensitivity</source><translation>感度</translation></message>
<message><source>Turn a table of accident records, in Japanese or English, into leak frequencies by component and size. Import one, paste one with Ctrl+Shift+V, or type a record with Ctrl+R.</source><translation>日本語または英語の事故記録の表から、構成要素と規模ごとの漏洩頻度を求めます。インポートするか、Ctrl+Shift+V で貼り付けるか、Ctrl+R で入力してください。</translation></message>
<message><source>Import records…</source><translation>記録をインポート…</translation></message>
<message><source>Add the bundled rules</source><translation>付属のルールを追加</translation></message>
<message><source>&amp;Import records…</source><translation>記録をインポート(&amp;I)…</translation></message>
<message><source>&amp;Paste a table of records</source><translation>記録の表を貼り付け(&amp;P)</translation></message>
<message><source>New &amp;record</source><translation>新しい記録(&amp;R)</translation></message>
<message><source>Add the &amp;bundled rules</source><translation>付属のルールを追加(&amp;B)</translation></message>
<message><source>&amp;Change rater</source><translation>判定者を切り替え(&amp;C)</translation></message>
<message><source>Working as</source><translation>作業者</translation></message>
<message><source>Both, to settle</source><translation>両者（確定用）</translation></message>
<message><source>Records come here when the rules give them no size, or their words conflict.</source><translation>ルールで規模が決まらない記録や、語句が矛盾する記録がここに来ます。</translation></message>
<message><source>record to review</source><translation>確認する記録</translation></message>
<message><source>Left to rate: {n}. Press 1 to 5, or 0. The other's ratings are hidden.</source><translation>未判定：{n}件。1から5、または0を押してください。もう一人の判定は表示しません。</translation></message>
<message><source>The raters agree on {agreed} of {rated}.</source><translation>判定者は{rated}件中{agreed}件で一致しています。</translation></message>
<message><source>Cohen's kappa is {kappa}.</source><translation>Cohen の κ は{kappa}です。</translation></message>
<message><source>{n} disagreement is open.</source><translation>未解決の不一致が{n}件あります。</translation></message>
<message><source>{n} disagreements are open.</source><translation>未解決の不一致が{n}件あります。</translation></message>
<message><source>Rate the record</source><translation>記録の判定</translation></message>
<message><source>Measured</source><translation>測定値</translation></message>
<message><source>Your rating</source><translation>あなたの判定</translation></message>
<message><source>Hole {n} mm</source><translation>孔径{n} mm</translation></message>
<message><source>Bore {n} mm</source><translation>口径{n} mm</translation></message>
<message><source>Flow {n} kg/s</source><translation>流量{n} kg/s</translation></message>
<message><source>Its words name several components. Choose one below.</source><translation>語句が複数の構成要素に該当します。下で一つ選んでください。</translation></message>
<message><source>The raters disagree. Give the size that they settle on, and the reason.</source><translation>判定が一致しません。合意した規模と理由を入力してください。</translation></message>
<message><source>Component to plot</source><translation>図示する構成要素</translation></message>
<message><source>Fitting the cases…</source><translation>ケースを推定中…</translation></message>
<message><source>No record is counted yet.</source><translation>集計対象の記録はまだありません。</translation></message>
<message><source>The cases are not fitted yet. Wait, or calculate again.</source><translation>ケースはまだ推定されていません。待つか、再計算してください。</translation></message>
<message><source>accident record</source><translation>事故記録</translation></message>
<message><source>Type the component or the size that it gives.</source><translation>割り当てる構成要素または規模を入力してください。</translation></message>
<message><source>Words, separated by commas</source><translation>語句（コンマ区切り）</translation></message>
<message><source>word rule</source><translation>語句ルール</translation></message>
<message><source>Rules keep and drop records by their words, and give each a component and a size.</source><translation>ルールは語句で記録の採否を決め、構成要素と規模を割り当てます。</translation></message>
<message><source>Type how many one facility has; of pipe, how many metres.</source><translation>1施設あたりの数を入力してください。配管はメートル数です。</translation></message>
<message><source>Per facility</source><translation>施設あたり</translation></message>
<message><source>no point</source><translation>点なし</translation></message>
<message><source>In {n} component-years; stand-in</source><translation>{n} 個・年あたり（仮の値）</translation></message>
<message><source>In {n} component-years</source><translation>{n} 個・年あたり</translation></message>
<message><source>count</source><translation>件数</translation></message>
<message><source>No record is counted yet. Each needs a word that keeps it, and one that names its component.</source><translation>集計対象の記録はまだありません。採用の語句と、構成要素を示す語句が必要です。</translation></message>
<message><source>Unknown shared among</source><translation>規模不明の配分先</translation></message>
<message><source>sensitivity case</source><translation>感度ケース</translation></message>
<message><source>A case changes the sharing or the exposure. What it leaves blank is as in the base case.</source><translation>ケースでは配分や曝露量を変えます。空欄は基本ケースと同じです。</translation></message>
<message><source>…and {n} more.</source><translation>…ほか{n}件。</translation></message>
<message><source>Edit action</source><translation>アクションの編集</translation></message>
<message><source>&amp;Actions</source><translation>アクション(&amp;A)</translation></message>
<message><source>action</source><translation>アクション</translation></message>
<message><source>No actions to list. Type one beside its hazard in the worksheet, or clear the filter.</source><translation>表示するアクションがありません。ワークシートでハザードの横に入力するか、絞り込みを解除してください。</translation></message>
<message><source>Due date</source><translation>期限</translation></message>
<message><source>All owners</source><translation>すべての担当者</translation></message>
<message><source>To do</source><translation>未完了</translation></message>
<message><source>Any status</source><translation>すべての状況</translation></message>
<message><source>Any due date</source><translation>すべての期限</translation></message>
<message><source>Showing {shown:,} of {total:,} actions</source><translation>アクション{total:,}件中{shown:,}件を表示</translation></message>
<message><source>Actions: {total:,}    To do: {outstanding:,}    Overdue: {overdue:,}</source><translation>アクション：{total:,}    未完了：{outstanding:,}    期限超過：{overdue:,}</translation></message>
<message><source>&amp;Close out</source><translation>完了にする(&amp;C)</translation></message>
<message><source>Close out</source><translation>完了にする</translation></message>
<message><source>&amp;Show in the worksheet</source><translation>ワークシートで表示(&amp;S)</translation></message>
<message><source>Show in the worksheet</source><translation>ワークシートで表示</translation></message>
<message><source>Control o&amp;ption</source><translation>リスク制御オプション(&amp;P)</translation></message>
<message><source>Control option</source><translation>リスク制御オプション</translation></message>
<message><source>&amp;Filter and sort</source><translation>絞り込みと並べ替え(&amp;F)</translation></message>
<message><source>C&amp;lear filter</source><translation>絞り込みを解除(&amp;L)</translation></message>
<message><source>Clear filter</source><translation>絞り込みを解除</translation></message>
<message><source>A sheet for &amp;each owner…</source><translation>担当者ごとのシート(&amp;E)…</translation></message>
<message><source>A sheet for each owner…</source><translation>担当者ごとのシート…</translation></message>
<message><source>A sheet for this &amp;owner…</source><translation>この担当者のシート(&amp;O)…</translation></message>
<message><source>A sheet for this owner…</source><translation>この担当者のシート…</translation></message>
<message><source>Close action</source><translation>アクションの完了</translation></message>
<message><source>These control options lose their action: {names}. Undo brings it back.</source><translation>次のオプションからアクションがなくなります：{names}。「元に戻す」で復元できます。</translation></message>
<message><source>Add option</source><translation>オプションの追加</translation></message>
<message><source>Actions by owner</source><translation>担当者別アクション</translation></message>
<message><source>Excel workbook</source><translation>Excel ブック</translation></message>
<message><source>Exporting…</source><translation>エクスポート中…</translation></message>
<message><source>The export was cancelled.</source><translation>エクスポートを中止しました。</translation></message>
<message><source>Exported {path}</source><translation>{path} にエクスポートしました</translation></message>
<message><source>Worst risk</source><translation>最悪のリスク</translation></message>
<message><source>counts by owner</source><translation>担当者別の件数</translation></message>
<message><source>Finished</source><translation>終了</translation></message>
<message><source>Opens the HAZID Desktop window.</source><translation>HAZID Desktop のウィンドウを開きます。</translation></message>
<message><source>a .hazid file to open</source><translation>開く .hazid ファイル</translation></message>
<message><source>open a fresh copy of an example</source><translation>例題の新しいコピーを開きます</translation></message>
<message><source>Bow-tie</source><translation>ボウタイ</translation></message>
<message><source>Type part of a hazard's number or wording</source><translation>ハザードの番号や文言の一部を入力</translation></message>
<message><source>Stand-in value</source><translation>仮の値</translation></message>
<message><source>Wording</source><translation>文言</translation></message>
<message><source>Edit control</source><translation>管理策の編集</translation></message>
<message><source>Edit source</source><translation>出典の編集</translation></message>
<message><source>Probability of failing</source><translation>失敗確率</translation></message>
<message><source>Likelihood: {computed}</source><translation>頻度：{computed}</translation></message>
<message><source>Parameter: {name}</source><translation>パラメータ：{name}</translation></message>
<message><source>Top event</source><translation>頂上事象</translation></message>
<message><source>Its frequency comes from the fault tree.</source><translation>頻度はフォールトツリーから得られます。</translation></message>
<message><source>Put the safeguards on their lines, give the numbers, and make the trees.</source><translation>安全対策をラインに置き、数値を入力して、ツリーを作成します。</translation></message>
<message><source>It leads to the top event when every barrier on its line fails.</source><translation>ライン上のバリアがすべて失敗すると、頂上事象に至ります。</translation></message>
<message><source>It follows the top event when every barrier on its line fails.</source><translation>頂上事象の後、ライン上のバリアがすべて失敗すると起こります。</translation></message>
<message><source>Degradation factor</source><translation>劣化要因</translation></message>
<message><source>It shows wherever the safeguard is used, and is not quantified.</source><translation>この安全対策を使うすべての場所に表示されます。定量化はしません。</translation></message>
<message><source>Preventive barrier</source><translation>予防バリア</translation></message>
<message><source>Mitigating barrier</source><translation>緩和バリア</translation></message>
<message><source>Its wording and number hold on every line that it stands on.</source><translation>文言と数値は、置かれたすべてのラインで共通です。</translation></message>
<message><source>Its wording and number hold in all {n} hazards that share it.</source><translation>文言と数値は、共有する{n}件のハザードすべてで共通です。</translation></message>
<message><source>Drag it to a line, or press Alt+Left or Alt+Right.</source><translation>ラインへドラッグするか、Alt+Left または Alt+Right を押してください。</translation></message>
<message><source>Mark stand-in</source><translation>仮の値の指定</translation></message>
<message><source>fails {probability}</source><translation>失敗 {probability}</translation></message>
<message><source>{frequency} per year</source><translation>{frequency} /年</translation></message>
<message><source>Not on a line, so not in the trees</source><translation>ライン上にないため、ツリーに含まれません</translation></message>
<message><source>Safeguards not yet on a line</source><translation>ラインに未配置の安全対策</translation></message>
<message><source>Preventive barriers</source><translation>予防バリア</translation></message>
<message><source>Mitigating barriers</source><translation>緩和バリア</translation></message>
<message><source>≠ The risk rests on the computed likelihood, which is not the one that the workshop judged.</source><translation>≠ リスクは計算による頻度に基づき、会議の判断とは異なります。</translation></message>
<message><source>Where a barrier first appears: what can defeat it (shaded), and the control. Not quantified.</source><translation>バリアの初出位置に、それを無効にする要因（網掛け）と管理策を示します。定量化はしません。</translation></message>
<message><source>* Rests on stand-in values.</source><translation>* 仮の値に基づきます。</translation></message>
<message><source>The computed frequencies are those of the trees, which lack some changes to this bow-tie.</source><translation>計算による頻度はツリーのもので、このボウタイの変更の一部が入っていません。</translation></message>
<message><source>Edit degradation factor</source><translation>劣化要因の編集</translation></message>
<message><source>Type its wording, or press Esc and then Del to remove it.</source><translation>文言を入力してください。取り除くには Esc、Del の順に押します。</translation></message>
<message><source>Edit bow-tie</source><translation>ボウタイの編集</translation></message>
<message><source>Set frequency</source><translation>頻度の設定</translation></message>
<message><source>Set probability</source><translation>確率の設定</translation></message>
<message><source>Probability of failing, a parameter, or P(gate)</source><translation>失敗確率、パラメータ、または P(ゲート)</translation></message>
<message><source>Add cause</source><translation>原因を追加</translation></message>
<message><source>Add consequence</source><translation>結果を追加</translation></message>
<message><source>The new cause</source><translation>新しい原因</translation></message>
<message><source>The new consequence</source><translation>新しい結果</translation></message>
<message><source>The new barrier on this line</source><translation>このラインの新しいバリア</translation></message>
<message><source>The new safeguard, not yet on a line</source><translation>新しい安全対策（ライン未配置）</translation></message>
<message><source>Add barrier</source><translation>バリアを追加</translation></message>
<message><source>Add degradation factor</source><translation>劣化要因を追加</translation></message>
<message><source>What can defeat this barrier</source><translation>このバリアを無効にしうるもの</translation></message>
<message><source>Move barrier</source><translation>バリアの移動</translation></message>
<message><source>Place barrier</source><translation>バリアの配置</translation></message>
<message><source>Take barrier off</source><translation>バリアを外す</translation></message>
<message><source>Move line</source><translation>ラインの移動</translation></message>
<message><source>Move degradation factor</source><translation>劣化要因の移動</translation></message>
<message><source>Delete degradation factor</source><translation>劣化要因の削除</translation></message>
<message><source>Delete from the hazard</source><translation>ハザードから削除</translation></message>
<message><source>Delete safeguard</source><translation>安全対策の削除</translation></message>
<message><source>Changes offered to the trees</source><translation>ツリーへの変更の提案</translation></message>
<message><source>Offered changes</source><translation>変更の提案</translation></message>
<message><source>&amp;Accept</source><translation>反映(&amp;A)</translation></message>
<message><source>&amp;Decline</source><translation>見送る(&amp;D)</translation></message>
<message><source>Accept a&amp;ll</source><translation>すべて反映(&amp;L)</translation></message>
<message><source>Decli&amp;ne all</source><translation>すべて見送る(&amp;N)</translation></message>
<message><source>&amp;Close</source><translation>閉じる(&amp;C)</translation></message>
<message><source>The bow-tie has changed since its trees were made. The trees change only by what you accept.</source><translation>ツリーの作成後にボウタイが変更されました。ツリーには、反映を選んだものだけが入ります。</translation></message>
<message><source>Accept changes to the trees</source><translation>ツリーへの変更の反映</translation></message>
<message><source>Decline changes to the trees</source><translation>ツリーへの変更の見送り</translation></message>
<message><source>Declined: {change}</source><translation>見送り：{change}</translation></message>
<message><source>&amp;Bow-tie</source><translation>ボウタイ(&amp;B)</translation></message>
<message><source>Review…</source><translation>確認…</translation></message>
<message><source>A bow-tie shows one hazard of the worksheet with its causes, its consequences and the barriers between them. From it come a fault tree and an event tree.</source><translation>ボウタイは、ワークシートの一つのハザードを、原因、結果、その間のバリアとともに示します。ここからフォールトツリーとイベントツリーを作れます。</translation></message>
<message><source>Add a hazard</source><translation>ハザードを追加</translation></message>
<message><source>&amp;Zoom and pictures</source><translation>ズームと画像(&amp;Z)</translation></message>
<message><source>&amp;Solving</source><translation>計算(&amp;S)</translation></message>
<message><source>Make the trees</source><translation>ツリーを作成</translation></message>
<message><source>Made the fault tree and the event tree “{name}”.</source><translation>フォールトツリーとイベントツリー「{name}」を作成しました。</translation></message>
<message><source>{n} safeguard is on no line, and was left out.</source><translation>ラインにない安全対策{n}件は含めていません。</translation></message>
<message><source>{n} safeguards are on no line, and were left out.</source><translation>ラインにない安全対策{n}件は含めていません。</translation></message>
<message><source>No change is waiting for the trees.</source><translation>ツリーへの反映を待つ変更はありません。</translation></message>
<message><source>Previous</source><translation>前へ</translation></message>
<message><source>Next</source><translation>次へ</translation></message>
<message><source>Add hazard</source><translation>ハザードを追加</translation></message>
<message><source>This bow-tie has trees already. Make new ones? The present trees stay in the study, but the bow-tie and the consequences' likelihoods will be linked to the new ones.</source><translation>このボウタイには既にツリーがあります。新しく作成しますか？今のツリーはスタディに残りますが、ボウタイと結果の頻度は新しいツリーにリンクされます。</translation></message>
<message><source>This bow-tie has no such tree. Make the trees first.</source><translation>このボウタイにそのツリーはありません。先にツリーを作成してください。</translation></message>
<message><source>The trees are not solved yet. Wait for their numbers.</source><translation>ツリーはまだ計算されていません。数値が出るまでお待ちください。</translation></message>
<message><source>Bow-tie {number}</source><translation>ボウタイ {number}</translation></message>
<message><source>Add &amp;cause</source><translation>原因を追加(&amp;C)</translation></message>
<message><source>+ Cause</source><translation>+ 原因</translation></message>
<message><source>Add &amp;barrier</source><translation>バリアを追加(&amp;B)</translation></message>
<message><source>+ Barrier</source><translation>+ バリア</translation></message>
<message><source>Add conse&amp;quence</source><translation>結果を追加(&amp;Q)</translation></message>
<message><source>+ Consequence</source><translation>+ 結果</translation></message>
<message><source>Add de&amp;gradation factor</source><translation>劣化要因を追加(&amp;G)</translation></message>
<message><source>+ Degradation</source><translation>+ 劣化要因</translation></message>
<message><source>Type its &amp;number</source><translation>数値を入力(&amp;N)</translation></message>
<message><source>Move &amp;left</source><translation>左へ移動(&amp;L)</translation></message>
<message><source>Move &amp;right</source><translation>右へ移動(&amp;R)</translation></message>
<message><source>Move &amp;up</source><translation>上へ移動(&amp;U)</translation></message>
<message><source>Move &amp;down</source><translation>下へ移動(&amp;D)</translation></message>
<message><source>&amp;Put on every cause's line</source><translation>すべての原因のラインに置く(&amp;P)</translation></message>
<message><source>Put on ever&amp;y consequence's line</source><translation>すべての結果のラインに置く(&amp;Y)</translation></message>
<message><source>Take &amp;off the line</source><translation>ラインから外す(&amp;O)</translation></message>
<message><source>Delete safeguard from the h&amp;azard</source><translation>安全対策をハザードから削除(&amp;A)</translation></message>
<message><source>&amp;Make the trees</source><translation>ツリーを作成(&amp;M)</translation></message>
<message><source>Make trees</source><translation>ツリー作成</translation></message>
<message><source>Re&amp;view offered changes…</source><translation>変更の提案を確認(&amp;V)…</translation></message>
<message><source>Go to the &amp;fault tree</source><translation>フォールトツリーへ移動(&amp;F)</translation></message>
<message><source>Go to the &amp;event tree</source><translation>イベントツリーへ移動(&amp;E)</translation></message>
<message><source>Show in the &amp;worksheet</source><translation>ワークシートで表示(&amp;W)</translation></message>
<message><source>F&amp;ind a hazard</source><translation>ハザードを検索(&amp;I)</translation></message>
<message><source>Previous &amp;hazard</source><translation>前のハザード(&amp;H)</translation></message>
<message><source>Ne&amp;xt hazard</source><translation>次のハザード(&amp;X)</translation></message>
<message><source>Only the {n} results that change most are plotted, of {all}.</source><translation>{all} 件の結果のうち、変化の大きい {n} 件だけを図示しています。</translation></message>
<message><source>Cases compared: {name}</source><translation>ケースの比較: {name}</translation></message>
<message><source>&amp;Cases</source><translation>ケース(&amp;C)</translation></message>
<message><source>Solving the cases…</source><translation>ケースを計算中…</translation></message>
<message><source>Forget the change</source><translation>変更を破棄</translation></message>
<message><source>A case is a named set of changed parameters, such as fog or a better detector. The study's results are worked out for every case and compared with the base, which stays as it is.</source><translation>ケースは、霧や高性能な検知器のように、パラメータの変更の組に名前を付けたものです。ケースごとに結果を計算し、基本と比較します。基本は変わりません。</translation></message>
<message><source>Add a case</source><translation>ケースを追加</translation></message>
<message><source>Type a new value, or one such as name * 0.5. A blank cell keeps the base.</source><translation>新しい値か、名前 * 0.5 のような式を入力します。空欄は基本のままです。</translation></message>
<message><source>Changes</source><translation>変更内容</translation></message>
<message><source>The ratio is to the base.</source><translation>比は基本に対する値です。</translation></message>
<message><source>Add case</source><translation>ケースを追加</translation></message>
<message><source>Duplicate case</source><translation>ケースを複製</translation></message>
<message><source>Delete case</source><translation>ケースを削除</translation></message>
<message><source>Deleted case “{name}”. Undo brings it back.</source><translation>ケース「{name}」を削除しました。「元に戻す」で復元できます。</translation></message>
<message><source>Make case the base</source><translation>ケースを基本にする</translation></message>
<message><source>“{name}” is now the base. The old base is kept as “{kept}”.</source><translation>「{name}」を基本にしました。以前の基本は「{kept}」として残してあります。</translation></message>
<message><source>Forget change</source><translation>変更の破棄</translation></message>
<message><source>There is no result to draw yet. Wait, or mend what the page says.</source><translation>図示する結果がまだありません。待つか、ページの指摘を修正してください。</translation></message>
<message><source>&amp;Add case</source><translation>ケースを追加(&amp;A)</translation></message>
<message><source>+ Case</source><translation>+ ケース</translation></message>
<message><source>Du&amp;plicate case</source><translation>ケースを複製(&amp;P)</translation></message>
<message><source>Duplicate</source><translation>複製</translation></message>
<message><source>&amp;Delete case</source><translation>ケースを削除(&amp;D)</translation></message>
<message><source>Move &amp;earlier</source><translation>前へ移動(&amp;E)</translation></message>
<message><source>Move &amp;later</source><translation>後へ移動(&amp;L)</translation></message>
<message><source>Make it the &amp;base</source><translation>基本にする(&amp;B)</translation></message>
<message><source>Make it the base</source><translation>基本にする</translation></message>
<message><source>&amp;Forget the change of a deleted parameter</source><translation>削除されたパラメータの変更を破棄(&amp;F)</translation></message>
<message><source>&amp;Only changed parameters</source><translation>変更したパラメータのみ(&amp;O)</translation></message>
<message><source>Only changed</source><translation>変更のみ</translation></message>
<message><source>case</source><translation>ケース</translation></message>
<message><source>A case changes parameters. Name a number under Parameters, and use the name in a tree.</source><translation>ケースはパラメータを変更します。「パラメータ」で数値に名前を付け、ツリーで使ってください。</translation></message>
<message><source>change</source><translation>変更</translation></message>
<message><source>Ratio</source><translation>比</translation></message>
<message><source>result</source><translation>計算結果</translation></message>
<message><source>End states, top gates and computed likelihoods are compared here, once the study has a tree.</source><translation>ツリーができると、終状態、頂上ゲート、計算による頻度をここで比較します。</translation></message>
<message><source>Groups with fewer deaths that are not drawn: {n}.</source><translation>死者数が少なく図示していないグループ：{n}。</translation></message>
<message><source>All accidents</source><translation>すべての事故</translation></message>
<message><source>A: {name}</source><translation>A：{name}</translation></message>
<message><source>B: {name}</source><translation>B：{name}</translation></message>
<message><source>F-N curves compared</source><translation>F-N 曲線の比較</translation></message>
<message><source>The F-N curve will show here, once the accidents and the exposure give it.</source><translation>事故と曝露量が揃うと、F-N 曲線をここに表示します。</translation></message>
<message><source>{name}: no deaths, upper limit</source><translation>{name}：死者なし、上限</translation></message>
<message><source>Shaded: 95% limits.</source><translation>網掛けは95%信頼限界です。</translation></message>
<message><source>The numbers are stand-ins.</source><translation>数値は仮の値です。</translation></message>
<message><source>Deaths, N</source><translation>死者数 N</translation></message>
<message><source>Frequency of N or more</source><translation>N 人以上の頻度</translation></message>
<message><source>Import a fleet list</source><translation>船舶リストのインポート</translation></message>
<message><source>Import accidents</source><translation>事故のインポート</translation></message>
<message><source>Reading the table…</source><translation>表を読み込み中…</translation></message>
<message><source>Paste</source><translation>貼り付け</translation></message>
<message><source>{n} row was added.</source><translation>{n}行を追加しました。</translation></message>
<message><source>{n} rows were added.</source><translation>{n}行を追加しました。</translation></message>
<message><source>Hi&amp;story</source><translation>履歴(&amp;S)</translation></message>
<message><source>Find the risk that past accidents show: their frequency, the potential loss of life (PLL) and the F-N curve, with confidence limits. Import a table with a row for each accident, or type one. Then give the exposure, or derive it from a fleet list.</source><translation>過去の事故から、頻度、潜在的人命損失（PLL）、F-N 曲線を信頼限界付きで求めます。1行1事故の表をインポートまたは入力し、曝露量を入力するか船舶リストから求めてください。</translation></message>
<message><source>Add a history</source><translation>実績を追加</translation></message>
<message><source>Comparison</source><translation>比較</translation></message>
<message><source>Add &amp;history</source><translation>実績の追加(&amp;H)</translation></message>
<message><source>+ History</source><translation>+ 実績</translation></message>
<message><source>&amp;Import accidents…</source><translation>事故をインポート(&amp;I)…</translation></message>
<message><source>Import accidents…</source><translation>事故をインポート…</translation></message>
<message><source>Import a &amp;fleet list…</source><translation>船舶リストをインポート(&amp;F)…</translation></message>
<message><source>Import fleet list…</source><translation>船舶リストをインポート…</translation></message>
<message><source>&amp;Paste a table at the end</source><translation>末尾に表を貼り付け(&amp;P)</translation></message>
<message><source>&amp;Move up</source><translation>上へ移動(&amp;M)</translation></message>
<message><source>Add a &amp;column…</source><translation>列を追加(&amp;C)…</translation></message>
<message><source>+ Column…</source><translation>+ 列…</translation></message>
<message><source>&amp;Rename the column…</source><translation>列の名前を変更(&amp;R)…</translation></message>
<message><source>De&amp;lete the column</source><translation>列を削除(&amp;L)</translation></message>
<message><source>Edit history</source><translation>実績の編集</translation></message>
<message><source>One row for each accident: type, paste or import them.
With none, you get an upper limit.</source><translation>1行に1事故を入力、貼り付け、またはインポートします。
事故がなければ上限が得られます。</translation></message>
<message><source>accident</source><translation>事故</translation></message>
<message><source>Exposure from</source><translation>曝露量の求め方</translation></message>
<message><source>Exposure, such as ship-years</source><translation>曝露量（隻・年など）</translation></message>
<message><source>Period from</source><translation>期間の開始</translation></message>
<message><source>To the end of</source><translation>期間の終了</translation></message>
<message><source>Persons on board, for individual risk</source><translation>乗船者数（個人リスク用）</translation></message>
<message><source>Fleet list: {name}</source><translation>船舶リスト：{name}</translation></message>
<message><source>A number that I give</source><translation>数値を入力する</translation></message>
<message><source>Give years or months, as 1990 or 2014-06. Blank persons come from the fleet list.</source><translation>1990 や 2014-06 のように年か月を入力します。乗船者数が空欄なら船舶リストから求めます。</translation></message>
<message><source>The period is optional here. Accidents are checked against it.</source><translation>期間は省略できます。指定すると事故の日付を照合します。</translation></message>
<message><source>Group by</source><translation>グループ化</translation></message>
<message><source>Years in a period</source><translation>1期間の年数</translation></message>
<message><source>Each group has the whole exposure</source><translation>各グループが全曝露量を持つ</translation></message>
<message><source>Nothing</source><translation>なし</translation></message>
<message><source>Period</source><translation>期間</translation></message>
<message><source>{n}-year periods</source><translation>{n}年ごと</translation></message>
<message><source>Rates are per unit of exposure.</source><translation>率は単位曝露量あたりです。</translation></message>
<message><source>Compare A</source><translation>比較 A</translation></message>
<message><source>with B</source><translation>比較 B</translation></message>
<message><source>Nothing yet</source><translation>未選択</translation></message>
<message><source>Choose another history or a group, for Welch's test at each N.</source><translation>別の実績かグループを選ぶと、各 N で Welch の検定を行います。</translation></message>
<message><source>One row for each ship. A year or a month will do for a date.</source><translation>1行に1隻です。日付は年か月でも構いません。</translation></message>
<message><source>ship</source><translation>船舶</translation></message>
<message><source>Delete {noun}</source><translation>{noun}の削除</translation></message>
<message><source>Add a column</source><translation>列を追加</translation></message>
<message><source>Add column</source><translation>列の追加</translation></message>
<message><source>Rename the column</source><translation>列名の変更</translation></message>
<message><source>Rename column</source><translation>列名の変更</translation></message>
<message><source>Delete column</source><translation>列の削除</translation></message>
<message><source>Choose the history or the fleet list first, or add one.</source><translation>先に実績か船舶リストを選ぶか、追加してください。</translation></message>
<message><source>history</source><translation>実績</translation></message>
<message><source>Ships</source><translation>船舶</translation></message>
<message><source>A fleet list gives the exposure from build and scrap dates. Type a name, or import one.</source><translation>船舶リストは、建造と解撤の日付から曝露量を求めます。名前を入力するか、インポートしてください。</translation></message>
<message><source>fleet list</source><translation>船舶リスト</translation></message>
<message><source>Change the whole exposure under Accidents.</source><translation>全体の曝露量は「事故件数」のタブで変更します。</translation></message>
<message><source>95% limits</source><translation>95%信頼限界</translation></message>
<message><source>95% by χ²</source><translation>95%（χ²）</translation></message>
<message><source>95% by bootstrap</source><translation>95%（ブートストラップ）</translation></message>
<message><source>F(N)</source><translation>F(N)</translation></message>
<message><source>point of the F-N curve</source><translation>F-N 曲線の点</translation></message>
<message><source>Welch's test</source><translation>Welch の検定</translation></message>
<message><source>{mark} rests on stand-ins.</source><translation>{mark} は仮の値に基づきます。</translation></message>
<message><source>Click or press Enter to open it large.</source><translation>クリックまたは Enter で拡大表示します。</translation></message>
<message><source>Attach a drawing</source><translation>図面を添付</translation></message>
<message><source>Attach or remove drawings</source><translation>図面の添付と解除</translation></message>
<message><source>From &amp;files…</source><translation>ファイルから(&amp;F)…</translation></message>
<message><source>&amp;Paste a picture</source><translation>画像を貼り付け(&amp;P)</translation></message>
<message><source>Page {page}</source><translation>{page}ページ</translation></message>
<message><source>Attach drawing</source><translation>図面の添付</translation></message>
<message><source>Remove drawing from node</source><translation>ノードから図面を外す</translation></message>
<message><source>{name} could not be added: {reason}</source><translation>{name} を追加できませんでした：{reason}</translation></message>
<message><source>Reading drawings…</source><translation>図面を読み込み中…</translation></message>
<message><source>Add drawing</source><translation>図面の追加</translation></message>
<message><source>The clipboard holds no picture. Copy a picture or a drawing's file first.</source><translation>クリップボードに画像がありません。先に画像か図面のファイルをコピーしてください。</translation></message>
<message><source>Pasted picture</source><translation>貼り付けた画像</translation></message>
<message><source>it is empty. Get a new copy.</source><translation>空のファイルです。新しいコピーを入手してください。</translation></message>
<message><source>it is larger than {n} MB. Save only the pages that you need.</source><translation>{n} MBを超えています。必要なページだけを保存してください。</translation></message>
<message><source>it is not a PDF, PNG, JPEG, BMP, GIF, TIFF or SVG file. Save or print it as PDF first.</source><translation>PDF、PNG、JPEG、BMP、GIF、TIFF、SVG のどれでもありません。先に PDF として保存または印刷してください。</translation></message>
<message><source>&amp;Drawing</source><translation>図面(&amp;D)</translation></message>
<message><source>Keep the drawings that the workshop looks at inside the study, and show each beside its nodes. Add PDF files or pictures, or paste a picture with Ctrl+Shift+V.</source><translation>会議で見る図面をスタディの中に保存し、関係するノードの横に表示します。PDF や画像を追加するか、Ctrl+Shift+V で画像を貼り付けてください。</translation></message>
<message><source>Add drawings…</source><translation>図面を追加…</translation></message>
<message><source>&amp;Add drawings…</source><translation>図面を追加(&amp;A)…</translation></message>
<message><source>+ Drawing</source><translation>+ 図面</translation></message>
<message><source>&amp;Replace with a newer file…</source><translation>新しいファイルに差し替え(&amp;R)…</translation></message>
<message><source>Replace</source><translation>置換</translation></message>
<message><source>&amp;Save a copy…</source><translation>コピーを保存(&amp;S)…</translation></message>
<message><source>Save a copy</source><translation>コピーを保存</translation></message>
<message><source>&amp;Delete drawing</source><translation>図面を削除(&amp;D)</translation></message>
<message><source>Delete</source><translation>削除</translation></message>
<message><source>Number</source><translation>番号</translation></message>
<message><source>drawing</source><translation>図面</translation></message>
<message><source>This page beside node</source><translation>このページを表示するノード</translation></message>
<message><source>Pages</source><translation>ページ</translation></message>
<message><source>The worksheet's nodes show here. Tick those that this page belongs to.</source><translation>ワークシートのノードがここに並びます。このページに関係するものにチェックしてください。</translation></message>
<message><source>node's drawings</source><translation>ノードの図面</translation></message>
<message><source>Add drawings</source><translation>図面の追加</translation></message>
<message><source>Replace with a newer file</source><translation>新しいファイルに差し替え</translation></message>
<message><source>Replace drawing</source><translation>図面の差し替え</translation></message>
<message><source>The new file has fewer pages. These nodes now show its last: {nodes}.</source><translation>新しいファイルはページが少ないため、次のノードには最後のページを表示します：{nodes}。</translation></message>
<message><source>Replaced, with its nodes kept. Type the new revision.</source><translation>ノードはそのままで差し替えました。新しい改訂番号を入力してください。</translation></message>
<message><source>Saved {name}.</source><translation>{name} を保存しました。</translation></message>
<message><source>Delete drawing</source><translation>図面を削除</translation></message>
<message><source>Deleted drawing “{name}”. Undo brings it back.</source><translation>図面「{name}」を削除しました。「元に戻す」で復元できます。</translation></message>
<message><source>it is damaged or incomplete. Get a new copy, or save it again from the program that made it.</source><translation>壊れているか不完全です。新しいコピーを入手するか、作成したプログラムで保存し直してください。</translation></message>
<message><source>it is protected by a password. Use a copy that opens without one.</source><translation>パスワードで保護されています。パスワードなしで開けるコピーを使ってください。</translation></message>
<message><source>it has more than {n} million pixels. Save it at a lower resolution.</source><translation>{n}メガピクセルを超えています。解像度を下げて保存してください。</translation></message>
<message><source>it is not an SVG drawing that can be read. Save it again as PDF or PNG.</source><translation>読み込める SVG ではありません。PDF か PNG で保存し直してください。</translation></message>
<message><source>it needs “{link}”, which is not a picture inside it. Embed its pictures, or save it as PDF.</source><translation>内部の画像ではない「{link}」を必要とします。画像を埋め込むか、PDF で保存してください。</translation></message>
<message><source>Opening…</source><translation>開いています…</translation></message>
<message><source>{name} cannot be shown: {reason}</source><translation>{name} を表示できません：{reason}</translation></message>
<message><source>Page</source><translation>ページ</translation></message>
<message><source>of {n}</source><translation>/ {n}</translation></message>
<message><source>Zoom &amp;in</source><translation>拡大(&amp;I)</translation></message>
<message><source>Zoom &amp;out</source><translation>縮小(&amp;O)</translation></message>
<message><source>Fit to &amp;window</source><translation>ウィンドウに合わせる(&amp;W)</translation></message>
<message><source>Fit</source><comment>to the window</comment><translation>全体</translation></message>
<message><source>Ro&amp;tate</source><translation>回転(&amp;T)</translation></message>
<message><source>Rotate</source><translation>回転</translation></message>
<message><source>Ne&amp;xt page</source><translation>次のページ(&amp;X)</translation></message>
<message><source>Pre&amp;vious page</source><translation>前のページ(&amp;V)</translation></message>
<message><source>Rotate drawing</source><translation>図面の回転</translation></message>
<message><source>Add a heading</source><translation>ヘディングを追加</translation></message>
<message><source>Click + to fork here.</source><translation>+ をクリックするとここで分岐します。</translation></message>
<message><source>Plain multiplication would give {value}.</source><translation>単純に掛けると {value} になります。</translation></message>
<message><source>outcome</source><translation>結果</translation></message>
<message><source>On all paths</source><translation>すべての経路</translation></message>
<message><source>Forks need not add up to 1</source><translation>分岐の合計が1でなくてもよい</translation></message>
<message><source>For a tree in which only the paths of interest are drawn</source><translation>関心のある経路だけを描くツリー用</translation></message>
<message><source>Probability on this path</source><translation>この経路での確率</translation></message>
<message><source>End state, or → and a tree</source><translation>終状態、または → とツリー名</translation></message>
<message><source>Describe heading</source><translation>ヘディングの説明</translation></message>
<message><source>Set unit</source><translation>単位の設定</translation></message>
<message><source>Holds on every path</source><translation>すべての経路で成立</translation></message>
<message><source>Describe tree</source><translation>ツリーの説明</translation></message>
<message><source>Tree</source><translation>ツリー</translation></message>
<message><source>Edit tree</source><translation>ツリーの編集</translation></message>
<message><source>(no end state yet)</source><translation>（終状態未設定）</translation></message>
<message><source>By transfer</source><translation>移行による</translation></message>
<message><source>{n} sequence, collapsed</source><translation>シーケンス{n}個（折りたたみ中）</translation></message>
<message><source>{n} sequences, collapsed</source><translation>シーケンス{n}個（折りたたみ中）</translation></message>
<message><source>Totals by end state</source><translation>終状態別の合計</translation></message>
<message><source>⚠ This tree has errors. Unknown results show as “?”.</source><translation>⚠ このツリーにはエラーがあります。不明な結果は「?」で示します。</translation></message>
<message><source>* Rests on stand-in values: {names}</source><translation>* 仮の値に基づきます：{names}</translation></message>
<message><source>◆ This path has a probability of its own.</source><translation>◆ この経路には独自の確率があります。</translation></message>
<message><source>≠ Not the plain product of its headings, because their fault trees share events.</source><translation>≠ フォールトツリーが事象を共有するため、ヘディングの単純な積ではありません。</translation></message>
<message><source>A probability from a fault tree is shown given the path before it.</source><translation>フォールトツリーによる確率は、手前の経路を条件とする値です。</translation></message>
<message><source>Add heading</source><translation>ヘディングを追加</translation></message>
<message><source>Move heading</source><translation>ヘディングの移動</translation></message>
<message><source>Delete heading</source><translation>ヘディングを削除</translation></message>
<message><source>Deleted “{name}”. At each of its forks the longest branch stays. Undo brings it back.</source><translation>「{name}」を削除しました。各分岐点では最も長い枝が残ります。「元に戻す」で復元できます。</translation></message>
<message><source>Move down to a path first, then fork it.</source><translation>先に下の経路へ移動してから分岐してください。</translation></message>
<message><source>This branch has no heading left to fork at. Add a heading first.</source><translation>この枝には分岐できるヘディングが残っていません。先にヘディングを追加してください。</translation></message>
<message><source>Fork</source><translation>分岐</translation></message>
<message><source>Add outcome</source><translation>結果を追加</translation></message>
<message><source>Prune</source><translation>枝刈り</translation></message>
<message><source>Delete branch</source><translation>枝を削除</translation></message>
<message><source>Use on every path</source><translation>すべての経路で使う</translation></message>
<message><source>There is no other tree to transfer to. Add one first.</source><translation>移行先となる他のツリーがありません。先に追加してください。</translation></message>
<message><source>Copied all that follows this branch.</source><translation>この枝から先をすべてコピーしました。</translation></message>
<message><source>Cut branch</source><translation>枝の切り取り</translation></message>
<message><source>Paste branch</source><translation>枝の貼り付け</translation></message>
<message><source>Pasted in place of {n} sequences. Undo brings them back.</source><translation>{n}個のシーケンスと置き換えて貼り付けました。「元に戻す」で復元できます。</translation></message>
<message><source>Rename tree</source><translation>ツリー名の変更</translation></message>
<message><source>Name initiating event</source><translation>起因事象の名前の設定</translation></message>
<message><source>Set condition</source><translation>条件の設定</translation></message>
<message><source>Rename heading</source><translation>ヘディング名の変更</translation></message>
<message><source>Rename outcome</source><translation>結果の名前を変更</translation></message>
<message><source>Set end state</source><translation>終状態の設定</translation></message>
<message><source>What the other outcomes leave.</source><translation>他の結果の残りです。</translation></message>
<message><source>No fault tree has a gate or event “{name}”.</source><translation>ゲートまたは事象「{name}」はどのフォールトツリーにもありません。</translation></message>
<message><source>Solved from the fault trees.</source><translation>フォールトツリーから計算します。</translation></message>
<message><source>Move down to a branch first.</source><translation>先に下の枝へ移動してください。</translation></message>
<message><source>&amp;Tree</source><translation>ツリー(&amp;T)</translation></message>
<message><source>An event tree follows one initiating event through the questions that decide how it ends, and gives the frequency of each end.</source><translation>イベントツリーは、一つの起因事象から、結末を左右する問いを順にたどり、それぞれの結末の頻度を求めます。</translation></message>
<message><source>Add an event tree</source><translation>イベントツリーを追加</translation></message>
<message><source>Add event tree</source><translation>イベントツリーの追加</translation></message>
<message><source>The tree is not solved yet. Wait for its numbers.</source><translation>ツリーはまだ計算されていません。数値が出るまでお待ちください。</translation></message>
<message><source>Duplicate tree</source><translation>ツリーを複製</translation></message>
<message><source>Delete tree</source><translation>ツリーを削除</translation></message>
<message><source>New &amp;tree</source><translation>新しいツリー(&amp;T)</translation></message>
<message><source>+ Tree</source><translation>+ ツリー</translation></message>
<message><source>Add &amp;heading</source><translation>ヘディングを追加(&amp;H)</translation></message>
<message><source>+ Heading</source><translation>+ ヘディング</translation></message>
<message><source>Move heading &amp;left</source><translation>ヘディングを左へ(&amp;L)</translation></message>
<message><source>Move heading &amp;right</source><translation>ヘディングを右へ(&amp;R)</translation></message>
<message><source>&amp;Fork</source><translation>分岐(&amp;F)</translation></message>
<message><source>&amp;Add outcome to the fork</source><translation>分岐点に結果を追加(&amp;A)</translation></message>
<message><source>+ Outcome</source><translation>+ 結果</translation></message>
<message><source>Re&amp;name outcome</source><translation>結果の名前を変更(&amp;N)</translation></message>
<message><source>Use these probabilities on &amp;every path</source><translation>この確率をすべての経路で使う(&amp;E)</translation></message>
<message><source>&amp;Prune what follows</source><translation>この先を枝刈り(&amp;P)</translation></message>
<message><source>&amp;Delete branch</source><translation>枝を削除(&amp;D)</translation></message>
<message><source>Trans&amp;fer to another tree</source><translation>別のツリーへ移行(&amp;F)</translation></message>
<message><source>Transfer</source><translation>移行</translation></message>
<message><source>&amp;Go to its transfer or its gate</source><translation>移行先またはゲートへ移動(&amp;G)</translation></message>
<message><source>&amp;Collapse or expand</source><translation>折りたたむ／展開する(&amp;C)</translation></message>
<message><source>Collapse</source><translation>折りたたむ</translation></message>
<message><source>, stand-in{mark}</source><translation>、仮の値{mark}</translation></message>
<message><source>This row is the total of a group. Type in the row of one of its end states.</source><translation>この行はグループの合計です。グループ内の終状態の行に入力してください。</translation></message>
<message><source>These paths have no end state. Type one at the right-hand end of each.</source><translation>これらの経路には終状態がありません。それぞれの右端に入力してください。</translation></message>
<message><source>end state</source><translation>終状態</translation></message>
<message><source>Plain product</source><translation>単純な積</translation></message>
<message><source>The answers' distribution will show here.</source><translation>回答の分布がここに表示されます。</translation></message>
<message><source>The answers are stand-ins.</source><translation>回答は仮の値です。</translation></message>
<message><source>{n} answer cannot be used.</source><translation>使えない回答が{n}件あります。</translation></message>
<message><source>{n} answers cannot be used.</source><translation>使えない回答が{n}件あります。</translation></message>
<message><source>The curve starts above 0 for {n} answer of 0.</source><translation>0という回答が{n}件あるため、曲線は0より上から始まります。</translation></message>
<message><source>The curve starts above 0 for {n} answers of 0.</source><translation>0という回答が{n}件あるため、曲線は0より上から始まります。</translation></message>
<message><source>{n} answer</source><translation>回答{n}件</translation></message>
<message><source>{n} answers</source><translation>回答{n}件</translation></message>
<message><source>Median: {value}</source><translation>中央値：{value}</translation></message>
<message><source>Probability answered</source><translation>回答された確率</translation></message>
<message><source>Answers at or below (%)</source><translation>累積の回答割合 (%)</translation></message>
<message><source>Import answers</source><translation>回答のインポート</translation></message>
<message><source>Where are the questions?

Across the top: {top}

Down the side: {side}</source><translation>質問はどちらにありますか？

上端に横並び：{top}

左端に縦並び：{side}</translation></message>
<message><source>&amp;Across the top</source><translation>上端に横並び(&amp;A)</translation></message>
<message><source>&amp;Down the side</source><translation>左端に縦並び(&amp;D)</translation></message>
<message><source>The study has respondents of these names, and {n} of their answers differs. Are they the same people?</source><translation>同じ名前の回答者がスタディにあり、回答が{n}件異なります。同じ人ですか？</translation></message>
<message><source>The study has respondents of these names, and {n} of their answers differ. Are they the same people?</source><translation>同じ名前の回答者がスタディにあり、回答が{n}件異なります。同じ人ですか？</translation></message>
<message><source>&amp;Add as new respondents</source><translation>新しい回答者として追加(&amp;A)</translation></message>
<message><source>&amp;Replace their answers</source><translation>回答を置き換える(&amp;R)</translation></message>
<message><source>Read the answers of {n} respondent.</source><translation>{n}人の回答を読み込みました。</translation></message>
<message><source>Read the answers of {n} respondents.</source><translation>{n}人の回答を読み込みました。</translation></message>
<message><source>Where there are no statistics, ask those who know. Each question asks for a probability, and its answers give a parameter for your trees. Type a question, or import a table of answers.</source><translation>統計がなければ、知っている人に尋ねます。各質問で確率を尋ね、その回答がツリー用のパラメータになります。質問を入力するか、回答の表をインポートしてください。</translation></message>
<message><source>&amp;Questionnaire</source><translation>アンケート(&amp;Q)</translation></message>
<message><source>Add a question</source><translation>質問を追加</translation></message>
<message><source>Questions</source><translation>質問</translation></message>
<message><source>Scale</source><translation>尺度</translation></message>
<message><source>Use the whole distribution</source><translation>分布全体を使う</translation></message>
<message><source>The answers are stand-ins</source><translation>回答は仮の値</translation></message>
<message><source>Percentiles are read off the steps, and midway along a step that lies exactly at one.</source><translation>パーセンタイルは階段から読み取ります。ちょうど段の上にある場合はその中点です。</translation></message>
<message><source>Add &amp;question</source><translation>質問を追加(&amp;Q)</translation></message>
<message><source>+ Question</source><translation>+ 質問</translation></message>
<message><source>&amp;Import answers…</source><translation>回答をインポート(&amp;I)…</translation></message>
<message><source>Import answers…</source><translation>回答をインポート…</translation></message>
<message><source>&amp;Paste a table of answers</source><translation>回答の表を貼り付け(&amp;P)</translation></message>
<message><source>Paste answers</source><translation>回答を貼り付け</translation></message>
<message><source>Put unknown &amp;words on the scale</source><translation>未登録の語句を尺度に追加(&amp;W)</translation></message>
<message><source>Next &amp;tab</source><translation>次のタブ(&amp;T)</translation></message>
<message><source>Extend scale</source><translation>尺度の拡張</translation></message>
<message><source>Choose a question.</source><translation>質問を選んでください。</translation></message>
<message><source>The value is the mean of the answers, not their median, and each trial draws one of them.</source><translation>値は回答の中央値ではなく平均で、各試行では回答の一つを抽出します。</translation></message>
<message><source>The value is the median of the answers.</source><translation>値は回答の中央値です。</translation></message>
<message><source>The second look squares it.</source><translation>再確認により2乗します。</translation></message>
<message><source>The second look squares each first.</source><translation>再確認により、先に各回答を2乗します。</translation></message>
<message><source>The recovery multiplies it.</source><translation>回復の係数を掛けます。</translation></message>
<message><source>“{name}” follows it.</source><translation>「{name}」がこれに連動します。</translation></message>
<message><source>To use it, type a name under Parameter.</source><translation>使うには「パラメータ」に名前を入力してください。</translation></message>
<message><source>question</source><translation>質問</translation></message>
<message><source>n</source><translation>n</translation></message>
<message><source>row of answers</source><translation>回答の行</translation></message>
<message><source>One row a respondent. Type answers as 0.01, 1%, 1 in 100 or words from the scale, or import them.</source><translation>1行が1人の回答者です。0.01、1%、100回に1回、または尺度の語句で入力するか、インポートしてください。</translation></message>
<message><source>worded choice</source><translation>選択肢の語句</translation></message>
<message><source>Where respondents chose words, such as “Rarely”, give the probability that each stands for.</source><translation>「まれに」のような語句での回答には、それが表す確率を指定します。</translation></message>
<message><source>Component model</source><translation>機器モデル</translation></message>
<message><source>Common cause</source><translation>共通原因</translation></message>
<message><source>Inputs that must be true (k)</source><translation>真であるべき入力の数 (k)</translation></message>
<message><source>State</source><translation>状態</translation></message>
<message><source>In group “{name}”</source><translation>グループ「{name}」</translation></message>
<message><source>No common cause</source><translation>共通原因なし</translation></message>
<message><source>{field} (whole group)</source><translation>{field}（グループ全体）</translation></message>
<message><source>Shared by {gates}</source><translation>{gates} で共有</translation></message>
<message><source>Change component model</source><translation>機器モデルの変更</translation></message>
<message><source>Set common cause</source><translation>共通原因の設定</translation></message>
<message><source>NOT</source><translation>NOT</translation></message>
<message><source>+{n} inputs</source><translation>+入力{n}個</translation></message>
<message><source>shared ×{n}</source><translation>共有 ×{n}</translation></message>
<message><source>CCF</source><translation>CCF</translation></message>
<message><source>Add gate</source><translation>ゲートの追加</translation></message>
<message><source>Add event</source><translation>事象の追加</translation></message>
<message><source>Add top gate</source><translation>頂上ゲートの追加</translation></message>
<message><source>This gate's parent is out of sight. Step back first.</source><translation>このゲートの親は表示されていません。先に上へ戻ってください。</translation></message>
<message><source>Insert gate</source><translation>ゲートの挿入</translation></message>
<message><source>Choose a gate first.</source><translation>先にゲートを選んでください。</translation></message>
<message><source>There is no event “{name}”. Choose one from the list with Down.</source><translation>事象「{name}」はありません。↓キーで一覧から選んでください。</translation></message>
<message><source>Which event or gate should “{gate}” share?</source><translation>「{gate}」で共有する事象またはゲートは？</translation></message>
<message><source>Share event</source><translation>事象の共有</translation></message>
<message><source>Change type</source><translation>種類の変更</translation></message>
<message><source>Move event</source><translation>事象の移動</translation></message>
<message><source>That was copied in another study, so it cannot be shared. Use Paste.</source><translation>別のスタディでコピーしたものは共有できません。「貼り付け」を使ってください。</translation></message>
<message><source>Pasted as new, independent events. For the same ones, use Paste as shared.</source><translation>新しい独立な事象として貼り付けました。同一の事象にするには「共有して貼り付け」を使います。</translation></message>
<message><source>Delete event</source><translation>事象の削除</translation></message>
<message><source>Deleted {n} event.</source><translation>事象を{n}個削除しました。</translation></message>
<message><source>Deleted {n} gates and events.</source><translation>ゲートと事象を{n}個削除しました。</translation></message>
<message><source>Its other uses stay.</source><translation>他の使用箇所は残ります。</translation></message>
<message><source>An event tree asks about “{name}”, and has no value there until it is back.</source><translation>イベントツリーが「{name}」を参照しており、戻すまでそこには値がありません。</translation></message>
<message><source>Rename event</source><translation>事象名の変更</translation></message>
<message><source>Describe event</source><translation>事象の説明</translation></message>
<message><source>Set k</source><translation>k の設定</translation></message>
<message><source>Set house event</source><translation>ハウス事象の設定</translation></message>
<message><source>Set the whole group's probability</source><translation>グループ全体の確率の設定</translation></message>
<message><source>Type True or False.</source><translation>「真」か「偽」を入力してください。</translation></message>
<message><source>Find an event (Ctrl+F)</source><translation>事象を検索 (Ctrl+F)</translation></message>
<message><source>Find an event</source><translation>事象を検索</translation></message>
<message><source>A fault tree shows which failures together cause a top event, and gives its exact probability. Draw one, or bring one in with File &gt; Import.</source><translation>フォールトツリーは、どの故障の組合せが頂上事象を起こすかを示し、その確率を厳密に求めます。作図するか、「ファイル &gt; インポート」で読み込んでください。</translation></message>
<message><source>Add a fault tree</source><translation>フォールトツリーを追加</translation></message>
<message><source>Add fault tree</source><translation>フォールトツリーの追加</translation></message>
<message><source>No event has “{text}” in its name or description.</source><translation>名前か説明に「{text}」を含む事象はありません。</translation></message>
<message><source>{at:,} of {count:,}. F3 finds the next.</source><translation>{at:,} / {count:,}。F3 で次を検索します。</translation></message>
<message><source>The tree is still being solved. Wait for its numbers.</source><translation>ツリーを計算中です。数値が出るまでお待ちください。</translation></message>
<message><source>Add a &amp;basic event</source><translation>基本事象を追加(&amp;B)</translation></message>
<message><source>+ Event</source><translation>+ 事象</translation></message>
<message><source>Add an &amp;OR gate</source><translation>OR ゲートを追加(&amp;O)</translation></message>
<message><source>+ OR</source><translation>+ OR</translation></message>
<message><source>Add an &amp;AND gate</source><translation>AND ゲートを追加(&amp;A)</translation></message>
<message><source>+ AND</source><translation>+ AND</translation></message>
<message><source>Add a &amp;k-of-n gate</source><translation>k/n ゲートを追加(&amp;K)</translation></message>
<message><source>+ k/n</source><translation>+ k/n</translation></message>
<message><source>Add a s&amp;hared event or a transfer</source><translation>共有事象または移行を追加(&amp;H)</translation></message>
<message><source>+ Shared</source><translation>+ 共有</translation></message>
<message><source>Insert a gate abo&amp;ve</source><translation>上にゲートを挿入(&amp;V)</translation></message>
<message><source>Add another to&amp;p</source><translation>別の頂上を追加(&amp;P)</translation></message>
<message><source>Change t&amp;ype…</source><translation>種類を変更(&amp;Y)…</translation></message>
<message><source>Type…</source><translation>種類…</translation></message>
<message><source>Re&amp;name</source><translation>名前を変更(&amp;N)</translation></message>
<message><source>Paste as shared</source><translation>共有して貼り付け</translation></message>
<message><source>&amp;Delete from this gate</source><translation>このゲートから削除(&amp;D)</translation></message>
<message><source>&amp;Expand all</source><translation>すべて展開(&amp;E)</translation></message>
<message><source>Step into</source><translation>この下に入る</translation></message>
<message><source>Step in</source><translation>入る</translation></message>
<message><source>Step back</source><translation>上へ戻る</translation></message>
<message><source>Back</source><translation>戻る</translation></message>
<message><source>&amp;Find an event</source><translation>事象を検索(&amp;F)</translation></message>
<message><source>Find ne&amp;xt</source><translation>次を検索(&amp;X)</translation></message>
<message><source>Importance</source><translation>重要度</translation></message>
<message><source>List </source><translation>表示数 </translation></message>
<message><source>Number of cut sets to list</source><translation>一覧するカットセットの数</translation></message>
<message><source>Separate members and factors with semicolons. Factors: β; or β; γ; δ… (MGL); or α1; α2…</source><translation>メンバーと係数はセミコロンで区切ります。係数：β、または β; γ; δ…（MGL）、または α1; α2…</translation></message>
<message><source>Solving “{name}”…</source><translation>「{name}」を計算中…</translation></message>
<message><source>For “{name}”.</source><translation>対象：「{name}」。</translation></message>
<message><source>{count:,} of order {order}</source><translation>{order}次が{count:,}個</translation></message>
<message><source>“{name}” has {n} minimal cut set</source><translation>「{name}」の最小カットセットは{n}個</translation></message>
<message><source>“{name}” has {n} minimal cut sets</source><translation>「{name}」の最小カットセットは{n}個</translation></message>
<message><source>Events that must not happen are left out of them.</source><translation>起こってはならない事象は含めていません。</translation></message>
<message><source>(none needed)</source><translation>（事象不要）</translation></message>
<message><source>cut set</source><translation>カットセット</translation></message>
<message><source>importance</source><translation>重要度</translation></message>
<message><source>The basic events of all the study's fault trees are listed here.</source><translation>スタディのすべてのフォールトツリーの基本事象がここに並びます。</translation></message>
<message><source>Choose one of: {models}.</source><translation>次から選んでください：{models}。</translation></message>
<message><source>common-cause group</source><translation>共通原因グループ</translation></message>
<message><source>Members</source><translation>メンバー</translation></message>
<message><source>Model</source><translation>モデル</translation></message>
<message><source>Probability of each</source><translation>各メンバーの確率</translation></message>
<message><source>Factors</source><translation>係数</translation></message>
<message><source>{share} of trials lie beyond the bars.</source><translation>試行の {share} は棒の範囲外にあります。</translation></message>
<message><source>GCAF: {name}</source><translation>GCAF：{name}</translation></message>
<message><source>Share of trials, %</source><translation>試行の割合 (%)</translation></message>
<message><source>Trials at or below, %</source><translation>累積の試行割合 (%)</translation></message>
<message><source>Cumulative GCAF: {name}</source><translation>GCAF の累積：{name}</translation></message>
<message><source>5% to 95%</source><translation>5%から95%</translation></message>
<message><source>Infinite values are not drawn.</source><translation>無限大の値は描いていません。</translation></message>
<message><source>GCAF by size: {name}</source><translation>規模別の GCAF：{name}</translation></message>
<message><source>GCAF of each simulation</source><translation>各シミュレーションの GCAF</translation></message>
<message><source>The fleet is a stand-in.</source><translation>船隊は仮の値です。</translation></message>
<message><source>Only the first {n} of {all} are plotted.</source><translation>{all} 件のうち、最初の {n} 件だけを図示しています。</translation></message>
<message><source>Trials that save no lives are infinite.</source><translation>人命を救わない試行は無限大です。</translation></message>
<message><source>It rests on stand-in numbers.</source><translation>仮の値に基づきます。</translation></message>
<message><source>Import ships</source><translation>船舶のインポート</translation></message>
<message><source>Add ships</source><translation>船舶の追加</translation></message>
<message><source>Added {n} row of ships.</source><translation>船舶を{n}行追加しました。</translation></message>
<message><source>Added {n} rows of ships.</source><translation>船舶を{n}行追加しました。</translation></message>
<message><source>F&amp;leet</source><translation>船隊(&amp;L)</translation></message>
<message><source>Simulating the fleet…</source><translation>船隊をシミュレーション中…</translation></message>
<message><source>Add simulation</source><translation>シミュレーションの追加</translation></message>
<message><source>Add fleet</source><translation>船隊の追加</translation></message>
<message><source>Plots</source><translation>図</translation></message>
<message><source>Cumulative</source><translation>累積</translation></message>
<message><source>By persons on board</source><translation>乗船者数別</translation></message>
<message><source>Simulations</source><translation>シミュレーション</translation></message>
<message><source>Fleets</source><translation>船隊</translation></message>
<message><source>Side by side</source><translation>並べて比較</translation></message>
<message><source>A measure that is worth its cost on one ship may not be on another. A simulation draws ships from a fleet, and all other numbers from their distributions, to find what an option costs per fatality averted.</source><translation>ある船で費用に見合う対策が、別の船でも見合うとは限りません。船隊から船を、分布から他の数値を抽出し、オプションの死者1人あたりの回避費用を求めます。</translation></message>
<message><source>Add a fleet</source><translation>船隊を追加</translation></message>
<message><source>Add a simulation above, and give it a control option and a fleet.</source><translation>上でシミュレーションを追加し、リスク制御オプションと船隊を指定してください。</translation></message>
<message><source>Not simulated yet.</source><translation>まだシミュレーションしていません。</translation></message>
<message><source>The workbook has {n} more caution.</source><translation>ほかに{n}件の注意がブックにあります。</translation></message>
<message><source>The workbook has {n} more cautions.</source><translation>ほかに{n}件の注意がブックにあります。</translation></message>
<message><source>“Above” is the share of trials over the threshold, which is set under Control options.</source><translation>「超過」は閾値を超えた試行の割合です。閾値は「リスク制御オプション」で設定します。</translation></message>
<message><source>All of this rests on {n} stand-in.</source><translation>これらはすべて{n}個の仮の値に基づきます。</translation></message>
<message><source>All of this rests on {n} stand-ins.</source><translation>これらはすべて{n}個の仮の値に基づきます。</translation></message>
<message><source>Each trial draws one ship, in proportion to its count, and gives its numbers to the parameters.</source><translation>各試行で隻数に比例して1隻を抽出し、その数値をパラメータに与えます。</translation></message>
<message><source>Each trial draws one ship of the fleet list, which is kept under Accident history.</source><translation>各試行で、「事故実績」にある船舶リストから1隻を抽出します。</translation></message>
<message><source>Each is judged by its median GCAF. Enter shows one, with its cautions. A star marks a stand-in.</source><translation>それぞれ GCAF の中央値で判定します。Enter で注意とともに表示します。* は仮の値です。</translation></message>
<message><source>The simulation has not finished. Wait, or calculate again.</source><translation>シミュレーションが終わっていません。待つか、再計算してください。</translation></message>
<message><source>New &amp;simulation</source><translation>新しいシミュレーション(&amp;S)</translation></message>
<message><source>+ Simulation</source><translation>+ シミュレーション</translation></message>
<message><source>New &amp;fleet</source><translation>新しい船隊(&amp;F)</translation></message>
<message><source>+ Fleet</source><translation>+ 船隊</translation></message>
<message><source>&amp;Import ships…</source><translation>船舶をインポート(&amp;I)…</translation></message>
<message><source>Import ships…</source><translation>船舶をインポート…</translation></message>
<message><source>&amp;Paste ships</source><translation>船舶を貼り付け(&amp;P)</translation></message>
<message><source>Show si&amp;mulations</source><translation>シミュレーションを表示(&amp;M)</translation></message>
<message><source>Show f&amp;leets</source><translation>船隊を表示(&amp;L)</translation></message>
<message><source>Show side &amp;by side</source><translation>並べて表示(&amp;B)</translation></message>
<message><source>Ne&amp;xt plot</source><translation>次の図(&amp;X)</translation></message>
<message><source>simulation</source><translation>シミュレーション</translation></message>
<message><source>Parameter for persons on board</source><translation>乗船者数のパラメータ</translation></message>
<message><source>Fleet list of the history</source><translation>事故実績の船舶リスト</translation></message>
<message><source>fleet</source><translation>船隊</translation></message>
<message><source>Further columns</source><translation>追加の列</translation></message>
<message><source>further column</source><translation>追加の列</translation></message>
<message><source>Optional: other parameters that come from the same ship.</source><translation>任意：同じ船から値を取る他のパラメータ。</translation></message>
<message><source>No parameter</source><translation>パラメータなし</translation></message>
<message><source>Type, paste or import ships. A row with a count stands for that many.</source><translation>船舶を入力、貼り付け、またはインポートします。件数のある行はその隻数を表します。</translation></message>
<message><source>Above</source><translation>超過</translation></message>
<message><source>statistic</source><translation>統計量</translation></message>
<message><source>{verdict}, with cautions</source><translation>{verdict}（注意あり）</translation></message>
<message><source>Median NCAF</source><translation>NCAF の中央値</translation></message>
<message><source>Median ΔPLL</source><translation>ΔPLL の中央値</translation></message>
<message><source>Add a fleet on the Fleets tab first.</source><translation>先に「船隊」タブで船隊を追加してください。</translation></message>
<message><source>Data</source><translation>データ</translation></message>
<message><source>The function will show here, once it has values.</source><translation>値が得られると、関数をここに表示します。</translation></message>
<message><source>Write a rule or a cost once, and call it in any expression, as in cost(N). A function is one formula, a table of pieces, or a curve fitted to your data.</source><translation>規則や費用を一度書けば、cost(N) のようにどの式からも呼び出せます。関数は、一つの式、区間ごとの式、またはデータに当てはめた曲線です。</translation></message>
<message><source>F&amp;unctions</source><translation>関数(&amp;U)</translation></message>
<message><source>Add a function</source><translation>関数を追加</translation></message>
<message><source>Given by</source><translation>定義方法</translation></message>
<message><source>Curve in use</source><translation>使う曲線</translation></message>
<message><source>Plot from</source><translation>図の開始</translation></message>
<message><source>Plot to</source><translation>図の終了</translation></message>
<message><source>Add &amp;function</source><translation>関数の追加(&amp;F)</translation></message>
<message><source>+ Function</source><translation>+ 関数</translation></message>
<message><source>Blank: that of the data</source><translation>空欄：データの範囲</translation></message>
<message><source>Blank: no limit</source><translation>空欄：制限なし</translation></message>
<message><source>Edit function</source><translation>関数の編集</translation></message>
<message><source>Try function</source><translation>関数を試す</translation></message>
<message><source>Change the plot's range</source><translation>図の範囲の変更</translation></message>
<message><source>Formula of {function}</source><translation>{function} の式</translation></message>
<message><source>Lowest {argument}</source><translation>{argument} の下限</translation></message>
<message><source>Highest {argument}</source><translation>{argument} の上限</translation></message>
<message><source>Try it at {arguments}</source><translation>試す値（{arguments}）</translation></message>
<message><source>function</source><translation>関数</translation></message>
<message><source>Arguments</source><translation>引数</translation></message>
<message><source>Compare</source><translation>比較元</translation></message>
<message><source>{argument} up to</source><translation>{argument} の上限</translation></message>
<message><source>no bound</source><translation>上限なし</translation></message>
<message><source>Included</source><translation>境界を含む</translation></message>
<message><source>piece</source><translation>区間</translation></message>
<message><source>Type the data, or paste two columns from a spreadsheet.</source><translation>データを入力するか、表計算ソフトから2列を貼り付けます。</translation></message>
<message><source>data point</source><translation>データ点</translation></message>
<message><source>fit</source><translation>当てはめ</translation></message>
<message><source>Choose a function first.</source><translation>先に関数を選んでください。</translation></message>
<message><source>Nothing is open.</source><translation>未検討のものはありません。</translation></message>
<message><source>Add guideword</source><translation>ガイドワードを追加</translation></message>
<message><source>Choose a guideword that has no hazards in that node.</source><translation>そのノードでハザードのないガイドワードを選んでください。</translation></message>
<message><source>Open guideword again</source><translation>ガイドワードを未検討に戻す</translation></message>
<message><source>The grid fills once the worksheet has a node and the study has guidewords.</source><translation>ワークシートにノードがあり、スタディにガイドワードがあると、表が埋まります。</translation></message>
<message><source>There is nothing to show for this choice of nodes.</source><translation>このノードの選び方では表示するものがありません。</translation></message>
<message><source>&amp;Coverage</source><translation>検討状況(&amp;C)</translation></message>
<message><source>Nodes to show</source><translation>表示するノード</translation></message>
<message><source>Only what is open</source><translation>未検討のみ</translation></message>
<message><source>Each guideword, for each node. Enter goes to it in the worksheet. Several can be closed with one reason.</source><translation>ノードごとの各ガイドワードです。Enter でワークシートへ移動します。複数をまとめて一つの理由で閉じられます。</translation></message>
<message><source>Open again</source><translation>未検討に戻す</translation></message>
<message><source>&amp;Next open guideword</source><translation>次の未検討のガイドワード(&amp;N)</translation></message>
<message><source>Next open</source><translation>次の未検討</translation></message>
<message><source>Only what is o&amp;pen</source><translation>未検討のみ(&amp;P)</translation></message>
<message><source>{done:,} of {all:,} discussed, {open:,} open</source><translation>{all:,}件中{done:,}件検討済み、未検討{open:,}件</translation></message>
<message><source>All nodes</source><translation>すべてのノード</translation></message>
<message><source>Phase: {name}</source><translation>フェーズ：{name}</translation></message>
<message><source>Guideword libraries</source><translation>ガイドワードのライブラリ</translation></message>
<message><source>Bundled</source><translation>付属</translation></message>
<message><source>Company libraries</source><translation>社内ライブラリ</translation></message>
<message><source>These are the tables in {folder}. “Keep as company library” puts one there.</source><translation>{folder} にある表です。「社内ライブラリとして保存」でここに保存します。</translation></message>
<message><source>Only in this study</source><translation>このスタディのみ</translation></message>
<message><source>The study takes its own copy of each ticked library. Guidewords in use stay when it is unticked.</source><translation>チェックしたライブラリはスタディにコピーされます。チェックを外しても、使用中のガイドワードは残ります。</translation></message>
<message><source>Removed {n} guideword.</source><translation>ガイドワードを{n}個削除しました。</translation></message>
<message><source>Removed {n} guidewords.</source><translation>ガイドワードを{n}個削除しました。</translation></message>
<message><source>Kept {n} that the worksheet uses.</source><translation>ワークシートで使用中の{n}個は残しました。</translation></message>
<message><source>{name}: {n} guideword</source><translation>{name}：ガイドワード{n}個</translation></message>
<message><source>{name}: {n} guidewords</source><translation>{name}：ガイドワード{n}個</translation></message>
<message><source>Added {n} guideword.</source><translation>ガイドワードを{n}個追加しました。</translation></message>
<message><source>Added {n} guidewords.</source><translation>ガイドワードを{n}個追加しました。</translation></message>
<message><source>The study had {n} of that name, and keeps its own.</source><translation>同じ名前の{n}個は、スタディのものを残しました。</translation></message>
<message><source>The study had {n} of those names, and keeps its own.</source><translation>同じ名前の{n}個は、スタディのものを残しました。</translation></message>
<message><source>Prompts</source><translation>問いかけ</translation></message>
<message><source>Typical causes</source><translation>代表的な原因</translation></message>
<message><source>Typical safeguards</source><translation>代表的な安全対策</translation></message>
<message><source>Asked of</source><translation>適用対象</translation></message>
<message><source>Library</source><translation>ライブラリ</translation></message>
<message><source>The workshop puts each of these to each node of the kinds that it is asked of. The study holds its own copy, so no later change to a library alters it. F4 shows the other language beside the table.</source><translation>会議では、各ガイドワードを適用対象の各ノードについて検討します。スタディは独自のコピーを持つため、後でライブラリを変更しても影響しません。F4 でもう一方の言語を横に表示します。</translation></message>
<message><source>Language of the workshop</source><translation>会議の言語</translation></message>
<message><source>&amp;Libraries…</source><translation>ライブラリ(&amp;L)…</translation></message>
<message><source>Libraries…</source><translation>ライブラリ…</translation></message>
<message><source>&amp;Keep as company library…</source><translation>社内ライブラリとして保存(&amp;K)…</translation></message>
<message><source>Keep as company library…</source><translation>社内ライブラリとして保存…</translation></message>
<message><source>&amp;Import a table…</source><translation>表をインポート(&amp;I)…</translation></message>
<message><source>Import…</source><translation>インポート…</translation></message>
<message><source>&amp;Export as a table…</source><translation>表としてエクスポート(&amp;E)…</translation></message>
<message><source>Export…</source><translation>エクスポート…</translation></message>
<message><source>Add those that only the &amp;worksheet has</source><translation>ワークシートにだけあるものを追加(&amp;W)</translation></message>
<message><source>Edit guideword</source><translation>ガイドワードの編集</translation></message>
<message><source>Change language</source><translation>言語の変更</translation></message>
<message><source>Choose libraries</source><translation>ライブラリの選択</translation></message>
<message><source>Keep as company library</source><translation>社内ライブラリとして保存</translation></message>
<message><source>Name of the library</source><translation>ライブラリの名前</translation></message>
<message><source>Kept as {path}. Every study now offers it under Libraries.</source><translation>{path} に保存しました。どのスタディでも「ライブラリ」から選べます。</translation></message>
<message><source>Import guidewords</source><translation>ガイドワードのインポート</translation></message>
<message><source>CSV</source><translation>CSV</translation></message>
<message><source>Export guidewords</source><translation>ガイドワードのエクスポート</translation></message>
<message><source>Saved {path}</source><translation>{path} を保存しました</translation></message>
<message><source>Add guidewords</source><translation>ガイドワードの追加</translation></message>
<message><source>Cons&amp;idered, no hazard</source><translation>検討済み、ハザードなし(&amp;I)</translation></message>
<message><source>Not applica&amp;ble</source><translation>該当なし(&amp;B)</translation></message>
<message><source>Open the &amp;guideword again</source><translation>ガイドワードを未検討に戻す(&amp;G)</translation></message>
<message><source>{verdict}. Type the reason.</source><translation>{verdict}。理由を入力してください。</translation></message>
<message><source>Give reason</source><translation>理由の入力</translation></message>
<message><source>Comparing…</source><translation>比較中…</translation></message>
<message><source>Compare with</source><translation>比較先</translation></message>
<message><source>Search the differences (Ctrl+F)</source><translation>差分を検索 (Ctrl+F)</translation></message>
<message><source>All changes</source><translation>すべての変更</translation></message>
<message><source>difference</source><translation>差分</translation></message>
<message><source>{study}, {first} to {second}</source><translation>{study}、{first} から {second}</translation></message>
<message><source>CSV with commas</source><translation>CSV（コンマ区切り）</translation></message>
<message><source>Save the comparison</source><translation>比較結果の保存</translation></message>
<message><source>Filtered: {n:,} of {total:,} rows.</source><translation>絞り込み中：{total:,}行中{n:,}行。</translation></message>
<message><source>Saving…</source><translation>保存中…</translation></message>
<message><source>Now</source><translation>現在</translation></message>
<message><source>Not compared.</source><translation>比較していません。</translation></message>
<message><source>No page shows this.</source><translation>これを表示するページはありません。</translation></message>
<message><source>This is no longer in the study.</source><translation>これはもうスタディにありません。</translation></message>
<message><source>&amp;Log</source><translation>ログ(&amp;L)</translation></message>
<message><source>Search the log (Ctrl+F)</source><translation>ログを検索 (Ctrl+F)</translation></message>
<message><source>When</source><translation>日時</translation></message>
<message><source>What changed</source><translation>変更内容</translation></message>
<message><source>No changes to show.</source><translation>表示する変更はありません。</translation></message>
<message><source>All that this step changed</source><translation>この操作での全変更</translation></message>
<message><source>Every edit, undo and redo, the newest first, in local time. Press Enter on one to go to it.</source><translation>編集、元に戻す、やり直しのすべてを、新しい順に現地時刻で示します。Enter でその箇所へ移動します。</translation></message>
<message><source>Change log</source><translation>変更履歴</translation></message>
<message><source>&amp;Search</source><translation>検索(&amp;S)</translation></message>
<message><source>&amp;Go to what changed</source><translation>変更箇所へ移動(&amp;G)</translation></message>
<message><source>{n} entry</source><translation>{n}件</translation></message>
<message><source>{n} entries</source><translation>{n}件</translation></message>
<message><source>{n:,} of {total}</source><translation>{total}中{n:,}件</translation></message>
<message><source>… Select to see more.</source><translation>… 選択すると続きを表示します。</translation></message>
<message><source>Back to the study</source><translation>スタディに戻る</translation></message>
<message><source>This is revision “{name}” of {file}, taken by {user} on {time}. It is read-only.</source><translation>{file} のリビジョン「{name}」です（{user}、{time}）。読み取り専用です。</translation></message>
<message><source>&amp;Revisions</source><translation>リビジョン(&amp;R)</translation></message>
<message><source>revision</source><translation>リビジョン</translation></message>
<message><source>A revision keeps the whole study as it is now, inside the same file. Take one after a workshop or before you issue a report. Later you can see what has changed since, open it read-only, or restore it.</source><translation>リビジョンは、今のスタディ全体を同じファイルの中に残します。会議の後や報告書の発行前に作成してください。後で、その後の変更を見たり、読み取り専用で開いたり、復元したりできます。</translation></message>
<message><source>This window shows one revision. The others are listed in the study's own window.</source><translation>このウィンドウは一つのリビジョンを表示しています。他のリビジョンはスタディのウィンドウにあります。</translation></message>
<message><source>Take a revision</source><translation>リビジョンを作成</translation></message>
<message><source>Taking a revision…</source><translation>リビジョンを作成中…</translation></message>
<message><source>Took “{name}”. Type to rename it.</source><translation>「{name}」を作成しました。入力すると名前を変更できます。</translation></message>
<message><source>The study is already as it was at “{name}”.</source><translation>スタディは既に「{name}」の時点と同じです。</translation></message>
<message><source>Restoring…</source><translation>復元中…</translation></message>
<message><source>Restore “{name}”</source><translation>「{name}」の復元</translation></message>
<message><source>Before restoring {name}</source><translation>{name} の復元前</translation></message>
<message><source>Restored “{name}”. What it replaced is kept as “{kept}”.</source><translation>「{name}」を復元しました。置き換えた内容は「{kept}」として残してあります。</translation></message>
<message><source>&amp;Take a revision</source><translation>リビジョンを作成(&amp;T)</translation></message>
<message><source>&amp;Open read-only</source><translation>読み取り専用で開く(&amp;O)</translation></message>
<message><source>Open read-only</source><translation>読み取り専用で開く</translation></message>
<message><source>&amp;Restore</source><translation>復元(&amp;R)</translation></message>
<message><source>Restore</source><translation>復元</translation></message>
<message><source>&amp;Delete revision</source><translation>リビジョンを削除(&amp;D)</translation></message>
<message><source>&amp;Search the differences</source><translation>差分を検索(&amp;S)</translation></message>
<message><source>&amp;Go to the difference</source><translation>差分の箇所へ移動(&amp;G)</translation></message>
<message><source>Save the &amp;comparison…</source><translation>比較結果を保存(&amp;C)…</translation></message>
<message><source>Save the comparison…</source><translation>比較結果を保存…</translation></message>
<message><source>Hole diameter (mm)</source><translation>孔径 (mm)</translation></message>
<message><source>Fitted law</source><translation>当てはめた分布</translation></message>
<message><source>Given law</source><translation>指定した分布</translation></message>
<message><source>Hole sizes of {component}</source><translation>{component}の孔径</translation></message>
<message><source>Share of holes that are larger</source><translation>これより大きい孔の割合</translation></message>
<message><source>Effect distance</source><translation>影響距離</translation></message>
<message><source>Results with a fault are left out.</source><translation>誤りのある結果は除いています。</translation></message>
<message><source>Risk by component</source><translation>構成要素別のリスク</translation></message>
<message><source>Risk by diameter: {component}</source><translation>孔径別のリスク：{component}</translation></message>
<message><source>Risk per decade of diameter</source><translation>孔径1桁あたりのリスク</translation></message>
<message><source>Hole &amp;size</source><translation>漏洩孔径(&amp;S)</translation></message>
<message><source>Integrating over the diameter…</source><translation>孔径について積分中…</translation></message>
<message><source>Parameter that is the diameter, in mm</source><translation>孔径 (mm) を表すパラメータ</translation></message>
<message><source>Add component</source><translation>構成要素の追加</translation></message>
<message><source>Hole sizes</source><translation>孔径</translation></message>
<message><source>Small holes are common, and large ones reach far. Give each component a leak frequency and a law of hole sizes, and each end state an effect distance. Risk is then integrated through your event tree.</source><translation>小さな孔は多く、大きな孔は遠くまで影響します。構成要素ごとに漏洩頻度と孔径分布を、終状態ごとに影響距離を指定すると、イベントツリーを通してリスクを積分します。</translation></message>
<message><source>Add a component</source><translation>構成要素を追加</translation></message>
<message><source>Use this name in effect distances, and in any branch probability that depends on the hole.</source><translation>この名前を、影響距離や、孔径に依存する分岐確率で使います。</translation></message>
<message><source>Choose the diameter</source><translation>孔径の選択</translation></message>
<message><source>The share of holes above x is (1 + (a/u)^k)^(-1/k), with u = x^m - Dmax^m, m &lt; 0, a &gt; 0 and k &gt; 0.</source><translation>x を超える孔の割合は (1 + (a/u)^k)^(-1/k) です。u = x^m - Dmax^m、m &lt; 0、a &gt; 0、k &gt; 0。</translation></message>
<message><source>Type any expression in the diameter, or leave it blank to fit a·x^b to the points below.</source><translation>孔径の式を入力します。空欄なら下の点に a·x^b を当てはめます。</translation></message>
<message><source>No point is further than a factor of {x} from the fit.</source><translation>どの点も当てはめから{x}倍以内にあります。</translation></message>
<message><source>Risk is frequency times effect distance, summed over all diameters. A star marks a stand-in.</source><translation>リスクは頻度 × 影響距離を全孔径で合計した値です。* は仮の値です。</translation></message>
<message><source>The risk is not calculated yet. Wait, or mend what the page says.</source><translation>リスクはまだ計算されていません。待つか、ページの指摘を修正してください。</translation></message>
<message><source>New &amp;component</source><translation>新しい構成要素(&amp;C)</translation></message>
<message><source>+ Component</source><translation>+ 構成要素</translation></message>
<message><source>Show &amp;hole sizes</source><translation>孔径を表示(&amp;H)</translation></message>
<message><source>Show &amp;effect distances</source><translation>影響距離を表示(&amp;E)</translation></message>
<message><source>Show &amp;risk</source><translation>リスクを表示(&amp;R)</translation></message>
<message><source>Copy risk by diameter as picture</source><translation>孔径別のリスクを画像としてコピー</translation></message>
<message><source>Save picture of risk by diameter…</source><translation>孔径別のリスクの画像を保存…</translation></message>
<message><source>Choose a row in the table above first.</source><translation>先に上の表で行を選んでください。</translation></message>
<message><source>{value} (fitted)</source><translation>{value}（推定）</translation></message>
<message><source>It is larger than Dmax. Check both.</source><translation>Dmax を超えています。両方を確認してください。</translation></message>
<message><source>measured hole</source><translation>孔径の実測値</translation></message>
<message><source>Paste diameters here. Those of m, a and k that are blank are fitted to them.</source><translation>ここに孔径を貼り付けます。m、a、k のうち空欄のものを推定します。</translation></message>
<message><source>Measured holes (mm)</source><translation>孔径の実測値 (mm)</translation></message>
<message><source>From (mm)</source><translation>下限 (mm)</translation></message>
<message><source>To (mm)</source><translation>上限 (mm)</translation></message>
<message><source>range</source><translation>範囲</translation></message>
<message><source>Type two diameters to get the frequency of leaks between them, and name it as a parameter.</source><translation>孔径を二つ入力すると、その間の漏洩頻度が得られ、パラメータとして名前を付けられます。</translation></message>
<message><source>effect distance</source><translation>影響距離</translation></message>
<message><source>Criterion and source</source><translation>基準と出典</translation></message>
<message><source>Type an end state, and how far its harm reaches as an expression in the diameter.</source><translation>終状態と、被害の及ぶ距離を孔径の式で入力します。</translation></message>
<message><source>point</source><translation>点</translation></message>
<message><source>Paste pairs here. Where the distance above is blank, a·x^b is fitted to them.</source><translation>ここに値の組を貼り付けます。上の距離が空欄なら a·x^b を当てはめます。</translation></message>
<message><source>No effect distance</source><translation>影響距離なし</translation></message>
<message><source>risk</source><translation>リスク</translation></message>
<message><source>Remark</source><translation>備考</translation></message>
<message><source>Registers and Open-PSA models</source><translation>登録簿と Open-PSA モデル</translation></message>
<message><source>Workbooks</source><translation>ブック</translation></message>
<message><source>Nothing more was imported.</source><translation>これ以上はインポートしていません。</translation></message>
<message><source>Reading the file…</source><translation>ファイルを読み込み中…</translation></message>
<message><source>Importing…</source><translation>インポート中…</translation></message>
<message><source>Import {name}</source><translation>{name} のインポート</translation></message>
<message><source>{name} has nothing that the study lacks.</source><translation>{name} に、スタディにない内容はありません。</translation></message>
<message><source>Read back {name}</source><translation>{name} の読み戻し</translation></message>
<message><source>Applied {n} change.</source><translation>変更を{n}件反映しました。</translation></message>
<message><source>Applied {n} changes.</source><translation>変更を{n}件反映しました。</translation></message>
<message><source>What needs a look</source><translation>確認が必要な点</translation></message>
<message><source>Use this mapping for the next file with these columns</source><translation>同じ列を持つ次のファイルにもこの対応付けを使う</translation></message>
<message><source>&amp;Import</source><translation>インポート(&amp;I)</translation></message>
<message><source>Save mapping…</source><translation>対応付けを保存…</translation></message>
<message><source>Click a column of the file to say what it is. The worksheet on the right follows.</source><translation>ファイルの列をクリックして意味を指定します。右のワークシートに反映されます。</translation></message>
<message><source>This is only the start of the file. All of it will be read.</source><translation>これはファイルの冒頭だけです。読み込みは全体が対象です。</translation></message>
<message><source>Needs a look ({n})</source><translation>要確認 ({n})</translation></message>
<message><source>What the ratings mean</source><translation>評価の意味</translation></message>
<message><source>{name} mapping</source><translation>{name} の対応付け</translation></message>
<message><source>Save mapping</source><translation>対応付けの保存</translation></message>
<message><source>Mapping for hazid import</source><translation>hazid import 用の対応付け</translation></message>
<message><source>Tick &amp;none</source><translation>すべて解除(&amp;N)</translation></message>
<message><source>Ticked rows take the workbook's side. Conflicts and missing rows change nothing unless you tick them.</source><translation>チェックした行はブックの内容を採ります。競合と欠落は、チェックしない限り何も変更しません。</translation></message>
<message><source>Differences</source><translation>差分</translation></message>
<message><source>Take</source><translation>採用</translation></message>
<message><source>&amp;Apply {n} change</source><translation>変更を{n}件反映(&amp;A)</translation></message>
<message><source>&amp;Apply {n} changes</source><translation>変更を{n}件反映(&amp;A)</translation></message>
<message><source>Read it</source><translation>読み込む</translation></message>
<message><source>Header at row </source><translation>見出しの行 </translation></message>
<message><source>Rows: </source><translation>行数：</translation></message>
<message><source>Meaning</source><translation>意味</translation></message>
<message><source>Stage</source><translation>段階</translation></message>
<message><source>The file</source><translation>ファイル</translation></message>
<message><source>{name} (left out)</source><translation>{name}（除外）</translation></message>
<message><source>Column “{title}” is</source><translation>列「{title}」の意味</translation></message>
<message><source>Any category</source><translation>すべてのカテゴリ</translation></message>
<message><source>Tables</source><translation>表</translation></message>
<message><source>Predictive 90%</source><translation>90% 予測区間</translation></message>
<message><source>Fitted line 90%</source><translation>回帰直線の 90% 区間</translation></message>
<message><source>Median after {step}</source><translation>{step} 後の中央値</translation></message>
<message><source>Leaks per year, each or per metre</source><translation>年間漏洩頻度（1個または1 mあたり）</translation></message>
<message><source>Traces of {component}: {quantity}</source><translation>{component}のトレース：{quantity}</translation></message>
<message><source>Draw, after the warm-up</source><translation>標本（ウォームアップ後）</translation></message>
<message><source>Chain {n}</source><translation>連鎖{n}</translation></message>
<message><source>Import points</source><translation>データ点のインポート</translation></message>
<message><source>Add points from the library</source><translation>ライブラリからデータ点を追加</translation></message>
<message><source>Data set</source><translation>データセット</translation></message>
<message><source>Add</source><translation>追加</translation></message>
<message><source>{component} ({n} point)</source><translation>{component}（{n}点）</translation></message>
<message><source>{component} ({n} points)</source><translation>{component}（{n}点）</translation></message>
<message><source>{text}: see the caution</source><translation>{text}：注意を参照</translation></message>
<message><source>{credit}. Per component-year, and for pipe per metre-year.</source><translation>{credit}。1個・年あたり、配管は1 m・年あたり。</translation></message>
<message><source>These are the medians of a fit and not observations, so the step is marked as a stand-in.</source><translation>観測値ではなく推定の中央値なので、この更新には仮の値の印を付けます。</translation></message>
<message><source>&amp;Leaks</source><translation>漏洩(&amp;L)</translation></message>
<message><source>Fitting…</source><translation>推定中…</translation></message>
<message><source>Add step</source><translation>更新の追加</translation></message>
<message><source>Predictive: the frequency in one more plant. Fitted line: the trend alone. A parameter is the lognormal that matches the predictive, and its point value is the mean, not the median.</source><translation>予測区間は別の1プラントでの頻度、回帰直線は傾向だけの区間です。パラメータは予測分布に合わせた対数正規分布で、点推定値は中央値ではなく平均です。</translation></message>
<message><source>Convergence</source><translation>収束</translation></message>
<message><source>Priors and sampler</source><translation>事前分布とサンプラー</translation></message>
<message><source>The leak-frequency model fits how often a component leaks against the size of the leak. Start from generic data, and update it step by step with data that are closer to your plant.</source><translation>漏洩頻度モデルは、構成要素の漏洩頻度を漏洩規模に対して推定します。一般産業のデータから始め、対象に近いデータで順に更新します。</translation></message>
<message><source>Add a step</source><translation>更新を追加</translation></message>
<message><source>The last</source><translation>最後</translation></message>
<message><source>There is no fit to draw yet. Add points, or wait for it.</source><translation>図示する推定がまだありません。データ点を追加するか、お待ちください。</translation></message>
<message><source>Add points</source><translation>データ点の追加</translation></message>
<message><source>Added {n} point to “{step}”.</source><translation>「{step}」に{n}点を追加しました。</translation></message>
<message><source>Added {n} points to “{step}”.</source><translation>「{step}」に{n}点を追加しました。</translation></message>
<message><source>New s&amp;tep</source><translation>新しい更新(&amp;T)</translation></message>
<message><source>+ Step</source><translation>+ 更新</translation></message>
<message><source>Add from the &amp;library…</source><translation>ライブラリから追加(&amp;L)…</translation></message>
<message><source>Library…</source><translation>ライブラリ…</translation></message>
<message><source>&amp;Import points…</source><translation>データ点をインポート(&amp;I)…</translation></message>
<message><source>Import points…</source><translation>データ点をインポート…</translation></message>
<message><source>&amp;Paste a table of points</source><translation>データ点の表を貼り付け(&amp;P)</translation></message>
<message><source>leak frequency</source><translation>漏洩頻度</translation></message>
<message><source>quantity</source><translation>量</translation></message>
<message><source>The study's accident records, which rest on stand-ins</source><translation>スタディの事故記録（仮の値に基づく）</translation></message>
<message><source>Points</source><translation>データ点</translation></message>
<message><source>step</source><translation>更新</translation></message>
<message><source>Choose a step first.</source><translation>先に更新を選んでください。</translation></message>
<message><source>Type or paste a component, a fractional leak area (FLA) and a frequency per year, or take points from the library.</source><translation>構成要素、漏洩面積比（FLA）、年間頻度を入力または貼り付けるか、ライブラリから取り込んでください。</translation></message>
<message><source>accident point</source><translation>事故のデータ点</translation></message>
<message><source>The accident records give no points yet. Set them up under Accident records.</source><translation>事故記録からのデータ点はまだありません。「事故記録」で設定してください。</translation></message>
<message><source>The natural logarithm of a frequency scatters about the line: intercept + slope × log10 FLA. Intercept and slope have normal priors. The variance of each size's scatter has an inverse gamma prior.</source><translation>頻度の自然対数は、直線（切片 + 傾き × log10 FLA）のまわりにばらつきます。切片と傾きの事前分布は正規分布、規模ごとのばらつきの分散の事前分布は逆ガンマ分布です。</translation></message>
<message><source>Starting from the whole posterior equals pooling the data. Independent priors, as Kojima and Ono use, forget how intercept and slope go together, so the order of the steps matters.</source><translation>事後分布全体から始めるのは、データを合算するのと同じです。Kojima と Ono が使う独立な事前分布では切片と傾きの相関が失われるため、更新の順序が結果に影響します。</translation></message>
<message><source>A fit has converged when every R-hat is under 1.1, with at least 400 effective draws.</source><translation>すべての R-hat が1.1未満で、有効標本数が400以上なら収束とみなします。</translation></message>
<message><source>Priors of the first step</source><translation>最初の更新の事前分布</translation></message>
<message><source>Sampler</source><translation>サンプラー</translation></message>
<message><source>Edit leak model</source><translation>漏洩モデルの編集</translation></message>
<message><source>Rating: {stage}</source><translation>評価：{stage}</translation></message>
<message><source>Your own text, one for each hazard</source><translation>ハザードごとの任意のテキスト</translation></message>
<message><source>column</source><translation>列</translation></message>
<message><source>Shown</source><translation>表示</translation></message>
<message><source>Holds</source><translation>内容</translation></message>
<message><source>The columns of the worksheet and its export, from left to right. A hidden column keeps its contents.</source><translation>ワークシートとエクスポートの列を、左から順に示します。非表示にしても内容は残ります。</translation></message>
<message><source>Worksheet columns</source><translation>ワークシートの列</translation></message>
<message><source>This opens the exported workbook.</source><translation>エクスポートしたブックの冒頭に載ります。</translation></message>
<message><source>Significant digits shown in results</source><translation>結果の有効数字の桁数</translation></message>
<message><source>Shown above every page of the study and in its exports, such as “Draft”.</source><translation>「草案」など。スタディの全ページの上部とエクスポートに表示します。</translation></message>
<message><source>Edit study information</source><translation>スタディ情報の編集</translation></message>
<message><source>Type a whole number from 1 to 15.</source><translation>1から15の整数を入力してください。</translation></message>
<message><source>Set digits</source><translation>桁数の設定</translation></message>
<message><source>These cases lose their change of “{name}”: {cases}. Undo brings it back.</source><translation>次のケースから「{name}」の変更がなくなります：{cases}。「元に戻す」で復元できます。</translation></message>
<message><source>&amp;Table</source><translation>表(&amp;T)</translation></message>
<message><source>Reference</source><translation>リファレンス</translation></message>
<message><source>Getting started</source><translation>はじめに</translation></message>
<message><source>Workshop</source><translation>会議</translation></message>
<message><source>Analysis</source><translation>解析</translation></message>
<message><source>Decision</source><translation>意思決定</translation></message>
<message><source>Files</source><translation>ファイル</translation></message>
<message><source>Methods</source><translation>手法</translation></message>
<message><source>Page of the manual</source><translation>マニュアルのページ</translation></message>
<message><source>The manual has no page “{name}”.</source><translation>マニュアルに「{name}」というページはありません。</translation></message>
<message><source>{address} is outside the manual, so it is not opened.</source><translation>{address} はマニュアルの外にあるため、開きません。</translation></message>
<message><source>Manual</source><translation>マニュアル</translation></message>
<message><source>Search the manual</source><translation>マニュアルを検索</translation></message>
<message><source>Forward</source><translation>進む</translation></message>
<message><source>Smaller text</source><translation>文字を小さく</translation></message>
<message><source>Larger text</source><translation>文字を大きく</translation></message>
<message><source>No page has “{text}”.</source><translation>「{text}」を含むページはありません。</translation></message>
<message><source>Start meeting</source><translation>会議の開始</translation></message>
<message><source>{meeting} is in session.</source><translation>{meeting} を開催中です。</translation></message>
<message><source>&amp;Start today's meeting</source><translation>今日の会議を開始(&amp;S)</translation></message>
<message><source>Start today's meeting</source><translation>今日の会議を開始</translation></message>
<message><source>&amp;Meetings</source><translation>会議(&amp;M)</translation></message>
<message><source>Hazards to list</source><translation>一覧するハザード</translation></message>
<message><source>Attendance</source><translation>出欠</translation></message>
<message><source>Team and meetings</source><translation>チームと会議</translation></message>
<message><source>{meeting} is in session, and is noted for each hazard added today.</source><translation>{meeting} を開催中です。今日追加したハザードに記録されます。</translation></message>
<message><source>No meeting is in session. Start one, and it is noted for each new hazard.</source><translation>開催中の会議はありません。開始すると、新しいハザードごとに記録されます。</translation></message>
<message><source>To correct one, type another meeting under Recorded in.</source><translation>訂正するには「記録した会議」に別の会議を入力します。</translation></message>
<message><source>&amp;End the meeting</source><translation>会議を終了(&amp;E)</translation></message>
<message><source>End meeting</source><translation>会議の終了</translation></message>
<message><source>End the meeting</source><translation>会議を終了</translation></message>
<message><source>Show the &amp;hazard in the worksheet</source><translation>ハザードをワークシートで表示(&amp;H)</translation></message>
<message><source>Recorded in {meeting}</source><translation>{meeting} で記録</translation></message>
<message><source>Recorded in the chosen meeting</source><translation>選んだ会議で記録</translation></message>
<message><source>Recorded in no meeting</source><translation>会議の記録なし</translation></message>
<message><source>parked item</source><translation>保留事項</translation></message>
<message><source>Nothing is parked. Type here, or press Ctrl+Shift+P in the worksheet.</source><translation>保留事項はありません。ここに入力するか、ワークシートで Ctrl+Shift+P を押します。</translation></message>
<message><source>Turn into a &amp;hazard</source><translation>ハザードにする(&amp;H)</translation></message>
<message><source>Turn into a hazard</source><translation>ハザードにする</translation></message>
<message><source>What was raised and set aside, so that the meeting could go on. Open items count as gaps.</source><translation>会議を進めるために後回しにした事項です。未解決のものは未完了として数えます。</translation></message>
<message><source>It is now hazard {number}. Give it a guideword.</source><translation>ハザード{number}になりました。ガイドワードを指定してください。</translation></message>
<message><source>Park a remark</source><translation>発言を保留</translation></message>
<message><source>Park</source><translation>保留</translation></message>
<message><source>Parked. {n} item is open.</source><translation>保留しました。未解決は{n}件です。</translation></message>
<message><source>Parked. {n} items are open.</source><translation>保留しました。未解決は{n}件です。</translation></message>
<message><source>Par&amp;k a remark…</source><translation>発言を保留(&amp;K)…</translation></message>
<message><source>team member</source><translation>メンバー</translation></message>
<message><source>Type who takes part, or paste a list from a spreadsheet. They are then suggested as action owners.</source><translation>参加者を入力するか、表計算ソフトから貼り付けます。アクションの担当者の候補になります。</translation></message>
<message><source>meeting</source><translation>会議</translation></message>
<message><source>In session</source><translation>開催中</translation></message>
<message><source>Start today's meeting, or type the meetings that are planned.</source><translation>今日の会議を開始するか、予定の会議を入力してください。</translation></message>
<message><source>attendance</source><translation>出欠</translation></message>
<message><source>Team member</source><translation>メンバー</translation></message>
<message><source>Once there is a team and a meeting, tick here who was present.</source><translation>チームと会議を登録したら、ここで出席者にチェックします。</translation></message>
<message><source>hazard's meeting</source><translation>ハザードの会議</translation></message>
<message><source>Recorded in</source><translation>記録した会議</translation></message>
<message><source>None. A hazard is listed under the meeting that was in session when it was added.</source><translation>ありません。ハザードは、追加時に開催中だった会議の下に並びます。</translation></message>
<message><source>Progress of the search</source><translation>探索の経過</translation></message>
<message><source>Out of date.</source><translation>最新ではありません。</translation></message>
<message><source>Feasible points tried</source><translation>試した実行可能点</translation></message>
<message><source>A constraint over its range</source><translation>範囲全体での制約</translation></message>
<message><source>Closest</source><translation>最も厳しい点</translation></message>
<message><source>Worst</source><translation>最悪</translation></message>
<message><source>&amp;Optimisation</source><translation>最適化(&amp;O)</translation></message>
<message><source>Checking the candidates…</source><translation>候補を確認中…</translation></message>
<message><source>Add optimisation</source><translation>最適化の追加</translation></message>
<message><source>Delete optimisation</source><translation>最適化を削除</translation></message>
<message><source>Searching… Cancel keeps the best so far.</source><translation>探索中… 中止しても途中の最良は残ります。</translation></message>
<message><source>Run optimisation</source><translation>最適化の実行</translation></message>
<message><source>Keep as an option</source><translation>オプションとして保存</translation></message>
<message><source>Kept as the control option “{name}”.</source><translation>リスク制御オプション「{name}」として保存しました。</translation></message>
<message><source>Set-up</source><translation>準備</translation></message>
<message><source>Find the values of chosen parameters that make a measure or a rule most cost-effective, or that make PLL or any expression least, within bounds and constraints.</source><translation>範囲と制約のもとで、対策や規則の費用対効果を最良にする、または PLL や任意の式を最小にするパラメータの値を求めます。</translation></message>
<message><source>Add an optimisation</source><translation>最適化を追加</translation></message>
<message><source>Ready to run. A range without a step is checked at every whole number.</source><translation>実行できます。刻みのない範囲は、すべての整数で確認します。</translation></message>
<message><source>A star marks a value that rests on stand-ins.</source><translation>* は仮の値に基づく値です。</translation></message>
<message><source>Not run yet. Press Run, or type a candidate of your own below.</source><translation>未実行です。「実行」を押すか、下に自分の候補を入力してください。</translation></message>
<message><source>New &amp;optimisation</source><translation>新しい最適化(&amp;O)</translation></message>
<message><source>+ Optimisation</source><translation>+ 最適化</translation></message>
<message><source>&amp;Run</source><translation>実行(&amp;R)</translation></message>
<message><source>Run</source><translation>実行</translation></message>
<message><source>&amp;Keep as an option</source><translation>オプションとして保存(&amp;K)</translation></message>
<message><source>Show &amp;set-up</source><translation>設定を表示(&amp;S)</translation></message>
<message><source>Show r&amp;esults</source><translation>結果を表示(&amp;E)</translation></message>
<message><source>Copy progress as picture</source><translation>経過を画像としてコピー</translation></message>
<message><source>Save picture of progress…</source><translation>経過の画像を保存…</translation></message>
<message><source>Effort: most points to try</source><translation>探索量：試す点の上限</translation></message>
<message><source>Trials for each point</source><translation>各点の試行回数</translation></message>
<message><source>Statistic</source><translation>統計量</translation></message>
<message><source>Choose…</source><translation>選択…</translation></message>
<message><source>Change the objective</source><translation>目的関数の変更</translation></message>
<message><source>Rename optimisation</source><translation>最適化の名前の変更</translation></message>
<message><source>Change the search</source><translation>探索の変更</translation></message>
<message><source>Add an optimisation first.</source><translation>先に最適化を追加してください。</translation></message>
<message><source>Parameter to vary</source><translation>変化させるパラメータ</translation></message>
<message><source>Whole number</source><translation>整数</translation></message>
<message><source>Log scale</source><translation>対数目盛</translation></message>
<message><source>variable</source><translation>変数</translation></message>
<message><source>Type each parameter that the search may change, with its bounds.</source><translation>探索で変化させるパラメータを、範囲とともに入力します。</translation></message>
<message><source>Constraint: left side</source><translation>制約：左辺</translation></message>
<message><source>Relation</source><translation>関係</translation></message>
<message><source>Right side</source><translation>右辺</translation></message>
<message><source>For every</source><translation>範囲の変数</translation></message>
<message><source>Compare two expressions with &lt;, &lt;=, &gt; or &gt;=. Over a range of a parameter, one can also rise or fall.</source><translation>二つの式を &lt;、&lt;=、&gt;、&gt;= で比較します。パラメータの範囲での増加や減少も指定できます。</translation></message>
<message><source>constraint</source><translation>制約</translation></message>
<message><source>This row is the search's own. Type your values in a new row.</source><translation>この行は探索の結果です。自分の値は新しい行に入力してください。</translation></message>
<message><source>candidate</source><translation>候補</translation></message>
<message><source>For the chosen row</source><translation>選んだ行の確認</translation></message>
<message><source>check</source><translation>確認</translation></message>
<message><source>{mark} Against another option, not the base.</source><translation>{mark} 基本ケースではなく、別のオプションとの比較です。</translation></message>
<message><source>{n} option has no rank.</source><translation>順位のないオプションが{n}個あります。</translation></message>
<message><source>{n} options have no rank.</source><translation>順位のないオプションが{n}個あります。</translation></message>
<message><source>Million {currency}</source><translation>百万 {currency}</translation></message>
<message><source>Cost of averting a fatality</source><translation>死者1人の回避費用</translation></message>
<message><source>Compared against</source><translation>比較対象</translation></message>
<message><source>Worksheet action</source><translation>ワークシートのアクション</translation></message>
<message><source>Excludes others in group</source><translation>排他グループ</translation></message>
<message><source>Its numbers are stand-ins</source><translation>数値は仮の値</translation></message>
<message><source>Compare option</source><translation>オプションの比較対象の設定</translation></message>
<message><source>Link action</source><translation>アクションのリンク</translation></message>
<message><source>None</source><translation>なし</translation></message>
<message><source>Edit option</source><translation>オプションの編集</translation></message>
<message><source>Threshold per fatality</source><translation>死者1人あたりの閾値</translation></message>
<message><source>Budget</source><translation>予算</translation></message>
<message><source>Currency</source><translation>通貨</translation></message>
<message><source>3, 4 and 8 million US$ are in use.</source><translation>300万、400万、800万米ドルが使われています。</translation></message>
<message><source>Edit criteria</source><translation>基準の編集</translation></message>
<message><source>Deleted: {name}</source><translation>削除済み：{name}</translation></message>
<message><source>&amp;Options</source><translation>オプション(&amp;O)</translation></message>
<message><source>Working out the options…</source><translation>オプションを計算中…</translation></message>
<message><source>A risk control option changes parameters, or makes chosen failures less likely, at a cost. Each is worked out through the trees, and ranked by what it costs to avert one fatality.</source><translation>リスク制御オプションは、費用をかけてパラメータを変えたり、特定の失敗を起こりにくくしたりします。それぞれをツリーで計算し、死者1人の回避費用で順位を付けます。</translation></message>
<message><source>Add an option</source><translation>オプションを追加</translation></message>
<message><source>Parts of the options</source><translation>オプションの各部</translation></message>
<message><source>Changes and costs</source><translation>変更と費用</translation></message>
<message><source>Chart</source><translation>グラフ</translation></message>
<message><source>Sets</source><translation>組</translation></message>
<message><source>Ticked</source><translation>チェックしたもの</translation></message>
<message><source>Best within the budget</source><translation>予算内で最良</translation></message>
<message><source>Base PLL: {pll} per year.</source><translation>基本の PLL：年 {pll}。</translation></message>
<message><source>* Rests on stand-in numbers.</source><translation>* 仮の値に基づきます。</translation></message>
<message><source>Each set is worked out through the trees. “If added up” is the sum of what its options save alone.</source><translation>各組はツリーで計算します。「単純合計」は、各オプション単独の低減量の和です。</translation></message>
<message><source>Option from an action</source><translation>アクションからのオプション</translation></message>
<message><source>Duplicate option</source><translation>オプションを複製</translation></message>
<message><source>Deleted option “{name}”.</source><translation>オプション「{name}」を削除しました。</translation></message>
<message><source>Action “{name}” has lost its link to it.</source><translation>アクション「{name}」とのリンクは外れました。</translation></message>
<message><source>“{name}” was compared against it.</source><translation>「{name}」の比較対象でした。</translation></message>
<message><source>Tick the best set</source><translation>最良の組にチェック</translation></message>
<message><source>&amp;Changes and costs</source><translation>変更と費用(&amp;C)</translation></message>
<message><source>&amp;End states</source><translation>終状態(&amp;E)</translation></message>
<message><source>C&amp;hart</source><translation>グラフ(&amp;H)</translation></message>
<message><source>Se&amp;ts</source><translation>組(&amp;T)</translation></message>
<message><source>&amp;Add option</source><translation>オプションの追加(&amp;A)</translation></message>
<message><source>+ Option</source><translation>+ オプション</translation></message>
<message><source>Add &amp;from an action…</source><translation>アクションから追加(&amp;F)…</translation></message>
<message><source>From an action…</source><translation>アクションから…</translation></message>
<message><source>Du&amp;plicate option</source><translation>オプションを複製(&amp;P)</translation></message>
<message><source>&amp;Delete row</source><translation>行を削除(&amp;D)</translation></message>
<message><source>Delete row</source><translation>行を削除</translation></message>
<message><source>Show its act&amp;ion</source><translation>アクションを表示(&amp;I)</translation></message>
<message><source>In order of &amp;rank</source><translation>順位順(&amp;R)</translation></message>
<message><source>Tick the &amp;best set</source><translation>最良の組にチェック(&amp;B)</translation></message>
<message><source>{name} (against {other})</source><translation>{name}（対 {other}）</translation></message>
<message><source>Combine</source><translation>組合せ</translation></message>
<message><source>option</source><translation>オプション</translation></message>
<message><source>× 0.5, active</source><translation>× 0.5、能動的</translation></message>
<message><source>× 0.75, passive</source><translation>× 0.75、受動的</translation></message>
<message><source>Outcome, event or parameter</source><translation>分岐の結果、事象、パラメータ</translation></message>
<message><source>Factor or new value</source><translation>係数または新しい値</translation></message>
<message><source>Effect</source><translation>効果</translation></message>
<message><source>Type part of a heading and pick its failure outcome, or name an event or a parameter.</source><translation>ヘディングの一部を入力して失敗側の結果を選ぶか、事象かパラメータの名前を入力します。</translation></message>
<message><source>The chosen option's effect on each end state shows here, once the study has an event tree.</source><translation>イベントツリーができると、選んだオプションの各終状態への効果をここに表示します。</translation></message>
<message><source>Tick options under Combine to work them out together, or give a budget to find the best set.</source><translation>「組合せ」でチェックしたオプションをまとめて計算します。予算を指定すると最良の組を探します。</translation></message>
<message><source>set</source><translation>組</translation></message>
<message><source>Go to its evidence</source><translation>根拠データへ移動</translation></message>
<message><source>Distribution</source><translation>分布</translation></message>
<message><source>It follows its evidence: {evidence}. Typing over its expression ends the link.</source><translation>根拠データに連動しています：{evidence}。式を上書きするとリンクは解除されます。</translation></message>
<message><source>Number or formula</source><translation>数値または式</translation></message>
<message><source>It has no value until its evidence is mended.</source><translation>根拠データを修正するまで値がありません。</translation></message>
<message><source>Choose a parameter to give it a distribution.</source><translation>分布を指定するパラメータを選んでください。</translation></message>
<message><source>It is taken as certain. Choose a distribution to say how well it is known.</source><translation>確定値として扱います。不確かさを表すには分布を選んでください。</translation></message>
<message><source>Edit parameter</source><translation>パラメータの編集</translation></message>
<message><source>Change distribution</source><translation>分布の変更</translation></message>
<message><source>Value {n}, “{text}”, is not a number. Mend or remove it.</source><translation>値{n}の「{text}」は数ではありません。修正するか削除してください。</translation></message>
<message><source>Name a number once, and use the name in any frequency or probability. An expression can be 1e-4, 5%, 1/10,000 or 2 * other_name. Tick Stand-in for an invented value: results that rest on it are marked *.</source><translation>数値に一度名前を付ければ、どの頻度や確率でも使えます。式は 1e-4、5%、1/10,000、2 * 別の名前 のように書けます。仮の値にはチェックを付けると、それに基づく結果に * が付きます。</translation></message>
<message><source>Go to its &amp;evidence</source><translation>根拠データへ移動(&amp;E)</translation></message>
<message><source>There is no plot. Choose a parameter that has a distribution.</source><translation>図がありません。分布のあるパラメータを選んでください。</translation></message>
<message><source>Cumulative, %</source><translation>累積 (%)</translation></message>
<message><source>The dashed line is the mean.</source><translation>破線は平均です。</translation></message>
<message><source>Shaded from 5% to 95%. The dashed line is the mean.</source><translation>網掛けは5%から95%、破線は平均です。</translation></message>
<message><source>Median, 5% to 95%</source><translation>中央値、5%から95%</translation></message>
<message><source>Leaks in {section}</source><translation>{section}での漏洩</translation></message>
<message><source>&amp;Parts count</source><translation>部品数(&amp;P)</translation></message>
<message><source>Add section</source><translation>区画の追加</translation></message>
<message><source>Per part</source><translation>部品あたり</translation></message>
<message><source>A parts count adds up the flanges, valves and metres of pipe in a section that can be isolated. It gives that section's leak frequency by size, from published data, your own fit or typed numbers.</source><translation>遮断できる区画内のフランジ、弁、配管の長さを数え、公表データ、独自の推定、または入力値から、その区画の規模別の漏洩頻度を求めます。</translation></message>
<message><source>Add a section</source><translation>区画を追加</translation></message>
<message><source>Credit: {credit}.</source><translation>出典：{credit}。</translation></message>
<message><source>Some sizes are typed over. Clear one under “Per part” to get it back.</source><translation>一部の規模は上書きされています。「部品あたり」で消去すると元に戻ります。</translation></message>
<message><source>Every line that uses “{source}” shares these numbers, in every section.</source><translation>「{source}」を使う行は、どの区画でもこの数値を共有します。</translation></message>
<message><source>Trees use the mean. Type a name under Parameter to use a frequency elsewhere. Percentiles of a sum are sampled, with quantities at their point values.</source><translation>ツリーでは平均を使います。頻度を他で使うには「パラメータ」に名前を入力します。合計のパーセンタイルは、数量を点推定値としてサンプリングで求めます。</translation></message>
<message><source>Choose leak frequencies</source><translation>漏洩頻度の選択</translation></message>
<message><source>Take ignition probabilities</source><translation>着火確率の取り込み</translation></message>
<message><source>Added the parameters {a} and {b}.</source><translation>パラメータ {a} と {b} を追加しました。</translation></message>
<message><source>Choose a section on the left first.</source><translation>先に左で区画を選んでください。</translation></message>
<message><source>Start event tree</source><translation>イベントツリーの作成</translation></message>
<message><source>New se&amp;ction</source><translation>新しい区画(&amp;C)</translation></message>
<message><source>+ Section</source><translation>+ 区画</translation></message>
<message><source>Choose &amp;frequencies…</source><translation>頻度を選択(&amp;F)…</translation></message>
<message><source>Take &amp;ignition probabilities…</source><translation>着火確率を取り込む(&amp;I)…</translation></message>
<message><source>Ignition…</source><translation>着火…</translation></message>
<message><source>Start an &amp;event tree</source><translation>イベントツリーを作成(&amp;E)</translation></message>
<message><source>Show &amp;leaks per year</source><translation>年間漏洩頻度を表示(&amp;L)</translation></message>
<message><source>Show frequencies &amp;per part</source><translation>部品あたりの頻度を表示(&amp;P)</translation></message>
<message><source>Filter</source><translation>絞り込み</translation></message>
<message><source>{name} (doubtful)</source><translation>{name}（疑義あり）</translation></message>
<message><source>&amp;Use it all the same</source><translation>それでも使う(&amp;U)</translation></message>
<message><source>Nothing matches. Shorten the filter.</source><translation>該当するものがありません。条件を短くしてください。</translation></message>
<message><source>It follows the last update under Leak frequency.</source><translation>「漏洩頻度」の最後の更新に連動します。</translation></message>
<message><source>You type a frequency for each size, on the tab “Per part”.</source><translation>「部品あたり」タブで規模ごとの頻度を入力します。</translation></message>
<message><source>Medians {unit}. Credit: {credit}.</source><translation>中央値 {unit}。出典：{credit}。</translation></message>
<message><source>Credit: {credit}. {caution} The conditional is what is added.</source><translation>出典：{credit}。{caution}追加するのは条件付き確率です。</translation></message>
<message><source>Fuel and release rate</source><translation>燃料と放出流量</translation></message>
<message><source>Immediate</source><translation>即時</translation></message>
<message><source>Delayed</source><translation>遅れ</translation></message>
<message><source>Delayed, conditional</source><translation>遅れ（条件付き）</translation></message>
<message><source>section</source><translation>区画</translation></message>
<message><source>line</source><translation>行</translation></message>
<message><source>Quantity (pipe: m)</source><translation>数量（配管は m）</translation></message>
<message><source>Double-click or press Space to choose</source><translation>ダブルクリックか Space で選択</translation></message>
<message><source>Type a component, such as flange, valve or pipe, and how many the section has.</source><translation>フランジ、弁、配管などの構成要素と、区画内の数を入力します。</translation></message>
<message><source>frequency</source><translation>頻度</translation></message>
<message><source>frequency per part</source><translation>部品あたりの頻度</translation></message>
<message><source>Frequency per part</source><translation>部品あたりの頻度</translation></message>
<message><source>Choose a line above, and where its frequencies come from.</source><translation>上で行と、その頻度の出典を選んでください。</translation></message>
<message><source>This node has no drawing. Attach one in the details, which F4 shows.</source><translation>このノードに図面はありません。F4 で詳細を開いて添付してください。</translation></message>
<message><source>&amp;Present to the room</source><translation>会場に投影(&amp;P)</translation></message>
<message><source>Present</source><comment>to the room</comment><translation>投影</translation></message>
<message><source>Present the node's &amp;drawing</source><translation>ノードの図面を投影(&amp;D)</translation></message>
<message><source>▲ {n} more</source><translation>▲ ほか{n}件</translation></message>
<message><source>▼ {n} more</source><translation>▼ ほか{n}件</translation></message>
<message><source>The workshop shows here as the scribe moves through the worksheet.</source><translation>記録係のワークシート上の位置に合わせて、会議の内容をここに表示します。</translation></message>
<message><source>Node {number}  {name}</source><translation>ノード{number}  {name}</translation></message>
<message><source>{done} of {all} discussed</source><translation>検討済み {done} / {all}</translation></message>
<message><source>Computed: {likelihood}</source><translation>計算値：{likelihood}</translation></message>
<message><source>Highest judged: {category}</source><translation>判断による最大：{category}</translation></message>
<message><source>Highest current: {category}</source><translation>現状の最大：{category}</translation></message>
<message><source>Presentation – HAZID Desktop</source><translation>投影 – HAZID Desktop</translation></message>
<message><source>Presentation</source><translation>投影</translation></message>
<message><source>&amp;Full screen</source><translation>全画面表示(&amp;F)</translation></message>
<message><source>Next &amp;drawing, or none</source><translation>次の図面、または非表示(&amp;D)</translation></message>
<message><source>The prior is improper, so it has no curve.</source><translation>事前分布は非正則なので、曲線はありません。</translation></message>
<message><source>The distributions will show here, once the prior and evidence give them.</source><translation>事前分布と観測データが揃うと、分布をここに表示します。</translation></message>
<message><source>Rate {unit}</source><translation>発生率 {unit}</translation></message>
<message><source>Probability per demand</source><translation>デマンドあたりの確率</translation></message>
<message><source>Density per decade</source><translation>1桁あたりの密度</translation></message>
<message><source>Density</source><translation>密度</translation></message>
<message><source>Combine what was known before with what you have observed, even where nothing has failed yet. The result is a rate, or a probability per demand, with its uncertainty, as a parameter for your trees.</source><translation>これまでの知識と観測とを、故障がまだない場合も含めて組み合わせます。発生率またはデマンドあたりの確率が、不確かさ付きのパラメータとして得られます。</translation></message>
<message><source>&amp;Rates</source><translation>発生率(&amp;R)</translation></message>
<message><source>Add an update</source><translation>更新を追加</translation></message>
<message><source>Prior given by</source><translation>事前分布の指定方法</translation></message>
<message><source>Exposure is counted per</source><translation>曝露量の単位</translation></message>
<message><source>Source of the prior</source><translation>事前分布の出典</translation></message>
<message><source>Add u&amp;pdate</source><translation>更新の追加(&amp;P)</translation></message>
<message><source>+ Update</source><translation>+ 更新</translation></message>
<message><source>Edit update</source><translation>更新の編集</translation></message>
<message><source>Such as hour or component-year</source><translation>例：時間、個・年</translation></message>
<message><source>update</source><translation>更新</translation></message>
<message><source>What is estimated</source><translation>推定するもの</translation></message>
<message><source>Choose the update that this is evidence for.</source><translation>この観測データを使う更新を選んでください。</translation></message>
<message><source>row of evidence</source><translation>観測データの行</translation></message>
<message><source>Type what was observed. A count of 0 is evidence too.</source><translation>観測した内容を入力します。0件も証拠になります。</translation></message>
<message><source>prior and posterior</source><translation>事前分布と事後分布</translation></message>
<message><source>Report</source><translation>報告書</translation></message>
<message><source>&amp;Word document</source><translation>Word 文書(&amp;W)</translation></message>
<message><source>&amp;PDF</source><translation>PDF(&amp;P)</translation></message>
<message><source>&amp;Browse…</source><translation>参照(&amp;B)…</translation></message>
<message><source>Write the &amp;report…</source><translation>報告書を作成(&amp;R)…</translation></message>
<message><source>There is no such template. Choose another, or clear the field.</source><translation>そのテンプレートはありません。別のものを選ぶか、欄を空にしてください。</translation></message>
<message><source>Company &amp;template:</source><translation>社内テンプレート(&amp;T):</translation></message>
<message><source>Company template</source><translation>社内テンプレート</translation></message>
<message><source>Tick &amp;all</source><translation>すべて選択(&amp;A)</translation></message>
<message><source>Parts</source><translation>章</translation></message>
<message><source>Only the parts that this study has are listed.</source><translation>このスタディにある章だけを表示しています。</translation></message>
<message><source>Format</source><translation>形式</translation></message>
<message><source>Word documents and templates</source><translation>Word の文書とテンプレート</translation></message>
<message><source>PDF</source><translation>PDF</translation></message>
<message><source>Word document</source><translation>Word 文書</translation></message>
<message><source>Working out the report…</source><translation>報告書の内容を計算しています…</translation></message>
<message><source>The report was cancelled.</source><translation>報告書の作成を中止しました。</translation></message>
<message><source>Writing the report…</source><translation>報告書を書き出しています…</translation></message>
<message><source>Cancel</source><translation>キャンセル</translation></message>
<message><source>Bow-tie of hazard {number}: {text}</source><translation>ハザード {number} のボウタイ: {text}</translation></message>
<message><source>Event tree: {name}</source><translation>イベントツリー: {name}</translation></message>
<message><source>Fault tree: {name}</source><translation>フォールトツリー: {name}</translation></message>
<message><source>System diagram</source><translation>システム図</translation></message>
<message><source>{caption} (part {n} of {count})</source><translation>{caption}（分割 {n}/{count}）</translation></message>
<message><source>{caption} (parts {first} to {last} of {count})</source><translation>{caption}（分割 {first}～{last}/{count}）</translation></message>
<message><source>Part {n}</source><translation>分割 {n}</translation></message>
<message><source>Part {n}, from part {sources}</source><translation>分割 {n}（分割 {sources} の続き）</translation></message>
<message><source>{table} (continued)</source><translation>{table}（続き）</translation></message>
<message><source>No font on this computer has some of the report's characters, so they are printed as boxes: {characters}. Install a font that has them, such as Noto Sans JP for Japanese, and write it again.</source><translation>報告書の一部の文字は、このコンピューターのどのフォントにもないため、四角形で出力されます: {characters}。それらを含むフォント（日本語なら Noto Sans JP など）をインストールして、作成し直してください。</translation></message>
<message><source>from part {n}</source><translation>分割 {n} から</translation></message>
<message><source>to part {n}</source><translation>分割 {n} へ</translation></message>
<message><source>Causes: see also part {numbers}</source><translation>原因: 分割 {numbers} も参照</translation></message>
<message><source>Consequences: see also part {numbers}</source><translation>結果: 分割 {numbers} も参照</translation></message>
<message><source>Continued in part {n}</source><translation>分割 {n} に続く</translation></message>
<message><source>Sequences {first} to {last}</source><translation>シーケンス {first}～{last}</translation></message>
<message><source>Inputs {first} to {last} of {count}</source><translation>入力 {first}～{last}（全 {count}）</translation></message>
<message><source>Also in part {numbers}</source><translation>分割 {numbers} にもあります</translation></message>
<message><source>{path} is the template itself. Choose another name.</source><translation>{path} はテンプレートそのものです。別の名前を選んでください。</translation></message>
<message><source>Carry the ratings over</source><translation>評価の引き継ぎ</translation></message>
<message><source>Rate again</source><translation>評価し直す</translation></message>
<message><source>{n} rating</source><translation>評価{n}件</translation></message>
<message><source>{n} ratings</source><translation>評価{n}件</translation></message>
<message><source>Say which class of “{matrix}” each class in use becomes. Ratings left at “Rate again” keep what they said, and count as unrated until you do.</source><translation>使用中の各区分を「{matrix}」のどの区分にするか指定してください。「評価し直す」のままの評価は記載内容を残し、評価し直すまで未評価として扱います。</translation></message>
<message><source>&amp;Matrix</source><translation>マトリクス(&amp;M)</translation></message>
<message><source>Place them…</source><translation>対応付ける…</translation></message>
<message><source>Likelihood classes, the rarest first</source><translation>頻度の区分（まれな順）</translation></message>
<message><source>Severity classes, the mildest first</source><translation>深刻度の区分（軽い順）</translation></message>
<message><source>Ranks, the lowest first</source><translation>ランク（低い順）</translation></message>
<message><source>Consequence categories</source><translation>結果のカテゴリ</translation></message>
<message><source>Source and remarks</source><translation>出典と備考</translation></message>
<message><source>Use {matrix}</source><translation>{matrix} を使う</translation></message>
<message><source>&amp;Place written ratings…</source><translation>記載された評価を対応付ける(&amp;P)…</translation></message>
<message><source>Likelihood + severity</source><translation>頻度 + 深刻度</translation></message>
<message><source>Likelihood × severity</source><translation>頻度 × 深刻度</translation></message>
<message><source>{n} rating is only as it was written.</source><translation>{n} 件の評価は記載のままです。</translation></message>
<message><source>{n} ratings are only as they were written.</source><translation>{n} 件の評価は記載のままです。</translation></message>
<message><source>Unit of likelihood</source><translation>頻度の単位</translation></message>
<message><source>Unit of severity</source><translation>深刻度の単位</translation></message>
<message><source>Click a cell, or press Space on it, to give it the next rank.</source><translation>セルをクリックするか Space を押すと、次のランクになります。</translation></message>
<message><source>Edit matrix</source><translation>マトリクスの編集</translation></message>
<message><source>Rank a cell</source><translation>セルのランク付け</translation></message>
<message><source>Place written ratings</source><translation>記載された評価の対応付け</translation></message>
<message><source>Replace matrix</source><translation>マトリクスの置き換え</translation></message>
<message><source>Code</source><translation>記号</translation></message>
<message><source>Label</source><translation>名称</translation></message>
<message><source>Index</source><translation>指標</translation></message>
<message><source>Upper bound</source><translation>上限</translation></message>
<message><source>likelihood class</source><translation>頻度の区分</translation></message>
<message><source>severity class</source><translation>深刻度の区分</translation></message>
<message><source>Colour of the rank</source><translation>ランクの色</translation></message>
<message><source>rank</source><translation>ランク</translation></message>
<message><source>Colour</source><translation>色</translation></message>
<message><source>What it calls for</source><translation>求められる対応</translation></message>
<message><source>category</source><translation>カテゴリ</translation></message>
<message><source>&amp;Unrated</source><translation>未評価(&amp;U)</translation></message>
<message><source>Unrated: {n:,}</source><translation>未評価：{n:,}</translation></message>
<message><source>&amp;Register</source><translation>登録簿(&amp;R)</translation></message>
<message><source>Rank by</source><translation>順位の基準</translation></message>
<message><source>hazard</source><translation>ハザード</translation></message>
<message><source>The hazards of the worksheet are ranked here, the worst first. There are none yet.</source><translation>ワークシートのハザードを、リスクの高い順にここに並べます。まだありません。</translation></message>
<message><source>Each hazard counts once, at its worst rating. Click a cell to see its hazards.</source><translation>各ハザードを最悪の評価で1回数えます。セルをクリックするとそのハザードを表示します。</translation></message>
<message><source>Worst of all</source><translation>全カテゴリの最悪</translation></message>
<message><source>Current counts computed likelihoods.  ⚠ The workshop judged otherwise.  * Rests on a stand-in.</source><translation>「現状」には計算による頻度を使います。  ⚠ 会議の判断と異なります。  * 仮の値に基づきます。</translation></message>
<message><source>Computed likelihood</source><translation>計算による頻度</translation></message>
<message><source>Keep as written</source><translation>記載のまま残す</translation></message>
<message><source>Reverse</source><translation>逆順</translation></message>
<message><source>Up</source><translation>上へ</translation></message>
<message><source>Down</source><translation>下へ</translation></message>
<message><source>Likelihood, the rarest at the top</source><translation>頻度（まれなものが上）</translation></message>
<message><source>Severity, the mildest at the top</source><translation>深刻度（軽いものが上）</translation></message>
<message><source>Match them to “{matrix}”</source><translation>「{matrix}」に対応付ける</translation></message>
<message><source>Build a new matrix from them</source><translation>これらから新しいマトリクスを作る</translation></message>
<message><source>These values are on no class of the matrix, so their ratings count as unrated.</source><translation>これらの値はマトリクスのどの区分にもないため、その評価は未評価として扱います。</translation></message>
<message><source>Likelihood from end states</source><translation>終状態による頻度</translation></message>
<message><source>Factor</source><translation>係数</translation></message>
<message><source>Tick the end states in which “{consequence}” happens. Their sum gives its current likelihood in the register, and the workshop's judgement stays beside it.</source><translation>「{consequence}」が起こる終状態にチェックしてください。その合計が登録簿での現状の頻度になり、会議の判断はその横に残ります。</translation></message>
<message><source>the matrix's unit</source><translation>マトリクスの単位</translation></message>
<message><source>Factor, where the tree's unit is not “{unit}”. A number or an expression, such as 8760:</source><translation>ツリーの単位が「{unit}」でない場合の係数。8760 のような数値か式：</translation></message>
<message><source>No event tree has end states yet. Draw one, or make one from the hazard's bow-tie.</source><translation>終状態のあるイベントツリーがまだありません。作図するか、ハザードのボウタイから作成してください。</translation></message>
<message><source>Choose end states</source><translation>終状態の選択</translation></message>
<message><source>Rank or cell</source><translation>ランクまたはセル</translation></message>
<message><source>Filter by guideword</source><translation>ガイドワードで絞り込み</translation></message>
<message><source>scenario</source><translation>シナリオ</translation></message>
<message><source>Filter by guideword…</source><translation>ガイドワードで絞り込み…</translation></message>
<message><source>Scenarios: {total:,}. Listed, worst first: {shown:,}.</source><translation>シナリオ：{total:,}。リスクの高い順に表示：{shown:,}。</translation></message>
<message><source>Measures make some alike; {n:,} differ.</source><translation>対策で同じになるものがあり、異なるのは{n:,}件です。</translation></message>
<message><source>Scroll down for more.</source><translation>下へスクロールすると続きを表示します。</translation></message>
<message><source>Only those with {names}.</source><translation>{names} を含むもののみ。</translation></message>
<message><source>All cells</source><translation>すべてのセル</translation></message>
<message><source>Stands for</source><translation>代表する件数</translation></message>
<message><source>Linked to</source><translation>リンク先</translation></message>
<message><source>link</source><translation>リンク</translation></message>
<message><source>Stands now</source><translation>現在の状態</translation></message>
<message><source>Scenarios that you send to the worksheet, or start an event tree from, are listed here.</source><translation>ワークシートへ送ったシナリオや、イベントツリーの起点にしたシナリオがここに並びます。</translation></message>
<message><source>A parameter</source><translation>パラメータ</translation></message>
<message><source>Import factors</source><translation>係数のインポート</translation></message>
<message><source>Guidewords added: {n}. Updated: {m}.</source><translation>追加したガイドワード：{n}。更新：{m}。</translation></message>
<message><source>&amp;Scenarios</source><translation>シナリオ(&amp;S)</translation></message>
<message><source>Counting the scenarios…</source><translation>シナリオを集計中…</translation></message>
<message><source>The matrices</source><translation>マトリクス</translation></message>
<message><source>Add unit</source><translation>ユニットの追加</translation></message>
<message><source>Weight of a serious injury</source><translation>重傷の重み</translation></message>
<message><source>Weight of a slight injury</source><translation>軽傷の重み</translation></message>
<message><source>Overall accidents per exposure</source><translation>全体の曝露量あたり事故件数</translation></message>
<message><source>Overall harm per accident</source><translation>全体の事故あたり被害</translation></message>
<message><source>A scenario's frequency is the base times each of its factors C, and its severity likewise with D.</source><translation>シナリオの頻度は基準値に各係数 C を、深刻度は同様に D を掛けた値です。</translation></message>
<message><source>A blank overall figure is that of the whole unit. “Use statistics” clears typed factors.</source><translation>全体の値が空欄ならユニット全体の値を使います。「統計を使う」は入力済みの係数を消去します。</translation></message>
<message><source>Statistics</source><translation>統計</translation></message>
<message><source>Browse</source><translation>閲覧</translation></message>
<message><source>Counts</source><translation>集計</translation></message>
<message><source>Drivers and measures</source><translation>支配要因と対策</translation></message>
<message><source>Plot</source><translation>図</translation></message>
<message><source>Linked</source><translation>リンク済み</translation></message>
<message><source>Scenario combination takes one guideword from each unit, such as road or weather, in every possible way. It ranks them all on the risk matrix, before and after measures.</source><translation>シナリオの組合せは、道路や天候などの各ユニットからガイドワードを一つずつ、あらゆる組合せで取り出し、対策の前後についてリスクマトリクスでランク付けします。</translation></message>
<message><source>Add a unit</source><translation>ユニットを追加</translation></message>
<message><source>The scenarios are not counted yet. Wait, or mend what the page says.</source><translation>シナリオはまだ集計されていません。待つか、ページの指摘を修正してください。</translation></message>
<message><source>Rate as the scenario</source><translation>シナリオに合わせて評価</translation></message>
<message><source>Use the statistics</source><translation>統計の使用</translation></message>
<message><source>Send scenario to the worksheet</source><translation>シナリオをワークシートへ送る</translation></message>
<message><source>New uni&amp;t</source><translation>新しいユニット(&amp;T)</translation></message>
<message><source>+ Unit</source><translation>+ ユニット</translation></message>
<message><source>&amp;Import factors…</source><translation>係数をインポート(&amp;I)…</translation></message>
<message><source>Import factors…</source><translation>係数をインポート…</translation></message>
<message><source>&amp;Paste a table of factors</source><translation>係数の表を貼り付け(&amp;P)</translation></message>
<message><source>Use this unit's &amp;statistics</source><translation>このユニットの統計を使う(&amp;S)</translation></message>
<message><source>Use statistics</source><translation>統計を使う</translation></message>
<message><source>Send to the wor&amp;ksheet</source><translation>ワークシートへ送る(&amp;K)</translation></message>
<message><source>To worksheet</source><translation>ワークシートへ</translation></message>
<message><source>&amp;Rate its hazard as the scenario</source><translation>ハザードをシナリオに合わせて評価(&amp;R)</translation></message>
<message><source>&amp;Load more scenarios</source><translation>シナリオをさらに読み込む(&amp;L)</translation></message>
<message><source>&amp;Go to the first fault</source><translation>最初の誤りへ移動(&amp;G)</translation></message>
<message><source>{rank}, all cells</source><translation>{rank}、すべてのセル</translation></message>
<message><source>Rank, or likelihood × severity</source><translation>ランク、または頻度 × 深刻度</translation></message>
<message><source>Number before</source><translation>対策前の件数</translation></message>
<message><source>driver</source><translation>支配要因</translation></message>
<message><source>measure</source><translation>対策</translation></message>
<message><source>Controllable unit</source><translation>制御可能なユニット</translation></message>
<message><source>Its measure chose</source><translation>対策で選ばれたもの</translation></message>
<message><source>Tick Controllable for a unit, and its measure takes the guideword of least risk.</source><translation>ユニットの「制御可能」にチェックすると、対策としてリスク最小のガイドワードを取ります。</translation></message>
<message><source>A larger mark stands for more scenarios.</source><translation>大きな印ほど多くのシナリオを表します。</translation></message>
<message><source>Close scenarios share a mark; the counts are exact.</source><translation>近いシナリオは一つの印にまとめています。件数は厳密です。</translation></message>
<message><source>{n} at zero is not shown.</source><translation>値が0の{n}件は表示していません。</translation></message>
<message><source>Up to {n} at zero are not shown.</source><translation>値が0の最大{n}件は表示していません。</translation></message>
<message><source>Frequency and severity of the scenarios</source><translation>シナリオの頻度と深刻度</translation></message>
<message><source>Edit base values</source><translation>基準値の編集</translation></message>
<message><source>“{text}” is not a group. Type one of {groups}.</source><translation>「{text}」はグループではありません。{groups} のどれかを入力してください。</translation></message>
<message><source>unit</source><translation>ユニット</translation></message>
<message><source>Choose a unit on the left first.</source><translation>先に左でユニットを選んでください。</translation></message>
<message><source>from statistics</source><translation>統計から</translation></message>
<message><source>{number} typed</source><translation>{number}（入力値）</translation></message>
<message><source>Serious</source><translation>重傷</translation></message>
<message><source>Slight</source><translation>軽傷</translation></message>
<message><source>C</source><translation>C</translation></message>
<message><source>D</source><translation>D</translation></message>
<message><source>impossible pair</source><translation>ありえない組</translation></message>
<message><source>Type two guidewords that cannot occur together. Scenarios that hold both are left out.</source><translation>同時に起こりえないガイドワードを二つ入力します。両方を含むシナリオは除外されます。</translation></message>
<message><source>Go there</source><translation>そこへ移動</translation></message>
<message><source>The scenarios cannot be counted yet</source><translation>シナリオはまだ集計できません</translation></message>
<message><source>Click a cell, or press Enter on it, to browse its scenarios.</source><translation>セルをクリックするか Enter を押すと、そのシナリオを閲覧できます。</translation></message>
<message><source>* These results rest on stand-in numbers.</source><translation>* この結果は仮の値に基づきます。</translation></message>
<message><source>{n} is ruled out.</source><translation>{n}件を除外しています。</translation></message>
<message><source>{n} are ruled out.</source><translation>{n}件を除外しています。</translation></message>
<message><source>Not counted yet</source><translation>未集計</translation></message>
<message><source>Scenarios: {routine:,} routine, {alone:,} non-routine.</source><translation>シナリオ：日常的{routine:,}件、非日常的{alone:,}件。</translation></message>
<message><source>Routine ones in “{rank}”: {before} before measures → {after} after</source><translation>「{rank}」の日常的シナリオ：対策前 {before} → 対策後 {after}</translation></message>
<message><source>Start page</source><translation>スタートページ</translation></message>
<message><source>{path} did not open.</source><translation>{path} を開けませんでした。</translation></message>
<message><source>The manual is missing.</source><translation>マニュアルが見つかりません。</translation></message>
<message><source>No backup was made: {reason}</source><translation>バックアップを作成できませんでした: {reason}</translation></message>
<message><source>New study</source><translation>新しいスタディ</translation></message>
<message><source>Open a study</source><translation>スタディを開く</translation></message>
<message><source>HAZID studies</source><translation>HAZID スタディ</translation></message>
<message><source>There are no backups yet. One is made when a study is opened, and every few minutes of editing.</source><translation>バックアップはまだありません。スタディを開いたときと、編集中は数分ごとに作成されます。</translation></message>
<message><source>{name} (backup of {time})</source><translation>{name}（{time} のバックアップ）</translation></message>
<message><source>Restore a backup</source><translation>バックアップの復元</translation></message>
<message><source>HAZID examples</source><translation>HAZID 例題</translation></message>
<message><source>Every edit is already in {path}</source><translation>すべての編集は {path} に保存済みです</translation></message>
<message><source>Save as</source><translation>名前を付けて保存</translation></message>
<message><source>Now working in {path}</source><translation>{path} で作業しています</translation></message>
<message><source>CSV with semicolons</source><translation>CSV（セミコロン区切り）</translation></message>
<message><source>Open-PSA model</source><translation>Open-PSA モデル</translation></message>
<message><source>Your latest edits are only in this window.</source><translation>最新の編集はこのウィンドウにしかありません。</translation></message>
<message><source>Save &amp;as…</source><translation>名前を付けて保存(&amp;A)…</translation></message>
<message><source>&amp;Lose them</source><translation>破棄する(&amp;L)</translation></message>
<message><source>&amp;Restore a backup…</source><translation>バックアップを復元(&amp;R)…</translation></message>
<message><source>&amp;File</source><translation>ファイル(&amp;F)</translation></message>
<message><source>Open &amp;recent</source><translation>最近使ったスタディ(&amp;R)</translation></message>
<message><source>Open an e&amp;xample</source><translation>例題を開く(&amp;X)</translation></message>
<message><source>&amp;Edit</source><translation>編集(&amp;E)</translation></message>
<message><source>&amp;View</source><translation>表示(&amp;V)</translation></message>
<message><source>&amp;Go</source><translation>移動(&amp;G)</translation></message>
<message><source>&amp;Help</source><translation>ヘルプ(&amp;H)</translation></message>
<message><source>&amp;Manual</source><translation>マニュアル(&amp;M)</translation></message>
<message><source>&amp;About HAZID Desktop</source><translation>HAZID Desktop について(&amp;A)</translation></message>
<message><source>&amp;Undo {step}</source><translation>元に戻す：{step}(&amp;U)</translation></message>
<message><source>&amp;Undo</source><translation>元に戻す(&amp;U)</translation></message>
<message><source>&amp;Redo {step}</source><translation>やり直す：{step}(&amp;R)</translation></message>
<message><source>&amp;Redo</source><translation>やり直す(&amp;R)</translation></message>
<message><source>&amp;New study…</source><translation>新しいスタディ(&amp;N)…</translation></message>
<message><source>&amp;Open…</source><translation>開く(&amp;O)…</translation></message>
<message><source>&amp;Save (automatic)</source><translation>保存（自動）(&amp;S)</translation></message>
<message><source>&amp;Import…</source><translation>インポート(&amp;I)…</translation></message>
<message><source>&amp;Export…</source><translation>エクスポート(&amp;E)…</translation></message>
<message><source>Re&amp;port…</source><translation>報告書(&amp;P)…</translation></message>
<message><source>Read &amp;back a workbook…</source><translation>ブックを読み戻す(&amp;B)…</translation></message>
<message><source>Res&amp;tore a backup…</source><translation>バックアップを復元(&amp;T)…</translation></message>
<message><source>&amp;Close study</source><translation>スタディを閉じる(&amp;C)</translation></message>
<message><source>&amp;Quit</source><translation>終了(&amp;Q)</translation></message>
<message><source>Cu&amp;t</source><translation>切り取り(&amp;T)</translation></message>
<message><source>&amp;Copy</source><translation>コピー(&amp;C)</translation></message>
<message><source>&amp;Paste</source><translation>貼り付け(&amp;P)</translation></message>
<message><source>C&amp;lear</source><translation>消去(&amp;L)</translation></message>
<message><source>Select &amp;all</source><translation>すべて選択(&amp;A)</translation></message>
<message><source>&amp;Where does this number come from?</source><translation>この数値の由来は？(&amp;W)</translation></message>
<message><source>Where &amp;is this used?</source><translation>どこで使われている？(&amp;I)</translation></message>
<message><source>Show or hide the &amp;outline</source><translation>アウトラインの表示／非表示(&amp;O)</translation></message>
<message><source>Show or hide the &amp;details</source><translation>詳細の表示／非表示(&amp;D)</translation></message>
<message><source>Show or hide the &amp;problems</source><translation>問題の表示／非表示(&amp;P)</translation></message>
<message><source>&amp;Larger text</source><translation>文字を大きく(&amp;L)</translation></message>
<message><source>&amp;Smaller text</source><translation>文字を小さく(&amp;S)</translation></message>
<message><source>Ordinary &amp;text size</source><translation>標準の文字サイズ(&amp;T)</translation></message>
<message><source>Follow the system's &amp;colours</source><translation>システムの配色に従う(&amp;C)</translation></message>
<message><source>L&amp;ight</source><translation>ライト(&amp;I)</translation></message>
<message><source>Dar&amp;k</source><translation>ダーク(&amp;K)</translation></message>
<message><source>Follow the system</source><translation>システムの設定に従う</translation></message>
<message><source>Next pa&amp;ge</source><translation>次のページ(&amp;G)</translation></message>
<message><source>&amp;Previous page</source><translation>前のページ(&amp;P)</translation></message>
<message><source>&amp;Next pane</source><translation>次のペイン(&amp;N)</translation></message>
<message><source>HAZID Desktop {version}

HAZID workshops, event trees and risk registers in one study file.</source><translation>HAZID Desktop {version}

HAZID 会議、イベントツリー、リスク登録簿を一つのスタディファイルで。</translation></message>
<message><source>Outline</source><translation>アウトライン</translation></message>
<message><source>problem</source><translation>問題</translation></message>
<message><source>What to do</source><translation>対処</translation></message>
<message><source>No errors and no gaps were found.</source><translation>エラーも未完了の項目も見つかりませんでした。</translation></message>
<message><source>⚠ {n} error</source><translation>⚠ エラー{n}件</translation></message>
<message><source>⚠ {n} errors</source><translation>⚠ エラー{n}件</translation></message>
<message><source>No problems</source><translation>問題なし</translation></message>
<message><source>Backups</source><translation>バックアップ</translation></message>
<message><source>Time</source><translation>日時</translation></message>
<message><source>Folder</source><translation>フォルダー</translation></message>
<message><source>&amp;Restore as…</source><translation>名前を付けて復元(&amp;R)…</translation></message>
<message><source>The backup that you choose becomes a new file. The original is left as it is.</source><translation>選んだバックアップは新しいファイルになります。元のファイルはそのまま残ります。</translation></message>
<message><source>There is no backup of {path}. These are of other files.</source><translation>{path} のバックアップはありません。以下はほかのファイルのものです。</translation></message>
<message><source>New study…</source><translation>新しいスタディ…</translation></message>
<message><source>Open a study…</source><translation>スタディを開く…</translation></message>
<message><source>Import a register…</source><translation>登録簿をインポート…</translation></message>
<message><source>Restore a backup…</source><translation>バックアップを復元…</translation></message>
<message><source>Recent studies</source><translation>最近使ったスタディ</translation></message>
<message><source>HAZID Desktop</source><translation>HAZID Desktop</translation></message>
<message><source>Record the workshop, draw the trees, export the register. Every edit is saved as you make it.</source><translation>会議を記録し、ツリーを描き、登録簿をエクスポートします。編集はその都度保存されます。</translation></message>
<message><source>None yet</source><translation>まだありません</translation></message>
<message><source>Choose a number first: a rating, an end state, a branch, a gate or a parameter.</source><translation>先に数値を選んでください：評価、終状態、分岐、ゲート、パラメータのどれかです。</translation></message>
<message><source>Choose a safeguard, an action, a parameter, an event or an end state first.</source><translation>先に安全対策、アクション、パラメータ、事象、終状態のどれかを選んでください。</translation></message>
<message><source>Try again</source><translation>再試行</translation></message>
<message><source>Save as…</source><translation>名前を付けて保存…</translation></message>
<message><source>Problems</source><translation>問題</translation></message>
<message><source>A drawing is kept in a study. Open or start one, then drop it again.</source><translation>図面はスタディの中に保存します。スタディを開くか作成してから、もう一度ドロップしてください。</translation></message>
<message><source>Backup failed</source><translation>バックアップに失敗</translation></message>
<message><source>Your edits are kept in this window: save them elsewhere.</source><translation>編集内容はこのウィンドウに残っています。別の場所に保存してください。</translation></message>
<message><source>Not saved</source><translation>未保存</translation></message>
<message><source>Edit anyway</source><translation>それでも編集する</translation></message>
<message><source>Read-only</source><translation>読み取り専用</translation></message>
<message><source>All edits saved</source><translation>すべて保存済み</translation></message>
<message><source>Whiskers are 95% confidence limits.</source><translation>ひげは95%信頼限界です。</translation></message>
<message><source>A hollow point is the upper limit of a history with no deaths.</source><translation>白抜きの点は、死者のない実績の上限です。</translation></message>
<message><source>Intolerable above</source><translation>これより上は許容できない</translation></message>
<message><source>Negligible below</source><translation>これより下は無視できる</translation></message>
<message><source>Kaneko's curve</source><translation>金湖の曲線</translation></message>
<message><source>Accidents per year with N or more deaths</source><translation>死者 N 人以上の事故の年間頻度</translation></message>
<message><source>Trees, 95% limits</source><translation>ツリー（95% 区間）</translation></message>
<message><source>ALARP borders</source><translation>ALARP の境界</translation></message>
<message><source>Groups of Kaneko's method</source><translation>金湖の方法のグループ</translation></message>
<message><source>A new ship: the usual limits of the intolerable are a tenth</source><translation>新造船：通常の許容限界を10分の1にする</translation></message>
<message><source>F-N borders</source><translation>F-N の境界</translation></message>
<message><source>Individual risk per year</source><translation>年間の個人リスク</translation></message>
<message><source>Choose the borders</source><translation>境界の選択</translation></message>
<message><source>Set the limits</source><translation>限界の設定</translation></message>
<message><source>Fitted to “{name}”</source><translation>「{name}」に当てはめ</translation></message>
<message><source>Ri&amp;sk</source><translation>リスク(&amp;S)</translation></message>
<message><source>Working out the risk…</source><translation>リスクを計算中…</translation></message>
<message><source>Persons on board. Blank is the sum of the groups</source><translation>乗船者数（空欄ならグループの合計）</translation></message>
<message><source>Time on board is the share of the year that one person spends there. Groups may be left out.</source><translation>乗船時間の割合は、1人が1年のうち乗船している割合です。グループは省略できます。</translation></message>
<message><source>Losses</source><translation>損失</translation></message>
<message><source>Criteria</source><translation>基準</translation></message>
<message><source>F-N table</source><translation>F-N 表</translation></message>
<message><source>Is the risk tolerable? Give the end states of your event trees their fatalities, and this page finds the potential loss of life, individual risk and the F-N curve, and judges them against your criteria.</source><translation>リスクは許容できるでしょうか。イベントツリーの終状態に死者数を入力すると、潜在的人命損失、個人リスク、F-N 曲線を求め、基準に照らして判定します。</translation></message>
<message><source>{name}: {verdict}</source><translation>{name}：{verdict}</translation></message>
<message><source>To have the curves judged, choose ALARP borders under Criteria.</source><translation>曲線を判定するには、「基準」で ALARP の境界を選んでください。</translation></message>
<message><source>Set the persons on board</source><translation>乗船者数の設定</translation></message>
<message><source>Show &amp;losses</source><translation>損失を表示(&amp;L)</translation></message>
<message><source>Show &amp;basis</source><translation>根拠を表示(&amp;B)</translation></message>
<message><source>Show &amp;criteria</source><translation>基準を表示(&amp;C)</translation></message>
<message><source>Show &amp;sequences</source><translation>シーケンスを表示(&amp;S)</translation></message>
<message><source>Show &amp;F-N table</source><translation>F-N 表を表示(&amp;F)</translation></message>
<message><source>New &amp;kind of loss</source><translation>新しい損失の種類(&amp;K)</translation></message>
<message><source>+ Other loss</source><translation>+ その他の損失</translation></message>
<message><source>New &amp;group of people</source><translation>新しい人のグループ(&amp;G)</translation></message>
<message><source>+ Group</source><translation>+ グループ</translation></message>
<message><source>{text}… The workbook has the rest.</source><translation>{text}… 続きはブックにあります。</translation></message>
<message><source>Mean {mean}, 95% limits {low} to {high}</source><translation>平均 {mean}、95% 区間 {low}～{high}</translation></message>
<message><source>{loss}, {unit}</source><translation>{loss}、{unit}</translation></message>
<message><source>PLL: {name}, from history</source><translation>PLL: {name}（実績）</translation></message>
<message><source>Individual risk: {name}</source><translation>個人リスク：{name}</translation></message>
<message><source>Range or verdict</source><translation>範囲または判定</translation></message>
<message><source>Sequence, the largest PLL first</source><translation>シーケンス（PLL の大きい順）</translation></message>
<message><source>The sequences that add most to PLL are listed here, once their end states have fatalities.</source><translation>終状態に死者数を入力すると、PLL への寄与の大きいシーケンスがここに並びます。</translation></message>
<message><source>step of the F-N curve</source><translation>F-N 曲線の段</translation></message>
<message><source>N or more, per year</source><translation>N 人以上（/年）</translation></message>
<message><source>The steps of the trees' curve are listed here, once their end states have fatalities.</source><translation>終状態に死者数を入力すると、ツリーの曲線の段がここに並びます。</translation></message>
<message><source>fitted group</source><translation>当てはめたグループ</translation></message>
<message><source>The end states of your event trees are listed here. Draw a tree under Event trees.</source><translation>イベントツリーの終状態がここに並びます。「イベントツリー」で作図してください。</translation></message>
<message><source>kind of loss</source><translation>損失の種類</translation></message>
<message><source>Other loss, such as oil spilt or money</source><translation>油の流出や金額など、その他の損失</translation></message>
<message><source>Factor to a year</source><translation>年への換算係数</translation></message>
<message><source>{value} (by number)</source><translation>{value}（人数比）</translation></message>
<message><source>group of people</source><translation>人のグループ</translation></message>
<message><source>Limits of</source><translation>適用する限界</translation></message>
<message><source>Share of deaths</source><translation>死者に占める割合</translation></message>
<message><source>{value:,} (persons on board)</source><translation>{value:,}（乗船者数）</translation></message>
<message><source>{value} (usual)</source><translation>{value}（通常値）</translation></message>
<message><source>group of Kaneko's method</source><translation>金湖の方法のグループ</translation></message>
<message><source>The solve was cancelled.</source><translation>計算を中止しました。</translation></message>
<message><source>Drag to draw a flow.</source><translation>ドラッグして情報の流れを描きます。</translation></message>
<message><source>Kind of component</source><translation>構成要素の種類</translation></message>
<message><source>Zone</source><translation>場所</translation></message>
<message><source>Edit description</source><translation>説明の編集</translation></message>
<message><source>Go to its questions</source><translation>検討項目へ移動</translation></message>
<message><source>{done} of {all} questions discussed, in {n} node.</source><translation>{n}個のノードで、{all}項目中{done}項目を検討済み。</translation></message>
<message><source>{done} of {all} questions discussed, in {n} nodes.</source><translation>{n}個のノードで、{all}項目中{done}項目を検討済み。</translation></message>
<message><source>Done in</source><translation>実施するフェーズ</translation></message>
<message><source>At work in</source><translation>働くフェーズ</translation></message>
<message><source>It is asked about in each phase. Add those under Phases.</source><translation>フェーズごとに検討します。「フェーズ」で追加してください。</translation></message>
<message><source>Edit phase of a task</source><translation>タスクのフェーズの編集</translation></message>
<message><source>Change kind</source><translation>種類の変更</translation></message>
<message><source>Move component</source><translation>構成要素の移動</translation></message>
<message><source>Edit flow</source><translation>情報の流れの編集</translation></message>
<message><source>Edit limit</source><translation>限界の編集</translation></message>
<message><source>Information flow</source><translation>情報の流れ</translation></message>
<message><source>Limit of the ODD</source><translation>ODD の限界</translation></message>
<message><source>Change of phase</source><translation>フェーズの移行</translation></message>
<message><source>{zone}: {phase}</source><translation>{zone}：{phase}</translation></message>
<message><source>Rename</source><translation>名前を変更</translation></message>
<message><source>Add flow</source><translation>情報の流れの追加</translation></message>
<message><source>Type the component or task that the information goes to.</source><translation>情報の行き先の構成要素またはタスクを入力してください。</translation></message>
<message><source>Reverse flow</source><translation>流れの反転</translation></message>
<message><source>Move</source><translation>移動</translation></message>
<message><source>Move task</source><translation>タスクの移動</translation></message>
<message><source>Type the component to move it to, or the task to put it under.</source><translation>移動先の構成要素、または親にするタスクを入力してください。</translation></message>
<message><source>Delete from the model</source><translation>モデルから削除</translation></message>
<message><source>Deleted. {n} node has left the model, and stays in the worksheet with what was recorded.</source><translation>削除しました。{n}個のノードはモデルから外れ、記録とともにワークシートに残ります。</translation></message>
<message><source>Deleted. {n} nodes have left the model, and stay in the worksheet with what was recorded.</source><translation>削除しました。{n}個のノードはモデルから外れ、記録とともにワークシートに残ります。</translation></message>
<message><source>Add subtask</source><translation>サブタスクの追加</translation></message>
<message><source>Add task</source><translation>タスクの追加</translation></message>
<message><source>Place in the system model</source><translation>システムモデルでの位置</translation></message>
<message><source>Click to go to the system model.</source><translation>クリックするとシステムモデルへ移動します。</translation></message>
<message><source>&amp;System</source><translation>システム(&amp;S)</translation></message>
<message><source>ODD limits</source><translation>ODD の限界</translation></message>
<message><source>Phase to show</source><translation>表示するフェーズ</translation></message>
<message><source>Model the system: its hardware, software and people, their tasks, and the information that passes between them. The workshop's questions then come from the model, for each phase of the operation.</source><translation>ハードウェア、ソフトウェア、人と、そのタスク、その間で渡される情報でシステムをモデル化します。会議の検討項目は、運航のフェーズごとにモデルから生成されます。</translation></message>
<message><source>Diagram</source><translation>図</translation></message>
<message><source>+ Task</source><translation>+ タスク</translation></message>
<message><source>All phases</source><translation>すべてのフェーズ</translation></message>
<message><source>+ Row</source><translation>+ 行</translation></message>
<message><source>+ Subtask</source><translation>+ サブタスク</translation></message>
<message><source>+ Flow</source><translation>+ 流れ</translation></message>
<message><source>Parts of the system model</source><translation>システムモデルの各部</translation></message>
<message><source>Dims what takes no part in a phase. What you add is put in that phase.</source><translation>そのフェーズに関わらないものを薄く表示します。追加したものはそのフェーズに入ります。</translation></message>
<message><source>Questions are asked for each phase. Add one under Phases, and tick who is at work.</source><translation>検討項目はフェーズごとに作られます。「フェーズ」で追加し、働くものにチェックしてください。</translation></message>
<message><source>The worksheet has no node for this. The problems list (F8) says why.</source><translation>ワークシートに対応するノードがありません。理由は問題の一覧（F8）にあります。</translation></message>
<message><source>Add &amp;hardware</source><translation>ハードウェアを追加(&amp;H)</translation></message>
<message><source>+ Hardware</source><translation>+ ハードウェア</translation></message>
<message><source>Add &amp;software</source><translation>ソフトウェアを追加(&amp;S)</translation></message>
<message><source>+ Software</source><translation>+ ソフトウェア</translation></message>
<message><source>Add a &amp;person</source><translation>人を追加(&amp;P)</translation></message>
<message><source>+ Person</source><translation>+ 人</translation></message>
<message><source>Add a &amp;task, or a row</source><translation>タスクまたは行を追加(&amp;T)</translation></message>
<message><source>Add a su&amp;btask</source><translation>サブタスクを追加(&amp;B)</translation></message>
<message><source>Add a &amp;flow from here</source><translation>ここからの流れを追加(&amp;F)</translation></message>
<message><source>&amp;Reverse the flow</source><translation>流れを反転(&amp;R)</translation></message>
<message><source>Move dow&amp;n</source><translation>下へ移動(&amp;N)</translation></message>
<message><source>&amp;Move to another zone or component</source><translation>別の場所または構成要素へ移動(&amp;M)</translation></message>
<message><source>&amp;Delete</source><translation>削除(&amp;D)</translation></message>
<message><source>Go to its &amp;questions</source><translation>検討項目へ移動(&amp;Q)</translation></message>
<message><source>Bring bac&amp;k deleted nodes</source><translation>削除したノードを戻す(&amp;K)</translation></message>
<message><source>Bring back deleted nodes</source><translation>削除したノードを戻す</translation></message>
<message><source>Show the ne&amp;xt phase</source><translation>次のフェーズを表示(&amp;X)</translation></message>
<message><source>Next t&amp;ab</source><translation>次のタブ(&amp;A)</translation></message>
<message><source>Pre&amp;vious tab</source><translation>前のタブ(&amp;V)</translation></message>
<message><source>Type the phases of the operation, such as planning, berthing and transit.</source><translation>航海計画、離着桟、航行など、運航のフェーズを入力します。</translation></message>
<message><source>phase</source><translation>フェーズ</translation></message>
<message><source>Type each change from one phase to another. The workshop asks how it could go wrong.</source><translation>フェーズからフェーズへの移行を入力します。会議では、それがどう失敗しうるかを検討します。</translation></message>
<message><source>change of phase</source><translation>フェーズの移行</translation></message>
<message><source>Type the limits of the operational design domain (ODD), such as visibility, wind and traffic.</source><translation>視程、風、交通量など、運航設計領域（ODD）の限界を入力します。</translation></message>
<message><source>limit</source><translation>限界</translation></message>
<message><source>Type what passes between components or tasks, or draw it in the diagram.</source><translation>構成要素やタスクの間で渡されるものを入力するか、図に描きます。</translation></message>
<message><source>flow</source><translation>情報の流れ</translation></message>
<message><source>Component or task</source><translation>構成要素またはタスク</translation></message>
<message><source>phase of a task</source><translation>タスクのフェーズ</translation></message>
<message><source>Add components in the diagram, and phases. Then tick here what is at work in each phase.</source><translation>図で構成要素を、続いてフェーズを追加し、各フェーズで働くものにここでチェックします。</translation></message>
<message><source>&amp;Barriers</source><translation>バリア(&amp;B)</translation></message>
<message><source>Alone: the hazard, or a line of its bow-tie, has no other safeguard. A probability is a number, an expression or P(gate). {mark} rests on stand-in values.</source><translation>「単独」は、ハザードまたはボウタイのラインに他の安全対策がないことを示します。確率は数値、式、P(ゲート) で入力します。{mark} は仮の値に基づきます。</translation></message>
<message><source>Show in the &amp;bow-tie</source><translation>ボウタイで表示(&amp;B)</translation></message>
<message><source>&amp;Sort by this column</source><translation>この列で並べ替え(&amp;S)</translation></message>
<message><source>Hazards with &amp;no safeguard</source><translation>安全対策のないハザード(&amp;N)</translation></message>
<message><source>Hazards that rest on “{name}”</source><translation>「{name}」に依存するハザード</translation></message>
<message><source>Its hazards</source><translation>対象のハザード</translation></message>
<message><source>Hazards with no safeguard ({n:,})</source><translation>安全対策のないハザード ({n:,})</translation></message>
<message><source>safeguard</source><translation>安全対策</translation></message>
<message><source>Which</source><translation>該当</translation></message>
<message><source>Alone</source><translation>単独</translation></message>
<message><source>Which alone</source><translation>単独の該当</translation></message>
<message><source>The safeguards of the worksheet are listed here, with what rests on each. There are none yet.</source><translation>ワークシートの安全対策と、それに依存するハザードがここに並びます。まだありません。</translation></message>
<message><source>Rests on it alone</source><translation>これだけに依存</translation></message>
<message><source>hazard with no safeguard</source><translation>安全対策のないハザード</translation></message>
<message><source>No hazard is without a safeguard.</source><translation>安全対策のないハザードはありません。</translation></message>
<message><source>Go to it</source><translation>そこへ移動</translation></message>
<message><source>Go to the record of this line (Enter)</source><translation>この行の項目へ移動 (Enter)</translation></message>
<message><source>Open all</source><translation>すべて開く</translation></message>
<message><source>Open all beneath this line (*)</source><translation>この行の下をすべて開く (*)</translation></message>
<message><source>Copy</source><translation>コピー</translation></message>
<message><source>Copy what is open as a table (Ctrl+C)</source><translation>開いている部分を表としてコピー (Ctrl+C)</translation></message>
<message><source>Close</source><translation>閉じる</translation></message>
<message><source>Close the trace (Esc)</source><translation>トレースを閉じる (Esc)</translation></message>
<message><source>Where does this number come from?</source><translation>この数値の由来は？</translation></message>
<message><source>Where is this used?</source><translation>どこで使われている？</translation></message>
<message><source>How</source><translation>使われ方</translation></message>
<message><source>Fault</source><translation>誤り</translation></message>
<message><source>{name} is no longer in the study.</source><translation>{name} はもうスタディにありません。</translation></message>
<message><source>Nothing uses it.</source><translation>どこでも使われていません。</translation></message>
<message><source>{mark} rests on stand-in values</source><translation>{mark} は仮の値に基づきます</translation></message>
<message><source>Trace</source><translation>トレース</translation></message>
<message><source>There are more. Press Enter to list them.</source><translation>続きがあります。Enter で表示します。</translation></message>
<message><source>{share} of them lie beyond the bars.</source><translation>{share} は棒の範囲外にあります。</translation></message>
<message><source>With its current severity: {ranks}.</source><translation>現状の深刻度では：{ranks}。</translation></message>
<message><source>No class holds {share} of the trials.</source><translation>試行の {share} はどの区分にも入りません。</translation></message>
<message><source>Chance of the likelihood class, %</source><translation>頻度区分の確率 (%)</translation></message>
<message><source>Input at its 5%</source><translation>入力が5%値</translation></message>
<message><source>Input at its 95%</source><translation>入力が95%値</translation></message>
<message><source>A bar is missing where that value gives no result.</source><translation>その値で結果が得られない場合、棒はありません。</translation></message>
<message><source>From {n:,} trials.</source><translation>{n:,}回の試行による値です。</translation></message>
<message><source>Rank correlation (Spearman)</source><translation>順位相関（Spearman）</translation></message>
<message><source>Distribution: {name}</source><translation>分布: {name}</translation></message>
<message><source>Effect of each input: {name}</source><translation>各入力の影響: {name}</translation></message>
<message><source>5% and 95%</source><translation>5%と95%</translation></message>
<message><source>{n} weaker input is not shown.</source><translation>影響の小さい入力{n}個は表示していません。</translation></message>
<message><source>{n} weaker inputs are not shown.</source><translation>影響の小さい入力{n}個は表示していません。</translation></message>
<message><source>Some draws were out of range.</source><translation>範囲外の抽出値がありました。</translation></message>
<message><source>&amp;Uncertainty</source><translation>不確かさ(&amp;U)</translation></message>
<message><source>Sampling…</source><translation>サンプリング中…</translation></message>
<message><source>List all</source><translation>すべて表示</translation></message>
<message><source>Nothing in this study is uncertain yet. Under Parameters, choose a distribution for a parameter, or let it follow evidence. This page then shows how far every top gate, end state and likelihood may spread, and which input matters most.</source><translation>このスタディにはまだ不確かな値がありません。「パラメータ」で分布を選ぶか、根拠データに連動させてください。頂上ゲート、終状態、頻度のばらつきと、最も影響する入力をこのページに表示します。</translation></message>
<message><source>Go to Parameters</source><translation>パラメータへ移動</translation></message>
<message><source>Plots of the result</source><translation>結果の図</translation></message>
<message><source>Matrix classes</source><translation>マトリクスの区分</translation></message>
<message><source>Tornado</source><translation>トルネード</translation></message>
<message><source>Rank correlations</source><translation>順位相関</translation></message>
<message><source>Inputs</source><translation>入力</translation></message>
<message><source>“{name}” has no value until its evidence is mended.</source><translation>「{name}」は、根拠データを修正するまで値がありません。</translation></message>
<message><source>There is {n} more.</source><translation>ほかに{n}件あります。</translation></message>
<message><source>There are {n} more.</source><translation>ほかに{n}件あります。</translation></message>
<message><source>None of these results rests on a distribution. Use an uncertain parameter in a tree.</source><translation>どの結果も分布を含みません。不確かなパラメータをツリーで使ってください。</translation></message>
<message><source>There is no result to show.</source><translation>表示する結果がありません。</translation></message>
<message><source>Matrix classes need a frequency in the matrix's unit, and upper bounds on the classes. Choose a consequence, or an end state of a tree in that unit.</source><translation>マトリクスの区分には、マトリクスと同じ単位の頻度と、区分の上限が必要です。結果か、その単位のツリーの終状態を選んでください。</translation></message>
<message><source>“{name}” rests on no distribution, so every trial gives its point value.</source><translation>「{name}」は分布を含まないため、どの試行も点推定値になります。</translation></message>
<message><source>There is no plot yet. Wait, or mend what the page says.</source><translation>図はまだありません。待つか、ページの指摘を修正してください。</translation></message>
<message><source>Leave uncertainty out of exports</source><translation>不確かさをエクスポートから除く</translation></message>
<message><source>Include uncertainty in exports</source><translation>不確かさをエクスポートに含める</translation></message>
<message><source>Show &amp;parameters too</source><translation>パラメータも表示(&amp;P)</translation></message>
<message><source>Parameters too</source><translation>パラメータも</translation></message>
<message><source>Include in &amp;exports</source><translation>エクスポートに含める(&amp;E)</translation></message>
<message><source>Include in exports</source><translation>エクスポートに含める</translation></message>
<message><source>&amp;List the cautions</source><translation>注意を一覧(&amp;L)</translation></message>
<message><source>A parameter is drawn once per trial, wherever it is used. The sampling error is the standard error of the mean: four times the trials halve it.</source><translation>パラメータは、どこで使われても1試行に1回抽出します。サンプリング誤差は平均の標準誤差で、試行を4倍にすると半分になります。</translation></message>
<message><source>Type a whole number.</source><translation>整数を入力してください。</translation></message>
<message><source>Change sampling</source><translation>サンプリングの変更</translation></message>
<message><source>Sampling error</source><translation>サンプリング誤差</translation></message>
<message><source>input</source><translation>入力</translation></message>
<message><source>Uncertain input</source><translation>不確かな入力</translation></message>
<message><source>Its 5%</source><translation>5%値</translation></message>
<message><source>Its 95%</source><translation>95%値</translation></message>
<message><source>Result at 5%</source><translation>5%値での結果</translation></message>
<message><source>Result at 95%</source><translation>95%値での結果</translation></message>
<message><source>Rank correlation</source><translation>順位相関</translation></message>
<message><source>Something went wrong again. The details are in {path}</source><translation>再び問題が発生しました。詳細は {path} にあります</translation></message>
<message><source>Details</source><translation>詳細</translation></message>
<message><source>&amp;Copy the details</source><translation>詳細をコピー(&amp;C)</translation></message>
<message><source>This is a fault in the program, not in your work. Your earlier edits are kept, and you can go on. Check whether your last step took effect.</source><translation>これはプログラムの不具合で、操作の誤りではありません。これまでの編集は保存されており、作業を続けられます。直前の操作が反映されたかどうかを確認してください。</translation></message>
<message><source>Something went wrong</source><translation>問題が発生しました</translation></message>
<message><source>Nothing is sent anywhere. The details are also in {path}</source><translation>どこにも送信されません。詳細は {path} にもあります</translation></message>
<message><source>This could not be calculated, because of a fault in the program.</source><translation>プログラムの不具合のため、計算できませんでした。</translation></message>
<message><source>{title}: largest {n}</source><translation>{title}：上位{n}件</translation></message>
<message><source>Calculate again</source><translation>再計算</translation></message>
<message><source>Cancel calculating</source><translation>計算を中止</translation></message>
<message><source>Cancelled. The results are out of date.</source><translation>中止しました。結果は最新ではありません。</translation></message>
<message><source>Actual si&amp;ze</source><translation>実際のサイズ(&amp;Z)</translation></message>
<message><source>All files</source><translation>すべてのファイル</translation></message>
<message><source>{name} exists. Replace it?</source><translation>{name} は既にあります。置き換えますか？</translation></message>
<message><source>Untitled</source><translation>無題</translation></message>
<message><source>Change “{label}”</source><translation>「{label}」の変更</translation></message>
<message><source>SVG drawing</source><translation>SVG 図面</translation></message>
<message><source>PDF document</source><translation>PDF 文書</translation></message>
<message><source>PNG image</source><translation>PNG 画像</translation></message>
<message><source>Save picture</source><translation>画像の保存</translation></message>
<message><source>The picture is on the clipboard.</source><translation>画像をクリップボードにコピーしました。</translation></message>
<message><source>Copy as pict&amp;ure</source><translation>画像としてコピー(&amp;U)</translation></message>
<message><source>&amp;Save picture…</source><translation>画像を保存(&amp;S)…</translation></message>
<message><source>Save picture…</source><translation>画像を保存…</translation></message>
<message><source>This is too large for a legible image. Save it as SVG or PDF, or collapse a part.</source><translation>読める画像にするには大きすぎます。SVG か PDF で保存するか、一部を折りたたんでください。</translation></message>
<message><source>{n} point has no place on these scales.</source><translation>{n}個の点はこの目盛に表示できません。</translation></message>
<message><source>{n} points have no place on these scales.</source><translation>{n}個の点はこの目盛に表示できません。</translation></message>
<message><source>Memory limit…</source><translation>メモリの上限…</translation></message>
<message><source>Solve again</source><translation>再計算</translation></message>
<message><source>Cancel solving</source><translation>計算を中止</translation></message>
<message><source>A solve stops when it would need more than this many MB:</source><translation>計算に必要なメモリがこの値 (MB) を超えると停止します：</translation></message>
<message><source>Memory limit</source><translation>メモリの上限</translation></message>
<message><source>Starting the solver. The first time after installing, it must be compiled.</source><translation>ソルバーを起動しています。インストール後の初回はコンパイルが必要です。</translation></message>
<message><source>Solving…</source><translation>計算中…</translation></message>
<message><source>Add {noun}</source><translation>{noun}の追加</translation></message>
<message><source>Move {noun}</source><translation>{noun}の移動</translation></message>
<message><source>Clear cells</source><translation>セルの消去</translation></message>
<message><source>The cells do not fit here. Paste higher up or further left.</source><translation>セルが入りきりません。より上か左に貼り付けてください。</translation></message>
<message><source>These cells are computed, and cannot be changed here.</source><translation>これらのセルは計算値で、ここでは変更できません。</translation></message>
<message><source>Nothing was changed. Row {row}, {column}: {error}</source><translation>何も変更していません。{row}行目、{column}：{error}</translation></message>
<message><source>&amp;Add row</source><translation>行を追加(&amp;A)</translation></message>
<message><source>Move up</source><translation>上へ移動</translation></message>
<message><source>Move down</source><translation>下へ移動</translation></message>
<message><source>“{text}” is neither yes nor no. Type one of those.</source><translation>「{text}」は yes でも no でもありません。どちらかを入力してください。</translation></message>
<message><source>Add…</source><translation>追加…</translation></message>
<message><source>Parts of the page</source><translation>ページの各部</translation></message>
<message><source>Design intent and limits</source><translation>設計意図と限界</translation></message>
<message><source>The node, typical causes and safeguards, and shared items show here.</source><translation>ノード、代表的な原因と安全対策、共有項目をここに表示します。</translation></message>
<message><source>Imported from {file}, {sheet}, row {row}</source><translation>{file}、{sheet}、{row}行目からインポート</translation></message>
<message><source>Shared by {n} hazards</source><translation>{n}件のハザードで共有</translation></message>
<message><source>Number node</source><translation>ノード番号の設定</translation></message>
<message><source>Describe node</source><translation>ノードの説明</translation></message>
<message><source>node</source><translation>ノード</translation></message>
<message><source>cause</source><translation>原因</translation></message>
<message><source>consequence</source><translation>結果</translation></message>
<message><source>That column is hidden. Show it under Worksheet columns.</source><translation>その列は非表示です。「ワークシートの列」で表示してください。</translation></message>
<message><source>Duplicate {noun}</source><translation>{noun}の複製</translation></message>
<message><source>Unshare {noun}</source><translation>{noun}の共有解除</translation></message>
<message><source>, with {n} hazard</source><translation>（ハザード{n}件を含む）</translation></message>
<message><source>, with {n} hazards</source><translation>（ハザード{n}件を含む）</translation></message>
<message><source>Deleted {noun} “{name}”{lost}. Undo brings it back.</source><translation>{noun}「{name}」{lost}を削除しました。「元に戻す」で復元できます。</translation></message>
<message><source>The trees of {n} bow-tie stay, unlinked.</source><translation>{n}個のボウタイのツリーは、リンクなしで残ります。</translation></message>
<message><source>The trees of {n} bow-ties stay, unlinked.</source><translation>{n}個のボウタイのツリーは、リンクなしで残ります。</translation></message>
<message><source>Go to the new place and paste. Until then nothing moves.</source><translation>移動先で貼り付けてください。それまでは何も移動しません。</translation></message>
<message><source>Rate consequence</source><translation>結果の評価</translation></message>
<message><source>What was cut is no longer in the worksheet.</source><translation>切り取ったものは、もうワークシートにありません。</translation></message>
<message><source>No hazard passes the filter. Clear the filter first.</source><translation>条件に合うハザードがありません。先に絞り込みを解除してください。</translation></message>
<message><source>Rate {noun}</source><translation>{noun}の評価</translation></message>
<message><source>This hazard will share that one instead. The others keep theirs.</source><translation>このハザードはそちらを共有します。他のハザードは今のままです。</translation></message>
<message><source>{n} hazards share this, and all will change. For only this one: Esc, then Ctrl+U.</source><translation>{n}件のハザードが共有しており、すべて変わります。これだけ変えるには Esc、Ctrl+U の順に押します。</translation></message>
<message><source>Type likelihood, then severity, such as {example}.</source><translation>{example} のように、頻度、深刻度の順に入力します。</translation></message>
<message><source>All ranks</source><translation>すべてのランク</translation></message>
<message><source>Showing {shown:,} of {total:,} hazards</source><translation>ハザード{total:,}件中{shown:,}件を表示</translation></message>
<message><source>Hazards: {total:,}</source><translation>ハザード：{total:,}</translation></message>
<message><source>Find</source><translation>検索</translation></message>
<message><source>Replace with</source><translation>置換後</translation></message>
<message><source>Match &amp;case</source><translation>大文字と小文字を区別(&amp;C)</translation></message>
<message><source>&amp;Next</source><translation>次へ(&amp;N)</translation></message>
<message><source>&amp;Replace</source><translation>置換(&amp;R)</translation></message>
<message><source>Replace &amp;all</source><translation>すべて置換(&amp;A)</translation></message>
<message><source>Not found</source><translation>見つかりません</translation></message>
<message><source>{at:,} of {count:,}</source><translation>{at:,} / {count:,}</translation></message>
<message><source>Replace all</source><translation>すべて置換</translation></message>
<message><source>Replaced {n}</source><translation>{n}件を置換しました</translation></message>
<message><source>Resize column</source><translation>列幅の変更</translation></message>
<message><source>Move column</source><translation>列の移動</translation></message>
<message><source>computed {likelihood}</source><translation>計算値 {likelihood}</translation></message>
<message><source>&amp;Worksheet</source><translation>ワークシート(&amp;W)</translation></message>
<message><source>&amp;Add</source><translation>追加(&amp;A)</translation></message>
<message><source>&amp;Meeting</source><translation>会議(&amp;M)</translation></message>
<message><source>&amp;Find and filter</source><translation>検索と絞り込み(&amp;F)</translation></message>
<message><source>&amp;Show ratings</source><translation>評価の表示(&amp;S)</translation></message>
<message><source>Co&amp;lumns</source><translation>列(&amp;L)</translation></message>
<message><source>Rate on the ma&amp;trix…</source><translation>マトリクスで評価(&amp;T)…</translation></message>
<message><source>Likelihood from &amp;end states…</source><translation>終状態から頻度を得る(&amp;E)…</translation></message>
<message><source>&amp;Open as bow-tie</source><translation>ボウタイで開く(&amp;O)</translation></message>
<message><source>Du&amp;plicate</source><translation>複製(&amp;P)</translation></message>
<message><source>Move do&amp;wn</source><translation>下へ移動(&amp;W)</translation></message>
<message><source>Unshare: &amp;keep a copy here</source><translation>共有を解除してコピーを残す(&amp;K)</translation></message>
<message><source>&amp;Delete with all under it</source><translation>下位の項目ごと削除(&amp;D)</translation></message>
<message><source>&amp;Renumber everything</source><translation>すべての番号の振り直し(&amp;R)</translation></message>
<message><source>Renumber</source><translation>番号の振り直し</translation></message>
<message><source>Add &amp;node</source><translation>ノードを追加(&amp;N)</translation></message>
<message><source>+ Node</source><translation>+ ノード</translation></message>
<message><source>Add &amp;guideword</source><translation>ガイドワードを追加(&amp;G)</translation></message>
<message><source>+ Guideword</source><translation>+ ガイドワード</translation></message>
<message><source>Add &amp;hazard</source><translation>ハザードを追加(&amp;H)</translation></message>
<message><source>+ Hazard</source><translation>+ ハザード</translation></message>
<message><source>Add &amp;safeguard</source><translation>安全対策を追加(&amp;S)</translation></message>
<message><source>+ Safeguard</source><translation>+ 安全対策</translation></message>
<message><source>Add &amp;action</source><translation>アクションを追加(&amp;A)</translation></message>
<message><source>+ Action</source><translation>+ アクション</translation></message>
<message><source>Add an&amp;other of these</source><translation>同じ種類をもう一つ追加(&amp;O)</translation></message>
<message><source>&amp;Find and replace…</source><translation>検索と置換(&amp;F)…</translation></message>
<message><source>Find pre&amp;vious</source><translation>前を検索(&amp;V)</translation></message>
<message><source>Fil&amp;ter</source><translation>絞り込み(&amp;T)</translation></message>
<message><source>Cl&amp;ear filter</source><translation>絞り込みを解除(&amp;E)</translation></message>
<message><source>Show or hide ratings</source><translation>評価の表示／非表示</translation></message>
<message><source>Ratings: {stage}</source><translation>評価：{stage}</translation></message>
<message><source>Hide column</source><translation>列の非表示</translation></message>
<message><source>&amp;Add a column…</source><translation>列を追加(&amp;A)…</translation></message>
<message><source>&amp;Rename this column…</source><translation>この列の名前を変更(&amp;R)…</translation></message>
<message><source>&amp;Hide this column</source><translation>この列を非表示(&amp;H)</translation></message>
<message><source>&amp;Delete this column</source><translation>この列を削除(&amp;D)</translation></message>
<message><source>&amp;Show and arrange columns</source><translation>列の表示と並べ替え(&amp;S)</translation></message>
<message><source>Type here</source><translation>ここに入力</translation></message>
<message><source>Next guideword</source><translation>次のガイドワード</translation></message>
<message><source>Next guideword not &amp;yet discussed</source><translation>次の未検討のガイドワード(&amp;Y)</translation></message>
<message><source>F7 goes to the next guideword not yet discussed for this node, and shows its prompts here.</source><translation>F7 でこのノードの次の未検討のガイドワードへ進み、問いかけをここに表示します。</translation></message>
<message><source>{done} of {all} discussed in this node</source><translation>このノードで検討済み {done} / {all}</translation></message>
<message><source>Type a node first: a part of the system, or a step of the operation.</source><translation>先にノード（システムの一部、または作業の一段階）を入力してください。</translation></message>
<message><source>The study has no guidewords for this node. Add a library under Guidewords.</source><translation>このノードに適用するガイドワードがありません。「ガイドワード」でライブラリを追加してください。</translation></message>
<message><source>Every guideword has been discussed for this node. Ctrl+1 adds the next node.</source><translation>このノードのガイドワードはすべて検討済みです。Ctrl+1 で次のノードを追加します。</translation></message>
<message><source>This is the last open guideword of this node.</source><translation>このノードで最後の未検討のガイドワードです。</translation></message>
<message><source>Go to a guideword first. F7 goes to the next one.</source><translation>先にガイドワードへ移動してください。F7 で次へ進みます。</translation></message>
<message><source>No hazard passes the filter.</source><translation>条件に合うハザードがありません。</translation></message>
<message><source>Type the first node: a part of the system, or a step of the operation.
Tab moves on to its guideword, hazard, causes and the rest.
Ctrl+Enter adds another of whatever you are on.</source><translation>最初のノード（システムの一部、または作業の一段階）を入力してください。
Tab でガイドワード、ハザード、原因…へ進みます。
Ctrl+Enter で、今いる項目と同じ種類をもう一つ追加します。</translation></message>
<message><source>Ammonia ship-to-ship bunkering HAZID</source><comment>example</comment><translation>アンモニアのシップ・ツー・シップ・バンカリングの HAZID</translation></message>
<message><source>A full HAZID worksheet for ship-to-ship bunkering, with ratings and actions.</source><comment>example</comment><translation>シップ・ツー・シップ・バンカリングの、評価とアクションを含む HAZID ワークシート。</translation></message>
<message><source>Ammonia leak frequency</source><comment>example</comment><translation>アンモニアの漏洩頻度</translation></message>
<message><source>From accident records, through a Bayesian leak-frequency model and a parts count, to an event tree.</source><comment>example</comment><translation>事故記録から、ベイズ漏洩頻度モデルと部品数を経て、イベントツリーまで。</translation></message>
<message><source>Autonomous ferry task-based HAZID</source><comment>example</comment><translation>自動運航フェリーのタスクベース HAZID</translation></message>
<message><source>Task-based HAZID from a system model, with a bow-tie carried through to quantified trees.</source><comment>example</comment><translation>システムモデルによるタスクベース HAZID。ボウタイから定量化したツリーまで。</translation></message>
<message><source>Hydrogen leak</source><comment>example</comment><translation>水素の漏洩</translation></message>
<message><source>An event tree from a leak to a jet fire or an explosion, with risk integrated over hole size.</source><comment>example</comment><translation>漏洩からジェット火災や爆発に至るイベントツリーと、孔径で積分したリスク。</translation></message>
<message><source>Hydrogen road transport</source><comment>example</comment><translation>水素の道路輸送</translation></message>
<message><source>Guidewords combined into 124,416 road transport scenarios, ranked before and after measures.</source><comment>example</comment><translation>ガイドワードを組み合わせた124,416通りの道路輸送シナリオを、対策の前後でランク付け。</translation></message>
<message><source>Passenger ship FSA</source><comment>example</comment><translation>旅客船の FSA</translation></message>
<message><source>A Formal Safety Assessment of ship subdivision: risk, options, a fleet and an optimisation.</source><comment>example</comment><translation>要求区画指数の総合安全評価（FSA）：リスク、規則の変更、船隊シミュレーション、最適化。</translation></message>
<message><source>Ship collision</source><comment>example</comment><translation>船舶の衝突</translation></message>
<message><source>Three event trees with 90 sequences, fault trees, a questionnaire, cases and options.</source><comment>example</comment><translation>2船の遭遇から始まる90シーケンスの三つのイベントツリー。フォールトツリー、アンケート、ケース、リスク制御オプション付き。</translation></message>
<message><source>Hydrogen transport</source><comment>matrix</comment><translation>水素輸送</translation></message>
<message><source>per km-year</source><comment>matrix</comment><translation>/(km・年)</translation></message>
<message><source>fatalities</source><comment>matrix</comment><translation>死者数</translation></message>
<message><source>After table 2 of 大待達郎, 布施正暁: HAZID に基づいた水素輸送事故シナリオ解析手法の開発 (Hiroshima University). The rank of cell D, I is missing from our copy of the paper; 2 is assumed.</source><comment>matrix</comment><translation>大待達郎, 布施正暁「HAZID に基づいた水素輸送事故シナリオ解析手法の開発」（広島大学）の表2による。セル D, I のランクは手元の論文では欠けているため、2と仮定した。</translation></message>
<message><source>Up to 1e-9</source><comment>matrix</comment><translation>1e-9 以下</translation></message>
<message><source>Up to 1e-7</source><comment>matrix</comment><translation>1e-7 以下</translation></message>
<message><source>Up to 1e-5</source><comment>matrix</comment><translation>1e-5 以下</translation></message>
<message><source>Above 1e-5</source><comment>matrix</comment><translation>1e-5 超</translation></message>
<message><source>Up to 10</source><comment>matrix</comment><translation>10 以下</translation></message>
<message><source>Up to 100</source><comment>matrix</comment><translation>100 以下</translation></message>
<message><source>Up to 1,000</source><comment>matrix</comment><translation>1,000 以下</translation></message>
<message><source>Up to 10,000</source><comment>matrix</comment><translation>10,000 以下</translation></message>
<message><source>Above 10,000</source><comment>matrix</comment><translation>10,000 超</translation></message>
<message><source>Rank 1</source><comment>matrix</comment><translation>ランク1</translation></message>
<message><source>Acceptable.</source><comment>matrix</comment><translation>許容できる。</translation></message>
<message><source>Rank 2</source><comment>matrix</comment><translation>ランク2</translation></message>
<message><source>Acceptable in principle, but further measures are wanted.</source><comment>matrix</comment><translation>原則として許容できるが、追加の対策が望まれる。</translation></message>
<message><source>Rank 3</source><comment>matrix</comment><translation>ランク3</translation></message>
<message><source>Unacceptable.</source><comment>matrix</comment><translation>許容できない。</translation></message>
<message><source>IMO FSA</source><comment>matrix</comment><translation>IMO FSA</translation></message>
<message><source>per ship-year</source><comment>matrix</comment><translation>/(隻・年)</translation></message>
<message><source>equivalent fatalities</source><comment>matrix</comment><translation>等価死者数</translation></message>
<message><source>Indices after IMO MSC-MEPC.2/Circ.12/Rev.2, appendix 4, which sets no acceptance bands. The ranks, the names of classes 2, 4 and 6 and the wording by category are model-written defaults: agree your own before the workshop.</source><comment>matrix</comment><translation>指標は IMO MSC-MEPC.2/Circ.12/Rev.2 の付録4による（許容範囲の定めはない）。ランク、区分2、4、6の名称、カテゴリ別の表現は AI モデルが作成した既定値なので、会議の前に合意すること。</translation></message>
<message><source>Extremely remote</source><comment>matrix</comment><translation>極めてまれ</translation></message>
<message><source>About 1e-5 per ship-year: once in 20 years among 5,000 ships</source><comment>matrix</comment><translation>約 1e-5 /(隻・年)：5,000隻で20年に1回</translation></message>
<message><source>Very remote</source><comment>matrix</comment><translation>非常にまれ</translation></message>
<message><source>About 1e-4 per ship-year</source><comment>matrix</comment><translation>約 1e-4 /(隻・年)</translation></message>
<message><source>Remote</source><comment>matrix</comment><translation>まれ</translation></message>
<message><source>About 1e-3 per ship-year: once a year among 1,000 ships</source><comment>matrix</comment><translation>約 1e-3 /(隻・年)：1,000隻で年に1回</translation></message>
<message><source>Occasional</source><comment>matrix</comment><translation>時々</translation></message>
<message><source>About 0.01 per ship-year</source><comment>matrix</comment><translation>約 0.01 /(隻・年)</translation></message>
<message><source>Reasonably probable</source><comment>matrix</comment><translation>起こりうる</translation></message>
<message><source>About 0.1 per ship-year: once a year among 10 ships</source><comment>matrix</comment><translation>約 0.1 /(隻・年)：10隻で年に1回</translation></message>
<message><source>Probable</source><comment>matrix</comment><translation>よく起こる</translation></message>
<message><source>About 1 per ship-year</source><comment>matrix</comment><translation>約 1 /(隻・年)</translation></message>
<message><source>Frequent</source><comment>matrix</comment><translation>頻繁</translation></message>
<message><source>About 10 per ship-year: monthly on one ship</source><comment>matrix</comment><translation>約 10 /(隻・年)：1隻で月に1回</translation></message>
<message><source>Minor</source><comment>matrix</comment><translation>軽微</translation></message>
<message><source>About 0.01 equivalent fatalities</source><comment>matrix</comment><translation>等価死者数 約0.01</translation></message>
<message><source>Significant</source><comment>matrix</comment><translation>顕著</translation></message>
<message><source>About 0.1 equivalent fatalities</source><comment>matrix</comment><translation>等価死者数 約0.1</translation></message>
<message><source>Severe</source><comment>matrix</comment><translation>深刻</translation></message>
<message><source>About 1 equivalent fatality</source><comment>matrix</comment><translation>等価死者数 約1</translation></message>
<message><source>Catastrophic</source><comment>matrix</comment><translation>破局的</translation></message>
<message><source>About 10 equivalent fatalities</source><comment>matrix</comment><translation>等価死者数 約10</translation></message>
<message><source>Low</source><comment>matrix</comment><translation>低</translation></message>
<message><source>Broadly acceptable. Keep the safeguards in place.</source><comment>matrix</comment><translation>広く受容できる。安全対策を維持する。</translation></message>
<message><source>Medium</source><comment>matrix</comment><translation>中</translation></message>
<message><source>Tolerable only where as low as reasonably practicable (ALARP).</source><comment>matrix</comment><translation>合理的に実行可能な限り低い（ALARP）場合に限り許容できる。</translation></message>
<message><source>High</source><comment>matrix</comment><translation>高</translation></message>
<message><source>Intolerable. Reduce the risk before going on.</source><comment>matrix</comment><translation>許容できない。先へ進む前にリスクを低減する。</translation></message>
<message><source>One injury, or slight ones</source><comment>matrix</comment><translation>1人の負傷、または軽傷</translation></message>
<message><source>Several injuries, or a severe one</source><comment>matrix</comment><translation>複数の負傷、または1人の重傷</translation></message>
<message><source>One death, or several severe injuries</source><comment>matrix</comment><translation>1人の死亡、または複数の重傷</translation></message>
<message><source>Several deaths</source><comment>matrix</comment><translation>複数の死亡</translation></message>
<message><source>Kept on board, or gone within hours</source><comment>matrix</comment><translation>船内にとどまる、または数時間で解消</translation></message>
<message><source>Local harm, gone within days</source><comment>matrix</comment><translation>局所的な被害、数日で解消</translation></message>
<message><source>Harm beyond the site, lasting months</source><comment>matrix</comment><translation>敷地外に及び、数か月続く被害</translation></message>
<message><source>Wide harm, lasting years</source><comment>matrix</comment><translation>広域で、数年続く被害</translation></message>
<message><source>Damage to one piece of equipment</source><comment>matrix</comment><translation>一つの機器の損傷</translation></message>
<message><source>Damage to the ship that is not severe</source><comment>matrix</comment><translation>深刻でない船体の損傷</translation></message>
<message><source>Severe damage to the ship</source><comment>matrix</comment><translation>深刻な船体の損傷</translation></message>
<message><source>Loss of the ship</source><comment>matrix</comment><translation>船舶の全損</translation></message>
<message><source>Plain 5×5</source><comment>matrix</comment><translation>汎用 5×5</translation></message>
<message><source>per year</source><comment>matrix</comment><translation>/年</translation></message>
<message><source>A model-written starting point that follows no standard. Agree the classes and ranks before the workshop.</source><comment>matrix</comment><translation>AI モデルが作成した出発点で、どの規格にも基づかない。会議の前に区分とランクに合意すること。</translation></message>
<message><source>Rare</source><comment>matrix</comment><translation>極めてまれ</translation></message>
<message><source>Not known in the industry</source><comment>matrix</comment><translation>業界で例がない</translation></message>
<message><source>Unlikely</source><comment>matrix</comment><translation>まれ</translation></message>
<message><source>Known in the industry</source><comment>matrix</comment><translation>業界で例がある</translation></message>
<message><source>Possible</source><comment>matrix</comment><translation>ありうる</translation></message>
<message><source>Has happened in the company</source><comment>matrix</comment><translation>社内で起きたことがある</translation></message>
<message><source>Likely</source><comment>matrix</comment><translation>起こりやすい</translation></message>
<message><source>To be expected in the life of the system</source><comment>matrix</comment><translation>システムの寿命中に起こると見込まれる</translation></message>
<message><source>More than once in ten years</source><comment>matrix</comment><translation>10年に1回を超える</translation></message>
<message><source>Slight</source><comment>matrix</comment><translation>軽傷</translation></message>
<message><source>Moderate</source><comment>matrix</comment><translation>中程度</translation></message>
<message><source>Major</source><comment>matrix</comment><translation>重大</translation></message>
<message><source>First aid</source><comment>matrix</comment><translation>応急手当</translation></message>
<message><source>Medical treatment</source><comment>matrix</comment><translation>治療を要する</translation></message>
<message><source>Lost time, or lasting harm</source><comment>matrix</comment><translation>休業、または後遺障害</translation></message>
<message><source>One death</source><comment>matrix</comment><translation>1人の死亡</translation></message>
<message><source>No effect outside the system</source><comment>matrix</comment><translation>システム外への影響なし</translation></message>
<message><source>Local harm, lasting months</source><comment>matrix</comment><translation>局所的で、数か月続く被害</translation></message>
<message><source>No stop</source><comment>matrix</comment><translation>停止なし</translation></message>
<message><source>A stop of hours</source><comment>matrix</comment><translation>数時間の停止</translation></message>
<message><source>A stop of days</source><comment>matrix</comment><translation>数日の停止</translation></message>
<message><source>A stop of months</source><comment>matrix</comment><translation>数か月の停止</translation></message>
<message><source>Total loss</source><comment>matrix</comment><translation>全損</translation></message>
<message><source>Study information</source><comment>record</comment><translation>スタディ情報</translation></message>
<message><source>id</source><comment>field</comment><translation>ID</translation></message>
<message><source>title</source><comment>field</comment><translation>表題</translation></message>
<message><source>ship or system</source><comment>field</comment><translation>船舶またはシステム</translation></message>
<message><source>client</source><comment>field</comment><translation>依頼者</translation></message>
<message><source>document number</source><comment>field</comment><translation>文書番号</translation></message>
<message><source>workshop dates</source><comment>field</comment><translation>会議の日程</translation></message>
<message><source>facilitator</source><comment>field</comment><translation>ファシリテータ</translation></message>
<message><source>scribe</source><comment>field</comment><translation>記録係</translation></message>
<message><source>scope and assumptions</source><comment>field</comment><translation>範囲と前提</translation></message>
<message><source>notice</source><comment>field</comment><translation>注意書き</translation></message>
<message><source>digits</source><comment>field</comment><translation>桁数</translation></message>
<message><source>language</source><comment>field</comment><translation>言語</translation></message>
<message><source>Open-PSA attributes</source><comment>field</comment><translation>Open-PSA の属性</translation></message>
<message><source>Guideword</source><comment>record</comment><translation>ガイドワード</translation></message>
<message><source>order</source><comment>field</comment><translation>順序</translation></message>
<message><source>library</source><comment>field</comment><translation>ライブラリ</translation></message>
<message><source>category</source><comment>field</comment><translation>カテゴリ</translation></message>
<message><source>name</source><comment>field</comment><translation>名前</translation></message>
<message><source>prompt</source><comment>field</comment><translation>問いかけ</translation></message>
<message><source>causes</source><comment>field</comment><translation>原因</translation></message>
<message><source>safeguards</source><comment>field</comment><translation>安全対策</translation></message>
<message><source>asked of</source><comment>field</comment><translation>適用対象</translation></message>
<message><source>Risk matrix</source><comment>record</comment><translation>リスクマトリクス</translation></message>
<message><source>index rule</source><comment>field</comment><translation>指標の規則</translation></message>
<message><source>likelihood unit</source><comment>field</comment><translation>頻度の単位</translation></message>
<message><source>severity unit</source><comment>field</comment><translation>深刻度の単位</translation></message>
<message><source>note</source><comment>field</comment><translation>注記</translation></message>
<message><source>Matrix class</source><comment>record</comment><translation>マトリクスの区分</translation></message>
<message><source>axis</source><comment>field</comment><translation>軸</translation></message>
<message><source>code</source><comment>field</comment><translation>記号</translation></message>
<message><source>label</source><comment>field</comment><translation>名称</translation></message>
<message><source>description</source><comment>field</comment><translation>説明</translation></message>
<message><source>index value</source><comment>field</comment><translation>指標の値</translation></message>
<message><source>upper bound</source><comment>field</comment><translation>上限</translation></message>
<message><source>Rank</source><comment>record</comment><translation>ランク</translation></message>
<message><source>colour</source><comment>field</comment><translation>色</translation></message>
<message><source>Matrix cell</source><comment>record</comment><translation>マトリクスのセル</translation></message>
<message><source>likelihood</source><comment>field</comment><translation>頻度</translation></message>
<message><source>severity</source><comment>field</comment><translation>深刻度</translation></message>
<message><source>rank</source><comment>field</comment><translation>ランク</translation></message>
<message><source>Category</source><comment>record</comment><translation>カテゴリ</translation></message>
<message><source>Severity meaning</source><comment>record</comment><translation>深刻度の意味</translation></message>
<message><source>level</source><comment>field</comment><translation>区分</translation></message>
<message><source>text</source><comment>field</comment><translation>テキスト</translation></message>
<message><source>Worksheet column</source><comment>record</comment><translation>ワークシートの列</translation></message>
<message><source>content</source><comment>field</comment><translation>内容</translation></message>
<message><source>width</source><comment>field</comment><translation>幅</translation></message>
<message><source>hidden</source><comment>field</comment><translation>非表示</translation></message>
<message><source>stage</source><comment>field</comment><translation>段階</translation></message>
<message><source>Node</source><comment>record</comment><translation>ノード</translation></message>
<message><source>number</source><comment>field</comment><translation>番号</translation></message>
<message><source>Guideword at a node</source><comment>record</comment><translation>ノードのガイドワード</translation></message>
<message><source>node</source><comment>field</comment><translation>ノード</translation></message>
<message><source>guideword</source><comment>field</comment><translation>ガイドワード</translation></message>
<message><source>verdict</source><comment>field</comment><translation>判定</translation></message>
<message><source>reason</source><comment>field</comment><translation>理由</translation></message>
<message><source>Hazard</source><comment>record</comment><translation>ハザード</translation></message>
<message><source>remarks</source><comment>field</comment><translation>備考</translation></message>
<message><source>Cause</source><comment>record</comment><translation>原因</translation></message>
<message><source>hazard</source><comment>field</comment><translation>ハザード</translation></message>
<message><source>Consequence</source><comment>record</comment><translation>結果</translation></message>
<message><source>Safeguard</source><comment>record</comment><translation>安全対策</translation></message>
<message><source>safeguard</source><comment>field</comment><translation>安全対策</translation></message>
<message><source>Action</source><comment>record</comment><translation>アクション</translation></message>
<message><source>owner</source><comment>field</comment><translation>担当者</translation></message>
<message><source>due</source><comment>field</comment><translation>期限</translation></message>
<message><source>status</source><comment>field</comment><translation>状況</translation></message>
<message><source>response</source><comment>field</comment><translation>回答</translation></message>
<message><source>close out</source><comment>field</comment><translation>完了にする</translation></message>
<message><source>closed on</source><comment>field</comment><translation>完了日</translation></message>
<message><source>closed by</source><comment>field</comment><translation>完了確認者</translation></message>
<message><source>action</source><comment>field</comment><translation>アクション</translation></message>
<message><source>Custom value</source><comment>record</comment><translation>追加列の値</translation></message>
<message><source>column</source><comment>field</comment><translation>列</translation></message>
<message><source>Origin</source><comment>record</comment><translation>取り込み元</translation></message>
<message><source>file</source><comment>field</comment><translation>ファイル</translation></message>
<message><source>sheet</source><comment>field</comment><translation>シート</translation></message>
<message><source>row</source><comment>field</comment><translation>行</translation></message>
<message><source>last row</source><comment>field</comment><translation>最終行</translation></message>
<message><source>Number series</source><comment>record</comment><translation>連番</translation></message>
<message><source>numbered</source><comment>field</comment><translation>採番対象</translation></message>
<message><source>prefix</source><comment>field</comment><translation>接頭辞</translation></message>
<message><source>last</source><comment>field</comment><translation>最後</translation></message>
<message><source>Rating</source><comment>record</comment><translation>評価</translation></message>
<message><source>consequence</source><comment>field</comment><translation>結果</translation></message>
<message><source>written likelihood</source><comment>field</comment><translation>記載された頻度</translation></message>
<message><source>written severity</source><comment>field</comment><translation>記載された深刻度</translation></message>
<message><source>Parameter</source><comment>record</comment><translation>パラメータ</translation></message>
<message><source>value</source><comment>field</comment><translation>値</translation></message>
<message><source>unit</source><comment>field</comment><translation>ユニット</translation></message>
<message><source>source</source><comment>field</comment><translation>出典</translation></message>
<message><source>stand in</source><comment>field</comment><translation>仮の値</translation></message>
<message><source>Event tree</source><comment>record</comment><translation>イベントツリー</translation></message>
<message><source>initiator</source><comment>field</comment><translation>起因事象</translation></message>
<message><source>frequency</source><comment>field</comment><translation>頻度</translation></message>
<message><source>partial</source><comment>field</comment><translation>部分的</translation></message>
<message><source>Heading</source><comment>record</comment><translation>ヘディング</translation></message>
<message><source>tree</source><comment>field</comment><translation>ツリー</translation></message>
<message><source>Outcome</source><comment>record</comment><translation>結果</translation></message>
<message><source>heading</source><comment>field</comment><translation>ヘディング</translation></message>
<message><source>probability</source><comment>field</comment><translation>確率</translation></message>
<message><source>rest</source><comment>field</comment><translation>残り</translation></message>
<message><source>End state</source><comment>record</comment><translation>終状態</translation></message>
<message><source>group</source><comment>field</comment><translation>グループ</translation></message>
<message><source>Branch</source><comment>record</comment><translation>分岐</translation></message>
<message><source>parent</source><comment>field</comment><translation>親</translation></message>
<message><source>outcome</source><comment>field</comment><translation>結果</translation></message>
<message><source>end state</source><comment>field</comment><translation>終状態</translation></message>
<message><source>transfer</source><comment>field</comment><translation>移行</translation></message>
<message><source>Fault tree</source><comment>record</comment><translation>フォールトツリー</translation></message>
<message><source>Common cause group</source><comment>record</comment><translation>共通原因グループ</translation></message>
<message><source>model</source><comment>field</comment><translation>モデル</translation></message>
<message><source>factors</source><comment>field</comment><translation>係数</translation></message>
<message><source>Event</source><comment>record</comment><translation>事象</translation></message>
<message><source>kind</source><comment>field</comment><translation>種類</translation></message>
<message><source>least</source><comment>field</comment><translation>必要数</translation></message>
<message><source>true</source><comment>field</comment><translation>真</translation></message>
<message><source>inline</source><comment>field</comment><translation>無名</translation></message>
<message><source>Gate input</source><comment>record</comment><translation>ゲートの入力</translation></message>
<message><source>gate</source><comment>field</comment><translation>ゲート</translation></message>
<message><source>event</source><comment>field</comment><translation>事象</translation></message>
<message><source>Scenario basis</source><comment>record</comment><translation>シナリオの基準値</translation></message>
<message><source>serious weight</source><comment>field</comment><translation>重傷の重み</translation></message>
<message><source>slight weight</source><comment>field</comment><translation>軽傷の重み</translation></message>
<message><source>overall rate</source><comment>field</comment><translation>全体の事故率</translation></message>
<message><source>overall harm</source><comment>field</comment><translation>全体の被害</translation></message>
<message><source>Scenario unit</source><comment>record</comment><translation>シナリオのユニット</translation></message>
<message><source>controllable</source><comment>field</comment><translation>制御可能</translation></message>
<message><source>Scenario guideword</source><comment>record</comment><translation>シナリオのガイドワード</translation></message>
<message><source>frequency factor</source><comment>field</comment><translation>頻度係数</translation></message>
<message><source>severity factor</source><comment>field</comment><translation>深刻度係数</translation></message>
<message><source>accidents</source><comment>field</comment><translation>事故件数</translation></message>
<message><source>exposure</source><comment>field</comment><translation>曝露量</translation></message>
<message><source>deaths</source><comment>field</comment><translation>死者数</translation></message>
<message><source>serious injuries</source><comment>field</comment><translation>重傷者数</translation></message>
<message><source>slight injuries</source><comment>field</comment><translation>軽傷者数</translation></message>
<message><source>Exclusion</source><comment>record</comment><translation>ありえない組</translation></message>
<message><source>first</source><comment>field</comment><translation>一つ目</translation></message>
<message><source>second</source><comment>field</comment><translation>二つ目</translation></message>
<message><source>Scenario</source><comment>record</comment><translation>シナリオ</translation></message>
<message><source>parameter</source><comment>field</comment><translation>パラメータ</translation></message>
<message><source>Scenario part</source><comment>record</comment><translation>シナリオの要素</translation></message>
<message><source>scenario</source><comment>field</comment><translation>シナリオ</translation></message>
<message><source>Likelihood source</source><comment>record</comment><translation>頻度の取得元</translation></message>
<message><source>factor</source><comment>field</comment><translation>係数</translation></message>
<message><source>Barrier</source><comment>record</comment><translation>バリア</translation></message>
<message><source>use</source><comment>field</comment><translation>使用箇所</translation></message>
<message><source>cause</source><comment>field</comment><translation>原因</translation></message>
<message><source>Degradation factor</source><comment>record</comment><translation>劣化要因</translation></message>
<message><source>control</source><comment>field</comment><translation>管理策</translation></message>
<message><source>Barrier number</source><comment>record</comment><translation>バリアの数値</translation></message>
<message><source>event name</source><comment>field</comment><translation>事象名</translation></message>
<message><source>owns parameter</source><comment>field</comment><translation>専用のパラメータ</translation></message>
<message><source>borrowed</source><comment>field</comment><translation>借用</translation></message>
<message><source>Cause number</source><comment>record</comment><translation>原因の数値</translation></message>
<message><source>Bow tie trees</source><comment>record</comment><translation>ボウタイのツリー</translation></message>
<message><source>fault tree</source><comment>field</comment><translation>フォールトツリー</translation></message>
<message><source>top</source><comment>field</comment><translation>頂上</translation></message>
<message><source>event tree</source><comment>field</comment><translation>イベントツリー</translation></message>
<message><source>fault tree name</source><comment>field</comment><translation>フォールトツリー名</translation></message>
<message><source>top name</source><comment>field</comment><translation>頂上の名前</translation></message>
<message><source>event tree name</source><comment>field</comment><translation>イベントツリー名</translation></message>
<message><source>shape</source><comment>field</comment><translation>形状</translation></message>
<message><source>Made line</source><comment>record</comment><translation>ツリー化したライン</translation></message>
<message><source>trees</source><comment>field</comment><translation>ツリー</translation></message>
<message><source>barriers</source><comment>field</comment><translation>バリア</translation></message>
<message><source>Made barrier</source><comment>record</comment><translation>ツリー化したバリア</translation></message>
<message><source>Made end</source><comment>record</comment><translation>ツリー化した終状態</translation></message>
<message><source>consequences</source><comment>field</comment><translation>結果</translation></message>
<message><source>Declined offer</source><comment>record</comment><translation>見送った提案</translation></message>
<message><source>key</source><comment>field</comment><translation>キー</translation></message>
<message><source>Component</source><comment>record</comment><translation>構成要素</translation></message>
<message><source>nature</source><comment>field</comment><translation>種類</translation></message>
<message><source>zone</source><comment>field</comment><translation>場所</translation></message>
<message><source>Task</source><comment>record</comment><translation>タスク</translation></message>
<message><source>component</source><comment>field</comment><translation>構成要素</translation></message>
<message><source>Flow</source><comment>record</comment><translation>情報の流れ</translation></message>
<message><source>source task</source><comment>field</comment><translation>元のタスク</translation></message>
<message><source>target</source><comment>field</comment><translation>先</translation></message>
<message><source>target task</source><comment>field</comment><translation>先のタスク</translation></message>
<message><source>Phase</source><comment>record</comment><translation>フェーズ</translation></message>
<message><source>Phase change</source><comment>record</comment><translation>フェーズの移行</translation></message>
<message><source>Limit</source><comment>record</comment><translation>限界</translation></message>
<message><source>fallback</source><comment>field</comment><translation>フォールバック</translation></message>
<message><source>Duty</source><comment>record</comment><translation>役割</translation></message>
<message><source>phase</source><comment>field</comment><translation>フェーズ</translation></message>
<message><source>task</source><comment>field</comment><translation>タスク</translation></message>
<message><source>Subject</source><comment>record</comment><translation>対象</translation></message>
<message><source>flow</source><comment>field</comment><translation>情報の流れ</translation></message>
<message><source>change</source><comment>field</comment><translation>変更</translation></message>
<message><source>limit</source><comment>field</comment><translation>限界</translation></message>
<message><source>Member</source><comment>record</comment><translation>メンバー</translation></message>
<message><source>organisation</source><comment>field</comment><translation>所属</translation></message>
<message><source>role</source><comment>field</comment><translation>役割</translation></message>
<message><source>expertise</source><comment>field</comment><translation>専門分野</translation></message>
<message><source>Meeting</source><comment>record</comment><translation>会議</translation></message>
<message><source>day</source><comment>field</comment><translation>日付</translation></message>
<message><source>place</source><comment>field</comment><translation>順位</translation></message>
<message><source>notes</source><comment>field</comment><translation>メモ</translation></message>
<message><source>Attendance</source><comment>record</comment><translation>出欠</translation></message>
<message><source>meeting</source><comment>field</comment><translation>会議</translation></message>
<message><source>member</source><comment>field</comment><translation>メンバー</translation></message>
<message><source>Session</source><comment>record</comment><translation>開催中の会議</translation></message>
<message><source>Meeting hazard</source><comment>record</comment><translation>会議のハザード</translation></message>
<message><source>Parked item</source><comment>record</comment><translation>保留事項</translation></message>
<message><source>raised by</source><comment>field</comment><translation>提起者</translation></message>
<message><source>resolution</source><comment>field</comment><translation>結論</translation></message>
<message><source>settled</source><comment>field</comment><translation>解決済み</translation></message>
<message><source>Drawing</source><comment>record</comment><translation>図面</translation></message>
<message><source>revision</source><comment>field</comment><translation>リビジョン</translation></message>
<message><source>turns</source><comment>field</comment><translation>回転</translation></message>
<message><source>Drawing file</source><comment>record</comment><translation>図面のファイル</translation></message>
<message><source>drawing</source><comment>field</comment><translation>図面</translation></message>
<message><source>format</source><comment>field</comment><translation>形式</translation></message>
<message><source>pages</source><comment>field</comment><translation>ページ</translation></message>
<message><source>Node drawing</source><comment>record</comment><translation>ノードの図面</translation></message>
<message><source>page</source><comment>field</comment><translation>ページ</translation></message>
<message><source>Case</source><comment>record</comment><translation>ケース</translation></message>
<message><source>Case change</source><comment>record</comment><translation>ケースの変更</translation></message>
<message><source>case</source><comment>field</comment><translation>ケース</translation></message>
<message><source>parameter name</source><comment>field</comment><translation>パラメータ名</translation></message>
<message><source>Sampling</source><comment>record</comment><translation>サンプリング</translation></message>
<message><source>trials</source><comment>field</comment><translation>試行回数</translation></message>
<message><source>seed</source><comment>field</comment><translation>シード</translation></message>
<message><source>method</source><comment>field</comment><translation>方法</translation></message>
<message><source>Question</source><comment>record</comment><translation>質問</translation></message>
<message><source>second look</source><comment>field</comment><translation>再確認</translation></message>
<message><source>recovery</source><comment>field</comment><translation>回復</translation></message>
<message><source>distribution</source><comment>field</comment><translation>分布</translation></message>
<message><source>Respondent</source><comment>record</comment><translation>回答者</translation></message>
<message><source>Answer</source><comment>record</comment><translation>回答</translation></message>
<message><source>question</source><comment>field</comment><translation>質問</translation></message>
<message><source>respondent</source><comment>field</comment><translation>回答者</translation></message>
<message><source>Worded choice</source><comment>record</comment><translation>選択肢の語句</translation></message>
<message><source>words</source><comment>field</comment><translation>語句</translation></message>
<message><source>skipped</source><comment>field</comment><translation>無回答扱い</translation></message>
<message><source>Rate update</source><comment>record</comment><translation>ベイズ更新</translation></message>
<message><source>quantity</source><comment>field</comment><translation>量</translation></message>
<message><source>prior</source><comment>field</comment><translation>事前分布</translation></message>
<message><source>mean</source><comment>field</comment><translation>平均</translation></message>
<message><source>error factor</source><comment>field</comment><translation>エラーファクタ</translation></message>
<message><source>deviation</source><comment>field</comment><translation>標準偏差</translation></message>
<message><source>a</source><comment>field</comment><translation>a</translation></message>
<message><source>b</source><comment>field</comment><translation>b</translation></message>
<message><source>prior source</source><comment>field</comment><translation>事前分布の出典</translation></message>
<message><source>exposure unit</source><comment>field</comment><translation>曝露量の単位</translation></message>
<message><source>Experience</source><comment>record</comment><translation>観測データ</translation></message>
<message><source>update</source><comment>field</comment><translation>更新</translation></message>
<message><source>events</source><comment>field</comment><translation>事象</translation></message>
<message><source>Accident basis</source><comment>record</comment><translation>事故記録の前提</translation></message>
<message><source>years</source><comment>field</comment><translation>年数</translation></message>
<message><source>facilities</source><comment>field</comment><translation>施設数</translation></message>
<message><source>shared among</source><comment>field</comment><translation>配分先</translation></message>
<message><source>minor flow</source><comment>field</comment><translation>小規模の流量</translation></message>
<message><source>medium flow</source><comment>field</comment><translation>中規模の流量</translation></message>
<message><source>major flow</source><comment>field</comment><translation>大規模の流量</translation></message>
<message><source>rupture flow</source><comment>field</comment><translation>破断の流量</translation></message>
<message><source>Accident component</source><comment>record</comment><translation>事故記録の構成要素</translation></message>
<message><source>per facility</source><comment>field</comment><translation>施設あたり</translation></message>
<message><source>Word rule</source><comment>record</comment><translation>語句ルール</translation></message>
<message><source>effect</source><comment>field</comment><translation>効果</translation></message>
<message><source>size</source><comment>field</comment><translation>規模</translation></message>
<message><source>Accident</source><comment>record</comment><translation>事故</translation></message>
<message><source>reference</source><comment>field</comment><translation>参照番号</translation></message>
<message><source>substance</source><comment>field</comment><translation>物質</translation></message>
<message><source>equipment</source><comment>field</comment><translation>設備</translation></message>
<message><source>other</source><comment>field</comment><translation>その他</translation></message>
<message><source>hole</source><comment>field</comment><translation>孔径</translation></message>
<message><source>bore</source><comment>field</comment><translation>口径</translation></message>
<message><source>first rating</source><comment>field</comment><translation>判定1</translation></message>
<message><source>second rating</source><comment>field</comment><translation>判定2</translation></message>
<message><source>set kept</source><comment>field</comment><translation>採否の上書き</translation></message>
<message><source>set component</source><comment>field</comment><translation>構成要素の上書き</translation></message>
<message><source>set size</source><comment>field</comment><translation>規模の上書き</translation></message>
<message><source>Accident case</source><comment>record</comment><translation>事故記録のケース</translation></message>
<message><source>Leak model</source><comment>record</comment><translation>漏洩モデル</translation></message>
<message><source>intercept mean</source><comment>field</comment><translation>切片の平均</translation></message>
<message><source>intercept variance</source><comment>field</comment><translation>切片の分散</translation></message>
<message><source>slope mean</source><comment>field</comment><translation>傾きの平均</translation></message>
<message><source>slope variance</source><comment>field</comment><translation>傾きの分散</translation></message>
<message><source>scatter shape</source><comment>field</comment><translation>ばらつきの形状</translation></message>
<message><source>scatter scale</source><comment>field</comment><translation>ばらつきの尺度</translation></message>
<message><source>chaining</source><comment>field</comment><translation>更新の方式</translation></message>
<message><source>chains</source><comment>field</comment><translation>連鎖の数</translation></message>
<message><source>draws</source><comment>field</comment><translation>標本数</translation></message>
<message><source>Leak step</source><comment>record</comment><translation>漏洩頻度の更新</translation></message>
<message><source>takes accidents</source><comment>field</comment><translation>事故記録を使用</translation></message>
<message><source>Leak point</source><comment>record</comment><translation>漏洩のデータ点</translation></message>
<message><source>step</source><comment>field</comment><translation>更新</translation></message>
<message><source>fla</source><comment>field</comment><translation>漏洩面積比</translation></message>
<message><source>caution</source><comment>field</comment><translation>注意</translation></message>
<message><source>Leak yield</source><comment>record</comment><translation>漏洩頻度のパラメータ</translation></message>
<message><source>Parts count</source><comment>record</comment><translation>部品数</translation></message>
<message><source>Part source</source><comment>record</comment><translation>部品の頻度の出典</translation></message>
<message><source>origin</source><comment>field</comment><translation>由来</translation></message>
<message><source>data set</source><comment>field</comment><translation>データセット</translation></message>
<message><source>set name</source><comment>field</comment><translation>データセット名</translation></message>
<message><source>credit</source><comment>field</comment><translation>出典</translation></message>
<message><source>Part rate</source><comment>record</comment><translation>部品の頻度</translation></message>
<message><source>published</source><comment>field</comment><translation>公表値</translation></message>
<message><source>variable</source><comment>field</comment><translation>変数</translation></message>
<message><source>Parts line</source><comment>record</comment><translation>部品数の行</translation></message>
<message><source>count</source><comment>field</comment><translation>件数</translation></message>
<message><source>Count yield</source><comment>record</comment><translation>部品数のパラメータ</translation></message>
<message><source>Hole basis</source><comment>record</comment><translation>孔径の設定</translation></message>
<message><source>diameter</source><comment>field</comment><translation>孔径</translation></message>
<message><source>Hole component</source><comment>record</comment><translation>孔径の構成要素</translation></message>
<message><source>m</source><comment>field</comment><translation>m</translation></message>
<message><source>k</source><comment>field</comment><translation>k</translation></message>
<message><source>largest</source><comment>field</comment><translation>最大</translation></message>
<message><source>Measured hole</source><comment>record</comment><translation>孔径の実測値</translation></message>
<message><source>Effect</source><comment>record</comment><translation>効果</translation></message>
<message><source>distance</source><comment>field</comment><translation>距離</translation></message>
<message><source>criterion</source><comment>field</comment><translation>基準</translation></message>
<message><source>Effect point</source><comment>record</comment><translation>影響距離の点</translation></message>
<message><source>Hole range</source><comment>record</comment><translation>孔径の範囲</translation></message>
<message><source>low</source><comment>field</comment><translation>低</translation></message>
<message><source>high</source><comment>field</comment><translation>高</translation></message>
<message><source>User function</source><comment>record</comment><translation>関数</translation></message>
<message><source>arguments</source><comment>field</comment><translation>引数</translation></message>
<message><source>form</source><comment>field</comment><translation>形式</translation></message>
<message><source>formula</source><comment>field</comment><translation>式</translation></message>
<message><source>lowest</source><comment>field</comment><translation>下限</translation></message>
<message><source>highest</source><comment>field</comment><translation>上限</translation></message>
<message><source>curve</source><comment>field</comment><translation>曲線</translation></message>
<message><source>tried at</source><comment>field</comment><translation>試す値</translation></message>
<message><source>compared</source><comment>field</comment><translation>比較</translation></message>
<message><source>plot low</source><comment>field</comment><translation>図の開始</translation></message>
<message><source>plot high</source><comment>field</comment><translation>図の終了</translation></message>
<message><source>Piece</source><comment>record</comment><translation>区間</translation></message>
<message><source>function</source><comment>field</comment><translation>関数</translation></message>
<message><source>bound</source><comment>field</comment><translation>境界</translation></message>
<message><source>inclusive</source><comment>field</comment><translation>境界を含む</translation></message>
<message><source>Data point</source><comment>record</comment><translation>データ点</translation></message>
<message><source>x</source><comment>field</comment><translation>x</translation></message>
<message><source>y</source><comment>field</comment><translation>y</translation></message>
<message><source>Loss kind</source><comment>record</comment><translation>損失の種類</translation></message>
<message><source>Loss</source><comment>record</comment><translation>損失</translation></message>
<message><source>amount</source><comment>field</comment><translation>量</translation></message>
<message><source>Tree share</source><comment>record</comment><translation>対象のツリー</translation></message>
<message><source>counts</source><comment>field</comment><translation>集計</translation></message>
<message><source>Risk basis</source><comment>record</comment><translation>リスクの前提</translation></message>
<message><source>persons</source><comment>field</comment><translation>人数</translation></message>
<message><source>Person group</source><comment>record</comment><translation>人のグループ</translation></message>
<message><source>share</source><comment>field</comment><translation>割合</translation></message>
<message><source>presence</source><comment>field</comment><translation>乗船時間の割合</translation></message>
<message><source>Criteria</source><comment>record</comment><translation>基準</translation></message>
<message><source>crew</source><comment>field</comment><translation>乗組員</translation></message>
<message><source>passengers</source><comment>field</comment><translation>旅客</translation></message>
<message><source>public</source><comment>field</comment><translation>公衆</translation></message>
<message><source>negligible</source><comment>field</comment><translation>無視できる水準</translation></message>
<message><source>new</source><comment>field</comment><translation>新造船</translation></message>
<message><source>anchor</source><comment>field</comment><translation>基準点</translation></message>
<message><source>upper</source><comment>field</comment><translation>上側</translation></message>
<message><source>lower</source><comment>field</comment><translation>低下</translation></message>
<message><source>slope</source><comment>field</comment><translation>傾き</translation></message>
<message><source>acceptable pll</source><comment>field</comment><translation>許容できる PLL</translation></message>
<message><source>history</source><comment>field</comment><translation>実績</translation></message>
<message><source>Kaneko group</source><comment>record</comment><translation>金湖の方法のグループ</translation></message>
<message><source>exponent</source><comment>field</comment><translation>指数</translation></message>
<message><source>Fleet list</source><comment>record</comment><translation>船舶リスト</translation></message>
<message><source>columns</source><comment>field</comment><translation>列</translation></message>
<message><source>Ship block</source><comment>record</comment><translation>船舶リストの行</translation></message>
<message><source>listing</source><comment>field</comment><translation>一覧</translation></message>
<message><source>rows</source><comment>field</comment><translation>行</translation></message>
<message><source>Accident history</source><comment>record</comment><translation>事故実績</translation></message>
<message><source>fleet</source><comment>field</comment><translation>船隊</translation></message>
<message><source>start</source><comment>field</comment><translation>開始</translation></message>
<message><source>end</source><comment>field</comment><translation>終了</translation></message>
<message><source>group by</source><comment>field</comment><translation>グループ化</translation></message>
<message><source>period years</source><comment>field</comment><translation>期間の年数</translation></message>
<message><source>shared columns</source><comment>field</comment><translation>曝露量を共有する列</translation></message>
<message><source>compared group</source><comment>field</comment><translation>比較するグループ</translation></message>
<message><source>against</source><comment>field</comment><translation>比較対象</translation></message>
<message><source>against group</source><comment>field</comment><translation>比較対象のグループ</translation></message>
<message><source>Accident block</source><comment>record</comment><translation>事故実績の行</translation></message>
<message><source>Group exposure</source><comment>record</comment><translation>グループの曝露量</translation></message>
<message><source>Option</source><comment>record</comment><translation>オプション</translation></message>
<message><source>initial cost</source><comment>field</comment><translation>初期費用</translation></message>
<message><source>yearly cost</source><comment>field</comment><translation>年間費用</translation></message>
<message><source>initial benefit</source><comment>field</comment><translation>初期便益</translation></message>
<message><source>yearly benefit</source><comment>field</comment><translation>年間便益</translation></message>
<message><source>life</source><comment>field</comment><translation>耐用年数</translation></message>
<message><source>discount rate</source><comment>field</comment><translation>割引率</translation></message>
<message><source>groups</source><comment>field</comment><translation>グループ</translation></message>
<message><source>combined</source><comment>field</comment><translation>組合せ</translation></message>
<message><source>against name</source><comment>field</comment><translation>比較対象の名前</translation></message>
<message><source>action name</source><comment>field</comment><translation>アクション名</translation></message>
<message><source>Option change</source><comment>record</comment><translation>オプションの変更</translation></message>
<message><source>option</source><comment>field</comment><translation>オプション</translation></message>
<message><source>target name</source><comment>field</comment><translation>対象の名前</translation></message>
<message><source>Option criteria</source><comment>record</comment><translation>オプションの基準</translation></message>
<message><source>currency</source><comment>field</comment><translation>通貨</translation></message>
<message><source>threshold</source><comment>field</comment><translation>閾値</translation></message>
<message><source>budget</source><comment>field</comment><translation>予算</translation></message>
<message><source>Drawn fleet</source><comment>record</comment><translation>船隊</translation></message>
<message><source>list</source><comment>field</comment><translation>リスト</translation></message>
<message><source>Drawn ship</source><comment>record</comment><translation>船隊の船舶</translation></message>
<message><source>Ship column</source><comment>record</comment><translation>船隊の列</translation></message>
<message><source>Ship value</source><comment>record</comment><translation>船舶の値</translation></message>
<message><source>ship</source><comment>field</comment><translation>船舶</translation></message>
<message><source>Simulation</source><comment>record</comment><translation>シミュレーション</translation></message>
<message><source>against option</source><comment>field</comment><translation>比較対象のオプション</translation></message>
<message><source>Simulated tree</source><comment>record</comment><translation>シミュレーションのツリー</translation></message>
<message><source>simulation</source><comment>field</comment><translation>シミュレーション</translation></message>
<message><source>Optimisation</source><comment>record</comment><translation>最適化</translation></message>
<message><source>maximises</source><comment>field</comment><translation>最大化</translation></message>
<message><source>goal</source><comment>field</comment><translation>目的</translation></message>
<message><source>measure</source><comment>field</comment><translation>対策</translation></message>
<message><source>statistic</source><comment>field</comment><translation>統計量</translation></message>
<message><source>effort</source><comment>field</comment><translation>探索量</translation></message>
<message><source>Variable</source><comment>record</comment><translation>変数</translation></message>
<message><source>optimisation</source><comment>field</comment><translation>最適化</translation></message>
<message><source>whole</source><comment>field</comment><translation>整数</translation></message>
<message><source>log</source><comment>field</comment><translation>ログ</translation></message>
<message><source>found</source><comment>field</comment><translation>求めた値</translation></message>
<message><source>Constraint</source><comment>record</comment><translation>制約</translation></message>
<message><source>left</source><comment>field</comment><translation>左辺</translation></message>
<message><source>relation</source><comment>field</comment><translation>関係</translation></message>
<message><source>right</source><comment>field</comment><translation>右辺</translation></message>
<message><source>over</source><comment>field</comment><translation>範囲の変数</translation></message>
<message><source>Candidate</source><comment>record</comment><translation>候補</translation></message>
<message><source>Candidate value</source><comment>record</comment><translation>候補の値</translation></message>
<message><source>candidate</source><comment>field</comment><translation>候補</translation></message>
<message><source>Run</source><comment>record</comment><translation>実行</translation></message>
<message><source>digest</source><comment>field</comment><translation>ダイジェスト</translation></message>
<message><source>was cancelled</source><comment>field</comment><translation>中止</translation></message>
<message><source>has settled</source><comment>field</comment><translation>収束</translation></message>
<message><source>evaluations</source><comment>field</comment><translation>評価回数</translation></message>
<message><source>searched</source><comment>field</comment><translation>探索時の値</translation></message>
<message><source>objective</source><comment>field</comment><translation>目的関数</translation></message>
<message><source>Improvement</source><comment>record</comment><translation>改善</translation></message>
<message><source>run</source><comment>field</comment><translation>実行</translation></message>
<message><source>Revision</source><comment>record</comment><translation>リビジョン</translation></message>
<message><source>user</source><comment>field</comment><translation>ユーザー</translation></message>
<message><source>time</source><comment>field</comment><translation>日時</translation></message>
<message><source>program</source><comment>field</comment><translation>プログラム</translation></message>
<message><source>hazards</source><comment>field</comment><translation>ハザード</translation></message>
<message><source>Revision image</source><comment>record</comment><translation>リビジョンの内容</translation></message>
<message><source>Attachment</source><comment>record</comment><translation>添付</translation></message>
<message><source>Attachment use</source><comment>record</comment><translation>添付の使用</translation></message>
<message><source>attachment</source><comment>field</comment><translation>添付</translation></message>
</context>
</TS>
