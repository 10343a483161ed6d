# yaml-language-server: $schema=schema/config.json
format: 1
title: {ja: 試験の評価, en: Test evaluation}
language: ja  # 計算書とメッセージの言語 / Of reports and messages: ja or en
