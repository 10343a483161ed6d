# yaml-language-server: $schema=schema/config.json
format: 1
title: {ja: CLT パネル工法の構造計算, en: CLT building}
language: ja  # 計算書とメッセージの言語 / Of reports and messages: ja or en
