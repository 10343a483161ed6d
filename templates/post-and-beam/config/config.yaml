# yaml-language-server: $schema=schema/config.json
format: 1
title: {ja: 木造軸組工法の構造計算, en: Post-and-beam house}
language: ja  # 計算書とメッセージの言語 / Of reports and messages: ja or en
